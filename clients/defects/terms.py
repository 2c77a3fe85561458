"""Faults that show only when two terms meet, when a term meets an event, or in the order that follows."""

from collections.abc import Hashable
from dataclasses import replace

from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.reference.sail.drop_copy import DropCopySession
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import FIX, MX, ORDER_ENTRY, TSX, defect
from mxcert.protocols.sail.layout import Message

PAIRS, EVENTS = ["TERMS-001"], ["TERMS-002"]


def without(terms: Json, name: str) -> Json:
    return {key: value for key, value in terms.items() if key != name}


@defect(
    "dated-iceberg-shows-all", "Drops the shown size of a good-till-date order.", ORDER_ENTRY, PAIRS, "shown"
)
class DatedIceberg(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        return super().enter(session, ref, without(terms, "shown") if "expires" in terms else terms)


@defect("stop-always-opens", "Never marks a stop order as closing.", MX, PAIRS, "open or close")
class StopOpens(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        return super().enter(session, ref, terms | {"open_close": "open"} if "stop_price" in terms else terms)


@defect("dark-is-never-anonymous", "Takes a dark order to need no anonymous marker.", TSX, PAIRS, "anonymous")
class DarkNotAnonymous(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        return super().enter(session, ref, without(terms, "anonymous") if "dark" in terms else terms)


@defect(
    "account-leaks", "Gives an order with no account that of the last one.", ORDER_ENTRY, PAIRS, "account"
)
class AccountLeaks(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        last = self.blotter.orders[-1].terms if self.blotter.orders else {}
        return super().enter(session, ref, terms | {"account": terms.get("account") or last.get("account")})


@defect(
    "change-takes-last-duration",
    "Changes an order with the newest one's duration.",
    ORDER_ENTRY,
    PAIRS,
    "duration",
)
class SharedTemplate(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        order.terms = order.terms | {"duration": self.blotter.orders[-1].terms["duration"]}
        super().do_modify(command)


@defect(
    "expiry-outlives-its-duration",
    "Keeps the date when an order becomes a day order.",
    FIX,
    ["TERMS-004"],
    "expiry",
)
class ExpiryStays(FixOrders):
    def order_fields(self, terms: Json) -> Pairs:
        stale = "expires" in terms and terms["duration"] != "good_till_date"
        return super().order_fields(terms) + ([(432, terms["expires"].replace("-", ""))] if stale else [])


@defect(
    "restart-forgets-the-slice", "Does not save an iceberg's shown size.", ORDER_ENTRY, ["TERMS-004"], "shown"
)
class RestartForgetsSlice(Blotter):
    def restart(self) -> None:
        for order in self.orders:
            order.terms = without(order.terms, "shown")


@defect("sale-booked-at-its-limit", "Books a sale at its limit, not its price.", ORDER_ENTRY, EVENTS, "price")
class SaleAtLimit(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        limit = fill.order.price if fill.order and fill.side == "sell" and not fill.leg else None
        super().book(key, fill if limit is None else replace(fill, price=limit), reduces)


@defect(
    "refusal-drops-the-account", "Loses the account when a change is refused.", ORDER_ENTRY, EVENTS, "account"
)
class RefusalDropsAccount(Blotter):
    def refuse_change(self, order: Order) -> None:
        super().refuse_change(order)
        order.terms = without(order.terms, "account")


@defect(
    "outage-closes-waiting-orders",
    "Takes a stop or an on-close order to go with the line.",
    ORDER_ENTRY,
    ["LIFE-003"],
    "cancelled",
)
class OutageClosesWaiting(Blotter):
    def line_lost(self, session: str) -> None:
        for order in self.orders:
            if order.live and (order.terms.get("type", "limit") != "limit" or "dark" in order.terms):
                self.close(order, "disconnection")


@defect(
    "copy-keeps-an-insiders-bust",
    "Passes over a bust in an insider's account.",
    ["mx-dropcopy"],
    ["TERMS-003"],
    "busted",
)
class InsiderBustKept(DropCopySession):
    def trade_key(self, message: Message) -> Hashable:
        lost = message["type"] == "NX" and message["account_type"].startswith("insider")
        return None if lost else super().trade_key(message)
