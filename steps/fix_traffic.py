"""Reads the client's FIX messages back out of the wire log."""

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.fix.orders import FixGateway
from mxcert.protocols.fix.parser import Message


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
