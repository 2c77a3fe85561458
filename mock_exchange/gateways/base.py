"""What every gateway does, whatever its protocol: lines, the backlog, profiles and faults."""

import socket
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from time import time
from typing import ClassVar, Generic, Literal, NamedTuple, TypeVar

from mxcert.mock_exchange import events
from mxcert.mock_exchange.forms import TEXTS, Form
from mxcert.mock_exchange.gateways.faults import Fault, Faults
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line, Outgoing
from mxcert.mock_exchange.gateways.mishaps import Mishaps, Role
from mxcert.mock_exchange.gateways.self_trade_codes import SelfTradeCodes
from mxcert.mock_exchange.ids import ID_FORMS, LONGEST
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Enter, Modify, Refusal, Request
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.vocabulary import Cause, Duration, Reason
from mxcert.protocols.wire import Garbled
from mxcert.protocols.wording import titled
from mxcert.wording.text import Text, Value

MAX_LINES = 32
LOGON_SECONDS = 30.0
SPLIT_PAUSE = 0.0005

Report = TypeVar("Report")


class Count(NamedTuple):
    """How far a session's numbering has gone, as the exchange sees it."""

    sent: int = 0
    received: int = 0


class Gateway(ABC, Generic[Report]):
    """One session, which outlives its connections. A `Report` is a message that has no number yet."""

    # Drop Copy: it hears its whole firm's events, and its ledger is the firm's.
    copies_firm: ClassVar[bool] = False
    # Where a protocol's way with "withhold", "duplicate", "garble", "restart", "strategies" or "profile"
    # is not public, the assumption that it rests on. Later checks in such a scenario only warn.
    assumed: ClassVar[Mapping[str, str]] = {}

    # A report was lost, and the protocol recovers it only by a new logon.
    gap_open = False
    # The assumption behind a recovery that the client has yet to finish. Until then, checks only warn.
    recovering: str | None = None
    # Whether a profile without the risk tools has its While Connected orders refused.
    guards_while_connected = True
    carries_markers = False  # its dialect has fields for short-marking exempt and client identifiers
    offers_cancel_on_disconnect = False
    cancels_on_disconnect = False

    def __init__(self, host: Host, name: str) -> None:
        participants = host.setup.participants
        self.host = host
        self.name = name
        self.details = participants.sessions[name]
        self.origin = participants.origin(name)
        self.venue = host.venue
        self.dialect = host.setup.dialect(self.details.kind)
        self.risk_tools = participants.profiles[self.details.profile].risk_tools
        self.faults = Faults()
        self.mishaps = Mishaps(
            host.loop, self.dialect, self.role, lambda line, note: self.log(line, "note", note=note)
        )
        # Assumptions with choices, any of which might account for what the client has done here.
        self.relied_on: set[str] = set()
        self.foreseen: Terms | None = None  # what the client was last told to send
        self._self_trade_codes = SelfTradeCodes(host) if self.details.venue == "tsx" else None
        self.forms: set[Form] = set()
        self.line: Line | None = None  # the one that is logged on
        self.lines: list[Line] = []
        self.logons = 0
        self.logoffs = 0  # that the client asked for, or confirmed
        self.engine_lost = False
        self.backlog: list[Report] = []
        self.last_report = b""
        self.objection: Value = None  # to the latest message that was turned away with the session left up
        self.before = Count()  # where the scenario began
        # While true, the client's numbers are taken as they come: it may have a past that the exchange lacks.
        self.takes_as_found = False

    @abstractmethod
    def receive(self, line: Line, frame: bytes) -> None:
        """A well-formed frame, from a line that may not have logged on."""

    @abstractmethod
    def reports(self, event: events.Event) -> Iterable[Report]:
        """What the session is told of an event, as things stand now. It may be sent later."""

    @abstractmethod
    def send(self, report: Report) -> None:
        """Number a report, keep it for replay, and `transmit` it."""

    @abstractmethod
    def probe(self) -> Callable[[], bool]:
        """Start a barrier. The result turns true once both sides have taken in all earlier messages."""

    @abstractmethod
    def log_off(self, text: Value) -> None:
        """End the session in good order, from the exchange's side."""

    @abstractmethod
    def role(self, frame: bytes) -> Role | None:
        """Of a whole frame, from either side."""

    def give_up(self) -> None:
        """End the session because nothing has been heard from the client."""
        self.drop()

    def heartbeat_interval(self, wanted: int) -> int:
        """What the client is told to expect, in seconds."""
        return wanted

    def expose_gap(self) -> None:
        """While `gap_open`, make sure that the client has been sent something that shows it."""

    def begin_day(self, announced: bool) -> None:
        """`announced`: the client has been given the new date."""

    def restart_ids(self) -> None:
        """Number the day's reports as yesterday's were."""

    @property
    def count(self) -> Count:
        return Count()

    def behave(self) -> None:
        """Undo whatever a scenario has set, and let go of whatever it has held back."""
        self.forms.clear()
        self.cancels_on_disconnect = False
        self.risk_tools = self.host.setup.participants.profiles[self.details.profile].risk_tools
        self.mishaps.traps.clear()
        if self.mishaps.dead:
            self.mishaps.dead.close(Text("line.dropped"))
        self.release_frames()
        held, self.faults = self.faults.held_requests, Faults()
        if self.engine_lost:
            self.regain_engine()
        self.faults.held_requests = held
        self.release_requests()

    def count_from_here(self) -> None:
        """The next scenario begins, on a session that may be up already."""
        self.before, self.logons, self.logoffs = self.count, int(self.line is not None), 0
        self.mishaps.sprung, self.mishaps.dead = [], None
        self.relied_on, self.foreseen, self.recovering, self.objection = set(), None, None, None

    def skip_ahead(self) -> None:
        """For a client that will not log on: it may expect a higher number, or choke on a replay."""

    def tick(self) -> None:
        """Called ten times a second while logged on, for heartbeats."""

    def receive_garbled(self, line: Line, garbled: Garbled) -> None:
        line.close(Text("line.bad_frame", expected=garbled.breach.expected, actual=garbled.breach.actual))

    def naming(self, order: Order) -> Mapping[str, Value]:
        """What a request's `naming` must be, for it to name this order."""
        return {}

    def conveys(self, reason: Reason) -> bool:
        """Whether the client can tell this reason for a removal from every other."""
        return False

    def foresee(self, terms: Terms, order_id: str = "") -> None:
        """The client has been told to enter an order, or to change one, so that it has these terms.

        Where the meaning of a field is a guess of ours, this lets a gateway warn, and read it as the client meant.
        """
        self.foreseen = terms

    def doubt(self, intended: Terms, request: Enter | Modify, differing: set[str]) -> str | None:
        """The assumption, if any, by which alone these terms were read otherwise than they were meant."""
        return None

    def repeated(self, frame: bytes) -> bytes:
        """A report as it looks when it is sent again under the same number."""
        return frame

    def garbled(self, frame: bytes) -> bytes:
        """A report, damaged so that the client can tell. This suits a protocol with a checksum."""
        middle = next(
            index for index in range(len(frame) // 2, len(frame)) if frame[index : index + 1].isdigit()
        )
        return frame[:middle] + bytes([frame[middle] ^ 1]) + frame[middle + 1 :]

    @property
    def id_width(self) -> int:
        return LONGEST

    def take_form(self, form: Form) -> None:
        """Write every later message in this way."""
        self.forms.add(form)
        self.faults.text = TEXTS.get(form, self.faults.text)
        if form in ID_FORMS:
            self.venue.ids.take_form(form, self.id_width)

    def accept(self, sock: socket.socket, number: int) -> None:
        loop = self.host.loop
        self.lines = [line for line in self.lines if not line.released]
        if len(self.lines) >= MAX_LINES:
            # The oldest stranger makes room, so that idle connections cannot lock the client out.
            stranger = next(line for line in self.lines if line is not self.line)
            self.lines.remove(stranger)
            stranger.close(Text("line.too_many", limit=MAX_LINES))
            stranger.release()
        line = Line(sock, number, loop, self.dialect.framer(), self)
        self.lines.append(line)
        self.log(line, "connected")
        loop.later(LOGON_SECONDS, lambda: self._expel_stranger(line))

    def in_use(self) -> bool:
        """Whether another line is logged on. A restarted client's old line may have closed unseen."""
        for _ in range(4):
            if self.line is None or not self.line.read():
                break
        return self.line is not None

    def attach(self, line: Line) -> None:
        """The line has logged on. Answer the logon, then call `catch_up`."""
        self.line = line
        self.logons += 1

    def catch_up(self) -> None:
        backlog, self.backlog = self.backlog, []
        for report in backlog:
            self.send(report)

    def drop(self) -> None:
        if self.line:
            self.line.close(Text("line.dropped"))

    def lose_engine(self) -> None:
        self.engine_lost = True
        self.log(self.line, "note", note=Text("line.engine_lost"))
        self.venue.connection_ended(self.name)

    def regain_engine(self) -> None:
        self.engine_lost = False
        self.log(self.line, "note", note=Text("line.engine_regained"))
        if self.line:
            self.catch_up()

    def submit(self, request: Request, refusal: Refusal | None = None) -> None:
        """Every request passes here, even one that the gateway refuses, so that the harness sees it."""
        if self._self_trade_codes and self.foreseen and isinstance(request, Enter | Modify):
            request = self._self_trade_codes.as_meant(request, self.foreseen)
        for observer in self.host.observers:
            observer(request)
        if refusal is None and self.faults.held_requests is not None:
            self.faults.held_requests.append(request)
        else:
            self._forward(request, refusal)

    def release_requests(self) -> None:
        held, self.faults.held_requests = self.faults.held_requests or [], None
        for request in held:
            self._forward(request, None)

    def on_event(self, event: events.Event) -> None:
        for report in self.reports(event):
            if self.line and not self.engine_lost:
                self.send(report)
            elif event.owner:  # public news is stale by the next logon, which brings a snapshot
                self.backlog.append(report)

    def lost_inbound(self) -> bool:
        """Ask once for each business message: true if it is to be treated as never received."""
        if not self.faults.lose_inbound:
            return False
        self.faults.lose_inbound -= 1
        self.log(self.line, "note", note=Text("line.lost_inbound"))
        return True

    def transmit(self, frame: bytes, business: bool = True, line: Line | None = None) -> bool:
        """Put a frame on the wire, on the logged-on line unless told. False if it did not go out intact."""
        line = line or self.line
        if line is None:
            return False
        if business:
            self.last_report = frame
            if self.faults.next_reports:
                return self._transmit_badly(line, frame, self.faults.next_reports.popleft())
        if self.mishaps.traps or self.mishaps.dead:
            intact = self.mishaps.outgoing(line, frame, self.repeated)
            if intact is not None:
                return intact
        self._put_on_line(line, frame, "", self.faults.pause if business else 0)
        return True

    def _transmit_badly(self, line: Line, frame: bytes, fault: Fault) -> bool:
        if fault is Fault.WITHHOLD:
            self.log(
                line, "note", note=Text("line.withheld", message=titled(self.dialect.describe(frame).name))
            )
        elif fault is Fault.SPLIT:
            self._put_on_line(line, frame, fault, SPLIT_PAUSE, bytewise=True)
        else:
            self._put_on_line(
                line, self.garbled(frame) if fault is Fault.GARBLE else frame, fault, self.faults.pause
            )
        if fault is Fault.DUPLICATE:
            self.repeat_last_report()
        return fault not in (Fault.WITHHOLD, Fault.GARBLE)

    def _put_on_line(
        self, line: Line, frame: bytes, note: Value, pause: float, bytewise: bool = False
    ) -> None:
        if self.faults.held_frames is None or line is not self.line:
            line.write(frame, note, pause, bytewise)
        else:
            self.faults.held_frames.append(Outgoing(frame, note))

    def repeat_last_report(self) -> None:
        self.transmit(self.repeated(self.last_report), business=False)

    def release_frames(self) -> None:
        held, self.faults.held_frames = self.faults.held_frames or [], None
        self.faults.held_unless_awaited = False
        for each in held:
            if self.line:
                self.line.write(*each)

    def log(
        self,
        line: Line | None,
        what: Literal["from-client", "to-client", "connected", "closed", "note"],
        raw: bytes = b"",
        note: Value = "",
    ) -> None:
        for tap in self.host.taps:
            tap(WireEntry(time(), self.name, self.details.kind, line.number if line else 0, what, raw, note))

    def _expel_stranger(self, line: Line) -> None:
        if line is not self.line:
            line.close(Text("line.no_logon_in_time", seconds=LOGON_SECONDS))

    def _forward(self, request: Request, refusal: Refusal | None) -> None:
        if self.faults.refuse_next:
            refusal = Refusal(self.faults.refuse_next, self.faults.text or "Refused by the exchange")
            self.faults.refuse_next = None
        elif self.engine_lost:
            refusal = Refusal(Cause.UNAVAILABLE, "The trading engine is not available")
        elif (
            not self.risk_tools
            and self.guards_while_connected
            and isinstance(request, Enter | Modify)
            and request.terms.duration is Duration.WHILE_CONNECTED
        ):
            refusal = Refusal(Cause.NOT_ENABLED, "While Connected is not enabled for this profile")
        if refusal:
            self.venue.emit(events.Refused(request, refusal.cause, refusal.text))
        else:
            self.venue.submit(request)

    def on_frame(self, line: Line, frame: bytes | Garbled) -> None:
        if not line.open:
            # A piece of a message may be the rest of a password, with nothing left to tell by.
            raw = frame if isinstance(frame, bytes) else b"*" * len(frame.raw)
            self.log(line, "from-client", raw, Text("line.too_late"))
        elif isinstance(frame, bytes):
            if self.host.taps:
                self.log(line, "from-client", frame)
            if self.mishaps.traps or self.mishaps.dead:
                self.mishaps.incoming(line, frame, self.receive)
            else:
                self.receive(line, frame)
        else:
            self._found_garbled(line, frame)
            self.receive_garbled(line, frame)

    def _found_garbled(self, line: Line, garbled: Garbled) -> None:
        breach = garbled.breach
        why = Text("line.mismatch", expected=breach.expected, actual=breach.actual)
        self.log(line, "from-client", garbled.raw, why)
        self.host.judge(breach)

    def on_sent(self, line: Line, raw: bytes, note: Value) -> None:
        if self.host.taps:
            self.log(line, "to-client", raw, note)

    def on_discard(self, line: Line, size: int) -> None:
        self.log(line, "note", note=Text("line.discarded", count=size))

    def on_close(self, line: Line, why: Value, unsent: list[Outgoing]) -> None:
        rest = line.framer.finish()
        # A session may lose its line in mid-frame, but a stranger's leftovers tell why it never logged on.
        if rest and line is self.line:
            self.log(line, "from-client", rest.raw, Text("line.cut_short"))
        elif rest:
            self._found_garbled(line, rest)
        if line is self.line and self.faults.held_frames:
            unsent, self.faults.held_frames = unsent + self.faults.held_frames, []
        if unsent and self.host.taps:
            titles = dict.fromkeys(titled(self.dialect.describe(each.frame).name) for each in unsent)
            self.log(line, "note", note=Text("line.never_sent", count=len(unsent), messages=[*titles]))
        self.log(line, "closed", note=why)
        if line is self.line:
            self.line = None
            self.disconnected(why)

    def disconnected(self, why: Value) -> None:
        """The logged-on line has closed, by either side's doing."""
        self.venue.connection_ended(self.name)
