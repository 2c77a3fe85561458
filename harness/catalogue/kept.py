"""Keeps the parsed scenarios beside Python's own bytecode, since reading thousands of them takes a second."""

import gc
import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from pydantic import VERSION

Kept = TypeVar("Kept")


@contextmanager
def uncollected() -> Iterator[None]:
    """For loading a great deal, none of which is garbage."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.freeze()  # or the next collection would go through all of it
            gc.enable()


def kept(file: Path, sources: Iterable[Path], make: Callable[[], Kept]) -> Kept:
    """As with bytecode, a change to a source's size or time makes it anew, and a read-only folder does no harm."""
    stamps = [(str(each), each.stat().st_size, each.stat().st_mtime_ns) for each in sorted(sources)]
    key = sys.version, VERSION, stamps
    with uncollected(), suppress(OSError, EOFError, pickle.UnpicklingError), file.open("rb") as saved:
        if pickle.load(saved) == key:
            found: Kept = pickle.load(saved)
            return found
    made, draft = make(), file.with_suffix(f".{os.getpid()}.pickle")
    with suppress(OSError):
        file.parent.mkdir(exist_ok=True)
        draft.write_bytes(pickle.dumps(key) + pickle.dumps(made))
        draft.replace(file)
    return made
