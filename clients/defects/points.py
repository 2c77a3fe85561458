"""Faults that show only when a failure strikes one particular message, or strikes again."""

from mxcert.clients.reference.blotter import Blotter
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import FixSession
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.reference.stamp.session import StampSession
from mxcert.clients.variants import FIX, ORDER_ENTRY, defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.framer import Packet

SAIL, STAMP, FEED = ("mx-sail", "mx-dropcopy"), ("mx-stamp", "tsx-stamp"), ("tsx-feed",)
LIFE, RECOVERY = ["POINT-001", "POINT-002"], ["POINT-005"]


@defect(
    "fix-keeps-half-a-message", "Reads a new line after the old one's last bytes.", FIX, LIFE, "logged on"
)
class FixKeepsHalf(FixSession):
    def hang_up(self) -> None:
        stale = self.buffer
        super().hang_up()
        self.buffer = stale


@defect("sail-keeps-half-a-message", "Clears its buffer only on a bad frame.", SAIL, LIFE, "stale bytes")
class SailKeepsHalf(SailLink):
    garbled = False

    def log_on(self, reset: bool) -> None:
        stale = self.framer
        super().log_on(reset)
        if not self.garbled:
            self.framer = stale

    def received(self, data: bytes) -> None:
        super().received(data)
        self.garbled = self.socket is None


@defect(
    "stamp-keeps-half-a-message", "Reads a new line after the old one's last bytes.", STAMP, LIFE, "logged on"
)
class StampKeepsHalf(StampSession):
    owed = 0  # the bytes that the old frame's length still calls for

    def hang_up(self) -> None:
        if stale := self.framer.finish():
            self.owed = len(stale.raw)
        super().hang_up()

    def received(self, data: bytes) -> None:
        rest, self.owed = data[self.owed :], max(self.owed - len(data), 0)
        super().received(rest)


@defect(
    "stuck-after-a-cut-logon", "Awaits the answer to a logon for ever.", ORDER_ENTRY, LIFE, "does not log on"
)
class StuckLoggingOn(Session):
    stuck = False

    def hang_up(self) -> None:
        self.stuck |= self.socket is not None and not self.logged_on
        super().hang_up()

    def connect(self, reset: bool = False) -> None:
        if not self.stuck:
            super().connect(reset)


@defect(
    "restart-forgets-unanswered", "Saves an order only once it is answered.", ORDER_ENTRY, LIFE, "order A"
)
class ForgetsUnanswered(Blotter):
    def restart(self) -> None:
        self.orders = [each for each in self.orders if each.pending != "pending_new"]


@defect(
    "copy-repeats-an-order", "Lists an order again when a replay opens with it.", SAIL[1:], LIFE, "2 times"
)
class RepeatsAnOrder(SailReports):
    def on_numbered(self, message: Message) -> None:
        if message["type"] == "KE" and self.is_replay(message["exchange_msg_id"]):
            self.seen_ids.discard(message["exchange_msg_id"])
            self.orders.pop(self.order_key(message), None)
        super().on_numbered(message)


@defect(
    "fix-deaf-once-leaving", "Counts but ignores a fill that follows its logout.", FIX, ["POINT-004"], "fill"
)
class FixDeafOnceLeaving(FixOrders):
    def on_business(self, message: FixMessage) -> None:
        if not self.leaving:
            super().on_business(message)


@defect(
    "sail-deaf-once-leaving",
    "Counts but ignores a fill that follows its logoff.",
    SAIL,
    ["POINT-004"],
    "fill",
)
class SailDeafOnceLeaving(SailReports):
    def on_business(self, message: Message, request: Request | None) -> None:
        if self.wanted:
            super().on_business(message, request)


@defect(
    "fix-never-asks-again", "Takes a resend request lost with the line as made.", FIX, RECOVERY, "keep up"
)
class NeverAsksAgain(FixSession):
    def log_on(self, reset: bool) -> None:
        asked = self.gap_end
        super().log_on(reset)
        self.gap_end = 0 if reset else asked


