"""The run record: results.json, format 1. Every report is rendered from it."""

from datetime import datetime
from enum import StrEnum
from typing import Literal

from pydantic import BaseModel

Basis = Literal["notice", "published", "assumed"]
Known = Literal["wire", "reported", "attested"]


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
    reason: str = ""  # why it is not applicable, not run or in error
    steps: list[Step] = []
    checks: list[Check] = []
    notes: list[Note] = []
    started: datetime | None = None
    seconds: float = 0
    stderr: str = ""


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
    rerun: str = ""  # the command that repeats this run; add --only ID for one scenario
    problems: list[str] = []  # about the run as a whole
    dialects: list[DialectInfo] = []
    requirements: list[Requirement] = []
    assumptions: list[AssumptionUsed] = []
    scenarios: list[ScenarioResult] = []
