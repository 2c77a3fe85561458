"""Cuts a failing script down to the moves that matter.

Hypothesis's own shrinker cannot be held to a time limit, and each try here costs a real conversation.
"""

from collections.abc import Iterator
from dataclasses import replace
from time import monotonic

from mxcert.harness.explore.moves import ASKED_TO
from mxcert.harness.explore.script import OUTAGES, Exploration, Move, failure, replay
from mxcert.harness.lives.events import ARRIVALS, ASKED, SHARED
from mxcert.harness.lives.terms import COPY

# Most of a failing try is spent waiting for an answer that will not come.
HURRIED = {"settle": 0.1, "wire": 1.0}


def shrink(exploration: Exploration, moves: list[Move], seconds: float) -> list[Move]:
    deadline = monotonic() + seconds
    premises = exploration.bench.premises
    shorter = {name: min(limit, getattr(premises.timeouts, name)) for name, limit in HURRIED.items()}
    premises = premises.model_copy(update={"timeouts": premises.timeouts.model_copy(update=shorter)})
    hurried = replace(exploration, bench=replace(exploration.bench, premises=premises))
    quick = _delete_runs(hurried, moves, (monotonic() + deadline) / 2)
    # A slow client can fail for haste alone, so the result must also fail at the user's own pace.
    if failure(replay(exploration, quick)):
        return quick
    return _delete_runs(exploration, moves, deadline)


def _delete_runs(exploration: Exploration, moves: list[Move], deadline: float) -> list[Move]:
    size = max(len(moves) // 2, 1)
    while monotonic() < deadline:
        before = len(moves)
        start = 1  # the logon stays
        while start < len(moves) and monotonic() < deadline:
            candidate = moves[:start] + moves[start + size :]
            if _fails_fairly(exploration, candidate):
                moves = candidate
            else:
                start += 1 if size <= 3 else size
        if size == 1 and len(moves) == before:
            plainer = (each for each in _without_crossings(moves) if _fails_fairly(exploration, each))
            if (found := next(plainer, None)) is None:
                break
            moves = found
        size = size // 2 if size > 6 else min(size - 1, 3) or 1
    return moves


def _without_crossings(moves: list[Move]) -> Iterator[list[Move]]:
    """A request in flight is still a whole move without the event that crosses it."""
    for place, move in enumerate(moves):
        plain = (*(line for line in move if not line.startswith("order ")),)
        if plain != move and any(line.startswith(ASKED_TO) for line in move):
            yield [*moves[:place], plain, *moves[place + 1 :]]


def _needs_the_client(kind: str, line: str) -> bool:
    events = SHARED if kind == COPY else (*SHARED, *ARRIVALS, *ASKED)
    return line.startswith("the client") or any(
        line.partition(":")[0].endswith(each.words) for each in events
    )


def _fails_fairly(exploration: Exploration, moves: list[Move]) -> bool:
    """A cut must not leave the client asked to act while offline."""
    offline = False
    for move in moves[1:]:
        if move == ("the client logs on again",):
            offline = False
        elif offline and any(_needs_the_client(exploration.kind, line) for line in move):
            return False
        elif move[0] in OUTAGES:
            offline = True
    return not offline and failure(replay(exploration, moves)) is not None
