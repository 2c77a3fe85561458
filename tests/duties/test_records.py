import json
import random
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from pathlib import Path

import pytest
from click.testing import CliRunner

from mxcert.cli.records import command
from mxcert.harness.duties import record_values as values
from mxcert.harness.duties.record_file import parse_records, read_records
from mxcert.harness.duties.record_times import moment
from mxcert.harness.duties.records import Row, describe_marker, review
from mxcert.inputs.textfile import InputError
from mxcert.protocols.vocabulary import Side
from mxcert.wording.phrasebook import can_word, english

HERE = Path(__file__).parent
CSV, JSON = ((HERE / f"records.{each}").read_text("utf-8") for each in ("csv", "json"))
ROWS = parse_records(CSV, "f")
FRENCH = CSV.replace(",", ";").replace("7; M", "7, M").replace("98.", "98,").replace("140.", "140,")


def unplaced(rows):
    return [replace(row, line=0) for row in rows]


def test_the_sample():
    assert ROWS[2] == Row(
        *(4, "B-2", "CGBH15", "sell", 1200, "client", "Desk 2", datetime(2015, 1, 12, 13, 43, 10), None),
        *(datetime(2015, 1, 12, 13, 46, 20), 1200, Decimal("140.25"), "0202", "block", True),
        *("Call before trading", "FUND2"),
    )
    assert [(row.received_by, row.executed) for row in ROWS[::3]] == [
        ("Pupitre 7, Montréal", True),
        ("Desk 2", False),
    ]
    assert review(ROWS) == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("text", [CSV, JSON, FRENCH], ids=["csv", "json", "french"])
def test_encodings(tmp_path, text, encoding):
    (tmp_path / "f").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert unplaced(read_records(tmp_path / "f")) == unplaced(ROWS)


@pytest.mark.parametrize(
    "text",
    [
        "Order records, January\n\n" + CSV.replace("\nB-2", "\n\n,,,\nB-2"),
        "sep=;\n" + FRENCH.replace("1200", "1\u202f200"),
        FRENCH.replace(";", "\t"),
        CSV.replace("received_by", " Received By ").replace("executed_at", "executedAt"),
        CSV.replace("\nB-2", "\n" + CSV.partition("\n")[0] + "\nB-2"),
        CSV.replace("\n", ",own\n"),
        CSV.replace("1200", '"1,200"').replace("buy", "Achat").replace(",yes,", ",TRUE,"),
        CSV.replace("2015-01-12 13:43:10", "2015-01-12T18:43:10Z").replace("15:30:45", "3:30:45 PM"),
        JSON.replace('"98.755"', "98.755").replace('"yes"', "true"),
        f'{{"firm": "0101", "records": {JSON}}}',
        "\n".join(map(json.dumps, json.loads(JSON))),
        f"```json\n{JSON}```\n".replace('"98.755"', "9.8755E+01"),
        CSV.replace("Call before", "Call\xa0before") + "Total,,,1225\n",
    ],
    ids=range(13),
)
def test_other_spellings_read_the_same(text):
    assert unplaced(parse_records(text, "f")) == unplaced(ROWS)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" \n", "f: it is empty"),
        ("just words", "line 1: expected JSON, or CSV with a header"),
        (
            "Title\n" + CSV.replace("received_by", "recieved_by"),
            "line 2: unknown column 'recieved_by'; did you mean 'received_by'",
        ),
        (CSV.replace("beneficial_owner", "benificial owner"), "did you mean 'beneficial_owner'"),
        (CSV.replace("marker", "flavour"), "line 1: no column for marker"),
        (CSV.replace("marker", "side"), "line 1: side is given twice"),
        (CSV.replace("140.25", "140,25"), "line 4: 17 cells under 16 headings"),
        (CSV.replace("Call", '"Call'), "line 4: a quotation mark is never closed"),
        (CSV.replace("firm", "frim"), "line 5: classification: 'frim' will not do; did you mean 'firm'"),
        (
            CSV.replace("2015-01-12 15", "12/01/2015 15"),
            "line 5: received_at: .* either the day or the month",
        ),
        (CSV.replace("15:30:45", "15:30"), "line 5: .* no seconds"),
        (CSV.replace("15:30:45", "25:30:45"), "line 5: .* no such time"),
        (CSV.replace("98.755", '"98,755"'), "line 2: .* other prices have a decimal point"),
        (FRENCH.replace("98,755", "98.755"), "line 2: .* other prices have a decimal comma"),
        (FRENCH.replace("1200", "1,200"), "line 4: quantity: .* could be 1200 or about 1;"),
        (CSV.replace("firm", "\x1b[2J"), r"line 5: .*\\x1b"),
        (JSON.replace('"marker"', '"markr"'), r"line \d\d: unknown column 'markr'; did you mean 'marker'"),
        (JSON.replace('"ref": "C-3",', '"ref": "C-3"'), r"line \d\d: not valid JSON"),
        (JSON.replace('"ref": "C-3",', '"ref": "C-3", "ref": "D",'), "ref is given twice"),
        (JSON + JSON, "Extra data"),
        ('{"orders": []}', 'under "records"'),
        ('[{"ref": ["A"]}]', "ref: expected one value"),
        ('[{"a":' + "[" * 100_000, "nested too deeply"),
    ],
    ids=range(23),
)
def test_errors_give_the_line_and_the_mend(text, message):
    with pytest.raises(InputError, match=message):
        parse_records(text, "f")


