"""The 50% guarantee on options. The harness plays the market official and the market makers."""

from decimal import Decimal

from mxcert.harness.contract.crosses import GuaranteeDecision, GuaranteeRequests, ListGuaranteeRequests
from mxcert.harness.duties.crossing import Crossing
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.phrases import check, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.duties import guarantee
from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import Side
from mxcert.steps.crosses import current
from mxcert.steps.tables import ShareTable
from mxcert.wording.text import Text

SHARE_ASSUMPTION = "duties.market_makers_share"
MARKET_MAKERS = 3  # their firm's place among the participants


def _details(side: Side, quantity: int, symbol: str, price: Decimal) -> Text:
    return Text("cross.call", quantity=quantity, instrument=symbol, price=price, side=side)


def _hear_call(world: World, crossing: Crossing, needed: bool) -> bool:
    """Unless the call is needed, a client that can see the book may go straight to a request for quote."""
    if crossing.refusal:
        crossing.judge_completion()
    conduct = crossing.conduct
    expected = _details(conduct.side, conduct.total, conduct.instrument.symbol, crossing.price)

    def heard(reply: GuaranteeRequests) -> Comparison:
        calls = [each for each in reply.requests if each.ref == crossing.ref]
        actual = tuple(_details(each.priority, each.quantity, each.instrument, each.price) for each in calls)
        return Comparison(bool(calls or conduct.quote_requests or crossing.breached()), expected, actual)

    actual = world.client.poll(ListGuaranteeRequests(), heard, world.waits.timeouts.wire).actual
    if crossing.breached():
        crossing.judge()
    if not (actual or needed) and conduct.quote_requests:
        return False
    holds, description = actual == (expected,), Text("cross.tells_official")
    actual = actual or Text("cross.no_call")
    world.judge.require(holds, description, expected, actual, "reported", "CROSS-OFFICIAL")
    return True


def _hold_to_residual(world: World, crossing: Crossing, stated: int, granted: bool) -> None:
    found = guarantee.residual(crossing.conduct.total, crossing.book_at_first, crossing.price)
    row = crossing.conduct.row()
    if row is None or (found, found >= row.minimum) != (stated, granted):
        # An opposite order that was not cut down has stayed in the book from an earlier cross.
        if left := next((each for each in world.ledger.client_orders() if each.remaining), None):
            expected = Text("cross.order_for_at_most", quantity=left.filled)
            actual = Text("cross.order_for", quantity=left.terms.quantity)
            world.judge.stop(Text("cross.adjusted"), expected, actual, "wire", "CROSS-ADJUST")
        raise HarnessError(
            f"the residual quantity is {found}, and the minimum {row.minimum if row else 'none'}"
        )


@check("the client gives the market official the details of the cross")
def calls(world: World) -> None:
    _hear_call(world, current(world), needed=True)


@step("the official finds a residual quantity of {residual}, too small for the guarantee")
def too_small(world: World, residual: int) -> None:
    crossing = current(world)
    _hold_to_residual(world, crossing, residual, granted=False)
    if _hear_call(world, crossing, needed=False):
        world.client.ask(
            GuaranteeDecision(ref=crossing.ref, granted=False, residual=residual, market_makers=0)
        )
        crossing.stopwatch.serve(
            world.waits.timeouts.wire, lambda: crossing.conduct.quote_requests or crossing.breached()
        )


@step("the official finds a residual quantity of {residual}, and allots it to the market makers:")
def allots(world: World, residual: int, table: ShareTable) -> None:
    """Columns: asks for, receives, and "at" for one that offers a better price, which gains it nothing."""
    crossing = current(world)
    conduct = crossing.conduct
    _hold_to_residual(world, crossing, residual, granted=True)
    base = residual if world.market.setup.assumptions.text(SHARE_ASSUMPTION) == "residual" else conduct.total
    asked = [int(row["asks for"]) for row in table]
    shares = guarantee.share_out(residual, base, conduct.circular.guaranteed_percent, asked)
    if list(shares.market_makers) != [int(row["receives"]) for row in table]:
        raise HarnessError(f"the official allots {', '.join(map(str, shares.market_makers))}")
    conduct.guaranteed = shares.participant
    for number, (row, quantity) in enumerate(zip(table, shares.market_makers, strict=True)):
        if quantity:
            price = Decimal(row.get("at") or crossing.price)
            terms = Terms(conduct.instrument.symbol, conduct.side.opposite, quantity, price)
            world.orders.place(world.market.participant(MARKET_MAKERS, number), terms)
    taken = sum(shares.market_makers)
    world.client.ask(
        GuaranteeDecision(ref=crossing.ref, granted=True, residual=residual, market_makers=taken)
    )
