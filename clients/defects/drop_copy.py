"""Faults of a Drop Copy reader."""

from collections.abc import Hashable

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.sail.drop_copy import DropCopySession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message

COPY = ("mx-dropcopy",)
TOPIC = ("drop-copy",)


@defect("copy-own-trader-only", "Keeps only its own trader's orders.", COPY, TOPIC, "not among its orders")
class OwnTraderOnly(DropCopySession):
    def first_sight(self, message: Message) -> Order | None:
        return super().first_sight(message) if message["trader_id"] == self.details["trader"] else None


@defect(
    "copy-new-id-is-a-new-order", "Takes a modified order's new id for another order.", COPY, TOPIC, "10 open"
)
class NewIdNewOrder(DropCopySession):
    def order_key(self, message: Message) -> Hashable:
        return str(message.get("order_id") or message["reference_id"])


@defect("copy-ignores-modifications", "Does not apply modifications.", COPY, TOPIC, "10 open")
class IgnoresModifications(DropCopySession):
    def on_status(self, message: Message, order: Order) -> None:
        if message["type"] != "KM":
            super().on_status(message, order)


@defect(
    "copy-ignores-cancellations", "Closes an order only when the exchange removes it.", COPY, TOPIC, "7 open"
)
class IgnoresCancellations(DropCopySession):
    def on_status(self, message: Message, order: Order) -> None:
        if message["type"] != "KZ":
            super().on_status(message, order)


@defect("copy-ignores-notices", "Closes an order only when its trader cancels it.", COPY, TOPIC, "10 open")
class IgnoresNotices(DropCopySession):
    def on_status(self, message: Message, order: Order) -> None:
        if message["type"] != "NZ":
            super().on_status(message, order)


@defect("copy-keeps-busted-legs", "Busts a strategy's fill but not its legs.", COPY, TOPIC, "BAXH15 +8")
class KeepsBustedLegs(DropCopySession):
    def on_business(self, message: Message, request: Request | None) -> None:
        if message["type"] != "NY":
            super().on_business(message, request)


@defect("copy-drops-quote-fills", "Discards a fill that has no order.", COPY, TOPIC, "position")
class DropsQuoteFills(DropCopySession):
    def on_execution(self, message: Message, order: Order | None) -> None:
        if order:
            super().on_execution(message, order)


@defect("copy-counts-each-channel", "Books a fill once for each channel.", COPY, TOPIC, "8 filled")
class CountsEachChannel(DropCopySession):
    def trade_key(self, message: Message) -> Hashable:
        return self.name, super().trade_key(message)


@defect("copy-quotes-take-orders", "Closes a trader's orders when its quotes go.", COPY, TOPIC, "cancelled")
class QuotesTakeOrders(DropCopySession):
    def on_business(self, message: Message, request: Request | None) -> None:
        super().on_business(message, request)
        if message["type"] == "NP":
            for order in self.blotter.orders:
                self.blotter.close(order, message["cancel_reason"])


@defect("copy-bounded-table", "Keeps only its latest 500 orders.", COPY, TOPIC, "not among its orders")
class BoundedTable(DropCopySession):
    def first_sight(self, message: Message) -> Order | None:
        del self.blotter.orders[:-499]
        return super().first_sight(message)


class _LeavesOn(DropCopySession):
    unknown: str

    def on_business(self, message: Message, request: Request | None) -> None:
        super().on_business(message, request)
        if message["type"] == self.unknown:
            self.hang_up()


@defect("copy-chokes-on-kg", "Hangs up when a market maker cancels its quotes.", COPY, TOPIC, "closed")
class ChokesOnKg(_LeavesOn):
    unknown = "KG"


@defect("copy-chokes-on-ne", "Hangs up on a notice of excluded instruments.", COPY, TOPIC, "closed")
class ChokesOnNe(_LeavesOn):
    unknown = "NE"


@defect(
    "copy-quotes-channel-reads-less",
    "Reads only new orders and fills on the orders and quotes channel.",
    COPY,
    TOPIC,
    "10 open",
)
class QuotesChannelReadsLess(DropCopySession):
    def on_business(self, message: Message, request: Request | None) -> None:
        if self.details.get("channel") != "orders_and_quotes" or message["type"] in ("KE", "NT"):
            super().on_business(message, request)


@defect("copy-books-the-other-side", "Books a fill as its counterparty would.", COPY, ["session"], "side")
class BooksOtherSide(DropCopySession):
    def on_execution(self, message: Message, order: Order | None) -> None:
        super().on_execution(message | {"side": "sell" if message["side"] == "buy" else "buy"}, order)
