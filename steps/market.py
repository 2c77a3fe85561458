"""What other participants, market officials and the clock do."""

from datetime import datetime, time
from decimal import Decimal
from typing import Annotated

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, Placeholder, Symbol, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Trade
from mxcert.protocols.vocabulary import Reason
from mxcert.steps.tables import OthersOrderTable
from mxcert.steps.terms import OrderText, OrderVerb, read_row

# As arguments of World.participant: the firm, then its trader.
_PEOPLE = {
    "the client's trader, by another connection,": (0, 0),
    "another trader of the firm": (0, 1),
    "another participant": (1, 0),
    "a third participant": (2, 0),
}
_OFFICIALS = {"market control": Reason.MARKET_CONTROL, "the circuit breaker": Reason.CIRCUIT_BREAKER}

Someone = Annotated[tuple[int, int], one_of(_PEOPLE)]
Official = Annotated[Reason, one_of(_OFFICIALS)]
Time = Annotated[time, Placeholder(r"\d\d:\d\d(?::\d\d(?:\.\d+)?)?", time.fromisoformat)]


@step("{someone} {given}")
def someone_trades(world: World, someone: Someone, given: OrderVerb) -> None:
    """As in "another participant sells 4 BAXH15 at 98.750". What does not trade stays in the book."""
    world.orders.place(world.market.participant(*someone), world.orders.complete(given))


@step("{someone} has order {label} in the book[: {given}]")
@step("{someone} enters order {label}[: {given}]")
def someone_enters(world: World, someone: Someone, label: Label, given: OrderText | None = None) -> None:
    world.orders.place(world.market.participant(*someone), world.orders.complete(given or {}), label)


@step("{someone} has these orders in the book:")
def someone_has_orders(world: World, someone: Someone, table: OthersOrderTable) -> None:
    for row in table:
        terms = world.orders.complete(read_row(row))
        world.orders.place(world.market.participant(*someone), terms, row.get("order", ""))


@step("{quantity} of order {label} trade[s]")
def quantity_trades(world: World, quantity: int, label: Label) -> None:
    """Another participant trades with it, at its price. It must be first in the queue."""
    world.orders.trade_with(world.orders[label], quantity)


@step("part of order {label} trades[ {times} times]")
def part_trades(world: World, label: Label, times: int = 1) -> None:
    """The seed chooses how much."""
    named = world.orders[label]
    lot = world.market.venue.instrument(named.terms.instrument).lot
    for _ in range(times):
        most = max(named.accepted.remaining // lot // (4 * times), 1)
        world.orders.trade_with(named, world.choices.randint(1, most) * lot)


@step("the rest of order {label} trades")
@step("order {label} trades in full")
def rest_trades(world: World, label: Label) -> None:
    named = world.orders[label]
    world.orders.trade_with(named, named.accepted.remaining)


@step("{reason} eliminates order {label}")
def eliminates(world: World, reason: Official, label: Label) -> None:
    world.market.venue.remove(world.orders[label].accepted, reason)


@step("a supervisor's cancellation of order {label} is pending")
def supervisor_pending(world: World, label: Label) -> None:
    world.market.venue.announce_cancel(world.orders[label].accepted, Reason.SUPERVISOR)


@step("a supervisor cancels order {label}")
def supervisor_cancels(world: World, label: Label) -> None:
    world.market.venue.remove(world.orders[label].accepted, Reason.SUPERVISOR)


def _trade(world: World, label: str, first: bool) -> Trade:
    standing = [fill.trade for fill in world.orders[label].accepted.fills if not fill.trade.busted]
    if not standing:
        raise HarnessError(f"order {label} has no trade")
    return standing[0 if first else -1]


First = Annotated[bool, one_of({"first": True, "last": False})]


@step("the exchange busts the {first} trade of order {label}")
def busts(world: World, first: First, label: Label) -> None:
    world.market.venue.bust(_trade(world, label, first))


@step("the exchange corrects the {first} trade of order {label} to {quantity} at {price}")
def corrects(world: World, first: First, label: Label, quantity: int, price: Decimal) -> None:
    world.market.venue.correct(_trade(world, label, first), quantity, price)


def _trade_in(world: World, symbol: str, first: bool) -> Trade:
    standing = [each for each in world.market.venue.trades if each.instrument == symbol and not each.busted]
    if not standing:
        raise HarnessError(f"{symbol} has no trade")
    return standing[0 if first else -1]


@step("the exchange busts the first trade in {symbol}")
def busts_first_in(world: World, symbol: Symbol) -> None:
    """The first that still stands."""
    world.market.venue.bust(_trade_in(world, symbol, first=True))


@step("the exchange busts the last trade in {symbol}")
def busts_in(world: World, symbol: Symbol) -> None:
    """For a trade that no named order took part in, such as a quote's."""
    world.market.venue.bust(_trade_in(world, symbol, first=False))


@step("the exchange corrects the last trade in {symbol} to {quantity} at {price}")
def corrects_in(world: World, symbol: Symbol, quantity: int, price: Decimal) -> None:
    world.market.venue.correct(_trade_in(world, symbol, first=False), quantity, price)


@step("the market time is {moment}")
@step("the market time reaches {moment}")
def market_time(world: World, moment: Time) -> None:
    """Eastern time. As the first step, it sets when the scenario starts; otherwise that is 10:00.
    From the evening before, an earlier hour is past midnight."""
    now = world.market.now
    day = now.date() if moment >= now.time() else world.market.today
    world.sessions.move_clock(datetime.combine(day, moment))
