"""Shares a sealed run's tests among forked processes.

xdist's workers each start Python afresh and load the whole plan again, which costs seconds before the first scenario.
"""

import gc
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from multiprocessing.connection import Connection, Pipe, wait
from threading import Thread
from typing import Any, NoReturn

import pytest

AHEAD = 2  # tests handed to a worker, so that it need not wait for its next


@dataclass
class _Hand:
    pid: int
    core: int | None
    queues: Sequence[deque[int]]  # where it gets its tests, in order of choice
    given: deque[int] = field(default_factory=deque)


class Crew:
    """`run` and `close` are called in the workers. A worker leaves once this process has gone, however it went."""

    def __init__(
        self,
        items: Sequence[pytest.Item],
        run: Callable[[pytest.Item], pytest.TestReport],
        close: Callable[[], None],
    ) -> None:
        self._items = items
        self._run = run
        self._close = close
        self._hands: dict[Any, _Hand] = {}  # by our end of its pipe
        self._lifeline, self._held = os.pipe()  # never written to: it only closes

    def work(
        self, jobs: int, lost: Callable[[str], None], cores: Sequence[int], waiting: Container[int]
    ) -> None:
        """Each of the `cores` gets a worker that keeps to it, with its adapter. The rest then take only the tests
        that spend their time `waiting`, since more that compute would only empty each other's caches.
        """
        places = range(len(self._items))
        apart = deque(each for each in places if jobs > len(cores) > 0 and each in waiting)
        common = deque(sorted({*places}.difference(apart)))
        gc.freeze()  # or each worker's collector would read, and so copy, all that it has inherited
        gc.disable()  # this process only gathers results, and keeps them all
        try:
            for core in cores:
                self._hire(core, (common, apart))
            for _ in range(min(jobs - len(cores), len(apart)) if cores else jobs):
                self._hire(None, (apart if cores else common,))
            for pipe in [*self._hands] * AHEAD:
                self._hand_out(pipe)
            while busy := [pipe for pipe, hand in self._hands.items() if hand.given]:
                for pipe in wait(busy):
                    self._hear(pipe, lost)
        finally:
            gc.enable()
            self._dismiss()

    def _hire(self, core: int | None, queues: Sequence[deque[int]]) -> Connection:
        ours, theirs = Pipe()
        sys.stdout.flush()  # or the worker would print it again
        if not (pid := os.fork()):
            for pipe in (ours, *self._hands):
                pipe.close()
            os.close(self._held)
            self._serve(theirs, core)
        theirs.close()
        self._hands[ours] = _Hand(pid, core, queues)
        return ours

    def _hand_out(self, pipe: Any) -> None:
        hand = self._hands[pipe]
        if queue := next(filter(None, hand.queues), None):
            hand.given.append(index := queue.popleft())
            with suppress(OSError):  # the next read reports the loss
                pipe.send(index)

    def _hear(self, pipe: Any, lost: Callable[[str], None]) -> None:
        item = self._items[self._hands[pipe].given.popleft()]
        try:
            sent = pipe.recv()
        except (EOFError, OSError):
            hand = self._hands.pop(pipe)
            pipe.close()
            lost(f"it ended with code {os.waitstatus_to_exitcode(os.waitpid(hand.pid, 0)[1])} in {item.name}")
            hand.queues[0].extendleft(hand.given)
            self._hand_out(self._hire(hand.core, hand.queues))
            return
        if sent is None:  # the signal went to the worker alone
            raise KeyboardInterrupt
        self._hand_out(pipe)
        report = item.config.hook.pytest_report_from_serializable(config=item.config, data=sent)
        item.ihook.pytest_runtest_logreport(report=report)

    def _dismiss(self) -> None:
        for pipe, hand in self._hands.items():
            pipe.close()
            if hand.given:
                os.kill(hand.pid, signal.SIGTERM)
        for hand in self._hands.values():
            os.waitpid(hand.pid, 0)
        os.close(self._held)
        os.close(self._lifeline)

    def _serve(self, pipe: Connection, core: int | None) -> NoReturn:
        try:
            gc.enable()
            if core is not None:
                _keep_to(core)
            Thread(target=self._leave_when_orphaned, daemon=True).start()
            with suppress(EOFError, ConnectionError):
                while True:
                    item = self._items[pipe.recv()]
                    config, report = item.config, self._run(item)
                    pipe.send(config.hook.pytest_report_to_serializable(config=config, report=report))
        except KeyboardInterrupt:
            pipe.send(None)
        finally:
            try:
                self._close()
                sys.stdout.flush()
            finally:
                os._exit(0)

    def _leave_when_orphaned(self) -> None:
        os.read(self._lifeline, 1)
        os._exit(1)  # the adapter's own watchdog then ends it


def _keep_to(core: int) -> None:
    """A worker and its adapter take turns, so neither gains by waking on another core, or by cutting in."""
    with suppress(OSError):
        os.sched_setaffinity(0, {core})
        os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))
