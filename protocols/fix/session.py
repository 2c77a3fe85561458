"""The exchange's side of a FIX 4.2 session. Time comes in as an argument, and bytes leave by a `Link`."""

import re
from typing import Protocol

from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.parser import (
    MAX_CLOCK_SKEW,
    UNSUPPORTED,
    Message,
    Violation,
    seconds,
    silence_allowed,
    whole_number,
)
from mxcert.protocols.fix.sender import Sender, Sent, timestamp
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

MAX_QUEUED = 10_000
# Generous, so that a busy machine does not look like a dead client.
GRACE_SECONDS = 10.0
_HEADROOM, _LEAP, _FAR = 100, 10**7, 10**9
# A reject goes back by the way that the message came.
_RETURN_ROUTE = {
    "OnBehalfOfCompID": "DeliverToCompID",
    "OnBehalfOfSubID": "DeliverToSubID",
    "DeliverToCompID": "OnBehalfOfCompID",
    "DeliverToSubID": "OnBehalfOfSubID",
}


class Link(Protocol):
    def write(self, frame: bytes, business: bool) -> bool:
        """False if the frame did not go out intact."""

    def deliver(self, message: Message) -> None:
        """A valid business message, in sequence."""

    def logged_out(self) -> None: ...

    def hang_up(self, why: Text) -> None: ...


def _address(sender: str, target: str) -> Text:
    return Text("fix.comp_ids", sender=sender, target=target)


