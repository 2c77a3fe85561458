"""mxcert dictionaries"""

from datetime import date
from pathlib import Path

import click

from mxcert.cli.options import config_option, edition_options
from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import InputError, printable, write_text
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.quickfix_xml import data_dictionary
from mxcert.protocols.vocabulary import SESSION_KINDS, EditionName


@click.command("dictionaries")
@click.option("--out", type=Path, required=True, metavar="DIR", help="The folder to write into.")
@config_option
@edition_options
def command(
    edition: EditionName | None, trade_date: date | None, out: Path, config_path: Path | None
) -> None:
    """Write mx-fix.xml and tsx-fix.xml in QuickFIX's format, with the configuration's overlays."""
    setup = load_config(config_path, for_sessions=False, edition=edition, trade_date=trade_date).setup()
    for dialect in map(setup.dialect, SESSION_KINDS):
        if isinstance(dialect, FixDialect):
            path = out / f"{dialect.kind}.xml"
            try:
                out.mkdir(parents=True, exist_ok=True)
                write_text(path, data_dictionary(dialect.dictionary))
            except OSError as error:
                raise InputError(f"{out}: {error.strerror}") from None
            click.echo(printable(f"Wrote {path}"))
