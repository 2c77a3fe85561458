"""Runs the reference client with each named defect or quirk, to measure the suite itself.

python benchmarks/mutation.py              every defect against every scenario that it could show in
python benchmarks/mutation.py --quick      each defect only until a failure names its cause
python benchmarks/mutation.py --quirks     every quirk, which must leave the client ready
python benchmarks/mutation.py 'sail-*'     only these, and list what they leave unfailed
"""

import argparse
import csv
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatch
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mxcert.clients.variants import Variant, defects, quirks
from mxcert.harness.scenarios import bundled_cases

Scenario = dict[str, Any]

# The reference client answers at once, so a failure need not wait out the usual time-outs.
HURRIED = "timeouts: {wire: 1.5, settle: 0.02}\n"
FIRST_CATCHES = Path(__file__).with_name("first-catches.json")
SEED = "1"


def run(client: str, options: list[str], config: str = "{}") -> dict[str, Any]:
    with TemporaryDirectory() as scratch:
        settings, out = Path(scratch, "mxcert.yaml"), Path(scratch, "out")
        settings.write_text(config)
        command = [sys.executable, "-m", "mxcert.cli", "run", "--config", str(settings), "--out", str(out)]
        command += ["--client", f"mxcert reference-client {client}", "--seed", SEED, "--jobs", "1", *options]
        finished = subprocess.run(command, capture_output=True, text=True, check=False)
        if not (out / "results.json").exists():
            sys.exit(f"{client}: {finished.stderr}")
        results: dict[str, Any] = json.loads((out / "results.json").read_text())
        return results


def complaint(scenario: Scenario) -> str:
    check = next((each for each in scenario["checks"] if each["status"] == "failed"), None)
    return (
        f"{check['description']}: expected {check['expected']}; got {check['actual']}"
        if check
        else scenario["reason"]
    )


def having(status: str, results: dict[str, Any]) -> dict[str, str]:
    return {each["id"]: complaint(each) for each in results["scenarios"] if each["status"] == status}


def try_defect(defect: Variant, first: str | None) -> tuple[dict[str, str], dict[str, str]]:
    """The scenarios that fail, and those that end in a harness error, each with its message."""
    reach = f"({' or '.join(defect.kinds)}) and ({' or '.join(defect.topics)})"
    options = ["--strict", "--keep-going", *(["--only", first] if first else ["--tags", reach])]
    results = run(f"--defect {defect.name}", options, HURRIED)
    failed = having("failed", results)
    if first and not telling(defect, failed):
        return try_defect(defect, None)
    return failed, having("error", results)


def telling(defect: Variant, failed: dict[str, str]) -> list[str]:
    return [name for name, message in failed.items() if defect.words.lower() in message.lower()]


def measure_defects(chosen: list[Variant], quick: bool, whole: bool, jobs: int, out: Path) -> list[str]:
    cases = {case.id: case.blank for case in bundled_cases()}
    firsts = json.loads(FIRST_CATCHES.read_text()) if quick and FIRST_CATCHES.exists() else {}
    firsts = {name: scenario for name, scenario in firsts.items() if scenario in cases}
    problems, matrix = [], {}
    with ThreadPoolExecutor(jobs) as pool:
        outcomes = pool.map(lambda defect: try_defect(defect, firsts.get(defect.name)), chosen)
        for defect, (failed, errors) in zip(chosen, outcomes, strict=True):
            matrix[defect.name] = failed
            pointed = telling(defect, failed)
            shown = next(iter(pointed or failed), "")
            print(f"{defect.name}: fails {len(failed)}. {shown} {failed.get(shown, '')[:200]}", flush=True)
            if not pointed:
                problems.append(
                    f"{defect.name}: " + (f"no message says {defect.words!r}" if failed else "not caught")
                )
            problems += [f"{defect.name}: harness error in {name}: {why}" for name, why in errors.items()]
    print(f"{sum(map(bool, matrix.values()))} of {len(chosen)} defects caught")
    if quick:
        return problems
    reached = [
        name
        for name, case in cases.items()
        if whole or any(case.session in each.kinds and case.topic in each.topics for each in chosen)
    ]
    unfailed = [name for name in reached if not any(name in failed for failed in matrix.values())]
    print(f"{len(reached) - len(unfailed)} of {len(reached)} scenarios failed by at least one defect")
    if not whole:
        print(*unfailed, sep="\n")
        return problems
    write_matrix(out, list(cases), matrix)
    catches = {each.name: next(iter(telling(each, matrix[each.name])), "") for each in chosen}
    FIRST_CATCHES.write_text(json.dumps(catches, indent=1) + "\n")
    return problems + [f"{name}: no defect fails it" for name in unfailed]


def write_matrix(out: Path, scenarios: list[str], matrix: dict[str, dict[str, str]]) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    with out.open("w", newline="") as file:
        rows = ([name, *("x" if name in failed else "" for failed in matrix.values())] for name in scenarios)
        csv.writer(file).writerows([["scenario", *matrix], *rows])
    print(f"Matrix: {out}")


def measure_quirks(chosen: list[Variant], jobs: int) -> list[str]:
    def try_quirk(quirk: Variant) -> dict[str, Any]:
        return run(
            f"--quirk {quirk.name}" + (f" --sessions {','.join(quirk.kinds)}" if quirk.kinds else ""), []
        )

    problems = []
    with ThreadPoolExecutor(jobs) as pool:
        for quirk, results in zip(chosen, pool.map(try_quirk, chosen), strict=True):
            print(f"{quirk.name}: {results['verdict']}, {len(having('warned', results))} warned", flush=True)
            if results["verdict"] != "ready":
                faults = having("failed", results) | having("error", results)
                problems += [f"{quirk.name}: {name}: {why}" for name, why in faults.items()] or [quirk.name]
    return problems


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("patterns", nargs="*", default=["*"])
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--quirks", action="store_true")
    parser.add_argument("--jobs", type=int, default=3)
    parser.add_argument("--out", type=Path, default=Path("reports/mutation-matrix.csv"))
    given = parser.parse_args()
    variants = quirks().values() if given.quirks else [each for each in defects().values() if each.topics]
    chosen = [each for each in variants if any(fnmatch(each.name, pattern) for pattern in given.patterns)]
    if not chosen:
        sys.exit("nothing matches")
    if given.quirks:
        problems = measure_quirks(chosen, given.jobs)
    else:
        problems = measure_defects(chosen, given.quick, given.patterns == ["*"], given.jobs, given.out)
    print(*problems, sep="\n")
    sys.exit(1 if problems else 0)


if __name__ == "__main__":
    main()
