"""Puts an edition's own contracts and days in place of the names that scenarios use."""

import re
from calendar import FRIDAY
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from mxcert.mock_exchange.contract_months import MONTH_CODES
from mxcert.mock_exchange.trading_days import TradingDays

# The first day on which all five notices were in force.
NOTICES_DAY = date(2015, 1, 12)

# A digit may come first, as the ratio of a strategy's leg.
_CONTRACT = rf"(?<![A-Za-z])[A-Z]+1?(?:[{MONTH_CODES}]\d\d|#\d+)(?:[CP]\d+(?:\.\d+)?)?(?!\w)"
_NAMES = re.compile(
    rf"{_CONTRACT}|\b(?P<date>201[4-6]-\d\d-\d\d)\b|\{{(?P<day>[a-z-]+?)(?P<count>[+-]\d{{1,3}})?\}}"
)


class StandIns:
    """BAXH15 and CRA#1 are contracts; 2015-01-13 and {today+1} are days. Anything else is left as it is."""

    def __init__(
        self, contracts: Mapping[str, str], days: TradingDays, today: date, dates: Mapping[str, str]
    ) -> None:
        self._contracts = contracts
        self._days = days
        self._landmarks = days.landmarks(today)
        self._dates = dates

    def words(self, text: str) -> str:
        return _NAMES.sub(self._stand_in, text)

    def throughout(self, data: Any) -> Any:
        """In every key and value of an overlay."""
        if isinstance(data, Mapping):
            renamed: dict[str, Any] = {}
            for key, value in data.items():
                name, own = self.throughout(key), self.throughout(value)
                twice = isinstance(own, dict) and isinstance(renamed.get(name), dict)  # BAXH15 and CRA#2
                renamed[name] = renamed[name] | own if twice else own
            return renamed
        if isinstance(data, list):
            return [self.throughout(each) for each in data]
        return self.words(data) if isinstance(data, str) else data

    def _stand_in(self, found: re.Match[str]) -> str:
        if found["day"] in self._landmarks:
            return str(self._days.after(self._landmarks[found["day"]], int(found["count"] or 0)))
        if found["date"] in self._dates:
            return self.words(self._dates[found["date"]])
        if found["date"]:
            with suppress(ValueError):  # the step will say that there is no such day
                return str(self._as_far_away(date.fromisoformat(found["date"])))
        return self._contracts.get(found[0], found[0])

    def _as_far_away(self, day: date) -> date:
        """In trading days. A Saturday or a Sunday stays one."""
        weeks, weekday = divmod((day - NOTICES_DAY).days, 7)  # that day is a Monday
        moved = self._days.after(self._landmarks["today"], 5 * weeks + min(weekday, FRIDAY))
        return moved + timedelta(weekday - moved.weekday()) if weekday > FRIDAY else moved
