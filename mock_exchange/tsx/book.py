"""One symbol's resting orders, by price and then by time."""

from bisect import bisect_left, insort
from collections import OrderedDict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import count

from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import Dark, Side


@dataclass(slots=True, eq=False)
class Entry:
    """An order, and its place in the book once it rests."""

    order: Order
    limit: Decimal  # after the tick limit; infinite for a midpoint order that nothing caps
    sequence: int = 0
    shown: int = 0
    ladder: "Ladder | None" = None

    @property
    def broker(self) -> str | None:
        """Whose orders it meets first. An anonymous order neither gives nor gets that preference."""
        return None if self.order.terms.anonymous else self.order.origin.firm


Queue = OrderedDict[Entry, None]


class Level:
    __slots__ = ("by_broker", "icebergs", "price", "queue")

    def __init__(self, price: Decimal) -> None:
        self.price = price
        self.queue = Queue()
        self.by_broker: dict[str | None, Queue] = {}
        self.icebergs = Queue()


class Ladder:
    """One side's price levels. Iterating gives the best first."""

    __slots__ = ("_levels", "_prices", "side")

    def __init__(self, side: Side) -> None:
        self.side = side
        self._levels: dict[Decimal, Level] = {}
        self._prices: list[Decimal] = []

    def __iter__(self) -> Iterator[Level]:
        prices = reversed(self._prices) if self.side is Side.BUY else self._prices
        return map(self._levels.__getitem__, prices)

    @property
    def best(self) -> Decimal | None:
        return self._prices[-1 if self.side is Side.BUY else 0] if self._prices else None

    def entries(self) -> Iterator[Entry]:
        return (entry for level in self for entry in level.queue)

    def add(self, entry: Entry) -> None:
        level = self._levels.get(entry.limit)
        if level is None:
            level = self._levels[entry.limit] = Level(entry.limit)
            insort(self._prices, entry.limit)
        level.queue[entry] = None
        broker = entry.broker
        if broker not in level.by_broker:
            level.by_broker[broker] = Queue()
        level.by_broker[broker][entry] = None
        if entry.order.terms.shown:
            level.icebergs[entry] = None
        entry.ladder = self

    def discard(self, entry: Entry) -> None:
        level = self._levels[entry.limit]
        del level.queue[entry], level.by_broker[entry.broker][entry]
        level.icebergs.pop(entry, None)
        entry.ladder = None
        if not level.queue:
            del self._levels[entry.limit], self._prices[bisect_left(self._prices, entry.limit)]


def _sides() -> dict[Side, Ladder]:
    return {Side.BUY: Ladder(Side.BUY), Side.SELL: Ladder(Side.SELL)}


class Book:
    def __init__(self, lot: int) -> None:
        self.lot = lot
        self.lit = _sides()
        self.dark_limits = _sides()
        self.midpoints = _sides()
        self.odd_lots = _sides()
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
