"""What a STAMP order-entry client owes: answers to probes, replays, requests after a gap, and the right ids."""

from typing import Any

from mxcert.protocols.conduct import LOGOFF, Conduct, Debt, Lapse, Message
from mxcert.protocols.order_ids import used_twice
from mxcert.protocols.stamp.codec import SESSION
from mxcert.protocols.wording import numbered
from mxcert.wording.text import Text

_ASK, _REPLAY = "ask", ("replay",)
_NAMING = ("CFOdOrderNumber", "OrderNumber")


def _number(fields: Any, name: str) -> int | None:
    value = fields.get(name, "")
    return int(value) if value.isdecimal() else None


class StampConduct(Conduct):
    def __init__(self, patience: float) -> None:
        super().__init__(patience)
        self._sent: int | None = None
        self._received: int | None = None  # by a correct client, which takes reports only in order
        self._replay_to = self._copied = 0
        self._day = ""

    def _begin(self) -> None:
        super()._begin()
        self._asked_after: int | None = None
        self._leaving = False

    def forget(self) -> None:
        super().forget()
        self._sent = self._received = None

    def wants(self, message: Message) -> bool:
        return _REPLAY in self.debts and message.fields.get("Retrans") == "Y"

    def from_client(self, message: Message, at: Any) -> None:
        name, fields = message.name, message.fields
        number, self._spoke = _number(fields, "SequenceNumber"), True
        if fields.get("Retrans") == "Y":
            self._sent, self._copied = max(self._sent or 0, number or 0), number or 0
            if _REPLAY in self.debts:
                debt = self.debts.pop(_REPLAY)
                if self._copied < self._replay_to:
                    self._owe(_REPLAY, Debt(debt.at, debt.requirement, debt.expected, SESSION))
            return
        if number is not None:
            if self._sent is not None and number <= self._sent:  # it has given up what never arrived
                self.debts.pop(_REPLAY, None)
                if number == 1:
                    self.ids.restart()
            self._sent, self._copied = number, 0
            self._request(number, fields, at)
        elif name == "SignOn":
            self._received = _number(fields, "LastSequenceReceived")
            self._sent = None
            self.ids.from_the_start |= self._received == 0 and not self.ids.given
        elif name == "RetransRequest":
            self.debts.pop(_ASK, None)
            self._asked_after = self._received
        elif name in ("SignOff", "SignOffResp"):
            self._may_leave = self._leaving = True
            self.debts.clear()
        elif name == "Probe":
            self._may_leave = True
        elif name == "Heartbeat":
            self._answered(fields.get("ProbeId", ""))
            stated = _number(fields, "LastSequenceSent")
            if self.now is not None and stated is not None and stated < (self._sent or 0):
                due, sent = (numbered("LastSequenceSent", each or 0) for each in (self._sent, stated))
                self._say("failed", at, "STAMP-HEARTBEAT", due, sent, SESSION)
        if self.debts:
            self._note_unpaid(None, name == "Heartbeat" and "ProbeId" not in fields)

    def from_exchange(self, message: Message, at: Any) -> None:
        name, fields = message.name, message.fields
        if self.now is not None and self._received is not None:
            self._follow(fields, at)
        if name == "Confirmation":
            self.ids.accept(fields.get("OrderNumber", ""))
            self.ids.accept(fields.get("UserOrderId", ""))
        elif name == "CFOResp":
            self.ids.accept(fields.get("NewOrderNumber", ""))
            self.ids.supersede(
                fields.get("CFOdOrderNumber", ""), fields.get("NewOrderNumber", ""), self.heard, self.now
            )
        elif name == "Reject":
            self._rejection(fields, at)
        elif name == "Probe" and (probe := fields.get("ProbeId")) and not self._leaving:
            self._probed(probe)
            if self.now is not None:  # a heartbeat has no number, so a text log may lack it unseen
                self._owe(
                    f"probe {probe}", Debt(at, "STAMP-HEARTBEAT", Text("connection.heartbeat"), SESSION)
                )
        elif name == "RetransRequest":
            self.ids.interrupt()
            first, self._replay_to = (_number(fields, "LastSequenceReceived") or 0) + 1, self._sent or 0
            if first <= self._replay_to and self._copied < self._replay_to and not self._leaving:
                expected = Text("conduct.sent_again", first=first, last=self._replay_to)
                self._owe(_REPLAY, Debt(at, "STAMP-REPLAY", expected, SESSION))
        elif name == "SignOnResp":
            self._welcome(at)
        elif name == "SignOff":
            if not self._logged_on:
                self.turned_away = at if self._spoke and self._sent is None else self.turned_away
                self.refusals.append((at, fields.get("MessageText") or Text("conduct.no_reason")))
            elif self.now is not None and not self._leaving:
                self._owe(LOGOFF, Debt(at, "STAMP-SIGN-OFF", Text("session.logoff"), SESSION, told=False))
            self._dismissed = True
        elif not name:
            self._may_leave = True

    def _request(self, number: int, fields: Any, at: Any) -> None:
        if (day := fields.get("TimeStamp", "")[:8]) != self._day:
            self._day = day
            self.ids.restart()
        for field in _NAMING:
            if field in fields:
                self._names(number, at, field, fields[field])
        if (client_id := fields.get("UserOrderId")) and not self.ids.is_new(client_id):
            breach = used_twice(Text("stamp.new_id"), client_id)
            self._say("failed", at, "CORE-DIALECT", breach.expected, breach.actual)

    def _follow(self, fields: Any, at: Any) -> None:
        assert self._received is not None
        number = _number(fields, "SequenceNumber")
        if number == self._received + 1:
            self._received = number
            self.debts.pop(_ASK, None)
        elif (number or _number(fields, "LastSequenceSent") or 0) > self._received:
            self._may_leave = True  # a new sign-on recovers them too
            if self._asked_after != self._received and not self._leaving:
                self._owe(_ASK, Debt(at, "STAMP-GAP", Text("conduct.retransmission"), SESSION))

    def _rejection(self, fields: Any, at: Any) -> None:
        reason, why = fields.get("RejectReason"), fields.get("MessageText") or Text("conduct.no_reason")
        self.refusals.append((at, why))
        if reason == "unknown_order":
            self._unknown_order(_number(fields, "RefSequenceNumber"))
        elif reason == "duplicate" and self._spoke:
            self._say("failed", at, "CORE-DIALECT", Text("conduct.valid"), Text("conduct.rejected", why=why))
        elif reason == "invalid" and self._spoke:
            self.ids.interrupt()
            self.found.append(Lapse("unjudged", at, Text("conduct.rejected_blindly", why=why)))
