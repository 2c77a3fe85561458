"""A run waits less only for a client that has gone wrong, and never fails one for want of time."""

from mxcert.evidence.premises import ClientInfo, Timeouts
from mxcert.evidence.record import Check, ScenarioResult, Status
from mxcert.harness.catalogue.cases import all_cases
from mxcert.harness.run.patience import Patience
from mxcert.harness.run.remarks import remarks
from mxcert.harness.run.runner import in_turn
from mxcert.harness.trial.pace import Pace
from mxcert.wording.phrasebook import english


def result(status, cause="a", hurried=False, seconds=1):
    checks = [Check.model_construct(description=cause, status=status, kind="reported", finding=None, step=0)]
    return ScenarioResult.model_construct(
        session="mx-fix", status=Status(status), checks=checks, hurried=hurried, seconds=seconds
    )


def test_the_first_failure_is_always_confirmed_in_full():
    patience = Patience()
    patience.record(result("passed"), False, False)
    assert not patience.spent
    for status, waived in (("warned", False), ("failed", True)):
        patience.record(result(status), waived, False)
        assert patience.spent
        assert not patience.doubts(result(status, hurried=True), waived)
        assert patience.doubts(result("failed", hurried=True), False)


def test_a_new_cause_is_confirmed_while_there_is_time_to_spare():
    patience = Patience()
    patience.record(result("passed", seconds=4), False, False)
    patience.record(result("failed"), False, False)
    assert [patience.doubts(result("failed", cause, True), False) for cause in "ab"] == [False, True]
    patience.record(result("failed", "b", seconds=10), False, False)
    assert not patience.doubts(result("failed", "c", True), False)
    assert patience.doubts(result("error", hurried=True), False)


def test_short_time_outs_follow_the_clients_own_pace():
    pace, usual = Pace(), Timeouts()
    pace.learn([0.01, 1.0], [0.2])
    assert pace.timeouts(usual, False) == usual
    pace.hurried = True
    shorter = pace.timeouts(usual, False)
    assert (shorter.wire, round(shorter.settle, 3)) == (3.0, 0.6)
    pace.learn([9.0], [1.9])
    assert pace.timeouts(usual, False) == usual


def test_the_order_of_a_run_and_the_remarks_on_its_set_up(tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "ours.feature").write_text(
        "Feature: A\n@A-1 @mx-fix @needs:restrat @needs:algo\nScenario: B\nGiven the client is logged on\n"
    )
    own = [tmp_path / "ours.feature", tmp_path / "empty"]
    cases = all_cases(own, tmp_path)
    ordered = [case.blank for case in in_turn(cases, 1)]
    assert (len(ordered), ordered[0].id, "slow" in ordered[-1].tags) == (len(cases), "A-1.mx-fix", True)
    client = ClientInfo(
        name="", version="", command="", sessions=[], capabilities=["algo", "quote", "blocks"]
    )
    said = [english(each) for each in remarks(cases, client, own)]
    assert len(said) == 3
    for line, words in zip(said, ("nearest is quotes", "ours.feature, line 3", "folder empty"), strict=True):
        assert words in line
