"""What got worse, and what got better, from one run to the next."""

from enum import StrEnum
from typing import NamedTuple

from mxcert.evidence.record import Run, ScenarioResult, Status

_GRAVITY = {Status.PASSED: 0, Status.WARNED: 1, Status.WAIVED: 2, Status.FAILED: 3, Status.ERROR: 3}


class Trend(StrEnum):
    WORSE = "Regressions"
    BETTER = "Improvements"
    OTHER = "Other changes"


class Change(NamedTuple):
    trend: Trend
    before: Status | None  # None: the run had no such scenario
    after: Status | None
    result: ScenarioResult  # the newer, where there are two


def changes(old: Run, new: Run) -> list[Change]:
    """A scenario that the new run left out on purpose is not compared."""
    before = {each.id: each.status for each in old.scenarios}
    found = [
        Change(_trend(before.get(each.id), each.status), before.get(each.id), each.status, each)
        for each in new.scenarios
        if each.status != before.get(each.id, Status.NOT_APPLICABLE) and not each.left_out
    ]
    kept = {each.id for each in new.scenarios}
    return found + [
        Change(Trend.OTHER, each.status, None, each) for each in old.scenarios if each.id not in kept
    ]


def _trend(before: Status | None, after: Status) -> Trend:
    if before is None or before not in _GRAVITY:
        return Trend.WORSE if after in (Status.FAILED, Status.ERROR) else Trend.OTHER
    if after not in _GRAVITY:  # what was once shown to work no longer is
        return Trend.WORSE if before in (Status.PASSED, Status.WARNED) else Trend.OTHER
    if _GRAVITY[after] > _GRAVITY[before]:
        return Trend.WORSE
    return Trend.BETTER if after in (Status.PASSED, Status.WARNED) else Trend.OTHER
