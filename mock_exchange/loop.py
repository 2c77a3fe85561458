"""One thread for every socket and timer. It runs only while somebody waits on it, so nothing needs a lock."""

import heapq
import selectors
from collections.abc import Callable
from itertools import count
from time import monotonic

LONGEST_WAIT = 0.25
Callback = Callable[[], object]


class Loop:
    def __init__(self) -> None:
        self._selector = selectors.DefaultSelector()
        self._watched: dict[int, selectors.SelectorKey] = {}
        self._timers: list[tuple[float, int, Callback]] = []
        self._order = count()
        self._soon: list[Callback] = []

    def watch(self, fd: int, readable: Callback | None, writable: Callback | None = None) -> None:
        """Replace what is watched on a descriptor. With no callback, stop watching it."""
        mask = (selectors.EVENT_READ if readable else 0) | (selectors.EVENT_WRITE if writable else 0)
        known = self._watched.pop(fd, None)
        if known and (known.events, known.data) == (mask, (readable, writable)):
            self._watched[fd] = known
            return
        if known:
            self._selector.unregister(fd)
        if mask:
            self._watched[fd] = self._selector.register(fd, mask, (readable, writable))

    def soon(self, callback: Callback) -> None:
        """Run before the next wait. Lines use it to put a batch of replies in one write."""
        self._soon.append(callback)

    def later(self, seconds: float, callback: Callback) -> None:
        heapq.heappush(self._timers, (monotonic() + seconds, next(self._order), callback))

    def run_until(self, done: Callable[[], object], seconds: float) -> bool:
        """Time for which the whole machine stood still, as a virtual one may, is not counted."""
        left, then = seconds, monotonic()
        while not done():
            wait = min(max(left, 0), LONGEST_WAIT)
            self.turn(wait)
            if left <= 0:
                # The turn above took in whatever arrived while a busy machine kept us waiting.
                return bool(done())
            before, then = then, monotonic()
            left -= min(then - before, wait + LONGEST_WAIT)
        return True

    def turn(self, seconds: float) -> None:
        if self._drain():
            seconds = 0
        elif self._timers:
            seconds = min(seconds, max(self._timers[0][0] - monotonic(), 0))
        for key, mask in self._selector.select(seconds):
            for wanted, callback in zip((selectors.EVENT_READ, selectors.EVENT_WRITE), key.data, strict=True):
                # An earlier callback of this turn may have closed the descriptor.
                if mask & wanted and self._watched.get(key.fd) is key:
                    callback()
        now = monotonic()
        while self._timers and self._timers[0][0] <= now:
            heapq.heappop(self._timers)[2]()
        self._drain()

    def close(self) -> None:
        self._selector.close()

    def _drain(self) -> bool:
        ran = bool(self._soon)
        while self._soon:
            callbacks, self._soon = self._soon, []
            for callback in callbacks:
                callback()
        return ran
