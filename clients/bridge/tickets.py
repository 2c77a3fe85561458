"""An order as the product's customer knows it: what was asked for, and what the product has said of it."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, Literal

from mxcert.clients.adapter import NewOrder, Order, Status

Answer = Literal["none", "pending", "accepted", "refused"]
NEW, MODIFY, CANCEL = "NewOrderSingle", "OrderCancelReplaceRequest", "OrderCancelRequest"
_CLOSED = ("filled", "cancelled", "rejected")


@dataclass(eq=False)
class Request:
    kind: str
    id: str  # its ClOrdID
    follows: str  # its OrigClOrdID
    ticket: "Ticket"
    changes: dict[str, Any]
    answer: Answer = "none"
    text: str = ""  # why it was refused


@dataclass(eq=False)
class Ticket:
    terms: NewOrder  # as last accepted
    id: str  # likewise
    status: Status = "pending_new"
    reason: str | None = None
    filled: int = 0
    remaining: int = 0
    price: Decimal | None = None
    order_id: str = ""  # the product's
    latest: Request | None = None
    awaited: list[Request] = field(default_factory=list)  # modifications and cancels

    @property
    def closed(self) -> bool:
        return self.status in _CLOSED

    @property
    def last_change(self) -> Request | None:
        """FIX has a request follow the last modification that was not refused, answered or not."""
        return next((each for each in reversed(self.awaited) if each.kind == MODIFY), None)

    def with_changes(self, changes: dict[str, Any]) -> NewOrder:
        terms = replace(self.terms, **changes)
        return terms if terms.duration == "good_till_date" else replace(terms, expires=None)

    def accept(self, request: Request) -> None:
        """A modification states every term, so it settles those before it too."""
        request.answer = "accepted"
        if request in self.awaited:
            turn = self.awaited.index(request)
            self.awaited = [
                each for place, each in enumerate(self.awaited) if place > turn or each.kind == CANCEL
            ]
        self.terms, self.id = self.with_changes(request.changes), request.id

    def refuse(self, request: Request, text: str) -> None:
        request.answer, request.text = "refused", text
        if request.kind == NEW:
            self.status, self.remaining = "rejected", 0
        elif request in self.awaited:
            self.awaited.remove(request)

    def shown(self) -> Order:
        """A request that the product never answers leaves its order pending, as it would for any customer."""
        status = self.status
        if self.awaited and not self.closed:
            status = (
                "pending_cancel" if any(each.kind == CANCEL for each in self.awaited) else "pending_modify"
            )
        return Order(
            ref=self.terms.ref,
            status=status,
            reason=self.reason if status == "cancelled" else None,
            filled=self.filled,
            remaining=self.remaining,
            price=self.price,
        )
