"""Runs a plan under pytest, sealed off from the user's own pytest set-up."""

import os
import pickle
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from zlib import crc32

import pytest

from mxcert.harness.catalogue.cases import Case
from mxcert.harness.config.file import Config
from mxcert.harness.run.plan import Plan
from mxcert.harness.run.plugin import PLAN_FILE
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.wording.text import Text

_TEST_MODULE = "from mxcert.harness.run.plugin import bind_scenarios\n\nbind_scenarios(globals())\n"
_UNWANTED = (
    *("terminal", "cacheprovider", "faulthandler", "logging", "warnings", "junitxml", "doctest"),
    *("unittest", "stepwise", "unraisableexception", "threadexception", "pastebin"),
)


class _Relay:
    """Tells the caller of each scenario that a worker has saved."""

    def __init__(self, on_saved: Callable[[str], bool]) -> None:
        self._on_saved = on_saved
        self.problems: list[Text] = []
        self.stopped = False

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            self.problems.append(
                Text("cause.harness", detail=f"a worker failed: {_last_line(report.longreprtext)}")
            )
        if report.when != "call" or self.stopped:
            return
        for name, value in report.user_properties:
            if name == "unsaved":
                self.problems.append(Text("cause.unwritten", cause=str(value)))
            if name == "unsaved" or not self._on_saved(str(value)):
                self.stopped = True
                pytest.exit("stopped early")

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self.problems.append(
                Text(
                    "cause.harness",
                    detail=f"the scenarios could not be loaded: {_last_line(report.longreprtext)}",
                )
            )

    def pytest_internalerror(self, excinfo: pytest.ExceptionInfo[BaseException]) -> bool:
        self.problems.append(Text("cause.harness", detail=f"the harness failed: {excinfo.exconly()}"))
        return True


def check_ports(config: Config, kinds: Collection[str]) -> None:
    """A fixed port that is taken is a mistake in the set-up, not hundreds of errors."""
    setup, loop = config.setup(), Loop()
    exchange = Exchange(setup, loop, seed=0, bind=config.bind)
    try:
        for name, session in setup.participants.sessions.items():
            if session.port and session.kind in kinds:
                exchange.open(name)
    finally:
        exchange.close()
        loop.close()


def run_plan(plan: Plan, jobs: int, scratch: Path, on_saved: Callable[[str], bool]) -> list[Text]:
    """Returns what kept the run from finishing. `on_saved` gets a scenario's id, and says whether to go on."""
    if jobs > 1:
        plan = replace(plan, cases=sorted(plan.cases, key=_turn))
    (scratch / PLAN_FILE).write_bytes(pickle.dumps(plan))
    (scratch / "pytest.ini").write_text("[pytest]\n")
    module = scratch / "test_mxcert_plan.py"
    module.write_text(_TEST_MODULE)
    arguments = [str(module), "-c", str(scratch / "pytest.ini"), "--rootdir", str(scratch), "--noconftest"]
    arguments += ["--capture=no", "--assert=plain", "--import-mode=importlib"]
    for plugin in (*(f"no:{name}" for name in _UNWANTED), "pytest_bdd.plugin", "mxcert.harness.run.plugin"):
        arguments += ["-p", plugin]
    if jobs > 1:
        arguments += ["-p", "xdist.plugin", "-n", str(jobs), "--maxschedchunk=1"]
    relay = _Relay(on_saved)
    with _sealed_environment():
        outcome = pytest.main(arguments, [relay])
    if outcome == pytest.ExitCode.INTERRUPTED and not relay.stopped and not relay.problems:
        return [Text("cause.interrupted")]
    if outcome == pytest.ExitCode.USAGE_ERROR:
        return [Text("cause.harness", detail="pytest could not be started")]
    return list(dict.fromkeys(relay.problems))


def _turn(case: Case) -> float:
    """Scatters the slow scenarios, so that some workers compute while others wait, and keeps them from the end."""
    return crc32(case.id.encode()) * (0.7 if "slow" in case.blank.tags else 1)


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


def _last_line(text: str) -> str:
    return text.strip().rpartition("\n")[2].removeprefix("E").strip()
