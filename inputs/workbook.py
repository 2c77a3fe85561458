"""An Excel workbook as rows of text, each cell as it is stored and not as it is displayed."""

import warnings
from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from typing import IO, Any, NamedTuple
from zipfile import ZipFile

from mxcert.inputs.textfile import InputError, printable

MAX_UNPACKED = 512 << 20
MAX_ROWS = 1 << 20  # Excel's own
MAX_COLUMNS = 1024
UNCALCULATED = "#UNCALCULATED!"  # stands for a formula that was saved without its result


class Sheet(NamedTuple):
    title: str
    rows: Iterator[list[str]]  # from row 1, blank ones too


def is_workbook(archive: ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist()


def sheets(file: IO[bytes], name: str) -> list[Sheet]:
    from openpyxl import load_workbook

    with ZipFile(file) as archive:
        if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED:
            raise InputError(f"{name}: it unpacks to more than the limit of {MAX_UNPACKED:,} bytes")
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            results, formulas = (
                load_workbook(file, read_only=True, data_only=only, keep_links=False)
                for only in (True, False)
            )
    except Exception as error:  # openpyxl trips in many ways over a damaged file
        raise _damaged(name, error) from None
    pairs = zip(results.worksheets, formulas.worksheets, strict=True)
    return [Sheet(printable(sheet.title), _rows(sheet, same, name)) for sheet, same in pairs]


def _damaged(name: str, error: Exception) -> InputError:
    cause = printable(str(error).partition("\n")[0][:100])
    return InputError(f"{name}: a damaged workbook ({cause}); open it and save it again")


def _rows(results: Any, formulas: Any, name: str) -> Iterator[list[str]]:
    for sheet in (results, formulas):
        sheet.reset_dimensions()  # some programs misstate them, which would lose rows
    rows = zip(results.iter_rows(), formulas.iter_rows(values_only=True), strict=True)
    for _ in range(MAX_ROWS + 1):
        try:
            with warnings.catch_warnings(action="ignore"):
                cells, typed = next(rows)
        except StopIteration:
            return
        except Exception as error:
            raise _damaged(name, error) from None
        yield [
            # A formula whose result is empty text is marked as text.
            UNCALCULATED if cell.value is None and formula and cell.data_type == "n" else _text(cell.value)
            for cell, formula in zip(cells[:MAX_COLUMNS], typed, strict=False)
        ]
    raise InputError(f"{name}: a sheet has more than the limit of {MAX_ROWS:,} rows")


def _text(value: object) -> str:
    if isinstance(value, float):  # Excel keeps 15 digits; the rest is binary noise
        return f"{Decimal(f'{value:.15g}'):f}"
    if isinstance(value, datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")  # a date alone is stored as its midnight
    return value.isoformat() if isinstance(value, date | time) else "" if value is None else str(value)
