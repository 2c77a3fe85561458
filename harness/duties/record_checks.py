"""Compares the client's exported records with what happened."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from functools import reduce
from typing import NamedTuple

from mxcert.harness.duties.journal import Filed, Journal
from mxcert.harness.duties.records import PRECISION, Row, describe_marker
from mxcert.harness.duties.stopwatch import Window
from mxcert.harness.trial.describe import chosen_terms
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.wording.text import Text, Value, listing

# As a rule, the exchange does not say who took the other side of an ordinary trade.
_NOT_DISCLOSED = ("", "anonymous", "anonyme", "unknown", "inconnu")
_TERMS = ("side", "quantity", "instrument")
_BLANK = Text("value.blank")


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
        expected = Text("record.one", ref=filed.ticket.ref)
        actual = expected if own else Text("record.none")
        yield Ruling(requirement, bool(own), Text("record.kept", order=filed.label), expected, actual)
        for row in own:
            yield from _receipt(journal, filed, row)
        if own:
            yield from _executed(filed, due, [row for row in own if row.executed])
    refs = {filed.ticket.ref for filed in journal.filed.values()}
    others = listing(
        Text("record.on_line", ref=row.ref or Text("record.no_ref"), line=row.line)
        for row in rows
        if row.ref not in refs
    )
    expected = Text("record.no_others")
    yield Ruling("RECORD-KEPT", others is None, Text("record.nothing_else"), expected, others or expected)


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
                firms = (
                    fill.contra.origin.firm,
                    order.origin.firm,
                    *(() if journal.contra_named else _NOT_DISCLOSED),
                )
            yield Execution(
                trade.quantity, trade.price, entered, windows(journal.stamps[trade]), markers, firms
            )


def _receipt(journal: Journal, filed: Filed, row: Row) -> Iterator[Ruling]:
    ticket, order = filed.ticket, filed.label
    names = [name for name in _TERMS if getattr(ticket, name) != getattr(row, name)] or _TERMS
    terms, recorded = (chosen_terms(each, names) for each in (ticket, row))
    yield _same("RECORD-KEPT", Text("record.terms", order=order), terms, recorded)
    named = row.received_by == ticket.received_by if ticket.received_by else bool(row.received_by)
    description, expected = (
        Text("record.receiver", order=order),
        ticket.received_by or Text("record.somebody"),
    )
    yield Ruling("RECORD-RECEIVER", named, description, expected, row.received_by or _BLANK)
    given = ticket.received_at
    received = [(given, given)] if given else journal.stopwatch.windows(filed.received)
    yield _time(Text("record.time_of_receipt", order=order), received, row.received_at)
    description = Text("record.classification", order=order)
    yield _same("RECORD-CLASSIFICATION", description, ticket.account_type, row.classification or _BLANK)
    consent, recorded = (
        Text("record.consent_given") if each.consent else Text("record.no_consent") for each in (ticket, row)
    )
    yield _same("RECORD-CONSENT", Text("record.consent", order=order), consent, recorded)
    if ticket.instructions:
        holds, description = ticket.instructions in row.instructions, Text("record.instruction", order=order)
        yield Ruling(
            "RECORD-INSTRUCTIONS", holds, description, ticket.instructions, row.instructions or _BLANK
        )


def _executed(filed: Filed, due: list[Execution], rows: list[Row]) -> Iterator[Ruling]:
    order = filed.label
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
        listing(
            (Text("record.execution", quantity=quantity, price=price) for quantity, price in each),
            Text("record.no_execution"),
        )
        for each in (truth, recorded)
    )
    requirement = "RECORD-EXECUTED" if due else "RECORD-UNEXECUTED"
    yield Ruling(requirement, truth == recorded, Text("record.executions", order=order), expected, actual)
    if truth != recorded:
        return
    for execution, row in zip(due, rows, strict=True):
        if execution.entered:
            yield _time(Text("record.time_of_entry", order=order), execution.entered, row.entered_at)
        yield _time(Text("record.time_of_execution", order=order), execution.executed, row.executed_at)
        expected, actual = describe_marker(execution.markers[0]), describe_marker(row.marker)
        holds = row.marker in execution.markers
        yield Ruling("RECORD-MARKER", holds, Text("record.marker", order=order), expected, actual)
        yield _counterparty(order, execution.counterparties, row.counterparty)


def _same(requirement: str, description: Text, expected: Value, actual: Value) -> Ruling:
    return Ruling(requirement, expected == actual, description, expected, actual)


def _time(description: Text, windows: list[Window], recorded: datetime | None) -> Ruling:
    holds = recorded is not None and any(
        first - PRECISION < recorded < last + PRECISION for first, last in windows
    )
    spans = dict.fromkeys(map(_span, windows))
    expected = reduce(lambda one, other: Text("record.either", one=one, other=other), spans)
    return Ruling("RECORD-TIMES", holds, description, expected, recorded or _BLANK)


def _span(window: Window) -> Value:
    first, last = (each.replace(microsecond=0) for each in window)
    return first if first == last else Text("record.span", first=first, last=last)


def _counterparty(order: str, right: tuple[str, ...], recorded: str) -> Ruling:
    def same(firm: str) -> bool:
        # A spreadsheet drops leading zeros.
        return recorded.casefold().lstrip("0") == firm.casefold().lstrip("0")

    holds, actual = any(map(same, right)), recorded or _BLANK
    if "" in right:  # where a blank will do, a pass says nothing of RECORD-COUNTERPARTY
        expected = Text("record.firm_or_undisclosed", firm=right[0])
        return Ruling("RECORD-EXECUTED", holds, Text("record.no_stranger", order=order), expected, actual)
    named = right[0] if len(right) == 1 else Text("record.firm_or_own", firm=right[0])
    return Ruling("RECORD-COUNTERPARTY", holds, Text("record.counterparty", order=order), named, actual)
