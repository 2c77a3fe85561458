"""Faults that show only in a long session or a long list."""

from collections.abc import Hashable
from itertools import cycle

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.quotes import QuoteDesk
from mxcert.clients.reference.desks.records import RecordDesk
from mxcert.clients.reference.desks.strategies import StrategyDesk
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import FixSession
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.reference.session import Session, SessionHost
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.variants import FIX, MX, ORDER_ENTRY, defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.codec import Fields
from mxcert.protocols.stamp.framer import Packet

_SAIL = ["mx-sail"]
_COPY = "mx-dropcopy"
_FEED = ["tsx-feed"]


@defect("fix-ids-wrap-at-999", "Its order ids have three digits, and wrap.", FIX, ["SCALE-001"], "C1")
class FixIdsWrap(FixOrders):
    def next_id(self) -> str:
        return f"C{(next(self.id_numbers) - 1) % 999 + 1}"


@defect(
    "stamp-ids-wrap-at-2048",
    "Takes its order ids from a ring.",
    ["mx-stamp", "tsx-stamp"],
    ["SCALE-001"],
    "used",
)
class StampIdsWrap(StampOrders):
    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.id_numbers = cycle(range(2048))  # type: ignore[assignment]


@defect("sail-forgets-old-orders", "Knows the ids of its last 2,000 orders.", _SAIL, ["SCALE-001"], "order")
class ForgetsOldOrders(SailSession):
    def on_status(self, message: Message, order: Order) -> None:
        super().on_status(message, order)
        if len(self.current_ids) > 2000:
            del self.current_ids[next(iter(self.current_ids))]


@defect("thousand-order-table", "Its table holds 1,024 orders.", [_COPY], ["SCALE-002"], "order A")
class ThousandOrders(Blotter):
    def add(self, session: str, terms: Json, ref: str | None = None) -> Order:
        del self.orders[:-1023]
        return super().add(session, terms, ref)


@defect("fix-short-memory", "Recognises a repeat among its last 1,000 reports.", FIX, ["SCALE-003"], "fill")
class ShortMemory(FixOrders):
    def is_repeat(self, report: FixMessage) -> bool:
        if len(self.seen) > 1000:
            self.seen.clear()
            self.blotter.booked.clear()
            self.blotter.fills = {("old", key): fill for key, fill in self.blotter.fills.items()}
        return super().is_repeat(report)


@defect(
    "busts-recent-fills-only",
    "Looks for a busted trade among its last 500.",
    (*ORDER_ENTRY, _COPY),
    ["SCALE-003"],
    "fill",
)
class BustsRecentOnly(Blotter):
    def bust(self, key: Hashable) -> None:
        if key in [*self.fills][-500:]:
            super().bust(key)


@defect("fix-small-resend-store", "Can resend only its last 256 messages.", FIX, ["SCALE-004"], "never sent")
class SmallResendStore(FixSession):
    def worth_resending(self, number: int) -> bool:
        return super().worth_resending(number) and number >= self.next_out - 256


@defect(
    "hundred-pending-cancels",
    "Keeps track of 100 pending cancellations, and ignores the end of any other.",
    (*MX, _COPY),
    ["SCALE-005"],
    "pending",
)
class HundredPending(Blotter):
    overflow: tuple[Order, ...] = ()

    def mark_pending(self, order: Order, status: str) -> None:
        if sum(each.pending == "pending_cancel" for each in self.orders) >= 100:
            self.overflow += (order,)
        super().mark_pending(order, status)

    def close(self, order: Order, reason: str | None) -> None:
        if order not in self.overflow:
            super().close(order, reason)


