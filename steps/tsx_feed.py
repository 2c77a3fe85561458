"""The TSX feed, and what the client has read on it."""

from collections.abc import Callable
from dataclasses import asdict
from decimal import Decimal
from typing import Annotated, Any

from mxcert.harness.contract.feed import INDICATION, FeedState, ReadFeed, ReportedImbalance, ReportedStock
from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.contract.sessions import Connect
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.phrases import Symbol, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.mock_exchange.orders import Terms, Trade, TradeKind
from mxcert.mock_exchange.requests import Cross
from mxcert.protocols.vocabulary import SelfTrade, Side
from mxcert.steps.comeback import bring_back
from mxcert.steps.tsx_market import tsx
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, listing

Facts = dict[str, Any]  # by the fields of ReportedStock, and those of INDICATION

_STANDINGS: dict[str, Facts] = {
    "authorized to trade": {"state": "authorized"},
    "halted": {"state": "halted"},
    "delayed by a price movement": {"state": "price_movement_delayed"},
    "accepting dark orders": {"accepts_dark": True},
    "refusing dark orders": {"accepts_dark": False},
    "eligible for the close": {"moc_eligible": True},
    "not eligible for the close": {"moc_eligible": False},
    "having no imbalance message": {"imbalance": None},
}
_PRICES = {"last sale": "last_sale", "trade price": "trade_price", "closing price": "closing_price"}
Standing = Annotated[Facts, one_of(_STANDINGS)]
PriceName = Annotated[str, one_of(_PRICES)]
Halted = Annotated[bool, one_of({"is halted": True, "resumes": False})]


def feed(world: World) -> FeedGateway:
    if not isinstance(world.market.gateway, FeedGateway):
        raise HarnessError("this step is for the TSX feed")
    return world.market.gateway


def _published(world: World, symbol: str) -> Facts:
    """From the venue's ledger, not from what the gateway wrote."""
    venue = tsx(world)
    stock = venue.stocks[venue.instrument(symbol).symbol]
    status = stock.status()
    trades = [trade for trade in _trades(world, symbol) if trade.time.date() == world.market.today]
    facts: Facts = {
        "state": status.state,
        "accepts_dark": status.accepts_dark,
        "moc_eligible": status.moc_eligible,
        "closing_price": status.closing_price,
        "volume": sum(trade.quantity for trade in trades if not trade.busted),
        "imbalance": None,
    }
    # No source says what the last sale becomes when a trade is taken back, so any answer will do then.
    if trades and not trades[-1].busted and trades[-1].kind is not TradeKind.CORRECTION:
        facts |= {"last_sale": stock.last_sale, "trade_price": trades[-1].price}
    if found := stock.imbalance:
        facts["imbalance"] = _imbalance(found.side, found.quantity, found.reference_price)
    if (
        world.market.today != world.market.start.date()
    ):  # it may go on showing yesterday's until today's comes
        return {name: value for name, value in facts.items() if value is not None}
    return facts


def _trades(world: World, symbol: str) -> list[Trade]:
    return [trade for trade in tsx(world).trades if trade.instrument == symbol and not trade.private]


def _carried_over(world: World, symbol: str, name: str, shown: object) -> bool:
    """The contract does not say that a volume starts again each day."""
    return name == "volume" and shown == sum(
        each.quantity for each in _trades(world, symbol) if not each.busted
    )


def _imbalance(side: Side | None, quantity: int, midpoint: Decimal) -> ReportedImbalance:
    given = {"side": side.value if side else "none", "quantity": quantity, "reference_price": midpoint}
    return ReportedImbalance.model_validate(given)


def _indicated(world: World, symbol: str) -> Facts:
    """Judged only where a scenario names them, since most rest on an assumption."""
    found = tsx(world).stocks[symbol].imbalance
    return asdict(found.indication) if found and found.indication else {}


def _shown(stock: ReportedStock, name: str) -> Any:
    imbalance = stock.imbalance
    if imbalance is None or name not in ("imbalance", *INDICATION):
        return getattr(stock, name, None)
    if name == "imbalance":
        return imbalance.model_copy(update=dict.fromkeys(INDICATION))
    value = getattr(imbalance, name)
    return (None if value == "none" else Side(value)) if isinstance(value, str) else value


def _fact(symbol: str, name: str, value: Any) -> Text:
    if isinstance(value, ReportedImbalance):
        side = None if value.side == "none" else Side(value.side)
        value = Text("feed.imbalance", quantity=value.quantity, side=side, midpoint=value.reference_price)
    elif name == "state" and value:
        value = Text(f"stock_state.{value}")
    return Text("feed.fact", symbol=symbol, name=Text(f"stock.{name}"), value=value)


def once_read(
    world: World, description: Text, compare: Callable[[FeedState], Comparison], requirement: str | None
) -> None:
    """Judge what the client shows when it has read the feed to its end."""
    last = feed(world).last_number

    def caught_up(state: FeedState) -> Comparison:
        if state.last_packet != last:
            read = Text("feed.read_up_to", packet=state.last_packet)
            return Comparison(False, Text("feed.every_packet", packet=last), read)
        return compare(state)

    world.books.reports(ReadFeed(session=world.market.session), description, caught_up, requirement)


