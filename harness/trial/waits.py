"""Waiting for the client, with the exchange served all the while."""

from collections.abc import Callable
from time import monotonic
from typing import Any, TypeVar

from mxcert.evidence.premises import Timeouts
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.watch import Watch
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.wording.text import Text, Value

MAX_DELIVERY_SECONDS = 60

Found = TypeVar("Found")


class Waits:
    def __init__(self, timeouts: Timeouts, market: Market, watch: Watch, judge: Judge) -> None:
        self.timeouts = timeouts
        self.taken: list[float] = []  # seconds until each message came
        self.lags: list[float] = []  # seconds until the client's records came right
        self.ran_out = False  # so the result may depend on the time-outs
        self.while_typing: list[
            Callable[[], None]
        ] = []  # called at each turn of the loop while a person works
        self._market = market
        self._watch = watch
        self._judge = judge

    def within(self, seconds: float, condition: Callable[[], object] = lambda: False) -> bool:
        """Serve the exchange until the condition holds. A breach on the way is judged at once."""
        watch = self._watch
        while True:
            self._market.loop.run_until(lambda: watch.breached() or condition(), seconds)
            if not watch.breached():
                holds = bool(condition())
                self.ran_out |= not holds and seconds >= self.timeouts.settle
                return holds
            watch.judge()

    def until(
        self,
        found: Callable[[], Found | None],
        description: Text | str,
        expected: Value,
        requirement: str | None = None,
        assumption: str | None = None,
        gateway: Gateway[Any] | None = None,
        extra_seconds: float = 0,
        instead: Callable[[], Value] = lambda: None,
    ) -> Found:
        """Wait for something from the client. If it never comes, that is a check which does not hold.

        `instead` gives whatever has come in its place, for the failure to name.
        """
        gateway = gateway or self._market.gateway
        watch = self._watch
        line, mark = gateway.line, len(watch.log)
        extra_seconds += 0 if line else self.timeouts.reconnect or 0
        seconds, began = self.timeouts.wire + extra_seconds, monotonic()

        def over() -> object:
            return found() or (line and not line.open)

        if gateway.faults.held_unless_awaited and not self.within(seconds / 2, over):
            gateway.release_frames()
        # The time that the exchange itself takes over a slow delivery is not the client's.
        if not self.within(seconds, over) and line and line.pacing:
            self.within(MAX_DELIVERY_SECONDS, lambda: over() or not line.pacing)
            self.within(seconds, over)
        if outcome := found():
            self.taken.append(monotonic() - began - extra_seconds)
            return outcome
        actual: Value
        came = instead()
        if line and not line.open:
            ended = Text("wait.ended", why=watch.last_hang_up(gateway.name))
            actual = (came, ended) if came else ended
        else:
            self._judge.stalled = True
            actual = (
                Text("wait.only", came=came, seconds=seconds)
                if came
                else Text("wait.nothing", seconds=seconds)
            )
            if why := watch.last_hang_up(gateway.name, mark):
                actual = actual, Text("wait.ended", why=why)
        if faults := [each.note for each in watch.log if each.what == "to-client" and each.note]:
            actual = Text("wait.after_fault", outcome=actual, fault=faults[-1])
        return self._judge.stop(description, expected, actual, "wire", requirement, assumption)
