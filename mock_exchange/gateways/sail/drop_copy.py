"""Drop Copy: one firm's orders, trades and quotes, whichever protocol entered them."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from functools import lru_cache

from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.sail.business import SailBusinessGateway
from mxcert.mock_exchange.gateways.sail.order_reports import adds_clearing
from mxcert.mock_exchange.orders import Origin
from mxcert.mock_exchange.requests import Request
from mxcert.protocols.sail.layout import Message, SailReport
from mxcert.protocols.vocabulary import Cause

_UNREAD = Request(Origin("", "", ""))
_FILLS = ("fill", "old", "new")


class DropCopyGateway(SailBusinessGateway):
    copies_firm = True

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        channels = self.dialect.file.channels
        channel = self.details.settings.get("channel", "orders")
        if channel not in channels:
            raise InputError(f"session {name}: channel must be {' or '.join(channels)}, not {channel}")
        self._copied = frozenset(channels[channel])
        self._answers = {"ER", "KO"} if self.assumptions.flag("dropcopy.acknowledges_gz") else {"ER"}
        self._unwritten: list[tuple[events.Event, datetime]] = []

    def on_event(self, event: events.Event) -> None:
        """Under `serve` a channel may never be read, so its messages are not written until somebody logs on."""
        if self.logons:
            super().on_event(event)
        else:
            self._unwritten.append(_kept(event, self.venue.now))

    def catch_up(self) -> None:
        unwritten, self._unwritten = self._unwritten, []
        for event, time in unwritten:
            self.backlog += [(code, values | {"time": time}) for code, values in self.reports(event)]
        super().catch_up()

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


@lru_cache(maxsize=1)
def _kept(event: events.Event, time: datetime) -> tuple[events.Event, datetime]:
    """The firm's channels hear an event in turn, and can share one copy of it."""
    return _as_it_stands(event), time


def _as_it_stands(event: events.Event) -> events.Event:
    if not isinstance(event, events.OrderEvent):
        return event
    order = event.order.as_it_stands()
    # The two commonest events let go of the message that caused them, unless it adds to the report.
    if isinstance(event, events.Accepted):
        request = event.request
        return events.Accepted(order, request if adds_clearing(request, order) else _UNREAD)
    if isinstance(event, events.Removed):
        return events.Removed(order, event.quantity, event.request and _UNREAD)
    fills = {name: replace(each, order=order) for name in _FILLS if (each := getattr(event, name, None))}
    return replace(event, order=order, **fills)
