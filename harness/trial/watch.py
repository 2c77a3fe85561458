"""The wire log, and the always-on checks that traffic alone can show."""

from collections.abc import Collection

from mxcert.harness.trial.fix_manners import judge_manners
from mxcert.harness.trial.instructions import Instructions
from mxcert.harness.trial.judge import Judge
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.wire import Breach, Monitor, Rule
from mxcert.wording.text import Text, Value, listing

RULES = {
    Rule.FRAMING: ("CORE-FRAMING", Text("always.framing")),
    Rule.CHECKSUM: ("CORE-CHECKSUM", Text("always.checksum")),
    Rule.NUMBERING: ("CORE-NUMBERING", Text("always.numbering")),
    Rule.DIALECT: ("CORE-DIALECT", Text("always.dialect")),
    Rule.REPLAY: ("CORE-REPLAY", Text("always.replay")),
}
_UNASKED = Text("always.unasked")


class Watch:
    def __init__(self, setup: Setup, log: list[WireEntry], judge: Judge, instructions: Instructions) -> None:
        self.log = log
        self.breaches: list[tuple[Breach, int]] = []  # not yet judged
        self._setup = setup
        self._judge = judge
        self._instructions = instructions
        self.monitors: dict[str, Monitor] = {}
        self._breached: set[tuple[Rule, str | None, bool]] = set()
        self._protocols: set[str] = set()
        self._frames = 0
        self._on_line: dict[str, int] = {}  # the client's messages on each session's latest connection
        self._overlooked: Collection[Rule] = ()

    def watch(self, exchange: Exchange) -> None:
        exchange.taps.append(self._tap)
        exchange.judges.append(self._found)
        self._instructions.watch(exchange)

    def forget_numbers(self) -> None:
        """On a new day, a client may carry its numbers on or start them again."""
        self.monitors.clear()

    def overlook(self, rules: Collection[Rule] = tuple(Rule)) -> None:
        """From now on, neither these rules nor what the client sends unasked are judged."""
        self._overlooked = rules
        self.breaches[:] = [each for each in self.breaches if each[0].rule not in rules]
        self._instructions.overlook()

    @property
    def has_breached(self) -> bool:
        """In a way that is no guess of ours."""
        return any(assumption is None for _, assumption, _ in self._breached)

    def breached(self) -> bool:
        return bool(self.breaches or self._instructions.unasked)

    def business(self, direction: str, since: int = 0) -> int:
        """How many messages other than heartbeats and the like have gone one way."""
        frames = (each for each in self.log[since:] if each.what == direction)
        return sum(not self._setup.dialect(each.kind).describe(each.raw).administrative for each in frames)

    def last_hang_up(self, session: str, since: int = 0) -> Value:
        closes = (each for each in reversed(self.log[since:]) if each.what == "closed")
        return next((each.note for each in closes if each.session == session), "")

    def judge(self) -> None:
        """Record what has been breached since the last time."""
        while self.breaches:
            breach, message = self.breaches.pop(0)
            requirement, description = RULES[breach.rule]
            self._judge.check(
                False,
                description,
                breach.expected,
                breach.actual,
                requirement=requirement,
                assumption=breach.assumption,
                message=message,
                rejected=breach.rejected,
            )
        if misnamed := self._instructions.misnamed:
            own, named = (Text("global_cancel.trader", trader=each) for each in misnamed[0])
            misnamed.clear()
            self._judge.check(False, Text("always.own_trader"), own, named, "wire", "CORE-ORDERS")
        if unasked := self._instructions.unasked:
            sent, unasked[:] = listing(unasked), []
            self._judge.stop(_UNASKED, Text("value.nothing"), sent, "wire", "CORE-UNASKED")

    def judge_the_rest(self) -> None:
        """Record the rules that the traffic put to the test and did not breach."""
        self.judge()
        untested = {rule for rule, _, _ in self._breached}
        if "fix" not in self._protocols:
            untested.add(Rule.CHECKSUM)
        else:
            judge_manners(self._judge, self._setup, self.log)
        if not any(entry.what == "from-client" and b"\x0143=Y\x01" in entry.raw for entry in self.log):
            untested.add(Rule.REPLAY)
        clean = Text("always.no_breach"), Text("always.clean", count=self._frames)
        for rule, (requirement, description) in RULES.items():
            if self._frames and rule not in untested:
                self._judge.check(True, description, *clean, "wire", requirement)
        asked = Text("always.each_asked", count=self._instructions.count)
        self._judge.check(True, _UNASKED, Text("always.nothing_unasked"), asked, "wire", "CORE-UNASKED")

    def _tap(self, entry: WireEntry) -> None:
        dialect = self._setup.dialect(entry.kind)
        self.log.append(entry._replace(raw=dialect.mask(entry.raw)) if entry.raw else entry)
        if entry.session not in self.monitors:
            self.monitors[entry.session] = dialect.monitor()
        monitor = self.monitors[entry.session]
        if entry.what == "connected":
            monitor.connected()
            self._on_line[entry.session] = 0
        elif entry.what == "to-client":
            monitor.from_exchange(entry.raw)
        elif entry.what == "from-client" and not entry.note:  # a garbled frame comes by `_found`
            self._frames += 1
            self._protocols.add(dialect.protocol)
            place = self._on_line[entry.session] = self._on_line.get(entry.session, 2) + 1
            for breach in monitor.from_client(entry.raw):
                if not (place == 2 and dialect.protocol == "fix" and self._held_back(breach, entry.session)):
                    self._found(breach)

    def _held_back(self, breach: Breach, session: str) -> bool:
        """An engine may number a request while its logon is unanswered, and leave it to be asked for."""
        due, sent = breach.numbers or (0, 0)
        return breach.rule is Rule.NUMBERING and 0 < sent - due <= self._instructions.awaited(session)

    def _found(self, breach: Breach) -> None:
        key = breach.rule, breach.assumption, breach.rejected
        if key not in self._breached and breach.rule not in self._overlooked:
            self._breached.add(key)
            self.breaches.append((breach, len(self.log) - 1))
