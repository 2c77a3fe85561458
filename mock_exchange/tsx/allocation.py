"""Whom an incoming order would meet, in what order and at what price. Nothing here changes the book."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from heapq import merge
from typing import NamedTuple

from mxcert.mock_exchange.ladder import Entry, reaches
from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.tsx.book import BrokerLevel, broker_of, in_turn
from mxcert.mock_exchange.tsx.dark import DarkTier, NoticeMatching
from mxcert.mock_exchange.tsx.dark_guide import GuideMatching
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.stock import Stock
from mxcert.protocols.vocabulary import AccountType, Dark, Duration, SelfTrade

_MATCHING = {"notice": NoticeMatching, "guide": GuideMatching}


class Match(NamedTuple):
    resting: Entry | None  # None: the market maker
    quantity: int
    price: Decimal
    instruction: SelfTrade | None = None  # the self-trade instruction that applies to this pair

    @property
    def trades(self) -> bool:
        return self.instruction in (None, SelfTrade.MANAGE)


class Allocation:
    def __init__(self, data: TsxData) -> None:
        self.dark = _MATCHING[data.dark.allocation](data.ticks)
        self._mixed_pair = SelfTrade.MANAGE if data.dark.managed_against_prevention == "private" else None

    def plan(self, stock: Stock, incoming: Entry) -> list[Match]:
        """Everything that the order would do now; nothing at all if that falls short of its minimum."""
        order = incoming.order
        left = stock.book.board_lots(order)
        matches: list[Match] = []
        prevented: set[Entry] = set()
        for resting, available, price, _ in self.liquidity(stock, incoming) if left else ():
            quantity, instruction = min(left, available), None
            if resting:
                if resting in prevented or not self.dark.allows(stock, incoming, resting, quantity, price):
                    continue
                instruction = self.instruction(order, resting.order)
                if instruction is SelfTrade.NO_TRADE:
                    continue
                if instruction is SelfTrade.DECREMENT:  # assumption tsx.decrement_counts_reserve
                    quantity = min(left, stock.book.board_lots(resting.order))
            match = Match(resting, quantity, price, instruction)
            matches.append(match)
            if resting and not match.trades:
                prevented.add(resting)
            if instruction is SelfTrade.CANCEL_NEWEST:
                break
            if instruction is not SelfTrade.CANCEL_OLDEST:
                left -= quantity
            if not left:
                break
        if not left:
            matches += odd_lot(stock, incoming)
        all_or_none = order.terms.duration is Duration.FILL_OR_KILL
        needed = order.remaining if all_or_none else self.dark.minimum(order)
        return matches if sum(match.quantity for match in matches if match.trades) >= needed else []

    def liquidity(self, stock: Stock, incoming: Entry) -> Iterator[Match]:
        """All that is within the order's reach, in priority order, at the quotes that stand as it arrives."""
        terms = incoming.order.terms
        side, book = terms.side, stock.book
        reach = self.dark.working_price(stock, incoming)
        if reach is None or ((terms.dark or terms.dark_only) and stock.national.crossed):
            return
        guaranteed = _guaranteed_quote(stock, incoming)
        away = stock.away.facing(side)
        for tier in self._tiers(stock, incoming.order):
            if not reaches(side, reach, tier.price):
                return
            price = reach if terms.dark is Dark.MIDPOINT else tier.price
            if isinstance(tier, DarkTier):
                # Notice 2010-030: a dark order never trades through a better price on another market.
                if away is None or reaches(side, away, price):
                    for entry in tier.entries:
                        yield Match(entry, entry.order.remaining, price)
                continue
            share = terms.quantity * stock.listing.participation // 100 // book.lot * book.lot
            if price == guaranteed and share:
                yield Match(None, share, price)
            for entry in in_turn([tier], broker_of(incoming.order)):
                yield Match(entry, entry.shown, price)
            for entry in tier.icebergs:
                if reserve := book.board_lots(entry.order) - entry.shown:
                    yield Match(entry, reserve, price)
            if price == guaranteed:
                yield Match(None, terms.quantity, price)

    def instruction(self, incoming: Order, resting: Order) -> SelfTrade | None:
        """The self-trade instruction that applies when these two meet."""
        mine, theirs = incoming.terms, resting.terms
        if not (mine.self_trade and theirs.self_trade):
            return None
        if (incoming.origin.firm, mine.self_trade_key) != (resting.origin.firm, theirs.self_trade_key):
            return None
        if mine.self_trade is not theirs.self_trade:
            pair = mine.self_trade, theirs.self_trade
            if SelfTrade.MANAGE in pair:
                return self._mixed_pair
            if SelfTrade.NO_TRADE in pair:  # it has to be on both orders
                return None
        return mine.self_trade  # assumption tsx.self_trade_incoming_decides

    def _tiers(self, stock: Stock, incoming: Order) -> Iterable[BrokerLevel | DarkTier]:
        """The best price first, and at one price what is shown before what is dark."""
        side = incoming.terms.side.opposite
        lit: Iterable[BrokerLevel | DarkTier] = stock.book.lit[side]
        if not stock.book.dark_count:
            return lit
        dark = self.dark.tiers(stock, side, incoming)
        return merge(lit, dark, key=lambda tier: (-side.sign * tier.price, isinstance(tier, DarkTier)))


def odd_lot(stock: Stock, entry: Entry) -> list[Match]:
    """The market maker fills an odd lot at the best shown quote, and so never at a dark price."""
    order, terms = entry.order, entry.order.terms
    odd, quote = order.remaining % stock.book.lot, stock.quote.facing(terms.side)
    if not odd or terms.dark or terms.dark_only or quote is None:
        return []
    return [Match(None, odd, quote)] if reaches(terms.side, entry.limit, quote) else []


def _guaranteed_quote(stock: Stock, incoming: Entry) -> Decimal | None:
    # Assumption tsx.market_maker.
    terms = incoming.order.terms
    if terms.quantity > stock.listing.guarantee or terms.dark or terms.account_type is not AccountType.CLIENT:
        return None
    return stock.quote.facing(terms.side)
