"""The client's account of MX's trading phases."""

from pydantic import Field

from mxcert.harness.contract.base import Command, Shape
from mxcert.protocols.vocabulary import Phase


class ReportedPhase(Shape):
    group: str
    phase: Phase


class Phases(Shape):
    groups: list[ReportedPhase] = Field(description="Leave out a group that the exchange has not mentioned.")


class ListPhases(Command[Phases]):
    """The phase that each instrument group is in. A client that keeps none answers `unsupported`."""

    cmd = "phases"
    reply = Phases
