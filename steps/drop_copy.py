"""What the firm's traders do while a Drop Copy client watches."""

from decimal import Decimal
from typing import Annotated

from mxcert.harness.trial.phrases import Label, Symbol, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Origin
from mxcert.mock_exchange.requests import (
    BulkQuote,
    Cancel,
    CancelQuotes,
    GlobalCancel,
    Modify,
    QuoteEntry,
    SetQuoteData,
)
from mxcert.protocols.vocabulary import AccountType, CancelType, Phase, Side
from mxcert.steps.mx_orders import mx

QUOTES_CHANNEL = "mx-dropcopy-quotes"
_QUOTE_SIZE = 20

Channel = Annotated[str, one_of({"orders": "mx-dropcopy", "orders and quotes": QUOTES_CHANNEL})]


def _market_maker(world: World) -> Origin:
    return world.market.participant(0, 1)


@step("the client is logged on to the orders and quotes channel")
def on_quotes_channel(world: World) -> None:
    """Tag the scenario @needs:quotes."""
    world.market.session = QUOTES_CHANNEL
    world.sessions.log_on()


@step("the client is logged on to both Drop Copy channels")
def on_both_channels(world: World) -> None:
    world.market.open(QUOTES_CHANNEL)
    world.sessions.log_on()
    world.sessions.log_on(QUOTES_CHANNEL)


@step("the client is logged on to the {channel} channel, and not yet to the other")
def on_one_channel(world: World, channel: Channel) -> None:
    world.market.open(QUOTES_CHANNEL)
    world.sessions.log_on(channel)


@step("the client logs on to the {channel} channel")
def joins_channel(world: World, channel: Channel) -> None:
    world.sessions.log_on(channel)


@step("the {channel} channel drops")
def channel_drops(world: World, channel: Channel) -> None:
    """The outage lasts until the client is told to log on to it."""
    world.sync()
    world.sessions.drop_line(channel)


@step("the {channel} channel falls behind")
def channel_lags(world: World, channel: Channel) -> None:
    world.sync()
    world.market.open(channel).faults.held_frames = []


@step("the {channel} channel catches up")
def channel_catches_up(world: World, channel: Channel) -> None:
    """After the client has taken in all that the other has brought."""
    world.sync()
    world.market.open(channel).release_frames()


@step("its trader changes order {label} to {quantity} at {price}")
def trader_modifies(world: World, label: Label, quantity: int, price: Decimal) -> None:
    """The quantity is the new total."""
    order = world.orders[label].accepted
    world.orders.play(Modify(order.origin, order.id, order.terms._replace(quantity=quantity, price=price)))


@step("its trader cancels order {label}")
def trader_cancels(world: World, label: Label) -> None:
    order = world.orders[label].accepted
    world.orders.play(Cancel(order.origin, order.id))


@step("the connection that entered order {label} drops")
def connection_drops(world: World, label: Label) -> None:
    world.market.venue.connection_ended(world.orders[label].accepted.origin.session)


@step("a market maker of the firm quotes {symbol} at {bid} and {ask}")
def firm_quotes(world: World, symbol: Symbol, bid: Decimal, ask: Decimal) -> None:
    origin, group = _market_maker(world), world.market.venue.instrument(symbol).group
    world.orders.play(SetQuoteData(origin, group, AccountType.PRO))
    sides = QuoteEntry(symbol, Side.BUY, _QUOTE_SIZE, bid), QuoteEntry(symbol, Side.SELL, _QUOTE_SIZE, ask)
    world.orders.play(BulkQuote(origin, group, "", sides))


@step("the market maker cancels its quotes, and the exchange excludes {symbol}")
def cancels_quotes_but(world: World, symbol: Symbol) -> None:
    """The instrument is halted just then, so its quotes stay."""
    mx(world).set_instrument_phase(symbol, Phase.HALTED)
    world.orders.play(CancelQuotes(_market_maker(world), world.market.venue.instrument(symbol).group))
    mx(world).set_instrument_phase(symbol, None)


@step("a supervisor of the firm cancels all its quotes")
def supervisor_cancels_quotes(world: World) -> None:
    supervisor = world.market.participant(0)
    world.orders.play(GlobalCancel(supervisor, CancelType.QUOTES, supervisor.firm))
