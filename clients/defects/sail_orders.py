"""Faults in reading and writing SAIL orders."""

from collections.abc import Hashable
from decimal import Decimal

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.reports import SailReports, first_id
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message

SAIL = ("mx-sail",)
BOTH = ("mx-sail", "mx-dropcopy")
ORDERS = ("orders",)
EITHER = ("orders", "drop-copy")


@defect(
    "sail-traded-counts-twice",
    "Counts an acknowledgement that says traded as a fill.",
    SAIL,
    ORDERS,
    "filled",
)
class TradedCountsTwice(SailSession):
    def on_status(self, message: Message, order: Order) -> None:
        super().on_status(message, order)
        if message["status"] == "filled":
            order.filled += message["quantity"]


@defect("sail-knows-2011-statuses-only", "Ignores a status that came after 2011.", SAIL, ORDERS, "open")
class OldStatuses(SailSession):
    def on_status(self, message: Message, order: Order) -> None:
        if not message["status"].startswith(("trade_limit", "unpriced_leg", "self_trade")):
            super().on_status(message, order)


@defect("sail-g-means-circuit-breaker", "Reads status G as FIX does.", BOTH, EITHER, "circuit breaker")
class GAsInFix(SailReports):
    reasons = SailReports.reasons | {"supervisor": "circuit_breaker"}


@defect(
    "sail-pending-closes-order", "Takes any cancellation message as final.", BOTH, EITHER, "pending cancel"
)
class PendingCloses(SailReports):
    def on_status(self, message: Message, order: Order) -> None:
        super().on_status(
            message | {"status": "requested"} if message["status"] == "pending" else message, order
        )


@defect("sail-blames-the-last-request", "Gives a refusal to its latest request.", SAIL, ORDERS, "rejected")
class BlamesLast(SailSession):
    def answered(self, message: Message) -> Request | None:
        return super().answered(
            message | {"user_seq": self.last_number} if message["type"] == "ER" else message
        )


@defect(
    "sail-ids-without-instrument",
    "Takes order ids to be unique across instruments.",
    SAIL,
    ORDERS,
    "pending new",
)
class IdsWithoutInstrument(SailSession):
    def order_key(self, message: Message) -> Hashable:
        return first_id(message)


@defect("sail-trade-number-alone", "Knows a fill by its trade number alone.", BOTH, EITHER, "missing")
class TradeNumberAlone(SailReports):
    def trade_key(self, message: Message) -> Hashable:
        number: int = message["trade_number"]
        return number


@defect(
    "sail-keeps-the-first-id",
    "Names an order by its first id after a modification.",
    SAIL,
    ORDERS,
    "order id",
)
class KeepsFirstId(SailSession):
    def current_id(self, order: Order) -> str:
        return order.order_id or ""


@defect(
    "sail-replaces-with-the-total",
    "Replaces the booked quantity with the new total.",
    SAIL,
    ORDERS,
    "quantity 21",
)
class ReplacesWithTotal(SailSession):
    def quantity_change(self, order: Order, changes: Json) -> Message:
        return {"quantity_sign": "replace", "quantity": (order.terms | changes)["quantity"]}


@defect("sail-three-decimals", "Ignores a price's format byte.", SAIL, ORDERS, "wrong price")
class ThreeDecimals(SailSession):
    def on_execution(self, message: Message, order: Order | None) -> None:
        price: Decimal = message["price"]
        digits = price.scaleb(-int(price.as_tuple().exponent))
        super().on_execution(message | {"price": digits.scaleb(-3)}, order)


@defect("sail-loses-the-minus", "Reads a negative price as positive.", BOTH, EITHER, "at 0.05")
class LosesMinus(SailReports):
    def on_execution(self, message: Message, order: Order | None) -> None:
        super().on_execution(message | {"price": abs(message["price"])}, order)


@defect("sail-drops-marked-fills", "Books only fills with no special marker.", SAIL, ORDERS, "missing")
class DropsMarked(SailSession):
    def on_execution(self, message: Message, order: Order | None) -> None:
        if message["special_trade"] is None:
            super().on_execution(message, order)


@defect("sail-ascii-only", "Discards a message that holds an accented letter.", SAIL, ORDERS, "pending new")
class AsciiOnly(SailSession):
    def on_numbered(self, message: Message) -> None:
        if all(value.isascii() for value in message.values() if isinstance(value, str)):
            super().on_numbered(message)
        else:
            self.next_gap, self.last_id = None, message["exchange_msg_id"]


@defect(
    "sail-list-gives-totals", "Reads the live order list's quantity as the total.", SAIL, ORDERS, "2 open"
)
class ListGivesTotals(SailSession):
    def on_live_order(self, message: Message) -> None:
        filled = self.by_memo[message["memo"]].filled
        super().on_live_order(message | {"quantity": message["quantity"] - filled})


@defect(
    "sail-anti-wash-id-alone", "Sends the anti-wash id without its instruction.", SAIL, ORDERS, "anti-wash"
)
class AntiWashIdAlone(SailSession):
    def order_values(self, order: Order, terms: Json) -> Message:
        return super().order_values(order, terms | {"self_trade": None})


@defect("sail-modify-drops-anti-wash", "Leaves anti-wash out of a modification.", SAIL, ORDERS, "self-trade")
class ModifyDropsAntiWash(SailSession):
    def modify(self, order: Order, changes: Json) -> None:
        super().modify(order, changes | {"self_trade": None, "self_trade_key": None})


@defect(
    "sail-stays-forbidden",
    "Misses an instrument's return to its group.",
    SAIL,
    [*ORDERS, "AMID-006"],
    "forbidden",
)
class StaysForbidden(SailSession):
    def on_business(self, message: Message, request: Request | None) -> None:
        if message.get("instrument_state") != "follows_group":
            super().on_business(message, request)


@defect("sail-ignores-legs", "Books a strategy's fill but not its legs.", BOTH, EITHER, "position")
class IgnoresLegs(SailReports):
    def on_execution(self, message: Message, order: Order | None) -> None:
        if message["type"] != "NL":
            super().on_execution(message, order)


@defect(
    "sail-stop-status-closes",
    "Takes the status of a booked stop for a removal.",
    SAIL,
    ORDERS,
    "got eliminated",
)
class StopStatusCloses(SailReports):
    def on_status(self, message: Message, order: Order) -> None:
        unknown = (message["type"], message["status"]) == ("KE", "stop")
        super().on_status(message | {"status": "system"} if unknown else message, order)


@defect("sail-skips-modified-stop", "Skips a modification that is booked as a stop.", SAIL, ORDERS, "5 open")
class SkipsModifiedStop(SailReports):
    def on_status(self, message: Message, order: Order) -> None:
        if (message["type"], message["status"]) != ("KM", "stop"):
            super().on_status(message, order)
