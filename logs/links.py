"""Settles each link's dialect and which of its ends is the client, holding pieces back until it can."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from mxcert.inputs.filekinds import general_kind
from mxcert.inputs.textfile import InputError
from mxcert.logs.containers import Unpacker
from mxcert.logs.pieces import Link, Mark, Piece
from mxcert.logs.reader import Reader, comp_ids
from mxcert.logs.recognition import Recogniser, logon_user, misfit

MAX_HELD = 8 << 20
_OVERHEAD = 200  # what holding a piece costs beyond its bytes
# One stray tag or message must not decide, since it may be the very fault that an audit should find.
_CLEAR_LEAD = 5
_ENOUGH_MESSAGES = 50

_LOOKALIKES = {
    rb"<FIXML": "FIXML, and not FIX's tag=value form",
    rb"BeginString|MsgType": "FIX that has been rewritten with field names, and not as it was sent",
    rb"\b49=[^=\n]{1,40}\b56=": "FIX without its first and last fields, and not as it was sent",
    rb"(?m)\b(?:TC[A-Z]\d[ -~]{16}|[A-Z]{2}\d{10}[ -~]{4}\d{8})": "SAIL without its length and ETX",
}


class NoLog(InputError):
    """The file is sound, but holds no message."""


def _impression(reader: Reader) -> str:
    if reader.unit == "packet":
        return "it is a capture, so the traffic may be encrypted, or on another interface"
    if not reader.sample.strip():
        return "it is empty"
    kind = next((kind for mark, kind in _LOOKALIKES.items() if re.search(mark, reader.sample)), None)
    return f"it seems to be {kind or general_kind(reader.sample[:4096])}"


class Sides:
    def __init__(
        self, recogniser: Recogniser, clients: Sequence[str], exchanges: Sequence[str], timed: bool = True
    ) -> None:
        """Each name is a CompID or, in a capture, an address, address:port or :port."""
        self.recogniser, self.timed = recogniser, timed
        self._named = dict.fromkeys(clients, True) | dict.fromkeys(exchanges, False)
        self.unmatched = set(self._named)

    def settled(self, reader: Reader) -> Iterator[Piece]:
        held: deque[Piece] = deque()
        size, messages, failure = 0, False, None
        try:
            for piece in reader.pieces:
                if piece.link.settled and not held:
                    yield piece
                    continue
                messages = True
                if not piece.link.settled:
                    self._weigh(piece)
                held.append(piece)
                size += len(piece.raw) + _OVERHEAD
                while held and (held[0].link.settled or size > MAX_HELD):
                    size -= len(held[0].raw) + _OVERHEAD
                    self._conclude(held[0].link)
                    yield held.popleft()
        except InputError as error:  # what came before the damage is still worth having
            failure = error
        for piece in held:
            self._conclude(piece.link)
            yield piece
        if failure:
            raise failure
        if not messages:
            protocols = " or ".join(", ".join(self.recogniser.kinds).upper().rsplit(", ", 1))
            raise NoLog(f"{reader.name}: found no {protocols} message; {_impression(reader)}")

    def _apply_names(self, link: Link, end: int, frame: bytes) -> None:
        pair = comp_ids(frame) if link.protocol == "fix" else None
        aliases = [{name} for name in link.ends]
        for index, name in enumerate(link.ends):
            if link.is_connection:
                host, _, port = name.rpartition(":")
                aliases[index] |= {host.strip("[]"), f":{port}"}
            if pair:
                aliases[index].add(pair[index != end].decode("latin-1"))
        for name, is_client in self._named.items():
            if (name in aliases[0]) != (name in aliases[1]):
                link.client = int((name in aliases[1]) == is_client)
                self.unmatched.discard(name)

    def _weigh(self, piece: Piece) -> None:
        link, end, frame, misfits = piece.link, piece.end, piece.raw, piece.link.misfits
        if end is not None and self._named:
            self._apply_names(link, end, frame)
        candidates = self.recogniser.candidates(link.protocol)
        sender = self.recogniser.sender(link.protocol, frame)
        if end is not None and sender:
            link.lean += 1 if (sender == "client") == (end == 0) else -1
        if end is not None and link.client is None and not link.lean:
            link.openings.see(end, frame, logon_user(candidates[0], frame) is not None)
        if sender or link.protocol == "stamp":
            link.weighed += 1
            misfits.update({dialect.kind: misfit(dialect, frame) for dialect in candidates})
        best, *others = sorted(misfits[dialect.kind] for dialect in candidates)
        clear = not others or others[0] - best >= _CLEAR_LEAD
        sided = link.client is not None or abs(link.lean) >= _CLEAR_LEAD
        nobody = link.ends[0] == link.ends[1]
        if (
            (clear and sided)
            or nobody
            or link.weighed >= _ENOUGH_MESSAGES
            or (link.weighed and piece.content is Mark.CLOSED)
        ):
            self._conclude(link)

    def _conclude(self, link: Link) -> None:
        if link.settled:
            return
        link.settled = True
        link.dialect = min(
            self.recogniser.candidates(link.protocol), key=lambda each: link.misfits[each.kind]
        )
        if link.client is None and link.lean:
            link.client = int(link.lean < 0)
        elif link.client is None:
            link.client = link.openings.caller


@dataclass(frozen=True, slots=True)
class Log:
    name: str
    unit: str  # what a piece's place counts: line, packet or byte
    pieces: Iterator[Piece]


def open_log(chunks: Iterator[bytes], name: str, sides: Sides) -> Log:
    reader = Reader(chunks, name, sides.recogniser, sides.timed)
    return Log(name, reader.unit, sides.settled(reader))


def open_logs(
    chunks: Iterator[bytes], name: str, sides: Sides, passed_over: Callable[[str], None]
) -> Iterator[Log]:
    """The log that a file is, or each that it holds. `passed_over` is told of the rest of an archive."""
    any_log = False
    for member in Unpacker(chunks, name).members():
        try:
            if member.refusal:
                raise NoLog(f"{member.name}: found no message that can be read; {member.refusal}")
            log = open_log(member.chunks, member.name, sides)
            if member.archived:
                log = replace(log, pieces=chain([next(log.pieces)], log.pieces))
        except NoLog as error:
            if not member.archived:
                raise
            passed_over(str(error))
            continue
        any_log = True
        yield log
    if not any_log:
        raise NoLog(f"{name}: found no message in anything that it holds")
