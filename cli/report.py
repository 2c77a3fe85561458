"""mxcert report"""

from datetime import UTC, datetime
from pathlib import Path

import click

from mxcert.cli._evidence import conclude, key_option, lang_option, signer
from mxcert.cli.terminal import say
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.manifest import MANIFEST, differences
from mxcert.evidence.record import Run
from mxcert.evidence.report import report
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.verdict import settle
from mxcert.inputs.textfile import InputError
from mxcert.wording.phrasebook import Language
from mxcert.wording.text import Text


@click.command("report")
@click.argument("path", type=click.Path(exists=True, file_okay=False, path_type=Path), metavar="DIR")
@click.option(
    "--out", type=Path, metavar="FILE", help="Write a copy of the report here, and leave DIR as it is."
)
@click.option("--all-messages", is_flag=True, help="With --out: abridge no scenario's messages.")
@lang_option
@key_option
def command(path: Path, out: Path | None, all_messages: bool, lang: Language | None, key: Path | None) -> int:
    """Finish the evidence of a run that was killed. It reads as incomplete, so the exit code is 3.

    With --out, render any run's report again, for instance in the other language.
    """
    if (key and out) or (all_messages and not out):
        raise InputError("--all-messages needs --out, and a copy made with --out cannot be signed")
    run, folder, sealed = read_run(path), RunFolder(path), (path / MANIFEST).exists()
    run.lang = lang or run.lang
    if sealed and not out:
        raise InputError(f"{path} is finished, and evidence is never overwritten; --out FILE writes a copy")
    if sealed and (found := differences(path)):
        raise InputError(f"{path} is not as it was written: {found[0]}")
    if not out:
        folder.claim()
        run.finished = run.finished or datetime.now(UTC)
    if not sealed:
        folder.gather(run)
        run.add_problem(Text("cause.killed"))
        settle(run)
    if not out:
        return conclude(run, folder, signer(key))
    _write_copy(run, Traffic(folder, abridged=not all_messages), out)
    return 0


def _write_copy(run: Run, traffic: Traffic, out: Path) -> None:
    if out.resolve().is_relative_to(traffic.folder.path.resolve()):
        raise InputError(f"{out} is inside the run's folder, which must not change; name a file outside it")
    page = report(run, traffic)
    try:
        with out.open("x", encoding="utf-8", newline="\n") as file:
            file.write(page)
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from None
    say(f"Report: {out}")
