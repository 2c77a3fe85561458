import inspect
import re
import shlex
import sys
from collections import Counter
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from mxcert.evidence.record import Step
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.continuous.demands import STEPS, Demand, demands_of
from mxcert.harness.continuous.order import in_one_sitting
from mxcert.harness.continuous.run import ContinuousRun
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.phrases import PHRASES
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.steps.loader import load_steps

ODD = Path(__file__).parents[1] / "support" / "odd_client.py"
FILL = ("the client has order A in the book", "order A trades in full")
CANCEL = ("the client has order A in the book", "the client cancels order A")
LEFT_LIVE = ("the client has order A in the book", "part of order A trades")
OUTAGE = (*LEFT_LIVE, "the line drops", "part of order A trades", "the client logs on again")


@cache
def cases():
    load_steps()
    return {case.id: case for case in bundled_cases()}


def made_up(kind, lines, first="the client is logged on"):
    model = next(each for each in cases().values() if each.blank.session == kind and not each.needs)
    steps = [Step(keyword="*", text=line) for line in (first, *lines)]
    changes = {"steps": steps, "requirements": ["CORE-RECONCILE"], "tags": [kind]}
    return replace(model, blank=model.blank.model_copy(update=changes))


def odd(*words):
    return shlex.join([sys.executable, str(ODD), *words])


@contextmanager
def client(command):
    """Gives a function that makes a whole continuous run. The client stays up from one such run to the next."""
    config = Config.model_validate({"advertise": "127.0.0.1", "timeouts": {"settle": 0.05}}).kept_up()
    loop = Loop()
    adapter = AdapterDriver(launch(config, command).command, None, config.timeouts, loop)
    premises = premises_of(config, client_info(adapter.start(), ""), 1, False)

    def run(*chosen):
        sitting = ContinuousRun(Bench(premises, config.site(), loop, adapter), chosen)
        trials = []
        for case in chosen:
            trials.append(sitting.trial(case))
            trials[-1].run()
        sitting.close()
        return trials

    try:
        yield run
    finally:
        adapter.stop()
        loop.close()


def statuses(trials):
    return [each.result.status for each in trials]


def faults(trials):
    return [each.result.fault or each.result.reason for each in trials if each.result.status != "passed"]


def connections(trials):
    return sum(entry.what == "connected" for each in trials for entry in each.world.watch.log)


def test_nine_in_ten_scenarios_of_each_kind_need_no_fresh_start():
    every = Counter(case.blank.session for case in cases().values())
    able = Counter(case.blank.session for case in cases().values() if not demands_of(case).fresh_start)
    assert [kind for kind in SESSION_KINDS if able[kind] < 0.9 * every[kind]] == []


def test_each_demand_is_that_of_a_step():
    cases()
    assert STEPS.keys() - {phrase.text for phrase in PHRASES} == set()


@pytest.mark.parametrize(
    ("deed", "field"),
    [
        (
            r"market\.heartbeat =|reset=True|ask_for_reset|resets_next_logon|start_at|\.earlier =",
            "fresh_start",
        ),
        (r"begin_day|last_user_seq =|next_in \+=|next_out = number|add_listing", "fresh_start"),
        (r"move_clock\(|market_time\(world,", "moves_clock"),
        (r"drop_line\(|sessions\.restart\(|sessions\.log_off\(|Disconnect\(|\)\.drop\(\)", "logons"),
    ],
)
def test_a_step_that_does_such_a_thing_declares_it(deed, field):
    cases()
    doers = [each.text for each in PHRASES if re.search(deed, inspect.getsource(each.function))]
    plain = [(text, STEPS.get(text, Demand())) for text in doers if not callable(STEPS.get(text))]
    assert doers
    assert [text for text, demand in plain if not (demand.fresh_start or getattr(demand, field))] == []


@pytest.mark.parametrize("kind", ["mx-fix", "mx-sail", "tsx-stamp"])
def test_a_gateway_passes_on_one_logon_and_again_with_its_past(kind):
    plain = [made_up(kind, each) for each in (LEFT_LIVE, FILL, CANCEL)]
    with client(odd(kind, "tells", "0.02")) as run:
        first, second = run(*plain), run(*plain, made_up(kind, OUTAGE))
    assert faults(first + second) == []
    assert (connections(first), connections(second)) == (1, 2)
    assert "".join(each.result.stderr for each in first).count("told begin") == 1


