"""What other participants and the exchange do in an order's life."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from decimal import Decimal

from mxcert.harness.lives.events import ENTER, ENTER_FILL, Event, Life
from mxcert.harness.lives.standing import PART_LOTS, Story, life_of, neighbours, standing_trades
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.stamp.mx import MxStampGateway
from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.tsx.rules import ON_CLOSE
from mxcert.protocols.vocabulary import Dark, DarkOnly, Duration, OrderType, Reason, Side
from mxcert.steps.life_requests import change, enter
from mxcert.steps.mx_orders import mx, session_closes
from mxcert.steps.tsx_market import tsx

_LAST_LOTS, _ADDED_LOTS = 3, 12


def _lot(world: World, terms: Terms) -> int:
    return world.market.venue.instrument(terms.instrument).lot


def _tick(world: World, terms: Terms) -> Decimal:
    """Toward the other side of the market."""
    return terms.side.sign * world.market.venue.instrument(terms.instrument).tick


def _part(world: World, terms: Terms) -> int:
    return world.choices.randint(*PART_LOTS) * _lot(world, terms)


def _ahead(world: World, terms: Terms, orders: list[Order]) -> Decimal:
    """A price that is a tick better than any of these orders on that side."""
    prices = [
        each.price
        for each in orders
        if each.terms[:2] == terms[:2] and each.remaining and each.price is not None and not each.waiting
    ]
    if not prices:
        return world.market.venue.instrument(terms.instrument).reference_price
    return (max(prices) if terms.side is Side.BUY else min(prices)) + _tick(world, terms)


@contextmanager
def _offered(world: World, terms: Terms, *offers: tuple[int, Decimal]) -> Iterator[None]:
    """Another participant stands ready to trade with such an order, and withdraws what is not taken."""
    placed = [
        world.orders.place(world.market.participant(), Terms(terms.instrument, terms.side.opposite, *offer))
        for offer in offers
    ]
    try:
        yield
    finally:
        for order in (each for each in placed if each.remaining):
            world.market.venue.remove(order, Reason.REQUESTED)


def _others_trade(world: World, symbol: str, price: Decimal) -> None:
    for firm, side in enumerate(Side, 1):
        world.orders.place(world.market.participant(firm), Terms(symbol, side, 1, price))


def arrive(world: World, arrival: Event, label: str, terms: Terms) -> Named:
    """An order that trades on entry does so twice: at a better price, and then at its limit if it has one."""
    symbol = terms.instrument
    if terms.stop_price is not None and reaches(terms.side, mx(world).last_price(symbol), terms.stop_price):
        _others_trade(world, symbol, terms.stop_price - _tick(world, terms))
    if terms.price is None:
        better = limit = _ahead(world, terms, world.ledger.client_orders())
    else:
        better, limit = terms.price - _tick(world, terms), terms.price
    first = _part(world, terms)
    second = terms.quantity - first if arrival is ENTER_FILL else _part(world, terms)
    trades = ENTER.after(Life.of(world.kind, terms)).trades if arrival is ENTER else 2
    with _offered(world, terms, *[(first, better), (second, limit)][:trades]):
        return enter(world, label, terms)


def _trade(world: World, named: Named, quantity: int) -> None:
    terms = named.accepted.terms
    if terms.dark in (None, Dark.LIMIT):
        world.orders.trade_with(named, quantity)
        return
    limit = terms.price or world.market.venue.instrument(terms.instrument).reference_price
    inside = limit - _tick(world, terms)
    tsx(world).quote_away(terms.instrument, *sorted((inside, limit)))
    contra = Terms(terms.instrument, terms.side.opposite, quantity, inside, duration=Duration.FILL_AND_KILL)
    if terms.dark_only:
        contra = contra._replace(dark_only=DarkOnly.SEEK_INSIDE)
    world.orders.place(world.market.participant(), contra)
    tsx(world).quote_away(terms.instrument, None, None)


def fill(whole: bool, world: World, named: Named) -> None:
    _trade(world, named, named.accepted.remaining if whole else _part(world, named.terms))


def top_up(world: World, named: Named) -> None:
    """What is left is less than an iceberg shows, and what is added is more."""
    lot = _lot(world, named.terms)
    if (most := named.accepted.remaining - _LAST_LOTS * lot) > 0:
        _trade(world, named, most)
    change(world, named, quantity=named.accepted.terms.quantity + _ADDED_LOTS * lot)
    fill(True, world, named)


def fill_better(whole: bool, world: World, named: Named) -> None:
    order = named.accepted
    quantity = order.remaining if whole else _part(world, order.terms)
    price = _ahead(world, order.terms, [order, *neighbours(world, order)])
    with _offered(world, order.terms, (quantity, price)):
        changed = change(world, named, price=price + _tick(world, order.terms))
    if not changed and order.remaining and life_of(world, named).first:
        _trade(world, named, quantity)


def fill_at_close(world: World, named: Named) -> None:
    """With every other order of the client's that waits for it."""
    for order in world.ledger.client_orders():
        if order.remaining and order.terms.type in ON_CLOSE:
            contra = Terms(order.terms.instrument, order.terms.side.opposite, order.remaining)
            world.orders.place(world.market.participant(), contra._replace(type=OrderType.MARKET_ON_CLOSE))
    world.kept(Story).day_over = True
    world.sessions.move_clock(datetime.combine(world.market.venue.now, tsx(world).data.schedule.close))


