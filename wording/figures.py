"""Numbers, dates, times and spaces as French Canada writes them."""

import re
from datetime import date, datetime, time

NUMBER = r"-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?"
DATE = r"\d{4}-\d\d-\d\d"
TIME = r"\d\d:\d\d(?::\d\d(?:\.\d+)?)?"
FIGURE = f"{DATE}|{TIME}|{NUMBER}"

_SEPARATORS = str.maketrans({",": "\xa0", ".": ","})
_MONTHS = (
    *("janvier", "février", "mars", "avril", "mai", "juin"),
    *("juillet", "août", "septembre", "octobre", "novembre", "décembre"),
)


def french_number(english: str) -> str:
    return english.translate(_SEPARATORS)


def french_date(day: date) -> str:
    return f"{'1er' if day.day == 1 else day.day}\xa0{_MONTHS[day.month - 1]} {day.year}"


def french_time(moment: time) -> str:
    """As circular 106-14 writes them: 9 h 30, and 5 h 59 min 15 s."""
    text = f"{moment.hour} h {moment.minute:02}"
    if moment.second or moment.microsecond:
        text += (
            f" min {moment.second:02}" + f",{moment.microsecond // 1000:03}" * bool(moment.microsecond) + " s"
        )
    return text.replace(" ", "\xa0")


def french_moment(moment: date | time) -> str:
    if isinstance(moment, datetime):
        return f"{french_date(moment)} à {french_time(moment.time())}"
    return french_date(moment) if isinstance(moment, date) else french_time(moment)


def unbroken(text: str) -> str:
    """French with the spaces at which a line must not break."""
    return re.sub(r"(?<=«) | (?=[:»%$])|(?<=\d) (?=\d{3}\b|h\b)|(?<=\d h) (?=\d)", "\xa0", text)


def french_figure(english: str) -> str:
    """A number, date or time as a scenario writes it. Anything else is given back as it is."""
    try:
        if re.fullmatch(DATE, english):
            return french_date(date.fromisoformat(english))
        if re.fullmatch(TIME, english):
            return french_time(time.fromisoformat(english))
    except ValueError:
        return english
    if re.fullmatch(r"-?[1-9]\d{3,17}", english):
        return french_number(f"{int(english):,}")
    return french_number(english) if re.fullmatch(NUMBER, english) else english
