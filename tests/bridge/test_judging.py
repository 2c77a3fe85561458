"""How the harness judges a client that it sees only as a customer does."""

from contextlib import contextmanager

import pytest
import trials
from bridged import mapping_text
from running import mxcert
from saved_runs import passing_run

from mxcert.evidence.claim import claim
from mxcert.evidence.premises import BridgeInfo
from mxcert.evidence.record import Status
from mxcert.evidence.words import Words
from mxcert.harness.contract.base import Done
from mxcert.harness.contract.bridge import Outcome
from mxcert.harness.contract.sessions import BridgeDetails
from mxcert.harness.driver.adapter import AdapterDriver


@pytest.fixture
def bridged(monkeypatch):
    @contextmanager
    def reference_behind_a_bridge(reasons=(), gives=None, refuses=()):
        class Customer(AdapterDriver):
            outcome = Outcome(answer="none")

            def start(self):
                bridge = BridgeDetails(protocol="FIX 4.4", reasons=reasons)
                return super().start().model_copy(update={"bridge": bridge})

            def call(self, command):
                if command.cmd == "outcome":
                    return self.outcome
                refused = command.cmd in refuses
                self.outcome = Outcome(answer="refused" if refused else "none", message="over the limit")
                answer = Done() if command.cmd in refuses else super().call(command)
                if command.cmd == "state":
                    answer.sessions = []
                    for each in answer.orders:
                        each.reason = gives
                return answer

        monkeypatch.setattr(trials, "AdapterDriver", Customer)
        with trials.reference() as run:
            yield lambda *lines: run("MX-ORD-021.mx-fix", "the client is logged on", *lines)

    return reference_behind_a_bridge


ENTERS = "the client enters order A: buy 10 BAXH15 at 98.750"


def test_a_refusal_that_comes_later_is_the_clients_own(bridged):
    with bridged(refuses=["cancel"]) as run:
        assert run(ENTERS, "the client tries to cancel order A").status is Status.PASSED
        result = run(ENTERS, "the client cancels order A")
    assert (result.status, result.fault.actual) == (Status.FAILED, "refused: over the limit")


@pytest.mark.parametrize(
    ("reasons", "gives", "status"),
    [
        ([], None, Status.PASSED),
        ([], "expired", Status.FAILED),
        (["supervisor"], None, Status.FAILED),
        (["supervisor"], "supervisor", Status.PASSED),
    ],
)
def test_a_reason_is_required_if_listed_and_is_never_wrong(bridged, reasons, gives, status):
    with bridged(reasons, gives) as run:
        assert run(ENTERS, "a supervisor cancels order A").status is status


def test_the_command_says_hello_and_a_run_must_be_continuous(tmp_path):
    (tmp_path / "bridge.yaml").write_text(mapping_text())
    done = mxcert(tmp_path, "doctor", config="client: mxcert bridge")
    assert (done.returncode, "Acme 1" in done.stdout, "`continuous: yes`" in done.stderr) == (2, True, True)


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        (
            "en",
            ["sent to a customer over FIX 4.2", "knows when it is logged on", "cancelled by a supervisor"],
        ),
        ("fr", ["envoyés à un client par FIX 4.2", "sa session est ouverte", "annulé par un superviseur"]),
    ],
)
def test_the_verdict_says_how_the_client_was_read(lang, words):
    run = passing_run()
    before = " ".join(claim(run, Words(lang))[-1].lines)
    run.client = run.client.model_copy(update={"bridge": BridgeInfo(protocol="FIX 4.2")})
    after = " ".join(claim(run, Words(lang))[-1].lines)
    assert [(each in before, each in after) for each in words] == [(False, True)] * 3
