"""The transport frame of TMX's feeds: STX, a 22-byte header, the content, ETX."""

import re
from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from mxcert.protocols.masking import excerpt, masked_junk
from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.wording.text import Text, Value

STX, ETX = b"\x02", b"\x03"
HEADER = 22
MAX_CONTENT = 9999 - HEADER  # the length has four digits
MAX_FRAME = MAX_CONTENT + HEADER + 2

_HEADER = re.compile(rb"\x02([0-9]{4})([0-9]{9}| {9})([ -~]{3})([01 ])([0-3])(V |  )([A-Z ] )")
# Neither byte is legal inside a frame, so a wrong length is reported at once instead of waited on.
_BOUNDARY = re.compile(rb"[\x02\x03]")


class Piece(StrEnum):
    WHOLE = "0"
    FIRST = "1"
    LAST = "2"
    MIDDLE = "3"


class Packet(NamedTuple):
    number: int | None  # none on heartbeats and other messages that are never sent again
    service: str
    exchange: str
    content: bytes
    piece: Piece = Piece.WHOLE
    heartbeat: bool = False
    retransmission: str = "0"

    def frame(self) -> bytes:
        if len(self.content) > MAX_CONTENT:
            raise ValueError(f"a frame holds at most {MAX_CONTENT:,} bytes, not {len(self.content):,}")
        number = " " * 9 if self.number is None else f"{self.number:09}"
        header = (
            f"\x02{len(self.content) + HEADER:04}{number}{self.service:3}{self.retransmission}{self.piece}"
            f"{'V' if self.heartbeat else ' '} {self.exchange:2}"
        )
        return header.encode("ascii") + self.content + ETX


def unpack(frame: bytes) -> Packet | None:
    header = _HEADER.match(frame)
    if header is None:
        return None
    _, number, service, retransmission, piece, kind, exchange = map(bytes.decode, header.groups())
    return Packet(
        None if number.isspace() else int(number),
        service,
        exchange.strip(),
        frame[header.end() :].removesuffix(ETX),
        Piece(piece),
        kind == "V ",
        retransmission,
    )


class StampFramer:
    def __init__(self, assumption: str | None = None, unframed: Mapping[bytes, int] | None = None) -> None:
        """`unframed` gives the opening bytes and length of records that travel without a frame."""
        self._assumption = assumption
        self._unframed = unframed or {}
        self._buffer = b""
        self._after_record = False

    def feed(self, data: bytes) -> list[bytes | Garbled]:
        buffer, start = self._buffer + data, 0
        frames: list[bytes | Garbled] = []
        while start < len(buffer):
            framed = buffer[start] == STX[0]
            if self._after_record and buffer[start] == ord("\n"):  # older feed clients end a request so
                start, self._after_record = start + 1, False
                continue
            item = self._frame(buffer, start) if framed else self._record(buffer, start)
            if item is None:
                break
            frames.append(item)
            start += len(item if isinstance(item, bytes) else item.raw)
            self._after_record = not framed and isinstance(item, bytes)
        self._buffer = buffer[start:]
        return frames

    def finish(self) -> Garbled | None:
        rest, self._buffer = self._buffer, b""
        if not rest:
            return None
        return self._garbled(rest, Text("stamp.whole_frame"), Text("stamp.frame_cut", size=len(rest)))

    def _frame(self, buffer: bytes, start: int) -> bytes | Garbled | None:
        boundary = _BOUNDARY.search(buffer, start + 1, start + MAX_FRAME)
        if boundary is None:
            if len(buffer) - start < MAX_FRAME:
                return None
            raw = buffer[start : start + MAX_FRAME]
            return self._garbled(raw, Text("stamp.longest_frame", size=MAX_FRAME), Text("stamp.longer_frame"))
        if boundary[0] == STX:
            return self._garbled(
                buffer[start : boundary.start()], Text("stamp.etx"), Text("stamp.second_stx")
            )
        raw = buffer[start : boundary.end()]
        header = _HEADER.match(raw)
        if header is None:
            return self._garbled(raw, Text("stamp.frame_header"), repr(masked_junk(raw)[1 : HEADER + 1])[1:])
        if int(header[1]) != len(raw) - 2:
            expected = Text("stamp.frame_length", size=len(raw) - 2)
            return self._garbled(raw, expected, Text("stamp.frame_length", size=int(header[1])))
        return raw

    def _record(self, buffer: bytes, start: int) -> bytes | Garbled | None:
        for opening, length in self._unframed.items():
            if opening.startswith(buffer[start : start + len(opening)]):
                return buffer[start : start + length] if len(buffer) - start >= length else None
        end = buffer.find(STX, start, start + MAX_FRAME)
        raw = buffer[start : end if end > 0 else start + MAX_FRAME]
        return self._garbled(raw, Text("stamp.stx"), Text("stamp.stray_bytes", start=excerpt(raw, 6)))

    def _garbled(self, raw: bytes, expected: Text, actual: Value) -> Garbled:
        return Garbled(raw, Breach(Rule.FRAMING, expected, actual, self._assumption))
