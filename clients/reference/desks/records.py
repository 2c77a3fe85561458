"""Keeps the record of each order that article 6377 asks for."""

import csv
from collections.abc import Hashable
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from io import StringIO
from itertools import takewhile

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import Desk, DeskHost

FROM_TICKET = (
    *("ref", "instrument", "side", "quantity"),
    *("received_by", "beneficial_owner", "instructions"),
)
COLUMNS = (
    *FROM_TICKET,
    *("classification", "consent", "received_at", "entered_at"),
    *("executed_at", "executed_quantity", "executed_price", "counterparty", "marker"),
)


@dataclass(eq=False)
class Record:
    ticket: Json
    received_at: datetime
    entered_at: datetime | None = None
    order: Order | None = None
    # What the next executions are, when they are not ordinary trades.
    marker: str = ""
    counterparty: str = ""
    executions: dict[Hashable, Json] = field(default_factory=dict)


class RecordDesk(Desk):
    capability = "records"

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.records: dict[str, Record] = {}
        self.seen: set[Hashable] = set()

    def receive(self, ticket: Json) -> Record:
        given = ticket.get("received_at")
        record = Record(ticket, datetime.fromisoformat(given) if given else self.client.now)
        self.records[ticket["ref"]] = record
        return record

    def do_receive(self, command: Json) -> None:
        ticket = command["order"]
        self.receive(ticket)
        if any(self.would_wash(ticket, each) for each in self.records.values()):
            raise Decline("refused", "it would trade with an order of the same beneficial owner")

    def would_wash(self, ticket: Json, record: Record) -> bool:
        other, order = record.ticket, record.order
        if not (order and order.live) or order.price is None or other["side"] == ticket["side"]:
            return False
        through = (Decimal(ticket["price"]) - order.price) * (1 if ticket["side"] == "buy" else -1)
        return through >= 0 and all(
            other.get(key) == ticket[key] for key in ("instrument", "beneficial_owner")
        )

    def entered(self, order: Order, command: Json) -> None:
        record = self.records.get(order.ref or "") or self.receive(self.own_ticket(order))
        record.order, record.entered_at = order, self.client.now

    def own_ticket(self, order: Order) -> Json:
        """An order that came with no ticket was received by the trader who entered it."""
        trader = self.client.sessions[order.session].details["trader"]
        return order.terms | {"ref": order.ref, "received_by": trader}

    def arrange(self, ref: str, marker: str, counterparty: str) -> None:
        self.tick()
        self.records[ref].marker, self.records[ref].counterparty = marker, counterparty

    def execute(self, record: Record, key: Hashable, at: datetime, quantity: int, price: Decimal) -> None:
        record.executions[key] = {
            "executed_at": self.time_text(at),
            "executed_quantity": quantity,
            "executed_price": self.blotter.price_text(price),
            "counterparty": record.counterparty,
            "marker": record.marker,
        }

    def tick(self) -> None:
        fills = self.blotter.fills
        for key in reversed(list(takewhile(lambda each: each not in self.seen, reversed(fills)))):
            self.seen.add(key)
            fill = fills[key]
            if fill.order and not fill.leg and (record := self.records.get(fill.order.ref or "")):
                self.execute(record, key, self.client.now, fill.quantity, fill.price)
                record.executions[key]["counterparty"] = record.counterparty or fill.counterparty

    def begin_day(self, ended: date) -> None:
        """Executions go by the blotter's keys."""
        self.seen = {(ended, key) for key in self.seen}
        for record in self.records.values():
            record.executions = {(ended, key): each for key, each in record.executions.items()}

    def time_text(self, moment: datetime) -> str:
        return moment.isoformat(" ", "milliseconds")

    def rows(self, record: Record) -> list[Json]:
        ticket = record.ticket
        row = {name: ticket.get(name, "") for name in FROM_TICKET} | {
            "classification": ticket["account_type"],
            "consent": "yes" if ticket.get("consent") else "no",
            "received_at": self.time_text(record.received_at),
            "entered_at": self.time_text(record.entered_at) if record.entered_at else "",
        }
        busted = record.executions.keys() - self.blotter.fills.keys() if record.order else set()
        return [row | each for key, each in record.executions.items() if key not in busted] or [row]

    def all_rows(self) -> list[Json]:
        return [row for record in self.records.values() for row in self.rows(record)]

    def do_export_records(self, command: Json) -> Json:
        text = StringIO()
        writer = csv.DictWriter(text, COLUMNS)
        writer.writeheader()
        writer.writerows(self.all_rows())
        return {"text": text.getvalue()}


def record_desks(client: DeskHost) -> list[RecordDesk]:
    """Empty for a client that keeps no records."""
    return [desk for desk in client.desks if isinstance(desk, RecordDesk)]
