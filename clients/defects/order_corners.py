"""Terms and trades that go wrong in one corner of an order's life."""

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import SIDES, quantity
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message, Pairs
from mxcert.clients.reference.stamp.orders import MxStampSession, TsxStampSession
from mxcert.clients.variants import defect
from mxcert.protocols.stamp.codec import Body, Fields
from mxcert.protocols.vocabulary import Side


@defect(
    "takes-decremented-leaves-for-the-total",
    "After a decrement it keeps the open quantity as the order's total, leaving out what has traded.",
    ["tsx-fix"],
    ["LATE-003"],
    "quantity",
)
class TakesDecrementedLeavesForTheTotal(TsxFixSession):
    """A partly filled order that self-trade prevention decrements, then a change of its price."""

    def restate(self, order: Order, report: Message) -> None:
        super().restate(order, report)
        if report.get(378) == "5":
            self.blotter.amend(order, {"quantity": quantity(report[151])})


@defect(
    "no-self-trade-key-on-immediate-orders",
    "Leaves the self-trade instruction off orders that will never rest in the book.",
    ["tsx-fix"],
    ["TERMS-001"],
    "self-trade",
)
class NoSelfTradeKeyOnImmediateOrders(TsxFixSession):
    """A fill-and-kill or fill-or-kill order with a self-trade instruction."""

    def venue_fields(self, terms: Json) -> Pairs:
        immediate = terms["duration"] in ("fill_and_kill", "fill_or_kill")
        return super().venue_fields(terms | {"self_trade": None} if immediate else terms)


@defect(
    "exposes-an-iceberg-on-its-last-slice",
    "Drops MaxFloor from a replacement once the reserve is used up, even when the quantity is raised.",
    ["tsx-fix"],
    ["TERMS-002"],
    "as instructed",
)
class ExposesAnIcebergOnItsLastSlice(TsxFixSession):
    """An iceberg that has traded down to its last slice, then a modification to a larger quantity."""

    def modify(self, order: Order, changes: Json) -> None:
        spent = order.remaining <= (order.terms.get("shown") or 0)
        super().modify(order, changes | {"shown": None} if spent else changes)


@defect(
    "on-close-sales-are-never-short",
    "Sends a short sale for the closing call as an ordinary sale.",
    ["tsx-fix"],
    ["TERMS-001"],
    "short",
)
class OnCloseSalesAreNeverShort(TsxFixSession):
    """A short sale entered as a market-on-close or limit-on-close order."""

    def side(self, terms: Json) -> str:
        on_close = terms["type"] in ("market_on_close", "limit_on_close")
        return SIDES[terms["side"]] if on_close else super().side(terms)


@defect(
    "busts-one-side-of-its-own-trade",
    "Applies one bust for each trade number, so one side of a trade between its own orders stands.",
    ["tsx-stamp"],
    ["NEXT-006"],
    "fill",
)
class BustsOneSideOfItsOwnTrade(TsxStampSession):
    """The bust of a trade in which the client was both buyer and seller."""

    busted: frozenset[str] = frozenset()

    def begin_day(self) -> None:
        super().begin_day()
        self.busted = frozenset()

    def on_trade(self, order: Order, side: Side, fields: Fields) -> None:
        if self.word(fields, "BusinessAction") == "busted":
            if fields["TradeNumber"] in self.busted:
                return
            self.busted |= {fields["TradeNumber"]}
        super().on_trade(order, side, fields)


@defect(
    "expiry-date-outranks-a-new-duration",
    "Sends the expiry date as the duration whenever the order has one, even after a change of duration.",
    ["mx-stamp"],
    ["TERMS-004"],
    "duration",
)
class ExpiryDateOutranksANewDuration(MxStampSession):
    """A good-till-date order that is modified to another duration."""

    def order_fields(self, terms: Json) -> Body:
        return super().order_fields(terms | {"duration": "good_till_date"} if terms.get("expires") else terms)
