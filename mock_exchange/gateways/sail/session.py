"""The SAIL session, as order entry and Drop Copy share it: logon, numbering, replay and heartbeats."""

from abc import abstractmethod
from collections.abc import Callable
from hmac import compare_digest
from math import ceil
from time import monotonic
from typing import Any

from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Role
from mxcert.mock_exchange.gateways.sail.barrier import Barrier
from mxcert.mock_exchange.gateways.sail.forms import Rewriter
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.framing import body_of
from mxcert.protocols.sail.layout import Malformed, Message, SailReport, Unwritable
from mxcert.protocols.sail.masking import masked_start
from mxcert.protocols.sail.outbox import Outbox
from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.protocols.wording import either
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

SESSION_ID = "0001"
# States are stale by the next logon, which brings fresh ones.
_NEVER_REPLAYED = ("NG", "NI")
_ROLES = {
    **dict.fromkeys((b"TC", b"TK"), Role.LOGON),
    **dict.fromkeys((b"TD", b"TL"), Role.LOGOFF),
    **dict.fromkeys((b"OE", b"OM", b"XE", b"KE", b"KM", b"KZ", b"NZ", b"NT", b"NX", b"ER"), Role.BUSINESS),
}


class SailSessionGateway(Gateway[SailReport]):
    dialect: SailDialect
    assumed = {
        "duplicate": "sail.duplicates",
        "lose_inbound": "sail.out_of_sequence",
        "garble": "sail.technical_errors",
    }

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.assumptions = host.setup.assumptions
        self.codec = self.dialect.codec
        self.outbox = Outbox(self.codec)
        self.heartbeat_seconds = float(self.assumptions.decimal("sail.heartbeat_seconds"))
        self.restarts_gap_at = 0 if self.assumptions.text("sail.gap_sequence") == "restarts" else None
        self.logon: Message = {}  # the last TC that was accepted
        self.wanted: frozenset[str] = frozenset()
        self.last_user_seq = 0
        # Faults of SAIL's own, for scenarios to set.
        self.refuses_logons = False
        self.misreads_next = False  # answer the next business message with TE
        self.rewrite: Callable[[str, Message], None] | None = None  # changes a report's values
        self._rewriter = Rewriter(self.codec, self.forms, self.copies_firm)
        self._barrier = Barrier(float(self.assumptions.decimal("sail.barrier_seconds")))
        self._modulus = 10 ** self.codec.width("TK", "last_user_seq")
        self._last_heartbeat = 0.0
        self._missed = 0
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

    def send(self, report: SailReport) -> None:
        code, values = report
        if code not in self.wanted:
            return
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

    def drop(self) -> None:
        self.gap_open = False
        super().drop()

    def expose_gap(self) -> None:
        """A jump shows only between two messages. Failing that, TCP would lose one only with the line."""
        if self.line and not 0 < self._delivered_at_gap < self._delivered:
            self.line.close(Text("sail.lost_with_line"))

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

    def _put(self, frame: bytes) -> None:
        self._barrier.unconfirmed += 1
        if self.gap_open and not self._delivered_at_gap:
            # Only a client that knew the first gap number could see this loss, so the line takes the rest too.
            self.faults.next_reports.appendleft(Fault.WITHHOLD)
        if self.transmit(frame):
            self._delivered += 1
        elif not self.gap_open:
            self.gap_open, self._delivered_at_gap = True, self._delivered

    def _say(self, code: str, line: Line | None = None, **values: Any) -> None:
        usual = {"session_id": SESSION_ID, "last_user_seq": self.last_user_seq, "time": self.host.clock()}
        self.transmit(self.codec.encode(code, usual | values), False, line)

    def _end(self, line: Line, code: str, why: Text) -> None:
        self._say(code)
        self.logoffs += 1
        line.close(why)

    def _business(self, line: Line, message: Message) -> None:
        number, expected = message["user_seq"], (self.last_user_seq + 1) % self._modulus
        if number == expected:
            self.last_user_seq = number
            self.deliver(message)
        else:
            self._say("TO", received_user_seq=number, expected_user_seq=expected, time=message["time"])
            line.close(Text("sail.out_of_turn", number=number, due=expected))

    def _technical(self, line: Line, message: Message, body: bytes) -> None:
        if message["type"] == "TI":
            self._barrier.answered(message["last_exchange_msg_id"])
        elif message["type"] == "TD":
            if message["user_id"] != self.logon["user_id"]:
                self.technical_error(line, "bad_user", "Not the user who logged on", body)
            elif message["session_id"] not in ("", SESSION_ID):
                self.technical_error(line, "session_not_active", "No such session", body)
            else:
                self._end(line, "TL", Text("sail.logged_off"))
        elif message["type"] != "TA":
            self.technical_error(line, "unknown_type", "The mock exchange does not act on this type", body)
        elif problem := self.instruct(message["instructions"]):
            self.technical_error(line, "syntax", problem, body)
        else:
            self._say("TM")

    def _log_on(self, line: Line, logon: Message, body: bytes) -> None:
        if refusal := self._objection(logon, body):
            self.technical_error(line, *refusal, body)
            return
        self.attach(line)
        self.logon = {name: value for name, value in logon.items() if name != "password"}
        self.older_version = logon["protocol"] != self.dialect.file.version
        self.wanted = frozenset(entry["wanted_type"] for entry in logon["wanted_types"]) | {"ER"}
        self.gap_open, self._delivered, self._missed, self._last_heartbeat = False, 0, 0, monotonic()
        self._barrier.connected()
        if self.restarts_gap_at is not None:
            self.outbox.next_gap = self.restarts_gap_at
        self._say("TK")
        for frame in self.outbox.since(logon["exchange_msg_id"]):
            if frame[4:6].decode() in self.wanted:
                self._put(self.outbox.again(frame))
        self.catch_up()
        self.logged_on()

    def _objection(self, logon: Message, body: bytes) -> tuple[str, Text] | None:
        file = self.dialect.file
        if logon["protocol"] not in (file.version, *file.older_versions):
            return "bad_version", Text("sail.wrong_version", version=file.version)
        if logon["user_id"] != self.details.settings["user_id"] or not self._password_passes(logon, body):
            return "bad_user", Text("sail.wrong_user")
        if self.refuses_logons or logon["session_id"] not in ("", SESSION_ID):
            return "session_not_active", Text("sail.not_active")
        for entry in logon["wanted_types"]:
            wanted = self.codec.types.get(entry["wanted_type"])
            if wanted is None or wanted.sender != "exchange":
                return "unknown_wanted_type", Text("sail.no_such_type", code=entry["wanted_type"])
        if self.in_use():
            return "out_of_context", Text("sail.in_use")
        return None

    def _password_passes(self, logon: Message, body: bytes) -> bool:
        time = body[self.codec.types["TC"].layout.span("time")].decode()
        password, given = self.details.settings["password"], logon["password"].encode()
        if any(
            compare_digest(given, make(password, time).encode()) for make in self.dialect.password_recipes
        ):
            return True
        # MX's own recipe is not public, so a client on trial must not be shut out for using it.
        policy = self.assumptions.text("sail.password")
        if policy == "refuse" or not given or (policy == "admit_on_trial" and not self.host.judges):
            return False
        expected = Text("sail.password_by_recipe", recipes=either(self.dialect.file.password_recipes))
        self.host.judge(Breach(Rule.DIALECT, expected, Text("sail.other_password"), "sail.password"))
        return True
