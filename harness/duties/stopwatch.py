"""Lets time pass and measures it: market time for a client with a simulated clock, real time for any other."""

from collections.abc import Callable
from datetime import datetime, timedelta
from time import monotonic, time
from typing import NamedTuple

from mxcert.harness.duties.records import EASTERN
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market, Told
from mxcert.harness.trial.sessions import Sessions
from mxcert.harness.trial.waits import Waits
from mxcert.harness.trial.watch import Watch
from mxcert.mock_exchange.duties.crosses import Moment
from mxcert.wording.text import Text

POLL_SECONDS = 0.02
# For a client that starts its timer just before it writes to the socket.
ALLOWANCE_SECONDS = 0.1

Window = tuple[datetime, datetime]


class Stamp(NamedTuple):
    moment: Moment
    market_time: datetime


class Stopwatch:
    def __init__(
        self, market: Market, judge: Judge, watch: Watch, waits: Waits, sessions: Sessions, simulated: bool
    ) -> None:
        self._market = market
        self._judge = judge
        self._watch = watch
        self._waits = waits
        self._sessions = sessions
        self.simulated = simulated
        self._start, self._origin = market.exchange.now, monotonic()
        self._epoch = time() - self._origin
        # Whatever has not been read yet came after this, however long a busy machine holds us up.
        self._quiet = self._origin
        self._last_turn = self._origin
        waits.while_typing.append(self._note_turn)
        self._barriers: list[float] = []
        judge.note(Text("note.market_time") if self.simulated else Text("note.real_time"))

    def now(self) -> Moment:
        if self.simulated:
            seconds = (self._market.exchange.now - self._start).total_seconds()
            return Moment(seconds, seconds)
        return Moment(self._quiet - ALLOWANCE_SECONDS, monotonic())

    def _note_turn(self) -> None:
        """Or the time that a person takes to begin a cross would count towards its delay."""
        self._quiet, self._last_turn = max(self._quiet, self._last_turn), monotonic()

    def stamp(self) -> Stamp:
        return Stamp(self.now(), self._market.exchange.now)

    def settle(self) -> None:
        """Two barriers, since what the client sends on hearing news may follow its answer to the first."""
        before = monotonic()
        self._sessions.sync()
        if self._market.gateway.line:
            for _ in range(2):
                self._sessions.probe(self._market.gateway)
            self._quiet = before
        self._barriers.append(monotonic())

    def let_pass(self, seconds: float) -> None:
        self.settle()
        self.reach(self.now().latest + seconds)

    def reach(self, target: float, until: Callable[[], object] = lambda: False) -> None:
        """Go forward to a reading of `now`. Call `settle` first, so that nothing in flight is stamped late."""
        left = target - self.now().latest
        if left <= 0:
            return
        if self.simulated:
            self._sessions.move_clock(self._start + timedelta(seconds=target))
        else:
            self.serve(left, until)
        self.settle()

    def serve(self, seconds: float, until: Callable[[], object]) -> None:
        """Wait in real time. The exchange's clock keeps pace, unless the client's is simulated."""
        end = monotonic() + seconds
        while not until() and (before := monotonic()) < end:
            if not self.simulated:
                self._market.exchange.advance(
                    max(self._start + timedelta(seconds=before - self._origin), self._market.exchange.now)
                )
            self._waits.within(min(POLL_SECONDS, end - before), until)
            self._quiet = before

    def windows(self, stamp: Stamp) -> list[Window]:
        """When a true record may say that it happened, by each clock that the client could have read."""
        market = stamp.market_time, stamp.market_time
        if self.simulated:
            return [market]
        # By the next barrier, the client had heard of it.
        heard = next((each for each in self._barriers if each >= stamp.moment.latest), monotonic())
        first, last = self._epoch + stamp.moment.earliest, self._epoch + heard
        assert self._judge.result.started
        # `begin` reached it between the start of the scenario and its first connection.
        connected = self._watch.log[0].time if self._watch.log else last
        told = self._market.told or Told(
            self._market.start, self._judge.result.started.timestamp(), connected
        )
        run_on = (
            told.market_time + timedelta(seconds=each) for each in (first - told.latest, last - told.earliest)
        )
        wall = (datetime.fromtimestamp(each, EASTERN).replace(tzinfo=None) for each in (first, last))
        return [market, (next(run_on), next(run_on)), (next(wall), next(wall))]
