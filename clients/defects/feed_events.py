"""Faults of a feed reader that show only in some state of a stock or of the line."""

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import defect
from mxcert.protocols.stamp.codec import Fields
from mxcert.protocols.stamp.feed import Assembler
from mxcert.protocols.stamp.framer import Packet, Piece


@defect(
    "feed-files-correction-under-old-number",
    "Corrects a trade in place under its old number, so it cannot find it under the new one.",
    ["tsx-feed"],
    ["LISTEN-001"],
    "volume",
)
class FeedFilesCorrectionUnderOldNumber(FeedSession):
    """A trade that is corrected, and then busted or corrected again."""

    def on_trade(self, stock: Json, fields: Fields) -> None:
        super().on_trade(stock, fields)
        volumes = self.volumes[fields["Symbol"]]
        if fields.get("TradeCorrection") == "Y" and fields["TradeNumber"] in volumes:
            volumes[fields["OrigTradeID"]] = volumes.pop(fields["TradeNumber"])


@defect(
    "feed-loses-first-pieces-with-the-line",
    "Discards a half-assembled message with the line, but asks only for the packets that follow it.",
    ["tsx-feed"],
    ["LISTEN-002"],
    "ABC",
)
class FeedLosesFirstPiecesWithTheLine(FeedSession):
    """A connection that drops between the pieces of one message."""

    def hang_up(self) -> None:
        super().hang_up()
        self.assembler = Assembler()


@defect(
    "feed-ignores-trade-reports-in-a-halt",
    "Discards every trade report for a halted stock, busts and corrections included.",
    ["tsx-feed"],
    ["LISTEN-001"],
    "volume",
)
class FeedIgnoresTradeReportsInAHalt(FeedSession):
    """A trade that is busted while its stock is halted."""

    def on_trade(self, stock: Json, fields: Fields) -> None:
        if stock.get("state") != "halted":
            super().on_trade(stock, fields)


@defect(
    "feed-subtracts-a-trade-it-never-counted",
    "Takes a bust off the volume even when the trade came before it joined the feed.",
    ["tsx-feed"],
    ["LISTEN-005"],
    "volume",
)
class FeedSubtractsATradeItNeverCounted(FeedSession):
    """The bust of a trade that was made before the client first connected."""

    def on_trade(self, stock: Json, fields: Fields) -> None:
        volumes = self.volumes.setdefault(fields["Symbol"], {})
        if self.word(fields, "BusinessAction") == "busted" and fields["TradeNumber"] not in volumes:
            volumes[fields["TradeNumber"]] = -int(fields["Volume"])
        else:
            super().on_trade(stock, fields)


@defect(
    "feed-logon-clears-imbalances",
    "Forgets each imbalance when it connects.",
    ["tsx-feed"],
    ["LISTEN-003"],
    "imbalance",
)
class LogonClearsImbalances(FeedSession):
    def log_on(self, reset: bool) -> None:
        super().log_on(reset)
        for stock in self.stocks.values():
            stock.pop("imbalance", None)


@defect(
    "feed-reapplies-old-statuses",
    "Applies a status again when its packet is repeated.",
    ["tsx-feed"],
    ["LISTEN-004"],
    "state",
)
class ReappliesOldStatuses(FeedSession):
    def sequence(self, number: int, packet: Packet) -> None:
        if number <= self.last_packet and packet.piece is Piece.WHOLE:
            message = self.parse(packet.content)
            if message.name == "StockStatus":
                self.on_message(message)
        super().sequence(number, packet)


@defect(
    "feed-skips-odd-lots",
    "Leaves a trade of under 100 shares out of the volume.",
    ["tsx-feed"],
    ["LISTEN-006"],
    "volume",
)
class SkipsOddLots(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        if int(fields["Volume"]) >= 100:
            super().on_trade(stock, fields)
