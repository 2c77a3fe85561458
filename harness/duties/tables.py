"""The tables of crosses and blocks that a user supplies: what is missing, and the orders that try each row."""

from collections.abc import Iterator

from mxcert.mock_exchange.duties.reference import Circular, Listed, circular
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.setup import Setup


def lacking_tables(setup: Setup) -> Iterator[tuple[str, list[str]]]:
    """For `records` and `audit`: why some requirements cannot be checked, and which."""
    tables, why = circular(setup), "since today's table is not public and the configuration supplies none"
    if not (tables.whole or tables.crosses):
        yield (
            f"The products, minimums and delays of crosses, {why}",
            ["CROSS-ELIGIBLE", "CROSS-MINIMUM", "CROSS-DELAY"],
        )
    if not (tables.whole or tables.blocks):
        yield f"The products and minimums of blocks, {why}", ["BLOCK-ELIGIBLE", "BLOCK-MINIMUM"]


def contracts(listed: Listed, root: str) -> list[Instrument]:
    """A product's outrights, the nearest first."""
    found = [each for each in listed.values() if each.root == root and not each.legs]
    return sorted(found, key=lambda each: (each.expiry, each.symbol))


def cross_trials(tables: Circular, listed: Listed) -> Iterator[tuple[Instrument, int]]:
    """Each side of each step in the table: from one month to the next, and at each minimum."""
    for root in sorted({root for row in tables.crosses.values() for root in row.products}):
        rows = [row for row in tables.crosses.values() if root in row.products]
        months = contracts(listed, root)
        covering = [[row.covers(each, listed) for row in rows] for each in months]
        steps = [place for place in range(1, len(months)) if covering[place] != covering[place - 1]]
        sizes = sorted({size for row in rows for size in (row.minimum - 1, row.minimum) if size})
        for place in sorted({0, *steps, *(each - 1 for each in steps)}) if months else ():
            if any(covering[place]):
                yield from ((months[place], size) for size in sizes)
