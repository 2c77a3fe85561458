"""Finds the records in CSV, JSON or a sheet, as text by column."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from io import StringIO
from typing import Any

from mxcert.harness.duties.record_columns import Headings, Places
from mxcert.harness.duties.records import COLUMNS, folded
from mxcert.inputs.workbook import UNCALCULATED

LINES_ABOVE_HEADER = 50
_DELIMITERS = ",;\t|"
_TOTALS = ("total", "totals", "grand_total", "totaux", "total_general")
_GAP = re.compile(r"\s*,?\s*")
_WRAPPER = re.compile(r'"records"\s*:\s*\[')

Cells = tuple[int, dict[str, str]]  # a line number, and text by column


class Problem(Exception):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(cause)
        self.line = line


def header_among(rows: Sequence[Sequence[str]], headings: Headings) -> tuple[int, int]:
    """Which row is most like a header, and how many of our columns it seems to name."""
    counts = [headings.known(row[:1000]) for row in rows]
    if max(counts, default=0) < len(COLUMNS) // 2:
        dated = (any(re.match(r"\d{2,8}[-/:]\d", cell) for cell in row) for row in rows)  # so it is a record
        counts = [0 if skip else headings.likeness(row[:1000]) for row, skip in zip(rows, dated, strict=True)]
    return (counts.index(max(counts)), max(counts)) if counts else (0, 0)


def from_rows(rows: Iterator[tuple[int, list[str]]], headings: Headings, delimiter: str = "") -> list[Cells]:
    """The first row is the header."""
    line, header = next(rows)
    places = _places(headings, header, line)
    width = max(index for index, heading in enumerate(header, 1) if heading)
    table = []
    for line, cells in rows:
        if delimiter and any(cells[width:]):
            cause = (
                f"{len(cells)} cells under {width} headings; put quotes round any that holds {delimiter!r}"
            )
            raise Problem(line, cause)
        cells = cells[:width] + [""] * (width - len(cells))
        if any(cells) and cells != header[:width] and not _is_total(cells):  # joined files repeat the header
            table.append((line, _by_column(cells, places)))
    return table


def _places(headings: Headings, names: Sequence[str], line: int, whole: bool = True) -> Places:
    try:
        return headings.places(names, whole)
    except ValueError as error:
        raise Problem(line, str(error)) from None


def _by_column(cells: Sequence[str], places: Places) -> dict[str, str]:
    """Of a date and a time that are joined, a blank time means that there is none."""
    return {
        column: " ".join(cells[index] for index in indexes).strip()
        for column, indexes in places.items()
        if cells[indexes[-1]] or not column.endswith("_at")
    }


def _is_total(cells: Sequence[str]) -> bool:
    """A spreadsheet's last line: the word, and nothing else but sums."""
    first, *rest = filter(None, cells)
    return folded(first) in _TOTALS and all(
        each == UNCALCULATED or re.fullmatch(r"[\d.,\s]+", each) for each in rest
    )


def from_csv(text: str, headings: Headings) -> tuple[str, list[Cells]]:
    lines = text.split("\n")
    ways = [(index, each) for index in range(min(len(lines), LINES_ABOVE_HEADER)) for each in _DELIMITERS]
    rows = [lines[index].split(each) for index, each in ways]
    best, count = header_among(rows, headings)
    if count < 2:  # names that are all the firm's own still make a header
        best = max(range(len(rows)), key=lambda at: _plain_names(rows[at]))
    if count < 2 and _plain_names(rows[best]) < len(COLUMNS) // 2:
        raise Problem(1, f"expected JSON, or CSV with a header such as {','.join(COLUMNS[:5])},...")
    above, delimiter = ways[best]
    return delimiter, from_rows(_split("\n".join(lines[above:]), delimiter, above), headings, delimiter)


def _plain_names(cells: Iterable[str]) -> int:
    names = [folded(cell[:100]) for cell in cells]
    return len(names) if all(name[:1].isalpha() for name in names) else 0


def _split(text: str, delimiter: str, above: int) -> Iterator[tuple[int, list[str]]]:
    # Not strict, which would refuse a space after a closing quote; the last line exposes an unclosed one.
    reader = csv.reader(StringIO(f"{text}\n\0"), delimiter=delimiter, skipinitialspace=True)
    line = above + 1
    try:
        for cells in reader:
            if cells == ["\0"]:
                return
            if cells and cells[-1].endswith("\n\0"):
                raise Problem(line, "a quotation mark is never closed")
            yield line, [cell.strip() for cell in cells]
            line = above + reader.line_num + 1
    except csv.Error:
        raise Problem(line, "a cell is too long; is a quotation mark never closed?") from None


def from_json(text: str, headings: Headings) -> list[Cells]:
    table, line, counted = [], 1, 0
    known: dict[tuple[str, ...], Places] = {}
    for start, pairs in _objects(text):
        line, counted = line + text.count("\n", counted, start), start
        if not isinstance(pairs, tuple):
            raise Problem(line, "expected each record to be an object")
        keys = tuple(key for key, _ in pairs)
        if keys not in known:
            known[keys] = _places(headings, keys, line, whole=False)
        if not known[keys]:
            raise Problem(
                line, f'expected a list of records, alone or under "records", with keys such as {COLUMNS[0]}'
            )
        for column, indexes in known[keys].items():
            if any(isinstance(pairs[index][1], tuple | list) for index in indexes):
                raise Problem(line, f"{column}: expected one value; give each execution a record of its own")
        cells = ["" if value is None else str(value).strip() for _, value in pairs]
        table.append((line, _by_column(cells, known[keys])))
    return table


def _objects(text: str) -> Iterator[tuple[int, Any]]:
    """Each record and where it starts: from a list, a list under "records", or one after another."""
    # Numbers stay text, so a price never passes through a float. Pairs keep a repeated key in sight.
    decoder = json.JSONDecoder(object_pairs_hook=tuple, parse_float=str, parse_int=str, parse_constant=str)
    try:
        at = len(text) - len(text.lstrip())
        whole, end = decoder.raw_decode(text, at)
        wrapper = _WRAPPER.search(text) if isinstance(whole, tuple) and "records" in dict(whole) else None
        if wrapper or isinstance(whole, list):
            if text[end:].strip():
                raise json.JSONDecodeError("Extra data", text, end)
            at = wrapper.end() if wrapper else at + 1
        else:
            end = len(text)
        while (gap := _GAP.match(text, at)) and (start := gap.end()) < end:
            if text[start] == "]" and (wrapper or isinstance(whole, list)):
                return
            value, at = decoder.raw_decode(text, start)
            yield start, value
    except json.JSONDecodeError as error:
        mend = "look for a missing or extra comma, quotation mark or bracket"
        raise Problem(error.lineno, f"not valid JSON at column {error.colno} ({error.msg}); {mend}") from None
    except RecursionError:
        raise Problem(1, "the JSON is nested too deeply") from None
