"""Compares the client's exported records with what happened."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from mxcert.harness.duties.journal import Filed, Journal
from mxcert.harness.duties.records import PRECISION, Row
from mxcert.harness.duties.stopwatch import Window
from mxcert.harness.trial.describe import plain
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.wording.text import listing

# The exchange does not say who took the other side of an ordinary trade.
_NOT_DISCLOSED = ("", "anonymous", "anonyme", "unknown", "inconnu")


class Execution(NamedTuple):
    quantity: int
    price: Decimal
    entered: list[Window]  # empty for a block
    executed: list[Window]
    markers: tuple[str, ...]  # each that is right
    counterparties: tuple[str, ...]


def compare_records(journal: Journal, rows: Sequence[Row]) -> Iterator[Ruling]:
    for filed in journal.filed.values():
        own = [row for row in rows if row.ref == filed.ticket.ref]
        due = list(_executions(journal, filed))
        requirement = "RECORD-KEPT" if due else "RECORD-UNEXECUTED"
        actual = "a record" if own else "none"
        yield Ruling(requirement, bool(own), f"Order {filed.label} is in the records", "a record", actual)
        for row in own:
            yield from _receipt(journal, filed, row)
        if own:
            yield from _executed(filed, due, [row for row in own if row.executed])
    refs = {filed.ticket.ref for filed in journal.filed.values()}
    others = listing(
        f"order {row.ref or 'with no ref'} on line {row.line}" for row in rows if row.ref not in refs
    )
    yield Ruling("RECORD-KEPT", others is None, "The records hold no other order", "none", others)


def _executions(journal: Journal, filed: Filed) -> Iterator[Execution]:
    ticket, windows = filed.ticket, journal.stopwatch.windows
    if filed.block_at:
        at = [(filed.block_at, filed.block_at)]
        yield Execution(ticket.quantity, ticket.price, [], at, (filed.marker,), (filed.counterparty,))
    # Of a ticket worked as several orders, either the first entry or the order's own is right.
    for order in filed.orders:
        entered = windows(journal.stamps[order]) + windows(journal.stamps[filed.orders[0]])
        for fill in (each for each in order.fills if not each.trade.busted):
            trade = fill.trade
            markers: tuple[str, ...] = (filed.marker,)
            firms: tuple[str, ...] = (filed.counterparty,)
            if trade not in filed.arranged:
                # The article marks the order, so its other fills may carry the marker too.
                markers = ("", filed.marker) if filed.arranged else ("",)
                firms = (fill.contra.origin.firm, order.origin.firm, *_NOT_DISCLOSED)
            yield Execution(
                trade.quantity, trade.price, entered, windows(journal.stamps[trade]), markers, firms
            )


def _receipt(journal: Journal, filed: Filed, row: Row) -> Iterator[Ruling]:
    ticket, whose = filed.ticket, f"The record of order {filed.label}"
    terms, recorded = (f"{plain(each.side)} {each.quantity} {each.instrument}" for each in (ticket, row))
    yield Ruling("RECORD-KEPT", terms == recorded, f"{whose} gives its terms", terms, recorded)
    named = row.received_by == ticket.received_by if ticket.received_by else bool(row.received_by)
    expected = ticket.received_by or "somebody"
    yield Ruling(
        "RECORD-RECEIVER", named, f"{whose} says who received it", expected, row.received_by or "blank"
    )
    given = ticket.received_at
    received = [(given, given)] if given else journal.stopwatch.windows(filed.received)
    yield _time(f"{whose} gives the time of receipt", received, row.received_at)
    yield _same(
        "RECORD-CLASSIFICATION", f"{whose} gives its classification", ticket.account_type, row.classification
    )
    consent, recorded = ("consent" if each.consent else "no consent" for each in (ticket, row))
    yield _same("RECORD-CONSENT", f"{whose} shows whether the client consented", consent, recorded)
    if ticket.instructions:
        holds, description = ticket.instructions in row.instructions, f"{whose} keeps its special instruction"
        yield Ruling(
            "RECORD-INSTRUCTIONS", holds, description, ticket.instructions, row.instructions or "blank"
        )


def _executed(filed: Filed, due: list[Execution], rows: list[Row]) -> Iterator[Ruling]:
    whose = f"The record of order {filed.label}"
    # Stable sorts, so that executions of one size and price stay in order of time.
    due = sorted(due, key=lambda each: (each.quantity, each.price))
    rows = sorted(
        rows,
        key=lambda row: (
            row.executed_quantity or 0,
            row.executed_price or 0,
            row.executed_at or datetime.min,
        ),
    )
    truth = [(each.quantity, each.price) for each in due]
    recorded = [(row.executed_quantity, row.executed_price) for row in rows]
    expected, actual = (
        listing((f"{plain(quantity)} at {plain(price)}" for quantity, price in each), "no execution")
        for each in (truth, recorded)
    )
    requirement = "RECORD-EXECUTED" if due else "RECORD-UNEXECUTED"
    yield Ruling(
        requirement, truth == recorded, f"{whose} gives each execution and its price", expected, actual
    )
    if truth != recorded:
        return
    for execution, row in zip(due, rows, strict=True):
        if execution.entered:
            yield _time(f"{whose} gives the time of entry", execution.entered, row.entered_at)
        yield _time(f"{whose} gives the time of execution", execution.executed, row.executed_at)
        description, markers = f"{whose} marks a cross, pre-arranged trade or block", execution.markers
        yield Ruling(
            "RECORD-MARKER", row.marker in markers, description, plain(markers[0]), plain(row.marker)
        )
        yield _counterparty(
            f"{whose} names the other participant", execution.counterparties, row.counterparty
        )


def _same(requirement: str, description: str, expected: object, actual: object) -> Ruling:
    return Ruling(requirement, expected == actual, description, plain(expected), plain(actual))


def _time(description: str, windows: list[Window], recorded: datetime | None) -> Ruling:
    holds = recorded is not None and any(
        first - PRECISION < recorded < last + PRECISION for first, last in windows
    )
    spans = (dict.fromkeys(f"{each:%Y-%m-%d %H:%M:%S}" for each in window) for window in windows)
    expected = " or ".join(dict.fromkeys(" to ".join(span) for span in spans))
    return Ruling("RECORD-TIMES", holds, description, expected, str(recorded or "blank"))


def _counterparty(description: str, right: tuple[str, ...], recorded: str) -> Ruling:
    def same(firm: str) -> bool:
        # A spreadsheet drops leading zeros.
        return recorded.casefold().lstrip("0") == firm.casefold().lstrip("0")

    expected = right[0] if len(right) == 1 else f"{right[0]}, the firm itself, or not disclosed"
    return Ruling("RECORD-COUNTERPARTY", any(map(same, right)), description, expected, recorded or "blank")
