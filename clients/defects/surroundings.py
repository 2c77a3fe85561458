"""An order or a quote that is affected by what lies around it."""

from collections.abc import Sequence

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.orders import SIDES
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.sail.drop_copy import DropCopySession
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message

_BOARD_LOT = 100


@defect(
    "unmarks-a-short-sale-when-the-firm-is-long",
    "Sends a short sale as a plain one if the position over all accounts covers it.",
    ["tsx-fix"],
    ["AMID-001"],
    "short",
)
class UnmarksAShortSaleWhenTheFirmIsLong(TsxFixSession):
    """A short sale after a purchase of at least as many shares, for any account."""

    def side(self, terms: Json) -> str:
        if terms.get("short") and self.blotter.positions()[terms["instrument"]] >= terms["quantity"]:
            return SIDES["sell"]
        return super().side(terms)


@defect(
    "one-cancel-reject-drops-every-staged-change",
    "Forgets the unanswered modifications of all orders when one request is refused.",
    ["mx-fix"],
    ["AMID-002"],
    "order A",
)
class OneCancelRejectDropsEveryStagedChange(MxFixSession):
    """One order's request is refused while another's new price is in flight, and that one is then resized."""

    def on_cancel_reject(self, order: Order, reject: FixMessage) -> None:
        super().on_cancel_reject(order, reject)
        self.changes.clear()


@defect(
    "takes-an-eliminating-km-as-booked",
    "Does not expect a modification's acknowledgement to say that the order was eliminated.",
    ["mx-dropcopy"],
    ["AMID-003"],
    "order A",
)
class TakesAnEliminatingKmAsBooked(DropCopySession):
    """A new price runs an order into the circuit breaker, or into its own firm's anti-wash id."""

    def on_status(self, message: Message, order: Order) -> None:
        if message["type"] == "KM" and message["status"] != "filled":
            message = message | {"status": "booked"}
        super().on_status(message, order)


@defect(
    "writes-off-an-odd-lot-remainder",
    "Counts an order as filled once less than a board lot is left.",
    ["tsx-fix"],
    ["AMID-004"],
    "order A",
)
class WritesOffAnOddLotRemainder(TsxFixSession):
    """A mixed lot trades its board lots, and its odd lot waits."""

    def on_trade(self, order: Order, report: FixMessage) -> None:
        super().on_trade(order, report)
        if order.remaining < _BOARD_LOT:
            order.remaining = 0


@defect(
    "takes-a-recovered-phase-notice-for-stale",
    "Ignores a trading session status that is marked as a possible duplicate.",
    ["mx-fix"],
    ["AMID-005"],
    "halted",
)
class TakesARecoveredPhaseNoticeForStale(MxFixSession):
    """The notice of a group's present phase is lost, and comes in a replay."""

    def on_business(self, message: FixMessage) -> None:
        if not (message[35] == "h" and self.is_duplicate(message)):
            super().on_business(message)


@defect(
    "sorts-quotes-after-numbering-them",
    "Sorts a bulk quote by instrument for the wire, but reads its refusals in the trader's order.",
    ["mx-sail"],
    ["LIST-003"],
    "quotes",
)
class SortsQuotesAfterNumberingThem(SailSession):
    """One entry is refused in a bulk quote whose instruments were not given in the order of their codes."""

    def bulk_quote(self, group: str, entries: Sequence[Json], code: str = "QP") -> Request:
        ordered = sorted(entries, key=lambda entry: str(self.named(entry["instrument"])["instrument"]))
        return super().bulk_quote(group, ordered, code)


@defect(
    "cancels-as-a-colleague",
    "Sends its cancels in the name of another trader of the firm.",
    ["mx-sail"],
    ["AMID-003"],
    "another trader",
)
class CancelsAsAColleague(SailSession):
    def cancel(self, order: Order) -> None:
        own = self.details
        self.details = own | {"trader": own["trader"][:-1] + "2"}
        super().cancel(order)
        self.details = own
