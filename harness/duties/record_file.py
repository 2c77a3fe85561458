"""Reads exported order records, JSON or CSV. Every error gives the line and the likely mend."""

import csv
import json
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields
from difflib import get_close_matches
from io import StringIO
from pathlib import Path
from typing import Any

from mxcert.harness.duties import record_values as values
from mxcert.harness.duties.records import Row
from mxcert.inputs.textfile import InputError, printable, read_text

MAX_BYTES = 64 << 20
COLUMNS = tuple(each.name for each in fields(Row) if each.name != "line")
OPTIONAL = ("instructions", "beneficial_owner")
_DELIMITERS = ",;\t|"
_LINES_ABOVE_HEADER = 50
_BLANKS = {"", "-", "–", "n/a", "null", "s.o."}
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a")) | dict.fromkeys(
    map(ord, "\xa0\u202f"), " "
)
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)  # as pasted from a page of documentation
_GAP = re.compile(r"\s*,?\s*")
_WRAPPER = re.compile(r'"records"\s*:\s*\[')

Cells = tuple[int, dict[str, str]]  # a line number, and text by column


class _Problem(Exception):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


def read_records(path: Path) -> list[Row]:
    return parse_records(read_text(path, MAX_BYTES), str(path))


def parse_records(text: str, name: str) -> list[Row]:
    text = unicodedata.normalize("NFC", text).translate(_INVISIBLE).replace("\r\n", "\n").replace("\r", "\n")
    text = _FENCE.sub("", text)
    if not text.strip():
        raise InputError(f"{name}: it is empty")
    try:
        delimiter, table = (
            ("", _from_json(text)) if re.match(r'\s*(\{\s*["}]|\[\s*[{\]])', text) else _from_csv(text)
        )
        mark = values.decimal_mark((cells.get("executed_price", "") for _, cells in table), delimiter)
        readers = _readers(mark)
        return [_row(line, cells, readers) for line, cells in table]
    except _Problem as problem:
        raise InputError(printable(f"{name}, {problem}")) from None


def _readers(mark: str) -> dict[str, Callable[[str], Any]]:
    return {
        "side": lambda text: values.word(text, values.SIDES),
        "classification": lambda text: values.word(text, values.CLASSIFICATIONS),
        "marker": lambda text: values.word(text, values.MARKERS),
        "consent": lambda text: values.word(text, values.FLAGS),
        "executed_price": lambda text: values.price(text, mark),
        **dict.fromkeys(("quantity", "executed_quantity"), lambda text: values.quantity(text, mark)),
        **dict.fromkeys(("received_at", "entered_at", "executed_at"), values.moment),
    }


def _row(line: int, cells: dict[str, str], readers: dict[str, Callable[[str], Any]]) -> Row:
    read = {}
    for column, text in cells.items():
        try:
            if text.lower() not in _BLANKS:
                read[column] = readers.get(column, str)(text)
        except ValueError as error:
            raise _Problem(line, f"{column}: {text[:60]!r} will not do; {error}") from None
    return Row(line, **read)


def _columns(headings: Sequence[str], line: int) -> list[str]:
    """Empty for a column of the firm's own, unless it looks like a misspelling of one that is missing."""
    names = [values.folded(each) for each in headings]
    missing = [column for column in COLUMNS if column not in names]
    for heading, name in zip(headings, names, strict=True):
        if name in COLUMNS and names.count(name) > 1:
            raise _Problem(line, f"{name} is given twice; keep one")
        if name not in COLUMNS and (near := _near(name, missing)):
            raise _Problem(line, f"unknown column {heading[:60]!r}; did you mean {near!r}?")
    return [name if name in COLUMNS else "" for name in names]


def _near(name: str, columns: Sequence[str]) -> str:
    transposed = [column for column in columns if sorted(column) == sorted(name)]
    return next(iter(transposed or get_close_matches(name[:60], columns, 1, 0.8)), "")


def _from_csv(text: str) -> tuple[str, list[Cells]]:
    lines = text.split("\n")
    above, delimiter = _header(lines[:_LINES_ABOVE_HEADER])
    rows = _split("\n".join(lines[above:]), delimiter, above)
    line, headings = next(rows)
    columns = _columns(headings, line)
    if missing := [column for column in COLUMNS if column not in (*columns, *OPTIONAL)]:
        raise _Problem(line, f"no column for {', '.join(missing)}; add it, even if it stays blank")
    width = max(index for index, heading in enumerate(headings, 1) if heading)
    table = []
    for line, cells in rows:
        if any(cells[width:]):
            cause = (
                f"{len(cells)} cells under {width} headings; put quotes round any that holds {delimiter!r}"
            )
            raise _Problem(line, cause)
        if any(cells) and cells != headings and not _is_total(cells):  # joined files repeat the header
            table.append(
                (line, {column: cell for column, cell in zip(columns, cells, strict=False) if column})
            )
    return delimiter, table


def _is_total(cells: Sequence[str]) -> bool:
    """A spreadsheet's last line: the word, and nothing else but sums."""
    first, *rest = filter(None, cells)
    return values.folded(first) == "total" and all(re.fullmatch(r"[\d.,\s]+", each) for each in rest)


def _header(lines: Sequence[str]) -> tuple[int, str]:
    """How many lines come above the header, and its delimiter."""

    def known(place: tuple[int, str]) -> int:
        return len(
            {values.folded(cell[:100]) for cell in lines[place[0]].split(place[1])[:1000]} & {*COLUMNS}
        )

    best = max(((index, each) for index in range(len(lines)) for each in _DELIMITERS), key=known)
    if known(best) < 2:
        raise _Problem(1, f"expected JSON, or CSV with a header such as {','.join(COLUMNS[:5])},...")
    return best


def _split(text: str, delimiter: str, above: int) -> Iterator[tuple[int, list[str]]]:
    # Not strict, which would refuse a space after a closing quote; the last line exposes an unclosed one.
    reader = csv.reader(StringIO(f"{text}\n\0"), delimiter=delimiter, skipinitialspace=True)
    line = above + 1
    try:
        for cells in reader:
            if cells == ["\0"]:
                return
            if cells and cells[-1].endswith("\n\0"):
                raise _Problem(line, "a quotation mark is never closed")
            yield line, [cell.strip() for cell in cells]
            line = above + reader.line_num + 1
    except csv.Error:
        raise _Problem(line, "a cell is too long; is a quotation mark never closed?") from None


def _from_json(text: str) -> list[Cells]:
    table, line, counted = [], 1, 0
    known: dict[tuple[str, ...], list[str]] = {}
    for start, pairs in _objects(text):
        line, counted = line + text.count("\n", counted, start), start
        if not isinstance(pairs, tuple):
            raise _Problem(line, "expected each record to be an object")
        keys = tuple(key for key, _ in pairs)
        if keys not in known:
            known[keys] = _columns(keys, line)
        if not any(known[keys]):
            raise _Problem(
                line, f'expected a list of records, alone or under "records", with keys such as {COLUMNS[0]}'
            )
        cells = {}
        for column, (_, value) in zip(known[keys], pairs, strict=True):
            if column and isinstance(value, tuple | list):
                raise _Problem(line, f"{column}: expected one value; give each execution a record of its own")
            if column and value is not None:
                cells[column] = str(value).strip()
        table.append((line, cells))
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
        raise _Problem(
            error.lineno, f"not valid JSON at column {error.colno} ({error.msg}); {mend}"
        ) from None
    except RecursionError:
        raise _Problem(1, "the JSON is nested too deeply") from None
