"""A continuous run, scenario by scenario.

run = ContinuousRun(bench, cases)
for case in in_one_sitting(cases):
    run.trial(case).run()
run.close()
"""

from collections.abc import Callable, Sequence
from contextlib import suppress

from mxcert.evidence.record import Check, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous.demands import Demands, demands_of
from mxcert.harness.continuous.sitting import ALWAYS_ON, Sitting, unjudged
from mxcert.harness.errors import AdapterFault, Stopped
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.numbers import by_the_clock
from mxcert.harness.trial.trial import Trial
from mxcert.harness.trial.world import World
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.text import Text


class ContinuousRun:
    def __init__(
        self, bench: Bench, cases: Sequence[Case], on_handover: Callable[[World], None] = lambda world: None
    ) -> None:
        """`on_handover` is given each world that takes the exchange over: a scenario's, or one between two."""
        self._on_handover = on_handover
        self._bench = bench
        self._cases = cases
        self._numbers = by_the_clock()
        self._sitting: Sitting | None = None

    def trial(self, case: Case) -> Trial:
        """It must be finished or abandoned before the next. A case may be tried more than once."""
        last, kind = self._sitting, case.blank.session
        if last and last.kind == kind and not last.lost:
            return _Trial(last, case)
        self.close()
        again = last if last and last.kind == kind else None
        asked = [demands_of(each) for each in self._cases if each.blank.session == kind]
        now = again.exchange.now if again else self._bench.setup.edition.start
        self._sitting = Sitting(self._bench, case.blank, asked, self._numbers, now, self._on_handover)
        trial = _Trial(self._sitting, case)
        if again:
            trial.world.judge.note(Text("note.begun_again"))
        return trial

    def close(self) -> None:
        sitting, self._sitting = self._sitting, None
        if sitting:
            sitting.close()


class _Trial(Trial):
    def __init__(self, sitting: Sitting, case: Case) -> None:
        super().__init__(sitting.bench, case.blank)
        self.world.market.start = sitting.usual_start
        self._sitting = sitting
        self._case = case
        self._asks: Demands = demands_of(case)
        self._prepared = False
        self._traffic_before: list[WireEntry] = []
        self._checks_before: list[Check] = []

    def next_step(self, action: Callable[[], None] | None = None) -> None:
        if self._steps_done == self._asks.preamble:
            self.world.judge.step = self._steps_done
            self._prepare()
        super().next_step(action)

    def abandon(self) -> None:
        self._ending = Status.NOT_RUN
        with suppress(AdapterFault, Stopped):
            self._leave()

    def _prepare(self) -> None:
        """What the client does wrong before the first step counts against this scenario."""
        sitting, judge = self._sitting, self.world.judge
        interlude = sitting.interlude
        try:
            sitting.prepare(self.world, self._case, self._asks)
            self._prepared = True
        except (Stopped, AdapterFault):
            sitting.lost, judge.stalled = True, interlude.judge.stalled
            raise
        finally:
            wrong = [each for each in interlude.judge.result.checks if each.status != "passed"]
            failures = [each for each in wrong if each.status == "failed"]
            self._checks_before = [each for each in wrong if each not in failures[:-1]]
            for check in self._checks_before:
                check.step = judge.step
            self.result.checks += self._checks_before
            self._traffic_before = [*interlude.watch.log]

    def _client_is_to_blame(self) -> bool:
        return self._prepared and super()._client_is_to_blame()

    def _leave(self) -> None:
        sitting = self._sitting
        try:
            if self._adapter_gone:
                sitting.lost = True
            elif self._prepared:
                self._tidy()
        except AdapterFault:
            sitting.lost = True
            raise
        finally:
            sitting.rest()
            self._add_earlier_traffic()

    def _tidy(self) -> None:
        """The clearing of the book is no part of the scenario, so only an always-on check can fail there."""
        sitting, judge = self._sitting, self.world.judge
        sound = self._ending is None and self._by_checks() is Status.PASSED
        judge.result = aside = unjudged(self.result)
        try:
            sitting.tidy(self.world, sound)
        except Stopped:
            sitting.lost = True
        finally:
            judge.result = self.result
        if sound:
            self.result.checks += [each for each in aside.checks if each.requirement in ALWAYS_ON][:1]
        if sitting.lost:
            return
        if self._by_checks() is Status.FAILED or self._ending in (Status.ERROR, Status.NOT_RUN):
            sitting.driver.baseline = None
        with suppress(Stopped):
            sitting.judge_earlier(self.world, tested=self._ending is None)

    def _add_earlier_traffic(self) -> None:
        """Not until now, since the steps take the wire log to be all their own."""
        before = self._traffic_before
        self.world.watch.log[:0] = before
        for check in self.result.checks[len(self._checks_before) :]:
            if check.message is not None:
                check.message += len(before)
