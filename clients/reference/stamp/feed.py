"""Reads the TSX feed in order, asking again for whatever is missing."""

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.session import SessionHost
from mxcert.clients.reference.stamp.wire import StampWire
from mxcert.protocols.stamp import feed
from mxcert.protocols.stamp.codec import Fields, Message
from mxcert.protocols.stamp.framer import Packet

_VOLUMES = {"PairedVolume": "paired_quantity", "MarketOrderImbalanceVolume": "market_order_quantity"}
_PRICES = {
    "NearIndicativeClosingPrice": "near_price",
    "FarIndicativeClosingPrice": "far_price",
    "PriceVariation": "price_variation",
}


class FeedSession(StampWire):
    kind = "tsx-feed"

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.last_packet = 0
        self.asked_up_to = 0
        self.early: dict[int, Packet] = {}  # beyond a gap
        self.assembler = feed.Assembler()
        self.stocks: dict[str, Json] = {}
        self.market_state: str | None = None
        self.volumes: dict[str, dict[str, int]] = {}  # by symbol, then trade number

    def log_on(self, reset: bool) -> None:
        self.logged_on, self.asked_up_to = True, 0

    def log_off(self) -> None:
        self.hang_up()

    def begin_day(self) -> None:
        self.volumes, self.last_packet, self.early = {}, 0, {}

    def do_feed(self, command: Json) -> Json:
        stocks = [
            {"instrument": symbol, "volume": sum(self.volumes.get(symbol, {}).values()), **stock}
            for symbol, stock in self.stocks.items()
        ]
        state = {"market_state": self.market_state} if self.market_state else {}
        return {"last_packet": self.last_packet, "stocks": stocks, **state}

    def on_packet(self, packet: Packet) -> None:
        if packet.heartbeat:
            self.on_heartbeat(packet)
        elif packet.number is not None:
            self.sequence(packet.number, packet)

    def on_heartbeat(self, packet: Packet) -> None:
        self.asked_up_to = 0  # an earlier answer may have been lost, or cut short
        self.ask(feed.last_sent(packet.content) or 0)

    def sequence(self, number: int, packet: Packet) -> None:
        if not self.last_packet:
            self.last_packet = number - 1  # the day's earlier trades are not wanted
        if number > self.last_packet:
            self.early[number] = packet
        while self.last_packet + 1 in self.early:
            self.last_packet += 1
            self.act(self.early.pop(self.last_packet))
        if number - 1 not in self.early:
            self.ask(number - 1)

    def ask(self, last: int) -> None:
        first = max(self.last_packet, self.asked_up_to) + 1
        if first <= last:
            self.asked_up_to = last
            self.write(feed.request(first, last))

    def act(self, packet: Packet) -> None:
        content = self.assembler.add(packet)
        if content and not (message := self.parse(content)).violation:
            self.on_message(message)

    def on_message(self, message: Message) -> None:
        readers = {
            "StockStatus": self.on_status,
            "TradeReport": self.on_trade,
            "Imbalance": self.on_imbalance,
        }
        if message.name in readers:
            readers[message.name](self.stocks.setdefault(message.fields["Symbol"], {}), message.fields)
        elif message.name == "MarketState":
            self.market_state = self.word(message.fields, "MarketState")

    def on_status(self, stock: Json, fields: Fields) -> None:
        if "StockState" in fields:
            stock["state"] = self.word(fields, "StockState")
        for key, name in (("accepts_dark", "AcceptUndisplayed"), ("moc_eligible", "MOCEligible")):
            if name in fields:
                stock[key] = fields[name] == "Y"
        stock["closing_price"] = fields.get("CalculatedClosingPrice")

    def on_trade(self, stock: Json, fields: Fields) -> None:
        volumes = self.volumes.setdefault(fields["Symbol"], {})
        if self.word(fields, "BusinessAction") == "busted":
            volumes.pop(fields["TradeNumber"], None)
            return
        volumes[fields["TradeNumber"]] = int(fields["Volume"])
        if fields.get("TradeCorrection") == "Y":
            volumes.pop(fields["OrigTradeID"], None)
        else:
            stock |= {"trade_price": fields["Price"], "last_sale": fields.get("LastSale", fields["Price"])}

    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        """Each message replaces the last, whole."""
        stock["imbalance"] = {
            "side": self.heavier_side(fields, "ImbalanceSide"),
            "quantity": int(fields.get("ImbalanceVolume", 0)),
            "reference_price": fields["ImbalanceReferencePrice"],
            **{key: int(fields[name]) for name, key in _VOLUMES.items() if name in fields},
            **{key: fields[name] for name, key in _PRICES.items() if name in fields},
        }
        if "MarketOrderImbalanceSide" in fields:
            stock["imbalance"]["market_order_side"] = self.heavier_side(fields, "MarketOrderImbalanceSide")

    def heavier_side(self, fields: Fields, name: str) -> str:
        side = self.word(fields, name)
        return side if side in ("buy", "sell") else "none"
