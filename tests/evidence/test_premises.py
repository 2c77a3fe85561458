"""What a run rests on is recorded, and resume, merge, diff and verify all compare it."""

import json

import pytest
from running import mxcert, results
from saved_runs import FIXTURE, invoke, published

from mxcert.cli import diff, merge, verify
from mxcert.evidence.comparison import differing_premises
from mxcert.evidence.folder import read_run
from mxcert.harness.config.file import load_config
from mxcert.harness.guided.resume import check_same_premises
from mxcert.harness.run.premises import premises_of
from mxcert.inputs.textfile import InputError

CONFIG = """
client: mxcert reference-client --sessions mx-sail
steps: ours.py
sessions: {mx-sail: {password: hush1234}}
reference_data: {duties: {guaranteed_percent: %s}}
"""


@pytest.fixture(scope="module")
def shards(tmp_path_factory):
    """Two halves of one selection, under overlays that differ only in a value."""
    folder = tmp_path_factory.mktemp("premises")
    (folder / "ours.py").write_text("LIMIT = 1\n")
    for index, percent in ((2, 40), (1, 30)):
        arguments = "--only", "MX-WC-001", "--only", "MX-WC-002", "--shard", f"{index}/2", "--out", str(index)
        assert mxcert(folder, "run", *arguments, config=CONFIG % percent).returncode == 0
    return folder


def test_the_record_holds_overlays_and_step_files_but_no_password(shards):
    premises = results(shards / "1")["premises"]
    assert premises["overlays"]["reference_data"] == {"duties": {"guaranteed_percent": "30"}}
    assert [each["name"] for each in premises["step_files"]] == ["ours.py"]
    assert "hush1234" not in json.dumps(results(shards / "1"))
    assert all(
        "ours.py" in (shards / "1" / name).read_text("utf-8") for name in ("summary.md", "report.html")
    )


def test_shards_with_different_overlay_values_do_not_merge(shards):
    with pytest.raises(InputError, match=r"reference_data\.duties\.guaranteed_percent .*30.*40"):
        invoke(merge, shards / "1", shards / "2", "--out", shards / "whole")


def test_diff_names_the_premises_that_differ(shards):
    assert "reference_data.duties.guaranteed_percent" in invoke(diff, shards / "1", shards / "2")[1]


def test_a_run_is_not_resumed_on_other_premises(shards):
    with pytest.raises(InputError, match="guaranteed_percent"):
        check_same_premises(read_run(shards / "1"), read_run(shards / "2"), shards / "1")


def test_verify_compares_a_run_with_a_configuration(shards):
    config = shards / "mxcert.yaml"
    assert [invoke(verify, shards / name, "--config", config)[0] for name in "12"] == [0, 1]
    assert "recorded no premises" in invoke(verify, FIXTURE, "--config", config)[1]


@pytest.mark.parametrize(
    ("text", "steps", "place"),
    [
        ("", "LIMIT = 2\n", "steps.ours.py"),
        ("timeouts: {settle: 60}", "LIMIT = 1\n", "timeouts.settle"),
        ("heartbeat: 5", "LIMIT = 1\n", "heartbeat"),
        ("instruments: {ABC: {symbol: RY}}", "LIMIT = 1\n", "symbols.ABC"),
        ("bind: 127.0.0.2", "LIMIT = 1\r\n", None),
    ],
)
def test_each_premise_counts_and_the_machine_does_not(shards, tmp_path, text, steps, place):
    run = read_run(shards / "1")
    (tmp_path / "ours.py").write_bytes(steps.encode())
    (tmp_path / "mxcert.yaml").write_text(CONFIG.replace("hush1234", "other123") % 30 + text)
    now = premises_of(load_config(tmp_path / "mxcert.yaml"), run.client, run.seed, run.strict)
    places = [each.place for each in differing_premises(run, now)]
    assert place in places if place else places == []


def test_verify_refuses_a_record_that_contradicts_its_premises(shards, tmp_path):
    run = read_run(FIXTURE)
    run.premises = read_run(shards / "1").premises.model_copy(update={"client": run.client, "seed": run.seed})
    run.strict = True
    code, said = invoke(verify, published(tmp_path, run))
    assert (code, "contradicts its own premises in strict" in said) == (1, True)
