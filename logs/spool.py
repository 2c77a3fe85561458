"""Keeps rows on disk, in batches, so that a file can be read twice while memory stays flat."""

import pickle
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from typing import Any, Generic, TypeVar

from mxcert.inputs.textfile import InputError
from mxcert.logs.pieces import Link, Piece

Row = TypeVar("Row")
BATCH = 250
_IN_MEMORY = 1 << 19


class Spool(Generic[Row]):
    """The file has no name, so nothing else can read it or write to it, and nothing is left behind."""

    _flat = False  # rows share nothing, so pickle need not remember what it has written

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._starts: list[int] = []

    def __del__(self) -> None:
        self._file.close()

    def add(self, batch: list[Row]) -> None:
        if batch:
            try:
                self._starts.append(self._file.seek(0, 2))
                pickler = pickle.Pickler(self._file, pickle.HIGHEST_PROTOCOL)
                pickler.fast = self._flat
                pickler.dump(self._packed(batch))
            except OSError as error:
                raise InputError(
                    f"a temporary file cannot be written: {error.strerror}; set TMPDIR"
                ) from None

    def rows(self, backward: bool = False) -> Iterator[Row]:
        step = -1 if backward else 1
        for start in self._starts[::step]:
            self._file.seek(start)
            yield from self._unpacked(pickle.load(self._file))[::step]

    def _packed(self, batch: list[Row]) -> Any:
        return batch

    def _unpacked(self, packed: Any) -> list[Row]:
        return list(packed)


class PieceSpool(Spool[Piece]):
    _flat = True

    def __init__(self) -> None:
        super().__init__()
        self.links: dict[int, Link] = {}

    def _packed(self, batch: list[Piece]) -> Any:
        places, links, *rest = zip(*batch, strict=True)
        self.links.update((id(each), each) for each in {*links})
        return places, [*map(id, links)], *rest

    def _unpacked(self, packed: Any) -> list[Piece]:
        places, links, *rest = packed
        return [*map(Piece, places, map(self.links.__getitem__, links), *rest)]
