"""Faults in a client's STAMP orders, and in what it makes of their confirmations."""

from mxcert.clients.defects.stamp_session import STAMP
from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.variants import defect
from mxcert.protocols.stamp.codec import Body, Fields, Message

MX = ["mx-stamp"]
CANCEL, WHILE_CONNECTED, ORDERS = ["global-cancel"], ["while-connected"], ["orders"]


@defect(
    "stamp-pending-is-final", "Closes an order whose cancellation is only pending.", MX, CANCEL, "pending"
)
class PendingIsFinal(StampOrders):
    def state(self, fields: Fields) -> str | None:
        state = super().state(fields)
        return "cancelled" if state == "pending" else state


@defect(
    "stamp-pending-is-booked", "Reads the Pending confirmation as Booked.", MX, WHILE_CONNECTED, "pending"
)
class PendingIsBooked(StampOrders):
    def state(self, fields: Fields) -> str | None:
        state = super().state(fields)
        return "booked" if state == "pending" else state


@defect(
    "stamp-expects-pending", "Ignores an unasked cancellation with no warning.", MX, CANCEL, "as cancelled"
)
class ExpectsPending(StampOrders):
    def on_confirmation(self, order: Order, fields: Fields) -> None:
        if self.state(fields) != "cancelled" or order.pending or fields["UserOrderId"] in self.waiting:
            super().on_confirmation(order, fields)


@defect("stamp-first-answer-books", "Takes any first confirmation for a booking.", MX, ORDERS, "as cancelled")
class FirstAnswerBooks(StampOrders):
    def on_confirmation(self, order: Order, fields: Fields) -> None:
        if order not in self.numbers:
            fields = fields | {"ConfirmationType": "Booked", "RemainingVolume": str(order.remaining)}
        super().on_confirmation(order, fields)


@defect("stamp-accepted-is-not-live", "Leaves a waiting stop order unconfirmed.", MX, ORDERS, "pending new")
class AcceptedIsNotLive(StampOrders):
    def restate(self, order: Order, fields: Fields) -> None:
        if self.state(fields) != "accepted" or "NewOrderNumber" in fields:
            super().restate(order, fields)


@defect("stamp-sends-fix-duration", "Writes While Connected as W, as in FIX.", MX, WHILE_CONNECTED, "(39)")
class SendsFixDuration(StampOrders):
    def order_fields(self, terms: Json) -> Body:
        body = super().order_fields(terms)
        return body | {"OrderDuration": "W"} if terms["duration"] == "while_connected" else body


@defect("stamp-cfo-resp-before-a4", "Drops a CFO-Resp that says WC.", MX, WHILE_CONNECTED, "order A")
class CfoRespBeforeA4(StampOrders):
    def on_business(self, message: Message) -> None:
        if message.name != "CFOResp" or message.fields.get("OrderDuration") != "WC":
            super().on_business(message)


@defect(
    "stamp-presumes-removal", "Closes While Connected orders when it hangs up.", MX, WHILE_CONNECTED, "open"
)
class PresumesRemoval(StampOrders):
    def hang_up(self) -> None:
        super().hang_up()
        for order in self.numbers:
            if order.live and order.terms["duration"] == "while_connected":
                self.blotter.close(order, "disconnection")


@defect(
    "stamp-ignores-unasked-cancels", "Skips unasked cancellations.", MX, WHILE_CONNECTED, "pending cancel"
)
class IgnoresUnaskedCancels(StampOrders):
    def on_confirmation(self, order: Order, fields: Fields) -> None:
        if self.state(fields) != "cancelled" or fields["UserOrderId"] in self.waiting:
            super().on_confirmation(order, fields)


@defect("stamp-keeps-old-number", "Names a modified order by its first number.", STAMP, ORDERS, "OrderNumber")
class KeepsOldNumber(StampOrders):
    def renumber(self, order: Order, number: str) -> None:
        super().renumber(order, self.numbers.get(order, number))


@defect("stamp-iceberg-total-only", "Sends an iceberg's total as the part shown.", STAMP, ORDERS, "shown")
class IcebergTotalOnly(StampOrders):
    def order_fields(self, terms: Json) -> Body:
        return super().order_fields(terms) | {"Volume": terms["quantity"]}
