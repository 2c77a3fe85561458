"""Rejects and logouts that say the wrong thing, and other slips that lose no order."""

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.checks import BAD_TIME, COMP_ID, Objection
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.session import LOGOUT, FixSession
from mxcert.clients.reference.fix.wire import Message, Pairs
from mxcert.clients.variants import FIX, defect

_UNTRUE = "a fault that it does not have"


@defect("fix-reject-blames-the-type", "Names MsgType in every reject.", FIX, ["FIX-BAD-003"], _UNTRUE)
class BlamesTheType(FixSession):
    def reject(self, message: Message, objection: Objection) -> None:
        super().reject(message, objection._replace(tag=35))


@defect("fix-reject-has-one-reason", "Gives every reject a CompID problem.", FIX, ["FIX-BAD-003"], _UNTRUE)
class HasOneReason(FixSession):
    def reject(self, message: Message, objection: Objection) -> None:
        super().reject(message, objection._replace(reason=COMP_ID))


@defect(
    "fix-rejects-repeated-session-messages",
    "Rejects a sound duplicate of a session message for its time.",
    FIX,
    ["FIX-NUM-003"],
    "is sound",
)
class RejectsRepeats(FixSession):
    def duplicate_fault(self, message: Message) -> Objection | None:
        return super().duplicate_fault(message) if message[35] == "8" else Objection(BAD_TIME, 122, "Too old")


@defect(
    "fix-answers-every-logout", "Confirms the confirmation of its Logout.", FIX, ["session"], "second logout"
)
class AnswersEveryLogout(FixSession):
    def log_off(self) -> None:
        self.send(LOGOUT, [])


@defect(
    "fix-waits-to-be-hung-up-on",
    "Leaves the exchange to close the connection after any Logout.",
    FIX,
    ["FIX-SES-012"],
    "stays connected",
)
class WaitsToBeHungUpOn(FixSession):
    def on_logout(self, message: Message) -> None:
        if self.logged_on and not self.leaving:
            self.send(LOGOUT, [])


@defect(
    "fix-shows-first-id", "Shows its first order's id on every order.", FIX, ["orders"], "did not give it"
)
class ShowsFirstId(Blotter):
    def report_order(self, order: Order) -> Json:
        return super().report_order(order) | {"order_id": order.order_id and self.orders[0].order_id}


@defect(
    "fix-cross-counts-one-side",
    "Gives a cross's two sides a count of 1.",
    ["mx-fix"],
    ["MX-CR-002"],
    "NoSides",
)
class CountsOneSide(MxFixSession):
    def send(self, kind: str, body: Pairs) -> int:
        return super().send(kind, [(tag, 1 if tag == 552 else value) for tag, value in body])
