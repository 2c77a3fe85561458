"""mxcert records"""

import json
from dataclasses import asdict
from decimal import Decimal
from pathlib import Path

import click

from mxcert.cli._logs import show


def _text(value: object) -> str:
    return f"{value.normalize():f}" if isinstance(value, Decimal) else str(value)


@click.command("records")
@click.argument("file", type=Path)
@click.option("--rows", "show_rows", is_flag=True, help="Also print each row as it was read, as JSON.")
def command(file: Path, show_rows: bool) -> int:
    """Check exported order records, JSON or CSV, for what articles 6377 and 6306 ask of them.

    Only `mxcert run` can compare them with what happened. Exits 0 if nothing is wrong, 1 if something is,
    and 2 on bad input.
    """
    from mxcert.harness.duties.record_file import read_records
    from mxcert.harness.duties.records import review
    from mxcert.inputs.textfile import InputError
    from mxcert.wording.phrasebook import english

    rows = read_records(file)
    if not rows:
        raise InputError(f"{file}: it holds no records")
    for row in rows if show_rows else ():
        click.echo(
            json.dumps({name: value for name, value in asdict(row).items() if name != "line"}, default=_text)
        )
    flaws = review(rows)
    for flaw in flaws:
        show(f"{file}, line {flaw.line}: FAILED {flaw.requirement}: {english(flaw.text)}")
    if unowned := sum(row.executed and not row.beneficial_owner for row in rows):
        show(f"Executions with no beneficial_owner, so not checked for a change of owner: {unowned:,}")
    show(f"{len(rows):,} rows, {len(flaws):,} failed")
    return 1 if flaws else 0
