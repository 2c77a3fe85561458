"""Picks a guided run up after a break."""

from collections.abc import Sequence
from pathlib import Path

from mxcert.evidence.comparison import differing_premises
from mxcert.evidence.folder import RESULTS, RunFolder, read_run
from mxcert.evidence.record import Run, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.inputs.textfile import InputError


def paused_run(path: Path, cases: Sequence[Case]) -> tuple[Run, list[Case]]:
    """A guided run that has not finished, and the cases that it has yet to do."""
    run = read_run(path / RESULTS)
    if not run.client.guided or run.finished:
        raise InputError(f"{path}: only a guided run that has not finished can be resumed")
    folder, by_id, left = RunFolder(path), {case.id: case for case in cases}, []
    for index, result in enumerate(run.scenarios):
        if result.status is not Status.NOT_RUN or result.reason:
            continue
        try:
            run.scenarios[index] = folder.load_scenario(result.id)
        except FileNotFoundError:
            if result.id not in by_id or by_id[result.id].blank.steps != result.steps:
                raise InputError(f"{path}: scenario {result.id} has changed since; start a new run") from None
            left.append(by_id[result.id])
    return run, left


def check_same_premises(paused: Run, now: Run, path: Path | None) -> None:
    if found := differing_premises(paused, now):
        changes = "".join(f"\n  {each}" for each in found)
        mend = "Give the --config and --features that it was started with, or start a new run."
        raise InputError(f"{path}: that run and this one differ in:{changes}\n{mend}")
