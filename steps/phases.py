"""MX's trading phases, and what the client can do in each."""

from datetime import datetime, timedelta
from typing import Annotated

from mxcert.harness.contract.phases import ListPhases, Phases
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import commas
from mxcert.harness.trial.phrases import (
    Columns,
    Symbol,
    Table,
    check,
    one_of,
    placeholder_for,
    read_cell,
    step,
)
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import Phase, Side
from mxcert.steps.market import Time, market_time
from mxcert.steps.mx_orders import mx
from mxcert.steps.outcomes import client_shows, exchange_refuses
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, listing

FIX_ASSUMPTION = "fix.crosses_and_states"
_ALLOWED = {"nothing": (False, False), "entry only": (True, False), "entry, change and cancel": (True, True)}
DayTable = Annotated[
    Table, Columns({"time": Time, "phase": Phase, "allowed": Annotated[object, one_of(_ALLOWED)]})
]
PhaseTable = Annotated[
    Table,
    Columns(
        {"time": Time},
        rest=lambda row: [
            {"instrument": each, "phase": read_cell(each, row[each], Phase)} for each in row.keys() - {"time"}
        ],
    ),
]
_ANNOUNCEMENTS = {
    "halts": Phase.HALTED,
    "opens": Phase.OPEN,
    "starts an extended session in": Phase.EXTENDED,
}
_MOMENT = timedelta(milliseconds=1)

Allowed = Annotated[tuple[bool, bool], one_of(_ALLOWED)]
Announcement = Annotated[Phase, one_of(_ANNOUNCEMENTS)]


def _only_notices_tell(world: World, **_: object) -> str | None:
    """No clock could foresee what comes next, and the state notices of FIX are our own."""
    return FIX_ASSUMPTION if world.kind == "mx-fix" else None


def _doubt(world: World, closed: bool) -> str | None:
    """What the client's knowledge of a phase rests on."""
    return FIX_ASSUMPTION if world.kind == "mx-fix" else "mx.closed_state" if closed else None


def _opening(world: World, symbol: str) -> datetime:
    venue = mx(world)
    day = venue.hours.day(venue.instrument(symbol).group, world.market.today)
    openings = [moment for moment, phase in day if phase is Phase.OPEN and moment > venue.now]
    if not openings:
        raise HarnessError(f"{symbol} does not open again today")
    return openings[0]


def _lets_through(world: World, sent: object, action: Text, symbol: str, phase: Phase) -> None:
    # A FIX client that is not given market time can go only by notices, whose layout is ours.
    blind = world.kind == "mx-fix" and not world.client.can("simulated-clock")
    at = world.market.venue.now.time()
    description = Text("phases.lets_through", action=action, at=at, instrument=symbol, phase=phase)
    expected = Text("phases.sent")
    actual = expected if sent else Text("phases.refused_itself")
    world.judge.require(sent, description, expected, actual, assumption=FIX_ASSUMPTION if blind else None)


@step("{symbol} is in the {phase} phase")
def in_phase(world: World, symbol: Symbol, phase: Phase) -> None:
    if (actual := mx(world).phase(symbol)) is not phase:
        raise HarnessError(
            f"at {world.market.venue.now:%X} {symbol} is {english(actual)}, not {english(phase)}"
        )


@check("the client can do what {symbol} now allows: {allowed}")
def tries_everything(world: World, symbol: Symbol, allowed: Allowed) -> None:
    """It enters an order, changes it and cancels it. What is allowed it must send; what is not, it may
    refuse or send, and either way it must show the order as the exchange has it."""
    may_enter, may_change = allowed
    instrument, orders = world.market.venue.instrument(symbol), world.orders
    phase = mx(world).phase(symbol)
    label, price = f"P{len(orders.named) + 1}", instrument.reference_price - 2 * instrument.tick
    world.sync()
    terms = orders.complete({"instrument": symbol, "side": Side.BUY, "price": price})
    named = orders.enter(label, terms, may_refuse=True)
    if not may_enter:
        client_shows(world, label, "rejected")
        return
    _lets_through(world, named.entry, Text("phases.enter"), symbol, phase)
    orders.modify(named, {"price": price + instrument.tick}, may_refuse=True)
    if may_change:
        _lets_through(world, named.change, Text("phases.change"), symbol, phase)
        price += instrument.tick
    client_shows(world, label, f"open for {terms.quantity} at {price:f}")
    orders.cancel(named, may_refuse=True)
    if may_change:
        _lets_through(world, named.change, Text("phases.cancel"), symbol, phase)
    else:
        exchange_refuses(world, label)
    client_shows(world, label, "cancelled" if may_change else "open")


