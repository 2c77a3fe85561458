"""What MX and TSX have in common: the ledger, and the ways in which an order enters and leaves it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from itertools import count
from random import Random
from typing import Any

from mxcert.mock_exchange import events
from mxcert.mock_exchange.ids import Ids
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.orders import Fill, LegFill, Order, Origin, Terms, Trade, TradeKind
from mxcert.mock_exchange.requests import Cancel, Modify, Refusal, Request
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Cause, Duration, Reason


class Venue(ABC):
    """Knows no protocol and no real clock: requests go in, and events come out."""

    def __init__(self, setup: Setup, instruments: Mapping[str, Instrument], now: datetime, seed: int) -> None:
        self.setup = setup
        self.instruments = dict(instruments)
        self.now = now  # market time, Eastern, with no zone attached
        self.random = Random(seed)
        self.orders: dict[str, Order] = {}
        self.live: dict[str, Order] = {}
        self.trades: list[Trade] = []
        self.listeners: list[Callable[[events.Event], None]] = []
        self.handlers: dict[type[Request], Callable[[Any], None]] = {}
        self.ids = Ids(count(self.random.randrange(10_000_000, 50_000_000)))

    @abstractmethod
    def advance(self, to: datetime) -> None:
        """Move market time forward, running whatever the schedule holds on the way."""

    @abstractmethod
    def unbook(self, order: Order) -> None:
        """Take a live order out of whichever book holds it, if one does."""

    def business_date(self, moment: datetime) -> date:
        return moment.date()

    def begin_day(self) -> None:  # noqa: B027
        """Forget what lasts for one day and is no order."""

    def clear(self) -> None:
        """Eliminate every live order, and tell its owner. Nothing trades on the way."""
        for order in [*self.live.values()]:
            self.emit(events.Removed(order, self.close_order(order, Reason.SYSTEM), None))

    def start_over(self, now: datetime) -> None:
        """Once it is clear: a new ledger, and the market as its schedule has it then. Changes are announced."""
        self.now, self.orders, self.trades = now, {}, []
        self.ids.take_plain_form()

    def snapshot(self) -> list[events.Event]:
        """The public state that a session is told when it logs on."""
        return []

    def submit(self, request: Request) -> None:
        try:
            handler = self.handlers.get(type(request))
            if handler is None:
                raise Refusal(Cause.UNSUPPORTED, "This market does not take that request")
            handler(request)
        except Refusal as refusal:
            self.emit(events.Refused(request, refusal.cause, refusal.text))

    def submit_and_listen(self, request: Request) -> list[events.Event]:
        """For a participant with no gateway: every event that its request causes."""
        seen: list[events.Event] = []
        self.listeners.append(seen.append)
        self.submit(request)
        self.listeners.remove(seen.append)
        return seen

    def emit(self, event: events.Event) -> None:
        for listener in self.listeners:
            listener(event)

    def instrument(self, symbol: str) -> Instrument:
        instrument = self.instruments.get(symbol)
        if instrument is None:
            raise Refusal(Cause.UNKNOWN_INSTRUMENT, "No such instrument")
        return instrument

    def own_live_order(self, request: Modify | Cancel) -> Order:
        order = self.orders.get(request.order_id)
        # Another firm's order must look no different from one that does not exist.
        if order is None or order.quote or order.origin.firm != request.origin.firm:
            raise Refusal(Cause.UNKNOWN_ORDER, "No such order")
        if not order.remaining:
            raise Refusal(Cause.TOO_LATE, "The order is no longer live")
        return order

    def open_order(self, origin: Origin, terms: Terms, price: Decimal | None) -> Order:
        order = Order(self.ids.order(), origin, terms, self.now, terms.quantity, price)
        self.orders[order.id] = self.live[order.id] = order
        return order

    def close_order(self, order: Order, reason: Reason) -> int:
        """End a live order without announcing it. Returns the quantity that was open."""
        self.unbook(order)
        del self.live[order.id]
        quantity, order.remaining, order.reason = order.remaining, 0, reason
        order.pending_cancel = False
        return quantity

    def remove(self, order: Order, reason: Reason, request: Request | None = None) -> None:
        self.emit(events.Removed(order, self.close_order(order, reason), request))

    def announce_cancel(self, order: Order, reason: Reason) -> None:
        """Tell the owner that a cancellation is pending. The order stays live until `remove`."""
        order.pending_cancel = True
        self.emit(events.CancelPending(order, reason))

    def connection_ended(self, session: str) -> None:
        for order in [order for order in self.live.values() if order.origin.session == session]:
            if order.terms.duration is Duration.WHILE_CONNECTED:
                self.remove(order, Reason.DISCONNECTION)

    def legs_of(self, trade: Trade) -> tuple[LegFill, ...]:
        """A strategy trade's legs, from the buyer's side."""
        return ()

    def execute(
        self,
        buyer: Order,
        seller: Order,
        quantity: int,
        price: Decimal,
        kind: TradeKind = TradeKind.CONTINUOUS,
        private: bool = False,
    ) -> Trade:
        """Record a trade and tell both sides. The caller takes filled orders out of its book."""
        trade = self._record(buyer, seller, quantity, price, kind, private)
        for fill in trade.fills:
            order = fill.order
            order.remaining -= quantity
            order.filled += quantity
            if not order.remaining:
                del self.live[order.id]
            self.emit(events.Filled(order, fill))
        return trade

    def bust(self, trade: Trade) -> None:
        self._strike(trade)
        for fill in trade.fills:
            self._take_back(fill.order, trade.quantity)
            self.emit(events.Busted(fill.order, fill))

    def correct(self, trade: Trade, quantity: int, price: Decimal) -> Trade:
        self._strike(trade)
        buyer, seller = (fill.order for fill in trade.fills)
        corrected = self._record(buyer, seller, quantity, price, TradeKind.CORRECTION, trade.private)
        for old, new in zip(trade.fills, corrected.fills, strict=True):
            self._take_back(old.order, trade.quantity - quantity)
            self.emit(events.Corrected(old.order, old, new))
        return corrected

    def _record(
        self, buyer: Order, seller: Order, quantity: int, price: Decimal, kind: TradeKind, private: bool
    ) -> Trade:
        number = self.ids.trade()
        trade = Trade(number, buyer.terms.instrument, quantity, price, self.now, kind, private)
        bought = self.legs_of(trade)
        sold = tuple(replace(leg, side=leg.side.opposite) for leg in bought)
        trade.fills = [Fill(buyer, trade, bought), Fill(seller, trade, sold)]
        for fill in trade.fills:
            fill.order.fills.append(fill)
            fill.order.value += price * quantity
        self.trades.append(trade)
        return trade

    @staticmethod
    def _strike(trade: Trade) -> None:
        trade.busted = True
        for fill in trade.fills:
            fill.order.value -= trade.price * trade.quantity

    @staticmethod
    def _take_back(order: Order, quantity: int) -> None:
        # Assumption trades.bust_does_not_reopen: the order shrinks by what was taken back.
        order.filled -= quantity
        order.terms = order.terms._replace(quantity=order.terms.quantity - quantity)
        if not order.terms.quantity:
            order.reason = Reason.MARKET_CONTROL
