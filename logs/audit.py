"""Applies the always-on checks to a log, a message at a time."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from mxcert.inputs.textfile import InputError
from mxcert.logs.duties import Concern, Duties
from mxcert.logs.exercised import Exercised
from mxcert.logs.links import Log
from mxcert.logs.pieces import Link, Mark, Piece, Unread
from mxcert.logs.reader import MAX_SESSIONS, comp_ids
from mxcert.logs.readings import Message, reading
from mxcert.logs.recognition import logon_user
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.sail.monitor import went_back
from mxcert.protocols.wire import Breach, Dialect, Garbled, Rule
from mxcert.wording.phrasebook import english

Level = Literal["failed", "warned", "unjudged", "note"]

_LOGONS = {"Logon", "TC", "SignOn"}


class Remark(NamedTuple):
    level: Level
    piece: Piece
    session: "Session"
    actual: str
    requirement: str = ""
    expected: str = ""
    assumption: str | None = None


class Session:
    """One client's dealings over one kind of session, across its connections."""

    def __init__(self, name: str, dialect: Dialect, setup: Setup | None) -> None:
        self.name = name
        self.dialect = dialect
        self.reading = reading(dialect)
        self.duties = Duties(self.reading, dialect.kind, setup)
        self.exercised = Exercised(self.reading, dialect)
        self.from_client = self.from_exchange = 0
        self._monitor = dialect.monitor()
        self._after_garbled = False
        self._last: Message | None = None
        self._doubt: tuple[Piece, Breach] | None = None

    def connected(self) -> None:
        self._monitor.connected()

    def forget(self) -> None:
        """Messages are missing from the file, so numbers cannot be followed across this point."""
        self._monitor, self._doubt = self.dialect.monitor(), None

    def garbled(self) -> None:
        self.from_client += 1
        self._after_garbled = True

    def exchange_sent(self, message: Message, frame: bytes) -> list[tuple[Piece, Breach]]:
        self.from_exchange += 1
        self._monitor.from_exchange(frame)
        return self._resolve(message.name == "Logout") if self._doubt else []

    def client_sent(self, piece: Piece, message: Message, frame: bytes) -> list[tuple[Piece, Breach]]:
        self.from_client += 1
        logon = message.name in _LOGONS
        if logon and not piece.link.whole:  # the only sign of a new connection that such a file gives
            self._monitor.connected()
        found = self._resolve(logon) if self._doubt else []
        for breach in self.reading.judge(self._monitor, message, frame):
            if breach.rule is not Rule.NUMBERING:
                found.append((piece, breach))
            elif message.name == "Logon" and _starts_afresh(message):
                self._doubt = (piece, breach) if self._same_day(message) else None
            elif not self._after_garbled:  # or its number is one fault reported twice
                found.append((piece, self._in_context(breach)))
        self._last, self._after_garbled = message, False
        return found

    def _in_context(self, numbering: Breach) -> Breach:
        """SAIL numbers go back after a technical error, which the client's side alone does not show."""
        if self.dialect.protocol == "sail" and not self.from_exchange and went_back(numbering):
            return replace(numbering, assumption="sail.technical_errors")
        return numbering

    def _same_day(self, logon: Message) -> bool:
        last = self._last
        if last is None or last.name == "Logon":
            return False
        return bool(last.fields.get("SendingTime", "")[:8] == logon.fields.get("SendingTime", "")[:8])

    def _resolve(self, refused: bool) -> list[tuple[Piece, Breach]]:
        """FIX numbers may restart by agreement, so starting again from 1 is a fault only if it is refused."""
        doubt, self._doubt = self._doubt, None
        return [doubt] if doubt and refused else []


def _starts_afresh(logon: Message) -> bool:
    return bool(logon.fields.get("MsgSeqNum", "").lstrip("0") == "1")


