"""mxcert schemas"""

from pathlib import Path

import click

from mxcert.evidence.schema import results_schema
from mxcert.harness.contract.schemas import write_schemas
from mxcert.inputs.textfile import InputError, write_text


@click.command("schemas")
@click.option("--out", type=Path, required=True, metavar="DIR", help="The folder to write into.")
def command(out: Path) -> None:
    """Write a JSON Schema for each command of the client contract, for its answer, and for results.json."""
    try:
        count = write_schemas(out) + 1
        write_text(out / "results.schema.json", results_schema())
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from None
    click.echo(f"Wrote {count} schemas to {out}")
