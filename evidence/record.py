"""The run record: results.json, format 1. Every report is rendered from it."""

from datetime import date, datetime
from enum import StrEnum
from typing import Literal

from pydantic import BaseModel

Basis = Literal["notice", "published", "assumed"]
Known = Literal["wire", "reported", "attested"]
Language = Literal["en", "fr"]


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


class Requirement(BaseModel):
    id: str
    en: str
    fr: str
    source: str  # a public title
    section: str
    basis: Basis
    assumption: str | None = None
    always_on: bool = False
    attestation: bool = False  # software cannot show it; never counts as a passed test

    @property
    def citation(self) -> str:
        return f"{self.source}, {'§ ' * self.section[:1].isdigit()}{self.section}"


class AssumptionUsed(BaseModel):
    name: str
    value: str
    en: str
    fr: str
    origin: str


class Check(BaseModel):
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


class Step(BaseModel):
    keyword: str
    text: str
    table: list[list[str]] = []
    status: Status = Status.NOT_RUN


class Note(BaseModel):
    """A measurement or a fact for the reader, never a check."""

    en: str
    fr: str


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
    left_out: bool = False  # not run on purpose: by a filter, a shard or the operator
    steps: list[Step] = []
    checks: list[Check] = []
    notes: list[Note] = []
    started: datetime | None = None
    seconds: float = 0
    stderr: str = ""

    @property
    def fault(self) -> Check | None:
        """The check that failed, or else the first that warned."""
        faults = (check for status in ("failed", "warned") for check in self.checks if check.status == status)
        return next(faults, None)

    def title(self, lang: Language) -> str:
        return (lang == "fr" and self.name_fr) or self.name


class ClientInfo(BaseModel):
    name: str
    version: str
    command: str
    sessions: list[str]
    capabilities: list[str]
    reference: bool = False  # the bundled client: the run is a demonstration


class DialectInfo(BaseModel):
    kind: str
    title: str
    caveat: dict[str, str] = {}


class Waiver(BaseModel):
    scenario: str  # an id, or a pattern with * and ?
    reason: str
    expires: date  # the last day on which it holds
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
    problems: list[str] = []  # about the run as a whole
    dialects: list[DialectInfo] = []
    requirements: list[Requirement] = []
    assumptions: list[AssumptionUsed] = []
    scenarios: list[ScenarioResult] = []
