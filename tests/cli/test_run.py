"""`mxcert run`, from the outside."""

import json
import shlex
import signal
import socket
import subprocess
from functools import partial

import pytest
from running import MXCERT, alive, eventually, fake, mxcert, results, statuses

from mxcert.evidence.record import OWN_CHECK
from mxcert.harness.errors import HarnessError
from mxcert.steps.terms import read_order
from mxcert.wording.phrasebook import phrasebook

QUICK = "timeouts: {wire: 0.2, settle: 0.02}\n"
THREE = ["--only", "MX-ORD-002", "--only", "MX-ORD-003", "--only", "MX-ORD-004"]
OWN_FEATURE = """Feature: Ours
  @ACME-001
  Scenario Outline: A dropped line, as we test it
    Given the client is logged on over <session>
    And the client has order A in the book: buy 10 BAXH15 at 98.750, while connected
    When the line drops
    And the client logs on again
    Then the client shows order A as eliminated on disconnection
    And the desk is happy with order A

    Examples:
      | session |
      | mx-fix  |
      | mx-sail |
"""
OWN_STEPS = """from mxcert.steps import Label, World, check

@check("the desk is happy with order {label}")
def happy(world: World, label: Label) -> None:
    world.judge.check(world.kind == "mx-fix", "The desk is happy", "FIX", world.kind)
"""


@pytest.mark.parametrize(
    ("arguments", "verdict", "share"),
    [
        (["--client", "mxcert reference-client --sessions tsx-feed"], "ready", 0.03),
        (["--shard", "1/8"], "partial", 0.12),
    ],
)
def test_the_reference_client_passes(tmp_path, arguments, verdict, share):
    """One kind whole, and an eighth of all. CI runs the rest, with `make certify`."""
    done = mxcert(tmp_path, "run", "--strict", "--seed", "7", *arguments)
    (out,) = (tmp_path / "reports").iterdir()
    run = results(out)
    assert (done.returncode, run["format"], run["verdict"], run["seed"]) == (0, 1, verdict, 7), done.stdout
    assert "DEMONSTRATION" in done.stdout
    kinds = {check["finding"]["kind"] for each in run["scenarios"] for check in each["checks"]}
    assert [kind for kind in kinds if "fr_failed" not in phrasebook()[kind] or kind == OWN_CHECK] == []
    assert str(out / "report.html") in done.stdout
    listed = json.loads(mxcert(tmp_path, "list", "--json").stdout)
    assert [each["id"] for each in run["scenarios"]] == [each["id"] for each in listed]
    assert (set(statuses(out).values()), len(statuses(out)) > share * len(listed)) == ({"passed"}, True)
    assert not [path for path in out.rglob("*") if path.is_file() and b"demo1234" in path.read_bytes()]


def test_jobs_change_neither_results_nor_values(tmp_path):
    def checks(jobs):
        mxcert(
            tmp_path,
            "run",
            "--tags",
            "while-connected and not family",
            "--seed",
            "3",
            "--jobs",
            jobs,
            "--out",
            jobs,
        )
        assert results(tmp_path / jobs)["verdict"] == "partial"
        every = (check for each in results(tmp_path / jobs)["scenarios"] for check in each["checks"])
        return [(check["description"], check["status"], check["expected"]) for check in every]

    assert checks("1") == checks("2")


def test_an_adapter_that_only_says_ok_passes_nothing(tmp_path):
    config = "timeouts: {wire: 0.01, settle: 0.01}\n"
    done = mxcert(
        tmp_path,
        "run",
        "--client",
        fake("agrees"),
        "--out",
        "out",
        "--keep-going",
        "--tags",
        "not family",
        config=config,
    )
    assert done.returncode == 1
    assert set(statuses(tmp_path / "out").values()) == {"failed"}


def test_the_run_gives_up_on_a_client_that_never_connects(tmp_path):
    done = mxcert(tmp_path, "run", "--client", fake("agrees"), "--out", "out", config=QUICK)
    assert (done.returncode, list(statuses(tmp_path / "out").values())) == (1, ["failed"] * 3)
    assert "kept timing out" in done.stdout


def test_unsupported_fails_even_an_optional_scenario_if_it_is_the_logon(tmp_path):
    done = mxcert(tmp_path, "run", "--client", fake("unsupported"), "--only", "MX-WC-001", "--out", "out")
    assert (done.returncode, statuses(tmp_path / "out")) == (1, {"MX-WC-001.mx-fix": "failed"})


