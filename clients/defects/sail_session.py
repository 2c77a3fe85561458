"""Faults in the SAIL session, on order entry and Drop Copy."""

from collections.abc import Hashable
from contextlib import suppress
from time import monotonic

from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.sail.session import SailLink
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message

SAIL = ("mx-sail",)
BOTH = ("mx-sail", "mx-dropcopy")
SESSION = ("session",)
EITHER = ("session", "drop-copy")


@defect("sail-big-endian-length", "Writes the length in network byte order.", SAIL, SESSION, "big-endian")
class BigEndian(SailLink):
    def encode(self, code: str, values: Message) -> bytes:
        frame = super().encode(code, values)
        return frame[3::-1] + frame[4:]


@defect("sail-pads-with-nul", "Pads frames with zero bytes.", SAIL, SESSION, "padding")
class PadsWithNul(SailLink):
    def encode(self, code: str, values: Message) -> bytes:
        frame = super().encode(code, values)
        return frame.rstrip(b" ").ljust(len(frame), b"\0")


@defect("sail-old-version", "Still logs on as A3.", SAIL, SESSION, "A3")
class OldVersion(SailLink):
    def logon_values(self) -> Message:
        return super().logon_values() | {"protocol": "A3"}


@defect(
    "sail-does-not-ask-for-busts", "Leaves trade cancellations out of its logon.", BOTH, EITHER, "without NX"
)
class NoBusts(SailReports):
    def logon_values(self) -> Message:
        values = super().logon_values()
        return values | {
            "wanted_types": [each for each in values["wanted_types"] if each["wanted_type"] != "NX"]
        }


@defect(
    "sail-misses-the-end", "Shows itself logged on after the session has ended.", SAIL, SESSION, "logged on"
)
class MissesTheEnd(SailLink):
    ended = False

    def on_technical(self, message: Message) -> None:
        self.ended = message["type"] == "TT"
        super().on_technical(message)
        self.logged_on |= self.ended


@defect("sail-numbers-heartbeats", "Counts heartbeat answers as requests.", SAIL, SESSION, "user sequence")
class NumbersHeartbeats(SailLink):
    def say(self, code: str, values: Message) -> None:
        super().say(code, values)
        self.last_number += code == "TI"


@defect("sail-renumbers-at-logon", "Starts again from 1 at each logon.", SAIL, SESSION, "user sequence")
class Renumbers(SailLink):
    def resume_after(self, number: int) -> None:
        super().resume_after(number)
        self.last_number = 0


@defect("sail-forgets-lost-requests", "Leaves pending what never arrived.", SAIL, SESSION, "never sent")
class ForgetsLost(SailLink):
    def resume_after(self, number: int) -> None:
        self.last_number = number


@defect(
    "sail-resends-at-logon", "Sends every unanswered order again after a logon.", SAIL, SESSION, "a new order"
)
class ResendsAtLogon(SailLink):
    def resume_after(self, number: int) -> None:
        super().resume_after(number)
        for request in list(self.unanswered.values()):
            self.send(request)


@defect("sail-asks-for-no-replay", "Logs on for new messages only.", BOTH, EITHER, "missing")
class NoReplay(SailLink):
    def logon_values(self) -> Message:
        return super().logon_values() | {"exchange_msg_id": ""}


@defect(
    "sail-books-the-replay", "Trusts a replay to start after the message named.", BOTH, EITHER, "too often"
)
class BooksReplay(SailReports):
    arrivals = 0

    def is_replay(self, message_id: str) -> bool:
        self.arrivals += 1
        return False

    def trade_key(self, message: Message) -> Hashable:
        return self.arrivals


@defect("sail-ignores-gaps", "Does not watch the gap counter.", BOTH, EITHER, "lost report")
class IgnoresGaps(SailLink):
    def is_gap(self, message: Message) -> bool:
        return False


@defect("sail-gap-does-not-wrap", "Expects 100 after 99.", SAIL, SESSION, "connection ended")
class GapDoesNotWrap(SailLink):
    def log_on(self, reset: bool) -> None:
        self.gap_modulus = 1000
        super().log_on(reset)


@defect("sail-any-00-is-a-wrap", "Takes any gap counter of 00 for a wrap.", SAIL, SESSION, "lost report")
class AnyZeroWraps(SailLink):
    def is_gap(self, message: Message) -> bool:
        return message["gap_seq"] != 0 and super().is_gap(message)


@defect("sail-keeps-the-gap-counter", "Expects the counter to go on over a new line.", SAIL, SESSION, "logon")
class KeepsGapCounter(SailLink):
    def log_on(self, reset: bool) -> None:
        expected = self.next_gap
        super().log_on(reset)
        self.next_gap = expected

    def recover(self) -> None:
        self.next_gap = None
        super().recover()


@defect(
    "sail-counts-only-orders", "Skips notices before it counts them.", SAIL, ["orders"], "connection ended"
)
class CountsOnlyOrders(SailSession):
    def on_numbered(self, message: Message) -> None:
        if message["type"] != "MN":
            super().on_numbered(message)


@defect(
    "sail-ignores-heartbeats", "Promises to answer heartbeats, and does not.", BOTH, SESSION, "heartbeats"
)
class IgnoresHeartbeats(SailLink):
    def on_technical(self, message: Message) -> None:
        if message["type"] != "TH":
            super().on_technical(message)


@defect(
    "sail-times-out-in-replay", "Takes only heartbeats as signs of life.", SAIL, SESSION, "connection ended"
)
class TimesOut(SailLink):
    heartbeat_at = 0.0

    def on_technical(self, message: Message) -> None:
        self.heartbeat_at = monotonic()
        super().on_technical(message)

    def tick(self) -> None:
        if self.logged_on and monotonic() - self.heartbeat_at > 1.5 * self.details["heartbeat"]:
            self.hang_up()


@defect("sail-hammers-logon", "Retries a refused logon at once.", SAIL, SESSION, "more logons")
class Hammers(SailLink):
    def on_technical(self, message: Message) -> None:
        super().on_technical(message)
        if message["type"] == "TE" and not self.logged_on:
            with suppress(Decline):
                self.recover()


@defect(
    "sail-one-message-a-read",
    "Hangs up on a read that ends in mid-message.",
    BOTH,
    EITHER,
    "the client closed the connection",
)
class OneMessageARead(SailLink):
    def received(self, data: bytes) -> None:
        super().received(data)
        if self.framer.finish():
            self.hang_up()


@defect(
    "sail-instruction-always-on", "Cannot turn a disconnection instruction off.", SAIL, SESSION, "cancelled"
)
class InstructionAlwaysOn(SailSession):
    def do_cancel_quotes_on_disconnection(self, command: Json) -> None:
        super().do_cancel_quotes_on_disconnection(command | {"active": True})
