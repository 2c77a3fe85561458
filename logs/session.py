"""One client's dealings over one kind of session, across its connections."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mxcert.logs.doubts import Doubts
from mxcert.logs.duties import Concern, Duties
from mxcert.logs.exercised import Exercised
from mxcert.logs.pieces import Link, Piece
from mxcert.logs.readings import reading
from mxcert.logs.sequencing import sequencing
from mxcert.mock_exchange.edition import NOTICES
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.conduct import Lapse, Message
from mxcert.protocols.order_ids import trim
from mxcert.protocols.wire import Breach, Dialect, Rule
from mxcert.protocols.wording import bare
from mxcert.wording.text import Text

_RECENT = 500  # messages among which a repeat is looked for
_MOST_RECENT = 4 * _RECENT
_WHOLE = re.compile(rb"(?s)8=[^\x01]+\x019=\d+\x0135=.*\x0110=\d{3}\x01")  # but for its length or checksum


class Terms(NamedTuple):
    """What a file is judged on."""

    setup: Setup | None = None
    patience: float = 10  # seconds that a client has for an answer
    in_lines: bool = False
    files: int = 1  # whose places are interleaved


class Session:
    def __init__(self, name: str, dialect: Dialect, terms: Terms, captured: bool) -> None:
        """A capture shows all that passed, in order. Any other file may not."""
        self.name = name
        self.dialect = dialect
        self.reading = reading(dialect)
        self.sequencing = sequencing(dialect.kind, dialect.protocol)
        self.exercised = Exercised(
            self.reading, dialect, (terms.setup.edition if terms.setup else NOTICES).name
        )
        self.conduct = self.reading.conduct(terms.patience)
        self.found = self.conduct.found  # for the caller to take away
        self.from_client = 0
        self.user: tuple[str, ...] = ()
        self.link: Link | None = None  # the latest
        self.last: Message | None = None
        self.refused_restarts = 0
        self.late_logon = False  # a logon stands after what must have followed it
        unseen = "sail.technical_errors" if dialect.protocol == "sail" else None
        self.doubts = None if captured else Doubts(self.sequencing, terms.in_lines, self.found, unseen)
        self._unseen = unseen
        self._duties = Duties(self.reading, dialect.kind, terms.setup)
        self._monitor = dialect.monitor()
        self._after_garbled = False
        self._restart: tuple[Piece, Breach] | None = None
        self._recent: dict[bytes, int] = {}  # the place of each
        self._step = terms.files
        self._editable = terms.in_lines
        self._plain = self.sequencing.session_messages | self.sequencing.unnumbered

    @property
    def from_exchange(self) -> int:
        return self.conduct.heard

    def expects(self, message: Message, from_client: bool = True) -> bool:
        if not from_client:
            return self.doubts is not None and self.doubts.expects(message)
        last = self.sequencing.number(self.last) if self.last else None
        return last is not None and self.sequencing.number(message) == last + 1

    def connected(self, piece: Piece) -> None:
        self._monitor.connected()
        self.conduct.closed(piece, None)

    def forget(self) -> None:
        """Messages are missing from the file, so numbers cannot be followed across this point."""
        self._monitor, self._restart = self.dialect.monitor(), None
        self.conduct.forget()
        if self.doubts:
            self.doubts.due = None

    def garbled(self, piece: Piece, breach: Breach | None) -> None:
        """With no breach, it is the exchange's."""
        self.conduct.garbled(breach is not None)
        if breach:
            self.from_client += 1
            self._after_garbled = True
            self._breach(piece, breach)
        if self.doubts and self._editable and _WHOLE.fullmatch(piece.raw):
            message = self.reading.read(piece.raw)
            if breach:
                self.doubts.garbled(self.found.pop(), message)
            else:
                self.doubts.exchange_garbled(message)

    def end(self) -> None:
        self.conduct.end()
        if self.doubts:
            self.doubts.end()

    def exchange_sent(self, piece: Piece, message: Message, frame: bytes) -> None:
        conduct, doubts, name = self.conduct, self.doubts, message.name
        if doubts:
            due, recent = doubts.due, self._recent
            if (
                due
                and name == "ExecutionReport"
                and not doubts.open
                and message.fields.get("MsgSeqNum") == f"{due}"
            ):
                doubts.due = due + 1
            elif not self._in_a_log(doubts, piece, message, frame):
                return
            recent[frame] = 0
            if len(recent) > _MOST_RECENT:
                trim(recent, _RECENT)
        conduct.heard += 1
        self.exercised.see(message, piece[0])
        if name != "ExecutionReport":  # which is most of a FIX log, and nothing to its monitor
            self._monitor.from_exchange(frame)
        if self._restart:
            self._resolve(name == "Logout")
        conduct.from_exchange(message, piece)
        if (fill := self.reading.follow(message)) and (concerns := self._duties.of_fill(fill)):
            self._concerns(piece, concerns)

    def _in_a_log(self, doubts: Doubts, piece: Piece, message: Message, frame: bytes) -> bool:
        """Follows the exchange's numbers. Returns False for a message that the log has shown before."""
        name = message.name
        if frame in self._recent and not doubts.expects(message):
            doubts.repeated(piece, None, False)
            return False
        if not self.conduct.heard:
            doubts.two_sided = True
            self.late_logon |= name == self.sequencing.welcome and self.from_client > 1
        if name in self.sequencing.restarts and name != self.sequencing.welcome:
            self._recent.clear()
        doubts.from_exchange(piece, message)
        return True

    def _concerns(self, piece: Piece, concerns: Sequence[Concern]) -> None:
        self.found += [Lapse("warned" if each.suspect else "note", piece, each.text) for each in concerns]

    def client_sent(self, piece: Piece, message: Message, frame: bytes) -> None:
        doubts, name = self.doubts, message.name
        logon = name == self.sequencing.logon
        if doubts:
            if frame in self._recent and self._repeated(doubts, piece, message, frame):
                return
            if logon:
                self._logon_in_a_log(doubts, piece, message)
            self._recent[frame] = piece.place
            doubts.names.add(name)
            if len(self._recent) > _MOST_RECENT:
                trim(self._recent, _RECENT)
        elif logon and not piece.link.whole:
            self.connected(piece)
        self.from_client += 1
        self.exercised.see(message, piece.place)
        if self._restart:
            self._resolve(logon)
        for breach in self.reading.judge(self._monitor, message, frame):
            if breach.rule is Rule.NUMBERING:
                self._misnumbered(piece, message, breach)
            else:
                self._breach(piece, breach)
        if doubts and (doubts.open or name in self._plain):
            doubts.from_client(message)
        self.conduct.from_client(message, piece)
        self.last, self._after_garbled = message, False
        if name == self.reading.crosses and (cross := self.reading.cross(message)):
            self._concerns(piece, self._duties.of_cross(cross))

    def _logon_in_a_log(self, doubts: Doubts, piece: Piece, logon: Message) -> None:
        """It is the only sign of a new connection that such a file gives."""
        self.late_logon |= not self.from_client and self.from_exchange > 1
        if (
            self.last
            and logon.fields.get("SendingTime", "")[:17] < self.last.fields.get("SendingTime", "")[:17]
        ):
            self.late_logon = True
        self._recent.clear()
        self.connected(piece)
        if (interval := str(logon.fields.get("HeartBtInt", ""))).isdecimal() and len(interval) < 9:
            doubts.interval = int(interval)

    def _repeated(self, doubts: Doubts, piece: Piece, message: Message, frame: bytes) -> bool:
        at_once, number = (
            abs(piece.place - self._recent[frame]) <= self._step,
            self.sequencing.number(message),
        )
        self._recent[frame] = piece.place
        if number is None or self.conduct.wants(message):
            return False
        if message.name == self.sequencing.logon:  # a second try may be the same to the byte
            if self.last and self.last.name == message.name and not self.conduct.turned_away:
                doubts.repeated(piece, None, True)
                return True
            return False
        copy = "Y" in (message.fields.get("PossDupFlag"), message.fields.get("Retrans"))
        assumption = "stamp.session" if self.dialect.protocol == "stamp" else None
        breach = Breach(
            Rule.NUMBERING, Text("log.new_number"), Text("log.again", number=bare(number)), assumption
        )
        doubts.repeated(piece, None if copy else breach, at_once)
        return True

    def _misnumbered(self, piece: Piece, message: Message, breach: Breach) -> None:
        due, sent = breach.numbers or (0, 0)
        if message.name == "Logon" and sent == 1:
            self._restart = (piece, breach) if self._same_day(message) else None
        elif self._after_garbled:  # or its number is one fault reported twice
            return
        elif self.doubts and breach.numbers:
            self.doubts.out_of_turn(piece, breach, message, self.last)
            self.conduct.skipped()
            if sent < due and not self.doubts.shows_session:  # perhaps a new day, of which no logon tells
                self._monitor = self.dialect.monitor()
                self.reading.judge(self._monitor, message, piece.raw)
                self.conduct.ids.restart()
        elif (
            self.doubts
            and isinstance(breach.expected, Text)
            and breach.expected.kind == "stamp.received_at_most"
        ):
            self.found.append(Lapse("unjudged", piece, Text("log.lacks_reports")))
        else:
            self._breach(piece, breach, self._unseen if sent < due and not self.from_exchange else None)

    def _breach(self, piece: Piece, breach: Breach, doubt: str | None = None) -> None:
        assumption, requirement = breach.assumption or doubt, f"CORE-{breach.rule.upper()}"
        self.found.append(
            Lapse(
                "warned" if assumption else "failed",
                piece,
                breach.actual,
                requirement,
                breach.expected,
                assumption,
            )
        )

    def _same_day(self, logon: Message) -> bool:
        last = self.last
        if last is None or last.name == "Logon":
            return False
        return bool(last.fields.get("SendingTime", "")[:8] == logon.fields.get("SendingTime", "")[:8])

    def _resolve(self, refused: bool) -> None:
        """FIX numbers may restart by agreement, so starting again from 1 is a fault only if it is refused."""
        restart, self._restart = self._restart, None
        if restart and refused:
            self.refused_restarts += 1
            self._breach(*restart)
