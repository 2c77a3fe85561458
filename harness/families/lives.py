"""Sequences of events in the lives of orders."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import cycle, product
from random import Random

from mxcert.harness.families.order_rows import merged, titled
from mxcert.harness.families.rows import Row
from mxcert.harness.families.walks import Round, Schedule, Walker
from mxcert.harness.lives import events as ev
from mxcert.harness.lives.events import Event, Life
from mxcert.harness.lives.terms import (
    COPY,
    KINDS,
    TICKS_AWAY,
    Mix,
    Term,
    extras,
    instrument,
    terms_of,
    topic,
    venue_name,
    written,
)
from mxcert.protocols.vocabulary import Dark, Duration, OrderType, SelfTrade, Side

ROUNDS = 16  # as the outlines are written
_LANE_INSTRUMENTS = {"mx": ("BAXH15", "BAXM15"), "tsx": ("ABC", "LIT")}
# How many sequences there are. It is fixed, so that the ids stay when the events change.
_SEQUENCES = {"mx": 20, "tsx": 13, COPY: 16}
_SHARED = {".": None, "O": ev.OUTAGE, "R": ev.RESTART, "E": ev.DAY_END, "D": ev.DISCONNECTION}
_USUAL = ".......O......E."
_PLAIN = (".....OO.......EO", ".............OE.", *[_USUAL] * 4)
_RESTARTS = ("..R..R...R...RR.", "..R...R..R..RO.R", "..R..R..OR...RER")
# A term that brings an event of its own, which is paired with every other.
_OWN_EVENTS = {
    Term("type", OrderType.STOP_LIMIT): (ev.TRIGGER, ("......O..O......",)),
    Term("duration", Duration.WHILE_CONNECTED): (ev.DISCONNECTION, ("..D..D...D...D.O", "..D...D..D...DO.")),
    Term("self_trade", SelfTrade.CANCEL_OLDEST): (ev.SELF_TRADE, ("......O..O......",)),
    Term("self_trade", SelfTrade.DECREMENT): (ev.DECREMENT, ("......O..O......",)),
}
_IN_ONE_LIFE = [each for each in ev.EVENTS if each is not ev.REFUSED_COPY]

Lane = tuple[str, Side]


def _order(kind: str, mix: Mix, side: Side, random: Random, away: int = TICKS_AWAY) -> str:
    return written(terms_of(kind, mix, side, random, away))


def _unborn(kind: str, mix: Mix = ()) -> Life:
    return Life.of(kind, terms_of(kind, mix, Side.BUY, Random(0)))


def _tags(kind: str, mix: Mix = (), restarts: bool = False) -> tuple[str, ...]:
    return topic(kind, mix), *["optional"] * bool(mix and kind != COPY), *["needs:restart"] * restarts, kind


def _lanes(kind: str, mix: Mix = ()) -> list[Lane]:
    """A buy and a sell in each instrument, so that each is first in its queue. Two stops or on-close orders
    would meet."""
    instruments = _LANE_INSTRUMENTS[venue_name(kind)]
    if "type" in dict(mix):
        return [*zip(instruments, Side, strict=True)]
    return [(symbol, side) for symbol in instruments for side in Side]


def _in_turn(lines: Sequence[str]) -> str:
    return lines[0] if len(lines) == 1 else "in turn, " + "; ".join(lines)


def _lines(kind: str, mix: Mix, lanes: Sequence[Lane], rounds: Iterable[Round], case: str) -> Iterator[str]:
    random, entered = Random(case), Counter[str]()
    for events in rounds:
        if isinstance(events, Event):
            yield f"each order {events.words}"
            continue
        lines = []
        for letter, (symbol, side), event in zip("ABCD", lanes, events, strict=False):
            words = event and event.words
            if event in ev.ARRIVALS:
                entered[letter] += 1
                words = f"{words}: {_order(kind, (*mix, Term('instrument', symbol)), side, random)}"
            lines += [f"order {letter}{entered[letter]} {words}"] if event else []
        yield _in_turn(lines or [f"each order {ev.OUTAGE.words}"])


def _columns(lines: Iterable[str]) -> dict[str, str]:
    return {f"e{number}": line for number, line in zip(range(1, ROUNDS + 1), lines, strict=True)}


@cache
def _walks(
    unborn: Life, schedules: tuple[str, ...], lanes: int, own: Event | None, count: int = 0
) -> list[list[Round]]:
    read: list[Schedule] = [[_SHARED[letter] for letter in each] for each in schedules]
    walker = Walker(unborn, _IN_ONE_LIFE, read)
    return walker.cover([pair for pair in walker.possible() if own is None or own in pair], lanes, count)


def _walked(
    kind: str, mix: Mix, walks: list[list[Round]], prefix: str
) -> Iterator[tuple[int, str, dict[str, str]]]:
    for number, rounds in enumerate(walks, 1):
        case, lanes = f"{prefix}{number:02}", _lanes(kind, mix)
        yield number, case, _columns(_lines(kind, mix, lanes, rounds, case))


@merged
def pairs() -> Iterator[Row]:
    """Restarts have sequences of their own, so that a client that cannot restart loses nothing else."""
    for kind in KINDS:
        unborn, count = _unborn(kind), _SEQUENCES.get(kind) or _SEQUENCES[venue_name(kind)]
        for number, case, lines in _walked(kind, (), _walks(unborn, _PLAIN, 4, None, count), ""):
            yield Row(
                case, {"name": f"sequence {number}", "name_fr": f"séquence {number}"} | lines, _tags(kind)
            )
        for number, case, lines in _walked(kind, (), _walks(unborn, _RESTARTS, 4, ev.RESTART), "restart-"):
            names = {"name": f"restarts, sequence {number}", "name_fr": f"redémarrages, séquence {number}"}
            yield Row(case, names | lines, _tags(kind, restarts=True))


@merged
def own_events() -> Iterator[Row]:
    for kind in KINDS:
        for term, (own, schedules) in _OWN_EVENTS.items():
            if term in extras(kind):
                mix = (term,)
                walks = _walks(_unborn(kind, mix), schedules, len(_lanes(kind, mix)), own)
                for number, case, lines in _walked(kind, mix, walks, f"{term.name}-"):
                    yield Row(case, titled(term, number) | lines, _tags(kind, mix))


def _seen_on(kind: str, event: Event) -> Event:
    """Drop Copy shows no refusals."""
    return ev.MODIFY if kind == COPY and event in ev.REFUSALS else event


def _alike(kind: str, events: Iterable[Event], lanes: int) -> list[Round]:
    return [each if each in ev.SHARED else [_seen_on(kind, each)] * lanes for each in events]


# These cannot trade as they enter, so they have no place in the tables of terms against events.
_REQUESTS = ev.REFUSED_CHANGE, ev.REFUSED_CANCEL, ev.REFUSED_COPY, ev.REDUCE, ev.OUTAGE, ev.INCREASE
_ENDINGS = ev.CORRECT_DOWN, ev.CORRECT_PRICE, ev.BUST_LAST
_FIRST = ev.ENTER, ev.CANCEL, ev.ENTER
_ON_CLOSE = *_FIRST, ev.MODIFY, *_REQUESTS, ev.MODIFY, ev.CLOSING_FILL, ev.OUTAGE, *_ENDINGS
WAITING = {
    Term("type", OrderType.STOP_LIMIT): (
        *_FIRST,
        ev.REPRICE,
        *_REQUESTS,
        ev.TRIGGER,
        ev.BETTER,
        ev.FILL,
        *_ENDINGS,
    ),
    Term("dark", Dark.MIDPOINT): (*_FIRST, ev.PART, ev.REPRICE, *_REQUESTS, ev.PART, ev.FILL, *_ENDINGS),
    Term("type", OrderType.MARKET_ON_CLOSE): _ON_CLOSE,
    Term("type", OrderType.LIMIT_ON_CLOSE): _ON_CLOSE,
}


@merged
def waiting() -> Iterator[Row]:
    for kind in KINDS:
        for term, events in WAITING.items():
            if term in extras(kind):
                lanes = _lanes(kind, (term,))[:2]
                lines = _lines(kind, (term,), lanes, _alike(kind, events, 2), term.name)
                yield Row(term.name, titled(term) | _columns(lines), _tags(kind, (term,)))


# Each happens to one order, and then to the other.
_TO_TWINS = {
    Side.BUY: (ev.BETTER, ev.REPRICE, ev.REFUSED_CHANGE, ev.REDUCE, ev.BETTER, ev.BUST_LAST, ev.CANCEL),
    Side.SELL: (
        ev.BETTER,
        ev.INCREASE,
        ev.REFUSED_CANCEL,
        ev.REFUSED_COPY,
        ev.MODIFY,
        ev.CORRECT_DOWN,
        ev.CONTROL,
    ),
}


@merged
def twins() -> Iterator[Row]:
    for kind in KINDS:
        for side, events in _TO_TWINS.items():
            words = [f"{ev.ENTER.words}: {_order(kind, (), side, Random(side.value))}"]
            words += [_seen_on(kind, each).words for each in events]
            lines = [f"order {label} {each}" for each in words for label in "AB"]
            yield Row(side.value, titled(Term("side", side)) | _columns(lines), _tags(kind))


_REPEATED = {
    "changes": ("changes", "modifications", ev.REPRICE, ev.INCREASE, ev.REDUCE, ev.NEW_DURATION),
    "refusals": ("refusals", "refus", *ev.REFUSALS),
    "busts": (
        "better prices or busts",
        "meilleurs prix ou annulations",
        ev.BUST_FIRST,
        ev.BUST_LAST,
        ev.BETTER,
    ),
    "corrections": ("corrections", "corrections", ev.CORRECT_UP, ev.CORRECT_DOWN, ev.CORRECT_PRICE),
}
_CHAIN = 10  # three times over, it outruns any short table of ids, and the alphabet


@merged
def repeats() -> Iterator[Row]:
    for kind in KINDS:
        for case, (name, name_fr, *repeated) in _REPEATED.items():
            events: list[Event | None] = [each for each in repeated if isinstance(each, Event)]
            if kind != COPY or case != "refusals":
                rounds: list[Round] = [[ev.ENTER_PART] * len(events), events]
                entry, again = _lines(kind, (), _lanes(kind), rounds, case)
                yield Row(
                    case, {"name": name, "name_fr": name_fr, "entry": entry, "events": again}, _tags(kind)
                )
        (entry,) = _lines(kind, (), _lanes(kind), [[ev.ENTER_PART]], "chain")
        names = {"name": f"runs of {_CHAIN} changes", "name_fr": f"séries de {_CHAIN} modifications"}
        yield Row(
            "chain",
            names | {"entry": entry, "events": f"order A1 {ev.MODIFY.words} {_CHAIN} times"},
            _tags(kind),
        )


_ABSENCES = {
    "outage": ("the line drops", "outages", "coupures"),
    "logoff": ("the client logs off", "logoffs", "fermetures de session"),
    "restart": ("the client restarts", "restarts", "redémarrages"),
}


@merged
def absences() -> Iterator[Row]:
    for kind in KINDS:
        for (case, (leaves, name, name_fr)), side in zip(_ABSENCES.items(), cycle(Side)):
            random = Random(case)
            orders = {
                label: _order(kind, (), side, random, TICKS_AWAY - 2 * at) for at, label in enumerate("abcd")
            }
            names = {"name": name, "name_fr": name_fr, "leaves": leaves}
            yield Row(case, names | orders, _tags(kind, restarts=case == "restart"))


@merged
def through_flat() -> Iterator[Row]:
    for kind in KINDS:
        for side in Side:
            first = terms_of(kind, (), side, Random(0))
            other = terms_of(kind, (), side.opposite, Random(0))
            lot = instrument(kind, first.instrument).lot
            sizes = {"a": (first, 20), "b": (other, 20), "c": (other, 12), "d": (first, 30), "e": (other, 18)}
            orders = {
                label: written(terms._replace(quantity=lots * lot)) for label, (terms, lots) in sizes.items()
            }
            held = {
                "behind": -12 * lot * side.sign,
                "ahead": 18 * lot * side.sign,
                "symbol": first.instrument,
            }
            names = (
                ("long first", "acheteur d’abord") if side is Side.BUY else ("short first", "vendeur d’abord")
            )
            yield Row(side.value, {"name": names[0], "name_fr": names[1]} | orders | held, _tags(kind))


_UNEVEN = {
    "bonds": "CGBH15-3CGZH15",
    "hedge": "BAXH15-2OBXH15C98.750",
    "straddle": "OBXH15C98.750+OBXH15P98.750",
}


@merged
def legs() -> Iterator[Row]:
    for kind in (each for each in KINDS if venue_name(each) == "mx"):
        for (name, symbol), side in product(_UNEVEN.items(), Side):
            mix = (Term("instrument", symbol),)
            terms, leg = terms_of(kind, mix, side, Random(name)), instrument(kind, symbol).legs[-1]
            each = side.sign * leg.side.sign * leg.ratio
            values = {"order": written(terms), "price": terms.price, "leg": leg.instrument}
            held = {f"for_{count}": count * each for count in (11, 10, 3)}
            yield Row(f"{name}-{side}", titled(mix[0], side) | values | held, _tags(kind, mix))
