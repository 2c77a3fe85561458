import json
import subprocess
import sys

import pytest
from saved_runs import FIXTURE, invoke, passing_run, shard

from mxcert.cli import merge, verify
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.inputs.textfile import InputError
from mxcert.wording.text import Text

INTERRUPTED = "the run was interrupted"
FEATURE = """
@mx-fix @acme
Feature: Ours
  @ACME-001
  Scenario: One
    Given the client is logged on
    And the client has order A in the book
    Then the client shows order A as open

  @ACME-002
  Scenario: Two
    Given the client is logged on
    And the client has order A in the book
    When market control eliminates order A
    Then the client shows order A as eliminated by market control
"""


@pytest.fixture(scope="module")
def halves(tmp_path_factory):
    top = tmp_path_factory.mktemp("shards")
    return shard(top / "1", 1), shard(top / "2", 2)


def test_partial_shards_merge_into_the_whole_run(halves, tmp_path):
    assert [read_run(each).verdict for each in halves] == ["partial", "partial"]
    assert invoke(merge, *reversed(halves), "--out", tmp_path)[0] == 0
    assert read_run(tmp_path).scenarios == passing_run().scenarios
    assert invoke(verify, tmp_path, "--require-ready")[0] == 0
    for name in ("MX-WC-001.mx-fix", "MX-WC-001.mx-sail"):
        assert RunFolder(tmp_path).load_wire(name) == RunFolder(FIXTURE).load_wire(name) != []


def test_what_a_merge_refuses(halves, tmp_path):
    first, second = halves
    other = shard(tmp_path / "other", 2, seed=8)
    for shards, complaint in (
        ([first], "missing shard 2/2"),
        ([first, first], "are both shard 1/2"),
        ([first, second, FIXTURE], "not the folder of a run made with --shard"),
        ([first, other], r"differ in seed \(7, against 8\)"),
    ):
        with pytest.raises(InputError, match=complaint):
            invoke(merge, *shards, "--out", tmp_path / "out")
    (other / "junit.xml").write_text("")
    with pytest.raises(InputError, match=r"changed: junit\.xml"):
        invoke(merge, first, other, "--out", tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_an_interrupted_shard_makes_the_run_incomplete(halves, tmp_path):
    second = shard(tmp_path / "2", 2, problems=[INTERRUPTED], problem_causes=[Text("cause.interrupted")])
    assert invoke(merge, halves[0], second, "--out", tmp_path / "out")[0] == 3


def test_a_real_shard_with_a_waiver_and_a_real_rerun(tmp_path):
    (tmp_path / "ours.feature").write_text(FEATURE)
    (tmp_path / "mxcert.yaml").write_text("features: ours.feature\ntimeouts: {settle: 0.2}")
    (tmp_path / "waivers.yaml").write_text(
        "waivers: [{scenario: ACME-002, reason: Known, expires: 2999-01-01}]"
    )

    def run(out, options):
        client = "mxcert reference-client --sessions mx-fix --defect loses-the-reason"
        command = [
            sys.executable,
            "-m",
            "mxcert.cli",
            "run",
            "--client",
            client,
            "--out",
            out,
            *options.split(),
        ]
        code = subprocess.run(command, cwd=tmp_path, capture_output=True).returncode
        results = json.loads((tmp_path / out / "results.json").read_text())
        ran = {each["id"]: each["status"] for each in results["scenarios"] if each["started"]}
        return code, results["verdict"], results["seed"], ran

    assert run("a", "--tags acme --shard 2/2 --seed 5") == (1, "not-ready", 5, {"ACME-002.mx-fix": "failed"})
    again = run("b", "--rerun-failed a --waivers waivers.yaml --lang fr")
    assert again == (0, "partial", 5, {"ACME-002.mx-fix": "waived"})
    assert '<html lang="fr">' in (tmp_path / "b" / "report.html").read_text("utf-8")
