"""Judges a STAMP client from the traffic alone. It shares no state with the mock's session layer."""

from decimal import Decimal

from mxcert.protocols.stamp import feed
from mxcert.protocols.stamp.codec import LAYOUTS, SESSION, Codec, Message
from mxcert.protocols.stamp.framer import Piece, unpack
from mxcert.protocols.wire import Breach, Rule

# Copies are compared with this many of the latest originals, so that memory stays flat on a long log.
HISTORY = 10_000
_NUMERIC = ("number", "volume", "price", "signed_price", "broker")


class OrderEntryMonitor:
    def __init__(self, codec: Codec) -> None:
        self._codec = codec
        self._fresh = False  # a connection on which the client has yet to speak
        # Each is unknown until a log shows it.
        self._highest: int | None = None
        self._exchange_highest: int | None = None
        self._acknowledged: int | None = None  # what the exchange said it had, at the last sign-on
        self._may_rewind = False
        self._originals: dict[int, Message] = {}

    def connected(self) -> None:
        self._fresh = True

    def from_exchange(self, frame: bytes) -> None:
        packet = unpack(frame)
        if packet is None:
            return
        if packet.number is not None:
            self._exchange_highest = max(self._exchange_highest or 0, packet.number)
            return
        message = self._codec.parse(packet.content)
        if message.name == "SignOnResp" and "LastSequenceReceived" in message.fields:
            self._acknowledged = int(message.fields["LastSequenceReceived"])
            self._highest = max(self._highest or 0, self._acknowledged)

    def from_client(self, frame: bytes) -> list[Breach]:
        packet = unpack(frame)
        if packet is None or packet.piece is not Piece.WHOLE or packet.heartbeat:
            return [Breach(Rule.FRAMING, "one whole STAMP message in each frame", "something else", SESSION)]
        message = self._codec.parse(packet.content)
        breaches = self._validity(message)
        self._fresh = False
        if message.name == "SignOn":
            self._acknowledged, self._may_rewind = None, True
        if packet.number is not None:
            breaches += self._numbered(packet.number, message)
        if message.name:
            breaches += self._stated_numbers(packet.number, message)
        return breaches

    def _validity(self, message: Message) -> list[Breach]:
        if message.violation:
            return [message.violation]
        spec = self._codec.dictionary.messages[message.name]
        if spec.sender == "exchange":
            return [Breach(Rule.DIALECT, "a message that clients send", spec.type, LAYOUTS)]
        if self._fresh and message.name != "SignOn":
            return [Breach(Rule.DIALECT, "a sign-on as the first message", spec.type, SESSION)]
        if message.unlisted:
            tags = "tag " + ", ".join(map(str, message.unlisted[:10]))
            return [
                Breach(Rule.DIALECT, f"only the tags that the dialect lists for {spec.type}", tags, LAYOUTS)
            ]
        return []

    def _stated_numbers(self, number: int | None, message: Message) -> list[Breach]:
        spec, fields = self._codec.dictionary.messages[message.name], message.fields
        if spec.administrative != (number is None):
            expected = f"{'no' if spec.administrative else 'a'} number in the frame of {spec.type}"
            return [_numbering(expected, "none" if number is None else str(number))]
        if number is not None and int(fields.get("SequenceNumber", -1)) != number:
            return [
                _numbering(f"SequenceNumber {number}, as in the frame", fields.get("SequenceNumber", "none"))
            ]
        claimed = int(fields.get("LastSequenceReceived", 0))
        # A sign-on may speak of messages from before the log began.
        if (
            message.name != "SignOn"
            and self._exchange_highest is not None
            and claimed > self._exchange_highest
        ):
            return [_numbering(f"LastSequenceReceived of at most {self._exchange_highest}", str(claimed))]
        if message.name == "SignOn" and self._exchange_highest is not None:
            self._exchange_highest = max(self._exchange_highest, claimed)
        return []

    def _numbered(self, number: int, message: Message) -> list[Breach]:
        highest = number - 1 if self._highest is None else self._highest
        if message.fields.get("Retrans") == "Y" and number <= highest:
            if self._acknowledged is not None:
                self._acknowledged = max(self._acknowledged, number)
            return self._differences(self._originals.get(number), message)
        # After a sign-on, a client may give up what never arrived and use those numbers again.
        rewound = self._may_rewind and number <= highest and self._acknowledged in (None, number - 1)
        self._highest, self._may_rewind = number, False
        self._originals[number] = message
        self._originals.pop(number - HISTORY, None)
        if number == highest + 1 or rewound:
            return []
        return [_numbering(f"message number {highest + 1}", f"message number {number}")]

    def _differences(self, original: Message | None, copy: Message) -> list[Breach]:
        if original is None:
            return []
        dictionary = self._codec.dictionary
        for name in sorted((original.fields.keys() | copy.fields.keys()) - dictionary.control.keys()):
            was, now = original.fields.get(name, "absent"), copy.fields.get(name, "absent")
            numeric = dictionary.fields[name.partition(".")[0]].type in _NUMERIC
            if was != now and not (
                numeric and _is_number(was) and _is_number(now) and Decimal(was) == Decimal(now)
            ):
                return [Breach(Rule.REPLAY, f"{name} as first sent: {was}", now, SESSION)]
        return []


class FeedMonitor:
    """All that a feed's client can send is a request for retransmission."""

    def connected(self) -> None:
        """A request stands alone, so nothing is remembered."""

    def from_exchange(self, frame: bytes) -> None:
        """Asking for packets not yet sent is legal: the exchange sends those that it has."""

    def from_client(self, frame: bytes) -> list[Breach]:
        if feed.requested(frame):
            return []
        expected = "SEQN, then the first and last packet wanted, in 9 digits each"
        return [Breach(Rule.DIALECT, expected, repr(frame[:22])[1:])]


def _numbering(expected: str, actual: str) -> Breach:
    return Breach(Rule.NUMBERING, expected, actual, SESSION)


def _is_number(text: str) -> bool:
    return text.removeprefix("-").replace(".", "", 1).isdecimal()
