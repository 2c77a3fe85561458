"""One pass over some traffic, a piece at a time: finds each piece's session, and gathers what they say."""

import re
from collections import Counter
from typing import Literal, NamedTuple

from mxcert.inputs.textfile import InputError
from mxcert.logs.grouping import Refusals
from mxcert.logs.pieces import Link, Mark, Piece, Unread
from mxcert.logs.reader import MAX_SESSIONS, comp_ids
from mxcert.logs.recognition import logon_user
from mxcert.logs.session import Session, Terms
from mxcert.protocols.conduct import Lapse, Level, Message
from mxcert.protocols.wire import Garbled, Rule
from mxcert.wording.text import Text, Value

Outcome = Literal["passed", "failed", "incomplete"]
# Findings that the order of a file's messages can cause.
_OF_ORDER = ("CORE-NUMBERING", "CORE-REPLAY", "FIX-RESEND", "FIX-TEST-REQUEST", "STAMP-REPLAY")
# Our own captures hide a password in this way, which leaves the checksum wrong.
_MASKED = re.compile(rb"(?s)\x0135=A\x01.*\x01(?:96|554)=\*+\x01")
_MOST_USERS = 100  # sessions between one pair of CompIDs


class Remark(NamedTuple):
    level: Level
    place: int
    session: str
    kind: str  # the session's
    raw: bytes
    actual: Value
    requirement: str = ""
    expected: Value = None
    assumption: str | None = None


