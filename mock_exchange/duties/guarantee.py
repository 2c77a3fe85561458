"""The 50% guarantee on options, as the market official works it out."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from mxcert.protocols.vocabulary import Side


class Resting(NamedTuple):
    side: Side
    price: Decimal
    quantity: int


class Shares(NamedTuple):
    market_makers: tuple[int, ...]
    participant: int


def ahead(book: Iterable[Resting], price: Decimal) -> int:
    """The quantity in the book, on either side, at the price of the cross or better."""
    return sum(each.quantity for each in book if (each.price - price) * each.side.sign >= 0)


def residual(total: int, book: Iterable[Resting], price: Decimal) -> int:
    return max(total - ahead(book, price), 0)


def share_out(left: int, base: int, guaranteed_percent: int, asked: Sequence[int]) -> Shares:
    """Divide the residual quantity. Market makers are offered the part of `base` that is not guaranteed.

    By the circular's footnote, neither a better price nor an earlier fill counts, and what one market
    maker leaves goes to the participant.
    """
    offered = min(base * (100 - guaranteed_percent) // 100, left)
    given = tuple(asked)
    if sum(asked) > offered:
        equal = offered // sum(quantity > 0 for quantity in asked)
        given = tuple(min(quantity, equal) for quantity in asked)
    return Shares(given, left - sum(given))
