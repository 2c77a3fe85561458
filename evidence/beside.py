"""A second process for work that only writes files, so that a large run's evidence uses two cores."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def beside(work: Callable[[], None], worthwhile: bool) -> Iterator[None]:
    """The work is done by the time the block ends. If the other process fails, this one tries, and so raises."""
    child = _fork(work) if worthwhile and sys.platform == "linux" and threading.active_count() == 1 else None
    try:
        yield
        failed = child is None or os.waitpid(child, 0)[1]
        child = None
    finally:
        if child:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
    if failed:
        work()


def _fork(work: Callable[[], None]) -> int | None:
    try:
        child = os.fork()
    except OSError:
        return None
    if child:
        return child
    try:
        work()
        os._exit(0)
    finally:
        os._exit(1)