class Hearing:
    def __init__(self, name: str, terms: Terms, strict: bool = False, by_user: bool = False) -> None:
        """With `by_user`, each sub-id is a session of its own, though no logon says so."""
        self.remarks: list[Remark] = []  # for the caller to take away
        self.counts: Counter[str] = Counter()
        self.refusals = Refusals()
        self._name = name
        self._terms = terms
        self._strict = strict
        self._by_user = by_user
        self._sessions: dict[tuple[str, ...], Session] = {}
        self._links: dict[Link, Session] = {}
        self._users: dict[Link, list[Session]] = {}  # where one link carries several sessions
        self._misordered = 0

    @property
    def sessions(self) -> list[Session]:
        return [each for each in self._sessions.values() if each.from_client or each.from_exchange]

    @property
    def outcome(self) -> Outcome:
        if self.counts["failed"]:
            return "failed"
        judged = any(session.from_client for session in self.sessions)
        return "passed" if judged and not self.counts["unjudged"] else "incomplete"

    @property
    def backward(self) -> int:
        return sum(each.doubts.backward for each in self.sessions if each.doubts)

    @property
    def late_logons(self) -> int:
        return sum(each.late_logon for each in self.sessions)

    @property
    def disorder(self) -> tuple[int, int]:
        """What another order might explain: first the signs in the file itself, then the findings."""
        doubtful = (each.doubts.unsure - each.refused_restarts for each in self.sessions if each.doubts)
        return self.backward + self.late_logons, self._misordered + sum(doubtful)

    def exercised(self) -> dict[str, int]:
        """Each requirement that the traffic touched, with the place where it first did."""
        places = sorted((at, name) for each in self.sessions for name, at in each.exercised.first.items())
        first = {name: at for at, name in reversed(places)}
        return dict(sorted(first.items()))

    def take(self, piece: Piece) -> None:
        _, link, end, frame, _ = piece
        session = self._links.get(link) or self._join(piece)
        conduct = session.conduct
        if link.is_connection and frame is not Mark.CLOSED:
            conduct.now = piece.time or conduct.now or 0.0
            if conduct.debts:
                conduct.tick(conduct.now)
        if type(frame) is not bytes or end is None or link.client is None:
            self._unusual(piece, session)
        else:
            message = session.reading.read(frame)
            if (self._users or self._by_user or message.name == session.sequencing.logon) and session.doubts:
                session = self._route(piece, session, message)
                conduct = session.conduct
            if end == link.client:
                session.client_sent(piece, message, frame)
            else:
                session.exchange_sent(piece, message, frame)
        if conduct.found or conduct.refusals:
            self._gather(session)

    def tick(self, now: float) -> None:
        """For live traffic, in which an answer may become overdue while nothing passes."""
        for session in self._sessions.values():
            session.conduct.tick(now)
            self._gather(session)

    def end(self) -> None:
        for session in self._sessions.values():
            session.end()
            self._gather(session)

    def say(self, level: Level, piece: Piece, text: Text) -> None:
        """Of the file as a whole."""
        self.counts[level] += 1
        self.remarks.append(Remark(level, piece.place, "", "", b"", text))

    def _gather(self, session: Session) -> None:
        for level, piece, actual, requirement, expected, assumption in session.found:
            level = "failed" if self._strict and level == "warned" else level
            self.counts[level] += 1
            self._misordered += requirement in _OF_ORDER
            place = piece.place, session.name, session.dialect.kind, piece.raw
            self.remarks.append(Remark(level, *place, actual, requirement, expected, assumption))
        for piece, why in session.conduct.refusals:
            self.refusals.add(piece.place, why)
        session.found.clear()
        session.conduct.refusals.clear()

    def _unusual(self, piece: Piece, session: Session) -> None:
        link, end, content = piece[1:4]
        if isinstance(content, Mark):
            if session.link is link and content is Mark.HUNG_UP:
                session.conduct.closed(piece, end == link.client)
            elif session.link is link:
                session.conduct.cut()
            if content is Mark.CLOSED:
                del self._links[link]
        elif isinstance(content, Unread):
            for each in self._users.get(link, [session]):
                each.forget()
            session.found.append(Lapse("unjudged" if content.midway else "note", piece, content.why))
        elif end is None or link.client is None:
            session.found.append(Lapse("unjudged", piece, _unknown_sender(piece)))
        elif (
            isinstance(content, Garbled)
            and content.breach.rule is Rule.CHECKSUM
            and _MASKED.search(content.raw)
        ):
            self.take(piece._replace(content=content.raw))
        elif isinstance(content, Garbled) and end == link.client:
            session.garbled(piece, content.breach)
        elif isinstance(content, Garbled):
            session.garbled(piece, None)
            session.found.append(Lapse("note", piece, Text("log.exchange_garbled", why=content.why)))

    def _route(self, piece: Piece, current: Session, message: Message) -> Session:
        """Two logons under different sub-ids are two sessions. Without a logon, a sub-id is only a trader."""
        link, sequencing = piece.link, current.sequencing
        from_client = piece.end == link.client
        user, known = sequencing.user(message, from_client), self._users.get(link, [current])
        opens = (from_client and message.name == sequencing.logon) or (self._by_user and any(user))
        session = next((each for each in known if each.user == user and (opens or any(user))), None)
        if session and not opens and session.last and session.last.name == "Logout" and from_client:
            session = None if current.expects(message) else session
        if session is None and opens:
            going_on = (each for each in known if not each.user or (each.last and each.expects(message)))
            session = next(going_on, None)
            if session is None and len(known) < _MOST_USERS and len(self._sessions) < MAX_SESSIONS:
                label = _labelled(current.name, user)
                key = current.dialect.kind, *link.ends, *user
                session = self._sessions[key] = Session(label, current.dialect, self._terms, False)
                self._users[link] = [*known, session]
            session = session or current
            session.user = user
            if len(known) == 1 and session is not current and any(current.user):
                current.name = _labelled(current.name, current.user)
        elif session is None:
            session = max(
                known,
                key=lambda each: (
                    sum(bool(one) and one == other for one, other in zip(user, each.user, strict=False)),
                    each.expects(message, from_client),
                    each is current,
                ),
            )
        self._links[link] = session
        return session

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
        key: tuple[str, ...] = dialect.kind, client, exchange
        if link.is_connection and (known := self._sessions.get(key)) and known in self._links.values():
            # Another connection is open under that name. With another sub-id, it is another session.
            sub_ids = known.sequencing.user(known.reading.read(piece.raw), piece.end == link.client)
            key += sub_ids if sub_ids != known.user else ()
        if key not in self._sessions:
            if len(self._sessions) >= MAX_SESSIONS:
                raise InputError(f"{self._name}: more than the limit of {MAX_SESSIONS:,} sessions")
            joint = "and" if link.client is None else "to"
            new = Session(f"{client} {joint} {exchange}", dialect, self._terms, link.is_connection)
            if link.is_connection:
                new.user = new.sequencing.user(new.reading.read(piece.raw), piece.end == link.client)
            self._sessions[key] = new
        session = self._links[link] = self._sessions[key]
        session.link = link
        if link.whole:
            session.connected(piece)
        elif link.is_connection:
            session.forget()
        return session


def _labelled(name: str, user: tuple[str, ...]) -> str:
    return f"{name.partition(' [')[0]} [{' '.join(dict.fromkeys(filter(None, user)))}]"


def _unknown_sender(piece: Piece) -> Value:
    if piece.end is not None:
        return Text("log.no_client", one=piece.link.ends[0], other=piece.link.ends[1])
    cause = Text("log.no_sender")
    return (cause, piece.content.why) if isinstance(piece.content, Garbled) else cause
