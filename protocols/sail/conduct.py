"""What a SAIL client owes: a full logon, signs of life, the right ids, and a new logon after a gap."""

from collections.abc import Collection
from typing import Any

from mxcert.protocols.conduct import LEAVE, Conduct, Debt, Lapse, Message
from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.schema import DialectFile
from mxcert.protocols.wording import titled
from mxcert.wording.text import Text

ORDER_NEWS = ("KE", "KM", "KZ", "NZ", "NT", "NX")
_ALIVE = "alive"


def versions(file: DialectFile, logon: Any) -> tuple[Text, Text]:
    """The one that is due, and the one that was sent."""
    return Text("sail_session.version", version=file.version), Text(
        "sail_session.version", version=logon["protocol"]
    )


def wanted_types(codec: Codec, wanted: Collection[str], codes: tuple[str, ...]) -> tuple[Text, Text]:
    """What a logon must list, and the same again if it does."""
    missing = [
        Text("sail_session.message_type", code=code, title=titled(codec.types[code].title))
        for code in codes
        if code in codec.types and code not in wanted
    ]
    expected = Text("sail_session.logon_with", codes=codes)
    return expected, Text("sail_session.logon_without", codes=missing) if missing else expected


def carries_quote_id(sent: str, given: str) -> bool:
    """Another SOLA market takes a blank id unchecked."""
    return sent == given or not sent.strip("0 ")


class SailConduct(Conduct):
    def __init__(self, file: DialectFile, codec: Codec, patience: float) -> None:
        super().__init__(patience)
        self._file = file
        self._codec = codec
        self._gaps: int = 10 ** codec.width("ER", "gap_seq")
        self._quote_ids: dict[tuple[str, str], tuple[str, ...]] = {}

    def _begin(self) -> None:
        super()._begin()
        self._logon: tuple[Any, Any] | None = None  # until what it asks for has been judged
        self._allowed = self._missed = 0
        self._gap_due: int | None = None

    def _behind(self) -> bool:
        return self._missed > 0

    def forget(self) -> None:
        super().forget()
        self._gap_due = None
        self._quote_ids.clear()

    def from_client(self, message: Message, at: Any) -> None:
        code, fields = message.name, message.fields
        self._spoke, self._missed = True, 0
        self.debts.pop(_ALIVE, None)
        self._leaves_on = None
        if code == "TC":
            self._logon, self._allowed = (fields, at), fields["inactivity_interval"]
            if fields["protocol"] != self._file.version:
                self._say("failed", at, "SAIL-VERSION", *versions(self._file, fields))
        elif code == "TD":
            self._may_leave = True
            self.debts.clear()
        elif code in ("OM", "XE"):
            self._names(fields["user_seq"], at, "order_id", fields["order_id"])
        elif "quotes" in fields and self.now is not None:
            given = self._quote_ids.get((fields["trader_id"], fields["group"]))
            if given and not any(carries_quote_id(fields["quote_id"], each) for each in given):
                due, sent = (
                    Text("quote.id", group=fields["group"], id=each)
                    for each in (given[0], fields["quote_id"])
                )
                self._say("failed", at, "QUOTE-ID", due, sent)

    def from_exchange(self, message: Message, at: Any) -> None:
        code, fields = message.name, message.fields
        if "gap_seq" in fields:
            self._count(fields["gap_seq"], at)
        if code in ORDER_NEWS:
            self._judge_wanted()  # only a session that has orders needs news of them
            if code in ("KE", "KM"):
                self.ids.accept(fields["order_id"])
        elif code == "TK":
            self._welcome(at)
            if self._file.requests:  # Drop Copy, which is for nothing else
                self._judge_wanted()
            self.ids.from_the_start |= not (fields["last_user_seq"] or self.ids.given)
        elif code == "TH":
            self._missed += 1
            if self.now is not None and self._missed >= self._allowed > 0:
                expected = Text("sail_session.sign_of_life")
                self._owe(_ALIVE, Debt(at, "SAIL-HEARTBEAT", expected, "sail.heartbeat_seconds", told=False))
        elif code == "KD" and len(self._quote_ids) < 10_000:
            key = fields["trader_id"], fields["group"]  # quotes under the last id may be on their way
            self._quote_ids[key] = fields["quote_id"], *self._quote_ids.get(key, ())[:1]
        elif code == "ER":
            self.refusals.append(
                (at, (fields["error_text"], Text("term", name="error_code", value=str(fields["error_code"]))))
            )
            if fields["error_code"] == self._file.errors.get("unknown_order"):
                self._unknown_order(fields["user_seq"])
        elif code in ("TE", "TO", "TT", "TL", ""):
            self._may_leave = True
            self.debts.pop(_ALIVE, None)
            if code in ("TE", "TO"):
                self._objection(fields, at)

    def _count(self, number: int, at: Any) -> None:
        if self._gap_due not in (None, number) and self.now is not None and not self._may_leave:
            self._owe(LEAVE, Debt(at, "SAIL-GAP", Text("conduct.new_logon")))
            self._may_leave = True
        if self._gap_due is None:
            self._leaves_on = "sail.first_gap_number"
        self._gap_due = (number + 1) % self._gaps

    def _judge_wanted(self) -> None:
        if self._logon:
            (logon, at), self._logon = self._logon, None
            wanted = {each["wanted_type"] for each in logon["wanted_types"]}
            expected, actual = wanted_types(self._codec, wanted, ORDER_NEWS)
            if actual != expected:
                self._say("failed", at, "SAIL-WANTED", expected, actual)

    def _objection(self, fields: Any, at: Any) -> None:
        """The monitor judges the message itself, and the exchange's error codes are not public."""
        why = fields.get("error_text") or Text(
            "conduct.out_of_sequence", number=fields.get("received_user_seq")
        )
        self.refusals.append((at, why))
        if self._logon and not self._logged_on:
            self.turned_away = at
        elif self._spoke:
            self.found.append(Lapse("unjudged", at, Text("conduct.rejected_blindly", why=why)))
