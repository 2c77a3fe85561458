"""The pytest plug-in that `mxcert run` and plain pytest share: one test for each case.

Its tests are light items and not pytest-bdd's own, which cost a fixture for each step.
"""

import gc
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from mxcert.evidence.record import Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.run.outcome import conclude, pytest_flags
from mxcert.harness.run.plan import Plan
from mxcert.harness.run.reporters import StepHooks, tell_allure
from mxcert.harness.run.worker import Unsaved, Worker
from mxcert.inputs.textfile import printable

# A test's properties are how a worker tells the process that keeps the record.
STATUS, UNSAVED = "mxcert-status", "mxcert-unsaved"


class Scenarios:
    """The plan need not be ready until the first test starts."""

    def __init__(self, config: pytest.Config, plan: Callable[[], Plan]) -> None:
        self._plan = plan
        self._thresholds = gc.get_threshold()
        gc.set_threshold(50_000)  # as the `mxcert` command does
        config.stash[SCENARIOS] = self
        config.pluginmanager.register(self)

    @cached_property
    def plan(self) -> Plan:
        return self._plan()

    @cached_property
    def worker(self) -> Worker:
        return Worker(self.plan)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        # As a mark, so that -rs folds hundreds of these into a line for each file.
        known = self.worker.settled.get(item.name) if isinstance(item, Scenario) else None
        if known and known.status is Status.NOT_APPLICABLE:
            item.add_marker(pytest.mark.skip(reason=pytest_flags(known.reason)))

    def pytest_sessionfinish(self) -> None:
        gc.set_threshold(*self._thresholds)
        self.close()

    def close(self) -> None:
        if "worker" in vars(self):
            self.worker.close()


SCENARIOS = pytest.StashKey[Scenarios]()


class Scenario(pytest.Item):
    def __init__(self, *, case: Case, **node: Any) -> None:
        super().__init__(**node)
        self.case = case

    def runtest(self) -> None:
        worker = self.config.stash[SCENARIOS].worker
        hooks = StepHooks.wanted(self, self.case)
        try:
            result = worker.run(self.case, hooks.before_step if hooks else None)
        except Unsaved as error:
            self.user_properties.append((UNSAVED, str(error)))
            raise
        self.user_properties.append((STATUS, result.status.value))
        if hooks:
            hooks.finish(result)
        tell_allure(self.config, worker, result)
        conclude(self, worker, result)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        headline = getattr(excinfo.value, "headline", None)
        if headline is None:
            return super().repr_failure(excinfo, style)
        shown: Any = super().repr_failure(excinfo, "value")
        # The short summary and junit.xml quote the crash, which would be a line of our Python.
        crash = shown.reprcrash
        crash.path, crash.lineno, crash.message = str(self.path), self.case.line, headline
        return shown

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.case.line - 1, printable(f"{self.name}: {self.case.blank.name}")
