"""Faults in how a FIX client follows the exchange's numbers."""

from mxcert.clients.reference.fix.checks import BAD_TIME, Objection
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import HEARTBEAT, LOGON, SEQUENCE_RESET, TEST_REQUEST, FixSession
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.variants import FIX, defect

_SESSION = ["session"]


@defect(
    "fix-any-flag-is-a-duplicate",
    "Takes PossDupFlag N, or PossResend, for a duplicate.",
    FIX,
    _SESSION,
    "ends the session",
)
class AnyFlag(FixSession):
    def is_duplicate(self, message: Message) -> bool:
        return 43 in message or 97 in message


@defect(
    "fix-leaves-over-duplicates",
    "Takes a duplicate session message for a number too low.",
    FIX,
    _SESSION,
    "carries on",
)
class LeavesOverDuplicates(FixSession):
    def on_duplicate(self, message: Message) -> None:
        if message[35] in (HEARTBEAT, SEQUENCE_RESET):
            self.on_too_low(message)


@defect(
    "fix-drops-possible-resends",
    "Drops a report that is marked as a possible resend.",
    FIX,
    _SESSION,
    "missing",
)
class DropsResends(FixSession):
    def act(self, message: Message) -> None:
        if message.get(97) != "Y":
            super().act(message)


@defect(
    "fix-drops-unasked-duplicates",
    "Drops a possible duplicate unless it has asked for a replay.",
    FIX,
    _SESSION,
    "missing",
)
class DropsUnaskedDuplicates(FixSession):
    def act(self, message: Message) -> None:
        if self.gap_end or not self.is_duplicate(message):
            super().act(message)


@defect(
    "fix-resend-reopens-an-order",
    "Recognises only fills when they come under a new number.",
    FIX,
    _SESSION,
    "filled",
)
class ResendReopens(FixOrders):
    def is_repeat(self, report: Message) -> bool:
        return super().is_repeat(report) and 32 in report


@defect("fix-obeys-any-gap-fill", "Obeys a gap fill whatever its own number.", FIX, _SESSION, "missing")
class ObeysAnyGapFill(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        if message[35] == SEQUENCE_RESET:
            self.act(message)
        else:
            super().on_gap(number, message)


@defect(
    "fix-reset-waits-its-turn",
    "Checks the number of a sequence reset like any other.",
    FIX,
    _SESSION,
    "unusual message",
)
class ResetWaitsTurn(FixSession):
    def is_gap_fill(self, message: Message) -> bool:
        return True


@defect(
    "fix-unasked-gap-fill-ignored",
    "Follows a gap fill only while it awaits a replay.",
    FIX,
    _SESSION,
    "keeps its count",
)
class IgnoresUnaskedGapFill(FixSession):
    def on_sequence_reset(self, message: Message) -> None:
        if self.gap_end or not self.is_gap_fill(message):
            super().on_sequence_reset(message)


@defect(
    "fix-follows-a-reset-back",
    "Lets a sequence reset lower the number that it expects.",
    FIX,
    _SESSION,
    "keeps its place",
)
class FollowsBack(FixSession):
    def on_sequence_reset(self, message: Message) -> None:
        self.next_in, self.gap_end = int(message[36]), 0


@defect(
    "fix-logout-uses-the-number-due",
    "Counts a logout whatever its number, and so skips a report.",
    FIX,
    _SESSION,
    "missing",
)
class LogoutUsesNumber(FixSession):
    def count_logout(self, number: int) -> None:
        self.next_in += 1


@defect(
    "fix-deaf-while-leaving",
    "Counts, but does not read, what comes after its own logout.",
    FIX,
    _SESSION,
    "missing",
)
class DeafWhileLeaving(FixSession):
    def act(self, message: Message) -> None:
        if not self.leaving:
            super().act(message)


@defect(
    "fix-ignores-unasked-reset",
    "Overlooks the reset flag on a logon from the exchange.",
    FIX,
    _SESSION,
    "when the exchange asks",
)
class IgnoresUnaskedReset(FixSession):
    def resets(self, logon: Message) -> bool:
        return False


@defect(
    "fix-resets-one-side",
    "Restarts only the exchange's numbering when the exchange resets.",
    FIX,
    _SESSION,
    "MsgSeqNum 1",
)
class ResetsOneSide(FixSession):
    def on_reset(self) -> None:
        self.next_in = 1


@defect(
    "fix-heartbeats-show-no-gap",
    "Does not check the number of a heartbeat.",
    FIX,
    _SESSION,
    "missing message",
)
class HeartbeatsShowNoGap(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        if message[35] != HEARTBEAT:
            super().on_gap(number, message)


@defect(
    "fix-waits-for-a-lost-replay",
    "Still awaits, after a new logon, the replay that it asked for before.",
    FIX,
    _SESSION,
    "keeps up",
)
class WaitsForLostReplay(FixSession):
    def log_on(self, reset: bool) -> None:
        awaited = self.gap_end
        super().log_on(reset)
        self.gap_end = 0 if reset else awaited


@defect("fix-recovers-one-gap", "Asks for a resend only once on a connection.", FIX, _SESSION, "keeps up")
class RecoversOneGap(FixSession):
    def ask_for_resend(self, last_missing: int) -> None:
        if not self.gap_end:
            super().ask_for_resend(last_missing)


@defect(
    "fix-acts-beyond-a-gap", "Acts at once on a report that follows a gap.", FIX, _SESSION, "match the ledger"
)
class ActsBeyondGap(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        super().on_gap(number, message)
        if message[35] not in (LOGON, TEST_REQUEST, SEQUENCE_RESET) and self.early.get(number):
            self.early[number] = None
            self.act(message)


@defect(
    "fix-answers-the-last-test",
    "Answers only the last of the test requests in one read.",
    FIX,
    _SESSION,
    "test request",
)
class AnswersLastTest(FixSession):
    test: Message | None = None

    def on_test_request(self, message: Message) -> None:
        self.test = message

    def received(self, data: bytes) -> None:
        super().received(data)
        if self.test:
            super().on_test_request(self.test)
        self.test = None


@defect(
    "fix-rejects-sound-duplicates",
    "Answers every duplicate with a session reject.",
    FIX,
    ["FIX-NUM-030"],
    "rejects a sound duplicate",
)
class RejectsSoundDuplicates(FixSession):
    def on_duplicate(self, message: Message) -> None:
        self.reject(message, Objection(BAD_TIME, 122, "Already seen"))
