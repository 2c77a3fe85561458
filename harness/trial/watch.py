"""The wire log, and the always-on checks that traffic alone can show."""

from mxcert.harness.trial.judge import Judge
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.wire import Breach, Monitor, Rule

RULES = {
    Rule.FRAMING: ("CORE-FRAMING", "Every message is framed correctly"),
    Rule.CHECKSUM: ("CORE-CHECKSUM", "Every checksum is right"),
    Rule.NUMBERING: ("CORE-NUMBERING", "Messages are numbered in sequence"),
    Rule.DIALECT: ("CORE-DIALECT", "Every message is valid in the dialect"),
    Rule.REPLAY: ("CORE-REPLAY", "A replay is faithful to the original"),
}


class Watch:
    def __init__(self, setup: Setup, wire: list[WireEntry], judge: Judge) -> None:
        self._setup = setup
        self._wire = wire
        self._judge = judge
        self._monitors: dict[str, Monitor] = {}
        self._breached: set[tuple[Rule, str | None]] = set()
        self._protocols: set[str] = set()
        self._frames = 0
        self.breaches: list[tuple[Breach, int]] = []  # not yet judged

    def tap(self, entry: WireEntry) -> None:
        dialect = self._setup.dialect(entry.kind)
        self._wire.append(entry._replace(raw=dialect.mask(entry.raw)) if entry.raw else entry)
        if entry.session not in self._monitors:
            self._monitors[entry.session] = dialect.monitor()
        monitor = self._monitors[entry.session]
        if entry.what == "connected":
            monitor.connected()
        elif entry.what == "to-client":
            monitor.from_exchange(entry.raw)
        elif entry.what == "from-client" and not entry.note:  # a garbled frame comes by `found`
            self._frames += 1
            self._protocols.add(dialect.protocol)
            for breach in monitor.from_client(entry.raw):
                self.found(breach)

    def found(self, breach: Breach) -> None:
        if (breach.rule, breach.assumption) not in self._breached:
            self._breached.add((breach.rule, breach.assumption))
            self.breaches.append((breach, len(self._wire) - 1))

    def judge_breaches(self) -> None:
        while self.breaches:
            breach, message = self.breaches.pop(0)
            requirement, description = RULES[breach.rule]
            expected, actual, assumption = breach.expected, breach.actual, breach.assumption
            self._judge.check(False, description, expected, actual, "wire", requirement, assumption, message)

    def judge_the_rest(self) -> None:
        """Record the rules that the traffic put to the test and did not breach."""
        self.judge_breaches()
        untested = {rule for rule, _ in self._breached}
        if "fix" not in self._protocols:
            untested.add(Rule.CHECKSUM)
        if not any(entry.what == "from-client" and b"\x0143=Y\x01" in entry.raw for entry in self._wire):
            untested.add(Rule.REPLAY)
        for rule, (requirement, description) in RULES.items():
            if self._frames and rule not in untested:
                actual = f"none in {self._frames:,} messages"
                self._judge.check(True, description, "no breach", actual, "wire", requirement)
