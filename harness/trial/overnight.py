"""What a client may put away overnight, since the contract does not say that it must keep it."""

from collections import Counter
from datetime import date

from mxcert.harness.contract.orders import ClientState, ReportedFill, ReportedOrder, ReportedPosition
from mxcert.harness.trial.diagnosis import Booking
from mxcert.harness.trial.ledger import Ledger
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.orders import Orders
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import OrderStatus


class Overnight:
    def __init__(self, market: Market, orders: Orders, ledger: Ledger) -> None:
        self._market = market
        self._named = orders.named
        self._ledger = ledger
        self._closed: list[ReportedOrder] = []
        self._mornings: dict[date, Counter[Booking]] = {}  # every fill so far, as each day began

    def day_begins(self) -> None:
        self._mornings[self._market.today] = Counter(self._ledger.bookings())
        refs = {each.order: each.ref for each in self._named.values()}
        orders = self._ledger.client_orders()
        self._closed = [
            _closed(each, refs.get(each)) for each in orders if not (each.remaining or each.quote)
        ]
        self._closed += [
            ReportedOrder(ref=each.ref, status=OrderStatus.REJECTED, filled=0, remaining=0)
            for each in self._named.values()
            if each.entry and not each.order
        ]

    def restore(self, state: ClientState) -> ClientState:
        """With the closed orders, fills and positions of earlier days put back, where it has left them out."""
        refs, ids = {each.ref for each in state.orders}, {each.order_id for each in state.orders}
        orders = [
            each for each in self._closed if not (each.ref in refs if each.ref else each.order_id in ids)
        ]
        shown = Counter(Booking(f.instrument, f.side, f.quantity, f.price, f.leg) for f in state.fills)
        due = Counter(self._ledger.bookings())
        dropped = (due - shown) & self._mornings[max(self._mornings)]
        fills = [ReportedFill(**each._asdict()) for each in dropped.elements()]
        restored = state.model_copy(update={"orders": state.orders + orders, "fills": state.fills + fills})
        # Its positions may run from the first day, from any morning since, or from the fills that it has kept.
        for left_out in (Counter[Booking](), *self._mornings.values(), dropped):
            positions = state.positions + [
                ReportedPosition(instrument=each.instrument, quantity=each.side.sign * each.quantity)
                for each in left_out.elements()
            ]
            candidate = restored.model_copy(update={"positions": positions})
            if self._ledger.compare_positions(candidate).holds:
                return candidate
        return restored


def _closed(order: Order, ref: str | None) -> ReportedOrder:
    return ReportedOrder(
        ref=ref, order_id=order.id, status=order.status, reason=order.reason, filled=order.filled, remaining=0
    )
