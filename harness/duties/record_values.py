"""The values in exported records, as people and spreadsheets write them. Ambiguity raises ValueError."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import TypeVar

from mxcert.harness.duties.records import in_eastern
from mxcert.inputs.userfile import suggestion
from mxcert.protocols.vocabulary import AccountType, Side

Meaning = TypeVar("Meaning")

SIDES = {"buy": Side.BUY, "sell": Side.SELL, "achat": Side.BUY, "vente": Side.SELL}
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
    **dict.fromkeys(("yes", "y", "true", "1", "oui", "vrai"), True),
    **dict.fromkeys(("no", "n", "false", "0", "non", "faux"), False),
}

_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3})")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    mark: re.compile(
        rf"(-?(?:\d{{0,15}}|[1-9]\d{{0,2}}(?:\{other}\d{{3}}){{1,4}}))(?:\{mark}(\d{{1,20}}))?", re.ASCII
    )
    for mark, other in (".,", ",.")
}
_TIME = re.compile(
    r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4}),?[ T]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?"
    r" ?(?:([AP])\.?M\.?)? ?(Z|UTC|[-+]\d\d:?\d\d)?",
    re.ASCII | re.IGNORECASE,
)
_MONTHS = (
    *("january janvier", "february fevrier", "march mars", "april avril", "may mai", "june juin"),
    *("july juillet", "august aout", "september septembre", "october octobre", "november novembre"),
    "december decembre",
)
_NAMED_MONTH = re.compile(
    r"(?:(?P<day>\d\d?)[- ])?(?P<month>[^\W\d]{3,9})\.?[- ](?:(?P<later>\d\d?),? )?(?P<year>\d{4})"
)
_EXPONENT = re.compile(r"(-?\d(?:[.,]\d{1,16})?)[Ee]([-+]?\d\d?)", re.ASCII)
_WRITE_TIME = "write it as 2015-01-12 10:00:05"


@lru_cache(maxsize=1024)
def folded(text: str) -> str:
    """Without case, accents or punctuation: "Received At" and "receivedAt" both give received_at."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return "_".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", letters).lower()))


def word(text: str, meanings: Mapping[str, Meaning]) -> Meaning:
    if folded(text) not in meanings:
        raise ValueError(suggestion(folded(text), meanings))
    return meanings[folded(text)]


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


def moment(text: str) -> datetime:
    """Eastern time, unless it gives an offset."""
    match = _TIME.fullmatch(_NAMED_MONTH.sub(_in_figures, " ".join(text.split()), count=1))
    if match is None:
        raise ValueError(f"expected a date and a time; {_WRITE_TIME}")
    first, second, third, hour, minute, seconds, fraction, half, zone = match.groups()
    if seconds is None:
        raise ValueError(f"it has no seconds, which a spreadsheet may have dropped; {_WRITE_TIME}")
    year, month, day = _date(first, second, third)
    if half and not 1 <= int(hour) <= 12:
        raise ValueError(f"there is no such time; {_WRITE_TIME}")
    hours = int(hour) % 12 + 12 * (half.upper() == "P") if half else int(hour)
    offset = "Z" if (zone or "").isalpha() else zone or ""
    try:
        iso = f"{year}-{month:02}-{day:02}T{hours:02}:{minute}:{seconds}.{fraction or 0}{offset}"
        return in_eastern(datetime.fromisoformat(iso))
    except (ValueError, OverflowError):
        raise ValueError(f"there is no such time; {_WRITE_TIME}") from None


def _in_figures(date: re.Match[str]) -> str:
    typed = folded(date["month"])
    months = [
        n for n, names in enumerate(_MONTHS, 1) if any(each.startswith(typed) for each in names.split())
    ]
    return f"{date['year']}-{months[0]}-{date['day'] or date['later']}" if len(months) == 1 else date[0]


def _date(first: str, second: str, third: str) -> tuple[str, int, int]:
    if len(first) == 4:
        return first, int(second), int(third)
    if len(third) != 4:
        raise ValueError(f"its year needs four digits; {_WRITE_TIME}")
    month, day = sorted((int(first), int(second)))
    if month != day and day <= 12:
        raise ValueError(f"either the day or the month could come first; {_WRITE_TIME}")
    return third, month, day


def _bare(text: str) -> str:
    return _SPACES.sub("", text.replace("−", "-").removeprefix("+"))


def _number(text: str, mark: str, expected: str) -> Decimal:
    if scientific := _EXPONENT.fullmatch(text):
        return Decimal(scientific[1].replace(",", ".")).scaleb(int(scientific[2]))
    match = _GROUPED[mark].fullmatch(text)
    if match is None or not text.strip("-"):
        raise ValueError(expected)
    return Decimal(re.sub("[.,]", "", match[1]) + (f".{match[2]}" if match[2] else ""))
