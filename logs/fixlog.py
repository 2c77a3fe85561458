"""FIX messages in text, whatever surrounds them and whatever stands for SOH."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

from mxcert.logs.pieces import Unread
from mxcert.protocols.fix.data_fields import ends_in_data
from mxcert.protocols.fix.framer import MAX_FRAME, fault, frame
from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.wording.text import Text

_SEPARATOR = rb"\x01| ?\| ?|\^A|\\x01|\\u0001|\\001|[<\[]SOH[>\]]|[;^~]|\xe2\x90\x81|\xe2\x98\xba"
START = re.compile(rb"8=FIX[T.0-9]{0,8}(%b)(?=\d{1,9}=)" % _SEPARATOR)
_HEADLESS = re.compile(rb"[\x01|A]35=\w{1,2}(?:\x01|\||\^A)\d{1,9}=[^\r\n]*")
_LINE_END = re.compile(rb"[\r\n]")
_HIDDEN_PASSWORD = re.compile(rb"\x01(?:91|96|554|925|1402|1404)=\*+\x01")
_LONGEST_TRAILER = 32

Content = bytes | Garbled | Unread


@lru_cache
def _trailer(separator: bytes) -> re.Pattern[bytes]:
    """The last separator is often trimmed."""
    return re.compile(rb"%b10=(\w{0,12})(?:%b)?" % (re.escape(separator), re.escape(separator)))


def _spellings(text: bytes, separator: bytes) -> Iterator[bytes]:
    """What may have been on the wire, given that a log cannot keep every byte as it was."""
    separated = re.sub(re.escape(separator) + rb"(?=\d{1,9}=|\Z)", b"\x01", text)
    for raw in (separated, separated.replace(b"\r\n", b"\n")):
        yield raw
        for saved, sent in (("utf-8", "latin-1"), ("utf-8", "cp1252"), ("cp1252", "utf-8")):
            try:
                yield raw.decode(saved).encode(sent)
            except UnicodeError:
                continue
    if _HIDDEN_PASSWORD.search(separated):  # the logger changed it, so length and checksum prove nothing
        begin, _, *body, _, _ = separated.decode("latin-1").split("\x01")
        yield frame(begin[2:], "".join(f"{field}\x01" for field in body))


def _restored(text: bytes, separator: bytes, stated_sum: bytes) -> bytes | Garbled:
    if not text.endswith(separator):
        text += separator
    raw = text.replace(separator, b"\x01")
    breach = fault(raw, stated_sum)
    if breach is None:
        return raw
    for other in _spellings(text, separator):
        if fault(other, other[:-1].rpartition(b"\x0110=")[2]) is None:
            return other
    return Garbled(raw, breach)


def _cut_off(raw: bytes) -> Garbled:
    return Garbled(raw, Breach(Rule.FRAMING, Text("fix.whole_message"), Text("fix.part", size=len(raw))))


def _message(buffer: bytes, start: re.Match[bytes], ended: bool) -> tuple[Content, int] | None:
    """The message that begins here and where it stops, or None if more text could change the answer."""
    begin, separator = start.start(), start[1]
    limit = begin + MAX_FRAME
    trailer = _trailer(separator).search(buffer, begin, limit)
    while trailer and ends_in_data(buffer[begin : trailer.start()].replace(separator, b"\x01")):
        trailer = _trailer(separator).search(buffer, trailer.start() + 1, limit)
    stop = trailer.end() if trailer else min(limit, len(buffer))
    if (
        not ended
        and len(buffer) < stop + _LONGEST_TRAILER
        and not (trailer and buffer[stop:].endswith(b"\n"))
    ):
        return None
    if trailer and ended and stop == len(buffer) and trailer[0].endswith(b"=" + trailer[1][:2]):
        trailer = None  # the file stops inside the checksum
    if trailer:
        found = _restored(buffer[begin:stop], separator, trailer[1])
        if isinstance(found, bytes):
            return found, stop
    following = START.search(buffer, start.end(), stop)
    if trailer and not following:
        return found, stop
    stop = following.start() if following else stop
    line_end = _LINE_END.search(buffer, begin, stop)
    stop = line_end.start() if line_end else stop
    if ended and stop == len(buffer):
        return Unread("it ends in the middle of a message", midway=False), stop
    return _cut_off(buffer[begin:stop].replace(separator, b"\x01")), stop


def _spans(buffer: bytes, first: bool, ended: bool) -> Iterator[tuple[int, Content | None]]:
    """Each message with its offset, and last the offset from which the buffer must be kept."""
    position = 0
    while True:
        start = START.search(buffer, position)
        if start:
            stop = start.start()
        else:  # a last line that is still growing is kept, within reason
            stop = len(buffer) if ended else max(buffer.rfind(b"\n") + 1, len(buffer) - MAX_FRAME, position)
        message = _message(buffer, start, ended) if start else None
        if stop - position > 8:
            for stray in _HEADLESS.finditer(buffer, position, stop):
                if first and not position and not _LINE_END.search(buffer, 0, stray.start()):
                    yield stray.start(), Unread("it starts in the middle of a message", midway=False)
                else:
                    yield stray.start(), _cut_off(re.sub(rb"\||\^A", b"\x01", stray[0]))
        if message is None:
            yield stop, None
            return
        yield stop, message[0]
        position = message[1]


def read_fix(chunks: Iterator[bytes], newline: bytes) -> Iterator[tuple[int, Content]]:
    """Each message with its line or, with no newline given, its byte offset."""
    buffer, first, place = b"", True, 1 if newline else 0
    for chunk in chain(chunks, [None]):
        buffer += chunk or b""
        counted = 0
        for offset, message in _spans(buffer, first, chunk is None):
            place += buffer.count(newline, counted, offset) if newline else offset - counted
            counted = offset
            if message is not None:
                yield place, message
        buffer, first = buffer[counted:], first and not counted
