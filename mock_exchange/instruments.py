"""Instruments, as gateways and clients need to name them."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from mxcert.protocols.vocabulary import Side


@dataclass(frozen=True, slots=True)
class Leg:
    instrument: str
    side: Side  # when the strategy is bought
    ratio: int = 1


@dataclass(frozen=True, slots=True)
class Instrument:
    symbol: str  # as scenarios and the client contract write it: BAXH15
    venue: Literal["mx", "tsx"]
    kind: Literal["future", "option", "strategy", "equity"]
    root: str
    tick: Decimal  # at the reference price
    reference_price: Decimal  # the previous settlement or close
    lot: int = 1
    group: str = ""  # two characters in SAIL
    code: str = ""  # four characters in SAIL, unique within the group
    expiry: date | None = None
    put_call: Literal["put", "call"] | None = None
    strike: Decimal | None = None
    legs: tuple[Leg, ...] = ()
    listing: str = ""  # for equities: TSX or TSXV
