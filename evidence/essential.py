"""The essential script: its order, and what a run of it alone can be said to show."""

from collections.abc import Iterable
from typing import NamedTuple

from mxcert.evidence.record import Run, ScenarioResult, Status, Verdict
from mxcert.evidence.topics import spoken, unproven
from mxcert.wording.text import Text

ESSENTIAL = "essential"
# As an exchange's own script is laid out. Each part has the tag script:PART, and the phrase script.PART.
PARTS = (
    "connection",
    "entry",
    "cancellation",
    "modification",
    "unsolicited",
    "trades",
    "features",
    "recovery",
)
_FILTERED = Text("cause.filter")


class ScriptResult(NamedTuple):
    passed: bool
    whole: bool  # on every session kind that the client speaks
    lines: list[Text]


def script_tags(part: str) -> list[str]:
    return [ESSENTIAL, f"script:{part}"]


def place_in_script(scenario: ScenarioResult) -> tuple[int, int]:
    """Part by part, and the shortest first in each. What is not in the script comes after it."""
    found = (index for index, part in enumerate(PARTS) if f"script:{part}" in scenario.tags)
    return next(found, len(PARTS)), len(scenario.steps)


def by_part(scenarios: Iterable[ScenarioResult]) -> dict[str, list[ScenarioResult]]:
    """Those that are in the script, in its order."""
    parts: dict[str, list[ScenarioResult]] = {}
    for each in sorted(filter(in_script, scenarios), key=place_in_script):
        parts.setdefault(PARTS[place_in_script(each)[0]], []).append(each)
    return parts


def in_script(scenario: ScenarioResult) -> bool:
    """A user's own scenario may be tagged essential too, and is not part of ours."""
    return ESSENTIAL in scenario.tags and place_in_script(scenario)[0] < len(PARTS)


def leave_out_the_rest(run: Run) -> None:
    """As if the run had been started with --tags essential."""
    run.selection = ESSENTIAL
    run.scenarios = [
        each.because(_FILTERED, left_out=True) if each.status is Status.NOT_RUN and not each.reason else each
        for each in run.scenarios
    ]


def script_result(run: Run) -> ScriptResult | None:
    """None unless a filter kept the whole script, on at least one session kind, and left other scenarios out."""
    ours = [each for each in spoken(run) if in_script(each)]
    cut = {each.session for each in ours if each.cause == _FILTERED}
    script = [each for each in ours if each.session not in cut]
    due = [each for each in script if each.status is not Status.NOT_APPLICABLE]
    others = sum(each.cause == _FILTERED for each in run.scenarios)
    if run.shard or not due or not others:
        return None
    kinds = [kind for kind in dict.fromkeys(run.client.sessions) if any(each.session == kind for each in due)]
    short = sum(each.status not in (Status.PASSED, Status.WARNED) or unproven(each) for each in due)
    passed = not short and run.verdict is not Verdict.INCOMPLETE
    if passed:
        lines = [Text("script.passed", count=len(due), kinds=kinds)]
    elif short:
        lines = [Text("script.not_passed", count=short, total=len(due), kinds=kinds)]
    else:
        lines = [Text("script.unfinished")]
    if lacking := len(script) - len(due):
        lines.append(Text("script.lacking", count=lacking))
    return ScriptResult(passed, not cut, [*lines, Text("script.rest", count=others)])


def answer(run: Run) -> Text:
    """To the question of whether the client is ready."""
    script = script_result(run) if run.verdict is Verdict.PARTIAL else None
    return Text("answer.essential" if script and script.passed and script.whole else f"answer.{run.verdict}")
