"""A value that is held in too little room, or in the wrong type."""

import struct
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import takewhile
from typing import Any

from mxcert.clients.defects.instructions import Rewrites
from mxcert.clients.reference.blotter import Blotter, Fill
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import MX, ORDER_ENTRY, TSX, defect
from mxcert.protocols.stamp.codec import Message as StampMessage

SAIL = ("mx-sail", "mx-dropcopy")
BOOKS = (*ORDER_ENTRY, "mx-dropcopy")
FEED = ("tsx-feed",)


def _single(number: object) -> Decimal:
    return Decimal(f"{struct.unpack('f', struct.pack('f', float(str(number))))[0]:.7g}")


def _in_16_bits(given: Any) -> Any:
    """Every quantity in a command, wherever it lies."""
    if isinstance(given, list):
        return [_in_16_bits(each) for each in given]
    if isinstance(given, dict):
        return {key: each % 2**16 if key == "quantity" else _in_16_bits(each) for key, each in given.items()}
    return given


@defect(
    "quantity-in-16-bits",
    "Holds every quantity that it is given in 16 bits.",
    ORDER_ENTRY,
    [
        "VAL-SIZE-001",
        "VAL-SIZE-002",
        "VAL-SIZE-003",
        "VAL-SIZE-005",
        "VAL-QUOTE-001",
        "VAL-CROSS-001",
        "VAL-BLOCK-001",
        "VAL-RECORD-001",
        "VAL-NAME-002",
    ],
    "quantity",
)
class QuantityIn16Bits(ReferenceClient):
    def answer(self, command: Json) -> Json:
        return super().answer(_in_16_bits(command))


