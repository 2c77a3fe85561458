"""Guided mode over whole topics, with a tireless person who works the reference client and copies its screen."""

import os

import pytest

from mxcert.evidence.record import Status
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.sessions import End
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.guided.console import SUBMIT
from mxcert.harness.guided.operator import Operator
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.trial import Trial
from mxcert.harness.trial.world import World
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


@pytest.mark.parametrize("defect", ["", "--defect never-closes-orders"])
def test_a_person_gets_the_same_verdicts_as_an_adapter(defect):
    load_steps()
    config, loop = Config(advertise="127.0.0.1"), Loop()
    command = launch(config, f"mxcert reference-client --without simulated-clock {defect}").command
    adapter, setup = AdapterDriver(command, None, config.timeouts, loop), config.setup()
    person, outcomes = Person(adapter, loop), {}
    cases = [
        case
        for case in bundled_cases()
        if "slow" not in case.blank.tags and "simulated-clock" not in case.needs
    ]
    for case in [case for case in cases if "MX-ORD-013" in case.id] if defect else cases[::EVERY]:
        blank = case.blank.model_copy(deep=True)
        person.world = World(blank, config, setup, loop, person, adapter.start().capabilities, 1, False)
        result = Trial(person.world, person).run()
        adapter.call(End())
        faults = [(check.description, check.actual) for check in result.checks if check.status != "passed"]
        outcomes[result.id] = (result.status, result.reason, faults)
    adapter.stop()
    expected = Status.FAILED if defect else Status.PASSED
    assert outcomes
    assert {name: each for name, each in outcomes.items() if each[0] is not expected} == {}
