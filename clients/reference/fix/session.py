"""The initiator's side of a FIX 4.2 session."""

from time import monotonic
from typing import NamedTuple

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.checks import OUT_OF_RANGE, FixChecks, Objection
from mxcert.clients.reference.fix.wire import Message, Pairs, utc_now
from mxcert.clients.reference.session import SessionHost

HEARTBEAT, TEST_REQUEST, RESEND_REQUEST, REJECT, SEQUENCE_RESET, LOGOUT, LOGON = "012345A"
_SESSION_TYPES = set("012345A")
# Beyond the heartbeat interval, before a silent line is tested, and again before it is given up.
SLACK_SECONDS = 0.4


class Sent(NamedTuple):
    type: str
    body: Pairs
    time: str


class FixSession(FixChecks):
    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.next_out = self.next_in = 1
        self.sent: dict[int, Sent] = {}
        self.early: dict[int, Message | None] = {}  # beyond a gap; None if already acted on
        self.gap_end = 0
        self.tested_at: float | None = None
        self.leaving = self.asked_for_reset = False
        self.last_early_copy = 0  # of a replay that has a gap of its own

    def on_business(self, message: Message) -> None:
        raise NotImplementedError

    def header(self, kind: str, number: int, time: str) -> Pairs:
        ids = self.details["sender_comp_id"], self.details["target_comp_id"]
        return [(35, kind), (49, ids[0]), (56, ids[1]), (34, number), (52, time)]

    def send(self, kind: str, body: Pairs) -> int:
        number, time = self.next_out, utc_now()
        self.next_out += 1
        if kind not in _SESSION_TYPES:
            self.sent[number] = Sent(kind, body, time)
        self.write(self.encode(self.header(kind, number, time) + body))
        return number

    def log_on(self, reset: bool) -> None:
        self.early, self.gap_end, self.tested_at, self.leaving = {}, 0, None, False
        self.asked_for_reset, self.last_early_copy = reset, 0
        if reset:
            self.next_out = self.next_in = 1
            self.sent.clear()
        body: Pairs = [(98, 0), (108, self.details["heartbeat"])]
        self.send(LOGON, [*body, (141, "Y")] if reset else body)

    def log_off(self) -> None:
        self.leaving = True
        self.send(LOGOUT, [])

    def tick(self) -> None:
        if not self.logged_on:
            return
        now, interval = monotonic(), self.details["heartbeat"]
        if self.tested_at is not None and self.last_heard > self.tested_at:
            self.tested_at = None
        if self.tested_at is None and now - self.last_heard > interval + SLACK_SECONDS:
            self.test_line()
        elif self.tested_at is not None and now - self.tested_at > interval + SLACK_SECONDS:
            self.give_up()
        elif now - self.last_sent >= interval:
            self.keep_alive()

    def keep_alive(self) -> None:
        self.send(HEARTBEAT, [])

    def test_line(self) -> None:
        self.tested_at = monotonic()
        self.send(TEST_REQUEST, [(112, utc_now())])

    def give_up(self) -> None:
        self.hang_up()

    def received(self, data: bytes) -> None:
        socket = self.socket
        for frame in self.frames(data):
            # A garbled message is ignored; the next one shows the gap.
            if self.socket is socket and self.intact(frame):
                self.sequence(self.decode(frame))

    def sequence(self, message: Message) -> None:
        kind = message[35]
        if objection := self.distrust(message):
            self.on_untrusted(message, objection)
            return
        if not self.logged_on and kind not in (LOGON, LOGOUT):
            self.on_no_logon(message)
            return
        if kind == LOGON and self.resets(message):
            self.on_reset()
        number = int(message[34])
        if kind == LOGOUT:
            self.count_logout(number)
            self.on_logout(message)
        elif kind == SEQUENCE_RESET and not self.is_gap_fill(message):
            self.act(message)  # whatever its own number
        elif number == self.next_in:
            self.next_in += 1
            self.last_early_copy = 0
            self.act(message)
        elif number > self.next_in:
            self.on_gap(number, message)
        elif self.is_duplicate(message):
            self.on_duplicate(message)
        else:
            self.on_too_low(message)
        self.catch_up()

    def is_gap_fill(self, message: Message) -> bool:
        return message.get(123) == "Y"

    def is_duplicate(self, message: Message) -> bool:
        return message.get(43) == "Y"

    def resets(self, logon: Message) -> bool:
        """Whether the exchange starts the numbers again, as opposed to agreeing that we do."""
        asked, self.asked_for_reset = self.asked_for_reset, False
        return logon.get(141) == "Y" and not asked

    def on_reset(self) -> None:
        self.log_on(reset=True)
        self.asked_for_reset = False

    def count_logout(self, number: int) -> None:
        """Beyond a gap, what is missing is asked for after the next logon."""
        self.next_in += number == self.next_in

    def on_untrusted(self, message: Message, objection: Objection) -> None:
        if objection.reason is not None:
            self.reject(message, objection)
        self.next_in += message.get(34, "").lstrip("0") == str(self.next_in)
        self.end(objection.text)

    def on_no_logon(self, message: Message) -> None:
        self.end("The first message must be a Logon")

    def reject(self, message: Message, objection: Objection) -> None:
        tag: Pairs = [(371, objection.tag)] if objection.tag else []
        self.send(REJECT, [(45, message[34]), *tag, (373, objection.reason), (58, objection.text)])

    def end(self, why: str) -> None:
        self.send(LOGOUT, [(58, why)])
        self.hang_up()

    def on_gap(self, number: int, message: Message) -> None:
        # These cannot wait for the gap: the exchange may be waiting on us in the same way.
        urgent = message[35] in (LOGON, RESEND_REQUEST)
        if urgent:
            self.act(message)
        self.early[number] = None if urgent else message
        if self.next_in > self.gap_end or self.breaks_replay(number, message):
            self.ask_for_resend(number - 1)

    def breaks_replay(self, number: int, message: Message) -> bool:
        """A replay can lose a message too. That is asked for once, and not at each copy that follows it."""
        if not self.is_duplicate(message):
            return False
        before, self.last_early_copy = self.last_early_copy, number
        return not 0 < before < number

    def ask_for_resend(self, last_missing: int) -> None:
        self.gap_end = last_missing
        self.send(RESEND_REQUEST, [(7, self.next_in), (16, 0)])

    def catch_up(self) -> None:
        while self.next_in in self.early:
            message = self.early.pop(self.next_in)
            self.next_in += 1
            if message:
                self.act(message)
        if self.early and self.next_in > self.gap_end:
            self.early = {number: each for number, each in self.early.items() if number > self.next_in}
            if self.early:
                self.ask_for_resend(min(self.early) - 1)

    def on_duplicate(self, message: Message) -> None:
        """Already seen, so only its form matters."""
        if objection := self.duplicate_fault(message):
            self.reject(message, objection)

    def on_too_low(self, message: Message) -> None:
        self.end(f"MsgSeqNum too low, expecting {self.next_in} but received {message[34]}")

    def act(self, message: Message) -> None:
        kind = message[35]
        if objection := self.fault(message):
            self.on_invalid(message, objection)
        elif kind == LOGON:
            self.on_logon(message)
        elif kind == TEST_REQUEST:
            self.on_test_request(message)
        elif kind == RESEND_REQUEST:
            self.on_resend_request(int(message[7]), int(message[16]))
        elif kind == SEQUENCE_RESET:
            self.on_sequence_reset(message)
        elif kind != HEARTBEAT:
            self.on_business(message)

    def on_invalid(self, message: Message, objection: Objection) -> None:
        """Its number has been counted, and the session goes on."""
        self.reject(message, objection)

    def on_logon(self, message: Message) -> None:
        self.logged_on = True

    def on_logout(self, message: Message) -> None:
        if self.logged_on and not self.leaving:
            self.send(LOGOUT, [])
        self.hang_up()

    def on_test_request(self, message: Message) -> None:
        self.send(HEARTBEAT, [(112, message[112])])

    def on_sequence_reset(self, message: Message) -> None:
        if int(message[36]) < self.next_in:
            self.reject(message, Objection(OUT_OF_RANGE, 36, "NewSeqNo would lower the numbering"))
        else:
            self.next_in = int(message[36])

    def on_resend_request(self, first: int, last: int) -> None:
        last = min(last or self.next_out, self.next_out - 1)
        for number in range(first, last + 1):
            if self.worth_resending(number):
                self.gap_fill(first, number)
                self.resend(number, self.sent[number])
                first = number + 1
        self.gap_fill(first, last + 1)

    def worth_resending(self, number: int) -> bool:
        return number in self.sent

    def resend(self, number: int, sent: Sent) -> None:
        self.write(
            self.encode([*self.header(sent.type, number, utc_now()), (43, "Y"), (122, sent.time), *sent.body])
        )

    def gap_fill(self, first: int, following: int) -> None:
        if first < following:
            self.resend(first, Sent(SEQUENCE_RESET, [(123, "Y"), (36, following)], utc_now()))
