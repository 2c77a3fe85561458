"""What the commands that write evidence share."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, get_args

import click

from mxcert.cli import terminal
from mxcert.evidence.folder import RunFolder
from mxcert.evidence.publish import REPORT, publish
from mxcert.evidence.record import Run
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.verdict import exit_code, settle, verdict
from mxcert.wording.phrasebook import Language
from mxcert.wording.text import Text

if TYPE_CHECKING:
    from mxcert.evidence.signing import Signer

out_option = click.option(
    "--out", type=Path, metavar="DIR", help="A new folder for the evidence [default: under reports/]."
)
lang_option = click.option("--lang", type=click.Choice(get_args(Language)), help="The language of the pages.")
key_option = click.option(
    "--sign", "key", type=Path, metavar="KEY", help="Sign with this Ed25519 private key."
)


def _web_address(context: click.Context, parameter: click.Parameter, url: str | None) -> str | None:
    if url and not re.fullmatch(r"https?://[^\s#]+", url):
        raise click.BadParameter("expected an http or https address, with no space and no #")
    return url


url_option = click.option(
    "--report-url",
    metavar="URL",
    callback=_web_address,
    help="Where report.html will be published, for Allure's links.",
)


def signer(key: Path | None) -> "Signer | None":
    """Called before the work begins, so that a wrong key does not cost a run."""
    if key is None:
        return None
    from mxcert.evidence.signing import PASSPHRASE_VARIABLE, Signer  # slow to import

    # Taken out of the environment, which the client's adapter inherits.
    return Signer(key, os.environ.pop(PASSPHRASE_VARIABLE, None))


def conclude(run: Run, folder: RunFolder, key: "Signer | None") -> int:
    """Settle the verdict, publish the evidence, and tell the user. Returns the exit code."""
    settle(run)
    traffic = Traffic(folder)
    report = seal(run, traffic, key)
    terminal.explain(run, traffic)
    terminal.say()
    terminal.show(terminal.closing(run, report))
    return exit_code(run.verdict)


def seal(run: Run, traffic: Traffic, key: "Signer | None") -> str:
    """Publish a settled run. Returns the report's path, or nothing if the evidence could not be written."""
    folder = traffic.folder
    try:
        publish(run, traffic, key)
    except OSError as error:
        run.add_problem(Text("cause.unwritten", cause=f"{folder.path}: {error.strerror}"))
        run.verdict = verdict(run)
        with suppress(OSError):
            folder.save(run)
        return ""
    return str(folder.path / REPORT)
