"""Positions and market data, which a screen shows for the whole day. A scenario is judged on how it changed them."""

from mxcert.harness.continuous.baseline import Baseline, feed_since
from mxcert.harness.contract.base import Shape
from mxcert.harness.contract.feed import FeedState
from mxcert.harness.contract.orders import ClientState, ReportedPosition
from mxcert.harness.guided.server import Json
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.mock_exchange.venue import Venue

_CARRIED = ("positions", "stocks")


class Totals:
    def __init__(self) -> None:
        self.rows: Json = {}  # as last typed, for the next form
        self.positions: list[ReportedPosition] | None = (
            None  # as last typed. None if they may have moved since
        )
        self.feed: FeedState | None = None  # as the scenario began
        self._before: Baseline | None = None

    def note(self, typed: Json) -> None:
        self.rows |= {name: typed[name] for name in _CARRIED if name in typed}

    def begin(self) -> None:
        self._before = Baseline(ClientState(orders=[], fills=[], positions=self.positions or [], sessions=[]))

    def since(self, answer: Shape, venue: Venue) -> Shape:
        if isinstance(answer, ClientState) and self._before:
            self.positions = answer.positions
            return self._before.since(answer)
        if isinstance(answer, FeedState) and self.feed and isinstance(venue, TsxVenue):
            return feed_since(self.feed, answer, venue.stocks)
        return answer
