"""One SAIL or STAMP frame in text. Its own length shows which of the file's escapes must be undone."""

import re
from collections.abc import Iterator

from mxcert.logs.escapes import spelled, unescapings
from mxcert.logs.pieces import MAX_WRITTEN, Content, Sighting, Unread, line_end

_NUL, _ETX, _SPACE = spelled(0), re.compile(spelled(3)), rb"(?:%b|\+|%%(?:25)*2B)" % spelled(32)
_SAIL = rb"%b{2}.{0,24}?(?:T[A-Z][ -~]{12}|[A-Z]{2}[0-9]{6}[ -~]{6})" % _NUL
_STAMP = rb"%b[^0-9]{0,8}[0-9]{4}(?:[0-9]{9}|%b{9})" % (spelled(2), _SPACE)
_STAMP_CLASS = rb"%b[^0-9]{0,8}6%b[A-Z][a-z]" % (spelled(30), spelled(ord("=")))
_ANCHOR = re.compile(rb"(?s)(?P<sail>%b)|(?P<stamp>%b)|%b" % (_SAIL, _STAMP, _STAMP_CLASS))
# How any spelling of those controls begins. This is many times quicker to look for.
_ESCAPE = re.compile(
    rb"[\0\2\x1e\\%&#_^\xe2<\[{]"
    rb"(?:(?<=\0)\0*+|(?<=\\)\\*+(?=[ux0-3])|(?<=[\2\x1e%&#^\xe2])|(?=x00|0x|NUL|STX|RS))"
)
_HINTS = (b"\0", b"\2", b"\x1e", b"\xe2\x90", *rb"\0 \u0 \u{ x00 %0 #0 #x0 ^ NUL STX".split())
_PADDING = re.compile(rb"(?:&gt;|\\+u003e)?%b{0,3}" % _SPACE)
_FRAMES = {
    "sail": re.compile(rb"(?s)(?:..\0\0|\0\0..)[A-Z]{2}[^\x03]*\x03(?= *\Z)"),
    "stamp": re.compile(rb"\x02[0-9]{4}[^\x02\x03]*\x03(?= *\Z)"),
}
_STAMP_SEPARATOR = re.compile(rb"\x01([^\x1e0-9]{1,8})[0-9]+=")
_LEAD = 160  # room for the escapes of the two bytes that begin a SAIL length
# What is plainly further back than that, and could spoil a change of encoding.
_BEFORE_LENGTH = re.compile(rb"(?s)(?:[\n\x80-\xff]|%b)(?=.{4})" % _ETX.pattern)


def may_hold(shape: bytes) -> bool:
    """A quick test, on text with every digit made 0."""
    return any(each in shape for each in _HINTS)


def starts(text: bytes, low: int, high: int) -> Iterator[int]:
    # Of a run of NULs, such as a log's unused space, only the last can be part of a length.
    escapes = (
        each.start() if text[each.start()] else max(each.start(), each.end() - 3)
        for each in _ESCAPE.finditer(text, low, high)
    )
    return (at for at in escapes if _ANCHOR.match(text, at, high))


def _excess(protocol: str, frame: bytes) -> int:
    if protocol == "stamp":
        return abs(len(frame) - 2 - int(frame[1:5]))
    return min(abs(len(frame) - 5 - int.from_bytes(frame[:4], order)) for order in ("little", "big"))


def _readings(protocol: str, written: bytes) -> Iterator[tuple[bytes, bytes]]:
    """Each frame that this may have been, with the spaces after it."""
    for text in unescapings(written):
        if found := _FRAMES[protocol].search(text):
            yield found[0], text[found.end() :]
            if protocol == "stamp" and (other := _STAMP_SEPARATOR.search(found[0])):
                yield re.sub(re.escape(other[1]) + rb"(?=[0-9.]+=)", b"\x1e", found[0]), b""


def read(text: bytes, at: int, high: int, in_lines: bool) -> Sighting:
    high = min(high, at + MAX_WRITTEN)
    anchor = _ANCHOR.match(text, at, high)
    assert anchor
    protocol = anchor.lastgroup or "stamp"
    stop = line_end(text, anchor.end(), high)
    later = (_ANCHOR.match(text, each, high) for each in starts(text, anchor.end(), stop))
    following = next((each.start() for each in later if each and each.lastgroup), stop)
    end = _ETX.search(text, anchor.end(), following)
    stop = stop if end else following
    found: Content = Unread(f"this is part of a {protocol.upper()} message, without its whole frame")
    if end and anchor.lastgroup:
        padding = _PADDING.match(text, end.end(), stop)
        assert padding
        trimmed, stop = padding.end() == stop, padding.end()
        lead = _BEFORE_LENGTH.split(text[max(at - _LEAD, 0) : at])[-1] if protocol == "sail" else b""
        error = None
        for frame, spaces in _readings(protocol, lead + text[at:stop]):
            excess = _excess(protocol, frame)
            if error is None or excess < error:
                due = -len(frame) % 4 if protocol == "sail" else 0
                found, error = frame + (b" " * due if trimmed else spaces[:due]), excess
            if not excess:
                break
    return Sighting([(protocol, found, None)], stop, stop + 32 < high or b"\n" in text[stop:high])
