"""An MX participant's duties under circular 011-2005, as far as a log can show them.

A log holds neither intent nor ownership: two orders of one firm may meet by chance. So these only warn.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mxcert.logs.readings import Contract, Execution, Message, Reading
from mxcert.mock_exchange.duties.reference import CrossRow, circular
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup

_bundled = cache(Setup)


class Concern(NamedTuple):
    text: str
    suspect: bool = False  # otherwise it is only for a reviewer to look at


def _in_words(contract: Contract) -> str:
    return f"{contract.quantity:,} {contract.root or f'in group {contract.group}'}"


class Duties:
    def __init__(self, reading: Reading, kind: str, setup: Setup | None = None) -> None:
        self._reading = reading
        self._applies = kind.startswith("mx-")
        self._setup = setup or _bundled()
        self._last: Execution | None = None

    def from_client(self, message: Message) -> Sequence[Concern]:
        contract = self._reading.cross(message)
        if contract is None or not self._applies:
            return ()
        return [self._judge(f"a cross of {_in_words(contract)}", contract, 0)]

    def from_exchange(self, message: Message) -> Sequence[Concern]:
        fill = self._reading.follow(message)
        if fill is None or not self._applies:
            return ()
        last, self._last = self._last, fill
        if last is None or last.trade != fill.trade or last.side == fill.side:
            return ()
        self._last = None
        return self._on_both_sides(last, fill)

    def _on_both_sides(self, one: Execution, other: Execution) -> list[Concern]:
        contract = self._reading.contract(one)
        trade = f"the firm is on both sides of a trade of {_in_words(contract)}"
        orders = [fill.order for fill in (one, other) if fill.order]
        times = [time for order in orders if (time := self._reading.seconds(order)) is not None]
        apart = abs(times[0] - times[1]) if len(times) == 2 else None
        concerns = [
            self._judge(trade + ("" if apart is None else f", entered {apart:.0f} s apart"), contract, apart)
        ]
        if any(order.hidden for order in orders):
            cause = "which article 6380 forbids in a cross (CROSS-HIDDEN)"
            concerns.append(Concern(f"{trade}, with a hidden quantity, {cause}", True))
        if one.account and one.account == other.account:
            cause = "article 6306 forbids a trade that changes no beneficial owner (RECORD-OWNER)"
            concerns.append(Concern(f"{trade}, both for account {one.account}: {cause}", True))
        return concerns

    def _judge(self, what: str, contract: Contract, apart: float | None) -> Concern:
        """A log's months need not be ours, so each product is held to its shortest delay."""
        rules, product = circular(self._setup), self._product(contract)
        if product in rules.sponsored:
            return Concern(f"{what}: a sponsored option may not be crossed (CROSS-SPONSORED)", True)
        row = rules.mildest_row(product, contract.quantity)
        if row is None:
            return Concern(f"{what}: the table of crosses does not list this product (CROSS-ELIGIBLE)")
        return Concern(f"{what}: if it was arranged, {_duty(row)}", _too_soon(row, apart))

    def _product(self, contract: Contract) -> str:
        data = self._setup.reference_data("mx", Catalogue)
        if contract.root in data.instruments:
            return data.instruments[contract.root].root
        return contract.root or next(
            (root for root, each in data.products.items() if each.group == contract.group), ""
        )


def _duty(row: CrossRow) -> str:
    if row.option_class:
        procedure = f"the guarantee or a request for quote {row.delay} s before"
        return f"article 6380 asks for orders of {row.minimum:,} or more, and {procedure} (CROSS-RFQ)"
    delay = f"at least {row.delay} s" if row.delay else "no delay"
    return f"article 6380 asks for {delay} between the orders (CROSS-DELAY)"


def _too_soon(row: CrossRow, apart: float | None) -> bool:
    """Times are in whole seconds, so a smaller difference proves a shorter delay."""
    return apart is not None and not row.option_class and apart < row.delay
