"""STAMP's message syntax: SOH (RS field)+ FS (RS field)+ [GS], where a field is tag[.index]=value."""

import re
from functools import lru_cache
from typing import NamedTuple

from mxcert.protocols.wording import NONE, bare
from mxcert.wording.text import Text

SOH, FS, GS, RS = "\x01", "\x1c", "\x1d", "\x1e"

_KEY = re.compile(r"([0-9]{1,4})(?:\.([0-9]{1,4}))?")
_ILLEGAL = re.compile(r"[\x00-\x1d\x1f\x7f]")
_NOT_TEXT = re.compile(r"[\x00-\x1f\x7f]")


class Key(NamedTuple):
    tag: int
    record: int  # the index: in a trade, 0 is the buyer and 1 the seller


Section = dict[Key, str]


class BadSyntax(Exception):
    """Never quotes a value, which could be a password."""

    def __init__(self, expected: Text, actual: Text) -> None:
        super().__init__(expected, actual)
        self.expected = expected
        self.actual = actual


def split(content: bytes) -> tuple[Section, Section]:
    """The control header and the business content. What may follow GS is not public, so it is skipped."""
    text = content.decode("latin-1")
    if not text.startswith(SOH):
        raise BadSyntax(Text("stamp.soh"), NONE)
    control, separator, business = text[1:].partition(FS)
    if not separator:
        raise BadSyntax(Text("stamp.fs"), NONE)
    business, _, trailer = business.partition(GS)
    if trailer:
        _section(trailer, Text("stamp.trailer"))
    return _section(control, Text("stamp.control_header")), _section(business, Text("stamp.business_content"))


def join(control: str, business: str) -> bytes:
    return f"{SOH}{control}{FS}{business}".encode("latin-1", "replace")


def plain(value: str) -> str:
    """STAMP has no escape, so a byte that a value cannot hold becomes a space."""
    return value if value.isprintable() else _NOT_TEXT.sub(" ", value)


def loose_fields(content: bytes) -> list[tuple[str, str]]:
    """Whatever looks like a field, for showing a message that may be broken."""
    parts = re.split(r"[\x01\x1c-\x1e]", content.decode("latin-1"))
    return [(part.partition("=")[0], part.partition("=")[2]) for part in parts if "=" in part]


@lru_cache(maxsize=1024)
def read_key(text: str) -> Key | None:
    match = _KEY.fullmatch(text)
    return Key(int(match[1]), int(match[2] or 0)) if match and int(match[1]) else None


def _section(text: str, name: Text) -> Section:
    if not text.startswith(RS):
        raise BadSyntax(Text("stamp.rs", section=name), NONE if text else Text("stamp.empty", section=name))
    if illegal := _ILLEGAL.search(text):
        place = Text("stamp.place", position=text.count(RS, 0, illegal.start()), section=name)
        raise BadSyntax(
            Text("stamp.no_control_byte"), Text("stamp.byte_in", byte=ord(illegal[0]), place=place)
        )
    section: Section = {}
    for position, field in enumerate(text[1:].split(RS), 1):
        written, equals, value = field.partition("=")
        key = read_key(written) if equals else None
        if key is None:
            place = Text("stamp.place", position=position, section=name)
            found = (
                Text("stamp.bad_tag")
                if equals
                else Text("stamp.no_equals")
                if field
                else Text("value.nothing")
            )
            raise BadSyntax(Text("stamp.tag_and_value"), Text("stamp.found_as", found=found, place=place))
        if key in section:
            raise BadSyntax(Text("stamp.each_once"), Text("stamp.tag_twice", tag=written))
        section[key] = value
    records = {key.record for key in section}
    if len(records) <= max(records):
        indexes = [bare(each) for each in sorted(records)[:8]]
        raise BadSyntax(Text("stamp.indexes_from_zero"), Text("stamp.indexes", indexes=indexes))
    return section
