"""Works out which of MX's contracts are listed on a trade date, and which stands in for each one of the notices."""

import re
from calendar import FRIDAY, WEDNESDAY, monthrange
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from itertools import count
from typing import Any, NamedTuple

from mxcert.inputs.datafile import Data
from mxcert.mock_exchange.trading_days import DAY, TradingDays, nth_weekday

MONTH_CODES = "FGHJKMNQUVXZ"
# What follows the root: the month, the year, and an option's kind and strike.
_SUFFIX = re.compile(rf"([{MONTH_CODES}])(\d\d)([CP][\d.]+)?$")
_CYCLES = {"monthly": 1, "quarterly": 3}


def _third(weekday: int, year: int, month: int) -> date:
    return nth_weekday(year, month, weekday, 3)


def _friday_before_month_end(days: TradingDays, year: int, month: int) -> date:
    latest = days.after(days.month_end(year, month), -2)
    return days.on_or_before(latest - timedelta((latest.weekday() - FRIDAY) % 7))


LAST_DAYS: dict[str, Callable[[TradingDays, int, int], date]] = {
    "month_end": TradingDays.month_end,
    "seven_days_before_month_end": lambda days, *month: days.after(days.month_end(*month), -7),
    "friday_before_month_end": _friday_before_month_end,
    "day_before_third_wednesday": lambda days, *month: days.after(_third(WEDNESDAY, *month), -1),
    "friday_before_third_wednesday": lambda days, *month: days.on_or_before(
        _third(WEDNESDAY, *month) - 5 * DAY
    ),
    "third_friday": lambda days, *month: days.on_or_before(_third(FRIDAY, *month)),
    "day_before_third_friday": lambda days, *month: days.after(days.on_or_before(_third(FRIDAY, *month)), -1),
}


class Month(NamedTuple):
    name: str  # H27
    expiry: date


class Listed(NamedTuple):
    data: Data  # mx.yaml, with the day's contracts
    names: dict[str, str]  # the symbol for each name that a scenario may use: BAXH15, CRA#1


def _months(series: Data, days: TradingDays, today: date) -> Iterator[Month]:
    """From the nearest. A contract is listed until the end of its last day."""
    last_day, later = LAST_DAYS[series["last_day"]], int(series.get("expires_months_later", 0))
    for number in count(12 * (today.year - 1)):
        if (number + 1) % _CYCLES[series.get("cycle", "quarterly")] == 0:
            year, month = divmod(number + later, 12)
            if (expiry := last_day(days, year, month + 1)) >= today:
                yield Month(f"{MONTH_CODES[number % 12]}{number // 12 % 100:02}", expiry)


def named_month(symbol: str) -> str | None:
    """CRAH27 gives 202703."""
    found = _SUFFIX.search(symbol)
    return f"20{found[2]}{MONTH_CODES.index(found[1]) + 1:02}" if found else None


def _suffix(symbol: str) -> re.Match[str]:
    found = _SUFFIX.search(symbol)
    assert found, symbol
    return found


def listed_on(today: date, days: TradingDays, calendar: Data, notices: Data, data: Data) -> Listed:
    """`data` is the edition's mx.yaml, whose products still hold the contracts of `notices`, or none."""
    lasting = today + timedelta(int(calendar["days_to_run"]))
    former = {
        symbol: each
        for product in notices["products"].values()
        for symbol, each in product["contracts"].items()
    }
    names: dict[str, str] = {}
    products = {}
    for root, product in data["products"].items():
        series = calendar["series"][root]
        months = [month for month, _ in zip(_months(series, days, today), range(12), strict=False)]
        first = next(place for place, month in enumerate(months) if month.expiry >= lasting)
        places = {symbol: int(place) - 1 for symbol, place in series.get("stands_in_for", {}).items()}
        if not places:
            old = series.get("replaces", root)
            places = _in_order(notices["products"][old]["contracts"], first)
        contracts: dict[str, Any] = {}
        # Stand-ins come first, so that they keep their codes.
        for symbol, place in places.items():
            names[symbol] = f"{root}{months[place].name}{_suffix(symbol)[3] or ''}"
            kept = {key: value for key, value in former[symbol].items() if key != "tick"}
            contracts[names[symbol]] = kept | {"expiry": months[place].expiry.isoformat()}
        if "strike" in (model := next(iter(contracts.values()))):
            names |= {f"{root}#1{_suffix(symbol)[3]}": symbol for symbol in contracts}
        else:
            for place, month in enumerate(months[: int(series.get("listed", max(places.values()) + 1))], 1):
                symbol = names[f"{root}#{place}"] = root + month.name
                contracts.setdefault(symbol, model | {"expiry": month.expiry.isoformat()})
            if tick := series.get("nearest_tick"):
                contracts[names[f"{root}#1"]] |= {"tick": tick}
        products[root] = product | {"contracts": contracts}
    unusual = _years_later(data["unusual"]["products"], lasting, names)

    def renamed(strategies: list[Data]) -> list[Data]:
        whole = (each for each in strategies if each.keys() <= names.keys())
        return [{names[leg]: ratio for leg, ratio in each.items()} for each in whole]

    changes = {
        "products": products,
        "strategies": renamed(data["strategies"]),
        "unusual": {"products": unusual, "strategies": renamed(data["unusual"]["strategies"])},
    }
    return Listed({**data, **changes}, names)


def _in_order(contracts: Data, first: int) -> dict[str, int]:
    expiries = sorted({each["expiry"] for each in contracts.values()})
    return {symbol: first + expiries.index(each["expiry"]) for symbol, each in contracts.items()}


def _years_later(products: Data, lasting: date, names: dict[str, str]) -> Data:
    """The made-up products move by whole years, which keeps what is awkward in their months and days."""
    earliest = min(
        date.fromisoformat(each["expiry"])
        for product in products.values()
        for each in product["contracts"].values()
    )
    years = lasting.year - earliest.year + (earliest.replace(year=lasting.year) < lasting)
    moved = {}
    for root, product in products.items():
        contracts = {}
        for symbol, contract in product["contracts"].items():
            was, suffix = date.fromisoformat(contract["expiry"]), _suffix(symbol)
            year = was.year + years
            expiry = date(year, was.month, min(was.day, monthrange(year, was.month)[1]))
            names[symbol] = f"{root}{suffix[1]}{year % 100:02}{suffix[3] or ''}"
            contracts[names[symbol]] = contract | {"expiry": expiry.isoformat()}
        moved[root] = product | {"contracts": contracts}
    return moved
