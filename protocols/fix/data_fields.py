"""Fields that may hold any byte, SOH too, and whose length is therefore stated in the field before."""

import re
from collections.abc import Iterator

# By the tag of the length. FIX 4.2's, then those of later versions that an engine may send all the same.
DATA_TAGS = {
    90: 91,
    93: 89,
    95: 96,
    212: 213,
    445: 446,
    **{length: length + 1 for length in range(348, 365, 2)},
    618: 619,
    621: 622,
    1184: 1185,
    1401: 1402,
    1403: 1404,
}
LENGTH_TAGS = {data: length for length, data in DATA_TAGS.items()}

_DATA = re.compile(rb"\x01(%b)=" % b"|".join(b"%d" % tag for tag in LENGTH_TAGS))
_LENGTH = re.compile(rb"(?:\A|\x01)([0-9]{1,4})=([0-9]{1,9})\x01[0-9]+=\Z")
_NEXT_FIELD = re.compile(rb"\x01(?:[0-9]+=|\Z)|\Z")


def next_field(data: bytes, start: int) -> int:
    """The separator that ends a value, passing over any that no field follows."""
    found = _NEXT_FIELD.search(data, start)
    assert found
    return found.start()


def stated_end(data: bytes, tag: int, start: int) -> int | None:
    """Where a value that begins at `start` ends, if the field before it says. That may be beyond `data`."""
    length = _LENGTH.search(data, max(start - 24, 0), start)
    if length is None or DATA_TAGS.get(int(length[1])) != tag:
        return None
    end = start + int(length[2])
    return end if end >= len(data) or next_field(data, end) == end else None


def data_spans(data: bytes) -> Iterator[tuple[int, int]]:
    """Where each such value starts and ends. One whose length is not truly stated ends at the next field."""
    position = 0
    while found := _DATA.search(data, position):
        position = stated_end(data, int(found[1]), found.end()) or next_field(data, found.end())
        yield found.end(), position


def ends_in_data(data: bytes) -> bool:
    """Whether the byte after these belongs to such a value, by both its own length and the message's."""
    body = re.match(rb"8=[^\x01]{1,16}\x019=([0-9]{1,9})\x01", data)
    body_end = body.end() + int(body[1]) if body else 0
    return any(len(data) < end < body_end for _, end in data_spans(data))
