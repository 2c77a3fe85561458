"""FIX messages that are wrong or unusual on purpose."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from mxcert.protocols.fix.framer import frame
from mxcert.protocols.fix.parser import split_fields
from mxcert.wording.text import Value

# By tag. None takes the field out.
Changes = Mapping[int, object]

_HEADER = {34, 43, 49, 52, 56, 97, 122, 347}


class Tampering(NamedTuple):
    """What goes on the wire in place of the next message of one type. A replay repeats the true message."""

    type: str
    change: Callable[[bytes], list[bytes]]
    note: Value


def value(message: bytes, tag: int) -> str:
    return dict(split_fields(message))[str(tag)]


def changed(message: bytes, changes: Changes) -> bytes:
    """With a true length and checksum. A new field goes at the end of the header, or of the body."""
    fields: dict[int, object] = {int(tag): text for tag, text in split_fields(message)}
    fields |= changes
    version, kind = fields.pop(8), fields.pop(35)
    tags = sorted(fields.keys() - {9, 10}, key=lambda tag: (tag not in _HEADER, [*fields].index(tag)))
    body = "".join(f"{tag}={fields[tag]}\x01" for tag in tags if fields[tag] is not None)
    return frame(str(version), f"35={kind}\x01{body}")
