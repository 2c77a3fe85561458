"""The `edition` and `trade_date` of a configuration, and the flags that overrule them."""

from calendar import FRIDAY
from datetime import date, datetime
from zoneinfo import ZoneInfo

from mxcert.mock_exchange.edition import NOTICES, Edition, extents
from mxcert.protocols.vocabulary import EditionName


def trading_day(name: EditionName, moment: datetime | None = None) -> date:
    """Today in Eastern time or, on a weekend or a holiday, the next day on which the edition trades."""
    return Edition(name, (moment or datetime.now()).astimezone(ZoneInfo("America/Toronto")).date()).trade_date


def edition_on(name: EditionName, day: date | None) -> Edition:
    return NOTICES if name == NOTICES.name else Edition(name, day or trading_day(name))


def fault_in_date(name: EditionName, day: date) -> str:
    extent = extents()[name]
    if not (extent.first_date and extent.last_date):
        return (
            f"the {name} edition always trades on {NOTICES.trade_date}; "
            "choose the current edition, or leave the trade date out"
        )
    if day < extent.first_date:
        return f"{day} is before {extent.first_date}, when the rules of the {name} edition were first all in force"
    if day > extent.last_date:
        return f"{day} is too far away; the last trade date is {extent.last_date}"
    # A holiday is no error, since its calendar is only assumed and a pipeline cannot know it.
    if day.weekday() > FRIDAY:
        return f"{day} is a {day:%A}, when nothing trades; the next trading day is {Edition(name, day).trade_date}"
    return ""
