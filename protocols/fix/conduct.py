"""What a FIX client owes: answers, replays and heartbeats, and the right move when numbers go wrong."""

from collections import deque
from typing import Any

from mxcert.protocols.conduct import LEAVE, LOGOFF, Debt, Lapse
from mxcert.protocols.fix.inbound import Inbound
from mxcert.protocols.fix.orders_conduct import TOO_LOW, OrderConduct
from mxcert.protocols.fix.parser import (
    MAX_CLOCK_SKEW,
    UNSUPPORTED,
    Message,
    seconds,
    silence_allowed,
    whole_number,
)
from mxcert.protocols.fix.resends import MAX_RESEND_REQUESTS, Resend, covers
from mxcert.protocols.wording import numbered
from mxcert.wording.text import Text

_ASK, _RESET, _GIVE_UP = "ask", "reset", "give up"
_CROSSING = 2  # seconds by which a question and the client's Logout may cross


def _in_a_row(last: dict[str, str], fields: dict[str, str]) -> bool:
    return whole_number(fields, "MsgSeqNum") == (whole_number(last, "MsgSeqNum") or -1) + 1


class FixConduct(OrderConduct):
    _day = ""

    def _begin(self) -> None:
        super()._begin()
        self._logon: Message | None = None
        self._last: dict[str, str] = {}  # the client's latest message, if its next is timed from it
        self._interval = 0
        self._asked_to = self._asked_from = self._times_asked = 0
        self._troubled = True  # it may have reason to ask for a resend
        self._leaving = False
        self._odd: Any = None  # an unusual message that it has yet to show that it got past
        self._invalid: int | None = None
        self._beats = 0  # of the exchange's heartbeats since the client's latest message
        self._unheard: Lapse | None = None  # a silence that the client has yet to break
        self._probe_ids: deque[str] = deque(maxlen=200)
        # A text log may show an answer before its question.
        self._early_answers: deque[str] = deque(maxlen=20)
        self._early_copies: deque[range] = deque(maxlen=200)
        self._inbound: Inbound = getattr(self, "_inbound", None) or Inbound()
        self._inbound.connected()

    def garbled(self, from_client: bool) -> None:
        super().garbled(from_client)
        self._troubled = True
        self._last, self._unheard = {}, None

    def forget(self) -> None:
        super().forget()
        self._inbound, self._last, self._troubled = Inbound(), {}, True
        self._unheard = None

    def closed(self, at: Any, by_client: bool | None) -> None:
        self._may_leave |= _GIVE_UP in self.debts
        super().closed(at, by_client)

    def _reckon(self, cut: bool) -> None:
        super()._reckon(cut)
        if self._unheard:
            self.found.append(self._unheard)
            self._unheard = None

    def _behind(self) -> bool:
        return super()._behind() or self._inbound.gap

    def wants(self, message: Message) -> bool:
        numbers = covers(message)
        return any(isinstance(key, Resend) and key.reached + 1 in numbers for key in self.debts)

    def from_client(self, message: Message, at: Any) -> None:
        name, fields = message.name, message.fields
        self._spoke, self._unheard = True, None
        if name == "SequenceReset" or fields.get("PossDupFlag") == "Y":
            self._replayed(message)
            return
        last, self._last = self._last, fields
        self._latest = fields
        stamp, before = fields.get("SendingTime", ""), last.get("SendingTime", "")
        if stamp != before and stamp[:17] != before[:17]:
            self._time_passed(last, fields, at)
        if name in self.REQUESTS:
            self._odd = None
            self._request(message, at)
            if self._leaving and last.get("MsgType") == "5" and _in_a_row(last, fields):
                self._say("warned", at, "CORE-LOGOFF", Text("conduct.no_more"), Text("conduct.one_more"))
        else:
            self._said(message, at)
        if self.debts:
            self._note_unpaid(seconds(stamp), name == "Heartbeat" and "TestReqID" not in fields)

    def from_exchange(self, message: Message, at: Any) -> None:
        in_turn = self.now is None or self._followed(message, at)
        name, fields = message.name, message.fields
        if name in self.ANSWERS:
            self._answer(message, at)
        elif name == "TestRequest" and (probe := fields.get("TestReqID")):
            self._probed(probe)
            self._probe_ids.append(probe)
            for debt in self.debts.values() if probe in self._early_answers else ():
                debt.wrong = None
            if in_turn and not (self._leaving or message.violation or probe in self._early_answers):
                expected = Text("fix_session.heartbeat_with", id=probe)
                self._owe(f"probe {probe}", Debt(at, "FIX-TEST-REQUEST", expected))
        elif name == "ResendRequest" and not message.violation:
            self._owe_replay(int(fields["BeginSeqNo"]), int(fields["EndSeqNo"]), at)
        elif name == "SequenceReset" and self.now is None:
            self.skipped()  # it may have passed over a test request that was waiting its turn
        elif name == "Heartbeat" and "TestReqID" not in fields:
            self._beat(fields, at)
        elif name == "Logon":
            self._welcome(at)
        elif name == "Logout":
            self._dismiss(message, at)

    def _said(self, message: Message, at: Any) -> None:
        name, fields = message.name, message.fields
        if name == "Heartbeat" and (probe := fields.get("TestReqID")):
            if self._answered(probe):
                self._odd, self._troubled = None, self._inbound.gap
            else:
                self._early_answers.append(probe)
                self._misquoted(probe)
        elif name == "Logon":
            self._logon, self._interval = message, whole_number(fields, "HeartBtInt") or 0
            if whole_number(fields, "MsgSeqNum") == 1:
                self.ids.from_the_start |= not self.ids.given
                self.ids.restart()
                self._changes.clear()
                self.debts.pop(_RESET, None)
        elif name == "Logout":
            self._logs_out(fields.get("Text", ""), at)
        elif name == "ResendRequest":
            self._asks(whole_number(fields, "BeginSeqNo") or 0, whole_number(fields, "EndSeqNo") or 0, at)
        elif name == "TestRequest" and self.now is not None and self._logged_on and self._interval:
            expected = Text("fix_session.logout_or_close")
            self._owe(_GIVE_UP, Debt(at, "FIX-SILENCE", expected, grace=3 * self._interval, told=False))
        elif name == "Reject" and self._invalid is not None:
            named, due, self._invalid = whole_number(fields, "RefSeqNum"), self._invalid, None
            if named is not None and named != due:
                due_one, sent = (
                    Text("fix_invalid.reject_of", number=numbered("MsgSeqNum", each)) for each in (due, named)
                )
                self._say("failed", at, "FIX-INVALID", due_one, sent)

    def _misquoted(self, probe: str) -> None:
        if self._logon and probe not in self._probe_ids:
            for debt in self.debts.values():
                if debt.requirement == "FIX-TEST-REQUEST":
                    debt.wrong = Text("fix_session.heartbeat_with", id=probe)

    def _beat(self, fields: dict[str, str], at: Any) -> None:
        """Two with nothing between them show that the session was up while the client said nothing."""
        self._beats += 1
        if self._beats < 2 or not (self._interval and self._logged_on) or self._leaving or self._dismissed:
            return
        now, then = (seconds(each.get("SendingTime", "")) for each in (fields, self._last))
        if now and then and now - then > 2 * silence_allowed(self._interval):
            self._unheard = Lapse("unjudged", at, Text("conduct.fell_silent", seconds=round(now - then)))

    def _time_passed(self, last: dict[str, str], fields: dict[str, str], at: Any) -> None:
        """Only between two numbers in a row, or the file may lack a heartbeat."""
        stamp, before = fields.get("SendingTime", ""), last.get("SendingTime", "")
        beats, self._beats = self._beats, 0
        if stamp[:8] != self._day:
            self._day = stamp[:8]
            self.ids.restart()
        now, then = seconds(stamp), seconds(before)
        if not self._interval or now is None or then is None or fields.get("MsgType") == "A":
            return
        # Around a logon or a logout, the session may not have been up.
        edge = fields.get("MsgType") == "5" or last.get("MsgType") == "A"
        if last.get("MsgType") == "5" or (edge and beats < 2):
            return
        quiet = now - then - (len(stamp) < 19)
        if quiet > silence_allowed(self._interval) and _in_a_row(last, fields):
            expected = Text("conduct.message_every", seconds=self._interval)
            actual = Text("conduct.silent_for", seconds=round(now - then))
            late = quiet > self._interval + self._patience
            self._say("failed" if late else "warned", at, "FIX-HEARTBEAT", expected, actual)

    def _owe_replay(self, first: int, last: int, at: Any) -> None:
        self.ids.interrupt()
        resend = Resend.asked(first, last, whole_number(self._latest, "MsgSeqNum") or 0)
        for numbers in self._early_copies:
            resend.take(numbers)
        if first and not resend.served and not self._leaving:
            self._owe(resend, Debt(at, "FIX-RESEND", resend.due))

    def _replayed(self, message: Message) -> None:
        numbers, self._last = covers(message), {}
        asked = [key for key in self.debts if isinstance(key, Resend)]
        for debt in self.debts.values():  # everything else waits for a replay
            debt.since, debt.spoken, debt.idle = self.now, 0, 0
        for resend in asked:
            if resend.take(numbers):
                self.debts[resend].mark = self.heard
            if resend.served:
                del self.debts[resend]
        if not asked and self.now is None:
            self._early_copies.append(numbers)

    def _logs_out(self, text: str, at: Any) -> None:
        if _RESET in self.debts:
            self._default(self.debts[_RESET], Text("conduct.left"))
        elif (
            self.now is not None
            and self._logged_on
            and not (self._may_leave or self._dismissed or _GIVE_UP in self.debts)
        ):
            if TOO_LOW.search(text):
                self._say(
                    "failed",
                    at,
                    "CORE-LIVENESS",
                    Text("connection.lasting"),
                    Text("conduct.left_as", why=text),
                )
            else:
                self._leaves_over_oddity()
        self._leaving = self._may_leave = True
        clock = seconds(self._latest.get("SendingTime", ""))
        for debt in self.debts.values() if self.now is None and clock else ():
            waited = (clock or 0) - (debt.since or clock or 0)
            debt.idle += 2 * (waited >= _CROSSING)
            debt.lingers |= waited >= _CROSSING / 2
        self.debts = {key: debt for key, debt in self.debts.items() if self._passed_over(key, debt)}

    def _passed_over(self, key: object, debt: Debt) -> bool:
        unpaid = debt.mark < self._read_to or debt.idle > 1 or debt.lingers or bool(debt.wrong)
        return unpaid and key not in (LEAVE, LOGOFF, _RESET)

    def _leaves_over_oddity(self) -> None:
        """It may have been told to log off just then."""
        if self._odd is not None:
            self._say("warned", self._odd, "FIX-UNEXPECTED", Text("connection.lasting"), Text("conduct.left"))

    def _dismiss(self, logout: Message, at: Any) -> None:
        refused = not self._logged_on and self._logon is not None
        if not self._leaving:
            self._dismissal(logout, self._logon if refused else None, at)
        if self._logged_on and not self._leaving:
            self._owe(LOGOFF, Debt(at, "CORE-LOGOFF", Text("session.logoff"), told=False))
            for key, debt in self.debts.items() if self.now is None else ():
                debt.lingers |= debt.spoken < 2 or key == LOGOFF
        self._dismissed = True

    def _asks(self, first: int, last: int, at: Any) -> None:
        self.debts.pop(_ASK, None)
        if self.now is None:
            self.skipped()
        self._asked_to = min(last or self._inbound.highest, self._inbound.highest)
        self._times_asked = 1 + self._times_asked * (first == self._asked_from)
        self._asked_from = first
        if self._times_asked == MAX_RESEND_REQUESTS + 1:
            expected = Text("fix_recovery.few_requests", most=MAX_RESEND_REQUESTS)
            self._say("failed", at, "FIX-GAP", expected, Text("conduct.asks_again", number=first))
        elif (
            self.now is not None and not self._troubled and self._times_asked == 1
        ):  # an operator may ask by hand
            actual = Text("fix_numbers.request_from", number=first)
            self._say("warned", at, "FIX-GAP", Text("conduct.no_request"), actual)

    def _followed(self, message: Message, at: Any) -> bool:
        """In a capture, which shows all that the client was sent. Returns whether to act on the message."""
        name, fields = message.name, message.fields
        number = whole_number(fields, "MsgSeqNum")
        self.debts.pop(_GIVE_UP, None)
        if name == "Logout" and not self._logged_on:
            return False
        if name == "Logon":
            self._logon_answered(message, number, at)
        inbound = self._inbound
        turn = "low" if number is None else inbound.take(message, number)
        if (
            self._misaddressed(fields)
            or number is None
            or (self._logon and not self._logged_on and name != "Logon")
        ):
            self._may_leave = self._troubled = self._leaving = True
        elif turn == "low":
            if not (self._leaving or name == "Logout"):
                # Having had no good answer to its logon, it may just go on waiting for one.
                grace = 0 if self._logged_on else float("inf")
                expected = Text("fix_session.logout_or_close")
                self._owe(LEAVE, Debt(at, "FIX-TOO-LOW", expected, grace=grace, told=False))
            self._may_leave = self._leaving = True
        elif turn == "early":
            self._troubled = True
            if (inbound.due or 0) > self._asked_to and not self._leaving and name != "Logout":
                expected = Text("fix_numbers.request_from", number=inbound.due)
                self._owe(_ASK, Debt(at, "FIX-GAP", expected, mark=-1))  # the gap lies before this message
        elif turn != "due" or message.violation or name in ("Reject", "SequenceReset"):
            self._odd = at
            self._may_leave |= bool(message.violation and message.violation.tag == "122")
            invalid = turn == "due" and message.violation and message.violation.reason != UNSUPPORTED
            self._invalid = number if invalid else None
        if not inbound.gap:
            self.debts.pop(_ASK, None)
        return turn == "due"

    def _logon_answered(self, answer: Message, number: int | None, at: Any) -> None:
        resets = answer.fields.get("ResetSeqNumFlag") == "Y"
        own = self._logon.fields if self._logon else {}
        if resets or (number == 1 and whole_number(own, "MsgSeqNum") == 1):
            self._inbound, self._asked_to = Inbound(), 0
            self._inbound.due = 1
        if resets and self._logged_on and self._latest is not own:
            expected = Text("fix_session.reset_numbers", flag="Y", numbers=[1])
            self.debts.clear()
            self._owe(_RESET, Debt(at, "FIX-EXCHANGE-RESET", expected))
        self._may_leave |= resets and own.get("ResetSeqNumFlag") != "Y" and not self._logged_on

    def _misaddressed(self, fields: dict[str, str]) -> bool:
        own, sent = self._logon.fields if self._logon else None, seconds(fields.get("SendingTime", ""))
        if own is None:
            return False
        due = own.get("BeginString"), own.get("TargetCompID"), own.get("SenderCompID")
        if (*map(fields.get, ("BeginString", "SenderCompID", "TargetCompID")),) != due:
            return True
        clock = seconds(self._latest.get("SendingTime", ""))
        return sent is None or (clock is not None and abs(sent - clock) > MAX_CLOCK_SKEW + self._interval)
