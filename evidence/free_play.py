"""The evidence of `mxcert serve --record`. No scenario ran, so it holds findings and no verdict."""

import json
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from mxcert.evidence.capture import capture
from mxcert.evidence.folder import as_line, from_row
from mxcert.evidence.manifest import MANIFEST, digests, manifest_of
from mxcert.evidence.pages import render
from mxcert.evidence.record import Requirement
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import InputError, write_text
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import Language, english
from mxcert.wording.text import Value

WIRE, CAPTURE, REPORT, FINDINGS = "wire.jsonl", "traffic.pcapng", "report.html", "findings.json"


class Finding(NamedTuple):
    level: str
    requirement: Requirement | None
    session: str
    expected: Value
    actual: Value
    assumption: str | None
    message: str
    entries: list[int]  # the first few, as lines of the wire log
    times: int


class Traffic(NamedTuple):
    session: str
    kind: str
    from_client: int
    from_exchange: int
    caveat: dict[str, str]


class FreePlay(NamedTuple):
    started: datetime
    finished: datetime
    outcome: str  # as an audit's
    findings: list[Finding]
    rejected: list[tuple[Value, int]]
    exercised: list[tuple[Requirement, int]]
    sessions: list[Traffic]


class Recording:
    """Each entry is written as it passes, so a recording that is killed keeps its traffic."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            if path.exists() and (not path.is_dir() or any(path.iterdir())):
                raise InputError(
                    f"{path} is not an empty folder, and evidence is never overwritten; name a new one"
                )
            path.mkdir(parents=True, exist_ok=True)
            self._wire = (path / WIRE).open("x", encoding="ascii", buffering=1)
        except OSError as error:
            raise self._unwritable(error) from None

    def add(self, entry: WireEntry) -> None:
        try:
            self._wire.write(f"{as_line(entry)}\n")
        except OSError as error:
            raise self._unwritable(error) from None

    def publish(self, play: FreePlay, lang: Language) -> None:
        try:
            self._wire.close()
            with (self.path / WIRE).open(encoding="ascii") as lines:
                wire = [from_row(json.loads(line)) for line in lines]
            (self.path / CAPTURE).write_bytes(capture([("free play", wire)]))
            write_text(self.path / FINDINGS, json.dumps(_as_data(play), indent=1))
            write_text(self.path / REPORT, render("free_play.html", Words(lang), ("page.css",), play=play))
            (self.path / MANIFEST).write_bytes(manifest_of(digests(self.path)))
        except OSError as error:
            raise self._unwritable(error) from None

    def _unwritable(self, error: OSError) -> InputError:
        return InputError(f"{self.path}: the evidence cannot be written there: {error.strerror}")


def _as_data(play: FreePlay) -> dict[str, Any]:
    findings = [
        each._asdict()
        | {
            "requirement": each.requirement and each.requirement.id,
            "expected": each.requirement and english(each.expected),
            "actual": english(each.actual),
        }
        for each in play.findings
    ]
    return {
        "started": play.started.isoformat(),
        "finished": play.finished.isoformat(),
        "outcome": play.outcome,
        "findings": findings,
        "rejected": [{"reason": english(why), "count": count} for why, count in play.rejected],
        "exercised": {rule.id: entry for rule, entry in play.exercised},
        "sessions": [each._asdict() for each in play.sessions],
    }
