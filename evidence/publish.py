"""The end of a run: render everything, then seal the folder with its manifest."""

import gc
import shutil
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from mxcert.evidence.allure import write_allure
from mxcert.evidence.beside import beside
from mxcert.evidence.capture import capture
from mxcert.evidence.certificate import CERTIFICATE, certificate
from mxcert.evidence.folder import RESULTS, run_as_json
from mxcert.evidence.identity import Seal, results_digest
from mxcert.evidence.junit import junit
from mxcert.evidence.manifest import MANIFEST, PUBLIC_KEY, SIGNATURE, digests, manifest_of
from mxcert.evidence.record import Run
from mxcert.evidence.report import report
from mxcert.evidence.summary import summary
from mxcert.evidence.traffic import Traffic
from mxcert.inputs.textfile import write_text

if TYPE_CHECKING:
    from mxcert.evidence.signing import Signer

REPORT = "report.html"
_WORTH_A_PROCESS = 200  # scenarios
_DRAFTS = ".finishing"
# The verdict goes in after the files that back it, and the manifest after the verdict.
_LAST = (RESULTS, SIGNATURE, MANIFEST)


def publish(run: Run, traffic: Traffic, signer: "Signer | None" = None) -> None:
    """Nothing is moved into place until all of it is written, so a full disk leaves the run incomplete."""
    top = traffic.folder.path
    drafts = top / _DRAFTS
    shutil.rmtree(drafts, ignore_errors=True)
    for leftover in list(top.rglob(".*.part")):
        leftover.unlink()
    # From here on, results.json holds every scenario.
    kept = {name: digest for name, digest in digests(top).items() if not name.startswith("scenarios/")}
    ran = sum(each.started is not None for each in run.scenarios)
    gc.disable()  # all that is built here stays in use, so collecting would only cost time
    try:
        drafts.mkdir()
        with beside(partial(_write_for_tools, drafts, run, traffic), ran > _WORTH_A_PROCESS):
            write_text(drafts / RESULTS, run_as_json(run))
            seal = Seal(results_digest(drafts), signer.public.fingerprint if signer else "")
            write_text(drafts / REPORT, report(run, traffic, seal, CERTIFICATE))
            write_text(drafts / CERTIFICATE, certificate(run, seal))
            write_text(drafts / "summary.md", summary(run))
        if signer:
            (drafts / PUBLIC_KEY).write_bytes(signer.public.pem)
        manifest = manifest_of(kept | digests(drafts))
        (drafts / MANIFEST).write_bytes(manifest)
        if signer:
            (drafts / SIGNATURE).write_bytes(signer.sign(manifest))
        for draft in sorted(
            drafts.iterdir(), key=lambda path: _LAST.index(path.name) if path.name in _LAST else -1
        ):
            if draft.is_dir():  # as left by a kill in the middle of this loop
                shutil.rmtree(top / draft.name, ignore_errors=True)
            elif draft.name == MANIFEST:
                shutil.rmtree(top / "scenarios", ignore_errors=True)
            draft.replace(top / draft.name)
    finally:
        gc.freeze()
        gc.enable()
        shutil.rmtree(drafts, ignore_errors=True)


def _write_for_tools(drafts: Path, run: Run, traffic: Traffic) -> None:
    (drafts / "junit.xml").write_bytes(junit(run))
    wires = ((each.id, traffic.wire(each.id)) for each in run.scenarios)
    (drafts / "traffic.pcapng").write_bytes(capture(wires))
    write_allure(drafts / "allure-results", run, traffic)
