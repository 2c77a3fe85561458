"""The scenario book and the list of assumptions. Neither needs a run."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mxcert.evidence.families import case_title, entry_id, family_title
from mxcert.evidence.overview import by_topic
from mxcert.evidence.pages import render
from mxcert.evidence.plain import visible
from mxcert.evidence.record import AssumptionUsed, Requirement, ScenarioResult
from mxcert.evidence.words import Words
from mxcert.inputs.datafile import load_bundled
from mxcert.wording.phrasebook import Language


class Entry(NamedTuple):
    """A scenario is given once, however many kinds of session it runs over."""

    id: str
    scenario: ScenarioResult
    sessions: dict[str, None]
    cases: dict[str, None]  # of a family, by title

    @property
    def anchor(self) -> str:
        """A family may have cases in several chapters."""
        return f"{self.id}-{self.scenario.topic}" if self.cases else self.id


class Chapter(NamedTuple):
    topic: str
    rules: list[tuple[Requirement, list[Entry]]]
    entries: list[Entry]


def book(
    scenarios: Sequence[ScenarioResult],
    requirements: Sequence[Requirement],
    assumptions: Sequence[AssumptionUsed],
    lang: Language,
) -> str:
    chapters = []
    for topic, members in by_topic(scenarios).items():
        entries = _entries(members, lang)
        rules = [
            (rule, [each for each in entries if rule.id in each.scenario.requirements])
            for rule in requirements
        ]
        chapters.append(Chapter(topic, [(rule, tests) for rule, tests in rules if tests], entries))
    return render(
        "book.html",
        lang,
        chapters=chapters,
        family_title=family_title,
        rules={rule.id: rule for rule in requirements},
        always=[rule for rule in requirements if rule.always_on],
        untestable=[rule for rule in requirements if rule.untestable],
        attestations=[rule for rule in requirements if rule.attestation],
        assumptions=assumptions,
        glossary=glossary(lang),
    )


def glossary(lang: Language) -> list[tuple[str, str]]:
    entries = load_bundled(Path(__file__).with_name("glossary.yaml"))
    terms = [pair for entry in entries for pair in entry[lang].items()]
    return sorted(terms, key=lambda pair: unicodedata.normalize("NFD", pair[0]).casefold())


def assumptions_page(assumptions: Sequence[AssumptionUsed], lang: Language) -> str:
    say = Words(lang)
    lines = [f"# {say('assumptions.title')}", "", say("assumptions.intro"), "", say("assumptions.change"), ""]
    rows = [[say(f"assumption.{column}") for column in ("name", "text", "origin")], ["---"] * 3]
    for each in assumptions:
        name = f"`{each.name}`" + f" = {_cell(each.value)}" * bool(each.value)
        rows.append([name, _cell(say.of(each)), _cell(say.translated("origin", each.origin))])
    return "\n".join([*lines, *(f"| {' | '.join(row)} |" for row in rows)]) + "\n"


def _entries(scenarios: Sequence[ScenarioResult], lang: Language) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for each in scenarios:
        name = entry_id(each).replace(f".{each.session}", "", 1)
        entry = entries.setdefault(name, Entry(name, each, {}, {}))
        entry.sessions[each.session] = None
        if each.in_family:
            entry.cases[case_title(each, lang)] = None
    return list(entries.values())


def _cell(text: str) -> str:
    return re.sub(r"[\\|<*`\[]", r"\\\g<0>", visible(" ".join(text.split())))
