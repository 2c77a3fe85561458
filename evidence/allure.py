"""allure-results/: a result for each scenario, with its Gherkin steps, checks, messages and requirements."""

import json
from hashlib import sha256
from html import escape
from pathlib import Path
from typing import Any
from uuid import NAMESPACE_OID, uuid5

from pydantic_core import to_json

from mxcert.evidence.overview import run_faults
from mxcert.evidence.plain import explanation, headline, table_text, visible
from mxcert.evidence.record import Check, Run, ScenarioResult, Status
from mxcert.evidence.traffic import Traffic
from mxcert.inputs.textfile import write_text
from mxcert.wording.phrasebook import english

Json = dict[str, Any]
# Everything else is skipped.
_STATUSES = {"passed": "passed", "warned": "passed", "failed": "failed", "error": "broken"}
_SENDERS = {"from-client": "client  >", "to-client": "exchange>"}


def write_allure(folder: Path, run: Run, traffic: Traffic) -> None:
    folder.mkdir()
    writer = _Writer(folder, run, traffic)
    for result in run.scenarios:
        # Other protocols' scenarios, and those left out, would bury the rest under skips.
        if result.session in run.client.sessions and not result.left_out:
            writer.scenario(result)
    if faults := run_faults(run):
        details = {"message": visible(faults.text)}
        writer.save(
            "run",
            {"name": "The run as a whole", "status": _STATUSES[faults.status], "statusDetails": details},
        )
    facts = {
        "Verdict": run.verdict + " (demonstration)" * run.client.reference,
        "Client": f"{run.client.name} {run.client.version}",
        "Sessions": " ".join(run.client.sessions),
        "Seed": str(run.seed),
        "mxcert": run.mxcert,
    }
    # A Java properties file escapes as JSON does.
    lines = (f"{name}={json.dumps(visible(value))[1:-1]}\n" for name, value in facts.items())
    write_text(folder / "environment.properties", "".join(lines))


class _Writer:
    def __init__(self, folder: Path, run: Run, traffic: Traffic) -> None:
        self._folder = folder
        self._run = run
        self._traffic = traffic
        self._report = run.report_url or "../report.html"
        self._rules = {each.id: each for each in run.requirements}

    def scenario(self, result: ScenarioResult) -> None:
        start = round((result.started or self._run.started).timestamp() * 1000)
        details = (
            {"message": f"{result.status}: {headline(result)}"} if result.status is not Status.PASSED else {}
        )
        if result.fault:
            details["trace"] = explanation(self._run, result)
        tags = [*result.tags, *([result.status] if result.status in (Status.WARNED, Status.WAIVED) else [])]
        labels = [("parentSuite", result.topic), ("suite", result.session), ("epic", result.topic)]
        labels += [("feature", result.feature), ("framework", "mxcert"), *(("tag", tag) for tag in tags)]
        rules = [self._rules[name] for name in result.requirements if name in self._rules]
        cited = (f"{rule.id}: {rule.en} ({rule.citation})" for rule in rules)
        attached = {"Messages": self._messages(result), "Adapter's stderr": result.stderr}
        fields = {
            "name": visible(f"{result.id}: {result.name}"),
            "titlePath": [result.topic, result.session],
            "status": _STATUSES.get(result.status, "skipped"),
            "statusDetails": details,
            "descriptionHtml": "".join(f"<p>{escape(text)}</p>" for text in cited),
            "start": start,
            "stop": start + round(result.seconds * 1000),
            "labels": [{"name": name, "value": visible(value)} for name, value in labels],
            "links": [
                {"type": "requirement", "name": rule.id, "url": f"{self._report}#req-{rule.id}"}
                for rule in rules
            ],
            "steps": self._steps(result),
            "attachments": [self._attach(result.id, name, text) for name, text in attached.items() if text],
        }
        self.save(result.id, fields)

    def save(self, name: str, fields: Json) -> None:
        """The history id is the same in every run, so that Allure can draw trends."""
        uuid, history = self._uuid(name), sha256(name.encode()).hexdigest()[:32]
        known = {
            "uuid": uuid,
            "historyId": history,
            "testCaseId": history,
            "fullName": name,
            "stage": "finished",
        }
        (self._folder / f"{uuid}-result.json").write_bytes(to_json(known | fields))

    def _steps(self, result: ScenarioResult) -> list[Json]:
        checks: dict[int | None, list[Json]] = {}
        for check in result.checks:
            checks.setdefault(check.step, []).append(_check(check))
        steps = [
            {
                "name": visible(f"{step.keyword} {step.text}"),
                "status": _STATUSES.get(step.status, "skipped"),
                "steps": checks.get(index, []),
                "attachments": [self._attach(f"{result.id} {index}", "Table", table_text(step.table))]
                if step.table and result.started
                else [],
            }
            for index, step in enumerate(result.steps)
        ]
        if closing := checks.get(None):
            status = "failed" if any(each["status"] == "failed" for each in closing) else "passed"
            steps.append({"name": "Closing checks", "status": status, "steps": closing})
        return steps

    def _messages(self, result: ScenarioResult) -> str:
        lines, expected = [], 0
        for index, entry in self._traffic.shown(result):
            if index > expected:
                lines.append(f"      ... {index - expected:,} more are in the wire log")
            expected = index + 1
            what: str = entry.what
            if entry.raw:
                described = self._traffic.describe(entry)
                what = f"{_SENDERS[entry.what]} {described.name} {described.summary}"
            lines.append(
                f"{index + 1:>5} {what}{f'  [{english(entry.note)}]' if entry.note else ''}".replace(
                    "\n", "\\n"
                )
            )
        return "\n".join(lines)

    def _attach(self, owner: str, name: str, text: str) -> Json:
        source = f"{self._uuid(f'{owner} {name}')}-attachment.txt"
        write_text(self._folder / source, visible(text))
        return {"name": name, "source": source, "type": "text/plain"}

    def _uuid(self, name: str) -> str:
        return str(uuid5(NAMESPACE_OID, f"{self._run.started} {name}"))


def _check(check: Check) -> Json:
    facts = {
        "expected": check.expected,
        "actual": check.actual,
        "known": check.kind,
        "rule": check.requirement,
    }
    return {
        "name": visible("Warning: " * (check.status == "warned") + check.description),
        "status": _STATUSES[check.status],
        "parameters": [{"name": name, "value": visible(value)} for name, value in facts.items()],
    }
