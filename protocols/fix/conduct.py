"""What a FIX client owes. Each message goes to the part that it concerns; logons and logouts are judged here."""

from typing import Any

from mxcert.protocols.conduct import LEAVE, LOGOFF, Debt
from mxcert.protocols.fix.heartbeats_conduct import in_a_row
from mxcert.protocols.fix.inbound_conduct import GIVE_UP, RESET, InboundConduct
from mxcert.protocols.fix.orders_conduct import TOO_LOW
from mxcert.protocols.fix.parser import Message, seconds, whole_number
from mxcert.wording.text import Text

_CROSSING = 2  # seconds by which a question and the client's Logout may cross


class FixConduct(InboundConduct):
    def _begin(self) -> None:
        super()._begin()
        self._confirmed = False  # the exchange has answered its Logout, in turn

    def closed(self, at: Any, by_client: bool | None) -> None:
        self._may_leave |= GIVE_UP in self.debts
        super().closed(at, by_client)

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
            if self._leaving and last.get("MsgType") == "5" and in_a_row(last, fields):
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
            self._tested(probe, in_turn and not message.violation, at)
        elif name == "ResendRequest" and not message.violation:
            self._owe_replay(int(fields["BeginSeqNo"]), int(fields["EndSeqNo"]), at)
        elif name == "SequenceReset" and self.now is None:
            self.skipped()  # it may have passed over a test request that was waiting its turn
        elif name == "Heartbeat" and "TestReqID" not in fields:
            self._beat(fields, at)
        elif name == "Logon":
            self._welcome(at)
        elif name == "Logout":
            sound = self.now is not None and in_turn and not message.violation and self._recent is not None
            self._confirmed = sound and not self._dismissed and self._latest.get("MsgType") == "5"
            self._dismiss(message, at)

    def _said(self, message: Message, at: Any) -> None:
        name, fields = message.name, message.fields
        if name == "Heartbeat" and (probe := fields.get("TestReqID")):
            if self._answered(probe):
                self._odd, self._troubled = None, self._inbound.gap
            else:
                self._misquoted(probe)
        elif name == "Logon":
            self._logon, self._interval = message, whole_number(fields, "HeartBtInt") or 0
            if whole_number(fields, "MsgSeqNum") == 1:
                self.ids.from_the_start |= not self.ids.given
                self.ids.restart()
                self._changes.clear()
                self.debts.pop(RESET, None)
        elif name == "Logout":
            self._logs_out(fields.get("Text", ""), at)
        elif name == "ResendRequest":
            self._asks(whole_number(fields, "BeginSeqNo") or 0, whole_number(fields, "EndSeqNo") or 0, at)
        elif name == "TestRequest" and self.now is not None and self._logged_on and self._interval:
            expected = Text("fix_session.logout_or_close")
            self._owe(GIVE_UP, Debt(at, "FIX-SILENCE", expected, grace=3 * self._interval, told=False))
        elif name == "Reject":
            self._rejects(message, at)

    def _logs_out(self, text: str, at: Any) -> None:
        if self._confirmed:
            expected, actual = Text("fix_manners.nothing_more"), Text("fix_manners.second_logout")
            self._say("failed", at, "FIX-LOGOUT-END", expected, actual)
        elif RESET in self.debts:
            self._default(self.debts[RESET], Text("conduct.left"))
        elif (
            self.now is not None
            and self._logged_on
            and not (self._may_leave or self._dismissed or GIVE_UP in self.debts)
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
        self._parting = self._logged_on and not (self._may_leave or self._dismissed or self._behind())
        self._leaving = self._may_leave = True
        clock = seconds(self._latest.get("SendingTime", ""))
        for debt in self.debts.values() if self.now is None and clock else ():
            waited = (clock or 0) - (debt.since or clock or 0)
            debt.idle += 2 * (waited >= _CROSSING)
            debt.lingers |= waited >= _CROSSING / 2
        self.debts = {key: debt for key, debt in self.debts.items() if self._passed_over(key, debt)}

    def _passed_over(self, key: object, debt: Debt) -> bool:
        unpaid = debt.mark < self._read_to or debt.idle > 1 or debt.lingers or bool(debt.wrong)
        return unpaid and key not in (LEAVE, LOGOFF, RESET)

    def _leaves_over_oddity(self) -> None:
        """It may have been told to log off just then."""
        if self._odd is not None:
            self._say("warned", self._odd, "FIX-UNEXPECTED", Text("connection.lasting"), Text("conduct.left"))

    def _dismiss(self, logout: Message, at: Any) -> None:
        self._parted()
        refused = not self._logged_on and self._logon is not None
        if not self._leaving:
            self._dismissal(logout, self._logon if refused else None, at)
        if self._logged_on and not self._leaving:
            self._owe(LOGOFF, Debt(at, "CORE-LOGOFF", Text("session.logoff"), told=False))
            for key, debt in self.debts.items() if self.now is None else ():
                debt.lingers |= debt.spoken < 2 or key == LOGOFF
        self._dismissed = True
