"""A frame is a little-endian length, the body, ETX, and spaces up to a multiple of four bytes."""

from struct import Struct

from mxcert.protocols.wire import Breach, Garbled, Rule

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
            return Garbled(held, Breach(Rule.FRAMING, "a length of 4 bytes", f"{len(held)}, then nothing"))
        (length,) = LENGTH.unpack_from(held)
        if len(held) > 4 + length:
            return Garbled(held, _bad_padding(held[4 + length + 1 :], len(_TRAILERS[length & 3]) - 1))
        return Garbled(held, _misplaced_end(held, length))

    def _lose(self, rest: bytes, breach: Breach) -> Garbled:
        self._lost, self._held = True, b""
        return Garbled(rest[: self._longest], breach)

    def _bad_length(self, prefix: bytes) -> Breach:
        swapped = int.from_bytes(prefix, "big")
        if _SHORTEST <= swapped <= self._longest:
            cause = f"which looks big-endian ({swapped}); send the low byte first"
        elif prefix == b"8=FI":
            cause = "the start of a FIX message; this port speaks SAIL"
        elif prefix.isalnum():
            cause = "which is text; the length is a binary number"
        else:
            cause = f"which is {int.from_bytes(prefix, 'little'):,}"
        expected = f"a little-endian body length from {_SHORTEST} to {self._longest:,}"
        return Breach(Rule.FRAMING, expected, f"{prefix.hex(' ')}, {cause}")


def _misplaced_end(frame: bytes, length: int) -> Breach:
    expected = f"ETX (03) after the {length} bytes that the length announces"
    found = frame.find(ETX, 4) - 4
    if found >= 0:
        return Breach(Rule.FRAMING, expected, f"ETX after {found} bytes; the length counts the body alone")
    if len(frame) > 4 + length:
        return Breach(Rule.FRAMING, expected, f"byte {frame[4 + length]:02x}")
    return Breach(Rule.FRAMING, expected, f"{len(frame) - 4} bytes, then nothing")


def _bad_padding(padding: bytes, spaces: int) -> Breach:
    expected = f"padding of {' '.join(['20'] * spaces)} after ETX, to make the frame a multiple of 4 bytes"
    return Breach(Rule.FRAMING, expected, padding.hex(" ") or "no padding")
