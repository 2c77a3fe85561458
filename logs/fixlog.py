"""One FIX message in text. Its first fields show what stands for SOH and for the equals sign.

Its own length and checksum then show which of the file's escapes must be undone.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from mxcert.logs.escapes import recodings, spelled, unescapings
from mxcert.logs.pieces import MAX_WRITTEN, Content, Sighting, Unread, line_end
from mxcert.protocols.fix.data_fields import ends_in_data
from mxcert.protocols.fix.framer import fault, frame
from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.wording.text import Text

SOH = b"\x01"
_LONGEST_SIGN = 300  # seven layers of JSON put 64 backslashes before it
_MOST_TRAILERS = 8

_NAME = re.compile(rb"FIXT?(?:\.\d\.\d(?:SP\d)?)?")
_STATED_LENGTH = re.compile(rb"8=[^\x01]*\x019=(\d{1,9})\x01")
_HIDDEN = rb"\*{3,}|[<\[({]\w*(?i:redact|mask|hidden|filter|remov|secret|password)\w*[>\])}]|REDACTED"
_HIDDEN_PASSWORD = re.compile(rb"\x01(?:91|96|554|925|1402|1404)=(?:\*+|[xX#]{3,}|%b)\x01" % _HIDDEN)
_HIDDEN_VALUE = re.compile(rb"\x01(\d+)=(?:[^\x01]*(?:%b)|[xX#]{4,}\x01)" % _HIDDEN)
_JOINT = re.compile(rb"""["'] *\+?\s*\n\s*\+? *b?["']|\\\r?\n[ \t]*|\r?\n""")  # of a wrapped line or literal
_QUOTING = re.compile(rb"""["'>\t][^\n]*\Z""")

_EQUALS, _USUAL = spelled(ord("=")), rb"(?:%b|\|)" % spelled(1)
_TYPE = re.compile(rb"35%b\w{1,2}?(%b|[^\w\r\n=]{1,3})\d{1,4}%b" % (_EQUALS, _USUAL, _EQUALS))
_HEADER_FIELD = re.compile(rb"(?:34|49|52|56)%b" % _EQUALS)
_SUM = re.compile(rb"10%b\d{3}(?!\d)" % _EQUALS)
_START_SHAPE = re.compile(rb"0(?:[=\\%&#_]\S{0,300}FIX|\W{1,11}FIXT?[.0]+\W{1,12}0)")
_FIELD_SHAPE = re.compile(rb"00(?:=|\\+[ux0]|%0|&|#0|_x0)")
# A field, and what parts it from the next.
_ROW = re.compile(
    rb"[1-9]\d{0,4}%(is)b[^\r\n=]{1,200}?(%(usual)b|[^\w\r\n=]{1,3}?)(?=[1-9]\d{0,4}%(is)b)"
    % {b"is": _EQUALS, b"usual": _USUAL}
)
_VERSION_END = re.compile(rb"\.\d\D{1,8}9=")  # what is left of a BeginString that the log has cut
_ROW_TAG = re.compile(rb"([1-9]\d{0,4})%b" % _EQUALS)
_HEADER_TAGS = frozenset((b"34", b"49", b"52", b"56"))
_SHORTEST_ROW, _ROW_WINDOW = 4, 400  # fields, and the bytes in which they are looked for
_SEPARATED = re.compile(rb"(%b)\Z" % _USUAL)


def may_hold(shape: bytes) -> bool:
    """A quick test, on text with every digit made 0."""
    return b"FIX" in shape and bool(_START_SHAPE.search(shape))


def may_hold_fragment(shape: bytes) -> bool:
    return bool(_FIELD_SHAPE.search(shape))


def starts(text: bytes, low: int, high: int) -> Iterator[int]:
    """Each place that starts like a message."""
    for name in _NAME.finditer(text, low, high):
        begin = text.rfind(b"8", max(low, name.start() - _LONGEST_SIGN), name.start())
        if begin < 0 or not (equals := text[begin + 1 : name.start()]):
            continue
        if _is_equals(equals):
            # As opposed to the end of another tag, such as 58=FIX session closed.
            if not text[begin - 1 : begin].isdigit() or name[0] != b"FIX" or text[name.end() :][:1] == b".":
                yield begin
        elif len(equals) < 12 and _separator(text, name.end(), high, equals):
            yield begin


@lru_cache(maxsize=256)
def _is_equals(written: bytes) -> bool:
    return b"=" in unescapings(written)


def _separator(text: bytes, at: int, high: int, equals: bytes) -> bytes | None:
    """What lies between the version and the next tag, and comes again before the header's other tags."""
    stop = text.find(equals, at, min(high, at + _LONGEST_SIGN))
    between, rest = text[at : max(stop, at)], text[at : min(high, at + 4096)]
    if between.isdigit():
        return b""
    if (
        between.endswith(b"9")
        and between[:-1] + b"35" + equals in rest[: 2 * len(between) + 2 * len(equals) + 12]
    ):
        return between[:-1]
    # Either end may have digits that are its own, as #001 does.
    heads = range(min(len(between) - len(between.lstrip(b".0123456789")), 6) + 1)
    tails = range(1, min(len(between) - len(between.rstrip(b"0123456789")), 5) + 1)

    def uses(separator: bytes) -> int:
        return sum(separator + tag + equals in rest for tag in (b"35", b"49", b"56", b"34", b"52", b"10"))

    best = max(
        filter(None, (between[head:-tail] for head in heads for tail in tails)), key=uses, default=None
    )
    return best if best and uses(best) > 1 else None


@lru_cache(maxsize=64)
def _trailers(separator: bytes, equals: bytes) -> tuple[re.Pattern[bytes], re.Pattern[bytes]]:
    """As it is, though the last separator is often trimmed; and with a line break anywhere in it."""
    mark, sign = re.escape(separator), re.escape(equals)
    letters = [re.escape(bytes([each])) for each in separator + b"10" + equals]
    return (
        re.compile(rb"%b10%b(\w{0,12}?)(?:%b|(?!\w)|(?=8%bFIX))" % (mark, sign, mark, sign)),
        re.compile(
            rb"%b(\d\s{0,2}\d\s{0,2}\d)" % b"".join(each + rb"(?:\\\r?\n[ \t]*|\r?\n)?" for each in letters)
        ),
    )


def _separated(written: bytes, separator: bytes, equals: bytes) -> list[bytes]:
    """A value may hold the separator too, so there is more than one way to put SOH back."""
    mark, tag = re.escape(separator), rb"(?=\d{1,9}%b)" % re.escape(equals)
    ways = [re.sub(mark + tag, SOH, written), written.replace(separator, SOH)]
    if separator.strip() and separator != SOH:
        ways.append(re.sub(rb"\s*%b\s*%b" % (re.escape(separator.strip()), tag), SOH, written))
    before, text, after = ways[0].partition(SOH + b"58" + equals)
    if text and separator != SOH:  # free text that quotes fields
        ways += [before + text + after.replace(SOH, separator, count) for count in (1, 2, 3)]
    return [way.replace(equals, b"=") for way in dict.fromkeys(ways)]


def _excess(raw: bytes) -> int | None:
    """How much longer than it says the message is, up to its checksum."""
    stated = _STATED_LENGTH.match(raw)
    return len(raw) - stated.end() - int(stated[1]) if stated else None


def _restored(written: bytes, digits: bytes, separator: bytes, equals: bytes, escaped: bool) -> Content:
    """`written` stops before the checksum's separator."""
    ways = _separated(written, separator, equals)
    nearest, error = ways[0], None
    for body in unescapings(*ways) if escaped else recodings(ways[0]):
        excess = _excess(body + SOH)
        if excess == 0 and fault(raw := b"%b\x0110=%b\x01" % (body, digits), digits) is None:
            return raw
        if excess is not None and (error is None or abs(excess) < error):
            nearest, error = body, abs(excess)
    raw = b"%b\x0110=%b\x01" % (nearest, digits)
    if error is not None and _HIDDEN_PASSWORD.search(raw):  # so length and checksum prove nothing
        begin, _, *fields = nearest.decode("latin-1").split("\x01")
        return frame(begin[2:], "".join(f"{field}\x01" for field in fields))
    if hidden := _HIDDEN_VALUE.search(raw):
        return Unread(f"the log masks tag {hidden[1].decode()}, so this is not what was sent", part=raw)
    if "\ufffd".encode() in raw or b"\\ufffd" in raw.lower():
        return Unread("the log has lost a character of this message", part=raw)
    if not _is_equals(equals):
        return Unread("the log has rewritten this message's fields", part=raw)
    if error and b"\n" in written and b"\n" not in separator:
        return Unread("this message is broken over several lines", part=raw)
    breach = fault(raw, digits)
    return Garbled(raw, breach) if breach else raw


def _cut_off(raw: bytes) -> Garbled:
    return Garbled(raw, Breach(Rule.FRAMING, Text("fix.whole_message"), Text("fix.part", size=len(raw))))


def read(text: bytes, begin: int, high: int, in_lines: bool) -> Sighting:
    """The message at one of the `starts`."""
    high = min(high, begin + MAX_WRITTEN)
    name = _NAME.search(text, begin, high)
    assert name
    equals = text[begin + 1 : name.start()]
    separator = _separator(text, name.end(), high, equals)
    following = next(starts(text, name.end(), high), high)
    sure = False
    if separator:
        # SOH itself shows that nothing was escaped, unless the message is in quotes or in a cell.
        escaped = (
            separator != SOH or equals != b"=" or bool(_QUOTING.search(text, max(begin - 300, 0), begin))
        )
        whole, wrapped = _trailers(separator, equals)
        faulty: Sighting | None = None
        for trailer in islice(whole.finditer(text, begin, high), _MOST_TRAILERS):
            written, stop = text[begin : trailer.start()], trailer.end()
            found = _restored(written, trailer[1], separator, equals, escaped)
            # One that is taken on trust must not swallow the next.
            if isinstance(found, bytes) and (stop <= following or not _HIDDEN_PASSWORD.search(found)):
                return Sighting([("fix", found, None)], stop, stop < high)
            if not ends_in_data(written.replace(separator, SOH)):
                sure = stop + 32 < high or (len(trailer[1]) == 3 and b"\n" in text[stop:high])
                if stop > following:
                    break
                if stop < len(text) or len(trailer[1]) > 2 or trailer[0].endswith(separator):
                    faulty = faulty or Sighting([("fix", found, None)], stop, sure)
        if (end := wrapped.search(text, begin, following)) and b"\n" in text[begin : end.end()]:
            joined = _JOINT.sub(b"", text[begin : end.start()])
            found = _restored(joined, b"".join(end[1].split()), separator, equals, escaped)
            if isinstance(found, bytes):
                return Sighting([("fix", found, None)], end.end(), end.end() < high)
        if faulty:
            return faulty
    stop = line_end(text, begin, following)
    return Sighting([("fix", _unfinished(text, begin, stop, separator, equals, in_lines), None)], stop, sure)


def _unfinished(
    text: bytes, begin: int, stop: int, separator: bytes | None, equals: bytes, in_lines: bool
) -> Content:
    raw = _separated(text[begin:stop], separator or b"|", equals)[0]
    raw = raw.removesuffix(separator) + SOH if separator and raw.endswith(separator) else raw
    if separator == b"":
        return Unread("the log has dropped the separators between this message's fields", part=raw)
    if stop == len(text):
        return Unread("it ends in the middle of a message", midway=in_lines, part=raw)
    if not in_lines or _excess(raw) == 0:  # no log cut it: it was sent so, or with no checksum
        return _cut_off(raw)
    if separator is None:
        return Unread("this starts like a FIX message, but too few fields follow", part=raw)
    if _excess(raw) is None:
        return Unread("the log leaves out this message's BodyLength and CheckSum", part=raw)
    return Unread("this message has no end; the log may have cut it short", part=raw)


def fragments(text: bytes, low: int, high: int) -> Iterator[int]:
    """Each place that has a message's type, checksum or fields, which is worth a look if no message holds it."""
    types = (each.start() for each in _TYPE.finditer(text, low, high))
    found = [at for at in types if _HEADER_FIELD.search(text, at, line_end(text, at, min(high, at + 300)))]
    sums = (each.start() for each in _SUM.finditer(text, low, high))
    found += [at for at in sums if _SEPARATED.search(text, max(at - 24, low), at)]
    return iter(sorted([*found, *_rows(text, low, high, sorted(found))]))


def _rows(text: bytes, low: int, high: int, known: list[int]) -> Iterator[int]:
    """Lines with neither, but with fields in a row as only FIX has them: parted by SOH, or with its header's."""
    while first := _ROW.search(text, low, high):
        at, separator, low = first.start(), first[1], first.end()
        stop = line_end(text, at, min(high, at + _ROW_WINDOW))
        tags = [tag[1] for each in text[at:stop].split(separator) if (tag := _ROW_TAG.match(each))]
        header = len(_HEADER_TAGS.intersection(tags))
        if separator == SOH or (
            len(tags) >= _SHORTEST_ROW and (header > 1 or re.fullmatch(_USUAL, separator))
        ):
            low = line_end(text, at, min(high, at + MAX_WRITTEN))
            if bisect_left(known, at) == bisect_left(known, low):
                yield at


def read_fragment(text: bytes, at: int, high: int, in_lines: bool) -> Sighting:
    high = min(high, at + MAX_WRITTEN)
    stop = line_end(text, at, next(starts(text, at, high), high))
    kind = _TYPE.match(text, at, high)
    row = None if kind or _SUM.match(text, at, stop) else _ROW.match(text, at, stop)
    separator = opening[1] if (opening := kind or row) else SOH
    sums = (each for each in _SUM.finditer(text, at, stop) if text.endswith(separator, 0, each.start()))
    end = next(sums, None) if kind else _SUM.match(text, at, stop)
    stop = end.end() if end else stop
    raw = text[at:stop].replace(separator, SOH)
    found: Content = Unread("this is part of a FIX message, without its start", part=SOH + raw + SOH)
    lead = text[max(at - 40, 0) : at].rpartition(b"\n")[2]
    if end and re.search(rb"9=\d+%b\Z" % re.escape(separator), lead) and not _VERSION_END.search(lead):
        found = _cut_off(SOH + raw + SOH)  # it is whole but for its BeginString
    return Sighting([("fix", found, None)], stop, stop < high)
