"""Market on close since 18 October 2021: an imbalance period, a freeze, and a message every ten seconds.

The sources are TMX's Equities Notice 2021-019, and section 2.6 of its Order Types and Functionality Guide.
"""

from collections.abc import Collection
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import cache, partial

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
from mxcert.mock_exchange.tsx.pegged_call import PeggedCall, pegged_limit
from mxcert.mock_exchange.tsx.stock import Stage, Stock
from mxcert.mock_exchange.tsx.trading import Trading
from mxcert.protocols.vocabulary import Cause, MarketState, Side

_HUNDREDTH = Decimal("0.01")
_WIDEST_VARIATION = Decimal("999999.99")  # the most that the feed's field can carry


@cache
def _times(first: time, until: time, seconds: int) -> list[time]:
    start, end = (datetime.combine(date.min, each) for each in (first, until))
    offsets = range(0, (end - start).seconds, seconds)
    return [(start + timedelta(seconds=offset)).time() for offset in offsets]


class RunningImbalance(Closing):
    def __init__(self, trading: Trading) -> None:
        super().__init__(trading)
        self.freeze_delay = 0  # in seconds: assumption tsx.freeze_start
        self.reports_repricing = self.venue.setup.assumptions.flag("tsx.pegged_loc_reported")
        self.announced: MarketState | None = None

    @property
    def freeze(self) -> time:
        schedule = self.data.schedule
        assert schedule.freeze is not None
        seconds = _times(schedule.freeze, schedule.close, 1)
        return seconds[min(max(self.freeze_delay, 0), len(seconds) - 1)]

    def timetable(self) -> Timetable:
        schedule, announce = self.data.schedule, self._announce
        # No order arrives while the clock moves, so one calculation serves all the messages on the way.
        calculated = cache(self.calculate)

        def publish(stock: Stock) -> None:
            if stock.listing.moc:
                self.venue.emit(calculated(stock))

        ticks = _times(schedule.imbalance, schedule.close, self.data.imbalance_seconds)
        states = {
            MarketState.PRE_OPEN: schedule.pre_open,
            MarketState.OPEN: schedule.open,
            MarketState.IMBALANCE: schedule.imbalance,
            MarketState.FREEZE: self.freeze,
            MarketState.CALCULATING: schedule.close,
            MarketState.LAST_SALE_TRADING: schedule.last_sale_trading,
            MarketState.CLOSED: schedule.expiry,
        }
        return [
            *((at, partial(announce, state)) for state, at in states.items() if at is not None),
            *dict.fromkeys(ticks, each_stock(publish)).items(),
            (schedule.close, each_stock(self.close)),
            (schedule.close, self._announce_outcome),
            (schedule.extension_end, each_stock(self.end_extension)),
            (schedule.extension_end, partial(announce, MarketState.CANCELS_ONLY)),
        ]

    def calculate(self, stock: Stock) -> events.Imbalance:
        stock.peg_price = reference = reference_price(stock)
        for order in stock.on_close:
            self._report_peg(stock, order)
        counted, call = self._counted(stock, reference), self.call(stock)
        totals = (sum(each.remaining for each in counted if each.terms.side is side) for side in Side)
        near, far = call.indicative_prices()
        variation = None
        if near is not None:
            percent = min(abs(near - reference) * 100 / reference, _WIDEST_VARIATION)
            variation = percent.quantize(_HUNDREDTH, ROUND_HALF_UP)
        side, quantity = surplus(each for each in counted if each.terms.price is None)
        indication = events.Indication(min(totals), side, quantity, near, far, variation)
        stock.imbalance = events.Imbalance(stock.instrument, *surplus(counted), reference, indication)
        return stock.imbalance

    def check_late_entry(self, stock: Stock, terms: Terms, imbalance: events.Imbalance) -> None:
        if terms.price is None and self._frozen:
            raise Refusal(Cause.PHASE, "Only limit-on-close orders are taken once the freeze has begun")
        if stock.stage is Stage.EXTENSION:  # assumption tsx.late_close_requests
            wanted = imbalance.side.opposite if imbalance.side else against_the_movement(stock)
            if terms.side is not wanted:
                raise Refusal(Cause.PHASE, "The extension takes only orders that offset the imbalance")

    def check_late_change(self, stock: Stock, order: Order, terms: Terms) -> None:
        old = order.terms
        if self._frozen:  # assumption tsx.late_close_requests
            raise Refusal(Cause.PHASE, "An on-close order cannot be changed once the freeze has begun")
        if old.price is None:
            raise Refusal(Cause.PHASE, "A market-on-close order cannot be changed after the imbalance")
        bolder = terms.price is not None and (terms.price - old.price) * old.side.sign > 0
        if not bolder or terms.quantity != old.quantity:
            raise Refusal(Cause.PHASE, "After the imbalance, only a more aggressive price is taken")

    def check_cancel(self, stock: Stock, order: Order) -> None:
        if order in stock.on_close and stock.imbalance:
            raise Refusal(Cause.PHASE, "An on-close order cannot be cancelled after the imbalance")
        if stock.stage is Stage.EXTENSION:  # assumption tsx.late_close_requests
            raise Refusal(Cause.PHASE, "No order can be cancelled during the extension")

    def book(self, stock: Stock, order: Order) -> None:
        super().book(stock, order)
        if self._frozen and stock.stage is Stage.OPEN:
            stock.pegged.add(order)
            self._report_peg(stock, order)

    def call(self, stock: Stock) -> PeggedCall:
        return PeggedCall(stock, self.data)

    def extend(self, stock: Stock, price: Decimal) -> None:
        super().extend(stock, price)
        side, quantity = surplus(self._counted(stock, stock.last_sale))
        stock.imbalance = events.Imbalance(stock.instrument, side, quantity, stock.last_sale)
        self.venue.emit(stock.imbalance)

    def limits(self, last: Decimal, average: Decimal, percent: Decimal, least: Decimal) -> Band:
        """Near enough to both."""
        reach = {mark: max(mark * percent / 100, least) for mark in (last, average)}
        return max(mark - reach[mark] for mark in reach), min(mark + reach[mark] for mark in reach)

    @property
    def _frozen(self) -> bool:
        return self.venue.now.time() >= self.freeze

    def _counted(self, stock: Stock, reference: Decimal) -> list[Order]:
        return [
            order
            for order in stock.on_close
            if counts(order.terms.side, pegged_limit(stock, order, self.data), reference)
        ]

    def _report_peg(self, stock: Stock, order: Order) -> None:
        if self.reports_repricing and order.price != (price := pegged_limit(stock, order, self.data)):
            order.price = price
            self.venue.emit(events.Restated(order, "repriced"))

    def _announce(self, state: MarketState, stocks: Collection[Stock]) -> None:
        self.announced = state
        self.venue.emit(events.MarketStateChanged(state))

    def _announce_outcome(self, stocks: Collection[Stock]) -> None:
        extended = any(stock.stage is Stage.EXTENSION for stock in stocks)
        self._announce(MarketState.EXTENSION if extended else MarketState.CLOSING, stocks)
