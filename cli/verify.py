"""mxcert verify"""

from collections.abc import Iterator
from pathlib import Path

import click

from mxcert.cli.options import require_option
from mxcert.cli.terminal import say, show, stated_claim
from mxcert.evidence.comparison import contradictions, differing_premises
from mxcert.evidence.facts import premise_facts
from mxcert.evidence.folder import RESULTS, read_run
from mxcert.evidence.identity import results_digest, run_id
from mxcert.evidence.manifest import MANIFEST, PUBLIC_KEY, SIGNATURE, inspect
from mxcert.evidence.record import Run, Verdict
from mxcert.evidence.required import not_shown
from mxcert.evidence.signing import PublicKey, load_public_key
from mxcert.evidence.verdict import verdict
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import InputError
from mxcert.protocols.vocabulary import EDITIONS, EditionName
from mxcert.wording.phrasebook import english

_UNSIGNED = (
    "The manifest is not signed. It shows accidental damage, but does not prove who made the run, or that "
    "nobody edited it: whoever can change a file can write a new manifest."
)
_UNTRUSTED = (
    "That key came with the folder, and anyone can sign with a key of their own. To prove who signed, "
    "get the signer's public key by another route and pass it with --key."
)


@click.command("verify")
@click.argument("path", type=click.Path(exists=True, file_okay=False, path_type=Path), metavar="DIR")
@click.option("--key", type=Path, metavar="FILE", help="Demand a signature that matches this public key.")
@click.option("--require-ready", is_flag=True, help="Demand the verdict ready, and refuse a demonstration.")
@require_option
@click.option("--strict", is_flag=True, help="Demand a run that was made with --strict.")
@click.option("--config", type=Path, metavar="FILE", help="Demand that the run rests on this configuration.")
@click.option("--edition", type=click.Choice(EDITIONS), help="Demand a run under this edition of the rules.")
def command(
    path: Path,
    key: Path | None,
    require_ready: bool,
    require: tuple[str, ...],
    strict: bool,
    config: Path | None,
    edition: EditionName | None,
) -> int:
    """Check a run's folder against its manifest, and name each file that was changed, removed or added.

    It prints the run's id and digest, to compare with the foot of a printed certificate or report.
    Exits with 0 if all is well, 1 if not, and 2 on bad usage.
    """
    if not (path / RESULTS).exists() and not (path / MANIFEST).exists():
        raise InputError(f"{path}: this is not a run's folder: it has no {RESULTS} and no {MANIFEST}")
    trusted = load_public_key(key) if key else None
    found, strays = inspect(path)
    for name in strays:
        say(
            f"ignored: {name} (a name that Finder or Explorer leaves; it is no part of the evidence)",
            "yellow",
        )
    if found:
        for line in found:
            say(line, "red")
        return _refuse("the evidence is not as it was written")
    say(f"Every {'other ' * bool(strays)}file matches the manifest.")
    if complaint := _signature_fault(path, trusted):
        return _refuse(complaint)
    run = read_run(path)
    demonstration = " (a demonstration, with the reference client)" * run.client.reference
    say(f"Verdict: {run.verdict}, for {run.client.name} {run.client.version}{demonstration}")
    words = Words("en")
    identity = {"fact.run": run_id(run), "fact.digest": results_digest(path)}
    for label, value in {**identity, **premise_facts(run)}.items():
        say(f"  {words.label(label)} {words.value(value)}")
    show(stated_claim(run))
    complaints = [f"{RESULTS} contradicts its own premises in {each}" for each in contradictions(run)[:1]]
    complaints += [english(each) for each in not_shown(run, require)]
    if edition and edition != run.edition.name:
        complaints.append(f"the run was made under the {run.edition.name} edition, and {edition} is required")
    elif config:
        complaints.append(_configuration_fault(run, config, edition))
    if require_ready:
        complaints += _not_ready(run)
    if strict and not run.strict:
        complaints.append("the run was made without --strict")
    return _refuse(*complaints) if any(complaints) else 0


def _not_ready(run: Run) -> Iterator[str]:
    if run.verdict is not Verdict.READY:
        yield f"the verdict is {run.verdict}, and ready is required"
    elif verdict(run) is not Verdict.READY:
        yield "the verdict is ready, and the scenarios do not bear it out"
    if run.client.reference:
        yield "this is a demonstration with mxcert's own client; yours is named by --client or in mxcert.yaml"


def _signature_fault(path: Path, trusted: PublicKey | None) -> str:
    if not (path / SIGNATURE).exists():
        say(_UNSIGNED, "yellow")
        return "--key demands a signature" if trusted else ""
    key = trusted or load_public_key(path / PUBLIC_KEY)
    if not key.signed((path / MANIFEST).read_bytes(), (path / SIGNATURE).read_bytes()):
        return (
            f"{SIGNATURE} does not match: {MANIFEST} or the signature was changed, or another key signed it"
        )
    say(f"Signed by the key with the SHA-256 fingerprint {key.fingerprint}.")
    if not trusted:
        say(_UNTRUSTED, "yellow")
    return ""


def _configuration_fault(run: Run, path: Path, edition: EditionName | None) -> str:
    # These are slow to import.
    from mxcert.harness.config.file import load_config
    from mxcert.harness.run.premises import premises_of
    from mxcert.mock_exchange.edition import NOTICES

    # A file that fixes no trade date means the day of the run, and not the day of this check.
    today = None if run.edition.name == NOTICES.name else run.edition.trade_date
    expected = premises_of(load_config(path, edition=edition, today=today), run.client, run.seed, run.strict)
    if run.premises is None:
        return f"this run recorded no premises, so it cannot be compared with {path}"
    # A later release may verify the run, and flags may have added to its scenarios and its required scope.
    unlike = [
        each
        for each in differing_premises(run, expected)
        if each.place not in ("mxcert", "suite")
        and not (each.place.startswith("features.") and each.second is None)
        and not (each.place == "require" and set(each.second) <= set(each.first))
    ]
    for difference in unlike:
        say(f"differs: {difference}", "red")
    if not unlike:
        say(f"The run rests on what {path} sets.")
    return f"the run does not rest on {path}" if unlike else ""


def _refuse(*causes: str) -> int:
    for cause in filter(None, causes):
        say(f"Not verified: {cause}.", "red", bold=True)
    return 1
