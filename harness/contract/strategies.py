"""Strategies that the client asks the exchange to list, over SAIL. Capability `strategies`."""

from typing import Literal

from pydantic import Field

from mxcert.harness.contract.base import Command, Done, Shape
from mxcert.harness.contract.sessions import LegDetails


class DefineStrategy(Command[Done]):
    """Ask the exchange to list a strategy. Capability `strategies`. A client may answer `unsupported`."""

    cmd = "create_strategy"
    session: str
    symbol: str = Field(description="Its name in later commands and replies, once the exchange lists it.")
    legs: list[LegDetails]


class ReportedStrategy(Shape):
    symbol: str
    status: Literal["pending", "accepted", "rejected"]
    legs: list[LegDetails] = Field([], description="As the exchange listed them, which may not be as asked.")


class Strategies(Shape):
    strategies: list[ReportedStrategy]


class ListStrategies(Command[Strategies]):
    """What has become of each `create_strategy`. Capability `strategies`."""

    cmd = "strategies"
    reply = Strategies
