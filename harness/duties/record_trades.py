"""Holds the crosses and blocks in order records to the circular, by the rulings that the scenarios use."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

from mxcert.harness.duties.record_contracts import Contract, legs_of
from mxcert.harness.duties.records import PRECISION, Flaw, Row, in_eastern, same_name
from mxcert.mock_exchange.duties import blocks, crosses
from mxcert.mock_exchange.duties.crosses import Conduct, Entry, Match, Moment
from mxcert.mock_exchange.duties.parties import Received, judge_owners
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.mock_exchange.instruments import Instrument, Leg
from mxcert.mock_exchange.mx.hours import TRADING, Hours
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text

CHECKED = (
    *("BLOCK-ELIGIBLE", "BLOCK-SHARE-FUTURES", "BLOCK-MINIMUM", "BLOCK-AGGREGATION", "BLOCK-HOURS"),
    *("BLOCK-STRATEGY-PRODUCTS", "BLOCK-STRATEGY-MONTHS"),
    *(
        "CROSS-ELIGIBLE",
        "CROSS-SPONSORED",
        "CROSS-MINIMUM",
        "CROSS-AGGREGATION",
        "CROSS-DELAY",
        "CROSS-CONSENT",
    ),
)
_ORIGIN = datetime(2000, 1, 1)
_LATEST_OPENING = timedelta(seconds=30)  # the moment is drawn at random


class Trades:
    def __init__(self, setup: Setup) -> None:
        self._setup, self._circular = setup, circular(setup)
        self._data = setup.reference_data("mx", Catalogue)
        self._hours = Hours(self._data, setup.edition.days, seed=0)
        self._listed = {
            legs_of(symbol)[0][1]: each.instrument for symbol, each in self._data.outrights.items()
        }
        self.unchecked: Counter[Text] = Counter()  # rows, by what was left out and why

    def review(self, rows: Sequence[Row]) -> list[Flaw]:
        agreed: defaultdict[object, list[Row]] = defaultdict(list)
        crossed: defaultdict[object, list[Row]] = defaultdict(list)
        for row in rows:
            if not (row.executed and row.marker):
                continue
            if not (row.side and row.quantity and row.executed_quantity and row.executed_at):
                self.unchecked[Text("unchecked.blank")] += 1
            elif not (legs := self._legs(row)):
                self.unchecked[Text("unchecked.product")] += 1
            elif row.marker == "block":
                agreed[row.executed_at, same_name(row.counterparty).lstrip("0")].append(row)
            else:
                crossed[(*legs,), row.executed_price].append(row)
        flaws = [flaw for each in agreed.values() for flaw in self._block(each)]
        flaws += (
            flaw for each in crossed.values() for trade in _at_once(each) for flaw in self._cross(trade)
        )
        return list(dict.fromkeys(flaws))

    def _legs(self, row: Row) -> list[tuple[int, Contract]]:
        """None, unless it names an MX product or has the form of a contract's symbol."""
        legs = legs_of(row.instrument, self._data.products)
        for _, each in legs:
            product = self._data.products.get(each.root)
            if not each.month and product and product.family == "equity_options":
                return []  # by its root alone it could be the share
            if each.option and not product and row.marker != "block":
                return []  # the table cannot name every class of equity options
        return legs

    def _block(self, rows: list[Row]) -> Iterator[Flaw]:
        """Rows agreed at one time with one firm. One owner's different contracts may be a strategy's legs."""
        sizes: Counter[tuple[str, Side | None, Contract]] = Counter()
        orders: dict[tuple[str, Side | None, Contract], tuple[Row, Contract]] = {}
        for row in rows:
            for ratio, contract in self._legs(row):
                key = same_name(row.ref), row.side, contract
                sizes[key] += abs(ratio) * (row.executed_quantity or 0)
                orders.setdefault(key, (row, contract))
        legs: defaultdict[str, dict[Contract, Received]] = defaultdict(dict)
        received = {}
        for key, (row, contract) in orders.items():
            received[key] = Received(contract.root, row.side or Side.BUY, sizes[key])
            if contract.root in self._circular.blocks:
                legs[same_name(row.beneficial_owner)][contract] = received[key]
        alike = Counter((row.side, contract) for row, contract in orders.values())
        for key, (row, contract) in orders.items():
            order, day = received[key], (row.executed_at or _ORIGIN).date()
            early = day in self._hours.early_close_days
            in_hours = self._in_hours(row, contract)
            eligible, *_, hours, _ = blocks.judge_terms(self._circular, [order], False, in_hours, early)
            if not (eligible.holds or self._circular.whole):
                self.unchecked[Text("unchecked.no_block_table")] += 1
                yield from _flaws(row, [hours])
                continue
            yield from _flaws(row, [eligible, hours])
            if eligible.holds:
                others = [
                    each for leg, each in legs[same_name(row.beneficial_owner)].items() if leg != contract
                ]
                peers = others or [order] * (alike[row.side, contract] > 1)
                yield from _flaws(
                    row, [next(blocks.judge_sizes(self._circular, [order, *peers], bool(others)))]
                )

    def _in_hours(self, row: Row, contract: Contract) -> bool:
        product = self._data.products.get(contract.root)
        if product is None or row.executed_at is None or not 1900 < row.executed_at.year < 9999:
            return True  # it fails for its product, or for its times
        readings = [row.executed_at]
        if row.zone_in_doubt:
            readings.append(in_eastern(row.executed_at.replace(tzinfo=UTC)))
        answers = {
            any(self._hours.phase_at(product.group, each) in TRADING for each in (at, at + _LATEST_OPENING))
            for at in readings
        }
        if len(answers) > 1:
            self.unchecked[Text("unchecked.zone")] += 1
        return any(answers)

    def _instrument(self, row: Row) -> tuple[Instrument, dict[str, Instrument]]:
        """With what was listed that day. A month that we do not list is taken for the front month."""
        day, parts = (row.executed_at or _ORIGIN).date(), []
        listed = {each.symbol: each for each in self._listed.values() if each.expiry and each.expiry >= day}
        for _, contract in self._legs(row):
            part = self._listed.get(contract)
            if part is None or part.symbol not in listed:
                if any(
                    each.front_months and contract.root in each.products
                    for each in self._circular.crosses.values()
                ):
                    self.unchecked[Text("unchecked.month")] += 1
                expiry = date(1, "FGHJKMNQUVXZ".index(contract.month[:1] or "H") + 1, 1)
                part = Instrument(
                    str(contract), "mx", "future", contract.root, Decimal(1), Decimal(1), expiry=expiry
                )
                listed[part.symbol] = part
            parts.append(part)
        legs = tuple(Leg(each.symbol, Side.BUY) for each in parts)
        return replace(parts[0], legs=legs) if len(legs) > 1 else parts[0], listed

    def _cross(self, rows: list[Row]) -> Iterator[Flaw]:
        """Rows of one trade. The side that was entered first is taken to have the originating order."""
        first = min(rows, key=lambda row: row.entered_at or datetime.max)
        opposite = [row for row in rows if row.side is not first.side]
        instrument, listed = self._instrument(first)
        for row in rows:
            conduct = self._conduct(instrument, listed, first, [row])
            rulings = crosses.judge_terms(conduct)
            known = (each for each in rulings if self._circular.whole or each.requirement != "CROSS-ELIGIBLE")
            yield from _flaws(row, known)
        table_row = conduct.row()
        timed = [row for row in opposite if row.entered_at]
        if table_row is None:
            if self._circular.whole:
                return
            self.unchecked[Text("unchecked.no_cross_table")] += len(rows)
            timed = []
        elif table_row.option_class or not timed:
            self.unchecked[Text("unchecked.option" if table_row.option_class else "unchecked.one_side")] += (
                len(rows)
            )
            timed = []
        for row in timed:
            conduct = self._conduct(instrument, listed, first, [first, row])
            one, other = conduct.entries = [_entry(first, 0), _entry(row, 1)]
            conduct.matches = [
                Match(one, other, row.executed_quantity or 0, row.executed_price or Decimal(0))
            ]
            yield from _flaws(row, crosses.judge_procedure(conduct))
        owners = {same_name(row.beneficial_owner) for row in rows if row.side is first.side}
        for row in opposite:
            if same_name(row.beneficial_owner) in owners:
                yield from _flaws(row, judge_owners([(row.beneficial_owner,) * 2]))

    def _conduct(
        self, instrument: Instrument, listed: dict[str, Instrument], first: Row, rows: list[Row]
    ) -> Conduct:
        orders = [Received(instrument.root, row.side or Side.BUY, row.quantity or 0) for row in rows]
        small = self._setup.assumptions.flag(crosses.SMALL_OPTIONS)
        return Conduct(
            self._circular, listed, instrument, first.side or Side.BUY, orders, small, adjusts=False
        )


def _at_once(rows: list[Row]) -> Iterator[list[Row]]:
    trade: list[Row] = []
    for row in sorted(rows, key=lambda row: row.executed_at or _ORIGIN):
        if trade and (row.executed_at or _ORIGIN) - (trade[0].executed_at or _ORIGIN) >= PRECISION:
            yield trade
            trade = []
        trade.append(row)
    yield trade


def _entry(row: Row, turn: int) -> Entry:
    """A time that was cut to the second errs in the firm's favour."""
    assert row.entered_at and row.side
    at = (row.entered_at - _ORIGIN).total_seconds()
    return Entry(
        row.side, row.quantity or 0, Moment(at, at + (0 if row.entered_at.microsecond else 0.999)), turn
    )


def _flaws(row: Row, rulings: Iterable[Ruling]) -> Iterator[Flaw]:
    for each in rulings:
        if not each.holds:
            text = Text("flaw.ruling", found=each.actual, rule=each.expected)
            yield Flaw(row.line, each.requirement, text, row.sheet, each.assumption)
