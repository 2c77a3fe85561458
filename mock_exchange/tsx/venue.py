"""TSX and TSX Venture, which share one set of rules."""

from collections.abc import Callable
from dataclasses import fields
from datetime import datetime, timedelta
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.order_rules import accept_cross, cross_price
from mxcert.mock_exchange.orders import Order, Terms, TradeKind
from mxcert.mock_exchange.requests import Cancel, Cross, Enter, Modify, Refusal, Request
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.tsx import last_sale, rules
from mxcert.mock_exchange.tsx.book import Book
from mxcert.mock_exchange.tsx.call import Call
from mxcert.mock_exchange.tsx.closing import Closing, Timetable, each_stock
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.running_imbalance import RunningImbalance
from mxcert.mock_exchange.tsx.single_imbalance import SingleImbalance
from mxcert.mock_exchange.tsx.stock import Quote, Stage, Stock
from mxcert.mock_exchange.tsx.trading import Trading
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.vocabulary import Cause, Duration, Reason, Side

_SATURDAY = 5
_CLOSINGS: dict[str, Callable[[Trading], Closing]] = {
    "single_imbalance": SingleImbalance,
    "running_imbalance": RunningImbalance,
}


def _stated(event: events.Event) -> list[object]:
    return [getattr(event, each.name) for each in fields(event)]


