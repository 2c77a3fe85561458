"""The signs of life that a FIX client owes: answers to test requests, and a message in every interval."""

from collections import deque
from typing import Any

from mxcert.protocols.conduct import Debt, Lapse
from mxcert.protocols.fix.orders_conduct import OrderConduct
from mxcert.protocols.fix.parser import Message, seconds, silence_allowed, whole_number
from mxcert.wording.text import Text


def in_a_row(last: dict[str, str], fields: dict[str, str]) -> bool:
    return whole_number(fields, "MsgSeqNum") == (whole_number(last, "MsgSeqNum") or -1) + 1


class HeartbeatConduct(OrderConduct):
    _day = ""

    def _begin(self) -> None:
        super()._begin()
        self._logon: Message | None = None
        self._last: dict[str, str] = {}  # the client's latest message, if its next is timed from it
        self._interval = 0
        self._leaving = False
        self._beats = 0  # of the exchange's heartbeats since the client's latest message
        self._unheard: Lapse | None = None  # a silence that the client has yet to break
        self._probe_ids: deque[str] = deque(maxlen=200)
        # A text log may show an answer before its question.
        self._early_answers: deque[str] = deque(maxlen=20)

    def garbled(self, from_client: bool) -> None:
        super().garbled(from_client)
        self._last, self._unheard = {}, None

    def forget(self) -> None:
        super().forget()
        self._last, self._unheard = {}, None

    def _reckon(self, cut: bool) -> None:
        super()._reckon(cut)
        if self._unheard:
            self.found.append(self._unheard)
            self._unheard = None

    def _tested(self, probe: str, binding: bool, at: Any) -> None:
        self._probed(probe)
        self._probe_ids.append(probe)
        if probe in self._early_answers:
            for debt in self.debts.values():
                debt.wrong = None
        elif binding and not self._leaving:
            expected = Text("fix_session.heartbeat_with", id=probe)
            self._owe(f"probe {probe}", Debt(at, "FIX-TEST-REQUEST", expected))

    def _misquoted(self, probe: str) -> None:
        self._early_answers.append(probe)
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
        if quiet > silence_allowed(self._interval) and in_a_row(last, fields):
            expected = Text("conduct.message_every", seconds=self._interval)
            actual = Text("conduct.silent_for", seconds=round(now - then))
            late = quiet > self._interval + self._patience
            self._say("failed" if late else "warned", at, "FIX-HEARTBEAT", expected, actual)
