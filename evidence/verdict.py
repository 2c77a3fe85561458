"""What a run's results add up to."""

from mxcert.evidence.record import Run, Status, Verdict
from mxcert.evidence.required import unmet
from mxcert.evidence.topics import topic_results, unproven
from mxcert.evidence.waivers import settle_waivers

_EXIT_CODES = {Verdict.READY: 0, Verdict.PARTIAL: 0, Verdict.NOT_READY: 1, Verdict.INCOMPLETE: 3}


def verdict(run: Run) -> Verdict:
    seen = {scenario.status for scenario in run.scenarios}
    if run.problems or Status.ERROR in seen:
        return Verdict.INCOMPLETE
    if Status.FAILED in seen or any(waiver.broken for waiver in run.waivers) or unmet(run):
        return Verdict.NOT_READY
    # Nothing failed, but that says little if scenarios went missing or none put the client to the test.
    missing = any(each.status is Status.NOT_RUN and not each.left_out for each in run.scenarios)
    only_waived_by_choice = {Status.WAIVED, Status.NOT_RUN} <= seen
    if missing or not (seen & {Status.PASSED, Status.WARNED} or only_waived_by_choice):
        return Verdict.INCOMPLETE
    in_part = seen & {Status.NOT_RUN, Status.WAIVED} or any(map(unproven, run.scenarios))
    return Verdict.PARTIAL if in_part else Verdict.READY


def settle(run: Run) -> None:
    """Record what the scenarios add up to."""
    settle_waivers(run)
    run.topics = topic_results(run)
    run.verdict = verdict(run)


def exit_code(outcome: Verdict) -> int:
    return _EXIT_CODES[outcome]
