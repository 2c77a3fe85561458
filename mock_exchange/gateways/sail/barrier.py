"""Learns when a SAIL client has taken in everything sent to it.

SAIL has no test request. A heartbeat answered with the same message id proves as much, but no public
source obliges a client to answer at once, or with that id. So a quiet line counts too, after a while.
"""

from time import monotonic

_SECONDS_A_MESSAGE = 0.001
# A client that has let one heartbeat pass is not kept waiting as long for the next.
_AFTER_A_MISS = 0.1


class Barrier:
    def __init__(self, patience: float) -> None:
        self._patience = patience
        self._share = 1.0
        self._unanswered = 0
        self._asked_id = ""
        self._quiet_since = 0.0
        self.unconfirmed = 0  # messages sent since the client was last known to be level
        self.passed = True

    def connected(self) -> None:
        self._unanswered = self.unconfirmed = 0

    def asked(self, last_id: str) -> None:
        self._unanswered += 1
        self._asked_id = last_id
        self.passed = False
        self.stirred()

    def answered(self, last_id: str) -> None:
        self._unanswered = max(self._unanswered - 1, 0)
        if not self._unanswered and last_id.lstrip("0") == self._asked_id.lstrip("0"):
            self._pass(1.0)

    def stirred(self) -> None:
        self._quiet_since = monotonic()

    def reached(self) -> bool:
        wait = self._patience * self._share + self.unconfirmed * _SECONDS_A_MESSAGE
        if not self.passed and monotonic() - self._quiet_since > wait:
            self._pass(_AFTER_A_MISS)
        return self.passed

    def _pass(self, share: float) -> None:
        self.passed, self._share = True, share
        self._unanswered = self.unconfirmed = 0
