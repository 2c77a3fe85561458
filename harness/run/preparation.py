"""Before the first scenario: who the client is, and the record that the run will fill in."""

import shlex
import sys
from collections.abc import Callable, Collection, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from mxcert.evidence.premises import ClientInfo, Overlays, Premises
from mxcert.evidence.record import AssumptionUsed, DialectInfo, Run, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.catalogue.requirements import requirements_of
from mxcert.harness.catalogue.selection import why_not_applicable
from mxcert.harness.config.file import Config
from mxcert.harness.continuous.demands import demands_of, needs_fresh_start
from mxcert.harness.contract.sessions import Identity
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.errors import AdapterFault
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text


class Launch(NamedTuple):
    command: str
    directory: Path | None
    shown: str  # as the evidence gives it


def launch(config: Config, client: str | None) -> Launch:
    """The flag, or else the configuration, or else the reference client."""
    if client is not None:
        return Launch(_with_our_mxcert(client), None, client)
    if config.client:
        return Launch(_with_our_mxcert(config.client), config.client_directory, config.client)
    return launch(config, "mxcert reference-client")


def _with_our_mxcert(command: str) -> str:
    """Under `make`, the mxcert that is running is not on the PATH."""
    program, _, rest = command.partition(" ")
    return f"{shlex.quote(sys.executable)} -P -m mxcert.cli {rest}" if program == "mxcert" else command


def greet(how: Launch, config: Config) -> Identity:
    loop = Loop()
    adapter = AdapterDriver(how.command, how.directory, config.timeouts, loop, config.setup().passwords)
    try:
        return adapter.start()
    except AdapterFault as fault:
        raise InputError(f"the adapter `{how.shown}` did not start properly: {fault}") from None
    finally:
        adapter.stop()
        loop.close()


def check_bridge(client: ClientInfo, config: Config) -> None:
    if client.bridge and not config.continuous:
        cause = "the bridge cannot give your product a fresh start for each scenario"
        raise InputError(f"{cause}: put `continuous: yes` in the configuration, and use `mxcert run`")


def tested_kinds(kinds: Sequence[str], edition: Edition) -> list[str]:
    """Less those that the edition leaves out, which must not be all of them."""
    kept = [kind for kind in kinds if kind not in edition.extent.without_sessions]
    if kinds and not kept:
        raise InputError(f"{english(Text(f'untested.{kinds[0]}'))}; add --edition notices")
    return kept


def check_ports(config: Config, kinds: Collection[str]) -> None:
    """A fixed port that is taken is a mistake in the set-up, not hundreds of errors."""
    setup, loop = config.setup(), Loop()
    exchange = Exchange(setup, loop, seed=0, bind=config.bind)
    try:
        for name, session in setup.participants.sessions.items():
            if session.port and session.kind in kinds:
                exchange.open(name)
    finally:
        exchange.close()
        loop.close()


def blank_run(
    cases: Sequence[Case], keep: Callable[[Case], bool], premises: Premises, setup: Setup
) -> tuple[Run, list[Case]]:
    """The record with nothing run yet, and the cases that are to run."""
    scenarios, chosen = [], []
    for case in cases:
        result = case.blank
        if why := why_not_applicable(case, premises.client, premises.edition.untested):
            result = result.because(why, status=Status.NOT_APPLICABLE)
        elif not keep(case):
            result = result.because(Text("cause.filter"), left_out=True)
        elif premises.continuous and not premises.client.guided and (why := demands_of(case).fresh_start):
            result = result.because(needs_fresh_start(why), status=Status.NOT_APPLICABLE)
        else:
            chosen.append(case)
        # The outline is in the evidence, and thousands of copies of it would say no more.
        scenarios.append(
            result.model_copy(update={"steps": []}) if result.reason and result.in_family else result
        )
    dialects = [
        setup.dialect(kind)
        for kind in dict.fromkeys(premises.client.sessions)
        if kind not in premises.edition.untested
    ]
    run = Run(
        premises=premises,
        seed=premises.seed,
        client=premises.client,
        mxcert=premises.edition.version,
        strict=premises.strict,
        started=datetime.now(UTC),
        dialects=[DialectInfo(kind=each.kind, title=each.title, caveat=each.caveat) for each in dialects],
        altered=_altered(premises.overlays),
        requirements=requirements_of(setup.edition),
        assumptions=assumptions_used(setup),
        scenarios=scenarios,
    )
    return run, chosen


def assumptions_used(setup: Setup, of_every_edition: bool = False) -> list[AssumptionUsed]:
    return [
        AssumptionUsed(
            name=name, value=setup.assumptions.text(name), en=each.en, fr=each.fr, origin=each.origin
        )
        for name, each in bundled_assumptions().items()
        if of_every_edition or setup.edition.has(each.edition)
    ]


def _altered(overlays: Overlays) -> list[str]:
    """By configuration key. A session's profile or channel is the exchange's to set, and changes no rule."""
    bundled = bundled_assumptions()
    return [
        *(f"dialects.{name}" for name in overlays.dialects),
        *(
            f"reference_data.{name}"
            for name, overlay in overlays.reference_data.items()
            if name != "participants" or set(overlay) - {"sessions"}
        ),
        *(
            f"assumptions.{name}"
            for name, value in overlays.assumptions.items()
            if value != bundled[name].value
        ),
    ]
