"""What makes an order acceptable at MX."""

from datetime import date, datetime
from decimal import Decimal

from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.mx.book import Book
from mxcert.mock_exchange.mx.hours import MAY_CHANGE, MAY_ENTER
from mxcert.mock_exchange.mx.reference import MxData
from mxcert.mock_exchange.order_rules import check_expiry, check_price, check_tick
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Refusal
from mxcert.protocols.vocabulary import Cause, Duration, OrderType, Phase, SelfTrade

_TYPES = (OrderType.LIMIT, OrderType.MARKET, OrderType.STOP_LIMIT)
_ANTI_WASH = (SelfTrade.CANCEL_NEWEST, SelfTrade.CANCEL_OLDEST, SelfTrade.CANCEL_BOTH)
_SIMPLE_DURATIONS = (Duration.DAY, Duration.WHILE_CONNECTED, Duration.GOOD_TILL_CANCEL)


def check_phase(phase: Phase, changing: bool) -> None:
    if phase not in (MAY_CHANGE if changing else MAY_ENTER):
        action = "changed or cancelled" if changing else "entered"
        raise Refusal(Cause.PHASE, f"Nothing can be {action} in this phase: {phase.replace('_', '-')}")


def check_terms(terms: Terms, book: Book, data: MxData, now: datetime) -> None:
    instrument = book.instrument
    simple = terms.duration in _SIMPLE_DURATIONS
    if terms.type not in _TYPES or terms.dark or (not simple and terms.duration is Duration.FILL_OR_KILL):
        raise Refusal(Cause.UNSUPPORTED, "MX has no such order")
    if not 0 < terms.quantity <= data.max_quantity:
        raise Refusal(Cause.QUANTITY, f"The quantity must be from 1 to {data.max_quantity}")
    check_price(terms, book.listing.ticks, bool(instrument.legs))
    if terms.expires or not simple:
        check_expiry(terms, data.business_date(now), instrument.expiry or date.max)
    if (terms.type is OrderType.STOP_LIMIT) != (terms.stop_price is not None):
        raise Refusal(Cause.TERMS, "A trigger price goes with a stop order, and only with one")
    if terms.stop_price is not None:
        check_tick(terms.stop_price, book.listing.ticks, bool(instrument.legs))
        if terms.duration is Duration.FILL_AND_KILL or terms.minimum:
            raise Refusal(Cause.TERMS, "A stop order cannot be fill and kill, or have a minimum")
    if terms.shown is not None and terms.shown <= 0:
        raise Refusal(Cause.QUANTITY, "The shown quantity must be at least 1")
    if terms.self_trade and (terms.self_trade not in _ANTI_WASH or not terms.self_trade_key):
        raise Refusal(Cause.TERMS, "An anti-wash instruction cancels one order or both, and needs an id")
    if not simple and terms.duration is Duration.FILL_AND_KILL and not book.trading:  # assumption mx.phases
        raise Refusal(Cause.PHASE, "A fill-and-kill order needs an open market")
    band = data.groups[instrument.group].band
    if band and terms.price is not None and now < datetime.combine(data.business_date(now), band.until):
        settlement = instrument.reference_price
        if abs(terms.price - settlement) * 100 > settlement * band.percent:
            raise Refusal(
                Cause.PRICE_RANGE, f"The first session trades within {band.percent}% of the settlement"
            )


def check_quantity_terms(terms: Terms, book: Book) -> None:
    """On entry only: a change may leave less than was to be shown, and has no minimum to meet."""
    if terms.shown is not None and terms.shown >= terms.quantity:
        raise Refusal(Cause.QUANTITY, "The shown quantity must be less than the order's")
    if terms.minimum is not None:
        if not 0 < terms.minimum <= terms.quantity:
            raise Refusal(Cause.QUANTITY, "The minimum must be from 1 to the order's quantity")
        if not book.trading:
            raise Refusal(Cause.PHASE, "A minimum quantity needs an open market")


def waits(terms: Terms, book: Book, order: Order | None = None) -> bool:
    """Whether these terms make a stop that has yet to be triggered."""
    if terms.stop_price is None:
        return False
    if order and terms.stop_price == order.terms.stop_price:
        return order.waiting
    if reaches(terms.side, book.last_price, terms.stop_price):
        raise Refusal(Cause.PRICE_RANGE, "The last price has reached the trigger already")
    return True


def limit_of(terms: Terms, book: Book, order: Order | None = None) -> Decimal:
    """A market order takes the best opposite price, and keeps it through a change."""
    if terms.price is not None:
        return terms.price
    if order and order.terms.price is None and order.price is not None:
        return order.price
    if not book.trading:
        raise Refusal(Cause.PHASE, "A market order needs an open market")
    best = book.sides[terms.side.opposite].best
    if best is None:
        raise Refusal(Cause.NO_OPPOSITE, "There is no opposite price")
    return best


def keeps_priority(order: Order, new: Terms, limit: Decimal) -> bool:
    # Assumption mx.priority.
    old = order.terms
    return (
        (limit, new.stop_price, new.shown) == (order.price, old.stop_price, old.shown)
        and new.quantity <= old.quantity
        and new.duration is not Duration.FILL_AND_KILL
    )
