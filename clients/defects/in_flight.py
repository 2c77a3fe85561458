"""Faults with a request that is early, queued, offline, lost or refused for a technical reason."""

from mxcert.clients.quirks.in_flight import Holds, ShowsPending
from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.variants import FIX, ORDER_ENTRY, defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.codec import Fields
from mxcert.protocols.stamp.codec import Message as StampMessage
from mxcert.protocols.stamp.session import last_received

SAIL, STAMP = ("mx-sail",), ("mx-stamp", "tsx-stamp")
EARLY, QUEUED, OFFLINE = ["FLIGHT-001"], ["FLIGHT-003"], ["FLIGHT-004"]
LOST, REFUSED = ["FLIGHT-005", "FLIGHT-006"], ["FLIGHT-007"]
DROPPED = "never reached"


@defect(
    "early-cancel-vanishes", "Drops a cancel given before the acknowledgement.", ORDER_ENTRY, EARLY, DROPPED
)
class EarlyCancelVanishes(ReferenceClient):
    def do_cancel(self, command: Json) -> None:
        if self.changeable(command["ref"]).pending != "pending_new":
            super().do_cancel(command)


@defect(
    "early-cancel-outlives-order", "Shows a refused order as pending.", ORDER_ENTRY, ["FLIGHT-002"], "status"
)
class EarlyCancelOutlives(ReferenceClient):
    early: tuple[str, ...] = ()

    def do_cancel(self, command: Json) -> None:
        if self.changeable(command["ref"]).pending == "pending_new":
            self.early += (command["ref"],)
        else:
            super().do_cancel(command)

    def do_state(self, command: Json) -> Json:
        state = super().do_state(command)
        for order in state["orders"]:
            order["status"] = "pending_cancel" if order["ref"] in self.early else order["status"]
        return state


@defect(
    "offline-cancel-vanishes", "Answers ok to an offline cancel, and drops it.", ORDER_ENTRY, OFFLINE, DROPPED
)
class OfflineCancelVanishes(ShowsPending):
    def take(self, order: Order, command: Json) -> None:
        if self.online(order) or command["cmd"] != "cancel":
            self.send(order, command)


@defect("offline-cancel-closes", "Shows an order cancelled offline as gone.", ORDER_ENTRY, OFFLINE, DROPPED)
class OfflineCancelCloses(ShowsPending):
    def take(self, order: Order, command: Json) -> None:
        if self.online(order) or command["cmd"] != "cancel":
            self.send(order, command)
        else:
            self.blotter.close(order, "requested")


@defect("offline-change-sent-twice", "Sends a held change twice.", ORDER_ENTRY, OFFLINE, "nobody asked")
class HeldChangeTwice(Holds):
    def take(self, order: Order, command: Json) -> None:
        if self.online(order):
            self.send(order, command)
        else:
            self.held += ((order, command),) * (1 + (command["cmd"] == "modify"))


@defect("queue-holds-one", "Drops a change given behind another.", ORDER_ENTRY, QUEUED, DROPPED)
class QueueHoldsOne(ShowsPending):
    def take(self, order: Order, command: Json) -> None:
        if not order.pending == "pending_modify" == f"pending_{command['cmd']}":
            self.send(order, command)


@defect("fix-second-change-undoes", "Builds a change on the terms last confirmed.", FIX, QUEUED, "quantity")
class FixUndoes(FixOrders):
    def carried(self, previous: str) -> Json:
        return {}


@defect("sail-second-change-undoes", "Builds a change on the terms last confirmed.", SAIL, QUEUED, "price")
class SailUndoes(SailSession):
    def carried(self, order: Order) -> Json:
        return {}


@defect(
    "stamp-second-change-undoes", "Builds a change on the terms last confirmed.", STAMP, QUEUED, "quantity"
)
class StampUndoes(StampOrders):
    def carried(self, order: Order) -> Json:
        return {}


@defect("fix-chains-on-the-old-id", "Names an order by its last confirmed id.", FIX, QUEUED, "ahead of it")
class ChainsOnOldId(FixOrders):
    def previous_id(self, order: Order) -> str:
        return self.current_ids[order]


@defect("fix-lost-cancel-pending", "Skips a lost cancel, and awaits its answer.", FIX, LOST, "pending cancel")
class FixLostCancelPending(FixOrders):
    def cancel(self, order: Order) -> None:
        super().cancel(order)
        self.blotter.mark_pending(order, "pending_cancel")

    def worth_resending(self, number: int) -> bool:
        return super().worth_resending(number) and self.sent[number].type != "F"


@defect("sail-lost-cancel-pending", "Leaves a lost cancel pending.", SAIL, LOST, "pending cancel")
class SailLostCancelPending(SailSession):
    def resume_after(self, number: int) -> None:
        lost = [each for key, each in self.unanswered.items() if key > number and each.code == "XE"]
        super().resume_after(number)
        for request in lost:
            self.blotter.mark_pending(request.orders[0], "pending_cancel")


@defect("stamp-lost-change-kept", "Gives up a lost change, but keeps its terms.", STAMP, LOST, "quantity")
class StampLostChangeKept(StampOrders):
    def on_signed_on(self, answer: StampMessage) -> None:
        del self.session.sent[last_received(answer) :]
        super().on_signed_on(answer)


@defect("fix-reject-closes-order", "Takes any session reject for the order's.", FIX, REFUSED, "rejected")
class RejectClosesOrder(FixOrders):
    def on_reject(self, reject: FixMessage) -> None:
        self.blotter.reject(self.orders[str(dict(self.sent[int(reject[45])].body)[11])])


@defect("fix-chains-on-a-reject", "Keeps the id of a change that drew a reject.", FIX, REFUSED, "OrigClOrdID")
class ChainsOnReject(FixOrders):
    def on_reject(self, reject: FixMessage) -> None:
        changes = dict(self.changes)
        super().on_reject(reject)
        self.changes = changes


@defect("sail-error-closes-order", "Takes a technical error for the order's end.", SAIL, REFUSED, "rejected")
class ErrorClosesOrder(SailSession):
    def on_technical(self, message: Message) -> None:
        if message["type"] == "TE" and self.last_number in self.unanswered:
            self.on_refused(Request("OE", {}, self.unanswered[self.last_number].orders))
        super().on_technical(message)


@defect(
    "stamp-refused-change-kept", "Keeps the terms of a refused change.", STAMP, ["FLIGHT-008"], "quantity"
)
class RefusedChangeKept(StampOrders):
    def on_reject(self, fields: Fields) -> None:
        if request := self.waiting.get(fields.get("UserOrderId", "")):
            self.blotter.amend(request.order, request.changes)
        super().on_reject(fields)


@defect(
    "cancels-once",
    "Sends one cancel for an order, and no more.",
    ORDER_ENTRY,
    ["FLIGHT-008"],
    "does not send",
)
class CancelsOnce(Session):
    cancelled: tuple[Order, ...] = ()

    def cancel(self, order: Order) -> None:
        if order not in self.cancelled:
            self.cancelled += (order,)
            super().cancel(order)
