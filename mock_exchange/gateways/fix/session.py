"""Joins a FIX session to its lines."""

from abc import abstractmethod
from collections.abc import Callable
from time import time

from mxcert.mock_exchange.events import Event
from mxcert.mock_exchange.gateways.base import Count, Gateway
from mxcert.mock_exchange.gateways.fix.forms import Rewriter
from mxcert.mock_exchange.gateways.fix.tampering import Tampering, value
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Role
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.parser import Message, Violation
from mxcert.protocols.fix.session import Acceptor
from mxcert.protocols.wire import Garbled
from mxcert.wording.text import Text, Value

REQUIRED_TAGS = "fix.mx_required_tags"
STATUS_REQUESTS = ("OrderStatusRequest", "OrderMassStatusRequest")

FixReport = tuple[str, str]  # the message's name and its encoded body

_ROLES = {
    "Logon": Role.LOGON,
    "Logout": Role.LOGOFF,
    "ResendRequest": Role.RESEND_REQUEST,
    "SequenceReset": Role.REPLAY_MARK,
    **dict.fromkeys(("NewOrderSingle", "OrderCancelReplaceRequest", "OrderCancelRequest"), Role.BUSINESS),
    **dict.fromkeys(("ExecutionReport", "OrderCancelReject", "BusinessMessageReject"), Role.BUSINESS),
}


class FixSessionGateway(Gateway[FixReport]):
    dialect: FixDialect

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.session = self._new_session()
        self._may_start_again = False
        self._rejects_unlisted = host.setup.assumptions.text("fix.unlisted_tags") == "reject"
        self._rewriter = Rewriter(self.dialect, self.forms)
        self._rejects_missing = host.setup.assumptions.text(REQUIRED_TAGS) == "reject"
        self.tamperings: list[Tampering] = []
        self._probes = 0
        self._last_sent: FixReport = ("", "")

    @abstractmethod
    def deliver(self, message: Message) -> None: ...

    def logon_news(self) -> list[Event]:
        return []

    def receive(self, line: Line, frame: bytes) -> None:
        message = self.dialect.parser.parse(frame)
        if message.unlisted and self._rejects_unlisted and not message.violation:
            tag = message.unlisted[0]
            expected, actual = Text("fix.listed_tags_only"), Text("wire.tags", tags=[tag])
            message.violation = Violation("tag_not_for_this_type", tag, expected, actual)
        if self._rejects_missing and not message.violation:
            missing = self.dialect.parser.expected_but_missing(message)
            message.violation = next((each for each in missing if each.assumption == REQUIRED_TAGS), None)
        if line is not self.line:
            self._log_on(line, message)
        elif not (self.faults.lose_inbound and self._is_business(message) and self.lost_inbound()):
            self.session.receive(message, time())

    def receive_garbled(self, line: Line, garbled: Garbled) -> None:
        # FIX ignores a garbled message; the next good one shows the gap.
        if line is not self.line:
            super().receive_garbled(line, garbled)

    def send(self, report: FixReport) -> None:
        self._last_sent = report
        self.session.send(report[0], report[1], time())

    def begin_day(self, announced: bool) -> None:
        """Neither venue's policy is public, so the next logon may carry the numbers on or start from 1."""
        self._may_start_again = True

    @property
    def count(self) -> Count:
        return Count(self.session.next_out - 1, self.session.next_in - 1)

    def behave(self) -> None:
        self.tamperings.clear()
        self.session.resets_next_logon = self.session.holds_next_logout = False
        super().behave()

    def skip_ahead(self) -> None:
        self.session.skip_ahead()

    def tick(self) -> None:
        self.session.tick(time(), self.faults.silent)

    def log_off(self, text: Value) -> None:
        self.session.log_out(text, time())

    def role(self, frame: bytes) -> Role | None:
        code = frame.partition(b"\x0135=")[2].partition(b"\x01")[0].decode("latin-1")
        return _ROLES.get(self.dialect.parser.message_names.get(code, ""))

    def give_up(self) -> None:
        self.session.refuse(Text("fix.no_test_answer"))

    def probe(self) -> Callable[[], bool]:
        session = self.session
        asked, recoveries = "", -1

        def answered() -> bool:
            nonlocal asked, recoveries
            if recoveries != session.recoveries and not session.recovering:
                self._probes += 1
                asked, recoveries = f"sync-{self._probes}", session.recoveries
                session.unanswered.add(asked)
                session.send_fields("TestRequest", [("TestReqID", asked)], time())
            return bool(asked) and asked not in session.unanswered and not session.recovering

        return answered

    def repeated(self, frame: bytes) -> bytes:
        number = int(self.dialect.parser.parse(frame).fields["MsgSeqNum"])
        return self._in_form(self.session.possible_duplicate(number, time()))

    def resend_last_report(self) -> None:
        """The same content under a new number, marked PossResend."""
        self.session.send(*self._last_sent, time(), "97=Y\x01")

    def repeat_last_report(self) -> None:
        if self.session.sent:
            super().repeat_last_report()
        else:  # a reset has taken its number away
            self.resend_last_report()

    def write(self, frame: bytes, business: bool) -> bool:
        if self.tamperings and self.line and value(frame, 35) == self.tamperings[0].type:
            _, change, note = self.tamperings.pop(0)
            for each in change(frame):
                self.line.write(each, note)
            return False
        return self.transmit(self._in_form(frame), business)

    def _in_form(self, frame: bytes) -> bytes:
        return self._rewriter.rewrite(frame) if self.forms else frame

    def logged_out(self) -> None:
        self.logoffs += 1
        self.hang_up(Text("fix.logged_out"))

    def hang_up(self, why: Text) -> None:
        if self.line:
            self.line.close(why)

    def _new_session(self) -> Acceptor:
        settings = self.details.settings
        return Acceptor(self.dialect, settings["target_comp_id"], settings["sender_comp_id"], self)

    def _is_business(self, message: Message) -> bool:
        spec = self.dialect.dictionary.messages.get(message.name)
        return spec is not None and not spec.administrative and message.name not in STATUS_REQUESTS

    def _log_on(self, line: Line, message: Message) -> None:
        why = self.session.stranger(message, time())
        if not why and self.in_use():
            why = Text("fix.in_use")
        if why:
            self.transmit(self.session.turn_away(why, time()), False, line)
            line.close(why)
            return
        if self._may_start_again and int(message.fields["MsgSeqNum"]) == 1:
            self.session = self._new_session()
        self._may_start_again = False
        if self.takes_as_found:
            self.session.take_as_found(int(message.fields["MsgSeqNum"]))
        self.line = line  # so that a refusal has somewhere to go
        orphans = self.session.log_on(message, time())
        if orphans is None:
            return
        self.attach(line)
        self.backlog[:0] = [sent[:2] for sent in orphans]
        self.catch_up()
        for event in self.logon_news():
            self.on_event(event)
