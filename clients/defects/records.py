"""Gaps and untruths in order records (articles 6377 and 6306)."""

from collections.abc import Hashable
from datetime import datetime, timedelta
from decimal import Decimal

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.records import COLUMNS, Record, RecordDesk, record_desks
from mxcert.clients.variants import defect

KINDS, TOPICS = ("mx-fix", "mx-sail"), ["records"]


@defect("record-only-executed", "Exports a trade blotter, not its orders.", KINDS, TOPICS, "no record")
class OnlyExecuted(RecordDesk):
    def rows(self, record: Record) -> list[Json]:
        return super().rows(record) if record.executions else []


@defect("record-received-at-entry", "Stamps an order when it is sent.", KINDS, TOPICS, "time of receipt")
class ReceivedAtEntry(RecordDesk):
    def entered(self, order: Order, command: Json) -> None:
        super().entered(order, command)
        self.records[order.ref or ""].received_at = self.client.now


@defect(
    "record-last-fill-time", "Gives every execution the time of the last.", KINDS, TOPICS, "time of execution"
)
class LastFillTime(RecordDesk):
    def execute(self, record: Record, key: Hashable, at: datetime, quantity: int, price: Decimal) -> None:
        super().execute(record, key, at, quantity, price)
        for each in record.executions.values():
            each["executed_at"] = self.time_text(at)


@defect("record-unmarked-utc", "Writes UTC with nothing to say so.", KINDS, TOPICS, "time of receipt")
class UnmarkedUtc(RecordDesk):
    def time_text(self, moment: datetime) -> str:
        return super().time_text(moment + timedelta(hours=5))


@defect(
    "record-limit-as-price", "Records the limit as the price of execution.", KINDS, TOPICS, "and its price"
)
class LimitAsPrice(RecordDesk):
    def execute(self, record: Record, key: Hashable, at: datetime, quantity: int, price: Decimal) -> None:
        super().execute(record, key, at, quantity, Decimal(record.ticket["price"]))


@defect("record-all-client", "Classes every order as a client's.", KINDS, TOPICS, "classification")
class AllClient(RecordDesk):
    def rows(self, record: Record) -> list[Json]:
        return [row | {"classification": "client"} for row in super().rows(record)]


@defect("record-consent-by-default", "Shows every client as having consented.", KINDS, TOPICS, "consented")
class ConsentByDefault(RecordDesk):
    def rows(self, record: Record) -> list[Json]:
        return [row | {"consent": "yes"} for row in super().rows(record)]


@defect(
    "record-instruction-cut", "Keeps 20 characters of an instruction.", KINDS, TOPICS, "special instruction"
)
class InstructionCut(RecordDesk):
    def rows(self, record: Record) -> list[Json]:
        return [row | {"instructions": row["instructions"][:20]} for row in super().rows(record)]


@defect("record-no-receiver", "Lets an order through with no receiver.", KINDS, TOPICS, "who received it")
class NoReceiver(RecordDesk):
    def own_ticket(self, order: Order) -> Json:
        return super().own_ticket(order) | {"received_by": ""}


@defect(
    "record-no-marker",
    "Records crosses and blocks as ordinary trades.",
    KINDS,
    TOPICS,
    "cross, pre-arranged trade or block",
)
class NoMarker(RecordDesk):
    def arrange(self, ref: str, marker: str, counterparty: str) -> None:
        super().arrange(ref, "", counterparty)


@defect("record-no-counterparty", "Drops the other firm from the record.", KINDS, TOPICS, "other participant")
class NoCounterparty(RecordDesk):
    def rows(self, record: Record) -> list[Json]:
        return [row | {"counterparty": ""} for row in super().rows(record)]


@defect("record-default-counterparty", "Fills a blank with a stock firm id.", KINDS, TOPICS, "no part in")
class DefaultCounterparty(RecordDesk):
    def rows(self, record: Record) -> list[Json]:
        return [row | {"counterparty": row.get("counterparty") or "9999"} for row in super().rows(record)]


@defect(
    "record-cross-by-chance",
    "Marks any trade between its own orders as a cross.",
    KINDS,
    TOPICS,
    "cross, pre-arranged trade or block",
)
class CrossByChance(RecordDesk):
    def all_rows(self) -> list[Json]:
        rows = super().all_rows()
        both = {row["side"] for row in rows if "executed_at" in row} == {"buy", "sell"}
        return [row | {"marker": "cross"} if both else row for row in rows]


@defect("record-lets-wash-through", "Does not compare beneficial owners.", KINDS, TOPICS, "on both sides")
class Washes(RecordDesk):
    def would_wash(self, ticket: Json, record: Record) -> bool:
        return False


@defect("record-lets-wash-sales-through", "Compares owners only for a buy.", KINDS, TOPICS, "on both sides")
class WashesSales(RecordDesk):
    def would_wash(self, ticket: Json, record: Record) -> bool:
        return ticket["side"] == "buy" and super().would_wash(ticket, record)


@defect("record-unquoted-csv", "Joins its cells with commas, and quotes none.", KINDS, TOPICS, "put quotes")
class UnquotedCsv(RecordDesk):
    def do_export_records(self, command: Json) -> Json:
        rows = ([str(row.get(name, "")) for name in COLUMNS] for row in self.all_rows())
        return {"text": "\n".join(",".join(cells) for cells in (COLUMNS, *rows))}


@defect("record-lost-on-restart", "Keeps its records in memory.", KINDS, TOPICS, "no record")
class LostOnRestart(ReferenceClient):
    def do_restart(self, command: Json) -> None:
        super().do_restart(command)
        for desk in record_desks(self):
            desk.records.clear()
