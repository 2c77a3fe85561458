"""The whole suite with the reference client, as a user runs it.

python benchmarks/suite.py             how long it takes, and `mxcert --help`
python benchmarks/suite.py --steady    twenty runs with different seeds, every other one on a busy machine
"""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

MXCERT = str(Path(sys.executable).with_name("mxcert"))
STEADY_RUNS = 20
LONGEST_SPIN = 600


def timed(*arguments: str, folder: str | None = None) -> float:
    start = time.perf_counter()
    subprocess.run([MXCERT, *arguments], cwd=folder, stdout=subprocess.DEVNULL, check=False)
    return time.perf_counter() - start


def full_run(seed: int) -> tuple[float, dict[str, Any]]:
    with TemporaryDirectory() as scratch:
        seconds = timed("run", "--seed", str(seed), "--out", "out", folder=scratch)
        return seconds, json.loads(Path(scratch, "out", "results.json").read_text())


@contextmanager
def busy(cores: int) -> Iterator[None]:
    spin = f"import time\nend = time.time() + {LONGEST_SPIN}\nwhile time.time() < end: pass"
    spinners = [subprocess.Popen([sys.executable, "-c", spin]) for _ in range(cores)]
    try:
        yield
    finally:
        for spinner in spinners:
            spinner.kill()
            spinner.wait()


def speed() -> None:
    runs = [full_run(seed) for seed in (1, 2, 3)]
    scenarios = runs[0][1]["scenarios"]
    each = median(scenario["seconds"] for _, run in runs for scenario in run["scenarios"])
    whole = median(seconds for seconds, _ in runs)
    print(f"{len(scenarios)} scenarios, {runs[0][1]['verdict']}: {whole:.1f} s with reports")
    print(f"Median scenario: {each * 1000:.0f} ms")
    print(f"mxcert --help: {median(timed('--help') for _ in range(9)):.2f} s")


def steady() -> None:
    unsteady = 0
    for seed in range(1, STEADY_RUNS + 1):
        loaded = seed % 2 == 0
        with busy((os.cpu_count() or 1) * loaded):
            seconds, run = full_run(seed)
        odd = [each for each in run["scenarios"] if each["status"] != "passed"]
        unsteady += bool(odd)
        print(f"seed {seed}{', busy' if loaded else ''}: {run['verdict']} in {seconds:.0f} s", flush=True)
        for each in odd:
            print(
                f"  {each['id']} {each['status']}",
                each["reason"],
                [c for c in each["checks"] if c["status"] != "passed"],
            )
    print(f"{STEADY_RUNS - unsteady} of {STEADY_RUNS} runs passed every scenario")
    sys.exit(bool(unsteady))


if __name__ == "__main__":
    steady() if "--steady" in sys.argv else speed()
