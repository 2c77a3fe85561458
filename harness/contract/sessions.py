"""Commands that start and stop a scenario and its sessions."""

import json
from datetime import date, datetime
from functools import cached_property
from typing import Any, Literal

from pydantic import ConfigDict, Field

from mxcert.harness.contract.base import Command, Done, Price, Shape
from mxcert.protocols.vocabulary import EditionName, Reason, Side


class BridgeDetails(Shape):
    protocol: str = Field(description="Of the client's port for its customers, as in FIX 4.4.")
    reasons: list[Reason] = Field([], description="The reasons for a cancellation that it gives them.")


class Identity(Shape):
    name: str
    version: str
    sessions: list[str] = Field(description="The session kinds that the client speaks.")
    capabilities: list[str] = []
    bridge: BridgeDetails | None = Field(None, description="Only if the adapter is the client's customer.")


class Hello(Command[Identity]):
    """The first command that a new adapter process receives."""

    cmd = "hello"
    reply = Identity
    protocol: int


class SessionDetails(Shape):
    """FIX adds sender_comp_id and target_comp_id; SAIL and STAMP add user_id and password."""

    model_config = ConfigDict(extra="allow")

    name: str
    kind: str
    host: str
    port: int
    firm: str
    trader: str
    broker: str
    heartbeat: int = Field(description="Seconds.")


class LegDetails(Shape):
    instrument: str
    side: Side
    ratio: int


class InstrumentDetails(Shape):
    symbol: str = Field(description="Its name in every command and reply.")
    venue: Literal["mx", "tsx"]
    kind: Literal["future", "option", "strategy", "equity"]
    root: str
    tick: Price
    reference_price: Price
    lot: int
    group: str = ""
    code: str = ""
    expiry: date | None = None
    put_call: Literal["put", "call"] | None = None
    strike: Price | None = None
    legs: list[LegDetails] = []
    listing: str = ""

    @cached_property
    def as_json(self) -> str:
        return json.dumps(self.model_dump(mode="json", exclude_none=True))


class Begin(Command[Done]):
    """Start a scenario with a clean client: no orders, no positions, sequence numbers at 1."""

    cmd = "begin"
    scenario: str
    sessions: list[SessionDetails]
    instruments: list[InstrumentDetails]
    edition: EditionName = Field("notices", description="Whose rules the exchange keeps.")
    market_time: datetime = Field(description="Eastern time, with no zone attached.")
    dialect_overlays: dict[str, Any] = Field({}, description="The user's changes to the dialect files.")
    tables: dict[str, Any] | None = Field(
        None,
        description="The user's tables of crosses and blocks. A client should go by its own, and ignore these.",
    )


class End(Command[Done]):
    """Close every connection and stop reconnecting, then answer."""

    cmd = "end"


class Connect(Command[Done]):
    """Connect and log on, unless the client already has. Answer without waiting for the exchange."""

    cmd = "connect"
    session: str
    reset: bool = Field(False, description="FIX only: ask to restart both sequences at 1.")


class Disconnect(Command[Done]):
    """Log off in good order, and stay off until the next `connect`."""

    cmd = "disconnect"
    session: str


class Restart(Command[Done]):
    """Stop without logging off and start again from what was saved. Capability `restart`."""

    cmd = "restart"


class Clock(Command[Done]):
    """Market time has moved. Act on what has fallen due, then answer. Capability `simulated-clock`."""

    cmd = "clock"
    market_time: datetime
