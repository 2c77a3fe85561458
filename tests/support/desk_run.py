"""A guided run with no page: the person answers each prompt directly."""

from collections import Counter, defaultdict
from types import SimpleNamespace

from person import Person, copied

from mxcert.evidence.words import Words
from mxcert.harness.config.file import Config
from mxcert.harness.guided.console import SUBMIT
from mxcert.harness.guided.trials import Trials
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.mock_exchange.loop import Loop
from mxcert.steps.loader import load_steps


class DeskRun:
    """Stands in for the console."""

    def __init__(self, monkeypatch, flags="", continuous=True, **keys):
        load_steps()
        self.loop, self._continuous = Loop(), continuous
        self._keys = keys
        self.person = Person(monkeypatch, self.loop, flags)
        self.screens = Counter()  # by scenario
        self.prompts = defaultdict(list)  # by scenario, each with its command
        self.edit = lambda typed: typed
        self._case = None

    def outcomes(self, cases):
        config = Config(advertise="127.0.0.1", continuous=self._continuous, **self._keys)
        premises = premises_of(config, client_info(self.person.identity, "", guided=True), 1, False)
        record = SimpleNamespace(selection="chosen")
        plan = SimpleNamespace(
            premises=premises, site=config.site(), cases=cases, catalogue=(), record=record
        )
        trials, found = Trials(plan, self), {}
        try:
            for self._case in trials.stages[0]:
                result = trials.attempt(self._case)[0].judge.result
                faults = [
                    (c.description, c.expected, c.actual) for c in result.checks if c.status != "passed"
                ]
                found[result.id] = (result.status, result.reason, faults)
        finally:
            trials.close()
            self.person.client.stop()
        assert found
        return found

    def ask(self, prompt, until, read=None, then=None):
        if until():
            return "", None
        self.screens[self._case.id] += 1
        self.prompts[self._case.id].append((self.person.command, prompt))
        self.wait_before(until)
        declined, shown = self.person.act(self.person.command)
        if declined:
            assert declined in prompt.buttons
            return declined, None
        if read:
            return SUBMIT, read(self.edit(copied(prompt.form.shown(Words("fr")), shown)))
        if prompt.primary:
            return prompt.buttons[0], None
        for _ in range(600):
            if self.loop.run_until(until, 0.1):
                return "", None
            if self.person.command.cmd == "connect":  # the client had not yet noticed that its line was down
                self.person.act(self.person.command)
        raise AssertionError(f"the page never moves on from {prompt.title!r}")

    def wait_before(self, until):
        """A test may make the person slower."""
