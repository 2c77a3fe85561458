"""What every reader yields: frames, each with its place in the file and the link that carried it."""

from collections import Counter
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from mxcert.logs.openings import Openings
from mxcert.protocols.wire import Dialect, Garbled

MAX_WRITTEN = 1 << 19  # what one message may take up in a text, with its escapes


@dataclass(slots=True, eq=False)
class Link:
    """Two parties talking: a TCP connection in a capture, or a pair of CompIDs in a log."""

    protocol: str
    ends: tuple[str, str]
    is_connection: bool = False
    whole: bool = False  # a connection that was captured from its handshake
    client: int | None = None  # an index into `ends`
    dialect: Dialect | None = None
    settled: bool = False  # `client` and `dialect` are as well known as they will be
    # The evidence so far.
    misfits: Counter[str] = field(default_factory=Counter)  # by session kind
    weighed: int = 0  # messages
    lean: int = 0  # above zero, the first end behaves as a client
    openings: Openings = field(default_factory=Openings)


@dataclass(frozen=True, slots=True)
class Unread:
    """A stretch that the file lacks or has spoilt, through no fault of either party."""

    why: str
    midway: bool = True  # as opposed to before the first whole message or after the last
    part: bytes = b""  # what could be made out of it, if anything


Content = bytes | Garbled | Unread


def written(content: Content) -> bytes:
    return (
        content
        if isinstance(content, bytes)
        else content.raw
        if isinstance(content, Garbled)
        else content.part
    )


class Sighting(NamedTuple):
    """What was found at one place in a text."""

    messages: list[tuple[str, Content, float | None]]  # each with its protocol, and any time of its own
    stop: int
    sure: bool  # no later text could change the answer


def line_end(text: bytes, low: int, high: int) -> int:
    for mark in (b"\n", b"\r"):
        high = at if (at := text.find(mark, low, high)) >= 0 else high
    return high


class Mark(Enum):
    HUNG_UP = "hung up"  # by the piece's end, before the other
    CLOSED = "closed"


class Piece(NamedTuple):
    place: int  # a line, packet or byte: the reader says which
    link: Link
    end: int | None  # who sent it, as an index into the link's ends
    content: Content | Mark
    time: float | None = None  # seconds since the epoch, by the capture's or the log's own clock

    @property
    def raw(self) -> bytes:
        content = self.content
        return content if isinstance(content, bytes) else content.raw if isinstance(content, Garbled) else b""