@defect(
    "refuses-ordinary-sizes",
    "Refuses any order for more than 65,535 shares.",
    TSX,
    ["VAL-SIZE-001"],
    "refused",
)
class RefusesOrdinarySizes(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        if terms["quantity"] >= 2**16:
            raise Decline("refused", "the quantity is too large")
        return {}


@defect("shown-in-a-byte", "Holds a shown or minimum quantity in 8 bits.", MX, ["VAL-SIZE-004"], "quantity")
class ShownInAByte(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {key: terms[key] % 2**8 or 1 for key in ("shown", "minimum") if terms.get(key)}


@defect("position-in-16-bits", "Lets a position wrap round at 32,768.", BOOKS, ["VAL-SIZE-003"], "position")
class PositionIn16Bits(Blotter):
    def report(self) -> Json:
        report = super().report()
        for position in report["positions"]:
            position["quantity"] = (position["quantity"] + 2**15) % 2**16 - 2**15
        return report


@defect(
    "fill-price-in-32-bits",
    "Books a fill's price through a 32-bit float.",
    BOOKS,
    ["VAL-PRICE-002", "VAL-PRICE-003"],
    "price",
)
class FillPriceIn32Bits(Blotter):
    def book(self, key: Any, fill: Fill, reduces: bool = True) -> None:
        super().book(key, replace(fill, price=_single(fill.price)), reduces)


@defect(
    "price-scaled-from-a-float",
    "Multiplies a float by 10,000 and drops the fraction.",
    ORDER_ENTRY,
    ["VAL-PRICE-001", "VAL-PRICE-004"],
    "price",
)
class ScaledFromAFloat(ReferenceClient):
    def answer(self, command: Json) -> Json:
        given = (key for key in ("price", "stop_price") if command.get(key))
        cut = {key: f"{Decimal(int(float(command[key]) * 10_000)) / 10_000:f}" for key in given}
        return super().answer(command | cut)


@defect("price-with-an-exponent", "Writes a tiny price as 1e-05.", ["mx-fix"], ["VAL-PRICE-002"], "1e-05")
class PriceWithExponent(MxFixSession):
    def price_text(self, price: str) -> str:
        return str(float(price))


@defect("account-of-8", "Cuts an account to 8 characters.", ORDER_ENTRY, ["VAL-FIELD-001"], "account")
class AccountOf8(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"account": terms.get("account", "")[:8]}


@defect(
    "text-as-a-number",
    "Drops the leading zeros of an account or a key.",
    ORDER_ENTRY,
    ["VAL-FIELD-001", "VAL-FIELD-002"],
    "0",
)
class TextAsNumber(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {
            key: str(int(terms[key]))
            for key in ("account", "self_trade_key")
            if terms.get(key, "").isdecimal()
        }


@defect(
    "non-clients-only-open", "Marks every order of a non-client as opening.", MX, ["VAL-FIELD-003"], "open"
)
class NonClientsOnlyOpen(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"open_close": "open"} if terms["account_type"].endswith("non_client") else {}


@defect(
    "expiry-in-the-weeks-year",
    "Writes a date with the year of its week.",
    ORDER_ENTRY,
    ["VAL-FIELD-004"],
    "2015-01-01",
)
class WeeksYear(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"expires": f"{date.fromisoformat(terms['expires']):%G-%m-%d}"} if terms.get("expires") else {}


@defect(
    "strike-of-three-decimals", "Rounds a strike to three decimals.", ["mx-fix"], ["VAL-NAME-001"], "98.812"
)
class StrikeRounded(MxFixSession):
    def instrument_fields(self, symbol: str) -> Pairs:
        return [
            (tag, f"{Decimal(str(value)):.3f}" if tag == 202 else value)
            for tag, value in super().instrument_fields(symbol)
        ]


@defect(
    "sail-codes-as-integers",
    "Reads an instrument's code as a number.",
    SAIL,
    ["VAL-NAME-001", "VAL-NAME-002", "VAL-STRATEGY-001", "VAL-QUOTE-002", "VAL-CANCEL-001"],
    "instrument",
)
class CodesAsIntegers(ReferenceClient):
    def do_begin(self, command: Json) -> None:
        for instrument in command["instruments"]:
            instrument["code"] = f"{int(''.join(takewhile(str.isdecimal, instrument['code'])) or 0):04}"
        super().do_begin(command)


@defect(
    "sail-ratio-of-one-digit",
    "Sends only the last digit of a leg's ratio.",
    ["mx-sail"],
    ["VAL-STRATEGY-001"],
    "legs",
)
class RatioOfOneDigit(SailSession):
    def create_strategy(self, legs: Sequence[Json]) -> Request:
        return super().create_strategy([leg | {"ratio": leg["ratio"] % 10} for leg in legs])


@defect("symbol-without-its-class", "Drops what follows the dot in a symbol.", TSX, ["VAL-NAME-001"], "NEW.A")
class WithoutClass(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"instrument": terms["instrument"].partition(".")[0]}


@defect("feed-symbol-of-8", "Cuts a symbol on the feed to 8 characters.", FEED, ["VAL-NAME-003"], "LONGEST")
class FeedSymbolOf8(FeedSession):
    def on_message(self, message: StampMessage) -> None:
        super().on_message(replace(message, fields=message.fields | {"Symbol": message.fields["Symbol"][:8]}))


@defect(
    "feed-of-six-digits",
    "Reads the feed's volumes and prices to six significant digits.",
    FEED,
    ["VAL-SIZE-006", "VAL-SIZE-007", "VAL-PRICE-005"],
    "PNY",
)
class FeedOfSixDigits(FeedSession):
    def on_message(self, message: StampMessage) -> None:
        numbers = message.fields.keys() & {"Volume", "ImbalanceVolume", "Price", "LastSale"}
        narrowed = {name: f"{Decimal(f'{float(message.fields[name]):.6g}'):f}" for name in numbers}
        super().on_message(replace(message, fields=message.fields | narrowed))


@defect(
    "feed-cuts-to-the-cent",
    "Cuts a price on the feed to whole cents, through a float.",
    FEED,
    ["VAL-PRICE-005"],
    "PNY",
)
class FeedCutsToTheCent(FeedSession):
    def on_message(self, message: StampMessage) -> None:
        prices = message.fields.keys() & {"Price", "LastSale"}
        cut = {name: str(Decimal(int(float(message.fields[name]) * 100)) / 100) for name in prices}
        super().on_message(replace(message, fields=message.fields | cut))
