"""The shape of data/duties.yaml, and which of its rows applies to an instrument."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, NonNegativeInt, PositiveInt

from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.setup import Setup

Listed = Mapping[str, Instrument]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class CrossRow(_Entry):
    products: frozenset[str]
    delay: NonNegativeInt
    minimum: PositiveInt
    front_months: PositiveInt | None = None
    quarterly: bool = False  # serial months are neither counted nor covered
    strategies: bool = True
    option_class: Literal["equity", "index", "bond"] | None = None
    assumption: str | None = None

    def covers(self, instrument: Instrument, listed: Listed) -> bool:
        if instrument.root not in self.products:
            return False
        if self.front_months is None:
            return True
        expiries = {
            each.expiry
            for each in listed.values()
            if each.root == instrument.root and each.expiry and not each.legs
        }
        counted = sorted(each for each in expiries if not (self.quarterly and each.month % 3))
        return instrument.expiry in counted[: self.front_months]


class BlockRow(_Entry):
    minimum: PositiveInt
    minutes: PositiveInt


class Circular(_Entry):
    crosses: dict[str, CrossRow]
    sponsored: frozenset[str]
    guaranteed_percent: int = Field(ge=0, le=100)
    blocks: dict[str, BlockRow]
    whole: bool = True  # a product that the tables leave out is barred; otherwise nothing is known of it

    def cross_row(self, instrument: Instrument, quantity: int, listed: Listed) -> CrossRow | None:
        """None if the product is not eligible. A strategy takes the longest delay among its legs."""
        found = []
        for part in [listed[leg.instrument] for leg in instrument.legs] or [instrument]:
            rows = [row for row in self.crosses.values() if row.covers(part, listed)]
            row = _best([row for row in rows if row.strategies or not instrument.legs], quantity)
            if row is None:
                return None
            found.append(row)
        return max(found, key=lambda row: row.delay)

    def mildest_row(self, product: str, quantity: int) -> CrossRow | None:
        """For a reader who knows the product, but not the month."""
        return _best([row for row in self.crosses.values() if product in row.products], quantity)


def _best(rows: list[CrossRow], quantity: int) -> CrossRow | None:
    """If the quantity reaches no row's minimum, the row that it comes nearest."""
    return min(rows, key=lambda row: (max(row.minimum - quantity, 0), row.delay), default=None)


def supplied_tables(setup: Setup) -> dict[str, Any] | None:
    """As JSON, where the edition bundles none and the user has given some."""
    if "duties" not in setup.data_overlays or setup.edition.reference_data("duties")["blocks"]:
        return None
    return circular(setup).model_dump(mode="json", include={"crosses", "blocks"})


def circular(setup: Setup) -> Circular:
    return setup.reference_data("duties", Circular)
