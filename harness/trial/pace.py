"""How quickly this client has shown itself to be, so that a fault need not cost a time-out in every scenario."""

from mxcert.evidence.premises import Timeouts

MARGIN = 3
FEWEST_SEEN = 5
SHORTEST_WIRE, SHORTEST_SETTLE = 0.1, 0.005
# The share of the usual time-outs that a slow scenario keeps, since it asks more of the client.
SLOW_SHARE = 0.2


class Pace:
    def __init__(self) -> None:
        self.hurried = False  # the worker decides, scenario by scenario
        self._seen = 0
        self._longest_wait = 0.0
        self._longest_lag = 0.0

    @property
    def known(self) -> bool:
        return self._seen >= FEWEST_SEEN

    def learn(self, waits: list[float], lags: list[float]) -> None:
        """Seconds until a message came, and until the client's records came right."""
        self._seen += len(waits)
        self._longest_wait = max([self._longest_wait, *waits])
        self._longest_lag = max([self._longest_lag, *lags])

    def timeouts(self, usual: Timeouts, slow: bool) -> Timeouts:
        if not self.hurried:
            return usual
        share = SLOW_SHARE * slow
        wire = max(SHORTEST_WIRE, MARGIN * self._longest_wait, MARGIN * self._longest_lag, share * usual.wire)
        settle = max(SHORTEST_SETTLE, MARGIN * self._longest_lag, share * usual.settle)
        shorter = {"wire": min(round(wire, 2), usual.wire), "settle": min(settle, usual.settle)}
        return usual.model_copy(update=shorter)
