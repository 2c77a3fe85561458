"""What only a bridge is asked: an adapter that reaches the client as one of its customers."""

from typing import Literal

from pydantic import Field

from mxcert.harness.contract.base import Command, Shape


class Outcome(Shape):
    answer: Literal["none", "pending", "accepted", "refused"]
    message: str = Field("", description="Why it was refused.")


class AskOutcome(Command[Outcome]):
    """What the client has told its customer of the latest `enter`, `modify` or `cancel`. Only for a bridge."""

    cmd = "outcome"
    reply = Outcome
    ref: str
