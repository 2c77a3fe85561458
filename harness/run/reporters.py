"""Tells pytest-bdd and allure-pytest about each scenario, so that their reports are whole."""

from pathlib import Path
from types import SimpleNamespace
from typing import Any, Self

import allure_commons
import pytest

from mxcert.evidence.allure import AllureContents
from mxcert.evidence.plain import headline
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.run.worker import Worker
from mxcert.harness.trial.phrases import find


class StepHooks:
    """Calls pytest-bdd's hooks as its own runner would."""

    def __init__(self, item: pytest.Item, case: Case) -> None:
        self._item, self._case = item, case
        self._hook = item.config.hook
        self._common: dict[str, Any] = {}
        self._step: dict[str, Any] = {}

    @classmethod
    def wanted(cls, item: pytest.Item, case: Case) -> Self | None:
        return cls(item, case) if hasattr(item.config.hook, "pytest_bdd_before_step") else None

    def before_step(self, index: int) -> None:
        if index == 0:
            self._begin()
        else:
            self._hook.pytest_bdd_after_step(**self._step)
        step = self._common["scenario"].steps[index]
        phrase = find(step.name)
        self._step = self._common | {"step": step, "step_func": phrase.function}
        self._step["step_func_args"] = phrase.arguments(step.name)
        self._hook.pytest_bdd_before_step(**self._step)
        self._hook.pytest_bdd_before_step_call(**self._step)

    def finish(self, result: ScenarioResult) -> None:
        """The closing checks count with the last step. Otherwise their failure would show as every step passing."""
        if not self._step:
            return
        if result.status in (Status.PASSED, Status.WARNED):
            self._hook.pytest_bdd_after_step(**self._step)
        else:
            self._hook.pytest_bdd_step_error(**self._step, exception=AssertionError(headline(result)))
        self._hook.pytest_bdd_after_scenario(**self._common)

    def _begin(self) -> None:
        item, scenario = self._item, self._case.scenario()
        # A user's own file was read from a copy.
        feature, path = scenario.feature, item.path
        feature.filename, feature.rel_filename = str(path), str(Path(*path.parts[-2:]))
        request = SimpleNamespace(node=item, config=item.config, session=item.session)
        self._common = {"request": request, "feature": feature, "scenario": scenario}
        self._hook.pytest_bdd_before_scenario(**self._common)


def tell_allure(config: pytest.Config, worker: Worker, result: ScenarioResult) -> None:
    """allure-pytest has a listener only under --alluredir."""
    if listener := config.pluginmanager.get_plugin("allure_listener"):
        contents = AllureContents(worker.plan.record, worker.traffic, _store)
        contents.fill(listener.allure_logger.get_test(None), result)


def _store(text: str, name: str) -> None:
    allure_commons.plugin_manager.hook.report_attached_data(body=text, file_name=name)
