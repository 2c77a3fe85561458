"""An MX participant's duties under circular 011-2005, as far as a log can show them.

A log holds neither intent nor ownership: two orders of one firm may meet by chance. So these only warn.
"""

from collections.abc import Sequence
from typing import NamedTuple

from mxcert.harness.logs.readings import Contract, Execution, Message, Reading


class Concern(NamedTuple):
    text: str
    suspect: bool = False  # otherwise it is only for a reviewer to look at


def _in_words(contract: Contract) -> str:
    return f"{contract.quantity:,} {contract.root or f'in group {contract.group}'}"


class Duties:
    def __init__(self, reading: Reading, kind: str) -> None:
        self._reading = reading
        self._applies = kind.startswith("mx-")
        self._last: Execution | None = None

    def from_client(self, message: Message) -> Sequence[Concern]:
        contract = self._reading.cross(message)
        if contract is None:
            return ()
        return [Concern(f"a cross of {_in_words(contract)}: article 6380 must allow it with no delay")]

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
        trade = f"the firm is on both sides of a trade of {_in_words(self._reading.contract(one))}"
        orders = [fill.order for fill in (one, other) if fill.order]
        times = [time for order in orders if (time := self._reading.seconds(order)) is not None]
        apart = f", entered {abs(times[0] - times[1]):.0f} s apart" if len(times) == 2 else ""
        concerns = [Concern(f"{trade}{apart}: if it was arranged, article 6380 prescribes the delay")]
        if any(order.hidden for order in orders):
            concerns.append(
                Concern(f"{trade}, with a hidden quantity, which article 6380 forbids in a cross", True)
            )
        if one.account and one.account == other.account:
            cause = "article 6306 forbids a trade that changes no beneficial owner"
            concerns.append(Concern(f"{trade}, both for account {one.account}: {cause}", True))
        return concerns
