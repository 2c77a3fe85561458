"""mxcert doctor"""

from datetime import date
from pathlib import Path

import click

from mxcert.cli.options import client_option, config_option, edition_options
from mxcert.evidence.record import Status
from mxcert.harness.config.file import DEFAULT_NAME, Config, load_config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.errors import AdapterFault
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import check_bridge, launch, tested_kinds
from mxcert.harness.starter.doctor import Examination, Outcome, Problem
from mxcert.harness.starter.files import ROLES
from mxcert.harness.trial.bench import Bench
from mxcert.inputs.textfile import InputError, printable
from mxcert.inputs.userfile import suggestion
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import SESSION_KINDS, EditionName
from mxcert.wording.phrasebook import english

_MARKS = {
    Status.PASSED: ("ok", "green"),
    Status.WARNED: ("warning", "yellow"),
    Status.FAILED: ("FAILED", "red"),
    Status.ERROR: ("ERROR", "red"),
}
_EXIT_CODES = {Status.FAILED: 1, Status.ERROR: 3}
_STDERR_LINES = 6


def _show(outcome: Outcome, config: Config) -> int:
    mark, colour = _MARKS[outcome.status]
    click.echo(f"  {click.style(f'{mark:8}', colour)}{printable(outcome.step)}")
    rows = list(outcome.problem._asdict().items()) if outcome.problem else []
    rows += [("wire", message) for message in outcome.messages]
    rows += [("stderr", line) for line in outcome.stderr.splitlines()[-_STDERR_LINES:]]
    secrets = config.secrets if rows else ()
    for label, text in rows:
        for secret in secrets:
            text = text.replace(secret, "********")
        click.echo(printable(f"{'':10}{label:10}{text[:500]}"))
    return _EXIT_CODES.get(outcome.status, 0)


def _examine(adapter: AdapterDriver, config: Config, loop: Loop, only: tuple[str, ...]) -> int:
    step = "it starts and answers `hello`"
    try:
        identity = adapter.start()
    except AdapterFault as fault:
        mend = 'run the command by hand: it must start, and answer {"id": 1, "cmd": "hello", "protocol": 1}'
        problem = Problem(english(fault.expected), english(fault.actual), mend)
        return _show(Outcome(step, Status.FAILED, problem, stderr=adapter.take_stderr()), config)
    _show(Outcome(f"{step}: {identity.name} {identity.version}", Status.PASSED), config)
    for name in identity.capabilities:
        if name not in ROLES:
            problem = Problem("a capability of the contract", name, suggestion(name, ROLES))
            _show(Outcome("its capabilities are known", Status.WARNED, problem), config)
    if missing := [kind for kind in only if kind not in identity.sessions]:
        raise InputError(f"the adapter does not list {missing[0]} among its sessions")
    bench = Bench(premises_of(config, client_info(identity, ""), 0, False), config.site(), loop, adapter)
    check_bridge(bench.premises.client, config)
    for kind in tested_kinds([*dict.fromkeys(only or identity.sessions)], config.rules):
        click.echo(f"Session {kind}")
        for outcome in Examination(bench, kind).outcomes():
            if code := _show(outcome, config):
                return code
        if not config.continuous:
            for outcome in [*Examination(bench, kind, again=True).outcomes()]:
                if outcome.status in _EXIT_CODES:
                    return _show(outcome._replace(step="it starts clean at the next `begin`"), config)
    run = "mxcert run --continuous" if config.continuous else "mxcert run"
    run += f" --edition {config.edition}" * bool(config.edition_flags)
    click.echo(f"Nothing is wrong with the basics. `{run}` tries the rest.")
    return 0


@click.command("doctor")
@config_option
@edition_options
@client_option
@click.option("--session", multiple=True, type=click.Choice(SESSION_KINDS), help="Try only this kind.")
@click.option("--continuous", is_flag=True, help="For a client that stays up: take it as it is found.")
def command(
    edition: EditionName | None,
    trade_date: date | None,
    config_path: Path | None,
    client: str | None,
    session: tuple[str, ...],
    continuous: bool,
) -> int:
    """Try an adapter and each of its connections step by step, and name the first thing wrong.

    Exits with 0 if nothing is, 1 if something is, 2 on bad usage, and 3 if the fault is the harness's.
    """
    config = load_config(config_path, edition=edition, trade_date=trade_date)
    if continuous or config.continuous:
        config = config.kept_up()
    if client is None and config.client is None:
        raise InputError(
            f"no adapter to try: give --client, or `client` in {DEFAULT_NAME}; see `mxcert init`"
        )
    how, loop = launch(config, client), Loop()
    adapter = AdapterDriver(how.command, how.directory, config.timeouts, loop, config.setup().passwords)
    click.echo(printable(f"Adapter {how.shown}"))
    try:
        return _examine(adapter, config, loop, session)
    finally:
        adapter.stop()
        loop.close()
