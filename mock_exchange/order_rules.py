"""Rules for orders, changes and crosses that MX and TSX share."""

from datetime import date
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.prices import Ticks, at_price
from mxcert.mock_exchange.requests import Cross, Refusal
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.vocabulary import Cause, Duration, OrderType, Side

_UNPRICED = (OrderType.MARKET, OrderType.MARKET_ON_CLOSE)
_MAX_PRICE = 99_999  # fits every protocol's price field, with four decimals


def check_price(terms: Terms, ticks: Ticks, signed: bool = False) -> None:
    if terms.price is None:
        if terms.type not in _UNPRICED:
            raise Refusal(Cause.PRICE_MISSING, "A limit order needs a price")
    elif terms.type in _UNPRICED:
        raise Refusal(Cause.PRICE_NOT_ALLOWED, "A market order has no price")
    else:
        check_tick(terms.price, ticks, signed)


def check_tick(price: Decimal, ticks: Ticks, signed: bool = False) -> None:
    if not (-_MAX_PRICE if signed else 0) < price <= _MAX_PRICE:
        raise Refusal(Cause.PRICE_RANGE, "The price is out of range")
    if price % (tick := at_price(ticks, price)):
        raise Refusal(Cause.OFF_TICK, f"The price is not a multiple of {tick}")


def check_expiry(terms: Terms, today: date, latest: date) -> None:
    if (terms.duration is Duration.GOOD_TILL_DATE) != (terms.expires is not None):
        raise Refusal(Cause.EXPIRY_DATE, "An expiry date goes with good till date, and only with it")
    if terms.expires and not today <= terms.expires <= latest:
        raise Refusal(Cause.EXPIRY_DATE, f"The expiry date must be from {today} to {latest}")


def check_change(order: Order, new: Terms) -> None:
    if (new.instrument, new.side) != (order.terms.instrument, order.terms.side):
        raise Refusal(Cause.UNCHANGEABLE, "The instrument and the side cannot be changed")
    if new.quantity <= order.filled:
        raise Refusal(Cause.QUANTITY, "The new quantity must be more than has traded")


def cross_price(request: Cross) -> Decimal:
    buy, sell = request.buy, request.sell
    shapes = {
        (terms.instrument, terms.quantity, terms.price, terms.type, terms.dark) for terms in (buy, sell)
    }
    plain = (buy.side, sell.side, buy.type, buy.dark) == (Side.BUY, Side.SELL, OrderType.LIMIT, None)
    if buy.price is None or len(shapes) > 1 or not plain:
        raise Refusal(
            Cause.CROSS, "A cross is a limit buy and a limit sell of one instrument, size and price"
        )
    return buy.price


def accept_cross(venue: Venue, request: Cross) -> tuple[Order, Order]:
    """The buyer and the seller, for the venue to trade."""
    venue.emit(events.Acknowledged(request))
    buyer, seller = (
        venue.open_order(request.origin, terms, terms.price) for terms in (request.buy, request.sell)
    )
    for order in (buyer, seller):
        venue.emit(events.Accepted(order, request))
    return buyer, seller
