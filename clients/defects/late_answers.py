"""Requests whose answers come late, or that outlive the day."""

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.session import SessionHost
from mxcert.clients.reference.stamp.orders import TsxStampSession
from mxcert.clients.variants import FIX, defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.codec import Fields


@defect(
    "reloads-overnight-order-under-first-id",
    "Reloads a good-till order under its first ClOrdID on the next day, though it has been replaced.",
    ["mx-fix"],
    ["NEXT-005"],
    "order A",
)
class ReloadsOvernightOrderUnderFirstId(MxFixSession):
    """A good-till order that is modified on one day, and modified or cancelled on the next."""

    def begin_day(self) -> None:
        super().begin_day()
        self.current_ids |= {order: client_id for client_id, order in reversed(self.orders.items())}


@defect(
    "does-not-save-unanswered-replacement",
    "Does not save the terms of an unanswered replacement, so after a restart the next one undoes it.",
    ["mx-fix"],
    ["LATE-001"],
    "as instructed",
)
class DoesNotSaveUnansweredReplacement(MxFixSession):
    """A change of price that is acknowledged only after a restart, then a change of quantity."""

    def restart(self) -> None:
        super().restart()
        self.changes.clear()


@defect(
    "counts-from-a-lost-modification",
    "Gives up a modification that never arrived, but works out the next difference from its quantity.",
    ["mx-sail"],
    ["POINT-001"],
    "quantity",
)
class CountsFromALostModification(SailSession):
    """A change of quantity that is lost with the line, then another after the next logon."""

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.assumed: dict[Order, int] = {}

    def resume_after(self, number: int) -> None:
        for each, request in self.unanswered.items():
            if each > number and "quantity" in request.changes:
                self.assumed[request.orders[0]] = request.changes["quantity"]
        super().resume_after(number)

    def quantity_change(self, order: Order, changes: Json) -> Message:
        if order not in self.assumed or "quantity" not in changes:
            return super().quantity_change(order, changes)
        difference = changes["quantity"] - self.assumed.pop(order)
        return {"quantity_sign": "subtract" if difference < 0 else "add", "quantity": abs(difference)}


@defect(
    "one-reject-clears-every-waiting-change",
    "Forgets all of an order's unanswered changes when one is refused, and later undoes an accepted one.",
    ["tsx-stamp"],
    ["LATE-002"],
    "as instructed",
)
class OneRejectClearsEveryWaitingChange(TsxStampSession):
    """Two changes of price in flight of which only the first is refused, then a change of quantity."""

    def on_reject(self, fields: Fields) -> None:
        refused = self.waiting.get(self.client_ids.get(int(fields["RefSequenceNumber"]), ""))
        super().on_reject(fields)
        if refused and refused.name == "CFO":
            order = refused.order
            self.waiting = {key: each for key, each in self.waiting.items() if each.order is not order}


@defect(
    "drops-a-retransmitted-reject",
    "Takes a retransmitted Reject for an old error, so the refused order stays pending.",
    ["tsx-stamp"],
    ["LATE-001"],
    "order B",
)
class DropsARetransmittedReject(TsxStampSession):
    """An order whose Reject is lost, and arrives only in a replay."""

    def on_reject(self, fields: Fields) -> None:
        if fields.get("Retrans") != "Y":
            super().on_reject(fields)


@defect(
    "fix-drops-replayed-rejects",
    "Takes a replayed business reject for an old one, so the order stays pending.",
    FIX,
    ["LATE-001"],
    "order B",
)
class DropsReplayedRejects(FixOrders):
    def on_reject(self, reject: FixMessage) -> None:
        if not self.is_duplicate(reject):
            super().on_reject(reject)
