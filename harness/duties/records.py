"""An order's record under article 6377, and what can be said of it with nothing to compare it to."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

from mxcert.harness.duties.record_contracts import legs_of
from mxcert.protocols.vocabulary import AccountType, Side
from mxcert.wording.text import Text

EASTERN = ZoneInfo("America/Toronto")
# Records may be kept to the second, cut or rounded.
PRECISION = timedelta(seconds=1)
CHECKED = ("RECORD-EXECUTED", "RECORD-UNEXECUTED", "RECORD-TIMES", "RECORD-CONSENT", "RECORD-OWNER")
_UNJOINED = str.maketrans({"œ": "oe", "æ": "ae", "þ": "th"}) | str.maketrans("øłđðħı", "olddhi", "_ʼ")
_CLIENTS = (AccountType.CLIENT, AccountType.INSIDER_CLIENT, AccountType.SHAREHOLDER_CLIENT)


@dataclass(frozen=True, slots=True)
class Row:
    """One execution of an order, or an order that has none. Times are Eastern."""

    line: int
    ref: str = ""
    instrument: str = ""
    side: Side | None = None
    quantity: int | None = None
    classification: AccountType | None = None
    received_by: str = ""
    received_at: datetime | None = None
    entered_at: datetime | None = None
    executed_at: datetime | None = None
    executed_quantity: int | None = None
    executed_price: Decimal | None = None
    counterparty: str = ""
    marker: str = ""  # cross, pre-arranged or block
    consent: bool = False
    instructions: str = ""
    beneficial_owner: str = ""
    sheet: str = field(default="", compare=False)
    zone_in_doubt: bool = field(default=False, compare=False)  # its times have FIX's form, which suggests UTC

    @property
    def executed(self) -> bool:
        """A quantity of 0 is a common way to write that there is no execution."""
        if self.executed_quantity is None:
            return self.executed_at is not None or self.executed_price is not None
        return self.executed_quantity > 0


COLUMNS = tuple(each.name for each in fields(Row) if each.compare and each.name != "line")
ON_EVERY_ROW = ("ref", "instrument", "side", "quantity", "received_by", "received_at", "classification")
OPTIONAL = ("instructions", "beneficial_owner")


class Flaw(NamedTuple):
    line: int
    requirement: str
    text: Text
    sheet: str = ""
    assumption: str | None = None  # so it only warns


class _Side(NamedTuple):
    at: datetime
    side: Side
    size: int
    row: Row


def place(sheet: str, line: int) -> str:
    return f"sheet {sheet}, row {line}" if sheet else f"line {line}"


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Without case, accents or punctuation: "Received At" and "receivedAt" both give received_at."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return "_".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", letters).casefold()))


@lru_cache(maxsize=4096)
def same_name(text: str) -> str:
    """Alike for any two spellings of a name. A spreadsheet drops a number's leading zeros, and may add `.0`."""
    with suppress(UnicodeError):  # UTF-8 that was opened as Windows-1252, and saved again
        text = text.encode("cp1252").decode()
    name = folded(re.sub(r"^(\d+)\.0$", r"\1", text)).translate(_UNJOINED)
    return name.lstrip("0") or name if name.isdecimal() else name or text


def in_eastern(moment: datetime) -> datetime:
    return moment.astimezone(EASTERN).replace(tzinfo=None) if moment.tzinfo else moment


def describe_marker(marker: str) -> Text:
    return Text(f"marker.{marker.replace('-', '_') or 'none'}")


def review(rows: Sequence[Row], of_trades: Iterable[Flaw] = ()) -> list[Flaw]:
    flaws = [*(flaw for row in rows for flaw in _review_row(row)), *_overfills(rows), *_washes(rows)]
    found = {(flaw.sheet, flaw.line, flaw.requirement) for flaw in flaws}
    flaws += (flaw for flaw in of_trades if (flaw.sheet, flaw.line, flaw.requirement) not in found)
    return sorted(flaws, key=lambda flaw: (flaw.sheet, flaw.line, flaw.requirement))