def test_a_comma_before_three_digits_needs_other_evidence():
    assert [values.decimal_mark(["14,300"], each) for each in ",;"] == ["", ","]
    assert values.decimal_mark(["98,755", "0,150"], ",") == ","
    assert [values.price("14,300.5", "."), values.price("−0,005", ",")] == [
        Decimal("14300.5"),
        Decimal("-0.005"),
    ]
    with pytest.raises(ValueError, match="decimals or thousands"):
        values.price("14,300", "")


@pytest.mark.parametrize(
    "text",
    [
        "13/01/2015 10:00:05",
        "1/13/2015 10:00:05 AM",
        "2015-01-13T16:00:05+01:00",
        "13 janv. 2015 10:00:05",
        "Jan 13, 2015 10:00:05",
        "13-JAN-2015 10:00:05",
        "20150113-10:00:05.000",
        "20150113100005",
        "20150113T150005Z",
        "2015-01-13 10:00:05 EST",
        "2015-01-13 10:00:05 (HNE)",
        "2015-01-13 10:00:05 Eastern Standard Time",
        "2015-01-13 7:00:05 AM PST",
        "2015-01-13 10:00:05 America/Montreal",
        "2015-01-13 15:00:05 Europe/London",
        "2015-01-13T10:00:05-05:00[America/Toronto]",
        "2015-01-13 09:00:05 GMT-6",
        "2015-01-13 20:30:05 +0530",
        "Tue Jan 13 10:00:05 EST 2015",
        "Tue, 13 Jan 2015 15:00:05 GMT",
        "13 janvier 2015 10 h 00 min 05 s",
        "1421161205000",
        "42017.41672453704",
    ],
)
def test_a_time_that_reads_one_way(text):
    assert moment(text) == datetime(2015, 1, 13, 10, 0, 5)


@pytest.mark.parametrize("text", [CSV, JSON, FRENCH], ids=["csv", "json", "french"])
def test_damage_never_gives_a_traceback(text):
    rng, refused = random.Random(1), 0
    for _ in range(300):
        damaged = list(text)
        for _ in range(rng.randint(1, 3)):
            damaged[rng.randrange(len(damaged))] = rng.choice(["", *'",;.-:\n\0[]{}9é²٣ ', "9" * 40])
        try:
            review(parse_records("".join(damaged), "f"))
        except InputError:
            refused += 1
    assert 0 < refused < 300


