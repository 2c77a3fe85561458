"""Plays the market official to whom one block is reported."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from typing import cast

from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.blocks import (
    BlockDecision,
    BlockForm,
    BlockForms,
    FormLine,
    ListBlockReports,
    Party,
    ReportBlock,
)
from mxcert.harness.duties.journal import Filed, journal, record_rulings
from mxcert.harness.duties.records import in_eastern
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.duties import blocks
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.mx.hours import TRADING
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text

_REAL_POLL_SECONDS = 1


class Block:
    def __init__(self, world: World, own: Sequence[Filed], agreed_at: datetime, strategy: str | None) -> None:
        self._world, self._own, self._venue = world, own, cast(MxVenue, world.market.venue)
        self._stopwatch, self._circular = journal(world).stopwatch, circular(world.market.setup)
        self._received = [journal(world).as_received(each) for each in own]
        groups = {self._venue.instrument(each.ticket.instrument).group for each in own}
        in_hours = all(self._venue.hours.phase_at(group, agreed_at) in TRADING for group in groups)
        self.terms = list(blocks.judge_terms(self._circular, self._received, bool(strategy), in_hours))
        self._command = ReportBlock(
            ref=world.orders.new_ref("BLOCK"),
            orders=[each.ticket for each in own],
            strategy=strategy,
            agreed_at=agreed_at,
            market_time=world.market.exchange.now,
            firm=self._party(0, 0),
            counterparty=self._party(1, 2),
            telephone=f"555-01{world.random.randrange(100):02}",
            fax_or_email="blocks@firm.example",
        )
        answer = world.client.attempt(self._command)
        self.refusal = answer if isinstance(answer, Declined) else None
        self._asked = self._stopwatch.now().latest
        self._age = world.market.exchange.now - agreed_at

    def form(self, seconds: float = 0) -> BlockForm | None:
        found: list[BlockForm] = []

        def handed_in(reply: BlockForms) -> Comparison:
            found[:] = [each for each in reply.reports if each.ref == self._command.ref]
            return Comparison(bool(found))

        self._world.client.poll(ListBlockReports(), handed_in, seconds)
        if len(found) > 1:
            self._world.judge.stop(
                "The block is reported once", "1 form", f"{len(found)} forms", "reported", "BLOCK-FORM"
            )
        return found[0] if found else None

    def receive_in_time(self) -> None:
        world, watch = self._world, self._stopwatch
        for each in self.terms:
            if not each.holds:
                raise HarnessError(f"the official cannot validate this block: {each.actual}")
        if self.refusal:
            actual = f"it refused: {self.refusal.message}"
            world.judge.stop(
                "The client reports a block that the rules allow", "a report", actual, "reported"
            )
        allowed, timeouts = blocks.time_allowed(self._circular, self._received), world.waits.timeouts
        deadline = self._asked + (allowed - self._age).total_seconds()
        # The last time at which the form is known to have been missing, which errs in the client's favour.
        missing = self._asked
        form = self.form(timeouts.settle)
        watch.settle()
        while form is None and missing < deadline:
            step = deadline if watch.simulated else watch.now().latest + _REAL_POLL_SECONDS
            watch.reach(step)
            missing = min(step, deadline)
            form = self.form(timeouts.settle if missing == deadline else 0)
        taken = self._age + timedelta(seconds=missing - self._asked)
        world.judge.stalled |= form is None
        record_rulings(world, [*self.terms, blocks.judge_delay(allowed, taken if form else None)], "reported")
        assert form
        self.judge_form(form)
        self._show_the_market()

    def judge_form(self, form: BlockForm) -> None:
        ruling = blocks.judge_form(_boxes(self._agreed_form()), _boxes(form))
        record_rulings(self._world, [ruling], "reported")

    def decide(self, validated: bool, reason: str = "") -> None:
        command, status = self._command, "validated" if validated else "declined"
        self._world.client.ask(BlockDecision(ref=command.ref, validated=validated, reason=reason))
        for filed in self._own if validated else ():
            filed.marker, filed.counterparty = "block", command.counterparty.participant_id
            filed.block_at = command.agreed_at

        def compare(reply: BlockForms) -> Comparison:
            shown = ", ".join(each.status for each in reply.reports if each.ref == command.ref)
            return Comparison(shown == status, status, shown or "not listed")

        description = "The client shows the official's answer"
        self._world.books.reports(ListBlockReports(), description, compare, "BLOCK-VALIDATION")

    def _party(self, participant: int, clearer: int) -> Party:
        firm, clearing = (self._world.market.participant(each).firm for each in (participant, clearer))
        firms = self._world.market.setup.participants.firms
        return Party(
            participant_name=firms[firm].name,
            participant_id=firm,
            clearing_member_name=firms[clearing].name,
            clearing_member_id=clearing,
        )

    def _agreed_form(self) -> BlockForm:
        command, lines = self._command, []
        for ticket in command.orders:
            instrument = self._venue.instrument(ticket.instrument)
            line = FormLine(
                product=instrument.root,
                kind=instrument.put_call or "future",
                month=f"{instrument.expiry:%Y-%m}",
                strike=instrument.strike,
                quantity=ticket.quantity,
                price=ticket.price,
                strategy=command.strategy,
            )
            lines.append(line)
        buys = command.orders[0].side is Side.BUY
        return BlockForm(
            ref=command.ref,
            status="pending",
            traded_at=command.agreed_at,
            buyer=command.firm if buys else command.counterparty,
            seller=command.counterparty if buys else command.firm,
            telephone=command.telephone,
            fax_or_email=command.fax_or_email,
            lines=lines,
        )

    def _show_the_market(self) -> None:
        for ticket in self._command.orders:
            symbol, venue = ticket.instrument, self._venue
            note = Text(
                "note.block_price",
                quantity=ticket.quantity,
                instrument=symbol,
                price=ticket.price,
                bid=venue.best(symbol, Side.BUY),
                offer=venue.best(symbol, Side.SELL),
                last=venue.last_price(symbol),
            )
            self._world.judge.note(note)


def _boxes(form: BlockForm) -> dict[str, str]:
    boxes: dict[str, object] = {
        "time and date": form.traded_at and f"{in_eastern(form.traded_at):%Y-%m-%d %H:%M:%S}",
        "telephone": form.telephone,
        "fax or email": form.fax_or_email,
        "number of lines": len(form.lines),
    }
    for role, party in (("buyer", form.buyer), ("seller", form.seller)):
        boxes |= {f"{role}'s {name.replace('_', ' ')}": value for name, value in party}
    # Their order carries no meaning.
    lines = sorted(
        form.lines, key=lambda line: (line.product, line.month, line.kind or "", line.quantity or 0)
    )
    for number, line in enumerate(lines, 1):
        boxes |= {f"line {number}'s {name}": value for name, value in line}
    return {
        name: f"{value.normalize():f}" if isinstance(value, Decimal) else str(value).strip()
        for name, value in boxes.items()
        if value is not None
    }
