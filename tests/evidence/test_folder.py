import json
from datetime import UTC, datetime

import pytest

from mxcert.evidence.folder import RunFolder
from mxcert.evidence.premises import ClientInfo
from mxcert.evidence.record import Run, ScenarioResult
from mxcert.evidence.verdict import exit_code, verdict
from mxcert.inputs.textfile import InputError
from mxcert.protocols.traffic import WireEntry


def scenario(status="passed", name="MX-A-001"):
    return ScenarioResult(
        id=name, name="", session="mx-fix", topic="orders", tags=[], requirements=[], status=status
    )


def run_of(statuses="", selection=""):
    client = ClientInfo(name="", version="", command="", sessions=[], capabilities=[])
    scenarios = [scenario(status) for status in statuses.split()]
    for each in scenarios:
        each.left_out = bool(selection)
    return Run(
        seed=1, client=client, mxcert="", started=datetime.now(UTC), scenarios=scenarios, selection=selection
    )


@pytest.mark.parametrize(
    ("statuses", "selection", "expected", "code"),
    [
        ("passed not-applicable", "", "ready", 0),
        ("passed not-run", "orders", "partial", 0),
        ("passed waived", "", "partial", 0),
        ("passed failed not-run", "", "not-ready", 1),
        ("passed not-run", "", "incomplete", 3),
        ("failed error", "", "incomplete", 3),
        ("not-applicable waived", "", "incomplete", 3),
        ("", "", "incomplete", 3),
    ],
)
def test_verdicts(statuses, selection, expected, code):
    outcome = verdict(run_of(statuses, selection))
    assert (outcome, exit_code(outcome)) == (expected, code)
    assert verdict(run_of(statuses, selection).model_copy(update={"problems": ["x"]})) == "incomplete"


@pytest.mark.parametrize("name", ["MX-A-001.mx-fix", "../../out", "é" * 200])
def test_a_scenario_comes_back_byte_for_byte_and_stays_inside(tmp_path, name):
    folder = RunFolder.create(tmp_path / "run", run_of(), {"../a.feature": "Feature: A"}, {})
    wire = [WireEntry(1.5, "mx-fix", "mx-fix", 1, "from-client", bytes(range(256)), "é")]
    RunFolder(folder.path).save_scenario(scenario(name=name), wire)
    assert (folder.load_scenario(name), folder.load_wire(name)) == (scenario(name=name), wire)
    assert [path.name for path in tmp_path.iterdir()] == ["run"]


def test_runs_never_share_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = run_of()
    first, second = (RunFolder.create(None, run, {}, {}).path for _ in range(2))
    assert first != second
    assert json.loads((first / "results.json").read_text())["verdict"] == "incomplete"
    with pytest.raises(InputError, match="never overwritten"):
        RunFolder.create(first, run, {}, {})
    with pytest.raises(InputError, match="cannot be written there"):
        RunFolder.create(first / "results.json" / "under", run, {}, {})
