"""Faults with TSX's order types: dark orders, on-close orders and self-trade instructions."""

from collections.abc import Hashable
from dataclasses import replace
from datetime import time
from decimal import ROUND_HALF_UP, Decimal

from mxcert.clients.defects.instructions import Rewrites
from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import TSX, defect

_IMBALANCE, _CLOSE = time(15, 40), time(16)


def _on_close(terms: Json) -> bool:
    return str(terms.get("type")).endswith("on_close")


def _decremented(order: Order, remaining: int) -> bool:
    return order.terms.get("self_trade") == "decrement" and remaining < order.remaining


def _rounded(price: Decimal, places: str) -> Decimal:
    return price.quantize(Decimal(places), ROUND_HALF_UP)


class _ForgetsOnChange(ReferenceClient):
    """Builds a modification from the basic terms, not from the order as it was sent."""

    forgotten: Json

    def do_modify(self, command: Json) -> None:
        super().do_modify(command | self.forgotten)


class _RoundsFills(Blotter):
    places: str

    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        super().book(key, replace(fill, price=_rounded(fill.price, self.places)), reduces)


@defect("change-drops-markers", "Drops the anonymous and insider markers.", TSX, ["orders"], "anonymous")
class ChangeDropsMarkers(_ForgetsOnChange):
    forgotten = {"anonymous": False, "account_type": "client"}


@defect("change-shows-the-iceberg", "Shows a changed iceberg in full.", TSX, ["orders"], "shown quantity")
class ChangeShowsIceberg(_ForgetsOnChange):
    forgotten = {"shown": None}


