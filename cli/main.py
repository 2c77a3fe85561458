"""The entry point. Each subcommand is a module here that exports `command`, loaded only when used."""

import gc
import os
import signal
import sys
from functools import partial
from importlib import import_module
from io import TextIOWrapper
from types import FrameType

import click

from mxcert.inputs.textfile import InputError, printable

# Listed here so that `mxcert --help` imports none of them.
COMMANDS = {
    "run": "Certify a client: run the scenarios and write the evidence.",
    "init": "Write a configuration and a starter adapter.",
    "doctor": "Try an adapter step by step, and name the first thing wrong.",
    "bridge": "Be the adapter of a product that takes orders by FIX.",
    "list": "List the scenarios.",
    "steps": "List the phrases that a scenario can use.",
    "serve": "Run the mock exchange alone.",
    "explore": "Hunt for faults with random sequences of events.",
    "verify": "Check that a run's evidence is unchanged.",
    "diff": "Show what got worse or better between two runs.",
    "merge": "Join the shards of a run.",
    "report": "Finish a killed run's evidence, or copy a report or certificate.",
    "docs": "Write the scenario book.",
    "decode": "Show a log or a capture by field name.",
    "audit": "Check a log or a capture against the rules.",
    "records": "Check exported order records.",
    "schemas": "Write the JSON Schemas of the client contract and of results.json.",
    "dialect": "Print a dialect as a configuration, to edit from the exchange's guide.",
    "dictionaries": "Write the FIX dialects as QuickFIX data dictionaries.",
    "reference-client": "Run the bundled client as an adapter.",
}
# These need process groups, signals, or one wait on both pipes and sockets. The others run on Windows too.
NEED_POSIX = ("run", "doctor", "serve", "explore", "reference-client")


def is_posix() -> bool:
    return hasattr(os, "killpg") and hasattr(signal, "SIGKILL") and hasattr(signal, "SIGHUP")


def _point_to_wsl(name: str, /, **options: object) -> None:
    others = ", ".join(each for each in COMMANDS if each not in NEED_POSIX)
    raise InputError(
        f"`mxcert {name}` needs a POSIX system, such as Linux. On Windows, install mxcert inside WSL and run it "
        f"there; `wsl --install` sets WSL up.\nThese commands work without it: {others}."
    )


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        gc.disable()  # nothing that is imported is garbage
        try:
            command: click.Command = import_module(f"{__package__}.{cmd_name.replace('-', '_')}").command
        finally:
            gc.freeze()
            gc.enable()
        if cmd_name in NEED_POSIX and not is_posix():
            # Only the work is replaced, so that --help still answers.
            command.callback = partial(_point_to_wsl, cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="mxcert")
def mxcert() -> None:
    """Conformance tests for trading clients of the Montréal Exchange, TSX and TSX Venture."""


def _interrupt(number: int, frame: FrameType | None) -> None:
    raise KeyboardInterrupt


def main() -> None:
    # Most of what mxcert builds lasts to the end, so the usual frequent collections only cost time.
    gc.set_threshold(50_000)
    if isinstance(sys.stdout, TextIOWrapper):
        # Redirected output is Windows-1252 on Windows, and a client's text may hold any character.
        sys.stdout.reconfigure(errors="backslashreplace")
    for number in (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)):
        if signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
            signal.signal(number, _interrupt)
    try:
        sys.exit(mxcert.main(prog_name="mxcert", standalone_mode=False))
    except click.ClickException as error:
        error.show()
        sys.exit(2)
    except InputError as error:
        lines = "\n".join(printable(line) for line in str(error).split("\n"))
        click.echo(f"mxcert: {lines}", err=True)
        sys.exit(2)
    except click.Abort:
        click.echo("mxcert: interrupted", err=True)
        sys.exit(3)
    except Exception:
        # Python's own exit code for this is 1, which would read as a verdict on the client.
        sys.excepthook(*sys.exc_info())
        click.echo("mxcert: this is a fault in mxcert, not in your client", err=True)
        sys.exit(3)
    finally:
        gc.freeze()  # or Python would search all of it for garbage on its way out
