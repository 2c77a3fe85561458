"""Whom an incoming order would meet, in what order and at what price. Nothing here changes the book."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from heapq import merge
from itertools import groupby, takewhile
from operator import attrgetter, itemgetter
from typing import NamedTuple

from mxcert.mock_exchange.ladder import Entry, reaches
from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.tsx.book import BrokerLevel, broker_of
from mxcert.mock_exchange.tsx.stock import Stock, capped
from mxcert.protocols.vocabulary import AccountType, Dark, Duration, SelfTrade, Side

_BY_TIME = attrgetter("sequence")


class Tier(NamedTuple):
    """The orders that work at one price, either shown or dark."""

    price: Decimal
    dark: bool
    levels: list[BrokerLevel]


class Match(NamedTuple):
    resting: Entry | None  # None: the market maker
    quantity: int
    price: Decimal
    instruction: SelfTrade | None = None  # the self-trade instruction that applies to this pair

    @property
    def trades(self) -> bool:
        return self.instruction in (None, SelfTrade.MANAGE)


def plan(stock: Stock, incoming: Entry) -> list[Match]:
    """Everything that the order would do now; nothing at all if that falls short of its minimum."""
    order = incoming.order
    left = stock.book.board_lots(order)
    matches: list[Match] = []
    prevented: set[Entry] = set()
    for resting, available, price, _ in liquidity(stock, incoming) if left else ():
        quantity, instruction = min(left, available), None
        if resting:
            if resting in prevented or quantity < _minimum(resting.order):
                continue
            instruction = _instruction(order, resting.order)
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
    needed = order.remaining if order.terms.duration is Duration.FILL_OR_KILL else _minimum(order)
    return matches if sum(match.quantity for match in matches if match.trades) >= needed else []


def odd_lot(stock: Stock, entry: Entry) -> list[Match]:
    """The market maker fills an odd lot at the best shown quote, and so never at a dark price."""
    order = entry.order
    odd, quote = order.remaining % stock.book.lot, stock.quote.facing(order.terms.side)
    if not odd or order.terms.dark or quote is None or not reaches(order.terms.side, entry.limit, quote):
        return []
    return [Match(None, odd, quote)]


def liquidity(stock: Stock, incoming: Entry) -> Iterator[Match]:
    """All that is within the order's reach, in priority order, at the quotes that stand as it arrives."""
    terms = incoming.order.terms
    side, book = terms.side, stock.book
    reach = working_price(stock, incoming)
    if reach is None or (terms.dark and stock.national.crossed):
        return
    guaranteed = _guaranteed_quote(stock, incoming)
    away = stock.away.facing(side)
    for tier in _tiers(stock, side.opposite):
        if not reaches(side, reach, tier.price):
            return
        price = reach if terms.dark is Dark.MIDPOINT else tier.price
        if tier.dark:
            # Notice 2010-030: a dark order never trades through a better price on another market.
            if away is None or reaches(side, away, price):
                for entry in in_turn(tier.levels, broker_of(incoming.order)):
                    yield Match(entry, entry.order.remaining, price)
            continue
        share = terms.quantity * stock.listing.participation // 100 // book.lot * book.lot
        if price == guaranteed and share:
            yield Match(None, share, price)
        for entry in in_turn(tier.levels, broker_of(incoming.order)):
            yield Match(entry, entry.shown, price)
        for entry in tier.levels[0].icebergs:
            if reserve := book.board_lots(entry.order) - entry.shown:
                yield Match(entry, reserve, price)
        if price == guaranteed:
            yield Match(None, terms.quantity, price)


def working_price(stock: Stock, entry: Entry) -> Decimal | None:
    """The furthest price at which an order can trade now. None while a midpoint order has to wait."""
    terms = entry.order.terms
    if terms.dark is Dark.MIDPOINT:
        midpoint = stock.national.midpoint
        return midpoint if midpoint is not None and reaches(terms.side, entry.limit, midpoint) else None
    if terms.dark is Dark.LIMIT:
        return capped(terms.side, entry.limit, stock.away.facing(terms.side))
    return entry.limit


def dark_tiers(stock: Stock, side: Side) -> Iterator[Tier]:
    """Orders held at one price by the national quote share a tier, whatever their own limits."""
    if not stock.accepts_dark:
        return
    national = stock.national
    cap, midpoint = national.facing(side), national.midpoint
    priced = ((capped(side, level.price, cap), level) for level in stock.book.dark_limits[side])
    pegged: Iterable[tuple[Decimal, BrokerLevel]] = ()
    if midpoint is not None:
        within = takewhile(lambda level: reaches(side, level.price, midpoint), stock.book.midpoints[side])
        pegged = ((midpoint, level) for level in within)
    best_first = merge(priced, pegged, key=itemgetter(0), reverse=side is Side.BUY)
    for price, group in groupby(best_first, itemgetter(0)):
        yield Tier(price, True, [level for _, level in group])


def in_turn(levels: list[BrokerLevel], broker: str | None) -> Iterator[Entry]:
    """A broker's own orders by time, then all others by time."""
    if broker:
        yield from merge(*(level.by_broker.get(broker, ()) for level in levels), key=_BY_TIME)
    for entry in merge(*(level.queue for level in levels), key=_BY_TIME):
        if not broker or broker_of(entry.order) != broker:
            yield entry


def _tiers(stock: Stock, side: Side) -> Iterable[Tier]:
    lit = (Tier(level.price, False, [level]) for level in stock.book.lit[side])
    if not stock.book.dark_count:
        return lit
    return merge(lit, dark_tiers(stock, side), key=lambda tier: (-side.sign * tier.price, tier.dark))


def _guaranteed_quote(stock: Stock, incoming: Entry) -> Decimal | None:
    # Assumption tsx.market_maker.
    terms = incoming.order.terms
    if terms.quantity > stock.listing.guarantee or terms.dark or terms.account_type is not AccountType.CLIENT:
        return None
    return stock.quote.facing(terms.side)


def _minimum(order: Order) -> int:
    return min(order.terms.minimum or 0, order.remaining)


def _instruction(incoming: Order, resting: Order) -> SelfTrade | None:
    mine, theirs = incoming.terms, resting.terms
    if not (mine.self_trade and theirs.self_trade):
        return None
    if (incoming.origin.firm, mine.self_trade_key) != (resting.origin.firm, theirs.self_trade_key):
        return None
    # Management meeting prevention is an ordinary public trade (TMX notice 2024-014).
    if (mine.self_trade is SelfTrade.MANAGE) != (theirs.self_trade is SelfTrade.MANAGE):
        return None
    return mine.self_trade  # assumption tsx.self_trade_incoming_decides
