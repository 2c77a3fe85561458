"""Reads SAIL messages back out of the wire log."""

from contextlib import suppress

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.sail.business import SailBusinessGateway
from mxcert.mock_exchange.gateways.sail.order_entry import SailGateway
from mxcert.protocols.sail.layout import Malformed, Message


def sail(world: World) -> SailBusinessGateway:
    if not isinstance(world.market.gateway, SailBusinessGateway):
        raise HarnessError("this step is for SAIL and Drop Copy sessions")
    return world.market.gateway


def order_entry(world: World) -> SailGateway:
    if not isinstance(world.market.gateway, SailGateway):
        raise HarnessError("this step is for SAIL order entry")
    return world.market.gateway


def from_client(world: World, since: int = 0, code: str | None = None) -> list[Message]:
    """What cannot be read is left to the always-on checks."""
    codec, messages = sail(world).codec, []
    for entry in world.watch.log[since:]:
        if entry.what == "from-client" and entry.session == world.market.session and not entry.note:
            with suppress(Malformed):
                messages.append(codec.decode(entry.raw))
    return [message for message in messages if code in (None, message["type"])]
