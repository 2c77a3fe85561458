"""A scenario's result as plain text, for the outputs that CI tools show."""

import re
import shlex

from mxcert.evidence.record import Check, Run, ScenarioResult
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import printable

_DOUBTFUL = re.compile("[^\n -~\xa0\u202f]+")


def visible(text: str) -> str:
    """Control and invisible characters spelt out. Line ends, and French's fixed spaces, stay as they are."""
    return text if text.isprintable() else _DOUBTFUL.sub(lambda match: printable(match[0]), text)


def check_line(check: Check) -> str:
    return f"{Words('en').headline(check)}. Expected {check.expected}; got {check.actual}"


def headline(result: ScenarioResult) -> str:
    fault = result.fault
    return visible("; ".join(filter(None, (result.reason, check_line(fault) if fault else ""))))


def rerun_line(run: Run, result: ScenarioResult) -> str:
    return f"{run.rerun} --only {shlex.quote(result.id)}"


def table_text(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows)


def explanation(run: Run, result: ScenarioResult) -> str:
    lines = [f"{step.status:<15}{step.keyword} {step.text}" for step in result.steps]
    for check in result.checks:
        if check.status != "passed":
            lines += ["", f"{check.status}: {check.description} [{check.requirement}, {check.kind}]"]
            lines += [f"  cause:    {Words('en').headline(check)}"]
            lines += [f"  expected: {check.expected}", f"  actual:   {check.actual}"]
            lines += [f"  assumes:  {check.assumption}"] if check.assumption else []
    return visible("\n".join([*lines, "", f"Rerun: {rerun_line(run, result)}"]))
