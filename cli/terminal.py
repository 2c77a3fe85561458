"""What `mxcert run` prints: progress, then each failure with its context, then the verdict."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from textwrap import wrap

import click

from mxcert.evidence.claim import claim
from mxcert.evidence.record import Check, Run, ScenarioResult, Status, Verdict
from mxcert.evidence.required import unmet
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import printable
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import english

WIDTH = 110
SHOWN_IN_FULL = 10
MESSAGES_BEFORE, MESSAGES_AFTER = 7, 2
_COLOURS = {Status.FAILED: "red", Status.ERROR: "magenta", Status.WARNED: "yellow", Status.WAIVED: "yellow"}
_VERDICTS = {
    Verdict.READY: ("green", 'for the topics under "Ready for", and no others'),
    Verdict.PARTIAL: (
        "yellow",
        "none failed, but some scenarios were left out, were waived, or ended unproven",
    ),
    Verdict.NOT_READY: ("red", "mend what is listed above before booking certification"),
    Verdict.INCOMPLETE: ("magenta", "the run did not finish cleanly, so it says nothing of the client"),
}
_PARTS = {"ready": "green", "not-ready": "red", "unproven": "yellow"}
_KNOWN = {
    "wire": "seen on the wire",
    "reported": "as the client reports it",
    "attested": "on a person's word",
}


def say(text: str = "", colour: str | None = None, bold: bool = False) -> None:
    """Everything passes through here, since much of it is the client's own text."""
    click.secho(printable(text), fg=colour, bold=bold)


def announce(run: Run, count: int) -> None:
    if run.client.reference:
        say("DEMONSTRATION: this certifies mxcert's own reference client, not yours.", "yellow", True)
        say(
            "To certify yours, pass --client or set `client` in mxcert.yaml; `mxcert init` writes one.",
            "yellow",
        )
    client = run.client
    scenarios = f"{count} scenario{'s' * (count != 1)}"
    say(f"{client.name} {client.version} over {', '.join(client.sessions)}: {scenarios}, seed {run.seed}")


@contextmanager
def progress(total: int) -> Iterator[Callable[[ScenarioResult], None]]:
    """A bar on a terminal, or a line for each tenth in a log. Trouble is named as it happens."""
    done, live = 0, sys.stdout.isatty()

    def clear() -> None:
        if live:
            click.echo("\r\x1b[K", nl=False)

    def advance(result: ScenarioResult) -> None:
        nonlocal done
        done += 1
        clear()
        if result.status in _COLOURS:
            say(f"  {result.status.upper()} {result.id}  {result.name}", _COLOURS[result.status])
        if live:
            bar = "#" * (30 * done // total)
            click.echo(f"  [{bar:<30}] {done}/{total}", nl=False)
        elif 10 * done // total > 10 * (done - 1) // total:
            say(f"  {done}/{total} run")

    try:
        yield advance
    finally:
        clear()


def explain(run: Run, traffic: Traffic) -> None:
    troubled = [
        each for status in (Status.ERROR, Status.FAILED, Status.WARNED) for each in _with(run, status)
    ]
    for result in troubled[:SHOWN_IN_FULL]:
        say()
        say(f"{result.status.upper()} {result.id}: {result.name}", _COLOURS[result.status], True)
        fault = result.fault
        if result.status is Status.ERROR:
            _field(
                "Step",
                next((f"{s.keyword} {s.text}" for s in result.steps if s.status is Status.ERROR), "none"),
            )
            _field("Cause", f"{result.reason} (a fault of the scenario or of mxcert, not of the client)")
        elif fault:
            _check(run, result, fault)
        if result.status is not Status.WARNED:
            _messages(result, traffic)
            for line in result.stderr.strip().splitlines()[-4:]:
                _field("Stderr", line[:200])
        _field("Rerun", f"{run.rerun} --only {result.id}")
    if len(troubled) > SHOWN_IN_FULL:
        say()
        say(f"The report explains the other {len(troubled) - SHOWN_IN_FULL}.")


def conclude(run: Run, report: str | None) -> None:
    say()
    state_claim(run)
    say()
    for lack in unmet(run):
        say(f"{english(lack)}.", "red")
    for problem in run.problems:
        say(f"Problem: {problem}", "magenta")
    for waiver in run.waivers:
        if waiver.broken:
            say(Words("en").broken_waiver(waiver), "red")
    for reason, count in Counter(each.reason for each in _with(run, Status.NOT_RUN) if each.reason).items():
        say(f"{count} not run: {reason}")
    counts = Counter(each.status for each in run.scenarios)
    say(", ".join(f"{counts[status]} {status.replace('-', ' ')}" for status in Status if counts[status]))
    colour, meaning = _VERDICTS[run.verdict]
    demonstration = " (demonstration)" if run.client.reference else ""
    say(f"Verdict: {run.verdict}{demonstration}: {meaning}", colour, True)
    if report:
        say(f"Report: {report}")


def state_claim(run: Run) -> None:
    for part in claim(run, Words("en")):
        say(f"{part.title}:", _PARTS.get(part.key), True)
        for line in part.lines:
            for piece in wrap(
                line, WIDTH, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False
            ):
                say(piece)


def _with(run: Run, status: Status) -> list[ScenarioResult]:
    return [each for each in run.scenarios if each.status is status]


def _field(name: str, value: str) -> None:
    say(f"  {name + ':':<10}{value}")


def _check(run: Run, result: ScenarioResult, check: Check) -> None:
    step = None if check.step is None else result.steps[check.step]
    _field("Step", f"{step.keyword} {step.text}" if step else "the closing checks, which every scenario has")
    _field("Check", f"{check.description} ({_KNOWN[check.kind]})")
    _field("Expected", check.expected)
    _field("Actual", check.actual)
    rule = next(each for each in run.requirements if each.id == check.requirement)
    _field("Rule", f"{rule.en} [{rule.id}]")
    if check.assumption:
        _field("Assumes", f"{check.assumption}, so this is a warning unless --strict")


def _is_heartbeat(entry: WireEntry, traffic: Traffic) -> bool:
    return bool(entry.raw) and traffic.describe(entry).name.startswith(("Heartbeat", "Test request", "Probe"))


def _messages(result: ScenarioResult, traffic: Traffic) -> None:
    wire, fault = traffic.wire(result.id), result.fault
    at = len(wire) - 1 if fault is None or fault.message is None else fault.message
    # Barriers would crowd out the rest, unless the fault is on the wire and may be in the latest of them.
    latest = at - 1 if fault and fault.kind == "wire" else len(wire)
    nearby = range(max(at - 10 * MESSAGES_BEFORE, 0), min(at + MESSAGES_AFTER + 1, len(wire)))
    telling = [index for index in nearby if index >= latest or not _is_heartbeat(wire[index], traffic)]
    if wire:
        say("  Messages:")
    for entry in (wire[index] for index in telling[-MESSAGES_BEFORE - MESSAGES_AFTER - 1 :]):
        if entry.raw:
            described = traffic.describe(entry)
            who = "client  >" if entry.what == "from-client" else "exchange>"
            say(
                f"    {who} {described.name} {described.summary}"[:200]
                + (f"  [{english(entry.note)}]" if entry.note else "")
            )
        else:
            say(
                f"              ({': '.join(filter(None, (entry.what.removeprefix('note'), english(entry.note))))})"
            )
