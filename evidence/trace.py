"""The traceability matrix: source, section, requirement, scenarios, result."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from mxcert.evidence.lay import notice_of
from mxcert.evidence.record import Requirement, Run, ScenarioResult, Status
from mxcert.evidence.topics import spoken

_WORST_FIRST = (Status.FAILED, Status.ERROR, Status.WAIVED, Status.NOT_RUN, Status.WARNED, Status.PASSED)


@dataclass
class Trace:
    requirement: Requirement
    # Scenarios that set out to test it count with their own result, and so do those where its check broke.
    scenarios: list[tuple[ScenarioResult, Status]] = field(default_factory=list)
    held_in: int = 0  # other scenarios, where it was checked along the way

    @property
    def applies(self) -> bool:
        return any(status is not Status.NOT_APPLICABLE for _, status in self.scenarios)

    @property
    def counts(self) -> dict[Status, int]:
        found = Counter(status for _, status in self.scenarios)
        return {status: found[status] for status in (*_WORST_FIRST, Status.NOT_APPLICABLE) if found[status]}

    @property
    def result(self) -> str:
        seen = {status for _, status in self.scenarios} | ({Status.PASSED} if self.held_in else set())
        worst = next((status for status in _WORST_FIRST if status in seen), None)
        untested = Status.NOT_APPLICABLE in seen
        if not self.requirement.testable and worst in (None, Status.PASSED):
            return "attestation" if self.requirement.attestation else "not-testable"
        if len(seen) > 1 and (worst is Status.NOT_RUN or (worst is Status.PASSED and untested)):
            return "partly-run"
        # Some always-on rules leave a check only when they are broken.
        return worst or ("no-breach" if self.requirement.always_on else Status.NOT_APPLICABLE)


def reading_order(rule: Requirement) -> tuple[bool, str, str]:
    """The notices first, each by section."""
    return not notice_of(rule.source), rule.source, re.sub(r"\d+", lambda n: n[0].zfill(6), rule.section)


def traces(run: Run, counted: bool = True) -> list[Trace]:
    """In reading order. Unless `counted`, a passed scenario adds nothing to `held_in`, which is far quicker."""
    found = {each.id: Trace(each) for each in run.requirements}
    for result in spoken(run):
        for name in result.requirements:
            found[name].scenarios.append((result, result.status))
        if not result.checks or (not counted and result.status == "passed"):
            continue
        broke = {check.requirement: check.status for check in result.checks if check.status != "passed"}
        for name in {check.requirement for check in result.checks}.difference(result.requirements):
            if name not in broke:
                found[name].held_in += 1
            else:
                found[name].scenarios.append(
                    (result, Status.WARNED if broke[name] == "warned" else result.status)
                )
    in_play = {trace.requirement.source for trace in found.values() if trace.applies}
    tagged = set[str]().union(*[each.tags for each in run.scenarios])
    met = set[str]().union(*[each.tags for each in run.scenarios if each.status != "not-applicable"])

    def concerns_client(trace: Trace) -> bool:
        """What cannot be tested goes with the scenarios tagged with it, or else with the rest of its source."""
        rule = trace.requirement
        if rule.testable or trace.scenarios:
            return True
        return rule.id in met if rule.id in tagged else rule.source in in_play

    return sorted(filter(concerns_client, found.values()), key=lambda trace: reading_order(trace.requirement))


def attestations(traced: Sequence[Trace]) -> dict[str, list[Requirement]]:
    """By source."""
    found: dict[str, list[Requirement]] = {}
    for rule in (each.requirement for each in traced if each.requirement.attestation):
        found.setdefault(rule.source, []).append(rule)
    return found


def assumptions_cited(run: Run) -> Counter[str]:
    """How many checks rest on each."""
    return Counter(check.assumption for each in run.scenarios for check in each.checks if check.assumption)
