"""Orders with awkward values. The client enters them, or on Drop Copy a trader of its firm does."""

from decimal import Decimal
from typing import Annotated

from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.describe import describe_terms
from mxcert.harness.trial.phrases import PLACEHOLDERS, Placeholder, Symbol, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import Cause, Side
from mxcert.steps.probe import Probe, has_room
from mxcert.steps.terms import Given, OrderText, read_order
from mxcert.wording.text import Text

_PRICE = PLACEHOLDERS[Decimal].pattern
# These are said only of something other than a new order, or leave a client in doubt about another one.
_NOT_FOR_ORDERS = (
    *(Cause.UNKNOWN_ORDER, Cause.TOO_LATE, Cause.DUPLICATE, Cause.UNCHANGEABLE),
    *(Cause.NO_QUOTE_DATA, Cause.QUOTE, Cause.STRATEGY, Cause.CROSS),
)

MayRefuse = Annotated[bool, one_of({", unless the client refuses": True})]
Cancelled = Annotated[bool, one_of({" and repriced": False, ", repriced and cancelled": True})]
Orders = Annotated[list[Given], Placeholder(r".+", lambda text: [*map(read_order, text.split("; "))])]
Prices = Annotated[
    list[Decimal], Placeholder(rf"{_PRICE}(?:, {_PRICE})*", lambda text: [*map(Decimal, text.split(", "))])
]


@step("the exchange also lists its unusual instruments")
def lists_unusual(world: World) -> None:
    """As the first step. They are under `unusual` in the reference data."""
    if world.market.started:
        raise HarnessError("the unusual instruments must be listed before anything else happens")
    world.market.setup = world.market.setup.with_unusual_instruments


@step("the session's fields have room for an order to {given}")
def needs_room(world: World, given: OrderText) -> None:
    """The scenario is not applicable if an overlay has made a field too narrow."""
    terms = world.orders.complete(given)
    if not has_room(world.market.gateway.dialect, terms):
        raise NotApplicable(Text("values.too_narrow", terms=describe_terms(terms)))


@step("the client can trade a newly listed instrument, such as {symbol}")
def knows(world: World, symbol: Symbol) -> None:
    """It enters a small order. The scenario is not applicable to a client that refuses."""
    if not world.market.gateway.copies_firm:
        lot = world.market.venue.instrument(symbol).lot
        probe = Probe(world, {"instrument": symbol, "side": Side.BUY, "quantity": lot}, may_refuse=True)
        if probe.named and probe.named.entry is None:
            raise NotApplicable(Text("values.unknown_instrument", instrument=symbol))
        probe.trade(lot)


@check("each of these orders is entered, partly filled{cancelled}[{may_refuse}]: {orders}")
def lives(world: World, cancelled: Cancelled, orders: Orders, may_refuse: MayRefuse = False) -> None:
    """Orders are separated by semicolons. The report notes each one that the client refuses."""
    for given in orders:
        probe = Probe(world, given, may_refuse)
        probe.trade(probe.instrument.lot)
        probe.reprice()
        if cancelled:
            probe.cancel()
    world.books.reconcile(None)


@check("each of these orders is entered and filled in full[{may_refuse}]: {orders}")
def fill(world: World, orders: Orders, may_refuse: MayRefuse = False) -> None:
    for given in orders:
        probe = Probe(world, given, may_refuse)
        probe.trade(probe.remaining)
    world.books.reconcile(None)


@step("an order is entered, repriced, filled in full and corrected to one less[{may_refuse}]: {given}")
def whole_size(world: World, given: OrderText, may_refuse: MayRefuse = False) -> None:
    probe = Probe(world, given, may_refuse)
    probe.reprice()
    size = probe.remaining
    probe.trade(size)
    world.books.reconcile(None)
    probe.correct(max(size - 1, 1))


@step("an order is changed to a quantity of {size} and partly filled[{may_refuse}]: {given}")
def changed_size(world: World, size: int, given: OrderText, may_refuse: MayRefuse = False) -> None:
    probe = Probe(world, given, may_refuse)
    probe.change(quantity=size)
    probe.trade(probe.instrument.lot)


@check("an order moves through the prices {prices}, trading at each[{may_refuse}]: {given}")
def through_prices(world: World, prices: Prices, given: OrderText, may_refuse: MayRefuse = False) -> None:
    """It does not trade where the circuit breaker would stop it. If it is refused, another takes the next price."""
    probe = None
    for price in prices:
        if probe and probe.remaining:
            probe.change(price=price)
        else:
            probe = Probe(world, given | {"price": price}, may_refuse)
        probe.trade(probe.instrument.lot)
        probe.check()
    world.books.reconcile(None)


@check("an order trades several times, and its trades are corrected to the prices {prices}: {given}")
def corrected_prices(world: World, prices: Prices, given: OrderText) -> None:
    probe = Probe(world, given, may_refuse=False)
    for price in prices:
        probe.trade(probe.instrument.lot)
        probe.correct(probe.instrument.lot, price)
    world.books.reconcile(None)


@step("an order trades {times} times: {given}")
def trades_often(world: World, times: int, given: OrderText) -> None:
    probe = Probe(world, given, may_refuse=False)
    for _ in range(times):
        probe.trade(probe.instrument.lot)


@check("the exchange refuses an order for each of its reasons, and the client shows them all as rejected")
def each_refusal(world: World) -> None:
    """After some of them, a client may refuse the next order itself."""
    faults, given = world.market.gateway.faults, 0
    # Where it is only our guess that a profile can have an order refused, that guess must not fail a client.
    guessed = [Cause.NOT_ENABLED] if "profile" in world.market.gateway.assumed else []
    for cause in (each for each in Cause if each not in (*_NOT_FOR_ORDERS, *guessed)):
        faults.refuse_next, given = cause, given + 1
        world.orders.enter(f"R{given}", world.orders.complete({}), may_refuse=given > 1)
    faults.refuse_next = None
    world.books.reconcile(None)
