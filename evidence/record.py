"""The run record: results.json, format 1. Every report is rendered from it."""

from datetime import date, datetime
from enum import StrEnum
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, PlainSerializer, PlainValidator, WithJsonSchema, model_validator

from mxcert.evidence.first_release import GUIDED_COMMAND, OWN_SOURCE, recognised, with_french_figures
from mxcert.evidence.premises import ClientInfo, EditionUsed, Premises
from mxcert.protocols.vocabulary import EditionName
from mxcert.wording.phrasebook import Language, english
from mxcert.wording.text import Text, Value, from_json, to_json, values_to_json

Basis = Literal["notice", "published", "own", "assumed"]  # "own" is a rule of mxcert's
Known = Literal["wire", "reported", "attested"]
_VALUE = (
    'Text that is not ours, a number, a list of values, {"decimal": ...}, {"date": ...}, {"time": ...}, '
    '{"datetime": ...}, or {"kind": ..., "values": {...}} for a phrase of ours.'
)
Data = Annotated[
    Any, PlainValidator(from_json), PlainSerializer(to_json), WithJsonSchema({"description": _VALUE})
]
Saved = Annotated[Any, WithJsonSchema({"description": _VALUE})]
OWN_CHECK = "own.check"  # the kind of a check that a user's step gives in plain strings


class Status(StrEnum):
    PASSED = "passed"
    WARNED = "warned"
    FAILED = "failed"
    ERROR = "error"
    NOT_APPLICABLE = "not-applicable"
    WAIVED = "waived"
    NOT_RUN = "not-run"


class Verdict(StrEnum):
    READY = "ready"
    PARTIAL = "partial"
    NOT_READY = "not-ready"
    INCOMPLETE = "incomplete"


class Standing(StrEnum):
    """The result of one topic on one session kind."""

    READY = "ready"
    NOT_READY = "not-ready"
    PARTLY_SUPPORTED = "partly-supported"
    NOT_SUPPORTED = "not-supported"
    UNPROVEN = "unproven"
    NOT_RUN = "not-run"


class TopicResult(BaseModel):
    topic: str
    session: str
    result: Standing
    scenarios: dict[Status, int]
    without: list[str] = []  # other capabilities, which the client lacks; their scenarios are not counted

    @property
    def total(self) -> int:
        return sum(self.scenarios.values())


class Note(BaseModel):
    """A measurement or a fact for the reader, never a check."""

    en: str
    fr: str


class Requirement(BaseModel):
    id: str
    en: str
    fr: str
    source: str  # a public title
    section: str
    basis: Basis
    assumption: str | None = None
    edition: EditionName | None = None  # if it belongs to one alone
    always_on: bool = False
    attestation: bool = False  # software cannot show it; never counts as a passed test
    untestable: Note | None = None  # why mxcert cannot test it; never counts as a passed test

    @property
    def testable(self) -> bool:
        return not (self.attestation or self.untestable)

    @property
    def citation(self) -> str:
        return f"{self.source}, {'§ ' * self.section[:1].isdigit()}{self.section}"


class AssumptionUsed(BaseModel):
    name: str
    value: str
    en: str
    fr: str
    origin: str


class Finding(BaseModel):
    """A check as data: which check it is, what it is about, and the two values that it compared."""

    # Kept as JSON until they are read: a run has tens of thousands, and few are ever worded again.
    kind: str
    values: dict[str, Saved] = {}
    expected: Saved = None
    actual: Saved = None

    @classmethod
    def of(cls, text: Text, expected: Value, actual: Value) -> Self:
        due = to_json(expected)
        found = due if actual is expected else to_json(actual)
        return cls(kind=text.kind, values=values_to_json(text), expected=due, actual=found)

    def read(self) -> tuple[Text, Value, Value] | None:
        """The check, what it expected and what it found. None if another release wrote them in its own way."""
        try:
            values = {name: from_json(each) for name, each in self.values.items()}
            return Text(self.kind, **values), from_json(self.expected), from_json(self.actual)
        except ValueError:
            return None


class Check(BaseModel):
    """`description`, `expected` and `actual` are its finding in English."""

    requirement: str
    description: str
    kind: Known
    basis: Basis
    status: Literal["passed", "warned", "failed"]
    expected: str
    actual: str
    assumption: str | None = None
    step: int | None = None  # index into the scenario's steps; None for the closing checks
    message: int | None = None  # index into the wire log of the message at fault, or the latest one
    finding: Finding | None = None  # the first release recorded none
    diagnosis: Data | None = None  # the first thing that is wrong with the client's books, if anything is
    parts: bool = False  # it leaves the client and the exchange at odds for the rest of the scenario


class Scope(BaseModel):
    """From a step to the end of its scenario, the checks rest on an assumption."""

    assumption: str
    first_step: int


class Step(BaseModel):
    keyword: str
    text: str
    table: list[list[str]] = []
    status: Status = Status.NOT_RUN


