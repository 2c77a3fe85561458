"""Judges a STAMP client from the traffic alone. It shares no state with the mock's session layer."""

from dataclasses import replace
from decimal import Decimal

from mxcert.protocols.stamp import feed
from mxcert.protocols.stamp.codec import LAYOUTS, SESSION, Codec, Message
from mxcert.protocols.stamp.framer import Packet, Piece, unpack
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import ABSENT, NONE, bare
from mxcert.wording.text import Text, Value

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
            return [Breach(Rule.FRAMING, Text("stamp.one_message"), _instead(packet), SESSION)]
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
            # An invalid request is rejected. An invalid sign-on is no warning: it leaves nothing to test.
            spec = self._codec.dictionary.messages.get(message.name)
            rejected = not (self._fresh or (spec and spec.administrative))
            return [replace(each, rejected=rejected) for each in (message.violation, *message.others)]
        spec = self._codec.dictionary.messages[message.name]
        if spec.sender == "exchange":
            return [Breach(Rule.DIALECT, Text("wire.sent_by_clients"), spec.type, LAYOUTS)]
        if self._fresh and message.name != "SignOn":
            return [Breach(Rule.DIALECT, Text("stamp.sign_on_first"), spec.type, SESSION)]
        if message.unlisted:
            tags = Text("wire.tags", tags=[bare(tag) for tag in message.unlisted[:10]])
            return [Breach(Rule.DIALECT, Text("wire.listed_tags", message=spec.type), tags, LAYOUTS)]
        return []

    def _stated_numbers(self, number: int | None, message: Message) -> list[Breach]:
        spec, fields = self._codec.dictionary.messages[message.name], message.fields
        if spec.administrative and number is not None:
            return [_numbering(Text("stamp.unnumbered_frame", message=spec.type), bare(number))]
        if not spec.administrative and number is None:
            return [_numbering(Text("stamp.numbered_frame", message=spec.type), NONE)]
        if number is not None and int(fields.get("SequenceNumber", -1)) != number:
            expected = Text("stamp.number_as_in_frame", number=number)
            return [_numbering(expected, fields.get("SequenceNumber", NONE))]
        claimed = int(fields.get("LastSequenceReceived", 0))
        # A sign-on may speak of messages from before the log began.
        if (
            message.name != "SignOn"
            and self._exchange_highest is not None
            and claimed > self._exchange_highest
        ):
            return [_numbering(Text("stamp.received_at_most", number=self._exchange_highest), bare(claimed))]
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
        expected = Text("stamp.message_number", number=highest + 1)
        # The exchange ignores a message whose number is not the one due.
        breach = _numbering(expected, Text("stamp.message_number", number=number))
        return [replace(breach, rejected=True, numbers=(highest + 1, number))]

    def _differences(self, original: Message | None, copy: Message) -> list[Breach]:
        if original is None:
            return []
        dictionary = self._codec.dictionary
        for name in sorted((original.fields.keys() | copy.fields.keys()) - dictionary.control.keys()):
            was, now = original.fields.get(name, ""), copy.fields.get(name, "")
            numeric = dictionary.fields[name.partition(".")[0]].type in _NUMERIC
            if was != now and not (
                numeric and _is_number(was) and _is_number(now) and Decimal(was) == Decimal(now)
            ):
                expected = Text("wire.as_first_sent", field=name, value=was or ABSENT)
                return [Breach(Rule.REPLAY, expected, now or ABSENT, SESSION)]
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
        return [Breach(Rule.DIALECT, Text("stamp.feed_request"), repr(frame[:22])[1:])]


def _instead(packet: Packet | None) -> Text:
    if packet is None:
        return Text("stamp.no_frame_header")
    return Text("stamp.feed_heartbeat") if packet.heartbeat else Text("stamp.piece")


def _numbering(expected: Text, actual: Value) -> Breach:
    return Breach(Rule.NUMBERING, expected, actual, SESSION)


def _is_number(text: str) -> bool:
    return text.removeprefix("-").replace(".", "", 1).isdecimal()
