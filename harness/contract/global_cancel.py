"""User Global Cancel, over SAIL order entry or Drop Copy. Capability `global-cancel`."""

from typing import Literal

from pydantic import Field

from mxcert.harness.contract.base import Command, Done, Shape
from mxcert.protocols.vocabulary import AccountType, CancelType


class SendGlobalCancel(Command[Done]):
    """Cancel whatever passes every filter given. Capability `global-cancel`."""

    cmd = "global_cancel"
    session: str
    ref: str = Field(description="The request's name in this contract.")
    cancel_type: CancelType
    trader: str | None = Field(None, description="Eight characters. Absent: the whole firm.")
    group: str | None = Field(None, description="A group's code. Absent if an instrument is named.")
    instrument: str | None = Field(None, description="A symbol.")
    account_types: list[AccountType] = Field([], description="Empty: every account type.")


class ReportedGlobalCancel(Shape):
    ref: str
    status: Literal["pending", "accepted", "rejected"]


class GlobalCancels(Shape):
    requests: list[ReportedGlobalCancel]


class ListGlobalCancels(Command[GlobalCancels]):
    """What has become of each global cancel that the client has sent. Capability `global-cancel`."""

    cmd = "global_cancels"
    reply = GlobalCancels