class TsxVenue(Venue):
    def __init__(self, setup: Setup, now: datetime, seed: int) -> None:
        self.data = data = setup.reference_data("tsx", TsxData)
        super().__init__(setup, data.instruments, now, seed)
        self.trading = Trading(self, data)
        self.closing = _CLOSINGS[data.closing](self.trading)
        self.handlers |= {Enter: self._enter, Modify: self._modify, Cancel: self._cancel, Cross: self._cross}
        self._longest_key = setup.assumptions.integer("tsx.self_trade_key_length")
        self.stocks = self._untraded_stocks()

    def start_over(self, now: datetime) -> None:
        before = self.snapshot()
        super().start_over(now)
        self.closing = _CLOSINGS[self.data.closing](self.trading)
        self.stocks, self.trading.additions = self._untraded_stocks(), self.data.additions
        for old, new in zip(before, self.snapshot(), strict=True):
            if _stated(old) != _stated(new):
                self.emit(new)

    def best(self, symbol: str, side: Side) -> Decimal | None:
        return self.stocks[symbol].book.lit[side].best

    def depth(self, symbol: str, side: Side) -> dict[Decimal, int]:
        """Shown volume by price, the best first."""
        return self.stocks[symbol].book.lit[side].depth()

    def last_price(self, symbol: str) -> Decimal:
        """The last sale as the public sees it, or the previous close."""
        return self.stocks[symbol].last_sale

    def working_price(self, order: Order) -> Decimal | None:
        """Where a resting order stands now. None for a pegged order that has to wait."""
        stock = self.stocks[order.terms.instrument]
        entry = stock.book.entries.get(order.id)
        return self.trading.allocation.dark.working_price(stock, entry) if entry else None

    def snapshot(self) -> list[events.Event]:
        return [stock.status() for stock in self.stocks.values()]

    def quote_away(self, symbol: str, bid: Decimal | None, offer: Decimal | None) -> None:
        """Move the other markets' best bid and offer. With our own, they make the national quote."""
        stock = self.stocks[symbol]
        stock.away = Quote(bid, offer)
        self.trading.react(stock)

    def accept_dark(self, symbol: str, accepted: bool) -> None:
        """While dark trading is off, resting dark orders are frozen and keep their priority."""
        stock = self.stocks[symbol]
        stock.accepts_dark = accepted
        self.emit(stock.status())
        self.trading.react(stock)

    def halt(self, symbol: str, halted: bool = True) -> None:
        stock = self.stocks[symbol]
        stock.halted = halted
        self.emit(stock.status())
        self._uncross(stock)

    def advance(self, to: datetime) -> None:
        start = self.now
        for offset in range((to.date() - start.date()).days + 1):
            day = start.date() + timedelta(offset)
            for at, action in self._timetable() if day.weekday() < _SATURDAY else ():
                if start < (moment := datetime.combine(day, at)) <= to:
                    self.now = moment
                    action(self.stocks.values())
        self.now = to

    def remove(self, order: Order, reason: Reason, request: Request | None = None) -> None:
        super().remove(order, reason, request)
        self.trading.react(self.stocks[order.terms.instrument])

    def unbook(self, order: Order) -> None:
        stock = self.stocks[order.terms.instrument]
        stock.book.discard(order)
        stock.on_close.pop(order, None)

    def _enter(self, request: Enter) -> None:
        terms = request.terms
        stock = self._checked(terms)
        order = self.open_order(request.origin, terms, terms.price)
        self.emit(events.Accepted(order, request))
        self._place(stock, order)

    def _modify(self, request: Modify) -> None:
        order, terms = self.own_live_order(request), request.terms
        rules.check_change(order, terms)
        stock = self.stocks[terms.instrument]
        if order in stock.on_close and stock.imbalance:
            self.closing.check_late_change(stock, order, terms)
        self._checked(terms)
        entry = stock.book.entries.get(order.id)
        stays = rules.keeps_priority(order, entry, terms)
        if not stays:
            self.unbook(order)
        if not stays or terms.price != order.terms.price:
            order.price = terms.price
        order.terms, order.remaining = terms, terms.quantity - order.filled
        self.emit(events.Modified(order, request))
        if not stays:
            self._place(stock, order)
        elif entry:
            entry.shown = min(entry.shown, terms.shown or entry.shown)
            self.trading.settle(stock, entry)
            self.trading.react(stock)

    def _cancel(self, request: Cancel) -> None:
        order = self.own_live_order(request)
        stock = self.stocks[order.terms.instrument]
        if stock.stage is Stage.CLOSED:
            raise Refusal(Cause.PHASE, "The market is closed")
        self.closing.check_cancel(stock, order)
        self.remove(order, Reason.REQUESTED, request)

    def _cross(self, request: Cross) -> None:
        """Self-trade instructions have no effect on a cross (notice 2014-033)."""
        stock = self._checked(request.buy)
        self._checked(request.sell)
        price = cross_price(request)
        if not stock.trading:
            raise Refusal(Cause.PHASE, "A cross needs an open market")
        bid, offer = stock.national
        if not (bid or price) <= price <= (offer or price):
            raise Refusal(Cause.CROSS, "A cross must be at or within the national best bid and offer")
        self.trading.trade(stock, *accept_cross(self, request), request.buy.quantity, price, TradeKind.CROSS)

    def _checked(self, terms: Terms) -> Stock:
        stock = self.stocks[self.instrument(terms.instrument).symbol]
        rules.check_price(terms, self.data)
        rules.check_size(terms, stock.book.lot)
        rules.check_duration(terms, self.now.date(), self.data)
        rules.check_dark(terms, stock, self.data, self.trading.additions)
        rules.check_self_trade(terms, self._longest_key)
        rules.check_markers(terms)
        on_close = terms.type in rules.ON_CLOSE
        if stock.halted:
            raise Refusal(Cause.PHASE, "The symbol is halted")
        if stock.stage is Stage.PRE_OPEN:
            if terms.duration in rules.IMMEDIATE:
                raise Refusal(Cause.PHASE, "Nothing can trade before the opening")
        elif stock.stage is Stage.AFTER_CLOSE and self.closing.trades_at_last_sale:
            last_sale.check(stock, terms, self.data)
        elif stock.stage is not Stage.OPEN and not (on_close and stock.stage is Stage.EXTENSION):
            raise Refusal(Cause.PHASE, "The market is closed")
        if on_close:
            self.closing.check_entry(stock, terms)
        return stock

    def _place(self, stock: Stock, order: Order) -> None:
        if order.terms.type in rules.ON_CLOSE:
            self.closing.book(stock, order)
        elif stock.stage is Stage.AFTER_CLOSE:
            last_sale.arrive(stock, order, self.trading)
        else:
            self.trading.arrive(stock, order)
            self.trading.react(stock)

    def _untraded_stocks(self) -> dict[str, Stock]:
        stocks, stage = {}, self._stage_at_start()
        for symbol, instrument in self.instruments.items():
            listing = self.data.symbols[symbol]
            stock = Stock(instrument, listing, Book(instrument.lot), stage, listing.close, listing.dark)
            if stage is Stage.OPEN and listing.moc and self.now.time() >= self.data.schedule.imbalance:
                self.closing.calculate(stock)
            stocks[symbol] = stock
        return stocks

    def _timetable(self) -> Timetable:
        schedule = self.data.schedule
        day = [
            (schedule.pre_open, each_stock(self._pre_open)),
            (schedule.open, each_stock(self._open)),
            (schedule.expiry, each_stock(self._end_day)),
        ]
        return sorted([*day, *self.closing.timetable()], key=lambda entry: entry[0])

    def _stage_at_start(self) -> Stage:
        schedule, at = self.data.schedule, self.now.time()
        if self.now.weekday() >= _SATURDAY or not schedule.pre_open <= at < schedule.expiry:
            return Stage.CLOSED
        return (
            Stage.PRE_OPEN if at < schedule.open else Stage.OPEN if at < schedule.close else Stage.AFTER_CLOSE
        )

    def _pre_open(self, stock: Stock) -> None:
        stock.stage, stock.imbalance, stock.closing_price = Stage.PRE_OPEN, None, None
        stock.committed, stock.pegged, stock.peg_price = set(), set(), None
        self._expire(stock, before_trading=True)

    def _open(self, stock: Stock) -> None:
        stock.stage = Stage.OPEN
        self._uncross(stock)

    def _uncross(self, stock: Stock) -> None:
        if stock.trading:
            call = Call(stock, TradeKind.OPENING)
            if price := call.price(self.data):
                call.trade_at(price, self.trading)
            self.trading.react(stock)

    def _end_day(self, stock: Stock) -> None:
        stock.stage = Stage.CLOSED
        self._expire(stock, before_trading=False)

    def _expire(self, stock: Stock, before_trading: bool) -> None:
        """An order whose last day fell on a weekend goes on Monday morning."""
        over = self.now.date() - timedelta(before_trading)
        for order in [entry.order for entry in stock.book.entries.values()]:
            days = self.data.longest_life_days if order.terms.duration is Duration.GOOD_TILL_CANCEL else 0
            if (order.terms.expires or order.entered.date() + timedelta(days)) <= over:
                self.remove(order, Reason.EXPIRED)
