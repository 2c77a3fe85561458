"""Quotes and strategies by the dozen or the hundred."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import combinations, islice
from itertools import count as counting
from typing import Annotated

from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.phrases import Placeholder, Symbol, check, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.instruments import Instrument
from mxcert.protocols.vocabulary import Phase, Side
from mxcert.steps.mx_orders import mx
from mxcert.steps.quote_ledger import Standing
from mxcert.steps.quotes import send_quotes
from mxcert.steps.strategies import creates, shows_legs
from mxcert.wording.text import Text

_FIRST_CODE = 5000
# More than a market maker in futures would send at once, so a client may have set its limit there.
_ALWAYS_TAKEN = 20


def _places(text: str) -> set[int]:
    runs = re.findall(r"(\d+)(?: to (\d+))?", text)
    return {place for first, last in runs for place in range(int(first), int(last or first) + 1)}


Places = Annotated[set[int], Placeholder(r"\d+(?:(?: to |, | and )\d+)*", _places)]


@dataclass
class Lists:
    series: list[Instrument] = field(default_factory=list)  # that the scenario has listed
    rounds: int = 0
    spreads: list[str] = field(default_factory=list)


def _instruments(world: World, symbol: str) -> list[Instrument]:
    group = world.market.venue.instrument(symbol).group
    listed = world.kept(Lists).series or world.market.venue.instruments.values()
    return [each for each in listed if each.group == group]


@step("the exchange lists {count} more series like {symbol}")
def lists_series(world: World, count: int, symbol: Symbol) -> None:
    """Before the client logs on, so that it is told of them. Steps that quote in that group then use these."""
    venue, peers = mx(world), _instruments(world, symbol)
    model = venue.listings[symbol]
    if model.instrument.strike is None or world.client.begun:
        raise HarnessError("this step needs an option, and must come before the client's first command")
    stem, taken = symbol.removesuffix(f"{model.instrument.strike:f}"), {each.code for each in peers}
    highest = max(each.strike or Decimal(0) for each in peers)
    codes = (code for code in map(str, counting(_FIRST_CODE)) if code not in taken)
    for number, code in enumerate(islice(codes, count), 1):
        strike = highest + number
        series = replace(model.instrument, symbol=f"{stem}{strike:f}", code=code, strike=strike)
        venue.add_listing(replace(model, instrument=series))
        world.kept(Lists).series.append(series)


@check(
    "the client quotes {count} side[s] in the group of {symbol}[, and the exchange refuses sides {places}]"
)
def quotes_many(world: World, count: int, symbol: Symbol, places: Places | None = None) -> None:
    """Each time at other prices and sizes, and after the first in another order. Sides are counted from 1, as
    in "1, 7 and 9 to 12"."""
    lists = world.kept(Lists)
    lists.rounds += 1
    pairs = [(instrument, side) for instrument in _instruments(world, symbol) for side in Side][:count]
    if len(pairs) < count:
        raise HarnessError(f"the group of {symbol} has only {len(pairs)} sides")
    if lists.rounds > 1:
        world.choices.shuffle(pairs)
    sides = {
        (instrument.symbol, side): Standing(
            10 * lists.rounds + place,
            instrument.reference_price - side.sign * (lists.rounds + place % 3) * instrument.tick,
        )
        for place, (instrument, side) in enumerate(pairs)
    }
    quotes = mx(world).quotes
    quotes.barred = {key for place, key in enumerate(sides, 1) if place in (places or ())}
    sent = send_quotes(world, pairs[0][0].group, sides, may_refuse=count > _ALWAYS_TAKEN)
    quotes.barred = set()
    if not sent:
        raise NotApplicable(Text("cause.own_quote_limit", count=count))


@step("the exchange excludes {count} instruments in the group of {symbol} from cancellations of quotes")
def excludes_many(world: World, count: int, symbol: Symbol) -> None:
    """By halting each of them."""
    for instrument in _instruments(world, symbol)[:count]:
        mx(world).set_instrument_phase(instrument.symbol, Phase.HALTED)


@check("the client creates {count} calendar spreads in the group of {symbol}")
def creates_many(world: World, count: int, symbol: Symbol) -> None:
    months = sorted(_instruments(world, symbol), key=lambda each: (each.expiry, each.symbol))
    for near, far in islice(combinations(months, 2), count):
        name = f"{near.symbol}-{far.symbol}"
        legs = [
            {"side": side.value, "ratio": "1", "instrument": leg.symbol}
            for side, leg in zip(Side, (near, far), strict=True)
        ]
        creates(world, False, name, legs)
        world.kept(Lists).spreads.append(name)
    if len(world.kept(Lists).spreads) < count:
        raise HarnessError(f"the group of {symbol} has too few months for {count} spreads")
    shows_legs(world, name, legs)  # the last, so that it knows them all


@check("the client enters an order in each of those spreads, which trades in full")
def trades_each(world: World) -> None:
    for number, symbol in enumerate(world.kept(Lists).spreads, 1):
        price = world.market.venue.instrument(symbol).reference_price
        named = world.orders.enter(
            f"S{number}", world.orders.complete({"instrument": symbol, "price": price})
        )
        world.orders.trade_with(named, named.terms.quantity)
