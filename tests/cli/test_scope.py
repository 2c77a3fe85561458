"""The user decides what a run must cover, and is told what it did not."""

import pytest
from running import mxcert, results

CLIENT = "mxcert reference-client --sessions tsx-fix"
MOC = ["--tags", "MOC-ENTRY"]
QUICK = "timeouts: {wire: 1, settle: 0.02}\n"


def topics(folder):
    return {each["topic"]: each["result"] for each in results(folder)["topics"]}


def test_a_missing_order_type_is_named_and_fails_only_if_required(tmp_path):
    client = ["--client", f"{CLIENT} --quirk no-limit-on-close"]
    free = mxcert(tmp_path, "run", *client, *MOC, "--out", "free")
    bound = mxcert(tmp_path, "run", *client, *MOC, "--out", "bound", config="require: moc, tsx-fix")
    assert (free.returncode, bound.returncode) == (0, 1)
    assert topics(tmp_path / "free")["moc"] != "ready"
    assert "moc is required, but" in bound.stdout
    assert "The run as a whole" in (tmp_path / "bound" / "junit.xml").read_text()
    page = (tmp_path / "free" / "report.html").read_text("utf-8")
    assert "Partly tested" in page.partition('id="req-MOC-ENTRY"')[2].partition("</tr>")[0]


def test_a_warning_that_loses_a_fill_leaves_the_topic_unproven(tmp_path):
    client = "mxcert reference-client --sessions tsx-stamp --defect stamp-skips-gaps"
    done = mxcert(tmp_path, "run", "--client", client, "--only", "REC-004", "--out", "out", config=QUICK)
    assert results(tmp_path / "out")["verdict"] != "ready"
    assert topics(tmp_path / "out")["session"] in ("unproven", "not-ready"), done.stdout


@pytest.mark.parametrize("command", ["run", "merge x", "verify ."])
def test_a_misspelt_name_is_a_usage_error(tmp_path, command):
    done = mxcert(tmp_path, *command.split(), "--require", "mx-fix,drop-cpy")
    assert (done.returncode, "did you mean drop-copy" in done.stderr) == (2, True)


def test_a_misspelt_name_in_the_configuration_is_placed(tmp_path):
    done = mxcert(tmp_path, "run", config="heartbeat: 30\nrequire: [mx-fix, restrat]\n")
    assert (done.returncode, "line 2" in done.stderr, "did you mean restart" in done.stderr) == (
        2,
        True,
        True,
    )
