import subprocess
import sys

import pytest
from running import mxcert, results, statuses

GATEWAY = "client: mxcert reference-client --sessions mx-fix --stays-up 0.02\ncontinuous: yes\n"


def test_a_gateway_is_certified_and_told_what_that_leaves_out(tmp_path):
    chosen = [word for name in ("MX-ORD-022", "REC-008", "FIX-SES-009") for word in ("--only", name)]
    done = mxcert(tmp_path, "run", "--out", "out", "--only", "FIX-SES-003", *chosen, config=GATEWAY)
    said, run = " ".join(done.stdout.split()), results(tmp_path / "out")
    assert (done.returncode, {*statuses(tmp_path / "out").values()}) == (0, {"passed"}), done.stdout
    assert "If it takes 30 s each time (timeouts.reconnect), that adds" in said
    assert "This was a continuous run" in said
    assert "it needs a fresh start" in said
    assert (run["premises"]["continuous"], run["rerun"].endswith("--continuous")) == (True, True)
    assert mxcert(tmp_path, "verify", "out").returncode == 0


@pytest.mark.parametrize(
    ("words", "said"),
    [(("run", "--jobs", "2"), "leave out --jobs"), (("explore",), "starts the client afresh")],
)
def test_what_cannot_keep_a_client_up_says_so(tmp_path, words, said):
    done = mxcert(tmp_path, *words, config=GATEWAY)
    assert (done.returncode, said in done.stderr) == (2, True), done.stderr


def test_plain_pytest_says_so_too(tmp_path):
    (tmp_path / "mxcert.yaml").write_text(GATEWAY)
    words = [sys.executable, "-m", "pytest", "--pyargs", "mxcert.features", "-k", "REC-001"]
    done = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, "use `mxcert run`" in done.stderr) == (4, True), done.stdout


def test_a_required_topic_is_not_failed_for_what_needs_a_fresh_start(tmp_path):
    client = ["--client", "mxcert reference-client --sessions tsx-feed", "--continuous"]
    done = mxcert(
        tmp_path,
        "run",
        *client,
        "--only",
        "TSX-FEED-001",
        "--only",
        "DAY-007",
        "--out",
        "out",
        config="require: [tsx-feed, session, orders]\n",
    )
    assert (done.returncode, "needs a fresh start" in done.stdout) == (0, True), done.stdout
