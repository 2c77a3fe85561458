"""Proves what the families of terms and of lives claim to cover, from the scenarios as they are written."""

import re
from collections import defaultdict
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import combinations, pairwise, product

import pytest

from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.lives import events as ev
from mxcert.harness.lives.terms import COPY, KINDS, allowed, basics, completed, extras
from mxcert.harness.trial.phrases import read_step
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import AccountType, Dark, Duration, OrderType, SelfTrade, Side
from mxcert.steps.loader import load_steps
from mxcert.steps.terms import read_order

ORDER_ENTRY = [kind for kind in KINDS if kind != COPY]
SIDES = [("side", side) for side in Side]
FLAGS = ("account", "shown", "minimum", "anonymous", "short")
# Each goes with another term, or is a number that every order has, or is the client's own.
FOLLOWERS = {"stop_price", "expires", "self_trade_key", "quantity", "price", "memo"}
# The fields and values that only the current edition has.
NEWER = {"short_marking_exempt", "origination", "routing_arrangement", "customer_account", "customer_lei"}
NEWER |= {"dealer_lei", "algorithm_id", "peg_offset", "interaction_size", "dark_only"}
TODAYS = {Dark.PRIMARY_PEG, Dark.MARKET_PEG, Dark.MINIMUM_IMPROVEMENT, SelfTrade.NO_TRADE}
IMMEDIATE = {("duration", "fill_and_kill"), ("duration", "fill_or_kill")}
BY_WORDS = {event.words: event.name for event in (*ev.ARRIVALS, *ev.EVENTS)} | {ev.TOP_UP.words: "fill"}


@cache
def catalogue():
    return [case.blank for case in bundled_cases() if case.id.startswith(("TERMS", "LIFE"))]


def scenarios(kind, *families):
    return [each for each in catalogue() if each.session == kind and each.tags[0] in families]


def terms_in(text):
    terms = Terms(**read_order(text))._asdict()
    given = {name: value for name, value in terms.items() if value != Terms._field_defaults.get(name)}
    return frozenset((name, name in FLAGS or value) for name, value in given.items() if name not in FOLLOWERS)


def table(scenario):
    return [
        terms_in(text) for _, text in next(step.table for step in scenario.steps if step.table)[1:] if text
    ]


def every_term(kind):
    return [*map(tuple, extras(kind)), *map(tuple, basics(kind))]


def terms_of_the_current_edition():
    load_steps()
    own = (case for case in bundled_cases(Edition("current", date(2026, 12, 21))) if case.edition)
    calls = (read_step(step.text, step.table) for case in own for step in case.blank.steps)
    orders = (each for call in calls for each in call.arguments.values() if isinstance(each, dict))
    return {(name, value) for order in orders for name, value in order.items() if name in Terms._fields}


def test_every_field_and_value_of_an_order_is_among_the_terms():
    """Those that the notices lack have scenarios of their own."""
    terms = {term for kind in KINDS for term in every_term(kind)}
    terms |= {
        (name, value) for name, value in terms_of_the_current_edition() if name in NEWER or value in TODAYS
    }
    assert {name for name, _ in terms} | FOLLOWERS | {"side"} == set(Terms._fields)
    enumerations = {"type": OrderType, "duration": Duration, "account_type": AccountType, "dark": Dark}
    for name, values in (enumerations | {"self_trade": SelfTrade}).items():
        assert {value for each, value in terms if each == name} == {*values} - {Terms._field_defaults[name]}


@pytest.mark.parametrize(
    ("kind", "one", "other", "expected"),
    [
        ("mx-fix", "showing 10", "minimum 2", True),
        ("mx-sail", "showing 10", "minimum 2", False),
        ("mx-sail", "cancel both with key K", "insider pro account", True),
        ("mx-fix", "cancel both with key K", "pro account", False),
        ("mx-fix", "insider pro account", "good till cancel", False),
        ("mx-stamp", "insider pro account", "while connected", True),
        ("mx-stamp", "stop at 1", "fill and kill", False),
        ("tsx-fix", "dark", "minimum 2", True),
        ("tsx-fix", "dark", "showing 10", False),
        ("tsx-stamp", "on close", "good till cancel", False),
        ("tsx-stamp", "anonymous", "fill or kill", True),
    ],
)
def test_which_pairs_are_allowed(kind, one, other, expected):
    given = terms_in(f"sell 1 X at 1, {one}, {other}") - {("instrument", "X")}
    known = {term for each in KINDS for term in extras(each) if term in given}
    assert (len(known), allowed(kind, known)) == (2, expected)


