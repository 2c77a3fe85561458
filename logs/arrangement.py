"""Puts a file's messages back in the order in which they passed.

FIX messages go by SendingTime, less the difference between the two clocks. Where times are equal, and in SAIL
and STAMP, each side keeps its order and an answer goes after its question.
"""

import pickle
import sqlite3
from collections import Counter, deque
from collections.abc import Hashable, Iterable, Iterator
from contextlib import closing
from itertools import groupby, islice
from typing import NamedTuple

from mxcert.inputs.textfile import InputError
from mxcert.logs.pieces import Link, Piece
from mxcert.logs.readings import reading
from mxcert.logs.sequencing import LOGOFF, LOGON, Keys, Sequencing, sequencing
from mxcert.protocols.conduct import Message
from mxcert.protocols.fix.parser import seconds

_AHEAD = 2_000  # the client's messages among which a question is looked for
_TIED = 10_000
_SAMPLES = 1_000


class _Row(NamedTuple):
    from_client: bool
    keys: Keys
    number: int | None  # None unless its number tells its place
    piece: Piece


class _Clocks:
    """How far the exchange's clock is ahead of the client's, from the first sight of each order."""

    def __init__(self) -> None:
        self._first: tuple[dict[Hashable, float], dict[Hashable, float]] = {}, {}

    def see(self, from_client: bool, keys: Keys, time: float) -> None:
        first = self._first[from_client]
        for key in keys:
            if isinstance(key, str) and key != LOGOFF and (key in first or len(first) < _SAMPLES):
                first[key] = min(first.get(key, time), time)

    def lead(self) -> float:
        answers, questions = self._first
        delays = sorted(answers[key] - questions[key] for key in answers.keys() & questions.keys())
        least = delays[len(delays) // 10] if delays else 0
        return 0 if 0 <= least <= 1 else least


def arranged(pieces: Iterable[Piece]) -> Iterator[Piece]:
    try:
        with closing(sqlite3.connect("")) as store:  # a temporary file, which sorts more than memory holds
            store.execute("CREATE TABLE row (link, client, time, body)")
            links: dict[Link, tuple[int, _Clocks]] = {}
            store.executemany("INSERT INTO row VALUES (?, ?, ?, ?)", _records(pieces, links))
            store.execute("CREATE INDEX turn ON row (link, client, time)")
            for link, (index, clocks) in links.items():
                sides = (
                    _side(store, link, index, client, 0 if client else clocks.lead()) for client in (1, 0)
                )
                yield from _woven(*sides)
    except sqlite3.Error as error:
        raise InputError(f"a temporary file cannot be written: {error}; set TMPDIR") from None


def _records(
    pieces: Iterable[Piece], links: dict[Link, tuple[int, _Clocks]]
) -> Iterator[tuple[int, bool, float, bytes]]:
    readers, latest = {}, dict[tuple[Link, bool], float]()
    for piece in pieces:
        link, keys, number = piece.link, Keys(), None
        assert link.dialect
        if link not in links:
            links[link] = len(links), _Clocks()
            readers[link] = reading(link.dialect).read, sequencing(link.dialect.kind, link.protocol)
        (index, clocks), (read, ties) = links[link], readers[link]
        from_client = piece.end == (link.client or 0)
        if isinstance(piece.content, bytes):
            message = read(piece.content)
            keys = ties.asks(message) if from_client else ties.answers(message)
            if time := seconds(message.fields.get("SendingTime", "")):
                latest[link, from_client] = time
                clocks.see(from_client, keys, time)
                number = _place_by_number(ties, message)
        body = pickle.dumps((keys, number, piece[0], piece[2:]))
        yield index, from_client, latest.get((link, from_client), 0.0), body


def _place_by_number(ties: Sequencing, message: Message) -> int | None:
    counted = ties.counted(message)
    return (
        None if counted is None or counted.copy or counted.following != counted.number + 1 else counted.number
    )


def _side(
    store: sqlite3.Connection, link: Link, index: int, client: int, lead: float
) -> Iterator[tuple[float, _Row]]:
    query = "SELECT time, body FROM row WHERE link = ? AND client = ? ORDER BY time, rowid"
    for time, records in groupby(store.execute(query, (index, client)), key=lambda record: record[0]):
        while bodies := [pickle.loads(body) for _, body in islice(records, _TIED)]:
            rows = [
                _Row(bool(client), keys, number, Piece(place, link, *rest))
                for keys, number, place, rest in bodies
            ]
            if _numbers_tell(rows):
                rows.sort(key=lambda row: row.number or 0)
            for row in rows:
                yield round(time - lead, 3), row


def _numbers_tell(rows: list[_Row]) -> bool:
    """Of messages sent at one time. A replay or a reset among them makes their numbers no guide."""
    numbers = [row.number or 0 for row in rows]
    resets = any(row.number == 1 and LOGON in row.keys for row in rows)
    return all(numbers) and not (resets and sorted(numbers) != [*range(1, len(numbers) + 1)])


def _woven(client: Iterator[tuple[float, _Row]], exchange: Iterator[tuple[float, _Row]]) -> Iterator[Piece]:
    """The earlier goes first. At one time, the exchange's does, unless it answers what is yet to come."""
    ahead = deque[tuple[float, _Row]]()
    coming = Counter[Hashable]()  # the keys of those, up to the next logon
    logons = 0  # that have gone unanswered

    def fill() -> None:
        while len(ahead) < _AHEAD and not coming[LOGON] and (item := next(client, None)):
            ahead.append(item)
            coming.update(item[1].keys)

    def first() -> Piece:
        nonlocal logons
        row = ahead.popleft()[1]
        for key in row.keys:
            coming[key] -= 1
            if not coming[key]:
                del coming[key]
        logons += LOGON in row.keys
        fill()
        return row.piece

    fill()
    for time, row in exchange:
        while ahead and ahead[0][0] < time:
            yield first()
        for key in row.keys:
            waits = coming[key] and not (key == LOGON and logons)
            while waits and ahead and ahead[0][0] <= time:
                waits = key not in ahead[0][1].keys
                yield first()
        logons *= LOGON not in row.keys
        yield row.piece
    while ahead:
        yield first()
