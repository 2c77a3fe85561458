"""What a run is to do, as the parent process hands it to each worker."""

from dataclasses import dataclass
from pathlib import Path

from mxcert.evidence.premises import Premises
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.config.site import Site


@dataclass(frozen=True)
class Plan:
    cases: list[Case]
    premises: Premises
    site: Site
    command: str
    directory: Path | None  # where the adapter starts
    folder: Path
    step_loader: str  # "module:function", given the user's own step files
    keep_going: bool = False
