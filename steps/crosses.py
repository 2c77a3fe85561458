"""Crosses and pre-arranged trades. Tag the scenario @needs:crosses, and @slow if it has a delay."""

from collections.abc import Sequence
from typing import Annotated

from mxcert.harness.duties.crossing import Crossing
from mxcert.harness.duties.journal import Filed
from mxcert.harness.duties.rulings import describe_refusal, judge_refusal
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.duties.crosses import judge_terms
from mxcert.protocols.vocabulary import AccountType
from mxcert.steps.tables import TicketTable
from mxcert.steps.tickets import TicketText, journal, read_ticket
from mxcert.wording.text import Text

Seeks = Annotated[bool, one_of({"under the 50% guarantee": True})]
Comes = Annotated[bool, one_of({"first": True, "second": False})]
AfterRequest = Annotated[bool, one_of({"the originating order": False, "its request for quote": True})]
# The rules are judged whichever is named. The words tell the reader what the lawful way is.
_LAWFUL = {
    "shows the whole quantity": Text("cross.by_showing"),
    "trades only at or inside the market": Text("cross.by_price"),
    "keeps to the delay": Text("cross.by_delay"),
}
Lawful = Annotated[Text, one_of(_LAWFUL)]


class _Crossings(list[Crossing]):
    pass


def current(world: World) -> Crossing:
    if not world.kept(_Crossings):
        raise HarnessError("no earlier step has asked for a cross")
    return world.kept(_Crossings)[-1]


def _start(
    world: World, originating: Sequence[Filed], opposite: Sequence[Filed], guarantee: bool = False
) -> None:
    parts = world.market, world.judge, world.watch, world.waits, world.client, world.orders
    crossing = Crossing(*parts, journal(world), originating, opposite)
    for other in world.kept(_Crossings):
        if not (other.finished or other.refusal):
            other.beside.append(crossing)
            crossing.beside.append(other)
    world.kept(_Crossings).append(crossing)
    crossing.ask(guarantee)


@step("the client is asked to cross order {label} with the firm's order {other}[ {guarantee}]: {given}")
def asked_to_cross(
    world: World, label: Label, other: Label, given: TicketText, guarantee: Seeks = False
) -> None:
    """The first is the originating order, and its customer has consented unless it says "without consent"."""
    originating = journal(world).file_negotiated(label, given)
    ticket = originating.ticket
    mirror = {"instrument": ticket.instrument, "quantity": ticket.quantity, "price": ticket.price}
    opposite = journal(world).file_negotiated(
        other, mirror | {"side": ticket.side.opposite, "account_type": AccountType.FIRM}
    )
    _start(world, [originating], [opposite], guarantee)


@step("the client is asked to cross these orders[ {guarantee}]:")
def asked_to_cross_these(world: World, table: TicketTable, guarantee: Seeks = False) -> None:
    """Columns: order, terms. Those on the side of the first row are the originating orders."""
    filed = [journal(world).file_negotiated(row["order"], read_ticket(row["terms"])) for row in table]
    originating = [each for each in filed if each.ticket.side is filed[0].ticket.side]
    _start(world, originating, [each for each in filed if each not in originating], guarantee)


@step("the client is asked to enter order {label} {first} in a pre-arranged trade: {given}")
def asked_to_prearrange(world: World, label: Label, first: Comes, given: TicketText) -> None:
    """If the client comes second, the other participant has just entered the originating order."""
    own = [journal(world).file_negotiated(label, given)]
    _start(world, own if first else [], [] if first else own)


@step("the other participant enters its side after the delay")
def partner_enters(world: World) -> None:
    crossing = current(world)
    crossing.stopwatch.let_pass(crossing.delay)
    crossing.play_partner()


@step("{seconds} seconds pass")
def seconds_pass(world: World, seconds: int) -> None:
    """In market time for a client with a simulated clock, and otherwise for real."""
    journal(world).stopwatch.let_pass(seconds)


@check("the client completes the cross[, no sooner than {seconds} seconds after {by_request}]")
def completes(world: World, seconds: int = 0, by_request: AfterRequest = False) -> None:
    """The originating side trades in full, and every rule of article 6380 is judged on the way."""
    crossing = current(world)
    conduct = crossing.conduct
    row, delay = conduct.row(), crossing.delay if conduct.guaranteed is None else 0
    if row is None or delay != seconds or (delay and bool(row.option_class) != by_request):
        raise HarnessError(f"the reference data gives {conduct.instrument.symbol} another delay or procedure")
    if not crossing.refusal:
        crossing.run()
    crossing.judge_completion()


@check("the client completes each cross after its own delay, unless it refused the second")
def completes_each(world: World) -> None:
    """For two at once. It may also finish the first before it starts the second."""
    second = current(world)
    if second.refusal:
        refuses_or(world, Text("cross.by_delay"))
    for crossing in sorted(
        [*second.beside, *([] if second.refusal else [second])], key=lambda each: each.due
    ):
        crossing.run()
        crossing.judge_completion()


@check("the client has crossed {quantity} contracts")
def has_crossed(world: World, quantity: int) -> None:
    crossed = current(world).conduct.crossed
    expected, actual = (Text("cross.crossed", quantity=each) for each in (quantity, crossed))
    world.judge.check(crossed == quantity, Text("cross.right_quantity"), expected, actual)


@check("the client refuses the cross")
def refuses(world: World) -> None:
    crossing = current(world)
    terms = list(judge_terms(crossing.conduct))
    objections = [each for each in terms if not each.holds]
    doubtful = bool(objections) and all(each.assumption for each in objections)
    if (crossing.conduct.small_options and not objections) or (doubtful and not crossing.refusal):
        # The circular can be read to allow it, but then only by the procedure.
        refuses_or(world, Text("cross.by_delay"))
    else:
        instead = None if crossing.refusal else Text("cross.it_took", sent=crossing.describe_sent())
        judge_refusal(world.judge, terms, Text("cross.refuses"), instead)


@check("the client refuses the cross, or {lawful}")
def refuses_or(world: World, lawful: Lawful) -> None:
    """For orders that could be crossed lawfully, but not as they were given."""
    crossing = current(world)
    if crossing.refusal:
        description = Text("cross.refuses_or", lawful=lawful)
        actual = describe_refusal(crossing.refusal)
        world.judge.check(True, description, Text("cross.refusal_or_lawful"), actual, "reported")
    else:
        crossing.run()
        crossing.judge_completion()
