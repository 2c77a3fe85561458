"""A log's own time stamps. One with no zone is taken as UTC, which keeps a log's lines in their order."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple

_MONTHS = [
    name.encode()
    for name in ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
]
_MONTH = rb"(?i:%b)[a-z]{0,6}" % b"|".join(_MONTHS)
_STAMP = re.compile(
    rb"""(?x) (?<![\d:.])
    (?: (?P<date> \d{8} | \d{1,4}[-/.]\d\d?[-/.]\d{1,4} | \d\d?[-/\ ]%b[-/\ ]\d{4} | %b\ +\d\d?(?:,?\ \d{4})? )
        (?: [-T_:\t] | ,?\ +(?:@\ )? | , ) )?
    (?P<hour>\d\d?) : (?P<minute>\d\d) : (?P<seconds> \d\d (?: \.\d{1,9} | [,:](?:\d{3}){1,3}(?!\d) )? )
    (?P<rest> (?:\ ?(?P<half>[AP]M))? (?:\ ?(?P<zone> Z | UTC | GMT | E[SD]T | [-+]\d\d:?\d\d )(?![\w:]))? )
    | (?: (?m:^)\[? | (?i:(?<!ingestion)time|timestamp|\bts|date)\\*["']?\s?[:=]\s?\\*["']? )
      (?P<epoch> [12]\d{9} (?: \.\d{1,9} | (?:\d{3}){0,3} ) ) (?!\d)
    """
    % (_MONTH, _MONTH)
)
_HOURS_AHEAD = {b"EST": -5, b"EDT": -4}
_SENT = re.compile(rb"\x0152=(\d{8})-(\d\d):|\x1e56=(\d{8})(\d\d)")
_POINT = bytes.maketrans(b",:", b"..")
DIGITS_ALIKE = bytes.maketrans(b"123456789", b"0" * 9)
_MAX_SHAPES = 1024


class _Layout(NamedTuple):
    """Where a stamp lies, in any text that differs from another only in its digits."""

    whole: slice
    minute: slice  # empty, in a count since the epoch
    seconds: slice
    rest: slice


def shape(text: bytes) -> bytes:
    return text.translate(DIGITS_ALIKE)


def has_time(text: bytes) -> bool:
    return _STAMP.search(text) is not None


class Clock:
    """Reads the last stamp in each text, or the first."""

    def __init__(self, last: bool) -> None:
        self._index = -1 if last else 0
        self._layouts: dict[bytes, _Layout | None] = {}
        self._minute: tuple[bytes, float | None] = b"", None

    def read(self, text: bytes, frame: bytes) -> float | None:
        """The frame's own time supplies what the stamp lacks, such as syslog's year."""
        try:
            layout = self._layouts[text.translate(DIGITS_ALIKE)]
        except KeyError:
            layout = self._learn(text)
        if layout is None:
            return None
        whole, minute, seconds, rest = layout
        key = text[minute] + text[rest]
        if not key:
            count = text[seconds]
            return float(count) if b"." in count else int(count) / int("1" + "0" * (len(count) - 10))
        if key != self._minute[0]:
            self._minute = key, _minute(text[whole], frame)
        start = self._minute[1]
        return None if start is None else start + float(text[seconds].translate(_POINT))

    def _learn(self, text: bytes) -> _Layout | None:
        if len(self._layouts) > _MAX_SHAPES:
            self._layouts.clear()
        layout = None
        if stamps := list(_STAMP.finditer(text)):
            found, nothing = stamps[self._index], slice(0)
            if found["epoch"]:
                layout = _Layout(nothing, nothing, slice(*found.span("epoch")), nothing)
            else:
                spans = (
                    found.span(),
                    (found.start(), found.end("minute")),
                    found.span("seconds"),
                    found.span("rest"),
                )
                layout = _Layout(*(slice(*span) for span in spans))
        self._layouts[shape(text)] = layout
        return layout


def _minute(stamp: bytes, frame: bytes) -> float | None:
    found, sent = _STAMP.match(stamp), None
    assert found
    with suppress(ValueError):
        if stated := _SENT.search(frame):
            sent = datetime.strptime(b"".join(stated.groups(b"")).decode(), "%Y%m%d%H").replace(tzinfo=UTC)
    hour, zone = int(found["hour"]), found["zone"] or b""
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == b"PM")
    ahead = 60 * _HOURS_AHEAD.get(zone, 0)
    if zone[-1:].isdigit():
        ahead = int(zone[:3]) * 60 + int(zone[:1] + zone[-2:])
    since_midnight = timedelta(hours=hour, minutes=int(found["minute"]) - ahead).total_seconds()
    times = set()
    for year, month, day in _dates(found["date"], sent.date() if sent and 1970 < sent.year < 9999 else None):
        with suppress(ValueError):
            times.add(datetime(year, month, day, tzinfo=UTC).timestamp() + since_midnight)
    if sent and times:
        return min(times, key=lambda time: abs(time - sent.timestamp()))
    return times.pop() if len(times) == 1 else None


def _dates(written: bytes | None, near: date | None) -> Iterator[tuple[int, int, int]]:
    """Each day that it could mean."""
    if written is None:
        days = [near + timedelta(days) for days in (-1, 0, 1)] if near else []
        yield from ((each.year, each.month, each.day) for each in days)
        return
    numbers = [int(each) for each in re.findall(rb"^\d{4}|(?<=^\d{4})\d\d|\d+", written)]
    if name := re.search(rb"[A-Za-z]{3}", written):
        years = numbers[1:] or ([near.year + step for step in (-1, 0, 1)] if near else [])
        yield from ((year, _MONTHS.index(name[0].lower()) + 1, numbers[0]) for year in years)
    elif len(numbers) == 3:
        first, second, third = numbers
        if first > 31 or third < 100:
            yield first + 2000 * (first < 100), second, third
        if first <= 31:
            year = third + 2000 * (third < 100)
            yield from ((year, first, second), (year, second, first))
