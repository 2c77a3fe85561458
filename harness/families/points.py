"""A failure at every message of a few short flows. tests/harness/test_points.py proves that none is left out."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from mxcert.harness.families.point_words import MISHAPS, ORDINALS, ROLES
from mxcert.harness.families.rows import Row
from mxcert.inputs.datafile import load_bundled
from mxcert.mock_exchange.edition import DATA
from mxcert.mock_exchange.gateways.mishaps import Mishap

FIX, SAIL, STAMP = ("mx-fix", "tsx-fix"), ("mx-sail",), ("mx-stamp", "tsx-stamp")
DROP_COPY, FEED = ("mx-dropcopy",), ("tsx-feed",)
CUT, CUT_AFTER, HALVE, LOSE, LOSE_THEN_CUT, REPEAT, RESTART = Mishap


class Point(NamedTuple):
    """One message of a flow. Without a name of its own, it goes by its place."""

    sender: str
    message: str
    case: str = ""
    en: str = ""
    fr: str = ""


def _report(*names: str) -> Point:
    return Point("exchange", "report", *names)


def _request(*names: str) -> Point:
    return Point("client", "request", *names)


_LOGON = (
    Point("client", "logon", "logon", "the logon", "l’ouverture de session"),
    Point("exchange", "logon", "welcome", "the answer to the logon", "la réponse à l’ouverture de session"),
)
_ASKS = Point("client", "resend request", "asks", "the request for a replay", "la demande de reprise")
_ENTERED = _report("entered", "the acknowledgement", "l’accusé de réception")
_FILL_1 = _report("fill-1", "the first fill", "la première exécution")
_FILL_2 = _report("fill-2", "the second fill", "la seconde exécution")
_CHANGED = _report("changed", "the report of the change", "le rapport de la modification")
_BUST = _report("bust", "the bust", "l’annulation de l’opération")
_CANCELLED = _report("cancelled", "the report of the cancel", "le rapport de l’annulation")

# What may befall a point, given its place among those of its sender and role.
Choice = Callable[[Point, int], Iterable[Mishap]]


def _rows(
    kinds: Sequence[str], flow: Iterable[Point], choose: Choice, **columns: str
) -> Iterator[tuple[Row, Sequence[str]]]:
    places: Counter[tuple[str, str]] = Counter()
    for point in flow:
        places[point[:2]] += 1
        place = places[point[:2]]
        message = f"the {point.sender}'s {ORDINALS[place - 1]} {point.message}"
        whose = "du logiciel" if point.sender == "client" else "de la bourse"
        case = point.case or f"{'own-' * (point.sender == 'client')}{point.message.replace(' ', '-')}-{place}"
        for mishap in choose(point, place):
            words = MISHAPS[mishap]
            values = {
                "point": point.en or message.replace(" next ", " first "),
                "message": message,
                "mishap": words.en,
                **columns,
                "point_fr": f"{point.fr or f'{ROLES[point.message].fr} nº {place} {whose}'} ({words.fr})",
            }
            yield Row(f"{case}-{words.case}", values, ("needs:restart",) * (mishap is RESTART)), kinds


def _merged(*groups: Iterable[tuple[Row, Sequence[str]]]) -> list[Row]:
    """A row that several session kinds share is written once."""
    rows: dict[str, Row] = {}
    for row, kinds in (each for group in groups for each in group):
        earlier = rows.setdefault(repr(row), row)
        rows[repr(row)] = earlier._replace(tags=(*earlier.tags, *kinds))
    return [*rows.values()]


def _owner(kinds: Sequence[str]) -> str:
    return {DROP_COPY[0]: "another trader of the firm", FEED[0]: "another participant"}.get(
        kinds[0], "the client"
    )


def _trader(kinds: Sequence[str]) -> dict[str, str]:
    owner = _owner(kinds)
    return {"owner": owner, "enters": f"{owner} {'enters' if kinds == DROP_COPY else 'is asked to enter'}"}


def _in_flow(kinds: Sequence[str]) -> Choice:
    """Half a frame from the client is a plain cut as far as the client can tell, so only the exchange's are halved."""
    sail = kinds in (SAIL, DROP_COPY)

    def choose(point: Point, place: int) -> Iterable[Mishap]:
        if point.message in ("logon", "logoff"):  # with the line up, a loss would only run out a timer
            return (CUT,) if point.sender == "client" else (HALVE, CUT_AFTER)
        if point.sender == "client":
            # A SAIL client learns of a loss only with a new line, and a STAMP client never hears of a repeat.
            return CUT, RESTART, *[LOSE] * (not sail), *[REPEAT] * (kinds != STAMP)
        if kinds == FEED:
            return HALVE, CUT_AFTER, LOSE, REPEAT, *[RESTART] * (place == 2)
        # A SAIL replay begins by repeating the last message, so there a cut after each is a repeat of each.
        always, sampled = (CUT_AFTER, REPEAT) if sail else (REPEAT, CUT_AFTER)
        return HALVE, LOSE, RESTART, always, *[sampled] * (place in (2, 3))

    return choose


