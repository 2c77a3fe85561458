"""The scenario book and the list of assumptions. Neither needs a run."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from mxcert.evidence.essential import by_part
from mxcert.evidence.families import case_title, family_title
from mxcert.evidence.glossary import Linker, glossary
from mxcert.evidence.lay import LayWords
from mxcert.evidence.overview import by_topic
from mxcert.evidence.pages import render
from mxcert.evidence.plain import visible
from mxcert.evidence.record import AssumptionUsed, Requirement, ScenarioResult
from mxcert.evidence.trace import reading_order
from mxcert.evidence.words import Words
from mxcert.wording.phrasebook import Language
from mxcert.wording.text import Text


class Entry(NamedTuple):
    """A scenario is given once, however many session kinds and examples it has."""

    number: str  # by which paper refers to it, such as 3.12
    anchor: str
    scenario: ScenarioResult
    sessions: dict[str, None]
    cases: dict[str, ScenarioResult]  # by title
    requirements: dict[str, None]


class Chapter(NamedTuple):
    number: int
    topic: str
    rules: list[tuple[Requirement, list[Entry]]]
    entries: list[Entry]


def book(
    scenarios: Sequence[ScenarioResult],
    requirements: Sequence[Requirement],
    assumptions: Sequence[AssumptionUsed],
    lang: Language,
    selection: str = "",
    edition: Text | None = None,
) -> str:
    """With a selection, which names what the scenarios were chosen by, it keeps only the rules that concern them."""
    rules = sorted(_concerning(scenarios, requirements) if selection else requirements, key=reading_order)
    chapters = []
    tests: dict[str, list[Entry]] = {rule.id: [] for rule in rules}
    for number, (topic, members) in enumerate(by_topic(scenarios).items(), 1):
        entries = _entries(sorted(members, key=lambda each: each.in_family), lang, f"{number}.", topic)
        cited = [(rule, [each for each in entries if rule.id in each.requirements]) for rule in rules]
        for rule, found in cited:
            tests[rule.id] += found
        chapters.append(Chapter(number, topic, [pair for pair in cited if pair[1]], entries))
    script: dict[str, list[Entry]] = {}
    for part, members in by_part(scenarios).items():
        script[part] = _entries(members, lang, "E", f"script-{part}", sum(map(len, script.values())))
    titles = dict.fromkeys(rule.source for rule in rules if rule.basis == "notice")
    relied_on = {rule.assumption for rule in rules}
    return render(
        "book.html",
        Words(lang),
        styles=("page.css", "print.css", "book.css"),
        lay=LayWords(lang),
        term=Linker(lang),
        selection=selection,
        edition=edition,
        script_parts=script,
        notices={title: [rule for rule in rules if rule.source == title] for title in titles},
        tests=tests,
        chapters=chapters,
        family_title=family_title,
        requirements={rule.id: rule for rule in rules},
        always=[rule for rule in rules if rule.always_on],
        untestable=[rule for rule in rules if rule.untestable],
        attestations=[rule for rule in rules if rule.attestation],
        assumptions=[each for each in assumptions if not selection or each.name in relied_on],
        glossary=glossary(lang),
    )


def assumptions_page(
    assumptions: Sequence[AssumptionUsed], lang: Language, only_in: Mapping[str, str | None]
) -> str:
    """`only_in` gives the edition of each that belongs to one alone."""
    say = Words(lang)
    lines = [f"# {say('assumptions.title')}", "", say("assumptions.intro"), "", say("assumptions.change"), ""]
    rows = [[say(f"assumption.{column}") for column in ("name", "text", "origin")], ["---"] * 3]
    for each in assumptions:
        name = f"`{each.name}`" + f" = {_cell(each.value)}" * bool(each.value)
        if edition := only_in[each.name]:
            name += f" ({say('edition.only', edition=Text(f'edition.name.{edition}'))})"
        rows.append([name, _cell(say.of(each)), _cell(say.translated("origin", each.origin))])
    return "\n".join([*lines, *(f"| {' | '.join(row)} |" for row in rows)]) + "\n"


def _concerning(scenarios: Sequence[ScenarioResult], rules: Sequence[Requirement]) -> Iterable[Requirement]:
    """Those that the scenarios name, those that hold throughout, and the firm's duties under the same sources."""
    named = {name for each in scenarios for name in (*each.requirements, *each.tags)}
    sources = {rule.source for rule in rules if rule.id in named}
    for rule in rules:
        if rule.id in named or rule.always_on or (rule.attestation and rule.source in sources):
            yield rule


def _entries(
    scenarios: Sequence[ScenarioResult], lang: Language, prefix: str, place: str, before: int = 0
) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for each in scenarios:
        name, number = each.tags[0], f"{prefix}{before + len(entries) + 1}"
        entry = entries.setdefault(name, Entry(number, f"{name}-{place}", each, {}, {}, {}))
        entry.sessions[each.session] = None
        entry.requirements.update(dict.fromkeys(each.requirements))
        title = case_title(each, lang) if each.in_family else each.title(lang)
        # Examples may share a title and differ in their steps.
        if (first := entry.cases.get(title)) and not each.in_family and first.steps != each.steps:
            title += f" ({each.id.rpartition('.')[2]})"
        entry.cases.setdefault(title, each)
    return list(entries.values())


def _cell(text: str) -> str:
    return re.sub(r"[\\|<*`\[]", r"\\\g<0>", visible(" ".join(text.split())))
