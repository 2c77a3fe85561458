"""How one venue's orders are put to the product, and how its reports name things."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum

from mxcert.clients.adapter import Instrument, NewOrder, Unsupported
from mxcert.clients.bridge.tags import PLACEHOLDER, Tags, merged
from mxcert.protocols.fix.parser import Fields
from mxcert.protocols.vocabulary import (
    AccountType,
    Dark,
    DarkOnly,
    Duration,
    OpenClose,
    OrderType,
    Origination,
    SelfTrade,
    Side,
)

# The terms of an order: those with tags for each value, those that are one tag's value, and those set or not.
CHOICES: dict[str, type[StrEnum]] = {
    "side": Side,
    "type": OrderType,
    "duration": Duration,
    "account_type": AccountType,
    "open_close": OpenClose,
    "dark": Dark,
    "dark_only": DarkOnly,
    "self_trade": SelfTrade,
    "origination": Origination,
}
VALUES = (
    *("account", "quantity", "price", "stop_price", "expires", "shown", "minimum", "self_trade_key"),
    *("customer_account", "customer_lei", "dealer_lei", "algorithm_id"),
    *("peg_offset", "interaction_size"),
)
FLAGS = ("anonymous", "short", "short_marking_exempt", "routing_arrangement")
KINDS = ("future", "option", "strategy", "equity")
NAME_PARTS = (
    *("symbol", "root", "year", "yy", "y", "month", "month_code", "day"),
    *("strike", "put_call", "put_call_letter"),
)
_MONTH_CODES = "FGHJKMNQUVXZ"
_ON_A_CANCEL = ("side", "short", "quantity", "account")
_TEXT = 58
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]*)?|\.[0-9]+")


@dataclass
class Language:
    order_tags: Tags = ()
    cancel_tags: Tags = ()
    instruments: dict[str, Tags] = field(default_factory=dict)  # by kind, with placeholders
    usual: dict[str, Tags] = field(default_factory=dict)  # likewise, as the exchange has them
    symbols: dict[str, Tags] = field(default_factory=dict)  # empty for one that the product lacks
    choices: dict[str, dict[str, Tags]] = field(default_factory=dict)
    values: dict[str, int] = field(default_factory=dict)
    flags: dict[str, Tags] = field(default_factory=dict)
    reasons: dict[str, Tags] = field(default_factory=dict)

    def order(self, terms: NewOrder, instrument: Instrument) -> Tags:
        """For a new order or a modification."""
        return merged(self.order_tags, *self._stated(terms, instrument, (*CHOICES, *VALUES, *FLAGS)))

    def cancel(self, terms: NewOrder, instrument: Instrument) -> Tags:
        return merged(self.cancel_tags, *self._stated(terms, instrument, _ON_A_CANCEL))

    def name(self, instrument: Instrument) -> Tags:
        """Empty if the product does not trade it."""
        if instrument.symbol in self.symbols:
            return self.symbols[instrument.symbol]
        return _filled_in(self.instruments.get(instrument.kind, ()), instrument)

    def may_name(self, report: Fields, instrument: Instrument) -> bool:
        """By the product's name for it or the exchange's. A report need not repeat every tag, but none may differ."""
        names = self.name(instrument), _filled_in(self.usual.get(instrument.kind, ()), instrument)
        return any(
            name and all(_same(report.get(str(tag), value), value) for tag, value in name) for name in names
        )

    def side(self, report: Fields) -> Side | None:
        stated = first_match(self.choices.get("side", {}), report)
        if stated is None and "54" in report:  # FIX has other kinds of each, such as a short sale
            return Side.BUY if report["54"] in ("1", "3") else Side.SELL
        return Side(stated) if stated else None

    def _stated(self, terms: NewOrder, instrument: Instrument, names: Iterable[str]) -> Iterator[Tags]:
        """A term that cannot be stated is never left out, which would make it another order."""
        if not (name := self.name(instrument)):
            raise Unsupported(f"the mapping has no name for {instrument.symbol}")
        yield name
        for term in names:
            value = getattr(terms, term)
            if value is None or value is False or value == "":
                continue
            if term in self.values:
                yield ((self.values[term], _written(value)),)
            elif term in self.flags:
                yield self.flags[term]
            elif value in self.choices.get(term, ()):
                yield self.choices[term][value]
            else:
                place = f"{term}.{value}" if term in CHOICES else term
                raise Unsupported(f"the mapping has no terms.{place}")


def first_match(table: dict[str, Tags], message: Fields) -> str | None:
    """The entry whose tags the message has. Text need only hold the words, and the fullest entry wins."""

    def holds(tag: int, value: str) -> bool:
        given = message.get(str(tag), "")
        return value.lower() in given.lower() if tag == _TEXT else given == value

    found = [name for name, tags in table.items() if tags and all(holds(*pair) for pair in tags)]
    return max(reversed(found), key=lambda name: len(table[name]), default=None)


def _written(value: object) -> str:
    if isinstance(value, Decimal):
        return f"{value:f}"
    return f"{value:%Y%m%d}" if isinstance(value, date) else str(value)


def _same(one: str, other: str) -> bool:
    """A strike is a number, even inside a symbol, so 140 and 140.00 are one."""
    return one == other or (
        _NUMBER.split(one) == _NUMBER.split(other)
        and [*map(Decimal, _NUMBER.findall(one))] == [*map(Decimal, _NUMBER.findall(other))]
    )


def _filled_in(forms: Tags, instrument: Instrument) -> Tags:
    parts = _name_parts(instrument)
    pairs = ((tag, PLACEHOLDER.sub(lambda found: parts.get(found[1], ""), form)) for tag, form in forms)
    return (*(each for each in pairs if each[1]),)


def _name_parts(instrument: Instrument) -> dict[str, str]:
    parts = {"symbol": instrument.symbol, "root": instrument.root}
    if expiry := instrument.expiry:
        year, month, day = expiry.isoformat().split("-")
        parts |= {"year": year, "yy": year[2:], "y": year[3:], "month": month, "day": day}
        parts["month_code"] = _MONTH_CODES[expiry.month - 1]
    if instrument.put_call:
        parts["strike"] = _written(instrument.strike)
        parts["put_call"] = str(int(instrument.put_call == "call"))
        parts["put_call_letter"] = instrument.put_call[0].upper()
    return parts
