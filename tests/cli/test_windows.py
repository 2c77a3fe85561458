"""The commands that start no process, on an imitation of Windows."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from saved_runs import FIXTURE, invoke, passing_run, published, shard, unfinished
from traffic_samples import SESSIONS, lines, packets, pcap

from mxcert.cli import docs, merge, report, schemas, verify
from mxcert.cli.main import COMMANDS

TESTS = Path(__file__).parents[1]
NAME = "Négociation 取引 →"
OWN = f"""@mx-fix
Feature: Ours
  @ACME-001
  Scenario: {NAME}
    Given the client is logged on
"""
# Each command line, its exit code, and some of what it prints.
WORKING = {
    "--version": (0, "version"),
    "--help": (0, "Commands:"),
    **{f"{name} --help": (0, f"Usage: mxcert {name}") for name in COMMANDS},
    "verify filed --key filed/manifest.pub": (0, "Signed by the key"),
    "verify foreign --require-ready": (0, "Négociation \\u53d6\\u5f15 \\u2192"),
    "diff foreign filed": (1, "MX-WC-003.mx-fix"),
    "report filed --lang fr --out copy.html": (0, "Report: copy.html"),
    "report killed": (3, "Verdict: incomplete"),
    "verify killed": (0, "matches the manifest"),
    "merge 1 2 --out merged": (0, "Verdict: ready"),
    "docs --lang fr --out book": (0, "Scenario book"),
    "list --tags ACME-001": (0, "ACME-001.mx-fix  Négociation \\u53d6"),
    "steps": (0, "the client is logged on"),
    "schemas --out schemas": (0, "Wrote"),
    "init starter --sessions mx-fix": (0, "adapter.py"),
    "init gateway --sessions mx-fix --bridge": (0, "bridge.yaml"),
    "bridge mxcert.yaml": (2, "unknown key"),
    "dictionaries --out dictionaries": (0, "tsx-fix.xml"),
    "dialect mx-sail mx-fix --edition current --out own.yaml": (0, "Wrote own.yaml"),
    "decode --check --config own.yaml fix.log sail.pcap": (0, "messages decode"),
    "decode fix.log": (0, "New order"),
    "decode sail.pcap": (0, "2015-01-12T15:00:00+00:00"),
    "decode filed": (2, "filed: Is a directory"),
    "audit fix.log": (0, "fix.log: passed"),
    "records records.csv": (0, "0 failed"),
}
REFUSED = ["run", "doctor", "serve", "explore", "reference-client"]


@pytest.fixture(scope="module")
def top(tmp_path_factory):
    top = tmp_path_factory.mktemp("windows")
    shutil.copytree(FIXTURE, top / "filed")
    foreign = passing_run()
    foreign.client = foreign.client.model_copy(update={"name": NAME})
    published(top / "foreign", foreign)
    unfinished(top / "killed", passing_run())
    for index in (1, 2):
        shard(top / str(index), index)
    (top / "1" / "features" / "Thumbs.db").write_bytes(b"\xd0\xcf\x11\xe0\x81")
    (top / "own").mkdir()
    (top / "own" / "ours.feature").write_text(OWN, "utf-8-sig", newline="\r\n")
    (top / "own" / "._ours.feature").write_bytes(b"\x00\x05\x16\x07\x81")
    (top / "mxcert.yaml").write_text("features: [own]\n")
    (top / "fix.log").write_bytes(lines(frame for _, frame in SESSIONS["mx-fix"]))
    (top / "sail.pcap").write_bytes(pcap(packets(SESSIONS["mx-sail"])))
    shutil.copy(TESTS / "duties" / "records.csv", top)
    return top


@pytest.fixture(scope="module")
def outcomes(top):
    typed = [*WORKING, *REFUSED]
    done = subprocess.run(
        [sys.executable, "-P", TESTS / "support" / "as_on_windows.py"],
        input=json.dumps([line.split() for line in typed]),
        cwd=top,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return dict(zip(typed, json.loads(done.stdout), strict=True))


def contents(path):
    files = [each for each in (path, *path.rglob("*")) if each.is_file()]
    assert files
    return {each.relative_to(path): each.read_bytes() for each in files}


# One test, so that the imitation starts once however the tests are spread over workers.
def test_windows(top, outcomes, subtests, monkeypatch):
    assert {line.split()[0] for line in outcomes if "--help" not in line} >= set(COMMANDS)
    for line, (code, words) in WORKING.items():
        with subtests.test(line):
            actual, *said = outcomes[line]
            assert (actual, words in "".join(said)) == (code, True), said
    for name in REFUSED:
        with subtests.test(f"{name} points to WSL"):
            code, output, errors = outcomes[name]
            assert (code, output, "WSL" in errors) == (2, "", True), errors
    assert not (top / "reports").exists()

    monkeypatch.chdir(top)
    for name, *line in (
        ("copy.html", report, "filed", "--lang", "fr"),
        ("merged", merge, "1", "2"),
        ("book", docs, "--lang", "fr"),
        ("schemas", schemas),
    ):
        with subtests.test(f"{name} has the same bytes as here"):
            invoke(*line, "--out", f"here-{name}")
            assert contents(top / name) == contents(top / f"here-{name}")
    assert not any(b"\r" in data for data in contents(top / "starter").values())
    assert invoke(verify, top / "killed")[0] == 0
