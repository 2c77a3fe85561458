"""An order with many terms, for a client that may lack some. One that it lacks must not hide the others."""

from datetime import date
from itertools import combinations

from mxcert.harness.errors import NotApplicable
from mxcert.harness.lives.events import ENTER, ENTER_FILL, Event, Life
from mxcert.harness.lives.standing import Story, lackable
from mxcert.harness.lives.terms import INSTRUMENTS, Mix, Term, completed, is_strategy, terms_of
from mxcert.harness.trial.describe import commas, term
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import AccountType, OrderType
from mxcert.steps.life_market import arrive
from mxcert.wording.text import Text


def enter_what_it_can(world: World, arrival: Event, label: str, terms: Terms) -> list[Named]:
    """If the client declines the order, it is asked for each term alone, and then for the order without those
    that it lacks. If it declines that too, it is asked for each pair."""
    named = _arrive(world, arrival, label, terms)
    if named.entry or named.order:
        return [named]
    mix = lackable(world, terms)
    kept = tuple(each for each in mix if _has(world, named, each))
    if fewer := _with_only(world, arrival, named, kept):
        return [fewer]
    found = []
    for pair in combinations(kept, 2):
        if one := _with_only(world, ENTER, named, pair):
            found.append(one)
        else:
            _note(world, pair)
    return found


def _arrive(world: World, arrival: Event, label: str, terms: Terms) -> Named:
    life = Life.of(world.kind, terms)
    try:
        return arrive(
            world, next(each for each in (arrival, ENTER_FILL, ENTER) if each.can(life)), label, terms
        )
    except NotApplicable:
        if lackable(world, terms):
            raise
        return world.orders[label]  # it trades no futures


def _with_only(world: World, arrival: Event, declined: Named, mix: Mix) -> Named | None:
    old = declined.terms
    if "instrument" not in dict(mix):
        contracts = [Term("instrument", each) for each in INSTRUMENTS[world.market.venue_name]]
        outright = (each for each in contracts if not is_strategy(each) and _has(world, declined, each))
        mix = (*mix, next(outright, contracts[0]))
    terms = terms_of(world.kind, completed(world.kind, mix) or (), old.side, world.choices)
    symbol = world.market.symbol(terms.instrument)
    terms = terms._replace(instrument=symbol, account=old.account, open_close=old.open_close)
    if terms.expires:
        terms = terms._replace(
            expires=date.fromisoformat(world.market.setup.edition.words(str(terms.expires)))
        )
    if old.account_type is AccountType.FIRM:
        terms = terms._replace(account_type=old.account_type)
    if (symbol, terms.type, old.type) == (old.instrument, OrderType.LIMIT, OrderType.LIMIT):
        terms = terms._replace(price=old.price)
    named = _arrive(world, arrival, f"{declined.label}{len(world.orders.named)}", terms)
    return named if named.entry else None


def _has(world: World, declined: Named, wanted: Term) -> bool:
    has = world.kept(Story).has
    if wanted not in has:
        alone = _with_only(world, ENTER, declined, (wanted,))
        has[wanted] = alone is not None
        if alone is None:
            _note(world, (wanted,))
        elif alone.order and alone.order.remaining:
            world.orders.cancel(alone)
    return has[wanted]


def _note(world: World, mix: Mix) -> None:
    world.judge.note(Text("note.terms_declined", terms=commas(*(term(*each) for each in mix))))
