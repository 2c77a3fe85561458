"""The opening and closing calls: one price, and who trades with whom at it."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum
from itertools import groupby

from mxcert.mock_exchange.auction import Band, best_prices, nearest
from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.orders import Order, TradeKind
from mxcert.mock_exchange.prices import round_up
from mxcert.mock_exchange.tsx.book import broker_of
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.stock import Stock, capped
from mxcert.mock_exchange.tsx.trading import Trading
from mxcert.protocols.vocabulary import Side


class Rank(IntEnum):
    SHOWN = 0  # on-close orders too
    RESERVE = 1
    DARK = 2


@dataclass(slots=True, eq=False)
class Interest:
    order: Order
    limit: Decimal  # infinite for a market-on-close order
    rank: Rank
    sequence: int
    volume: int


class Call:
    def __init__(self, stock: Stock, kind: TradeKind) -> None:
        self.stock = stock
        self.kind = kind
        self.sides = {side: list(self._interests(side)) for side in Side}

    def price(self, data: TsxData, band: Band | None = None) -> Decimal | None:
        """Assumption tsx.call_price. None if nothing can trade within the band."""
        last = round_up(data.ticks, self.stock.last_sale)
        buys, sells = ([(each.limit, each.volume) for each in self.sides[side]] for side in Side)
        band = band or (min(data.ticks.values()), Decimal("Infinity"))
        return nearest(best_prices(buys, sells, data.ticks, last, band), last)

    def trade_at(self, price: Decimal, trading: Trading) -> None:
        stock = self.stock
        for buy, sell in self._pairs(price):
            quantity = min(buy.volume, sell.volume)
            for interest in (buy, sell):
                interest.volume -= quantity
                entry = stock.book.entries.get(interest.order.id)
                if entry and interest.rank is Rank.SHOWN:
                    entry.shown -= quantity
            private = self._private(buy.order, sell.order)
            trading.trade(stock, buy.order, sell.order, quantity, price, self.kind, private)
        for entry in list(stock.book.entries.values()):
            trading.settle(stock, entry)

    def _interests(self, side: Side) -> Iterator[Interest]:
        stock, book = self.stock, self.stock.book
        for entry in book.lit[side].entries():
            yield Interest(entry.order, entry.limit, Rank.SHOWN, entry.sequence, entry.shown)
            if reserve := book.board_lots(entry.order) - entry.shown:
                yield Interest(entry.order, entry.limit, Rank.RESERVE, entry.sequence, reserve)
        if self.kind is not TradeKind.CLOSING:
            return
        for order, sequence in stock.on_close.items():
            if order.terms.side is side:
                yield self._on_close(order, sequence)
        # Dark limit orders join the close. Pegged orders do not, nor can a call honour a condition.
        for entry in book.dark_limits[side].entries() if stock.accepts_dark else ():
            terms = entry.order.terms
            if not (terms.minimum or terms.interaction_size or terms.dark_only):
                limit = capped(side, entry.limit, stock.away.facing(side))
                yield Interest(entry.order, limit, Rank.DARK, entry.sequence, entry.order.remaining)

    def _on_close(self, order: Order, sequence: int) -> Interest:
        limit = Decimal("Infinity") * order.terms.side.sign if order.price is None else order.price
        return Interest(order, limit, Rank.SHOWN, sequence, order.remaining)

    def _private(self, buy: Order, sell: Order) -> bool:
        """Whether their trade is kept off the public feed."""
        return False

    def _pairs(self, price: Decimal) -> Iterator[tuple[Interest, Interest]]:
        """Market with market, market with limit, then limit with limit. The caller uses up each pair."""
        buy_groups, sell_groups = (self._groups(side, price) for side in Side)
        buys, sells = next(buy_groups, None), next(sell_groups, None)
        while buys and sells:
            own_sells = _by_broker(sells)
            for broker, own_buys in _by_broker(buys).items():
                yield from _by_time(own_buys, own_sells[broker])
            yield from _by_time(buys, sells)
            buys = [each for each in buys if each.volume] or next(buy_groups, None)
            sells = [each for each in sells if each.volume] or next(sell_groups, None)

    def _groups(self, side: Side, price: Decimal) -> Iterator[list[Interest]]:
        def priority(interest: Interest) -> tuple[Decimal, Rank]:
            return -side.sign * interest.limit, interest.rank

        able = [each for each in self.sides[side] if reaches(side, each.limit, price)]
        able.sort(key=lambda each: (priority(each), each.sequence))
        return (list(group) for _, group in groupby(able, priority))


def _by_broker(interests: list[Interest]) -> dict[str, list[Interest]]:
    brokers = defaultdict(list)
    for each in interests:
        if (broker := broker_of(each.order)) and each.rank is not Rank.RESERVE:
            brokers[broker].append(each)
    return brokers


def _by_time(buys: Iterable[Interest], sells: Iterable[Interest]) -> Iterator[tuple[Interest, Interest]]:
    waiting = deque(sells)
    for buy in buys:
        while buy.volume and waiting:
            if waiting[0].volume:
                yield buy, waiting[0]
            else:
                waiting.popleft()
