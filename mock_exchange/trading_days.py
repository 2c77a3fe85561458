"""Which days the markets are open, and the days that a scenario can name without a date."""

from calendar import FRIDAY, MONDAY, SUNDAY, monthrange
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

DAY = timedelta(1)
_CLOCK_CHANGES = ((3, 2), (11, 1))  # the month, and which of its Sundays
_SOON = timedelta(70)  # a good-till order at TSX lasts 90 days at most


def nth_weekday(year: int, month: int, weekday: int, nth: int) -> date:
    first = date(year, month, 1)
    return first + timedelta((weekday - first.weekday()) % 7 + 7 * (nth - 1))


def _easter(year: int) -> date:
    """The Gregorian computus."""
    golden, century = year % 19, year // 100
    moon = (century - century // 4 - (8 * century + 13) // 25 + 19 * golden + 15) % 30
    moon -= moon // 28 * (1 - 29 // (moon + 1) * ((21 - golden) // 11))
    full_moon = date(year, 3, 21) + timedelta(moon)
    return full_moon + timedelta(7 - full_moon.isoweekday() % 7)


@cache
def _canadian(year: int) -> frozenset[date]:
    """Assumption mx.holidays. A fixed day that falls on a weekend is kept on the next free weekday."""
    victoria = date(year, 5, 24)
    closed = {_easter(year) - 2 * DAY, victoria - timedelta(victoria.weekday())}
    closed |= {nth_weekday(year, month, MONDAY, nth) for month, nth in ((2, 3), (8, 1), (9, 1), (10, 2))}
    for month, number in ((1, 1), (7, 1), (9, 30), (11, 11), (12, 25), (12, 26)):
        day = date(year, month, number)
        while day.weekday() > FRIDAY or day in closed:
            day += DAY
        closed.add(day)
    return frozenset(closed)


HOLIDAYS: dict[str, Callable[[int], frozenset[date]]] = {"none": lambda _: frozenset(), "canadian": _canadian}


@dataclass(frozen=True)
class TradingDays:
    holidays: str = "none"

    def is_open(self, day: date) -> bool:
        return day.weekday() <= FRIDAY and day not in HOLIDAYS[self.holidays](day.year)

    def after(self, day: date, count: int = 1) -> date:
        """A negative count goes back."""
        step = DAY if count > 0 else -DAY
        for _ in range(abs(count)):
            day += step
            while not self.is_open(day):
                day += step
        return day

    def on_or_after(self, day: date) -> date:
        return self.after(day - DAY)

    def on_or_before(self, day: date) -> date:
        return self.after(day + DAY, -1)

    def month_end(self, year: int, month: int) -> date:
        return self.on_or_before(date(year, month, monthrange(year, month)[1]))

    def landmarks(self, today: date) -> dict[str, date]:
        """None is in the past, and the trading day before `monday` or `month-end` is not either."""
        tomorrow = self.after(today)
        years = today.year, today.year + 1
        month_ends = [self.month_end(year, month) for year in years for month in range(1, 13)]
        mondays = [
            nth_weekday(year, month, SUNDAY, nth) + DAY for year in years for month, nth in _CLOCK_CHANGES
        ]
        mondays += (today + timedelta(weeks=weeks, days=-today.weekday()) for weeks in (1, 2, 3))
        februaries = [date(year, 3, 1) - DAY for year in range(today.year, today.year + 5)]
        # Within two years and a half, so that a listed contract outlasts it.
        februaries = [day for day in februaries if today < day < today + timedelta(913)]
        year_end = next(day for year in years if (day := self.month_end(year, 12)) >= today)
        return {
            "today": today,
            "monday": next(day for day in mondays if today < day < today + _SOON and self.is_open(day)),
            "month-end": next(day for day in month_ends if day >= tomorrow),
            "year-end": year_end,
            "new-year": date(year_end.year + 1, 1, 1),
            "november": next(day for year in years if (day := self.on_or_after(date(year, 11, 10))) > today),
            "february-end": max(februaries, key=lambda day: day.day),
        }
