"""One symbol's resting orders, by price and then by time."""

from decimal import Decimal
from itertools import count

from mxcert.mock_exchange.ladder import Entry, Level, Queue, both_sides
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import Dark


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


class Book:
    def __init__(self, lot: int) -> None:
        self.lot = lot
        self.lit = both_sides(BrokerLevel)
        self.dark_limits = both_sides(BrokerLevel)
        self.midpoints = both_sides(BrokerLevel)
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
            ladders = self.midpoints if terms.dark is Dark.MIDPOINT else self.dark_limits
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
