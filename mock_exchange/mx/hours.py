"""When each instrument group changes phase."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from zlib import crc32

from mxcert.mock_exchange.mx.reference import MxData
from mxcert.mock_exchange.trading_days import DAY, TradingDays
from mxcert.protocols.vocabulary import Phase

TRADING = (Phase.OPEN, Phase.EXTENDED)
MAY_CHANGE = (*TRADING, Phase.PRE_OPENING)
MAY_ENTER = (*MAY_CHANGE, Phase.NO_CANCEL)


class Hours:
    def __init__(self, data: MxData, days: TradingDays, seed: int) -> None:
        self._data = data
        self._days = days
        self._seed = seed
        self.early_close_days = set(data.early_close_days)

    def day(self, group: str, day: date) -> list[tuple[datetime, Phase]]:
        if not self._days.is_open(day):
            return []
        schedule, changes = self._data.groups[group], []
        eve = [(datetime.combine(day - DAY, at), phase) for at, phase in schedule.eve.items()]
        for moment, phase in eve + [
            (datetime.combine(day, at), phase) for at, phase in schedule.phases.items()
        ]:
            if phase is Phase.OPEN and (spread := schedule.random_seconds * 1000):
                # Drawn from the seed alone, so that it does not depend on what has traded.
                draw = crc32(f"{self._seed} {group} {day}".encode())
                moment += timedelta(milliseconds=draw % (2 * spread + 1) - spread)
            elif (
                phase is Phase.CLOSED
                and schedule.early_close
                and day in self.early_close_days
                and moment.date() == day
            ):
                moment = datetime.combine(day, schedule.early_close)
            changes.append((moment, phase))
        return sorted(changes)

    def phase_at(self, group: str, now: datetime) -> Phase:
        past = [phase for moment, phase in self.day(group, self._data.business_date(now)) if moment <= now]
        return past[-1] if past else Phase.CLOSED

    def changes(self, after: datetime, until: datetime) -> Iterator[tuple[datetime, str, Phase]]:
        first, last = map(self._data.business_date, (after, until))
        for offset in range((last - first).days + 1):
            day = first + timedelta(offset)
            yield from sorted(
                (moment, group, phase)
                for group in self._data.groups
                for moment, phase in self.day(group, day)
                if after < moment <= until
            )