def test_a_crash_costs_one_scenario(tmp_path):
    done = mxcert(
        tmp_path, "run", "--client", fake("crashes-once", "MX-ORD-003.mx-fix"), *THREE, "--out", "out"
    )
    assert list(statuses(tmp_path / "out").values()) == ["passed", "failed", "passed"]
    assert "exited with code 7" in done.stdout
    assert "out of cheese" in done.stdout


def test_a_failure_is_explained_and_its_command_repeats_it(tmp_path):
    client = "mxcert reference-client --defect adds-corrections"
    done = mxcert(
        tmp_path, "run", "--client", client, "--only", "MX-ORD-022.mx-fix", config=QUICK.replace("0.2", "9")
    )
    for words in (
        "Then the client shows a position of 7",
        "Expected: BAXH15 +7",
        "Actual:   BAXH15 +17",
        "Execution report",
    ):
        assert words in done.stdout
    (rerun,) = (line.split("Rerun:")[1] for line in done.stdout.splitlines() if "Rerun:" in line)
    again = mxcert(tmp_path, *shlex.split(rerun)[1:])
    assert (again.returncode, "Actual:   BAXH15 +17" in again.stdout) == (1, True)


def test_an_assumption_warns_unless_strict(tmp_path):
    common = [
        "run",
        "--client",
        "mxcert reference-client --defect fix-hammers-logon",
        "--only",
        "FIX-SES-009.mx-fix",
    ]
    assert mxcert(tmp_path, *common, "--out", "a").returncode == 0
    assert mxcert(tmp_path, *common, "--out", "b", "--strict").returncode == 1
    assert [*statuses(tmp_path / "a").values(), *statuses(tmp_path / "b").values()] == ["warned", "failed"]


@pytest.mark.parametrize(
    ("number", "jobs"),
    [
        (signal.SIGINT, "1"),
        (signal.SIGTERM, "1"),
        (signal.SIGTERM, "2"),
        (signal.SIGKILL, "1"),
        (signal.SIGKILL, "2"),
    ],
)
def test_a_stopped_run_is_incomplete_and_leaves_no_process(tmp_path, number, jobs):
    pids = tmp_path / "pids"
    (tmp_path / "mxcert.yaml").write_text("timeouts: {command: 200}\n")
    command = [
        *MXCERT,
        "run",
        "--client",
        fake("hangs-once", "MX-ORD-002.mx-fix", pids),  # the longest of the three, so it runs last
        *THREE,
        "--out",
        "out",
    ]
    # A shell that starts the tests in the background has them ignore SIGINT, and children inherit that.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        [*command, "--jobs", jobs], cwd=tmp_path, stdout=subprocess.PIPE, text=True, preexec_fn=heed
    ) as run:
        adapter = eventually(lambda: pids.exists() and pids.read_text().split())
        run.send_signal(number)
        printed = run.communicate(timeout=60)[0]
    eventually(lambda: not any(map(alive, adapter)))
    assert results(tmp_path / "out")["verdict"] == "incomplete"
    if number != signal.SIGKILL:
        assert (run.returncode, "interrupted" in printed) == (3, True)
    if jobs == "1" and number != signal.SIGKILL:
        assert list(statuses(tmp_path / "out").values()) == ["passed", "passed"]


def test_a_worker_that_dies_is_replaced_and_the_run_is_incomplete(tmp_path):
    (tmp_path / "steps.py").write_text(
        "import os\nfrom mxcert.steps import step\n\n@step('the worker dies')\ndef dies(world):\n    os._exit(9)\n"
    )
    (tmp_path / "own.feature").write_text(
        "Feature: Own\n  @ACME-001 @mx-fix\n  Scenario: Dies\n    Given the worker dies\n"
    )
    (tmp_path / "mxcert.yaml").write_text("steps: steps.py\nfeatures: own.feature\n")
    done = mxcert(
        tmp_path, "run", "--only", "ACME-001", "--only", "MX-ORD-001", "--jobs", "2", "--out", "out"
    )
    assert (done.returncode, "ended with code 9 in ACME-001.mx-fix" in done.stdout) == (3, True), done.stdout
    assert list(statuses(tmp_path / "out").values()) == ["passed"] * 9


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--client", "no-such-program"], "there is no program"),
        (["--tags", "mx-fx"], "did you mean mx-fix?"),
        (["--tags", "mx-fix and"], "cannot read"),
        (["--tags", "mx-fix and dark"], "nothing to run"),
        (["--out", "/dev/null/out"], "cannot be written"),
    ],
)
def test_bad_usage(tmp_path, arguments, message):
    done = mxcert(tmp_path, "run", *arguments)
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr


