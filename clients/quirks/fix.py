"""Unusual but correct FIX."""

from decimal import Decimal
from uuid import uuid4

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import LOGON, RESEND_REQUEST, TEST_REQUEST, FixSession
from mxcert.clients.reference.fix.wire import Message, Pairs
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
        known: Pairs = [(37, order.order_id)] if order.order_id else []
        return [*super().cancel_fields(order), *known, (38, order.terms["quantity"])]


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
        if sent := self.sent.get(number):
            client_id = str(dict(sent.body).get(11))
            if client_id in self.changes or (sent.type == "F" and self.orders[client_id].live):
                self.on_reject({45: str(number)})
            elif sent.type == "D" and self.orders[client_id].order_id is None:
                self.stale.append(self.orders[client_id])
        return False

    def on_resend_request(self, first: int, last: int) -> None:
        self.stale: list[Order] = []
        super().on_resend_request(first, last)
        for order in self.stale:
            self.blotter.reject(order)


@quirk(
    "fix-resets-when-safe", "Resets the numbering at its first logon, and after a logout with no gap.", FIX
)
class ResetsWhenSafe(FixSession):
    def log_on(self, reset: bool) -> None:
        # A reset would throw away the reports that wait behind a gap.
        super().log_on(reset or (self.leaving and not self.early) or self.next_out == 1)


@quirk("fix-tests-in-place-of-heartbeats", "Keeps an idle line alive with test requests.", FIX)
class TestsForHeartbeats(FixSession):
    def keep_alive(self) -> None:
        self.send(TEST_REQUEST, [(112, "idle")])


@quirk("fix-answers-tests-together", "Follows each answer to a test request with the one before it.", FIX)
class AnswersTogether(FixSession):
    earlier: Message | None = None

    def on_test_request(self, message: Message) -> None:
        for each in filter(None, (message, self.earlier)):
            super().on_test_request(each)
        self.earlier = message


@quirk(
    "fix-raw-data", "Logs on with binary RawData, which holds separators and what looks like a trailer.", FIX
)
class RawData(FixSession):
    def send(self, kind: str, body: Pairs) -> int:
        secret = "\x00\xff\x0110=000\x0134=9\x01"
        return super().send(kind, [(95, len(secret)), (96, secret), *body] if kind == LOGON else body)


@quirk("fix-asks-for-statuses", "Asks for the status of its live orders after each logon.", FIX)
class AsksForStatuses(FixOrders):
    def on_logon(self, message: Message) -> None:
        super().on_logon(message)
        for order, client_id in self.current_ids.items():
            if order.live and order.order_id:
                self.send(
                    "H", [(11, client_id), *(each for each in self.cancel_fields(order) if each[0] != 60)]
                )


@quirk("fix-standard-tags-only", "Leaves out the tags that IDEM requires and FIX 4.2 does not.", ["mx-fix"])
class StandardTagsOnly(FixOrders):
    def send(self, kind: str, body: Pairs) -> int:
        return super().send(
            kind, [each for each in body if kind not in "DFG" or each[0] not in (47, 77, 167)]
        )


@quirk(
    "fix-replaces-what-remains",
    "Gives a modification the quantity that is to remain, as at IDEM.",
    ["mx-fix"],
)
class ReplacesWhatRemains(FixOrders):
    def send(self, kind: str, body: Pairs) -> int:
        if kind == "G":
            traded = self.orders[str(dict(body)[11])].filled
            body = [(tag, max(int(str(value)) - traded, 0) if tag == 38 else value) for tag, value in body]
        return super().send(kind, body)
