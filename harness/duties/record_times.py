"""The times in exported records, as people and programs write them. Ambiguity raises ValueError."""

import re
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from functools import cache, lru_cache
from zoneinfo import ZoneInfo, available_timezones

from mxcert.harness.duties.record_contracts import MONTHS
from mxcert.harness.duties.records import EASTERN, folded, in_eastern

FIX_FORM = re.compile(r"\d{8}-\d\d:\d\d:\d\d(?:\.\d+)?", re.ASCII)

_TIME = re.compile(
    r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4}),?[- T_]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,:](\d+))?)?"
    r" ?(?:([AP])\.?M\b\.?)? ?([-+(\[A-Z].{0,60})?",
    re.ASCII | re.IGNORECASE,
)
_NAMED_MONTH = re.compile(
    r"(?:(?P<day>\d\d?)[- ])?(?P<month>[^\W\d]{3,9})\.?[- ](?:(?P<later>\d\d?),? )?(?P<year>\d{4})"
)
# Each turns another form into the one above.
_REWRITES = (
    (r"(?i)^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?),? ", ""),
    (r"(?i)^(?:le )?(?:(?:lun|mar|mercre|jeu|vendre|same)di |dimanche )?", ""),
    (r"(?i) (?:at|à) (?=\d)", " "),
    (r"(?<=[- ]\d\d)\.(\d\d)\.(\d\d)(?=[. ]|$)(?<=.{16})", r":\1:\2"),  # Oracle's and Db2's
    ("\N{MINUS SIGN}", "-"),
    (r"^([A-Za-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$", r"\1 \3 \2"),  # Java's, and `date`'s
    (r"^(\d{4})(\d\d)(\d\d)(?=[- T_]|\d{6}(?:\d{3})?\b|\d{6}Z)[- T_]?", r"\1-\2-\3 "),
    (r"(?<=-\d\d[ T])(\d\d)(\d\d)(\d\d)[.,]?(\d*)", r"\1:\2:\3.\g<4>0"),
    (r"(\d\d?) ?h ?(\d\d) ?min ?(\d\d) ?s", r"\1:\2:\3"),
)
_SINCE_EPOCH = re.compile(r"(1\d{9})(?:\.(\d{1,9})|((?:\d{3}){0,3}))", re.ASCII)
_SERIAL = re.compile(r"[3-6]\d{4}[.,]\d{5,20}", re.ASCII)  # a spreadsheet's days, to under a second
_OFFSET = re.compile(
    r"(?:UTC|GMT)? ?([-+])(\d\d??):?([0-5]\d)?(?: ?[(\[]?[A-Z].*)?", re.ASCII | re.IGNORECASE
)
# Each region's names: at any time of year, in winter, and in summer.
_REGIONS = {
    "America/Toronto": (
        "et he eastern eastern_time montreal america_montreal heure_de_l_est",
        "est hne heure_normale_de_l_est",
        "edt hae heure_avancee_de_l_est",
    ),
    "America/St_Johns": ("newfoundland", "nst hnt", "ndt hat"),
    "America/Halifax": ("atlantic atlantic_time", "ast hna", "adt haa"),
    "America/Winnipeg": ("ct central central_time", "cst hnc", "cdt hac"),
    "America/Edmonton": ("mt mountain mountain_time", "mst hnr", "mdt har"),
    "America/Vancouver": ("pt pacific pacific_time", "pst hnp", "pdt hap"),
    "Europe/Paris": ("", "cet", "cest"),
    "Europe/London": ("", "", "bst"),
    "Australia/Sydney": ("", "aest", "aedt"),
    "Asia/Tokyo": ("jst", "", ""),
    "Asia/Hong_Kong": ("hkt", "", ""),
    "Asia/Singapore": ("sgt", "", ""),
    "UTC": ("z utc gmt ut tu zulu coordinated_universal_time temps_universel", "", ""),
}
_ZONES = {
    name: (region, summer)
    for region, names in _REGIONS.items()
    for summer, each in zip((None, False, True), names, strict=True)
    for name in each.split()
}
_CITIES_OF = (
    "America/New_York",
    "America/Toronto",
    "America/Chicago",
    "America/Vancouver",
    "Europe/",
    "Asia/",
)
_WRITE_TIME = "write it as 2015-01-12 10:00:05"


@cache
def _all_zones() -> dict[str, str]:
    """By name, and by city. Those with a sign go by their exact name, since folding drops it."""
    names = sorted(available_timezones())
    places = [name for name in names if "/" in name and "GMT" not in name]
    cities = {folded(name.rpartition("/")[2]): name for name in places if name.startswith(_CITIES_OF)}
    exact = {name: name for name in names if re.search(r"\d", name)}
    return cities | {folded(name): name for name in places} | exact


