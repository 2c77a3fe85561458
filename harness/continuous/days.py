"""When the next scenario starts, on a clock that never goes back."""

from datetime import datetime, time

from mxcert.harness.continuous.demands import Demands
from mxcert.mock_exchange.trading_days import TradingDays

LATEST_START = time(12)  # for a scenario that names no time, so that it ends long before any market closes


def start_of(asks: Demands, wanted: datetime, now: datetime, day_over: bool, days: TradingDays) -> datetime:
    """`wanted` is today's, and has passed if an earlier scenario has moved the clock beyond it."""
    if not day_over:
        if wanted >= now:
            return wanted
        if not asks.names_time and now.time() < LATEST_START:
            return now
    return datetime.combine(days.after(now.date()), wanted.time())
