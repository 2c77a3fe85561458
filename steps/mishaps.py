"""A failure at a chosen message, a line that goes silent, and the recovery from either."""

from typing import Annotated

from mxcert.harness.contract.orders import State
from mxcert.harness.contract.sessions import Disconnect
from mxcert.harness.errors import HarnessError
from mxcert.harness.families.point_words import MISHAPS, ORDINALS, ROLES
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Mishap, Role, Trap
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.protocols.traffic import WireEntry
from mxcert.steps import errands
from mxcert.steps.comeback import bring_back
from mxcert.steps.market import part_trades
from mxcert.wording.text import Text

# The intervals after which a client is expected to have given up, before the usual time-out is added.
_SILENT_INTERVALS = 3
_SILENCE_RULES = {"fix": "FIX-SILENCE", "sail": "SAIL-SILENCE", "stamp": "STAMP-HEARTBEAT"}

FromClient = Annotated[bool, one_of({"client": True, "exchange": False})]
Ordinal = Annotated[int, one_of({word: number for number, word in enumerate(ORDINALS, 1)})]
Message = Annotated[Role, one_of({words: each.role for words, each in ROLES.items()})]
Fate = Annotated[Mishap, one_of({words.en: mishap for mishap, words in MISHAPS.items()})]


class _Leaving:
    def __init__(self) -> None:
        self.lines: list[Line] = []  # those that there were when the client was told to log off


def _restart_assumed(world: World, mishap: Mishap, **_: object) -> str | None:
    """An order or a fill must outlive a restart, but nothing says that a feed's figures must."""
    gateway = world.market.gateway
    return (
        gateway.assumed["restart"] if mishap is Mishap.RESTART and isinstance(gateway, FeedGateway) else None
    )


@step("the {sender}'s {ordinal} {message} will be {mishap}", then_assumes=_restart_assumed)
def set_trap(world: World, sender: FromClient, ordinal: Ordinal, message: Message, mishap: Fate) -> None:
    """Counted from this step. The message is a logon, logoff, request, report, resend request, gap fill or replay
    marker. It will be lost, repeated, cut off half-way, lost with the line, the last before the line is cut,
    lost shortly before the line is cut, or lost as the client restarts (tag that @needs:restart)."""
    traps, trap = world.market.gateway.mishaps.traps, Trap(sender, message, ordinal, mishap)
    if mishap is Mishap.REPEAT and message is not Role.BUSINESS:
        raise HarnessError("only a request or a report can be repeated")

    def disarm() -> None:
        if trap in traps:
            traps.remove(trap)
            world.judge.note(Text("mishap.never_came"))

    traps.append(trap)
    world.books.closing_checks.append(disarm)


@check("the client recovers[, and accounts for every request]")
@check("the client logs on, whatever happens to the line")
def recovers(world: World) -> None:
    """It is told to log on as often as it takes, unless it does so by itself. Each request that it took must have
    reached the exchange once, or be seen to be given up, and its orders must be as the exchange has them."""
    errands.settle(world)
    world.judge.check(True, Text("mishap.settles"), Text("connection.lasting"), Text("connection.lasting"))


@check("the client logs off just as part of order {label} trades[ {times} times]")
def logs_off_as_it_trades(world: World, label: Label, times: int = 1) -> None:
    """The fill leaves the exchange after the client's logoff has come, and before the answer to it."""
    gateway, logoff = world.market.gateway, Text("session.logoff")
    traded: list[WireEntry] = []

    def trade(entry: WireEntry) -> None:
        if not traded and entry.what == "from-client" and gateway.role(entry.raw) is Role.LOGOFF:
            traded.append(entry)
            part_trades(world, label, times)

    bring_back(world)
    world.kept(_Leaving).lines = [*gateway.lines]
    world.market.exchange.taps.append(trade)
    world.client.ask(Disconnect(session=gateway.name))
    world.waits.until(lambda: traded, Text("session.logs_off"), logoff, "CORE-LOGOFF")
    world.judge.check(True, Text("session.logs_off"), logoff, logoff, "wire", "CORE-LOGOFF")


@check("the client stays logged off")
def stays_off(world: World) -> None:
    """Follows "the client logs off just as part of order A trades"."""
    gateway, before = world.market.gateway, world.kept(_Leaving).lines
    if not before:
        raise HarnessError("the client has not logged off as an order trades")

    def opened() -> int:
        return sum(line not in before for line in gateway.lines)

    world.sessions.shows_session(gateway, False, unless=lambda: opened() > 0)
    world.client.ask(State())  # a connection that it opened on its way out has arrived by the answer
    expected, actual = (Text("session.logons", count=each) for each in (0, opened()))
    world.judge.check(expected == actual, Text("mishap.stays_off"), expected, actual, "wire", "REC-STAYS-OFF")


@step("the line goes dead")
def goes_dead(world: World) -> None:
    """Nothing gets through in either direction, but neither end sees it close."""
    bring_back(world)
    world.market.gateway.mishaps.dead = world.market.gateway.line


@step("the exchange drops the client for its silence")
def drops_silent_client(world: World) -> None:
    """At once, and with the message that it would send after its usual wait."""
    world.market.gateway.give_up()


@check("the client gives up the dead line")
def gives_up_line(world: World) -> None:
    """Heartbeats must be a second apart. Tag the scenario @slow."""
    gateway, log = world.market.gateway, world.watch.log
    line, mark = gateway.mishaps.dead, len(log)
    if line is None:
        raise HarnessError("no line has gone dead")

    def left() -> bool:
        sent = (each.raw for each in log[mark:] if each.what == "from-client")
        return not line.open or any(gateway.role(each) is Role.LOGOFF for each in sent)

    gateway.faults.silent = True  # or the exchange might give up first
    seconds = _SILENT_INTERVALS * world.market.heartbeat + world.waits.timeouts.wire
    holds = world.waits.within(seconds, left)
    gateway.faults.silent = False
    closed, rule = Text("session.closed"), _SILENCE_RULES[gateway.dialect.protocol]
    actual = closed if holds else Text("mishap.still_open", seconds=seconds)
    world.judge.check(holds, Text("mishap.gives_up_line"), closed, actual, "wire", rule)
