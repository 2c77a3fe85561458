"""Lint for the scenarios, their steps and the requirement catalogue."""

import re
from collections import Counter

import pytest

from mxcert.evidence.families import family_title
from mxcert.harness.catalogue.cases import OWN_REQUIREMENT, SAMPLE_EDITION, TOPICS, cases_of_every_edition
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import PHRASES, find, step
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import CAPABILITIES, SESSION_KINDS
from mxcert.steps.loader import load_steps
from mxcert.steps.proofing import Proofreader


@pytest.fixture(scope="module")
def cases():
    load_steps()
    return cases_of_every_edition()


def repeated(items):
    return [item for item, times in Counter(items).items() if times > 1]


def test_ids_and_names_are_unique(cases):
    assert repeated(case.id for case in cases) == []
    assert repeated((case.blank.name, case.blank.session) for case in cases) == []
    assert (
        repeated(tag for tag, _, _ in {(case.blank.tags[0], case.path, case.template) for case in cases})
        == []
    )


def test_each_step_has_one_definition_and_each_definition_is_used(cases):
    used = {find(line.text).text for case in cases for line in case.blank.steps}
    ours = [phrase for phrase in PHRASES if phrase.function.__module__.startswith("mxcert.")]
    assert [phrase.text for phrase in ours if phrase.text not in used] == []


def test_an_async_step_is_refused():
    async def never_runs(world):
        pass

    with pytest.raises(HarnessError, match="plain function"):
        step("something happens")(never_runs)


def test_each_scenario_checks_the_client(cases):
    assert [case.id for case in cases if not any(find(line.text).judges for line in case.blank.steps)] == []


def test_each_scenario_has_a_requirement_a_topic_and_known_capabilities(cases):
    assert [case.id for case in cases if OWN_REQUIREMENT in case.blank.requirements] == []
    assert {case.blank.topic for case in cases} == set(TOPICS)
    assert {case.blank.session for case in cases} == set(SESSION_KINDS)
    assert {need for case in cases for need in case.needs} <= set(CAPABILITIES)


def test_each_requirement_is_covered(cases):
    cited = {name for case in cases for name in case.blank.requirements}
    due = {each.id for each in requirements().values() if each.testable and not each.always_on}
    assert due - cited == set()


def test_what_no_scenario_can_show_is_only_a_tag(cases):
    rules, tags = requirements(), {tag for case in cases for tag in case.blank.tags}
    assert [case.id for case in cases if not all(rules[n].testable for n in case.blank.requirements)] == []
    assert [each.id for each in rules.values() if each.untestable and each.id not in tags] == []
    assert [each.id for each in rules.values() if each.untestable and each.attestation] == []


def test_a_rule_is_called_our_own_exactly_when_mxcert_is_its_source():
    for each in requirements().values():
        ours = each.source.startswith("mxcert") and each.basis != "assumed"
        assert (each.basis == "own") == ours, each.id


def test_assumed_requirements_name_their_assumption():
    for each in requirements().values():
        assert (each.basis == "assumed") == (each.assumption in bundled_assumptions()), each.id


def test_a_familys_title_is_the_part_before_the_colon(cases):
    members = [case.blank for case in cases if case.blank.in_family]
    assert [each.id for each in members if ": " not in each.name or ": " not in each.name_fr] == []
    titles = {(each.tags[0], family_title(each, "en"), family_title(each, "fr")) for each in members}
    assert repeated(name for name, _, _ in titles) == []


def test_everything_is_translated(cases):
    assert [case.id for case in cases if case.blank.name_fr in ("", case.blank.name)] == []
    assert [case.id for case in cases if re.search(r"<\w+>", case.blank.name + case.blank.name_fr)] == []
    assert [
        name for name, each in (requirements() | bundled_assumptions()).items() if each.fr in ("", each.en)
    ] == []
    reasons = {name: each.untestable for name, each in requirements().items() if each.untestable}
    assert [name for name, why in reasons.items() if why.fr in ("", why.en)] == []


def test_scenarios_name_no_fix_tags(cases):
    texts = {text for case in cases for text in (case.blank.name, *(line.text for line in case.blank.steps))}
    unquoted = (re.sub(r'"[^"]*"', "", text) for text in texts)  # quoted text is test data
    assert [text for text in unquoted if re.search(r"\b\d+=\w|\btag \d", text)] == []


def test_no_scenario_of_ours_is_lost_or_would_be_refused_as_a_users(cases):
    notices, current = Proofreader(Setup()), Proofreader(Setup(edition=SAMPLE_EDITION))
    readers = {None: notices, "notices": notices, "current": current}
    assert [(case.id, each) for case in cases for each in readers[case.edition].mistakes(case)] == []
    for path, count in Counter(path for path, _ in {(case.path, case.template) for case in cases}).items():
        assert len(re.findall(r"(?m)^ *Scenario[ \w]*:", path.read_text("utf-8"))) == count, path
    ours = [each for each in PHRASES if each.function.__module__.startswith("mxcert.")]
    assert [each.text for each in ours if each.takes_table and not each.columns] == []