def _in_recovery(kinds: Sequence[str]) -> Choice:
    # How SAIL counts a replay is not public, so a client could not be blamed for missing a hole in one.
    others = (RESTART, REPEAT) if kinds in (SAIL, DROP_COPY) else (LOSE_THEN_CUT, RESTART, REPEAT)

    def choose(point: Point, place: int) -> Iterable[Mishap]:
        if point.sender == "client":
            return CUT, *[RESTART] * (point.message == "request")
        if kinds == FEED:
            return ((HALVE, CUT_AFTER, LOSE_THEN_CUT)[place % 3],)
        if point.message != "report":
            return HALVE, CUT_AFTER
        return HALVE, CUT_AFTER, others[(place - 2) % len(others)]

    return choose


def life() -> list[Row]:
    flow = (
        *_LOGON,
        *(_request("order", "the order", "l’ordre"), _ENTERED, _FILL_1),
        *(_request("change", "the change", "la modification"), _CHANGED, _FILL_2, _BUST),
        *(_request("cancel", "the cancel", "l’annulation"), _CANCELLED),
    )
    return _merged(*(_rows(kinds, flow, _in_flow(kinds)) for kinds in (FIX, SAIL, STAMP)))


def copied_life() -> list[Row]:
    flow = *_LOGON, _ENTERED, _CHANGED, _FILL_1, _FILL_2, _BUST, _CANCELLED
    return _merged(_rows(DROP_COPY, flow, _in_flow(DROP_COPY)))


def published_life() -> list[Row]:
    flow = (
        _report("trade-1", "the first trade", "la première opération"),
        _report("trade-2", "the second trade", "la seconde opération"),
        _BUST,
        _report("halt", "the halt", "l’arrêt de la négociation"),
    )
    return _merged(_rows(FEED, flow, _in_flow(FEED)))


def logoff() -> list[Row]:
    flow = (
        Point("client", "logoff", "logoff", "the logoff", "la fermeture de session"),
        _report("fill", "the fill", "l’exécution"),
        Point("exchange", "logoff", "farewell", "the answer to the logoff", "la réponse à la fermeture"),
    )
    chosen = {"logoff": (CUT,), "fill": (HALVE, LOSE, RESTART), "farewell": (HALVE, CUT_AFTER)}
    every = FIX, SAIL, STAMP, DROP_COPY
    return _merged(
        *(_rows(each, flow, lambda point, _: chosen[point.case], **_trader(each)) for each in every)
    )


def recovery() -> list[Row]:
    """A fill and an order were lost with the line, and another fill has come since."""
    resent = _request("resent", "the order that is sent again", "l’ordre renvoyé")
    flows = {
        # The new fill comes beyond the gap, and again after the lost one. The acknowledgement follows.
        FIX: (
            *(*_LOGON, Point("exchange", "resend request"), _ASKS, *[_report()] * 4, resent),
            *(Point("exchange", "gap fill"), Point("client", "gap fill")),
        ),
        SAIL: (*_LOGON, *[_report()] * 3),
        STAMP: (*_LOGON, *[_report()] * 3, resent),
        DROP_COPY: (*_LOGON, *[_report()] * 4),
    }

    return _merged(*(_rows(each, flow, _in_recovery(each), **_trader(each)) for each, flow in flows.items()))


def feed_recovery() -> list[Row]:
    """Each stock's status comes first, and then the two trades that were missed."""
    stocks = len(load_bundled(DATA / "tsx.yaml")["symbols"])
    flow = *[_report()] * (stocks + 2), _ASKS, *[Point("exchange", "replay marker")] * 3
    return _merged(_rows(FEED, flow, _in_recovery(FEED)))


def _opening(kinds: Sequence[str]) -> dict[str, str]:
    return {"on": "reading the feed" if kinds == FEED else "logged on", "owner": _owner(kinds)}


def gaps() -> list[Row]:
    """The recovery of a gap on a line that is still up. A SAIL client asks by logging on again."""

    def choose(point: Point, place: int) -> Iterable[Mishap]:
        return (CUT,) if point.sender == "client" else (HALVE,) * (place == 3)

    return _merged(
        *(
            _rows(
                each,
                (_LOGON[0] if each in (SAIL, DROP_COPY) else _ASKS, *[_report()] * 3),
                choose,
                **_opening(each),
            )
            for each in (FIX, SAIL, STAMP, DROP_COPY, FEED)
        )
    )


def thrice() -> list[Row]:
    def rows(kinds: Sequence[str]) -> Iterator[tuple[Row, Sequence[str]]]:
        for mishap in (HALVE, LOSE, *[RESTART] * (kinds != FEED)):
            words = MISHAPS[mishap]
            values = {"mishap": words.en, **_opening(kinds), "mishap_fr": words.fr}
            yield Row(words.case, values, ("needs:restart",) * (mishap is RESTART)), kinds

    return _merged(*map(rows, (FIX, SAIL, STAMP, DROP_COPY, FEED)))
