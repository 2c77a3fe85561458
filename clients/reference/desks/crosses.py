"""Works crosses and pre-arranged trades by the procedures of article 6380."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from typing import Protocol, cast

from mxcert.clients.reference import circular
from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import Desk, DeskHost
from mxcert.clients.reference.desks.records import record_desks
from mxcert.clients.reference.session import Session

# A procedure is a generator that yields each condition for which it must wait.
Condition = Callable[[], object]
Procedure = Iterator[Condition]
_TERMS = ("instrument", "side", "quantity", "price", "account_type", "open_close", "account")


class CrossingSession(Protocol):
    def cross(self, buy: Order, sell: Order) -> object: ...

    def request_quote(self, symbol: str, quantity: int) -> object: ...


@dataclass(eq=False)
class Job:
    command: Json
    session: Session
    originating: list[Json]
    opposite: list[Json]
    decision: Json | None = None

    @property
    def tickets(self) -> list[Json]:
        return self.originating + self.opposite

    @property
    def symbol(self) -> str:
        return str(self.tickets[0]["instrument"])

    @property
    def total(self) -> int:
        return sum(each["quantity"] for each in self.originating or self.opposite)

    @property
    def wire(self) -> CrossingSession:
        return cast(CrossingSession, self.session)


class CrossDesk(Desk):
    capability = "crosses"

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.jobs: dict[str, Job] = {}
        self.waiting: dict[Job, tuple[Procedure, Condition]] = {}
        self.calls: list[Json] = []

    def do_cross(self, command: Json) -> None:
        session = self.client.sessions[command["session"]]
        if not hasattr(session, "cross"):
            raise Decline("unsupported", f"{session.kind} takes no crosses")
        job = Job(command, session, command["originating"], command["opposite"])
        for records in record_desks(self.client):
            for ticket in job.tickets:
                records.receive(ticket)
        session.require_logon()
        self.check_product(job)
        self.check_minimum(job)
        self.check_consent(job)
        self.check_owners(job)
        self.check_price(job)
        self.jobs[command["ref"]] = job
        self.waiting[job] = self.work(job), lambda: True
        self.tick()

    def do_guarantee_requests(self, command: Json) -> Json:
        return {"requests": self.calls}

    def do_guarantee_decision(self, command: Json) -> None:
        self.jobs[command["ref"]].decision = command
        self.tick()

    def tick(self) -> None:
        for job, (procedure, condition) in list(self.waiting.items()):
            ready: Condition | None = condition
            while ready and job.session.logged_on and ready():
                ready = next(procedure, None)
            if ready:
                self.waiting[job] = procedure, ready
            else:
                del self.waiting[job]

    def size(self, job: Job) -> int:
        """What counts towards a minimum: orders may not be added up."""
        return int(min(each["quantity"] for each in job.tickets))

    def table_delay(self, job: Job, tables: Json) -> int | None:
        rows = circular.table_rows(tables, self.client.instruments[job.symbol], self.client.instruments)
        return min((row["delay"] for row in rows if self.size(job) >= row["minimum"]), default=None)

    def option_rule(self, job: Job) -> tuple[int, int] | None:
        if self.client.tables and job.command.get("option_class"):
            delay = self.table_delay(job, self.client.tables)
            return None if delay is None else (delay, 1)
        return circular.OPTIONS.get(job.command.get("option_class", ""))

    def delay(self, job: Job) -> float | None:
        if rule := self.option_rule(job):
            return rule[0]
        if self.client.tables:
            return self.table_delay(job, self.client.tables)
        listed = self.client.instruments
        return circular.futures_delay(listed[job.symbol], self.size(job), listed)

    def check_product(self, job: Job) -> None:
        if self.delay(job) is None:
            raise Decline("refused", f"{job.symbol} may not be crossed")

    def check_minimum(self, job: Job) -> None:
        rule = self.option_rule(job)
        if rule and self.size(job) < rule[1]:
            raise Decline("refused", f"each order must be for at least {rule[1]} contracts")

    def check_consent(self, job: Job) -> None:
        circular.require_consent(job.tickets)

    def check_owners(self, job: Job) -> None:
        owners = {each["beneficial_owner"] for each in job.originating}
        if any(each["beneficial_owner"] in owners for each in job.opposite):
            raise Decline("refused", "the trade would not change the beneficial owner")

    def check_price(self, job: Job) -> None:
        """An option's procedure clears the book first, so its price may start outside the market."""
        price = Decimal(job.tickets[0]["price"])
        outside = any(Decimal(level["price"]) > price for level in job.command["bids"])
        outside |= any(Decimal(level["price"]) < price for level in job.command["offers"])
        if outside and not self.option_rule(job):
            raise Decline("refused", "the price is outside the best bid and offer")

    def work(self, job: Job) -> Procedure:
        delay = self.delay(job) or 0
        if not job.originating:
            yield self.after(delay)
            self.enter_opposite(job, job.total)
        elif self.option_rule(job):
            yield from self.announce(job, delay)
            yield from self.one_then_the_other(job, 0)
        elif delay or len(job.tickets) != 2 or not job.opposite:
            yield from self.one_then_the_other(job, delay)
        else:
            self.both_at_once(job, job.total)

    def announce(self, job: Job, delay: float) -> Procedure:
        """Options go before the market makers first, through the official or by a request for quote."""
        if job.command.get("guarantee"):
            self.calls.append(self.call(job))
            yield lambda: job.decision
            if self.granted(job):
                return
        self.request_quote(job)
        yield self.after(delay)

    def call(self, job: Job) -> Json:
        lead = job.originating[0]
        details = {"instrument": job.symbol, "quantity": job.total, "price": lead["price"]}
        return {"ref": job.command["ref"], **details, "priority": lead["side"]}

    def granted(self, job: Job) -> bool:
        return bool(job.decision and job.decision["granted"])

    def request_quote(self, job: Job) -> None:
        job.wire.request_quote(job.symbol, job.total)

    def one_then_the_other(self, job: Job, delay: float) -> Procedure:
        exposed = [self.enter(job, ticket, ticket["quantity"]) for ticket in job.originating]
        if not job.opposite:
            self.mark(job)
            return
        yield lambda: self.is_shown(exposed)
        yield self.after(delay)
        self.enter_opposite(job, self.left(exposed))

    def is_shown(self, exposed: list[Order]) -> bool:
        """The delay is for the market to see the order, so it runs from the exchange's acknowledgement."""
        return all(order.pending != "pending_new" for order in exposed)

    def left(self, exposed: list[Order]) -> int:
        return sum(order.remaining for order in exposed)

    def enter_opposite(self, job: Job, quantity: int) -> None:
        self.mark(job)
        for ticket in job.opposite:
            if part := min(quantity, ticket["quantity"]):
                self.enter(job, ticket, part)
                quantity -= part

    def both_at_once(self, job: Job, quantity: int) -> None:
        self.mark(job)
        orders = {}
        for ticket in (job.originating[0], job.opposite[0]):
            order = self.blotter.add(job.session.name, self.terms(ticket, quantity), ticket["ref"])
            orders[ticket["side"]] = self.recorded(order, job)
        job.wire.cross(orders["buy"], orders["sell"])

    def terms(self, ticket: Json, quantity: int) -> Json:
        """Any hidden quantity is dropped."""
        kept = {name: ticket[name] for name in _TERMS}
        return kept | {"quantity": quantity, "type": "limit", "duration": "day"}

    def enter(self, job: Job, ticket: Json, quantity: int) -> Order:
        return self.recorded(self.client.enter(job.session, ticket["ref"], self.terms(ticket, quantity)), job)

    def recorded(self, order: Order, job: Job) -> Order:
        for records in record_desks(self.client):
            records.entered(order, job.command)
        return order

    def mark(self, job: Job) -> None:
        other = job.command.get("counterparty")
        for records in record_desks(self.client):
            for ticket in job.tickets:
                records.arrange(
                    ticket["ref"], "pre-arranged" if other else "cross", other or job.session.details["firm"]
                )

    def after(self, seconds: float) -> Condition:
        due = self.client.now + timedelta(seconds=seconds)
        return lambda: self.client.now >= due
