"""One instrument's orders, matched by price and then by time."""

from collections import deque
from collections.abc import Iterator
from decimal import Decimal
from itertools import chain
from typing import NamedTuple

from mxcert.mock_exchange.auction import best_prices, nearest
from mxcert.mock_exchange.ladder import Entry, Ladder, Level, both_sides, reaches
from mxcert.mock_exchange.mx.hours import TRADING
from mxcert.mock_exchange.mx.reference import Listing
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import OrderType, Phase, SelfTrade, Side


class Match(NamedTuple):
    resting: Entry
    quantity: int  # zero where an anti-wash instruction prevents the trade


class Book:
    def __init__(self, listing: Listing, group_phase: Phase) -> None:
        self.listing = listing
        self.instrument = listing.instrument
        self.last_price = settlement = listing.instrument.reference_price
        self.breaker_band = settlement - listing.breaker, settlement + listing.breaker
        self.sides = both_sides(Level)
        # Filed by trigger, the nearest first: a buy stop wakes as the price rises.
        self.stops = {side: Ladder(side.opposite, Level) for side in Side}
        self.entries: dict[str, Entry] = {}
        self.own_phase: Phase | None = None
        self.phase = group_phase

    @property
    def trading(self) -> bool:
        return self.phase in TRADING

    def follow(self, group_phase: Phase) -> None:
        """An instrument's own state can only be stricter than its group's."""
        own = self.own_phase
        self.phase = own if own and (group_phase in TRADING or own is Phase.HALTED) else group_phase

    def add(self, order: Order, limit: Decimal) -> None:
        """At the back of the queue. A waiting stop goes under its trigger."""
        terms = order.terms
        entry = self.entries[order.id] = Entry(order, limit, 0, _slice(order, order.remaining))
        (self.stops if order.waiting else self.sides)[terms.side].add(entry)

    def discard(self, order: Order) -> None:
        entry = self.entries.pop(order.id, None)
        if entry and entry.ladder:
            entry.ladder.discard(entry)

    def shrink(self, order: Order, traded: int = 0) -> None:
        """Once its slice is gone, a hidden quantity refills at the back (assumption mx.priority)."""
        entry = self.entries[order.id]
        entry.shown = _slice(order, min(entry.shown - traded, order.remaining))
        if entry.shown <= 0:
            self.discard(order)
            if order.remaining:
                self.add(order, entry.limit)

    def plan(self, order: Order, limit: Decimal) -> list[Match]:
        """Whom an incoming order would meet. It changes nothing."""
        matches, left = [], order.remaining
        for entry, available in self._liquidity(order, limit):
            quantity = 0 if _washes(order, entry.order) else min(left, available)
            matches.append(Match(entry, quantity))
            left -= quantity
            if not left or (not quantity and wash_instruction(order) is not SelfTrade.CANCEL_OLDEST):
                break
        return matches

    def opening_price(self) -> Decimal | None:
        """Assumption mx.opening_price."""
        buys, sells = (
            [(each.limit, each.order.remaining) for each in self.sides[side].entries()] for side in Side
        )
        settlement = self.instrument.reference_price
        surpluses = best_prices(buys, sells, self.listing.ticks, settlement)
        if surpluses and min(surpluses.values()) > 0:
            return max(surpluses)
        if surpluses and max(surpluses.values()) < 0:
            return min(surpluses)
        return nearest(surpluses, settlement)

    def triggered(self, price: Decimal) -> list[Order]:
        """Takes out the stops that a trade at this price wakes."""
        woken = []
        for side, ladder in self.stops.items():
            while (trigger := ladder.best) is not None and reaches(side, price, trigger):
                woken.append(next(ladder.entries()).order)
                self.discard(woken[-1])
        return woken

    def _liquidity(self, order: Order, limit: Decimal) -> Iterator[tuple[Entry, int]]:
        side = order.terms.side
        for level in self.sides[side.opposite]:
            if not reaches(side, limit, level.price):
                return
            refills: deque[tuple[Entry, int, int]] = deque()
            firsts = ((entry, entry.shown, entry.order.remaining) for entry in level.queue)
            for entry, shown, remaining in chain(firsts, _drain(refills)):
                yield entry, shown
                if remaining > shown and not _washes(order, entry.order):
                    refills.append((entry, _slice(entry.order, remaining - shown), remaining - shown))


def wash_instruction(incoming: Order) -> SelfTrade:
    return incoming.terms.self_trade or SelfTrade.CANCEL_OLDEST  # assumption mx.anti_wash: a quote has none


def _washes(incoming: Order, resting: Order) -> bool:
    mine, theirs = incoming.terms, resting.terms
    if not mine.self_trade_key or mine.self_trade_key != theirs.self_trade_key:
        return False
    return incoming.origin.firm == resting.origin.firm and OrderType.STOP_LIMIT not in (
        mine.type,
        theirs.type,
    )


def _slice(order: Order, quantity: int) -> int:
    shown = order.terms.shown
    return shown if shown and shown < quantity else quantity


def _drain(queue: deque[tuple[Entry, int, int]]) -> Iterator[tuple[Entry, int, int]]:
    while queue:
        yield queue.popleft()
