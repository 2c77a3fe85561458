"""The requests in an order's life. The client makes them, or on Drop Copy a trader of its firm does."""

from contextlib import nullcontext
from decimal import Decimal
from typing import Any

from mxcert.harness.families.values import ordinary_price, ordinary_size
from mxcert.harness.lives.events import next_duration
from mxcert.harness.lives.standing import Story, lackable, life_of, neighbours
from mxcert.harness.trial.named import Named, changed
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Cancel, Modify
from mxcert.protocols.vocabulary import Cause
from mxcert.wording.text import Text

_REPORTED_QUANTITY = "sail.reported_quantity"


def enter(world: World, label: str, terms: Terms) -> Named:
    """The client may decline an order with any term that not every client has."""
    if world.market.gateway.copies_firm:
        world.orders.place(world.market.participant(0, world.choices.randrange(2)), terms, label)
        return world.orders[label]
    if not lackable(world, terms):
        return world.orders.enter(label, terms)
    with world.client.may_lack():
        return world.orders.enter(label, terms, may_refuse=True)


def _send_change(world: World, named: Named, changes: dict[str, Any], may_refuse: bool) -> bool:
    terms = named.accepted.terms
    # Nothing public says how an order is changed once its trigger, its minimum or its lack of a price is spent.
    spent = (
        terms.minimum or terms.price is None or (terms.stop_price is not None and not named.accepted.waiting)
    )
    new, instrument = changed(terms, changes), world.market.venue.instrument(terms.instrument)
    usual = ordinary_size(instrument, new.quantity) and (
        new.price is None or ordinary_price(instrument, new.price)
    )
    with world.client.may_lack() if may_refuse or lackable(world, named.terms) else nullcontext():
        world.orders.modify(named, changes, bool(may_refuse or spent or not usual))
    return named.change is not None


def change(world: World, named: Named, **changes: Any) -> bool:
    """False if the client declined, as it may a change of duration."""
    order = named.accepted
    if world.market.gateway.copies_firm:
        if order.filled and _REPORTED_QUANTITY not in world.books.borne_out:
            named.doubt = _REPORTED_QUANTITY
        world.orders.play(Modify(order.origin, order.id, changed(order.terms, changes)))
    elif not _send_change(world, named, changes, "duration" in changes):
        world.kept(Story).declined = True
        world.judge.note(Text("note.change_declined", order=named.label))
        return False
    return True


def _new_price(world: World, named: Named) -> Decimal:
    """Near its first price, which it may come back to, and not one that another order has."""
    order = named.accepted
    first = order.price if named.terms.price is None else named.terms.price
    assert first is not None
    instrument = world.market.venue.instrument(order.terms.instrument)
    taken = {each.price for each in (order, *neighbours(world, order))}
    near = (first + ticks * instrument.tick for ticks in sorted(range(-40, 41), key=abs))
    free = [price for price in near if price not in taken and (price > 0 or instrument.legs)]
    return world.choices.choice(free[:3])


def _new_total(world: World, named: Named, sign: int) -> int:
    terms = named.accepted.terms
    return (
        terms.quantity
        + sign * world.choices.randint(1, 2) * world.market.venue.instrument(terms.instrument).lot
    )


def _new_terms(world: World, named: Named) -> dict[str, Any]:
    shrinks = named.accepted.terms.quantity > named.terms.quantity and life_of(world, named).roomy
    changes: dict[str, Any] = {"quantity": _new_total(world, named, -1 if shrinks else 1)}
    return changes if named.terms.price is None else changes | {"price": _new_price(world, named)}


def reprice(world: World, named: Named) -> None:
    change(world, named, price=_new_price(world, named))


def resize(sign: int, world: World, named: Named) -> None:
    change(world, named, quantity=_new_total(world, named, sign))


def modify(world: World, named: Named) -> None:
    change(world, named, **_new_terms(world, named))


def change_duration(world: World, named: Named) -> None:
    change(world, named, duration=next_duration(named.accepted.terms.duration))


def cancel(world: World, named: Named) -> None:
    if world.market.gateway.copies_firm:
        world.orders.play(Cancel(named.accepted.origin, named.accepted.id))
    else:
        world.orders.cancel(named)


def reduce_to_filled(world: World, named: Named) -> None:
    """The exchange refuses this, and so may the client."""
    _refusing(world)
    _send_change(world, named, {"quantity": named.accepted.filled}, True)
    _relent(world)


def refuse_change(world: World, named: Named) -> None:
    _refusing(world)
    _send_change(world, named, _new_terms(world, named), False)
    _relent(world)


def refuse_cancel(world: World, named: Named) -> None:
    """Of a closed order too, which the client may know better than to send."""
    live = named.accepted.remaining
    if live:
        _refusing(world)
    world.orders.cancel(named, may_refuse=not live)
    world.sync()  # a client that tries again has done so
    _relent(world)


def refuse_copy(world: World, named: Named) -> None:
    _refusing(world)
    with world.client.may_lack():
        world.orders.enter(f"{named.label}R{len(world.orders.named)}", named.terms, may_refuse=True)
    _relent(world)


def _refusing(world: World) -> None:
    world.market.gateway.faults.refuse_next = Cause.OTHER


def _relent(world: World) -> None:
    """In case the client kept the request to itself."""
    world.market.gateway.faults.refuse_next = None
