"""Shares out the exchange's numbers, so that no id comes twice in a run and a client may remember them all."""

from collections.abc import Iterator, Sequence
from itertools import chain, count
from random import Random
from time import time

# Every one has eight digits, and is too large for a 32-bit float to hold each in turn.
SHARED, SPARE = range(20_000_000, 90_000_000), range(90_000_000, 100_000_000)


_A_SECOND = 1000  # more than a run uses


def by_the_clock() -> Iterator[int]:
    """For a client that also remembers the run before, which may have had the same seed."""
    return (SHARED[n % len(SHARED)] for n in count(int(time() * _A_SECOND)))


class Numbers:
    """A scenario's share goes by its place in the catalogue, so it is the same on any worker and in any shard."""

    def __init__(self, catalogue: Sequence[str], seed: int) -> None:
        random, places = Random(seed), len(catalogue) or 1
        size, turn = len(SHARED) // places, random.randrange(places)
        self._shares = {name: (place + turn) % places * size for place, name in enumerate(catalogue)}
        self._size = size
        self._spare = (SPARE[n % len(SPARE)] for n in count(random.randrange(len(SPARE))))

    def take(self, scenario: str) -> Iterator[int]:
        """A second attempt draws on the spare numbers, as does a scenario that `explore` makes up."""
        start = self._shares.pop(scenario, None)
        return self._spare if start is None else chain(SHARED[start : start + self._size], self._spare)
