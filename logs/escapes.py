"""How files write the bytes that they cannot hold, and how to undo it without knowing which they did."""

import html
import re
import unicodedata
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from urllib.parse import unquote_to_bytes

MAX_READINGS = 200  # of one message

_NAMES = {b"NUL": 0, b"SOH": 1, b"STX": 2, b"ETX": 3, b"LF": 10, b"CR": 13, b"FS": 28, b"GS": 29, b"RS": 30}
_LETTERS = dict(zip(b"abefnrtv", b"\a\b\x1b\f\n\r\t\v", strict=True))

_BACKSLASHED = re.compile(
    rb"(?s)(?P<units>(?:\\u[0-9a-fA-F]{4})+)|\\(?:u\{(?P<point>[0-9a-fA-F]{1,5})\}|U000(?P<wide>[0-9a-fA-F]{5})"
    rb"|x(?P<hex>[0-9a-fA-F]{2})|(?P<octal>[0-3][0-7]{2}|[0-7]{1,2})|(?P<other>[abefnrtv\W]))"
)
_ENTITY = re.compile(rb"&(?:#([0-9]{1,6})|#[xX]([0-9a-fA-F]{1,5})|[A-Za-z]{2,10}[0-9]?);")
_NAMED = re.compile(
    rb"[<\[{](?:(%b)|0x([0-9a-fA-F]{2}))[>\]}]|\xe2\x90([\x80-\x9f])|_x([0-9A-F]{4})_" % b"|".join(_NAMES)
)
_COLOUR = re.compile(rb"\x1b\[[0-9;]*[mK]")
_CARET = re.compile(rb"(M-)?\^([?-_])|M-([ -~])")


def spelled(byte: int) -> bytes:
    """A pattern for one byte, as it stands or as any of the escapes here would leave it."""
    backslash = rb"(?:\\|%(?:25)*5[cC]){1,128}"
    semicolon, number = rb"(?:;|%(?:25)*3[bB])", rb"(?:#|%(?:25)*23)"
    ampersand = rb"(?:&|%%(?:25)*26|%bu0026)(?:amp%b)*" % (backslash, semicolon)
    pair = b"(?i:%02x)" % byte
    forms = [
        re.escape(bytes([byte])),
        rb"%b(?:u00%b|x%b|%03o|u\{0*%x\}|%o(?![0-7]))" % (backslash, pair, pair, byte, byte, byte),
        rb"%b%b(?:0*%d|(?i:x0*%x))%b" % (ampersand, number, byte, byte, semicolon),
        rb"%%(?:25)*%b" % pair,
        rb"%b%03o" % (number, byte),
        rb"_x00%b_" % pair,
    ]
    if byte < 32:
        name = b"|".join([*(name for name, value in _NAMES.items() if value == byte), b"0x" + pair])
        forms.append(rb"(?:[<\[{]|%blt;|%bu003c)(?:%b)[^ -:@-Z]" % (ampersand, backslash, name))
        forms += [re.escape(b"^%c" % (byte + 64)), re.escape(chr(0x2400 + byte).encode())]
    return b"(?:%b)" % b"|".join(forms)


def _character(point: int) -> bytes:
    return chr(point).encode(errors="replace")


def _backslashed(found: re.Match[bytes]) -> bytes:
    if units := found["units"]:
        text = bytes.fromhex(units.replace(b"\\u", b"").decode()).decode("utf-16-be", "surrogatepass")
        with suppress(UnicodeError):
            return text.encode(errors="surrogateescape")
        return found[0]
    if point := found["point"] or found["wide"]:
        return _character(int(point, 16))
    if other := found["other"]:
        return bytes([_LETTERS.get(other[0], other[0])])
    return bytes([int(found["hex"], 16) if found["hex"] else int(found["octal"], 8)])


def _entity(found: re.Match[bytes]) -> bytes:
    if found[1] or found[2]:  # html.unescape would drop a control character
        return _character(int(found[1]) if found[1] else int(found[2], 16))
    return html.unescape(found[0].decode()).encode()


def _named(found: re.Match[bytes]) -> bytes:
    name, pair, picture, unit = found.groups()
    if unit:
        return _character(int(unit, 16))
    return bytes([_NAMES[name] if name else int(pair, 16) if pair else picture[0] - 128])


def _caret(found: re.Match[bytes]) -> bytes:
    return bytes([found[3][0] + 128 if found[3] else (found[2][0] ^ 64) + 128 * bool(found[1])])


def _recoded(text: bytes, saved: str, sent: str) -> bytes:
    try:
        return text.decode(saved).encode(sent)
    except UnicodeError:
        return text


_UNESCAPERS: tuple[Callable[[bytes], bytes], ...] = (
    lambda text: _BACKSLASHED.sub(_backslashed, text),  # JSON, logfmt, TSV, and most languages' literals
    lambda text: text.replace(b'""', b'"'),  # CSV
    lambda text: _ENTITY.sub(_entity, text),  # XML and HTML
    lambda text: re.sub(
        rb"#(0[0-3][0-7]|[23][0-7]{2})", lambda found: bytes([int(found[1], 8)]), text
    ),  # syslog
    lambda text: re.sub(rb"#(0[0-3][0-7])", lambda found: bytes([int(found[1], 8)]), text),  # controls alone
    lambda text: unquote_to_bytes(text.replace(b"+", b" ")) if b"%" in text else text,  # forms
    unquote_to_bytes,  # URLs
    lambda text: re.sub(rb"''|'\\''|'\"'\"'", b"'", text),  # SQL, YAML and shells
    lambda text: re.sub(rb"`(\W)", rb"\1", text),  # PowerShell
    lambda text: _NAMED.sub(_named, text),  # <STX>, control pictures, and Excel's _x0002_
    lambda text: _CARET.sub(_caret, text),  # cat -v
    lambda text: _recoded(text, "utf-8", "latin-1"),  # bytes that were taken for text, and saved again
)


def recodings(text: bytes) -> Iterator[bytes]:
    """Any text file may have changed the line endings or the form of an accent, or have added colours."""
    for each in dict.fromkeys((text, text.replace(b"\r\n", b"\n"), _COLOUR.sub(b"", text))):
        yield each
        if not each.isascii():
            for saved, sent in (("utf-8", "latin-1"), ("utf-8", "cp1252"), ("cp1252", "utf-8")):
                yield _recoded(each, saved, sent)
            with suppress(UnicodeError):
                composed = unicodedata.normalize("NFC", each.decode())
                yield composed.encode()
                yield composed.encode("latin-1")


def unescapings(*texts: bytes) -> Iterator[bytes]:
    """What these may have been before they were escaped, in any ways and order: the fewest layers first."""
    waiting, seen = deque(dict.fromkeys(texts)), set(texts)
    while waiting:
        text = waiting.popleft()
        yield from recodings(text)
        for undo in _UNESCAPERS if len(seen) < MAX_READINGS else ():
            if (inner := undo(text)) not in seen:
                seen.add(inner)
                waiting.append(inner)
