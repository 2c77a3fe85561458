"""The Montréal Exchange: the requests that it takes, and its trading day."""

from datetime import datetime, timedelta

from mxcert.mock_exchange import events, requests
from mxcert.mock_exchange.mx import rules, strategies
from mxcert.mock_exchange.mx.book import Book
from mxcert.mock_exchange.mx.global_cancel import GlobalCancels
from mxcert.mock_exchange.mx.market import Market
from mxcert.mock_exchange.mx.quotes import Quotes
from mxcert.mock_exchange.order_rules import accept_cross, check_change, cross_price
from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Cause, Duration, Phase, Reason


class MxVenue(Market):
    def __init__(self, setup: Setup, now: datetime, seed: int) -> None:
        super().__init__(setup, now, seed)
        self.quotes = Quotes(self)
        self.global_cancels = GlobalCancels(self, self.quotes)
        self.handlers |= {
            requests.Enter: self._enter,
            requests.Modify: self._modify,
            requests.Cancel: self._cancel,
            requests.Cross: self._cross,
            requests.RequestQuote: self._request_quote,
            requests.CreateStrategy: self._create_strategy,
            requests.GlobalCancel: self.global_cancels.handle,
            requests.SetQuoteData: self.quotes.set_data,
            requests.BulkQuote: self.quotes.bulk_quote,
            requests.CancelQuotes: self.quotes.cancel,
        }

    def advance(self, to: datetime) -> None:
        for moment, group, phase in self.hours.changes(self.now, to):
            self.group_phase(group)  # as it was before the change, in case nothing has asked yet
            self.now = moment
            self.set_phase(group, phase)
        self.now = to

    def begin_day(self) -> None:
        self.quotes.quoters.clear()

    def clear(self) -> None:
        while quote := next((each for each in self.live.values() if each.quote), None):
            self.remove(quote, Reason.SYSTEM)
        super().clear()

    def start_over(self, now: datetime) -> None:
        """Strategies stay listed, and quote data stay in force."""
        before = {group: self.group_phase(group) for group in self.data.groups}
        apart = [book.instrument for book in self._books.values() if book.own_phase]
        super().start_over(now)
        self._books, self._phases = {}, {}
        self.global_cancels.hold = False
        self.global_cancels.finish()
        self.quotes.barred.clear()
        for quoter in self.quotes.quoters.values():
            quoter.sides.clear()
        for instrument in apart:
            self.emit(events.InstrumentStateChanged(instrument, None))
        for group, phase in before.items():
            if self.group_phase(group) is not phase:
                self.emit(events.PhaseChanged(group, self.group_phase(group)))

    def set_phase(self, group: str, phase: Phase) -> None:
        """It lasts until the schedule's next change."""
        before = self.group_phase(group)
        if phase is before:
            return
        self._phases[group] = phase
        self.emit(events.PhaseChanged(group, phase))
        if Phase.CLOSED in (before, phase) or phase is Phase.EXTENDED:
            self._end_session(group, phase)
        for book in [book for book in self._books.values() if book.instrument.group == group]:
            self._follow(book)

    def set_instrument_phase(self, symbol: str, phase: Phase | None) -> None:
        """None: it follows its group again."""
        book = self.book(symbol)
        book.own_phase = phase
        self.emit(events.InstrumentStateChanged(book.instrument, phase))
        self._follow(book)

    def underlying_trades(self, symbol: str) -> None:
        """Opens an equity option's class, once it is late enough."""
        group = self.instrument(symbol).group
        earliest = self.data.groups[group].opens_with_underlying_from
        if earliest and self.now.time() >= earliest and self.group_phase(group) is Phase.PRE_OPENING:
            self.set_phase(group, Phase.OPEN)

    def remove(self, order: Order, reason: Reason, request: requests.Request | None = None) -> None:
        if order.quote:
            instrument = self.instruments[order.terms.instrument]
            self.remove_quotes(order.origin.trader, reason, instrument.group, instrument.code)
        else:
            super().remove(order, reason, request)

    def remove_quotes(self, trader: str, reason: Reason, group: str = "", code: str = "") -> None:
        for key, quoter in self.quotes.quoters.items():
            if key == (trader, group or key[1]):
                self.quotes.remove(quoter, reason, code)

    def _enter(self, request: requests.Enter) -> None:
        terms = request.terms
        book = self.book(terms.instrument)
        rules.check_phase(book.phase, changing=False)
        rules.check_terms(terms, book, self.data, self.now)
        rules.check_quantity_terms(terms, book)
        waiting = rules.waits(terms, book)
        order = self.open_order(request.origin, terms, rules.limit_of(terms, book))
        order.waiting = waiting
        self.matching.arrive(book, order, events.Accepted(order, request), terms.minimum or 0)

    def _modify(self, request: requests.Modify) -> None:
        order, terms = self.own_live_order(request), request.terms
        book = self.book(order.terms.instrument)
        rules.check_phase(book.phase, changing=True)
        if order.pending_cancel:
            raise Refusal(Cause.OTHER, "The order's cancellation is pending")
        check_change(order, terms)
        rules.check_terms(terms, book, self.data, self.now)
        waiting, limit = rules.waits(terms, book, order), rules.limit_of(terms, book, order)
        stays = rules.keeps_priority(order, terms, limit)
        order.terms, order.remaining = terms, terms.quantity - order.filled
        order.price, order.waiting = limit, waiting
        if stays:
            book.shrink(order)
            self.emit(events.Modified(order, request))
        else:
            book.discard(order)
            self.matching.arrive(book, order, events.Modified(order, request))

    def _cancel(self, request: requests.Cancel) -> None:
        order = self.own_live_order(request)
        rules.check_phase(self.phase(order.terms.instrument), changing=True)
        self.remove(order, Reason.REQUESTED, request)

    def _cross(self, request: requests.Cross) -> None:
        """Circular 011-2005 binds the participant, so a cross that breaches it still trades."""
        book = self.book(request.buy.instrument)
        rules.check_terms(request.buy, book, self.data, self.now)
        price = cross_price(request)
        if not book.trading:
            raise Refusal(Cause.PHASE, "A cross needs an open market")
        self.matching.cross(book, *accept_cross(self, request), price)

    def _request_quote(self, request: requests.RequestQuote) -> None:
        rules.check_phase(self.phase(request.instrument), changing=False)
        if not 0 <= request.quantity <= self.data.max_quantity:
            raise Refusal(Cause.QUANTITY, "The quantity is out of range")
        self.emit(events.Acknowledged(request))

    def _create_strategy(self, request: requests.CreateStrategy) -> None:
        strategies.check_legs(self.data, request.legs)
        legs = strategies.standard_form(self.data, request.legs)
        listing = strategies.strategy_listing(self.data, self.listings, legs)
        instrument = listing.instrument
        rules.check_phase(self.group_phase(instrument.group), changing=False)
        self.add_listing(listing)
        self.emit(events.StrategyCreated(request, instrument, legs != request.legs))

    def _follow(self, book: Book) -> None:
        was_trading = book.trading
        book.follow(self.group_phase(book.instrument.group))
        if book.trading and not was_trading:
            self.matching.open(book)

    def _end_session(self, group: str, phase: Phase) -> None:
        """Also run as a group reopens, for good-till orders whose last day fell on a weekend."""
        today = self.business_date(self.now)
        over = today - timedelta(0 if phase is Phase.CLOSED else 1)
        for order in [each for each in self.live.values() if not each.quote]:
            instrument, terms = self.instruments[order.terms.instrument], order.terms
            last_day = instrument.expiry if terms.duration is Duration.GOOD_TILL_CANCEL else terms.expires
            if instrument.group != group:
                continue
            if terms.duration is Duration.WHILE_CONNECTED:
                self.remove(order, Reason.DISCONNECTION)
            elif (last_day or today) <= over:
                self.remove(order, Reason.EXPIRED)
        for quoter in self.quotes.quoters.values() if phase is Phase.CLOSED else ():
            if quoter.data.group == group:
                self.quotes.remove(quoter, Reason.SYSTEM)
