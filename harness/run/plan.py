"""What a run is to do, as the parent process hands it to each worker."""

from dataclasses import dataclass
from pathlib import Path

from mxcert.harness.catalogue.cases import Case
from mxcert.harness.config.file import Config


@dataclass(frozen=True)
class Plan:
    cases: list[Case]
    config: Config
    command: str
    directory: Path | None  # where the adapter starts
    capabilities: frozenset[str]
    seed: int
    strict: bool
    folder: Path
    step_loader: str  # "module:function", given the user's own step files
    keep_going: bool = False
