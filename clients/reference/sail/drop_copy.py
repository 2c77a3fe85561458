"""Drop Copy. It reads only the part of each "full" message that is public."""

from collections import Counter

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.session import SessionHost
from mxcert.protocols.sail.layout import Message


class DropCopySession(SailReports):
    kind = "mx-dropcopy"

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.heard: Counter[Order] = Counter()
        # Both channels tell of each order, so its nth status is taken from whichever is first.
        self.applied: Counter[Order] = Counter()
        for other in client.sessions.values():
            if isinstance(other, DropCopySession):
                self.share_with(other)

    def share_with(self, other: "DropCopySession") -> None:
        self.orders, self.applied = other.orders, other.applied

    def wanted_types(self) -> list[str]:
        return [*self.dialect.file.channels[self.details.get("channel", "orders")], "KO"]

    def first_sight(self, message: Message) -> Order | None:
        if message["type"] != "KE":
            return None  # a quote's fill
        terms = {name: message[name] for name in ("side", "quantity", "price")}
        return self.blotter.add(self.name, terms | {"instrument": self.symbol(message)})

    def on_status(self, message: Message, order: Order) -> None:
        self.heard[order] += 1
        if self.heard[order] > self.applied[order]:
            self.applied[order] += 1
            super().on_status(message, order)
