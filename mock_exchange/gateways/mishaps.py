"""A failure that lies in wait for one message, in either direction, whatever the protocol."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.wire import Dialect
from mxcert.protocols.wording import titled
from mxcert.wording.text import Text


class Role(Enum):
    """What a message is for. Each role is counted by itself, so a client's extra messages move no point.

    Heartbeats and probes have none, since their number depends on the clock.
    """

    LOGON = auto()
    LOGOFF = auto()
    BUSINESS = auto()  # an order, a change or a cancel, or a report of one
    RESEND_REQUEST = auto()
    REPLAY_MARK = auto()  # a gap fill, or what opens and closes a replay


class Mishap(Enum):
    CUT = auto()  # the message is lost with the line
    CUT_AFTER = auto()  # it is the last to get through
    HALVE = auto()  # half of it gets through, and then the line is cut
    LOSE = auto()  # the line stays up
    LOSE_THEN_CUT = auto()  # what was sent along with it gets through, and then the line is cut
    REPEAT = auto()
    RESTART = auto()  # the line goes dead, for the harness to restart the client


@dataclass(eq=False)
class Trap:
    from_client: bool
    role: Role
    countdown: int
    mishap: Mishap


_LOST = (Mishap.CUT, Mishap.HALVE, Mishap.LOSE, Mishap.LOSE_THEN_CUT, Mishap.RESTART)
_KILLS = (Mishap.CUT, Mishap.CUT_AFTER, Mishap.HALVE, Mishap.RESTART)
_CUTS = (Mishap.CUT, Mishap.CUT_AFTER, Mishap.HALVE, Mishap.LOSE_THEN_CUT)


class Mishaps:
    def __init__(
        self,
        loop: Loop,
        dialect: Dialect,
        role: Callable[[bytes], Role | None],
        note: Callable[[Line, Text], None],
    ) -> None:
        self.traps: list[Trap] = []
        self.sprung: list[tuple[Mishap, Line]] = []
        self.dead: Line | None = None  # it carries nothing either way, though neither end has closed it
        self._loop = loop
        self._dialect = dialect
        self._role = role
        self._note = note

    def outgoing(self, line: Line, frame: bytes, repeated: Callable[[bytes], bytes]) -> bool | None:
        """Whether the frame went out intact, or None if it is to go in the usual way."""
        mishap = Mishap.LOSE if line is self.dead else self._spring(line, frame, from_client=False)
        if mishap is Mishap.HALVE:
            line.write(frame[: len(frame) // 2], Fault.HALVE)
        elif mishap is Mishap.REPEAT:
            line.write(frame, Fault.DUPLICATE)
            line.write(repeated(frame))
        elif mishap in _LOST:
            self._note(line, Text("line.withheld", message=titled(self._dialect.describe(frame).name)))
        else:
            return None
        return mishap is Mishap.REPEAT

    def incoming(self, line: Line, frame: bytes, receive: Callable[[Line, bytes], None]) -> None:
        mishap = Mishap.LOSE if line is self.dead else self._spring(line, frame, from_client=True)
        if mishap in _LOST:
            self._note(line, Text("line.lost_inbound"))
            return
        receive(line, frame)
        if mishap is Mishap.REPEAT and line.open:
            self._note(line, Text("line.repeated_inbound"))
            receive(line, frame)

    def _spring(self, line: Line, frame: bytes, from_client: bool) -> Mishap | None:
        traps = [each for each in self.traps if each.from_client is from_client]
        role = self._role(frame) if traps else None
        for trap in traps:
            trap.countdown -= trap.role is role
        due = next((each for each in traps if each.role is role and each.countdown <= 0), None)
        if due is None:
            return None
        self.traps.remove(due)
        self.sprung.append((due.mishap, line))
        if due.mishap in _KILLS:
            self.dead = line
        if due.mishap in _CUTS:  # not at once: the gateway may be in the middle of a logon or a replay
            self._loop.soon(lambda: line.close(Text("line.dropped")))
        return due.mishap
