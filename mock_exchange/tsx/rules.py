"""What makes an order's terms acceptable, whatever the time of day."""

from datetime import date

from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.tsx.book import Entry
from mxcert.mock_exchange.tsx.reference import Additions, TsxData
from mxcert.mock_exchange.tsx.stock import Stock
from mxcert.protocols.vocabulary import Cause, Dark, Duration, OrderType, SelfTrade

IMMEDIATE = (Duration.FILL_AND_KILL, Duration.FILL_OR_KILL)
ON_CLOSE = (OrderType.MARKET_ON_CLOSE, OrderType.LIMIT_ON_CLOSE)
_PRICED = (OrderType.LIMIT, OrderType.LIMIT_ON_CLOSE)
# The most that a STAMP field can carry.
_MAX_VOLUME = 9_999_999_999
_MAX_PRICE = 999_999


def check_price(terms: Terms, data: TsxData) -> None:
    price = terms.price
    if terms.type is OrderType.STOP_LIMIT or terms.stop_price is not None:
        raise Refusal(Cause.UNSUPPORTED, "The mock exchange has no stop orders on TSX")
    if price is None:
        if terms.type in _PRICED:
            raise Refusal(Cause.PRICE_MISSING, "A limit order needs a price")
    elif terms.type not in _PRICED:
        raise Refusal(Cause.PRICE_NOT_ALLOWED, "A market order has no price")
    elif not 0 < price <= _MAX_PRICE:
        raise Refusal(Cause.PRICE_RANGE, "The price is out of range")
    elif price % data.tick(price):
        raise Refusal(Cause.OFF_TICK, f"The price is not a multiple of {data.tick(price)}")


def check_size(terms: Terms, lot: int) -> None:
    if not 0 < terms.quantity <= _MAX_VOLUME:
        raise Refusal(Cause.QUANTITY, "The quantity is out of range")
    if terms.shown is None:
        return
    if terms.dark or terms.type in ON_CLOSE:
        raise Refusal(Cause.TERMS, "A dark or on-close order shows nothing")
    if terms.shown < lot or terms.shown % lot:
        raise Refusal(Cause.QUANTITY, f"An iceberg shows whole board lots of {lot}")


def check_duration(terms: Terms, today: date, data: TsxData) -> None:
    if terms.duration is Duration.WHILE_CONNECTED:
        raise Refusal(Cause.UNSUPPORTED, "While Connected is an MX duration")
    if terms.type in ON_CLOSE and terms.duration is not Duration.DAY:
        raise Refusal(Cause.TERMS, "An on-close order is a day order")
    if (terms.duration is Duration.GOOD_TILL_DATE) != (terms.expires is not None):
        raise Refusal(Cause.EXPIRY_DATE, "An expiry date goes with good till date, and only with it")
    if terms.expires and not 0 <= (terms.expires - today).days <= data.longest_life_days:
        raise Refusal(Cause.EXPIRY_DATE, f"The expiry date must be within {data.longest_life_days} days")


def check_dark(terms: Terms, stock: Stock, data: TsxData, additions: Additions) -> None:
    if terms.minimum is not None:
        if not (terms.dark and additions.minimum_quantity):
            raise Refusal(Cause.TERMS, "This order cannot have a minimum quantity")
        if not 0 < terms.minimum <= terms.quantity:
            raise Refusal(Cause.QUANTITY, "The minimum quantity is out of range")
    if not terms.dark:
        return
    if not stock.accepts_dark:
        raise Refusal(Cause.NOT_ENABLED, "This symbol does not accept dark orders")
    if terms.type in ON_CLOSE:
        raise Refusal(Cause.TERMS, "An on-close order cannot be dark")
    if terms.quantity % stock.book.lot:
        raise Refusal(Cause.QUANTITY, f"A dark order is in whole board lots of {stock.book.lot}")
    half_cent_ticks = data.tick(stock.last_sale) * 100 < 1
    if terms.dark is Dark.MIDPOINT and half_cent_ticks and not additions.quarter_cent_midpoints:
        raise Refusal(
            Cause.NOT_ENABLED, "Midpoint orders are not taken on a symbol that trades in half cents"
        )


def check_self_trade(terms: Terms, longest_key: int) -> None:
    key = terms.self_trade_key
    if terms.self_trade is SelfTrade.CANCEL_BOTH:
        raise Refusal(Cause.UNSUPPORTED, "TSX has no instruction that cancels both orders")
    if bool(terms.self_trade) != bool(key):
        raise Refusal(Cause.TERMS, "A self-trade instruction and its key go together")
    if key and not (key.isascii() and key.isalnum() and len(key) <= longest_key):
        raise Refusal(Cause.TERMS, f"A self-trade key is up to {longest_key} letters and digits")


def check_change(order: Order, new: Terms) -> None:
    old = order.terms
    if (new.instrument, new.side) != (old.instrument, old.side):
        raise Refusal(Cause.UNCHANGEABLE, "The symbol and the side cannot be changed")
    if new.dark is not old.dark:
        raise Refusal(Cause.UNCHANGEABLE, "A change cannot add, drop or alter a dark instruction")
    if (new.type in ON_CLOSE) != (old.type in ON_CLOSE):
        raise Refusal(Cause.UNCHANGEABLE, "An order cannot move into or out of the market-on-close book")
    if new.quantity <= order.filled:
        raise Refusal(Cause.QUANTITY, "The new quantity must be more than has traded")


def keeps_priority(order: Order, entry: Entry | None, new: Terms) -> bool:
    """A change may show less, or alter the reserve and private markers, without losing its place."""
    old = order.terms
    same_price = new.price == old.price or (entry is not None and new.price == entry.limit)
    if new.shown and old.shown and entry and entry.shown:
        shows_no_more = new.shown <= old.shown
    else:
        shows_no_more = new.shown == old.shown and new.quantity <= old.quantity
    return same_price and shows_no_more and new.anonymous == old.anonymous and new.duration not in IMMEDIATE
