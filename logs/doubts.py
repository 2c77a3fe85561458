"""Tells a fault in a client's numbering from a log that leaves messages out or shows them twice.

A jump or a repeat is held until the rest of the file has spoken. Whatever is put down to the log is said.
"""

import re
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Literal

from mxcert.logs.pieces import Piece
from mxcert.logs.sequencing import LOGOFF, Sequencing
from mxcert.protocols.conduct import Lapse, Message
from mxcert.protocols.fix.parser import seconds
from mxcert.protocols.wire import Breach
from mxcert.wording.text import Text

_MOST_OPEN = 200
_MOST_KEYS = 100
_PASSWORD = re.compile(rb"(?s)\x0135=A\x01.*\x01(?:96|554)=")


@dataclass(slots=True, eq=False)
class _Doubt:
    kind: Literal["jump", "copy", "back", "repeat"]  # a copy is of a message that the log never showed
    at: Piece
    breach: Breach
    due: int
    sent: int
    benign: bool  # a jump after a long silence; a new day; a line that is repeated at once
    asked: bool = False  # the exchange says that it lacks those numbers too
    keys: set[Hashable] = field(default_factory=set)  # an answer to any of these shows that it does not


class Doubts:
    def __init__(
        self, sequencing: Sequencing, in_lines: bool, found: list[Lapse], assumption: str | None
    ) -> None:
        """A file that is not in lines is not one that people filter, so only evidence excuses it."""
        self.open: deque[_Doubt] = deque()
        self.due: int | None = None  # the exchange's next number
        self.backward = 0  # numbers of either side that went down
        self.unsure = 0  # repeats that may be the log's or the client's
        self.names: set[str] = set()  # of the client's messages; the caller adds them
        self.two_sided = False
        self.interval = 30
        self._sequencing = sequencing
        self._in_lines = in_lines
        self._found = found
        self._assumption = assumption
        self._skips: deque[tuple[Piece, int, int]] = deque()  # in the exchange's numbers, as yet unexplained
        self._asked_from = [-1, -1]  # lately, by the exchange and by the client
        self._filtered = self._repetitive = self._restarted = self._probed = False
        self._repeats = 0
        self._garbled: deque[tuple[Lapse, set[Hashable], bool]] = deque()  # with its keys, and if a secret
        self._edited = self._garbles = False  # the latter: some of the exchange's messages are garbled

    @property
    def shows_session(self) -> bool:
        """Whether the log keeps session messages, where leaving them out would break the numbering."""
        wanted = self._sequencing.session_messages
        return not wanted or not wanted.isdisjoint(self.names)

    def expects(self, message: Message) -> bool:
        """Whether it has the exchange's next number, or none that can tell."""
        counted = self._sequencing.counted(message)
        return counted is None or counted.number == self.due

    def out_of_turn(self, at: Piece, breach: Breach, message: Message, last: Message | None) -> None:
        assert breach.numbers
        due, sent = breach.numbers
        now, then = (each.fields.get("SendingTime", "") if each else "" for each in (message, last))
        if message.fields.get("PossDupFlag") == "Y":
            doubt = _Doubt("copy", at, breach, due, sent + (sent == due), message.name == "SequenceReset")
        elif sent > due:
            quiet = (seconds(now) or 0) - (seconds(then) or 0) >= self.interval
            doubt = _Doubt("jump", at, breach, due, sent, quiet)
            doubt.asked = self._asked_from[0] in range(due, sent)
        else:
            self.backward += 1
            doubt = _Doubt("back", at, breach, due, sent, now[:8] != then[:8])
        self._hold(doubt)

    def repeated(self, at: Piece, breach: Breach | None, at_once: bool) -> None:
        """The very same bytes again. With no breach, they are the exchange's, or have no number."""
        self._repeats += 1
        self._repetitive |= breach is None or self._repeats > 2
        if breach is None or (self._repetitive and self.two_sided):
            self._found.append(Lapse("note", at, Text("log.repeated")))
        else:
            self._hold(_Doubt("repeat", at, breach, 0, 0, at_once))

    def garbled(self, fault: Lapse, message: Message) -> None:
        """The client's. It is the log's doing if the exchange's answer is garbled too, or takes a password."""
        keys: set[Hashable] = {each for each in self._sequencing.asks(message) if isinstance(each, str)}
        self._garbled.append((fault, keys, bool(_PASSWORD.search(fault.at.raw))))
        if len(self._garbled) > _MOST_OPEN:
            self._blame()

    def exchange_garbled(self, message: Message) -> None:
        keys, self._garbles = self._sequencing.answers(message), True
        self._edited |= any(not each[1].isdisjoint(keys) for each in self._garbled)

    def _blame(self) -> None:
        fault = self._garbled.popleft()[0]
        edited = self._edited or (self._garbles and not self.two_sided)
        self._found.append(Lapse("unjudged", fault.at, Text("log.edited")) if edited else fault)

    def from_client(self, message: Message) -> None:
        """Needed only while doubts are open, or for a message that is not a plain request."""
        first = self._sequencing.missing_from(message)
        if first is not None:
            self._asked_from[1] = first or -1
            self._skips = deque(each for each in self._skips if first >= each[2])
        while self._garbled and self._garbled[-1][2] and message.name == self._sequencing.logon:
            self._blame()  # it had to try again
        if message.name == self._sequencing.logon and (self._sequencing.modulus or first == 1):
            self.due = None
        if self.open and len(self.open[-1].keys) < _MOST_KEYS:
            self.open[-1].keys.update(each for each in self._sequencing.asks(message) if each != LOGOFF)

    def from_exchange(self, at: Piece, message: Message) -> None:
        self._count(at, message)
        if self._garbled and self._garbled[-1][2] and message.name == self._sequencing.welcome:
            self._found.append(Lapse("unjudged", self._garbled.pop()[0].at, Text("log.edited")))
        self._probed |= message.name == "TestRequest"  # which calls for a heartbeat
        first = self._sequencing.missing_from(message)
        if first is not None:
            self._asked_from[0] = first
            for doubt in self.open:
                doubt.asked |= doubt.due <= first < doubt.sent
        elif self.open and message.name not in self._sequencing.restarts:
            keys = self._sequencing.answers(message)
            taken = next((each for each in reversed(self.open) if not each.keys.isdisjoint(keys)), None)
            if taken and message.fields.get("PossDupFlag") != "Y":
                self._taken(taken)

    def end(self) -> None:
        while self._garbled:
            self._blame()
        while self._skips:
            self._skipped()
        while self.open:
            self._decide(self.open.popleft())

    def _count(self, at: Piece, message: Message) -> None:
        modulus = self._sequencing.modulus
        if modulus and message.name == self._sequencing.welcome:
            self.due = None
        counted, due = self._sequencing.counted(message), self.due
        if counted is None:
            return
        number, following = counted[:2]
        if counted.copy:
            self._skips = deque(
                each for each in self._skips if not (each[1] < following and number < each[2])
            )
            self.due = max(due or 0, following) if due else None
            return
        self.due = following
        if counted.afresh and message.name == "Logout":  # a refusal may use up no number
            self.due = None
        if due is None or number == due or counted.afresh:
            return
        if (number - due) % modulus > modulus // 2 if modulus else number < due:
            self.backward += 1
            self._restarted = True
            self._found.append(Lapse("unjudged", at, Text("log.exchange_goes_back", due=due, number=number)))
        elif self._asked_from[1] not in range(due, number):
            self._skips.append((at, due, number + modulus * (number < due)))
            if len(self._skips) > _MOST_OPEN // 10:
                self._skipped()

    def _skipped(self) -> None:
        at, due, number = self._skips.popleft()
        self._filtered = True
        self._found.append(Lapse("unjudged", at, Text("log.exchange_skips", count=number - due, first=due)))

    def _hold(self, doubt: _Doubt) -> None:
        self.open.append(doubt)
        if len(self.open) > _MOST_OPEN:
            self._decide(self.open.popleft())

    def _taken(self, latest: _Doubt) -> None:
        """The exchange has acted on a later message, and without a word on the numbers before it."""
        passed = [*self.open][: self.open.index(latest) + 1]
        for doubt in passed:
            doubt.keys.clear()
            if doubt.kind == "repeat" or (doubt.kind == "jump" and not doubt.asked):
                self._filtered |= doubt.kind == "jump"
                self._repetitive |= doubt.kind == "repeat"
                self.open.remove(doubt)
                self._decide(doubt)

    def _decide(self, doubt: _Doubt) -> None:
        excuse = {"jump": self._jump, "copy": self._copy, "back": self._back, "repeat": self._repeat}
        if lapse := excuse[doubt.kind](doubt):
            self._found.append(lapse)
            return
        breach = doubt.breach
        # SAIL numbers go back after a technical error, which the client's side alone does not show.
        unseen = self._assumption if doubt.kind in ("back", "repeat") and not self.two_sided else None
        assumption = breach.assumption or unseen
        level: Literal["warned", "failed"] = "warned" if assumption else "failed"
        self._found.append(
            Lapse(level, doubt.at, breach.actual, "CORE-NUMBERING", breach.expected, assumption)
        )

    @property
    def _lacks_heartbeats(self) -> bool:
        return self._in_lines and bool(self._sequencing.session_messages) and "Heartbeat" not in self.names

    def _jump(self, doubt: _Doubt) -> Lapse | None:
        values = {"count": doubt.sent - doubt.due, "first": doubt.due}
        if self._filtered and (self._lacks_heartbeats or not doubt.asked):
            return Lapse("unjudged", doubt.at, Text("log.filtered", **values))
        unseen = doubt.benign or self._probed or not self.two_sided or not self.shows_session
        if self._lacks_heartbeats and unseen and not doubt.asked:
            return Lapse("unjudged", doubt.at, Text("log.no_heartbeats", **values))
        return None

    def _copy(self, doubt: _Doubt) -> Lapse | None:
        if self._filtered or not self.shows_session or (self._lacks_heartbeats and doubt.benign):
            return Lapse("unjudged", doubt.at, Text("log.no_original"))
        return None

    def _back(self, doubt: _Doubt) -> Lapse | None:
        further = doubt.sent < doubt.due - 1 and not self.two_sided
        hidden = self._in_lines and self._sequencing.logon not in self.names
        if doubt.benign or (hidden and (self._restarted or (further and not self.shows_session))):
            return Lapse("unjudged", doubt.at, Text("log.starts_again", due=doubt.due, number=doubt.sent))
        return None

    def _repeat(self, doubt: _Doubt) -> Lapse | None:
        if self._repetitive and self.two_sided:
            return Lapse("note", doubt.at, Text("log.repeated"))
        if self._repetitive or (self._in_lines and (doubt.benign or not self.two_sided)):
            self.unsure += 1
            return Lapse("unjudged", doubt.at, Text("log.perhaps_repeated"))
        return None
