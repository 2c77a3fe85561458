"""Why a scenario did not pass, in a few lines for an engineer at a terminal."""

from collections.abc import Iterator

from mxcert.evidence.lay import LayWords
from mxcert.evidence.record import Check, Run, ScenarioResult, Status
from mxcert.evidence.traffic import Traffic
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text

MESSAGES_BEFORE = 7
_KNOWN = {
    "wire": "seen on the wire",
    "reported": "as the client reports it",
    "attested": "on a person's word",
}


def briefing(
    run: Run, result: ScenarioResult, traffic: Traffic, rerun: str, strict_flag: str = "--strict"
) -> Iterator[str]:
    """The lines hold the client's own text, so they must go through `printable`."""
    if result.status is Status.ERROR:
        step = next((each for each in result.steps if each.status is Status.ERROR), None)
        yield _field("Step", f"{step.keyword} {step.text}" if step else "none")
        yield _field("Cause", f"{result.reason} (a fault of the scenario or of mxcert, not of the client)")
    elif fault := result.fault:
        yield from _check(run, result, fault)
        if fault.assumption:
            yield _field("Assumes", f"{fault.assumption}, so this is a warning unless {strict_flag}")
    if result.status is not Status.WARNED:
        yield from _messages(result, traffic)
        for line in result.stderr.strip().splitlines()[-4:]:
            yield _field("Stderr", line[:200])
    if result.hurried:
        yield _field("Note", english(Text("note.hurried")))
    yield _field("Rerun", rerun)


def _field(name: str, value: str) -> str:
    return f"  {name + ':':<10}{value}"


def _check(run: Run, result: ScenarioResult, check: Check) -> Iterator[str]:
    step = None if check.step is None else result.steps[check.step]
    yield _field(
        "Step", f"{step.keyword} {step.text}" if step else "the closing checks, which every scenario has"
    )
    yield _field("Check", f"{check.description} ({_KNOWN[check.kind]})")
    yield _field("Expected", check.expected)
    yield _field("Actual", check.actual)
    rule = next(each for each in run.requirements if each.id == check.requirement)
    yield _field("Rule", f"{rule.en} [{rule.id}]")
    yield _field("Source", LayWords("en").authority(rule).replace("\xa0", " "))


def _messages(result: ScenarioResult, traffic: Traffic) -> Iterator[str]:
    wire = traffic.wire(result.id)
    if wire:
        yield "  Messages:"
    for entry in (wire[index] for index in traffic.telling(result, MESSAGES_BEFORE)):
        if entry.raw:
            described = traffic.describe(entry)
            who = "client  >" if entry.what == "from-client" else "exchange>"
            note = f"  [{english(entry.note)}]" if entry.note else ""
            yield f"    {who} {described.name} {described.summary}"[:200] + note
        else:
            event = ": ".join(filter(None, (entry.what.removeprefix("note"), english(entry.note))))
            yield f"              ({event})"
