import errno
from pathlib import Path

import pytest
from saved_runs import FIXTURE, PASSED, invoke, passing_run, scenario, unfinished

from mxcert.cli import report, verify
from mxcert.cli._evidence import conclude
from mxcert.evidence.folder import read_run
from mxcert.evidence.record import Status, Verdict
from mxcert.inputs.textfile import InputError


@pytest.fixture
def killed(tmp_path):
    """Every scenario is saved, but results.json has heard of none."""
    folder, blank = unfinished(tmp_path / "run", passing_run()), passing_run()
    blank.verdict = Verdict.INCOMPLETE
    for each in blank.scenarios:
        if each.started:
            each.status, each.checks = Status.NOT_RUN, []
    folder.save(blank)
    (folder.path / "wire" / ".half.jsonl.part").write_text("{")
    return folder


def test_a_killed_run_keeps_its_scenarios_and_is_never_ready(killed):
    assert invoke(verify, killed.path)[0] == 1
    assert invoke(report, killed.path)[0] == 3
    run = read_run(killed.path)
    assert (run.verdict, run.scenarios) == ("incomplete", passing_run().scenarios)
    assert 'errors="1"' in (killed.path / "junit.xml").read_text("utf-8").splitlines()[1]
    assert [invoke(verify, killed.path, *more)[0] for more in ([], ["--require-ready"])] == [0, 1]


def test_a_run_that_is_still_going_is_left_alone(killed):
    killed.claim()
    with pytest.raises(InputError, match="still going"):
        invoke(report, killed.path)


def test_a_disk_that_fills_at_the_very_end_leaves_nothing_that_says_ready(tmp_path, monkeypatch):
    write = Path.write_bytes

    def full_at_the_manifest(path, data):
        if path.name == "manifest.sha256":
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, data)

    folder = unfinished(tmp_path, passing_run())
    monkeypatch.setattr(Path, "write_bytes", full_at_the_manifest)
    assert conclude(passing_run(), folder, None) == 3
    saved = read_run(tmp_path)
    assert (saved.verdict, scenario(saved, PASSED).status) == ("incomplete", "passed")
    assert {path.name for path in tmp_path.iterdir()} == {
        "results.json",
        "scenarios",
        "wire",
        "features",
        "dialects",
    }


def test_finished_evidence_is_only_ever_copied(tmp_path):
    for arguments, complaint in (
        ([], "never overwritten"),
        (["--out", FIXTURE / "copy.html"], "inside the run"),
    ):
        with pytest.raises(InputError, match=complaint):
            invoke(report, FIXTURE, *arguments)
    assert invoke(report, FIXTURE, "--lang", "fr", "--out", tmp_path / "rapport.html")[0] == 0
    page = (tmp_path / "rapport.html").read_text("utf-8")
    assert "<h1>Non prêt</h1>" in page
    assert "le logiciel ne prend pas en charge mx-stamp" in page
    assert "Une coupure retire les ordres While Connected" in page


def test_ctrl_c_while_the_record_is_being_saved_is_not_lost(tmp_path):
    class Interrupting(tuple):
        """Stands for a signal that arrives once, while pydantic is calling our serializer."""

        def __iter__(self):
            if pending:
                raise pending.pop()
            return super().__iter__()

    run, pending = passing_run(), [KeyboardInterrupt()]
    folder = unfinished(tmp_path, run)
    run.scenarios[0].cause = Interrupting(["a"])
    with pytest.raises(KeyboardInterrupt):
        folder.checkpoint(run)
