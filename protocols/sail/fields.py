"""How each kind of fixed-width field is read and written."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

from mxcert.protocols.sail.schema import Kind
from mxcert.wording.text import Text, Value

# The format byte gives the sign and the number of decimals.
_POSITIVE = "0123456789"
_NEGATIVE = "ABCDEFGHIJ"


@dataclass(frozen=True, slots=True)
class Slot:
    """One field in one message."""

    name: str
    kind: Kind
    width: int
    values: Mapping[str, str] = field(default_factory=dict)  # our word: the code on the wire
    optional: bool = False
    default: str = ""
    least: int = 0
    most: int = 0
    members: "tuple[Slot, ...]" = ()

    @property
    def expectation(self) -> Text:
        codes: list[Value] = [code.strip() or Text("sail.space") for code in self.values.values()]
        return {
            "number": Text("sail.digits", width=self.width),
            "list": Text("sail.count", width=self.width),
            "price": Text("sail.price", digits=self.width - 1),
            "time": Text("sail.time", fraction="f" * (self.width - 6)),
            "date": Text("sail.date"),
            "enum": Text("wire.one_of", codes=codes),
            "codes": Text("sail.any_of", codes=codes),
        }.get(self.kind, Text("sail.printable"))


def read_number(text: str) -> int:
    if text.isdecimal():
        return int(text)
    if text.strip(" "):
        raise ValueError(text)
    return 0


@lru_cache(maxsize=4096)
def read_price(text: str) -> Decimal | None:
    mark, digits = text[0], text[1:]
    if mark == " ":
        return None
    if not digits.isdecimal():
        raise ValueError(text)
    if mark in _POSITIVE:
        return Decimal(digits).scaleb(-int(mark))
    return Decimal(-int(digits)).scaleb(-_NEGATIVE.index(mark))


@lru_cache(maxsize=4096)
def write_price(width: int, price: Decimal | str | None) -> str:
    """With as few decimals as hold it exactly. Text is taken to be encoded already."""
    if price is None or isinstance(price, str):
        return (price or "").ljust(width)
    return price_with_decimals(width, price, max(0, -int(price.normalize().as_tuple().exponent)))


def price_with_decimals(width: int, price: Decimal, decimals: int) -> str:
    digits = abs(price).scaleb(decimals)
    if decimals > 9 or digits != int(digits) or digits >= 10 ** (width - 1):
        raise ValueError(f"{price} does not fit a price of {width} bytes")
    return f"{(_NEGATIVE if price < 0 else _POSITIVE)[decimals]}{int(digits):0{width - 1}}"


@lru_cache(maxsize=64)
def _read_time(text: str) -> time | None:
    if not text.strip(" "):
        return None
    if not text.isdecimal():
        raise ValueError(text)
    return time(int(text[:2]), int(text[2:4]), int(text[4:6]), int(text[6:12].ljust(6, "0")))


@lru_cache(maxsize=64)
def _write_time(width: int, moment: datetime | time | None) -> str:
    return f"{moment or time():%H%M%S%f}".ljust(width, "0")[:width]


@lru_cache(maxsize=64)
def _read_date(text: str) -> date | None:
    return date(int(text[:4]), int(text[4:6]), int(text[6:])) if read_number(text) else None


def _write_date(day: date | None) -> str:
    return day.isoformat().replace("-", "") if day else ""


def reader(slot: Slot) -> Callable[[str], Any]:
    """The function raises ValueError or KeyError on text that the field cannot hold."""
    words: dict[str, str | None] = {code.ljust(slot.width): word for word, code in slot.values.items()}
    match slot.kind:
        case "number" | "list":
            return read_number
        case "price":
            return read_price
        case "time":
            return _read_time
        case "date":
            return _read_date
        case "enum":
            if slot.optional:
                words.setdefault(" " * slot.width, None)
            return words.__getitem__
        case "codes":
            return lambda text: tuple(words[code.ljust(slot.width)] for code in text.replace(" ", ""))
    return str.rstrip


def writer(slot: Slot) -> Callable[[Any], str] | None:
    """None where the value goes into the layout's template as it is."""
    match slot.kind:
        case "price":
            return partial(write_price, slot.width)
        case "time":
            return partial(_write_time, slot.width)
        case "date":
            return _write_date
        case "enum":
            codes: dict[str | None, str] = {None: ""}
            codes.update(slot.values.items())
            return codes.__getitem__
        case "codes":
            return lambda words: "".join(slot.values[word] for word in words)
    return None


def default_value(slot: Slot) -> Any:
    if slot.kind == "list":
        return ()
    if slot.kind == "enum":
        if slot.default and slot.default not in slot.values:
            raise ValueError(slot.default)
        return slot.default or None
    if slot.kind == "price":
        return Decimal(slot.default) if slot.default else None
    return reader(slot)(slot.default)


def holds(slot: Slot, value: Any) -> bool:
    try:
        return len((writer(slot) or str)(value)) <= slot.width and not (slot.kind == "number" and value < 0)
    except (ValueError, KeyError):
        return False
