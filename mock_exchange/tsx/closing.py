"""What TSX's closes share: the on-close book, the imbalance's sum, the call and its extension."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable
from datetime import time, timedelta
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.auction import Band
from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.orders import Order, Terms, TradeKind
from mxcert.mock_exchange.prices import at_price, round_down, round_up
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.tsx.call import Call
from mxcert.mock_exchange.tsx.stock import Stage, Stock
from mxcert.mock_exchange.tsx.trading import Trading
from mxcert.protocols.vocabulary import Cause, Reason, Side

Action = Callable[[Collection[Stock]], None]
Timetable = list[tuple[time, Action]]

# TSX's public pages on the price movement extension.
_AVERAGE_OVER = timedelta(minutes=20)
_LEAST_TICKS = 5


def each_stock(action: Callable[[Stock], None]) -> Action:
    def for_all(stocks: Collection[Stock]) -> None:
        for stock in stocks:
            action(stock)

    return for_all


def reference_price(stock: Stock) -> Decimal:
    return stock.quote.midpoint or stock.last_sale  # assumption tsx.imbalance_without_quote


def counts(side: Side, limit: Decimal | None, reference: Decimal) -> bool:
    """Whether an on-close order is part of the imbalance."""
    return limit is None or reaches(side, limit, reference)


def surplus(orders: Iterable[Order]) -> tuple[Side | None, int]:
    net = sum(order.terms.side.sign * order.remaining for order in orders)
    return Side.BUY if net > 0 else Side.SELL if net else None, abs(net)


def against_the_movement(stock: Stock) -> Side:
    """In an extension, the side that would bring the price back."""
    return Side.SELL if stock.closing_price and stock.closing_price > stock.last_sale else Side.BUY


class Closing(ABC):
    """Until the first imbalance, an on-close order may have any price and size, and be changed or cancelled."""

    def __init__(self, trading: Trading) -> None:
        self.trading = trading
        self.venue = trading.venue
        self.data = trading.data

    @abstractmethod
    def timetable(self) -> Timetable:
        """For one day, and for one move of the clock. What falls at the same time is done in this order."""

    @abstractmethod
    def calculate(self, stock: Stock) -> events.Imbalance:
        """Work out the imbalance, and keep it with the stock."""

    @abstractmethod
    def check_late_entry(self, stock: Stock, terms: Terms, imbalance: events.Imbalance) -> None: ...

    @abstractmethod
    def check_late_change(self, stock: Stock, order: Order, terms: Terms) -> None: ...

    @abstractmethod
    def check_cancel(self, stock: Stock, order: Order) -> None:
        """Of any order, at any time."""

    @abstractmethod
    def limits(self, last: Decimal, average: Decimal, percent: Decimal, least: Decimal) -> Band:
        """How far the closing price may be from the last sale and the recent average price."""

    @property
    def trades_at_last_sale(self) -> bool:
        """Whether the session that follows the close has begun."""
        start = self.data.schedule.last_sale_trading
        return start is not None and self.venue.now.time() >= start

    def check_entry(self, stock: Stock, terms: Terms) -> None:
        if not stock.listing.moc:
            raise Refusal(Cause.NOT_ENABLED, "This symbol has no market-on-close facility")
        if stock.imbalance:
            self.check_late_entry(stock, terms, stock.imbalance)

    def book(self, stock: Stock, order: Order) -> None:
        stock.on_close[order] = next(stock.book.sequence)

    def call(self, stock: Stock) -> Call:
        return Call(stock, TradeKind.CLOSING)

    def close(self, stock: Stock) -> None:
        call = self.call(stock)
        price = call.price(self.data) if stock.listing.moc and not stock.halted else None
        low, high = self._band(stock, stock.listing.extension)
        if price is None or low <= price <= high:
            self._finish(stock, call, price)
        else:
            self.extend(stock, price)

    def extend(self, stock: Stock, price: Decimal) -> None:
        stock.stage, stock.closing_price = Stage.EXTENSION, price
        self.venue.emit(stock.status())

    def end_extension(self, stock: Stock) -> None:
        if stock.stage is Stage.EXTENSION:
            call = self.call(stock)
            band = self._band(stock, stock.listing.acceptance)
            self._finish(stock, call, None if stock.halted else call.price(self.data, band))

    def _finish(self, stock: Stock, call: Call, price: Decimal | None) -> None:
        stock.stage = Stage.AFTER_CLOSE
        if price is not None:
            call.trade_at(price, self.trading)
        for order in [order for order in stock.on_close if order.remaining]:
            self.venue.remove(order, Reason.EXPIRED)
        stock.on_close.clear()
        stock.closing_price = stock.last_sale = price or stock.last_sale
        self.venue.emit(stock.status())

    def _band(self, stock: Stock, percent: Decimal) -> Band:
        last, ticks = stock.last_sale, self.data.ticks
        least = _LEAST_TICKS * at_price(ticks, last)
        low, high = self.limits(last, self._average_price(stock) or last, percent, least)
        return round_up(ticks, max(low, min(ticks.values()))), round_down(ticks, high)

    def _average_price(self, stock: Stock) -> Decimal | None:
        since = self.venue.now.combine(self.venue.now, self.data.schedule.close) - _AVERAGE_OVER
        recent = [
            trade
            for trade in self.venue.trades
            if trade.time >= since and trade.instrument == stock.instrument.symbol
            if trade.quantity >= stock.book.lot and not (trade.private or trade.busted)
        ]
        volume = sum(trade.quantity for trade in recent)
        return Decimal(sum(trade.price * trade.quantity for trade in recent)) / volume if volume else None
