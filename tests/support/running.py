"""Runs mxcert as a user would."""

import json
import shlex
import subprocess
import sys
import time
from pathlib import Path

from forked import run_forked

MXCERT = [sys.executable, "-P", "-m", "mxcert.cli"]


def fake(*arguments):
    return shlex.join(
        [sys.executable, str(Path(__file__).with_name("fake_adapter.py")), *map(str, arguments)]
    )


def mxcert(folder, *arguments, config=None):
    if config is not None:
        (folder / "mxcert.yaml").write_text(config)
    done = run_forked(arguments, folder, 280)
    assert "Traceback" not in done.stdout + done.stderr, done.stdout + done.stderr
    return done


def results(folder):
    return json.loads((folder / "results.json").read_text())


def statuses(folder):
    ran = [
        each for each in results(folder)["scenarios"] if each["status"] not in ("not-run", "not-applicable")
    ]
    return {each["id"]: each["status"] for each in ran}


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return outcome


def alive(pid):
    state = subprocess.run(
        ["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True
    ).stdout.strip()
    return bool(state) and not state.startswith("Z")
