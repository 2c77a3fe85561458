"""The scenarios under a user's own pytest, from the outside."""

import json
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from running import fake, mxcert, results, statuses
from saved_runs import invoke

from mxcert.cli import verify
from mxcert.harness.catalogue.cases import bundled_cases

ROOT = Path(__file__).parents[2]
STRICT = ["--strict-markers", "-W", "error"]
QUICK_START = ["--assert=plain", "-p", "no:hypothesispytest"]
SUITE = ["--pyargs", "mxcert.features"]
FIX_ONLY = ["--mxcert-client", "mxcert reference-client --sessions mx-fix"]
CONFIG = "features: ours.feature\nsteps: desk.py\nwaivers: waivers.yaml\n"
MOODS = {
    "001": "is happy",
    "002": "is unhappy",
    "003": "has doubts",
    "004": "calls pytest.skip",
    "005": "is unhappy, as we knew",
    "006": "is unhappy at the close",
}
FEATURE = "@mx-fix @ours\nFeature: Ours\n" + "".join(
    f"  @ACME-{number}\n  Scenario: The desk {mood}\n    Given the client is logged on\n    Then the desk {mood}\n"
    for number, mood in MOODS.items()
)
FEATURE += "  @ACME-007 @needs:telepathy\n  Scenario: Unspoken\n    Given the client is logged on\n"
STEPS = """import pytest
from mxcert.steps import World, step

@step("the desk {mood}")
def desk(world: World, mood: str) -> None:
    def check():
        doubt = "fix.logon_retries" if "doubts" in mood else None
        world.judge.check(mood == "is happy", "The desk is happy", "a smile", "a \\x1b[2Jfrown", assumption=doubt)
    if "skip" in mood:
        pytest.skip("let me off")
    if "close" in mood:
        world.books.closing_checks.append(check)
    else:
        check()
"""


def waivers(*scenarios, expires="2999-01-01"):
    return "waivers:\n" + "".join(
        f"  - {{scenario: {each}, reason: Planned, expires: {expires}}}\n" for each in scenarios
    )


def run_pytest(folder, *arguments):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
    done = subprocess.run(
        [sys.executable, "-P", "-m", "pytest", *STRICT, *QUICK_START, *arguments],
        cwd=folder,
        env=environment | {"COLUMNS": "200"},
        capture_output=True,
        text=True,
        timeout=280,
    )
    done.stdout += done.stderr
    assert "Traceback" not in done.stdout, done.stdout
    return done


@pytest.fixture
def project(tmp_path):
    files = {"mxcert.yaml": CONFIG, "ours.feature": FEATURE, "desk.py": STEPS, "pytest.ini": "[pytest]\n"}
    for name, text in (files | {"waivers.yaml": waivers("ACME-005")}).items():
        (tmp_path / name).write_text(text)
    return tmp_path


