"""Faults that need a sequence of events which no bundled scenario has. `mxcert explore` must find them."""

from collections.abc import Hashable

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import Sent
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.variants import defect

_KINDS = ["mx-fix"]


@defect(
    "planted-replay-rewinds-ids",
    "A replay of the whole day takes each order back to its first id.",
    _KINDS,
    [],
    "wrong order",
)
class ReplayRewindsIds(FixOrders):
    def resend(self, number: int, sent: Sent) -> None:
        super().resend(number, sent)
        if sent.type == "D":
            client_id = str(dict(sent.body)[11])
            self.current_ids[self.orders[client_id]] = client_id


@defect(
    "planted-recovered-fill-is-not-indexed",
    "After a restart, cannot amend a fill that came in a replay.",
    _KINDS,
    [],
    "busted",
)
class RecoveredNotIndexed(FixOrders):
    recovered: frozenset[Hashable] = frozenset()
    unindexed: frozenset[Hashable] = frozenset()

    def restart(self) -> None:
        super().restart()
        self.unindexed = self.recovered

    def on_trade(self, order: Order, report: Message) -> None:
        if report.get(43) == "Y":
            self.recovered |= {report[17]}
        if report.get(19) not in self.unindexed:
            super().on_trade(order, report)


@defect(
    "planted-refusal-saves-no-account",
    "After a refusal, saves an order without its account.",
    _KINDS,
    [],
    "account",
)
class RefusalSavesNoAccount(Blotter):
    refused: frozenset[Order] = frozenset()

    def refuse_change(self, order: Order) -> None:
        super().refuse_change(order)
        self.refused |= {order}

    def restart(self) -> None:
        for order in self.refused:
            order.terms = order.terms | {"account": ""}
