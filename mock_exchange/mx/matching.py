"""Continuous trading, stops, the circuit breaker and the opening."""

from collections import deque
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.mx.book import Book, Match, wash_instruction
from mxcert.mock_exchange.orders import Order, TradeKind
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.vocabulary import Duration, Reason, SelfTrade, Side


class Matching:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._woken: deque[Order] = deque()

    def arrive(self, book: Book, order: Order, answer: events.Event | None = None, minimum: int = 0) -> None:
        """Trade an order as far as it goes and book the rest, then do the same for each stop that it wakes.

        The answer goes out once the circuit breaker has decided, and before any fill.
        """
        self._arrive(book, order, answer, minimum)
        if self._woken:
            self._run_stops(book)

    def open(self, book: Book) -> None:
        price = book.opening_price()
        if price is None:
            return
        bids, offers = book.sides[Side.BUY], book.sides[Side.SELL]
        while bids.best is not None and offers.best is not None and bids.best >= price >= offers.best:
            buy, sell = next(bids.entries()), next(offers.entries())
            quantity = min(buy.shown, sell.shown)
            self._trade(book, buy.order, sell.order, quantity, price, TradeKind.OPENING)
            book.shrink(buy.order, quantity)
            book.shrink(sell.order, quantity)
        self._run_stops(book)

    def cross(self, book: Book, buyer: Order, seller: Order, price: Decimal) -> None:
        self._trade(book, buyer, seller, buyer.remaining, price, TradeKind.CROSS)
        self._run_stops(book)

    def _arrive(self, book: Book, order: Order, answer: events.Event | None, minimum: int) -> None:
        venue, terms = self._venue, order.terms
        limit = terms.stop_price if order.waiting else order.price
        assert limit is not None  # the venue has priced every market order
        best = book.sides[terms.side.opposite].best
        marketable = best is not None and reaches(terms.side, limit, best) and not order.waiting
        matches = book.plan(order, limit) if marketable and book.trading else []
        if matches and _breaks_circuit(book, matches):
            if answer:
                venue.close_order(order, Reason.CIRCUIT_BREAKER)
                venue.emit(answer)
            else:
                venue.remove(order, Reason.CIRCUIT_BREAKER)
            return
        if answer:
            venue.emit(answer)
        if minimum and sum(match.quantity for match in matches) < minimum:
            venue.remove(order, Reason.SYSTEM)
            return
        for resting, quantity in matches:
            if quantity:
                self._trade(book, order, resting.order, quantity, resting.limit, TradeKind.CONTINUOUS)
                book.shrink(resting.order, quantity)
            else:
                self._prevent_wash(order, resting.order)
        if order.remaining and terms.duration is Duration.FILL_AND_KILL:
            venue.remove(order, Reason.SYSTEM)
        elif order.remaining:
            book.add(order, limit)

    def _prevent_wash(self, incoming: Order, resting: Order) -> None:
        instruction = wash_instruction(incoming)
        if instruction is not SelfTrade.CANCEL_NEWEST:
            self._venue.remove(resting, Reason.SELF_TRADE)
        if instruction is not SelfTrade.CANCEL_OLDEST:
            self._venue.remove(incoming, Reason.SELF_TRADE)

    def _trade(
        self, book: Book, one: Order, other: Order, quantity: int, price: Decimal, kind: TradeKind
    ) -> None:
        buyer, seller = (one, other) if one.terms.side is Side.BUY else (other, one)
        self._venue.execute(buyer, seller, quantity, price, kind)
        book.last_price = price
        self._woken += book.triggered(price)

    def _run_stops(self, book: Book) -> None:
        while self._woken:
            order = self._woken.popleft()
            order.waiting = False
            self._venue.emit(events.Restated(order, "triggered"))
            self._arrive(book, order, None, 0)


def _breaks_circuit(book: Book, matches: list[Match]) -> bool:
    # Assumption mx.circuit_breaker.
    low, high = book.breaker_band
    return any(match.quantity and not low <= match.resting.limit <= high for match in matches)
