"""Faults in the client's own records. The wire shows none of them."""

import struct
from collections import Counter
from collections.abc import Hashable
from dataclasses import replace
from decimal import Decimal

from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.variants import MX, ORDER_ENTRY, defect


@defect("drops-look-alike-fills", "Takes a fill like an earlier one for a replay.", MX, ["orders"], "filled")
class DropsLookAlikes(Blotter):
    def is_replay(self, key: Hashable, fill: Fill) -> bool:
        return key in self.booked or fill in self.fills.values()


@defect(
    "keeps-only-the-last-fill", "Overwrites an order's fill.", ORDER_ENTRY, ["session", "orders"], "missing"
)
class KeepsLastFill(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        if not self.is_replay(key, fill):
            self.fills = {old: each for old, each in self.fills.items() if each.order is not fill.order}
        super().book(key, fill, reduces)


@defect("books-at-the-limit", "Books a fill at the order's limit price.", ORDER_ENTRY, ["orders"], "98.760")
class BooksAtLimit(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        limit = fill.order.price if fill.order and not fill.leg else None
        super().book(key, fill if limit is None else replace(fill, price=limit), reduces)


@defect(
    "books-to-the-oldest-order",
    "Gives a fill to the oldest order in its instrument.",
    ORDER_ENTRY,
    ["orders"],
    "filled",
)
class BooksToOldest(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        alike = (
            each for each in self.orders if each.live and each.terms.get("instrument") == fill.instrument
        )
        super().book(key, replace(fill, order=next(alike, fill.order)), reduces)


@defect(
    "first-fill-closes-the-order",
    "Treats any fill as the order's last.",
    ORDER_ENTRY,
    ["session", "orders", "while-connected"],
    "filled",
)
class FirstFillCloses(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        super().book(key, fill, reduces)
        if fill.order:
            fill.order.remaining = 0


@defect("sales-count-as-long", "Adds sales to the position.", MX, ["orders"], "position")
class SalesCountAsLong(Blotter):
    def positions(self) -> Counter[str]:
        return Counter({name: abs(net) for name, net in super().positions().items()})


@defect("prices-through-float", "Keeps prices as 32-bit floats.", MX, ["orders"], "98.99500")
class PricesThroughFloat(Blotter):
    def price_text(self, price: Decimal) -> str:
        return repr(struct.unpack("f", struct.pack("f", price))[0])


@defect(
    "drops-fills-at-zero-or-less", "Discards a fill whose price is not positive.", MX, ["orders"], "0 filled"
)
class DropsNonPositiveFills(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        if fill.price > 0:
            super().book(key, fill, reduces)


@defect("ignores-busts", "Keeps a busted trade.", ORDER_ENTRY, ["orders"], "position")
class IgnoresBusts(Blotter):
    def bust(self, key: Hashable) -> None:
        pass


@defect("adds-corrections", "Adds a correction to the fill that it replaces.", ["mx-fix"], ["orders"], "+17")
class AddsCorrections(Blotter):
    def correct(self, old: Hashable, key: Hashable, fill: Fill) -> None:
        self.book(key, fill, reduces=False)


@defect(
    "ignores-rejects",
    "Leaves a refused order pending.",
    ORDER_ENTRY,
    ["session", "orders", "while-connected"],
    "pending new",
)
class IgnoresRejects(Blotter):
    def reject(self, order: Order) -> None:
        pass


@defect(
    "refusal-revives-order",
    "Reopens an order when its cancel is refused.",
    ORDER_ENTRY,
    ["orders", "while-connected"],
    "open",
)
class RefusalRevives(Blotter):
    def refuse_change(self, order: Order) -> None:
        order.pending = order.ended = order.reason = None
        order.remaining = order.terms["quantity"]


@defect(
    "refusal-kills-order", "Takes a refused change for a refused order.", ORDER_ENTRY, ["orders"], "rejected"
)
class RefusalKills(Blotter):
    def refuse_change(self, order: Order) -> None:
        self.reject(order)


@defect(
    "ignores-unsolicited-cancels",
    "Closes only the orders that it cancelled.",
    MX,
    ["orders", "while-connected"],
    "open",
)
class IgnoresUnsolicited(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        if reason in (None, "requested"):
            super().close(order, reason)


@defect(
    "never-closes-orders",
    "Leaves a removed order open.",
    ORDER_ENTRY,
    ["session", "orders", "while-connected"],
    "open",
)
class NeverCloses(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        pass


@defect(
    "cancel-wipes-fills",
    "Zeroes a cancelled order's filled quantity.",
    MX,
    ["orders", "while-connected"],
    "0 filled",
)
class CancelWipesFills(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        super().close(order, reason)
        order.filled = 0


@defect(
    "loses-the-reason",
    "Does not say why an order was removed.",
    ["mx-fix", "mx-sail"],
    ["orders"],
    "market control",
)
class LosesReason(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        super().close(order, None)


@defect(
    "ignores-pending", "Shows no pending status.", ["mx-fix", "mx-sail", "tsx-fix"], ["orders"], "pending"
)
class IgnoresPending(Blotter):
    def mark_pending(self, order: Order, status: str) -> None:
        pass


@defect("keeps-the-old-price", "Shows the first price after a modification.", MX, ["orders"], "98.740")
class KeepsOldPrice(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        super().confirm(order, remaining, order.price)


@defect(
    "outage-closes-all-orders",
    "Assumes that every order goes with the line.",
    ORDER_ENTRY,
    ["session", "while-connected"],
    "eliminated on disconnection",
)
class OutageClosesAll(Blotter):
    def line_lost(self, session: str) -> None:
        for order in self.orders:
            if order.live and order.session == session:
                self.close(order, "disconnection")


@defect(
    "outage-closes-other-lines",
    "Closes While Connected orders of every connection.",
    MX,
    ["while-connected"],
    "eliminated on disconnection",
)
class OutageClosesOtherLines(Blotter):
    def line_lost(self, session: str) -> None:
        for order in self.orders:
            if order.live and order.terms.get("duration") == "while_connected":
                self.close(order, "disconnection")


@defect("restart-loses-fills", "Saves its orders but not its fills.", ORDER_ENTRY, ["session"], "missing")
class RestartLosesFills(Blotter):
    def restart(self) -> None:
        self.fills.clear()


@defect(
    "one-too-many", "Books each fill for one more than traded.", ORDER_ENTRY, ["orders"], "wrong quantity"
)
class OneTooMany(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        super().book(key, replace(fill, quantity=fill.quantity + 1), reduces)
