"""STAMP's message syntax: SOH (RS field)+ FS (RS field)+ [GS], where a field is tag[.index]=value."""

import re
from functools import lru_cache
from typing import NamedTuple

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

    def __init__(self, expected: str, actual: str) -> None:
        super().__init__(f"expected {expected}, got {actual}")
        self.expected = expected
        self.actual = actual


def split(content: bytes) -> tuple[Section, Section]:
    """The control header and the business content. What may follow GS is not public, so it is skipped."""
    text = content.decode("latin-1")
    if not text.startswith(SOH):
        raise BadSyntax("SOH at the start of the message", "none")
    control, separator, business = text[1:].partition(FS)
    if not separator:
        raise BadSyntax("FS between the control header and the business content", "none")
    business, _, trailer = business.partition(GS)
    if trailer:
        _section(trailer, "trailer")
    return _section(control, "control header"), _section(business, "business content")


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


def _section(text: str, name: str) -> Section:
    if not text.startswith(RS):
        raise BadSyntax(f"RS before the first field of the {name}", "none" if text else f"an empty {name}")
    if illegal := _ILLEGAL.search(text):
        place = f"field {text.count(RS, 0, illegal.start())} of the {name}"
        raise BadSyntax("no control byte in a value", f"byte 0x{ord(illegal[0]):02X} in {place}")
    section: Section = {}
    for position, field in enumerate(text[1:].split(RS), 1):
        written, equals, value = field.partition("=")
        key = read_key(written) if equals else None
        if key is None:
            place = f"field {position} of the {name}"
            raise BadSyntax(
                "tag=value after each RS", f"{'something else' if field else 'nothing'} as {place}"
            )
        if key in section:
            raise BadSyntax("each field once", f"tag {written} twice")
        section[key] = value
    records = {key.record for key in section}
    if len(records) <= max(records):
        raise BadSyntax("indexes numbered from 0 without gaps", f"indexes {sorted(records)[:8]}")
    return section
