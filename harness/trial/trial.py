"""Takes one scenario from its first step to its status."""

from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from time import monotonic
from traceback import extract_tb

from mxcert.evidence.record import ScenarioResult, Scope, Status
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.errors import AdapterFault, HarnessError, NotApplicable, Stopped
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.phrases import read_step
from mxcert.harness.trial.readings import Reading, excuse, other_reading
from mxcert.harness.trial.world import World
from mxcert.inputs.textfile import InputError
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, rewritten


class Trial:
    def __init__(self, bench: Bench, blank: ScenarioResult) -> None:
        steps = [step.model_copy(update={"status": Status.NOT_RUN}) for step in blank.steps]
        self.result = blank.model_copy(update={"steps": steps, "scopes": [], "checks": [], "notes": []})
        self.world = World(bench, self.result)
        self._bench = bench
        self._blank = blank
        self._repeatable = not (bench.premises.strict or bench.usual)
        self._driver = bench.driver
        self._pace = bench.pace
        self._began = monotonic()
        self._ending: Status | None = None
        self._adapter_gone = False
        self._steps_done = 0
        self.relied_on: set[str] = set()  # once it has finished
        self.result.started = datetime.now(UTC)

    def next_step(self, action: Callable[[], None] | None = None) -> None:
        """With no action, the step's text says what to do. Pass what this raises to `interrupted_by`."""
        index = self.world.judge.step = self._steps_done
        step = self.result.steps[index]
        if action:
            self._repeatable = False
            action()
        else:
            self._perform(index)
        self.world.watch.judge()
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
                description = Text("adapter.keeps_contract")
                self.world.judge.stop(description, error.expected, error.actual, "reported", "CORE-CONTRACT")
        if isinstance(error, Stopped | AdapterFault):
            ending = self._by_checks()
        else:
            ending = Status.NOT_APPLICABLE if isinstance(error, NotApplicable) else Status.ERROR
            self.result.cause = rewritten(_explain(error), self.world.judge.without_passwords)
            self.result.reason = english(self.result.cause)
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
            elif self._ending is Status.WARNED and self._steps_done == len(result.steps) - 1:
                self._close_after_warning()
        except Exception as error:
            self.interrupted_by(error)
        gateways = world.market.exchange.gateways.values() if world.market.started else ()
        self.relied_on = {name for each in gateways for name in each.relied_on}
        try:
            self._leave()
        except (AdapterFault, Stopped) as error:
            self.interrupted_by(error)
            self._driver.stop()
        finally:
            world.market.close()
        by_checks = self._by_checks()
        result.status = by_checks if by_checks is Status.FAILED else self._ending or by_checks
        result.hurried = self._pace.hurried and world.waits.ran_out and result.status is not Status.PASSED
        if "slow" not in result.tags:
            self._pace.learn(world.waits.taken, world.waits.lags)
        result.seconds = round(monotonic() - self._began, 4)
        result.stderr = world.judge.without_passwords(self._driver.take_stderr())
        if self.relied_on and [each.status for each in result.checks].count("failed") == 1:
            self._try_other_readings()
        return result

    def abandon(self) -> None:
        """In place of `finish`, for an attempt that is not to count."""
        self.world.market.close()

    def _leave(self) -> None:
        self.world.market.exchange.taps.clear()  # how it hangs up on `end` is its own affair
        if not self._adapter_gone:
            self.world.client.end()

    def _try_other_readings(self) -> None:
        def retry(reading: Reading) -> tuple[ScenarioResult, set[str]]:
            trial = Trial(
                self._bench.under(reading), self._blank.model_copy(update={"steps": self.result.steps})
            )
            self.result.hurried |= trial.run().hurried
            return trial.result, trial.relied_on

        if self._driver.attended or self.world.market.shared:
            self.world.judge.note(Text("note.relied_on", names=sorted(self.relied_on)))
        elif self._repeatable and not self._adapter_gone:
            reading = other_reading(self._bench.setup.assumptions, self.relied_on, retry)
            if reading:
                excuse(self.result, reading)

    def _perform(self, index: int) -> None:
        step, own = self.result.steps[index], self.world.market.in_own_symbols
        call = read_step(own(step.text), [[own(cell) for cell in row] for row in step.table])
        self._open_scope(call.assumption(call.phrase.assumes, self.world), index)
        self._open_scope(call.assumption(call.phrase.then_assumes, self.world), index + 1)
        call.perform(self.world)

    def _open_scope(self, assumption: str | None, first_step: int) -> None:
        scopes = self.result.scopes
        if assumption and all(
            each.assumption != assumption or each.first_step > first_step for each in scopes
        ):
            scopes.append(Scope(assumption=assumption, first_step=first_step))

    def _close(self) -> None:
        world = self.world
        if self._steps_done != len(self.result.steps):
            raise HarnessError(f"only {self._steps_done} of {len(self.result.steps)} steps ran")
        if not world.client.begun:
            raise HarnessError("the scenario never involves the client")
        for gateway in world.market.exchange.gateways.values():
            faults = gateway.faults
            if gateway.backlog or faults.held_frames or faults.held_requests or faults.next_reports:
                raise HarnessError(f"the scenario ends with messages or faults waiting on {gateway.name}")
        # What a scenario about an assumed rule leaves behind is no more certain than that rule.
        rule = requirements(world.market.setup.edition.name)[self.result.requirements[0]]
        self._open_scope(rule.assumption, self._steps_done)
        world.books.close()
        world.watch.judge_the_rest()

    def _close_after_warning(self) -> None:
        """The last step ended on a warning. Only the books can say whether any harm came of it."""
        warning = self.result.fault
        if warning and self.world.client.begun and not self._adapter_gone:
            self._open_scope(warning.assumption, self._steps_done)
            self.world.books.close()

    def _client_is_to_blame(self) -> bool:
        """The exchange seems to go wrong when the client has already breached a rule, or has walked out.

        After a warning too: the client has taken another reading, so the market is not as the scenario says.
        """
        try:
            self.world.watch.judge()
            self.world.sessions.judge_walk_out()
        except Stopped:
            return True
        return self._by_checks() is Status.WARNED

    def _by_checks(self, step: int | None = None) -> Status:
        seen = {check.status for check in self.result.checks if step is None or check.step == step}
        return Status.FAILED if "failed" in seen else Status.WARNED if "warned" in seen else Status.PASSED


def _explain(error: BaseException) -> Text:
    if isinstance(error, NotApplicable):
        return error.cause
    if isinstance(error, HarnessError | InputError):
        return Text("cause.harness", detail=str(error))
    place = extract_tb(error.__traceback__)[-1:]
    where = "".join(f" ({each.filename.rpartition('/')[2]}, line {each.lineno})" for each in place)
    return Text("cause.harness", detail=f"{type(error).__name__}: {error}{where}")
