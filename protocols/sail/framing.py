"""A frame is a little-endian length, the body, ETX, and spaces up to a multiple of four bytes."""

from struct import Struct

from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.protocols.wording import HIDDEN
from mxcert.wording.text import Text

LENGTH = Struct("<I")
ETX = 3
# By the body's length, modulo four.
_TRAILERS = (b"\x03   ", b"\x03  ", b"\x03 ", b"\x03")
_SHORTEST = 2  # a message type


def framed(body: bytes) -> bytes:
    return LENGTH.pack(len(body)) + body + _TRAILERS[len(body) & 3]


def body_of(frame: bytes) -> bytes:
    return frame[4 : 4 + int.from_bytes(frame[:4], "little")]


class SailFramer:
    """SAIL has no marker to find the next frame by, so all that follows a wrong length is dropped."""

    def __init__(self, longest_body: int) -> None:
        self._longest = longest_body
        self._held = b""
        self._lost = False

    def feed(self, data: bytes) -> list[bytes | Garbled]:
        if self._lost:
            return []
        data = self._held + data
        found: list[bytes | Garbled] = []
        start, size = 0, len(data)
        while size - start >= 4:
            (length,) = LENGTH.unpack_from(data, start)
            if not _SHORTEST <= length <= self._longest:
                return [*found, self._lose(data[start:], self._bad_length(data[start : start + 4]))]
            body_end = start + 4 + length
            trailer = _TRAILERS[length & 3]
            end = body_end + len(trailer)
            if body_end < size and data[body_end] != ETX:
                return [*found, self._lose(data[start:], _misplaced_end(data[start:end], length))]
            if end > size:
                break
            frame = data[start:end]
            if frame.endswith(trailer):
                found.append(frame)
            else:
                found.append(Garbled(frame, _bad_padding(frame[4 + length + 1 :], len(trailer) - 1)))
            start = end
        self._held = data[start:]
        return found

    def finish(self) -> Garbled | None:
        held, self._held = self._held, b""
        if not held:
            return None
        if len(held) < 4:
            actual = Text("sail.length_cut", size=len(held))
            return Garbled(held, Breach(Rule.FRAMING, Text("sail.whole_length"), actual))
        (length,) = LENGTH.unpack_from(held)
        if len(held) > 4 + length:
            return Garbled(held, _bad_padding(held[4 + length + 1 :], len(_TRAILERS[length & 3]) - 1))
        return Garbled(held, _misplaced_end(held, length))

    def _lose(self, rest: bytes, breach: Breach) -> Garbled:
        self._lost, self._held = True, b""
        return Garbled(rest[: self._longest], breach)

    def _bad_length(self, prefix: bytes) -> Breach:
        found, swapped = prefix.hex(" "), int.from_bytes(prefix, "big")
        if _SHORTEST <= swapped <= self._longest:
            actual = Text("sail.length_swapped", found=found, size=swapped)
        elif prefix == b"8=FI":
            actual = Text("sail.length_is_fix", found=found)
        elif prefix.isalnum():
            actual = Text("sail.length_is_text", found=found)
        else:
            actual = Text("sail.length_is", found=found, size=int.from_bytes(prefix, "little"))
        expected = Text("sail.length", least=_SHORTEST, most=self._longest)
        return Breach(Rule.FRAMING, expected, actual)


def _misplaced_end(frame: bytes, length: int) -> Breach:
    expected = Text("sail.etx_after", size=length)
    found = frame.find(ETX, 4) - 4
    if found >= 0:
        return Breach(Rule.FRAMING, expected, Text("sail.etx_found", size=found))
    if len(frame) > 4 + length:
        found_there = HIDDEN if frame[4:6] == b"TC" else Text("sail.byte", byte=frame[4 + length])
        return Breach(Rule.FRAMING, expected, found_there)
    return Breach(Rule.FRAMING, expected, Text("sail.body_cut", size=len(frame) - 4))


def _bad_padding(padding: bytes, spaces: int) -> Breach:
    expected = Text("sail.padding_of", padding=(b" " * spaces).hex(" "))
    return Breach(Rule.FRAMING, expected, padding.hex(" ") or Text("sail.no_padding"))
