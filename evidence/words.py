"""The record's contents in a reader's language."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from mxcert.evidence.premises import ClientInfo
from mxcert.evidence.record import (
    OWN_CHECK,
    Check,
    Requirement,
    Run,
    ScenarioResult,
    Standing,
    Status,
    Step,
    TopicResult,
    Waiver,
)
from mxcert.wording.phrasebook import Wording, can_word, phrasebook
from mxcert.wording.text import Text, Value
from mxcert.wording.translation import french

_REFERENCE = Text("reference.name")


class Worded(NamedTuple):
    description: str
    expected: str
    actual: str


@cache
def topics() -> tuple[str, ...]:
    """In the order in which the pages give them."""
    return (*(key.removeprefix("topic.") for key in phrasebook() if key.startswith("topic.")),)


def topic_order(topic: str) -> int:
    return topics().index(topic) if topic in topics() else len(topics())


class Words(Wording):
    def client(self, client: ClientInfo) -> tuple[str, str]:
        """The name and the version. Those of the reference client are words of ours."""
        if not client.reference or client.name != Wording("en").value(_REFERENCE):
            return client.name, client.version
        return self.value(_REFERENCE), client.version.replace(" with ", f" {self('reference.with')} ")

    def topic(self, topic: str) -> str:
        """A run made by a later version may have topics that this one has no words for."""
        return self(f"topic.{topic}") if f"topic.{topic}" in phrasebook() else topic

    def standing(self, cell: TopicResult) -> str:
        """Beside a count of those that passed, "not run" would read as a mistake."""
        in_part = cell.result is Standing.NOT_RUN and cell.scenarios.get(Status.PASSED)
        return self("claim.run_in_part") if in_part else self.value(cell.result)

    def capability(self, name: str) -> str:
        return self(f"capability.{name}") if f"capability.{name}" in phrasebook() else name

    def capabilities(self, names: Iterable[str]) -> str:
        return ", ".join(map(self.capability, names) if self.lang == "fr" else names)

    def translated(self, part: str, english: str) -> str:
        """Text that is not ours stays as it is. A part is named in wording/french/."""
        return (self.lang == "fr" and french(part, english)) or english

    def citation(self, rule: Requirement) -> str:
        source, section = self.translated("source", rule.source), self.translated("section", rule.section)
        return rule.model_copy(update={"source": source, "section": section}).citation

    def step(self, step: Step) -> Step:
        """A user's own step stays as it is, with its keyword and its table."""
        text = french("step", step.text) if self.lang == "fr" else None
        if text is None:
            return step
        keyword = self.translated("keyword", step.keyword)
        if step.keyword == "Given":
            text = ("qu’" if text[0] in "aeiouéè" else "que ") + text
        table = [
            [self.translated("cell" if number else "column", cell) for cell in row]
            for number, row in enumerate(step.table)
        ]
        return step.model_copy(update={"keyword": keyword, "text": text, "table": table})

    def started(self, run: Run) -> str:
        minute = run.started.replace(second=0, microsecond=0)
        return f"{self.value(minute)} UTC" if self.lang == "fr" else f"{minute:%Y-%m-%d %H:%M} UTC"

    def note(self, note: Value) -> str:
        """Of an entry in a wire log. The first release wrote them in English."""
        return self.translated("old_note", note) if isinstance(note, str) else self.value(note)

    def remark(self, value: Value) -> str:
        return self.value(value) if can_word(value) else str(value)

    def recorded(self, english: str, value: Value) -> str:
        """English is given as it was written. So is anything that another release put in other terms."""
        return english if self.lang == "en" or value is None or not can_word(value) else self.value(value)

    def check(self, check: Check) -> Worded:
        if self.lang == "fr" and not check.finding and (ours := french("old_check", check.description)):
            return Worded(
                ours, *(self.translated("old_value", each) for each in (check.expected, check.actual))
            )
        found = check.finding.read() if check.finding and self.lang != "en" else None
        if found is None:
            return Worded(check.description, check.expected, check.actual)
        text, expected, actual = found
        return Worded(
            self.recorded(check.description, text),
            self.recorded(check.expected, (expected,)),
            self.recorded(check.actual, (actual,)),
        )

    def headline(self, check: Check) -> str:
        """What went wrong, as a failure. A check of the first release can only be quoted."""
        if check.diagnosis and can_word(check.diagnosis):
            return self.value(check.diagnosis)
        found = check.finding and check.finding.read()
        text = found[0] if found else None
        if text is None or not can_word(text) or "en_failed" not in phrasebook()[text.kind]:
            text = Text(OWN_CHECK, description=self.check(check).description)
        return self.failure(text)

    def reason(self, result: ScenarioResult) -> str:
        return self.recorded(result.reason, result.cause)

    def broken_waiver(self, waiver: Waiver) -> str:
        passed = ", ".join(waiver.scenarios[:3]) + "…" * (len(waiver.scenarios) > 3)
        return self(f"obstacle.{waiver.state}", waiver=waiver.scenario, date=waiver.expires, passed=passed)


def sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."
