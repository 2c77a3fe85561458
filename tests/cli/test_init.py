import json
import re
import subprocess
import sys
from dataclasses import fields
from typing import get_args

import pytest
from click.testing import CliRunner

from mxcert.cli import init
from mxcert.clients import adapter
from mxcert.harness.config.file import load_config
from mxcert.harness.contract import orders, sessions
from mxcert.harness.starter.files import ROLES, SESSIONS
from mxcert.inputs.textfile import InputError
from mxcert.protocols.vocabulary import SESSION_KINDS, OrderStatus


def run(folder, *flags, typed=""):
    return CliRunner().invoke(init.command, [str(folder), *flags], input=typed, catch_exceptions=False)


def answers(folder, *commands):
    """-S leaves mxcert off the path, as it would be in the client's own environment."""
    lines = "".join(json.dumps({"id": n, "cmd": name}) + "\n" for n, name in enumerate(commands))
    done = subprocess.run(
        [sys.executable, "-S", "adapter.py"], cwd=folder, input=lines, text=True, capture_output=True
    )
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_typed_answers_shape_a_starter_that_runs_alone(tmp_path):
    shown = run(tmp_path, typed="mx-fxi\n1, mx-sail\nrestart\n").output
    hello, restart, unknown = answers(tmp_path, "hello", "restart", "juggle")
    assert "did you mean 'mx-fix'?" in shown
    assert (hello["sessions"], hello["capabilities"]) == (["mx-fix", "mx-sail"], ["restart"])
    assert (restart["error"], unknown["error"]) == ("failed", "unsupported")
    assert "write on_restart()" in restart["message"]


def test_every_commented_session_setting_is_valid(tmp_path, monkeypatch):
    run(tmp_path, "--sessions", ",".join(SESSION_KINDS), "--roles", ",".join(ROLES))
    path = tmp_path / "mxcert.yaml"
    assert answers(tmp_path, "hello")[0]["sessions"] == list(SESSIONS) == list(SESSION_KINDS)
    assert not load_config(path).fixed_ports
    path.write_text(path.read_text().replace("\n  # ", "\n  "))
    for variable in re.findall(r"\$\{(\w+)", path.read_text()):
        monkeypatch.setenv(variable, "hush")
    assert list(load_config(path).sessions) == list(SESSION_KINDS)


def test_an_existing_adapter_gets_only_the_configuration(tmp_path):
    command = "java -cp 'a: b' #é \"C:\\x\""
    run(tmp_path, "--sessions", "mx-fix", "--client", command)
    assert [path.name for path in tmp_path.iterdir()] == ["mxcert.yaml"]
    assert load_config(tmp_path / "mxcert.yaml").client == command


def test_nothing_is_overwritten(tmp_path):
    (tmp_path / "adapter.py").write_text("mine")
    with pytest.raises(InputError, match="already exists, so nothing was written"):
        run(tmp_path, "--sessions", "mx-fix")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_unattended_use_needs_flags(tmp_path):
    result = run(tmp_path)
    assert (result.exit_code, "give --sessions" in result.output) == (2, True)


@pytest.mark.parametrize(
    ("helper", "model"),
    [
        (adapter.NewOrder, orders.EnterOrder),
        (adapter.Change, orders.ModifyOrder),
        (adapter.Order, orders.ReportedOrder),
        (adapter.Fill, orders.ReportedFill),
        (adapter.Instrument, sessions.InstrumentDetails),
    ],
)
def test_the_helper_keeps_up_with_the_contract(helper, model):
    assert {each.name for each in fields(helper)} - {"given"} == set(model.model_fields)
    assert set(get_args(adapter.Status)) == set(OrderStatus)
