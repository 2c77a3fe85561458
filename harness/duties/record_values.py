"""The values in exported records, as people and spreadsheets write them. Ambiguity raises ValueError."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from mxcert.harness.duties.records import folded
from mxcert.inputs.userfile import suggestion
from mxcert.protocols.vocabulary import AccountType, Side

SIDES = {
    **dict.fromkeys(("buy", "b", "bought", "bot", "achat", "1"), Side.BUY),  # the digits are FIX's
    **dict.fromkeys(("sell", "s", "sold", "sld", "vente", "v", "2"), Side.SELL),
}
CLASSIFICATIONS = {each.value: each for each in AccountType} | {"firme": AccountType.FIRM}
MARKERS = {
    "cross": "cross",
    "application": "cross",
    "block": "block",
    "bloc": "block",
    "none": "",
    "no": "",
    **dict.fromkeys(("pre_arranged", "prearranged", "pre_arrangee"), "pre-arranged"),
}
FLAGS = {
    **dict.fromkeys(("yes", "y", "true", "1", "oui", "o", "vrai"), True),
    **dict.fromkeys(("no", "n", "false", "0", "non", "faux"), False),
}
_WORDS: dict[str, dict[str, Any]] = {
    "side": SIDES,
    "classification": CLASSIFICATIONS,
    "marker": MARKERS,
    "consent": FLAGS,
}
OUR_WORDS = {
    "side": ("buy", "sell"),
    "classification": tuple(each.value for each in AccountType),
    "marker": ("cross", "pre-arranged", "block", "none"),
    "consent": ("yes", "no"),
}

_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3})")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    mark: re.compile(
        rf"(-?(?:\d{{0,15}}|[1-9]\d{{0,2}}(?:\{other}\d{{3}}){{1,4}}))(?:\{mark}(\d{{1,20}}))?", re.ASCII
    )
    for mark, other in (".,", ",.")
}
_EXPONENT = re.compile(r"(-?\d(?:[.,]\d{1,16})?)[Ee]([-+]?\d\d?)", re.ASCII)


def value_key(text: str) -> str:
    return folded(text) or text


def meanings(column: str, theirs: Mapping[str, Iterable[str]]) -> dict[str, Any]:
    """The words of a column that has fixed values, with the firm's own for each of ours."""
    ours = _WORDS[column]
    return ours | {value_key(each): ours[folded(word)] for word, own in theirs.items() for each in own}


def word(text: str, column: str, known: Mapping[str, Any]) -> Any:
    if value_key(text) not in known:
        mend = f"say what it means under `records.values.{column}` in mxcert.yaml"
        raise ValueError(f"{suggestion(folded(text), OUR_WORDS[column])} (or {mend})")
    return known[value_key(text)]


def decimal_mark(prices: Iterable[str], delimiter: str) -> str:
    """The first price that can be read only one way settles it for the file. Empty if nothing does."""
    marks = set()
    for price in map(_bare, prices):
        if found := re.findall("[.,]", price):
            if not _THOUSANDS.fullmatch(price):
                return str(found[-1])
            marks.add(found[-1])
    # A spreadsheet saves with semicolons exactly when its decimal mark is the comma.
    return "." if marks == {"."} else "," if marks == {","} and delimiter == ";" else ""


def price(text: str, mark: str) -> Decimal:
    bare = _bare(text)
    if "," in bare and not mark:
        raise ValueError(
            "its comma could mark decimals or thousands; write it with a decimal point and no commas"
        )
    if mark == "," and "." in bare and "," not in bare:
        raise ValueError("other prices have a decimal comma; use one decimal mark throughout")
    if mark == "." and "," in bare and "." not in bare:
        raise ValueError("other prices have a decimal point; use it throughout, with no commas")
    return _number(bare, mark or ".", "expected a price, such as 98.750")


def quantity(text: str, mark: str) -> int:
    bare, expected = _bare(text), "expected a whole number of contracts, such as 5000"
    if _THOUSANDS.fullmatch(bare) and (mark or bare[-4]) == bare[-4]:
        raise ValueError(f"it could be {bare[:-4]}{bare[-3:]} or about {bare[:-4]}; write only the digits")
    number = _number(bare, mark or ("," if re.search(r",\d\d?$", bare) else "."), expected)
    if number < 0 or number != int(number):
        raise ValueError(expected)
    return int(number)


def _bare(text: str) -> str:
    return _SPACES.sub("", text.replace("−", "-").removeprefix("+"))


def _number(text: str, mark: str, expected: str) -> Decimal:
    if scientific := _EXPONENT.fullmatch(text):
        return Decimal(scientific[1].replace(",", ".")).scaleb(int(scientific[2]))
    match = _GROUPED[mark].fullmatch(text)
    if match is None or not text.strip("-"):
        raise ValueError(expected)
    return Decimal(re.sub("[.,]", "", match[1]) + (f".{match[2]}" if match[2] else ""))
