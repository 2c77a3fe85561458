"""Short cuts in reading and writing STAMP, on order entry and on the feed."""

import re

from mxcert.clients.defects.stamp_session import SESSION, STAMP
from mxcert.clients.reference.blotter import Fill, Order
from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.reference.stamp.session import StampSession
from mxcert.clients.reference.stamp.wire import StampWire
from mxcert.clients.variants import defect
from mxcert.protocols.stamp.codec import Fields, Message
from mxcert.protocols.stamp.framer import Packet
from mxcert.protocols.vocabulary import Side
from mxcert.protocols.wire import Garbled

EVERY = (*STAMP, "tsx-feed")


@defect(
    "stamp-one-frame-a-read", "Drops a frame that is cut across two reads.", ["tsx-feed"], SESSION, "packet"
)
class OneFrameARead(StampWire):
    def frames(self, data: bytes) -> list[bytes | Garbled]:
        return self.dialect.framer().feed(data)


@defect("stamp-class-must-lead", "Looks for the class in the first field only.", EVERY, SESSION, "missing")
class ClassMustLead(StampWire):
    def parse(self, content: bytes) -> Message:
        return super().parse(content if b"\x1c\x1e6=" in content else b"")


@defect(
    "stamp-glues-trailer",
    "Takes the trailer byte as part of the last value.",
    EVERY,
    SESSION,
    "wrong instrument",
)
class GluesTrailer(StampWire):
    def parse(self, content: bytes) -> Message:
        message = super().parse(content)
        if content.endswith(b"\x1d"):
            message.fields[next(reversed(message.fields))] += "\x1d"
        return message


@defect(
    "stamp-needs-index-zero", "Finds a buyer only under a written index 0.", STAMP, SESSION, "missing: buy"
)
class NeedsIndexZero(StampWire):
    def parse(self, content: bytes) -> Message:
        if b"=TradeReport" in content:
            content = re.sub(rb"\x1e(40|81)=[^\x1e]*", b"", content)
        return super().parse(content)


@defect("stamp-index-zero-differs", "Does not know 55.0 for tag 55.", EVERY, SESSION, "missing")
class IndexZeroDiffers(StampWire):
    def parse(self, content: bytes) -> Message:
        return super().parse(re.sub(rb"\x1e55\.0=[^\x1e]*", b"", content))


@defect("stamp-drops-unknown-tags", "Drops a message with a tag it does not know.", EVERY, SESSION, "missing")
class DropsUnknownTags(StampWire):
    def parse(self, content: bytes) -> Message:
        message = super().parse(content)
        return super().parse(b"") if message.unlisted else message


@defect("stamp-short-times-only", "Drops a message timed in nanoseconds.", EVERY, SESSION, "missing")
class ShortTimesOnly(StampWire):
    def parse(self, content: bytes) -> Message:
        return super().parse(b"" if re.search(rb"\x1e57=\d{17}", content) else content)


@defect("stamp-ascii-only", "Drops a message with an accent in it.", STAMP, SESSION, "as cancelled")
class AsciiOnly(StampWire):
    def parse(self, content: bytes) -> Message:
        return super().parse(content if content.isascii() else b"")


@defect("stamp-splits-at-each-equals", "Drops a message with = in a value.", STAMP, SESSION, "as cancelled")
class SplitsAtEachEquals(StampWire):
    def parse(self, content: bytes) -> Message:
        return super().parse(b"" if content.count(b"=") > content.count(b"\x1e") else content)


@defect("stamp-sides-swapped", "Takes index 0 of a trade for the seller.", STAMP, SESSION, "wrong side")
class SidesSwapped(StampOrders):
    def fill(self, order: Order, side: Side, fields: Fields) -> Fill:
        return super().fill(order, side.opposite, fields)


@defect("stamp-separator-follows", "Also writes a separator after the last field.", STAMP, SESSION, "each RS")
class SeparatorFollows(StampSession):
    def write_packet(self, packet: Packet) -> None:
        super().write_packet(packet._replace(content=packet.content + b"\x1e"))


@defect("stamp-length-counts-stx", "Counts STX and ETX in a frame's length.", STAMP, SESSION, "frame length")
class LengthCountsStx(StampSession):
    def write_packet(self, packet: Packet) -> None:
        frame = packet.frame()
        self.write(b"\x02%04d" % len(frame) + frame[5:])