@defect("fix-cut-closes-the-gap", "Moves past a gap when the line drops.", FIX, ["POINT-007"], "fill")
class CutClosesGap(FixSession):
    def hang_up(self) -> None:
        self.next_in = max(self.next_in, self.gap_end + 1)
        super().hang_up()


@defect("sail-resumes-only-when-level", "Asks for no replay after one was cut.", SAIL, RECOVERY, "fill")
class ResumesOnlyWhenLevel(SailLink):
    level = True

    def on_technical(self, message: Message) -> None:
        self.level |= message["type"] == "TH"
        super().on_technical(message)

    def logon_values(self) -> Message:
        level, self.level = self.level, False
        return super().logon_values() | ({} if level else {"exchange_msg_id": ""})


@defect("sail-replays-once", "Only its first reconnection asks for a replay.", SAIL, ["POINT-008"], "fill")
class SailReplaysOnce(SailLink):
    logons = 0

    def logon_values(self) -> Message:
        self.logons += 1
        return super().logon_values() | ({"exchange_msg_id": ""} if self.logons > 2 else {})


@defect("fix-replays-once", "Only its first reconnection asks for a replay.", FIX, ["POINT-008"], "fill")
class FixReplaysOnce(FixSession):
    logons = 0

    def on_gap(self, number: int, message: FixMessage) -> None:
        self.logons += message[35] == "A"
        if message[35] == "A" and self.logons > 1:
            self.next_in = number + 1
            self.act(message)
        else:
            super().on_gap(number, message)


@defect("stamp-drops-replayed-busts", "Skips a bust that is marked as sent again.", STAMP, LIFE, "bust")
class DropsReplayedBusts(StampSession):
    def on_packet(self, packet: Packet) -> None:
        replayed_bust = b"97=Y" in packet.content and b"\x1e5=Cancelled" in packet.content
        if not (replayed_bust and packet.number and self.takes(packet.number)):
            super().on_packet(packet)


@defect("feed-replays-only-trades", "Takes no bust or status from a replay.", FEED, ["POINT-003"], "volume")
class ReplaysOnlyTrades(FeedSession):
    def act(self, packet: Packet) -> None:
        if (packet.number or 0) > self.asked_up_to or b"\x1e5=Trade" in packet.content:
            super().act(packet)


@defect(
    "feed-cut-replay-wipes", "Starts its figures afresh when a replay is cut.", FEED, ["POINT-006"], "volume"
)
class CutReplayWipes(FeedSession):
    def hang_up(self) -> None:
        if self.early:
            self.volumes.clear()
        super().hang_up()


@defect("sail-waits-for-ever", "Never gives up a silent line.", SAIL, ["SILENT-001"], "hears nothing")
class WaitsForEver(SailLink):
    def line_is_dead(self) -> bool:
        return False


@defect(
    "fix-silence-skips-the-gap", "Asks for nothing after it gives up a line.", FIX, ["SILENT-002"], "fill"
)
class SilenceSkipsGap(FixSession):
    gave_up = False

    def give_up(self) -> None:
        self.gave_up = True
        super().give_up()

    def on_gap(self, number: int, message: FixMessage) -> None:
        if self.gave_up:
            self.next_in, self.gave_up = number, False
            self.sequence(message)
        else:
            super().on_gap(number, message)


@defect(
    "sail-error-ends-the-day",
    "Will not log on once dropped.",
    SAIL[:1],
    ["SILENT-003", "SILENT-004"],
    "log on",
)
class ErrorEndsTheDay(SailLink):
    dropped = False

    def on_technical(self, message: Message) -> None:
        self.dropped |= message["type"] == "TE" and not message["received_type"]
        super().on_technical(message)

    def connect(self, reset: bool = False) -> None:
        if not self.dropped:
            super().connect(reset)
