"""Each way for a request to be in flight, against each event that can cross it."""

from collections.abc import Iterator
from typing import NamedTuple

from mxcert.harness.families.absences import MX, TSX
from mxcert.harness.families.points import FIX, SAIL, STAMP
from mxcert.harness.families.rows import Row


class Words(NamedTuple):
    step: str
    en: str
    fr: str


CHANGES = {
    "cancel": Words("cancel order A", "a cancel", "une annulation"),
    "price": Words("change the price of order A", "a change of price", "un changement de prix"),
    "more": Words("raise the quantity of order A", "a higher quantity", "une hausse de quantité"),
    "less": Words("lower the quantity of order A", "a lower quantity", "une baisse de quantité"),
}
_REQUESTS = {"order": Words("enter order B", "a new order", "un nouvel ordre"), **CHANGES}
_EVENTS = {
    "": Words("the market is quiet", "", ""),
    "part": Words(
        "part of order A trades", ", crossed by a part fill", ", que croise une exécution partielle"
    ),
    "fill": Words(
        "order A trades in full", ", crossed by a full fill", ", que croise une exécution complète"
    ),
    "bust": Words(
        "part of order A trades, and the trade is busted",
        ", crossed by a bust",
        ", que croise une opération annulée",
    ),
    "removal": Words(
        "market control eliminates order A", ", crossed by a removal", ", que croise un retrait"
    ),
    "refused": Words(
        "the exchange will refuse the next request", ", which is refused", ", que la bourse refuse"
    ),
}
# A part fill matters most to a change, whose quantity it can upset, and a full fill to a cancel.
_CROSSINGS = (
    *(("cancel", event) for event in ("", "fill", "bust", "removal")),
    *(("price", ""), ("more", "part"), ("less", "bust"), ("price", "removal")),
)
TECHNICAL = (
    ("session", "will answer the next request with a session reject", "rejet de session", FIX),
    ("business", "will answer the next request with a business reject", "rejet d’affaires", FIX),
    ("error", "will answer the next request with a technical error", "erreur technique", SAIL + STAMP),
    ("notice", "will refuse the next request", "avis d’erreur", SAIL),
)


def _row(request: str, event: str, *tags: str, first: str = "", lead: str = "", **columns: str) -> Row:
    asked, happens = _REQUESTS[request], _EVENTS[event]
    en, fr = asked.en, asked.fr
    if first:
        columns["first"] = _REQUESTS[first].step
        en, fr = f"{en} behind {_REQUESTS[first].en}", f"{fr} après {_REQUESTS[first].fr}"
    values = {"what": en + happens.en, "request": asked.step, "event": happens.step, **columns}
    return Row(
        "-".join(filter(None, (lead, first, request, event))), values | {"what_fr": fr + happens.fr}, tags
    )


def crossings() -> list[Row]:
    return [_row(*each) for each in _CROSSINGS]


def queued() -> list[Row]:
    """Each term behind each other, since the second change can undo the first."""
    rows = (
        *(("more", "price", ""), ("price", "less", ""), ("more", "more", ""), ("price", "cancel", "")),
        *(("less", "price", "part"), ("more", "cancel", "fill"), ("price", "cancel", "bust")),
        *(("price", "more", "removal"), ("price", "more", "refused"), ("more", "cancel", "refused")),
    )
    return [_row(request, event, first=first) for first, request, event in rows]


def third() -> Iterator[Row]:
    """The last two differ in their term, so a client that holds them back may merge them."""
    for names in (("more", "price", "less"), ("price", "more", "price")):
        first, second, request = (CHANGES[each] for each in names)
        values = {
            "what": f"{request.en} behind {first.en} and {second.en}",
            "what_fr": f"{request.fr} après {first.fr} et {second.fr}",
        }
        yield Row(
            "-".join(names), values | {"first": first.step, "second": second.step, "request": request.step}
        )


def restatements() -> Iterator[Row]:
    corrected = (
        "order A is partly filled",
        "has a trade's price corrected",
        "a corrected trade",
        "une opération corrigée",
    )
    # With no fill, the total and what remains are the same, whichever the client sends.
    decremented = "the market is quiet", "is decremented", "a decrement", "une réduction"
    for case, order, (before, event, en, fr), tags in (
        ("corrected", "buy 90 BAXH15 at 98.740", corrected, ("orders", *MX)),
        ("corrected", "sell 9000 ABC at 10.10", corrected, ("orders", *TSX)),
        ("decrement", "buy 9000 ABC at 9.90, decrement with key KEY1", decremented, ("self-trade", *TSX)),
    ):
        yield Row(case, {"what": en, "what_fr": fr, "order": order, "before": before, "event": event}, tags)


def lost() -> list[Row]:
    """With nothing to cross it, a lost request is a point in the life of an order."""
    rows = (*(each for each in _CROSSINGS if each[1]), ("cancel", "part"))
    return [_row(*each) for each in rows]


def technical() -> Iterator[Row]:
    crossed = (
        (("order", ""), ("cancel", ""), ("more", "part")),
        (("order", ""), ("cancel", "bust"), ("price", "")),
    )
    for number, (case, refusal, fr, kinds) in enumerate(TECHNICAL):
        en = refusal.partition("with ")[2] or "an error notice"
        for each in crossed[number % 2]:
            yield _row(*each, *kinds, lead=case, refusal=refusal, way=en, way_fr=fr)
    yield _row(
        "price",
        "removal",
        *STAMP,
        lead="error",
        refusal=TECHNICAL[2][1],
        way="a technical error",
        way_fr=TECHNICAL[2][2],
    )


def engine() -> list[Row]:
    return [_row("order", ""), _row("cancel", "part"), _row("less", "")]
