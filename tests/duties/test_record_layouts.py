import csv
import json
import os
import random
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from wrappers import workbook, zipped

from mxcert.harness.config.file import load_config
from mxcert.harness.duties.record_file import parse_records, read_records
from mxcert.harness.duties.record_times import moment
from mxcert.inputs.textfile import InputError

CSV = (Path(__file__).parent / "records.csv").read_text("utf-8")
HEADER, *BODY = csv.reader(CSV.splitlines())
ROWS = [replace(row, line=0) for row in parse_records(CSV, "f")]
OWN = (
    "Order ID,Symbol,Side,Qty,Account Type,Trader,Time Received,Time Entered,Exec Time,Exec Qty,Exec Price,"
    "Contra,Marker,Consent,Notes,Owner"
)
FRENCH = (
    "No d’ordre,Symbole,Sens,Quantité,Type de compte,Reçu par,Heure de réception,Heure de saisie,"
    "Heure d’exécution,Quantité exécutée,Prix d’exécution,Contrepartie,Mention,Consentement,Remarques,Propriétaire"
)


@pytest.fixture
def read(tmp_path):
    def read(data, config="", passed_over=print):
        (tmp_path / "f").write_bytes(data if isinstance(data, bytes) else data.encode())
        (tmp_path / "c.yaml").write_text(config, "utf-8")
        rows = read_records(tmp_path / "f", load_config(tmp_path / "c.yaml").records, passed_over)
        return [replace(row, line=0) for row in rows]

    return read


def typed(row):
    """As a spreadsheet holds it: dates as dates, and numbers with binary noise."""
    cells = [cell or None for cell in row]
    cells[6:9] = [cell and datetime.fromisoformat(cell) for cell in cells[6:9]]
    for index in (3, 9, 10):
        cells[index] = cells[index] and float(cells[index]) * (1 + 2**-52)
    return cells


def edited(book, old, new):
    with ZipFile(BytesIO(book)) as archive:
        return zipped({name: archive.read(name).replace(old, new) for name in archive.namelist()})


def with_cell(index, value):
    return workbook(
        {"Jan": [HEADER, *map(typed, BODY[:3]), [*BODY[3][:index], value, *BODY[3][index + 1 :]]]}
    )


def test_a_workbook_with_titles_totals_and_several_sheets(read):
    sheets = {
        "Cover": [["Order records"], ["instrument", "quantity"], ["BAXH15", 10]],
        "Morning": [["January 2015"], [], [None, *HEADER], *([None, *typed(row)] for row in BODY[:2])],
        "Blank": [],
        "Afternoon": [HEADER, typed(BODY[2]), [], typed(BODY[3]), ["Total", None, None, "=SUM(D2:D4)"]],
    }
    others = []
    assert (read(workbook(sheets), "", others.append), others) == (ROWS, ["Cover"])
    assert read(workbook(sheets), "records: {sheets: afternoon}") == ROWS[2:]
    with pytest.raises(InputError, match="no sheet 'Mornig'; did you mean 'Morning'"):
        read(workbook(sheets), "records: {sheets: Mornig}")


def test_a_formula_gives_its_saved_result(read):
    book = with_cell(3, "=2+3")
    with pytest.raises(InputError, match=r"sheet Jan, row 5: quantity: .* saved with no result"):
        read(book)
    assert read(edited(edited(book, b"<v />", b"<v>5</v>"), b"<v></v>", b"<v>5</v>")) == ROWS


def test_rows_beyond_a_sheets_stated_size_are_read(read):
    assert read(edited(with_cell(3, 5), b'ref="A1:P5"', b'ref="A1:B2"')) == ROWS


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (lambda: with_cell(15, "#N/A"), "row 5: beneficial_owner: .* formula has failed"),
        (lambda: with_cell(6, datetime(2015, 1, 12)), "row 5: received_at: .* a date and a time"),
        (lambda: with_cell(3, 5)[:-40], "a damaged workbook"),
        (lambda: workbook({"Jan": [OWN.split(",")]}), "sheet Jan, row 1: no column for ref"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an old Excel .* save it as .xlsx"),
        (lambda: zipped({"META-INF/manifest.xml": b""}), "an OpenDocument file"),
        (lambda: b"%PDF-1.4\n", "a PDF document"),
        (lambda: b"<html><table>", "a web page"),
        (lambda: CSV.replace("sell", "X"), "'X' will not do; choose from buy, sell .*records.values.side"),
    ],
    ids=range(9),
)
def test_what_cannot_be_read_is_explained(read, data, message):
    with pytest.raises(InputError, match=message):
        read(data())


