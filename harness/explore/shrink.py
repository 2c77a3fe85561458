"""Cuts a failing script down to the lines that matter.

Hypothesis's own shrinker cannot be held to a time limit, and each try here costs a real conversation.
"""

from dataclasses import replace
from time import monotonic

from mxcert.harness.explore.script import OUTAGES, Exploration, failure, replay
from mxcert.harness.trial.phrases import find

# Most of a failing try is spent waiting for an answer that will not come.
HURRIED = {"settle": 0.1, "wire": 1.0}


def shrink(exploration: Exploration, lines: list[str], seconds: float) -> list[str]:
    deadline = monotonic() + seconds
    premises = exploration.bench.premises
    shorter = {name: min(limit, getattr(premises.timeouts, name)) for name, limit in HURRIED.items()}
    premises = premises.model_copy(update={"timeouts": premises.timeouts.model_copy(update=shorter)})
    hurried = replace(exploration, bench=replace(exploration.bench, premises=premises))
    quick = _delete_runs(hurried, lines, (monotonic() + deadline) / 2)
    # A slow client can fail for haste alone, so the result must also fail at the user's own pace.
    if failure(replay(exploration, quick)):
        return quick
    return _delete_runs(exploration, lines, deadline)


def _delete_runs(exploration: Exploration, lines: list[str], deadline: float) -> list[str]:
    size = max(len(lines) // 2, 1)
    while monotonic() < deadline:
        before = len(lines)
        start = 1  # the logon stays
        while start < len(lines) and monotonic() < deadline:
            candidate = lines[:start] + lines[start + size :]
            if _fails_fairly(exploration, candidate):
                lines = candidate
            else:
                start += 1 if size <= 3 else size
        if size == 1 and len(lines) == before:
            break
        size = size // 2 if size > 6 else min(size - 1, 3) or 1
    return lines


def _fails_fairly(exploration: Exploration, lines: list[str]) -> bool:
    """A cut must not leave the client asked to act while offline, or judged while a request waits."""
    offline = waiting = False
    for line in lines[1:]:
        if line == "the client logs on again":
            offline = False
        elif line in ("the exchange is slow to act on requests", "the exchange acts on the waiting request"):
            waiting = "slow" in line
        elif (offline and line.startswith("the client")) or (waiting and find(line).judges):
            return False
        elif line in OUTAGES:
            offline = True
    return not (offline or waiting) and failure(replay(exploration, lines)) is not None
