"""Behind a bridge, a client's refusal comes later, and looks like a rejection that it passes on.

Only the exchange can tell them apart: a request that it rejects has reached it first.
"""

from time import monotonic

from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.bridge import AskOutcome
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.watch import Watch

FIRST_POLL, SLOWEST_POLL = 0.005, 0.1


def own_refusal(
    driver: Driver, market: Market, watch: Watch, ref: str, mark: int, seconds: float
) -> Declined | None:
    """None if the client has sent a request since `mark` in the wire log, or seems to be holding this one."""

    def sent() -> object:
        return watch.business("from-client", mark)

    deadline, pause = monotonic() + seconds, FIRST_POLL
    while not market.loop.run_until(sent, pause):
        outcome = driver.call(AskOutcome(ref=ref))
        if isinstance(outcome, Declined):
            return outcome
        if outcome.answer == "refused" and not sent():
            return Declined(error="refused", message=outcome.message)
        if monotonic() > deadline or (outcome.answer == "pending" and market.gateway.line is None):
            break
        pause = min(pause * 2, SLOWEST_POLL)
    return None
