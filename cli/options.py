"""Options that several subcommands share."""

import shlex
import shutil
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from mxcert.protocols.vocabulary import EDITIONS

Function = TypeVar("Function", bound=Callable[..., Any])

config_option = click.option(
    "--config", "config_path", type=Path, metavar="FILE", help="The configuration [default: ./mxcert.yaml]."
)
client_option = click.option("--client", metavar="CMD", help="The command that starts your adapter.")
tags_option = click.option(
    "--tags", metavar="EXPR", help='Only these scenarios, as in "mx-fix and not slow".'
)
seed_option = click.option("--seed", type=int, metavar="N", help="Repeat a run's values [default: random].")
edition_option = click.option(
    "--edition",
    type=click.Choice(EDITIONS),
    help="The rules of the five notices, or today's [default: notices].",
)
trade_date_option = click.option(
    "--trade-date",
    type=click.DateTime(["%Y-%m-%d"]),
    callback=lambda context, parameter, moment: moment and moment.date(),
    metavar="YYYY-MM-DD",
    help="The trading day of the current edition [default: today].",
)


def edition_options(function: Function) -> Function:
    return edition_option(trade_date_option(function))


def rerun_command(
    config_path: Path | None, client: str | None, seed: int, strict: bool, edition: Sequence[str] = ()
) -> str:
    words = [program(), "run"]
    if config_path:
        words += ["--config", str(config_path)]
    if client:
        words += ["--client", client]
    return shlex.join([*words, *edition, "--seed", str(seed), *(["--strict"] if strict else [])])


def program() -> str:
    """How to type this mxcert: under `make` it is not on the PATH."""
    path = Path(sys.argv[0]).absolute()
    if path.name != "mxcert" or shutil.which("mxcert") == str(path):
        return "mxcert"
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def _names(context: click.Context, parameter: click.Parameter, given: tuple[str, ...]) -> tuple[str, ...]:
    from mxcert.evidence.required import read_names  # slow to import

    try:
        names = read_names(given)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
    if given and not names:  # as from a variable that was never set
        raise click.BadParameter("name at least one topic, session kind or capability")
    return names


require_option = click.option(
    "--require",
    multiple=True,
    metavar="NAME,...",
    callback=_names,
    help="Topics, session kinds and capabilities that the client must wholly support, or `essential`.",
)
