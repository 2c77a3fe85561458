"""SAIL clients that were built to another reading of what the sources leave open. They may draw warnings."""

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.quotes import QuoteDesk
from mxcert.clients.reference.sail.drop_copy import DropCopySession
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.variants import quirk
from mxcert.protocols.sail.framing import body_of, framed
from mxcert.protocols.sail.layout import Message

SAIL = ("mx-sail",)
BOTH = ("mx-sail", "mx-dropcopy")


@quirk("sail-np-of-2011", "Reads two bytes for the instrument in NP, as the notice prints it.", BOTH)
class NoticeNp(SailLink):
    def decode(self, frame: bytes) -> Message:
        size = 2 + self.codec.types["NP"].variants["notice"].size
        return super().decode(framed(body_of(frame)[:size]) if frame[4:6] == b"NP" else frame)


@quirk("sail-gap-restarts", "Expects the gap counter at 00 on each connection.", BOTH)
class GapRestarts(SailLink):
    def log_on(self, reset: bool) -> None:
        super().log_on(reset)
        self.next_gap = 0


@quirk("sail-gap-starts-at-one", "Expects the day's first gap number to be 01.", BOTH)
class GapStartsAtOne(SailLink):
    def log_on(self, reset: bool) -> None:
        super().log_on(reset)
        self.next_gap = None if self.seen_ids else 1


@quirk(
    "copy-awaits-its-replay", "Expects Drop Copy to send what it missed without being asked.", ["mx-dropcopy"]
)
class AwaitsReplay(DropCopySession):
    def logon_values(self) -> Message:
        return super().logon_values() | {"exchange_msg_id": ""}


@quirk("sail-reads-totals", "Takes the quantity in an acknowledgement for the order's total.", BOTH)
class ReadsTotals(SailReports):
    def open_quantity(self, message: Message, order: Order) -> int:
        return int(message["quantity"]) - order.filled


@quirk("sail-numbers-each-connection", "Numbers the requests of each connection from 1.", SAIL)
class NumbersEachConnection(SailLink):
    def on_technical(self, message: Message) -> None:
        super().on_technical(message)
        if message["type"] == "TK":
            self.last_number = 0


@quirk("sail-refusals-in-turn", "Gives a refusal to its oldest request, and uses that number again.", SAIL)
class RefusalsInTurn(SailLink):
    counted = 0  # the exchange has said that it took this number, which no reading lets a client use again

    def resume_after(self, number: int) -> None:
        super().resume_after(number)
        self.counted = number

    def answered(self, message: Message) -> Request | None:
        if message["type"] != "ER" or not self.unanswered:
            return super().answered(message)
        oldest = min(self.unanswered)
        self.last_number -= self.counted < oldest == self.last_number
        return self.unanswered.pop(oldest)


@quirk("sail-fills-unused-fields", "Fills in the fields that an order has no use for.", SAIL)
class FillsUnusedFields(SailSession):
    def order_values(self, order: Order, terms: Json) -> Message:
        values = super().order_values(order, terms)
        return values | {
            "price": values["price"]
            if values["price"] is not None
            else "0" * self.codec.width("OE", "price"),
            "gtd_date": values["gtd_date"] or self.client.now.date(),
            "account": values["account"].rjust(self.codec.width("OE", "account")),
        }


@quirk("sail-one-list-of-types", "Asks order entry for Drop Copy's message types too.", SAIL)
class OneListOfTypes(SailSession):
    def wanted_types(self) -> list[str]:
        return [*super().wanted_types(), "JP"]


@quirk("quotes-entries-from-zero", "Counts the entries of a bulk quote from 0.", SAIL)
class EntriesFromZero(QuoteDesk):
    first_entry = 0
