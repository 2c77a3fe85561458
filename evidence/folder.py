"""A run's folder. Each scenario is saved as it ends, so a run that is killed keeps what it had done."""

import json
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from itertools import count
from json.encoder import encode_basestring_ascii as _quoted
from pathlib import Path
from time import monotonic
from typing import Any, Self
from urllib.parse import quote, unquote

from pydantic import BaseModel, ValidationError
from pydantic_core import PydanticSerializationError
from pydantic_core import from_json as parse_json

from mxcert.evidence.first_release import recognised
from mxcert.evidence.record import Run, ScenarioResult, Status
from mxcert.inputs.datafile import Data
from mxcert.inputs.strays import is_stray
from mxcert.inputs.textfile import InputError, read_text, write_text
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import can_word, english
from mxcert.wording.text import from_json, to_json

RESULTS = "results.json"
CHECKPOINT_SECONDS = 2.0
_LONGEST_NAME = 150


def file_name(name: str) -> str:
    """Ids and feature paths may be a user's text, which must not lead out of the folder."""
    safe = quote(name, safe="")
    if safe.startswith("."):
        safe = f"%2E{safe[1:]}"
    if len(safe) <= _LONGEST_NAME:
        return safe
    return f"{sha256(safe.encode()).hexdigest()[:16]}-{safe[-_LONGEST_NAME:]}"


def read_run(path: Path) -> Run:
    """From a run's folder, or from its results.json."""
    file = path / RESULTS if path.is_dir() else path
    try:
        return Run.model_validate_json(read_text(file, 1 << 30))
    except ValidationError as error:
        problem = error.errors()[0]
        if problem["loc"] == ("format",):
            raise InputError(f"{file}: this mxcert reads only format 1; upgrade it") from None
        cause = ": ".join(filter(None, (".".join(map(str, problem["loc"])), problem["msg"])))
        raise InputError(f"{file}: this is not a run's record ({cause})") from None


def run_as_json(run: Run) -> str:
    """A line for each scenario. To indent them all would double the size."""
    heading = as_json(run.model_copy(update={"scenarios": []}), indent=1)
    before, _, after = heading.rpartition('"scenarios": []')
    return f'{before}"scenarios": [\n' + ",\n".join(map(as_json, run.scenarios)) + f"\n ]{after}"


def as_json(record: BaseModel, indent: int | None = None) -> str:
    try:
        return record.model_dump_json(indent=indent)
    except PydanticSerializationError as error:
        if KeyboardInterrupt.__name__ in str(
            error
        ):  # pydantic keeps only the name of what a serializer raised
            raise KeyboardInterrupt from None
        # Half a surrogate pair in the client's text, which UTF-8 cannot hold.
        text = json.dumps(
            record.model_dump(), indent=indent, ensure_ascii=False, default=lambda day: day.isoformat()
        )
        return text.encode(errors="replace").decode()


def _write(path: Path, text: str) -> None:
    """Renamed into place, so that nobody ever reads half of it."""
    draft = path.with_name(f".{path.name}.part")
    write_text(draft, text)
    draft.replace(path)


def as_line(entry: WireEntry) -> str:
    time, session, kind, connection, what, raw, note = entry
    if note:
        noted = {"raw": raw.decode("latin-1"), "note": english(note), "cause": to_json(note)}
        return json.dumps(entry._asdict() | noted)
    # What `dumps` would give, in a fifth of the time: a run has hundreds of thousands of these.
    return (
        f'{{"time": {time!r}, "session": {_quoted(session)}, "kind": "{kind}", "connection": {connection}, '
        f'"what": "{what}", "raw": {_quoted(raw.decode("latin-1"))}, "note": ""}}'
    )


def from_row(row: dict[str, Any]) -> WireEntry:
    row["raw"] = row["raw"].encode("latin-1")
    if note := row.get("note"):
        cause = from_json(row.pop("cause", None)) or recognised(note)
        row["note"] = cause if cause and can_word(cause) else note
    return WireEntry(**row)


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
        self._due = 0.0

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
                file = folder.path.joinpath(
                    "features", *map(file_name, name.removeprefix("features/").split("/"))
                )
                file.parent.mkdir(parents=True, exist_ok=True)
                _write(file, text)
            for kind, data in dialects.items():
                _write(folder.path / "dialects" / f"{kind}.json", json.dumps(data, indent=1))
            folder.save(run)
        except OSError as error:
            cause = f"the evidence cannot be written there: {error.strerror}"
            raise InputError(f"{path or 'reports'}: {cause}; name another folder with --out") from None
        return folder

    def claim(self) -> None:
        """Keep other mxcert processes from writing here. The lock ends with this process, however it ends."""
        with suppress(ImportError, OSError):  # Windows has no such lock, nor have some network file systems
            import fcntl

            try:
                fcntl.flock(os.open(self.path, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError(f"{self.path}: the run is still going") from None

    def save_scenario(self, result: ScenarioResult, wire: Sequence[WireEntry]) -> None:
        """The wire log is one JSON object a line, and `raw` holds a character for each byte (Latin-1)."""
        _write(self.wire_path(result.id), "".join([f"{as_line(entry)}\n" for entry in wire]))
        _write(self._scenario(result.id), as_json(result))

    def load_scenario(self, scenario: str) -> ScenarioResult:
        return ScenarioResult.model_validate_json(self._scenario(scenario).read_bytes())

    def load_wire(self, scenario: str) -> list[WireEntry]:
        """Empty for a scenario that did not run."""
        path = self.wire_path(scenario)
        try:
            rows = parse_json(b"[%b]" % b",".join(path.read_bytes().splitlines())) if path.exists() else ()
            return [from_row(row) for row in rows]
        except (ValueError, TypeError, KeyError, AttributeError):
            raise InputError(f"{path}: this is not a wire log") from None

    def sources(self) -> dict[str, str]:
        top = self.path / "features"
        files = sorted(path for path in top.rglob("*") if path.is_file() and not is_stray(path.name))
        return {unquote(path.relative_to(top).as_posix()): read_text(path) for path in files}

    def dialects(self) -> dict[str, Data]:
        found = {}
        for path in sorted((self.path / "dialects").glob("*.json")):
            if is_stray(path.name):
                continue
            try:
                found[path.stem] = json.loads(read_text(path))
            except ValueError as error:
                raise InputError(f"{path}: this is not a saved dialect ({error})") from None
        return found

    def gather(self, run: Run) -> None:
        """Take in the scenarios that were saved after the record last was."""
        for index, result in enumerate(run.scenarios):
            if result.status is Status.NOT_RUN and not result.reason:
                # After a power cut, a file may have its name and not its contents.
                with suppress(OSError, ValidationError):
                    run.scenarios[index] = self.load_scenario(result.id)

    def checkpoint(self, run: Run) -> None:
        if (began := monotonic()) >= self._due:
            with suppress(OSError):  # a disk that stays full is reported at the end
                self.save(run)
            # A large record is saved less often, so that saving never takes more than a fiftieth of the run.
            self._due = monotonic() + max(CHECKPOINT_SECONDS, 50 * (monotonic() - began))

    def save(self, run: Run) -> None:
        _write(self.path / RESULTS, run_as_json(run))

    def _scenario(self, scenario: str) -> Path:
        return self.path / "scenarios" / f"{file_name(scenario)}.json"

    def wire_path(self, scenario: str) -> Path:
        return self.path / "wire" / f"{file_name(scenario)}.jsonl"
