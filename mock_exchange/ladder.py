"""Resting orders, by price and then by time."""

from bisect import bisect_left, insort
from collections import OrderedDict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, TypeVar

from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import Side


def reaches(side: Side, limit: Decimal, price: Decimal) -> bool:
    """Whether an order with this limit can trade at that price."""
    return limit >= price if side is Side.BUY else limit <= price


@dataclass(slots=True, eq=False)
class Entry:
    """An order, and its place in the book once it rests."""

    order: Order
    limit: Decimal  # the price that it is filed under
    sequence: int = 0
    shown: int = 0
    ladder: "Ladder[Any] | None" = None


Queue = OrderedDict[Entry, None]


class Level:
    __slots__ = ("price", "queue")

    def __init__(self, price: Decimal) -> None:
        self.price = price
        self.queue = Queue()

    def add(self, entry: Entry) -> None:
        self.queue[entry] = None

    def discard(self, entry: Entry) -> None:
        del self.queue[entry]


AnyLevel = TypeVar("AnyLevel", bound=Level)


class Ladder(Generic[AnyLevel]):
    """One side's price levels. Iterating gives the best first."""

    __slots__ = ("_highest_first", "_level_class", "_levels", "_prices")

    def __init__(self, side: Side, level_class: type[AnyLevel]) -> None:
        self._highest_first = side is Side.BUY
        self._level_class = level_class
        self._levels: dict[Decimal, AnyLevel] = {}
        self._prices: list[Decimal] = []

    def __iter__(self) -> Iterator[AnyLevel]:
        prices = reversed(self._prices) if self._highest_first else self._prices
        return map(self._levels.__getitem__, prices)

    @property
    def best(self) -> Decimal | None:
        return self._prices[-1 if self._highest_first else 0] if self._prices else None

    def entries(self) -> Iterator[Entry]:
        return (entry for level in self for entry in level.queue)

    def depth(self) -> dict[Decimal, int]:
        return {level.price: sum(entry.shown for entry in level.queue) for level in self}

    def add(self, entry: Entry) -> None:
        level = self._levels.get(entry.limit)
        if level is None:
            level = self._levels[entry.limit] = self._level_class(entry.limit)
            insort(self._prices, entry.limit)
        level.add(entry)
        entry.ladder = self

    def discard(self, entry: Entry) -> None:
        level = self._levels[entry.limit]
        level.discard(entry)
        entry.ladder = None
        if not level.queue:
            del self._levels[entry.limit], self._prices[bisect_left(self._prices, entry.limit)]


def both_sides(level_class: type[AnyLevel]) -> dict[Side, Ladder[AnyLevel]]:
    return {Side.BUY: Ladder(Side.BUY, level_class), Side.SELL: Ladder(Side.SELL, level_class)}