@defect("rounds-to-board-lots", "Rounds a quantity up to whole board lots.", TSX, ["orders"], "quantity 100")
class RoundsToBoardLots(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {
            "quantity": terms["quantity"] + -terms["quantity"] % self.instruments[terms["instrument"]]["lot"]
        }


@defect(
    "repricing-closes-the-order",
    "Takes an assigned price for a removal.",
    TSX,
    ["orders", "dark"],
    "cancelled",
)
class RepricingCloses(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        asked = order.terms.get("price")
        if order.pending is None and price not in (None, asked and Decimal(asked)):
            self.close(order, None)
        else:
            super().confirm(order, remaining, price)


@defect("dark-sent-as-shown", "Leaves out the dark instruction.", TSX, ["dark"], "dark instruction none")
class DarkAsShown(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dark": None}


@defect(
    "midpoint-without-its-peg",
    "Sends a midpoint order as a dark limit.",
    TSX,
    ["dark"],
    "dark instruction limit",
)
class MidpointWithoutPeg(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dark": "limit"} if terms.get("dark") else {}


@defect("midpoint-loses-its-cap", "Sends every midpoint order at the market.", TSX, ["dark"], "price none")
class MidpointLosesCap(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"type": "market", "price": None} if terms.get("dark") == "midpoint" else {}


@defect(
    "change-reveals-dark-order",
    "Drops the dark instruction from a change.",
    TSX,
    ["dark"],
    "dark instruction",
)
class ChangeRevealsDark(_ForgetsOnChange):
    forgotten = {"dark": None}


@defect("change-drops-the-minimum", "Drops the minimum from a change.", TSX, ["dark"], "minimum quantity")
class ChangeDropsMinimum(_ForgetsOnChange):
    forgotten = {"minimum": None}


@defect(
    "books-the-last-sale", "Books a fill at the price rounded to a cent.", TSX, ["dark", "orders"], "10.03"
)
class BooksLastSale(_RoundsFills):
    places = "0.01"


@defect("three-decimal-fills", "Keeps three decimals of a fill's price.", TSX, ["dark"], "0.403")
class ThreeDecimals(_RoundsFills):
    places = "0.001"


@defect("falls-back-to-shown", "Sends a refused dark order again as shown.", TSX, ["dark"], "a new order")
class FallsBackToShown(ReferenceClient):
    def do_state(self, command: Json) -> Json:
        for order in list(self.blotter.orders):
            again = f"{order.ref}-shown"
            if order.ended == "rejected" and order.terms.get("dark") and again not in self.blotter.by_ref:
                self.enter(self.sessions[order.session], again, order.terms | {"dark": None})
        return super().do_state(command)


@defect(
    "on-close-sent-as-regular", "Sends an on-close order to the continuous book.", TSX, ["moc"], "order type"
)
class OnCloseAsRegular(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"type": terms["type"].removesuffix("_on_close")}


@defect("loc-sent-as-moc", "Drops the limit of a limit-on-close order.", TSX, ["moc"], "market on close")
class LocAsMoc(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"type": "market_on_close", "price": None} if _on_close(terms) else {}


@defect(
    "loc-only-after-imbalance", "Keeps the entry hours of before 2015.", TSX, ["moc"], "after the imbalance"
)
class OldEntryHours(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        if terms["type"] == "limit_on_close" and self.now.time() < _IMBALANCE:
            raise Decline("refused", "limit-on-close orders are taken only after the imbalance")
        return {}


@defect("freezes-every-loc", "Cancels no on-close order after the imbalance.", TSX, ["moc"], "committed")
class FreezesEveryLoc(ReferenceClient):
    def do_cancel(self, command: Json) -> None:
        if _on_close(self.changeable(command["ref"]).terms) and self.now.time() >= _IMBALANCE:
            raise Decline("refused", "on-close orders are committed once the imbalance is out")
        super().do_cancel(command)


@defect(
    "change-leaves-the-close", "Changes an on-close order into a regular one.", TSX, ["moc"], "order type"
)
class ChangeLeavesClose(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        kind = self.changeable(command["ref"]).terms["type"]
        super().do_modify(command | {"type": kind.removesuffix("_on_close")})


@defect("expires-orders-at-four", "Closes its orders at 16:00 by its own clock.", TSX, ["moc"], "expired")
class ExpiresAtFour(ReferenceClient):
    def do_clock(self, command: Json) -> None:
        super().do_clock(command)
        for order in self.blotter.orders:
            if order.live and self.now.time() >= _CLOSE:
                self.blotter.close(order, "expired")


@defect(
    "drops-self-trade-terms",
    "Leaves out the instruction and key.",
    TSX,
    ["self-trade"],
    "self-trade key none",
)
class DropsSelfTrade(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"self_trade": None, "self_trade_key": None}


@defect(
    "always-cancel-newest", "Knows only the instruction of before 2015.", TSX, ["self-trade"], "cancel newest"
)
class AlwaysCancelNewest(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"self_trade": "cancel_newest"} if terms.get("self_trade") else {}


@defect(
    "change-drops-the-key", "Drops the self-trade terms from a change.", TSX, ["self-trade"], "self-trade key"
)
class ChangeDropsKey(_ForgetsOnChange):
    forgotten = {"self_trade": None, "self_trade_key": None}


@defect("books-a-decrement", "Books a decrement as a fill.", TSX, ["self-trade"], "not booked as a fill")
class BooksDecrement(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        if _decremented(order, remaining) and order.price:
            terms, gone = order.terms, order.remaining - remaining
            self.book((order, remaining), Fill(order, terms["instrument"], terms["side"], gone, order.price))
        super().confirm(order, remaining, price)


@defect("ignores-a-decrement", "Keeps the size from before a decrement.", TSX, ["self-trade"], "900 open")
class IgnoresDecrement(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        super().confirm(order, order.remaining if _decremented(order, remaining) else remaining, price)


@defect(
    "change-undoes-a-decrement", "Repeats the first total in a change.", TSX, ["self-trade"], "quantity 900"
)
class ChangeUndoesDecrement(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        return super().enter(session, ref, terms | {"first_total": terms["quantity"]})

    def do_modify(self, command: Json) -> None:
        super().do_modify({"quantity": self.changeable(command["ref"]).terms["first_total"]} | command)


@defect(
    "skips-managed-fills", "Does not book a fill under self-trade management.", TSX, ["self-trade"], "missing"
)
class SkipsManagedFills(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        if not (fill.order and fill.order.terms.get("self_trade") == "manage"):
            super().book(key, fill, reduces)


class _OneListing(Rewrites):
    """Its route to the other listing predates the feature."""

    listing: str
    without: Json

    def rewritten(self, terms: Json) -> Json:
        return {} if self.instruments[terms["instrument"]]["listing"] == self.listing else self.without


@defect(
    "self-trade-only-on-tsx", "Drops the instruction in a Venture stock.", TSX, ["self-trade"], "self-trade"
)
class SelfTradeOnlyOnTsx(_OneListing):
    listing, without = "TSX", {"self_trade": None, "self_trade_key": None}


@defect("dark-only-on-tsx", "Shows a dark order in a Venture stock.", TSX, ["dark"], "dark instruction")
class DarkOnlyOnTsx(_OneListing):
    listing, without = "TSX", {"dark": None}


@defect(
    "tsx-close-only-after-opening", "Takes no early on-close order in a TSX stock.", TSX, ["moc"], "pre-open"
)
class TsxCloseOnlyAfterOpening(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        on_tsx = self.instruments[terms["instrument"]]["listing"] == "TSX"
        if on_tsx and _on_close(terms) and self.now.time() < time(9, 30):
            raise Decline("refused", "TSX takes no on-close order in the pre-open")
        return {}