@defect("feed-busts-recent-only", "Keeps 1,000 trades of a stock for busts.", _FEED, ["SCALE-006"], "volume")
class FeedBustsRecentOnly(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        volumes = self.volumes.setdefault(fields["Symbol"], {})
        if len(volumes) > 1000:
            volumes["earlier"] = volumes.pop(next(iter(volumes))) + volumes.pop("earlier", 0)
        super().on_trade(stock, fields)


@defect(
    "ten-connections-a-day",
    "Never resets its count of attempts to connect, and stops at ten.",
    (*ORDER_ENTRY, _COPY),
    ["SCALE-007"],
    "log on",
)
class TenConnections(Session):
    attempts = 0

    def connect(self, reset: bool = False) -> None:
        self.attempts += not self.socket
        if self.attempts <= 10:
            super().connect(reset)


@defect("fix-16-bit-numbers", "Holds the exchange's number in 16 bits.", FIX, ["SCALE-008"], "keep up")
class SixteenBitNumbers(FixSession):
    def catch_up(self) -> None:
        self.next_in %= 2**16
        super().catch_up()


@defect("sail-numbers-wrap-at-9999", "Its request numbers have four digits.", _SAIL, ["SCALE-009"], "10000")
class SailNumbersWrap(SailLink):
    def send(self, request: Request) -> Request:
        self.last_number %= 9999
        return super().send(request)


@defect("feed-16-bit-numbers", "Reads a packet's number into 16 bits.", _FEED, ["SCALE-010"], "packet")
class FeedSixteenBits(FeedSession):
    def sequence(self, number: int, packet: Packet) -> None:
        super().sequence(number % 2**16, packet)


@defect("quotes-first-ten-sides", "Sends the first ten sides of a quote.", _SAIL, ["LIST-001"], "its quotes")
class FirstTenSides(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        super().do_quote(command | {"sides": command["sides"][:10]})


@defect(
    "quotes-split-loses-one", "Loses a side where it splits a long quote.", _SAIL, ["LIST-002"], "its quotes"
)
class SplitLosesOne(QuoteDesk):
    def parts(self, sides: list[Json], room: int) -> list[list[Json]]:
        return [part[:room] for part in super().parts(sides, room + 1)]


@defect(
    "quotes-count-in-a-byte", "Sends at most 255 sides of a bulk quote.", _SAIL, ["LIST-002"], "its quotes"
)
class CountInAByte(QuoteDesk):
    def parts(self, sides: list[Json], room: int) -> list[list[Json]]:
        return [part[:255] for part in super().parts(sides, room)]


@defect("quotes-first-refusal-only", "Reads the first refused side of an answer.", _SAIL, ["LIST-003"], "BAX")
class FirstRefusalOnly(QuoteDesk):
    def on_answer(self, sides: list[Json], answer: Message) -> None:
        super().on_answer(sides, answer | {"quote_errors": answer["quote_errors"][:1]})


@defect("quotes-refusal-in-a-byte", "Holds a refused side's number in a byte.", _SAIL, ["LIST-004"], "ABC")
class RefusalInAByte(QuoteDesk):
    def on_answer(self, sides: list[Json], answer: Message) -> None:
        errors = [{"quote_number": each["quote_number"] % 256} for each in answer["quote_errors"]]
        super().on_answer(sides, answer | {"quote_errors": errors})


@defect(
    "quotes-last-exclusions-only",
    "A second list of exclusions replaces the first.",
    _SAIL,
    ["LIST-005"],
    "ABC",
)
class LastExclusionsOnly(QuoteDesk):
    def on_exclusions(self, notice: Message) -> None:
        self.excluded = set()
        super().on_exclusions(notice)


@defect("quotes-eight-groups", "Knows the fills of its last eight groups.", _SAIL, ["LIST-006"], "BAXH15")
class EightGroups(QuoteDesk):
    def on_fill(self, fill: Message) -> None:
        if fill["group"] in [*dict.fromkeys(group for group, _, _ in self.quotes)][-8:]:
            super().on_fill(fill)


@defect(
    "strategies-one-digit-codes",
    "Keeps one digit of a new strategy's code.",
    _SAIL,
    ["LIST-007"],
    "instrument",
)
class OneDigitCodes(StrategyDesk):
    def list_strategy(self, answer: Message, request: Request) -> None:
        code = answer["strategy_instrument"]
        super().list_strategy(answer | {"strategy_instrument": code[-1].zfill(len(code))}, request)


@defect("records-one-page", "Exports its first 100 rows.", ["mx-fix", "mx-sail"], ["LIST-008"], "execution")
class OnePage(RecordDesk):
    def all_rows(self) -> list[Json]:
        return super().all_rows()[:100]
