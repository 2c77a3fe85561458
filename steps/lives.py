"""The events in an order's life, in the same words on order entry and on Drop Copy. mxcert chooses the figures."""

from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import Annotated

from mxcert.harness.contract.orders import ClientState
from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.lives import events
from mxcert.harness.lives.events import Event
from mxcert.harness.lives.standing import PART_LOTS, Story, lackable, life_of
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import describe_terms
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.phrases import Call, Label, check, one_of, read_step, step
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import Reason
from mxcert.steps import life_market as market
from mxcert.steps import life_requests as requests
from mxcert.steps.life_mixes import enter_what_it_can
from mxcert.steps.mx_orders import beyond_breaker, offer_beyond_breaker
from mxcert.steps.scopes import doubtful_order
from mxcert.steps.tables import TermsTable
from mxcert.steps.terms import OrderText, read_row
from mxcert.steps.tsx_market import decrement_assumed
from mxcert.wording.text import Text

STAGED: dict[Event, Callable[[World, Named], None]] = {
    events.PART: partial(market.fill, False),
    events.FILL: partial(market.fill, True),
    events.TOP_UP: market.top_up,
    events.BETTER: partial(market.fill_better, False),
    events.BETTER_FILL: partial(market.fill_better, True),
    events.CLOSING_FILL: market.fill_at_close,
    events.REPRICE: requests.reprice,
    events.INCREASE: partial(requests.resize, 1),
    events.REDUCE: partial(requests.resize, -1),
    events.MODIFY: requests.modify,
    events.NEW_DURATION: requests.change_duration,
    events.CANCEL: requests.cancel,
    events.REDUCE_TO_FILLED: requests.reduce_to_filled,
    events.REFUSED_CHANGE: requests.refuse_change,
    events.REFUSED_CANCEL: requests.refuse_cancel,
    events.REFUSED_COPY: requests.refuse_copy,
    events.PENDING: market.announce_cancel,
    events.SUPERVISOR: partial(market.remove, Reason.SUPERVISOR),
    events.CONTROL: partial(market.remove, Reason.MARKET_CONTROL),
    events.BREAKER: partial(market.remove, Reason.CIRCUIT_BREAKER),
    events.SYSTEM: partial(market.remove, Reason.SYSTEM),
    events.DISCONNECTION: market.disconnect,
    events.SELF_TRADE: partial(market.meet_own_firm, True),
    events.DECREMENT: partial(market.meet_own_firm, False),
    events.DAY_END: market.end_day,
    events.TRIGGER: market.trigger,
    events.BUST_FIRST: partial(market.bust, 0),
    events.BUST_LAST: partial(market.bust, -1),
    events.CORRECT_UP: partial(market.correct_size, 1),
    events.CORRECT_DOWN: partial(market.correct_size, -1),
    events.CORRECT_PRICE: market.correct_price,
    events.OUTAGE: partial(market.interrupt, False),
    events.RESTART: partial(market.interrupt, True),
}
Arrival = Annotated[Event, one_of({each.words: each for each in events.ARRIVALS})]
Happening = Annotated[Event, one_of({each.words: each for each in STAGED})]


def _assumed(world: World, event: Event, **_: object) -> str | None:
    if event is events.DECREMENT:
        return decrement_assumed(world)
    return world.market.gateway.assumed.get("restart") if event is events.RESTART else None


def _off_course(world: World) -> bool:
    """The client has rightly done something other than the scenario foresaw."""
    return world.kept(Story).declined or any(each.status == "warned" for each in world.judge.result.checks)


@step("order {label} {arrival}: {given}", assumes=doubtful_order)
def arrives(world: World, label: Label, arrival: Arrival, given: OrderText) -> None:
    """The client enters it, or on Drop Copy a trader of its firm does. Trading on entry begins at a better
    price than the limit."""
    named = market.arrive(world, arrival, label, world.orders.complete(given))
    if not (named.entry or named.order):
        raise NotApplicable(Text("cause.order_declined", terms=describe_terms(named.terms)))


