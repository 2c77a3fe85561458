"""The closing call since 2021, with its pegged limit-on-close orders, odd lots and managed self-trades."""

from collections.abc import Callable, Iterator
from copy import copy
from decimal import Decimal

from mxcert.mock_exchange.orders import Order, Origin, Terms, TradeKind
from mxcert.mock_exchange.prices import round_down, round_up
from mxcert.mock_exchange.tsx.call import Call, Interest, Rank
from mxcert.mock_exchange.tsx.closing import counts
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.stock import Stock, capped
from mxcert.mock_exchange.tsx.trading import Trading
from mxcert.protocols.vocabulary import AccountType, SelfTrade, Side


def pegged_limit(stock: Stock, order: Order, data: TsxData) -> Decimal | None:
    """An on-close order's limit. One from the freeze goes no further than the reference price."""
    side, limit = order.terms.side, order.terms.price
    if limit is None or stock.peg_price is None or order not in stock.pegged:
        return limit
    to_tick = round_up if side is Side.BUY else round_down  # assumption tsx.pegged_loc_price
    return capped(side, limit, to_tick(data.ticks, stock.peg_price))


class PeggedCall(Call):
    def __init__(self, stock: Stock, data: TsxData) -> None:
        self.data = data
        super().__init__(stock, TradeKind.CLOSING)

    def indicative_prices(self) -> tuple[Decimal | None, Decimal | None]:
        """The near price, from on-close orders and the visible book, and the far one, from the first alone."""
        near = self._price_among(lambda each: each.rank is Rank.SHOWN)
        return near, self._price_among(lambda each: each.order in self.stock.on_close)

    def trade_at(self, price: Decimal, trading: Trading) -> None:
        """Board lots first. The market maker then fills the odd lots (assumption tsx.closing_odd_lots)."""
        super().trade_at(price, trading)
        stock, maker = self.stock, self.data.market_maker
        for order in stock.on_close:
            side, quantity = order.terms.side, order.remaining
            if 0 < quantity < stock.book.lot and counts(side, pegged_limit(stock, order, self.data), price):
                terms = Terms(
                    order.terms.instrument, side.opposite, quantity, price, account_type=AccountType.PRO
                )
                contra = trading.venue.open_order(Origin("market-maker", maker[:4], maker), terms, price)
                trading.trade(stock, order, contra, quantity, price, self.kind)

    def _price_among(self, counted: Callable[[Interest], bool]) -> Decimal | None:
        part = copy(self)
        part.sides = {side: [*filter(counted, interests)] for side, interests in self.sides.items()}
        return part.price(self.data)

    def _interests(self, side: Side) -> Iterator[Interest]:
        for interest in super()._interests(side):
            if interest.rank is Rank.DARK:  # moved back to its own side's best quote
                interest.limit = capped(side, interest.limit, self.stock.book.lit[side].best)
            if interest.volume:
                yield interest

    def _on_close(self, order: Order, sequence: int) -> Interest:
        interest = super()._on_close(order, sequence)
        interest.limit = pegged_limit(self.stock, order, self.data) or interest.limit
        interest.volume -= interest.volume % self.stock.book.lot
        return interest

    def _private(self, buy: Order, sell: Order) -> bool:
        managed = buy.terms.self_trade is sell.terms.self_trade is SelfTrade.MANAGE
        same_key = buy.terms.self_trade_key == sell.terms.self_trade_key
        return managed and same_key and buy.origin.firm == sell.origin.firm
