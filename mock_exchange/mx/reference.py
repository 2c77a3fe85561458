"""The shape of data/mx.yaml, and the instruments that it lists."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, model_validator

from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.prices import Positive, Ticks, at_price
from mxcert.protocols.vocabulary import Phase

GroupCode = Annotated[str, Field(pattern=r"^[A-Za-z0-9]{2}$")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class PriceBand(_Entry):
    percent: Positive
    until: time


class Schedule(_Entry):
    eve: dict[time, Phase] = {}  # on the calendar day before
    phases: dict[time, Phase]
    random_seconds: int = Field(0, ge=0)  # either side of the opening
    early_close: time | None = None
    band: PriceBand | None = None
    opens_with_underlying_from: time | None = None

    @model_validator(mode="after")
    def _ends_closed(self) -> Self:
        if not self.phases or self.phases[max(self.phases)] is not Phase.CLOSED:
            raise ValueError("the last phase of the day must be closed")
        return self


class Family(_Entry):
    schedule: str
    strategy_schedule: str
    strategy_group: GroupCode
    strategy_tick: Positive | None = None  # otherwise the finest of its legs'


class Contract(_Entry):
    expiry: date
    price: Positive  # the previous settlement
    code: str | None = Field(None, pattern=r"^[A-Za-z0-9]{4}$")
    tick: Positive | None = None
    put_call: Literal["put", "call"] | None = None
    strike: Positive | None = None

    @model_validator(mode="after")
    def _whole_option(self) -> Self:
        if (self.put_call is None) != (self.strike is None):
            raise ValueError("an option needs both put_call and strike")
        return self


class Product(_Entry):
    family: str
    group: GroupCode
    ticks: Ticks
    breaker: Positive
    contracts: dict[str, Contract]
    named_for_its_start: bool = False  # and not for the month in which it expires


@dataclass(frozen=True, slots=True)
class Listing:
    """An instrument, with what the venue needs to know and its clients do not."""

    instrument: Instrument
    family: str
    ticks: Ticks
    breaker: Decimal


class MxData(_Entry):
    max_quantity: PositiveInt
    day_begins: time | None = None  # on the evening before; otherwise at midnight
    early_close_days: frozenset[date]
    schedules: dict[str, Schedule]
    families: dict[str, Family]
    products: dict[str, Product]
    strategies: tuple[dict[str, int], ...]
    unusual: dict[Literal["products", "strategies"], Any] = {}  # read only once they are listed

    @model_validator(mode="after")
    def _cross_references(self) -> Self:
        for name, family in self.families.items():
            for schedule in {family.schedule, family.strategy_schedule} - self.schedules.keys():
                raise ValueError(f"family {name}: there is no schedule {schedule}")
        for name, hours in self.schedules.items():
            if hours.eve and (self.day_begins is None or min(hours.eve) < self.day_begins):
                raise ValueError(
                    f"schedule {name}: day_begins must be no later than its first phase of the eve"
                )
            if self.day_begins and max(hours.phases) >= self.day_begins:
                raise ValueError(f"schedule {name}: it must close before day_begins")
        for root, product in self.products.items():
            if product.family not in self.families:
                raise ValueError(f"product {root}: there is no family {product.family}")
        if len(self.groups) != len(self.products) + len(self.families):
            raise ValueError("each product, and each family's strategies, needs a group code of its own")
        owners: dict[tuple[str, str], str] = {}
        for symbol, listing in self.outrights.items():
            group, code = listing.instrument.group, listing.instrument.code
            if (other := owners.setdefault((group, code), symbol)) != symbol:
                raise ValueError(f"{other} and {symbol} both have code {code} in group {group}")
        for ratios in self.strategies:
            families = {self.outrights[leg].family if leg in self.outrights else None for leg in ratios}
            if len(ratios) < 2 or len(families) > 1 or None in families or not all(ratios.values()):
                raise ValueError(
                    f"strategy of {', '.join(ratios)}: it needs listed legs of one family, with ratios"
                )
        return self

    def business_date(self, now: datetime) -> date:
        """The day to which a moment's trading belongs."""
        return now.date() + timedelta(self.day_begins is not None and now.time() >= self.day_begins)

    @cached_property
    def groups(self) -> dict[str, Schedule]:
        names = {each.group: self.families[each.family].schedule for each in self.products.values()}
        names |= {each.strategy_group: each.strategy_schedule for each in self.families.values()}
        return {group: self.schedules[name] for group, name in names.items()}

    @cached_property
    def outrights(self) -> dict[str, Listing]:
        listings = {}
        for root, product in self.products.items():
            for number, (symbol, contract) in enumerate(product.contracts.items(), 1):
                ticks = {Decimal(0): contract.tick} if contract.tick else product.ticks
                instrument = Instrument(
                    symbol,
                    "mx",
                    "option" if contract.put_call else "future",
                    root,
                    at_price(ticks, contract.price),
                    contract.price,
                    group=product.group,
                    code=contract.code or f"{number:04}",
                    expiry=contract.expiry,
                    put_call=contract.put_call,
                    strike=contract.strike,
                )
                listings[symbol] = Listing(instrument, product.family, ticks, product.breaker)
        return listings
