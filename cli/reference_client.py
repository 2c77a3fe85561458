"""mxcert reference-client"""

from collections.abc import Collection, Iterable

import click

from mxcert.clients import gateway
from mxcert.clients.reference.client import SESSIONS, ReferenceClient
from mxcert.clients.reference.stdio import serve
from mxcert.clients.variants import Variant, defects, make, quirks
from mxcert.inputs.textfile import InputError, did_you_mean


@click.command("reference-client")
@click.option("--sessions", metavar="KIND,...", help="Speak only these session kinds.")
@click.option("--without", multiple=True, metavar="CAPABILITY", help="Leave a capability out.")
@click.option("--defect", multiple=True, metavar="NAME", help="Have this fault.")
@click.option("--quirk", multiple=True, metavar="NAME", help="Behave in this unusual but legal way.")
@click.option(
    "--stays-up",
    type=click.FloatRange(0, 3600),
    metavar="SECONDS",
    help="Be a gateway that `begin` does not wipe, and that tries to connect this often.",
)
@click.option("--list-defects", is_flag=True, help="Print the faults, one name a line.")
@click.option("--list-quirks", is_flag=True, help="Print the quirks, one name a line.")
def command(
    sessions: str | None,
    without: tuple[str, ...],
    defect: tuple[str, ...],
    quirk: tuple[str, ...],
    stays_up: float | None,
    list_defects: bool,
    list_quirks: bool,
) -> None:
    """Run the bundled client as an adapter, speaking the client contract on stdin and stdout."""
    if list_defects or list_quirks:
        # Those without a topic are planted for `mxcert explore`, and no scenario is meant to catch them.
        click.echo(
            "\n".join([name for name, each in defects().items() if each.topics] if list_defects else quirks())
        )
        return
    kinds = _known(
        [each.strip() for each in sessions.split(",")] if sessions else SESSIONS, SESSIONS, "--sessions"
    )
    variants: list[Variant] = []
    for names, registry, flag in ((defect, defects, "--defect"), (quirk, quirks, "--quirk")):
        if names:
            variants += [registry()[name] for name in _known(names, registry(), flag)]
    if stays_up is not None:
        variants.append(gateway.stays_up(stays_up))
    _known(without, ReferenceClient(kinds, (), ()).capabilities, "--without")
    serve(make(ReferenceClient, variants)(kinds, without, variants))


def _known(names: Iterable[str], choices: Collection[str], flag: str) -> list[str]:
    for name in names:
        if name not in choices:
            near = did_you_mean(name, choices)
            raise InputError(f"{flag}: there is no {name!r}{near}")
    return list(dict.fromkeys(names))
