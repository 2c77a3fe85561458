"""What MX adds to STAMP: the Pending confirmation, and While Connected orders."""

from collections.abc import Iterator

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.stamp.orders import OrderEntryGateway
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Enter, Modify
from mxcert.protocols.vocabulary import AccountType, Reason
from mxcert.wording.text import Value

INSTRUMENTS = "stamp.mx_instruments"
_DROP = "stamp.dropped_line_removes_orders"
_NOT_CUSTOMERS = {AccountType.FIRM, AccountType.PRO, AccountType.NON_CLIENT}


class MxStampGateway(OrderEntryGateway):
    assumed = {"strategies": INSTRUMENTS, "profile": "stamp.profile_guards_orders"}

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.drop_removes_orders = host.setup.assumptions.flag(_DROP)
        self.guards_while_connected = host.setup.assumptions.flag(self.assumed["profile"])

    def behave(self) -> None:
        self.drop_removes_orders = self.host.setup.assumptions.flag(_DROP)
        super().behave()

    def doubt(self, intended: Terms, request: Enter | Modify, differing: set[str]) -> str | None:
        """MX's fields for these are unknown. Our tag may be left out, and TSX's codes matched otherwise."""
        unknown = set() if "OpenClose" in request.token.fields else {"open_close"}
        if {intended.account_type, request.terms.account_type} <= _NOT_CUSTOMERS and isinstance(
            request, Enter
        ):
            unknown.add("account_type")
        return INSTRUMENTS if differing <= unknown else super().doubt(intended, request, differing - unknown)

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
