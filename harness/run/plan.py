"""What a run is to do, as the parent process hands it to each worker."""

import pickle
from dataclasses import dataclass
from pathlib import Path

from mxcert.evidence.premises import Premises
from mxcert.evidence.record import Run
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.catalogue.kept import uncollected
from mxcert.harness.config.site import Site

PLAN_FILE = "plan.pickle"


@dataclass(frozen=True)
class Plan:
    cases: list[Case]
    catalogue: list[str]  # the id of every scenario, chosen or not
    premises: Premises
    record: Run  # as it starts. Its scenarios are only those whose status is known without running them
    site: Site
    command: str
    directory: Path | None  # where the adapter starts
    folder: Path
    step_loader: str  # "module:function", given the user's own step files
    keep_going: bool = False

    def save(self, scratch: Path) -> Path:
        """It holds passwords, so `scratch` must be a private folder."""
        (scratch / PLAN_FILE).write_bytes(pickle.dumps(self))
        return scratch / PLAN_FILE


def load_plan(scratch: Path) -> Plan:
    with uncollected():
        plan: Plan = pickle.loads((scratch / PLAN_FILE).read_bytes())
    return plan
