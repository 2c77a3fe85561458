"""Crosses, blocks and records that disturb one another, or go by a stale or partial view."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal

from mxcert.clients.reference import circular
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import DeskHost
from mxcert.clients.reference.desks.blocks import BlockDesk
from mxcert.clients.reference.desks.crosses import Condition, CrossDesk, Job
from mxcert.clients.reference.desks.records import Record, RecordDesk
from mxcert.clients.variants import defect


@defect(
    "crosses-share-a-running-timer",
    "Keeps one timer for each length of delay, so a second cross completes when the first does.",
    ["mx-fix"],
    ["BOTH-001"],
    "at least",
)
class CrossesShareARunningTimer(CrossDesk):
    """A second cross that begins part of the way through another's delay of the same length."""

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.timers: dict[float, datetime] = {}

    def after(self, seconds: float) -> Condition:
        now = self.client.now
        if self.timers.get(seconds, now) <= now:
            self.timers[seconds] = now + timedelta(seconds=seconds)
        due = self.timers[seconds]
        return lambda: self.client.now >= due


@defect(
    "block-strategy-skips-ineligible-leg",
    "Takes the lowest minimum that it can find for a strategy block, passing over a leg that has none.",
    ["mx-fix"],
    ["BOTH-003"],
    "not eligible",
)
class BlockStrategySkipsIneligibleLeg(BlockDesk):
    """A strategy block with one leg in an eligible product and one in a product that is not."""

    def minimums(self, block: Json) -> list[int]:
        roots = [self.client.instruments[ticket["instrument"]]["root"] for ticket in block["orders"]]
        found = [circular.BLOCK_MINIMUMS[root] for root in roots if root in circular.BLOCK_MINIMUMS]
        return [min(found)] * len(roots) if found and block.get("strategy") else super().minimums(block)


@defect(
    "checks-wash-at-the-tickets-first-price",
    "Looks for a wash trade at the resting ticket's price, and not at the order's present limit.",
    ["mx-fix"],
    ["BOTH-007"],
    "owner",
)
class ChecksWashAtTheTicketsFirstPrice(RecordDesk):
    """A resting order that is repriced, then a ticket of the same owner that meets only the new price."""

    def would_wash(self, ticket: Json, record: Record) -> bool:
        if record.order and record.ticket.get("price"):
            record = replace(record, order=replace(record.order, price=Decimal(record.ticket["price"])))
        return super().would_wash(ticket, record)


@defect(
    "requests-a-quote-once-a-day",
    "Requests a quote for an option only once a day, so a later cross in it is not announced.",
    ["mx-sail"],
    ["AGAIN-018"],
    "request for quote",
)
class RequestsAQuoteOnceADay(CrossDesk):
    """Two crosses without a guarantee in the same option, one after the other."""

    announced: frozenset[str] = frozenset()

    def begin_day(self, ended: date) -> None:
        super().begin_day(ended)
        self.announced = frozenset()

    def request_quote(self, job: Job) -> None:
        if job.symbol not in self.announced:
            self.announced |= {job.symbol}
            super().request_quote(job)


@defect(
    "exports-only-distinct-rows",
    "Exports distinct rows only, so two like executions of one order become one.",
    ["mx-sail"],
    ["AGAIN-020"],
    "each execution",
)
class ExportsOnlyDistinctRows(RecordDesk):
    """An order with two fills of the same size and price at the same moment."""

    def rows(self, record: Record) -> list[Json]:
        rows = super().rows(record)
        return [row for place, row in enumerate(rows) if row not in rows[:place]]


_KINDS = ("mx-fix", "mx-sail")


@defect(
    "cross-checks-first-consents",
    "Checks the consent of each side's first order.",
    _KINDS,
    ["BOTH-002"],
    "consent",
)
class ChecksFirstConsents(CrossDesk):
    def check_consent(self, job: Job) -> None:
        circular.require_consent(job.originating[:1] + job.opposite[:1])


@defect(
    "block-answer-goes-to-the-latest",
    "Applies an answer to the latest block.",
    _KINDS,
    ["BOTH-004"],
    "official's answer",
)
class AnswerGoesToTheLatest(BlockDesk):
    def do_block_decision(self, command: Json) -> None:
        super().do_block_decision(command | {"ref": [*self.forms][-1]})


@defect(
    "block-minimum-of-two-legs",
    "Takes a strategy's minimum from its first two legs.",
    _KINDS,
    ["BOTH-005"],
    "refused",
)
class MinimumOfTwoLegs(BlockDesk):
    def minimums(self, block: Json) -> list[int]:
        own = [self.minimum(ticket) for ticket in block["orders"]]
        return [min(own[:2])] * len(own) if block.get("strategy") else own


@defect("block-early-close-for-ever", "Keeps an early close on later days.", _KINDS, ["BOTH-006"], "refused")
class EarlyCloseForEver(BlockDesk):
    def check_hours(self, block: Json) -> None:
        if self.early_close and datetime.fromisoformat(block["agreed_at"]) >= self.early_close:
            raise Decline("refused", "a block must be agreed during trading hours")
        super().check_hours(block)


@defect(
    "wash-check-counts-dead-orders",
    "Lets a cancelled order bar its owner's next one.",
    _KINDS,
    ["BOTH-008"],
    "refused",
)
class CountsDeadOrders(RecordDesk):
    def would_wash(self, ticket: Json, record: Record) -> bool:
        other = record.ticket
        alike = all(other.get(key) == ticket[key] for key in ("instrument", "beneficial_owner"))
        return bool(record.order) and alike and other["side"] != ticket["side"]


@defect(
    "block-records-its-first-leg",
    "Records the execution of a block's first leg alone.",
    _KINDS,
    ["BOTH-009"],
    "order C",
)
class RecordsFirstLeg(BlockDesk):
    def record(self, block: Json) -> None:
        super().record(block | {"orders": block["orders"][:1]})
