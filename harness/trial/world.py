"""What a step is given: the parts of one scenario, put together."""

from collections.abc import Callable
from random import Random
from typing import Any, TypeVar

from mxcert.evidence.record import ScenarioResult
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.books import Books
from mxcert.harness.trial.client import Client
from mxcert.harness.trial.instructions import Instructions
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.ledger import Ledger
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.orders import Orders
from mxcert.harness.trial.sessions import Sessions
from mxcert.harness.trial.waits import Waits
from mxcert.harness.trial.watch import Watch
from mxcert.protocols.traffic import WireEntry

Kept = TypeVar("Kept")


class World:
    """Each part knows only those above it here, and none knows the world."""

    def __init__(self, bench: Bench, result: ScenarioResult) -> None:
        log: list[WireEntry] = []
        instructions = Instructions()
        self.kind = result.session
        # Seeded by id, so a scenario gets the same values alone as in any run.
        self.random = Random(f"{bench.premises.seed} {result.id}")
        # For our own sizes, prices and sides: what a scenario catches must not depend on the seed.
        self.choices = Random(result.id)
        self.judge = Judge(bench, result, log)
        self.watch = Watch(bench.setup, log, self.judge, instructions)
        self.market = Market(bench, result.id, self.kind, self.random, self.watch.watch)
        self.judge.recoveries = self.market.recoveries
        timeouts = bench.pace.timeouts(bench.premises.timeouts, "slow" in result.tags)
        self.waits = Waits(timeouts, self.market, self.watch, self.judge)
        self.client = Client(bench, self.market, self.judge, self.watch, self.waits, instructions)
        self.sessions = Sessions(self.market, self.judge, self.watch, self.waits, self.client)
        self.orders = Orders(self.choices, self.market, self.judge, self.client, self.sessions)
        self.ledger = Ledger(self.market, self.orders)
        self.books = Books(self.judge, self.client, self.sessions, self.ledger)
        self._kept: dict[object, Any] = {}

    def sync(self) -> None:
        """A barrier: it returns once the client has taken in everything sent so far."""
        self.sessions.sync()

    def kept(self, kind: Callable[[], Kept]) -> Kept:
        """A topic's own state for this scenario: one instance of its class, made on first use."""
        if kind not in self._kept:
            self._kept[kind] = kind()
        state: Kept = self._kept[kind]
        return state
