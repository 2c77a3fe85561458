"""Faults in the FIX session layer."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta, timezone
from time import monotonic

from mxcert.clients.reference.fix.session import HEARTBEAT, RESEND_REQUEST, FixSession, Sent
from mxcert.clients.reference.fix.wire import Message, Pairs, utc_now
from mxcert.clients.variants import FIX, defect

_SESSION = ["session"]


@defect("fix-off-by-one-after-gap-fill", "Skips a number after a gap fill.", FIX, _SESSION, "MsgSeqNum")
class OffByOne(FixSession):
    def gap_fill(self, first: int, following: int) -> None:
        super().gap_fill(first, following)
        self.next_out += first < following == self.next_out


@defect(
    "fix-replay-omits-heartbeats",
    "Leaves heartbeats out of a replay without a gap fill.",
    FIX,
    _SESSION,
    "omits a number",
)
class ReplayOmits(FixSession):
    def gap_fill(self, first: int, following: int) -> None:
        if first == 1 or following == self.next_out:
            super().gap_fill(first, following)


@defect(
    "fix-replay-repeats-a-number", "Starts each gap fill one number early.", FIX, _SESSION, "repeats a number"
)
class ReplayRepeats(FixSession):
    def gap_fill(self, first: int, following: int) -> None:
        if first < following:
            super().gap_fill(max(first - 1, 1), following)


@defect(
    "fix-replay-runs-past-the-end",
    "Gap-fills up to whatever number is asked for.",
    FIX,
    _SESSION,
    "MsgSeqNum",
)
class ReplayPastEnd(FixSession):
    def on_resend_request(self, first: int, last: int) -> None:
        super().on_resend_request(first, last)
        self.gap_fill(self.next_out, last + 1)


@defect(
    "fix-gap-fills-orders-silently",
    "Skips a lost order and still shows it as pending.",
    FIX,
    _SESSION,
    "never sent",
)
class SkipsOrders(FixSession):
    def worth_resending(self, number: int) -> bool:
        return False


@defect(
    "fix-answers-resend-with-resend",
    "Answers a resend request beyond a gap only with its own.",
    FIX,
    _SESSION,
    "gap is recovered",
)
class ResendLoop(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        if message[35] == RESEND_REQUEST:
            self.early[number] = None
            self.ask_for_resend(number - 1)
        else:
            super().on_gap(number, message)


@defect(
    "fix-asks-for-every-message",
    "Sends a resend request for each message beyond a gap.",
    FIX,
    _SESSION,
    "resend requests",
)
class AsksRepeatedly(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        self.gap_end = 0
        super().on_gap(number, message)


@defect("fix-ignores-gaps", "Carries on from whatever number arrives.", FIX, _SESSION, "missing")
class IgnoresGaps(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        self.next_in = number + 1
        self.act(message)


@defect(
    "fix-times-out-in-a-replay",
    "Does not count replayed messages as signs of life.",
    FIX,
    _SESSION,
    "connection ended",
)
class TimesOutInReplay(FixSession):
    heard = 0.0

    def sequence(self, message: Message) -> None:
        if message.get(43) != "Y":
            self.heard = monotonic()
        self.last_heard = self.heard
        super().sequence(message)


@defect(
    "fix-resend-keeps-old-length",
    "Adds the duplicate fields without mending the length.",
    FIX,
    _SESSION,
    "BodyLength",
)
class MisframedResend(FixSession):
    def resend(self, number: int, sent: Sent) -> None:
        if number not in self.sent:
            return super().resend(number, sent)
        original = self.encode(self.header(sent.type, number, sent.time) + sent.body)
        return self.write(original.replace(b"\x0152=", b"\x0143=Y\x01122=%b\x0152=" % sent.time.encode()))


@defect(
    "fix-resend-drops-venue-tags",
    "Resends only the tags that standard FIX has.",
    FIX,
    ["session", "orders"],
    "replay",
)
class ResendDropsTags(FixSession):
    def resend(self, number: int, sent: Sent) -> None:
        super().resend(
            number, sent._replace(body=[field for field in sent.body if field[0] not in (5255, 6750)])
        )


@defect(
    "fix-resend-restamps", "Writes a new transaction time into a resent order.", FIX, _SESSION, "TransactTime"
)
class ResendRestamps(FixSession):
    def resend(self, number: int, sent: Sent) -> None:
        body: Pairs = [(tag, utc_now()[:17] if tag == 60 else value) for tag, value in sent.body]
        super().resend(number, sent._replace(body=body))


@defect(
    "fix-resets-twice", "Resets again when the logon's answer repeats the flag.", FIX, _SESSION, "MsgSeqNum 1"
)
class ResetsTwice(FixSession):
    def on_logon(self, message: Message) -> None:
        super().on_logon(message)
        if message.get(141) == "Y":
            self.next_out = 1


@defect("fix-forgets-numbers", "Starts from 1 at each logon, without a reset.", FIX, _SESSION, "MsgSeqNum 1")
class ForgetsNumbers(FixSession):
    def log_on(self, reset: bool) -> None:
        self.next_out = 1
        super().log_on(reset)


@defect(
    "fix-hammers-logon",
    "Reconnects at once whenever its logon is refused.",
    FIX,
    _SESSION,
    "spaces its retries",
)
class Hammers(FixSession):
    def on_logout(self, message: Message) -> None:
        refused = not self.logged_on
        super().on_logout(message)
        if refused:
            self.connect()


@defect("fix-ignores-logout", "Hangs up on a logout without confirming it.", FIX, _SESSION, "confirms")
class IgnoresLogout(FixSession):
    def on_logout(self, message: Message) -> None:
        self.hang_up()


@defect("fix-no-heartbeats", "Never sends a heartbeat of its own accord.", FIX, _SESSION, "idle line")
class NoHeartbeats(FixSession):
    def keep_alive(self) -> None:
        pass

    def test_line(self) -> None:
        pass


@defect(
    "fix-trusts-a-silent-line",
    "Waits for ever after an unanswered test request.",
    FIX,
    _SESSION,
    "ends the session",
)
class TrustsSilence(FixSession):
    def give_up(self) -> None:
        pass


@defect("fix-cuts-test-id", "Cuts a value short at an equals sign.", FIX, _SESSION, "test request")
class CutsTestId(FixSession):
    def on_test_request(self, message: Message) -> None:
        self.send(HEARTBEAT, [(112, message[112].split("=")[0])])


@defect("fix-short-checksum", "Writes the checksum without leading zeros.", FIX, _SESSION, "three digits")
class ShortChecksum(FixSession):
    def encode(self, pairs: Pairs) -> bytes:
        return re.sub(rb"\x0110=0+(\d+)\x01$", b"\x0110=\\1\x01", super().encode(pairs))


@defect("fix-trusts-garbled-messages", "Does not check the checksum.", FIX, _SESSION, "recovers the gap")
class TrustsGarbled(FixSession):
    def intact(self, frame: bytes) -> bool:
        return True


@defect(
    "fix-checksum-in-utf-8",
    "Checks length and checksum after converting to UTF-8.",
    FIX,
    _SESSION,
    "keeps up",
)
class ChecksumInUtf8(FixSession):
    def intact(self, frame: bytes) -> bool:
        return super().intact(frame.decode("latin-1").encode())


@defect(
    "fix-one-message-a-read", "Expects each read to start with a message.", FIX, _SESSION, "a byte at a time"
)
class OneMessageARead(FixSession):
    def frames(self, data: bytes) -> Iterator[bytes]:
        self.buffer = b""
        return super().frames(data)


@defect(
    "fix-accepts-low-numbers",
    "Ignores a reused number instead of ending the session.",
    FIX,
    _SESSION,
    "ends the session",
)
class AcceptsLowNumbers(FixSession):
    def on_too_low(self, message: Message) -> None:
        pass


@defect(
    "fix-ignores-sequence-reset",
    "Follows gap fills, but not a plain sequence reset.",
    FIX,
    _SESSION,
    "resend requests",
)
class IgnoresReset(FixSession):
    def on_sequence_reset(self, message: Message) -> None:
        if message.get(123) == "Y":
            super().on_sequence_reset(message)


@defect("fix-local-sending-time", "Stamps its messages in Eastern time.", FIX, _SESSION, "SendingTime")
class LocalTime(FixSession):
    def header(self, kind: str, number: int, time: str) -> Pairs:
        eastern = datetime.now(timezone(timedelta(hours=-5)))
        return super().header(kind, number, f"{eastern:%Y%m%d-%H:%M:%S}")


@defect(
    "fix-wrong-original-time",
    "Saves only the date on which it sent a message.",
    FIX,
    _SESSION,
    "OrigSendingTime",
)
class WrongOriginalTime(FixSession):
    def resend(self, number: int, sent: Sent) -> None:
        super().resend(number, sent._replace(time=f"{sent.time[:8]}-00:00:00"))


@defect(
    "fix-always-resets", "Resets at every logon, which loses what was in flight.", FIX, _SESSION, "missing"
)
class AlwaysResets(FixSession):
    def log_on(self, reset: bool) -> None:
        super().log_on(True)