@pytest.mark.parametrize("name", ["TSX-FEED-002.tsx-feed", "DC-002.mx-dropcopy"])
def test_so_does_one_that_only_listens(name):
    case = cases()[name]
    with client(odd(case.blank.session, "0.02")) as run:
        assert faults(run(case, case) + run(case)) == []


@pytest.mark.parametrize(
    "words", [("mx-fix", "sends-high"), ("mx-fix", "expects-high"), ("mx-sail", "own-count")], ids=" ".join
)
def test_a_client_is_taken_with_the_numbers_that_it_has(words):
    with client(odd(*words)) as run:
        assert faults(run(made_up(words[0], FILL), made_up(words[0], CANCEL))) == []


def test_a_client_that_cannot_log_off_is_not_tested_on_that_alone():
    with client(odd("mx-fix", "0.02")) as run:
        trials = run(made_up("mx-fix", (*LEFT_LIVE, "the client logs off")), made_up("mx-fix", FILL))
    assert statuses(trials) == ["not-applicable", "passed"]
    assert trials[0].result.reason == "the client cannot be told to log off"


@pytest.mark.parametrize("oddity", ["harms-order", "loses-fill"])
def test_harm_to_what_an_earlier_scenario_left_fails_the_scenario_that_does_it(oddity):
    with client(odd("mx-fix", oddity)) as run:
        trials = run(*(made_up("mx-fix", each) for each in (FILL, CANCEL, FILL)))
    assert statuses(trials) == ["passed", "failed", "passed"]
    assert trials[1].result.fault.finding.kind == "earlier.left_alone"


def test_a_wrong_position_fails_its_own_scenario_each_time_and_no_other():
    bust = made_up("mx-fix", (*LEFT_LIVE, "the exchange busts the last trade of order A"))
    with client("mxcert reference-client --defect ignores-busts") as run:
        assert statuses(run(bust, made_up("mx-fix", FILL), bust)) == ["failed", "passed", "failed"]


@pytest.mark.parametrize("kind", ["mx-fix", "mx-dropcopy"])
@pytest.mark.parametrize(("flags", "status"), [("", "passed"), ("--defect flat-position-is-final", "failed")])
def test_an_earlier_position_does_not_hide_a_fault_at_zero(kind, flags, status):
    long = made_up(kind, ["order A trades in full on entry: buy 77 BAXH15 at 98.690"])
    with client(f"mxcert reference-client {flags}") as run:
        trials = run(long, cases()[f"LIFE-007.{kind}.buy"])
    assert statuses(trials) == ["passed", status]


@pytest.mark.parametrize("side", ["buy", "sell"])
def test_a_position_with_an_odd_lot_is_brought_to_zero_too(side):
    other = "sell" if side == "buy" else "buy"
    odd_lot = [
        f"another participant {other}s 500 ABC at 10.00",
        f"the client enters order A: {side} 287 ABC at 10.00",
        f"the client shows a position of {287 if side == 'buy' else -287} ABC",
    ]
    with client("mxcert reference-client") as run:
        trials = run(made_up("tsx-fix", odd_lot), cases()["LIFE-007.tsx-fix.buy"])
    assert [(each.result.status, each.result.reason) for each in trials] == [("passed", "")] * 2


def test_an_adapter_that_has_crashed_is_begun_again():
    with client(odd("mx-fix", "crashes")) as run:
        trials = run(made_up("mx-fix", CANCEL), made_up("mx-fix", FILL))
    assert statuses(trials) == ["failed", "passed"]
    assert "sent `begin` again" in trials[1].result.notes[0].en


def test_the_clock_only_goes_forward():
    early = [
        made_up("mx-sail", ("the client is logged on", *CANCEL), f"the market time is {hour}:00")
        for hour in (14, 11)
    ]
    with client(odd("mx-sail", "tells")) as run:
        trials = run(*in_one_sitting([*early, made_up("mx-sail", FILL)]))
    assert faults(trials) == []
    told = re.findall(r"told \w+ (2\S+)", "".join(each.result.stderr for each in trials))
    assert told == ["2015-01-12T10:00:00", "2015-01-12T14:00:00", "2015-01-13T11:00:00"]
