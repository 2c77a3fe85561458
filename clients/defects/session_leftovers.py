"""What one connection, logoff or replay leaves behind for the next."""

from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import LOGOUT, FixSession, Sent
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message, utc_now
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.stamp.session import StampSession
from mxcert.clients.variants import FIX, defect
from mxcert.protocols.sail.layout import Message as SailMessage
from mxcert.protocols.stamp.codec import Message as StampMessage
from mxcert.protocols.stamp.session import last_received


@defect(
    "adopts-the-number-of-a-logout",
    "Carries on from the number of the exchange's Logout, so a gap just before it is never recovered.",
    ["mx-fix"],
    ["FIX-NUM-010"],
    "missing",
)
class AdoptsTheNumberOfALogout(MxFixSession):
    """A fill that is lost just before the exchange's Logout, then a new logon."""

    def sequence(self, message: Message) -> None:
        if message[35] == LOGOUT:
            self.next_in = max(self.next_in, int(message[34]))
        super().sequence(message)


@defect(
    "stays-leaving-after-its-own-logout",
    "Never clears its logout-sent flag, so it takes a later Logout for an answer and does not confirm it.",
    ["mx-fix"],
    ["NEXT-001"],
    "log",
)
class StaysLeavingAfterItsOwnLogout(MxFixSession):
    """A disconnect, a connect, then a Logout from the exchange."""

    def log_on(self, reset: bool) -> None:
        leaving = self.leaving
        super().log_on(reset)
        self.leaving = leaving


@defect(
    "gap-recovery-overrides-a-disconnect",
    "Logs on again to recover a gap even when it has been told to disconnect.",
    ["mx-sail"],
    ["NEXT-002"],
    "stay logged off",
)
class GapRecoveryOverridesADisconnect(SailSession):
    """A gap that shows between the client's TD and the exchange's TL."""

    def recover(self) -> None:
        self.hang_up()
        self.connect()


@defect(
    "awaits-a-resend-from-the-last-connection",
    "Still counts a resend request as outstanding on a new connection, so it never asks again.",
    ["tsx-fix"],
    ["POINT-005"],
    "keep up",
)
class AwaitsAResendFromTheLastConnection(TsxFixSession):
    """A line that drops after the client's resend request and before the replay, then a new logon."""

    def log_on(self, reset: bool) -> None:
        outstanding = self.gap_end
        super().log_on(reset)
        if not reset:
            self.gap_end = outstanding


@defect(
    "stores-the-resent-copy-as-the-original",
    "Stores a resent message over the original, so a second resend gives a wrong OrigSendingTime.",
    ["tsx-fix"],
    ["NEXT-003"],
    "OrigSendingTime",
)
class StoresTheResentCopyAsTheOriginal(TsxFixSession):
    """Two resend requests, some time apart, that cover the same order."""

    def resend(self, number: int, sent: Sent) -> None:
        super().resend(number, sent)
        if self.sent.get(number) is sent:
            self.sent[number] = sent._replace(time=utc_now())


@defect(
    "fix-reset-keeps-the-last-gap",
    "Keeps the end of an old gap across a reset, so it asks for no lower number.",
    FIX,
    ["NEXT-004"],
    "keep up",
)
class ResetKeepsTheLastGap(FixSession):
    def log_on(self, reset: bool) -> None:
        end = self.gap_end
        super().log_on(reset)
        if reset:
            self.gap_end = end


@defect(
    "knows-repeats-for-one-connection",
    "Forgets at each logon which reports it has seen, so a repeated acknowledgement is applied again.",
    FIX,
    ["NEXT-007"],
    "order A",
)
class KnowsRepeatsForOneConnection(FixOrders):
    def log_on(self, reset: bool) -> None:
        self.seen.clear()
        super().log_on(reset)


@defect(
    "replays-nothing-once-it-is-leaving",
    "Ignores a resend request that comes between its own Logout and the answer.",
    FIX,
    ["NEXT-008"],
    "ignores a resend request",
)
class ReplaysNothingOnceLeaving(FixSession):
    def on_resend_request(self, first: int, last: int) -> None:
        if not self.leaving:
            super().on_resend_request(first, last)


@defect(
    "lost-request-takes-the-next-answer",
    "Leaves a lost request filed under its number, so it takes the answer to the next with that number.",
    ["mx-sail"],
    ["FLIGHT-011"],
    "pending new",
)
class LostRequestTakesTheNextAnswer(SailSession):
    def resume_after(self, number: int) -> None:
        self.given_up = {key: each for key, each in self.unanswered.items() if key > number}
        super().resume_after(number)

    def answered(self, message: SailMessage) -> Request | None:
        request = super().answered(message)
        return request and self.given_up.pop(message["user_seq"], request)


@defect(
    "stamp-serves-each-retransmission-once",
    "Ignores a retransmission request from the same number as the last, to guard against loops.",
    ["mx-stamp", "tsx-stamp"],
    ["STAMP-SES-030"],
    "keep up",
)
class ServesEachRetransmissionOnce(StampSession):
    served: int | None = None

    def on_administrative(self, message: StampMessage) -> None:
        if message.name == "RetransRequest":
            if last_received(message) == self.served:
                return
            self.served = last_received(message)
        super().on_administrative(message)
