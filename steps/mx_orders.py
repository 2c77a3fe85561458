"""Steps that need MX's own order rules."""

from decimal import Decimal

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, Symbol, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import GlobalCancel
from mxcert.protocols.vocabulary import CancelType, Side


def mx(world: World) -> MxVenue:
    if not isinstance(world.market.venue, MxVenue):
        raise HarnessError("this step is for MX sessions")
    return world.market.venue


def beyond_breaker(world: World, symbol: str) -> Decimal:
    tick = world.market.venue.instrument(symbol).tick
    return (mx(world).breaker_band(symbol)[1] // tick + 1) * tick


@step("the regular session of {symbol} closes")
def session_closes(world: World, symbol: Symbol) -> None:
    world.sync()
    world.sessions.move_clock(mx(world).close_time(symbol))


@step("a supervisor cancels all of the firm's orders")
def cancels_everything(world: World) -> None:
    supervisor = world.market.participant(0, 1)
    world.orders.play(GlobalCancel(supervisor, CancelType.ALL, supervisor.firm))


@step("the only offer in {symbol} is priced beyond the circuit breaker")
def offer_beyond_breaker(world: World, symbol: Symbol) -> None:
    world.orders.place(
        world.market.participant(), Terms(symbol, Side.SELL, 50, beyond_breaker(world, symbol))
    )


@step("the client enters order {label} to buy {symbol} at that price")
def enters_beyond_breaker(world: World, label: Label, symbol: Symbol) -> None:
    given = {"instrument": symbol, "side": Side.BUY, "price": beyond_breaker(world, symbol)}
    world.orders.enter(label, world.orders.complete(given))


@step("the client raises order {label} to that price")
def raises_beyond_breaker(world: World, label: Label) -> None:
    named = world.orders[label]
    world.orders.modify(named, {"price": beyond_breaker(world, named.terms.instrument)})
