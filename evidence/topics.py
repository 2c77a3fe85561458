"""The result of each topic on each session kind. An exchange certifies them one by one, and so do we."""

from collections import Counter
from collections.abc import Sequence

from mxcert.evidence.record import Run, ScenarioResult, Standing, Status, TopicResult
from mxcert.evidence.words import topic_order
from mxcert.wording.text import Text


def unproven(result: ScenarioResult) -> bool:
    """A warning is harmless only if the scenario went on to its end, and the client's books were right."""
    if result.status is not Status.WARNED:
        return False
    books = [check for check in result.checks if check.kind != "wire"]
    return (
        any(step.status is Status.NOT_RUN for step in result.steps)
        or any(check.status != "passed" for check in books)
        or not any(check.step is None for check in books)
    )


def spoken(run: Run) -> list[ScenarioResult]:
    return [each for each in run.scenarios if each.session in run.client.sessions]


def undeclared(run: Run, result: ScenarioResult) -> set[str]:
    """Only a scenario that did not apply can lack one, and a run has thousands of the others."""
    return result.needs.difference(run.client.capabilities) if result.status == "not-applicable" else set()


def needs_fresh_start(result: ScenarioResult) -> bool:
    """So a continuous run has left it untested."""
    return isinstance(result.cause, Text) and result.cause.kind == "cause.fresh_start"


def own_scenarios(run: Run, results: Sequence[ScenarioResult]) -> list[ScenarioResult]:
    """Less those that bring in another feature, such as a restart, which the client does not claim to have."""
    own = [each for each in results if undeclared(run, each) <= {each.topic}]
    return own or [*results]


def standing(results: Sequence[ScenarioResult]) -> Standing:
    seen = {each.status for each in results}
    if seen & {Status.FAILED, Status.WAIVED}:
        return Standing.NOT_READY
    if any(map(unproven, results)):
        return Standing.UNPROVEN
    if seen <= {Status.NOT_APPLICABLE}:
        return Standing.NOT_SUPPORTED
    if seen & {Status.NOT_RUN, Status.ERROR}:
        return Standing.NOT_RUN
    return Standing.PARTLY_SUPPORTED if Status.NOT_APPLICABLE in seen else Standing.READY


def topic_results(run: Run) -> list[TopicResult]:
    """For the session kinds that the client speaks, in its own order."""
    cells: dict[tuple[str, str], list[ScenarioResult]] = {}
    untested = run.edition.untested  # the claim gives these, since the lack is not the client's
    for result in (each for each in spoken(run) if each.topic not in untested):
        cells.setdefault((result.session, result.topic), []).append(result)
    found = []
    for kind, topic in sorted(cells, key=lambda at: (run.client.sessions.index(at[0]), topic_order(at[1]))):
        own = own_scenarios(run, cells[kind, topic])
        lacking = {need for each in cells[kind, topic] for need in undeclared(run, each)}
        found.append(
            TopicResult(
                topic=topic,
                session=kind,
                result=standing(own),
                scenarios=Counter(each.status for each in own),
                without=sorted(lacking - {topic}),
            )
        )
    return found
