"""Joins a STAMP order-entry session to its lines. Assumption stamp.session covers all of it."""

from abc import abstractmethod
from collections.abc import Callable
from hmac import compare_digest
from time import time

from mxcert.mock_exchange.gateways.base import Count
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Role
from mxcert.mock_exchange.gateways.stamp.forms import StampGateway
from mxcert.protocols.stamp.codec import SESSION, Message
from mxcert.protocols.stamp.framer import Packet, Piece, unpack
from mxcert.protocols.stamp.session import Session, last_received
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

_LONGEST_PAST = 10_000_000  # messages
_ROLES = {
    **dict.fromkeys(("SignOn", "SignOnResp"), Role.LOGON),
    **dict.fromkeys(("SignOff", "SignOffResp"), Role.LOGOFF),
    "RetransRequest": Role.RESEND_REQUEST,
}


class StampSessionGateway(StampGateway[str]):
    """A report is a message's business content."""

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.codec = self.dialect.codec
        self.session = Session(self.codec, False, self._write)
        self.refuse_sign_on: Value = None  # the reason to give, while every sign-on is to be refused
        self.heartbeats = 0  # that the client sent unasked, or probes in their place
        self._probes = 0
        self._may_start_again = False
        self.signing_off = False  # either side has asked to end this connection

    @abstractmethod
    def deliver(self, number: int, message: Message) -> None:
        """The next business message, which may be invalid."""

    def receive(self, line: Line, frame: bytes) -> None:
        packet = unpack(frame)
        if packet is None or packet.piece is not Piece.WHOLE:
            self._turn_away(line, Text("stamp.must_be_whole"))
            return
        message = self.codec.parse(packet.content)
        if line is not self.line:
            self._sign_on(line, message)
        elif packet.number is None:
            self._administer(line, message)
        elif self.takes_as_found:  # what it sends again is from before, and is only counted
            self.session.received = packet.number
        elif self.lost_inbound():
            self.recovering = SESSION
        elif self.session.take(packet.number, time()):
            self.deliver(packet.number, message)

    def send(self, report: str) -> None:
        self.session.send(report, time())

    def begin_day(self, announced: bool) -> None:
        """A client that knows the date may start both numberings again, by saying that it has received nothing."""
        self._may_start_again = announced

    @property
    def count(self) -> Count:
        return Count(len(self.session.sent), self.session.received)

    def behave(self) -> None:
        self.refuse_sign_on = None
        super().behave()

    def tick(self) -> None:
        if self.line and self.session.peer_is_silent(time()):
            self.give_up()
        else:
            self.session.tick(time())

    def log_off(self, text: Value) -> None:
        self.signing_off = True
        self.session.say("SignOff", {"MessageText": english(text)}, time())

    def role(self, frame: bytes) -> Role | None:
        packet = unpack(frame)
        if packet is None:
            return None
        return Role.BUSINESS if packet.number else _ROLES.get(self.codec.parse(packet.content).name)

    def give_up(self) -> None:
        if self.line:
            self._turn_away(self.line, Text("stamp.no_heartbeat"))

    def probe(self) -> Callable[[], bool]:
        session = self.session
        asked, before = "", (-1, -1, -1, -1)

        def answered() -> bool:
            nonlocal asked, before
            answer = session.last_answer
            if asked and (answer is None or answer.fields["ProbeId"] != asked):
                return False
            now = (len(session.sent), session.received, session.replays, self.faults.lose_inbound)
            if asked and answer:
                theirs = (last_received(answer), int(answer.fields["LastSequenceSent"]))
                if theirs[0] >= now[0] and theirs[1] <= now[1]:
                    # It says that it is level. However it got there, its books must now be right.
                    self.recovering = None
                    return True
            # Asking again with nothing changed would only flood a client that does not recover.
            if now != before:
                self._probes += 1
                asked, before = f"sync-{self._probes}", now
                session.beat("Probe", asked, time())
            return False

        return answered

    def repeated(self, frame: bytes) -> bytes:
        packet = unpack(frame)
        if packet is None or packet.number is None:
            return frame
        return self.styled(self.session.copy(packet.number, time())).frame()

    def ask_again(self, after: int) -> None:
        """Ask for messages that did arrive. The copies are ignored, like any number already taken."""
        request = self.codec.business("RetransRequest", {})
        self._write(self.session.envelope.wrap(request, None, time(), LastSequenceReceived=after), False)

    def resend_last_report(self) -> None:
        """The same content under a new number, as a gateway sends after a failure."""
        self.send(self.session.sent[-1])

    def _write(self, packet: Packet, business: bool) -> None:
        if self.faults.silent and packet.number is None:
            self.log(self.line, "note", note=Text("stamp.kept_back"))
        else:
            frame = (packet if packet.number is None else self.styled(packet)).frame()
            if self.line and not self.transmit(frame, business):
                self.recovering = SESSION

    def _administer(self, line: Line, message: Message) -> None:
        if fault := message.violation:
            self._turn_away(line, Text("line.objection", expected=fault.expected, actual=fault.actual))
        elif message.name == "SignOff" or (message.name == "SignOffResp" and self.signing_off):
            if message.name == "SignOff":
                self.session.say("SignOffResp", {}, time())
            self.logoffs += 1
            self.signing_off = True
            line.close(Text("stamp.signed_off"))
        elif message.name in ("Heartbeat", "Probe", "RetransRequest"):
            self.heartbeats += message.name == "Probe" or (
                message.name == "Heartbeat" and "ProbeId" not in message.fields
            )
            if self.takes_as_found:
                self.session.received = int(message.fields.get("LastSequenceSent", self.session.received))
            self.session.hear(message, time())
        else:
            self._turn_away(line, Text("stamp.not_expected", message=message.name))

    def _sign_on(self, line: Line, message: Message) -> None:
        if objection := self._objection(message):
            self._turn_away(line, objection)
            return
        if self._may_start_again and not last_received(message):
            self.session = Session(self.codec, False, self._write)
        self._may_start_again = False
        self.session.sent += [""] * (last_received(message) - len(self.session.sent))
        self.attach(line)
        self.signing_off = False
        self.session.start(int(message.fields["HeartbeatInterval"]), time())
        self.session.say("SignOnResp", {}, time())
        self.session.replay(last_received(message), time())
        self.catch_up()

    def _objection(self, message: Message) -> Value:
        if fault := message.violation:
            return Text("line.objection", expected=fault.expected, actual=fault.actual)
        if message.name != "SignOn":
            return Text("stamp.first_must_be_sign_on")
        fields, settings = message.fields, self.details.settings
        known = compare_digest(fields["Password"].encode(), settings["password"].encode())
        if fields["UserId"] != settings["user_id"] or not known:
            return Text("stamp.wrong_user")
        if not int(fields["HeartbeatInterval"]):
            return Text("stamp.interval_too_short")
        if last_received(message) > len(self.session.sent) + _LONGEST_PAST * self.takes_as_found:
            return Text("stamp.received_too_high", number=len(self.session.sent))
        return self.refuse_sign_on or (Text("stamp.in_use") if self.in_use() else None)

    def _turn_away(self, line: Line, why: Value) -> None:
        # A stranger learns nothing of the session's numbers.
        farewell = self.codec.business("SignOff", {"MessageText": english(why)})
        self.transmit(self.session.envelope.wrap(farewell, None, time()).frame(), False, line)
        line.close(why)
