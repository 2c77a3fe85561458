"""Runs a plan under pytest, sealed off from the user's own pytest set-up."""

import gc
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from zlib import crc32

import pytest

from mxcert.evidence.essential import in_script, place_in_script
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous.order import in_one_sitting
from mxcert.harness.run.crew import Crew
from mxcert.harness.run.plan import Plan
from mxcert.harness.run.plugin import SCENARIOS, Scenario, Scenarios
from mxcert.harness.run.relay import Relay
from mxcert.wording.text import Text

_INI = "pytest.ini"  # also the one file that is collected, and it stands for the plan
_UNWANTED = (
    *("terminal", "cacheprovider", "faulthandler", "logging", "warnings", "junitxml", "doctest", "capture"),
    *("unittest", "stepwise", "unraisableexception", "threadexception", "pastebin", "subtests"),
)


class _PlanFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        for case in self.config.stash[SCENARIOS].plan.cases:
            yield Scenario.from_parent(self, name=case.id, case=case)


class _Loading:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    def pytest_configure(self, config: pytest.Config) -> None:
        Scenarios(config, lambda: self._plan)


def pytest_unconfigure() -> None:
    gc.freeze()  # the process has little left to do, so a last search for garbage would be wasted


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    return _PlanFile.from_parent(parent, path=file_path) if file_path.name == _INI else None


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_protocol(item: pytest.Item) -> bool:
    item.ihook.pytest_runtest_logreport(report=_report(item))
    return True


def _report(item: pytest.Item) -> pytest.TestReport:
    """There is nothing to set up or tear down, and each further report would have to cross to the parent process."""
    call = pytest.CallInfo.from_call(item.runtest, "call", reraise=KeyboardInterrupt)
    return pytest.TestReport.from_item_and_call(item, call)


class _Sharing:
    def __init__(self, jobs: int, relay: Relay) -> None:
        self._jobs = jobs
        self._relay = relay

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        scenarios = session.config.stash[SCENARIOS]
        # A vendor's client may have threads of its own, so only ours is kept to one core.
        ours = scenarios.plan.premises.client.reference and sys.platform == "linux"
        cores = sorted(os.sched_getaffinity(0)) if ours else []
        # With more jobs than this, the user expects the client to keep them waiting.
        fitting = len(cores) <= self._jobs <= 2 * len(cores)
        waiting = {place for place, case in enumerate(scenarios.plan.cases) if "slow" in case.blank.tags}
        lost = partial(self._relay.trouble, "a worker failed")
        Crew(session.items, _report, scenarios.close).work(
            self._jobs, lost, cores if fitting else (), waiting
        )
        return True


class _SealedRelay(Relay):
    """Here every file is ours, and pytest must print nothing."""

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self.trouble("the scenarios could not be loaded", report.longreprtext)

    @pytest.hookimpl(specname="pytest_internalerror")
    def pytest_silence_internalerror(self) -> bool:
        return True


def run_plan(plan: Plan, jobs: int, scratch: Path, on_saved: Callable[[str], bool]) -> list[Text]:
    """Returns what kept the run from finishing. `on_saved` gets a scenario's id, and says whether to go on."""
    cases = in_turn(plan.cases, jobs)
    plan = replace(plan, cases=in_one_sitting(cases) if plan.premises.continuous else cases)
    (scratch / _INI).write_text("[pytest]\n")
    arguments = [str(scratch / _INI), "-c", str(scratch / _INI), "--rootdir", str(scratch)]
    arguments += ["--noconftest", "--assert=plain"]
    for plugin in (*(f"no:{name}" for name in _UNWANTED), __name__):
        arguments += ["-p", plugin]
    relay = _SealedRelay({case.id for case in plan.cases}, on_saved)
    with _sealed_environment():
        outcome = pytest.main(
            arguments, [_Loading(plan), relay, *([_Sharing(jobs, relay)] if jobs > 1 else [])]
        )
    if outcome == pytest.ExitCode.USAGE_ERROR:
        return [Text("cause.harness", detail="pytest could not be started")]
    return relay.problems


def in_turn(cases: Sequence[Case], jobs: int) -> list[Case]:
    """The simplest first, so that a fault shows soon and in its plainest form."""
    if all(in_script(case.blank) for case in cases):
        return sorted(cases, key=lambda case: place_in_script(case.blank))
    slow = [case for case in cases if "slow" in case.blank.tags]
    ordered = sorted(
        (case for case in cases if "slow" not in case.blank.tags), key=lambda case: case.blank.intricacy
    )
    if jobs == 1:
        return ordered + slow
    # Scattered, so that some workers compute while others wait, and kept from the start and the end.
    slow.sort(key=lambda case: crc32(case.id.encode()))
    for index, case in enumerate(slow):
        ordered.insert(round(len(ordered) * (0.05 + 0.6 * index / len(slow))), case)
    return ordered


@contextmanager
def _sealed_environment() -> Iterator[None]:
    saved = dict(os.environ)
    for name in [name for name in os.environ if name.startswith("PYTEST_")]:
        del os.environ[name]
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(saved)
