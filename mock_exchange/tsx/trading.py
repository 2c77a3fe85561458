"""Continuous trading: carries out an order's allocation, and publishes the trades."""

from collections.abc import Callable
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.ladder import Entry, reaches
from mxcert.mock_exchange.orders import Order, Origin, Terms, TradeKind
from mxcert.mock_exchange.prices import Ticks, at_price, round_down, round_up
from mxcert.mock_exchange.tsx.allocation import Allocation, Match, odd_lot
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.rules import IMMEDIATE
from mxcert.mock_exchange.tsx.stock import Stock, capped
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.vocabulary import AccountType, Dark, Reason, SelfTrade, Side

ANONYMOUS_BROKER = "001"
_LAST_SALES: dict[str, Callable[[Ticks, Decimal], Decimal]] = {
    "rounded_up": round_up,  # notice 2010-030: 10.025 shows as 10.03
    "exact": lambda ticks, price: price,
}


class Trading:
    def __init__(self, venue: Venue, data: TsxData) -> None:
        self.venue = venue
        self.data = data
        self.additions = data.additions
        self.allocation = Allocation(data)
        self._last_sale = _LAST_SALES[data.dark.last_sale]
        self._market_maker = Origin("market-maker", data.market_maker[:4], data.market_maker)
        self._reports_repricing = venue.setup.assumptions.flag("tsx.dark_repricing_reported")
        self._public_numbers: dict[Order, str] = {}  # where it is no longer the order's id

    def arrive(self, stock: Stock, order: Order) -> None:
        """Trade a new or changed order as far as it goes, and book the rest."""
        terms, book = order.terms, stock.book
        opposite = book.lit[terms.side.opposite].best
        entry = Entry(order, self._limit(stock, terms, opposite))
        marketable = opposite is not None and reaches(terms.side, entry.limit, opposite)
        if (marketable or book.dark_count) and stock.trading:
            self._carry_out(stock, entry, self.allocation.plan(stock, entry))
        if not order.remaining:
            return
        if terms.duration in IMMEDIATE:
            self.venue.remove(order, Reason.SYSTEM)
            return
        if (
            terms.price is None
            and not terms.dark
            and stock.trading
            and stock.quote.facing(terms.side) is None
        ):
            # It ran out of orders to meet before it reached its tick limit.
            entry.limit = round_up(self.data.ticks, stock.last_sale)
        book.add(entry)
        if terms.dark in (None, Dark.LIMIT):
            self._confirm_price(order, entry.limit)

    def react(self, stock: Stock) -> None:
        """After any change of quote: resting dark orders and odd lots may now be able to trade."""
        book = stock.book
        if not stock.trading:
            return
        while book.dark_count and (woken := self._woken(stock)):
            self._carry_out(stock, *woken)
        for ladder in book.odd_lots.values():
            while ladder.best is not None and (fill := odd_lot(stock, entry := next(ladder.entries()))):
                self._carry_out(stock, entry, fill)
        if self._reports_repricing:
            for ladder in book.dark_limits.values():
                for entry in ladder.entries():
                    self._confirm_price(entry.order, self.allocation.dark.working_price(stock, entry))

    def trade(
        self,
        stock: Stock,
        one: Order,
        other: Order,
        quantity: int,
        price: Decimal,
        kind: TradeKind = TradeKind.CONTINUOUS,
        private: bool = False,
    ) -> None:
        buyer, seller = (one, other) if one.terms.side is Side.BUY else (other, one)
        trade = self.venue.execute(buyer, seller, quantity, price, kind, private)
        if private:
            return
        if quantity >= stock.book.lot:
            stock.last_sale = self._last_sale(self.data.ticks, price)
        numbers = self._public_numbers
        self.venue.emit(
            events.Printed(
                trade,
                stock.last_sale,
                (self._public_broker(buyer), self._public_broker(seller)),
                (numbers.get(buyer, buyer.id), numbers.get(seller, seller.id)),
            )
        )

    def settle(self, stock: Stock, entry: Entry) -> None:
        if stock.book.settle(entry):
            self._renumber(entry.order)

    def _limit(self, stock: Stock, terms: Terms, opposite: Decimal | None) -> Decimal:
        """The order's own limit, held within the bid/ask tick limit (assumption tsx.tick_limits)."""
        side, price = terms.side, terms.price
        quote = stock.away.facing(side) if opposite is None else opposite
        if price is not None and (quote is None or not reaches(side, price, quote) or not stock.trading):
            return price
        if quote is None and terms.dark not in (None, Dark.LIMIT):
            return Decimal("Infinity") * side.sign
        quote = quote or stock.last_sale
        ticks, distance = self.data.ticks, at_price(self.data.tick_limits, quote)
        if side is Side.BUY:
            furthest = round_down(ticks, quote + distance)
        else:
            furthest = round_up(ticks, max(quote - distance, min(ticks.values())))
        return furthest if price is None else capped(side, price, furthest)

    def _woken(self, stock: Stock) -> tuple[Entry, list[Match]] | None:
        """Each side's first dark order that can trade. The later of the two acts as the incoming order."""
        able = []
        for side in Side:
            for entry in (each for tier in self.allocation.dark.tiers(stock, side) for each in tier.entries):
                if next(self.allocation.liquidity(stock, entry), None) is None:
                    break  # nothing behind it reaches any further
                if matches := self.allocation.plan(stock, entry):
                    able.append((entry, matches))
                    break
        return max(able, key=lambda pair: pair[0].sequence, default=None)

    def _carry_out(self, stock: Stock, incoming: Entry, matches: list[Match]) -> None:
        order = incoming.order
        for match in matches:
            resting, quantity, price, instruction = match
            if resting is None:
                terms = Terms(order.terms.instrument, order.terms.side.opposite, quantity, price)
                contra = self.venue.open_order(
                    self._market_maker, terms._replace(account_type=AccountType.PRO), price
                )
                self.trade(stock, order, contra, quantity, price)
            elif match.trades:
                self.trade(stock, order, resting.order, quantity, price, private=instruction is not None)
                resting.shown = max(resting.shown - quantity, 0)
                if resting.order.terms.dark:
                    self._renumber(resting.order)
            elif instruction is SelfTrade.DECREMENT:
                self._decrement(resting.order, quantity)
                self._decrement(order, quantity)
            else:
                newest = instruction is SelfTrade.CANCEL_NEWEST
                self._cancel_self_trade(order if newest else resting.order)
        # Icebergs refill only now, so that a fresh slice cannot meet the order that emptied the last.
        for entry in (incoming, *(match.resting for match in matches)):
            if entry and entry.ladder:
                self.settle(stock, entry)

    def _decrement(self, order: Order, quantity: int) -> None:
        if quantity == order.remaining:
            self._cancel_self_trade(order)
            return
        order.remaining -= quantity
        order.terms = order.terms._replace(quantity=order.terms.quantity - quantity)
        self.venue.emit(events.Restated(order, "decremented"))

    def _cancel_self_trade(self, order: Order) -> None:
        # Not `venue.remove`, which would wake dark orders in the middle of this allocation.
        self.venue.emit(events.Removed(order, self.venue.close_order(order, Reason.SELF_TRADE)))

    def _confirm_price(self, order: Order, price: Decimal | None) -> None:
        if price != order.price:
            order.price = price
            self.venue.emit(events.Restated(order, "repriced"))

    def _renumber(self, order: Order) -> None:
        if self.additions.fresh_order_numbers:
            self._public_numbers[order] = self.venue.ids.order()

    def _public_broker(self, order: Order) -> str:
        firm = self.venue.setup.participants.firms.get(order.origin.firm)
        return firm.broker if firm and not order.terms.anonymous else ANONYMOUS_BROKER
