"""Strategies: how they are named and listed, and how their legs are priced (assumption mx.strategies)."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from decimal import Decimal
from functools import cached_property
from math import gcd

from mxcert.mock_exchange.instruments import Instrument, Leg
from mxcert.mock_exchange.mx.reference import Listing, MxData
from mxcert.mock_exchange.requests import Refusal
from mxcert.protocols.vocabulary import Cause, Side

_LEG_COUNTS = range(2, 5)
_MAX_RATIO = 99
_MAX_CODE = 9999
_LEG_DECIMALS = 4


class Catalogue(MxData):
    """The reference data, with its strategies listed once for every exchange that shares it."""

    @cached_property
    def listings(self) -> dict[str, Listing]:
        listings = dict(self.outrights)
        for ratios in self.strategies:
            legs = (Leg(leg, Side.BUY if n > 0 else Side.SELL, abs(n)) for leg, n in ratios.items())
            listing = strategy_listing(self, listings, standard_form(self, legs))
            listings[listing.instrument.symbol] = listing
        return listings

    @cached_property
    def instruments(self) -> dict[str, Instrument]:
        return {symbol: listing.instrument for symbol, listing in self.listings.items()}


def check_legs(data: MxData, legs: tuple[Leg, ...]) -> None:
    symbols = {leg.instrument for leg in legs}
    if len(legs) not in _LEG_COUNTS or len(symbols) != len(legs):
        raise Refusal(Cause.STRATEGY, "A strategy has two to four different legs")
    if not symbols <= data.outrights.keys():
        raise Refusal(Cause.STRATEGY, "Each leg must be a listed future or option")
    if len({data.outrights[symbol].family for symbol in symbols}) > 1:
        raise Refusal(Cause.STRATEGY, "The legs must be of one product family")
    if not all(0 < leg.ratio <= _MAX_RATIO for leg in legs):
        raise Refusal(Cause.STRATEGY, f"A ratio is from 1 to {_MAX_RATIO}")


def standard_form(data: MxData, legs: Iterable[Leg]) -> tuple[Leg, ...]:
    def place(leg: Leg) -> tuple[bool, date | None, Decimal, str]:
        instrument = data.outrights[leg.instrument].instrument
        return instrument.kind == "option", instrument.expiry, instrument.strike or Decimal(0), leg.instrument

    ordered = sorted(legs, key=place)
    divisor, flip = gcd(*(leg.ratio for leg in ordered)), ordered[0].side is Side.SELL
    return tuple(
        Leg(leg.instrument, leg.side.opposite if flip else leg.side, leg.ratio // divisor) for leg in ordered
    )


def strategy_listing(data: MxData, listed: Mapping[str, Listing], legs: tuple[Leg, ...]) -> Listing:
    """The one that is listed already, if there is one. A butterfly reads BAXH15-2BAXM15+BAXU15."""
    names = (
        f"{'+' if leg.side is Side.BUY else '-'}{leg.ratio if leg.ratio > 1 else ''}{leg.instrument}"
        for leg in legs
    )
    symbol = "".join(names).removeprefix("+")
    if symbol in listed:
        return listed[symbol]
    parts = [listed[leg.instrument] for leg in legs]
    family = data.families[parts[0].family]
    number = 1 + sum(each.instrument.group == family.strategy_group for each in listed.values())
    if number > _MAX_CODE:
        raise Refusal(Cause.STRATEGY, "The group has no room for another strategy")
    tick = family.strategy_tick or min(part.instrument.tick for part in parts)
    instrument = Instrument(
        symbol,
        "mx",
        "strategy",
        parts[0].instrument.root,
        tick,
        _net(legs, [part.instrument.reference_price for part in parts]),
        group=family.strategy_group,
        code=f"{number:04}",
        expiry=min(part.instrument.expiry or date.max for part in parts),
        legs=legs,
    )
    return Listing(instrument, parts[0].family, {Decimal(0): tick}, max(part.breaker for part in parts))


def leg_prices(legs: tuple[Leg, ...], price: Decimal, last_price: Callable[[str], Decimal]) -> list[Decimal]:
    """They add up to the strategy's price exactly, unless no leg has a ratio of 1."""
    prices = [last_price(leg.instrument) for leg in legs]
    index = min(range(len(legs)), key=lambda each: legs[each].ratio)
    change = (price - _net(legs, prices)) * legs[index].side.sign
    prices[index] += change if legs[index].ratio == 1 else round(change / legs[index].ratio, _LEG_DECIMALS)
    return prices


def _net(legs: tuple[Leg, ...], prices: list[Decimal]) -> Decimal:
    return sum(
        (leg.side.sign * leg.ratio * price for leg, price in zip(legs, prices, strict=True)), Decimal(0)
    )
