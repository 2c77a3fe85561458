"""Every step phrase has its French, whatever fills its blanks."""

import re

import pytest

from mxcert.evidence.record import Step
from mxcert.evidence.words import Words
from mxcert.harness.catalogue.cases import cases_of_every_edition
from mxcert.harness.trial.phrases import PHRASES, find
from mxcert.inputs.datafile import load_bundled
from mxcert.steps.loader import load_steps
from mxcert.wording.translation import FRENCH, french, parts

HOW = """Add to wording/french/steps.yaml, under `step:` and the name of the step's file, an entry such as:

  "the client {may_refuse} order {label}[: {given}]":      # the phrase, exactly as it is declared
    fr: "le logiciel {may_refuse} l’ordre {label}[ : {given}]"
    may_refuse: {enters: saisit, tries to enter: tente de saisir}      # only for a blank that holds words

A phrase with no such blank is one line: `the line drops: la ligne est coupée`. Labels, symbols, numbers, dates
and times need nothing. Shared words, an order's terms and tables' columns are in wording/french/step_parts.yaml.
"""


@pytest.fixture(scope="module")
def phrases():
    load_steps()
    return [each for each in PHRASES if each.function.__module__.startswith("mxcert.steps.")]


def said(text, keyword="When", table=()):
    step = Words("fr").step(Step(keyword=keyword, text=text, table=list(table)))
    return f"{step.keyword} {step.text}".replace("\xa0", "_"), step.table


def test_each_phrase_has_one_template_with_the_same_blanks(phrases):
    entries, declared = load_bundled(FRENCH / "steps.yaml")["step"], {each.text for each in phrases}
    assert not declared - set(entries), f"No French for {sorted(declared - set(entries))}. {HOW}"
    assert not set(entries) - declared, "wording/french/steps.yaml has phrases that no step declares"
    for english, entry in entries.items():
        marks = [
            sorted(re.findall(r"\{\w+\}|\[(?!s\])", each))
            for each in (english, entry if isinstance(entry, str) else entry["fr"])
        ]
        assert marks[0] == marks[1], f'The French of "{english}" needs the same blanks and brackets. {HOW}'


def test_each_word_that_a_blank_offers_has_its_french(phrases):
    templates = parts()["step"].templates
    missing = [
        f'"{choice}" for {{{name}}} in "{phrase.text}"'
        for phrase in phrases
        for name, words in phrase.words.items()
        for choice in words.choices
        if phrase.text in templates and templates[phrase.text].blanks[name].french(choice) is None
    ]
    assert not missing, f"No French for {missing}. {HOW}"


def test_each_bundled_step_and_table_is_translated_by_its_own_template(phrases):
    steps = [step for case in cases_of_every_edition() for step in case.blank.steps]
    lines = {step.text for step in steps}
    lines |= {each for line in lines if line.startswith("in turn, ") for each in line[9:].split("; ")}
    templates = parts()["step"].templates
    missing = {
        line
        for line in lines
        if (own := templates.get(find(line).text)) is None or french("step", line) != (own.french(line) or "")
    }
    for table in (step.table for step in steps if step.table):
        missing |= {f"the column {each}" for each in table[0] if french("column", each) is None}
        cells = {cell for row in table[1:] for cell in row if cell}
        missing |= {f"the cell {each}" for each in cells if french("cell", each) is None}
    assert not missing, f"No French for {sorted(missing)[:20]}. {HOW}"


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        (
            "the client enters order A: buy 5,000 BAXH15 at 98.750, good-till-cancel, account 1000",
            "le logiciel saisit l’ordre A_: achat de 5_000 BAXH15 à 98,750, valable jusqu’à révocation, compte 1000",
        ),
        (
            "the client enters order A: sell ABC at market",
            "le logiciel saisit l’ordre A_: vente de ABC au marché",
        ),
        ("another participant sells 1200 ABC.PR.A at 1.5", "un autre participant vend 1_200 ABC.PR.A à 1,5"),
        ("1 of those orders trade", "1 de ces ordres est exécuté"),
        ("2 of those orders trade", "2 de ces ordres sont exécutés"),
        ("the market time reaches 05:59:15", "l’heure du marché atteint 5_h_59_min_15_s"),
        (
            "the next trading day begins, on 2015-04-01",
            "le jour de bourse suivant commence, le 1er_avril 2015",
        ),
        (
            'the exchange adds the text "buy 1,000 {x} <a|b> : y" to its reports',
            "la bourse ajoute le texte «_buy 1,000 {x} <a|b> : y_» à ses rapports",
        ),
        (
            "in turn, order A is reduced; our desk wakes up",
            "tour à tour, l’ordre A est réduit; our desk wakes up",
        ),
    ],
)
def test_a_step_in_french(english, expected):
    assert said(english)[0] == f"Quand {expected}"


def test_given_elides():
    assert (
        said("a supervisor cancels order A", "Given")[0] == "Étant donné qu’un superviseur annule l’ordre A"
    )
    assert said("the line drops", "Given")[0] == "Étant donné que la ligne est coupée"


def test_a_users_own_step_stays_as_it_is_with_its_table():
    table = [["side", "price"], ["buy", "1.5"]]
    assert said("the client sells 1,000 shares", "Then", table) == (
        "Then the client sells 1,000 shares",
        table,
    )
    assert said("the client has booked these fills:", "Then", table)[1] == [
        ["sens", "prix"],
        ["achat", "1,5"],
    ]