def test_each_status_reaches_pytest_and_its_reporters(project):
    reports = [
        "--junitxml=junit.xml",
        "--alluredir=allure",
        "--cucumberjson=cucumber.json",
        "--mxcert-out=out",
    ]
    done = run_pytest(project, "ours.feature", *FIX_ONLY, "--mxcert-seed=5", "-ra", *reports)
    assert done.returncode == 1
    assert "3 failed, 2 passed, 1 skipped, 1 xfailed, 1 warning" in done.stdout
    for words in (
        "Expected: a smile",
        r"Actual:   a \x1b[2Jfrown",
        "client  > Logon",
        "[OWN-SCENARIO]",
        "FAILED ours.feature::ACME-002.mx-fix - This does not hold: The desk is happy",
        "FAILED ours.feature::ACME-004.mx-fix - not the client's fault",
        "AssumptionWarning: The desk has doubts",
        "ours.feature: the client does not declare the capability telepathy",
        "waived until 2999-01-01: Planned",
        "Verdict: incomplete (demonstration)",
    ):
        assert words in done.stdout
    assert (done.stdout.count("DEMONSTRATION"), "\x1b" in done.stdout, "plugin.py" in done.stdout) == (
        2,
        False,
        False,
    )

    recorded = ["passed", "failed", "warned", "error", "waived", "failed"]
    assert list(statuses(project / "out").values()) == recorded
    assert invoke(verify, project / "out")[0] == 0

    cases = list(ElementTree.parse(project / "junit.xml").iter("testcase"))
    assert [case.get("name") for case in cases] == [f"ACME-00{number}.mx-fix" for number in range(1, 8)]
    assert [case.find("failure") is not None for case in cases] == [False, True] * 3 + [False]
    assert cases[2].find("properties/property").attrib == {"name": "mxcert-status", "value": "warned"}

    tests = (json.loads(path.read_bytes()) for path in (project / "allure").glob("*-result.json"))
    tests = sorted(tests, key=lambda each: each["name"])
    assert [each["status"] for each in tests] == [
        "passed",
        "failed",
        "passed",
        "broken",
        "skipped",
        "failed",
        "skipped",
    ]
    assert [(step["name"], step["status"]) for step in tests[1]["steps"]] == [
        ("Given the client is logged on", "passed"),
        ("Then the desk is unhappy", "failed"),
    ]
    assert "client  > Logon" in (project / "allure" / tests[1]["attachments"][0]["source"]).read_text()

    (feature,) = json.loads((project / "cucumber.json").read_text())
    last_steps = [each["steps"][-1]["result"]["status"] for each in feature["elements"]]
    assert last_steps == ["passed", "failed", "passed", "failed", "skipped", "failed"]

    rerun = next(line for line in done.stdout.splitlines() if "Rerun:" in line)
    again = run_pytest(project, *shlex.split(rerun)[2:])
    assert ("1 failed in" in again.stdout, "seed 5" in again.stdout) == (True, True), again.stdout


def test_workers_share_one_record_and_last_failed_repeats_its_seed(project):
    defect = ["--mxcert-client", "mxcert reference-client --sessions mx-fix --defect adds-corrections"]
    (project / "mxcert.yaml").write_text(f"{CONFIG}timeouts: {{settle: 0.02}}\n")
    chosen = [
        "-m",
        "mx-fix and (MX-ORD-022 or MX-ORD-002 or ours)",
        "-k",
        "MX-ORD or doubts",
        "--mxcert-strict",
    ]
    done = run_pytest(project, *SUITE, *defect, *chosen, "-n2", "--mxcert-out", "out")
    assert "2 failed, 1 passed in" in done.stdout
    assert statuses(project / "out") == {
        "MX-ORD-002.mx-fix": "passed",
        "MX-ORD-022.mx-fix": "failed",
        "ACME-003.mx-fix": "failed",
    }
    run = results(project / "out")
    assert (run["verdict"], run["strict"], "-k 'MX-ORD or doubts'" in run["selection"]) == (
        "not-ready",
        True,
        True,
    )
    assert "made under the user’s own pytest" in (project / "out" / "summary.md").read_text("utf-8")
    assert done.stdout.count(f"--mxcert-seed {run['seed']} --mxcert-strict") == 2

    again = run_pytest(project, *SUITE, *FIX_ONLY, "--lf")
    assert (again.returncode, f"2 scenarios, seed {run['seed']}" in again.stdout) == (0, True), again.stdout
    assert "Verdict: partial" in again.stdout


def test_what_was_not_run_is_never_counted_and_a_stale_waiver_fails(project):
    (project / "waivers.yaml").write_text(waivers("ACME-003", "ACME-001"))
    (project / "ours.feature").write_text(FEATURE.replace("@ACME-002", "@ACME-002 @skip"))
    (project / "conftest.py").write_text(
        "def pytest_collection_modifyitems(items):\n    items[:2] = items[1::-1]\n"
    )
    done = run_pytest(project, "ours.feature", *FIX_ONLY, "-x", "--mxcert-out=out")
    assert "must come out of the waiver for ACME-001" in done.stdout
    run = results(project / "out")
    ours = [(each["status"], each["left_out"]) for each in run["scenarios"] if "ours" in each["tags"]]
    assert ours[:3] == [("passed", False), ("not-run", True), ("not-run", False)]
    assert run["verdict"] == "not-ready"


