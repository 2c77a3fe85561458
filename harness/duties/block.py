"""Plays the market official to whom one block is reported."""

from collections.abc import Sequence
from datetime import timedelta
from typing import cast

from mxcert.evidence.premises import Timeouts
from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.blocks import (
    BlockDecision,
    BlockForm,
    BlockForms,
    FormLine,
    ListBlockReports,
    ReportBlock,
)
from mxcert.harness.duties.journal import Filed, Journal
from mxcert.harness.duties.records import in_eastern
from mxcert.harness.duties.rulings import describe_refusal, record_rulings
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.books import Books
from mxcert.harness.trial.client import Client, Comparison
from mxcert.harness.trial.describe import commas
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market
from mxcert.mock_exchange.duties import blocks
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.mx.hours import TRADING
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.protocols.vocabulary import Side
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

_REAL_POLL_SECONDS = 1


class Block:
    def __init__(
        self,
        market: Market,
        judge: Judge,
        client: Client,
        books: Books,
        journal: Journal,
        own: Sequence[Filed],
        command: ReportBlock,
    ) -> None:
        self._judge, self._client, self._books = judge, client, books
        self._own, self._command, self._venue = own, command, cast(MxVenue, market.venue)
        self._stopwatch, self._circular = journal.stopwatch, circular(market.setup)
        self._received = [journal.as_received(each) for each in own]
        groups = {self._venue.instrument(each.ticket.instrument).group for each in own}
        in_hours = all(self._venue.hours.phase_at(group, command.agreed_at) in TRADING for group in groups)
        early = command.agreed_at.date() in self._venue.hours.early_close_days
        self.terms = list(
            blocks.judge_terms(self._circular, self._received, bool(command.strategy), in_hours, early)
        )
        answer = client.attempt(command)
        self.refusal = answer if isinstance(answer, Declined) else None
        self._asked = self._stopwatch.now().latest
        self.labels = [each.label for each in own]
        self.status: str | None = None  # of its form, once that has come
        self._age = market.exchange.now - command.agreed_at

    def form(self, seconds: float = 0) -> BlockForm | None:
        found: list[BlockForm] = []

        def handed_in(reply: BlockForms) -> Comparison:
            found[:] = [each for each in reply.reports if each.ref == self._command.ref]
            return Comparison(bool(found))

        self._client.poll(ListBlockReports(), handed_in, seconds)
        if len(found) > 1:
            expected, actual = (Text("block.forms", count=each) for each in (1, len(found)))
            self._judge.stop(Text("block.reported_once"), expected, actual, "reported", "BLOCK-FORM")
        return found[0] if found else None

    def receive_in_time(self, timeouts: Timeouts) -> None:
        watch = self._stopwatch
        for each in self.terms:
            if not each.holds:
                raise HarnessError(f"the official cannot validate this block: {english(each.actual)}")
        if self.refusal:
            actual = describe_refusal(self.refusal)
            self._judge.stop(Text("block.reports_lawful"), Text("block.a_report"), actual, "reported")
        allowed = blocks.time_allowed(self._circular, self._received)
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
        self._judge.stalled |= form is None
        record_rulings(
            self._judge, [*self.terms, blocks.judge_delay(allowed, taken if form else None)], "reported"
        )
        assert form
        self.judge_form(form)
        shown, description = _status(form.status), Text("block.awaits_answer")
        holds = form.status == "pending"
        self._judge.check(holds, description, _status("pending"), shown, "reported", "BLOCK-VALIDATION")
        self.status = "pending"
        self._show_the_market()

    def judge_form(self, form: BlockForm) -> None:
        ruling = blocks.judge_form(_boxes(self._agreed_form()), _boxes(form))
        record_rulings(self._judge, [ruling], "reported")

    def decide(self, validated: bool, reason: str = "") -> None:
        command, self.status = self._command, "validated" if validated else "declined"
        self._client.ask(BlockDecision(ref=command.ref, validated=validated, reason=reason))
        for filed in self._own if validated else ():
            filed.marker, filed.counterparty = "block", command.counterparty.participant_id
            filed.block_at = command.agreed_at
        self.judge_status()

    def judge_status(self) -> None:
        command, status = self._command, self.status
        if status is None:
            return

        def compare(reply: BlockForms) -> Comparison:
            shown = [each.status for each in reply.reports if each.ref == command.ref]
            actual = commas(*map(_status, shown)) if shown else Text("value.not_listed")
            return Comparison(shown == [status], _status(status), actual)

        self._books.reports(ListBlockReports(), Text("block.answer_shown"), compare, "BLOCK-VALIDATION")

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
            self._judge.note(note)


def _status(status: str) -> Text:
    return Text(f"block_status.{status}")


def _boxes(form: BlockForm) -> dict[Text, Value]:
    """Those that are filled in."""
    boxes: dict[Text, Value] = {
        Text("box.traded_at"): form.traded_at and in_eastern(form.traded_at).replace(microsecond=0),
        Text("box.telephone"): form.telephone,
        Text("box.fax_or_email"): form.fax_or_email,
        Text("box.lines"): len(form.lines),
    }
    for role, party in ((Text("box.buyer"), form.buyer), (Text("box.seller"), form.seller)):
        boxes |= {Text("box.of_party", role=role, box=Text(f"box.{name}")): value for name, value in party}
    # Their order carries no meaning.
    lines = sorted(
        form.lines,
        key=lambda line: (line.product, line.month, line.kind or "", line.strike or 0, line.quantity or 0),
    )
    for number, line in enumerate(lines, 1):
        for name, value in line:
            box = Text("box.of_line", line=number, box=Text(f"box.{name}"))
            boxes[box] = Text(f"contract_kind.{value}") if name == "kind" and value else value
    written = {box: value.strip() if isinstance(value, str) else value for box, value in boxes.items()}
    return {box: value for box, value in written.items() if value not in (None, "")}
