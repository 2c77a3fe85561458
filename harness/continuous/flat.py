"""Some faults show only as a position passes through zero, which one that has run all day never does."""

from mxcert.harness.continuous.demands import needs_fresh_start
from mxcert.harness.contract.orders import ClientState
from mxcert.harness.errors import NotApplicable
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text


def flatten(world: World, state: ClientState, symbol: str) -> bool:
    """With an ordinary order, which another participant fills. False if there was no need."""
    net = world.ledger.reported_positions(state)[symbol]
    if not net or symbol not in world.market.venue.instruments:
        return False
    side, label = Side.SELL if net > 0 else Side.BUY, f"FLAT{len(world.orders.named) + 1}"
    terms = world.orders.complete({"instrument": symbol, "side": side, "quantity": abs(net)})
    # The other side rests first and outlasts it, since an odd lot trades only at a quote that is shown.
    lot = world.market.venue.instrument(symbol).lot
    other = terms._replace(side=side.opposite, quantity=(abs(net) // lot + 1) * lot)
    world.orders.place(world.market.participant(1), other)
    if world.market.gateway.copies_firm:
        order: Order | None = world.orders.place(world.market.participant(0, 1), terms, label)
    else:
        order = world.orders.enter(label, terms, may_refuse=True).order
    world.sync()
    if order is None or order.filled != abs(net):
        raise NotApplicable(needs_fresh_start(Text("fresh.not_flat", instrument=symbol)))
    return True
