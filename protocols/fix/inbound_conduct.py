"""The right move for a FIX client when the exchange's numbers go wrong, or its message is unusual."""

from collections import deque
from typing import Any

from mxcert.protocols.conduct import LEAVE, Debt
from mxcert.protocols.fix.inbound import Inbound
from mxcert.protocols.fix.parser import MAX_CLOCK_SKEW, UNSUPPORTED, Message, seconds, whole_number
from mxcert.protocols.fix.rejects import untruth
from mxcert.protocols.fix.replays_conduct import ReplayConduct
from mxcert.protocols.fix.resends import MAX_RESEND_REQUESTS
from mxcert.protocols.order_ids import trim
from mxcert.protocols.wording import numbered
from mxcert.wording.text import Text

RESET, GIVE_UP = "reset", "give up"
_ASK = "ask"
_OF_A_DUPLICATE = ("43", "122")
_MOST_COPIES = 200


class InboundConduct(ReplayConduct):
    def _begin(self) -> None:
        super()._begin()
        self._asked_to = self._asked_from = self._times_asked = 0
        self._troubled = True  # it may have reason to ask for a resend
        self._odd: Any = None  # an unusual message that it has yet to show that it got past
        self._invalid: int | None = None
        self._sound_copies: dict[int, None] = {}  # by number
        self._recent: deque[Message] | None = deque(maxlen=_MOST_COPIES)  # None once the framing has broken
        self._inbound: Inbound = getattr(self, "_inbound", None) or Inbound()
        self._inbound.connected()

    def garbled(self, from_client: bool) -> None:
        super().garbled(from_client)
        self._troubled, self._recent = True, None

    def forget(self) -> None:
        super().forget()
        self._inbound, self._troubled = Inbound(), True

    def _behind(self) -> bool:
        return super()._behind() or self._inbound.gap

    def _rejects(self, reject: Message, at: Any) -> None:
        fields, clock = reject.fields, seconds(reject.fields.get("SendingTime", ""))
        named, due, self._invalid = whole_number(fields, "RefSeqNum"), self._invalid, None
        if named is not None and due not in (None, named):
            due_one, sent = (
                Text("fix_invalid.reject_of", number=numbered("MsgSeqNum", each or 0))
                for each in (due, named)
            )
            self._say("failed", at, "FIX-INVALID", due_one, sent)
        # For any other field, it may be the original that is rejected.
        elif named in self._sound_copies and fields.get("RefTagID") in _OF_A_DUPLICATE and due is None:
            actual = Text("fix_invalid.reject_of", number=numbered("MsgSeqNum", named))
            self._say("failed", at, "FIX-DUPLICATE", Text("conduct.duplicate_ignored"), actual)
        # By the client's own clock, since a capture's may be off.
        elif clock and (
            wrong := untruth(self._dictionary, reject, ((each, clock) for each in self._recent or ()))
        ):
            self._say("failed" if wrong.plain else "warned", at, "FIX-REJECT-REASON", *wrong[:2])

    def _copied(self, message: Message, number: int) -> None:
        first, again = (seconds(message.fields.get(each, "")) for each in ("OrigSendingTime", "SendingTime"))
        if first and again and first <= again and not message.violation:
            self._sound_copies[number] = None
            trim(self._sound_copies, _MOST_COPIES)
        else:
            self._sound_copies.pop(number, None)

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
        self.debts.pop(GIVE_UP, None)
        if self._recent is not None:
            self._recent.append(message)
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
            if turn == "copy":
                self._copied(message, number)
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
            self._sound_copies.clear()
        if resets and self._logged_on and self._latest is not own:
            expected = Text("fix_session.reset_numbers", flag="Y", numbers=[1])
            self.debts.clear()
            self._owe(RESET, Debt(at, "FIX-EXCHANGE-RESET", expected))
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
