"""The current edition's contracts and days, against dates from wall calendars and a plain walk through the days."""

import re
from datetime import date, datetime, timedelta
from functools import cache

import pytest
import trials

from mxcert.harness.catalogue.cases import all_cases, bundled_cases
from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Phase

HOLIDAYS = {
    2024: "01-01 02-19 03-29 05-20 07-01 08-05 09-02 09-30 10-14 11-11 12-25 12-26",
    2025: "01-01 02-17 04-18 05-19 07-01 08-04 09-01 09-30 10-13 11-11 12-25 12-26",
    2026: "01-01 02-16 04-03 05-18 07-01 08-03 09-07 09-30 10-12 11-11 12-25 12-28",
    2027: "01-01 02-15 03-26 05-24 07-01 08-02 09-06 09-30 10-11 11-11 12-27 12-28",
    2028: "01-03 02-21 04-14 05-22 07-03 08-07 09-04 10-02 10-09 11-13 12-25 12-26",
    2029: "01-01 02-19 03-30 05-21 07-02 08-06 09-03 10-01 10-08 11-12 12-25 12-26",
}
CLOSED = {f"{year}-{day}" for year, days in HOLIDAYS.items() for day in days.split()}
TODAY = Edition("current", date(2026, 12, 21))


def on(day):
    return Edition("current", date.fromisoformat(day))


def days_from(first, count, step=1):
    return [first + timedelta(each) for each in range(0, count, step)]


def is_open(day):
    return day.isoweekday() < 6 and str(day) not in CLOSED


def listed(edition):
    return Setup(edition=edition).with_unusual_instruments.reference_data("mx", Catalogue).instruments


@cache
def last_days(root):
    """By symbol, found by counting through each month's days."""
    found = {}
    for year in HOLIDAYS:
        for month in range(1, 13) if root == "COA" else (3, 6, 9, 12):
            days = [day for day in days_from(date(year, month, 1), 31) if day.month == month]
            trading = [*filter(is_open, days)]
            wednesday, friday = ([day for day in days if day.isoweekday() == n][2] for n in (3, 5))
            last = {
                "CRA": max(day for day in trading if day < wednesday),
                "COA": trading[-1],
                "LGB": trading[-8],
                "SXF": [day for day in trading if day <= friday][-2],
            }[root]
            named = days[0] - timedelta(80 * (root == "CRA"))
            found[f"{root}{'FGHJKMNQUVXZ'[named.month - 1]}{named:%y}"] = last
    return found


def test_holidays():
    for day in days_from(date(2024, 1, 1), 6 * 365):
        assert TODAY.days.is_open(day) == is_open(day), day


@pytest.mark.parametrize(
    ("day", "trades_on", "nearest"),
    [
        ("2024-09-18", "2024-09-18", "CRAU24 COAU24 LGBU24 SXFU24"),
        ("2024-12-17", "2024-12-17", "CRAU24 COAZ24 LGBZ24 SXFZ24"),  # CRAU24 expires in December
        ("2024-12-18", "2024-12-18", "CRAZ24 COAZ24 LGBZ24 SXFZ24"),
        ("2026-12-25", "2026-12-29", "CRAZ26 COAZ26 LGBH27 SXFH27"),
        ("2027-01-01", "2027-01-04", "CRAZ26 COAF27 LGBH27 SXFH27"),
        ("2027-03-14", "2027-03-15", "CRAZ26 COAH27 LGBH27 SXFH27"),
        ("2028-02-29", "2028-02-29", "CRAZ27 COAG28 LGBH28 SXFH28"),
    ],
)
def test_nearest_months(day, trades_on, nearest):
    assert on(day).words("{today} CRA#1 COA#1 LGB#1 SXF#1") == f"{trades_on} {nearest}"


def test_what_is_listed_on_many_trade_dates():
    rolls = [
        day + timedelta(n)
        for root in ("CRA", "LGB")
        for day in [*last_days(root).values()][8:12]
        for n in (0, 1)
    ]
    for day in [*days_from(date(2024, 7, 2), 1500, 89), *rolls]:
        edition = Edition("current", day)
        today, instruments = edition.trade_date, listed(edition)
        assert today == next(filter(is_open, days_from(day, 7)))
        assert min(each.expiry for each in instruments.values()) >= today
        for root, count in (("CRA", 12), ("COA", 7), ("LGB", 2), ("SXF", 2)):
            due = [(symbol, last) for symbol, last in last_days(root).items() if last >= today][:count]
            names = [edition.words(f"{root}#{place}") for place in range(1, len(due) + 1)]
            assert [(name, instruments[name].expiry) for name in names] == due, day
        ticks = [str(instruments[edition.words(f"CRA#{place}")].tick) for place in (1, 2, 12)]
        assert ticks == ["0.0025", "0.005", "0.005"]


