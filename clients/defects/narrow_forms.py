"""A reader that knows only the way in which the exchange usually writes something."""

import re

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.quotes import QuoteDesk
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.variants import FIX, defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.codec import Fields

SAIL = ("mx-sail", "mx-dropcopy")
STAMP = ("mx-stamp", "tsx-stamp")


@defect("fix-exec-id-of-20", "Keeps 20 characters of an execution id.", FIX, ["FORM-001"], "order")
class ExecIdOf20(FixOrders):
    def decode(self, frame: bytes) -> FixMessage:
        return {tag: value[:20] if tag in (17, 19) else value for tag, value in super().decode(frame).items()}


@defect(
    "fix-first-order-id", "Cancels with the first id that an order had.", FIX, ["FORM-001"], "wrong order"
)
class FirstOrderId(FixOrders):
    def on_report(self, order: Order, report: FixMessage) -> None:
        super().on_report(order, report | {37: order.order_id or report[37]})

    def cancel_fields(self, order: Order) -> Pairs:
        return [*super().cancel_fields(order), (37, order.order_id)]


@defect(
    "fix-any-last-quantity-is-a-fill",
    "Books a report that says that nothing traded.",
    FIX,
    ["FORM-001", "FORM-004", "FORM-006"],
    "order",
)
class BooksNothing(FixOrders):
    def on_report(self, order: Order, report: FixMessage) -> None:
        (self.on_trade if 32 in report else super().on_report)(order, report)


@defect(
    "fix-finds-tags-anywhere",
    "Looks for a fill's quantity anywhere in the message.",
    FIX,
    ["FORM-001"],
    "999",
)
class FindsTagsAnywhere(FixOrders):
    def decode(self, frame: bytes) -> FixMessage:
        message = super().decode(frame)
        found = re.search(rb"\D32=([\d.]+)", frame)
        return message | {32: found[1].decode()} if found and 32 in message else message


@defect("fix-numbers-in-16-bits", "Reads a message's number into 16 bits.", FIX, ["FORM-014"], "connection")
class NumbersIn16Bits(FixOrders):
    def decode(self, frame: bytes) -> FixMessage:
        message = super().decode(frame)
        return message | {34: str(int(message[34]) % 2**16)}


@defect(
    "fix-strike-as-text",
    "Tells a strategy's legs apart by the text of their strikes.",
    ["mx-fix"],
    ["FORM-006"],
    "OGBH15",
)
class StrikeAsText(MxFixSession):
    def traded_instrument(self, order: Order, report: FixMessage) -> str:
        symbol = super().traded_instrument(order, report)
        same = report.get(202) == self.client.instruments[symbol].get("strike")
        return symbol if same else str(order.terms["instrument"])


@defect(
    "sail-trade-numbers-only-rise",
    "Takes a lower trade number for a replay.",
    SAIL,
    ["FORM-001", "FORM-002", "FORM-004", "FORM-005"],
    "fill",
)
class NumbersOnlyRise(SailReports):
    highest = 0

    def on_execution(self, message: Message, order: Order | None) -> None:
        if message["trade_number"] >= self.highest or message["type"] == "NL":
            self.highest = max(self.highest, message["trade_number"])
            super().on_execution(message, order)


@defect(
    "sail-message-id-as-a-number",
    "Takes a message id with a letter for one that it has seen.",
    SAIL,
    ["FORM-004", "FORM-005"],
    "fill",
)
class MessageIdAsNumber(SailLink):
    def is_replay(self, message_id: str) -> bool:
        return not message_id.isdecimal() or super().is_replay(message_id)


@defect(
    "sail-six-decimals",
    "Reads a price with more than six decimals as if it had six.",
    SAIL,
    ["FORM-007"],
    "price",
)
class SixDecimals(SailLink):
    def decode(self, frame: bytes) -> Message:
        message = super().decode(frame)
        extra = -message["price"].as_tuple().exponent - 6 if message.get("price") else 0
        return message | {"price": message["price"].scaleb(extra)} if extra > 0 else message


@defect(
    "sail-buffer-of-4096",
    "Hangs up on a message of more than 4,096 bytes.",
    ["mx-sail"],
    ["FORM-009"],
    "connection",
)
class SmallBuffer(SailLink):
    def decode(self, frame: bytes) -> Message:
        if len(frame) > 4096:
            self.hang_up()
        return super().decode(frame)


@defect(
    "sail-rare-codes",
    "Hangs up on a group's state or an order's status that it has never met.",
    SAIL,
    ["FORM-010", "FORM-012"],
    "connection",
)
class RareCodes(SailLink):
    def on_numbered(self, message: Message) -> None:
        if message.get("group_state") == "mini_batch" or message.get("status") == "unpriced_leg":
            self.hang_up()
        else:
            super().on_numbered(message)


@defect(
    "sail-twelve-hour-clock",
    "Drops a report that is timed after 12:59.",
    ["mx-dropcopy"],
    ["FORM-008"],
    "fill",
)
class TwelveHourClock(SailReports):
    def on_business(self, message: Message, request: Request | None) -> None:
        if message["time"].hour <= 12:
            super().on_business(message, request)


@defect(
    "reads-one-exclusion",
    "Reads only the first instrument of a list of exclusions.",
    ["mx-sail"],
    ["FORM-013"],
    "BAXU15",
)
class OneExclusion(QuoteDesk):
    def on_exclusions(self, notice: Message) -> None:
        super().on_exclusions(notice | {"instruments": notice["instruments"][:1]})


@defect("stamp-ids-in-capitals", "Puts an order's number in capitals.", STAMP, ["FORM-001"], "wrong order")
class IdsInCapitals(StampOrders):
    def renumber(self, order: Order, number: str) -> None:
        super().renumber(order, number.upper())


@defect(
    "stamp-unfamiliar-refusal",
    "Leaves an order pending if its refusal gives an unfamiliar reason.",
    STAMP,
    ["FORM-011"],
    "pending",
)
class UnfamiliarRefusal(StampOrders):
    def on_reject(self, fields: Fields) -> None:
        if fields["RejectReason"] != "unknown_group":
            super().on_reject(fields)


@defect(
    "feed-trade-number-as-a-float", "Reads a trade's number as a float.", ["tsx-feed"], ["FORM-003"], "volume"
)
class TradeNumberAsFloat(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        numbers = (name for name in ("TradeNumber", "OrigTradeID") if fields.get(name, "").isdecimal())
        super().on_trade(stock, fields | {name: str(float(fields[name])) for name in numbers})
