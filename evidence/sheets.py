"""Fits the certificate to its two Letter sheets. The measures here are those of templates/certificate.css.

The type shrinks first. Then the lists that have no natural bound are cut, and each says how much it leaves out.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mxcert.evidence.typeset import BOLD, lines, width

WIDTH, HEIGHT = 540, 712  # points, within the margins and less a little slack
LINE = 1.25  # ems, as are the rest
_HEADING, _INDENT = 2.5, 1.1
# Type sizes in points, each with the fewest entries to which a list may be cut before the next size is tried.
_SIZES = ((10, 99), (9.5, 99), (9, 99), (8.5, 10), (8, 5), (7.5, 3), (7, 1), (6.5, 1), (6, 0))


class Item(NamedTuple):
    text: str
    lead: str = ""  # in bold, before the text
    aside: str = ""  # in grey, after it

    def height(self, measure: float) -> float:
        bolder = "i" * round(width(self.lead) * (BOLD - 1) / width("i"))
        return LINE * lines(f"{self.lead}{bolder} {self.text} {self.aside}".strip(), measure)


@dataclass
class Listing:
    key: str
    title: str
    always: Sequence[Item] = ()
    spare: Sequence[Item] = ()  # the most important first
    more: Callable[[int], str] = field(default=str)  # given how many of them are shown

    def shown(self, most: int) -> list[Item]:
        cut = [Item("", lead=self.more(most))] if len(self.spare) > most else []
        return [*self.always, *self.spare[:most], *cut]

    def height(self, most: int, measure: float) -> float:
        items = self.shown(most)
        return sum(each.height(measure - _INDENT) for each in items) + _HEADING * bool(items)


class Sheet(NamedTuple):
    listings: Sequence[Listing]
    rest: Callable[[float], float]  # the height of everything else, given the width of the sheet


class Layout(NamedTuple):
    size: float  # of the type, in points
    lists: list[dict[str, tuple[str, list[Item]]]]  # for each sheet, the title and items by key


def fitted(first: Sheet, movable: Sequence[Listing], second: Sheet) -> Layout:
    """The movable lists come between the two sheets' own, and break where the least is cut."""
    for size, fewest in _SIZES:
        splits = [
            (
                first._replace(listings=[*first.listings, *movable[:split]]),
                second._replace(listings=[*movable[split:], *second.listings]),
            )
            for split in range(len(movable), -1, -1)
        ]
        tried = [[(sheet, _most(sheet, size, fewest)) for sheet in sheets] for sheets in splits]
        if fitting := [each for each in tried if all(most is not None for _, most in each)]:
            break
    # If nothing fits, a sheet runs over. That is better than to lose a line.
    best = max(
        fitting or tried[-1:],
        key=lambda pairs: sum(len(each.spare[:most]) for sheet, most in pairs for each in sheet.listings),
    )
    return Layout(
        size,
        [{each.key: (each.title, each.shown(most or 0)) for each in sheet.listings} for sheet, most in best],
    )


def _most(sheet: Sheet, size: float, fewest: int) -> int | None:
    measure = WIDTH / size
    room = HEIGHT / size - sheet.rest(measure)
    longest = min(max((len(each.spare) for each in sheet.listings), default=0), int(HEIGHT / size / LINE))

    def fits(most: int) -> bool:
        return sum(each.height(most, measure) for each in sheet.listings) <= room

    return next(filter(fits, range(longest, min(fewest, longest) - 1, -1)), None)