def test_stand_ins_outlast_the_dates_that_scenarios_give_them():
    for day in [*days_from(date(2027, 1, 1), 800, 61), date(2028, 2, 29), date(2049, 12, 31)]:
        edition = Edition("current", day)
        words, instruments = edition.stand_ins(bundled=True).words, listed(edition)
        for symbol, last in {
            "BAXH15": "2015-03-10",
            "BAXH15-2OBXH15C98.750": "2015-02-03",
            "CGBH15-3CGZH15": "2015-02-03",
            "SXFH15": "{monday}",
            "BAXH16": "2016-02-29",
            "CRA#7": "{year-end+1}",
        }.items():
            assert edition.trade_date <= date.fromisoformat(words(last)) <= instruments[words(symbol)].expiry
        for run in ("2015-03-06 2015-03-09", "2015-01-29 2015-01-30 2015-02-02", "2014-12-31 2015-01-02"):
            days = [date.fromisoformat(each) for each in words(run).split()]
            assert days == sorted({*days}) and days[0] >= edition.trade_date
            assert all(map(edition.days.is_open, days))


def test_the_examples_of_the_manual():
    assert TODAY.words("COA#3 SXF#2 ABC#1C10 {today-1} {monday} {month-end} {year-end}") == (
        "COAG27 SXFM27 ABCH27C10 2026-12-18 2027-01-04 2026-12-31 2026-12-31"
    )
    assert (
        TODAY.words("2 BAXH15-2OBXH15C98.750, ONXF15. 2015-02-03")
        == "2 CRAH27-2OCRH27C98.750, COAF27. 2027-01-15"
    )
    untouched = "ABC XBAXH15 BAXH159 CRA#13 {other} 2015-02-30 2038-01-20 2014-033"
    assert TODAY.words(untouched) == untouched


def test_no_scenario_of_the_current_edition_names_the_past():
    past = re.compile(r"BAX|ONX|OIS|OB[WXYZ]|[HMUZ]1[56]\b|[A-Z]1[56][CP]|201[4-6]-\d\d-|#\d|\{[a-z]")
    for case in bundled_cases(TODAY):
        texts = [
            case.blank.name,
            case.blank.name_fr,
            *(f"{each.text} {each.table}" for each in case.blank.steps),
        ]
        assert not past.search(" ".join(texts)), case.id


def test_a_users_scenario_runs_under_both_editions(tmp_path):
    path = tmp_path / "own.feature"
    path.write_text(
        "Feature: F\n  @ACME-1 @mx-fix\n  Scenario: In BAXH15\n"
        "    Given the client has order A in the book: buy 1 BAXH15, good till 2015-01-16\n"
    )
    case = all_cases([path], tmp_path, TODAY)[-1]
    assert case.blank.name == "In CRAH27"
    assert case.blank.steps[0].text.endswith("buy 1 CRAH27, good till 2026-12-29")
    assert case.scenario().steps[0].name == case.blank.steps[0].text


@pytest.mark.parametrize(
    ("moment", "phase"),
    [
        ("2026-12-18 20:00", Phase.CLOSED),  # a Friday
        ("2026-12-20 19:29", Phase.CLOSED),
        ("2026-12-20 19:30", Phase.PRE_OPENING),
        ("2026-12-20 20:00", Phase.OPEN),
        ("2026-12-21 00:00", Phase.OPEN),
        ("2026-12-21 16:30", Phase.CLOSED),
        ("2026-12-24 20:00", Phase.CLOSED),  # the eve of a holiday
        ("2026-12-28 20:00", Phase.OPEN),  # the evening of one
    ],
)
def test_the_day_begins_on_its_eve(moment, phase):
    at = datetime.fromisoformat(moment)
    moved = MxVenue(Setup(edition=TODAY), datetime(2026, 12, 18, 10), 0)
    moved.advance(at)
    assert MxVenue(Setup(edition=TODAY), at, 0).phase("SXFH27") is moved.phase("SXFH27") is phase


def configured(tmp_path, text):
    path = tmp_path / "mxcert.yaml"
    path.write_text(text)
    config = load_config(path, edition="current", trade_date=TODAY.trade_date)
    return config.setup().reference_data("mx", Catalogue).instruments


def test_a_configuration_of_the_notices_serves_the_current_edition(tmp_path):
    instruments = configured(
        tmp_path,
        """
instruments:
  BAXH15: {expiry: 2027-03-15, group: B1, code: 00A7}
  CRA#3: {expiry: 2027-09-13}
  SXFH27: {code: 00B1}
reference_data:
  mx:
    schedules: {rates: {random_seconds: 0}}
    products:
      ONX: {breaker: 2}
      CGB: {contracts: {CGBH15: {price: 120}}}
""",
    )
    second = instruments["CRAH27"]
    assert (second.group, second.code, str(second.expiry)) == ("B1", "00A7", "2027-06-15")
    assert str(instruments["CRAM27"].expiry) == "2027-09-13"
    assert (instruments["SXFH27"].code, instruments["CGBH27"].reference_price) == ("00B1", 120)
    with pytest.raises(InputError, match=r"line 1.*before the trade date"):
        configured(tmp_path, "instruments: {COA#1: {expiry: 2026-11-30}}")


def test_either_month_may_name_cra_over_fix():
    keys = {"edition": "current", "trade_date": "2026-12-21"}
    with trials.reference(assumptions={"mx.cra_maturity": "name"}, **keys) as run:
        assert run("MX-CT-004.mx-fix.cra").status == "passed"
    with trials.reference("--defect cra-month-of-its-name", **keys) as run:
        for name in ("MX-CT-003.mx-fix", "MX-CT-004.mx-fix.cra", "MX-ORD-002.mx-fix"):
            result = run(name)
            assert (result.status, {each.assumption for each in result.checks} - {None, ""}) == (
                "warned",
                {"mx.cra_maturity"},
            )
