"""report.html"""

from functools import partial

from markupsafe import Markup

from mxcert.evidence.causes import fixes
from mxcert.evidence.claim import claim, grid
from mxcert.evidence.essential import answer
from mxcert.evidence.facts import premise_facts
from mxcert.evidence.families import WORST_FIRST, Entry, case_title, entries, entry_id
from mxcert.evidence.ladders import ladders
from mxcert.evidence.overview import obstacles, tally
from mxcert.evidence.pages import render
from mxcert.evidence.plain import rerun_line
from mxcert.evidence.record import Run, Status
from mxcert.evidence.trace import Trace, assumptions_cited, traces
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words, topic_order

_TROUBLE = (Status.FAILED, Status.ERROR, Status.WAIVED, Status.WARNED)


def report(run: Run, traffic: Traffic) -> str:
    say = Words(run.lang)
    shown = entries(run.scenarios, folded=traffic.abridged)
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
        answer=say.value(answer(run)),
        claim={part.key: part for part in claim(run, say)},
        grid=grid(run),
        kinds=[*dict.fromkeys(run.client.sessions)],
        statuses=list(tally(run.scenarios)),
        groups=_groups(shown, say),
        total=len(shown),
        case_title=case_title,
        links=partial(_links, folded=traffic.abridged),
        rules={each.id: each for each in run.requirements},
        caveats={each.kind: each.caveat.get(run.lang) or each.caveat.get("en") for each in run.dialects},
        rerun_line=rerun_line,
        matrix=matrix,
        foreign=[trace.requirement for trace in traced if trace.result == Status.NOT_APPLICABLE],
        attestations=[trace.requirement for trace in traced if trace.requirement.attestation],
        notes=_notes(run, say, traffic.abridged),
        cited=assumptions_cited(run),
        ladders=Markup(ladders([each.example for each in shown], traffic, say)),
    )


def _notes(run: Run, say: Words, folded: bool) -> dict[str, dict[str, None]]:
    """Each note once, with the scenarios that made it."""
    notes: dict[str, dict[str, None]] = {}
    for result in run.scenarios:
        for note in result.notes:
            notes.setdefault(say.of(note), {})[entry_id(result) if folded else result.id] = None
    return notes


def _groups(shown: list[Entry], say: Words) -> dict[str, list[Entry]]:
    """What needs attention, worst first, and then the rest by topic."""
    groups: dict[str, list[Entry]] = {say("scenarios.attention"): []}
    for status in _TROUBLE:
        groups[say("scenarios.attention")] += [each for each in shown if each.example.status is status]
    for entry in sorted(shown, key=lambda each: topic_order(each.example.topic)):
        if entry.example.status not in _TROUBLE:
            groups.setdefault(say.topic(entry.example.topic), []).append(entry)
    return {title: members for title, members in groups.items() if members}


def _links(trace: Trace, folded: bool) -> dict[str, Status]:
    """Each entry once, with the worst result of its cases."""
    ordered = sorted(trace.scenarios, key=lambda pair: WORST_FIRST.index(pair[1]), reverse=True)
    worst = {entry_id(each) if folded else each.id: status for each, status in ordered}
    return dict(sorted(worst.items()))
