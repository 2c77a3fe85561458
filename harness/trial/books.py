"""Checks on the client's own records."""

from collections.abc import Callable
from functools import partial

from mxcert.harness.contract.base import Command, Reply
from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.trial.client import Client, Comparison
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.ledger import Ledger
from mxcert.harness.trial.named import Named, amended
from mxcert.harness.trial.orders import BUST_ASSUMPTION
from mxcert.harness.trial.sessions import Sessions
from mxcert.wording.text import Text


class Books:
    def __init__(self, judge: Judge, client: Client, sessions: Sessions, ledger: Ledger) -> None:
        self.closing_checks: list[Callable[[], None]] = []  # a topic's own, beside `reconcile`
        self.borne_out: set[str] = set()  # assumptions that the client has shown that it shares
        self._judge = judge
        self._client = client
        self._sessions = sessions
        self._ledger = ledger

    def reports(
        self,
        query: Command[Reply],
        description: Text | str,
        compare: Callable[[Reply], Comparison],
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> bool:
        """A `reported` check: behind a barrier, the answer to a query must come right."""
        self._sessions.sync()
        latest: list[Reply] = []

        def compare_latest(reply: Reply) -> Comparison:
            latest[:] = [reply]
            return compare(reply)

        comparison = self._client.poll(query, compare_latest)
        if not comparison.holds and isinstance(latest[0], ClientState):
            diagnosis = self._ledger.diagnose(latest[0]) or comparison.diagnosis
            comparison = comparison._replace(diagnosis=diagnosis)
        return self._record(description, comparison, requirement, assumption)

    def shows(
        self,
        description: Text | str,
        compare: Callable[[ClientState], Comparison],
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> bool:
        return self.reports(State(), description, compare, requirement, assumption)

    def close(self) -> None:
        for check in self.closing_checks:
            check()
        self.reconcile()

    def reconcile(self, requirement: str | None = "CORE-RECONCILE") -> None:
        ledger = self._ledger
        comparisons = {
            Text("books.fills"): ledger.compare_fills,
            Text("books.positions"): ledger.compare_positions,
            Text("books.orders"): ledger.compare_orders,
        }
        found: dict[Text, Comparison] = {}

        def compare(state: ClientState) -> Comparison:
            found.clear()
            found.update((part, each(state)) for part, each in comparisons.items())
            if not (ids := ledger.compare_ids(state)).holds:  # ids are optional, so a pass would say too much
                found[Text("books.order_ids")] = ids
            return Comparison(all(each.holds for each in found.values()))

        self._sessions.sync()
        self._client.poll(State(), compare)
        for description, comparison in found.items():
            self._record(description, comparison, requirement)
        self.settle_doubts()
        if any(amended(order) for order in ledger.client_orders()):
            description = Text("books.not_reopened")
            self.shows(
                description, lambda state: ledger.compare_orders(state, True), requirement, BUST_ASSUMPTION
            )

    def settle_doubts(self) -> None:
        """A client that reads a doubtful report as we do is held to that reading from then on."""
        for named in self._ledger.doubted():
            assumption, named.doubt = named.doubt, None
            description, compare = Text("books.remains", order=named.label), partial(self._compare, named)
            if self.shows(description, compare, "CORE-RECONCILE", assumption) and assumption:
                self.borne_out.add(assumption)

    def _compare(self, named: Named, state: ClientState) -> Comparison:
        return self._ledger.compare_order(named, named.reported(state))

    def _record(
        self,
        description: Text | str,
        comparison: Comparison,
        requirement: str | None,
        assumption: str | None = None,
    ) -> bool:
        holds, expected, actual, diagnosis = comparison
        return self._judge.check(
            holds, description, expected, actual, "reported", requirement, assumption, diagnosis=diagnosis
        )
