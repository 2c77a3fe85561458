"""Options that several subcommands share."""

from pathlib import Path

import click

config_option = click.option(
    "--config", "config_path", type=Path, metavar="FILE", help="The configuration [default: ./mxcert.yaml]."
)
client_option = click.option("--client", metavar="CMD", help="The command that starts your adapter.")
tags_option = click.option(
    "--tags", metavar="EXPR", help='Only these scenarios, as in "mx-fix and not slow".'
)
seed_option = click.option("--seed", type=int, metavar="N", help="Repeat a run's values [default: random].")
