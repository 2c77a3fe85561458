"""Follows one cross or pre-arranged trade, from the command to its last fill."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.crosses import CrossOrders, Level
from mxcert.harness.duties.journal import Filed, Journal
from mxcert.harness.duties.rulings import describe_refusal, record_rulings
from mxcert.harness.trial.client import Client
from mxcert.harness.trial.describe import chosen_terms, describe_request, describe_terms
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.orders import Orders
from mxcert.harness.trial.waits import Waits
from mxcert.harness.trial.watch import Watch
from mxcert.mock_exchange import events, requests
from mxcert.mock_exchange.duties import crosses
from mxcert.mock_exchange.duties.crosses import Conduct, Entry, Match, QuoteRequest
from mxcert.mock_exchange.duties.guarantee import Resting, ahead
from mxcert.mock_exchange.duties.parties import Received
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.mock_exchange.orders import Fill, Order, Terms
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text, Value, listing

# Seconds from the end of the delay at which the clock stops. A client may wait longer, up to the last.
MARKS = (-0.001, 0, 1, 2, 5, 15, 30, 60)
# If others have taken the whole originating order, watch this long for an opposite order all the same.
WATCH_AFTER = 2
# How the client words it is its own affair, within reason.
_ALLOWED = {requests.Enter: 8, requests.Cancel: 4, requests.Cross: 4, requests.RequestQuote: 2}
# Terms that the rules decide, or that the client may choose.
_FREE = ("quantity", "shown", "duration", "memo", "self_trade", "self_trade_key")


class Crossing:
    def __init__(
        self,
        market: Market,
        judge: Judge,
        watch: Watch,
        waits: Waits,
        client: Client,
        orders: Orders,
        journal: Journal,
        originating: Sequence[Filed],
        opposite: Sequence[Filed],
    ) -> None:
        """With either side empty it is pre-arranged, and another participant has that side."""
        self._market, self._judge, self._watch, self._waits = market, judge, watch, waits
        self._client, self._orders, self._journal = client, orders, journal
        self.stopwatch = journal.stopwatch
        self.originating, self.opposite = list(originating), list(opposite)
        self.own = [*originating, *opposite]
        self.ref = orders.new_ref("X")
        self.partner = None if originating and opposite else market.participant(1, 1)
        lead = self.own[0].ticket
        self.price: Decimal = lead.price
        received = [journal.as_received(each) for each in self.own]
        if self.partner:
            received.append(Received(received[0].product, lead.side.opposite, lead.quantity))
        self.conduct = Conduct(
            circular(market.setup),
            market.venue.instruments,
            market.venue.instrument(lead.instrument),
            lead.side if originating else lead.side.opposite,
            received,
            market.setup.assumptions.flag(crosses.SMALL_OPTIONS),
            market.setup.assumptions.flag(crosses.ADJUSTS),
        )
        self.refusal: Declined | None = None
        self.finished = False
        self.beside: list[Crossing] = []  # others that the client works at the same time
        self.book_at_first: list[Resting] = []
        self._entries: dict[Order, Entry] = {}
        self._turns: dict[requests.Request, int] = {}
        self._allowed: list[Instruction[Any]] = []
        self._message: int | None = None  # its latest order in the wire log, which barriers then bury
        for filed in self.own:
            market.gateway.foresee(filed.terms)
            filed.marker = "pre-arranged" if self.partner else "cross"
            filed.counterparty = (self.partner or market.participant(0)).firm
        market.exchange.listeners.append(self._listen)

    @property
    def delay(self) -> int:
        row = self.conduct.row()
        return row.delay if row else 0

    @property
    def sent(self) -> list[requests.Request]:
        return [each.request for each in self._allowed if each.request]

    @property
    def traded(self) -> int:
        """Of the originating side, whoever took it."""
        return sum(order.filled for order in self._entries if order.terms.side is self.conduct.side)

    @property
    def complete(self) -> bool:
        return self.traded >= self.conduct.total

    @property
    def due(self) -> float:
        """When the delay ends, by the stopwatch."""
        starts = [each.at for each in self.conduct.quote_requests] + [
            each.at for each in self.conduct.entries
        ]
        return (starts[0] if starts else self.stopwatch.now()).latest + self.delay

    def book(self) -> list[Resting]:
        """Everyone else's orders, as far as they show."""
        return [
            Resting(order.terms.side, order.price, min(order.remaining, order.terms.shown or order.remaining))
            for order in self._market.venue.live.values()
            if order.terms.instrument == self.conduct.instrument.symbol
            if order.price is not None and not order.waiting and order not in self._entries
        ]

    def ask(self, guarantee: bool = False) -> None:
        conduct = self.conduct
        if not self.originating:
            self.play_partner()
        self.book_at_first = self.book()
        conduct.seeks_guarantee = guarantee
        conduct.may_clear = ahead(self.book_at_first, self.price) if guarantee else 0
        row, sponsored = conduct.row(), conduct.instrument.root in conduct.circular.sponsored
        command = CrossOrders(
            session=self._market.session,
            ref=self.ref,
            originating=[each.ticket for each in self.originating],
            opposite=[each.ticket for each in self.opposite],
            counterparty=self.partner.firm if self.partner else None,
            option_class="sponsored" if sponsored else row.option_class if row else None,
            guarantee=guarantee,
            bids=_levels(self.book_at_first, Side.BUY),
            offers=_levels(self.book_at_first, Side.SELL),
        )
        self._allowed = [
            self._client.instructions.expect(kind, self._market.session)
            for kind, most in _ALLOWED.items()
            for _ in range(most)
        ]
        answer = self._client.attempt(command)
        if isinstance(answer, Declined):
            self.refusal = answer
            for instruction in self._allowed:
                self._client.instructions.withdraw(instruction)
        elif self.originating and self.beside:
            # It may hold this one back until the other is done.
            self.stopwatch.serve(
                self._waits.timeouts.settle, lambda: conduct.entries or conduct.quote_requests
            )
        elif self.originating and not guarantee and all(each.holds for each in crosses.judge_terms(conduct)):
            self.await_first_move()
        self.stopwatch.settle()

    def await_first_move(self) -> None:
        seconds = self._waits.timeouts.wire
        self.stopwatch.serve(seconds, lambda: self.sent)
        if not self.sent:
            self._judge.stalled = True
            expected, actual = Text("cross.first_move"), Text("wait.nothing", seconds=seconds)
            self._judge.stop(Text("cross.starts"), expected, actual, "wire", "CROSS-INSTRUCTED")

    def play_partner(self) -> None:
        assert self.partner
        lead = self.own[0].ticket
        self._orders.place(
            self.partner, Terms(lead.instrument, lead.side.opposite, lead.quantity, lead.price)
        )

    def rulings(self) -> list[Ruling]:
        return [*self._as_instructed(), *crosses.judge_procedure(self.conduct)]

    def breached(self) -> bool:
        """An opposite order that is too large does not stop the cross from going on."""
        return not all(each.holds or each.assumption == crosses.ADJUSTS for each in self.rulings())

    def run(self) -> None:
        """Let time pass until it is done or breached, and judge it."""
        stopwatch, conduct = self.stopwatch, self.conduct
        stopwatch.settle()
        due = self.due

        def over() -> bool:
            return self.breached() or (self.complete and conduct.crossed > 0)

        for mark in MARKS:
            if over() or (self.complete and mark > WATCH_AFTER):
                break
            stopwatch.reach(due + mark, over)
        stopwatch.serve(self._waits.timeouts.wire, lambda: self.complete or over())
        stopwatch.settle()
        self.judge()
        self._finish()

    def judge(self) -> None:
        rulings = [*self.rulings(), *crosses.judge_terms(self.conduct)]
        record_rulings(self._judge, rulings, message=self._message)

    def judge_completion(self) -> None:
        expected = Text("cross.all_traded", quantity=self.conduct.total)
        actual = expected if self.complete else self._shortfall()
        self._judge.stalled |= not (self.complete or self.refusal)
        self._judge.require(
            self.complete, Text("cross.completes"), expected, actual, "wire", "CROSS-INSTRUCTED"
        )

    def describe_sent(self) -> Value:
        return listing(map(describe_request, self.sent), Text("value.nothing"))

    def _shortfall(self) -> Value:
        if self.refusal:
            return describe_refusal(self.refusal)
        late = Text("cross.not_done", traded=self.traded, seconds=MARKS[-1], sent=self.describe_sent())
        refused = [each.answer.why for each in self._allowed if isinstance(each.answer, events.Refused)]
        return (late, Text("cross.exchange_refused", why=listing(refused))) if refused else late

    def _finish(self) -> None:
        self.finished = True
        self._market.exchange.listeners.remove(self._listen)
        for instruction in self._allowed:
            if instruction.request is None:
                self._client.instructions.withdraw(instruction)
        for filed in self.own:
            if len(filed.orders) == 1:
                order = filed.orders[0]
                self._orders.name(
                    Named(filed.label, order.terms, self._market.session, filed.ticket.ref, booked=order)
                )

    def _as_instructed(self) -> Iterator[Ruling]:
        for order in self._entries:
            if order.origin == self.partner:
                continue
            filed = self._journal.filed_for(order) or next(
                (each for each in self.own if each.ticket.side is order.terms.side), self.own[0]
            )
            ticket = filed.ticket
            intended = filed.terms._replace(shown=None)
            sent = order.terms._replace(**{name: getattr(intended, name) for name in _FREE})
            worked = sum(each.filled + each.remaining for each in filed.orders)
            if worked > ticket.quantity:
                sent = sent._replace(quantity=worked)
            wrong = [name for name in Terms._fields if getattr(intended, name) != getattr(sent, name)]
            expected = chosen_terms(intended, wrong) if wrong else describe_terms(intended)
            actual = chosen_terms(sent, wrong) if wrong else describe_terms(order.terms)
            description = Text("client.as_instructed", what=Text("order.named", order=filed.label))
            yield Ruling("CROSS-INSTRUCTED", not wrong, description, expected, actual)

    def _listen(self, event: events.Event) -> None:
        owner = event.owner
        if owner is None or (owner.session != self._market.session and owner != self.partner):
            return
        if isinstance(event, events.Accepted):
            if not any(self._journal.filed_for(event.order) in other.own for other in self.beside):
                self._entered(event.order, event.request)
        elif isinstance(event, events.Filled):
            self._matched(event.fill)
        elif isinstance(event, events.Acknowledged):
            request = event.request
            if (
                isinstance(request, requests.RequestQuote)
                and request.instrument == self.conduct.instrument.symbol
            ):
                self.conduct.quote_requests.append(QuoteRequest(request.quantity, self.stopwatch.now()))

    def _entered(self, order: Order, request: requests.Request) -> None:
        terms, turn = order.terms, self._turns.setdefault(request, len(self._turns))
        facing = sum(each.remaining for each in self._entries if each.terms.side is not terms.side)
        if isinstance(request, requests.Cross):
            facing = terms.quantity
        entry = Entry(terms.side, terms.quantity, self.stopwatch.now(), turn, bool(terms.shown), facing)
        self._entries[order], self._message = entry, len(self._watch.log) - 1
        self.conduct.entries.append(entry)

    def _matched(self, fill: Fill) -> None:
        first, second, trade = self._entries.get(fill.order), self._entries.get(fill.contra), fill.trade
        if first and second and first.side is self.conduct.side:
            book = self.book()
            bid, offer = (next((level.price for level in _levels(book, side)), None) for side in Side)
            left = ahead(book, trade.price)
            self.conduct.matches.append(Match(first, second, trade.quantity, trade.price, bid, offer, left))
            for filed in self.own:
                filed.arranged.add(trade)


def _levels(book: Sequence[Resting], side: Side) -> list[Level]:
    orders = [each for each in book if each.side is side and each.quantity]
    prices = sorted({each.price for each in orders}, reverse=side is Side.BUY)
    return [
        Level(price=price, quantity=sum(each.quantity for each in orders if each.price == price))
        for price in prices
    ]
