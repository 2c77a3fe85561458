"""mxcert steps"""

from pathlib import Path

import click

from mxcert.cli.options import config_option, edition_option
from mxcert.harness.config.file import load_config
from mxcert.protocols.vocabulary import EditionName
from mxcert.steps.loader import load_steps
from mxcert.steps.reference import step_reference


@click.command("steps")
@config_option
@edition_option
def command(edition: EditionName | None, config_path: Path | None) -> None:
    """Print the phrases that a scenario can use, yours included, as Markdown. The editions share them."""
    load_steps(load_config(config_path, edition=edition).steps)
    click.echo(step_reference(), nl=False)
