"""Takes one scenario from its first step to its status."""

import json
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from time import monotonic
from traceback import extract_tb

from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.errors import AdapterFault, HarnessError, NotApplicable, Stopped
from mxcert.harness.trial.ledger import reconcile
from mxcert.harness.trial.phrases import perform
from mxcert.harness.trial.world import World
from mxcert.inputs.textfile import InputError


class Trial:
    def __init__(self, world: World, driver: Driver) -> None:
        self.world = world
        self.result = world.result
        self._driver = driver
        self._began = monotonic()
        self._ending: Status | None = None
        self._adapter_gone = False
        self._steps_done = 0
        self.result.started = datetime.now(UTC)

    def next_step(self, action: Callable[[], None] | None = None) -> None:
        """With no action, the step's text says what to do. Pass what this raises to `interrupted_by`."""
        index = self.world.judge.step = self._steps_done
        step = self.result.steps[index]
        if action:
            action()
        else:
            perform(self.world, step.text, step.table)
        self.world.judge_traffic()
        step.status = self._by_checks(index)
        self._steps_done += 1

    def run(self) -> ScenarioResult:
        """The whole scenario, without pytest."""
        try:
            for _ in self.result.steps:
                self.next_step()
        except Exception as error:
            self.interrupted_by(error)
        return self.finish()

    def interrupted_by(self, error: BaseException) -> None:
        """An exception has ended the steps, or the closing checks."""
        if isinstance(error, HarnessError) and self._client_is_to_blame():
            error = Stopped()
        if isinstance(error, AdapterFault):
            self._adapter_gone = True
            self.world.judge.stalled |= error.stalled
            with suppress(Stopped):
                description = "The adapter keeps to the client contract"
                self.world.judge.stop(description, error.expected, error.actual, "reported", "CORE-CONTRACT")
        if isinstance(error, Stopped | AdapterFault):
            ending = self._by_checks()
        else:
            ending = Status.NOT_APPLICABLE if isinstance(error, NotApplicable) else Status.ERROR
            self.result.reason = _explain(error)
        self._ending = self._ending or ending
        if (step := self.world.judge.step) is not None:
            self.result.steps[step].status = ending

    def finish(self) -> ScenarioResult:
        """The closing checks run here, not in a teardown, where pytest would not let them fail the scenario."""
        world, result = self.world, self.result
        world.judge.step = None
        try:
            if self._ending is None:
                self._close()
        except Exception as error:
            self.interrupted_by(error)
        world.exchange.taps.clear()  # how it hangs up on `end` is its own affair
        try:
            if not self._adapter_gone:
                world.client.end()
        except (AdapterFault, Stopped) as error:
            self.interrupted_by(error)
            self._driver.stop()
        finally:
            world.close()
        by_checks = self._by_checks()
        result.status = by_checks if by_checks is Status.FAILED else self._ending or by_checks
        result.seconds = round(monotonic() - self._began, 4)
        result.stderr = self._driver.take_stderr()
        self._hide_passwords()
        return result

    def _close(self) -> None:
        world = self.world
        if self._steps_done != len(self.result.steps):
            raise HarnessError(f"only {self._steps_done} of {len(self.result.steps)} steps ran")
        if not world.client.begun:
            raise HarnessError("the scenario never involves the client")
        for gateway in world.exchange.gateways.values():
            faults = gateway.faults
            if gateway.backlog or faults.held_frames or faults.held_requests or faults.next_reports:
                raise HarnessError(f"the scenario ends with messages or faults waiting on {gateway.name}")
        world.rest_on(requirements()[self.result.requirements[0]].assumption)
        for check in world.closing_checks:
            check()
        reconcile(world)
        world.judge_traffic()
        world.watch.judge_the_rest()
        asked = f"{world.instructions.count:,} requests, each asked for"
        world.judge.check(
            True, "The client sends nothing unasked", "nothing unasked", asked, "wire", "CORE-UNASKED"
        )

    def _client_is_to_blame(self) -> bool:
        """The exchange seems to go wrong when the client has already breached a rule, or has walked out."""
        try:
            self.world.judge_traffic()
            self.world.judge_walk_out()
        except Stopped:
            return True
        return False

    def _by_checks(self, step: int | None = None) -> Status:
        seen = {check.status for check in self.result.checks if step is None or check.step == step}
        return Status.FAILED if "failed" in seen else Status.WARNED if "warned" in seen else Status.PASSED

    def _hide_passwords(self) -> None:
        """An adapter may well log the `begin` that it was given."""
        sessions = self.world.setup.participants.sessions.values()
        passwords = {each.settings.get("password", "") for each in sessions} - {""}
        for password in sorted(
            passwords | {json.dumps(each)[1:-1] for each in passwords}, key=len, reverse=True
        ):
            self.result.reason = self.result.reason.replace(password, "********")
            self.result.stderr = self.result.stderr.replace(password, "********")
            for check in self.result.checks:
                if check.status != "passed":
                    check.actual = check.actual.replace(password, "********")


def _explain(error: BaseException) -> str:
    if isinstance(error, HarnessError | NotApplicable | InputError):
        return str(error)
    place = extract_tb(error.__traceback__)[-1:]
    where = "".join(f" ({each.filename.rpartition('/')[2]}, line {each.lineno})" for each in place)
    return f"{type(error).__name__}: {error}{where}"
