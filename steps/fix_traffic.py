"""What the FIX steps share: reading the client's messages back, tampering with ours, and seeing what it does."""

from collections.abc import Callable
from time import time

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.fix.orders import FixGateway
from mxcert.mock_exchange.gateways.fix.tampering import Changes, Tampering, changed
from mxcert.protocols.fix.parser import Message
from mxcert.wording.text import Text, Value

USUAL_ANSWERS = "fix.usual_answers"


def fix(world: World) -> FixGateway:
    if not isinstance(world.market.gateway, FixGateway):
        raise HarnessError("this step is for FIX sessions")
    return world.market.gateway


def from_client(world: World, since: int = 0, name: str | None = None) -> list[Message]:
    parse = fix(world).dialect.parser.parse
    frames = [each.raw for each in world.watch.log[since:] if each.what == "from-client" and not each.note]
    return [message for message in map(parse, frames) if name in (None, message.name)]


def since_connecting(world: World) -> list[Message]:
    start = max(index for index, entry in enumerate(world.watch.log) if entry.what == "connected")
    return from_client(world, start)


def altered(world: World, changes: Changes) -> Text:
    """For the wire log."""
    names = fix(world).dialect.parser.field_names
    said: list[Value] = []
    for tag, new in changes.items():
        name = names.get(str(tag), str(tag))
        said.append(Text("fix_invalid.without", name=name) if new is None else f"{name} {str(new)!r}")
    return Text("fix_invalid.altered", changes=said)


def tamper(world: World, kind: str, changes: Changes) -> None:
    """With the exchange's next message of that type."""
    tamper_by(world, kind, lambda frame: [changed(frame, changes)], altered(world, changes))


def tamper_by(world: World, kind: str, change: Callable[[bytes], list[bytes]], note: Value) -> None:
    fix(world).tamperings.append(Tampering(kind, change, note))


class Forgery:
    """The scenario's latest made-up message."""

    due = 0  # the number that the client expected when it came
    number = 0  # the one that it bore, if any
    mark = 0  # its place in the wire log


def forge(world: World, changes: Changes, body: Changes | None = None, counted: bool = True) -> None:
    """Send a heartbeat that has been made into something else. If it is asked for, it is gap-filled."""
    session, forgery = fix(world).session, world.kept(Forgery)
    forgery.due, forgery.mark = session.next_out, len(world.watch.log)
    forgery.number = int(str(changes.get(34, forgery.due) or 0))
    tamper_by(
        world, "0", lambda frame: [changed(frame, {**(body or {}), **changes})], altered(world, changes)
    )
    session.send("Heartbeat", "", time())
    session.next_out -= not counted


def stays(world: World) -> bool:
    """A barrier that the client may also pass by leaving. It is then shut out until it is told to log on."""
    gateway, exchange = fix(world), world.market.exchange
    line, answered = gateway.line, gateway.probe()
    exchange.admit(gateway.name, False)
    description, expected = Text("session.keeps_up"), Text("session.probe_answer")
    world.waits.until(lambda: not (line and line.open) or answered(), description, expected, "CORE-LIVENESS")
    exchange.admit(gateway.name, gateway.line is not None)
    return gateway.line is not None


def carries_on(world: World, assumption: str | None = None) -> bool:
    """With an assumption, leaving only warns."""
    holds, expected = stays(world), Text("connection.lasting")
    why = world.watch.last_hang_up(fix(world).name)
    actual = expected if holds else Text("wait.ended", why=why)
    return world.judge.check(holds, Text("fix_invalid.carries_on"), expected, actual, assumption=assumption)
