"""Tables of orders that carry many terms each: every pair of terms, and every term against every event."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, product
from math import ceil
from random import Random

from mxcert.harness.families.lives import WAITING
from mxcert.harness.families.order_rows import merged
from mxcert.harness.families.rows import Row
from mxcert.harness.lives.terms import (
    COPY,
    KINDS,
    SHORT,
    Mix,
    Term,
    allowed,
    basics,
    completed,
    extras,
    is_strategy,
    terms_of,
    topic,
    written,
)
from mxcert.protocols.vocabulary import Duration, OrderType, Side

_COLUMNS = "abcdefghijklmn"  # as the outlines are written
_WHILE_CONNECTED = Term("duration", Duration.WHILE_CONNECTED)
_MARKET = Term("type", OrderType.MARKET)
_IMMEDIATE = Term("duration", Duration.FILL_AND_KILL), Term("duration", Duration.FILL_OR_KILL)
# These would take the other terms with them: strategies rest on an assumption over STAMP, While Connected
# needs a profile, and a short sale needs a capability. So each has tables of its own.
_GROUPS = {
    "mixed": ("mixed terms", "conditions variées"),
    "strategies": ("strategies", "stratégies"),
    "while-connected": ("While Connected", "While Connected"),
    "short": ("short sales", "ventes à découvert"),
}
_SIDES = {Side.BUY: ("buying", "à l’achat"), Side.SELL: ("selling", "à la vente")}

Wanted = frozenset[Term]


def _group(mix: Mix) -> str:
    if SHORT in mix:
        return "short"
    if _WHILE_CONNECTED in mix:
        return "while-connected"
    return "strategies" if any(map(is_strategy, mix)) else "mixed"


def _cover(kind: str, wanted: list[Wanted], apart: Callable[[Term], bool], random: Random) -> Iterator[Mix]:
    """Each order starts from something that is wanted, and takes whatever else gains the most.

    A term that stands `apart` would spoil the test of the others, so they gain nothing from being with it.
    """
    terms = [*extras(kind), *basics(kind), *(Term("side", each) for each in Side)]
    fields = [*dict.fromkeys(term.field for term in terms)]
    while wanted:
        seed = tuple(term for term in terms if term in wanted[0])
        spoilers, left = set(filter(apart, seed)), set(wanted)
        mix = completed(kind, seed) or seed

        def gain(mix: Mix, spoilers: set[Term] = spoilers, left: set[Wanted] = left) -> set[Wanted]:
            return {
                each for each in map(frozenset, combinations(mix, 2)) if each in left and spoilers <= each
            }

        for field in random.sample(fields, len(fields)):
            options = [(*mix, term) for term in terms if term.field == field and not apart(term)]
            options = [each for each in random.sample(options, len(options)) if allowed(kind, each)]
            mix = max(
                [*options, mix] if field == "side" else [mix, *options], key=lambda each: len(gain(each))
            )
        covered = gain(mix) | {wanted[0]}
        wanted = [each for each in wanted if each not in covered]
        yield mix


def _table(kind: str, case: str, side: Side, mixes: Sequence[Mix], spacing: int) -> dict[str, str]:
    """All on one side, each priced ahead of the last, and then a plain order for any term to leak into."""
    random = Random(case)
    # A market order takes whatever price puts it in front.
    mixes = [*sorted(mixes, key=lambda mix: _MARKET in mix), ()]
    symbols = [dict(mix).get("instrument") for mix in mixes]
    orders = [
        written(terms_of(kind, mix, side, random, spacing * symbols[at:].count(symbols[at])))
        for at, mix in enumerate(mixes)
    ]
    return dict(zip(_COLUMNS, orders + [""] * (len(_COLUMNS) - len(orders)), strict=True))


def _rows(kind: str, mixes: Sequence[Mix], spacing: int) -> Iterator[Row]:
    for group, side in product(_GROUPS, Side):
        members = [each for each in mixes if _group(each) == group and Term("side", side) in each]
        count = ceil(len(members) / (len(_COLUMNS) - 1))
        for at in range(count):
            case = f"{group}-{side}-{at + 1}"
            name, name_fr = (
                f"{', '.join(each)}, {at + 1}" for each in zip(_GROUPS[group], _SIDES[side], strict=True)
            )
            lead = (_WHILE_CONNECTED,) if group == "while-connected" else ()
            tags = (
                topic(kind, lead),
                *["optional"] * (kind != COPY),
                *["needs:short-sales"] * (group == "short"),
                kind,
            )
            table = _table(kind, case, side, members[at::count], spacing)
            yield Row(case, {"name": name, "name_fr": name_fr} | table, tags)


def _own_group(term: Term) -> bool:
    return _group((term,)) != "mixed"


@merged
def pairs() -> Iterator[Row]:
    for kind in KINDS:
        terms = [*extras(kind), *basics(kind), *(Term("side", each) for each in Side)]
        wanted = [pair for pair in combinations(terms, 2) if completed(kind, pair)]
        # An order that cannot stay in the book has no change or cancel to test its other terms by.
        mixes = _cover(
            kind, [*map(frozenset, wanted)], lambda term: _own_group(term) or term in _IMMEDIATE, Random(0)
        )
        yield from _rows(kind, [*mixes], 2)


def _each_term(kinds: Sequence[str], left_out: Sequence[Term], apart: Sequence[Term]) -> Iterator[Row]:
    for kind in kinds:
        terms = [each for each in (*extras(kind), *basics(kind)) if each not in left_out]
        wanted = [
            frozenset([term, Term("side", side)])
            for side in Side
            for term in terms
            if term != SHORT or side is Side.SELL
        ]
        mixes = _cover(kind, wanted, lambda term: _own_group(term) or term in (*apart, *left_out), Random(0))
        yield from _rows(kind, [*mixes], 5)


@merged
def events() -> Iterator[Row]:
    return _each_term([each for each in KINDS if each != COPY], [*WAITING], [_MARKET, *_IMMEDIATE])


@merged
def copied_events() -> Iterator[Row]:
    return _each_term([COPY], [*WAITING], [_MARKET, *_IMMEDIATE])


@merged
def restarts() -> Iterator[Row]:
    return _each_term(KINDS, [], _IMMEDIATE)
