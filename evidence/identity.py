"""What ties a printed page to the evidence: the run's id, and the digest of its results.json."""

from datetime import UTC
from hashlib import file_digest, sha256
from pathlib import Path
from typing import NamedTuple

from mxcert.evidence.folder import RESULTS
from mxcert.evidence.record import Run


class Seal(NamedTuple):
    digest: str  # of results.json, as the manifest lists it
    key: str = ""  # the fingerprint of the key that signed the manifest, if one did


def run_id(run: Run) -> str:
    """The start, and a mark that tells apart runs that began together. It is worked out, so every run has one."""
    started = run.started.replace(tzinfo=run.started.tzinfo or UTC).astimezone(UTC)
    shard = f"{run.shard.index}/{run.shard.count}" if run.shard else ""
    traits = f"{started.isoformat()} {run.seed} {shard} {' '.join(run.client.sessions)}"
    return f"{started:%Y%m%d-%H%M%S}-{sha256(traits.encode(errors='replace')).hexdigest()[:6]}"


def results_digest(folder: Path) -> str:
    with (folder / RESULTS).open("rb") as file:
        return file_digest(file, "sha256").hexdigest()
