"""The terms that each session kind can give an order, worked out from its dialect and from its venue."""

from collections.abc import Iterable
from datetime import date
from enum import Enum
from functools import cache
from random import Random
from typing import Any, NamedTuple

from mxcert.harness.trial.dark_terms import DARK_ONLY
from mxcert.harness.trial.describe import plain
from mxcert.mock_exchange import events
from mxcert.mock_exchange.edition import NOTICES
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import Enter
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.dialects import dialect_data
from mxcert.protocols.vocabulary import (
    AccountType,
    Cause,
    Dark,
    Duration,
    OpenClose,
    OrderType,
    Reason,
    SelfTrade,
    Side,
)

COPY = "mx-dropcopy"
KINDS = ("mx-fix", "mx-sail", "mx-stamp", "tsx-fix", "tsx-stamp", COPY)
# One of each kind. Every client trades the first.
INSTRUMENTS = {
    "mx": {
        "BAXH15": "future",
        "BAXH15-BAXM15": "spread",
        "CGBH15-3CGZH15": "ratio",
        "OBXH15C98.750": "call",
        "OBXH15P98.750": "put",
    },
    "tsx": {"ABC": "tsx", "VNT": "tsxv"},
}
TICKS_AWAY = 12  # from the reference price, so that an order has room to move either way
_LAST_DAY = date(2015, 2, 3)
_LOTS = {"mx": (80, 99), "tsx": (42, 45)}  # room for many fills, in a size that no client would refuse
_SHOWN_LOTS, _MINIMUM_LOTS = 5, 2


class Term(NamedTuple):
    """A field of `Terms` and its value. True stands for any size or text."""

    field: str
    value: Any

    @property
    def name(self) -> str:
        if self.field == "instrument":
            return (INSTRUMENTS["mx"] | INSTRUMENTS["tsx"])[self.value]
        if self.value is True:
            return self.field
        return plain(f"dark {self.value}" if self.field == "dark" else self.value).replace(" ", "-")


Mix = tuple[Term, ...]

# Every client can send these. It may lack any other.
BASICS = (
    Term("account_type", AccountType.FIRM),
    Term("open_close", OpenClose.CLOSE),
    Term("account", True),
)
SHORT = Term("short", True)
# A dialect carries such a term only if it has one of these fields.
_CARRIERS = {
    "open_close": {"OpenClose", "open_close"},
    "self_trade": {"NoTradeFeat", "anti_wash_instruction"},
    "anonymous": {"Anonymous"},
}
_MARKERS = {"RegulationID", "RegulationId", "account_type"}  # of an insider or a shareholder
_TOPICS = {
    Term("duration", Duration.WHILE_CONNECTED): "while-connected",
    Term("type", OrderType.MARKET_ON_CLOSE): "moc",
    Term("type", OrderType.LIMIT_ON_CLOSE): "moc",
    **{Term("dark", each): "dark" for each in Dark},
}


def venue_name(kind: str) -> str:
    return kind.partition("-")[0]


@cache
def _venue(name: str) -> Venue:
    return (MxVenue if name == "mx" else TsxVenue)(Setup(), NOTICES.start, 0)


def instrument(kind: str, symbol: str) -> Instrument:
    return _venue(venue_name(kind)).instrument(symbol)


@cache
def _fields(kind: str) -> frozenset[str]:
    return frozenset(dialect_data(kind)["fields"])


def _values(field: str, enumeration: type[Enum]) -> list[Term]:
    return [Term(field, each) for each in enumeration if each != Terms._field_defaults[field]]


def _carried(kind: str, term: Term) -> bool:
    if term == SHORT:  # it is a value of the field for the side
        return any("sell_short" in each.get("values", ()) for each in dialect_data(kind)["fields"].values())
    marked = term.field == "account_type" and term.value.startswith(("insider", "shareholder"))
    carriers = _MARKERS if marked else _CARRIERS.get(term.field)
    return not carriers or bool(carriers & _fields(kind))


def allowed(kind: str, mix: Iterable[Term]) -> bool:
    """Whether the dialect can say it, and the venue takes it."""
    mix = tuple(mix)
    fields = {term.field for term in mix}
    if len(fields) < len(mix) or not all(_carried(kind, term) for term in mix):
        return False
    if {SHORT, Term("side", Side.BUY)} <= {*mix}:
        return False
    if {"shown", "minimum"} <= fields and "quantity_term" in _fields(kind):  # one field holds either
        return False
    request = Enter(Origin("", "", ""), terms_of(kind, mix, Side.BUY, Random(0)))
    venue = _venue(venue_name(kind))
    answer = venue.submit_and_listen(request)[0]
    for order in [*venue.live.values()]:
        venue.remove(order, Reason.REQUESTED)
    return not isinstance(answer, events.Refused) or answer.cause is Cause.NO_OPPOSITE


@cache
def completed(kind: str, mix: Mix) -> Mix | None:
    """With the term that one of these cannot do without, as a minimum at TSX needs a dark order."""
    if allowed(kind, mix):
        return mix
    needy = any(not allowed(kind, [term]) for term in mix)
    fuller = (Term("dark", Dark.LIMIT), *mix)
    return fuller if needy and allowed(kind, fuller) else None


