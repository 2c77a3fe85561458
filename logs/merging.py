"""Finds the files that hold the two directions of one session, and makes one log of them."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import NamedTuple

from mxcert.inputs.textfile import InputError
from mxcert.logs.links import Log
from mxcert.logs.pieces import Link, Piece
from mxcert.logs.spool import BATCH, PieceSpool

MOST_HELD = 200  # files that wait for their other half


class Source(NamedTuple):
    """One file, or several. A piece's place is its own times their number, plus the index of its file."""

    files: tuple[tuple[str, str], ...]  # each one's name, and what its places count
    pieces: Iterator[Piece]

    @property
    def name(self) -> str:
        return " + ".join(name for name, _ in self.files)

    def place(self, place: int) -> tuple[str, str, int]:
        within, index = divmod(place, len(self.files))
        return *self.files[index], within


@dataclass(eq=False)
class _Held:
    log: Log
    spool: PieceSpool = field(default_factory=PieceSpool)
    senders: set[tuple[Hashable, str]] = field(default_factory=set)


def _parties(link: Link) -> Hashable:
    return link.protocol, frozenset(link.ends)


def _senders(pieces: Iterable[Piece]) -> set[tuple[Hashable, str]]:
    ends = {(piece.link, piece.end) for piece in pieces}
    return {(_parties(link), link.ends[end]) for link, end in ends if end is not None}


def _one_way(senders: set[tuple[Hashable, str]]) -> bool:
    return len(senders) == len({parties for parties, _ in senders}) > 0


def sources(logs: Iterator[Log]) -> Iterator[Source]:
    """A file of one direction is held until the others have been seen."""
    held: list[_Held] = []
    failure = None
    try:
        for log in logs:
            start: list[Piece] = []
            try:
                start.extend(islice(log.pieces, BATCH))
            except InputError as error:
                yield Source(((log.name, log.unit),), _ending(start, error))
                raise
            pieces = chain(start, log.pieces)
            if log.unit == "packet" or len(held) >= MOST_HELD or not _one_way(_senders(start)):
                yield Source(((log.name, log.unit),), pieces)
                continue
            held.append(one := _Held(log))
            while True:
                batch: list[Piece] = []
                try:
                    batch.extend(islice(pieces, BATCH))
                finally:
                    one.spool.add(batch)
                if not batch:
                    break
                one.senders |= _senders(batch)
    except InputError as error:  # what came before the damage is still worth having
        failure = error
    for group in _halves(held):
        files = (*((each.log.name, each.log.unit) for each in group),)
        pieces_of = _merged(group) if len(group) > 1 else group[0].spool.rows()
        cut = failure and held[-1] in group and str(failure).startswith(held[-1].log.name)
        yield Source(files, _ending(pieces_of, failure) if failure and cut else pieces_of)
    if failure:
        raise failure


def _ending(pieces: Iterable[Piece], failure: InputError) -> Iterator[Piece]:
    yield from pieces
    raise failure


def _halves(held: list[_Held]) -> Iterator[list[_Held]]:
    """FIX names its parties. SAIL and STAMP do not, so two of their files are a pair only if there is no third."""
    while held := [*held]:
        parties = {each for each, _ in held[0].senders}
        group = [
            each for each in held if _one_way(each.senders) and any(p in parties for p, _ in each.senders)
        ]
        named = all(link.protocol == "fix" for each in group for link in each.spool.links.values())
        both_ways = not _one_way({sender for each in group for sender in each.senders})
        if held[0] not in group or not both_ways:
            group = held[:1]
        elif not named and len(group) > 2:
            yield from ([each] for each in group)
            held = [each for each in held if each not in group]
            continue
        yield group
        held = [each for each in held if each not in group]


def _merged(group: list[_Held]) -> Iterator[Piece]:
    alike: dict[Hashable, list[Link]] = {}
    for link in (link for each in group for link in each.spool.links.values()):
        alike.setdefault(_parties(link), []).append(link)
    joint = {link: whole for links in alike.values() for whole in [_joint(links)] for link in links}
    for index, each in enumerate(group):
        for piece in each.spool.rows():
            link = joint[piece.link]
            end = None if piece.end is None else link.ends.index(piece.link.ends[piece.end])
            yield piece._replace(place=piece.place * len(group) + index, link=link, end=end)


def _joint(links: list[Link]) -> Link:
    """Either half may be the one that shows which side is the client, or which dialect they speak."""
    sided = next((each for each in links if each.client is not None), links[0])
    dialects = [each.dialect for each in links if each.dialect]
    return replace(
        sided, dialect=min(dialects, key=lambda one: sum(each.misfits[one.kind] for each in links))
    )
