import json
from datetime import timedelta
from pathlib import Path
from xml.etree import ElementTree

import pytest
from saved_runs import FAILED, FIXTURE, LEFT_OUT, PASSED, WAIVED, invoke, passing_run, published, scenario

from mxcert.cli import diff
from mxcert.evidence.folder import read_run
from mxcert.evidence.junit import junit
from mxcert.evidence.record import Status, Waiver
from mxcert.evidence.verdict import verdict
from mxcert.evidence.waivers import load_waivers, settle_waivers
from mxcert.inputs.textfile import InputError


def with_waivers(*patterns, days_left=0):
    run = read_run(FIXTURE)
    expires = run.started.date() + timedelta(days_left)
    run.waivers = [Waiver(scenario=pattern, reason="Known", expires=expires) for pattern in patterns]
    settle_waivers(run)
    run.verdict = verdict(run)
    return run


@pytest.mark.parametrize(
    ("patterns", "states", "expected"),
    [
        ([], [], "not-ready"),
        ([WAIVED], ["applied"], "not-ready"),
        (["MX-WC-003", "@MX-WC-004"], ["applied", "applied"], "partial"),
        (["MX-WC-00[34]*", LEFT_OUT], ["applied", "unused"], "partial"),
        (["MX-WC-*"], ["unexpected-pass"], "not-ready"),
        ([FAILED, WAIVED, "MX-WC-00"], ["applied", "applied", "unmatched"], "not-ready"),
    ],
)
def test_what_comes_of_a_waiver(patterns, states, expected):
    run = with_waivers(*patterns)
    assert ([each.state for each in run.waivers], run.verdict) == (states, expected)


def test_an_expired_waiver_waives_nothing_and_fails_even_a_clean_run():
    run = with_waivers(FAILED, days_left=-1)
    assert (run.waivers[0].state, scenario(run, FAILED).status) == ("expired", "failed")
    clean = passing_run().model_copy(update={"waivers": run.waivers})
    clean.verdict = verdict(clean)
    assert clean.verdict == "not-ready"
    assert "expired on" in ElementTree.fromstring(junit(clean)).find(".//failure").get("message")


def test_a_waiver_hides_neither_an_error_nor_scenarios_that_were_given_up():
    run = with_waivers(FAILED, WAIVED)
    scenario(run, LEFT_OUT).left_out = False
    assert verdict(run) == "incomplete"
    scenario(run, FAILED).status = Status.ERROR
    settle_waivers(run)
    assert scenario(run, FAILED).status == "error"


def test_the_example_waiver_file_loads():
    (waiver,) = load_waivers(Path(__file__).parents[2] / "examples" / "ci" / "waivers.yaml")
    assert (waiver.scenario, str(waiver.expires)) == ("MX-WC-006.mx-fix", "2027-03-31")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("waivers:\n- {scenario: A, expires: 2027-01-02}", "line 2.*'reason' is missing"),
        ("waivers:\n- {scenario: A, reason: ' ', expires: 2027-01-02}", "line 2.*reason"),
        ("waivers:\n- {scenario: A, reason: B}", "'expires' is missing"),
        ("waivers:\n- {scenario: A, reason: B, expires: 01/02/2027}", "year first"),
        ("waivers:\n- {scenario: A, reason: B, expires: 8640000000}", "year first"),
        ("waivers:\n- {scenario: A, reason: B, expires: 2027-02-30}", "2027-02-30"),
        ("waivers:\n- {scenario: A, reason: B, expiry: 2027-01-02}", "did you mean 'expires'"),
        ("- {scenario: A, reason: B, expires: 2027-01-02}", "'waivers:' above"),
    ],
)
def test_a_bad_waiver_file_is_explained(tmp_path, text, complaint):
    (tmp_path / "waivers.yaml").write_text(text)
    with pytest.raises(InputError, match=complaint):
        load_waivers(tmp_path / "waivers.yaml")


@pytest.mark.parametrize(
    ("before", "after", "heading"),
    [
        ("passed", "failed", "Regressions"),
        ("passed", "warned", "Regressions"),
        ("passed", "waived", "Regressions"),
        ("passed", "error", "Regressions"),
        ("passed", "not-applicable", "Regressions"),
        ("passed", "not-run", "Regressions"),
        ("waived", "failed", "Regressions"),
        ("not-run", "failed", "Regressions"),
        ("failed", "passed", "Improvements"),
        ("failed", "waived", "Other changes"),
        ("not-applicable", "passed", "Other changes"),
    ],
)
def test_diff(tmp_path, before, after, heading):
    for name, status in (("old", before), ("new", after)):
        run = read_run(FIXTURE)
        scenario(run, PASSED).status = Status(status)
        (tmp_path / name).write_text(run.model_dump_json())
    code, said = invoke(diff, tmp_path / "old", tmp_path / "new")
    assert f"{heading} (1):\n  {PASSED}: {before} -> {after}" in said
    assert code == (heading == "Regressions")


def test_diff_passes_over_old_failures_and_what_a_filter_left_out(tmp_path):
    run = read_run(FIXTURE)
    scenario(run, PASSED).status, scenario(run, PASSED).left_out = Status.NOT_RUN, True
    code, said = invoke(diff, FIXTURE, published(tmp_path / "new", run))
    assert (code, "Not compared: 2" in said) == (0, True)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [("{", "not a run's record"), ("[]", "not a run's record"), (json.dumps({"format": 2}), "only format 1")],
)
def test_a_file_that_is_not_a_record_is_explained(tmp_path, text, complaint):
    (tmp_path / "results.json").write_text(text)
    with pytest.raises(InputError, match=complaint):
        invoke(diff, FIXTURE, tmp_path)
