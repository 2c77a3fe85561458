"""Reads an instrument's name in an order record: BAXH15, bax h5, BAX mars 2015, OBXH15C98.750, BAXH15-BAXM15."""

import re
import unicodedata
from collections.abc import Collection
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

_MONTH_CODES = "FGHJKMNQUVXZ"
MONTHS = (
    *("january janvier", "february fevrier", "march mars", "april avril", "may mai", "june juin"),
    *("july juillet", "august aout", "september septembre", "october octobre", "november novembre"),
    "december decembre",
)
# Each name, and each abbreviation of it that leaves no doubt.
_NAMED = {
    name[:size]: code
    for code, names in zip(_MONTH_CODES, MONTHS, strict=True)
    for name in names.upper().split()
    for size in (3, 4, 5, None)
    if name[:size] != "JUI"
}
_IN_FIGURES = re.compile(r"(?<=[A-Z]{2})[-_./]?(20\d\d)[-/]?(0[1-9]|1[0-2])(?![\dA-BD-OQ-Z])", re.ASCII)
_LEG = re.compile(
    rf"(?P<sign>[-+/]?)(?P<ratio>[1-9]\d?)?(?P<root>[A-Z]{{2,6}}?)[-_./:]?"
    rf"(?:(?P<name>{'|'.join(_NAMED)})|(?P<code>[{_MONTH_CODES}]))[-_./']?(?P<year>20\d\d|\d\d?)"
    r"(?:[-_]?(?P<right>[CP])[-_]?(?P<strike>\d{1,6}(?:[.,]\d{1,6})?))?",
    re.ASCII,
)


class Contract(NamedTuple):
    root: str
    month: str = ""  # its letter, and the year's last digit, which is all that some symbols give
    option: tuple[str, Decimal] | None = None


def legs_of(name: str, roots: Collection[str] = ()) -> list[tuple[int, Contract]]:
    """Each with its ratio. Failing that, one of the `roots` that it begins with; failing that, nothing."""
    if legs := _legs(name):
        return [*legs]
    words = re.findall("[A-Z]+", _plain(name))
    root = next((each for each in (*words[:1], "".join(words)) if each in roots), None)
    return [(1, Contract(root))] if root and not re.match(r"\W*\d", name) else []


def _plain(name: str) -> str:
    """In capitals, without accents or invisible characters."""
    letters = unicodedata.normalize("NFKD", name[:200]).upper()
    return "".join(
        "-" if kind == "Pd" else each
        for each in letters
        if (kind := unicodedata.category(each)) not in ("Mn", "Cf")
    )


@lru_cache(maxsize=4096)
def _legs(name: str) -> tuple[tuple[int, Contract], ...]:
    text, legs, at = "".join(_plain(name).split()).strip("'\".,;*"), [], 0
    text = _IN_FIGURES.sub(lambda month: _MONTH_CODES[int(month[2]) - 1] + month[1], text)
    while leg := _LEG.match(text, at):
        code = leg["code"] or _NAMED[leg["name"]]
        option = (leg["right"], Decimal(leg["strike"].replace(",", "."))) if leg["right"] else None
        ratio = int(leg["ratio"] or 1) * (-1 if leg["sign"] == "-" else 1)
        legs.append((ratio, Contract(leg["root"], code + leg["year"][-1], option)))
        at = leg.end()
    return (*legs,) if at == len(text) else ()
