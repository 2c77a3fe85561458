"""One process's share of a run: it keeps the adapter, runs each case that it is given, and saves the result."""

from collections.abc import Callable
from functools import cached_property
from pkgutil import resolve_name

import pytest

from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.waivers import waiver_for
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous.run import ContinuousRun
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.patience import Patience
from mxcert.harness.run.plan import Plan
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.traffic import WireEntry


class Unsaved(Exception):
    """A result could not be written to the run's folder."""


class Worker:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._loop = Loop()
        self._adapter = AdapterDriver(plan.command, plan.directory, plan.premises.timeouts, self._loop)
        self._bench = Bench(plan.premises, plan.site, self._loop, self._adapter, plan.catalogue)
        self._folder = RunFolder(plan.folder)
        self._patience = Patience()
        self.settled = {each.id: each for each in plan.record.scenarios}
        resolve_name(plan.step_loader)(plan.site.step_paths)
        self._continuous = ContinuousRun(self._bench, plan.cases) if plan.premises.continuous else None

    @cached_property
    def traffic(self) -> Traffic:
        return Traffic(self._folder)

    def run(self, case: Case, before_step: Callable[[int], None] | None) -> ScenarioResult:
        if case.id in self.settled:
            return self.settled[case.id]
        if not self.plan.keep_going and (given_up := self._patience.exhausted(case.blank.session)):
            return self._save(case.blank.because(given_up), [])
        pace, patience = self._bench.pace, self._patience
        waived = waiver_for(self.plan.record, case.blank) is not None
        # A client that stays up is never the same twice, so a second try could wash a failure out.
        pace.hurried = (patience.failed if self._continuous else patience.spent) and pace.known
        trial = self._try(case, before_step)
        if trial.result.hurried and patience.doubts(trial.result, waived):
            pace.hurried = False
            trial = self._try(case, None)
        patience.record(trial.result, waived, trial.world.judge.stalled)
        return self._save(trial.result, trial.world.watch.log)

    def _try(self, case: Case, before_step: Callable[[int], None] | None) -> Trial:
        trial = self._continuous.trial(case) if self._continuous else Trial(self._bench, case.blank)
        try:
            for index in range(len(case.blank.steps)):
                if before_step:
                    before_step(index)
                trial.next_step()
        # A user's step that calls pytest.skip must not get a scenario off.
        except (Exception, pytest.fail.Exception, pytest.skip.Exception) as error:
            trial.interrupted_by(error)
        trial.finish()
        return trial

    def close(self) -> None:
        if self._continuous:
            self._continuous.close()
        self._adapter.stop()
        self._loop.close()

    def _save(self, result: ScenarioResult, wire: list[WireEntry]) -> ScenarioResult:
        try:
            self._folder.save_scenario(result, wire)
        except OSError as error:
            raise Unsaved(f"{self.plan.folder}: {error.strerror}") from None
        if result.status in (Status.FAILED, Status.ERROR):
            # A plug-in that retries failed tests must not wash a failure out of the evidence.
            self.settled[result.id] = result
        return result
