"""Unusual but correct FIX."""

from decimal import Decimal
from uuid import uuid4

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import RESEND_REQUEST, FixSession
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.variants import FIX, quirk


@quirk("fix-field-order", "Writes header and body fields in reverse.", FIX)
class FieldOrder(FixOrders):
    def header(self, kind: str, number: int, time: str) -> Pairs:
        first, *rest = super().header(kind, number, time)
        return [first, *reversed(rest)]

    def send(self, kind: str, body: Pairs) -> int:
        return super().send(
            kind, body if kind in ("s", "R") else body[::-1]
        )  # a group has an order of its own


@quirk("fix-encodings", "Pads prices and numbers with zeros, and leaves out what has a default.", FIX)
class Encodings(FixOrders):
    def price_text(self, price: str) -> str:
        return f"{Decimal(price):014.7f}"

    def header(self, kind: str, number: int, time: str) -> Pairs:
        fields = dict(super().header(kind, number, time[:17]))
        return list((fields | {34: f"{number:06}"}).items())

    def order_fields(self, terms: Json) -> Pairs:
        fields = [field for field in super().order_fields(terms) if field != (59, "0")]
        return [(tag, f"{value}.00" if tag == 38 else value) for tag, value in fields]


@quirk("fix-optional-tags", "Adds optional fields to every message.", FIX)
class OptionalTags(FixOrders):
    def header(self, kind: str, number: int, time: str) -> Pairs:
        return [*super().header(kind, number, time), (50, "DESK 1"), (57, "ORDERS"), (97, "N")]

    def order_fields(self, terms: Json) -> Pairs:
        return [*super().order_fields(terms), (15, "CAD"), (58, "réf. a=b")]

    def cancel_fields(self, order: Order) -> Pairs:
        return [*super().cancel_fields(order), (37, order.order_id), (38, order.terms["quantity"])]


@quirk("fix-uuid-ids", "Names its orders with UUIDs.", FIX)
class UuidIds(FixOrders):
    def next_id(self) -> str:
        return str(uuid4())


@quirk("fix-closed-ranges", "Asks for exactly the missing range, and gap-fills one number at a time.", FIX)
class ClosedRanges(FixSession):
    def ask_for_resend(self, last_missing: int) -> None:
        self.gap_end = last_missing
        self.send(RESEND_REQUEST, [(7, self.next_in), (16, last_missing)])

    def gap_fill(self, first: int, following: int) -> None:
        for number in range(first, following):
            super().gap_fill(number, number + 1)


@quirk("fix-gap-fills-stale-orders", "Never resends an order: it shows an unanswered one as rejected.", FIX)
class GapFillsStaleOrders(FixOrders):
    def worth_resending(self, number: int) -> bool:
        sent = self.sent.get(number)
        if sent and sent.type == "D":
            self.stale.append(self.orders[str(dict(sent.body)[11])])
        return False

    def on_resend_request(self, first: int, last: int) -> None:
        self.stale: list[Order] = []
        super().on_resend_request(first, last)
        for order in self.stale:
            if order.order_id is None:
                self.blotter.reject(order)


@quirk("fix-resets-when-safe", "Resets the numbering at its first logon, and after a logout.", FIX)
class ResetsWhenSafe(FixSession):
    def log_on(self, reset: bool) -> None:
        super().log_on(reset or self.leaving or self.next_out == 1)