def test_an_expired_waiver_fails_pytest_though_no_test_does(project):
    (project / "waivers.yaml").write_text(waivers("ACME-002", expires="2020-01-01"))
    done = run_pytest(project, "ours.feature::ACME-001.mx-fix", *FIX_ONLY)
    assert (done.returncode, "1 passed in" in done.stdout, "expired" in done.stdout) == (1, True, True), (
        done.stdout
    )


def test_skips_alone_give_no_verdict(project):
    done = run_pytest(
        project, str(ROOT / "features" / "tsx" / "dark.feature"), "--mxcert-client", fake("agrees")
    )
    assert (done.returncode, "nothing was tested" in done.stdout, "Verdict" in done.stdout) == (
        0,
        True,
        False,
    )


def test_a_clone_is_collected_without_starting_the_client_unless_it_differs(tmp_path):
    shutil.copytree(ROOT / "features", tmp_path / "features")
    done = run_pytest(tmp_path, "features", "--mxcert-client", "no-such-program", "--collect-only", "-q")
    collected = [line.partition("::")[2] for line in done.stdout.splitlines() if "::" in line]
    assert (done.returncode, sorted(collected)) == (0, sorted(case.id for case in bundled_cases()))

    (tmp_path / "features" / "tsx" / "dark.feature").unlink()
    done = run_pytest(tmp_path, "features")
    assert (done.returncode, "differs from the scenarios" in done.stdout) == (4, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--mxcert-config=missing.yaml"], "missing.yaml: No such file"),
        (["ours.feature", "--mxcert-client", "no-such-program --out x", "-n1"], "`no-such-program --out x`"),
        (
            ["ours.feature", "--mxcert-out=/dev/null/out", "--mxcert-client", fake("agrees")],
            "with --mxcert-out",
        ),
        (["desk.py", "--mxcert-out=out"], "No scenario was selected"),
    ],
)
def test_bad_usage(project, arguments, message):
    done = run_pytest(project, *arguments)
    assert (done.returncode, message in done.stdout) == (4, True), done.stdout


def test_a_project_that_does_not_ask_loads_nothing_and_keeps_its_features(tmp_path):
    (tmp_path / "features").mkdir()
    (tmp_path / "features" / "a.feature").write_text(
        "Feature: A\n  Scenario: B\n    Given nothing is loaded\n"
    )
    (tmp_path / "features" / "test_a.py").write_text(
        "import sys\nfrom pytest_bdd import given, scenarios\nscenarios('a.feature')\n"
        "@given('nothing is loaded')\ndef _():\n"
        "    assert not [name for name in sys.modules if name.startswith('mxcert')]\n"
    )
    done = run_pytest(tmp_path, "features", "-q")
    assert (done.returncode, "1 passed in" in done.stdout, "mxcert" in done.stdout) == (0, True, False), (
        done.stdout
    )


def test_mxcert_run_loads_no_other_plugin(tmp_path, monkeypatch):
    """Like allure-pytest-bdd, this one stops pytest from starting."""
    info = tmp_path / "site" / "clash-1.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Name: clash\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[pytest11]\nclash = clash\n")
    (info.parent / "clash.py").write_text("raise SystemExit('loaded')\n")
    monkeypatch.setenv("PYTHONPATH", str(info.parent))
    assert "loaded" in run_pytest(tmp_path).stdout
    monkeypatch.setenv("PYTEST_ADDOPTS", "-p clash")
    assert mxcert(tmp_path, "run", "--only", "MX-WC-003.mx-fix").returncode == 0
