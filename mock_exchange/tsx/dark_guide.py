"""Where dark orders stand and whom they may meet, as the TSX DRK Liquidity Guide 2.3 gives it."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from mxcert.mock_exchange.ladder import Entry
from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.tsx.dark import DarkTier, NoticeMatching
from mxcert.mock_exchange.tsx.pegs import inside, pegged_price, tick_short_of
from mxcert.mock_exchange.tsx.stock import Stock, capped
from mxcert.protocols.vocabulary import Dark, DarkOnly, Side

# An order is large above both of the first two, or above the third.
_LARGE_LOTS, _LARGE_VALUE, _VERY_LARGE_VALUE = 50, 30_000, 100_000


class GuideMatching(NoticeMatching):
    def working_price(self, stock: Stock, entry: Entry) -> Decimal | None:
        order = entry.order
        terms, side = order.terms, order.terms.side
        if terms.dark in (None, Dark.LIMIT, Dark.MIDPOINT):
            price = super().working_price(stock, entry)
        else:
            price = pegged_price(self.ticks, terms, entry.limit, stock.national)
        if price is None or not (terms.dark or terms.dark_only):
            return price
        shown = stock.quote.facing(side)
        if terms.dark_only in (DarkOnly.SEEK_INSIDE, DarkOnly.SEEK_AT_QUOTE):
            far = stock.national.facing(side)
            to_the_quote = terms.dark_only is DarkOnly.SEEK_AT_QUOTE and shown != far
            return capped(side, price, far if to_the_quote else inside(self.ticks, side, stock.national))
        # On arrival, an order with a minimum quantity may still make it up from shown volume.
        keeps_off = terms.dark_only or _interaction_size(order) or (entry.ladder and self.minimum(order))
        if terms.dark is Dark.LIMIT and keeps_off and shown is not None:
            return capped(side, price, tick_short_of(self.ticks, side, shown))
        return price

    def tiers(self, stock: Stock, side: Side, incoming: Order | None = None) -> Iterator[DarkTier]:
        """A broker's own orders come first, even if either order is anonymous."""
        if not stock.accepts_dark:
            return
        book, cap = stock.book, stock.national.facing(side)
        by_price: defaultdict[Decimal, list[Entry]] = defaultdict(list)
        for entry in (*book.dark_limits[side].entries(), *book.pegs[side].entries()):
            if (price := self.working_price(stock, entry)) is not None:
                by_price[capped(side, price, cap)].append(entry)
        firm = incoming.origin.firm if incoming else None
        for price in sorted(by_price, reverse=side is Side.BUY):
            queue = sorted(by_price[price], key=lambda each: (each.order.origin.firm != firm, each.sequence))
            yield DarkTier(price, queue)

    def minimum(self, order: Order) -> int:
        return _unless_lapsed(order, order.terms.minimum)

    def allows(self, stock: Stock, incoming: Entry, resting: Entry, quantity: int, price: Decimal) -> bool:
        """An order that a repricing has made active is still the provider to any that came after it."""
        one, other = incoming.order, resting.order
        if not (_accepts(one, other) and _accepts(other, one)):
            return False
        if incoming.ladder and incoming.sequence < resting.sequence:
            provider, taker = one, other
            if quantity < self.minimum(one) or not _may_serve(stock, provider, taker, price):
                return False
        return quantity >= self.minimum(other) and _may_serve(stock, other, one, price)


def _unless_lapsed(order: Order, least: int | None) -> int:
    return least if least and least <= order.remaining else 0


def _interaction_size(order: Order) -> int:
    return _unless_lapsed(order, order.terms.interaction_size)


def _accepts(order: Order, contra: Order) -> bool:
    if order.terms.dark_only and not (contra.terms.dark or contra.terms.dark_only):
        return False
    return contra.remaining >= _interaction_size(order)  # assumption tsx.interaction_size


def _may_serve(stock: Stock, provider: Order, taker: Order, price: Decimal) -> bool:
    """At a price that another market shows, dark volume is only for a large order."""
    if not provider.terms.dark or price != stock.away.facing(taker.terms.side):
        return True
    quantity = taker.terms.quantity
    value = quantity * price
    return value > _VERY_LARGE_VALUE or (quantity > _LARGE_LOTS * stock.book.lot and value > _LARGE_VALUE)
