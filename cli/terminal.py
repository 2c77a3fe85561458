"""What `mxcert run` prints: progress, then each failure with its context, then the verdict."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from textwrap import wrap
from typing import NamedTuple

import click

from mxcert.evidence.briefing import briefing
from mxcert.evidence.claim import claim
from mxcert.evidence.record import Run, ScenarioResult, Status, Verdict
from mxcert.evidence.required import unmet
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import printable
from mxcert.wording.phrasebook import english

WIDTH = 110
SHOWN_IN_FULL = 10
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


class Line(NamedTuple):
    text: str
    colour: str | None = None
    bold: bool = False


def say(text: str = "", colour: str | None = None, bold: bool = False) -> None:
    """Everything passes through here, since much of it is the client's own text."""
    click.secho(printable(text), fg=colour, bold=bold)


def show(lines: Iterable[Line]) -> None:
    for line in lines:
        say(*line)


def demonstration(run: Run) -> list[Line]:
    warning = "DEMONSTRATION: this certifies mxcert's own reference client, not yours."
    advice = "To certify yours, pass --client or set `client` in mxcert.yaml; `mxcert init` writes one."
    return [Line(warning, "yellow", True), Line(advice, "yellow")] if run.client.reference else []


def opening(run: Run, count: int) -> list[Line]:
    client, scenarios = run.client, f"{count} scenario{'s' * (count != 1)}"
    facts = f"{client.name} {client.version} over {', '.join(client.sessions)}: {scenarios}, seed {run.seed}"
    return [*demonstration(run), Line(facts)]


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
        show(map(Line, briefing(run, result, traffic, f"{run.rerun} --only {result.id}")))
    if len(troubled) > SHOWN_IN_FULL:
        say()
        say(f"The report explains the other {len(troubled) - SHOWN_IN_FULL}.")


def closing(run: Run, report: str) -> Iterator[Line]:
    yield from stated_claim(run)
    yield Line("")
    for lack in unmet(run):
        yield Line(f"{english(lack)}.", "red")
    for problem in run.problems:
        yield Line(f"Problem: {problem}", "magenta")
    for waiver in run.waivers:
        if waiver.broken:
            yield Line(Words("en").broken_waiver(waiver), "red")
    for reason, count in Counter(each.reason for each in _with(run, Status.NOT_RUN) if each.reason).items():
        yield Line(f"{count} not run: {reason}")
    counts = Counter(each.status for each in run.scenarios)
    yield Line(
        ", ".join(f"{counts[status]} {status.replace('-', ' ')}" for status in Status if counts[status])
    )
    colour, meaning = _VERDICTS[run.verdict]
    yield Line(f"Verdict: {run.verdict}{' (demonstration)' * run.client.reference}: {meaning}", colour, True)
    if report:
        yield Line(f"Report: {report}")


def stated_claim(run: Run) -> Iterator[Line]:
    for part in claim(run, Words("en")):
        yield Line(f"{part.title}:", _PARTS.get(part.key), True)
        for line in part.lines:
            for piece in wrap(
                line, WIDTH, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False
            ):
                yield Line(piece)


def _with(run: Run, status: Status) -> list[ScenarioResult]:
    return [each for each in run.scenarios if each.status is status]
