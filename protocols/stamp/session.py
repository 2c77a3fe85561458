"""Numbering, heartbeats and recovery for order entry. All of it is our own: assumption stamp.session.

Both sides follow the same rules. Business messages are numbered from 1 and taken only in order. Whoever
sees a gap asks for everything after the last number that it took. Other messages have no number.
"""

from collections.abc import Callable, Mapping
from datetime import datetime
from zoneinfo import ZoneInfo

from mxcert.protocols.stamp import syntax
from mxcert.protocols.stamp.codec import Codec, Message, timestamp
from mxcert.protocols.stamp.framer import Packet

EASTERN = ZoneInfo("America/Toronto")


class Envelope:
    """Puts one side's control header and frame around business content."""

    def __init__(self, codec: Codec, from_client: bool) -> None:
        self._codec = codec
        self._transport = transport = codec.dictionary.transport
        addresses = (transport.exchange_address, transport.client_address)
        destination, source = addresses if from_client else reversed(addresses)
        self._addresses = codec.control({"DestAddress": destination, "SourceAddress": source})

    def wrap(self, business: str, number: int | None, now: float, **more: object) -> Packet:
        sent = timestamp(datetime.fromtimestamp(now, EASTERN))
        control = self._addresses + self._codec.control({"SequenceNumber": number, "TimeStamp": sent, **more})
        return Packet(
            number, self._transport.service, self._transport.exchange, syntax.join(control, business)
        )


class Session:
    def __init__(self, codec: Codec, from_client: bool, write: Callable[[Packet, bool], object]) -> None:
        """`write` is told whether the packet is a business message going out for the first time."""
        self.codec = codec
        self.envelope = Envelope(codec, from_client)
        self.write = write
        self.sent: list[str] = []  # message n is at n - 1
        self.received = 0
        self.interval = 0
        self.replays = 0
        self.awaited = ""  # the id of our latest probe
        self.last_answer: Message | None = None  # to that one, whatever other answers come with it
        self._asked_after: int | None = None
        self._last_written = self._last_heard = 0.0

    def start(self, interval: int, now: float) -> None:
        """A connection begins."""
        self.interval = interval
        self._asked_after = None
        self._last_written = self._last_heard = now

    def send(self, business: str, now: float) -> int:
        self.sent.append(business)
        self._last_written = now
        self.write(self.envelope.wrap(business, len(self.sent), now), True)
        return len(self.sent)

    def say(self, name: str, fields: Mapping[str, object], now: float) -> None:
        """Send an administrative message."""
        self._last_written = now
        self.write(self.administrative(name, fields, now), False)

    def administrative(self, name: str, fields: Mapping[str, object], now: float) -> Packet:
        business = self.codec.business(name, fields)
        return self.envelope.wrap(business, None, now, LastSequenceReceived=self.received)

    def beat(self, name: str, probe: str | None, now: float) -> None:
        """A heartbeat or a probe. Either gives our last number, so that a loss at the end is noticed."""
        if name == "Probe" and probe:
            self.awaited = probe
        self.say(name, {"LastSequenceSent": len(self.sent), "ProbeId": probe}, now)

    def copy(self, number: int, now: float) -> Packet:
        return self.envelope.wrap(self.sent[number - 1], number, now, Retrans="Y")

    def replay(self, after: int, now: float) -> None:
        self.replays += 1
        for number in range(after + 1, len(self.sent) + 1):
            self.write(self.copy(number, now), False)

    def take(self, number: int, now: float) -> bool:
        """Whether this business message is the next one, and is to be acted on."""
        self._last_heard = now
        if number == self.received + 1:
            self.received = number
            return True
        if number > self.received and self._asked_after != self.received:
            self.ask(now)
        return False

    def ask(self, now: float) -> None:
        self._asked_after = self.received
        self.say("RetransRequest", {}, now)

    def hear(self, message: Message, now: float) -> None:
        """Act on a valid administrative message, other than by signing on or off."""
        self._last_heard = now
        fields = message.fields
        if message.name == "RetransRequest":
            self.replay(last_received(message), now)
        # Asks even if it has asked before: the replay may have been lost too.
        if int(fields.get("LastSequenceSent", 0)) > self.received:
            self.ask(now)
        if message.name == "Probe":
            self.beat("Heartbeat", fields["ProbeId"], now)
        elif fields.get("ProbeId") == self.awaited:
            self.last_answer = message

    def tick(self, now: float) -> None:
        if now - self._last_written >= self.interval:
            self.beat("Heartbeat", None, now)

    def peer_is_silent(self, now: float) -> bool:
        return now - self._last_heard > self.interval * self.codec.dictionary.transport.silent_intervals


def last_received(message: Message) -> int:
    return int(message.fields.get("LastSequenceReceived", 0))
