"""Market on close, as TSXV notice 2014-033 left it in January 2015."""

from datetime import timedelta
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

# TSX's public pages on the price movement extension.
_AVERAGE_OVER = timedelta(minutes=20)
_LEAST_TICKS = 5


def imbalance_of(stock: Stock) -> tuple[events.Imbalance, set[Order]]:
    """The imbalance, and the orders that count in it."""
    reference = stock.quote.midpoint or stock.last_sale  # assumption tsx.imbalance_without_quote
    counted = {
        order
        for order in stock.on_close
        if order.price is None or reaches(order.terms.side, order.price, reference)
    }
    net = sum(order.terms.side.sign * order.remaining for order in counted)
    side = Side.BUY if net > 0 else Side.SELL if net else None
    return events.Imbalance(stock.instrument, side, abs(net), reference), counted


class Closing:
    def __init__(self, trading: Trading) -> None:
        self.trading = trading
        self.venue = trading.venue
        self.data = trading.data

    def check_entry(self, stock: Stock, terms: Terms) -> None:
        """Before the imbalance, an on-close order may have any price and size."""
        imbalance, assumptions = stock.imbalance, self.venue.setup.assumptions
        if not stock.listing.moc:
            raise Refusal(Cause.NOT_ENABLED, "This symbol has no market-on-close facility")
        if imbalance is None:
            return
        if terms.price is None:
            raise Refusal(Cause.PHASE, "Only limit-on-close orders are taken after the imbalance")
        if stock.closing_price is not None:  # the extension wants orders that bring the price back
            if terms.side is not (Side.SELL if stock.closing_price > stock.last_sale else Side.BUY):
                raise Refusal(Cause.PHASE, "The extension takes only orders that offset the price movement")
        elif imbalance.side is None:
            if assumptions.text("tsx.late_loc_without_imbalance") == "refuse":
                raise Refusal(Cause.PHASE, "There is no imbalance to offset")
        elif terms.side is imbalance.side:
            raise Refusal(Cause.PHASE, "After the imbalance, an order must be on the opposite side")
        elif terms.quantity > imbalance.quantity:
            raise Refusal(Cause.QUANTITY, "The order is larger than the imbalance")
        if abs(terms.price - stock.last_sale) * 100 > stock.last_sale * assumptions.decimal(
            "tsx.late_loc_band"
        ):
            raise Refusal(Cause.PRICE_RANGE, "The price is too far from the last sale")

    def book(self, stock: Stock, order: Order) -> None:
        stock.on_close[order] = next(stock.book.sequence)
        if stock.stage is Stage.EXTENSION:
            stock.committed.add(order)

    def publish_imbalance(self, stock: Stock) -> None:
        if stock.listing.moc:
            stock.imbalance, stock.committed = imbalance_of(stock)
            self.venue.emit(stock.imbalance)

    def close(self, stock: Stock) -> None:
        call = Call(stock, TradeKind.CLOSING)
        price = call.price(self.data) if stock.listing.moc and not stock.halted else None
        low, high = self._band(stock, stock.listing.extension)
        if price is None or low <= price <= high:
            self._finish(stock, call, price)
        else:
            stock.stage, stock.closing_price = Stage.EXTENSION, price
            self.venue.emit(stock.status())

    def end_extension(self, stock: Stock) -> None:
        if stock.stage is Stage.EXTENSION:
            call = Call(stock, TradeKind.CLOSING)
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
        """The closing prices that are near enough to the last sale or to the recent average price."""
        last, data = stock.last_sale, self.data
        marks = (last, self._average_price(stock) or last)
        ticks = _LEAST_TICKS * at_price(data.ticks, last)
        low = min(min(marks) * (1 - percent / 100), last - ticks)
        high = max(max(marks) * (1 + percent / 100), last + ticks)
        return round_up(data.ticks, max(low, min(data.ticks.values()))), round_down(data.ticks, high)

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