def end_day(world: World, named: Named) -> None:
    world.kept(Story).day_over = True
    if world.market.venue_name == "mx":
        session_closes(world, named.terms.instrument)
    else:
        world.sessions.move_clock(datetime.combine(world.market.venue.now, tsx(world).data.schedule.expiry))


def trigger(world: World, named: Named) -> None:
    assert named.terms.stop_price is not None
    _others_trade(world, named.terms.instrument, named.terms.stop_price)


def meet_own_firm(whole: bool, world: World, named: Named) -> None:
    """Another trader of the firm sends the other side, with the same instruction and key."""
    order = named.accepted
    quantity = order.remaining if whole else _part(world, order.terms)
    contra = Terms(order.terms.instrument, order.terms.side.opposite, quantity, order.price)._replace(
        duration=Duration.FILL_AND_KILL,
        self_trade=order.terms.self_trade,
        self_trade_key=order.terms.self_trade_key,
    )
    world.orders.place(world.market.participant(0, 1), contra)


def remove(reason: Reason, world: World, named: Named) -> None:
    world.market.venue.remove(named.accepted, reason)


def announce_cancel(world: World, named: Named) -> None:
    world.market.venue.announce_cancel(named.accepted, Reason.SUPERVISOR)


def disconnect(world: World, named: Named) -> None:
    """The client's own line stays up."""
    gateway = world.market.gateway
    if gateway.copies_firm:
        world.market.venue.connection_ended(named.session)
    else:
        gateway.lose_engine()
        gateway.regain_engine()


def bust(which: int, world: World, named: Named) -> None:
    world.market.venue.bust(standing_trades(named.accepted)[which])


def correct_size(lots: int, world: World, named: Named) -> None:
    trade = standing_trades(named.accepted)[-1]
    world.market.venue.correct(trade, trade.quantity + lots * _lot(world, named.terms), trade.price)


def correct_price(world: World, named: Named) -> None:
    trade = standing_trades(named.accepted)[0]
    world.market.venue.correct(trade, trade.quantity, trade.price - _tick(world, named.terms))


def interrupt(restart: bool, world: World, named: Named) -> None:
    gateway = world.market.gateway
    if isinstance(gateway, MxStampGateway):
        gateway.drop_removes_orders = True  # a client must be ready for either, and the story needs one
    if restart:
        world.sessions.restart()
    else:
        world.sessions.drop_line()
    world.sessions.log_on()
