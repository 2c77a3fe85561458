"""A run's folder. Each scenario is saved as it ends, so a run that is killed keeps what it had done."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from itertools import count
from pathlib import Path
from time import monotonic
from typing import Self
from urllib.parse import quote

from mxcert.evidence.record import Run, ScenarioResult
from mxcert.protocols.datafile import Data
from mxcert.protocols.textfile import InputError
from mxcert.protocols.traffic import WireEntry

RESULTS = "results.json"
CHECKPOINT_SECONDS = 5.0
_LONGEST_NAME = 150


def file_name(name: str) -> str:
    """Ids and feature paths may be a user's text, which must not lead out of the folder."""
    safe = quote(name, safe="")
    if len(safe) <= _LONGEST_NAME:
        return safe
    return f"{sha256(safe.encode()).hexdigest()[:16]}-{safe[-_LONGEST_NAME:]}"


def _write(path: Path, text: str) -> None:
    """Renamed into place, so that nobody ever reads half of it."""
    draft = path.with_name(f".{path.name}.part")
    draft.write_text(text, "utf-8")
    draft.replace(path)


def _dated_folder(started: datetime) -> Path:
    name = f"{started.astimezone():%Y-%m-%d_%H%M%S}"
    Path("reports").mkdir(exist_ok=True)
    for attempt in count(1):
        path = Path("reports", name if attempt == 1 else f"{name}-{attempt}")
        with suppress(FileExistsError):
            path.mkdir()
            break
    return path


class RunFolder:
    def __init__(self, path: Path) -> None:
        self.path = path.absolute()  # a user's step may change the working directory
        self._saved_at = monotonic()

    @classmethod
    def create(
        cls, path: Path | None, run: Run, sources: Mapping[str, str], dialects: Mapping[str, Data]
    ) -> Self:
        """With no path, a new folder under reports/. Two runs never share one."""
        try:
            folder = cls(path or _dated_folder(run.started))
            if folder.path.exists() and (not folder.path.is_dir() or any(folder.path.iterdir())):
                raise InputError(
                    f"{path} is not an empty folder, and evidence is never overwritten; name a new one"
                )
            folder.path.mkdir(parents=True, exist_ok=True)
            for part in ("scenarios", "wire", "features", "dialects"):
                (folder.path / part).mkdir()  # of two runs that start together, the second stops here
            for name, text in sources.items():
                _write(folder.path / "features" / file_name(name), text)
            for kind, data in dialects.items():
                _write(folder.path / "dialects" / f"{kind}.json", json.dumps(data, indent=1))
            folder._save(run)
        except OSError as error:
            cause = f"the evidence cannot be written there: {error.strerror}"
            raise InputError(f"{path or 'reports'}: {cause}; name another folder with --out") from None
        return folder

    def save_scenario(self, result: ScenarioResult, wire: Sequence[WireEntry]) -> None:
        """The wire log is one JSON object a line, and `raw` holds a character for each byte (Latin-1)."""
        rows = (json.dumps(entry._asdict() | {"raw": entry.raw.decode("latin-1")}) for entry in wire)
        _write(self._wire(result.id), "".join(f"{row}\n" for row in rows))
        _write(self._scenario(result.id), result.model_dump_json())

    def load_scenario(self, scenario: str) -> ScenarioResult:
        return ScenarioResult.model_validate_json(self._scenario(scenario).read_bytes())

    def load_wire(self, scenario: str) -> list[WireEntry]:
        """Empty for a scenario that did not run."""
        path = self._wire(scenario)
        rows = map(json.loads, path.read_bytes().splitlines()) if path.exists() else ()
        return [WireEntry(**row | {"raw": row["raw"].encode("latin-1")}) for row in rows]

    def checkpoint(self, run: Run) -> None:
        if monotonic() - self._saved_at >= CHECKPOINT_SECONDS:
            with suppress(OSError):  # `finish` reports a disk that stays full
                self._save(run)

    def finish(self, run: Run) -> None:
        self._save(run)

    def _save(self, run: Run) -> None:
        _write(self.path / RESULTS, run.model_dump_json(indent=1))
        self._saved_at = monotonic()

    def _scenario(self, scenario: str) -> Path:
        return self.path / "scenarios" / f"{file_name(scenario)}.json"

    def _wire(self, scenario: str) -> Path:
        return self.path / "wire" / f"{file_name(scenario)}.jsonl"
