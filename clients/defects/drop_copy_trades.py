"""Faults of a Drop Copy client with amended and marked trades, and with its two channels."""

from collections.abc import Hashable

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.sail.drop_copy import DropCopySession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message


@defect(
    "copy-ignores-the-bust-of-a-quote-fill",
    "Applies a bust through its order, so the busted fill of a quote stays in the position.",
    ["mx-dropcopy"],
    ["LISTEN-007"],
    "fill",
)
class IgnoresTheBustOfAQuoteFill(DropCopySession):
    """A quote's fill that is busted or corrected."""

    def on_business(self, message: Message, request: Request | None) -> None:
        if message["type"] not in ("NX", "NY") or self.order_for(message):
            super().on_business(message, request)


@defect(
    "copy-corrects-only-live-orders",
    "Looks only among live orders for a corrected trade, and otherwise books it to no order.",
    ["mx-dropcopy"],
    ["AGAIN-008"],
    "filled quantity",
)
class CorrectsOnlyLiveOrders(DropCopySession):
    """A correction of a fill after its order has been filled or cancelled."""

    def on_execution(self, message: Message, order: Order | None) -> None:
        finished = order is not None and not order.live and message["special_trade"] == "correction"
        super().on_execution(message, None if finished else order)


@defect(
    "copy-rejoins-as-level-with-the-other-channel",
    "Counts a channel as level with the other when it logs on, so it applies stale statuses again.",
    ["mx-dropcopy"],
    ["LISTEN-008"],
    "order",
)
class RejoinsAsLevelWithTheOtherChannel(DropCopySession):
    """With both channels, an order entered and partly filled while one is away, which then returns."""

    def log_on(self, reset: bool) -> None:
        self.heard = self.applied.copy()
        super().log_on(reset)


@defect(
    "copy-takes-any-marked-trade-for-off-book",
    "Treats any trade with a special marker as off the book, and leaves the order's open quantity alone.",
    ["mx-dropcopy"],
    ["LISTEN-007"],
    "order",
)
class TakesAnyMarkedTradeForOffBook(DropCopySession):
    """A fill of a resting order that is marked as hidden, implied or a cross."""

    def on_execution(self, message: Message, order: Order | None) -> None:
        marked = message["special_trade"] is not None
        super().on_execution(message | {"special_trade": "correction"} if marked else message, order)


@defect(
    "copy-takes-a-busted-fill-off-twice",
    "Forgets a busted fill altogether, so its copy on the slower channel comes off the order again.",
    ["mx-dropcopy"],
    ["LISTEN-008"],
    "open quantity",
)
class TakesABustedFillOffTwice(Blotter):
    def bust(self, key: Hashable) -> None:
        super().bust(key)
        self.booked.discard(key)
