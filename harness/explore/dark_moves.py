"""Today's dark terms, for a run whose exchange takes them and whose client has declared them."""

from random import Random

from mxcert.harness.trial.dark_terms import dark_capabilities
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.tsx.rules import IMMEDIATE
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.protocols.vocabulary import Dark, DarkOnly, OrderType


def with_dark_terms(world: World, terms: Terms, random: Random) -> Terms:
    """A midpoint order may become another peg that works at the midpoint of a one-tick spread."""
    venue = world.market.venue
    if not isinstance(venue, TsxVenue):
        return terms
    offered, listed = venue.data.dark, venue.instrument(world.market.in_own_symbols(terms.instrument))
    options: list[Terms] = []
    if terms.dark is Dark.MIDPOINT:
        offset = terms.side.sign * random.choice((1, 3, 10)) * listed.tick if len(offered.types) > 2 else None
        options += [
            terms._replace(dark=peg, peg_offset=offset if peg is Dark.PRIMARY_PEG else None)
            for peg in offered.types
            if peg not in (Dark.LIMIT, Dark.MIDPOINT)
        ]
        if "interaction_size" in offered.conditions:
            options.append(terms._replace(interaction_size=2 * listed.lot))
        if "dark_only" in offered.conditions and terms.duration not in IMMEDIATE:
            options.append(terms._replace(dark_only=DarkOnly.PROVIDE))
    elif "dark_only" in offered.conditions and terms.duration in IMMEDIATE and not terms.shown:
        seeking = (DarkOnly.SEEK_INSIDE, DarkOnly.SEEK_AT_QUOTE) if terms.type is OrderType.LIMIT else ()
        options += [terms._replace(dark=None, dark_only=each) for each in seeking]
    options = [each for each in options if all(map(world.client.can, dark_capabilities(each)))]
    return random.choice([terms, *options]) if options else terms
