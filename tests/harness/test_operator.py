"""Guided runs over whole topics, with a person who works the reference client and copies its screen."""

import os
from collections import Counter
from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from time import monotonic

import pytest
from desk_run import DeskRun

from mxcert.evidence.essential import in_script
from mxcert.evidence.record import Status
from mxcert.evidence.words import Words
from mxcert.harness.catalogue.cases import SAMPLE_EDITION, bundled_cases
from mxcert.harness.contract.base import Done
from mxcert.harness.contract.schemas import commands
from mxcert.harness.duties.stopwatch import ALLOWANCE_SECONDS
from mxcert.harness.guided.prompts import PROMPTS, Desk, label_of
from mxcert.harness.guided.questions import question
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.steps.tickets import journal
from mxcert.wording.text import Text

EVERY = int(os.environ.get("GUIDED_EVERY", "29"))
OFFERED = [
    case
    for case in bundled_cases()
    if {"bulk", "automatic"}.isdisjoint(case.blank.tags) and "simulated-clock" not in case.needs
]
MOST_SCREENS = 200
OTHER_SCREENS = 3  # naming the client, the end of the script, and the verdict


def named(*texts):
    return [case for case in OFFERED if any(text in case.id for text in texts)]


def other_than(status, found):
    return {name: each for name, each in found.items() if each[0] is not status}


@pytest.fixture(scope="module")
def script():
    with pytest.MonkeyPatch.context() as monkeypatch:
        run = DeskRun(monkeypatch)
        return run, run.outcomes([case for case in OFFERED if in_script(case.blank)])


def test_a_person_passes_the_essential_script_with_no_reset_in_few_screens(script):
    run, found = script
    assert other_than(Status.PASSED, found) == {}
    screens, set_ups = Counter(), Counter()
    for name, prompts in run.prompts.items():
        screens[name.split(".")[1]] += len(prompts)
        set_ups.update(prompt.title.kind for command, prompt in prompts if command.cmd == "begin")
    assert max(screens.values()) + OTHER_SCREENS <= MOST_SCREENS, screens
    assert set_ups == {"guide.set_up": len(screens)}


def test_a_person_passes_the_essential_script_at_mx_under_the_current_edition(monkeypatch):
    run = DeskRun(monkeypatch, edition="current", trade_date=SAMPLE_EDITION.trade_date)
    cases = [case for case in bundled_cases(SAMPLE_EDITION) if in_script(case.blank)]
    found = run.outcomes(
        [case for case in cases if case.blank.session == "mx-fix" and "tables" not in case.blank.tags]
    )
    assert other_than(Status.PASSED, found) == {}
    assert len(found) >= 25 and sum(map(len, run.prompts.values())) + OTHER_SCREENS <= MOST_SCREENS


def leaves(value, name=""):
    if isinstance(value, dict):
        yield from (leaf for key, each in value.items() for leaf in leaves(each, key))
    elif isinstance(value, list):
        yield from (leaf for each in value for leaf in leaves(each, name))
    elif isinstance(value, str | int | Decimal | date) and not isinstance(value, bool | Enum) and value:
        yield name, value


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_a_prompt_gives_every_name_and_figure_of_its_command(script, lang):
    say, missing = Words(lang), set()
    for command, prompt in (each for prompts in script[0].prompts.values() for each in prompts):
        shown = prompt.shown(say)
        page = " ".join([shown["title"], shown["text"], *shown["lines"], *map(" ".join, shown["facts"])])
        given = command.model_dump() if command.reply is Done and command.cmd != "begin" else {}
        for name, value in leaves(given):
            due = label_of(value) if name == "ref" else value.time() if isinstance(value, datetime) else value
            if name not in ("session", "option_class", "reason", "strategy") and say.value(due) not in page:
                missing.add((command.cmd, name))
    assert missing == set()


def labels(box):
    yield from (box.label, *box.options.values())
    yield from (label for each in box.boxes for label in labels(each))


def test_every_command_and_every_box_has_words():
    for name, command in commands().items():
        if command.reply is Done:
            assert command in PROMPTS or name == "end", name
        elif name not in ("hello", "outcome"):  # only the bridge is asked for an outcome
            prompt = question(command.model_construct(), Desk(), {})
            assert isinstance(prompt.title, Text), name
            assert [each for each in labels(prompt.form) if each and type(each) is str] == [], name


@pytest.mark.parametrize("continuous", [True, False])
def test_a_person_gets_the_same_verdicts_as_an_adapter(monkeypatch, continuous):
    quick = [case for case in OFFERED if "slow" not in case.blank.tags]
    found = DeskRun(monkeypatch, continuous=continuous).outcomes(
        quick[continuous :: EVERY * (3 - 2 * continuous)]
    )
    assert other_than(Status.PASSED, found) == {}


def test_the_page_moves_on_where_no_business_message_comes(monkeypatch):
    refused_logons = "FIX-SES-009.mx", "SAIL-SES-018", "STAMP-SES-003.mx"
    found = DeskRun(monkeypatch).outcomes(named(*refused_logons, "SAIL-SES-004", "SAIL-SES-019"))
    assert (len(found), other_than(Status.PASSED, found)) == (5, {})


def test_a_person_is_failed_for_what_a_faulty_client_shows(monkeypatch):
    found = DeskRun(monkeypatch, "--defect never-closes-orders").outcomes(named("MX-ORD-013.mx-fix"))
    assert other_than(Status.FAILED, found) == {}


def test_a_position_that_is_not_brought_up_to_date_fails_one_scenario_only(monkeypatch):
    run, typed_before = DeskRun(monkeypatch), []

    def forget_once(typed):
        if run.person.world.judge.result.id.startswith("MX-ORD-002"):
            return typed | {"positions": typed_before[-1]}
        typed_before.append(typed["positions"])
        return typed

    run.edit = forget_once
    found = run.outcomes(named("MX-ORD-003.mx-fix", "MX-ORD-002.mx-fix", "MX-ORD-021.mx-fix"))
    assert [*other_than(Status.PASSED, found)] == ["MX-ORD-002.mx-fix"]
    assert found["MX-ORD-002.mx-fix"][0] is Status.FAILED
    assert [*found][1:] == ["MX-ORD-002.mx-fix", "MX-ORD-021.mx-fix"]


def test_the_time_taken_to_begin_a_cross_is_no_part_of_its_delay(monkeypatch):
    run, counted = DeskRun(monkeypatch), []

    def dawdle(until):
        if run.person.command.cmd == "cross":
            began = monotonic()
            for _ in range(2):
                run.loop.run_until(until, 0)
            counted.append(journal(run.person.world).stopwatch.now().earliest < began - ALLOWANCE_SECONDS)

    run.wait_before = dawdle
    assert (other_than(Status.PASSED, run.outcomes(named("MX-CR-002.mx-fix"))), counted) == ({}, [False])


def test_a_person_is_asked_again_when_a_replay_overtakes_their_answer(monkeypatch):
    """The exchange is made to hear the request for the lost trade only after the person has answered."""
    run, requests, receive = DeskRun(monkeypatch, continuous=False), [], FeedGateway.receive

    def answer_first(typed):
        run.loop.run_until(lambda: requests, 30)
        receive(*requests[0])
        return typed

    monkeypatch.setattr(FeedGateway, "receive", lambda *request: requests.append(request))
    run.edit = answer_first
    assert other_than(Status.PASSED, run.outcomes(named("TSX-FEED-018"))) == {}
