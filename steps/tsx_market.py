"""The TSX market: the national quote, dark trading, the close and self-trades."""

from datetime import datetime
from decimal import Decimal
from typing import Annotated

from mxcert.harness.contract.orders import ClientState
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import plain, term
from mxcert.harness.trial.ledger import describe_reported
from mxcert.harness.trial.phrases import Label, Symbol, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.tsx.stock import Stage, Stock
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text

_ADDITIONS = {
    "minimum quantities": "minimum_quantity",
    "fresh public order numbers": "fresh_order_numbers",
    "quarter-cent midpoints": "quarter_cent_midpoints",
}
Addition = Annotated[str, one_of(_ADDITIONS)]
Accepts = Annotated[bool, one_of({"stops": False, "resumes": True})]
Private = Annotated[bool, one_of({"is kept off": True, "appears on": False})]


def tsx(world: World) -> TsxVenue:
    if not isinstance(world.market.venue, TsxVenue):
        raise HarnessError("this step is for TSX sessions")
    return world.market.venue


def _stock(world: World, symbol: str) -> Stock:
    if symbol not in tsx(world).stocks:
        raise HarnessError(f"TSX has no symbol {symbol}")
    return tsx(world).stocks[symbol]


def _expect(what: str, actual: object, stated: object) -> None:
    if actual != stated:
        raise HarnessError(f"the exchange has {what} as {plain(actual)}, not {plain(stated)}")


@step("the national best bid and offer for {symbol} are {bid} and {offer}")
@step("the national best bid and offer for {symbol} move to {bid} and {offer}")
def national_quote(world: World, symbol: Symbol, bid: Decimal, offer: Decimal) -> None:
    """The other Canadian markets quote these prices. No shown order in the book may stay better."""
    stock = _stock(world, symbol)
    tsx(world).quote_away(symbol, bid, offer)
    _expect(f"the national best bid for {symbol}", stock.national.bid, bid)
    _expect(f"the national best offer for {symbol}", stock.national.offer, offer)


@step("{symbol} {accepts} accepting dark orders")
def accepts_dark(world: World, symbol: Symbol, accepts: Accepts) -> None:
    tsx(world).accept_dark(_stock(world, symbol).instrument.symbol, accepts)


@step("the exchange has introduced {addition}")
def introduced(world: World, addition: Addition) -> None:
    """One of the additions that the dark order notice announced, whatever the reference data says."""
    trading = tsx(world).trading
    trading.additions = trading.additions.model_copy(update={addition: True})


@step("order {label} is working at {price}")
def working_at(world: World, label: Label, price: Decimal) -> None:
    """The furthest price at which it can trade just now."""
    _expect(
        f"the working price of order {label}", tsx(world).working_price(world.orders[label].accepted), price
    )


@step("the last sale in {symbol} is {price}")
def last_sale(world: World, symbol: Symbol, price: Decimal) -> None:
    _expect(f"the last sale in {symbol}", _stock(world, symbol).last_sale, price)


@step("the trade of order {label} {private} the public feed")
def published(world: World, label: Label, private: Private) -> None:
    fills = world.orders[label].accepted.fills
    _expect(f"the privacy of order {label}'s trades", [fill.trade.private for fill in fills], [private])


@step("the exchange publishes an imbalance of {quantity}[ to {side}] in {symbol}")
def imbalance(world: World, quantity: int, symbol: Symbol, side: Side | None = None) -> None:
    """Moves market time to the imbalance."""
    world.sessions.move_clock(datetime.combine(world.market.today, tsx(world).data.schedule.imbalance))
    found = _stock(world, symbol).imbalance
    actual = f"{found.quantity} to {plain(found.side)}" if found else None
    _expect(f"the imbalance in {symbol}", actual, f"{quantity} to {plain(side)}")


@step("{symbol} closes at {price}")
def closes_at(world: World, symbol: Symbol, price: Decimal) -> None:
    """Moves market time to the closing call, or to the end of the symbol's extension."""
    stock, schedule = _stock(world, symbol), tsx(world).data.schedule
    at = schedule.extension_end if stock.stage is Stage.EXTENSION else schedule.close
    world.sessions.move_clock(datetime.combine(world.market.today, at))
    closed = stock.stage is Stage.AFTER_CLOSE
    _expect(f"the closing price of {symbol}", stock.closing_price if closed else None, price)


@step("the close of {symbol} is extended because its price would move to {price}")
def extended(world: World, symbol: Symbol, price: Decimal) -> None:
    """Moves market time to the closing call."""
    stock = _stock(world, symbol)
    world.sessions.move_clock(datetime.combine(world.market.today, tsx(world).data.schedule.close))
    delayed = stock.stage is Stage.EXTENSION
    _expect(f"the delayed closing price of {symbol}", stock.closing_price if delayed else None, price)


def decrement_assumed(world: World, **_: object) -> str | None:
    """FIX 4.2 itself binds a client to follow a restatement."""
    return None if world.market.gateway.dialect.protocol == "fix" else "tsx.decrement_report"


@check(
    "the client books no fill for the decrement of order {label} by {quantity}",
    then_assumes=decrement_assumed,
)
def decremented(world: World, label: Label, quantity: int) -> None:
    """Over STAMP the form of the report is an assumption, so later checks on the order can only warn."""
    named = world.orders[label]
    _expect(f"the decrement of order {label}", named.terms.quantity - named.accepted.terms.quantity, quantity)
    world.books.shows(Text("tsx_market.decrement_no_fill"), world.ledger.compare_fills)


@check("the client shows that the exchange has booked order {label} at {price}")
def assigned_price(world: World, label: Label, price: Decimal) -> None:
    """For a market order, or one that the tick limit has held back."""
    shows_price_given(world, label, price, "EQUITY-ASSIGNED-PRICE")


def shows_price_given(world: World, label: str, price: Decimal, requirement: str) -> None:
    named = world.orders[label]
    _expect(f"the price of order {label}", named.accepted.price, price)

    def compare(state: ClientState) -> Comparison:
        shown = named.reported(state)
        holds = [each.price for each in shown] == [price]
        return Comparison(holds, term("price", price), describe_reported(shown))

    world.books.shows(Text("tsx_market.shows_price", order=label), compare, requirement)
