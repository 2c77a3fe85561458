"""Requests that a client may send of its own accord, as many do at each logon, since they do no harm."""

from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.requests import CancelQuotes, Request, SetQuoteData

_QUOTE_DATA = ("account_type", "open_close", "account", "self_trade_key")


def harmless(exchange: Exchange, request: Request) -> bool:
    """Quote data that change none in force, or a cancellation of quotes that finds none."""
    if not isinstance(request, SetQuoteData | CancelQuotes):
        return False
    venue = exchange.venue("mx")
    assert isinstance(venue, MxVenue)
    quoter = venue.quotes.quoters.get((request.origin.trader, request.group))
    if quoter is None:
        return True
    if isinstance(request, CancelQuotes):
        return not any(map(quoter.live, quoter.sides))
    return all(getattr(request, name) == getattr(quoter.data, name) for name in _QUOTE_DATA)
