"""Faults in what a FIX client checks, and in what it does with a message that fails."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime

from mxcert.clients.reference.fix.checks import MAX_SKEW, Objection
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import LOGON, REJECT, FixSession, Sent
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.variants import FIX, defect

_SESSION = ["session"]
_BELIEVES = "wrong sender, recipient"


@defect("fix-any-sender", "Does not check SenderCompID.", FIX, _SESSION, _BELIEVES)
class AnySender(FixSession):
    def right_sender(self, message: Message) -> bool:
        return True


@defect("fix-recipient-by-prefix", "Compares only the start of TargetCompID.", FIX, _SESSION, _BELIEVES)
class RecipientByPrefix(FixSession):
    def right_target(self, message: Message) -> bool:
        return message[56].startswith(self.details["sender_comp_id"])


@defect("fix-any-version", "Does not check BeginString.", FIX, _SESSION, _BELIEVES)
class AnyVersion(FixSession):
    def right_version(self, message: Message) -> bool:
        return True


@defect("fix-accepts-the-future", "Checks only that SendingTime is not old.", FIX, _SESSION, _BELIEVES)
class AcceptsFuture(FixSession):
    def timely(self, sent: datetime) -> bool:
        return datetime.now(UTC) - sent <= MAX_SKEW


@defect("fix-ignores-the-date", "Checks only the time of day in SendingTime.", FIX, _SESSION, _BELIEVES)
class IgnoresDate(FixSession):
    def timely(self, sent: datetime) -> bool:
        return super().timely(datetime.combine(datetime.now(UTC), sent.timetz()))


@defect(
    "fix-checks-only-the-logon",
    "Checks the header of the logon, and of nothing after it.",
    FIX,
    _SESSION,
    _BELIEVES,
)
class ChecksOnlyLogon(FixSession):
    def distrust(self, message: Message) -> Objection | None:
        message.setdefault(34, str(self.next_in))
        return None if self.logged_on else super().distrust(message)


@defect(
    "fix-any-answer-logs-on",
    "Takes whatever first comes back for the logon's answer.",
    FIX,
    _SESSION,
    "answer to its logon",
)
class AnyAnswer(FixSession):
    def sequence(self, message: Message) -> None:
        if self.logged_on or message[35] not in (LOGON, "0") or int(message[34]) > self.next_in:
            return super().sequence(message)
        self.next_in, self.asked_for_reset = int(message[34]) + 1, False
        return self.on_logon(message)


@defect(
    "fix-invalid-not-counted", "Does not count a message that it rejects.", FIX, _SESSION, "keeps its count"
)
class InvalidNotCounted(FixSession):
    def on_invalid(self, message: Message, objection: Objection) -> None:
        super().on_invalid(message, objection)
        self.next_in -= 1


@defect("fix-leaves-over-invalid", "Logs out over any invalid message.", FIX, _SESSION, "carries on")
class LeavesOverInvalid(FixSession):
    def on_invalid(self, message: Message, objection: Objection) -> None:
        self.end(objection.text)


@defect(
    "fix-rejects-the-next-number",
    "Puts the number that it expects next in its reject.",
    FIX,
    _SESSION,
    "a reject of",
)
class RejectsNextNumber(FixSession):
    def reject(self, message: Message, objection: Objection) -> None:
        super().reject(message | {34: str(self.next_in + (message[35] == "4"))}, objection)


@defect("fix-reject-keeps-its-number", "Does not count its own reject.", FIX, _SESSION, "MsgSeqNum")
class RejectKeepsNumber(FixSession):
    def reject(self, message: Message, objection: Objection) -> None:
        super().reject(message, objection)
        self.next_out -= 1


@defect(
    "fix-leaves-over-surprises", "Hangs up on a message that it has no use for.", FIX, _SESSION, "carries on"
)
class LeavesOverSurprises(FixOrders):
    def act(self, message: Message) -> None:
        stray = message[35] == REJECT and not self.rejected(message)
        foreign = message[35] == "8" and message.get(11) not in self.orders
        if stray or foreign or message[35] in ("B", "U1") or (message[35] == "0" and max(message) > 5000):
            self.hang_up()
        else:
            super().act(message)


@defect(
    "fix-ignores-body-length", "Checks the checksum, but not the length.", FIX, _SESSION, "recovers the gap"
)
class IgnoresLength(FixSession):
    def right_length(self, frame: bytes, head: re.Match[bytes]) -> bool:
        return True


@defect(
    "fix-counts-garbled-messages", "Uses up a number on a garbled message.", FIX, _SESSION, "recovers the gap"
)
class CountsGarbled(FixSession):
    def intact(self, frame: bytes) -> bool:
        intact = super().intact(frame)
        self.next_in += not intact
        return intact


@defect(
    "fix-jams-on-garbled-messages", "Reads nothing more after a garbled message.", FIX, _SESSION, "keeps up"
)
class JamsOnGarbled(FixSession):
    jammed = False

    def intact(self, frame: bytes) -> bool:
        self.jammed |= not super().intact(frame)
        return not self.jammed


@defect(
    "fix-splits-data-fields",
    "Ends a message at a trailer inside a data field.",
    FIX,
    _SESSION,
    "resend request",
)
class SplitsData(FixSession):
    def data_fields(self, data: bytes) -> Iterator[re.Match[bytes]]:
        return iter(())


@defect(
    "fix-rejects-by-number-only",
    "Cannot place a business reject that has no RefSeqNum.",
    FIX,
    _SESSION,
    "rejected",
)
class RejectsByNumber(FixOrders):
    def rejected(self, reject: Message) -> Sent | None:
        return super().rejected(reject) if 45 in reject else None


@defect(
    "fix-reject-received-not-counted",
    "Does not count a session reject that it receives.",
    FIX,
    _SESSION,
    "resend request",
)
class ReceivedRejectNotCounted(FixSession):
    def act(self, message: Message) -> None:
        super().act(message)
        self.next_in -= message[35] == REJECT and not self.is_duplicate(message)
