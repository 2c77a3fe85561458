"""How long a run waits for a client that has already gone wrong. One that has not gets every time-out in full."""

from collections import Counter
from collections.abc import Hashable

from mxcert.evidence.causes import cause_of
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.evidence.topics import unproven
from mxcert.wording.text import Text

UNPROVEN_LIMIT = 3
PROVEN_LIMIT = 8
LONG_STALL = 2.0  # seconds
# Confirming further causes may take this share of the time that the other scenarios have taken.
CONFIRMING_SHARE = 0.25


class Patience:
    def __init__(self) -> None:
        self._streaks: Counter[str] = Counter()
        self._proven: set[str] = set()
        self._confirmed: set[Hashable] = set()
        self._failed = False
        self._spare = 0.0

    @property
    def spent(self) -> bool:
        """Whether the client, given all the time allowed, has shown that the run cannot end ready."""
        return bool(self._confirmed)

    @property
    def failed(self) -> bool:
        return self._failed

    def doubts(self, result: ScenarioResult, waived: bool) -> bool:
        """Whether a result that was reached with short time-outs must be tried again with the usual ones."""
        if result.status is Status.ERROR or (result.status is Status.FAILED and not (waived or self._failed)):
            return True
        return _trouble(result, waived) not in self._confirmed and (self._spare > 0 or not self._failed)

    def record(self, result: ScenarioResult, waived: bool, stalled: bool) -> None:
        kind, passed = result.session, result.status is Status.PASSED
        if passed:
            self._proven.add(kind)
        costly = stalled and not passed and not (result.hurried and result.seconds < LONG_STALL)
        self._streaks[kind] = self._streaks[kind] + 1 if costly else 0
        if not result.hurried and (result.status is Status.FAILED or unproven(result)):
            self._spare -= result.seconds * self.spent
            self._confirmed.add(_trouble(result, waived))
            self._failed |= result.status is Status.FAILED and not waived
        else:
            self._spare += CONFIRMING_SHARE * result.seconds

    def exhausted(self, kind: str) -> Text | None:
        """Why the scenario should not run, if it should not."""
        limit = PROVEN_LIMIT if kind in self._proven else UNPROVEN_LIMIT
        if not self._proven and self._streaks.total() >= UNPROVEN_LIMIT:
            limit = 1
        return Text("cause.patience", kind=kind) if self._streaks[kind] >= limit else None


def _trouble(result: ScenarioResult, waived: bool) -> Hashable:
    return result.status, waived, result.fault and cause_of(result.fault)
