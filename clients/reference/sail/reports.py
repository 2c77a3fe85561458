"""Applies SAIL's order and execution messages to the blotter, for order entry and Drop Copy alike."""

from collections.abc import Hashable
from typing import ClassVar

from mxcert.clients.reference.blotter import Fill, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.reference.session import SessionHost
from mxcert.protocols.sail.layout import Message


class SailReports(SailLink):
    # Any other status that closes an order is the system's doing.
    reasons: ClassVar = {
        **{
            word: word
            for word in ("requested", "supervisor", "disconnection", "market_control", "circuit_breaker")
        },
        **dict.fromkeys(("self_trade", "self_trade_outside_trading", "self_trade_with_quote"), "self_trade"),
    }

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.orders: dict[Hashable, Order] = {}
        self.symbols: dict[tuple[str, str], str] = {}
        self.traded_out: dict[Order, int] = {}  # said to have traded: what it will have filled, if in full

    def first_sight(self, message: Message) -> Order | None:
        """The order behind an id that has not been seen before."""
        raise NotImplementedError

    def symbol(self, message: Message) -> str:
        key = message["group"], message["instrument"]
        if key not in self.symbols:
            self.symbols = {
                (each["group"], each["code"]): name for name, each in self.client.instruments.items()
            }
        return self.symbols.get(key) or " ".join(key)

    def order_key(self, message: Message) -> Hashable:
        group = message.get("strategy_group") or message["group"]
        code = message.get("strategy_instrument") or message["instrument"]
        return group, code, first_id(message)

    def trade_key(self, message: Message) -> Hashable:
        return message["group"], message["instrument"], message["trade_number"], message["side"]

    def order_for(self, message: Message) -> Order | None:
        key = self.order_key(message)
        if key not in self.orders and (order := self.first_sight(message)):
            order.order_id = first_id(message)
            self.orders[key] = order
        return self.orders.get(key)

    def on_business(self, message: Message, request: Request | None) -> None:
        code = message["type"]
        if code in ("NT", "NL"):
            self.on_execution(message, self.order_for(message))
        elif code in ("NX", "NY"):
            self.blotter.bust(self.trade_key(message))
        elif code in ("KE", "KM", "KZ", "NZ") and (order := self.order_for(message)):
            if request and code == "KM":
                self.blotter.amend(order, request.changes)
            self.on_status(message, order)

    def open_quantity(self, message: Message, order: Order) -> int:
        quantity: int = message["quantity"]
        return quantity if self.dialect.file.reported_quantity == "remaining" else quantity - order.filled

    def on_status(self, message: Message, order: Order) -> None:
        status = message["status"]
        if status == "pending":
            self.blotter.mark_pending(order, "pending_cancel")
        elif status in ("booked", "stop"):
            self.blotter.confirm(order, self.open_quantity(message, order), message["price"])
        else:
            if status == "filled":
                self.traded_out[order] = order.filled + self.open_quantity(message, order)
            self.blotter.close(order, self.reasons.get(status, "system"))

    def on_execution(self, message: Message, order: Order | None) -> None:
        terms = self.symbol(message), message["side"], message["quantity"], message["price"]
        fill = Fill(order, *terms, message["type"] == "NL", message["counterparty_firm"])
        self.blotter.book(self.trade_key(message), fill, message["special_trade"] != "correction")
        if order and order.filled == self.traded_out.get(order):
            order.ended = order.reason = None


def first_id(message: Message) -> str:
    found: str = (
        message.get("original_order_id") or message.get("original_reference_id") or message["order_id"]
    )
    return found
