"""Faults in reading FIX reports, and in naming orders."""

from itertools import count
from typing import ClassVar

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.variants import FIX, defect

_TOO_OFTEN = "too often"
_MX = ["mx-fix"]


class _BooksAgain(FixOrders):
    def book_again(self, report: Message) -> None:
        if 32 in report:
            order = self.orders[report[11]]
            self.blotter.book(object(), self.fill(order, report))


@defect(
    "fix-books-duplicates",
    "Books a fill again when it comes as a possible duplicate.",
    FIX,
    ["session"],
    _TOO_OFTEN,
)
class BooksDuplicates(_BooksAgain):
    def on_duplicate(self, message: Message) -> None:
        self.book_again(message)


@defect(
    "fix-books-resends", "Books a fill again when it comes under a new number.", FIX, ["session"], _TOO_OFTEN
)
class BooksResends(_BooksAgain):
    def on_business(self, message: Message) -> None:
        (self.book_again if message.get(97) == "Y" else super().on_business)(message)


@defect(
    "fix-restart-forgets-executions",
    "Does not save the executions that it has seen.",
    FIX,
    ["session"],
    _TOO_OFTEN,
)
class RestartForgets(FixOrders):
    def restart(self) -> None:
        super().restart()
        self.seen.clear()
        self.blotter.booked.clear()
        self.blotter.fills = {object(): fill for fill in self.blotter.fills.values()}


@defect(
    "fix-drops-replayed-reports",
    "Discards every possible duplicate, seen or not.",
    FIX,
    ["session"],
    "missing",
)
class DropsReplays(FixOrders):
    def is_repeat(self, report: Message) -> bool:
        return report.get(43) == "Y" or super().is_repeat(report)


@defect("fix-ignores-session-rejects", "Does not tie a reject to its order.", FIX, ["session"], "pending new")
class IgnoresSessionRejects(FixOrders):
    def on_reject(self, reject: Message) -> None:
        pass


@defect(
    "fix-drops-unlisted-tags",
    "Discards a report with a tag that it does not know.",
    FIX,
    ["orders"],
    "missing",
)
class DropsUnlistedTags(FixOrders):
    def on_report(self, order: Order, report: Message) -> None:
        if all(tag < 6000 or tag in (6750, 6751) for tag in report):
            super().on_report(order, report)


@defect(
    "fix-stock-dictionary",
    "Hangs up on an order status that FIX 4.2 lacks.",
    _MX,
    ["orders", "while-connected"],
    "connection ended",
)
class StockDictionary(MxFixSession):
    def on_report(self, order: Order, report: Message) -> None:
        if report[39] in "IGM":
            self.hang_up()
        else:
            super().on_report(order, report)


@defect(
    "fix-reads-g-as-sail-does",
    "Takes status G for a supervisor's cancel.",
    _MX,
    ["orders"],
    "cancelled by a supervisor",
)
class ReadsGAsSail(MxFixSession):
    removals: ClassVar = MxFixSession.removals | {"G": "supervisor"}


@defect(
    "fix-status-5-always-replaced",
    "Takes a supervisor's cancel for a modification.",
    _MX,
    ["orders"],
    "cancelled by a supervisor",
)
class AlwaysReplaced(MxFixSession):
    def on_report(self, order: Order, report: Message) -> None:
        if report[39] == "5":
            report = report | {151: report[38]}
        super().on_report(order, report)


@defect(
    "fix-status-5-always-cancelled",
    "Takes a modification for a supervisor's cancel.",
    _MX,
    ["orders"],
    "cancelled by a supervisor",
)
class AlwaysCancelled(MxFixSession):
    def is_removal(self, report: Message) -> bool:
        return report[39] in self.removals


@defect(
    "fix-retries-cancels",
    "Sends a refused cancel again, for ever.",
    _MX,
    ["orders", "while-connected"],
    "retried",
)
class RetriesCancels(FixOrders):
    def on_cancel_reject(self, order: Order, reject: Message) -> None:
        if reject[434] == "1":
            self.cancel(order)
        else:
            super().on_cancel_reject(order, reject)


@defect(
    "fix-keeps-the-first-id",
    "Names a modified order by its first identifier.",
    _MX,
    ["orders"],
    "OrigClOrdID",
)
class KeepsFirstId(FixOrders):
    def on_confirmation(self, order: Order, report: Message) -> None:
        first = self.current_ids[order]
        super().on_confirmation(order, report)
        self.current_ids[order] = first


@defect(
    "fix-adopts-a-refused-id",
    "Names an order by a modification that was refused.",
    _MX,
    ["orders"],
    "OrigClOrdID",
)
class AdoptsRefusedId(FixOrders):
    def modify(self, order: Order, changes: Json) -> None:
        super().modify(order, changes)
        self.current_ids[order] = list(self.changes)[-1]


@defect("fix-reuses-ids", "Numbers its orders from 1 again at each logon.", FIX, ["session"], "used already")
class ReusesIds(FixOrders):
    def log_on(self, reset: bool) -> None:
        self.id_numbers = count(1)
        super().log_on(reset)


@defect("fix-skips-stop-fills", "Discards a fill that has the mark of a stop.", _MX, ["orders"], "0 filled")
class SkipsStopFills(MxFixSession):
    def on_trade(self, order: Order, report: Message) -> None:
        if 5255 not in report:
            super().on_trade(order, report)