@pytest.mark.parametrize("header", [OWN, FRENCH], ids=["english", "french"])
@pytest.mark.parametrize("form", ["csv", "json"])
def test_the_proposed_mapping_reads_the_file(read, header, form):
    text = "\n".join(["Report", header, *CSV.splitlines()[1:]])
    if form == "json":
        text = json.dumps([dict(zip(header.split(","), row, strict=True)) for row in BODY])
    with pytest.raises(InputError, match="no column for ref, instrument, ") as refusal:
        read(text)
    assert read(text, str(refusal.value).partition("\n\n")[2]) == ROWS


def test_headings_that_nothing_resembles_are_listed(read):
    with pytest.raises(InputError, match=r"(?s)ref:  # give its heading.*not used: F0, F1, "):
        read(CSV.replace(",".join(HEADER), ",".join(f"F{n}" for n in range(16))))


def test_the_firms_own_values_zone_and_split_times(read):
    rows = [["day", *HEADER[:6], "taken", *HEADER[7:]]]
    for row in BODY:
        times = [each and f"{int(each[11:13]) + 5}{each[13:]}" for each in row[6:9]]
        rows.append(["12/01/2015", *row[:6], *times, *row[9:]])
    words = {"buy": "+", "sell": "-", "client": "CLT", "block": "K", "no": "Refusé"}
    text = "\n".join("\t".join(words.get(cell, cell) for cell in row) for row in rows)
    config = """records:
      zone: UTC
      dates: day-first
      columns: {received_at: [day, taken], entered_at: [day, entered_at], executed_at: [day, executed_at]}
      values:
        side: {buy: +, sell: '-'}
        classification: {client: [C, CLT]}
        marker: {block: K}
        consent: {no: refuse}
    """
    assert read(text, config) == ROWS


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("columns: {Order ID: ref}", "our name goes first"),
        ("values: {side: {B: buy}}", "our word goes first"),
        ("values: {side: {buy: X, sell: x}}", "already stands for buy"),
        ("values: {quantity: {a: b}}", "no fixed values"),
        ("zone: Mars/Olympus", "expected a time zone"),
    ],
)
def test_a_wrong_mapping_is_refused_by_its_line(read, config, message):
    with pytest.raises(InputError, match=f"c.yaml, line 2: records.*{message}"):
        read(CSV, f"records:\n  {config}")


def test_a_damaged_workbook_is_read_or_refused(read):
    with ZipFile(BytesIO(with_cell(3, 5))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if "theme" not in name}
    first, refused = int(os.environ.get("FUZZ_SEED", "1")), 0
    for seed in range(first, first + int(os.environ.get("FUZZ_ROUNDS", "40")) // 2):
        rng = random.Random(seed)
        name = rng.choice([*parts, *["xl/worksheets/sheet1.xml"] * 8])
        at = rng.randrange(len(parts[name]))
        part = (
            parts[name][:at]
            + rng.choice([b"", b"9", b"999", b"-", b"Z", b"<", b"\xff"])
            + parts[name][at + 1 :]
        )
        refused += 1
        with suppress(InputError):
            assert len(read(zipped(parts | {name: part}))) <= 4
            refused -= 1
    assert refused


def test_headings_that_differ_only_by_a_sign(read):
    text = CSV.replace("ref,", "Order #,", 1).replace(",quantity,", ",Order,", 1)
    assert read(text, 'records: {columns: {ref: "Order #", quantity: order}}') == ROWS


@pytest.mark.parametrize(
    "text",
    [
        "2015-07-13 15:00:06 GMT Standard Time",  # Windows' name for London, which is then an hour ahead of UTC
        "2015-07-13 10:00:06 (UTC-05:00) Eastern Time (US & Canada)",
        "2015-07-13 14:00:06 Coordinated Universal Time",
        "2015-07-13 09:00:06 Etc/GMT+5",
        "2015-07-13 10:00:06 EST5EDT",
        "2015-07-13 11:30:06 NDT",
        "2015-07-13 09:00:06 Chicago",
        "2015-07-13 10:00:06 \N{MINUS SIGN}04:00",
        "lundi 13 juillet 2015 à 10:00:06 heure avancée de l’Est",
        "13-JUL-2015 10.00.06.000000 AM AMERICA/TORONTO",
        "2015-07-13-10.00.06.000000",
        "13.07.2015 10.00.06",
    ],
)
def test_times_as_systems_and_databases_write_them(text):
    assert moment(text) == datetime(2015, 7, 13, 10, 0, 6)
