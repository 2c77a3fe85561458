"""The assumptions that several steps open a scope on, as `assumes` takes them."""

from collections.abc import Callable

from mxcert.harness.trial.phrases import Table
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import Duration
from mxcert.steps.terms import Given, read_row


def unpublished(event: str) -> Callable[..., str | None]:
    """Where the protocol's way with this event is not public. The events are in `Gateway.assumed`."""
    return lambda world, **_: world.market.gateway.assumed.get(event)


def doubtful_order(
    world: World, given: Given | None = None, table: Table | None = None, **_: object
) -> str | None:
    """A strategy over STAMP, or a While Connected order there from a profile without the risk tools."""
    gateway = world.market.gateway
    for order in map(read_row, table) if table else [given or {}]:
        instrument = world.market.venue.instruments.get(order.get("instrument", ""))
        if instrument and instrument.legs:
            return gateway.assumed.get("strategies")
        if order.get("duration") is Duration.WHILE_CONNECTED and not gateway.risk_tools:
            return gateway.assumed.get("profile")
    return None
