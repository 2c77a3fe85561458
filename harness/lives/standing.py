"""Where an order's life stands in a running scenario, read from the ledger."""

from mxcert.harness.lives.events import Life, Stage
from mxcert.harness.lives.terms import INSTRUMENTS, Mix, Term, extras_in
from mxcert.harness.trial.named import Named, amended
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Order, Terms, Trade, TradeKind

PART_LOTS = 4, 5  # the least and the most that a part fill takes
_ROOMY_LOTS = 11


class Story:
    """What the ledger does not keep."""

    def __init__(self) -> None:
        # Each order's total before any amendment, and what had been taken back when it was given that total.
        self.totals: dict[Named, tuple[int, int]] = {}
        self.has: dict[Term, bool] = {}  # the terms that the client has been asked for by themselves
        self.day_over = False
        self.declined = False  # the client has passed something up, so a later event may not come about


def lackable(world: World, terms: Terms) -> Mix:
    """The terms that the client may lack, with the instrument under our name for it."""
    ours = {world.market.symbol(each): each for each in INSTRUMENTS[world.market.venue_name]}
    return extras_in(terms._replace(instrument=ours.get(terms.instrument, "")))


def standing_trades(order: Order) -> list[Trade]:
    return [fill.trade for fill in order.fills if not fill.trade.busted]


def neighbours(world: World, order: Order) -> list[Order]:
    """The client's other live orders in that instrument."""
    others = (each for each in world.ledger.client_orders() if each is not order and each.remaining)
    return [each for each in others if each.terms.instrument == order.terms.instrument]


def _spare(story: Story, named: Named) -> int:
    order = named.accepted
    traded = sum(fill.trade.quantity for fill in order.fills if fill.trade.kind is not TradeKind.CORRECTION)
    taken_back = traded - order.filled
    total, before = story.totals.get(named, (None, 0))
    if total != order.terms.quantity + taken_back:
        story.totals[named] = _, before = order.terms.quantity + taken_back, taken_back
    return taken_back - before


def life_of(world: World, named: Named) -> Life:
    order, story = named.accepted, world.kept(Story)
    terms, trades = order.terms, standing_trades(order)
    lot = world.market.venue.instrument(terms.instrument).lot
    stage: Stage = "waiting" if order.waiting else "live"
    if not order.remaining:
        stage = "removed" if order.reason and terms.quantity else "filled"
    rivals = [each.price for each in neighbours(world, order) if each.terms.side is terms.side]
    return Life.of(world.kind, terms)._replace(
        stage=stage,
        trades=len(trades),
        spare=_spare(story, named) // lot,
        amended=amended(order),
        pending=order.pending_cancel and bool(order.remaining),
        day_over=story.day_over,
        first=all(
            price is not None and order.price is not None and terms.side.sign * (order.price - price) > 0
            for price in rivals
        ),
        roomy=order.remaining >= _ROOMY_LOTS * lot,
        divisible=bool(trades) and trades[-1].quantity > lot,
    )
