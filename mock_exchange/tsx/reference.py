"""The shape of data/tsx.yaml."""

from datetime import time
from decimal import Decimal
from functools import cached_property
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, model_validator

from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.prices import ByPrice, Positive, Ticks, at_price
from mxcert.protocols.vocabulary import Dark, Duration


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Schedule(_Entry):
    pre_open: time
    open: time
    imbalance: time
    freeze: time | None = None
    close: time
    extension_end: time
    last_sale_trading: time | None = None
    expiry: time

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        times = {name: at for name, at in self if at is not None}
        if [*times.values()] != sorted(set(times.values())):
            raise ValueError(f"the times must rise in this order: {', '.join(times)}")
        return self


class Additions(_Entry):
    minimum_quantity: bool
    fresh_order_numbers: bool
    quarter_cent_midpoints: bool


class DarkRules(_Entry):
    types: list[Dark]
    conditions: list[Literal["interaction_size", "dark_only"]]
    mixed_lots: bool
    allocation: Literal["notice", "guide"]
    last_sale: Literal["rounded_up", "exact"]
    managed_against_prevention: Literal["public", "private"]


class CancelOnDisconnect(_Entry):
    spares: frozenset[Duration]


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
    closing: Literal["single_imbalance", "running_imbalance"] = "single_imbalance"
    imbalance_seconds: PositiveInt = 10  # between the messages of a running imbalance
    ticks: Ticks
    board_lots: ByPrice[PositiveInt]
    tick_limits: ByPrice[Positive]
    longest_life_days: PositiveInt
    additions: Additions
    dark: DarkRules
    cancel_on_disconnect: CancelOnDisconnect | None = None
    market_maker: str
    symbols: dict[str, Listing]
    unusual: dict[Literal["symbols"], dict[str, Listing]] = {}

    @model_validator(mode="after")
    def _close_is_scheduled(self) -> Self:
        if self.closing == "running_imbalance" and self.schedule.freeze is None:
            raise ValueError("a running imbalance needs the time of its freeze in the schedule")
        return self

    @cached_property
    def instruments(self) -> dict[str, Instrument]:
        return {
            symbol: Instrument(
                symbol,
                "tsx",
                "equity",
                symbol,
                at_price(self.ticks, entry.close),
                entry.close,
                at_price(self.board_lots, entry.close),
                listing=entry.listing,
            )
            for symbol, entry in self.symbols.items()
        }
