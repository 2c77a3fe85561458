"""The `edition` and `trade_date` of a configuration, and the flags that overrule them."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from mxcert.mock_exchange.edition import NOTICES, Edition
from mxcert.protocols.vocabulary import EditionName


def trading_day(moment: datetime | None = None) -> date:
    """Today in Eastern time or, on a weekend, Monday."""
    return _weekday_from((moment or datetime.now()).astimezone(ZoneInfo("America/Toronto")).date())


def edition_on(name: EditionName, day: date | None) -> Edition:
    return NOTICES if name == NOTICES.name else Edition(name, day or trading_day())


def fault_in_date(name: EditionName, day: date) -> str:
    extent = Edition(name, day).extent
    if not (extent.first_date and extent.last_date):
        return (
            f"the {name} edition always trades on {NOTICES.trade_date}; "
            "choose the current edition, or leave the trade date out"
        )
    if day < extent.first_date:
        return f"{day} is before {extent.first_date}, when the rules of the {name} edition were first all in force"
    if day > extent.last_date:
        return f"{day} is too far away; the last trade date is {extent.last_date}"
    if day != (monday := _weekday_from(day)):
        return f"{day} is a {day:%A}, when nothing trades; the next weekday is {monday}"
    return ""


def _weekday_from(day: date) -> date:
    return day + timedelta(7 - day.weekday()) if day.weekday() > 4 else day