def _zone_key(name: str) -> str:
    """Windows' names hold all year, whatever offset or season they give."""
    key = folded(re.sub(r"^\(UTC[^)]*\) | \(US & Canada\)$| \(Canada\)$", "", name))
    return "london" if key == "gmt_standard_time" else re.sub("_(?:standard|daylight)_time$", "", key)


@lru_cache(maxsize=64)
def zone_named(name: str) -> tzinfo | None:
    if offset := _OFFSET.fullmatch(name):
        ahead = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(-ahead if offset[1] == "-" else ahead) if ahead.days == 0 else None
    key = _zone_key(name)
    region = _ZONES[key][0] if key in _ZONES else _all_zones().get(name) or _all_zones().get(key)
    return ZoneInfo(region) if region else None


def moment(text: str, zone: str | None = None, dates: str | None = None) -> datetime:
    """In Eastern time. `zone` is that of a time that gives none, and `dates` says what comes first."""
    usual = zone_named(zone) if zone else EASTERN
    if count := _SINCE_EPOCH.fullmatch(text):
        microseconds = int(f"{count[2] or count[3]}000000"[:6])
        return in_eastern(datetime.fromtimestamp(int(count[1]), UTC).replace(microsecond=microseconds))
    if _SERIAL.fullmatch(text):
        since = timedelta(milliseconds=round(float(text.replace(",", ".")) * 86_400_000))
        return in_eastern(datetime(1899, 12, 30, tzinfo=usual) + since)
    match = _TIME.fullmatch(text) or _TIME.fullmatch(_rewritten(text))
    if match is None:
        raise ValueError(f"expected a date and a time; {_WRITE_TIME}")
    first, second, third, hour, minute, seconds, fraction, half, stated = match.groups()
    if seconds is None:
        raise ValueError(f"it has no seconds, which a spreadsheet may have dropped; {_WRITE_TIME}")
    year, month, day = _date(first, second, third, dates)
    if half and not 1 <= int(hour) <= 12:
        raise ValueError(f"there is no such time; {_WRITE_TIME}")
    hours = int(hour) % 12 + 12 * (half.upper() == "P") if half else int(hour)
    try:
        local = datetime.fromisoformat(
            f"{year}-{month:02}-{day:02}T{hours:02}:{minute}:{seconds}.{fraction or 0}"
        )
    except ValueError:
        raise ValueError(f"there is no such time; {_WRITE_TIME}") from None
    try:
        return in_eastern(_in_zone(local, stated, zone) if stated else local.replace(tzinfo=usual))
    except OverflowError:
        raise ValueError(f"there is no such time; {_WRITE_TIME}") from None


def _rewritten(text: str) -> str:
    text = " ".join(text.split())
    for form, usual in _REWRITES:
        text = re.sub(form, usual, text, count=1)
    return _NAMED_MONTH.sub(_in_figures, text, count=1)


def _in_zone(local: datetime, stated: str, usual: str | None) -> datetime:
    zone = zone_named(stated)
    if zone is None:
        raise ValueError(f"{stated!r} is not a time zone that is known; write an offset, such as -05:00")
    _, summer = _ZONES.get(_zone_key(stated), ("", None))
    for fold in (0, 1):  # the name tells apart the two hours that autumn repeats
        moment = local.replace(tzinfo=zone, fold=fold)
        if summer in (None, bool(moment.dst())):
            return moment
    if usual is None:
        cause = f"{stated} was not in force that day, so it could be an hour out"
        raise ValueError(f"{cause}; set `records.zone` in mxcert.yaml to the zone that is meant")
    return local.replace(tzinfo=zone_named(usual))


def _in_figures(date: re.Match[str]) -> str:
    typed = folded(date["month"])
    months = [n for n, names in enumerate(MONTHS, 1) if any(each.startswith(typed) for each in names.split())]
    return f"{date['year']}-{months[0]}-{date['day'] or date['later']}" if len(months) == 1 else date[0]


def _date(first: str, second: str, third: str, dates: str | None) -> tuple[str, int, int]:
    if len(first) == 4:
        return first, int(second), int(third)
    if len(third) != 4 and not (dates and len(third) == 2):
        raise ValueError(f"its year needs four digits; {_WRITE_TIME}")
    if dates:
        day, month = (first, second) if dates == "day-first" else (second, first)
        return f"20{third}"[-4:], int(month), int(day)
    smaller, larger = sorted((int(first), int(second)))
    if smaller != larger and larger <= 12:
        mend = f"{_WRITE_TIME}, or set `records.dates` in mxcert.yaml to day-first or month-first"
        raise ValueError(f"either the day or the month could come first; {mend}")
    return third, smaller, larger