def counts_for(order, pair):
    """An order that a client may lose whole, or that cannot stay in the book, counts for that term alone."""
    spoilers = {("duration", "while_connected"), ("short", True), *IMMEDIATE}
    spoilers |= {term for term in order if term[0] == "instrument" and "-" in term[1]}
    return {*pair} <= order and order & spoilers <= {*pair}


@pytest.mark.parametrize("kind", KINDS)
def test_every_allowed_pair_of_terms_is_entered_changed_and_cancelled(kind):
    cases = scenarios(kind, "TERMS-001")
    assert {(each.steps[3].text, each.steps[5].text) for each in cases} == {
        ("each order is modified", "each order is cancelled")
    }
    orders = [order for each in cases for order in table(each)]
    terms = [*extras(kind), *basics(kind), *(type(extras(kind)[0])(*side) for side in SIDES)]
    pairs = [pair for pair in combinations(terms, 2) if completed(kind, pair)]
    assert len(pairs) > 100
    assert [pair for pair in pairs if not any(counts_for(order, pair) for order in orders)] == []


@pytest.mark.parametrize("kind", ORDER_ENTRY)
def test_each_term_is_followed_by_an_order_without_it(kind):
    followed = {
        term
        for each in scenarios(kind, "TERMS-001", "TERMS-002", "TERMS-004")
        for order, following in pairwise(table(each))
        for term in order - following
    }
    assert set(every_term(kind)) - followed == set()


def lives(scenario):
    """Each order's terms, and the names of its events."""
    found = {}
    for step in scenario.steps:
        if step.table:
            how = BY_WORDS[re.fullmatch("each of these orders (.*):", step.text)[1]]
            found |= {at: (terms, [how]) for at, terms in enumerate(table(scenario))}
        for line in step.text.removeprefix("in turn, ").split("; "):
            if match := re.fullmatch(r"order (\w+) ([^:]*)(?:: (.*))?", line):
                found.setdefault(match[1], (match[3] and terms_in(match[3]), []))[1].append(
                    BY_WORDS[match[2]]
                )
            elif line.startswith("each order "):
                latest = {str(label).rstrip("0123456789") or label: life for label, life in found.items()}
                for _, names in latest.values():
                    name = BY_WORDS[line.removeprefix("each order ")]
                    if name not in ("day-end", "disconnection") or not CLOSING & {*names}:
                        names.append(name)
    return [*found.values()]


AMENDING = {"bust-first", "bust-last", "correction-up", "correction-down", "price-correction"}
AT_MX = {"pending", "supervisor", "circuit-breaker", "system"}
REFUSED = {"size-down-to-filled", "refused-change", "refused-cancel"}
REQUESTS = {"better-price", "better-fill", "price-change", "size-up", "size-down", "modification", "cancel"}
REQUESTS |= {"duration-change", *REFUSED}
CLOSING = {"fill", "better-fill", "fill-on-entry", "cancel", "market-control", "day-end", "disconnection"}
CLOSING |= {"self-trade", *AT_MX} - {"pending"}
PLAIN = {"part-fill", "fill", "market-control", "day-end", "outage", "restart", *REQUESTS, *AMENDING, *AT_MX}


def plain_events(kind):
    return PLAIN - (AT_MX if kind.startswith("tsx") else set()) - (REFUSED if kind == COPY else set())


def can_follow(first, second):
    """Written apart from the definitions that the sequences are made from."""
    if first == "entry" and second in {*AMENDING, "size-down-to-filled"}:
        return False
    if (first, second) == ("fill-on-entry", "correction-up"):  # it would overfill the order
        return False
    if first in CLOSING:
        return second in {*AMENDING, "outage", "restart"} or (
            second == "refused-cancel" and first != "day-end"
        )
    return first != "pending" or second not in {*REQUESTS, "pending"}


