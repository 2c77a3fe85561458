"""The feed in a continuous run. It has no orders to clear, but its figures stay on the client's screen."""

from collections.abc import Iterator
from contextlib import contextmanager

from mxcert.harness.contract.feed import ReadFeed
from mxcert.harness.trial.world import World
from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.mock_exchange.orders import Trade
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.protocols.vocabulary import Side

_ODD_LOTS = 7777  # an imbalance that no scenario has


def take_up_feed(world: World) -> None:
    """The packets go on from the last that the client has read."""
    feed = world.market.gateway
    if isinstance(feed, FeedGateway) and not world.client.attended:
        feed.earlier = max(world.client.ask(ReadFeed(session=feed.name)).last_packet, 0)


@contextmanager
def overwrite_figures(world: World) -> Iterator[None]:
    """Around the start of a new ledger. A client that misses a message must not seem right because the last
    scenario left the same figure, so each is replaced: by a trade at the previous close, or another imbalance."""
    venue, feed = world.market.venue, world.market.gateway
    if not (isinstance(venue, TsxVenue) and isinstance(feed, FeedGateway)):
        yield
        return
    traded = dict.fromkeys(trade.instrument for trade in venue.trades)
    for stock in venue.stocks.values():
        if stock.imbalance:
            quantity = _ODD_LOTS * stock.instrument.lot
            feed.on_event(events.Imbalance(stock.instrument, Side.BUY, quantity, stock.listing.close))
    yield
    brokers = venue.setup.participants.firms[world.market.participant().firm].broker
    for stock in map(venue.stocks.__getitem__, traded):
        listed, close = stock.instrument, stock.listing.close
        trade = Trade(venue.ids.trade(), listed.symbol, listed.lot, close, venue.now)
        feed.on_event(events.Printed(trade, close, (brokers, brokers), ("", "")))
