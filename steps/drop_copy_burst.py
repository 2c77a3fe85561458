"""A busy firm's flow on Drop Copy, and the bandwidth that it takes."""

from time import monotonic

from mxcert.harness.trial.phrases import check, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Cancel, Modify
from mxcert.protocols.vocabulary import Duration, Side
from mxcert.steps.sail_traffic import sail
from mxcert.wording.text import Text

_SYMBOLS = ("BAXH15", "BAXM15", "CGBH15", "SXFH15")
# The A4 notice, section 1.1.1, in bits a second.
_GUIDE_ORDER, _GUIDE_TEN_QUOTES = 800, 2_500


class Flow:
    """Each instrument has one live order at a time, so that each action brings the firm one message."""

    def __init__(self) -> None:
        self.orders: dict[str, Order] = {}
        self.messages = 0
        self.began = monotonic()


@step("the firm's trading brings {count} messages")
def firm_trades(world: World, count: int) -> None:
    """Orders, modifications, fills and cancellations, as the seed chooses."""
    flow, random = world.kept(Flow), world.choices
    traders, contra = (
        (world.market.participant(0, 0), world.market.participant(0, 1)),
        world.market.participant(1),
    )
    for _ in range(count):
        instrument = world.market.venue.instrument(world.market.symbol(random.choice(_SYMBOLS)))
        order, draw = flow.orders.get(instrument.symbol), random.random()
        price = instrument.reference_price + random.randint(-2, 2) * instrument.tick
        if order is None or not order.remaining:
            terms = Terms(
                instrument.symbol, random.choice((Side.BUY, Side.SELL)), random.randint(5, 40), price
            )
            flow.orders[instrument.symbol] = world.orders.place(random.choice(traders), terms)
        elif draw < 0.8 and not order.filled:  # after a fill, what its copy says would be an assumption
            terms = order.terms._replace(price=price, quantity=random.randint(5, 40))
            world.orders.play(Modify(order.origin, order.id, terms))
        elif draw < 0.3:
            world.orders.play(Cancel(order.origin, order.id))
        else:
            quantity = min(random.randint(1, 12), order.remaining)
            terms = Terms(instrument.symbol, order.terms.side.opposite, quantity, order.price)
            world.orders.place(contra, terms._replace(duration=Duration.FILL_AND_KILL))
    flow.messages += count


@check("the client has taken in the whole burst")
def took_burst(world: World) -> None:
    """Its orders, fills and positions equal the firm's ledger. The bandwidth goes in a note."""
    world.sync()
    _note_bandwidth(world, world.kept(Flow))
    world.books.reconcile(None)


def _note_bandwidth(world: World, flow: Flow) -> None:
    seconds = monotonic() - flow.began
    frames = [each.raw for each in world.watch.log if each.what == "to-client"]
    sent = sum(map(len, frames))
    order_bits = 8 * next(len(frame) for frame in frames if frame[4:6] == b"KE")
    quote_bits = 8 * len(sail(world).codec.encode("JP", {}))
    life_bits = (
        8
        * sent
        // sum(
            order.origin.firm == world.market.gateway.origin.firm
            for order in world.market.venue.orders.values()
        )
    )
    world.judge.note(
        Text(
            "note.bandwidth",
            messages=flow.messages,
            bytes=sent,
            rate=round(8 * sent / seconds / 1000),
            order=order_bits,
            life=life_bits,
            order_guide=_GUIDE_ORDER,
            quote=quote_bits,
            quote_guide=_GUIDE_TEN_QUOTES,
        )
    )
