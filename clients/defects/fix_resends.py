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
