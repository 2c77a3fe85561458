"""The client's own orders, fills and positions, kept from nothing but what its sessions tell it."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from mxcert.clients.reference.commands import Json


@dataclass(eq=False)
class Order:
    session: str
    terms: Json  # as in `enter`, with each accepted change applied
    ref: str | None = None  # None for an order seen on Drop Copy, and for a quote
    order_id: str | None = None
    remaining: int = 0
    filled: int = 0
    price: Decimal | None = None
    pending: str | None = "pending_new"
    ended: str | None = None  # "cancelled" or "rejected"
    reason: str | None = None

    @property
    def live(self) -> bool:
        return self.remaining > 0


@dataclass(frozen=True)
class Fill:
    order: Order | None  # None for a quote's
    instrument: str
    side: str
    quantity: int
    price: Decimal
    leg: bool = False
    counterparty: str = ""


class Blotter:
    def __init__(self, instruments: dict[str, Json]) -> None:
        self.instruments = instruments
        self.orders: list[Order] = []
        self.by_ref: dict[str, Order] = {}
        # By the exchange's name for the execution, so that a replay is recognised.
        self.fills: dict[Hashable, Fill] = {}
        self.booked: set[Hashable] = set()  # busted ones too
        self.phases: dict[str, str] = {}  # by group

    def add(self, session: str, terms: Json, ref: str | None = None) -> Order:
        price = None if terms.get("price") is None else Decimal(terms["price"])
        order = Order(session, terms, ref, remaining=terms["quantity"], price=price)
        self.orders.append(order)
        if ref:
            self.by_ref[ref] = order
        return order

    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        """The exchange has accepted, modified or restated the order."""
        order.pending, order.remaining = None, remaining
        if price is not None:
            order.price = price

    def amend(self, order: Order, changes: Json) -> None:
        """The exchange has accepted these changes."""
        order.terms = order.terms | changes

    def mark_pending(self, order: Order, status: str) -> None:
        order.pending = status

    def refuse_change(self, order: Order) -> None:
        order.pending = None

    def close(self, order: Order, reason: str | None) -> None:
        order.pending, order.remaining, order.ended, order.reason = None, 0, "cancelled", reason

    def reject(self, order: Order) -> None:
        order.pending, order.remaining, order.ended = None, 0, "rejected"

    def is_replay(self, key: Hashable, fill: Fill) -> bool:
        return key in self.booked

    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        """A correction's new fill does not reduce what is open."""
        if self.is_replay(key, fill):
            return
        self.booked.add(key)
        self.fills[key] = fill
        if fill.order and not fill.leg:
            fill.order.filled += fill.quantity
            if reduces:
                fill.order.remaining = max(fill.order.remaining - fill.quantity, 0)

    def bust(self, key: Hashable) -> None:
        fill = self.fills.pop(key, None)
        if fill and fill.order and not fill.leg:
            fill.order.filled -= fill.quantity

    def correct(self, old: Hashable, key: Hashable, fill: Fill) -> None:
        self.bust(old)
        self.book(key, fill, reduces=False)

    def set_phase(self, group: str, phase: str) -> None:
        self.phases[group] = phase

    def line_lost(self, session: str) -> None:
        """Nothing changes: the exchange will say which orders went with the line."""

    def restart(self) -> None:
        """Everything here counts as saved."""

    def begin_day(self, ended: date) -> None:
        """Everything is kept, but the exchange may give today's executions the same names as yesterday's."""
        self.fills = {(ended, key): fill for key, fill in self.fills.items()}
        self.booked = set()

    def status(self, order: Order) -> str:
        if not order.live:
            return order.ended or ("filled" if order.filled else "cancelled")
        return order.pending or ("partially_filled" if order.filled else "open")

    def positions(self) -> Counter[str]:
        positions: Counter[str] = Counter()
        for fill in self.fills.values():
            # A strategy counts through its legs, and one made today is not in the list of instruments.
            if self.instruments.get(fill.instrument, {}).get("kind", "strategy") != "strategy":
                positions[fill.instrument] += fill.quantity if fill.side == "buy" else -fill.quantity
        return positions

    def price_text(self, price: Decimal) -> str:
        return f"{price:f}"

    def report_order(self, order: Order) -> Json:
        return {
            "ref": order.ref,
            "order_id": order.order_id,
            "status": self.status(order),
            "reason": order.reason,
            "filled": order.filled,
            "remaining": order.remaining,
            "price": None if order.price is None else self.price_text(order.price),
        }

    def report_fill(self, fill: Fill) -> Json:
        return {
            "ref": fill.order and fill.order.ref,
            "order_id": fill.order and fill.order.order_id,
            "instrument": fill.instrument,
            "side": fill.side,
            "quantity": fill.quantity,
            "price": self.price_text(fill.price),
            "leg": fill.leg,
        }

    def report(self) -> Json:
        return {
            "orders": [self.report_order(order) for order in self.orders],
            "fills": [self.report_fill(fill) for fill in self.fills.values()],
            "positions": [{"instrument": name, "quantity": net} for name, net in self.positions().items()],
        }
