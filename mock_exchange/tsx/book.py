"""One symbol's resting orders, by price and then by time."""

from collections.abc import Iterator
from decimal import Decimal
from heapq import merge
from itertools import count
from operator import attrgetter

from mxcert.mock_exchange.ladder import Entry, Level, Queue, both_sides
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import Dark

_BY_TIME = attrgetter("sequence")


def broker_of(order: Order) -> str | None:
    """Whose orders it meets first. An anonymous order neither gives nor gets that preference."""
    return None if order.terms.anonymous else order.origin.firm


class BrokerLevel(Level):
    """Indexed so that an allocation never has to search the whole queue."""

    __slots__ = ("by_broker", "icebergs")

    def __init__(self, price: Decimal) -> None:
        super().__init__(price)
        self.by_broker: dict[str | None, Queue] = {}
        self.icebergs = Queue()

    def add(self, entry: Entry) -> None:
        broker = broker_of(entry.order)
        if broker not in self.by_broker:
            self.by_broker[broker] = Queue()
        self.queue[entry] = self.by_broker[broker][entry] = None
        if entry.order.terms.shown:
            self.icebergs[entry] = None

    def discard(self, entry: Entry) -> None:
        del self.queue[entry], self.by_broker[broker_of(entry.order)][entry]
        self.icebergs.pop(entry, None)


def in_turn(levels: list[BrokerLevel], broker: str | None) -> Iterator[Entry]:
    """A broker's own orders by time, then all others by time."""
    if broker:
        yield from merge(*(level.by_broker.get(broker, ()) for level in levels), key=_BY_TIME)
    for entry in merge(*(level.queue for level in levels), key=_BY_TIME):
        if not broker or broker_of(entry.order) != broker:
            yield entry


class Book:
    def __init__(self, lot: int) -> None:
        self.lot = lot
        self.lit = both_sides(BrokerLevel)
        self.dark_limits = both_sides(BrokerLevel)
        self.pegs = both_sides(BrokerLevel)
        self.odd_lots = both_sides(BrokerLevel)
        self.entries: dict[str, Entry] = {}
        self.dark_count = 0
        self.sequence = count(1)

    def board_lots(self, order: Order) -> int:
        """The part of what remains that can trade in the main book, in shares."""
        return order.remaining - order.remaining % self.lot

    def add(self, entry: Entry) -> None:
        """At the back of the queue."""
        terms = entry.order.terms
        volume = self.board_lots(entry.order)
        entry.sequence = next(self.sequence)
        if terms.dark:
            self.dark_count += 1
            ladders = self.dark_limits if terms.dark is Dark.LIMIT else self.pegs
        else:
            entry.shown = min(terms.shown or volume, volume)
            ladders = self.lit if volume else self.odd_lots
        ladders[terms.side].add(entry)
        self.entries[entry.order.id] = entry

    def discard(self, order: Order) -> None:
        entry = self.entries.pop(order.id, None)
        if entry and entry.ladder:
            entry.ladder.discard(entry)
            self.dark_count -= order.terms.dark is not None

    def settle(self, entry: Entry) -> bool:
        """Bring a resting order's place up to date after it has shrunk. True if an iceberg refilled."""
        order = entry.order
        if not order.remaining:
            self.discard(order)
        elif entry.ladder is self.lit[order.terms.side]:
            entry.shown = min(entry.shown - entry.shown % self.lot, self.board_lots(order))
            if not entry.shown:
                self.discard(order)
                self.add(entry)
                return entry.shown > 0
        return False
