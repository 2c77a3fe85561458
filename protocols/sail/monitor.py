"""Judges a SAIL client from the traffic alone."""

from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.layout import Malformed, Message
from mxcert.protocols.sail.schema import DialectFile
from mxcert.protocols.wire import Breach, Rule

_NUMBERING_NEWS = (b"TK", b"TO", b"TE")


class SailMonitor:
    def __init__(self, file: DialectFile, codec: Codec) -> None:
        self._file = file
        self._codec = codec
        self._modulus: int = 10 ** codec.width("TK", "last_user_seq")
        self._awaiting_logon = False  # a log may begin in mid-session
        self._next: int | None = None
        self._assumption: str | None = None  # what `_next` rests on, if not on the guide alone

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
        if message["type"] != "TK":
            self._next = None  # no public source says where the numbers go on from
        elif self._next is None:
            last = message["last_user_seq"]
            self._next = (last + 1) % self._modulus
            self._assumption = "sail.numbering_continues" if last else None

    def from_client(self, frame: bytes) -> list[Breach]:
        code = frame[4:6].decode("latin-1")
        first, self._awaiting_logon = self._awaiting_logon, False
        try:
            message = self._codec.decode(frame)
        except Malformed as error:
            self._next = None
            return [_malformed(code, error)]
        message_type = self._codec.types[code]
        if message_type.sender != "client":
            return [Breach(Rule.DIALECT, "a message that clients send", f"{code}, which only MX sends")]
        breaches: list[Breach] = list(message.get("remarks", ()))
        if first and code != "TC":
            breaches.append(Breach(Rule.DIALECT, "a logon (TC) first on a connection", code))
        if not message_type.technical:
            self._count(message["user_seq"], breaches)
            if self._file.requests and code not in self._file.requests:
                expected = f"no business message but {', '.join(self._file.requests)} on this connection"
                breaches.append(Breach(Rule.DIALECT, expected, code))
        if code in ("OE", "OM"):
            _judge_order(message, breaches)
        elif code in ("GC", "TA"):
            for entry in message.get("instructions", [message]):
                if entry["cancel_type"] != "quotes":
                    breaches.append(
                        Breach(Rule.DIALECT, f"cancel type quotes in {code}", entry["cancel_type"])
                    )
        return breaches

    def _count(self, number: int, breaches: list[Breach]) -> None:
        if self._next is not None and number != self._next:
            breaches.append(
                Breach(Rule.NUMBERING, f"user sequence {self._next}", str(number), self._assumption)
            )
        self._next, self._assumption = (number + 1) % self._modulus, None


def _malformed(code: str, error: Malformed) -> Breach:
    if error.error == "unknown_type":
        return Breach(Rule.DIALECT, error.expected, error.actual)
    # In a logon that is out of step, any field might hold part of the password.
    secret = code == "TC" and error.error in ("syntax", "binary")
    return Breach(Rule.DIALECT, f"{code}: {error.expected}", "something else" if secret else error.actual)


def _judge_order(order: Message, breaches: list[Breach]) -> None:
    if bool(order["anti_wash_id"]) != bool(order["anti_wash_instruction"]):
        alone = "id" if order["anti_wash_id"] else "instruction"
        breaches.append(
            Breach(Rule.DIALECT, "an anti-wash id and instruction together", f"the {alone} alone")
        )
    if order["price"] is not None and order["price_type"] in ("market", "opening"):
        expected = "a blank price on a market order"
        breaches.append(Breach(Rule.DIALECT, expected, f"{order['price']:f}", "sail.market_price_blank"))
