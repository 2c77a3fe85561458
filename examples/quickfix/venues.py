"""The FIX fields that state an order at each venue."""

from collections.abc import Mapping
from datetime import UTC, datetime
from decimal import Decimal

from engine import Fields

from mxcert.clients.adapter import Instrument, NewOrder, Refused, Unsupported

SIDES = {"buy": "1", "sell": "2"}
TYPES = {"market": "1", "limit": "2", "stop_limit": "4"}
DURATIONS = {"day": "0", "good_till_cancel": "1", "fill_and_kill": "3", "good_till_date": "6"}


def code(codes: Mapping[str, str], word: str) -> str:
    if word not in codes:
        raise Unsupported(f"this venue has no FIX code for {word}")
    return codes[word]


def present(fields: Mapping[int, object]) -> Fields:
    return {
        tag: f"{value:f}" if isinstance(value, Decimal) else str(value)
        for tag, value in fields.items()
        if value is not None and value != ""
    }


def names(report: Fields, instrument: Fields) -> bool:
    """A strike is a number, so 140 and 140.00 are one."""
    return all(
        Decimal(report.get(tag, 0)) == Decimal(value) if tag == 202 else report.get(tag) == value
        for tag, value in instrument.items()
    )


class Venue:
    types, durations = TYPES, DURATIONS

    def __init__(self, instruments: Mapping[str, Instrument], trader: str) -> None:
        self.instruments, self.trader = instruments, trader

    def instrument(self, symbol: str) -> Fields:
        return {55: symbol}

    def cancel(self, order: NewOrder) -> Fields:
        """Every other request has these too."""
        now = datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S")
        return self.instrument(order.instrument) | {54: SIDES[order.side], 38: str(order.quantity), 60: now}

    def order(self, order: NewOrder) -> Fields:
        """For a new order or a modification."""
        return self.cancel(order) | present(
            {
                1: order.account,
                21: "1",
                40: code(self.types, order.type),
                44: order.price,
                59: code(self.durations, order.duration),
                99: order.stop_price,
                110: order.minimum,
                432: f"{order.expires:%Y%m%d}" if order.duration == "good_till_date" else None,
            }
        )

    def leg(self, strategy: str, report: Fields) -> str:
        """Which of its legs a report names."""
        symbols = (str(leg["instrument"]) for leg in self.instruments[strategy].legs)
        return next(each for each in symbols if names(report, self.instrument(each)))


class Mx(Venue):
    durations = DURATIONS | {"while_connected": "W"}
    account_types = {"client": "C", "firm": "F", "pro": "P", "non_client": "N"}

    def instrument(self, symbol: str) -> Fields:
        instrument = self.instruments[symbol]
        if instrument.kind == "strategy":
            return {167: "STR", 55: symbol}
        fields = {167: "FUT", 55: instrument.root, 200: f"{instrument.expiry:%Y%m}"}
        if instrument.kind == "option":
            fields |= present({167: "OPT", 201: int(instrument.put_call == "call"), 202: instrument.strike})
        return fields

    def order(self, order: NewOrder) -> Fields:
        if order.self_trade:
            raise Unsupported("MX's FIX dialect has no anti-wash fields")
        return super().order(order) | present(
            {
                47: code(self.account_types, order.account_type),
                77: "O" if order.open_close == "open" else "C",
                210: order.shown,
                5255: "S" if order.type == "stop_limit" else None,
            }
        )


class Tsx(Venue):
    types = TYPES | {"market_on_close": "5", "limit_on_close": "B"}
    durations = DURATIONS | {"fill_or_kill": "4"}
    account_types = {"client": "CL", "firm": "IN", "pro": "MP", "non_client": "NC"}
    markers = {"insider": "IA", "shareholder": "SS"}
    originations = {"direct_access": "5", "foreign_dealer": "6", "execution_only": "7"}
    self_trade = {
        "cancel_newest": "NM",
        "cancel_oldest": "OM",
        "decrement": "DM",
        "manage": "EM",
        "no_trade": "XM",
    }
    pegs = {"midpoint": "M", "primary_peg": "R", "market_peg": "P", "minimum_improvement": "x"}
    dark_only = {"seek_inside": "1", "seek_at_quote": "2", "provide": "4"}

    def cancel(self, order: NewOrder) -> Fields:
        return super().cancel(order) | present({54: "5" if order.short else None, 6751: self.trader})

    def order(self, order: NewOrder) -> Fields:
        if order.short and order.short_marking_exempt:
            raise Refused("a short-marking exempt order is never marked short")
        marker, _, rest = order.account_type.partition("_")  # as in insider_client
        return super().order(order) | present(
            {
                111: order.shown,
                211: order.peg_offset,
                1724: order.origination and code(self.originations, order.origination),
                2883: "1" if order.routing_arrangement else None,
                6750: code(self.account_types, rest if marker in self.markers else order.account_type),
                6761: "Y" if order.anonymous else None,
                6763: self.markers.get(marker),
                6793: order.interaction_size,
                7713: order.self_trade and code(self.self_trade, order.self_trade),
                7714: order.self_trade_key,
                7723: self.pegs.get(order.dark or ""),
                7726: "Y" if order.dark else None,
                7729: "0" if order.short_marking_exempt else None,
                7731: order.dark_only and code(self.dark_only, order.dark_only),
                8025: order.customer_account,
                8026: order.algorithm_id,
                8027: order.customer_lei,
                8028: order.dealer_lei,
            }
        )


VENUES = {"mx-fix": Mx, "tsx-fix": Tsx}
