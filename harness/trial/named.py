"""An order that a scenario names: who entered it, what was intended, and what became of it."""

from dataclasses import dataclass, field
from typing import Any

from mxcert.harness.contract.orders import (
    ClientState,
    EnterOrder,
    ReportedOrder,
)
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.contracts import enter_command
from mxcert.harness.trial.instructions import Instruction
from mxcert.mock_exchange import events
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.protocols.vocabulary import Duration, OrderStatus


def amended(order: Order) -> bool:
    return any(fill.trade.busted for fill in order.fills)


def changed(terms: Terms, changes: dict[str, Any]) -> Terms:
    """An expiry date goes with its duration."""
    terms = terms._replace(**changes)
    return terms if terms.duration is Duration.GOOD_TILL_DATE else terms._replace(expires=None)


@dataclass(eq=False)
class Named:
    label: str
    terms: Terms  # as intended on entry
    session: str
    ref: str | None = None  # None unless the client entered it
    entry: Instruction[Any] | None = None  # None if the client refused to send it
    change: Instruction[Any] | None = None  # the latest modification or cancel; None if refused
    booked: Order | None = None  # for an order that came by no `enter` of the client's
    reason_told: bool = True
    doubt: str | None = None  # the assumption on which the last report of what remains of it rests
    also_right: set[OrderStatus] = field(default_factory=set)

    @property
    def order(self) -> Order | None:
        """The ledger's entry, once the exchange has accepted it."""
        answer = self.entry.answer if self.entry else None
        return self.booked or (answer.order if isinstance(answer, events.Accepted) else None)

    @property
    def accepted(self) -> Order:
        if self.order is None:
            answer = self.entry.answer if self.entry else None
            why = f": {answer.text}" if isinstance(answer, events.Refused) else ""
            raise HarnessError(f"the exchange has not accepted order {self.label}{why}")
        return self.order

    @property
    def command(self) -> EnterOrder:
        return enter_command(self.terms, self.session, self.ref)

    def reported(self, state: ClientState) -> list[ReportedOrder]:
        if self.ref:
            return [each for each in state.orders if each.ref == self.ref]
        return [each for each in state.orders if self.order and each.order_id == self.order.id]
