"""Reads an instrument's name in an order record: BAXH15, bax h5, OBXH15C98.750, BAXH15-BAXM15."""

import re
import unicodedata
from collections.abc import Collection
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

_MONTH_CODES = "FGHJKMNQUVXZ"
_MONTH_NAMES = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"
_LEG = re.compile(
    rf"(?P<sign>[-+/]?)(?P<ratio>[1-9]\d?)?(?P<root>[A-Z]{{2,6}}?)[-_.]?"
    rf"(?:(?P<name>{_MONTH_NAMES.replace(' ', '|')})|(?P<code>[{_MONTH_CODES}]))-?(?P<year>20\d\d|\d\d?)"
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
    root = re.match(r"\W*([A-Z]*)", name.upper())
    return [(1, Contract(root[1]))] if root and root[1] in roots else []


@lru_cache(maxsize=4096)
def _legs(name: str) -> tuple[tuple[int, Contract], ...]:
    text, legs, at = "".join(unicodedata.normalize("NFKC", name[:200]).upper().split()), [], 0
    while leg := _LEG.match(text, at):
        code = leg["code"] or _MONTH_CODES[_MONTH_NAMES.index(leg["name"]) // 4]
        option = (leg["right"], Decimal(leg["strike"].replace(",", "."))) if leg["right"] else None
        ratio = int(leg["ratio"] or 1) * (-1 if leg["sign"] == "-" else 1)
        legs.append((ratio, Contract(leg["root"], code + leg["year"][-1], option)))
        at = leg.end()
    return (*legs,) if at == len(text) else ()
