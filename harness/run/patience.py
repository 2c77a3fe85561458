"""Stops a client that only ever times out from costing a time-out in each of hundreds of scenarios."""

from collections import Counter

from mxcert.wording.text import Text

UNPROVEN_LIMIT = 3
PROVEN_LIMIT = 8


class Patience:
    def __init__(self) -> None:
        self._streaks: Counter[str] = Counter()
        self._proven: set[str] = set()

    def record(self, kind: str, passed: bool, stalled: bool) -> None:
        self._streaks[kind] = self._streaks[kind] + 1 if stalled and not passed else 0
        if passed:
            self._proven.add(kind)

    def exhausted(self, kind: str) -> Text | None:
        """Why the scenario should not run, if it should not."""
        limit = PROVEN_LIMIT if kind in self._proven else UNPROVEN_LIMIT
        if not self._proven and self._streaks.total() >= UNPROVEN_LIMIT:
            limit = 1
        return Text("cause.patience", kind=kind) if self._streaks[kind] >= limit else None
