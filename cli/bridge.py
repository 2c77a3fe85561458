"""mxcert bridge"""

import sys
from pathlib import Path

import click

from mxcert.clients.adapter import serve
from mxcert.clients.bridge.adapter import Bridge
from mxcert.clients.bridge.mapping import load_mapping
from mxcert.inputs.textfile import printable


@click.command("bridge")
@click.argument("mapping", type=Path, default="bridge.yaml")
def command(mapping: Path) -> None:
    """Be the adapter of a product that takes orders by FIX 4.2 or 4.4.

    The bridge logs on to the product as a customer, sends it mxcert's instructions as orders, and reads its
    understanding from the execution reports that come back. MAPPING gives the port, the symbols and the tags
    [default: bridge.yaml].

    mxcert starts it, given `client: mxcert bridge` in mxcert.yaml. `mxcert init --bridge` writes both files.
    """
    bridge = Bridge(load_mapping(mapping))
    if sys.stdin.isatty():
        click.echo(printable(f"{mapping} is in order. Start your product, then run `mxcert doctor`."))
        return
    serve(bridge)
    bridge.end()
