"""Faults in how a FIX client serves a resend request, and marks what it sends again."""

from mxcert.clients.reference.fix.session import FixSession, Sent
from mxcert.clients.reference.fix.wire import Pairs, utc_now
from mxcert.clients.variants import FIX, defect

_SESSION = ["session"]


@defect(
    "fix-new-orders-as-duplicates",
    "Marks each new order as a possible duplicate.",
    FIX,
    _SESSION,
    "never sent before",
)
class NewAsDuplicates(FixSession):
    def send(self, kind: str, body: Pairs) -> int:
        if kind != "D":
            return super().send(kind, body)
        number, self.next_out = self.next_out, self.next_out + 1
        self.sent[number] = Sent(kind, body, utc_now())
        self.resend(number, self.sent[number])
        return number


@defect(
    "fix-ignores-end-of-range",
    "Resends to its last message, whatever the request's end.",
    FIX,
    _SESSION,
    "EndSeqNo",
)
class IgnoresEnd(FixSession):
    def on_resend_request(self, first: int, last: int) -> None:
        super().on_resend_request(first, 0)


@defect(
    "fix-gap-fills-past-the-range",
    "Ends each replay with a gap fill to its next number.",
    FIX,
    _SESSION,
    "EndSeqNo",
)
class FillsPastRange(FixSession):
    def on_resend_request(self, first: int, last: int) -> None:
        super().on_resend_request(first, last)
        self.gap_fill(last + 1 if last else self.next_out, self.next_out)


@defect(
    "fix-ignores-start-of-range",
    "Resends from its first message, whatever the request's start.",
    FIX,
    _SESSION,
    "repeats a number",
)
class IgnoresStart(FixSession):
    def on_resend_request(self, first: int, last: int) -> None:
        super().on_resend_request(1, last)


@defect(
    "fix-range-stops-short",
    "Leaves out the last number of a closed range.",
    FIX,
    _SESSION,
    "serves a resend request",
)
class StopsShort(FixSession):
    def on_resend_request(self, first: int, last: int) -> None:
        if not last or first < last:
            super().on_resend_request(first, last and min(last, self.next_out - 1) - 1)


@defect(
    "fix-resend-forgets-first-time",
    "Saves a resent message over its original.",
    FIX,
    _SESSION,
    "OrigSendingTime",
)
class ForgetsFirstTime(FixSession):
    def resend(self, number: int, sent: Sent) -> None:
        super().resend(number, sent)
        if number in self.sent:
            self.sent[number] = sent._replace(time=utc_now())


@defect(
    "fix-resends-session-messages",
    "Repeats its logons and heartbeats in a replay.",
    FIX,
    _SESSION,
    "a gap fill for session",
)
class ResendsSessionMessages(FixSession):
    def send(self, kind: str, body: Pairs) -> int:
        number = super().send(kind, body)
        self.sent.setdefault(number, Sent(kind, body, utc_now()))
        return number


@defect(
    "fix-keeps-orders-over-a-reset",
    "Resends orders from before a reset of the numbering.",
    FIX,
    _SESSION,
    "as first sent",
)
class KeepsOldOrders(FixSession):
    def log_on(self, reset: bool) -> None:
        old = dict(self.sent)
        super().log_on(reset)
        self.sent = old


@defect(
    "fix-no-replay-after-restart",
    "Cannot serve a resend request after a restart.",
    FIX,
    _SESSION,
    "serves a resend request",
)
class NoReplayAfterRestart(FixSession):
    restarted = False

    def restart(self) -> None:
        super().restart()
        self.restarted = True

    def on_resend_request(self, first: int, last: int) -> None:
        if not self.restarted:
            super().on_resend_request(first, last)
