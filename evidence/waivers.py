"""Known failures that a team accepts for a time. A waiver that no longer fits fails the run."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from mxcert.evidence.record import Run, ScenarioResult, Status, Waiver
from mxcert.inputs.userfile import Day, UserFile, UserModel

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class _Entry(UserModel):
    scenario: Text
    reason: Text
    expires: Day
    approver: Annotated[str, StringConstraints(strip_whitespace=True)] = ""


class _WaiverFile(UserModel):
    waivers: list[_Entry] = []


def load_waivers(path: Path) -> list[Waiver]:
    file = UserFile(path)
    if isinstance(file.data, list):
        raise file.error((), "put a line that says 'waivers:' above the list")
    return [
        Waiver(**entry.model_dump() | {"reason": file.prose(("waivers", index, "reason"), entry.reason)})
        for index, entry in enumerate(file.validated(_WaiverFile).waivers)
    ]


def covered_by(waiver: Waiver, results: Iterable[ScenarioResult]) -> bool:
    return any(_covers(waiver, each) for each in results)


def waive(run: Run, result: ScenarioResult) -> None:
    """Only a failure can be waived: a harness error says nothing of the client."""
    if result.status is Status.FAILED and (waiver := waiver_for(run, result)):
        result.status, result.reason = Status.WAIVED, waiver.reason


def waiver_for(run: Run, result: ScenarioResult) -> Waiver | None:
    return next((each for each in run.waivers if _in_force(each, run) and _covers(each, result)), None)


def settle_waivers(run: Run) -> None:
    """Apply every waiver afresh, and record what came of each."""
    for result in run.scenarios:
        if result.status is Status.WAIVED:
            result.status, result.reason = Status.FAILED, ""
        waive(run, result)
    for waiver in run.waivers:
        covered = [each for each in run.scenarios if _covers(waiver, each)]
        passed = [each.id for each in covered if each.status is Status.PASSED]
        waived = [each.id for each in covered if each.status is Status.WAIVED]
        if not _in_force(waiver, run):
            waiver.state, waiver.scenarios = "expired", []
        elif not covered:
            waiver.state, waiver.scenarios = "unmatched", []
        elif passed:
            waiver.state, waiver.scenarios = "unexpected-pass", passed
        else:
            waiver.state, waiver.scenarios = "applied" if waived else "unused", waived


def _in_force(waiver: Waiver, run: Run) -> bool:
    return run.started.date() <= waiver.expires


def _covers(waiver: Waiver, result: ScenarioResult) -> bool:
    """MX-WC-003 covers MX-WC-003.mx-fix, which in turn covers each of its example rows."""
    pattern = waiver.scenario.removeprefix("@")
    return fnmatchcase(result.id, pattern) or fnmatchcase(result.id, f"{pattern}.*")
