"""Faults in a reader of the TSX feed."""

from decimal import Decimal

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import defect
from mxcert.protocols.stamp.codec import Fields
from mxcert.protocols.stamp.framer import Packet, Piece

FEED = ["tsx-feed"]


@defect("feed-first-status-only", "Reads a stock's status only once.", FEED, ["dark", "phases"], "ABC")
class FirstStatusOnly(FeedSession):
    def on_status(self, stock: Json, fields: Fields) -> None:
        if "state" not in stock:
            super().on_status(stock, fields)


@defect("feed-dark-tag-means-yes", "Takes tag 605's presence to mean yes.", FEED, ["dark"], "accepts dark")
class DarkTagMeansYes(FeedSession):
    def on_status(self, stock: Json, fields: Fields) -> None:
        super().on_status(stock, fields)
        stock["accepts_dark"] = "AcceptUndisplayed" in fields


@defect(
    "feed-state-by-prefix", "Reads a delayed close as plain Authorized.", FEED, ["moc"], "movement delayed"
)
class StateByPrefix(FeedSession):
    def on_status(self, stock: Json, fields: Fields) -> None:
        super().on_status(stock, fields)
        if fields["StockState"].startswith("Authorized"):
            stock["state"] = "authorized"


@defect("feed-exact-last-sale", "Displays the exact price as the last sale.", FEED, ["dark"], "last sale")
class ExactLastSale(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        super().on_trade(stock, fields | {"LastSale": fields["Price"]})


@defect("feed-three-decimals", "Keeps only three decimals of a trade's price.", FEED, ["dark"], "trade price")
class ThreeDecimals(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        super().on_trade(stock, fields | {"Price": f"{Decimal(fields['Price']):.3f}"})


@defect("feed-drops-like-trades", "Takes a trade like the last one for a repeat.", FEED, ["dark"], "volume")
class DropsLikeTrades(FeedSession):
    last: tuple[str, ...] = ()

    def on_trade(self, stock: Json, fields: Fields) -> None:
        likeness = tuple(fields[name] for name in ("BusinessAction", "Symbol", "Price", "Volume"))
        if likeness != self.last:
            super().on_trade(stock, fields)
        self.last = likeness


@defect(
    "feed-expects-one-order-number",
    "Drops a trade like the last one as corrupt if the seller's order number has changed.",
    FEED,
    ["dark"],
    "volume",
)
class ExpectsOneOrderNumber(FeedSession):
    last: Fields | None = None

    def on_trade(self, stock: Json, fields: Fields) -> None:
        last, self.last = self.last or {}, fields
        alike = all(last.get(name) == fields.get(name) for name in ("Symbol", "Price", "BrokerNumber.1"))
        if not alike or last.get("OrderNumber.1") == fields.get("OrderNumber.1"):
            super().on_trade(stock, fields)


@defect("feed-imbalance-to-offset", "Shows the side that would offset.", FEED, ["moc"], "imbalance")
class ImbalanceToOffset(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        super().on_imbalance(stock, fields)
        side = stock["imbalance"]["side"]
        stock["imbalance"]["side"] = {"buy": "sell", "sell": "buy"}.get(side, side)


@defect("feed-skips-zero-imbalance", "Drops an imbalance of zero.", FEED, ["moc"], "imbalance: none")
class SkipsZeroImbalance(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        if int(fields["ImbalanceVolume"]):
            super().on_imbalance(stock, fields)


@defect("feed-midpoint-in-cents", "Rounds the imbalance's midpoint to a cent.", FEED, ["moc"], "midpoint")
class MidpointInCents(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        rounded = f"{Decimal(fields['ImbalanceReferencePrice']):.2f}"
        super().on_imbalance(stock, fields | {"ImbalanceReferencePrice": rounded})


@defect(
    "feed-awaits-hidden-trades", "Holds trades back after a skipped number.", FEED, ["self-trade"], "volume"
)
class AwaitsHiddenTrades(FeedSession):
    next_trade: int | None = None

    def on_trade(self, stock: Json, fields: Fields) -> None:
        number = int(fields["TradeNumber"])
        if self.next_trade is None or number <= self.next_trade:
            self.next_trade = max(self.next_trade or 0, number + 1)
            super().on_trade(stock, fields)


@defect(
    "feed-hides-crosses", "Leaves out trades with one broker on both sides.", FEED, ["self-trade"], "volume"
)
class HidesCrosses(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        if "BrokerNumber" not in fields or fields["BrokerNumber"] != fields["BrokerNumber.1"]:
            super().on_trade(stock, fields)


@defect("feed-counts-every-report", "Adds busts and corrections to the volume.", FEED, ["orders"], "volume")
class CountsEveryReport(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        plain = {"BusinessAction": "Trade", "TradeCorrection": "N", "TradeNumber": str(self.last_packet)}
        super().on_trade(stock, fields | plain)


@defect("feed-ignores-pieces", "Drops a message that comes in pieces.", FEED, ["session"], "volume")
class IgnoresPieces(FeedSession):
    def act(self, packet: Packet) -> None:
        if packet.piece is Piece.WHOLE:
            super().act(packet)


@defect("feed-counts-repeats", "Counts a packet each time that it arrives.", FEED, ["session"], "volume")
class CountsRepeats(FeedSession):
    def sequence(self, number: int, packet: Packet) -> None:
        if number <= self.last_packet:
            self.act(packet)
        super().sequence(number, packet)

    def on_trade(self, stock: Json, fields: Fields) -> None:
        before = self.volumes.get(fields["Symbol"], {}).get(fields["TradeNumber"], 0)
        super().on_trade(stock, fields | {"Volume": str(before + int(fields["Volume"]))})


@defect("feed-numbers-heartbeats", "Counts a heartbeat as a numbered packet.", FEED, ["session"], "volume")
class NumbersHeartbeats(FeedSession):
    def on_heartbeat(self, packet: Packet) -> None:
        self.last_packet += 1


@defect("feed-skips-gaps", "Carries on past missing packets.", FEED, ["session"], "volume")
class SkipsGaps(FeedSession):
    def sequence(self, number: int, packet: Packet) -> None:
        self.last_packet = max(self.last_packet, number - 1)
        super().sequence(number, packet)


@defect("feed-counts-both-sides", "Adds a trade to the volume for each side.", FEED, ["session"], "volume")
class CountsBothSides(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        super().on_trade(stock, {**fields, "Volume": str(2 * int(fields["Volume"]))})
