"""report.html"""

from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from mxcert.evidence.causes import Fix, fixes
from mxcert.evidence.claim import claim, grid
from mxcert.evidence.essential import answer
from mxcert.evidence.facts import premise_facts
from mxcert.evidence.families import WORST_FIRST, Entry, case_title, entries, entry_id
from mxcert.evidence.glossary import Linker, glossary
from mxcert.evidence.identity import Seal, run_id
from mxcert.evidence.ladders import ladders
from mxcert.evidence.lay import LayWords
from mxcert.evidence.overview import obstacles, tally
from mxcert.evidence.pages import footer, render
from mxcert.evidence.plain import rerun_line
from mxcert.evidence.record import Run, ScenarioResult, Status
from mxcert.evidence.trace import Trace, assumptions_cited, attestations, traces
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words, topic_order

_TROUBLE = (Status.FAILED, Status.ERROR, Status.WAIVED, Status.WARNED)


class Cause(NamedTuple):
    """One scenario worked in full, and the others that went wrong in the same way."""

    example: ScenarioResult
    others: list[Entry]
    scenarios: int


def report(run: Run, traffic: Traffic, seal: Seal | None, certificate: str = "") -> str:
    """Unfinished evidence has no seal, and a copy has no certificate beside it to link to."""
    say, lay = Words(run.lang), LayWords(run.lang)
    shown = entries(run.scenarios, folded=traffic.abridged)
    traced = traces(run)
    matrix: dict[str, list[Trace]] = {}
    for trace in traced:
        if trace.result != Status.NOT_APPLICABLE:
            matrix.setdefault(trace.requirement.source, []).append(trace)
    found = {status: fixes(run, status) for status in (Status.FAILED, Status.WAIVED, Status.WARNED)}
    causes = _causes(run, found)
    worked = {each.example.id: each.example for each in causes}
    drawn = {each.example.id: each.example for each in shown} | worked
    name = run_id(run)
    identity = say("identity", run=name, digest=seal.digest) if seal else say("identity.unsealed", run=name)
    return render(
        "report.html",
        say,
        styles=("page.css", "ladder.css", "print.css"),
        css=footer(identity),
        scripts=("ladder.js", "report.js"),
        run=run,
        lay=lay,
        client=say.client(run.client),
        identity={"fact.run": name, "fact.digest": seal.digest if seal else ""},
        certificate=certificate,
        term=Linker(run.lang),
        glossary=glossary(run.lang),
        causes=causes,
        date=say.started(run),
        premises=premise_facts(run),
        guided=run.client.guided,
        obstacles=obstacles(run, lay),
        fixes=found[Status.FAILED],
        warnings=found[Status.WARNED],
        answer=say.value(answer(run)),
        claim={part.key: part for part in claim(run, lay, brief=True)},
        grid=grid(run),
        kinds=run.kinds,
        statuses=list(tally(run.scenarios)),
        groups=_groups(shown, say),
        total=len(shown),
        case_title=case_title,
        links=partial(_links, folded=traffic.abridged),
        requirements={each.id: each for each in run.requirements},
        caveats={each.kind: each.caveat.get(run.lang) or each.caveat.get("en") for each in run.dialects},
        rerun_line=rerun_line,
        matrix=matrix,
        foreign=[trace.requirement for trace in traced if trace.result == Status.NOT_APPLICABLE],
        attestations=attestations(traced),
        notes=_notes(run, say, traffic.abridged),
        cited=assumptions_cited(run),
        ladders=Markup(ladders(drawn.values(), worked, traffic, say)),
    )


def _causes(run: Run, found: dict[Status, list[Fix]]) -> list[Cause]:
    groups = [(fix.example, fix.members) for each in found.values() for fix in each]
    errors: dict[str, list[ScenarioResult]] = {}
    for result in run.scenarios:
        if result.status is Status.ERROR:
            errors.setdefault(result.reason, []).append(result)
    groups += [(members[0], members) for members in errors.values()]
    groups.sort(key=lambda group: _TROUBLE.index(group[0].status))
    return [
        Cause(example, entries(each for each in members if each is not example), len(members))
        for example, members in groups
    ]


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
