"""A scenario's result as one of pytest's own outcomes."""

import re
import shlex
from collections.abc import Iterable
from os.path import relpath
from warnings import WarningMessage

import pytest

from mxcert.evidence.briefing import briefing
from mxcert.evidence.plain import headline
from mxcert.evidence.record import Run, ScenarioResult, Status
from mxcert.evidence.waivers import waiver_for
from mxcert.harness.run.worker import Worker
from mxcert.inputs.textfile import printable
from mxcert.mock_exchange.edition import NOTICES

_FLAG = re.compile(r"(`[^`]*`)|(?<!\S)--(client|config|out|keep-going|edition|trade-date)\b")


class ClientFailed(AssertionError):
    def __init__(self, headline: str, text: str) -> None:
        super().__init__(text)
        self.headline = headline


class ScenarioBroken(Exception):
    """Not an AssertionError, so that Allure shows the test as broken and does not blame the client."""

    def __init__(self, headline: str, text: str) -> None:
        super().__init__(text)
        self.headline = headline


class AssumptionWarning(UserWarning):
    """A check that rests on an assumption did not hold."""


def conclude(item: pytest.Item, worker: Worker, result: ScenarioResult) -> None:
    """Returns if the test passes."""
    run, status = worker.plan.record, result.status
    waiver = waiver_for(run, result)
    if status is Status.PASSED:
        if waiver:
            stale = printable(
                f"this scenario passes, so it must come out of the waiver for {waiver.scenario}"
            )
            raise ClientFailed(stale, stale)
        return
    if status in (Status.NOT_APPLICABLE, Status.NOT_RUN):
        raise pytest.skip.Exception(pytest_flags(result.reason), _use_item_location=True)
    text = _joined(briefing(run, result, worker.traffic, _rerun(item, run, result), "--mxcert-strict"))
    if status is Status.WARNED:
        _warn(item, f"{printable(result.name)}\n{text}")
    elif status is Status.ERROR:
        raise ScenarioBroken(f"not the client's fault: {headline(result)}", text)
    else:
        if waiver:
            pytest.xfail(printable(f"waived until {waiver.expires}: {waiver.reason}"))
        raise ClientFailed(headline(result), text)


def pytest_flags(message: str) -> str:
    """A message of `mxcert run`, with its flags as pytest spells them. A command in backticks is the user's."""
    return _joined(_FLAG.sub(lambda match: match[1] or f"--mxcert-{match[2]}", message).split("\n"))


def _joined(lines: Iterable[str]) -> str:
    return "\n".join(map(printable, lines))


def _warn(item: pytest.Item, text: str) -> None:
    """Straight to the summary: under `-W error`, warnings.warn would fail a client on our guess."""
    line = (item.location[1] or 0) + 1
    warning = WarningMessage(AssumptionWarning(text), AssumptionWarning, str(item.path), line, line="")
    item.ihook.pytest_warning_recorded.call_historic(
        kwargs={"warning_message": warning, "when": "runtest", "nodeid": item.nodeid, "location": None}
    )


def _rerun(item: pytest.Item, run: Run, result: ScenarioResult) -> str:
    config = item.config
    if config.option.pyargs and result.file.startswith("features/"):
        words = ["--pyargs", "mxcert.features", "-k", result.id]
    else:
        words = [f"{relpath(item.path, config.invocation_params.dir)}::{result.id}"]
    if path := config.getoption("mxcert_config", None):
        words.append(f"--mxcert-config={path}")
    if client := config.getoption("mxcert_client", None):
        words += ["--mxcert-client", client]
    if run.edition.name != NOTICES.name:
        words += ["--mxcert-edition", run.edition.name, "--mxcert-trade-date", str(run.edition.trade_date)]
    elif edition := config.getoption("mxcert_edition", None):
        words += ["--mxcert-edition", edition]
    return shlex.join(["pytest", *words, "--mxcert-seed", str(run.seed), *["--mxcert-strict"] * run.strict])
