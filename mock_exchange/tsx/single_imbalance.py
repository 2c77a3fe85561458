"""Market on close with one imbalance a day, as TSXV notice 2014-033 left it in January 2015."""

from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.auction import Band
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.tsx.closing import (
    Closing,
    Timetable,
    against_the_movement,
    counts,
    each_stock,
    reference_price,
    surplus,
)
from mxcert.mock_exchange.tsx.stock import Stage, Stock
from mxcert.protocols.vocabulary import Cause


class SingleImbalance(Closing):
    def timetable(self) -> Timetable:
        schedule = self.data.schedule
        return [
            (schedule.imbalance, each_stock(self._publish)),
            (schedule.close, each_stock(self.close)),
            (schedule.extension_end, each_stock(self.end_extension)),
        ]

    def calculate(self, stock: Stock) -> events.Imbalance:
        reference = reference_price(stock)
        stock.committed = {each for each in stock.on_close if counts(each.terms.side, each.price, reference)}
        stock.imbalance = events.Imbalance(stock.instrument, *surplus(stock.committed), reference)
        return stock.imbalance

    def check_late_entry(self, stock: Stock, terms: Terms, imbalance: events.Imbalance) -> None:
        assumptions = self.venue.setup.assumptions
        if terms.price is None:
            raise Refusal(Cause.PHASE, "Only limit-on-close orders are taken after the imbalance")
        if stock.stage is Stage.EXTENSION:
            if terms.side is not against_the_movement(stock):
                raise Refusal(Cause.PHASE, "The extension takes only orders that offset the price movement")
        elif imbalance.side is None:
            if assumptions.text("tsx.late_loc_without_imbalance") == "refuse":
                raise Refusal(Cause.PHASE, "There is no imbalance to offset")
        elif terms.side is imbalance.side:
            raise Refusal(Cause.PHASE, "After the imbalance, an order must be on the opposite side")
        elif terms.quantity > imbalance.quantity:
            raise Refusal(Cause.QUANTITY, "The order is larger than the imbalance")
        percent = assumptions.decimal("tsx.late_loc_band")
        if abs(terms.price - stock.last_sale) * 100 > stock.last_sale * percent:
            raise Refusal(Cause.PRICE_RANGE, "The price is too far from the last sale")

    def check_late_change(self, stock: Stock, order: Order, terms: Terms) -> None:
        # assumption tsx.counted_orders_stay
        raise Refusal(Cause.PHASE, "An on-close order cannot be changed after the imbalance")

    def check_cancel(self, stock: Stock, order: Order) -> None:
        if order in stock.committed:  # assumption tsx.counted_orders_stay
            raise Refusal(Cause.PHASE, "The order is committed to the close")

    def book(self, stock: Stock, order: Order) -> None:
        super().book(stock, order)
        if stock.stage is Stage.EXTENSION:
            stock.committed.add(order)

    def limits(self, last: Decimal, average: Decimal, percent: Decimal, least: Decimal) -> Band:
        """Near enough to either."""
        low = min(min(last, average) * (1 - percent / 100), last - least)
        return low, max(max(last, average) * (1 + percent / 100), last + least)

    def _publish(self, stock: Stock) -> None:
        if stock.listing.moc:
            self.venue.emit(self.calculate(stock))