def test_a_port_in_use(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        config = f"sessions: {{mx-fix: {{port: {taken.getsockname()[1]}}}}}\n"
        for command in ("serve", "run"):
            done = mxcert(tmp_path, command, config=config)
            assert (done.returncode, "Address already in use" in done.stderr) == (2, True), done.stdout


def test_own_scenarios_run_beside_ours_and_the_users_pytest_files_are_ignored(tmp_path):
    (tmp_path / "steps").mkdir()
    (tmp_path / "steps" / "desk.py").write_text(OWN_STEPS)
    (tmp_path / "ours.feature").write_bytes(OWN_FEATURE.replace("\n", "\r\n").encode("utf-16"))
    (tmp_path / "conftest.py").write_text("raise SystemExit('loaded')\n")
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --no-such-flag\n")
    config = "features: ours.feature\nsteps: steps\n"
    mxcert(tmp_path, "run", "--only", "ACME-001", "--jobs", "2", "--out", "out", config=config)
    assert statuses(tmp_path / "out") == {"ACME-001.mx-fix": "passed", "ACME-001.mx-sail": "failed"}
    done = mxcert(tmp_path, "run", "--only", "ACME-001", config="features: ours.feature\n")
    assert 'ours.feature, line 9: no step reads "the desk is happy' in done.stderr


def test_a_scenario_that_is_wrong_about_the_exchange_is_an_error(tmp_path):
    wrong = OWN_FEATURE.replace(", while connected", "").replace(
        "    And the desk is happy with order A\n", ""
    )
    (tmp_path / "ours.feature").write_text(wrong)
    done = mxcert(tmp_path, "run", "--features", "ours.feature", "--only", "ACME-001.mx-fix", "--out", "out")
    assert (done.returncode, statuses(tmp_path / "out")) == (3, {"ACME-001.mx-fix": "error"})


def test_a_short_sale_goes_only_to_a_client_that_declares_it(tmp_path):
    (tmp_path / "ours.feature").write_text(
        "Feature: Ours\n@ACME-1 @desk @tsx-fix\nScenario: No tag names the capability\n"
        "Given the client is logged on\nWhen the client enters order A: sell 500 ABC at 10.02, short\n"
        "Then the client shows order A as open\n"
    )
    run = ["run", "--features", "ours.feature", "--tags", "desk", "--client"]
    mxcert(tmp_path, *run, "mxcert reference-client --without short-sales", "--out", "out")
    (own,) = (each for each in results(tmp_path / "out")["scenarios"] if "desk" in each["tags"])
    assert own["status"] == "not-applicable"
    assert own["reason"] == "the client does not declare the capability short-sales"
    with pytest.raises(HarnessError, match="only a sale can be short"):
        read_order("buy 500 ABC at 9.98, short")


def test_explore_finds_a_planted_fault_and_run_repeats_it(tmp_path):
    client = ["--client", "mxcert reference-client --sessions mx-fix --defect planted-replay-rewinds-ids"]
    done = mxcert(
        tmp_path, "explore", *client, "--seed", "1", "--steps", "9000", config="timeouts: {settle: 0.02}\n"
    )
    assert done.returncode == 1
    assert len((tmp_path / "explore-1.feature").read_text().splitlines()) < 16
    again = ["run", "--features", "explore-1.feature", "--only", "EXPLORE-1"]
    assert (mxcert(tmp_path, *again, *client).returncode, mxcert(tmp_path, *again).returncode) == (1, 0)


def test_explore_finds_nothing_in_the_reference_client(tmp_path):
    done = mxcert(tmp_path, "explore", "--seed", "1", "--steps", "200")
    assert (done.returncode, done.stdout.count("steps in")) == (0, 6), done.stdout


@pytest.mark.parametrize(("session", "cause"), [("tsx-fix", "current edition"), ("mx-fix", "only a tsx-fix")])
def test_cancel_on_disconnect_where_there_is_none(tmp_path, session, cause):
    done = mxcert(
        tmp_path, "serve", "--any-port", config=f"sessions: {{{session}: {{cancel_on_disconnect: yes}}}}\n"
    )
    assert (done.returncode, cause in done.stderr) == (2, True), done.stderr


def test_serve(tmp_path):
    ready = tmp_path / "ready.json"
    command = [*MXCERT, "serve", "--any-port", "--ready-file", str(ready)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=tmp_path) as server:
        eventually(ready.exists)
        sessions = json.loads(ready.read_text())["sessions"]
        for session in sessions:
            assert session["host"] == "127.0.0.1"
            socket.create_connection((session["host"], session["port"])).close()
        server.terminate()
        server.communicate()
    assert (server.returncode, sessions[0]["kind"], sessions[0]["sender_comp_id"]) == (0, "mx-fix", "CLIENT")
