"""The expected results come from the tables of circular 011-2005."""

from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from click.testing import CliRunner

from mxcert.cli.records import command
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.duties import record_trades, records
from mxcert.harness.duties.record_trades import Trades
from mxcert.harness.duties.records import COLUMNS, Row, review
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import AccountType, Side
from mxcert.wording.phrasebook import can_word

SETUP = Setup()
MONDAY = datetime(2015, 1, 12, 10)


def row(marker, instrument, quantity, side="buy", entered=0, at=MONDAY, **more):
    terms = {"ref": f"{side} {instrument}", "beneficial_owner": side, "executed_quantity": quantity} | more
    times = {
        "received_at": at,
        "entered_at": at + timedelta(seconds=entered),
        "executed_at": at + timedelta(minutes=1),
    }
    fixed = {
        "classification": AccountType.FIRM,
        "received_by": "Desk",
        "counterparty": "0202",
        "executed_price": Decimal(1),
    }
    return Row(
        0, instrument=instrument, side=Side(side), quantity=quantity, marker=marker, **times, **fixed, **terms
    )


def judged(*rows):
    trades = Trades(SETUP)
    flaws = review(rows, trades.review(rows))
    assert all(map(can_word, [*(flaw.text for flaw in flaws), *trades.unchecked]))
    found = {flaw.requirement + "?" * bool(flaw.assumption) for flaw in flaws}
    return " ".join(sorted(found | {why.kind for why in trades.unchecked}))


@pytest.mark.parametrize(
    ("rows", "result"),
    [
        ([row("block", "SXFH15", 5)], "BLOCK-ELIGIBLE"),
        ([row("block", "sxf 201503", 5000)], "BLOCK-ELIGIBLE"),
        ([row("block", "RYH15C80", 5000)], "BLOCK-ELIGIBLE"),
        ([row("block", "BAXH15", 5000)], ""),
        ([row("block", "bax z9", 4999)], "BLOCK-MINIMUM"),
        ([row("block", "BAXH15", 5000, executed_quantity=4000)], "BLOCK-MINIMUM"),
        ([row("block", "BAXH15", 5000, executed_quantity=2500)] * 2, ""),
        ([row("block", "BAXH15", 2500, ref=ref) for ref in "AB"], "BLOCK-AGGREGATION"),
        ([row("block", each, 1000) for each in ("CGBH15", "CGZH15")], ""),
        ([row("block", each, 999) for each in ("CGBH15", "CGZH15")], "BLOCK-STRATEGY-PRODUCTS"),
        ([row("block", each, 1000, beneficial_owner=each) for each in ("CGBH15", "CGZH15")], "BLOCK-MINIMUM"),
        ([row("block", "BAXH15-BAXM15", 4000)], "BLOCK-STRATEGY-MONTHS"),
        ([row("block", "CGBH15", 1000, at=MONDAY.replace(hour=17))], "BLOCK-HOURS"),
        ([row("block", "CGBH15", 1000, at=MONDAY.replace(day=11))], "BLOCK-HOURS"),
        ([row("block", "CGBH15", 1000, at=MONDAY.replace(hour=17), zone_in_doubt=True)], "unchecked.zone"),
        ([row("block", "123456", 1)], "unchecked.product"),
        ([row("cross", "SXMH15", 10)], "CROSS-ELIGIBLE"),
        ([row("cross", "SPNH15C10", 500)], "CROSS-SPONSORED"),
        ([row("cross", "SXOH15C800", 49)], "CROSS-MINIMUM? unchecked.option"),
        ([row("cross", "ABC", 1)], "unchecked.product"),
        ([row("pre-arranged", "CGBH15", 1)], "unchecked.one_side"),
        (
            [row("cross", "CGBH15", 9), row("cross", "CGBH15", 4, "sell", 5, beneficial_owner="BUY")],
            "RECORD-OWNER",
        ),
    ],
    ids=range(22),
)
def test_what_the_rows_show(rows, result):
    assert judged(*rows) == result


@pytest.mark.parametrize(
    ("instrument", "quantity", "delay"),
    [("BAXZ15", 10, 5), ("BAXH16", 10, 15), ("BAXH15-BAXM15", 10, 15), ("ONXG15", 1, 15), ("SXFH15", 99, 5)],
)
def test_a_cross_waits_for_its_delay(instrument, quantity, delay):
    def after(seconds):
        return judged(row("cross", instrument, quantity, "sell", seconds), row("cross", instrument, quantity))

    assert (after(delay), after(delay - 1), after(delay - 0.25)) == ("", "CROSS-DELAY", "CROSS-DELAY")


def test_the_delay_depends_on_the_size_and_the_day():
    def cross(instrument, seconds, at=MONDAY):
        return judged(
            row("cross", instrument, 100, at=at), row("cross", instrument, 100, "sell", seconds, at)
        )

    assert cross("SXFH15", 0) == cross("BAXH16", 5, MONDAY.replace(month=10)) == ""
    assert (cross("BAXM18", 5), cross("BAXM18", 4)) == ("unchecked.month", "CROSS-DELAY unchecked.month")


def test_each_rule_is_checked_or_said_not_to_be(tmp_path):
    cells = "B-2,SXFH15,sell,5,firm,Desk,2015-01-12 13:43:10,,2015-01-12 13:46:20,5,830,0202,block,yes,,F"
    (tmp_path / "f").write_text(f"{','.join(COLUMNS)}\n{cells}\n")
    result = CliRunner().invoke(command, [str(tmp_path / "f")], standalone_mode=False)
    failures, _, rest = result.output.partition("Not checked:")
    assert (result.return_value, "line 2: FAILED BLOCK-ELIGIBLE: SXF is not eligible" in failures) == (
        1,
        True,
    )
    rules = {name for name in requirements() if name.startswith(("CROSS-", "BLOCK-", "RECORD-"))}
    assert rules - {*rest.replace(",", " ").split()} == {*records.CHECKED, *record_trades.CHECKED}


@pytest.mark.parametrize(
    "symbol", ["BAX mars 2015", "BAX March 15", "BAX 201503", "bax 2015-03", "BÀX/H15", "BAX\u200dH15."]
)
def test_no_spelling_of_a_contract_hides_a_wash_trade(symbol):
    sale = row("", symbol, 5, "sell", beneficial_owner="buy")
    assert judged(row("", "BAXH15", 5), sale) == "RECORD-OWNER"
    assert judged(row("", "BAXM15", 5), sale) == ""


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("Société", "SociÃ©tÃ©", True),
        ("00123", "123.0", True),
        ("Þór", "THOR", True),
        ("123.0", "1230", False),
    ],
)
def test_owners_that_a_spreadsheet_has_respelt(one, other, alike):
    rows = row("", "BAXH15", 5, beneficial_owner=one), row("", "BAXH15", 5, "sell", beneficial_owner=other)
    assert judged(*rows) == "RECORD-OWNER" * alike
