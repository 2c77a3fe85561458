"""The pytest plug-in that runs a plan: pytest-bdd walks the steps, and xdist spreads the scenarios."""

import gc
import pickle
import warnings
from collections.abc import Generator
from functools import cache
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

import pytest
import pytest_bdd
from pytest_bdd.parsers import StepParser

from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.patience import Patience
from mxcert.harness.run.plan import Plan
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.loop import Loop

PLAN_FILE = "plan.pickle"
_CASE = pytest.StashKey[Case]()
_TRIAL = pytest.StashKey[Trial]()


class Worker:
    """What one process keeps from scenario to scenario."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        loop = Loop()
        self.adapter = AdapterDriver(plan.command, plan.directory, plan.premises.timeouts, loop)
        self.bench = Bench(plan.premises, plan.site, loop, self.adapter)
        self.folder = RunFolder(plan.folder)
        self.patience = Patience()
        resolve_name(plan.step_loader)(plan.site.step_paths)


_WORKER = pytest.StashKey[Worker]()


@cache
def _plan(scratch: Path) -> Plan:
    plan: Plan = pickle.loads((scratch / PLAN_FILE).read_bytes())
    return plan


def bind_scenarios(namespace: dict[str, Any]) -> None:
    """Called by the run's one test module: a pytest-bdd test for each scenario, once for each session kind."""
    # pytest-bdd makes marks of the tags on an Examples table, whatever our hook says.
    warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)
    kinds: dict[tuple[Path, str], dict[str, None]] = {}
    for case in _plan(Path(namespace["__file__"]).parent).cases:
        kinds.setdefault((case.path, case.template), {})[case.blank.session] = None
    for number, ((path, template), sessions) in enumerate(kinds.items()):

        def test(case_key: object) -> None:
            """The steps are the whole test."""

        bound = pytest_bdd.scenario(path.name, template, features_base_dir=str(path.parent))(test)
        keys = [(path, template, session) for session in sessions]
        namespace[f"test_{number}"] = pytest.mark.parametrize("case_key", keys, ids=list(sessions))(bound)


class _AnyLine(StepParser):
    """Phrases are matched in `phrases.find`, which reports the overlaps that pytest-bdd lets by."""

    def is_matching(self, name: str) -> bool:
        return True

    def parse_arguments(self, name: str) -> dict[str, Any]:
        return {}


@pytest_bdd.step(_AnyLine("any line"))
def _run_step(trial: Trial) -> None:
    trial.next_step()


@pytest.fixture
def trial(request: pytest.FixtureRequest) -> Trial:
    current: Trial = request.node.stash[_TRIAL]
    return current


def pytest_configure() -> None:
    gc.set_threshold(50_000)  # as the `mxcert` command does; a worker starts without it


def pytest_bdd_apply_tag() -> bool:
    return True  # the plan has done the selecting, so tags need not become marks


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    """Keep the plan's cases, in the plan's order."""

    def key(scenario: object, example: Any) -> object:
        return scenario, tuple(example.items())

    found = {}
    for item in items:
        params = item.callspec.params  # type: ignore[attr-defined]
        found[key(params["case_key"], params.get("_pytest_bdd_example", {}))] = item
    items.clear()
    for case in _plan(config.rootpath).cases:
        item = found[key((case.path, case.template, case.blank.session), case.example)]
        item.stash[_CASE] = case
        items.append(item)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item: pytest.Item) -> Generator[None, None, None]:
    """Always passes: the scenario's own status is what counts, and it goes straight into the evidence."""
    stash, case = item.config.stash, item.stash[_CASE]
    if _WORKER not in stash:
        stash[_WORKER] = Worker(_plan(item.config.rootpath))
    worker = stash[_WORKER]
    trial = item.stash[_TRIAL] = Trial(worker.bench, case.blank)
    given_up = None if worker.plan.keep_going else worker.patience.exhausted(case.blank.session)
    if given_up:
        item.runtest = lambda: None  # type: ignore[method-assign]
    try:
        yield
    except (Exception, pytest.fail.Exception, pytest.skip.Exception) as error:
        trial.interrupted_by(error)
    del item.stash[_TRIAL]
    if given_up:
        result = case.blank.because(given_up)
    else:
        result = trial.finish()
        worker.patience.record(result.session, result.status is Status.PASSED, trial.world.judge.stalled)
    try:
        worker.folder.save_scenario(result, trial.world.watch.log)
    except OSError as error:
        item.user_properties.append(("unsaved", f"{worker.plan.folder}: {error.strerror}"))
    else:
        item.user_properties.append(("saved", case.id))


def pytest_unconfigure(config: pytest.Config) -> None:
    if _WORKER in config.stash:
        config.stash[_WORKER].adapter.stop()