@cache
def extras(kind: str) -> Mix:
    """The terms that a correct client may lack."""
    instruments = [Term("instrument", each) for each in INSTRUMENTS[venue_name(kind)]][1:]
    candidates = [
        *_values("account_type", AccountType),
        *_values("self_trade", SelfTrade),
        *_values("dark", Dark),
        *instruments,
        *_values("type", OrderType),
        *_values("duration", Duration),
        *(Term(field, True) for field in ("shown", "minimum", "anonymous", "short")),
    ]
    return tuple(each for each in candidates if each not in BASICS and completed(kind, (each,)))


@cache
def basics(kind: str) -> Mix:
    return tuple(each for each in BASICS if _carried(kind, each))


def is_strategy(term: Term) -> bool:
    return term.field == "instrument" and term.name in ("spread", "ratio")


def topic(kind: str, mix: Mix) -> str:
    if kind == COPY:
        return "drop-copy"
    for term in mix:
        if term in _TOPICS:
            return _TOPICS[term]
        if term.field == "self_trade" and venue_name(kind) == "tsx":
            return "self-trade"
    return "orders"


def terms_of(kind: str, mix: Iterable[Term], side: Side, random: Random, away: int = TICKS_AWAY) -> Terms:
    """An order that rests `away` ticks from the reference price, unless its type needs another price."""
    given: dict[str, Any] = {"instrument": next(iter(INSTRUMENTS[venue_name(kind)]))} | dict(mix)
    side = given.get("side", Side.SELL if "short" in given else side)
    listed = instrument(kind, given["instrument"])
    reference, tick = listed.reference_price, side.sign * listed.tick
    terms = Terms(
        listed.symbol, side, random.randint(*_LOTS[listed.venue]) * listed.lot, reference - away * tick
    )
    if given.get("type") in (OrderType.MARKET, OrderType.MARKET_ON_CLOSE):
        given["price"] = None
    elif "type" in given:
        given["price"] = reference + TICKS_AWAY * tick
    if given.get("type") is OrderType.STOP_LIMIT:
        given["stop_price"] = reference + 2 * tick
    if given.get("duration") is Duration.GOOD_TILL_DATE:
        given["expires"] = _LAST_DAY
    if "self_trade" in given:
        given["self_trade_key"] = f"KEY{random.randrange(10, 100)}"
    sized = {
        "account": f"AC{random.randrange(100, 1000)}",
        "shown": _SHOWN_LOTS * listed.lot,
        "minimum": _MINIMUM_LOTS * listed.lot,
    }
    given |= {field: value for field, value in sized.items() if field in given}
    return terms._replace(**given)


def extras_in(terms: Terms) -> Mix:
    """Those of its terms that a correct client may lack."""
    found = [
        Term(field, getattr(terms, field))
        for field in ("type", "duration", "account_type", "dark", "self_trade")
    ]
    found = [term for term in found if term.value != Terms._field_defaults[term.field] and term not in BASICS]
    found += [
        Term(field, True) for field in ("shown", "minimum", "anonymous", "short") if getattr(terms, field)
    ]
    extra = any(terms.instrument in [*listed][1:] for listed in INSTRUMENTS.values())
    return (*[Term("instrument", terms.instrument)] * extra, *found)


def written(terms: Terms) -> str:
    """As a scenario writes an order."""
    unpriced = "market" if terms.type is OrderType.MARKET else "the close"
    price = unpriced if terms.price is None else plain(terms.price)
    clauses = [
        f"{terms.side} {terms.quantity} {terms.instrument} at {price}",
        terms.type is OrderType.LIMIT_ON_CLOSE and "on close",
        terms.stop_price is not None and f"stop at {plain(terms.stop_price)}",
        f"good till {terms.expires}" if terms.expires else terms.duration != "day" and plain(terms.duration),
        terms.dark and ("dark" if terms.dark is Dark.LIMIT else f"dark {plain(terms.dark)}"),
        terms.peg_offset and f"offset {plain(terms.peg_offset)}",
        terms.interaction_size and f"interaction size {terms.interaction_size}",
        terms.dark_only and DARK_ONLY[terms.dark_only],
        terms.shown and f"showing {terms.shown}",
        terms.minimum and f"minimum {terms.minimum}",
        terms.self_trade and f"{plain(terms.self_trade)} with key {terms.self_trade_key}",
        terms.anonymous and "anonymous",
        terms.short and "short",
        terms.short_marking_exempt and "short-marking exempt",
        terms.customer_account and f"customer account {terms.customer_account}",
        terms.customer_lei and f"customer LEI {terms.customer_lei}",
        terms.dealer_lei and f"dealer LEI {terms.dealer_lei}",
        terms.algorithm_id and f"algorithm {terms.algorithm_id}",
        terms.origination and plain(terms.origination),
        terms.routing_arrangement and "routing arrangement",
        terms.account_type is not AccountType.CLIENT and f"{plain(terms.account_type)} account",
        terms.account and f"account {terms.account}",
        terms.open_close is OpenClose.CLOSE and "to close",
    ]
    return ", ".join(clause for clause in clauses if isinstance(clause, str) and clause)
