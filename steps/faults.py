"""The network and the exchange misbehave."""

from typing import Annotated

from mxcert.harness.trial.phrases import check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.protocols.vocabulary import Cause
from mxcert.steps.scopes import unpublished
from mxcert.wording.text import Text

_FATES = {
    "lost": Fault.WITHHOLD,
    "garbled": Fault.GARBLE,
    "sent twice": Fault.DUPLICATE,
    "delivered a byte at a time": Fault.SPLIT,
}
Fate = Annotated[Fault, one_of(_FATES)]


def _fate_assumed(world: World, fault: Fault, **_: object) -> str | None:
    return world.market.gateway.assumed.get(fault)


@step("the next report is {fault}", then_assumes=_fate_assumed)
@step("the next {count} reports are {fault}", then_assumes=_fate_assumed)
def next_reports(world: World, fault: Fate, count: int = 1) -> None:
    world.sync()
    world.market.gateway.faults.next_reports += [fault] * count


@check("the client has put the message together in one piece, without asking for it again")
def needed_no_replay(world: World) -> None:
    """A client that drops a split message can still recover it, which would hide the fault."""
    world.sync()
    split = next(index for index, entry in enumerate(world.watch.log) if entry.note == Fault.SPLIT)
    describe = world.market.gateway.dialect.describe
    again = [
        each
        for each in world.watch.log[split + 1 :]
        if each.what == "to-client" and not describe(each.raw).administrative
    ]
    expected, actual = Text("connection.no_replay"), Text("connection.sent_again", count=len(again))
    world.judge.check(not again, Text("connection.reads_split"), expected, actual)


@step("the client's next message is lost")
def next_message_lost(world: World) -> None:
    """Its next business message, not a heartbeat."""
    world.sync()
    world.market.gateway.faults.lose_inbound += 1


@step("the exchange repeats its last report", assumes=unpublished("duplicate"))
def repeats(world: World) -> None:
    world.market.gateway.repeat_last_report()


@step("the exchange's reports are delayed")
def hold_reports(world: World) -> None:
    world.sync()
    world.market.gateway.faults.held_frames = []


@step("the exchange's reports are delayed, unless the client waits for them")
def hold_reports_unless_awaited(world: World) -> None:
    """A client that sends nothing more until it has an answer gets them after half the usual wait."""
    hold_reports(world)
    world.market.gateway.faults.held_unless_awaited = True


@step("the delayed reports arrive all at once")
def release_reports(world: World) -> None:
    world.market.gateway.release_frames()


@step("the exchange sends one report every {milliseconds} milliseconds")
def slow_reports(world: World, milliseconds: int) -> None:
    world.market.gateway.faults.pause = milliseconds / 1000


@step("the exchange is slow to act on requests")
def hold_requests(world: World) -> None:
    world.market.gateway.faults.held_requests = []


@step("the exchange acts on the waiting request[s]")
def release_requests(world: World) -> None:
    world.market.gateway.release_requests()


@step("the exchange will refuse the next request")
def refuse_next(world: World) -> None:
    world.market.gateway.faults.refuse_next = Cause.OTHER


@step("the exchange will refuse nothing more")
def refuse_none(world: World) -> None:
    """In case the client kept to itself the request that was to be refused."""
    world.market.gateway.faults.refuse_next = None


@step('the exchange adds the text "{text}" to its reports')
def add_text(world: World, text: str) -> None:
    world.market.gateway.faults.text = text
