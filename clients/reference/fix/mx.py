"""MX's FIX dialect."""

from decimal import Decimal
from typing import ClassVar

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.orders import SIDES, FixOrders, code
from mxcert.clients.reference.fix.wire import Message, Pairs, utc_now

_KINDS = {"future": "FUT", "option": "OPT", "strategy": "STR"}
_ACCOUNT_TYPES = {"client": "C", "firm": "F", "pro": "P", "non_client": "N"}
_PHASES = {"1": "halted", "2": "open", "3": "closed", "4": "pre_opening", "5": "no_cancel", "6": "extended"}


class MxFixSession(FixOrders):
    kind = "mx-fix"
    durations: ClassVar = FixOrders.durations | {"while_connected": "W"}
    removals: ClassVar = FixOrders.removals | {
        "5": "supervisor",
        "I": "disconnection",
        "G": "circuit_breaker",
        "M": "market_control",
        "Z": "self_trade",
    }

    def instrument_fields(self, symbol: str) -> Pairs:
        instrument = self.client.instruments.get(symbol)
        if instrument is None:
            raise Decline("refused", f"unknown instrument {symbol}")
        fields: Pairs = [(167, _KINDS[instrument["kind"]])]
        if instrument["kind"] == "strategy":
            return [*fields, (55, symbol)]
        fields += [(55, instrument["root"]), (200, self.maturity(instrument))]
        if instrument["kind"] == "option":
            fields += [(201, "1" if instrument["put_call"] == "call" else "0"), (202, instrument["strike"])]
        return fields

    def maturity(self, instrument: Json) -> str:
        by_name = self.client.dialect_overlays.get(self.kind, {}).get("cra_maturity") == "name"
        year, month = map(int, instrument["expiry"].split("-")[:2])
        if by_name and instrument["root"] == "CRA":
            year, month = (year, month - 3) if month > 3 else (year - 1, month + 9)
        return f"{year}{month:02}"

    def clearing_fields(self, terms: Json) -> Pairs:
        return [(47, code(_ACCOUNT_TYPES, terms["account_type"])), (77, terms["open_close"][0].upper())]

    def venue_fields(self, terms: Json) -> Pairs:
        if terms.get("self_trade"):
            raise Decline("unsupported", "MX's FIX dialect has no anti-wash fields")
        fields = self.clearing_fields(terms)
        if terms.get("shown"):
            fields.append((210, terms["shown"]))
        if terms["type"] == "stop_limit":
            fields.append((5255, "S"))
        return fields

    def traded_instrument(self, order: Order, report: Message) -> str:
        if report.get(442) != "2":
            return super().traded_instrument(order, report)
        legs = self.client.instruments[order.terms["instrument"]]["legs"]
        return str(next(leg["instrument"] for leg in legs if self._names(report, leg["instrument"])))

    def is_removal(self, report: Message) -> bool:
        # OrdStatus 5 is both Replaced and, since A4, cancelled by a supervisor.
        return super().is_removal(report) and not (report[39] == "5" and Decimal(report[151]))

    def on_business(self, message: Message) -> None:
        if message[35] == "h":
            self.blotter.set_phase(message[336], _PHASES[message[340]])
        else:
            super().on_business(message)

    def cross(self, buy: Order, sell: Order) -> None:
        """Both sides at once. They are on the blotter already."""
        sides: Pairs = [(552, 2)]
        for order in (buy, sell):
            terms = order.terms
            sides += [(54, SIDES[terms["side"]]), (11, self.new_id(order)), (38, terms["quantity"])]
            sides += [(1, terms["account"])] if terms.get("account") else []
            sides += self.clearing_fields(terms)
        head: Pairs = [(548, self.next_id()), *self.instrument_fields(buy.terms["instrument"])]
        self.send("s", [*head, (40, "2"), (44, self.price_text(buy.terms["price"])), (60, utc_now()), *sides])

    def request_quote(self, symbol: str, quantity: int) -> None:
        # Symbol opens each entry of the group.
        name = sorted(self.instrument_fields(symbol), key=lambda field: field[0] != 55)
        self.send("R", [(131, self.next_id()), (146, 1), *name, (38, quantity)])

    def _names(self, report: Message, symbol: str) -> bool:
        return all(
            Decimal(report.get(tag, "0")) == Decimal(str(value)) if tag == 202 else report.get(tag) == value
            for tag, value in self.instrument_fields(symbol)
        )
