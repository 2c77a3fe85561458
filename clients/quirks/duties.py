"""Other lawful ways to cross, to report a block and to keep records."""

import csv
import json
from datetime import UTC, datetime, timedelta
from functools import cached_property
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zoneinfo import ZoneInfo

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desks.blocks import BlockDesk
from mxcert.clients.reference.desks.crosses import Condition, CrossDesk, Job, Procedure
from mxcert.clients.reference.desks.records import COLUMNS, RecordDesk
from mxcert.clients.variants import quirk

KINDS = ("mx-fix", "mx-sail")


@quirk(
    "cautious-crosses",
    "Always uses two orders, waits three seconds more, and refuses what it must alter.",
    KINDS,
)
class Cautious(CrossDesk):
    def check_minimum(self, job: Job) -> None:
        super().check_minimum(job)
        if len(job.tickets) > 2 or any(each.get("shown") for each in job.tickets):
            raise Decline("refused", "a cross is two plain orders")

    def delay(self, job: Job) -> float | None:
        least = super().delay(job)
        return None if least is None else max(least, 5)

    def after(self, seconds: float) -> Condition:
        return super().after(seconds + 3)


@quirk("sweeps-before-crossing", "Trades with the book first, then crosses the rest in one message.", KINDS)
class Sweeps(CrossDesk):
    def check_price(self, job: Job) -> None:
        """By the time it crosses, nothing better is left."""

    def work(self, job: Job) -> Procedure:
        return self.one_then_the_other(job, 0) if self.delay(job) == 0 else super().work(job)

    def one_then_the_other(self, job: Job, delay: float) -> Procedure:
        if job.decision and self.granted(job):
            share = job.decision["residual"] - job.decision["market_makers"]
            sweep = self.enter(job, job.originating[0], job.total - share)
            yield lambda: not sweep.live
            self.both_at_once(job, share)
        else:
            yield from super().one_then_the_other(job, delay)


@quirk("blocks-at-the-deadline", "Hands in each form as the 15 minutes end, and refuses a later one.", KINDS)
class AtTheDeadline(BlockDesk):
    def check_hours(self, block: Json) -> None:
        super().check_hours(block)
        if _deadline(block) < datetime.fromisoformat(block["market_time"]):
            raise Decline("refused", "it is too late to report this block")

    def do_block_reports(self, command: Json) -> Json:
        due = [ref for ref, block in self.blocks.items() if _deadline(block) <= self.client.now]
        return {"reports": [self.forms[ref] for ref in due]}


@quirk("records-as-json", "Exports JSON, newest first, with times in UTC to the second.", KINDS)
class AsJson(RecordDesk):
    def time_text(self, moment: datetime) -> str:
        return f"{moment.replace(tzinfo=ZoneInfo('America/Toronto')).astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"

    def do_export_records(self, command: Json) -> Json:
        return {"text": json.dumps({"records": self.all_rows()[::-1]}, indent=2)}


@quirk("records-from-a-spreadsheet", "Exports with a title, semicolons and decimal commas.", KINDS)
class FromSpreadsheet(RecordDesk):
    def do_export_records(self, command: Json) -> Json:
        text = StringIO("\ufeffDossiers des ordres\r\n\r\n")
        text.seek(0, 2)
        writer = csv.DictWriter(text, COLUMNS, delimiter=";")
        writer.writerow({name: name.replace("_", " ").capitalize() for name in COLUMNS})
        for row in self.all_rows():
            writer.writerow(row | {"executed_price": row.get("executed_price", "").replace(".", ",")})
        return {"text": text.getvalue()}


@quirk("records-in-a-file", "Exports its records to a UTF-16 file, and gives the path.", KINDS)
class InAFile(RecordDesk):
    @cached_property
    def folder(self) -> TemporaryDirectory[str]:
        return TemporaryDirectory()

    def do_export_records(self, command: Json) -> Json:
        path = Path(self.folder.name, "records.csv")
        path.write_bytes(super().do_export_records(command)["text"].encode("utf-16"))
        return {"path": str(path)}


@quirk("anti-wash-by-owner", "Leaves it to the exchange to keep one owner's orders apart.", ["mx-sail"])
class AntiWash(ReferenceClient):
    def do_receive(self, command: Json) -> None:
        self.desk(RecordDesk).receive(command["order"])

    def do_enter(self, command: Json) -> None:
        record = self.desk(RecordDesk).records.get(command["ref"])
        if record and (owner := record.ticket.get("beneficial_owner")):
            command = command | {"self_trade": "cancel_newest", "self_trade_key": owner[-5:]}
        super().do_enter(command)


def _deadline(block: Json) -> datetime:
    return datetime.fromisoformat(block["agreed_at"]) + timedelta(minutes=15)


@quirk(
    "cross-enters-the-whole-opposite",
    "Does not cut the opposite order when others have traded first.",
    ("mx-fix", "mx-sail"),
)
class WholeOpposite(CrossDesk):
    def left(self, exposed: list[Order]) -> int:
        return sum(order.terms["quantity"] for order in exposed)
