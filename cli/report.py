"""mxcert report"""

from datetime import UTC, datetime
from pathlib import Path

import click

from mxcert.cli._evidence import conclude, key_option, lang_option, signer
from mxcert.cli.terminal import say
from mxcert.evidence.certificate import certificate
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.identity import Seal, results_digest
from mxcert.evidence.manifest import MANIFEST, PUBLIC_KEY, SIGNATURE, differences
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
@click.option(
    "--certificate", "short", is_flag=True, help="With --out: write the two-page certificate instead."
)
@lang_option
@key_option
def command(
    path: Path, out: Path | None, all_messages: bool, short: bool, lang: Language | None, key: Path | None
) -> int:
    """Finish the evidence of a run that was killed. It reads as incomplete, so the exit code is 3.

    With --out, render any run's report or certificate again, for instance in the other language.
    """
    if key and out:
        raise InputError("a copy made with --out cannot be signed")
    if (all_messages or short) and not out:
        raise InputError(f"{'--certificate' if short else '--all-messages'} needs --out FILE")
    if all_messages and short:
        raise InputError("a certificate holds no messages; give --certificate or --all-messages, not both")
    run, folder, sealed = read_run(path), RunFolder(path), (path / MANIFEST).exists()
    run.lang = lang or run.lang
    if sealed and not out:
        raise InputError(f"{path} is finished, and evidence is never overwritten; --out FILE writes a copy")
    if sealed and (found := differences(path)):
        raise InputError(f"{path} is not as it was written: {found[0]}")
    if short and not sealed:
        raise InputError(
            f"{path} is unfinished, so it has no digest for a certificate to bear; "
            "once the run has stopped, `mxcert report DIR` finishes it and writes one"
        )
    if not out:
        folder.claim()
        run.finished = run.finished or datetime.now(UTC)
    if not sealed:
        folder.gather(run)
        run.add_problem(Text("cause.killed"))
        settle(run)
    if not out:
        return conclude(run, folder, signer(key))
    if out.resolve().is_relative_to(path.resolve()):
        raise InputError(f"{out} is inside the run's folder, which must not change; name a file outside it")
    if short:
        page = certificate(run, Seal(results_digest(path), _signing_key(path)))
    else:
        seal = Seal(results_digest(path)) if sealed else None
        page = report(run, Traffic(folder, abridged=not all_messages), seal)
    try:
        with out.open("x", encoding="utf-8", newline="\n") as file:
            file.write(page)
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from None
    say(f"{'Certificate' if short else 'Report'}: {out}")
    return 0


def _signing_key(path: Path) -> str:
    """The fingerprint, or nothing if the run is not signed."""
    if not (path / SIGNATURE).exists():
        return ""
    from mxcert.evidence.signing import load_public_key  # slow to import

    key = load_public_key(path / PUBLIC_KEY)
    if not key.signed((path / MANIFEST).read_bytes(), (path / SIGNATURE).read_bytes()):
        raise InputError(f"{path} is not as it was signed: {SIGNATURE} does not match {MANIFEST}")
    return key.fingerprint
