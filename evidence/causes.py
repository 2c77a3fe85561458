"""Failures, grouped by what went wrong. One mend may clear a whole group."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from mxcert.evidence.record import OWN_CHECK, Check, Requirement, Run, ScenarioResult, Status
from mxcert.wording.text import Text, Value


class Fix(NamedTuple):
    """A cause, with the simplest of the scenarios that show it."""

    requirement: Requirement
    example: ScenarioResult
    check: Check
    members: list[ScenarioResult]

    @property
    def scenarios(self) -> int:
        return len(self.members)


def cause_of(check: Check) -> Hashable:
    """The same for two checks that found the same sort of fault in the same field."""
    found = check.finding and check.finding.read()
    if not found or found[0].kind == OWN_CHECK:
        return check.description
    if isinstance(check.diagnosis, Text):
        values = check.diagnosis.values
        return check.diagnosis.kind, values.get("field", values.get("settings"))
    return found[0].kind, next(_fields(found[1]), None)


def _fields(value: Value) -> Iterator[Value]:
    if isinstance(value, Text):
        if value.kind == "term" or "field" in value.values:
            yield value.values.get("field", value.values.get("name"))
        for each in value.values.values():
            yield from _fields(each)
    elif isinstance(value, tuple):
        for each in value:
            yield from _fields(each)


def fixes(run: Run, status: Status = Status.FAILED) -> list[Fix]:
    """The cause that shows in the most scenarios comes first."""
    rules = {each.id: each for each in run.requirements}
    groups: dict[Hashable, list[tuple[ScenarioResult, Check]]] = {}
    for result in run.scenarios:
        if result.status is status and (fault := result.fault):
            groups.setdefault(cause_of(fault), []).append((result, fault))
    found = []
    for group in groups.values():
        example, check = min(group, key=lambda pair: (pair[0].intricacy, pair[0].hurried))
        found.append(Fix(rules[check.requirement], example, check, [each for each, _ in group]))
    return sorted(found, key=lambda fix: (-fix.scenarios, fix.example.intricacy))
