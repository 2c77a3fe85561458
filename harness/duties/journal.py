"""What happened to each order that the client received, and when: the truth behind its records."""

from dataclasses import dataclass, field
from datetime import datetime
from random import Random
from typing import Any

from mxcert.harness.contract.records import Ticket
from mxcert.harness.duties.stopwatch import Stamp, Stopwatch
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.orders import Orders
from mxcert.mock_exchange import events
from mxcert.mock_exchange.duties.parties import Received
from mxcert.mock_exchange.orders import Order, Terms, Trade
from mxcert.protocols.vocabulary import AccountType

_OF_THE_TICKET = ("beneficial_owner", "consent", "instructions", "received_at", "received_by")


@dataclass(eq=False)
class Filed:
    label: str
    ticket: Ticket
    received: Stamp
    orders: list[Order] = field(default_factory=list)  # a client may work one ticket as several
    marker: str = ""
    counterparty: str = ""
    arranged: set[Trade] = field(default_factory=set)  # the trades that the marker is about
    block_at: datetime | None = None  # once the official has validated it

    @property
    def terms(self) -> Terms:
        return Terms(**{name: value for name, value in self.ticket if name in Terms._fields})

    @property
    def filled(self) -> int:
        return sum(order.filled for order in self.orders)


class Journal:
    def __init__(self, random: Random, market: Market, orders: Orders, stopwatch: Stopwatch) -> None:
        self._random = random
        self._market = market
        self._orders = orders
        self.stopwatch = stopwatch
        self.contra_named = False  # the exchange's fills say who took the other side
        self.filed: dict[str, Filed] = {}
        self.stamps: dict[Order | Trade, Stamp] = {}
        market.exchange.listeners.append(self._listen)

    def __getitem__(self, label: str) -> Filed:
        if label not in self.filed:
            raise HarnessError(f"the client has not received order {label}")
        return self.filed[label]

    def file(self, label: str, given: dict[str, Any]) -> Filed:
        """Write a ticket. Each has an account of its own, by which its orders are known on the wire."""
        if label in self.filed:
            raise HarnessError(f"two orders are called {label}")
        terms = self._orders.complete({name: value for name, value in given.items() if name in Terms._fields})
        number = f"{len(self.filed) + 1}{self._random.randrange(1000, 10_000)}"
        chosen = {
            "ref": self._orders.new_ref(label),
            "account": terms.account or f"AC{number}",
            "received_by": f"Pupitre {self._random.randrange(10, 100)}, Montréal",
            "beneficial_owner": f"OWNER-{number}",
            "consent": False,
        }
        extras = {name: given[name] for name in _OF_THE_TICKET if name in given}
        self.stopwatch.settle()
        ticket = Ticket.model_validate(terms._asdict() | chosen | extras)
        self.filed[label] = Filed(label, ticket, self.stopwatch.stamp())
        return self.filed[label]

    def file_negotiated(self, label: str, given: dict[str, Any]) -> Filed:
        """A customer has consented, unless the scenario says otherwise."""
        return self.file(label, {"consent": given.get("account_type") is not AccountType.FIRM} | given)

    def as_received(self, filed: Filed) -> Received:
        ticket = filed.ticket
        product = self._market.venue.instrument(ticket.instrument).root
        consent = ticket.consent or ticket.account_type is AccountType.FIRM
        return Received(product, ticket.side, ticket.quantity, ticket.beneficial_owner, consent)

    def filed_for(self, order: Order) -> Filed | None:
        if order.origin.session != self._market.session:
            return None
        return next(
            (each for each in self.filed.values() if each.ticket.account == order.terms.account), None
        )

    def _listen(self, event: events.Event) -> None:
        if isinstance(event, events.Accepted) and (filed := self.filed_for(event.order)):
            filed.orders.append(event.order)
            self.stamps[event.order] = self.stopwatch.stamp()
        elif isinstance(event, events.Filled):
            self.stamps[event.fill.trade] = self.stopwatch.stamp()
