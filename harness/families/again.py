"""The second and third time: nothing that one request or event leaves behind may reach the next."""

from collections.abc import Iterator, Sequence
from itertools import cycle

from mxcert.harness.families.absences import ABSENCES, DROP_COPY, FIX, MX, TSX, Absence, owners
from mxcert.harness.families.rows import Row

_TURNS = ("first", "second", "third")
_SIDES = (
    {"side": "buy", "side_fr": "achat", "contra": "sells"},
    {"side": "sell", "side_fr": "vente", "contra": "buys"},
)
_SENT_OFF = Absence("the client confirms when the exchange logs it off", "the client logs on again", "", "")
_AWAY = ("outage", "logoff", "restart")


def _three(name: str, english: str, french: str, absences: Sequence[Absence]) -> Row:
    columns = {"how": english, "how_fr": french}
    for turn, absence in zip(_TURNS, absences, strict=True):
        columns |= {f"{turn}_leaves": absence.leaves, f"{turn}_returns": absence.returns}
    return Row(name, columns, (*dict.fromkeys(tag for each in absences for tag in each.tags),))


def _alike(name: str) -> Row:
    absence = ABSENCES[name]
    return _three(name, f"{absence.en} each time", f"{absence.fr} chaque fois", [absence] * 3)


def _mixed(*names: str) -> Row:
    return _three("mixed", "each in another way", "chaque fois autrement", [ABSENCES[name] for name in names])


def absences() -> Iterator[Row]:
    everyone = (*MX, *TSX, DROP_COPY)
    sent_off = _three(
        "sent-off", "logged off by the exchange", "session fermée par la bourse", [_SENT_OFF] * 3
    )
    for row, kinds in (_alike("logoff"), everyone), (_alike("restart"), everyone), (sent_off, FIX):
        for owner, tags in owners(kinds, "session"):
            yield Row(row.case, {**row.values, **owner}, tags + row.tags)


def while_connected() -> Iterator[Row]:
    # The notice does not say that a STAMP line which drops takes the orders with it.
    for row in (_alike("logoff"), _alike("engine"), _mixed("engine", "logoff", "engine")):
        yield row._replace(tags=MX)
    yield _alike("outage")._replace(tags=("mx-fix", "mx-sail"))


def global_cancels() -> Iterator[Row]:
    """Each filter is set, changed and dropped. Then all are dropped one after another, and put back."""
    own, other = "for the client's trader", "for another trader of the firm"
    runs = {
        "trader": ("the trader", "le négociateur", f"everything, {other}", f"everything, {own}"),
        "group": (
            "the group",
            "le groupe",
            "everything, in the group of CGBH15",
            "everything, in the group of BAXH15",
        ),
        "instrument": ("the instrument", "l’instrument", "everything, in BAXM15", "everything, in CGBH15"),
        "accounts": (
            "the account types",
            "les types de compte",
            "everything, for 8 of the account types",
            "everything, for firm accounts",
        ),
        "type": ("the type", "le type", "stop orders", "quotes"),
        "widening": (
            "an instrument, then its group",
            "un instrument, puis son groupe",
            f"orders, {own}, in BAXM15, for firm and pro accounts",
            "orders, in the group of BAXH15",
        ),
    }
    for name, (english, french, first, second) in runs.items():
        columns = {"filter": english, "filter_fr": french, "first": first, "second": second}
        yield Row(name, columns)


def interrupted() -> Iterator[Row]:
    for name in _AWAY:
        yield Row(name, ABSENCES[name].columns, ABSENCES[name].tags)


def _with_sides(kinds: Sequence[str], topic: str, needs: tuple[str, ...] = ()) -> Iterator[Row]:
    """The sides take turns, since each scenario trades on both in the end."""
    for name, side in zip(_AWAY, cycle(_SIDES), strict=False):
        for owner, tags in owners(kinds, topic):
            own = ABSENCES[name].tags + (() if DROP_COPY in tags else needs)
            yield Row(name, ABSENCES[name].columns | side | owner, tags + own)


def cancelled_twice() -> Iterator[Row]:
    return _with_sides((*MX, DROP_COPY), "global-cancel")


def spreads() -> Iterator[Row]:
    for row in _with_sides(("mx-fix", "mx-sail", DROP_COPY), "strategies", ("needs:strategies",)):
        yield row._replace(values={**row.values, "other": "sell" if row.values["side"] == "buy" else "buy"})


def quote_removals() -> Iterator[Row]:
    """Each way for quotes to go is followed by the next, so that a reason which is kept shows."""
    gone = "the client's quotes in BAXH15 are "
    ways = {
        "cancel": (
            "their cancellation",
            "leur annulation",
            "the client cancels its quotes in the group of BAXH15",
            "cancelled on request",
        ),
        "protection": (
            "quote protection",
            "la protection des cotes",
            "quote protection removes the client's quotes in BAXH15 for their traded volume",
            "removed",
        ),
        "supervisor": (
            "a global cancel",
            "une annulation globale",
            "a supervisor of the firm sends a global cancel of quotes, in BAXH15",
            "cancelled by a supervisor",
        ),
        "operations": (
            "market control",
            "le service des Opérations de marché",
            gone + "eliminated by market control",
            "eliminated by market control",
        ),
        "breaker": (
            "the circuit breaker",
            "le coupe-circuit",
            gone + "eliminated by the circuit breaker",
            "eliminated by the circuit breaker",
        ),
    }
    following = [*ways.values()][1:] + [*ways.values()][:1]
    for (name, (english, french, step, fate)), (_, _, then, last) in zip(
        ways.items(), following, strict=True
    ):
        yield Row(
            name,
            {
                "way": english,
                "way_fr": french,
                "removal": step,
                "fate": fate,
                "next": then,
                "next_fate": last,
            },
        )


def quote_trades() -> Iterator[Row]:
    for name, side in zip(_AWAY, cycle(_SIDES), strict=False):
        prices = ("98.745", "98.755") if side["side"] == "buy" else ("98.755", "98.745")
        other = "buys" if side["contra"] == "sells" else "sells"
        columns = {
            "hits": f"{side['contra']} 8 BAXH15 at {prices[0]}",
            "lifts": f"{other} 9 BAXH15 at {prices[1]}",
        }
        yield Row(name, ABSENCES[name].columns | columns, ABSENCES[name].tags)


def crosses() -> Iterator[Row]:
    waits = ", no sooner than {} seconds after the originating order".format
    at_once, short, long = (
        ("100 SXFH15 at 830.00", ""),
        ("20 SXFH15 at 830.10", waits(5)),
        ("10 BAXH16 at 98.58", waits(15)),
    )
    pairs = {
        "none-then-short": ("no delay, then 5 seconds", "aucun délai, puis 5 secondes", at_once, short),
        "short-then-long": ("5 seconds, then 15", "5 secondes, puis 15", short, long),
        "same-twice": ("5 seconds, twice", "5 secondes, deux fois", short, short),
    }
    for name, (english, french, first, second) in pairs.items():
        columns = {"first": first[0], "first_wait": first[1], "second": second[0], "second_wait": second[1]}
        yield Row(name, {"delays": english, "delays_fr": french, **columns})