@pytest.mark.parametrize(
    ("index", "change", "requirement"),
    [
        (0, {"entered_at": None}, "RECORD-EXECUTED"),
        (1, {"executed_quantity": 7}, "RECORD-EXECUTED"),
        (2, {"counterparty": ""}, "RECORD-EXECUTED"),
        (3, {"received_by": ""}, "RECORD-UNEXECUTED"),
        (0, {"executed_at": datetime(2015, 1, 12, 10, 0, 2)}, "RECORD-TIMES"),
        (2, {"consent": False}, "RECORD-CONSENT"),
    ],
)
def test_review_finds_each_flaw(index, change, requirement):
    rows = [replace(row, **change) if row is ROWS[index] else row for row in ROWS]
    assert [flaw[:2] for flaw in review(rows)] == [(index + 2, requirement)]
    assert can_word(review(rows)[0].text)


@pytest.mark.parametrize(
    ("change", "flagged"),
    [
        ({}, True),
        ({"beneficial_owner": "Fünd\u200b 1."}, True),
        ({"beneficial_owner": "ＦＵＮＤ-1"}, True),
        ({"instrument": "bax h15"}, True),
        ({"instrument": "BAX MAR 2015"}, True),
        ({"instrument": "BAXM15"}, False),
        ({"beneficial_owner": "FUND2"}, False),
        ({"executed_at": datetime(2015, 1, 12, 10, 0, 7)}, False),
    ],
)
def test_review_flags_one_owner_on_both_sides(change, flagged):
    other = replace(ROWS[0], line=6, ref="D-4", side=ROWS[2].side, **change)
    assert [flaw[:2] for flaw in review([*ROWS, other])] == [(6, "RECORD-OWNER")] * flagged


def test_each_marker_has_words():
    assert {english(describe_marker(each)) for each in values.MARKERS.values()} == {
        "cross",
        "pre-arranged",
        "block",
        "no marker",
    }


def test_the_command(tmp_path):
    (tmp_path / "f").write_text(CSV.replace("block,yes", "block,no"), "utf-8")
    good, bad = (
        CliRunner().invoke(command, [str(path)], standalone_mode=False)
        for path in (HERE / "records.csv", tmp_path / "f")
    )
    assert (good.return_value, good.output.splitlines()[-1]) == (0, "4 rows, 0 failed")
    assert (bad.return_value, "line 4: FAILED RECORD-CONSENT" in bad.output) == (1, True)


def test_zones_and_dates_that_the_configuration_settles():
    assert moment("20150113-15:00:05", "UTC") == datetime(2015, 1, 13, 10, 0, 5)
    assert moment("2015-11-01 01:30:00 CST") == moment("2015-11-01 07:30:00 UTC")
    assert [moment("02/01/15 10:00:05", None, each).month for each in ("day-first", "month-first")] == [1, 2]
    assert moment("2015-07-13 10:00:05 EST", "America/Toronto").hour == 10
    with pytest.raises(ValueError, match="EST was not in force"):
        moment("2015-07-13 10:00:05 EST")
    with pytest.raises(ValueError, match="'IST' is not a time zone"):
        moment("2015-07-13 10:00:05 IST")


@pytest.mark.parametrize(("sold", "later", "washes"), [((4, 6), 0, 1), ((4, 5), 0, 0), ((4, 6), 2, 0)])
def test_a_wash_trade_is_found_when_one_side_is_split_into_fills(sold, later, washes):
    at = datetime(2015, 1, 12, 10, 0, 6)
    bought = Row(2, "A", "BAXH15", Side.BUY, 10, executed_at=at, executed_quantity=10, beneficial_owner="F1")
    sales = [
        replace(
            bought,
            line=3 + turn,
            ref="B",
            side=Side.SELL,
            executed_quantity=size,
            executed_at=at.replace(second=6 + later),
        )
        for turn, size in enumerate(sold)
    ]
    assert [flaw.requirement for flaw in review([bought, *sales])].count("RECORD-OWNER") == washes
