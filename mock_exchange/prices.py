"""Tables that depend on price, and ticks."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Annotated, TypeVar

from pydantic import AfterValidator, Field

Value = TypeVar("Value")


def _highest_first(table: dict[Decimal, Value]) -> dict[Decimal, Value]:
    if 0 not in table:
        raise ValueError("the table needs a row for prices from 0")
    return dict(sorted(table.items(), reverse=True))


Positive = Annotated[Decimal, Field(gt=0)]
# Each row reads "from this price up: that value". A negative price takes the row for 0.
ByPrice = Annotated[dict[Decimal, Value], AfterValidator(_highest_first)]
Ticks = ByPrice[Positive]


def at_price(table: dict[Decimal, Value], price: Decimal) -> Value:
    for start, value in table.items():
        if price >= start:
            return value
    return table[Decimal(0)]


def round_up(ticks: Ticks, price: Decimal) -> Decimal:
    return _to_tick(at_price(ticks, price), price, ROUND_CEILING)


def round_down(ticks: Ticks, price: Decimal) -> Decimal:
    return _to_tick(at_price(ticks, price), price, ROUND_FLOOR)


def _to_tick(tick: Decimal, price: Decimal, rounding: str) -> Decimal:
    return ((price / tick).to_integral_value(rounding) * tick).quantize(tick) + 0  # + 0: never -0
