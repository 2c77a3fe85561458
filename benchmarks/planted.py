"""Shows `mxcert explore` finding each planted fault, which the bundled scenarios miss."""

import json
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from mutation import of_default_edition

from mxcert.clients.variants import Variant, defects

STEPS = "20000"


def mxcert(*arguments: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(
        [sys.executable, "-m", "mxcert.cli", *arguments], capture_output=True, text=True, check=False
    )


def hunt(defect: Variant, scratch: Path) -> bool:
    (scratch / "mxcert.yaml").write_text("timeouts: {settle: 0.05}\n")
    clean = f"mxcert reference-client --sessions {','.join(defect.kinds)}"
    common = ["--config", str(scratch / "mxcert.yaml"), "--seed", "1"]
    faulty = [*common, "--client", f"{clean} --defect {defect.name}"]
    feature = scratch / "found.feature"
    mxcert("run", *faulty, "--out", str(scratch / "bundled"))
    verdict = json.loads((scratch / "bundled" / "results.json").read_text())["verdict"]
    found = mxcert("explore", *faulty, "--steps", STEPS, "--out", str(feature)).returncode == 1
    print(f"{defect.name}: the bundled scenarios say {verdict}; explore {'finds' if found else 'misses'} it")
    if not found:
        return False
    print(feature.read_text())
    only = ["--features", str(feature), "--only", "EXPLORE-1"]
    with_fault = mxcert("run", *faulty, *only, "--out", str(scratch / "faulty")).returncode
    without = mxcert("run", *common, "--client", clean, *only, "--out", str(scratch / "clean")).returncode
    print(f"That scenario exits with {with_fault} for the faulty client, and {without} for the clean one\n")
    return (verdict, with_fault, without) == ("ready", 1, 0)


def main() -> None:
    outcomes = []
    for defect in of_default_edition(defects()).values():
        if not defect.topics:
            with TemporaryDirectory() as scratch:
                outcomes.append(hunt(defect, Path(scratch)))
    sys.exit(0 if outcomes and all(outcomes) else 1)


if __name__ == "__main__":
    main()
