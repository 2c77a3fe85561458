"""The prices at which a call would trade the most and leave the least. Each venue breaks the tie its own way."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from decimal import Decimal
from itertools import accumulate

from mxcert.mock_exchange.prices import Ticks, round_down, round_up

Band = tuple[Decimal, Decimal]
ANY_PRICE = (Decimal("-Infinity"), Decimal("Infinity"))


def best_prices(
    buys: Iterable[tuple[Decimal, int]],
    sells: Iterable[tuple[Decimal, int]],
    ticks: Ticks,
    reference: Decimal,
    band: Band = ANY_PRICE,
) -> dict[Decimal, int]:
    """Each price with its surplus of buyers, from (limit, volume) pairs. Empty if nothing can trade."""
    bids, bid_totals = _curve(buys)
    offers, offer_totals = _curve(sells)
    # Volumes change only at a limit, so the prices that matter are at one, beside one, or the reference.
    step = min(ticks.values())
    marks = {price for price in (*bids, *offers, *band, reference) if price.is_finite()}
    beside = {round_down(ticks, mark - step) for mark in marks} | {
        round_up(ticks, mark + step) for mark in marks
    }
    merits, surpluses = {}, {}
    for price in marks | beside:
        demand = bid_totals[-1] - bid_totals[bisect_left(bids, price)]
        supply = offer_totals[bisect_right(offers, price)]
        if demand and supply and band[0] <= price <= band[1]:
            surpluses[price] = demand - supply
            merits[price] = min(demand, supply), -abs(demand - supply)
    best = max(merits.values(), default=None)
    return {price: surpluses[price] for price, merit in merits.items() if merit == best}


def nearest(prices: Iterable[Decimal], reference: Decimal) -> Decimal | None:
    return min(prices, key=lambda price: (abs(price - reference), -price), default=None)


def _curve(interests: Iterable[tuple[Decimal, int]]) -> tuple[list[Decimal], list[int]]:
    rising = sorted(interests)
    return [limit for limit, _ in rising], [0, *accumulate(volume for _, volume in rising)]
