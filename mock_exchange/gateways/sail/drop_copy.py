"""Drop Copy: one firm's orders, trades and quotes, whichever protocol entered them."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.sail.business import SailBusinessGateway
from mxcert.protocols.sail.layout import Message, SailReport
from mxcert.protocols.textfile import InputError
from mxcert.protocols.vocabulary import Cause

if TYPE_CHECKING:
    from mxcert.mock_exchange.exchange import Exchange


class DropCopyGateway(SailBusinessGateway):
    copies_firm = True

    def __init__(self, exchange: "Exchange", name: str) -> None:
        super().__init__(exchange, name)
        channels = self.dialect.file.channels
        channel = self.details.settings.get("channel", "orders")
        if channel not in channels:
            raise InputError(f"session {name}: channel must be {' or '.join(channels)}, not {channel}")
        self._copied = frozenset(channels[channel])
        self._answers = {"ER", "KO"} if self.assumptions.flag("dropcopy.acknowledges_gz") else {"ER"}

    def deliver(self, message: Message) -> None:
        if message["type"] == "GZ":
            self.global_cancel(message)
        else:
            self.refuse(message, Cause.UNSUPPORTED, "Drop Copy takes no request but User Global Cancel (GZ)")

    def reports(self, event: events.Event) -> Iterable[SailReport]:
        if event.owner is None:
            return ()
        passed = self._answers if event.owner.session == self.name else self._copied
        return [report for report in self.reporter.reports(event) if report[0] in passed]
