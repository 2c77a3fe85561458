"""mxcert init"""

import os
import shlex
import sys
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import get_args

import click

from mxcert.clients.bridge.mapping import Capability, Kind
from mxcert.harness.starter.files import EDITIONS, ROLES, SESSIONS, roles_for, starter_files
from mxcert.inputs.textfile import InputError, printable
from mxcert.inputs.userfile import suggestion
from mxcert.mock_exchange.edition import extents


def _names(text: str, known: Collection[str]) -> list[str]:
    numbered = {str(number): name for number, name in enumerate(known, 1)}
    names = [numbered.get(word, word) for word in text.lower().replace(",", " ").split() if word != "none"]
    for name in names:
        if name not in known:
            raise click.UsageError(f"there is no {name!r}; {suggestion(name, known)}")
    return list(dict.fromkeys(names))


def _ask(question: str, choices: Mapping[str, str], default: str) -> list[str]:
    click.echo(question)
    for number, (name, meaning) in enumerate(choices.items(), 1):
        click.echo(f"  {number}  {name:16}{meaning}")
    try:
        chosen: list[str] = click.prompt(
            "Numbers or names", default, value_proc=lambda text: _names(text, choices)
        )
    except click.Abort:
        if sys.stdin.isatty():
            raise
        raise click.UsageError("nobody is there to answer; give --sessions, and --roles if any") from None
    return chosen


def _ask_edition(kinds: Sequence[str]) -> str:
    """Last, and with the notices as a script's default, so that answers that are piped in keep their meaning."""
    person = sys.stdin.isatty()
    suggested = "current" if person and not _left_out(kinds, "current") else "notices"
    click.echo("Which edition of the rules will you certify against?")
    for number, (name, meaning) in enumerate(EDITIONS.items(), 1):
        click.echo(f"  {number}  {name:16}{meaning}")

    def one(text: str) -> str:
        names = _names(text, EDITIONS)
        if len(names) != 1:
            raise click.UsageError("choose one")
        _check_edition(kinds, names[0])
        return names[0]

    try:
        chosen: str = click.prompt("Number or name", suggested, value_proc=one)
    except click.Abort:
        if person:
            raise
        click.echo(suggested)
        return suggested
    return chosen


def _left_out(kinds: Sequence[str], edition: str) -> list[str]:
    return [kind for kind in kinds if kind in extents()[edition].without_sessions]


def _check_edition(kinds: Sequence[str], edition: str) -> None:
    for kind in _left_out(kinds, edition):
        raise click.UsageError(f"the {edition} edition has no {kind}; leave it out, or choose notices")


def _write(folder: Path, files: Mapping[str, str]) -> None:
    if taken := [str(folder / name) for name in files if os.path.lexists(folder / name)]:
        raise InputError(
            f"{taken[0]} already exists, so nothing was written; move it, or name another folder"
        )
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            with (folder / name).open("x", encoding="utf-8", newline="\n") as file:
                file.write(text)
            click.echo(printable(f"Wrote {folder / name}"))
    except OSError as error:
        raise InputError(f"{error.filename or folder}: {error.strerror}") from None


@click.command("init")
@click.argument("folder", type=Path, default=".")
@click.option("--sessions", metavar="KIND,...", help=f"Ask nothing. From {', '.join(SESSIONS)}.")
@click.option("--roles", metavar="ROLE,...", help=f"From {', '.join(ROLES)}.")
@click.option("--client", metavar="CMD", help="Your own adapter, in any language: write no starter.")
@click.option(
    "--bridge", is_flag=True, help="Your product takes orders by FIX: write a mapping, and no adapter."
)
@click.option(
    "--edition",
    type=click.Choice([*EDITIONS]),
    help="`current` for today's rules [default: it asks, or else notices].",
)
def command(
    folder: Path,
    edition: str | None,
    sessions: str | None,
    roles: str | None,
    client: str | None,
    bridge: bool,
) -> None:
    """Write a commented mxcert.yaml and a starter adapter in FOLDER. Nothing is overwritten."""
    if bridge and client:
        raise click.UsageError("the bridge is the adapter, so give --bridge or --client, not both")
    if sessions is None:
        offered = {kind: what for kind, what in SESSIONS.items() if not bridge or kind in get_args(Kind)}
        kinds = _ask("Which sessions does your client speak?", offered, "mx-fix")
    else:
        kinds = _names(sessions, SESSIONS)
    if not kinds:
        raise click.UsageError(f"name at least one session; {suggestion('', SESSIONS)}")
    possible = {
        role: what for role, what in roles_for(kinds).items() if not bridge or role in get_args(Capability)
    }
    if sessions is None and roles is None and not client and possible:
        chosen = _ask("Which of these does it do as well?", possible, "none")
    else:
        chosen = _names(roles or "", ROLES)
    if bridge and (beyond := [each for each in kinds + chosen if each not in (*get_args(Kind), *possible)]):
        raise click.UsageError(f"the bridge cannot carry {beyond[0]} here; leave it out, or write an adapter")
    unasked = edition is None and sessions is not None
    edition = edition or ("notices" if unasked else _ask_edition(kinds))
    _check_edition(kinds, edition)
    adapter = "mxcert bridge bridge.yaml" if bridge else client
    _write(folder, starter_files(kinds, chosen, adapter, bridge, edition))
    if unasked:
        click.echo("It tests the rules of 2005 to 2014. For today's, put `edition: current` in mxcert.yaml.")
    if folder != Path():
        click.echo(printable(f"Go there with: cd {shlex.quote(str(folder))}"))
    if bridge:
        click.echo(
            "Put your product's port and names in bridge.yaml, and point it at the ports in mxcert.yaml."
        )
    elif not client:
        click.echo("Fill in adapter.py with calls into your client.")
    click.echo(
        "`mxcert doctor` names the first thing wrong. Once it is content, `mxcert run` writes a report."
    )
