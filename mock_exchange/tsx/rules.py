"""What makes an order's terms acceptable, whatever the time of day."""

from datetime import date, timedelta

from mxcert.mock_exchange import order_rules
from mxcert.mock_exchange.ladder import Entry
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.prices import at_price
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.tsx.reference import Additions, DarkRules, TsxData
from mxcert.mock_exchange.tsx.stock import Stock
from mxcert.protocols.vocabulary import Cause, Dark, DarkOnly, Duration, OrderType, SelfTrade

IMMEDIATE = (Duration.FILL_AND_KILL, Duration.FILL_OR_KILL)
ON_CLOSE = (OrderType.MARKET_ON_CLOSE, OrderType.LIMIT_ON_CLOSE)
MAX_VOLUME = 9_999_999_999  # the most that a STAMP field can carry


def check_price(terms: Terms, data: TsxData) -> None:
    if terms.type is OrderType.STOP_LIMIT or terms.stop_price is not None:
        raise Refusal(Cause.UNSUPPORTED, "The mock exchange has no stop orders on TSX")
    order_rules.check_price(terms, data.ticks)


def check_size(terms: Terms, lot: int) -> None:
    if not 0 < terms.quantity <= MAX_VOLUME:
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
    if terms.expires or terms.duration is Duration.GOOD_TILL_DATE:
        order_rules.check_expiry(terms, today, today + timedelta(data.longest_life_days))


def check_dark(terms: Terms, stock: Stock, data: TsxData, additions: Additions) -> None:
    _check_offered(terms, data.dark)
    _check_dark_only(terms)
    hidden = terms.dark or terms.dark_only
    if terms.minimum is not None and not (hidden and additions.minimum_quantity):
        raise Refusal(Cause.TERMS, "This order cannot have a minimum quantity")
    if terms.minimum is not None and not 0 < terms.minimum <= terms.quantity:
        raise Refusal(Cause.QUANTITY, "The minimum quantity is out of range")
    if terms.interaction_size is not None and not hidden:
        raise Refusal(Cause.TERMS, "Only a dark or seek dark order can have a minimum interaction size")
    if terms.interaction_size is not None and not 0 < terms.interaction_size <= MAX_VOLUME:
        raise Refusal(Cause.QUANTITY, "The minimum interaction size is out of range")
    if terms.peg_offset is not None:
        if terms.dark not in (Dark.PRIMARY_PEG, Dark.MARKET_PEG):
            raise Refusal(Cause.TERMS, "Only a primary or market peg can have an offset")
        if terms.peg_offset % stock.instrument.tick:
            raise Refusal(Cause.OFF_TICK, "An offset is a whole number of ticks")
    if not hidden:
        return
    if not stock.accepts_dark:
        raise Refusal(Cause.NOT_ENABLED, "This symbol does not accept dark orders")
    if terms.type in ON_CLOSE:
        raise Refusal(Cause.TERMS, "An on-close order cannot be dark")
    lot = stock.book.lot
    may_be_mixed = data.dark.mixed_lots and terms.duration is Duration.FILL_AND_KILL and terms.quantity > lot
    if terms.quantity % lot and not may_be_mixed:
        raise Refusal(Cause.QUANTITY, f"A dark order is in whole board lots of {lot}")
    half_cent_ticks = at_price(data.ticks, stock.last_sale) * 100 < 1
    if terms.dark is Dark.MIDPOINT and half_cent_ticks and not additions.quarter_cent_midpoints:
        raise Refusal(
            Cause.NOT_ENABLED, "Midpoint orders are not taken on a symbol that trades in half cents"
        )


def _check_offered(terms: Terms, offered: DarkRules) -> None:
    if terms.dark and terms.dark not in offered.types:
        raise Refusal(Cause.UNSUPPORTED, "The exchange has no such peg")
    if terms.interaction_size is not None and "interaction_size" not in offered.conditions:
        raise Refusal(Cause.UNSUPPORTED, "The exchange has no minimum interaction size")
    if terms.dark_only and "dark_only" not in offered.conditions:
        raise Refusal(Cause.UNSUPPORTED, "The exchange has no seek dark or provide dark orders")


def _check_dark_only(terms: Terms) -> None:
    if terms.dark_only is DarkOnly.PROVIDE:
        if not terms.dark or terms.duration in IMMEDIATE:
            raise Refusal(Cause.TERMS, "A provide dark order is a dark order that can rest")
    elif terms.dark_only:
        if terms.duration not in IMMEDIATE or terms.shown:
            raise Refusal(Cause.TERMS, "A seek dark order is fill and kill, or fill or kill")
    elif terms.self_trade is SelfTrade.NO_TRADE:
        raise Refusal(Cause.TERMS, "This self-trade instruction is for seek dark and provide dark orders")


def check_self_trade(terms: Terms, longest_key: int) -> None:
    key = terms.self_trade_key
    if terms.self_trade is SelfTrade.CANCEL_BOTH:
        raise Refusal(Cause.UNSUPPORTED, "TSX has no instruction that cancels both orders")
    if bool(terms.self_trade) != bool(key):
        raise Refusal(Cause.TERMS, "A self-trade instruction and its key go together")
    if key and not (key.isascii() and key.isalnum() and len(key) <= longest_key):
        raise Refusal(Cause.TERMS, f"A self-trade key is up to {longest_key} letters and digits")


def check_markers(terms: Terms) -> None:
    if terms.short and terms.short_marking_exempt:  # assumption tsx.marker_tags
        raise Refusal(Cause.TERMS, "A short-marking exempt order cannot be marked short")


def check_change(order: Order, new: Terms) -> None:
    old = order.terms
    order_rules.check_change(order, new)
    if new.dark is not old.dark:
        raise Refusal(Cause.UNCHANGEABLE, "A change cannot add, drop or alter a dark instruction")
    if (new.type in ON_CLOSE) != (old.type in ON_CLOSE):
        raise Refusal(Cause.UNCHANGEABLE, "An order cannot move into or out of the market-on-close book")


def keeps_priority(order: Order, entry: Entry | None, new: Terms) -> bool:
    """A change may show less, or alter the reserve and private markers, without losing its place."""
    old = order.terms
    same_price = new.price == old.price or (entry is not None and new.price == entry.limit)
    if new.shown and old.shown and entry and entry.shown:
        shows_no_more = new.shown <= old.shown
    else:
        shows_no_more = new.shown == old.shown and new.quantity <= old.quantity
    same_price = same_price and new.peg_offset == old.peg_offset
    return same_price and shows_no_more and new.anonymous == old.anonymous and new.duration not in IMMEDIATE
