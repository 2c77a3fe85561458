"""report.html"""

from markupsafe import Markup

from mxcert.evidence.claim import claim, grid
from mxcert.evidence.facts import premise_facts
from mxcert.evidence.ladders import ladders
from mxcert.evidence.overview import by_topic, fixes, obstacles, tally
from mxcert.evidence.pages import render
from mxcert.evidence.plain import rerun_line
from mxcert.evidence.record import Run, ScenarioResult, Status
from mxcert.evidence.trace import Trace, assumptions_cited, traces
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words

_TROUBLE = (Status.FAILED, Status.ERROR, Status.WAIVED, Status.WARNED)


def report(run: Run, traffic: Traffic) -> str:
    say = Words(run.lang)
    traced = traces(run)
    matrix: dict[str, list[Trace]] = {}
    for trace in traced:
        if trace.result != Status.NOT_APPLICABLE:
            matrix.setdefault(trace.requirement.source, []).append(trace)
    return render(
        "report.html",
        run.lang,
        scripts=("ladder.js", "report.js"),
        run=run,
        date=f"{run.started:%Y-%m-%d %H:%M} UTC",
        premises=premise_facts(run),
        guided=run.client.guided,
        obstacles=obstacles(run, say),
        fixes=fixes(run),
        warnings=fixes(run, Status.WARNED),
        claim={part.key: part for part in claim(run, say)},
        grid=grid(run),
        kinds=[*dict.fromkeys(run.client.sessions)],
        statuses=list(tally(run.scenarios)),
        groups=_groups(run, say),
        rules={each.id: each for each in run.requirements},
        caveats={each.kind: each.caveat.get(run.lang) or each.caveat.get("en") for each in run.dialects},
        rerun_line=rerun_line,
        matrix=matrix,
        foreign=[trace.requirement for trace in traced if trace.result == Status.NOT_APPLICABLE],
        attestations=[trace.requirement for trace in traced if trace.requirement.attestation],
        notes=_notes(run, say),
        cited=assumptions_cited(run),
        ladders=Markup(ladders(run, traffic)),
    )


def _notes(run: Run, say: Words) -> dict[str, list[str]]:
    """Each note once, with the scenarios that made it."""
    notes: dict[str, list[str]] = {}
    for result in run.scenarios:
        for note in result.notes:
            notes.setdefault(say.of(note), []).append(result.id)
    return notes


def _groups(run: Run, say: Words) -> dict[str, list[ScenarioResult]]:
    """What needs attention, worst first, and then the rest by topic."""
    troubled = [each for status in _TROUBLE for each in run.scenarios if each.status is status]
    topics = by_topic(each for each in run.scenarios if each.status not in _TROUBLE)
    groups = {say("scenarios.attention"): troubled} | {say.topic(name): each for name, each in topics.items()}
    return {title: results for title, results in groups.items() if results}
