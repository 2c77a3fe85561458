"""The extended trading session, which follows the close and trades only at the last sale."""

from itertools import takewhile

from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.prices import round_up
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.tsx.book import broker_of
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.stock import Stock
from mxcert.mock_exchange.tsx.trading import Trading
from mxcert.protocols.vocabulary import Cause, Duration, OrderType


def check(stock: Stock, terms: Terms, data: TsxData) -> None:
    """Assumption tsx.last_sale_session."""
    if terms.type is not OrderType.LIMIT or terms.price != round_up(data.ticks, stock.last_sale):
        raise Refusal(Cause.PHASE, "After the close, only a limit order at the last sale is taken")
    special = terms.dark or terms.dark_only or terms.self_trade or terms.duration is Duration.FILL_OR_KILL
    if special or terms.quantity % stock.book.lot:
        raise Refusal(Cause.UNSUPPORTED, "After the close, the mock exchange takes only plain board lots")


def arrive(stock: Stock, order: Order, trading: Trading) -> None:
    """Every trade is at one price, so the same broker's orders come first, and then the earliest."""
    side, price, broker = order.terms.side.opposite, order.terms.price, broker_of(order)
    assert price is not None
    able = takewhile(lambda each: reaches(side, each.limit, price), stock.book.lit[side].entries())
    for entry in sorted(
        able, key=lambda each: (not broker or broker_of(each.order) != broker, each.sequence)
    ):
        if quantity := min(order.remaining, stock.book.board_lots(entry.order)):
            trading.trade(stock, order, entry.order, quantity, price)
            entry.shown = max(entry.shown - quantity, 0)
            trading.settle(stock, entry)
    if order.remaining:
        trading.arrive(stock, order)  # nothing else trades now, so this only books it