class Audit:
    def __init__(self, log: Log, strict: bool = False, setup: Setup | None = None) -> None:
        self._setup = setup
        self.log = log
        self.counts: Counter[str] = Counter()
        self._strict = strict
        self._sessions: dict[tuple[str, ...], Session] = {}
        self._links: dict[Link, Session] = {}

    @property
    def sessions(self) -> list[Session]:
        return [
            session for session in self._sessions.values() if session.from_client or session.from_exchange
        ]

    @property
    def outcome(self) -> Literal["passed", "failed", "incomplete"]:
        if self.counts["failed"]:
            return "failed"
        judged = any(session.from_client for session in self.sessions)
        return "passed" if judged and not self.counts["unjudged"] else "incomplete"

    def exercised(self) -> dict[str, int]:
        """Each requirement that the traffic touched, with the place where it first did."""
        places = sorted((at, name) for each in self.sessions for name, at in each.exercised.first.items())
        first = {name: at for at, name in reversed(places)}
        return dict(sorted(first.items()))

    def remarks(self) -> Iterator[Remark]:
        """Reads the whole log. The totals are right once this is exhausted."""
        links = self._links
        for piece in self.log.pieces:
            _, link, end, frame, _ = piece
            session = links.get(link) or self._join(piece)
            if not isinstance(frame, bytes) or end is None or link.client is None:
                found = self._unusual(piece, session)
            else:
                found = self._judge(piece, session, frame)
            for remark in found:
                self.counts[remark.level] += 1
                yield remark

    def _judge(self, piece: Piece, session: Session, frame: bytes) -> list[Remark]:
        message = session.reading.read(frame)
        session.exercised.see(message, piece.place)
        if piece.end == piece.link.client:
            breaches = session.client_sent(piece, message, frame)
            concerns = session.duties.from_client(message)
        else:
            breaches = session.exchange_sent(message, frame)
            concerns = session.duties.from_exchange(message)
        if not breaches and not concerns:
            return []
        remarks = [self._breach(at, session, breach) for at, breach in breaches]
        return remarks + [self._concern(piece, session, concern) for concern in concerns]

    def _concern(self, piece: Piece, session: Session, concern: Concern) -> Remark:
        level: Level = "note" if not concern.suspect else "failed" if self._strict else "warned"
        return Remark(level, piece, session, english(concern.text))

    def _breach(self, piece: Piece, session: Session, breach: Breach) -> Remark:
        level: Level = "warned" if breach.assumption and not self._strict else "failed"
        requirement = f"CORE-{breach.rule.upper()}"
        expected, actual = english(breach.expected), english(breach.actual)
        return Remark(level, piece, session, actual, requirement, expected, breach.assumption)

    def _unusual(self, piece: Piece, session: Session) -> list[Remark]:
        _, link, end, content, _ = piece
        if isinstance(content, Mark):
            del self._links[link]
            return []
        if isinstance(content, Unread):
            session.forget()
            return [Remark("unjudged" if content.midway else "note", piece, session, content.why)]
        if end is None or link.client is None:
            return [Remark("unjudged", piece, session, _unknown_sender(piece))]
        assert isinstance(content, Garbled)
        if end == link.client:
            session.garbled()
            return [self._breach(piece, session, content.breach)]
        return [Remark("note", piece, session, f"the exchange's message is garbled: {english(content.why)}")]

    def _join(self, piece: Piece) -> Session:
        link, dialect = piece.link, piece.link.dialect
        assert dialect
        client, exchange = link.ends[::-1] if link.client else link.ends
        if link.is_connection and link.client is not None and isinstance(piece.content, bytes):
            # A reconnection comes from a new port, but under the same name.
            pair = comp_ids(piece.content) if link.protocol == "fix" else None
            user = (
                pair[piece.end != link.client].decode("latin-1") if pair else logon_user(dialect, piece.raw)
            )
            client = user or client
        key = dialect.kind, client, exchange
        if key not in self._sessions:
            if len(self._sessions) >= MAX_SESSIONS:
                raise InputError(f"{self.log.name}: more than the limit of {MAX_SESSIONS:,} sessions")
            joint = "and" if link.client is None else "to"
            self._sessions[key] = Session(f"{client} {joint} {exchange}", dialect, self._setup)
        session = self._links[link] = self._sessions[key]
        if link.whole:
            session.connected()
        elif link.is_connection:
            session.forget()
        return session


def _unknown_sender(piece: Piece) -> str:
    if piece.end is not None:
        return "nothing shows which side is the client; name it with --client-id"
    cause = "nothing shows which side sent this"
    return f"{cause}; {english(piece.content.why)}" if isinstance(piece.content, Garbled) else cause
