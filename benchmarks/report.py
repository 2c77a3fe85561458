"""How long a whole run's evidence takes to write, and its report to open in Chromium.

Give a run's folder, or nothing to make a run with the reference client first.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from playwright.sync_api import sync_playwright

from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.publish import REPORT, publish
from mxcert.evidence.traffic import Traffic

ROUNDS = 5
PAINTED = "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"


def seconds_to_publish(source: Path, copy: Path) -> float:
    for part in ("wire", "features", "dialects"):
        shutil.copytree(source / part, copy / part)
    run = read_run(source)
    began = perf_counter()
    publish(run, Traffic(RunFolder(copy)))
    return perf_counter() - began


def seconds_to_open(page_path: Path) -> float:
    """In a new browser each time, from the start of navigation until the loaded page has been painted."""
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(page_path.as_uri())
        return float(page.evaluate(PAINTED)) / 1000


def main() -> None:
    with TemporaryDirectory() as scratch:
        source = Path(sys.argv[1]) if sys.argv[1:] else Path(scratch, "run")
        if not sys.argv[1:]:
            command = [sys.executable, "-m", "mxcert.cli", "run", "--seed", "1", "--out", str(source)]
            subprocess.run(command, stdout=subprocess.DEVNULL, check=True, cwd=scratch)
        copies = [Path(scratch, str(number)) for number in range(ROUNDS)]
        writing = [seconds_to_publish(source, copy) for copy in copies]
        opening = [seconds_to_open(copy / REPORT) for copy in copies]
        entries = sum(log.read_bytes().count(b"\n") for log in (source / "wire").iterdir())
        megabytes = (copies[0] / REPORT).stat().st_size / 1e6
        print(
            f"{len(read_run(source).scenarios)} scenarios, {entries:,} log entries, a report of {megabytes:.1f} MB"
        )
        for name, times in (("Writing all the evidence", writing), ("Opening the report", opening)):
            print(f"{name}: median {median(times):.2f} s, slowest {max(times):.2f} s, of {ROUNDS}")


if __name__ == "__main__":
    main()
