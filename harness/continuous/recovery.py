"""Between scenarios: an empty book, and a client that is logged on and level, whatever state it was left in."""

from mxcert.harness.contract.feed import FeedState, ReadFeed
from mxcert.harness.errors import Stopped
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.wording.text import Text

# A client may answer the clearing of its orders with more of them, but not for ever.
MOST_CLEARINGS = 3


def clear_and_level(world: World, as_found: bool) -> None:
    """`as_found` accepts whatever numbers a client has when it logs on. Raises Stopped if it does not keep up."""
    for _ in range(MOST_CLEARINGS):
        world.market.venue.clear()
        level(world, as_found)
        if not world.market.venue.live:
            return
    world.judge.stop(Text("always.unasked"), Text("value.nothing"), Text("earlier.keeps_entering"))


def level(world: World, as_found: bool = False) -> None:
    exchange = world.market.exchange
    for name, gateway in exchange.gateways.items():
        exchange.admit(name, True)
        if gateway.line is None:
            gateway.takes_as_found |= as_found
            if gateway.takes_as_found:
                world.watch.monitors.pop(name, None)
            world.sessions.await_line_down(gateway)
            world.sessions.connect(gateway, lambda: gateway.line)  # noqa: B023
            world.sessions.shows_session(gateway, True)
    world.sync()
    for name, gateway in exchange.gateways.items():
        if isinstance(gateway, FeedGateway):
            _catch_up(world, gateway)
        if gateway.takes_as_found:
            gateway.takes_as_found = False
            world.watch.monitors.pop(name, None)


def shut_out(world: World) -> None:
    """Until the client is next told to log on."""
    for name, gateway in world.market.exchange.gateways.items():
        world.market.exchange.admit(name, False)
        gateway.drop()
        world.sessions.await_line_down(gateway)


def recover(world: World, first: bool = False) -> None:
    """Each try does more than the last. A client that does not get as far as a logon gets only one."""
    gateways = [*world.market.exchange.gateways.values()]
    for skips in (True, True) if first else (False, True):
        logons = sum(each.logons - bool(each.line) for each in gateways)
        try:
            return clear_and_level(world, as_found=True)
        except Stopped:
            if sum(each.logons for each in gateways) == logons or (first and world.watch.has_breached):
                raise
        shut_out(world)
        for gateway in gateways if skips else ():
            gateway.skip_ahead()
    return clear_and_level(world, as_found=True)


def _catch_up(world: World, feed: FeedGateway) -> None:
    """A feed has no barrier, so the client is asked how far it has read."""
    if world.client.attended:
        return
    expected = Text("feed.every_packet", packet=feed.last_number)

    def compare(state: FeedState) -> Comparison:
        return Comparison(state.last_packet == feed.last_number, expected, state.last_packet)

    query = ReadFeed(session=feed.name)
    if not world.client.poll(query, compare, 0).holds:
        feed.beat()  # it shows a loss at the end
        holds, _, packet, _ = world.client.poll(query, compare)
        actual = Text("feed.read_up_to", packet=packet)
        world.judge.require(holds, Text("feed.matches"), expected, actual, "reported", "FEED-RECONCILE")
