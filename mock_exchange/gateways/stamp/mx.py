"""What MX adds to STAMP: the Pending confirmation, and While Connected orders."""

from collections.abc import Iterator

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.stamp.orders import OrderEntryGateway
from mxcert.protocols.vocabulary import Reason
from mxcert.wording.text import Value


class MxStampGateway(OrderEntryGateway):
    assumed = {**OrderEntryGateway.assumed, "strategies": "stamp.mx_instruments"}

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.drop_removes_orders = host.setup.assumptions.flag("stamp.dropped_line_removes_orders")

    def reports(self, event: events.Event) -> Iterator[str]:
        # A4 notice, 2.2 and 4: Pending reaches only a profile that has it enabled.
        if self.risk_tools:
            if isinstance(event, events.CancelPending):
                yield self.reporter.confirmation(event.order, "pending")
            elif (
                isinstance(event, events.Removed)
                and event.order.reason is Reason.DISCONNECTION
                and self.host.setup.assumptions.flag("stamp.pending_before_removal")
            ):
                yield self.reporter.confirmation(event.order, "pending", RemainingVolume=event.quantity)
        yield from super().reports(event)

    def disconnected(self, why: Value) -> None:
        if self.signing_off or self.drop_removes_orders:
            super().disconnected(why)
