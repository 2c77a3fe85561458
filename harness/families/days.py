"""The next trading day: the turns of the calendar, and the ways of passing the night."""

from collections.abc import Iterator

from mxcert.harness.families.absences import ABSENCES, DROP_COPY, FIX, MX, TSX, Absence, owners
from mxcert.harness.families.rows import Row

_KINDS = (*MX, *TSX, DROP_COPY)
_RESET = Absence(
    "the client logs off",
    "the client logs on again and asks to reset the numbering",
    "a logoff and new numbering",
    "une fermeture de session et une nouvelle numérotation",
)
# Three trading days in a row. The clocks go forward on 8 March 2015.
_CALENDARS = {
    "weekend": ("over a weekend", "sur une fin de semaine", "2015-03-06", "2015-03-09", "2015-03-10"),
    "month-end": ("over a month end", "sur une fin de mois", "2015-01-29", "2015-01-30", "2015-02-02"),
    "year-end": ("over a year end", "sur une fin d’année", "2014-12-31", "2015-01-02", "2015-01-05"),
}


def nights() -> Iterator[Row]:
    ends = "the trading day ends"
    for name, absence in {
        **{each: ABSENCES[each] for each in ("logoff", "restart", "outage")},
        "reset": _RESET,
    }.items():
        # An outage comes before the close, so that the client hears of its expired orders only in the morning.
        evening = (absence.leaves, ends) if name == "outage" else (ends, absence.leaves)
        columns = absence.columns | {"closes": evening[0], "leaves": evening[1]}
        for owner, tags in owners(FIX if name == "reset" else _KINDS, "orders"):
            yield Row(name, columns | owner, tags + absence.tags)


def lasting_orders() -> Iterator[Row]:
    for kind in _KINDS:
        ((owner, tags),) = owners([kind], "orders")
        size = "1,100" if kind in TSX else "11"
        requests = {"changes": f"the client changes the quantity of order D to {size}", "who": "the client"}
        if kind == DROP_COPY:
            requests = {"changes": "its trader changes order D to 11 at 98.800", "who": "its trader"}
        usual = ABSENCES["logoff"]
        absences = usual, _RESET if kind in FIX else usual, ABSENCES["outage"]
        for (name, (english, french, *days)), absence in zip(_CALENDARS.items(), absences, strict=True):
            columns = {
                "when": english,
                "when_fr": french,
                "leaves": absence.leaves,
                "returns": absence.returns,
            }
            columns |= dict(zip(("first", "second", "third"), days, strict=True))
            more = ["optional"] * (kind != DROP_COPY)
            # On most trade dates the usual future expires before the year ends. MX-DAY-008 names a later one.
            more += ["edition:notices"] * (name == "year-end" and kind not in TSX)
            yield Row(name, columns | owner | requests, (*tags, *absence.tags, *more))


def repeated_numbers() -> Iterator[Row]:
    others = [kind for kind in _KINDS if kind not in FIX]
    for kinds, night, name in ((FIX, _RESET, "reset"), (others, ABSENCES["logoff"], "logoff")):
        for owner, tags in owners(kinds, "orders"):
            yield Row(name, night.columns | owner, tags)
