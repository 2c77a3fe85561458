"""What one connection, logoff or replay leaves behind for the next."""

from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.session import LOGOUT, FixSession, Sent
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message, utc_now
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.variants import FIX, defect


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
