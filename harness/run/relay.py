"""Follows pytest's reports in the process that keeps the record, wherever the scenarios ran."""

from collections.abc import Callable, Collection

import pytest

from mxcert.harness.run.plugin import STATUS, UNSAVED
from mxcert.wording.text import Text


def scenario_id(node_id: str) -> str:
    return node_id.rpartition("::")[2]


class Relay:
    """`on_saved` gets the id of each scenario that a worker has saved, and says whether to go on."""

    def __init__(self, ids: Collection[str], on_saved: Callable[[str], bool]) -> None:
        self._ids = ids
        self._on_saved = on_saved
        self.stopped = False
        self.problems: list[Text] = []
        self.skipped: set[str] = set()  # by the user's own marks or hooks

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        scenario = scenario_id(report.nodeid)
        if self.stopped or scenario not in self._ids:
            return
        said = dict(report.user_properties) if report.when == "call" else {}
        if UNSAVED in said:
            self.problems.append(Text("cause.unwritten", cause=str(said[UNSAVED])))
            self._stop("the evidence cannot be written")
        elif STATUS in said:
            if not self._on_saved(scenario):
                self._stop("stopped early")
        elif report.failed:
            self.trouble("a worker failed", report.longreprtext)
        elif report.skipped:
            self.skipped.add(scenario)

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        # pytest and xdist stop for -x with subclasses of it.
        if excinfo.type is KeyboardInterrupt:
            self.problems.append(Text("cause.interrupted"))

    def pytest_internalerror(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self.trouble("the harness failed", excinfo.exconly())

    def trouble(self, what: str, text: str) -> None:
        last_line = text.strip().rpartition("\n")[2].removeprefix("E ").strip()
        self.problems.append(Text("cause.harness", detail=f"{what}: {last_line}"))

    def _stop(self, reason: str) -> None:
        self.stopped = True
        pytest.exit(reason)
