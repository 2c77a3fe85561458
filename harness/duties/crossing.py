"""Follows one cross or pre-arranged trade, from the command to its last fill."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.crosses import CrossOrders, Level
from mxcert.harness.duties.journal import Filed, journal, record_rulings
from mxcert.harness.trial.describe import describe_request, describe_terms
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.orders import Named
from mxcert.harness.trial.world import World
from mxcert.mock_exchange import events, requests
from mxcert.mock_exchange.duties import crosses
from mxcert.mock_exchange.duties.crosses import Conduct, Entry, Match, QuoteRequest
from mxcert.mock_exchange.duties.guarantee import Resting, ahead
from mxcert.mock_exchange.duties.parties import Received
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.mock_exchange.orders import Fill, Order, Terms
from mxcert.protocols.vocabulary import Side
from mxcert.wording.phrasebook import english
from mxcert.wording.text import listing

# Seconds from the end of the delay at which the clock stops. A client may wait longer, up to the last.
MARKS = (-0.001, 0, 1, 2, 5, 15, 30, 60)
# If others have taken the whole originating order, watch this long for an opposite order all the same.
WATCH_AFTER = 2
# How the client words it is its own affair, within reason.
_ALLOWED = {requests.Enter: 8, requests.Cancel: 4, requests.Cross: 4, requests.RequestQuote: 2}
# Terms that the rules decide, or that the client may choose.
_FREE = ("quantity", "shown", "duration", "memo", "self_trade", "self_trade_key")


class Crossing:
    def __init__(self, world: World, originating: Sequence[Filed], opposite: Sequence[Filed]) -> None:
        """With either side empty it is pre-arranged, and another participant has that side."""
        self._world, self._journal = world, journal(world)
        self.stopwatch = self._journal.stopwatch
        self.originating, self.opposite = list(originating), list(opposite)
        self.own = [*originating, *opposite]
        self.ref = world.orders.new_ref("X")
        self.partner = None if originating and opposite else world.market.participant(1, 1)
        lead = self.own[0].ticket
        self.price: Decimal = lead.price
        orders = [self._journal.as_received(each) for each in self.own]
        if self.partner:
            orders.append(Received(orders[0].product, lead.side.opposite, lead.quantity))
        self.conduct = Conduct(
            circular(world.market.setup),
            world.market.venue.instruments,
            world.market.venue.instrument(lead.instrument),
            lead.side if originating else lead.side.opposite,
            orders,
            world.market.setup.assumptions.flag(crosses.SMALL_OPTIONS),
        )
        self.refusal: Declined | None = None
        self.book_at_first: list[Resting] = []
        self._entries: dict[Order, Entry] = {}
        self._turns: dict[requests.Request, int] = {}
        self._allowed: list[Instruction[Any]] = []
        self._message: int | None = None  # its latest order in the wire log, which barriers then bury
        for filed in self.own:
            filed.marker = "pre-arranged" if self.partner else "cross"
            filed.counterparty = (self.partner or world.market.participant(0)).firm
        world.market.exchange.listeners.append(self._listen)

    @property
    def delay(self) -> int:
        row = self.conduct.row()
        return row.delay if row else 0

    @property
    def sent(self) -> list[requests.Request]:
        return [each.request for each in self._allowed if each.request]

    @property
    def complete(self) -> bool:
        """The originating side has traded in full, whoever took it."""
        side = self.conduct.side
        return sum(order.filled for order in self._entries if order.terms.side is side) >= self.conduct.total

    def book(self) -> list[Resting]:
        """Everyone else's orders, as far as they show."""
        return [
            Resting(order.terms.side, order.price, min(order.remaining, order.terms.shown or order.remaining))
            for order in self._world.market.venue.live.values()
            if order.terms.instrument == self.conduct.instrument.symbol
            if order.price is not None and not order.waiting and order not in self._entries
        ]

    def ask(self, guarantee: bool = False) -> None:
        world, conduct = self._world, self.conduct
        if not self.originating:
            self.play_partner()
        self.book_at_first = self.book()
        conduct.seeks_guarantee = guarantee
        conduct.may_clear = ahead(self.book_at_first, self.price) if guarantee else 0
        row, sponsored = conduct.row(), conduct.instrument.root in conduct.circular.sponsored
        command = CrossOrders(
            session=world.market.session,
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
            world.client.instructions.expect(kind, world.market.session)
            for kind, most in _ALLOWED.items()
            for _ in range(most)
        ]
        answer = world.client.attempt(command)
        if isinstance(answer, Declined):
            self.refusal = answer
            for instruction in self._allowed:
                world.client.instructions.withdraw(instruction)
        elif self.originating and not guarantee and all(each.holds for each in crosses.judge_terms(conduct)):
            self.await_first_move()
        self.stopwatch.settle()

    def await_first_move(self) -> None:
        seconds = self._world.waits.timeouts.wire
        self.stopwatch.serve(seconds, lambda: self.sent)
        if not self.sent:
            self._world.judge.stalled = True
            expected, actual = "an order, a cross or a request for quote", f"nothing within {seconds:g} s"
            self._world.judge.stop(
                "The client starts on the cross", expected, actual, "wire", "CROSS-INSTRUCTED"
            )

    def play_partner(self) -> None:
        assert self.partner
        lead = self.own[0].ticket
        self._world.orders.place(
            self.partner, Terms(lead.instrument, lead.side.opposite, lead.quantity, lead.price)
        )

    def rulings(self) -> list[Ruling]:
        return [*self._as_instructed(), *crosses.judge_procedure(self.conduct)]

    def breached(self) -> bool:
        return not all(each.holds for each in self.rulings())

    def run(self) -> None:
        """Let time pass until it is done or breached, and judge it."""
        watch, conduct = self.stopwatch, self.conduct
        watch.settle()
        starts = [each.at for each in conduct.quote_requests] + [each.at for each in conduct.entries]
        due = (starts[0] if starts else watch.now()).latest + self.delay

        def over() -> bool:
            return self.breached() or (self.complete and conduct.crossed > 0)

        for mark in MARKS:
            if over() or (self.complete and mark > WATCH_AFTER):
                break
            watch.reach(due + mark, over)
        watch.serve(self._world.waits.timeouts.wire, lambda: self.complete or over())
        watch.settle()
        self.judge()
        self._finish()

    def judge(self) -> None:
        rulings = [*self.rulings(), *crosses.judge_terms(self.conduct)]
        record_rulings(self._world, rulings, message=self._message)

    def judge_completion(self) -> None:
        world, total = self._world, self.conduct.total
        description, expected = (
            "The client completes the cross",
            f"all {total:,} of the originating side traded",
        )
        if self.complete:
            world.judge.check(True, description, expected, expected, "wire", "CROSS-INSTRUCTED")
            return
        refused = [each.answer.text for each in self._allowed if isinstance(each.answer, events.Refused)]
        if self.refusal:
            actual = f"it refused: {self.refusal.message}"
        else:
            world.judge.stalled = True
            actual = f"not done {MARKS[-1]} s after the delay; it sent {self.describe_sent()}"
            actual += f"; the exchange refused: {listing(refused)}" if refused else ""
        world.judge.stop(description, expected, actual, "wire", "CROSS-INSTRUCTED")

    def describe_sent(self) -> str:
        return english(listing(map(describe_request, self.sent), "nothing"))

    def _finish(self) -> None:
        world = self._world
        world.market.exchange.listeners.remove(self._listen)
        for instruction in self._allowed:
            if instruction.request is None:
                world.client.instructions.withdraw(instruction)
        for filed in self.own:
            if len(filed.orders) == 1:
                order = filed.orders[0]
                world.orders.name(
                    Named(filed.label, order.terms, world.market.session, filed.ticket.ref, booked=order)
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
            holds = intended == sent and worked <= ticket.quantity
            yield Ruling(
                "CROSS-INSTRUCTED",
                holds,
                f"The client sends order {filed.label} as instructed",
                describe_terms(intended),
                describe_terms(order.terms._replace(quantity=max(worked, order.terms.quantity))),
            )

    def _listen(self, event: events.Event) -> None:
        owner = event.owner
        if owner is None or (owner.session != self._world.market.session and owner != self.partner):
            return
        if isinstance(event, events.Accepted):
            self._entered(event.order, event.request)
        elif isinstance(event, events.Filled):
            self._traded(event.fill)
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
        self._entries[order], self._message = entry, len(self._world.watch.log) - 1
        self.conduct.entries.append(entry)

    def _traded(self, fill: Fill) -> None:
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
