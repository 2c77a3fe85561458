"""Judges a file. If its order makes the client look wrong, it is heard again in another."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from mxcert.inputs.textfile import InputError
from mxcert.logs.arrangement import arranged
from mxcert.logs.hearing import Hearing, Outcome, Remark
from mxcert.logs.links import Log
from mxcert.logs.merging import Source
from mxcert.logs.misaddressed import SIGNS, misaddressed
from mxcert.logs.pieces import Piece
from mxcert.logs.session import Terms
from mxcert.logs.spool import BATCH, PieceSpool, Spool
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.conduct import Level
from mxcert.wording.text import Text


class _Heard(NamedTuple):
    hearing: Hearing
    remarks: Spool[Remark]


class Audit:
    def __init__(
        self, log: Log | Source, strict: bool = False, setup: Setup | None = None, patience: float = 10
    ) -> None:
        self.source = log if isinstance(log, Source) else Source(((log.name, log.unit),), log.pieces)
        units = {unit for _, unit in self.source.files}
        self._captured = units == {"packet"}
        self._terms = Terms(setup, patience, "byte" not in units, len(self.source.files))
        self._strict = strict
        self._failure: InputError | None = None
        self.hearing = Hearing(self.source.name, self._terms, strict)

    @property
    def outcome(self) -> Outcome:
        return self.hearing.outcome

    def remarks(self) -> Iterator[Remark]:
        """Reads the whole log. The totals are right once this is exhausted."""
        kept = None if self._captured else PieceSpool()
        if kept and len(self.source.files) > 1:
            while batch := self._batch(self.source.pieces):
                kept.add(batch)
            heard = self._best(self._hear(arranged(kept.rows())), kept, True)
        else:
            heard = self._hear(self.source.pieces, kept)
            heard = self._explained(heard, kept) if kept else heard
        self.hearing = heard.hearing
        yield from heard.hearing.remarks
        yield from heard.remarks.rows()
        if self._failure:  # what came before the damage was still worth having
            raise self._failure

    def _batch(self, pieces: Iterator[Piece]) -> list[Piece]:
        batch: list[Piece] = []
        try:
            batch.extend(islice(pieces, BATCH))
        except InputError as error:
            self._failure = error
        return batch

    def _hear(self, pieces: Iterator[Piece], kept: PieceSpool | None = None, by_user: bool = False) -> _Heard:
        hearing, remarks = Hearing(self.source.name, self._terms, self._strict, by_user), Spool[Remark]()
        take = hearing.take
        while batch := self._batch(pieces):
            if kept:
                kept.add(batch)
            for piece in batch:
                take(piece)
            remarks.add(hearing.remarks)
            hearing.remarks.clear()
        hearing.end()
        remarks.add(hearing.remarks)
        hearing.remarks.clear()
        return _Heard(hearing, remarks)

    def _explained(self, first: _Heard, kept: PieceSpool) -> _Heard:
        """The exchange's misaddressed messages are given back to it before any other order is tried."""
        hearing = first.hearing
        signs = any(each.doubts and not SIGNS.isdisjoint(each.doubts.names) for each in hearing.sessions)
        strays = misaddressed(kept) if signs and hearing.outcome != "passed" else {}
        if not strays:
            return self._best(first, kept, False)
        righted = PieceSpool()
        pieces = (
            each._replace(end=int(not each.end)) if each.raw in strays else each for each in kept.rows()
        )
        best = self._best(self._hear(pieces, righted), righted, False)
        for piece in strays.values():
            best.hearing.say("unjudged", piece, Text("log.misaddressed"))
        return best

    def _best(self, first: _Heard, kept: PieceSpool, in_order: bool) -> _Heard:
        """Another order is taken only if it explains something, and is then said to have been."""
        best, said = first, None
        for level, kind, pieces in _other_orders(first.hearing, kept, in_order):
            if not any(best.hearing.disorder):
                break
            other = self._hear(pieces)
            # A file that is read backwards by mistake may also lose a fault or two.
            enough = kind != "log.reversed" or other.hearing.disorder[0] * 2 <= first.hearing.disorder[0]
            if enough and other.hearing.disorder < best.hearing.disorder:
                best, said = other, (level, kind)
        if best.hearing.backward and _no_logons(first.hearing):
            other = self._hear(kept.rows(), by_user=True)
            if not any(other.hearing.disorder) and len(other.hearing.sessions) > len(first.hearing.sessions):
                best, said = other, ("unjudged", "log.by_sub_id")
        if said:
            best.hearing.say(said[0], next(kept.rows()), Text(said[1]))
        return best


def _other_orders(
    first: Hearing, kept: PieceSpool, in_order: bool
) -> Iterator[tuple[Level, str, Iterator[Piece]]]:
    messages = sum(each.from_client + each.from_exchange for each in first.sessions)
    # With one side alone, nothing shows that the exchange got the messages in their right order.
    level: Level = (
        "note" if all(each.from_exchange and each.from_client for each in first.sessions) else "unjudged"
    )
    backward = (first.backward > 1 or first.late_logons) and (
        first.backward * 4 >= messages or messages < BATCH
    )
    if backward and not in_order:
        yield "note", "log.reversed", kept.rows(backward=True)
    if not in_order:
        yield level, "log.rearranged", arranged(kept.rows())
    if backward:
        yield level, "log.reversed", arranged(kept.rows(backward=True))


def _no_logons(hearing: Hearing) -> bool:
    return all(
        each.dialect.protocol == "fix" and each.doubts and "Logon" not in each.doubts.names
        for each in hearing.sessions
    )
