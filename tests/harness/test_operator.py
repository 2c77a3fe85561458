"""Guided mode over whole topics, with a tireless person who works the reference client and copies its screen."""

import os

from mxcert.evidence.record import Status
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.sessions import End
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.guided.console import SUBMIT
from mxcert.harness.guided.operator import Operator
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.mock_exchange.loop import Loop
from mxcert.steps.loader import load_steps

EVERY = int(os.environ.get("GUIDED_EVERY", "9"))


class Person(Operator):
    """Stands in for the page as well."""

    world = None

    def __init__(self, adapter, loop):
        super().__init__(self, adapter.start())
        self.adapter, self.loop = adapter, loop

    def call(self, command):
        self.command = command
        return super().call(command)

    def ask(self, prompt, until=None, read=None):
        answer = self.adapter.call(self.command)
        if isinstance(answer, Declined):
            assert answer.error in prompt.buttons
            return answer.error, None
        if read:
            return SUBMIT, read(answer.model_dump(mode="json"))
        if "done" in prompt.buttons:
            return "done", None
        for _ in range(100):
            if self.loop.run_until(until, 0.1):
                return "", None
            if prompt.title == "Log on":  # the client had not yet noticed that its line was down
                self.adapter.call(self.command)
        raise AssertionError(f"the page never moves on from {prompt.title!r}")


def outcomes(chosen, flags=""):
    load_steps()
    config, loop = Config(advertise="127.0.0.1"), Loop()
    command = launch(config, f"mxcert reference-client --without simulated-clock {flags}").command
    adapter = AdapterDriver(command, None, config.timeouts, loop)
    person, found = Person(adapter, loop), {}
    bench = Bench(
        premises_of(config, client_info(adapter.start(), ""), 1, False), config.site(), loop, person
    )
    for case in chosen:
        trial = Trial(bench, case.blank)
        person.world = trial.world
        result = trial.run()
        adapter.call(End())
        faults = [(check.description, check.actual) for check in result.checks if check.status != "passed"]
        found[result.id] = (result.status, result.reason, faults)
    adapter.stop()
    assert found
    return found


def named(text):
    return [case for case in bundled_cases() if text in case.id]


def other_than(status, found):
    return {name: each for name, each in found.items() if each[0] is not status}


def test_a_person_gets_the_same_verdicts_as_an_adapter():
    cases = [
        case
        for case in bundled_cases()
        if {"slow", "bulk", "automatic"}.isdisjoint(case.blank.tags) and "simulated-clock" not in case.needs
    ]
    written, generated = ([each for each in cases if each.blank.in_family == flag] for flag in (False, True))
    assert other_than(Status.PASSED, outcomes(written[::EVERY] + generated[:: EVERY * 3])) == {}


def test_a_person_is_failed_for_what_a_faulty_client_shows():
    assert other_than(Status.FAILED, outcomes(named("MX-ORD-013"), "--defect never-closes-orders")) == {}


def test_a_person_is_asked_again_when_a_replay_overtakes_their_answer(monkeypatch):
    """The exchange is made to hear the request for the lost trade only after the person has answered."""
    requests, receive, ask = [], FeedGateway.receive, Person.ask

    def answer_first(person, prompt, until=None, read=None):
        answer = ask(person, prompt, until, read)
        if read:
            person.loop.run_until(lambda: requests, 30)
            receive(*requests[0])
        return answer

    monkeypatch.setattr(FeedGateway, "receive", lambda *request: requests.append(request))
    monkeypatch.setattr(Person, "ask", answer_first)
    assert other_than(Status.PASSED, outcomes(named("TSX-FEED-018"))) == {}
