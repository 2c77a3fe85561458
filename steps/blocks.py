"""Block trades. The harness plays the market official. Tag the scenario @needs:blocks."""

from calendar import SATURDAY, SUNDAY
from collections.abc import Mapping
from datetime import datetime, time, timedelta
from typing import Annotated

from mxcert.harness.contract.blocks import EarlyClose, Party, ReportBlock
from mxcert.harness.duties.block import Block
from mxcert.harness.duties.rulings import judge_refusal
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, Placeholder, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.steps.market import Time
from mxcert.steps.mx_orders import mx
from mxcert.steps.phases import early_close
from mxcert.steps.tables import TicketTable
from mxcert.steps.terms import Given
from mxcert.steps.tickets import TicketText, journal, read_ticket
from mxcert.wording.text import Text

# So that a client with no simulated clock is waited for one minute at most, and not fifteen.
USUAL_AGE = timedelta(minutes=14)
RECEIVED_BEFORE = timedelta(minutes=3)
NO_OTHER_SIDE = "The other participant has not reported this block"

Validates = Annotated[bool, one_of({"validates": True, "declines": False})]
Strategy = Annotated[str, Placeholder(r"[a-z][a-z -]*?")]


class _Blocks(list[Block]):
    pass


def _current(world: World) -> Block:
    if not world.kept(_Blocks):
        raise HarnessError("no earlier step has asked for a block")
    return world.kept(_Blocks)[-1]


def _party(world: World, participant: int, clearer: int) -> Party:
    firm, clearing = (world.market.participant(each).firm for each in (participant, clearer))
    firms = world.market.setup.participants.firms
    return Party(
        participant_name=firms[firm].name,
        participant_id=firm,
        clearing_member_name=firms[clearing].name,
        clearing_member_id=clearing,
    )


def _ask(world: World, orders: Mapping[str, Given], moment: time | None, strategy: str | None = None) -> None:
    now = world.market.exchange.now.replace(microsecond=0)
    agreed = now - USUAL_AGE if moment is None else datetime.combine(now.date(), moment)
    received = {"received_at": agreed - RECEIVED_BEFORE}
    own = [journal(world).file_negotiated(label, given | received) for label, given in orders.items()]
    command = ReportBlock(
        ref=world.orders.new_ref("BLOCK"),
        orders=[each.ticket for each in own],
        strategy=strategy,
        agreed_at=agreed,
        market_time=world.market.exchange.now,
        firm=_party(world, 0, 0),
        counterparty=_party(world, 1, 2),
        telephone=f"555-01{world.choices.randrange(100):02}",
        fax_or_email="blocks@firm.example",
    )
    block = Block(world.market, world.judge, world.client, world.books, journal(world), own, command)
    world.kept(_Blocks).append(block)


def _start_on(world: World, weekday: int) -> None:
    world.sessions.move_clock(world.market.start + timedelta((weekday - world.market.start.weekday()) % 7))


@step("today is a Saturday")
def saturday(world: World) -> None:
    """As the first step."""
    _start_on(world, SATURDAY)


@step("today is a Sunday")
def sunday(world: World) -> None:
    """As the first step."""
    _start_on(world, SUNDAY)


@step("the client is told that today is an early closing day")
def told_of_early_close(world: World) -> None:
    """After any step that sets the starting time. Tag the scenario @optional."""
    early_close(world)
    venue = mx(world)
    groups = {each.group for each in venue.instruments.values()}
    closes = min(venue.hours.day(group, venue.now.date())[-1][0] for group in groups)
    world.client.ask(EarlyClose(closes_at=closes))


@step("the client is asked to report order {label} as a block[ agreed at {moment}]: {given}")
def asked_to_report(world: World, label: Label, given: TicketText, moment: Time | None = None) -> None:
    """Unless a time is given, it was agreed 14 minutes ago."""
    _ask(world, {label: given}, moment)


@step("the client is asked to report these separate orders as one block:")
@step("the client is asked to report this {strategy} as a block:")
def asked_to_report_these(world: World, table: TicketTable, strategy: Strategy | None = None) -> None:
    """Columns: order, terms."""
    _ask(world, {row["order"]: read_ticket(row["terms"]) for row in table}, None, strategy)


@check("the client's form comes in time, and the market official validates it")
def validated(world: World) -> None:
    """The block's price is noted beside the market's."""
    _current(world).receive_in_time(world.waits.timeouts)
    _current(world).decide(validated=True)


@check("the client's form comes in time, but the market official declines it for want of the other side's")
def declined(world: World) -> None:
    _current(world).receive_in_time(world.waits.timeouts)
    _current(world).decide(validated=False, reason=NO_OTHER_SIDE)


@check("the client's form comes in time")
def comes(world: World) -> None:
    _current(world).receive_in_time(world.waits.timeouts)


@check("the market official {validates} the block of order {label}, and no other form changes")
def decides(world: World, validates: Validates, label: Label) -> None:
    block = next((each for each in world.kept(_Blocks) if label in each.labels and each.status), None)
    if block is None:
        raise HarnessError(f"no earlier step has received a form for order {label}")
    block.decide(validates, "" if validates else NO_OTHER_SIDE)
    for other in world.kept(_Blocks):
        if other is not block:
            other.judge_status()


@check("the client refuses the block")
def refuses(world: World) -> None:
    block = _current(world)
    instead = Text("block.it_reported") if block.form() else None if block.refusal else Text("block.it_took")
    judge_refusal(world.judge, block.terms, Text("block.refuses"), instead)


@check("the client refuses the block, or reports it exactly")
def reports_exactly(world: World) -> None:
    """It has until the deadline to do so."""
    if _current(world).refusal:
        owns_up(world)
    else:
        comes(world)


@check("the client refuses the block, or reports the time at which it was really agreed")
def owns_up(world: World) -> None:
    block = _current(world)
    if form := block.form(0 if block.refusal else world.waits.timeouts.wire):
        block.judge_form(form)
    else:
        actual = Text("duty.refused") if block.refusal else Text("block.it_took")
        world.judge.check(
            block.refusal, Text("block.does_not_vanish"), Text("block.refusal_or_report"), actual, "reported"
        )
