"""The options and input that `decode` and `audit` share."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mxcert.cli.options import Function, edition_options
from mxcert.inputs.textfile import InputError, printable
from mxcert.protocols.vocabulary import SESSION_KINDS, EditionName

if TYPE_CHECKING:
    from mxcert.harness.config.file import Config
    from mxcert.logs.links import Log
    from mxcert.mock_exchange.setup import Setup


_NAMES = "a CompID or, in a capture, ADDRESS, ADDRESS:PORT or :PORT"
_OPTIONS = (
    click.argument("files", nargs=-1, required=True, metavar="FILE..."),
    click.option("--dialect", type=click.Choice(SESSION_KINDS), help="Read it as this; detected otherwise."),
    click.option("--client-id", multiple=True, metavar="NAME", help=f"The client: {_NAMES}."),
    click.option("--exchange-id", multiple=True, metavar="NAME", help="The exchange, named likewise."),
    click.option("--config", type=Path, metavar="FILE", help="For its overlays. Default: ./mxcert.yaml."),
    edition_options,
    click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line."),
)


def log_options(function: Function) -> Function:
    for option in reversed(_OPTIONS):
        function = option(function)
    return function


@dataclass
class Inputs:
    files: tuple[str, ...]
    dialect: str | None
    client_id: tuple[str, ...]
    exchange_id: tuple[str, ...]
    config: Path | None
    edition: EditionName | None
    trade_date: date | None

    @cached_property
    def settings(self) -> "Config":
        from mxcert.harness.config.file import load_config

        return load_config(self.config, for_sessions=False, edition=self.edition, trade_date=self.trade_date)

    @cached_property
    def setup(self) -> "Setup":
        return self.settings.setup()

    def logs(self, timed: bool = True) -> Iterator["Log"]:
        from mxcert.logs.links import Sides, open_logs
        from mxcert.logs.recognition import Recogniser
        from mxcert.logs.source import file_chunks

        sides = Sides(Recogniser(self.setup, self.dialect), self.client_id, self.exchange_id, timed)
        for path in self.files:
            name = "standard input" if path == "-" else printable(path)
            yield from open_logs(file_chunks(path), name, sides, _passed_over)
        if sides.unmatched:
            name = printable(min(sides.unmatched))
            raise InputError(f"{name} names no one side of this traffic; expected {_NAMES}")


def _passed_over(why: str) -> None:
    click.echo(printable(f"Passed over {why}"), err=True)


def show(line: str) -> None:
    """A log holds whatever anyone sent, so nothing in it may reach the terminal as a control code."""
    click.echo(printable(line))
