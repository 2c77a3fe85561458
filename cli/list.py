"""mxcert list"""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from mxcert.cli.options import config_option, tags_option
from mxcert.harness.catalogue.cases import all_cases
from mxcert.harness.catalogue.selection import case_filter
from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import printable


@click.command("list")
@config_option
@tags_option
@click.option("--json", "as_json", is_flag=True, help="A JSON array, for programs.")
def command(config_path: Path | None, tags: str | None, as_json: bool) -> None:
    """List the scenarios, with their ids, names, tags and requirements."""
    with TemporaryDirectory(prefix="mxcert-") as scratch:
        cases = all_cases(load_config(config_path).features, Path(scratch))
    scenarios = [case.blank for case in filter(case_filter(cases, tags, ()), cases)]
    if as_json:
        shown = {"id", "name", "tags", "requirements"}
        click.echo(json.dumps([each.model_dump(include=shown) for each in scenarios], indent=1))
        return
    for each in scenarios:
        click.echo(f"{click.style(each.id, bold=True)}  {printable(each.name)}")
        about = f"tags: {' '.join(each.tags[1:])}; requirements: {' '.join(each.requirements)}"
        click.secho(f"    {printable(about)}", dim=True)
    click.echo(f"{len(scenarios)} scenarios")
