"""Records checks on the client, and decides whether one that does not hold fails or only warns."""

from typing import NoReturn

from mxcert.evidence.record import Check, Known, ScenarioResult
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.errors import HarnessError, Stopped
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.protocols.traffic import WireEntry

# No assumption about the exchange explains a breach of these.
_NEVER_EXCUSED = {
    *("CORE-FRAMING", "CORE-CHECKSUM", "CORE-NUMBERING", "CORE-DIALECT", "CORE-REPLAY"),
    *("CORE-UNASKED", "CORE-CONTRACT"),
}


class Judge:
    def __init__(self, result: ScenarioResult, wire: list[WireEntry], strict: bool, attended: bool) -> None:
        self.result = result
        self.step: int | None = None
        self.stalled = False  # a time-out ran its whole length
        # Once set, what the client reports or is waited for hangs on this assumption.
        self.resting_on: str | None = None
        self._wire = wire
        self._strict = strict
        self._attended = attended

    def check(
        self,
        holds: object,
        description: str,
        expected: str,
        actual: str,
        kind: Known = "wire",
        requirement: str | None = None,
        assumption: str | None = None,
        message: int | None = None,
    ) -> bool:
        """Raises Stopped on a failure. Returns False on a warning, and the scenario may go on.

        The requirement is the scenario's own unless one is named.
        """
        rule = requirements()[requirement or self.result.requirements[0]]
        assumption = assumption or rule.assumption or (None if rule.id in _NEVER_EXCUSED else self.resting_on)
        if assumption and assumption not in bundled_assumptions():
            raise HarnessError(f"there is no assumption {assumption}")
        check = Check(
            requirement=rule.id,
            description=description,
            kind="attested" if kind == "reported" and self._attended else kind,
            basis="assumed" if assumption else rule.basis,
            status="passed" if holds else "warned" if assumption and not self._strict else "failed",
            expected=expected,
            actual=actual,
            assumption=assumption,
            step=self.step,
            message=message if message is not None or not self._wire else len(self._wire) - 1,
        )
        self.result.checks.append(check)
        if check.status == "failed":
            raise Stopped
        if not holds and kind == "reported":
            # Its state has parted from the ledger, so later differences are the same warning again.
            self.resting_on = self.resting_on or assumption
        return bool(holds)

    def stop(
        self,
        description: str,
        expected: str,
        actual: str,
        kind: Known = "wire",
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> NoReturn:
        """Record a check that did not hold, after which the scenario cannot go on even if it only warns."""
        self.check(False, description, expected, actual, kind, requirement, assumption)
        raise Stopped
