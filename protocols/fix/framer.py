"""Strict FIX framing that keeps the raw bytes, because the bytes are the evidence."""

import re
from zlib import adler32

from mxcert.protocols.fix.data_fields import ends_in_data
from mxcert.protocols.masking import excerpt
from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.protocols.wording import numbered
from mxcert.wording.text import Text

MAX_FRAME = 1 << 16

_HEAD = re.compile(rb"8=[^\x01]{1,16}\x019=(\d{1,9})\x01(?=35=)")
# Outside a data field, this ends a frame even when BodyLength is wrong.
# Trusting a length that is too large would mean waiting, when we could be saying what is wrong.
_TRAILER = re.compile(rb"\x0110=([^\x01]{0,12})\x01")
_LONGEST_TRAILER = 17
_DIGITS = [b"%03d" % value for value in range(256)]


def checksum(data: bytes) -> bytes:
    # Adler-32 begins with the byte sum, and is far quicker, while that sum stays under 65521.
    size = len(data)
    quick = size <= 256 or (size <= 512 and data.isascii())
    return _DIGITS[(adler32(data, 0) if quick else sum(data)) & 255]


def frame(begin_string: str, body: str) -> bytes:
    """Wrap a body that starts at MsgType and ends with its separator."""
    data = f"8={begin_string}\x019={len(body)}\x01{body}".encode("latin-1", "replace")
    return b"%b10=%b\x01" % (data, checksum(data))


class FixFramer:
    def __init__(self) -> None:
        self._buffer = b""

    def feed(self, data: bytes) -> list[bytes | Garbled]:
        frames: list[bytes | Garbled] = []
        searched = max(len(self._buffer) - _LONGEST_TRAILER, 0)
        buffer = self._buffer + data
        start = 0
        while True:
            trailer = _TRAILER.search(buffer, searched, start + MAX_FRAME)
            if trailer:
                end = trailer.end()
                raw = buffer[start:end]
                breach = fault(raw, trailer[1])
                if breach is None:
                    frames.append(raw)
                elif ends_in_data(buffer[start : trailer.start()]):
                    searched = trailer.start() + 1
                    continue
                else:
                    frames += _salvage(raw, trailer[1], breach)
            elif len(buffer) - start >= MAX_FRAME:
                end = start + MAX_FRAME
                breach = Breach(
                    Rule.FRAMING, Text("fix.longest_message", size=MAX_FRAME), Text("fix.longer_message")
                )
                frames.append(Garbled(buffer[start:end], breach))
            else:
                self._buffer = buffer[start:]
                return frames
            start = searched = end

    def finish(self) -> Garbled | None:
        rest, self._buffer = self._buffer, b""
        return _fragment(rest) if rest else None


def well_framed(raw: bytes) -> bool:
    """Whatever its checksum."""
    head = _HEAD.match(raw)
    return head is not None and len(raw) - head.end() - int(head[1]) == 7 and raw[-8:-4] == b"\x0110="


def fault(raw: bytes, stated_sum: bytes) -> Breach | None:
    head = _HEAD.match(raw)
    if head is None:
        return Breach(Rule.FRAMING, Text("fix.opening_fields"), excerpt(raw, 30))
    body_end = len(raw) - len(stated_sum) - 4
    if int(head[1]) != body_end - head.end():
        return Breach(
            Rule.FRAMING, numbered("BodyLength", body_end - head.end()), numbered("BodyLength", int(head[1]))
        )
    true_sum = checksum(raw[:body_end])
    if stated_sum != true_sum:
        expected = Text("fix.true_checksum", digits=true_sum.decode())
        return Breach(
            Rule.CHECKSUM, expected, Text("fix.stated_checksum", digits=stated_sum.decode("latin-1"))
        )
    return None


def _salvage(raw: bytes, stated_sum: bytes, breach: Breach) -> list[bytes | Garbled]:
    """Junk or a cut-off message must not cost the good message that follows it."""
    start = raw.rfind(b"8=FIX")
    if start > 0 and fault(raw[start:], stated_sum) is None:
        return [_fragment(raw[:start]), raw[start:]]
    return [Garbled(raw, breach)]


def _fragment(raw: bytes) -> Garbled:
    actual = Text("fix.stray_bytes", count=len(raw), start=excerpt(raw, 30))
    return Garbled(raw, Breach(Rule.FRAMING, Text("fix.whole_message"), actual))
