"""What a reader wants first: the counts by topic, and what to fix."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from mxcert.evidence.record import Run, ScenarioResult, Status, Verdict
from mxcert.evidence.required import unmet
from mxcert.evidence.words import Words, sentence, topic_order


class RunFault(NamedTuple):
    status: Status
    text: str


def by_topic(results: Iterable[ScenarioResult]) -> dict[str, list[ScenarioResult]]:
    topics: dict[str, list[ScenarioResult]] = {}
    for result in sorted(results, key=lambda each: topic_order(each.topic)):
        topics.setdefault(result.topic, []).append(result)
    return topics


def tally(results: Iterable[ScenarioResult]) -> Counter[Status]:
    return Counter(each.status for each in results)


def applicable(run: Run) -> list[ScenarioResult]:
    return [each for each in run.scenarios if each.status is not Status.NOT_APPLICABLE]


def obstacles(run: Run, words: Words) -> list[str]:
    """Whatever stands in the way of a verdict of ready, other than failures and deliberate omissions."""
    found = [sentence(words.recorded(*each)) for each in zip(run.problems, run.problem_causes, strict=True)]
    found += [words.broken_waiver(waiver) for waiver in run.waivers if waiver.broken]
    found += [words.value(each) + "." for each in unmet(run)]
    if errors := [each for each in run.scenarios if each.status is Status.ERROR]:
        found.append(
            words("obstacle.errors", count=len(errors), scenario=errors[0].id, cause=words.reason(errors[0]))
        )
    missed = Counter(
        words.reason(each) or words("cause.stopped")
        for each in run.scenarios
        if each.status is Status.NOT_RUN and not each.left_out
    )
    for reason, count in missed.items():
        found.append(words("obstacle.not_run", count=count, cause=reason))
    if run.verdict is Verdict.INCOMPLETE and not found:
        found.append(words("obstacle.untested"))
    return found


def run_faults(run: Run) -> RunFault | None:
    """A tool that counts only scenarios would show green for a run that was cut short, or that lacks a requirement."""
    if run.verdict is Verdict.INCOMPLETE:
        return RunFault(Status.ERROR, " ".join(obstacles(run, Words("en"))))
    if any(waiver.broken for waiver in run.waivers) or unmet(run):
        return RunFault(Status.FAILED, " ".join(obstacles(run, Words("en"))))
    return None
