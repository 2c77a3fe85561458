"""The ids in a FIX client's requests, and what the exchange's rejections say of the client."""

import re
from collections import deque
from typing import Any

from mxcert.protocols.conduct import Conduct, Lapse
from mxcert.protocols.fix.dictionary import Dictionary
from mxcert.protocols.fix.parser import MAX_CLOCK_SKEW, Fields, Message, seconds, whole_number
from mxcert.protocols.order_ids import used_twice
from mxcert.wording.text import Text, Value

# FIX 4.2 recommends these words for the Logout that follows a number that was used before.
TOO_LOW = re.compile(r"seq.*too low", re.IGNORECASE)


class OrderConduct(Conduct):
    REQUESTS = frozenset(
        ("NewOrderSingle", "OrderCancelReplaceRequest", "OrderCancelRequest", "NewOrderCross")
    )
    ANSWERS = frozenset(("ExecutionReport", "OrderCancelReject", "BusinessMessageReject", "Reject"))

    def __init__(self, dictionary: Dictionary, patience: float) -> None:
        super().__init__(patience)
        self._dictionary = dictionary
        self._specs = dictionary.fields
        self._kinds = self._words("ExecType")
        self._latest: Fields = {}  # the client's latest message that was not a copy
        self._changes: deque[Fields] = deque(maxlen=100)

    def _words(self, field: str) -> dict[str | None, str]:
        values = self._specs[field].values if field in self._specs else {}
        return {code: word for word, code in reversed(values.items())}

    def _request(self, message: Message, at: Any) -> None:
        fields, ids = message.fields, self.ids
        client_id = fields.get("ClOrdID", "")
        if (named := fields.get("OrigClOrdID")) is not None:
            self._changes.append(fields)
            clock = seconds(fields.get("SendingTime", "")) if named in ids.stale else None
            if self._names(client_id, at, "OrigClOrdID", named, clock) and self.now is not None:
                self._unknown_order(client_id)  # FIX's rule, whatever this exchange makes of it
            elif "OrderID" in fields and (due := ids.given.get(named)) and due != fields["OrderID"]:
                ids.suspect(client_id, at, "OrderID", due, fields["OrderID"], True)
        fresh = ids.is_new(client_id) if client_id else True
        for side in message.entries:
            if fresh and (client_id := side.get("ClOrdID", "")):
                fresh = ids.is_new(client_id)
        if not fresh and fields.get("PossResend") != "Y":
            breach = used_twice(Text("fix.new_id"), client_id)
            self._say("failed", at, "CORE-DIALECT", breach.expected, breach.actual)

    def _answer(self, message: Message, at: Any) -> None:
        fields = message.fields
        kind = self._kinds.get(fields.get("ExecType"))
        if kind == "open":
            self.ids.accept(fields.get("ClOrdID", ""), fields.get("OrderID", ""))
        elif kind not in (None, "replaced", "rejected") or fields.get("PossResend") == "Y":
            return
        elif kind == "replaced":
            self.ids.accept(fields.get("ClOrdID", ""), fields.get("OrderID", ""))
            self._supersede(fields.get("OrigClOrdID"), fields.get("ClOrdID"))
        elif kind or message.name != "ExecutionReport":
            self._rejection(message, at)

    def _supersede(self, name: str | None, latest: str | None) -> None:
        """A text log has only the client's own clock, which it last showed at about this time."""
        if name and latest:
            self.ids.supersede(
                name, latest, self.heard, self.now or seconds(self._latest.get("SendingTime", ""))
            )

    def _rejection(self, message: Message, at: Any) -> None:
        name, fields = message.name, message.fields
        field = _REASONS[name]
        reason, why = self._words(field).get(fields.get(field)), self._why(fields, field)
        if fields.get("ExecTransType") == self._specs["ExecTransType"].values.get("status"):
            return
        self.refusals.append((at, why))
        if name == "OrderCancelReject":
            if reason != "too_late":
                self._unknown_order(fields.get("ClOrdID"))
            if fields.get("ClOrdID") not in self.ids.given:
                self._supersede(fields.get("ClOrdID"), fields.get("OrigClOrdID"))
            return
        if name != "ExecutionReport":
            self.ids.interrupt()
            for change in self._changes:
                if change.get("MsgSeqNum", "").lstrip("0") == fields.get("RefSeqNum", "?").lstrip("0"):
                    self._supersede(change.get("ClOrdID"), change["OrigClOrdID"])
        if not self._latest:
            return
        if reason in ("duplicate", "conditional_field_missing") or (name == "Reject" and _blames(fields)):
            self._say("failed", at, "CORE-DIALECT", Text("conduct.valid"), Text("conduct.rejected", why=why))
        elif name == "Reject" or reason == "unsupported":
            self.found.append(Lapse("unjudged", at, Text("conduct.rejected_blindly", why=why)))

    def _why(self, fields: Fields, field: str) -> Value:
        shown = [each for each in ("RefTagID", field) if each in fields]
        terms: list[Value] = [Text("term", name=each, value=fields[each]) for each in shown]
        return (*([fields["Text"][:200]] if "Text" in fields else []), *terms) or Text("conduct.no_reason")

    def _dismissal(self, logout: Message, logon: Message | None, at: Any) -> None:
        """A Logout that the client did not ask for. `logon` is the one that it refuses."""
        text = logout.fields.get("Text", "")[:200]
        if logon:
            self.turned_away = at
            self.refusals.append((at, text or Text("conduct.no_reason")))
            ours, theirs = (each.fields.get("SendingTime", "") for each in (logout, logon))
            if abs((seconds(ours) or 0) - (seconds(theirs) or 0)) > MAX_CLOCK_SKEW and self.now is not None:
                self._say("failed", at, "CORE-LOGON", Text("fix.time_near", time=ours), theirs)
        if TOO_LOW.search(text) and self._latest:
            # The monitor judges any other number by those before it. Without them, either side may be wrong.
            restarts = logon and whole_number(logon.fields, "MsgSeqNum") == 1
            if self.welcomed is None and restarts and self._latest.get("ResetSeqNumFlag") != "Y":
                self._say(
                    "failed",
                    at,
                    "CORE-NUMBERING",
                    Text("conduct.number_due"),
                    Text("conduct.rejected", why=text),
                )
            else:
                self.found.append(Lapse("unjudged", at, Text("conduct.dismissed", why=text)))


_REASONS = {
    "ExecutionReport": "OrdRejReason",
    "OrderCancelReject": "CxlRejReason",
    "BusinessMessageReject": "BusinessRejectReason",
    "Reject": "SessionRejectReason",
}


def _blames(reject: Fields) -> bool:
    """Each of FIX's reasons for a session reject is a fault of the message."""
    return "SessionRejectReason" in reject or "RefTagID" in reject
