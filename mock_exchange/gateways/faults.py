"""The ways in which a scenario can make a gateway misbehave."""

from collections import deque
from dataclasses import dataclass, field
from enum import StrEnum

from mxcert.mock_exchange.gateways.line import Outgoing
from mxcert.mock_exchange.requests import Request
from mxcert.protocols.vocabulary import Cause


class Fault(StrEnum):
    """What happens to one report. The wire log notes it."""

    WITHHOLD = "withhold"
    DUPLICATE = "duplicate"
    GARBLE = "garble"
    SPLIT = "split"
    HALVE = "halve"


@dataclass
class Faults:
    next_reports: deque[Fault] = field(default_factory=deque)
    # While a list, outgoing frames wait here. Releasing them sends them in one write.
    held_frames: list[Outgoing] | None = None
    held_unless_awaited: bool = False  # a client that seems to wait for the held frames is given them
    # While a list, requests wait here instead of reaching the venue.
    held_requests: list[Request] | None = None
    pause: float = 0  # seconds before each report
    lose_inbound: int = 0  # business messages from the client that never arrive
    refuse_next: Cause | None = None
    text: str = ""  # free text for reports, where the protocol has room for it
    silent: bool = False  # no heartbeats
