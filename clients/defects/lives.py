"""Faults that show only when one event follows another, or the second or third time."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace
from decimal import Decimal

from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.variants import FIX, MX, ORDER_ENTRY, defect
from mxcert.protocols.sail import layout

ALL = (*ORDER_ENTRY, "mx-dropcopy")
PAIRS, REPEATS = ["LIFE-001"], ["LIFE-005"]


class Remembers(Blotter):
    def __init__(self, instruments: dict[str, Json]) -> None:
        super().__init__(instruments)
        self.first: dict[Order, Json] = {}
        self.previous: dict[Order, Decimal | None] = {}
        self.times: Counter[object] = Counter()

    def owner(self, key: Hashable) -> Order | None:
        return self.fills[key].order if key in self.fills else None


@defect("keeps-the-old-size", "Shows the first size after a modification.", ALL, ["family"], "open quantity")
class KeepsOldSize(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        super().confirm(order, order.remaining, price)


@defect(
    "price-change-undoes-size",
    "Builds a change of price on the first quantity.",
    ORDER_ENTRY,
    PAIRS,
    "quantity",
)
class PriceUndoesSize(Remembers):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        super().confirm(order, remaining, price)
        order.terms = order.terms | {"quantity": self.first.setdefault(order, order.terms)["quantity"]}


@defect("bust-of-a-filled-order-is-lost", "Files an order away once it is filled.", ALL, ["family"], "busted")
class BustOfFilled(Remembers):
    def bust(self, key: Hashable) -> None:
        order = self.owner(key)
        if order is None or order.live or order.ended:
            super().bust(key)


@defect("bust-after-cancel-is-lost", "Ignores a bust once the order is cancelled.", ALL, PAIRS, "busted")
class BustAfterCancel(Remembers):
    def bust(self, key: Hashable) -> None:
        order = self.owner(key)
        if not (order and order.ended):
            super().bust(key)


@defect(
    "bust-after-outage-is-lost",
    "Cannot find a fill from before the line dropped.",
    ALL,
    ["LIFE-006"],
    "busted",
)
class BustAfterOutage(Blotter):
    archived: frozenset[Hashable] = frozenset()

    def line_lost(self, session: str) -> None:
        self.archived = frozenset(self.fills)

    def bust(self, key: Hashable) -> None:
        if key not in self.archived:
            super().bust(key)


@defect(
    "bust-revives-a-cancelled-order",
    "Reopens a cancelled order for what was busted.",
    ALL,
    PAIRS,
    "open quantity",
)
class BustRevives(Remembers):
    def bust(self, key: Hashable) -> None:
        if (order := self.owner(key)) and order.ended:
            order.remaining = self.fills[key].quantity
        super().bust(key)


@defect(
    "refusal-rolls-back-too-far", "A refusal also undoes the change before it.", ORDER_ENTRY, PAIRS, "price"
)
class RollsBackTooFar(Remembers):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        self.previous[order] = order.price
        super().confirm(order, remaining, price)

    def refuse_change(self, order: Order) -> None:
        super().refuse_change(order)
        order.price = self.previous.get(order, order.price)


@defect(
    "correction-cannot-raise",
    "Caps a corrected fill at what it was.",
    [*FIX, "mx-stamp", "tsx-stamp"],
    PAIRS,
    "corrected",
)
class CorrectionCapped(Blotter):
    def correct(self, old: Hashable, key: Hashable, fill: Fill) -> None:
        super().correct(
            old, key, replace(fill, quantity=min(fill.quantity, self.fills.get(old, fill).quantity))
        )


@defect(
    "bust-takes-the-newest-fill",
    "Busts the latest fill, whichever order has it.",
    ALL,
    ["LIFE-004"],
    "busted",
)
class BustsNewest(Blotter):
    def bust(self, key: Hashable) -> None:
        order = self.fills[key].order if key in self.fills else None
        own = [each for each, fill in self.fills.items() if fill.order is order]
        super().bust(next(reversed(self.fills)) if own[-1:] == [key] else key)


@defect(
    "trigger-counts-as-a-change",
    "Loses the id of a stop when it is triggered.",
    ["mx-fix"],
    ["LIFE-002"],
    "wrong order",
)
class TriggerRenames(FixOrders):
    def on_confirmation(self, order: Order, report: Message) -> None:
        super().on_confirmation(order, report)
        if report[150] == "D":
            self.current_ids[order] = report[37]


@defect("id-chain-holds-two", "Follows only two replacements of an order's id.", FIX, REPEATS, "wrong order")
class ShortChain(FixOrders):
    def on_confirmation(self, order: Order, report: Message) -> None:
        before = self.current_ids[order]
        super().on_confirmation(order, report)
        if sum(each is order for each in self.orders.values()) > 3:
            self.current_ids[order] = before


@defect("third-refusal-rejects", "Gives an order up at its third refusal.", ORDER_ENTRY, REPEATS, "rejected")
class ThirdRefusal(Remembers):
    def refuse_change(self, order: Order) -> None:
        self.times[order] += 1
        (self.reject if self.times[order] > 2 else super().refuse_change)(order)


@defect(
    "one-amendment-an-order",
    "Takes an order's second bust or correction for a repeat.",
    ALL,
    REPEATS,
    "busted",
)
class OneAmendment(Remembers):
    def bust(self, key: Hashable) -> None:
        order = self.owner(key)
        self.times[order] += 1
        if self.times[order] == 1:
            super().bust(key)


@defect(
    "flat-position-is-final",
    "Stops counting an instrument once it has gone flat.",
    ALL,
    ["LIFE-007"],
    "position",
)
class FlatIsFinal(Blotter):
    def positions(self) -> Counter[str]:
        running: Counter[str] = Counter()
        for fill in self.fills.values():
            running[fill.instrument] += fill.quantity if fill.side == "buy" else -fill.quantity
            if not running[fill.instrument]:
                return running
        return super().positions()


@defect(
    "corrected-leg-loses-its-ratio",
    "Books a corrected leg at the strategy's size.",
    [*MX, "mx-dropcopy"],
    ["LIFE-008"],
    "position",
)
class LegLosesRatio(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        if fill.leg and not reduces:
            fill = replace(fill, quantity=[each for each in self.fills.values() if not each.leg][-1].quantity)
        super().book(key, fill, reduces)


@defect(
    "bust-by-number-alone",
    "Busts a trade number in every instrument.",
    ["mx-sail", "mx-dropcopy"],
    ["SAIL-KEYS-001", "DC-KEYS-001"],
    "missing",
)
class BustsByNumber(SailReports):
    def trade_key(self, message: layout.Message) -> Hashable:
        if message["type"] == "NX":
            for key in [each for each in self.blotter.fills if str(message["trade_number"]) in str(each)]:
                self.blotter.bust(key)
        return super().trade_key(message)


@defect(
    "copy-trade-numbers-unique",
    "Takes a trade number to be unique across instruments.",
    ["mx-dropcopy"],
    ["DC-KEYS-001"],
    "missing",
)
class NumbersUnique(SailReports):
    def trade_key(self, message: layout.Message) -> Hashable:
        return message["trade_number"], message["side"]
