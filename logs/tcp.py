"""Puts TCP segments back in order, drops what was sent twice, and says what the capture missed."""

from collections import OrderedDict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import NamedTuple

from mxcert.logs.capture import Segment, endpoint

MAX_CONNECTIONS = 4096  # remembered at once; the one that has been quiet longest goes first
MAX_WAITING = 16 << 20  # bytes held, over all connections, for an earlier segment to turn up

_FIN, _SYN, _RST, _ACK = 1, 2, 4, 16
_OVERHEAD = 400  # what holding a segment costs beyond its data


@dataclass(slots=True)
class _Direction:
    next: int | None = None  # counted on past 2**32
    acknowledged: int = 0
    finished: bool = False
    waiting: list[tuple[int, int, Segment]] = field(default_factory=list)

    def unwrapped(self, sequence: int) -> int:
        near = self.next or 0
        return near + (sequence - near + (1 << 31)) % (1 << 32) - (1 << 31)


@dataclass(slots=True, eq=False)
class Connection:
    ends: tuple[str, str]
    caller: int | None = None  # known if the handshake was captured
    closed: bool = False
    directions: tuple[_Direction, _Direction] = field(default_factory=lambda: (_Direction(), _Direction()))
    handshake: int | None = None  # the caller's first sequence number


class Delivery(NamedTuple):
    segment: Segment
    connection: Connection
    end: int
    data: bytes = b""  # with nothing lost either: the connection is over
    lost: int = 0
    hangs_up: bool = False  # this end is the first to close


class Reassembler:
    def __init__(self) -> None:
        self._connections: OrderedDict[tuple[tuple[bytes, int], ...], Connection] = OrderedDict()
        self._held = 0

    def deliveries(self, segments: Iterable[Segment]) -> Iterator[Delivery]:
        segment = None
        for segment in segments:
            yield from self._take(segment)
        for connection in self._connections.values():
            assert segment
            yield from self._close(connection, segment)

    def _take(self, segment: Segment) -> Iterator[Delivery]:
        key = tuple(sorted((segment.source, segment.destination)))
        end, flags = key.index(segment.source), segment.flags
        connection = self._connections.get(key)
        handshake = (segment.acknowledged - 1) % (1 << 32) if flags & _ACK else segment.sequence
        if connection and flags & _SYN and connection.handshake != handshake:
            yield from self._close(connection, segment)
            connection = None
        if connection is None:
            connection = self._connections[key] = Connection((endpoint(key[0]), endpoint(key[1])))
            if flags & _SYN:
                connection.handshake, connection.caller = handshake, 1 - end if flags & _ACK else end
            if len(self._connections) > MAX_CONNECTIONS:
                yield from self._close(self._connections.popitem(last=False)[1], segment)
        self._connections.move_to_end(key)
        if connection.closed:
            return
        mine, theirs = connection.directions[end], connection.directions[1 - end]
        if flags & _ACK and theirs.next is not None:
            theirs.acknowledged = max(theirs.acknowledged, theirs.unwrapped(segment.acknowledged))
            yield from self._drain(connection, 1 - end)
        first = segment.sequence + bool(flags & _SYN)
        # A keep-alive repeats one old byte, so it cannot say where the stream has got to.
        if mine.next is None and (flags & _SYN or len(segment.data) + segment.missing > 1):
            mine.next = first
        if mine.next is not None and not flags & _RST and (segment.data or segment.missing or flags & _FIN):
            heappush(mine.waiting, (mine.unwrapped(first), segment.packet, segment))
            self._held += len(segment.data) + _OVERHEAD
            yield from self._drain(connection, end, self._held > MAX_WAITING)
        if flags & _RST and not (mine.finished or theirs.finished):
            yield Delivery(segment, connection, end, hangs_up=True)
        if flags & _RST or (mine.finished and theirs.finished):
            yield from self._close(connection, segment)

    def _drain(self, connection: Connection, end: int, give_up: bool = False) -> Iterator[Delivery]:
        direction = connection.directions[end]
        while direction.waiting and direction.next is not None:
            first, _, segment = direction.waiting[0]
            if first > direction.next:
                # What the peer has acknowledged will not be sent again: only the capture lacks it.
                if not give_up and direction.acknowledged < first:
                    return
                yield Delivery(segment, connection, end, lost=first - direction.next)
                direction.next = first
            heappop(direction.waiting)
            self._held -= len(segment.data) + _OVERHEAD
            if data := segment.data[direction.next - first :]:
                yield Delivery(segment, connection, end, data)
            stop = first + len(segment.data) + segment.missing
            if segment.missing and stop > direction.next:
                yield Delivery(segment, connection, end, lost=segment.missing)
            direction.next = max(direction.next, stop)
            if segment.flags & _FIN and not any(each.finished for each in connection.directions):
                yield Delivery(segment, connection, end, hangs_up=True)
            direction.finished |= bool(segment.flags & _FIN)

    def _close(self, connection: Connection, segment: Segment) -> Iterator[Delivery]:
        if not connection.closed:
            connection.closed = True
            for end in (0, 1):
                yield from self._drain(connection, end, give_up=True)
            yield Delivery(segment, connection, 0)