class ScenarioResult(BaseModel):
    id: str
    name: str
    name_fr: str = ""
    feature: str = ""
    file: str = ""
    session: str
    topic: str
    tags: list[str]
    requirements: list[str]
    status: Status = Status.NOT_RUN
    reason: str = ""  # why it is not applicable, not run or in error; or the waiver's reason
    cause: Data = None  # the reason as data, unless it is the user's own words
    left_out: bool = False  # not run on purpose: by a filter, a shard or the operator
    steps: list[Step] = []
    scopes: list[Scope] = []
    checks: list[Check] = []
    notes: list[Note] = []
    started: datetime | None = None
    seconds: float = 0
    hurried: bool = False  # with shorter time-outs, since the client had already gone wrong
    stderr: str = ""

    @model_validator(mode="after")
    def _read_old_reason(self) -> Self:
        if self.reason and self.cause is None and self.status is not Status.WAIVED:
            self.cause = recognised(self.reason)
        return self

    def because(self, cause: Text, **changes: object) -> Self:
        """A copy that gives this as its reason."""
        return self.model_copy(update={"reason": english(cause), "cause": cause, **changes})

    @property
    def fault(self) -> Check | None:
        """The check that failed, or else the first that warned."""
        faults = (check for status in ("failed", "warned") for check in self.checks if check.status == status)
        return next(faults, None)

    @property
    def intricacy(self) -> tuple[bool, bool, int]:
        """For putting the simplest first: those that disturb no line, are written by hand, and are short."""
        return self.topic == "session", self.in_family, len(self.steps)

    @property
    def in_family(self) -> bool:
        return "family" in self.tags

    @property
    def needs(self) -> set[str]:
        return {tag.removeprefix("needs:") for tag in self.tags if tag.startswith("needs:")}

    def title(self, lang: Language) -> str:
        return (lang == "fr" and self.name_fr) or self.name


class DialectInfo(BaseModel):
    kind: str
    title: str
    caveat: dict[str, str] = {}


class Waiver(BaseModel):
    scenario: str  # an id, or a pattern with * and ?
    reason: str
    expires: date  # the last day on which it holds
    approver: str = ""  # who accepted it, on the word of the waiver file
    # "unused": its scenarios did not run, or only warned. The last three fail the run.
    state: Literal["applied", "unused", "expired", "unmatched", "unexpected-pass"] = "unused"
    scenarios: list[str] = []  # those that it waived, or that passed unexpectedly

    @property
    def broken(self) -> bool:
        return self.state not in ("applied", "unused")


class Shard(BaseModel):
    index: int  # from 1
    count: int


class Run(BaseModel):
    format: Literal[1] = 1
    verdict: Verdict = Verdict.INCOMPLETE
    seed: int
    client: ClientInfo
    mxcert: str
    started: datetime
    finished: datetime | None = None
    strict: bool = False
    selection: str = ""  # the filter, if any
    shard: Shard | None = None  # None for a whole run, merged or not
    lang: Language = "en"  # of the report and the summary
    report_url: str = ""  # where report.html will be published, if the user said
    altered: list[str] = []  # the bundled dialects, reference data and assumptions that the user changed
    waivers: list[Waiver] = []
    rerun: str = ""  # the command that repeats this run; add --only ID for one scenario
    premises: Premises | None = None  # the first release recorded none
    problems: list[str] = []  # about the run as a whole
    problem_causes: list[Data] = []  # the same, as data
    remarks: list[Data] = []  # what seems amiss in the set-up, but did not stop the run
    demanded: list[str] = []  # what --require named: unlike the configuration's, no filter may leave it out
    topics: list[TopicResult] = []  # worked out from the scenarios, as the verdict is
    dialects: list[DialectInfo] = []
    requirements: list[Requirement] = []
    assumptions: list[AssumptionUsed] = []
    scenarios: list[ScenarioResult] = []

    @model_validator(mode="after")
    def _read_old_words(self) -> Self:
        if len(self.problem_causes) != len(self.problems):
            self.problem_causes = [recognised(each) or each for each in self.problems]
        if self.premises is None and self.client.command == GUIDED_COMMAND:
            self.client = self.client.model_copy(update={"guided": True})
        for result in self.scenarios if self.premises is None else ():
            result.name_fr = with_french_figures(result.name_fr, result.name)
        return self

    @model_validator(mode="after")
    def _read_old_basis(self) -> Self:
        ours = {
            each.id: each
            for each in self.requirements
            if (each.source, each.basis) == (OWN_SOURCE, "published")
        }
        for rule in ours.values():
            rule.basis = "own"
        for result in self.scenarios if ours else ():
            for check in result.checks:
                if check.requirement in ours and check.basis == "published":
                    check.basis = "own"
        return self

    @property
    def edition(self) -> EditionUsed:
        """The first release had only the notices."""
        return self.premises.edition if self.premises else EditionUsed(version=self.mxcert, digest="")

    @property
    def kinds(self) -> list[str]:
        """The client's session kinds, less any that the edition leaves out."""
        return [kind for kind in dict.fromkeys(self.client.sessions) if kind not in self.edition.untested]

    def add_problem(self, cause: Value) -> None:
        if cause not in self.problem_causes:
            self.problems.append(english(cause))
            self.problem_causes.append(cause)