def _contract(row: Row) -> object:
    return (*legs_of(row.instrument),) or same_name(row.instrument)


def _review_row(row: Row) -> Iterator[Flaw]:
    needed = [*ON_EVERY_ROW]
    if row.executed:
        needed += ["executed_at", "executed_quantity", "executed_price"]
        needed += [] if row.marker == "block" else ["entered_at"]
        needed += ["counterparty"] if row.marker else []
    if blank := [name for name in needed if getattr(row, name) in (None, "")]:
        requirement = "RECORD-EXECUTED" if row.executed else "RECORD-UNEXECUTED"
        yield Flaw(row.line, requirement, Text("flaw.blank", columns=blank), row.sheet)
    times = [
        (name, at) for name in ("received_at", "entered_at", "executed_at") if (at := getattr(row, name))
    ]
    for (first, earlier), (second, later) in pairwise(times):
        if earlier - later >= PRECISION:
            text = Text("flaw.out_of_order", column=second, at=later, other=first, other_at=earlier)
            yield Flaw(row.line, "RECORD-TIMES", text, row.sheet)
    if row.executed and row.marker and row.classification in _CLIENTS and not row.consent:
        yield Flaw(
            row.line, "RECORD-CONSENT", Text("flaw.no_consent", marker=describe_marker(row.marker)), row.sheet
        )


def _overfills(rows: Sequence[Row]) -> Iterator[Flaw]:
    # A firm may use the same references again the next day.
    executed: defaultdict[tuple[object, ...], int] = defaultdict(int)
    for row in rows:
        if row.ref and row.quantity and row.executed_quantity:
            key = same_name(row.ref), _contract(row), row.side, row.received_at
            executed[key] += row.executed_quantity
            if executed[key] > row.quantity:
                text = Text("flaw.overfilled", ref=row.ref, quantity=row.quantity, executed=executed[key])
                yield Flaw(row.line, "RECORD-EXECUTED", text, row.sheet)


def _washes(rows: Sequence[Row]) -> Iterator[Flaw]:
    """The two sides of a trade have no common id, so they are paired by instrument, time, price and size."""
    trades: defaultdict[tuple[object, ...], list[_Side]] = defaultdict(list)
    for row in rows:
        if row.executed and row.beneficial_owner and row.executed_at and row.side:
            trade = same_name(row.beneficial_owner), _contract(row), row.executed_price
            trades[trade].append(_Side(row.executed_at, row.side, row.executed_quantity or 0, row))
    for sides in trades.values():
        for row, other in _paired(sorted(sides, key=lambda each: each.at)):
            text = Text("flaw.same_owner", owner=row.beneficial_owner, line=other.line)
            if other.sheet:
                text = Text("flaw.same_owner_on_sheet", **text.values, sheet=other.sheet)
            yield Flaw(row.line, "RECORD-OWNER", text, row.sheet)


def _paired(sides: Sequence[_Side]) -> Iterator[tuple[Row, Row]]:
    """In time order. One row may also sum up what the other side gives as several fills."""
    unpaired: defaultdict[tuple[Side, int], list[_Side]] = defaultdict(list)
    for each in sides:
        others = unpaired[each.side.opposite, each.size]
        if others and each.at - others[-1].at < PRECISION:
            yield each.row, others.pop().row
        else:
            unpaired[each.side, each.size].append(each)
    moments: defaultdict[datetime, dict[Side, list[_Side]]] = defaultdict(lambda: {side: [] for side in Side})
    for each in (each for some in unpaired.values() for each in some):
        moments[each.at.replace(microsecond=0)][each.side].append(each)
    for buys, sells in (each.values() for each in moments.values()):
        if buys and sells and sum(each.size for each in buys) == sum(each.size for each in sells):
            yield sells[-1].row, buys[0].row
