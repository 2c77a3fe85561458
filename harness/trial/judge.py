"""Records checks on the client."""

from collections.abc import Callable
from typing import NoReturn

from mxcert.evidence.record import OWN_CHECK, Check, Finding, Known, Note, ScenarioResult, Scope
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.errors import HarnessError, Stopped
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.scope import resting_on
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import Wording, english
from mxcert.wording.text import Text, Value, rewritten


class Judge:
    def __init__(self, bench: Bench, result: ScenarioResult, log: list[WireEntry]) -> None:
        self.result = result
        self.step: int | None = None  # None during the closing checks
        self.stalled = False  # a time-out ran its whole length
        self.recoveries: Callable[[], list[str]] = list  # the assumptions behind those under way
        self._bench = bench
        self._log = log
        self._partings: list[Check] = []

    def check(
        self,
        holds: object,
        description: Text | str,
        expected: Value,
        actual: Value,
        kind: Known = "wire",
        requirement: str | None = None,
        assumption: str | None = None,
        message: int | None = None,
        rejected: bool = False,
        diagnosis: Text | None = None,
    ) -> bool:
        """Raises Stopped on a failure. Returns False on a warning, and the scenario may go on.

        The requirement is the scenario's own unless one is named. `rejected` says that the exchange turned
        the message away.
        """
        result = self.result
        rule = requirements(self._bench.premises.edition.name)[requirement or result.requirements[0]]
        place = len(result.steps) if self.step is None else self.step
        scopes = result.scopes
        if recoveries := self.recoveries():
            scopes = [*scopes, *(Scope(assumption=each, first_step=place) for each in recoveries)]
        assumption = resting_on(assumption, rule, place, scopes, self._partings)
        if assumption and assumption not in bundled_assumptions():
            raise HarnessError(f"there is no assumption {assumption}")
        text = Text(OWN_CHECK, description=description) if isinstance(description, str) else description
        if not holds:
            actual = rewritten(actual, self.without_passwords)
        warns = assumption and not self._bench.premises.strict
        due = english(expected)
        check = Check(
            requirement=rule.id,
            description=english(text),
            kind="attested" if kind == "reported" and self._bench.driver.attended else kind,
            basis="assumed" if assumption else rule.basis,
            status="passed" if holds else "warned" if warns else "failed",
            expected=due,
            actual=due if actual is expected else english(actual),
            assumption=assumption,
            step=self.step,
            message=message if message is not None or not self._log else len(self._log) - 1,
            finding=Finding.of(text, expected, actual),
            diagnosis=None if holds else rewritten(diagnosis, self.without_passwords),
            parts=not holds and (rejected or kind == "reported"),
        )
        result.checks.append(check)
        if check.status == "failed":
            raise Stopped
        if check.parts:
            self._partings.append(check)
        return bool(holds)

    def require(
        self,
        holds: object,
        description: Text | str,
        expected: Value,
        actual: Value,
        kind: Known = "wire",
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> None:
        """A check without which the scenario cannot go on, even if it only warns."""
        if not self.check(holds, description, expected, actual, kind, requirement, assumption):
            raise Stopped

    def stop(
        self,
        description: Text | str,
        expected: Value,
        actual: Value,
        kind: Known = "wire",
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> NoReturn:
        """Record a check that did not hold, and end the scenario."""
        self.check(False, description, expected, actual, kind, requirement, assumption)
        raise Stopped

    def note(self, text: Text) -> None:
        self.result.notes.append(Note(en=english(text), fr=Wording("fr").value(text)))

    def without_passwords(self, text: str) -> str:
        """An adapter may well log the `begin` that it was given."""
        return self._bench.setup.passwords.hide(text) if text else text
