"""From one trading day to the next."""

from datetime import date, datetime, time, timedelta
from typing import Annotated

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.overnight import Overnight
from mxcert.harness.trial.phrases import Placeholder, step
from mxcert.harness.trial.world import World
from mxcert.steps.market import Time
from mxcert.wording.text import Text

EVENING = time(17, 30)  # both markets have closed, and their day orders have expired

Day = Annotated[date, Placeholder(r"\d{4}-\d\d-\d\d", date.fromisoformat)]


class _Slot(list[Overnight]):
    pass


def _overnight(world: World) -> Overnight:
    slot = world.kept(_Slot)
    if not slot:
        slot.append(Overnight(world.market, world.orders, world.ledger))
        world.client.completed = slot[0].restore
        world.judge.note(Text("note.overnight"))
    return slot[0]


@step("the first trading day is {day}")
def first_day(world: World, day: Day) -> None:
    """As the first step."""
    world.sessions.move_clock(datetime.combine(day, world.market.setup.edition.start.time()))


@step("it is {moment} on the evening before[ {day}]")
def evening_before(world: World, moment: Time, day: Day | None = None) -> None:
    """As the first step, for an edition in which MX's day begins then. The day is the trade date unless given."""
    world.sessions.move_clock(datetime.combine((day or world.market.today) - timedelta(1), moment))


@step("the trading day ends")
def day_ends(world: World) -> None:
    world.sync()
    world.sessions.move_clock(datetime.combine(world.market.today, EVENING))


@step("the next trading day begins[, on {day}]")
def day_begins(world: World, day: Day | None = None) -> None:
    """Market time moves to 10:00, on the next trading day unless a date is given. From here on, the client may
    leave out the fills, positions and closed orders of earlier days."""
    today, days = world.market.today, world.market.setup.edition.days
    day = day or days.after(today)
    if day <= today or not days.is_open(day):
        raise HarnessError(f"{day} is not a trading day after {today}")
    world.sessions.move_clock(datetime.combine(day, world.market.setup.edition.start.time()))
    _overnight(world).day_begins()
    world.market.exchange.begin_day(announced=world.client.can("simulated-clock"))
    world.watch.forget_numbers()


def _restart_assumed(world: World) -> str | None:
    """FIX 4.2 promises that an execution's id is unique within a trading day, and no longer."""
    return None if world.market.gateway.dialect.protocol == "fix" else "days.numbers_restart"


@step("the exchange gives its trades and messages the same numbers as yesterday's", assumes=_restart_assumed)
def numbers_restart(world: World) -> None:
    """Before the client logs on. Tag the scenario @needs:simulated-clock: no other client knows the date."""
    venue = world.market.venue
    venue.ids.repeat_trades(dict.fromkeys(trade.number for trade in venue.trades))
    world.market.gateway.restart_ids()
