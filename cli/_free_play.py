"""What `mxcert serve` adds with --record or --view: findings as they happen, and evidence at the end."""

from collections import deque
from datetime import UTC, datetime
from pathlib import Path
from time import time
from typing import Any

from mxcert.cli._findings import LEVELS, Findings, remark_lines, summary_lines, totals, worded
from mxcert.cli._logs import show
from mxcert.evidence.free_play import REPORT, Finding, FreePlay, Recording, Traffic
from mxcert.harness.catalogue.requirements import requirements
from mxcert.logs.hearing import Outcome
from mxcert.logs.live import Live
from mxcert.mock_exchange.exchange import Exchange
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import Language

_OUTCOMES = {
    "passed": "no failure seen",
    "failed": "failures seen",
    "incomplete": "not everything could be judged",
}


def _line(place: int) -> str:
    return f"line {place}"


class Onlooker:
    def __init__(self, exchange: Exchange, patience: float, folder: Path | None) -> None:
        self.recording = Recording(folder) if folder else None
        self._setup = exchange.setup
        self._live = Live(exchange.setup, patience)
        self._findings = Findings()
        self._started = datetime.now(UTC).replace(microsecond=0)
        self._waiting: deque[WireEntry] = deque()
        exchange.taps.append(
            self._waiting.append
        )  # judged between turns of the loop, once the client has its answer

    def catch_up(self) -> None:
        while self._waiting:  # one at a time, since Ctrl-C may come at any moment
            entry = self._waiting.popleft()
            if self.recording:
                self.recording.add(
                    entry._replace(raw=self._setup.dialect(entry.kind).mask(entry.raw))
                    if entry.raw
                    else entry
                )
            self._live.see(entry)
        self._live.hearing.tick(time())
        self._tell()

    def for_the_page(self) -> list[dict[str, Any]]:
        return [
            worded(each.first, self._setup) | {"label": LEVELS[each.first.level], "count": each.count}
            for each in self._findings.worst_first()
        ]

    def finish(self, lang: Language) -> Outcome:
        """Call it before the exchange hangs up, so that an answer that is still owed is said to be."""
        hearing = self._live.hearing
        self.catch_up()
        hearing.end()
        self._tell()
        if self.recording:
            self.recording.publish(self._record(lang), lang)
            for line in ("", *summary_lines(hearing, _line)):
                show(line)
            show(f"Free play: {_OUTCOMES[hearing.outcome]} ({totals(hearing)}). This is not a certification.")
            show(f"Report: {self.recording.path / REPORT}")
        return hearing.outcome

    def _tell(self) -> None:
        for remark in self._live.remarks():
            count = self._findings.add(remark).count
            place = f"{datetime.now():%H:%M:%S}" + (f", {_line(remark.place)}" if self.recording else "")
            first, *rest = remark_lines(remark, place, self._setup)
            if count == 1:
                for line in (first, *rest):
                    show(line)
            elif str(count).rstrip("0") == "1" or count == 2:
                show(f"{first} ({count:,} like it so far)")

    def _record(self, lang: Language) -> FreePlay:
        hearing, rules = self._live.hearing, requirements()
        findings = [
            Finding(
                remark.level,
                rules.get(remark.requirement),
                remark.session,
                remark.expected,
                remark.actual,
                remark.assumption,
                worded(remark, self._setup, lang)["message"] or "",
                group.places,
                group.count,
            )
            for group in self._findings.worst_first()
            for remark in [group.first]
        ]
        return FreePlay(
            self._started,
            datetime.now(UTC).replace(microsecond=0),
            hearing.outcome,
            findings,
            [(each.first, each.count) for each in hearing.refusals.all()],
            [(rules[name], place) for name, place in hearing.exercised().items()],
            [
                Traffic(
                    each.name, each.dialect.kind, each.from_client, each.from_exchange, each.dialect.caveat
                )
                for each in hearing.sessions
            ],
        )
