"""The part of the exchange that a gateway sees."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.requests import Request
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.wire import Breach


@dataclass(frozen=True, slots=True)
class Host:
    setup: Setup
    loop: Loop
    venue: Venue
    clock: Callable[[], datetime]  # market time
    # The exchange's own lists, so a gateway also reaches those who begin to listen after it opens.
    taps: Sequence[Callable[[WireEntry], None]]
    observers: Sequence[Callable[[Request], None]]
    judges: Sequence[Callable[[Breach], None]]

    def judge(self, breach: Breach) -> None:
        for judge in self.judges:
            judge(breach)
