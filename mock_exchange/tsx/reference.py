"""The shape of data/tsx.yaml."""

from datetime import time
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cached_property
from typing import Annotated, Literal, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PositiveInt, model_validator

from mxcert.mock_exchange.instruments import Instrument

Value = TypeVar("Value")


def _highest_first(table: dict[Decimal, Value]) -> dict[Decimal, Value]:
    if 0 not in table:
        raise ValueError("the table needs a row for prices from 0")
    return dict(sorted(table.items(), reverse=True))


Positive = Annotated[Decimal, Field(gt=0)]
ByPrice = Annotated[dict[Decimal, Value], AfterValidator(_highest_first)]


def _at(table: dict[Decimal, Value], price: Decimal) -> Value:
    for start, value in table.items():
        if price >= start:
            return value
    return table[Decimal(0)]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Schedule(_Entry):
    pre_open: time
    open: time
    imbalance: time
    close: time
    extension_end: time
    expiry: time

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        times = [at for _, at in self]
        if times != sorted(set(times)):
            raise ValueError(f"the times must rise in this order: {', '.join(name for name, _ in self)}")
        return self


class Additions(_Entry):
    minimum_quantity: bool
    fresh_order_numbers: bool
    quarter_cent_midpoints: bool


class Listing(_Entry):
    listing: Literal["TSX", "TSXV"]
    close: Positive
    dark: bool = True
    moc: bool = True
    guarantee: int = Field(0, ge=0)
    participation: int = Field(0, ge=0, le=100)
    extension: Positive = Decimal(3)
    acceptance: Positive = Decimal(10)


class TsxData(_Entry):
    schedule: Schedule
    ticks: ByPrice[Positive]
    board_lots: ByPrice[PositiveInt]
    tick_limits: ByPrice[Positive]
    longest_life_days: PositiveInt
    additions: Additions
    market_maker: str
    symbols: dict[str, Listing]

    @cached_property
    def instruments(self) -> dict[str, Instrument]:
        return {
            symbol: Instrument(
                symbol,
                "tsx",
                "equity",
                symbol,
                self.tick(entry.close),
                entry.close,
                _at(self.board_lots, entry.close),
                listing=entry.listing,
            )
            for symbol, entry in self.symbols.items()
        }

    def tick(self, price: Decimal) -> Decimal:
        return _at(self.ticks, price)

    def tick_limit(self, quote: Decimal) -> Decimal:
        return _at(self.tick_limits, quote)

    def round_up(self, price: Decimal) -> Decimal:
        return self._to_tick(price, ROUND_CEILING)

    def round_down(self, price: Decimal) -> Decimal:
        return self._to_tick(price, ROUND_FLOOR)

    def _to_tick(self, price: Decimal, rounding: str) -> Decimal:
        tick = self.tick(price)
        return ((price / tick).to_integral_value(rounding) * tick).quantize(tick)
