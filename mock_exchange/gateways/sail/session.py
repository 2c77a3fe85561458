"""The SAIL session, as order entry and Drop Copy share it: logon, numbering, replay and heartbeats."""

from abc import abstractmethod
from collections.abc import Callable
from math import ceil
from time import monotonic
from typing import Any

from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.base import Count, Gateway
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Role
from mxcert.mock_exchange.gateways.sail.barrier import Barrier
from mxcert.mock_exchange.gateways.sail.forms import NP_WIDTH, Rewriter, as_the_notice_prints
from mxcert.mock_exchange.gateways.sail.logon import objection
from mxcert.mock_exchange.gateways.sail.resumption import COPY_REPLAY, FIRST_GAP, GAP_SEQUENCE, Resumption
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.framing import body_of
from mxcert.protocols.sail.layout import Malformed, Message, SailReport, Unwritable
from mxcert.protocols.sail.masking import masked_start
from mxcert.protocols.sail.outbox import Outbox
from mxcert.protocols.traffic import CLIENT_LEFT
from mxcert.protocols.wire import Garbled
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

# States are stale by the next logon, which brings fresh ones.
_NEVER_REPLAYED = ("NG", "NI")
_ROLES = {
    **dict.fromkeys((b"TC", b"TK"), Role.LOGON),
    **dict.fromkeys((b"TD", b"TL"), Role.LOGOFF),
    **dict.fromkeys((b"OE", b"OM", b"XE", b"KE", b"KM", b"KZ", b"NZ", b"NT", b"NX", b"ER"), Role.BUSINESS),
}
_LOGGED_OFF = Text("sail.logged_off")


