"""mxcert list"""

import json
from datetime import date
from pathlib import Path

import click

from mxcert.cli.options import config_option, edition_options, tags_option
from mxcert.harness.catalogue.selection import selected
from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import printable
from mxcert.protocols.vocabulary import EditionName


@click.command("list")
@config_option
@edition_options
@tags_option
@click.option("--json", "as_json", is_flag=True, help="A JSON array, for programs.")
def command(
    edition: EditionName | None,
    trade_date: date | None,
    config_path: Path | None,
    tags: str | None,
    as_json: bool,
) -> None:
    """List the scenarios, with their ids, names, tags and requirements."""
    config = load_config(config_path, edition=edition, trade_date=trade_date)
    scenarios = selected(config.features, config.rules, tags)
    if as_json:
        shown = {"id", "name", "tags", "requirements"}
        click.echo(json.dumps([each.model_dump(include=shown) for each in scenarios], indent=1))
        return
    for each in scenarios:
        click.echo(f"{click.style(each.id, bold=True)}  {printable(each.name)}")
        about = f"tags: {' '.join(each.tags[1:])}; requirements: {' '.join(each.requirements)}"
        click.secho(f"    {printable(about)}", dim=True)
    click.echo(f"{len(scenarios)} scenarios")
