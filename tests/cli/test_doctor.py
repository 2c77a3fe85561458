import shlex
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from mxcert.cli import doctor
from mxcert.harness.starter.doctor import MENDS
from mxcert.harness.starter.logons import OBJECTIONS
from mxcert.inputs.textfile import InputError
from mxcert.wording.phrasebook import phrasebook

TINY = Path(__file__).parents[1] / "support" / "tiny_adapter.py"
WAITS = ("absent", "silent", "tls")


@pytest.fixture
def examine(tmp_path, monkeypatch):
    def examined(fault, configuration=""):
        timeouts = (
            f"timeouts: {{wire: {0.5 if fault in WAITS else 20}, settle: {0.1 if 'fill' in fault else 20}}}"
        )
        (tmp_path / "mxcert.yaml").write_text(f"{timeouts}\n{configuration}")
        client = shlex.join([sys.executable, str(TINY), fault])
        result = CliRunner().invoke(
            doctor.command, ["--client", client], standalone_mode=False, catch_exceptions=False
        )
        return result.return_value, result.output

    monkeypatch.chdir(tmp_path)
    return examined


def test_a_sound_adapter_passes_every_step_despite_its_prints(examine):
    code, shown = examine("none")
    assert (code, shown.count("  ok  ")) == (0, 10), shown


@pytest.mark.parametrize(
    ("fault", "step", "said"),
    [
        ("banner", "it starts", "send logs to stderr"),
        ("absent", "the client connects", "sessions.tsx-fix.port in mxcert.yaml"),
        ("silent", "the exchange accepts its logon", "not only open the socket"),
        ("tls", "the exchange accepts its logon", "turn TLS off"),
        ("comp-id", "the exchange accepts its logon", "set sessions.tsx-fix.sender_comp_id"),
        ("swapped", "the exchange accepts its logon", "swap the two CompIDs"),
        ("checksum", "the exchange accepts its logon", "modulo 256"),
        ("big-endian", "the exchange accepts its logon", "big-endian"),
        ("double-fill", "it books a fill", "the client's own records"),
    ],
)
def test_the_first_thing_wrong_is_named_with_its_mend(examine, fault, step, said):
    code, shown = examine(fault)
    assert (code, shown.count("FAILED")) == (1, 1), shown
    assert f"FAILED  {step}" in shown
    assert said in shown


def test_each_mend_is_for_a_kind_of_check():
    assert [kind for kind in MENDS if "en_failed" not in phrasebook().get(kind, {})] == []


def test_the_mend_for_a_comp_id_works(examine):
    assert examine("comp-id", "sessions: {tsx-fix: {sender_comp_id: ACME}}")[0] == 0


def test_a_password_that_the_adapter_logs_is_hidden(examine, monkeypatch):
    monkeypatch.setenv("SAIL_PASSWORD", "hush1234")
    _, shown = examine("big-endian", "sessions:\n  mx-sail:\n    password: ${SAIL_PASSWORD}")
    assert "'password': '********'" in shown
    assert "hush" not in shown


def test_there_must_be_an_adapter_to_try(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match="no adapter to try"):
        CliRunner().invoke(doctor.command, catch_exceptions=False)


def test_the_reference_client_is_sound_on_every_session(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = CliRunner().invoke(
        doctor.command, ["--client", "mxcert reference-client"], standalone_mode=False
    )
    assert (result.return_value, result.output.count("  ok      it logs off")) == (0, 7), result.output


@pytest.fixture
def examine_odd(tmp_path, monkeypatch):
    def examined(*words, configuration=""):
        (tmp_path / "mxcert.yaml").write_text(configuration or "{}")
        client = shlex.join([sys.executable, str(TINY.with_name("odd_client.py")), *words])
        result = CliRunner().invoke(
            doctor.command, ["--client", client], standalone_mode=False, catch_exceptions=False
        )
        return result.return_value, result.output

    monkeypatch.chdir(tmp_path)
    return examined


@pytest.mark.parametrize(
    ("kind", "oddity", "step", "said"),
    [
        ("mx-sail", "version", "the exchange accepts its logon", "dialects.mx-sail.version"),
        ("mx-sail", "session-id", "the exchange accepts its logon", "leave the session id blank"),
        ("mx-sail", "td-user", "it logs off", "put in TD the user id"),
        ("mx-dropcopy", "td-session", "it logs off", "leave the session id blank"),
        ("tsx-stamp", "password", "the exchange accepts its logon", "sessions.tsx-stamp.password"),
        ("mx-fix", "market-time", "the exchange accepts its logon", "SendingTime in UTC"),
        ("mx-fix", "resets-from-2", "the exchange accepts its logon", "number a Logon 1"),
        ("mx-fix", "sends-high", "the exchange accepts its logon", "set `continuous: yes`"),
        ("mx-fix", "expects-high", "it k", "set `continuous: yes`"),
        ("mx-fix", "keeps-store", "it starts clean at the next `begin`", "set `continuous: yes`"),
        ("tsx-stamp", "0.02", "it logs off", "set `continuous: yes`"),
    ],
)
def test_the_true_cause_of_a_failed_logon_or_logoff_is_named(examine_odd, kind, oddity, step, said):
    code, shown = examine_odd(kind, oddity)
    assert (code, shown.count("FAILED"), f"FAILED  {step}" in shown) == (1, 1, True), shown
    assert said in shown.partition("mend")[2], shown


@pytest.mark.parametrize(
    "words",
    [("mx-fix", "sends-high", "0.02"), ("mx-fix", "expects-high"), ("tsx-feed", "0.02")],
    ids=" ".join,
)
def test_the_mend_for_a_gateway_works(examine_odd, words):
    code, shown = examine_odd(*words, configuration="continuous: yes")
    assert (code, "ok      it comes back after the line drops" in shown) == (0, True), shown


def test_each_objection_is_a_phrase():
    assert OBJECTIONS.keys() - phrasebook().keys() == set()
