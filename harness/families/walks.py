"""Takes several orders side by side through rounds of events, until each pair that is wanted has come up.

One look at the client's records then serves an event in each order's life, and so does one outage.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations, cycle
from random import Random

from mxcert.harness.lives.events import AMENDMENTS, ARRIVALS, DAY_END, SHARED, Event, Life

_MOST_TRADES, _MOST_SPARE = 3, 1  # enough for every pair, and they keep the search small
_FURTHEST = 6  # rounds that any pair takes to prepare

Pair = tuple[Event, Event]
# For each round, the event that all orders share, or None if each has its own.
Schedule = Sequence[Event | None]
Round = Event | list[Event | None]


@dataclass(frozen=True, eq=False)
class _State:
    life: Life


Step = tuple[Event, _State]


@dataclass
class _Lane:
    """Orders follow one another in it, each entered once the last has closed."""

    step: Step | None = None
    story: list[Event] = field(default_factory=list)


def _pair(step: Step | None, event: Event) -> Pair | None:
    """After a bust or a correction, what remains of an order is a guess and cannot fail a client. So a pair
    of other events counts only while there has been none."""
    if step is None or event in ARRIVALS:
        return None
    last, state = step
    return (last, event) if not state.life.amended or last in AMENDMENTS or event in AMENDMENTS else None


class Walker:
    def __init__(self, unborn: Life, events: Sequence[Event], schedules: Sequence[Schedule]) -> None:
        self._own = [each for each in events if each not in SHARED]
        self._schedules = schedules
        self._random = Random(0)
        self._state = cache(_State)  # one of each, so that they compare by identity
        self._next = cache(self._steps)
        self._arrivals = [(each, self._state(each.after(unborn))) for each in ARRIVALS if each.can(unborn)]
        self._thirds: defaultdict[Pair, set[Event]] = defaultdict(set)

    def possible(self) -> set[Pair]:
        pairs: set[Pair | None] = set()
        for schedule in self._schedules:
            steps = set(self._arrivals)
            for shared in schedule[1:]:
                moves = [(step, after) for step in steps for after in self._next(step[1], shared)]
                pairs |= {_pair(step, after[0]) for step, after in moves}
                steps = {after for _, after in moves}
        return {pair for pair in pairs if pair}

    def cover(self, wanted: Collection[Pair], lanes: int, at_least: int = 0) -> list[list[Round]]:
        """Sequences beyond those that the pairs need go to triples."""
        left, sequences, schedules = set(wanted), list[list[Round]](), cycle(self._schedules)
        while left or len(sequences) < at_least:
            sequences.append([*self._walk(left, [_Lane() for _ in range(lanes)], next(schedules))])
        return sequences

    def _steps(self, state: _State, shared: Event | None) -> list[Step]:
        life, steps = state.life, []
        for event in (each for each in ([shared] if shared else self._own) if each.can(life)):
            after = event.after(life)
            if after.trades <= _MOST_TRADES and after.spare >= -_MOST_SPARE:
                steps.append((event, self._state(after._replace(spare=min(after.spare, _MOST_SPARE)))))
        return steps if shared or life.open or life.day_over else steps + self._arrivals

    def _walk(self, wanted: set[Pair], lanes: list[_Lane], schedule: Schedule) -> Iterator[Round]:
        for at, shared in enumerate(schedule):
            events = [self._move(wanted, lane, schedule[at:]) for lane in lanes]
            yield shared or events

    def _move(self, wanted: set[Pair], lane: _Lane, ahead: Schedule) -> Event | None:
        last, shared = lane.step, ahead[0]
        options = self._next(last[1], shared) if last else self._arrivals
        if not options:
            if shared is DAY_END and last:  # the order is closed, but the day ends for its lane too
                lane.step = last[0], self._state(last[1].life._replace(day_over=True))
            return None
        closing = [each for each in options if ahead[1:] and self._completes(wanted, each, ahead[1])]
        direct = [each for each in options if _pair(last, each[0]) in wanted]
        choices = [each for each in direct if each in closing] or (closing if ahead[1:2] != [None] else [])
        lane.step = self._best(choices or direct or self._toward(wanted, options, ahead[1:]) or options, lane)
        event = lane.step[0]
        wanted -= {_pair(last, event)}
        lane.story = [] if event in ARRIVALS else lane.story
        for pair in combinations(lane.story, 2):
            self._thirds[pair].add(event)
        lane.story.append(event)
        return event

    def _completes(self, wanted: set[Pair], step: Step, shared: Event | None) -> bool:
        following = self._next(step[1], shared)
        return any((step[0], each) in wanted and _pair(step, each) for each, _ in following)

    def _toward(self, wanted: set[Pair], options: list[Step], ahead: Schedule) -> list[Step]:
        """The first steps of the shortest ways to a wanted pair."""
        ways, firsts = {each: each for each in options}, {first for first, _ in wanted}
        for shared in ahead[:_FURTHEST] if wanted else ():
            ends = [end for end in ways if end[0] in firsts and self._completes(wanted, end, shared)]
            if ends:
                return [ways[end] for end in ends]
            states = {state: first for (_, state), first in ways.items()}
            ways = {after: first for state, first in states.items() for after in self._next(state, shared)}
        return []

    def _best(self, options: list[Step], lane: _Lane) -> Step:
        """Whatever makes the most new triples. An event that closes the order cuts off others."""
        thirds = [self._thirds[pair] for pair in set(combinations(lane.story, 2))]

        def worth(step: Step) -> float:
            new = sum(step[0] not in each for each in thirds) + self._random.random()
            return new if step[1].life.open or step[0] in AMENDMENTS else new / 3

        return max(dict.fromkeys(options), key=worth)
