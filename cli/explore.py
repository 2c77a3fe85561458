"""mxcert explore"""

import secrets
import shlex
from datetime import date
from math import inf
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

import click
from hypothesis.configuration import set_hypothesis_home_dir

from mxcert.cli.options import client_option, config_option, edition_options, rerun_command, seed_option
from mxcert.cli.terminal import say
from mxcert.evidence.record import Status
from mxcert.harness.config.file import load_config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.explore.machine import Hunt
from mxcert.harness.explore.script import Exploration, failure, feature_text, lines_of, replay
from mxcert.harness.explore.shrink import shrink
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import greet, launch, tested_kinds
from mxcert.harness.trial.bench import Bench
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import SESSION_KINDS, EditionName
from mxcert.steps.loader import load_steps

KINDS = [kind for kind in SESSION_KINDS if kind != "tsx-feed"]
DEFAULT_SECONDS = 60


@click.command("explore")
@config_option
@edition_options
@client_option
@click.option(
    "--session", type=click.Choice(KINDS), help="The session kind [default: each that the client speaks]."
)
@click.option(
    "--seconds",
    type=click.FloatRange(0, min_open=True),
    metavar="N",
    help="Search this long in all [default: 60].",
)
@click.option(
    "--steps", type=click.IntRange(1), metavar="N", help="Search for this many steps on each session."
)
@click.option(
    "--shrink-seconds",
    type=click.FloatRange(0),
    default=60,
    metavar="N",
    help="Time for shortening a failure [default: 60].",
)
@seed_option
@click.option("--strict", is_flag=True, help="Count checks that rest on an assumption.")
@click.option(
    "--out", type=Path, metavar="FILE", help="The new .feature file [default: explore-SEED.feature]."
)
def command(
    edition: EditionName | None,
    trade_date: date | None,
    config_path: Path | None,
    client: str | None,
    session: str | None,
    seconds: float | None,
    steps: int | None,
    shrink_seconds: float,
    seed: int | None,
    strict: bool,
    out: Path | None,
) -> int:
    """Drive a client through random events, comparing its records with the ledger throughout.

    Exits with 0 if nothing is found, and with 1 after writing a scenario that shows a fault.
    """
    config = load_config(config_path, edition=edition, trade_date=trade_date)
    if config.continuous:
        raise InputError("explore starts the client afresh for each try, so it cannot take `continuous: yes`")
    seed = secrets.randbelow(1_000_000) if seed is None else seed
    out = out or Path(f"explore-{seed}.feature")
    if out.exists() or not out.parent.is_dir():
        raise InputError(f"{out}: --out must name a new file, in a folder that exists")
    how = launch(config, client)
    identity = greet(how, config)
    if identity.bridge:
        raise InputError("`explore` starts the client afresh for each try, which the bridge cannot do")
    kinds = [kind for kind in identity.sessions if kind in KINDS and session in (None, kind)]
    kinds = tested_kinds(kinds, config.rules)
    if not kinds:
        raise InputError(f"the client does not speak {session or 'an order-entry or Drop Copy session'}")
    premises = premises_of(config, client_info(identity, how.shown), seed, strict)
    if premises.client.reference:
        say("DEMONSTRATION: this explores mxcert's own reference client, not yours.", "yellow", True)
    load_steps()
    loop = Loop()
    adapter = AdapterDriver(how.command, how.directory, config.timeouts, loop)
    bench = Bench(premises, config.site(), loop, adapter)
    share = (seconds or (inf if steps else DEFAULT_SECONDS)) / len(kinds)
    try:
        with TemporaryDirectory(prefix="mxcert-") as scratch:
            set_hypothesis_home_dir(scratch)
            for kind in kinds:
                hunt = Hunt(Exploration(bench, kind), monotonic() + share, steps)
                say(f"Exploring {identity.name} over {kind}, seed {seed}")
                hunt.run()
                say(f"  {hunt.steps:,} steps in {hunt.scripts:,} sequences")
                for reason in sorted(hunt.unsupported):
                    say(f"  Some ended early: {reason}", "yellow")
                if hunt.outcome:
                    return _report(
                        hunt,
                        shrink_seconds,
                        out,
                        rerun_command(config_path, client, seed, strict, config.edition_flags),
                    )
    finally:
        adapter.stop()
    say("No fault found.", "green", True)
    return 0


def _report(hunt: Hunt, shrink_seconds: float, out: Path, rerun: str) -> int:
    assert hunt.outcome
    exploration, moves = hunt.exploration, hunt.moves
    if hunt.outcome.status is Status.ERROR:
        for line in lines_of(moves):
            say(f"    {line}")
        say(f"A fault of mxcert, not of the client: {hunt.outcome.reason}", "magenta", True)
        return 3
    say(f"  Found a fault after {len(lines_of(moves))} steps; shortening it")
    shorter = shrink(exploration, moves, shrink_seconds)
    again = failure(replay(exploration, shorter))
    check = again or failure(hunt.outcome)
    assert check
    text = feature_text(exploration, shorter if again else moves)
    say()
    for line in (
        *text.splitlines(),
        "",
        check.description,
        f"  Expected: {check.expected}",
        f"  Actual:   {check.actual}",
    ):
        say(line)
    if not again:
        say("It did not happen a second time, so the client's fault may depend on timing.", "yellow")
    try:
        out.write_text(text, "utf-8")
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from None
    say(f"Wrote {out}. To reproduce it:", "red", True)
    say(f"  {rerun} --features {shlex.quote(str(out))} --only {exploration.tag}")
    return 1