def _judge(world: World, description: Text, due: dict[str, Facts], requirement: str | None = None) -> None:
    def compare(state: FeedState) -> Comparison:
        symbols = [stock.instrument for stock in state.stocks]
        if repeated := [symbol for symbol in due if symbols.count(symbol) > 1]:
            often = listing(
                Text("feed.listed_often", symbol=each, count=symbols.count(each)) for each in repeated
            )
            return Comparison(False, Text("feed.listed_once"), often)
        shown = {symbol: ReportedStock(instrument=symbol) for symbol in due}
        shown |= dict(zip(symbols, state.stocks, strict=True))
        rows = [
            (symbol, name, value, _shown(shown[symbol], name))
            for symbol, facts in due.items()
            for name, value in facts.items()
        ]
        wrong = [row for row in rows if row[2] != row[3] and not _carried_over(world, row[0], row[1], row[3])]
        expected, actual = (listing(_fact(*row[:2], row[side]) for row in wrong or rows) for side in (2, 3))
        return Comparison(not wrong, expected, actual)

    once_read(world, description, compare, requirement)


def shows(world: World, symbol: str, stated: Facts, requirement: str | None = None) -> None:
    """The scenario's text is the independent expectation, so the exchange must agree with it first."""
    published = _published(world, symbol) | _indicated(world, symbol)
    for name, value in stated.items():
        if published.get(name) != value:
            raise HarnessError(f"the exchange has {english(_fact(symbol, name, published.get(name)))}")
    _judge(world, Text("feed.shows", symbol=symbol), {symbol: stated}, requirement)


def _matches(world: World, requirement: str | None = None) -> None:
    due = {symbol: _published(world, symbol) for symbol in tsx(world).stocks}
    _judge(world, Text("feed.matches"), due, requirement)


@step("the feed has begun without the client")
def begun(world: World) -> None:
    """The client need not fetch what it has missed, so bust those trades before its volume is checked."""
    feed(world)


@step("the client is reading the feed")
def reading(world: World) -> None:
    """Before any trade. At the end, everything that it shows is compared with what was published."""
    world.sessions.log_on(feed(world).name)
    world.books.closing_checks.append(lambda: _matches(world, "FEED-RECONCILE"))


@step("the feed sends a heartbeat")
def heartbeat(world: World) -> None:
    feed(world).beat()


@step("the feed cuts each message into pieces of {size} bytes")
def in_pieces(world: World, size: int) -> None:
    feed(world).piece_size = max(size, 1)


@step("the feed sends each message in {count} piece[s]")
def in_so_many_pieces(world: World, count: int) -> None:
    feed(world).least_pieces = max(count, 1)


@step("the feed's connection is cut")
def cut(world: World) -> None:
    """With no sign-on, a client that reconnects at once cannot tell that it is still shut out."""
    world.market.exchange.admit(world.market.session, False)
    feed(world).drop()


@step("the client reconnects to the feed", assumes="stamp.feed_over_tcp")
def reconnects(world: World) -> None:
    gateway = feed(world)
    world.market.exchange.admit(gateway.name, True)

    # A client that has yet to notice the cut would take `connect` as done already, so it is repeated.
    def connected(state: ClientState) -> Comparison:
        if gateway.line is None:
            world.client.ask(Connect(session=gateway.name))
        return Comparison(gateway.line is not None)

    timeouts = world.waits.timeouts
    world.client.poll(State(), connected, timeouts.wire + (timeouts.reconnect or 0))
    world.sessions.log_on(gateway.name)


@step("trading in {symbol} {halted}")
def halt(world: World, symbol: Symbol, halted: Halted) -> None:
    tsx(world).halt(world.market.venue.instrument(symbol).symbol, halted)


@step("two other participants trade {quantity} {symbol} at {price}[ {times} times]")
def others_trade(world: World, quantity: int, symbol: Symbol, price: Decimal, times: int = 1) -> None:
    for _ in range(times):
        for firm, side in enumerate(Side, 1):
            world.orders.place(world.market.participant(firm), Terms(symbol, side, quantity, price))


@step("another participant crosses {quantity} {symbol} at {price} under one self-trade management key")
def managed_cross(world: World, quantity: int, symbol: Symbol, price: Decimal) -> None:
    buy = Terms(symbol, Side.BUY, quantity, price, self_trade=SelfTrade.MANAGE, self_trade_key="K1")
    world.orders.play(Cross(world.market.participant(), buy, buy._replace(side=Side.SELL)))


@check("the client's market data is still right")
def still_right(world: World) -> None:
    """Everything that it shows, of every stock."""
    _matches(world)


@check("the client recovers, and its market data is right")
def recovers(world: World) -> None:
    """Not fetching a packet only warns. Once every packet has arrived, wrong data fails."""
    bring_back(world)
    _matches(world)


@check("the client has understood that correction")
def understood(world: World) -> None:
    """A correction's form is an assumption, so this only warns. A client that passes is held to it afterwards."""
    _matches(world, "FEED-CORRECTION")


@check("the client lists {symbol} as {standing}")
def shows_standing(world: World, symbol: Symbol, standing: Standing) -> None:
    shows(world, symbol, standing)


@check("the client shows a {name} of {price} in {symbol}")
def shows_price(world: World, name: PriceName, price: Decimal, symbol: Symbol) -> None:
    """The last sale is the rounded price that is displayed. The trade price is exact."""
    shows(world, symbol, {name: price})


@check("the client shows a volume of {quantity} in {symbol}")
def shows_volume(world: World, quantity: int, symbol: Symbol) -> None:
    shows(world, symbol, {"volume": quantity})


@check("the client shows an imbalance of {quantity}[ to {side}] in {symbol}, at a last sale of {price}")
@check("the client shows an imbalance of {quantity}[ to {side}] in {symbol}, at a midpoint of {price}")
def shows_imbalance(
    world: World, quantity: int, symbol: Symbol, price: Decimal, side: Side | None = None
) -> None:
    shows(world, symbol, {"imbalance": _imbalance(side, quantity, price)})
