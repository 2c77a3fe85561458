"""Block trades, which go to a market official and never over the wire."""

from datetime import datetime
from typing import Literal

from pydantic import Field, StrictInt

from mxcert.harness.contract.base import Command, Done, Price, Shape
from mxcert.harness.contract.records import Ticket


class Party(Shape):
    participant_name: str = ""
    participant_id: str = ""
    clearing_member_name: str = ""
    clearing_member_id: str = ""


class ReportBlock(Command[Done]):
    """Report a block that has been agreed, or refuse one that the rules forbid. Capability `blocks`.

    A block has no place in `state`, which holds only what came over the sessions.
    """

    cmd = "block"
    ref: str
    orders: list[Ticket] = Field(description="The firm's side. The first says whether it buys or sells.")
    strategy: str | None = Field(None, description="Its type, if the orders are the legs of one.")
    agreed_at: datetime
    market_time: datetime = Field(description="Now, for a client that keeps no market clock.")
    firm: Party
    counterparty: Party
    telephone: str
    fax_or_email: str


class EarlyClose(Command[Done]):
    """Today money market and bond products close early. May be `unsupported`. Capability `blocks`."""

    cmd = "early_close"
    closes_at: datetime = Field(description="Market time.")


class FormLine(Shape):
    product: str = Field("", description="The instrument's root.")
    kind: Literal["future", "call", "put"] | None = None
    month: str = Field("", description="Of expiry, as 2015-03.")
    strike: Price | None = None
    quantity: StrictInt | None = None
    price: Price | None = None
    strategy: str | None = None


class BlockForm(Shape):
    """The circular's report form. A box left out is judged as blank."""

    ref: str
    status: Literal["pending", "validated", "declined"]
    traded_at: datetime | None = None
    buyer: Party = Party()
    seller: Party = Party()
    telephone: str = ""
    fax_or_email: str = ""
    lines: list[FormLine] = Field([], description="One for each leg or order.")


class BlockForms(Shape):
    reports: list[BlockForm]


class ListBlockReports(Command[BlockForms]):
    """Each form that the client has handed to the market official. Capability `blocks`."""

    cmd = "block_reports"
    reply = BlockForms


class BlockDecision(Command[Done]):
    """The market official's answer to a block report. Capability `blocks`."""

    cmd = "block_decision"
    ref: str
    validated: bool
    reason: str = ""
