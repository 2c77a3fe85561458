"""What a run's results add up to."""

from mxcert.evidence.record import Run, Status, Verdict

_EXIT_CODES = {Verdict.READY: 0, Verdict.PARTIAL: 0, Verdict.NOT_READY: 1, Verdict.INCOMPLETE: 3}


def verdict(run: Run, interrupted: bool = False) -> Verdict:
    seen = {scenario.status for scenario in run.scenarios}
    if interrupted or Status.ERROR in seen:
        return Verdict.INCOMPLETE
    if Status.FAILED in seen:
        return Verdict.NOT_READY
    # Nothing failed, but that says little if scenarios went missing or none put the client to the test.
    if (Status.NOT_RUN in seen and not run.selection) or not seen & {Status.PASSED, Status.WARNED}:
        return Verdict.INCOMPLETE
    return Verdict.PARTIAL if seen & {Status.NOT_RUN, Status.WAIVED} else Verdict.READY


def exit_code(outcome: Verdict) -> int:
    return _EXIT_CODES[outcome]
