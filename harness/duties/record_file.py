"""Reads exported order records: a workbook, CSV or JSON. Every error gives the line and the likely mend."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from itertools import chain, islice
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from mxcert.harness.config.records import RecordLayout
from mxcert.harness.duties import record_values as values
from mxcert.harness.duties.record_columns import Headings
from mxcert.harness.duties.record_tables import (
    LINES_ABOVE_HEADER,
    Cells,
    Problem,
    from_csv,
    from_json,
    from_rows,
    header_among,
)
from mxcert.harness.duties.record_times import FIX_FORM, moment
from mxcert.harness.duties.records import COLUMNS, Row, folded, place
from mxcert.inputs import workbook
from mxcert.inputs.filekinds import foreign, foreign_document, general_kind, is_binary
from mxcert.inputs.textfile import InputError, decode_text, marked_encoding, printable, read_bytes
from mxcert.inputs.userfile import suggestion

MAX_BYTES = 64 << 20
_OURS = RecordLayout()
_BLANKS = {"", "-", "–", "n/a", "null", "s.o."}
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a")) | dict.fromkeys(
    map(ord, "\xa0\u202f"), " "
)
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)  # as pasted from a page of documentation
_FORMULA_ERROR = re.compile(r"#(?:N/A|NAME\?|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!)")


def read_records(
    path: Path, layout: RecordLayout = _OURS, passed_over: Callable[[str], None] = lambda _: None
) -> list[Row]:
    """`passed_over` is given the title of each sheet that holds something else."""
    data, name = read_bytes(path, MAX_BYTES), str(path)
    refusal = foreign(data[: 1 << 16])
    if data.startswith(b"PK\x03\x04"):
        try:
            archive = ZipFile(BytesIO(data))
        except (BadZipFile, NotImplementedError, ValueError) as error:
            raise InputError(f"{name}: a damaged workbook or zip file ({error})") from None
        if workbook.is_workbook(archive):
            return _from_sheets(workbook.sheets(BytesIO(data), name), name, layout, passed_over)
        refusal = foreign_document(archive.namelist()) or refusal
    elif not refusal and not marked_encoding(data):
        kind = general_kind(data[:4096])
        if is_binary(data[:4096]) or data.lstrip().startswith(b"<"):
            refusal = f"it seems to be {kind}" if kind != "plain text" else None
    if refusal:
        raise InputError(f"{name}: expected an .xlsx workbook, CSV or JSON, but {refusal}")
    return parse_records(decode_text(data, name), name, layout)


def parse_records(text: str, name: str, layout: RecordLayout = _OURS) -> list[Row]:
    text = _FENCE.sub("", _cleaned(text).replace("\r\n", "\n").replace("\r", "\n"))
    if not text.strip():
        raise InputError(f"{name}: it is empty")
    headings, is_json = Headings(layout.columns), re.match(r'\s*(\{\s*["}]|\[\s*[{\]])', text)
    with _placed(name):
        delimiter, table = ("", from_json(text, headings)) if is_json else from_csv(text, headings)
        return _rows(table, delimiter, layout)


def _cleaned(text: str) -> str:
    return unicodedata.normalize("NFC", text).translate(_INVISIBLE)


@contextmanager
def _placed(name: str, sheet: str = "") -> Iterator[None]:
    try:
        yield
    except Problem as problem:
        lines = f"{name}, {place(sheet, problem.line)}: {problem}".split("\n")
        raise InputError("\n".join(map(printable, lines))) from None


def _from_sheets(
    sheets: list[workbook.Sheet], name: str, layout: RecordLayout, passed_over: Callable[[str], None]
) -> list[Row]:
    titles, chosen = [sheet.title for sheet in sheets], {*map(folded, layout.sheets)}
    for title in layout.sheets:
        if folded(title) not in map(folded, titles):
            raise InputError(f"{name}: there is no sheet {title!r}; {suggestion(title, titles)}")
    headings, found = Headings(layout.columns), []
    for title, cells in sheets:
        if not chosen or folded(title) in chosen:
            rows = ([_cleaned(cell).strip() for cell in row] for row in cells)
            top = list(islice(rows, LINES_ABOVE_HEADER))
            above, count = header_among(top, headings)
            if any(map(any, top)):
                found.append((title, count, enumerate(chain(top[above:], rows), above + 1)))
    # A summary may share a few headings with the records. If no sheet has many, the nearest is explained.
    enough = 0 if chosen else min(len(COLUMNS) // 2, max((count for _, count, _ in found), default=0))
    records = []
    for title, count, numbered in found:
        if count < enough:
            passed_over(title)
            continue
        with _placed(name, title):
            records += _rows(from_rows(numbered, headings), "", layout, title)
    return records


def _rows(table: list[Cells], delimiter: str, layout: RecordLayout, sheet: str = "") -> list[Row]:
    mark = values.decimal_mark((cells.get("executed_price", "") for _, cells in table), delimiter)
    readers: dict[str, Callable[[str], Any]] = {
        "executed_price": partial(values.price, mark=mark),
        **dict.fromkeys(("quantity", "executed_quantity"), partial(values.quantity, mark=mark)),
        **dict.fromkeys(
            ("received_at", "entered_at", "executed_at"),
            partial(moment, zone=layout.zone, dates=layout.dates),
        ),
    }
    theirs = set()
    for column in values.OUR_WORDS:
        own = layout.values.get(column, {})
        readers[column] = partial(values.word, column=column, known=values.meanings(column, own))
        theirs |= {(column, each.lower()) for words in own.values() for each in words}
    rows = []
    for line, cells in table:
        read = {}
        for column, text in cells.items():
            try:
                if text.lower() not in _BLANKS or (column, text.lower()) in theirs:
                    read[column] = readers.get(column, str)(_calculated(text))
            except ValueError as error:
                raise Problem(line, f"{column}: {text[:60]!r} will not do; {error}") from None
        in_doubt = not layout.zone and bool(
            FIX_FORM.fullmatch(cells.get("executed_at") or cells.get("received_at", ""))
        )
        rows.append(Row(line, **read, sheet=sheet, zone_in_doubt=in_doubt))
    return rows


def _calculated(text: str) -> str:
    if workbook.UNCALCULATED in text:
        raise ValueError(
            "its formula was saved with no result; open the workbook in a spreadsheet, and save it"
        )
    if _FORMULA_ERROR.fullmatch(text):
        raise ValueError("its formula has failed")
    return text