class SailSessionGateway(Gateway[SailReport]):
    dialect: SailDialect
    assumed = {"duplicate": "sail.duplicates", "garble": "sail.technical_errors"}

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.assumptions = host.setup.assumptions
        self.codec = self.dialect.codec
        self.outbox = Outbox(self.codec)
        self.heartbeat_seconds = float(self.assumptions.decimal("sail.heartbeat_seconds"))
        self.resumption = self._first_connection()
        self.logon: Message = {}  # the last TC that was accepted
        self.wanted: frozenset[str] = frozenset()
        self.last_user_seq = 0
        self._session_ids = ["0001"]  # the last is today's, but no public source says that another is refused
        # Faults of SAIL's own, for scenarios to set.
        self.refuses_logons = False
        self.misreads_next = False  # answer the next business message with TE
        self.rewrite: Callable[[str, Message], None] | None = None  # changes a report's values
        self._rewriter = Rewriter(self.codec, self.forms, self.copies_firm)
        self._barrier = Barrier(float(self.assumptions.decimal("sail.barrier_seconds")))
        self._modulus = 10 ** self.codec.width("TK", "last_user_seq")
        self._last_heartbeat = 0.0
        self._has_own_count = False  # which only its first request will show
        self._missed = 0
        self._refused: int | None = None  # the number in the latest ER
        self.older_version = False
        self._delivered = 0  # on this line
        self._delivered_at_gap = 0

    @property
    def has_risk_tools(self) -> bool:
        return self.risk_tools and not self.older_version

    @property
    def id_width(self) -> int:
        return self.codec.width("KE", "order_id")

    def take_form(self, form: Form) -> None:
        super().take_form(form)
        if form is Form.MESSAGE_IDS:
            self.outbox.skip_to_letters()

    @abstractmethod
    def deliver(self, message: Message) -> None:
        """A business message, in sequence."""

    def logged_on(self) -> None:
        """The replay and the backlog have gone out."""

    def instruct(self, instructions: list[Message]) -> str:
        """Take TA's instructions, or say what is wrong with them."""
        return "This connection takes no disconnection instructions"

    def receive(self, line: Line, frame: bytes) -> None:
        self._barrier.stirred()
        try:
            message = self.codec.decode(frame)
        except Malformed as error:
            text: Value = Text("sail.expected", expected=error.expected)
            self.technical_error(line, error.error, text, body_of(frame), error.position)
            return
        code = message["type"]
        message_type = self.codec.types[code]
        if message_type.sender != "client":
            text = Text("sail.exchange_only", code=code)
            self.technical_error(line, "unknown_type", text, body_of(frame))
        elif (code == "TC") == (line is self.line):
            text = "Already logged on" if code == "TC" else Text("sail.log_on_first")
            self.technical_error(line, "out_of_context", text, body_of(frame))
        elif code == "TC":
            self._log_on(line, message, body_of(frame))
        else:
            self._missed = 0
            if message_type.technical:
                self._technical(line, message, body_of(frame))
            elif self.misreads_next:
                self.misreads_next = False
                self.technical_error(line, "syntax", "The message could not be read", body_of(frame))
            elif not self.lost_inbound():
                self._business(line, message)

    def receive_garbled(self, line: Line, garbled: Garbled) -> None:
        text = Text("sail.bad_frame", actual=garbled.breach.actual)
        self.technical_error(line, "syntax", text, self.dialect.mask(garbled.raw)[4:])
        super().receive_garbled(line, garbled)

    def technical_error(
        self, line: Line, error: str, text: Value, body: bytes = b"", position: int = 0
    ) -> None:
        """TE. It ends a line that has not logged on, and only then does its text become a note."""
        start = masked_start(self.codec, body).decode("latin-1")
        values = {
            "received_type": start[:2],
            "previous_user_seq": self.last_user_seq if line is self.line else 0,
            "error_code": self.dialect.file.errors[error],
            "error_position": min(position + 1, 9999) if body else 0,
            "error_text": english(text)[: self.codec.width("TE", "error_text")],
            "message_start": start[: self.codec.width("TE", "message_start")],
        }
        self._say("TE", line, **values)
        if line is not self.line:
            line.close(Text("sail.logon_refused", why=text))
        else:
            self.objection = Text("sail.turned_away", code=start[:2], why=text)

    def send(self, report: SailReport) -> None:
        code, values = report
        if code not in self.wanted:
            return
        if code == "ER":
            self._refused = values["user_seq"]
        if self.forms:
            self._rewriter.rewrite(code, values)
        if self.rewrite:
            self.rewrite(code, values)
        try:
            frame = self.outbox.number(code, values, code not in _NEVER_REPLAYED)
        except Unwritable as error:  # another protocol's order may hold what SAIL has no room for
            self.log(self.line, "note", note=Text("sail.not_sent", code=code, why=error.why))
        else:
            self._put(frame)

    def repeated(self, frame: bytes) -> bytes:
        return self.outbox.again(frame)

    def on_sent(self, line: Line, raw: bytes, note: Value) -> None:
        super().on_sent(line, raw, note)
        if line.open and not self.gap_open and note is not Fault.GARBLE:
            self.resumption.delivered(raw)

    def disconnected(self, why: Value) -> None:
        # A client that expected another gap number leaves at the first message, though nothing was lost.
        at_once = 0 < self._delivered == self._barrier.unconfirmed
        if why in (CLIENT_LEFT, _LOGGED_OFF) and at_once and not self.gap_open:
            self.relied_on |= {FIRST_GAP, GAP_SEQUENCE} if self.logons > 1 else {FIRST_GAP}
        if why == CLIENT_LEFT:
            self.resumption.client_left()
        super().disconnected(why)

    def drop(self) -> None:
        self.gap_open = False
        super().drop()

    def expose_gap(self) -> None:
        """A jump shows only between two messages. Failing that, TCP would lose one only with the line."""
        if self.line and not 0 < self._delivered_at_gap < self._delivered:
            self.line.close(Text("sail.lost_with_line"))

    def begin_day(self, announced: bool) -> None:
        if announced:
            self.last_user_seq = 0
            self.outbox.forget()
            self.resumption = self._first_connection()

    def restart_ids(self) -> None:
        self.outbox = Outbox(self.codec)
        self.resumption = self._first_connection()
        self._session_ids.append(f"{len(self._session_ids) + 1:04}")

    @property
    def count(self) -> Count:
        return Count(received=self.last_user_seq)

    def behave(self) -> None:
        self.refuses_logons = self.misreads_next = False
        self.rewrite = None
        self.resumption.restarts_gap_at = self.resumption.usual_restart
        super().behave()

    def skip_ahead(self) -> None:
        self.outbox.forget()

    def heartbeat(self) -> None:
        self._barrier.asked(self.outbox.last_id)
        expected = (self.last_user_seq + 1) % self._modulus
        self._say("TH", user_seq=expected, last_exchange_msg_id=self.outbox.last_id)

    def tick(self) -> None:
        if (
            self.line is None
            or self.faults.silent
            or monotonic() < self._last_heartbeat + self.heartbeat_seconds
        ):
            return
        self._last_heartbeat = monotonic()
        if 0 < self.logon["inactivity_interval"] <= self._missed:
            self.give_up()
        else:
            self._missed += 1
            self.heartbeat()

    def role(self, frame: bytes) -> Role | None:
        return _ROLES.get(frame[4:6])

    def give_up(self) -> None:
        if self.line:
            text = Text("sail.silent", count=self.logon["inactivity_interval"])
            self.technical_error(self.line, "heartbeat", text)
            self.line.close(text)

    def heartbeat_interval(self, wanted: int) -> int:
        """A SAIL logon has no say in it."""
        return ceil(self.heartbeat_seconds)

    def probe(self) -> Callable[[], bool]:
        asked_on: Line | None = None

        def answered() -> bool:
            nonlocal asked_on
            if self.line is None or self.gap_open:
                return False
            if asked_on is not self.line:
                asked_on = self.line
                self.heartbeat()
            if not self.line.flushed:
                self._barrier.stirred()
            return self._barrier.reached()

        return answered

    def log_off(self, text: Value) -> None:
        if self.line:
            self._end(self.line, "TT", Text("sail.ended", why=text))

    def _first_connection(self) -> Resumption:
        return Resumption(self.assumptions, self.codec, self.outbox, self.copies_firm)

    def _put(self, frame: bytes) -> None:
        self._barrier.unconfirmed += 1
        if frame[4:6] == b"NP":
            self.relied_on.add(NP_WIDTH)
            if self.assumptions.integer(NP_WIDTH) == 2:
                frame = as_the_notice_prints(self.codec, frame)
        if self.gap_open and not self._delivered_at_gap:
            # Only a client that knew the first gap number could see this loss, so the line takes the rest too.
            self.faults.next_reports.appendleft(Fault.WITHHOLD)
        if self.transmit(frame):
            self._delivered += 1
        elif not self.gap_open:
            self.gap_open, self._delivered_at_gap = True, self._delivered

    def _say(self, code: str, line: Line | None = None, **values: Any) -> None:
        usual = {
            "session_id": self._session_ids[-1],
            "last_user_seq": self.last_user_seq,
            "time": self.host.clock(),
        }
        self.transmit(self.codec.encode(code, usual | values), False, line)

    def _end(self, line: Line, code: str, why: Text) -> None:
        self._say(code)
        self.logoffs += 1
        line.close(why)

    def _business(self, line: Line, message: Message) -> None:
        if self._has_own_count:
            self._has_own_count, self.last_user_seq = False, (message["user_seq"] - 1) % self._modulus
            self.before = self.count
        number, expected = message["user_seq"], (self.last_user_seq + 1) % self._modulus
        # The monitor warns of this one. That a refusal uses up its number is only recalled.
        reused = self.host.judges and number == self.last_user_seq == self._refused
        if number == expected or reused:
            self._refused = None
            self.last_user_seq = number
            self.deliver(message)
        else:
            self._say("TO", received_user_seq=number, expected_user_seq=expected, time=message["time"])
            line.close(Text("sail.out_of_turn", number=number, due=expected))

    def _technical(self, line: Line, message: Message, body: bytes) -> None:
        if message["type"] == "TI":
            self._barrier.answered(message["last_exchange_msg_id"])
            self.resumption.confirmed(message["last_exchange_msg_id"])
        elif message["type"] == "TD":
            if message["user_id"] != self.logon["user_id"]:
                self.technical_error(line, "bad_user", Text("sail.logoff_user"), body)
            elif message["session_id"] not in ("", *self._session_ids):
                self.technical_error(line, "session_not_active", Text("sail.logoff_session"), body)
            else:
                self._end(line, "TL", _LOGGED_OFF)
        elif message["type"] != "TA":
            self.technical_error(line, "unknown_type", "The mock exchange does not act on this type", body)
        elif problem := self.instruct(message["instructions"]):
            self.technical_error(line, "syntax", problem, body)
        else:
            self._say("TM")

    def _log_on(self, line: Line, logon: Message, body: bytes) -> None:
        refusal = objection(self.host, self.dialect, self.details.settings, logon, body)
        if not refusal and (self.refuses_logons or logon["session_id"] not in ("", *self._session_ids)):
            refusal = "session_not_active", Text("sail.not_active")
        if not refusal and self.in_use():
            refusal = "out_of_context", Text("sail.in_use")
        if refusal:
            self.technical_error(line, *refusal, body)
            return
        self.attach(line)
        self._has_own_count = self.takes_as_found
        if self.takes_as_found:
            self.outbox.pass_over(logon["exchange_msg_id"])
        self.logon = {name: value for name, value in logon.items() if name != "password"}
        self.older_version = logon["protocol"] != self.dialect.file.version
        self.wanted = frozenset(entry["wanted_type"] for entry in logon["wanted_types"]) | {"ER"}
        self.gap_open, self._delivered, self._missed, self._last_heartbeat = False, 0, 0, monotonic()
        self._barrier.connected()
        if self.copies_firm and self.logons > 1 and not logon["exchange_msg_id"]:
            self.relied_on.add(COPY_REPLAY)
        self._say("TK")
        for frame in self.resumption.resume(logon["exchange_msg_id"]):
            if frame[4:6].decode() in self.wanted:
                self._put(self.outbox.again(frame))
        self.catch_up()
        self.logged_on()