def pairs_in(cases):
    """Once a trade is amended, most checks on the order can only warn. Other pairs do not count after that."""
    return {
        pair
        for each in cases
        for _, names in lives(each)
        for at, pair in enumerate(pairwise(names))
        if AMENDING & {*pair} or not AMENDING & {*names[:at]}
    }


@pytest.mark.parametrize("kind", KINDS)
def test_every_event_follows_every_other(kind):
    cases, names = scenarios(kind, "LIFE-001"), plain_events(kind)
    firsts = {*names, "entry", "part-on-entry", "fill-on-entry"}
    wanted = {pair for pair in product(firsts, names) if can_follow(*pair)}
    assert wanted - pairs_in(cases) == set()
    without_restart = pairs_in(each for each in cases if "needs:restart" not in each.tags)
    assert {pair for pair in wanted if "restart" not in pair} - without_restart == set()


@pytest.mark.parametrize("kind", KINDS)
def test_the_records_are_checked_after_each_event(kind):
    for scenario in scenarios(kind, "LIFE-001", "LIFE-002", "LIFE-003", "LIFE-004"):
        assert {step.text for step in scenario.steps[2::2]} == {"the client's records are still right"}
        for step in scenario.steps[1::2]:
            labels = re.findall(r"order ([A-Z]\d*) ", step.text)
            assert len(labels) == len(set(labels))


@pytest.mark.parametrize("kind", KINDS)
def test_most_triples_of_events_come_up_in_order(kind):
    names = plain_events(kind) - {"restart"}
    wanted = {
        each
        for each in product(names, repeat=3)
        if can_follow(*each[:2]) and can_follow(*each[1:]) and can_follow(each[0], each[2])
    }
    seen = {
        each
        for case in scenarios(kind, "LIFE-001")
        for _, life in lives(case)
        for each in combinations(life, 3)
    }
    print(kind, len(wanted & seen), "of", len(wanted))
    assert len(wanted & seen) > Decimal("0.5") * len(wanted)


@pytest.mark.parametrize(
    ("kind", "own"),
    [
        *product(["mx-fix", "mx-sail", "mx-stamp", COPY], ["trigger", "disconnection"]),
        *product(["mx-sail", "tsx-fix", "tsx-stamp", COPY], ["self-trade"]),
        *product(["tsx-fix", "tsx-stamp"], ["decrement"]),
    ],
)
def test_a_terms_own_event_comes_before_and_after_the_others(kind, own):
    names = plain_events(kind) - {"restart", "day-end"}
    before = names - CLOSING
    if own == "trigger":  # a waiting stop has no trades
        before -= {*AMENDING, "part-fill", "better-price", "size-down-to-filled", "pending"}
        names -= {*AMENDING, "size-down-to-filled"}
    elif own == "disconnection":  # these would end the order, or its duration, first
        before -= {"outage", "duration-change"}
    wanted = {(each, own) for each in before} | {(own, each) for each in names if can_follow(own, each)}
    assert wanted - pairs_in(scenarios(kind, "LIFE-002")) == set()


@pytest.mark.parametrize("kind", KINDS)
def test_every_term_meets_every_event_on_both_sides(kind):
    met = defaultdict(set)
    for each in scenarios(kind, "TERMS-002", "TERMS-003", "TERMS-004", "LIFE-003"):
        for order, names in lives(each):
            for pair in product(order, SIDES):
                if counts_for(order, pair):
                    met[pair] |= {*names}
    kinds_of_event = [
        {"fill", "closing-fill"},
        {"part-on-entry", "better-price", "closing-fill", "part-fill"},  # a midpoint's every price is better
        *({name} for name in ("size-up", "size-down", "correction-down", "outage", "restart", "cancel")),
        {"bust-first", "bust-last"},
        *([] if kind == COPY else [{"refused-change"}, {"refused-cancel"}, {"refused-order"}]),
    ]
    wanted = [pair for pair in product(every_term(kind), SIDES) if pair != (("short", True), SIDES[0])]
    assert [(pair, names) for pair in wanted for names in kinds_of_event if not names & met[pair]] == []
