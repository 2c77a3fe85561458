"""allure-results/: a result for each scenario, with its Gherkin steps, checks, messages and requirements."""

import json
from collections.abc import Callable
from hashlib import sha256
from html import escape
from pathlib import Path
from uuid import NAMESPACE_OID, uuid5

from allure_commons.logger import AllureFileLogger
from allure_commons.model2 import (
    Attachment,
    Label,
    Link,
    Parameter,
    StatusDetails,
    TestResult,
    TestStepResult,
)
from pydantic_core import to_json

from mxcert.evidence.overview import run_faults
from mxcert.evidence.plain import explanation, headline, table_text, visible
from mxcert.evidence.record import Check, Run, ScenarioResult, Status
from mxcert.evidence.traffic import Traffic
from mxcert.inputs.textfile import write_text
from mxcert.wording.phrasebook import english

# Everything else is skipped.
_STATUSES = {"passed": "passed", "warned": "passed", "failed": "failed", "error": "broken"}
_SENDERS = {"from-client": "client  >", "to-client": "exchange>"}


def write_allure(folder: Path, run: Run, traffic: Traffic) -> None:
    logger = AllureFileLogger(folder)
    contents = AllureContents(run, traffic, logger.report_attached_data)

    def save(name: str, test: TestResult) -> None:
        # The history id is the same in every run, so that Allure can draw trends.
        test.historyId = test.testCaseId = sha256(name.encode()).hexdigest()[:32]
        test.uuid, test.fullName, test.stage = _uuid(run, name), name, "finished"
        # `report_result` would name the file at random, and takes longer than the scenario did.
        logger.report_attached_data(
            to_json(test, fallback=_given), test.file_pattern.format(prefix=test.uuid)
        )

    for result in run.scenarios:
        # Other protocols' scenarios, and those left out, would bury the rest under skips.
        if result.session in run.client.sessions and not result.left_out:
            test = _outcome(run, result)
            contents.fill(test, result)
            save(result.id, test)
    if faults := run_faults(run):
        details = StatusDetails(message=visible(faults.text))
        save(
            "run",
            TestResult(name="The run as a whole", status=_STATUSES[faults.status], statusDetails=details),
        )
    facts = {
        "Verdict": run.verdict + " (demonstration)" * run.client.reference,
        "Client": f"{run.client.name} {run.client.version}",
        "Sessions": " ".join(run.kinds),
        "Edition": f"{run.edition.name}, trade date {run.edition.trade_date}",
        "Seed": str(run.seed),
        "mxcert": run.mxcert,
    }
    # A Java properties file escapes as JSON does.
    lines = (f"{name}={json.dumps(visible(value))[1:-1]}\n" for name, value in facts.items())
    write_text(folder / "environment.properties", "".join(lines))


def _given(model: object) -> dict[str, object]:
    return {name: value for name, value in vars(model).items() if value}


def _outcome(run: Run, result: ScenarioResult) -> TestResult:
    """The part of a test that allure-pytest works out for itself under plain pytest."""
    start = round((result.started or run.started).timestamp() * 1000)
    report = run.report_url or "../report.html"
    test = TestResult(
        titlePath=[result.topic, result.session],
        status=_STATUSES.get(result.status, "skipped"),
        start=start,
        stop=start + round(result.seconds * 1000),
        labels=[Label("framework", "mxcert"), *(Label("tag", visible(tag)) for tag in result.tags)],
        links=[Link("requirement", f"{report}#req-{name}", name) for name in result.requirements],
    )
    if result.status is not Status.PASSED:
        trace = explanation(run, result) if result.fault else None
        test.statusDetails = StatusDetails(message=f"{result.status}: {headline(result)}", trace=trace)
    return test


class AllureContents:
    """What an Allure test shows of a scenario. `store` is given an attachment's text and its file name."""

    def __init__(self, run: Run, traffic: Traffic, store: Callable[[str, str], object]) -> None:
        self._run = run
        self._traffic = traffic
        self._store = store
        self._rules = {each.id: each for each in run.requirements}

    def fill(self, test: TestResult, result: ScenarioResult) -> None:
        labels = {"parentSuite": result.topic, "suite": result.session}
        labels |= {"epic": result.topic, "feature": result.feature}
        if result.status in (Status.WARNED, Status.WAIVED):
            labels["tag"] = result.status.value
        rules = [self._rules[name] for name in result.requirements if name in self._rules]
        cited = (f"{rule.id}: {rule.en} ({rule.citation})" for rule in rules)
        # Thousands of a family's cases pass, and few are read: they get their wire log as it is.
        brief = result.in_family and result.status is Status.PASSED
        log = self._traffic.folder.wire_path(result.id)  # JSON in ASCII, with nothing to spell out
        messages = log.read_text("utf-8") if brief else visible(self._messages(result))
        attached = {"Messages": messages, "Adapter's stderr": visible(result.stderr)}
        test.name = visible(f"{result.id}: {result.name}")
        test.descriptionHtml = "".join(f"<p>{escape(text)}</p>" for text in cited)
        test.labels += [Label(name, visible(value)) for name, value in labels.items()]
        test.steps += self._steps(result, [] if brief else result.checks)
        test.attachments += [self._attach(result.id, name, text) for name, text in attached.items() if text]

    def _steps(self, result: ScenarioResult, shown: list[Check]) -> list[TestStepResult]:
        checks: dict[int | None, list[TestStepResult]] = {}
        for check in shown:
            checks.setdefault(check.step, []).append(_check(check))
        steps = [
            TestStepResult(
                name=visible(f"{step.keyword} {step.text}"),
                status=_STATUSES.get(step.status, "skipped"),
                steps=checks.get(index, []),
                attachments=[self._attach(f"{result.id} {index}", "Table", visible(table_text(step.table)))]
                if step.table and result.started
                else [],
            )
            for index, step in enumerate(result.steps)
        ]
        if closing := checks.get(None):
            status = "failed" if any(each.status == "failed" for each in closing) else "passed"
            steps.append(TestStepResult(name="Closing checks", status=status, steps=closing))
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

    def _attach(self, owner: str, name: str, text: str) -> Attachment:
        source = f"{_uuid(self._run, f'{owner} {name}')}-attachment.txt"
        self._store(text, source)
        return Attachment(name, source, "text/plain")


def _uuid(run: Run, name: str) -> str:
    return str(uuid5(NAMESPACE_OID, f"{run.started} {name}"))


def _check(check: Check) -> TestStepResult:
    facts = {
        "expected": check.expected,
        "actual": check.actual,
        "known": check.kind,
        "rule": check.requirement,
    }
    return TestStepResult(
        name=visible("Warning: " * (check.status == "warned") + check.description),
        status=_STATUSES[check.status],
        parameters=[Parameter(name, visible(value)) for name, value in facts.items()],
    )
