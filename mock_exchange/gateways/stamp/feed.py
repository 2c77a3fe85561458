"""The public broadcast of TSX, on one TCP connection (assumption stamp.feed_over_tcp)."""

import socket
from collections.abc import Callable, Iterator
from math import ceil
from time import time

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.base import Count
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Role
from mxcert.mock_exchange.gateways.stamp.forms import StampGateway
from mxcert.mock_exchange.orders import Trade
from mxcert.protocols.stamp import feed
from mxcert.protocols.stamp.codec import Body, sided, timestamp
from mxcert.protocols.stamp.framer import MAX_CONTENT, Packet, unpack
from mxcert.protocols.stamp.session import Envelope
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text, Value

HEARTBEAT_SECONDS = 60
MAX_REPLAY = 10_000  # packets for one request


class FeedGateway(StampGateway[str]):
    assumed = dict.fromkeys(("withhold", "garble", "restart"), "stamp.feed_over_tcp")

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.codec = self.dialect.codec
        self.piece_size = MAX_CONTENT
        self.least_pieces = 1
        self.packets: list[Packet] = []
        self.earlier = 0  # how many came before these, and can no longer be had
        self._envelope = Envelope(self.codec, from_client=False)
        self._last_sent = self._last_reported = feed.Mark(0, 0)
        self._last_beat = 0.0
        self._printed: set[int] = set()
        # Busts and corrections are addressed to the two parties, but the public must hear of them too.
        self.venue.listeners.append(self._amend)

    @property
    def last_number(self) -> int:
        return self.earlier + len(self.packets)

    def accept(self, sock: socket.socket, number: int) -> None:
        """There is no sign-on: to connect is to subscribe."""
        super().accept(sock, number)
        line = self.lines[-1]
        if self.in_use():
            line.close(Text("stamp.feed_in_use"))
            return
        self.attach(line)
        self._last_beat = time()
        self._publish_statuses()

    def begin_day(self, announced: bool) -> None:
        self._publish_statuses()

    def restart_ids(self) -> None:
        self.packets, self.earlier = [], 0
        self._last_sent = self._last_reported = feed.Mark(0, 0)

    @property
    def count(self) -> Count:
        return Count(len(self.packets))

    def behave(self) -> None:
        self.piece_size, self.least_pieces = MAX_CONTENT, 1
        super().behave()

    def on_event(self, event: events.Event) -> None:
        # A broadcast goes on with nobody listening. The numbers show a client what it has missed.
        for report in self.reports(event):
            self.send(report)

    def reports(self, event: events.Event) -> Iterator[str]:
        codes = self.codec.codes
        match event:
            case events.StockStatus(instrument, state, accepts_dark, moc_eligible, closing_price):
                status: Body = {
                    "StockState": codes["StockState"][state],
                    "AcceptUndisplayed": "Y" if accepts_dark else "N",
                    "MOCEligible": "Y" if moc_eligible else "N",
                    "CalculatedClosingPrice": closing_price,
                }
                yield self._report("StockStatus", instrument.symbol, status)
            case events.Imbalance(instrument, side, quantity, reference_price, indication):
                imbalance: Body = {
                    "ImbalanceSide": codes["ImbalanceSide"][side or "none"],
                    "ImbalanceVolume": quantity,
                    "ImbalanceReferencePrice": reference_price,
                }
                if indication:
                    imbalance |= self._indicated(indication)
                yield self._report("Imbalance", instrument.symbol, imbalance)
            case events.MarketStateChanged(state) if state in codes.get("MarketState", ()):
                stamped = {"TradingSysTimeStamp": timestamp(self.venue.now)}
                yield self.codec.business(
                    "MarketState", {"MarketState": codes["MarketState"][state], **stamped}
                )
            case events.Printed(trade, last_sale, brokers, public_numbers):
                parties: Body = {"LastSale": last_sale}
                for party, broker, number in zip(Side, brokers, public_numbers, strict=True):
                    parties |= {
                        sided("BrokerNumber", party): broker,
                        sided("OrderNumber", party): number or None,
                    }
                yield self._trade(trade, "trade", parties)

    def send(self, report: str) -> None:
        whole = self.styled(self._envelope.wrap(report, self.last_number + 1, time()))
        size = min(self.piece_size, ceil(len(whole.content) / self.least_pieces))
        for packet in feed.pieces(whole, size):
            self.packets.append(packet)
            self._last_sent = feed.Mark(self.last_number, time())
            self.transmit(packet.frame())

    def receive(self, line: Line, frame: bytes) -> None:
        asked = feed.requested(frame)
        first = max(asked.start, self.earlier + 1)
        numbers = range(first, min(asked.stop, self.last_number + 1, first + MAX_REPLAY))
        if not asked:
            self.transmit(feed.refusal(frame, "INVALID", "Expected SEQN and two numbers in order"), False)
        elif not numbers:
            self.transmit(feed.refusal(frame, "REJECTED", "None of those packets is available"), False)
        else:
            self.transmit(feed.acceptance(frame, numbers), False)
            self._control(feed.replay_header(numbers))
            for number in numbers:
                self.transmit(self.packets[number - self.earlier - 1].frame(), False)
            self._control(feed.replay_trailer(len(asked), len(numbers)))

    def tick(self) -> None:
        if time() - self._last_beat >= HEARTBEAT_SECONDS:
            self.beat()

    def beat(self) -> None:
        """A heartbeat gives the last number sent, so that a loss at the end is noticed."""
        self._last_beat = time()
        if not self.faults.silent:
            self._control(feed.heartbeat(time(), self._last_sent, self._last_reported), heartbeat=True)
            self._last_reported = self._last_sent

    def role(self, frame: bytes) -> Role | None:
        if frame[:4] in feed.UNFRAMED:
            return Role.RESEND_REQUEST if frame[:4] == feed.REQUEST else Role.REPLAY_MARK
        packet = unpack(frame)
        if packet is None or packet.heartbeat:
            return None
        return Role.BUSINESS if packet.number else Role.REPLAY_MARK

    def probe(self) -> Callable[[], bool]:
        """A feed's client answers nothing. Only its state can show how far it has read."""
        return lambda: self.line is None or self.line.flushed

    def log_off(self, text: Value) -> None:
        if self.line:
            self.line.close(text)

    def disconnected(self, why: Value) -> None:
        """A subscriber has no orders to lose."""

    def _publish_statuses(self) -> None:
        for event in self.venue.snapshot():
            if isinstance(event, events.StockStatus):
                self.on_event(event)

    def _control(self, content: bytes, heartbeat: bool = False) -> None:
        transport = self.dialect.dictionary.transport
        packet = Packet(None, transport.service, transport.exchange, content, heartbeat=heartbeat)
        self.transmit(packet._replace(retransmission=" ").frame(), False)

    def _report(self, name: str, symbol: str, body: Body) -> str:
        listing = self.codec.codes["ExchangeId"].get(self.venue.instruments[symbol].listing)
        common = {"Symbol": symbol, "TradingSysTimeStamp": timestamp(self.venue.now), "ExchangeId": listing}
        return self.codec.business(name, common | body)

    def _indicated(self, indication: events.Indication) -> Body:
        """As much of it as the dialect has fields for."""
        sides = self.codec.codes.get("MarketOrderImbalanceSide", {})
        body: Body = {
            "PairedVolume": indication.paired_quantity,
            "MarketOrderImbalanceVolume": indication.market_order_quantity,
            "MarketOrderImbalanceSide": sides.get(indication.market_order_side or "none"),
            "NearIndicativeClosingPrice": indication.near_price,
            "FarIndicativeClosingPrice": indication.far_price,
            "PriceVariation": indication.price_variation,
        }
        carried = self.dialect.dictionary.messages["Imbalance"].fields
        return {name: value for name, value in body.items() if name in carried}

    def _trade(self, trade: Trade, action: str, more: Body) -> str:
        self._printed.add(trade.number)
        body: Body = {
            "BusinessAction": self.codec.codes["BusinessAction"][action],
            "Volume": trade.quantity,
            "Price": trade.price,
            "TradeNumber": self.trade_name(trade.number),
        }
        return self._report("TradeReport", trade.instrument, body | more)

    def _amend(self, event: events.Event) -> None:
        """Once for each trade, and only for one that was published."""
        match event:
            case events.Busted(order, fill) if order.terms.side is Side.BUY:
                if fill.trade.number in self._printed:
                    self.send(self._trade(fill.trade, "busted", {}))
            case events.Corrected(order, old, new) if order.terms.side is Side.BUY:
                if old.trade.number in self._printed:
                    correction: Body = {
                        "TradeCorrection": "Y",
                        "OrigTradeID": self.trade_name(old.trade.number),
                    }
                    self.send(self._trade(new.trade, "trade", correction))
