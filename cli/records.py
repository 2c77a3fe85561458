"""mxcert records"""

import json
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path
from textwrap import wrap
from typing import TYPE_CHECKING

import click

from mxcert.cli._logs import show
from mxcert.cli.options import edition_options
from mxcert.protocols.vocabulary import EditionName

if TYPE_CHECKING:
    from mxcert.mock_exchange.setup import Setup

# What the rows cannot show, by the first word of its requirements.
_UNSEEN = {
    "CROSS": "Crosses against the market and the wire, such as price, hidden quantity and requests for quote",
    "BLOCK": "The reporting of blocks, and the exchange's calendar",
    "RECORD": "Whether the records are complete and true, which `mxcert run --tags records` tests",
}


def _text(value: object) -> str:
    return f"{value.normalize():f}" if isinstance(value, Decimal) else str(value)


def _never_checked(setup: "Setup") -> Iterator[tuple[str, list[str]]]:
    from mxcert.harness.catalogue.requirements import requirements_of
    from mxcert.harness.duties import record_trades, records
    from mxcert.harness.duties.tables import lacking_tables

    checked = {*records.CHECKED, *record_trades.CHECKED}
    left = [
        each
        for each in requirements_of(setup.edition)
        if each.id.partition("-")[0] in _UNSEEN and each.id not in checked
    ]
    for topic, words in _UNSEEN.items():
        yield words, [each.id for each in left if each.id.startswith(topic) and not each.attestation]
    yield "What only the firm can attest", [each.id for each in left if each.attestation]
    yield from lacking_tables(setup)


@click.command("records")
@click.argument("file", type=Path)
@click.option("--rows", "show_rows", is_flag=True, help="Also print each row as it was read, as JSON.")
@click.option("--config", type=Path, metavar="FILE", help="For its `records` key. Default: ./mxcert.yaml.")
@click.option("--strict", is_flag=True, help="Fail on what would only warn.")
@edition_options
def command(
    edition: EditionName | None,
    trade_date: date | None,
    file: Path,
    show_rows: bool,
    strict: bool,
    config: Path | None,
) -> int:
    """Check exported order records for what articles 6377, 6306 and 6380 ask of them.

    FILE is an Excel workbook, CSV or JSON. Only `mxcert run` can compare the records with what happened.
    Exits 0 if nothing is wrong, 1 if something is, and 2 on bad input.
    """
    from mxcert.harness.catalogue.requirements import requirements
    from mxcert.harness.config.file import load_config
    from mxcert.harness.duties.record_file import read_records
    from mxcert.harness.duties.record_trades import Trades
    from mxcert.harness.duties.records import COLUMNS, place, review
    from mxcert.inputs.textfile import InputError
    from mxcert.wording.phrasebook import english

    settings, sheets = (
        load_config(config, for_sessions=False, edition=edition, trade_date=trade_date),
        list[str](),
    )
    rows = read_records(file, settings.records, sheets.append)
    if not rows:
        raise InputError(f"{file}: it holds no records")
    for row in rows if show_rows else ():
        click.echo(json.dumps({name: getattr(row, name) for name in COLUMNS}, default=_text))
    setup = settings.setup()
    trades, rules = Trades(setup), requirements(setup.edition.name)
    flaws = [
        flaw._replace(assumption=None if strict else flaw.assumption or rules[flaw.requirement].assumption)
        for flaw in review(rows, trades.review(rows))
    ]
    for flaw in flaws:
        level, guess = ("warning", f" (assumption {flaw.assumption})") if flaw.assumption else ("FAILED", "")
        show(
            f"{file}, {place(flaw.sheet, flaw.line)}: {level} {flaw.requirement}: {english(flaw.text)}{guess}"
        )
    if flaws:
        show("")
    if any(row.zone_in_doubt for row in rows):
        show("Times in FIX's form were read as Eastern. If they are UTC, set `records.zone` in mxcert.yaml.")
    if rules["RECORD-KEPT"].assumption:
        show(
            f"Edition: {settings.edition}. Today's text on order records was not found, so that of 2005 is assumed."
        )
    show("Not checked:")
    for sheet in sheets:
        show(f"  Sheet {sheet}, which has no header of order records")
    if unowned := sum(row.executed and not row.beneficial_owner for row in rows):
        show(f"  Executions with no beneficial_owner, so not checked for a change of owner: {unowned:,}")
    for why, count in trades.unchecked.items():
        show(f"  {english(why)}: {count:,}")
    for words, names in (each for each in _never_checked(setup) if each[1]):
        for line in wrap(
            f"{words}: {', '.join(names)}",
            110,
            initial_indent="  ",
            subsequent_indent="    ",
            break_on_hyphens=False,
        ):
            show(line)
    warned = sum(bool(flaw.assumption) for flaw in flaws)
    show(f"{len(rows):,} rows, {len(flaws) - warned:,} failed" + (f", {warned:,} warned" if warned else ""))
    return 1 if len(flaws) > warned else 0
