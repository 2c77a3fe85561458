"""Tells a faulty client from one that was built to another reading of what the sources leave open.

A scope would excuse any fault that followed the doubt. So the failed scenario is run again with the exchange
taking the other reading, and the failure is excused only if the client then passes, and fails again without it.
"""

from collections.abc import Callable, Collection, Mapping

from mxcert.evidence.record import ScenarioResult, Status
from mxcert.evidence.topics import unproven
from mxcert.mock_exchange.assumptions import Assumptions, bundled_assumptions
from mxcert.wording.text import Text

MOST_TRIES = 8
# These are relied on only once the client has hung up. It may get in after enough logons, but it has still balked.
_BALKED_AT = {"sail.gap_sequence", "sail.first_gap_number"}

Reading = Mapping[str, str]  # assumptions, each with another value than the run's
# Runs the scenario under a reading. It also gives the assumptions that the exchange relied on.
Retry = Callable[[Reading], tuple[ScenarioResult, Collection[str]]]


def other_reading(usual: Assumptions, relied_on: Collection[str], retry: Retry) -> Reading | None:
    """The one with the fewest changes under which the client passes."""

    def beyond(reading: Reading, names: Collection[str]) -> list[Reading]:
        return [
            {**reading, name: value}
            for name in sorted(names)
            for value in bundled_assumptions()[name].choices
            if name not in reading and not usual.has(name, value)
        ]

    readings = beyond({}, relied_on)
    for tries, reading in enumerate(readings):
        if tries == MOST_TRIES:
            break
        result, names = retry(reading)
        if _passes(result, names):
            # A fault that comes and goes would pass a second try under any reading.
            return None if _passes(*retry({})) else reading
        readings += [each for each in beyond(reading, names) if each not in readings]
    return None


def _passes(result: ScenarioResult, relied_on: Collection[str]) -> bool:
    sound = result.status in (Status.PASSED, Status.WARNED) and not unproven(result)
    return sound and _BALKED_AT.isdisjoint(relied_on)


def excuse(result: ScenarioResult, reading: Reading) -> None:
    """Its one failure becomes a warning, which says what to set."""
    (check,) = (each for each in result.checks if each.status == "failed")
    check.status, check.basis, check.assumption = "warned", "assumed", next(iter(reading))
    read = check.finding and check.finding.read()
    assert read
    found = check.diagnosis or Text("wire.found", expected=read[1], actual=read[2])
    settings = tuple(f"{name}: {value}" for name, value in reading.items())
    check.diagnosis = Text("diagnosis.other_reading", found=found, settings=settings)
    result.status = Status.WARNED
    if check.step is not None:
        result.steps[check.step].status = Status.WARNED
