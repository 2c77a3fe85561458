"""mxcert serve"""

import gc
import json
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any

import click

from mxcert.cli.options import config_option, edition_options
from mxcert.harness.config.file import load_config
from mxcert.harness.guided.sandbox import Sandbox
from mxcert.inputs.textfile import InputError, printable
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import EditionName
from mxcert.wording.phrasebook import Language


@click.command("serve")
@config_option
@edition_options
@click.option("--ready-file", type=Path, metavar="FILE", help="Gets the sessions as JSON, once listening.")
@click.option("--any-port", is_flag=True, help="Let Drop Copy take free ports, not 28122 and 28123.")
@click.option("--seed", type=int, default=0, metavar="N", help="Seeds order and trade numbers.")
@click.option("--view", is_flag=True, help="Also serve a page with the live book, messages and controls.")
@click.option(
    "--record", type=Path, metavar="DIR", help="Show findings as they happen, and keep evidence there."
)
@click.option("--lang", type=click.Choice(["en", "fr"]), default="en", help="Of the report of --record.")
def command(
    edition: EditionName | None,
    trade_date: date | None,
    config_path: Path | None,
    ready_file: Path | None,
    any_port: bool,
    seed: int,
    view: bool,
    record: Path | None,
    lang: Language,
) -> None:
    """Run the mock exchange alone, with every market open, until interrupted.

    With --record, it exits 1 if the traffic showed a failure, and 3 if some of it could not be judged.
    """
    config = load_config(config_path, edition=edition, trade_date=trade_date)
    setup, loop = config.setup(), Loop()
    exchange = Exchange(setup, loop, seed, bind=config.bind)
    onlooker = None
    try:
        with suppress(KeyboardInterrupt):
            for name, session in setup.participants.sessions.items():
                if session.kind not in setup.edition.extent.without_sessions:
                    gateway = exchange.open(name, session.port or (0 if any_port else session.serve_port))
                if session.cancel_on_disconnect and not gateway.offers_cancel_on_disconnect:
                    raise InputError(f"sessions.{name}.cancel_on_disconnect needs the current edition")
                gateway.cancels_on_disconnect = session.cancel_on_disconnect
            if view or record:
                from mxcert.cli._free_play import Onlooker

                onlooker = Onlooker(exchange, config.timeouts.wire, record)
            sessions = [
                exchange.session_details(name, config.advertise, config.heartbeat)
                for name in exchange.gateways
            ]
            _announce(sessions, exchange)
            ready: dict[str, Any] = {"sessions": sessions}
            if record:
                click.echo(
                    printable(f"Recording in {record}. Findings appear here; Ctrl-C writes the report.")
                )
            if view and onlooker:
                ready["view"] = Sandbox(exchange, onlooker.for_the_page).server.url
                click.echo(f"Live view: {ready['view']}")
            if ready_file:
                _write_ready_file(ready_file, ready)
            # The ledger only grows, so frequent collections find nothing and cost a fifth of the time.
            gc.freeze()
            gc.set_threshold(100_000, 50, 100)
            while True:
                loop.turn(1)
                if onlooker:
                    onlooker.catch_up()
        outcome = onlooker.finish(lang) if onlooker and record else "passed"
    finally:
        exchange.close()
    click.echo("The mock exchange has stopped.")
    click.get_current_context().exit({"passed": 0, "failed": 1, "incomplete": 3}[outcome])


def _announce(sessions: list[dict[str, Any]], exchange: Exchange) -> None:
    click.echo(
        f"Mock exchange listening. Market time stands at {exchange.now:%Y-%m-%d %H:%M}. Ctrl-C stops it."
    )
    for session in sessions:
        names = [
            f"{key}={session[key]}"
            for key in ("sender_comp_id", "target_comp_id", "user_id")
            if key in session
        ]
        click.echo(
            printable(f"  {session['name']:<20} {session['host']}:{session['port']:<6} {' '.join(names)}")
        )


def _write_ready_file(path: Path, ready: dict[str, Any]) -> None:
    # Renamed into place, so that whoever polls for it never reads half. It holds passwords.
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.touch(0o600)
        draft.write_text(json.dumps(ready, indent=1))
        draft.replace(path)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
