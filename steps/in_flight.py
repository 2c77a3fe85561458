"""Requests that are early, queued, offline, lost or refused for a technical reason."""

from collections.abc import Callable
from typing import Annotated, Any

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.sail.session import SailSessionGateway
from mxcert.mock_exchange.gateways.stamp.orders import OrderEntryGateway
from mxcert.steps import errands
from mxcert.steps.market import busts, part_trades

Changes = Callable[[World, Named], dict[str, Any]]


def _price(world: World, named: Named) -> dict[str, Any]:
    """A tick further from the market, so that it cannot trade."""
    terms = errands.latest_terms(world, named)
    if terms.price is None:
        raise HarnessError(f"order {named.label} has no price")
    return {"price": terms.price - terms.side.sign * world.market.venue.instrument(terms.instrument).tick}


def _quantity(lots: int) -> Changes:
    def changes(world: World, named: Named) -> dict[str, Any]:
        terms = errands.latest_terms(world, named)
        return {"quantity": terms.quantity + lots * world.market.venue.instrument(terms.instrument).lot}

    return changes


_REQUESTS: dict[str, Changes] = {
    "cancel": lambda world, named: {},
    "change the price of": _price,
    "raise the quantity of": _quantity(5),
    "lower the quantity of": _quantity(-2),
}
Asked = Annotated[Changes, one_of(_REQUESTS)]
Does = Annotated[
    Changes, one_of({(f"{words} ".replace(" ", "s ", 1)).strip(): each for words, each in _REQUESTS.items()})
]


@step("the client is asked to {request} order {label}")
def asked_to_change(world: World, request: Asked, label: Label) -> None:
    """It may refuse while offline, or while an earlier request for the order awaits its answer."""
    named = world.orders[label]
    errands.change(world, named, request(world, named))


@check("the client enters order {label}, whatever happens to the line")
def enters_regardless(world: World, label: Label) -> None:
    """It is brought back as often as it takes, and is asked again if it shows that it gave up."""
    errands.persist(world, lambda: errands.enter(world, label, world.orders.complete({})))


@check("the client {request} order {label}, whatever happens to the line")
def changes_regardless(world: World, request: Does, label: Label) -> None:
    named = world.orders[label]
    errands.persist(world, lambda: errands.change(world, named, request(world, named)))


@check("the client can still change and cancel order {label}, or enter another if it has gone")
def trades_on(world: World, label: Label) -> None:
    """The change is of another term than the last, which shows whether that one has been kept by mistake."""
    errands.settle(world)
    order = world.orders[label].order
    if order is None or not order.remaining:
        enters_regardless(world, f"{label}2")
        return
    changes_regardless(world, _quantity(3) if "price" in errands.last_changes(world) else _price, label)
    changes_regardless(world, _REQUESTS["cancel"], label)


@step("the exchange will answer the next request with a technical error")
def misreads(world: World) -> None:
    """Over SAIL or STAMP. The client may send the request again."""
    gateway = world.market.gateway
    if not isinstance(gateway, SailSessionGateway | OrderEntryGateway):
        raise HarnessError("this step is for SAIL and STAMP")
    gateway.misreads_next = True


@step("part of order {label} trades, and the trade is busted")
def trades_and_busts(world: World, label: Label) -> None:
    part_trades(world, label)
    busts(world, False, label)


@step("the market is quiet")
def quiet(world: World) -> None:
    """For a row of examples in which nothing happens."""
