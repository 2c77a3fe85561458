"""The prices that TSX's pegged orders follow, by the TSX DRK Liquidity Guide and assumption tsx.peg_prices."""

from decimal import Decimal

from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.prices import Ticks, round_down, round_up
from mxcert.mock_exchange.tsx.stock import Quote, capped
from mxcert.protocols.vocabulary import Dark, Side


def tick_short_of(ticks: Ticks, side: Side, price: Decimal) -> Decimal:
    """The most aggressive full tick at which an order on this side does not reach the price."""
    hair = min(ticks.values()) / 2
    return round_down(ticks, price - hair) if side is Side.BUY else round_up(ticks, price + hair)


def inside(ticks: Ticks, side: Side, quote: Quote) -> Decimal | None:
    """One tick short of the far quote, or the midpoint if the spread is a single tick."""
    far, midpoint = quote.facing(side), quote.midpoint
    if far is None:
        return None
    price = tick_short_of(ticks, side, far)
    return midpoint if midpoint is not None and reaches(side, midpoint, price) else price


def pegged_price(ticks: Ticks, terms: Terms, limit: Decimal, national: Quote) -> Decimal | None:
    """For a primary, market or minimum-improvement peg. None while it has to wait."""
    side, midpoint = terms.side, national.midpoint
    near, far = national.facing(side.opposite), national.facing(side)
    if midpoint is None or near is None or far is None:
        return None
    if terms.dark is Dark.MINIMUM_IMPROVEMENT:
        price = capped(side, tick_short_of(ticks, side.opposite, near), midpoint)
    else:
        price = (near if terms.dark is Dark.PRIMARY_PEG else far) + (terms.peg_offset or 0)
        price = round_down(ticks, price) if side is Side.BUY else round_up(ticks, price)
        price = capped(side, price, inside(ticks, side, national))
    price = capped(side, limit, price)
    return price if price > 0 else None
