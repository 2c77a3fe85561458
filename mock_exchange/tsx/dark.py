"""Where dark orders stand and whom they may meet, as notice 2010-030 gives it."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from heapq import merge
from itertools import groupby, takewhile
from operator import itemgetter
from typing import NamedTuple

from mxcert.mock_exchange.ladder import Entry, reaches
from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.prices import Ticks
from mxcert.mock_exchange.tsx.book import BrokerLevel, broker_of, in_turn
from mxcert.mock_exchange.tsx.stock import Stock, capped
from mxcert.protocols.vocabulary import Dark, Side


class DarkTier(NamedTuple):
    """The dark orders that work at one price, in the order in which they would trade."""

    price: Decimal
    entries: Iterable[Entry]


class NoticeMatching:
    def __init__(self, ticks: Ticks) -> None:
        self.ticks = ticks

    def working_price(self, stock: Stock, entry: Entry) -> Decimal | None:
        """The furthest price at which an order can trade now. None while a pegged order has to wait."""
        terms = entry.order.terms
        if terms.dark is Dark.MIDPOINT:
            midpoint = stock.national.midpoint
            return midpoint if midpoint is not None and reaches(terms.side, entry.limit, midpoint) else None
        if terms.dark is Dark.LIMIT:
            return capped(terms.side, entry.limit, stock.away.facing(terms.side))
        return entry.limit

    def tiers(self, stock: Stock, side: Side, incoming: Order | None = None) -> Iterator[DarkTier]:
        """Orders held at one price by the national quote share a tier, whatever their own limits."""
        if not stock.accepts_dark:
            return
        national = stock.national
        cap, midpoint = national.facing(side), national.midpoint
        priced = ((capped(side, level.price, cap), level) for level in stock.book.dark_limits[side])
        pegged: Iterable[tuple[Decimal, BrokerLevel]] = ()
        if midpoint is not None:
            within = takewhile(lambda level: reaches(side, level.price, midpoint), stock.book.pegs[side])
            pegged = ((midpoint, level) for level in within)
        best_first = merge(priced, pegged, key=itemgetter(0), reverse=side is Side.BUY)
        broker = broker_of(incoming) if incoming else None
        for price, group in groupby(best_first, itemgetter(0)):
            yield DarkTier(price, in_turn([level for _, level in group], broker))

    def minimum(self, order: Order) -> int:
        """The least that may trade at once."""
        return min(order.terms.minimum or 0, order.remaining)

    def allows(self, stock: Stock, incoming: Entry, resting: Entry, quantity: int, price: Decimal) -> bool:
        """Whether two orders whose prices agree may trade this much."""
        return quantity >= self.minimum(resting.order)