@step("each of these orders {arrival}:", assumes=doubtful_order)
def each_arrives(world: World, arrival: Arrival, table: TermsTable) -> None:
    """Columns: order, terms. A row with no terms is left out, and a fill-or-kill order trades in full. If the
    client declines an order, it is asked for as many of its terms as it has, and a note names the rest."""
    orders = {row["order"]: world.orders.complete(read_row(row)) for row in table if row["terms"]}
    entered = [
        each for label, terms in orders.items() for each in enter_what_it_can(world, arrival, label, terms)
    ]
    # Whatever they all have is what the scenario is about.
    mixes = [set(mix) for terms in orders.values() if (mix := lackable(world, terms))]
    needed = set.intersection(*mixes) if mixes else set()
    if mixes and not any((mix := lackable(world, each.terms)) and needed <= {*mix} for each in entered):
        raise NotApplicable(Text("cause.order_declined", terms=describe_terms(next(iter(orders.values())))))


@step("the client enters order {label} for another customer, and it trades with order {other}")
def meets_own_order(world: World, label: Label, other: Label) -> None:
    """The scenario is not applicable to a client that keeps its own orders from meeting."""
    resting = world.orders[other].accepted
    terms, listed = resting.terms, world.market.venue.instrument(resting.terms.instrument)
    if resting.price is None:
        raise HarnessError(f"order {other} has no price")
    terms = terms._replace(
        side=terms.side.opposite,
        quantity=world.choices.randint(*PART_LOTS) * listed.lot,
        price=resting.price - terms.side.sign * listed.tick,
        account=f"OTHER{label}",
    )
    with world.client.may_lack():
        named = world.orders.enter(label, terms, may_refuse=True)
    if not named.entry:
        raise NotApplicable(Text("cause.order_declined", terms=describe_terms(terms)))


def _calls(lines: str) -> list[Call]:
    return [read_step(line, []) for line in lines.split("; ")]


def _any_assumed(world: World, lines: str) -> str | None:
    return next(filter(None, (call.assumption(call.phrase.assumes, world) for call in _calls(lines))), None)


@step("in turn, {lines}", assumes=_any_assumed)
def in_turn(world: World, lines: str) -> None:
    """Events of several orders, as in "order A is repriced; order B is filled"."""
    for call in _calls(lines):
        call.perform(world)


@step("order {label} {event}[ {times} times]", assumes=_assumed)
def happens(world: World, label: Label, event: Happening, times: int = 1) -> None:
    """As in "is partly filled", "is repriced", "has a cancel refused" or "has its last trade busted".
    [Scenarios](scenarios.md#events) lists them all."""
    named = world.orders[label]
    if named.ref and not (named.entry or named.order):  # another order may have stood in for it
        raise NotApplicable(Text("cause.order_declined", terms=describe_terms(named.terms)))
    for _ in range(times):
        if event.can(life_of(world, named)):
            STAGED[event](world, named)
        elif not _off_course(world):
            raise HarnessError(f'as order {label} stands, it cannot be that it "{event.words}"')


@step("order {label} is repriced to {price}")
def repriced_to(world: World, label: Label, price: Decimal) -> None:
    """By the client, or on Drop Copy by its trader."""
    requests.change(world, world.orders[label], price=price)


@step("order {label} is repriced to meet an offer beyond the circuit breaker")
def repriced_beyond_breaker(world: World, label: Label) -> None:
    symbol = world.orders[label].terms.instrument
    offer_beyond_breaker(world, symbol)
    repriced_to(world, label, beyond_breaker(world, symbol))


@step("each order {event}", assumes=_assumed)
def happens_to_each(world: World, event: Happening) -> None:
    """Each to which that can happen, the best priced first. They go through an outage or a restart together."""
    accepted = [each for each in world.orders.named.values() if each.order]
    accepted.sort(key=lambda each: -each.terms.side.sign * (each.accepted.price or 0))
    for named in accepted[: 1 if event in (events.OUTAGE, events.RESTART) else None]:
        if event.can(life_of(world, named)):
            STAGED[event](world, named)


@check("the client's records are still right")
def still_right(world: World) -> None:
    """Its fills, positions and orders, in one check."""
    ledger = world.ledger

    def compare(state: ClientState) -> Comparison:
        for part in (ledger.compare_fills, ledger.compare_positions, ledger.compare_orders):
            if not (comparison := part(state)).holds:
                return comparison
        world.orders.note_settled(state)
        return comparison

    world.books.shows(Text("outcome.still_right"), compare)
    world.books.settle_doubts()
