"""Bytes that a log gives in another alphabet: base64, hex, or a list of numbers, as journald does."""

import binascii
import re
import zlib
from collections.abc import Iterator
from heapq import merge
from urllib.parse import unquote_to_bytes

from mxcert.logs.pieces import MAX_WRITTEN, Unread

SHORTEST = 24  # characters in a row

_LETTER = rb"[A-Za-z0-9+/_-]"
_ESCAPED = rb"\\{1,64}(?:/|u002[bBfF])|%(?:25)*2[bBfF]"
_BREAK = rb"(?:\r|\\{1,64}r)?(?:\n|\\{1,64}n)"
_LINE = rb"%b{64}(?:%b{12})?%b[ \t]*+(?=%b|%b)" % (_LETTER, _LETTER, _BREAK, _LETTER, _ESCAPED)
_RUN = rb"(?:%b)*+(?:%b++|%b)++" % (_LINE, _LETTER, _ESCAPED)
_LONG_RUN = re.compile(rb"(?:%b|%b){%d}" % (_LETTER, _ESCAPED, SHORTEST))
_COMMA = rb"(?:[,\s]|%(?:25)*2C)++"
_FORMS = (
    rb"[\[%%](?:(?<=\[)|(?:25)*5B)\s*+(?P<numbers>(?:-?[0-9]{1,3}%b){12,}+-?[0-9]{0,3})" % _COMMA,
    rb"""["'>](?P<pairs>(?:[0-9a-fA-F]{2}[ :-]){12,}+[0-9a-fA-F]{0,2})""",
    rb"(?P<withheld>\[[0-9.]+[BKM] blob data\])",
)
_OTHERS = [re.compile(each) for each in _FORMS]
_BYTEA = (
    rb"x(?=(?:[0-9a-fA-F]{2})++(?!\w))(?:[0-9a-fA-F]{2})*?383[dD]464958"  # PostgreSQL's, with 8=FIX in it
)
# The letters of an escape just before a run are not part of it.
_BLOB = re.compile(
    rb"%b|(?:(?<=%%)(?:25)*\w\w|(?<=\\)(?!%b)(?:u\w{4}|x\w\w|\d{3}|\w)|(?<=#)\d{3})?(?P<run>%b)"
    % (b"|".join(_FORMS), _BYTEA, _RUN)
)
_LETTERS = bytes(97 if re.match(rb"[\w+/\\%-]", bytes([each])) else 32 for each in range(256))
_ENOUGH = b"a" * SHORTEST
_PAIRS = bytes(97 if each in b"0abcdefABCDEF" else 32 if each in b" :-" else 0 for each in range(256))
_LISTED = re.compile(rb"\[(?:[-\s]*0+[,\s]|[0.]+[BKM] blob)")
_HEX = re.compile(rb"(?:0x|x)?([0-9a-fA-F]++)")
_STANDARD = bytes.maketrans(b"-_", b"+/")
_FIX_IN_BASE64 = b"OD1GSVg"


def blob_at(text: bytes, at: int, high: int) -> re.Match[bytes]:
    found = _BLOB.match(text, at, min(high, at + MAX_WRITTEN))
    assert found
    return found


def _runs(text: bytes, low: int, high: int) -> Iterator[int]:
    letters, at = text[low:high].translate(_LETTERS) + b" ", 0
    while (at := letters.find(_ENOUGH, at)) >= 0:
        stop = letters.find(b" ", at)
        if found := _LONG_RUN.search(text, low + at, low + stop):
            yield found.start()
            stop = blob_at(text, found.start(), high).end() - low
        at = stop


def may_hold(shape: bytes) -> bool:
    """A quick test, on text with every digit made 0."""
    spelt = _ENOUGH in shape.translate(_LETTERS) or b"aa " * 12 in shape.translate(_PAIRS)
    return spelt or bool(_LISTED.search(shape))


def starts(text: bytes, low: int, high: int) -> Iterator[int]:
    others = (each.finditer(text, low, high) for each in _OTHERS)
    return merge(_runs(text, low, high), *(map(re.Match.start, each) for each in others))


def decoded(blob: re.Match[bytes]) -> bytes | Unread:
    """Its bytes, which may well be nonsense."""
    if blob["withheld"]:
        return Unread("journalctl has withheld this line; export it with --all")
    if blob["numbers"]:
        return bytes(
            int(each) % 256 for each in re.findall(rb"-?[0-9]+", re.sub(_COMMA, b" ", blob["numbers"]))
        )
    if blob["pairs"]:
        return bytes(int(each, 16) for each in re.findall(rb"\w\w", blob["pairs"]))
    run = blob["run"].translate(None, b"\r\n \t")
    if b"\\" in run or b"%" in run:
        run = unquote_to_bytes(re.sub(rb"\\+u00|%(?:25)+", b"%", re.sub(_BREAK, b"", run))).replace(
            b"\\", b""
        )
    if (digits := _HEX.fullmatch(run)) and not len(digits[1]) % 2:
        return binascii.a2b_hex(digits[1])
    run = run[max(run.find(_FIX_IN_BASE64), 0) % 4 :].translate(_STANDARD)
    return binascii.a2b_base64(run[: len(run) - (len(run) % 4 == 1)] + b"==")


def inflated(data: bytes, limit: int) -> bytes | Unread | None:
    """None unless it is compressed, as CloudWatch's subscriptions are."""
    if not data.startswith((b"\x1f\x8b\x08", b"x\x9c", b"x\xda")):
        return None
    unpacker = zlib.decompressobj(zlib.MAX_WBITS | 32)
    try:
        inner = unpacker.decompress(data, max(limit, 1))
    except zlib.error:
        return None
    if unpacker.eof:
        return inner
    return Unread("this compressed text is cut short, or unpacks to more than the limit") if inner else None
