"""Picks a guided run up after a break."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import ValidationError

from mxcert.evidence.folder import RESULTS, RunFolder
from mxcert.evidence.record import Run, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.guided.guide import COMMAND
from mxcert.inputs.textfile import InputError, read_text


def paused_run(path: Path, cases: Sequence[Case]) -> tuple[Run, list[Case]]:
    """A guided run that has not finished, and the cases that it has yet to do."""
    try:
        run = Run.model_validate_json(read_text(path / RESULTS, 1 << 30))
    except ValidationError:
        raise InputError(f"{path / RESULTS}: this is not a run's record") from None
    if run.client.command != COMMAND or run.finished:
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