@check("the client can do what {symbol} allows at each of these times:")
def through_the_day(world: World, symbol: Symbol, table: DayTable) -> None:
    """Columns: time, phase, and allowed, which is "nothing", "entry only" or "entry, change and cancel"."""
    for row in table:
        market_time(world, placeholder_for(Time).read(row["time"]))
        in_phase(world, symbol, placeholder_for(Phase).read(row["phase"]))
        tries_everything(world, symbol, _ALLOWED[row["allowed"]])


@check("the client shows {symbol} in the {phase} phase")
def shows_phase(world: World, symbol: Symbol, phase: Phase) -> None:
    """Tag the scenario @optional. A group that the client does not list counts as open."""
    in_phase(world, symbol, phase)
    group = world.market.venue.instrument(symbol).group

    def compare(reply: Phases) -> Comparison:
        shown = [each.phase for each in reply.groups if each.group == group] or [Phase.OPEN]
        # SAIL has no state of its own for an extended session.
        right = shown == [phase] or (phase is Phase.EXTENDED and shown == [Phase.OPEN])
        return Comparison(right, phase, commas(*shown))

    description = Text("phases.shown", instrument=symbol, at=world.market.venue.now.time())
    world.books.reports(ListPhases(), description, compare, assumption=_doubt(world, phase is Phase.CLOSED))


@check("the client shows each group in its own phase at each of these times:")
def shows_phases(world: World, table: PhaseTable) -> None:
    """Columns: time, then any instruments with their phases. Every group that the client lists is judged."""
    for row in table:
        market_time(world, placeholder_for(Time).read(row["time"]))
        for symbol in row.keys() - {"time"}:
            in_phase(world, symbol, placeholder_for(Phase).read(row[symbol]))
        for closed in (False, True):
            _judge_groups(world, closed)


def _judge_groups(world: World, closed: bool) -> None:
    venue = mx(world)
    examples = {each.group: each.symbol for each in reversed(venue.instruments.values())}
    due = {group: venue.phase(symbol) for group, symbol in examples.items()}
    judged = {group for group, phase in due.items() if (phase is Phase.CLOSED) == closed}

    def compare(reply: Phases) -> Comparison:
        if not any(each.group in due for each in reply.groups):
            return Comparison(False, Text("phases.as_announced"), Text("value.not_listed"))
        wrong = [each for each in reply.groups if each.group in judged and each.phase is not due[each.group]]
        if not wrong:
            return Comparison(True, Text("phases.as_announced"), Text("phases.as_announced"))
        expected = listing(
            Text("value.labelled", name=examples[each.group], value=due[each.group]) for each in wrong
        )
        actual = listing(
            Text("value.labelled", name=examples[each.group], value=each.phase) for each in wrong
        )
        return Comparison(False, expected, actual)

    if judged:
        description = Text("phases.all_shown", at=venue.now.time())
        world.books.reports(ListPhases(), description, compare, assumption=_doubt(world, closed))


@step("{symbol} is about to open")
def about_to_open(world: World, symbol: Symbol) -> None:
    """Market time moves to a millisecond before its next opening."""
    world.sessions.move_clock(_opening(world, symbol) - _MOMENT)


@step("{symbol} opens, at random within {seconds} seconds of {nominal}")
def opens_at_random(world: World, symbol: Symbol, seconds: int, nominal: Time) -> None:
    moment = _opening(world, symbol)
    if abs(moment - datetime.combine(moment, nominal)) > timedelta(seconds=seconds):
        raise HarnessError(f"{symbol} opens at {moment:%X}")
    world.judge.note(Text("note.opened", instrument=symbol, at=moment.time()))
    world.sessions.move_clock(moment)


@step("today is an early closing day")
def early_close(world: World) -> None:
    """After any step that sets the starting time."""
    mx(world).hours.early_close_days.add(world.market.today)


@step("the underlying of {symbol} trades")
def underlying_trades(world: World, symbol: Symbol) -> None:
    mx(world).underlying_trades(symbol)


@step("out of its usual hours, the exchange {phase} the group of {symbol}", assumes=_only_notices_tell)
def announces(world: World, phase: Announcement, symbol: Symbol) -> None:
    mx(world).set_phase(world.market.venue.instrument(symbol).group, phase)


@step("only the exchange's notices tell the client when the market opens", assumes=_only_notices_tell)
def unforeseeable(world: World) -> None:
    """Over FIX, whose state notices are an assumption, later checks can only warn."""
