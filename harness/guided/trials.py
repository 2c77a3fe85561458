"""The scenarios of a guided run: their order, and the exchange on which each is tried."""

from mxcert.evidence.essential import in_script, place_in_script
from mxcert.evidence.record import Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous.demands import demands_of
from mxcert.harness.continuous.order import in_one_sitting
from mxcert.harness.continuous.run import ContinuousRun
from mxcert.harness.contract.sessions import Identity
from mxcert.harness.guided.console import Console
from mxcert.harness.guided.operator import Operator, WayOut
from mxcert.harness.run.plan import Plan
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.harness.trial.world import World


class Trials:
    """The client stays up. Only the scenarios that need a fresh start, which come last, ask for a reset."""

    def __init__(self, plan: Plan, console: Console) -> None:
        self._continuous, self._kinds = plan.premises.continuous, plan.premises.client.sessions
        self._operator = Operator(console, Identity.model_validate(plan.premises.client.model_dump()))
        self._bench = Bench(plan.premises, plan.site, console.loop, self._operator, plan.catalogue)
        script = self._in_order([case for case in plan.cases if in_script(case.blank)])
        rest = self._in_order([case for case in plan.cases if not in_script(case.blank)])
        self.stages = [script + rest] if plan.record.selection else [script, rest]
        # One for each stage, or the script would have to list the instruments and sessions of the whole suite.
        self._runs: dict[str, ContinuousRun] = {}
        self._run: ContinuousRun | None = None
        for cases in self.stages:
            staying = [*filter(self._stays_up, cases)]
            run = ContinuousRun(self._bench, staying, self._operator.attend)
            self._runs |= {case.id: run for case in staying}

    def attempt(self, case: Case) -> tuple[World, str]:
        """Also the way out that the person took, if any."""
        operator = self._operator
        operator.way_out = ""
        if self._runs.get(case.id) is not self._run:
            self.close()
            self._run = self._runs.get(case.id)
        if self._run:
            trial = self._run.trial(case)
        else:
            trial = Trial(self._bench, case.blank)
            operator.attend(trial.world)
        try:
            trial.run()
        except WayOut:
            trial.abandon()
        if trial.result.status is not Status.PASSED:
            operator.totals.positions = None
        return trial.world, operator.way_out

    def close(self) -> None:
        if self._run:
            self._run.close()

    def _stays_up(self, case: Case) -> bool:
        return self._continuous and not demands_of(case).fresh_start

    def _in_order(self, cases: list[Case]) -> list[Case]:
        cases.sort(key=lambda case: (self._kinds.index(case.blank.session), place_in_script(case.blank)))
        fresh = [case for case in cases if not self._stays_up(case)]
        return in_one_sitting([*filter(self._stays_up, cases)]) + fresh
