"""When the next scenario starts, on a clock that never goes back."""

from datetime import datetime, time, timedelta

from mxcert.harness.continuous.demands import Demands

LATEST_START = time(12)  # for a scenario that names no time, so that it ends long before any market closes
FRIDAY = 4


def start_of(asks: Demands, wanted: datetime, now: datetime, day_over: bool) -> datetime:
    """`wanted` is today's, and has passed if an earlier scenario has moved the clock beyond it."""
    if not day_over:
        if wanted >= now:
            return wanted
        if not asks.names_time and now.time() < LATEST_START:
            return now
    return wanted + timedelta(1 if now.weekday() < FRIDAY else 7 - now.weekday())
