"""Judges a SAIL client from the traffic alone."""

from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.layout import Malformed, Message
from mxcert.protocols.sail.schema import DialectFile
from mxcert.protocols.vocabulary import CancelType
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import HIDDEN, bare
from mxcert.wording.text import Text

_NUMBERING_NEWS = (b"TK", b"TO", b"TE", b"ER")
_REFUSALS = "sail.refusals_quote_the_number"
_CANCEL_TYPES = {each.value: each for each in CancelType}


class SailMonitor:
    def __init__(self, file: DialectFile, codec: Codec) -> None:
        self._file = file
        self._codec = codec
        self._modulus: int = 10 ** codec.width("TK", "last_user_seq")
        self._awaiting_logon = False  # a log may begin in mid-session
        self._next: int | None = None
        # Another number that would be due but for an assumption of ours, and that assumption.
        self._other: tuple[int, str] | None = None

    def connected(self) -> None:
        self._awaiting_logon = True
        self._next = None

    def from_exchange(self, frame: bytes) -> None:
        if frame[4:6] not in _NUMBERING_NEWS:
            return
        try:
            message = self._codec.decode(frame, lenient=True)
        except Malformed:
            return
        if message["type"] == "ER":
            if self._next == message["user_seq"] + 1 and not self._other:
                self._other = message["user_seq"], _REFUSALS
        elif message["type"] != "TK":
            self._next = None  # no public source says where the numbers go on from
        elif self._next is None:
            last = message["last_user_seq"]
            self._next = (last + 1) % self._modulus
            self._other = 1, "sail.numbering_continues"

    def from_client(self, frame: bytes) -> list[Breach]:
        code = frame[4:6].decode("latin-1")
        first, self._awaiting_logon = self._awaiting_logon, False
        try:
            message = self._codec.decode(frame)
        except Malformed as error:
            self._next = None
            return [_malformed(code, each) for each in self._codec.faults(frame, error)]
        message_type = self._codec.types[code]
        if message_type.sender != "client":
            return [Breach(Rule.DIALECT, Text("wire.sent_by_clients"), Text("sail.sent_by_mx", code=code))]
        breaches: list[Breach] = list(message.get("remarks", ()))
        if first and code != "TC":
            breaches.append(Breach(Rule.DIALECT, Text("sail.logon_first"), code))
        if not message_type.technical:
            self._count(message["user_seq"], breaches)
            if self._file.requests and code not in self._file.requests:
                expected = Text("sail.only_requests", codes=self._file.requests)
                # The notice names no request there but GZ, yet does not forbid one that only asks.
                breaches.append(
                    Breach(Rule.DIALECT, expected, code, "dropcopy.session" if code == "AF" else None)
                )
        if code in ("OE", "OM"):
            _judge_order(message, breaches)
        elif code in ("GC", "TA"):
            for entry in message.get("instructions", [message]):
                if entry["cancel_type"] != "quotes":
                    actual = _CANCEL_TYPES.get(entry["cancel_type"], entry["cancel_type"])
                    breaches.append(Breach(Rule.DIALECT, Text("sail.cancels_quotes", code=code), actual))
        return breaches

    def _count(self, number: int, breaches: list[Breach]) -> None:
        if self._next is not None and number != self._next:
            expected = Text("sail.user_sequence", number=self._next)
            doubt = self._other[1] if self._other and self._other[0] == number else None
            numbers = self._next, number
            breaches.append(
                Breach(Rule.NUMBERING, expected, bare(number), doubt, doubt != _REFUSALS, numbers)
            )
        self._next, self._other = (number + 1) % self._modulus, None


def _malformed(code: str, error: Malformed) -> Breach:
    if error.error == "unknown_type":
        return Breach(Rule.DIALECT, error.expected, error.actual)
    # In a logon that is out of step, any field might hold part of the password.
    secret = code == "TC" and error.error in ("syntax", "binary")
    expected = Text("sail.in_message", code=code, expected=error.expected)
    return Breach(Rule.DIALECT, expected, HIDDEN if secret else error.actual)


def _judge_order(order: Message, breaches: list[Breach]) -> None:
    if bool(order["anti_wash_id"]) != bool(order["anti_wash_instruction"]):
        alone = Text("sail.wash_id_alone") if order["anti_wash_id"] else Text("sail.wash_instruction_alone")
        breaches.append(Breach(Rule.DIALECT, Text("sail.wash_pair"), alone))
    if order["price"] is not None and order["price_type"] in ("market", "opening"):
        expected = Text("sail.blank_price")
        breaches.append(Breach(Rule.DIALECT, expected, order["price"], "sail.market_price_blank"))
    for name, used in (
        ("stop_price", order["special_price_term"]),
        ("gtd_date", order["duration"] == "good_till_date"),
    ):
        if order[name] and not used:
            breaches.append(
                Breach(Rule.DIALECT, Text("sail.unused", field=name), order[name], "sail.unused_terms")
            )
    if order["account"].startswith(" "):
        breaches.append(
            Breach(Rule.DIALECT, Text("sail.text_at_left"), repr(order["account"]), "sail.padding")
        )
