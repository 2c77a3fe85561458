"""Cancel on disconnect: which of a session's orders go with its line."""

from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.protocols.vocabulary import Reason


def cancel_orders_of(venue: TsxVenue, session: str) -> None:
    due = [
        each for each in venue.live.values() if each.origin.session == session and not _spared(venue, each)
    ]
    # Dark orders go first, or the removal of a shown one could move their price and make them trade.
    for order in sorted(due, key=lambda each: not each.terms.dark):
        if order.remaining:
            venue.remove(order, Reason.DISCONNECTION)


def _spared(venue: TsxVenue, order: Order) -> bool:
    service = venue.data.cancel_on_disconnect
    if service is None or order.terms.duration in service.spares:
        return True
    try:
        venue.closing.check_cancel(venue.stocks[order.terms.instrument], order)
    except Refusal:  # it is locked in for the close
        return True
    return False
