"""Orders as the firm receives them, and the records that it keeps of them."""

from datetime import datetime
from typing import Self

from pydantic import Field, model_validator

from mxcert.harness.contract.base import Command, Done, Price, Shape
from mxcert.protocols.vocabulary import AccountType, OpenClose, Side


class Ticket(Shape):
    """A limit order for the day, with what the firm knows of it and the exchange does not."""

    ref: str
    instrument: str
    side: Side
    quantity: int
    price: Price
    account_type: AccountType = Field(description="Its classification.")
    open_close: OpenClose
    account: str
    shown: int | None = Field(None, description="The visible slice, if the order asks to hide the rest.")
    received_by: str = Field(description="The person who took the order.")
    received_at: datetime | None = Field(None, description="Market time. Left out if it has just come.")
    beneficial_owner: str
    consent: bool = Field(description="To pre-negotiation. The firm's own orders need none.")
    instructions: str = Field("", description="Any special instruction, for the record only.")


class ReceiveOrder(Command[Done]):
    """Record an order, and send nothing until an `enter` with its `ref`. Capability `records`.

    If it would trade with an order of the same beneficial owner, refuse it here or at `enter`, or else
    enter it with an anti-wash instruction.
    """

    cmd = "receive"
    session: str
    order: Ticket


class Export(Shape):
    """JSON or CSV: give either the text or a file."""

    text: str | None = None
    path: str | None = Field(None, description="Absolute, or from the folder in which the adapter started.")

    @model_validator(mode="after")
    def _one_or_the_other(self) -> Self:
        if (self.text is None) == (self.path is None):
            raise ValueError("give either text or path")
        return self


class ExportRecords(Command[Export]):
    """The record of every order since `begin`, executed or not. Capability `records`."""

    cmd = "export_records"
    reply = Export
