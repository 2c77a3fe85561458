"""Today's dark terms go only to a client that has declared them. Any other would send a plainer order."""

from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import Dark, DarkOnly, SelfTrade
from mxcert.wording.phrasebook import english

DARK_ONLY = {each: english(each) for each in DarkOnly}  # as scenarios write them


def dark_capabilities(terms: Terms) -> list[str]:
    """Those that a client needs to be told to enter this order."""
    needed = {
        "pegs": terms.dark not in (None, Dark.LIMIT, Dark.MIDPOINT) or terms.peg_offset is not None,
        "interaction-size": terms.interaction_size is not None,
        "dark-only": terms.dark_only is not None or terms.self_trade is SelfTrade.NO_TRADE,
    }
    return [name for name, holds in needed.items() if holds]
