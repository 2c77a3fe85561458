"""Reads what a person types. How a value is read never depends on the answer that is expected."""

import re
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal

from mxcert.harness.duties import record_times
from mxcert.wording.text import Text

LONGEST = 40  # characters in a number
_GROUPED = r"[1-9][0-9]{0,2}(?:MARK[0-9]{3})+"
_SPACED = re.compile(r"(?<=[0-9])[\s'’](?=[0-9])")


class Mistyped(Exception):
    def __init__(self, why: Text) -> None:
        self.why = why


def whole_number(text: str) -> int:
    """5,000 and 5 000 are five thousand. 5.000 could be five, so it is asked for again."""
    sign, digits = _signed(text)
    if re.fullmatch(_GROUPED.replace("MARK", r"\."), digits) and digits.count(".") == 1:
        raise Mistyped(Text("guide.typed.two_ways", text=text))
    for thousands, point in ((",", r"\."), (r"\.", ","), (" ", "[.,]")):
        if match := re.fullmatch(rf"({_GROUPED.replace('MARK', thousands)}|[0-9]+)(?:{point}0+)?", digits):
            return sign * int(re.sub("[., ]", "", match[1]))
    raise Mistyped(Text("guide.typed.whole", text=text))


def price(text: str) -> Decimal:
    """A lone comma or point marks the decimals, so 98,755 is 98.755. Beside the other, the last one does."""
    sign, digits = _signed(text.replace("$", ""))
    forms = ((" ", "[.,]", "?"), (",", r"\.", ""), (r"\.", ",", ""))
    for thousands, point, optional in forms:
        whole = rf"{_GROUPED.replace('MARK', thousands)}|[0-9]*"
        if digits and (match := re.fullmatch(rf"({whole})(?:{point}([0-9]+)){optional}", digits)):
            units = re.sub("[., ]", "", match[1]) or "0"
            return Decimal(f"{'-' * (sign < 0)}{units}.{match[2] or ''}")
    raise Mistyped(Text("guide.typed.price", text=text))


def moment(text: str) -> datetime:
    try:
        return record_times.moment(re.sub(r"(\d)\s*h\s*(\d\d)\s*(?:min)?\s*(\d\d)\s*s?", r"\1:\2:\3", text))
    except (ValueError, OverflowError):
        raise Mistyped(Text("guide.typed.moment", text=text)) from None


def month(text: str) -> str:
    """As the contract writes it: 2015-03."""
    parts = sorted(re.split(r"[\s/.-]+", text), key=len)
    if not (re.fullmatch("(0?[1-9]|1[0-2]) [0-9]{4}", " ".join(parts))):
        raise Mistyped(Text("guide.typed.month", text=text))
    return f"{parts[1]}-{parts[0]:0>2}"


class Spellings:
    """The names in play, such as symbols and ids, so that `baxh15` is read as BAXH15."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._names: dict[str, set[str]] = {}
        for name in names:
            self._names.setdefault(_folded(name), set()).add(name)

    def find(self, text: str) -> str | None:
        """Two names that differ only in case must be typed exactly."""
        like = self._names.get(_folded(text), set())
        return text if text in like else next(iter(like)) if len(like) == 1 else None


def _folded(text: str) -> str:
    return "".join(text.casefold().replace(",", ".").replace("−", "-").split())


def _signed(text: str) -> tuple[int, str]:
    """A blotter may write a short position in brackets."""
    bare = _SPACED.sub(" ", " ".join(text.split())) if len(text) <= LONGEST else ""
    if match := re.fullmatch(r"\((.*)\)|[-−–](.*)", bare):
        return -1, (match[1] or match[2] or "").strip()
    return 1, bare.removeprefix("+").strip()
