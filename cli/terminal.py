"""What `mxcert run` prints: progress, then each failure with its context, then the verdict."""

import sys
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

import click

from mxcert.evidence.briefing import briefing
from mxcert.evidence.causes import cause_of, fixes
from mxcert.evidence.certificate import CERTIFICATE
from mxcert.evidence.claim import claim
from mxcert.evidence.essential import answer
from mxcert.evidence.facts import edition_fact
from mxcert.evidence.record import Run, ScenarioResult, Status, Verdict
from mxcert.evidence.required import unmet
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import printable
from mxcert.wording.phrasebook import english

WIDTH = 110
SHOWN_IN_FULL, LISTED = 5, 25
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


def _edition(run: Run) -> Line:
    return Line(f"Edition: {english(edition_fact(run))}")


def opening(run: Run, count: int) -> list[Line]:
    client, scenarios = run.client, f"{count} scenario{'s' * (count != 1)}"
    facts = f"{client.name} {client.version} over {', '.join(run.kinds)}: {scenarios}, seed {run.seed}"
    noted = (Line(f"Note: {english(each)}.", "yellow") for each in run.remarks)
    return [*demonstration(run), *noted, _edition(run), Line(facts)]


@contextmanager
def progress(total: int) -> Iterator[Callable[[ScenarioResult], None]]:
    """A bar on a terminal, or a line for each tenth in a log. Each new cause is named as it shows."""
    done, live = 0, sys.stdout.isatty()
    seen: Counter[Hashable] = Counter()

    def clear() -> None:
        if live:
            click.echo("\r\x1b[K", nl=False)

    def advance(result: ScenarioResult) -> None:
        nonlocal done
        done += 1
        clear()
        if result.status in _COLOURS:
            cause = result.status, cause_of(result.fault) if result.fault else result.reason
            seen[cause] += 1
            if seen[cause] == 1:
                say(f"  {result.status.upper()} {result.id}  {result.name}", _COLOURS[result.status])
        troubled = f", {seen.total()} not passed" * bool(seen)
        if live:
            bar = "#" * (30 * done // total)
            click.echo(f"  [{bar:<30}] {done}/{total}{troubled}", nl=False)
        elif 10 * done // total > 10 * (done - 1) // total:
            say(f"  {done}/{total} run{troubled}")

    try:
        yield advance
    finally:
        clear()


def explain(run: Run, traffic: Traffic) -> None:
    """One worked example of each cause."""
    errors = _with(run, Status.ERROR)
    causes = [(each.reason, each, 1) for each in {each.reason: each for each in errors}.values()]
    for status in (Status.FAILED, Status.WARNED):
        causes += [
            (Words("en").headline(fix.check), fix.example, fix.scenarios) for fix in fixes(run, status)
        ]
    for number, (cause, result, count) in enumerate(causes[:LISTED], 1):
        if number <= SHOWN_IN_FULL + 1:
            say()
        say(f"{result.status.upper()} {number} of {len(causes)}: {cause}", _COLOURS[result.status], True)
        others = f" (and {count - 1} more with this cause)" * (count > 1)
        say(f"  Scenario: {result.id}: {result.name}{others}")
        if number <= SHOWN_IN_FULL:
            show(map(Line, briefing(run, result, traffic, f"{run.rerun} --only {result.id}")))
    if len(causes) > LISTED:
        say(f"The report explains the other {len(causes) - LISTED} causes.")


def closing(run: Run, report: str, with_claim: bool = True) -> Iterator[Line]:
    if with_claim:
        yield from stated_claim(run)
        yield Line("")
    yield _edition(run)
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
    if answer(run).kind == "answer.essential":
        meaning = "the essential script passed, and the full suite was not run"
    yield Line(f"Verdict: {run.verdict}{' (demonstration)' * run.client.reference}: {meaning}", colour, True)
    if report:
        yield Line(f"Certificate: {Path(report).with_name(CERTIFICATE)}")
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
