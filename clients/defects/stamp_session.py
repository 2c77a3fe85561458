"""Faults in a STAMP client's session."""

from collections.abc import Hashable
from time import monotonic, time

from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.reference.stamp.session import StampSession
from mxcert.clients.variants import defect
from mxcert.protocols.stamp.codec import Message
from mxcert.protocols.stamp.framer import Packet
from mxcert.protocols.stamp.session import last_received
from mxcert.protocols.vocabulary import Side

STAMP = ("mx-stamp", "tsx-stamp")
SESSION = ["session"]


@defect("stamp-numbers-restart", "Numbers from 1 again on each connection.", STAMP, SESSION, "message number")
class NumbersRestart(StampSession):
    def on_signed_on(self, answer: Message) -> None:
        self.session.sent.clear()
        super().on_signed_on(answer)


@defect("stamp-sign-off-unanswered", "Hangs up on a sign-off without confirming.", STAMP, SESSION, "logoff")
class SignOffUnanswered(StampSession):
    def on_sign_off(self) -> None:
        self.hang_up()


@defect("stamp-hammers-sign-on", "Retries a refused sign-on at once.", STAMP, SESSION, "spaces its retries")
class HammersSignOn(StampSession):
    def on_sign_off(self) -> None:
        refused = not self.logged_on
        super().on_sign_off()
        if refused and self.wanted:
            self.connect()


@defect(
    "stamp-probe-says-nothing-sent", "Answers probes with 0 as its last number.", STAMP, SESSION, "sent 0"
)
class ProbeSaysNothingSent(StampSession):
    def on_administrative(self, message: Message) -> None:
        if message.name == "Probe" and int(message.fields["LastSequenceSent"]) == self.session.received:
            self.session.say(
                "Heartbeat", {"LastSequenceSent": 0, "ProbeId": message.fields["ProbeId"]}, time()
            )
        else:
            super().on_administrative(message)


@defect("stamp-no-heartbeats", "Sends no heartbeat unless probed.", STAMP, SESSION, "a heartbeat")
class NoHeartbeats(StampSession):
    def tick(self) -> None:
        if self.socket and self.line_is_dead():
            self.hang_up()


@defect("stamp-waits-for-ever", "Never gives up a silent line.", STAMP, SESSION, "dead line")
class WaitsForEver(StampSession):
    def line_is_dead(self) -> bool:
        return False


@defect("stamp-times-out-in-recovery", "Counts only heartbeats as signs of life.", STAMP, SESSION, "recovery")
class TimesOutInRecovery(StampSession):
    last_beat = 0.0

    def on_administrative(self, message: Message) -> None:
        self.last_beat = monotonic()
        super().on_administrative(message)

    def line_is_dead(self) -> bool:
        return self.logged_on and monotonic() - self.last_beat > 3 * self.session.interval


@defect("stamp-replay-starts-early", "Replays from the last number received.", STAMP, SESSION, "number once")
class ReplayStartsEarly(StampSession):
    def on_administrative(self, message: Message) -> None:
        if message.name == "RetransRequest":
            self.session.replay(max(last_received(message) - 1, 0), time())
        else:
            super().on_administrative(message)


@defect("stamp-replay-unmarked", "Sends copies without marking them.", STAMP, SESSION, "message number")
class ReplayUnmarked(StampSession):
    def write_packet(self, packet: Packet) -> None:
        super().write_packet(packet._replace(content=packet.content.replace(b"\x1e97=Y", b"")))


@defect("stamp-no-replay-at-sign-on", "Forgets requests lost with the line.", STAMP, SESSION, "never sent")
class NoReplayAtSignOn(StampSession):
    def on_signed_on(self, answer: Message) -> None:
        del self.session.sent[last_received(answer) :]
        super().on_signed_on(answer)


@defect("stamp-asks-for-each-message", "Asks again for each message past a gap.", STAMP, SESSION, "flood")
class AsksForEachMessage(StampSession):
    def takes(self, number: int) -> bool:
        if number > self.session.received + 1:
            self.session.ask(time())
        return super().takes(number)


@defect("stamp-skips-gaps", "Carries on past a missing report.", STAMP, SESSION, "missing")
class SkipsGaps(StampSession):
    def takes(self, number: int) -> bool:
        self.session.received = max(self.session.received, number - 1)
        return super().takes(number)


@defect("stamp-trusts-heartbeats", "Takes a heartbeat's number as received.", STAMP, SESSION, "missing")
class TrustsHeartbeats(StampSession):
    def on_administrative(self, message: Message) -> None:
        self.session.received = max(self.session.received, int(message.fields.get("LastSequenceSent", 0)))
        super().on_administrative(message)


@defect("stamp-books-copies", "Books a trade whenever it is reported.", STAMP, SESSION, "too often")
class BooksCopies(StampOrders):
    def takes(self, number: int) -> bool:
        return super().takes(number) or number <= self.session.received

    def trade_key(self, number: str, side: Side) -> Hashable:
        key = super().trade_key(number, side)
        return object() if key in self.blotter.booked else key