class Acceptor(Sender):
    def __init__(self, dialect: FixDialect, exchange_id: str, client_id: str, link: Link) -> None:
        super().__init__(dialect, exchange_id, client_id, link.write)
        self._identity = (client_id, exchange_id)
        self._link = link
        self._last_received = 0.0
        self._queued: dict[int, Message | None] = {}  # beyond a gap; None if already acted on
        self._gap_end = 0
        self._tested = False
        self._logout_sent: float | None = None
        self._reset_asked = False  # by us, and not yet answered
        self.resets_next_logon = False  # whether or not the client asks
        self.holds_next_logout = False  # until `confirm_logout`
        self._demanded = 0  # the highest number in the client's last Logout, as in "expecting 812"
        self.next_in = 1
        self.heartbeat = 0
        self.unanswered: set[str] = set()  # the ids of those test requests that somebody waits on
        self.recoveries = 0  # resends served and gaps closed; either may have skipped a test request

    @property
    def recovering(self) -> bool:
        return self.next_in <= self._gap_end

    def stranger(self, message: Message, now: float) -> Text | None:
        """Why this first message does not belong to the session at all."""
        if message.name != "Logon":
            return Text("fix.first_must_be_logon")
        violation = message.violation or self._misaddressed(message, now)
        return self._wrong_version(message) or (violation.why if violation else None)

    def turn_away(self, why: Text, now: float) -> bytes:
        """A Logout that uses up none of the session's numbers."""
        return self.framed("Logout", 1, timestamp(now), self._dialect.encode({"Text": english(why)}))

    def log_on(self, message: Message, now: float) -> list[Sent] | None:
        """Answer a Logon. Returns the reports that a reset would otherwise lose, or None on refusal."""
        self._now = self._last_received = now
        self._queued.clear()
        self._gap_end, self._tested, self._logout_sent, self._reset_asked = 0, False, None, False
        resets, self.resets_next_logon = self.resets_next_logon, False
        number = int(message.fields["MsgSeqNum"])
        self.heartbeat = int(message.fields["HeartBtInt"])
        reply: list[tuple[str, object]] = [("EncryptMethod", 0), ("HeartBtInt", self.heartbeat)]
        orphans = []
        if message.fields.get("ResetSeqNumFlag") == "Y":
            if number != 1:
                self.refuse(Text("fix.reset_starts_at_one", number=number))
                return None
            orphans, self.next_in = self._start_afresh(), 1
            reply.append(("ResetSeqNumFlag", "Y"))
        elif resets:
            return self.ask_for_reset(now)
        if number < self.next_in:
            self._too_low(number)
            return None
        self.send_fields("Logon", reply, now)
        if number > self.next_in:
            self._queue(number, None)
        else:
            self.next_in += 1
        return orphans

    def take_as_found(self, number: int) -> None:
        """Before a Logon with this number. A client with a past is answered from well beyond what it can have
        received, since it recovers from a number that is too high, but hangs up on one that is too low."""
        if number == 1 < self.next_in:
            self._start_afresh()
        elif self.next_out == 1 < number:
            self.next_out = min(_HEADROOM * (number + _HEADROOM), number + _FAR)
        self.next_in = number

    def skip_ahead(self) -> None:
        """To the number that the client last said that it expected, or else a long way."""
        following = self._demanded if self._demanded > self.next_out else self.next_out + _LEAP
        self._start_afresh()
        self.next_out = following

    def ask_for_reset(self, now: float) -> list[Sent]:
        """FIX 4.2, "Logon": either side may start both numberings again. Returns as `log_on` does."""
        orphans, self.next_in, self._reset_asked = self._start_afresh(), 1, True
        fields = {"EncryptMethod": 0, "HeartBtInt": self.heartbeat, "ResetSeqNumFlag": "Y"}
        self.send_fields("Logon", fields.items(), now)
        return orphans

    def receive(self, message: Message, now: float) -> None:
        self._now = self._last_received = now
        self._tested = False
        fields = message.fields
        number = whole_number(fields, "MsgSeqNum") if message.violation else int(fields["MsgSeqNum"])
        if number is None:
            self.refuse(Text("fix.no_number"))
        elif why := self._wrong_version(message):
            self.next_in += number == self.next_in
            self.refuse(why)
        elif violation := self._misaddressed(message, now):
            self.reject(message, violation)
            self.next_in += number == self.next_in
            self.refuse(violation.why)
        elif self._reset_asked and self._answers_reset(message, number):
            self.next_in = number + 1
        elif message.name == "SequenceReset" and fields.get("GapFillFlag") != "Y":
            self._act(message)  # the one message whose own number is ignored
            self._drain()
        elif number == self.next_in:
            self.next_in += 1
            self._act(message)
            if self._gap_end:
                self._drain()
        elif number > self.next_in:
            # Serving theirs before asking for ours is what stops two gaps from deadlocking.
            urgent = message.name == "ResendRequest"
            if urgent:
                self._act(message)
            if message.name == "Logout":
                self._act(message)
            else:
                self._queue(number, None if urgent else message)
        elif message.name == "Logon" and fields.get("ResetSeqNumFlag") == "Y" and not message.violation:
            for orphan in self.log_on(message, now) or ():
                self.send(orphan[0], orphan[1], now)
        elif fields.get("PossDupFlag") != "Y":
            self._too_low(number)
        elif message.violation and message.violation.tag == "122":
            self.reject(message, message.violation)

    def tick(self, now: float, silent: bool) -> None:
        self._now = now
        quiet = now - self._last_received
        if self._logout_sent is not None:
            if now - self._logout_sent > GRACE_SECONDS:
                self._link.hang_up(Text("fix.no_logout"))
        elif not self.heartbeat or silent:
            return
        elif quiet > 2 * self.heartbeat + GRACE_SECONDS:
            self.refuse(Text("fix.no_test_answer"))
        elif quiet > silence_allowed(self.heartbeat) and not self._tested:
            self._tested = True
            self.send_fields("TestRequest", [("TestReqID", timestamp(now))], now)
        elif now - self._last_sent >= self.heartbeat:
            self.send("Heartbeat", "", now)

    def log_out(self, text: Value, now: float) -> None:
        self._logout_sent = now
        self.send_fields("Logout", [("Text", english(text))], now)

    def confirm_logout(self, now: float) -> None:
        if self._logout_sent is None:
            self._logout_sent = now
            self.send("Logout", "", now)
        self._link.logged_out()

    def refuse(self, why: Text) -> None:
        self.log_out(why, self._now)
        self._link.hang_up(why)

    def reject(self, message: Message, violation: Violation) -> None:
        given, codes = message.fields, self._dialect.codes
        fields = {name: given.get(theirs) for name, theirs in _RETURN_ROUTE.items()}
        fields |= {"RefSeqNum": given["MsgSeqNum"], "RefMsgType": given.get("MsgType")}
        if violation.reason == UNSUPPORTED:
            name = "BusinessMessageReject"
            fields["BusinessRejectReason"] = codes["BusinessRejectReason"][UNSUPPORTED]
        else:
            name = "Reject"
            fields["RefTagID"] = violation.tag
            fields["SessionRejectReason"] = codes["SessionRejectReason"][violation.reason]
        fields["Text"] = english(Text("line.objection", expected=violation.expected, actual=violation.actual))
        self.send_fields(name, [item for item in fields.items() if item[1]], self._now)

    def _wrong_version(self, message: Message) -> Text | None:
        version = message.fields["BeginString"]
        if version == self._begin_string:
            return None
        return Text("line.mismatch", expected=self._begin_string, actual=version)

    def _misaddressed(self, message: Message, now: float) -> Violation | None:
        fields = message.fields
        if message.violation and message.violation.reason != UNSUPPORTED:
            return None  # the header itself may be at fault
        identity = (fields["SenderCompID"], fields["TargetCompID"])
        if identity != self._identity:
            return Violation("comp_id", "", _address(*self._identity), _address(*identity))
        sent = fields["SendingTime"]
        if abs((seconds(sent) or 0) - now) > MAX_CLOCK_SKEW:
            return Violation("sending_time", "52", Text("fix.time_near", time=timestamp(now)), sent)
        if "OrigSendingTime" in fields and fields["OrigSendingTime"][:17] > sent[:17]:
            expected = Text("fix.original_time_by", time=sent)
            return Violation("sending_time", "122", expected, fields["OrigSendingTime"])
        return None

    def _answers_reset(self, message: Message, number: int) -> bool:
        """A client that has just logged on may count that Logon as its answer, and go on from 2."""
        self._reset_asked = False
        self.next_in = min(number, 2) or 1
        return message.name == "Logon" and not message.violation

    def _too_low(self, number: int) -> None:
        self.refuse(Text("fix.number_too_low", due=self.next_in, number=number))

    def _queue(self, number: int, message: Message | None) -> None:
        if len(self._queued) >= MAX_QUEUED:
            self.refuse(Text("fix.queue_full", limit=MAX_QUEUED))
            return
        self._queued[number] = message
        if not self.recovering:
            self._ask_for_resend(number - 1)

    def _ask_for_resend(self, last_missing: int) -> None:
        self._gap_end = last_missing
        self.send_fields("ResendRequest", [("BeginSeqNo", self.next_in), ("EndSeqNo", 0)], self._now)

    def _drain(self) -> None:
        while self.next_in in self._queued and self._logout_sent is None:
            message = self._queued.pop(self.next_in)
            self.next_in += 1
            if message:
                self._act(message)
        if not self.recovering:
            self._gap_end = 0
            self.recoveries += 1
            self._queued = {number: held for number, held in self._queued.items() if number > self.next_in}
            if self._queued:
                self._ask_for_resend(min(self._queued) - 1)

    def _act(self, message: Message) -> None:
        fields = message.fields
        if message.violation:
            self.reject(message, message.violation)
        elif not self._messages[message.name].administrative:
            self._link.deliver(message)
        elif message.name == "Heartbeat":
            self.unanswered.discard(fields.get("TestReqID", ""))
        elif message.name == "TestRequest":
            self.send_fields("Heartbeat", [("TestReqID", fields["TestReqID"])], self._now)
        elif message.name == "ResendRequest":
            self.recoveries += 1
            self._resend(int(fields["BeginSeqNo"]), int(fields["EndSeqNo"]))
        elif message.name == "SequenceReset":
            if int(fields["NewSeqNo"]) < self.next_in:
                expected = Text("fix.new_number_at_least", number=self.next_in)
                self.reject(message, Violation("value_out_of_range", "36", expected, fields["NewSeqNo"]))
            else:
                self.next_in = int(fields["NewSeqNo"])
        elif message.name == "Logout":
            self._demanded = max(map(int, re.findall(r"\b[0-9]{1,9}\b", fields.get("Text", ""))), default=0)
            held, self.holds_next_logout = self.holds_next_logout, False
            if not held:
                self.confirm_logout(self._now)
        elif message.name == "Logon":
            self.refuse(Text("fix.already_logged_on"))
