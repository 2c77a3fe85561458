"""mxcert dialect"""

from datetime import date
from pathlib import Path

import click

from mxcert.cli.options import config_option, edition_options
from mxcert.harness.config.dialect_text import dialect_text
from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import InputError, printable
from mxcert.protocols.vocabulary import SESSION_KINDS, EditionName


@click.command("dialect")
@click.argument("kinds", nargs=-1, required=True, type=click.Choice(SESSION_KINDS), metavar="KIND...")
@config_option
@edition_options
@click.option("--out", type=Path, metavar="FILE", help="A new file to write [default: standard output].")
def command(
    kinds: tuple[str, ...],
    config_path: Path | None,
    edition: EditionName | None,
    trade_date: date | None,
    out: Path | None,
) -> None:
    """Print the dialect of each session kind, such as mx-sail or mx-fix, as a configuration to edit.

    It holds every change of the edition and of your overlays. Correct it from the exchange's guide, and try it on
    traffic of your own with `mxcert decode --check --config FILE`.
    """
    config = load_config(config_path, for_sessions=False, edition=edition, trade_date=trade_date)
    text = dialect_text(config.setup(), kinds).encode()
    if out is None:
        # As bytes, so that a file is UTF-8 whatever the system's code page.
        click.echo(text, nl=False)
        return
    try:
        with out.open("xb") as file:
            file.write(text)
    except FileExistsError:
        raise InputError(f"{out} already exists, so nothing was written; name a new file") from None
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from None
    click.echo(printable(f"Wrote {out}"))
