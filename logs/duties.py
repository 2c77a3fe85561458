"""An MX participant's duties under circular 011-2005, as far as a log can show them.

A log holds neither intent nor ownership: two orders of one firm may meet by chance. So these only warn.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mxcert.logs.readings import Contract, Execution, Reading
from mxcert.mock_exchange.duties.reference import CrossRow, circular
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup
from mxcert.wording.text import Text

_bundled = cache(Setup)


class Concern(NamedTuple):
    text: Text
    suspect: bool = False  # otherwise it is only for a reviewer to look at


def _describe(contract: Contract) -> Text:
    product = contract.root or Text("concern.in_group", group=contract.group)
    return Text("duty.contracts", quantity=contract.quantity, product=product)


class Duties:
    def __init__(self, reading: Reading, kind: str, setup: Setup | None = None) -> None:
        self._reading = reading
        self._applies = kind.startswith("mx-")
        self._setup = setup or _bundled()
        self._last: Execution | None = None

    def of_cross(self, contract: Contract) -> Sequence[Concern]:
        if not self._applies:
            return ()
        return [self._judge(Text("concern.cross", contracts=_describe(contract)), contract, 0)]

    def of_fill(self, fill: Execution) -> Sequence[Concern]:
        if not self._applies:
            return ()
        last, self._last = self._last, fill
        if last is None or last.trade != fill.trade or last.side == fill.side:
            return ()
        self._last = None
        return self._on_both_sides(last, fill)

    def _on_both_sides(self, one: Execution, other: Execution) -> list[Concern]:
        contract = self._reading.contract(one)
        trade = Text("concern.both_sides", contracts=_describe(contract))
        orders = [fill.order for fill in (one, other) if fill.order]
        times = [time for order in orders if (time := self._reading.seconds(order)) is not None]
        apart = abs(times[0] - times[1]) if len(times) == 2 else None
        timed = trade if apart is None else Text("concern.apart", what=trade, seconds=apart)
        concerns = [self._judge(timed, contract, apart)]
        if any(order.hidden for order in orders):
            concerns.append(Concern(Text("concern.hidden", what=trade), True))
        if one.account and one.account == other.account:
            concerns.append(Concern(Text("concern.one_account", what=trade, account=one.account), True))
        return concerns

    def _judge(self, what: Text, contract: Contract, apart: float | None) -> Concern:
        """A log's months need not be ours, so each product is held to its shortest delay."""
        rules, product = circular(self._setup), self._product(contract)
        if product in rules.sponsored:
            return Concern(Text("concern.sponsored", what=what), True)
        row = rules.mildest_row(product, contract.quantity)
        if row is None:
            return Concern(Text("concern.unlisted" if rules.whole else "concern.no_table", what=what))
        return Concern(
            Text("concern.if_arranged", what=what, duty=_duty(row, "duties" in self._setup.data_overlays)),
            _too_soon(row, apart),
        )

    def _product(self, contract: Contract) -> str:
        data = self._setup.reference_data("mx", Catalogue)
        if contract.root in data.instruments:
            return data.instruments[contract.root].root
        return contract.root or next(
            (root for root, each in data.products.items() if each.group == contract.group), ""
        )


def _duty(row: CrossRow, supplied: bool) -> Text:
    if row.option_class:
        return Text("concern.option_duty", minimum=row.minimum, seconds=row.delay)
    delay = Text("cross.least_delay", seconds=row.delay) if row.delay else Text("concern.no_delay")
    return Text("concern.table_duty" if supplied else "concern.delay_duty", delay=delay)


def _too_soon(row: CrossRow, apart: float | None) -> bool:
    """Times are in whole seconds, so a smaller difference proves a shorter delay."""
    return apart is not None and not row.option_class and apart < row.delay
