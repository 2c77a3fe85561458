"""Faults that need a sequence of events which no bundled scenario has. `mxcert explore` must find them."""

from collections.abc import Hashable
from decimal import Decimal

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.variants import defect

_KINDS = ["mx-fix"]


@defect(
    "planted-bust-after-outage", "Cannot find a fill from before the line dropped.", _KINDS, [], "too often"
)
class BustAfterOutage(Blotter):
    archived: frozenset[Hashable] = frozenset()

    def line_lost(self, session: str) -> None:
        self.archived = frozenset(self.fills)

    def bust(self, key: Hashable) -> None:
        if key not in self.archived:
            super().bust(key)


@defect("planted-bust-after-cancel", "Ignores a bust once the order is cancelled.", _KINDS, [], "too often")
class BustAfterCancel(Blotter):
    def bust(self, key: Hashable) -> None:
        order = self.fills[key].order if key in self.fills else None
        if not (order and order.ended):
            super().bust(key)


@defect(
    "planted-refusal-rolls-back-too-far", "A refusal also undoes the change before it.", _KINDS, [], "open at"
)
class RollsBackTooFar(Blotter):
    def __init__(self, instruments: dict[str, Json]) -> None:
        super().__init__(instruments)
        self.previous: dict[Order, Decimal | None] = {}

    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        self.previous[order] = order.price
        super().confirm(order, remaining, price)

    def refuse_change(self, order: Order) -> None:
        super().refuse_change(order)
        order.price = self.previous.get(order, order.price)
