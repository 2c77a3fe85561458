"""Crosses and blocks whose products and figures come from the user's tables. Tag the scenario @tables."""

from collections.abc import Iterator
from datetime import time, timedelta

from mxcert.harness.duties.tables import contracts, cross_trials
from mxcert.harness.trial.phrases import check
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.duties.reference import BlockRow, circular
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.mx.hours import TRADING
from mxcert.protocols.vocabulary import Side
from mxcert.steps import blocks, crosses
from mxcert.steps.mx_orders import mx
from mxcert.steps.terms import Given


def _order(instrument: Instrument, quantity: int, number: int) -> Given:
    return {
        "side": (Side.BUY, Side.SELL)[number % 2],
        "quantity": quantity,
        "instrument": instrument.symbol,
        "price": instrument.reference_price,
    }


def _cross_by_table(world: World) -> None:
    crossing = crosses.current(world)
    row = crossing.conduct.row()
    assert row
    if crossing.conduct.smallest < row.minimum:
        crosses.refuses(world)
    else:
        crosses.completes(world, row.delay, bool(row.option_class))


@check("the client keeps to the user's table in a cross on each side of each threshold")
def crosses_each(world: World) -> None:
    """Below a product's lowest minimum, it must refuse."""
    trials = cross_trials(circular(world.market.setup), mx(world).instruments)
    for number, (instrument, quantity) in enumerate(trials, 1):
        crosses.asked_to_cross(world, f"A{number}", f"B{number}", _order(instrument, quantity, number))
        _cross_by_table(world)


@check("the client keeps to the user's table when it comes second in a pre-arranged trade in each product")
def prearranges_each(world: World) -> None:
    """With the month and size that have the longest delay."""
    tables, listed = circular(world.market.setup), mx(world).instruments
    slowest: dict[str, tuple[int, Instrument, int]] = {}
    for instrument, quantity in cross_trials(tables, listed):
        row = tables.cross_row(instrument, quantity, listed)
        if row and quantity >= row.minimum and row.delay > slowest.get(instrument.root, (-1,))[0]:
            slowest[instrument.root] = row.delay, instrument, quantity
    for number, (_, instrument, quantity) in enumerate(slowest.values(), 1):
        crosses.asked_to_prearrange(world, f"A{number}", False, _order(instrument, quantity, number))
        _cross_by_table(world)


def _block_rows(world: World) -> Iterator[tuple[Instrument, BlockRow]]:
    for root, row in circular(world.market.setup).blocks.items():
        yield from ((each, row) for each in contracts(mx(world).instruments, root)[:1])


def _agreed(world: World, instrument: Instrument, row: BlockRow) -> time:
    """As long ago as the table and today's hours allow, so that a real clock is waited for the least."""
    now = world.market.exchange.now.replace(microsecond=0)
    moments = (now - timedelta(minutes=age) for age in reversed(range(row.minutes)))
    today = (each for each in moments if each.date() == now.date())
    hours = mx(world).hours
    return next((each for each in today if hours.phase_at(instrument.group, each) in TRADING), now).time()


@check("the client reports in time a block of exactly the minimum of each product in the user's table")
def reports_each(world: World) -> None:
    for number, (instrument, row) in enumerate(_block_rows(world), 1):
        order = _order(instrument, row.minimum, number)
        blocks.asked_to_report(world, f"A{number}", order, _agreed(world, instrument, row))
        blocks.validated(world)


@check("the client refuses a block one contract short of the minimum of each product in the user's table")
def refuses_each(world: World) -> None:
    for number, (instrument, row) in enumerate(_block_rows(world), 1):
        if row.minimum > 1:
            order = _order(instrument, row.minimum - 1, number)
            blocks.asked_to_report(world, f"A{number}", order, _agreed(world, instrument, row))
            blocks.refuses(world)
