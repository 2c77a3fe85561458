"""One run spread over several machines, and put together again."""

import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mxcert.evidence.comparison import differing_premises
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.manifest import differences
from mxcert.evidence.record import Run, Shard, Status, Verdict
from mxcert.inputs.textfile import InputError
from mxcert.wording.text import Text

ELSEWHERE = Text("cause.shard")


class _Part(NamedTuple):
    path: Path
    run: Run
    shard: Shard


def take_shard(run: Run, shard: Shard) -> set[str]:
    """The ids of this shard's scenarios. They are dealt in turn, so that a slow topic is spread out."""
    due = [
        index
        for index, each in enumerate(run.scenarios)
        if each.status is Status.NOT_RUN and not each.left_out
    ]
    if len(due) < shard.count:
        raise InputError(f"--shard: {len(due)} scenarios are too few for {shard.count} shards")
    own = set(due[shard.index - 1 :: shard.count])
    for index in set(due) - own:
        run.scenarios[index] = run.scenarios[index].because(ELSEWHERE, left_out=True)
    run.shard = shard
    return {run.scenarios[index].id for index in own}


def merge(paths: Sequence[Path], out: Path | None) -> tuple[Run, RunFolder]:
    """The whole run, in a new folder that has yet to be published."""
    parts = sorted(map(_read_part, paths), key=lambda part: part.shard.index)
    _check_alike(parts)
    _check_whole(parts)
    if out and any(out.resolve().is_relative_to(part.path.resolve()) for part in parts):
        raise InputError(f"{out} is inside a shard, whose evidence must not change; name another folder")
    run = parts[0].run.model_copy(deep=True)
    run.shard = run.finished = None
    run.verdict = Verdict.INCOMPLETE
    run.started = min(part.run.started for part in parts)
    run.problems, run.problem_causes = [], []
    for part in parts:
        for cause in part.run.problem_causes:
            run.add_problem(Text("cause.in_shard", index=part.shard.index, cause=cause))
    logs = []
    for index in range(len(run.scenarios)):
        holders = [part for part in parts if part.run.scenarios[index].cause != ELSEWHERE]
        if not holders:
            raise InputError(f"no shard ran {run.scenarios[index].id}")
        run.scenarios[index] = result = holders[0].run.scenarios[index]
        logs.append(RunFolder(holders[0].path).wire_path(result.id))
    first = RunFolder(parts[0].path)
    folder = RunFolder.create(out, run, first.sources(), first.dialects())
    try:
        for log in filter(Path.exists, logs):
            shutil.copyfile(log, folder.path / "wire" / log.name)
    except OSError as error:
        raise InputError(f"{folder.path}: {error.strerror}") from None
    run.finished = max(part.run.finished or part.run.started for part in parts)
    return run, folder


def _read_part(path: Path) -> _Part:
    run = read_run(path)
    if run.shard is None or not path.is_dir():
        raise InputError(f"{path}: this is not the folder of a run made with --shard")
    if found := differences(path):
        raise InputError(f"{path}: the shard is not whole and unchanged: {found[0]}")
    return _Part(path, run, run.shard)


def _check_whole(parts: Sequence[_Part]) -> None:
    count, seen = parts[0].shard.count, dict[int, Path]()
    for part in parts:
        if part.shard.index in seen:
            raise InputError(
                f"{seen[part.shard.index]} and {part.path} are both shard {part.shard.index}/{count}"
            )
        seen[part.shard.index] = part.path
    if missing := [f"{index}/{count}" for index in range(1, count + 1) if index not in seen]:
        raise InputError(f"missing shard {', '.join(missing)}; a merge needs all {count}")


def _check_alike(parts: Sequence[_Part]) -> None:
    first = _traits(parts[0])
    for part in parts[1:]:
        found = [str(each) for each in differing_premises(parts[0].run, part.run)]
        found += [name for name, value in _traits(part).items() if value != first[name]]
        if found:
            mend = "; give every shard the same --trade-date" * found[0].startswith("trade_date")
            raise InputError(
                f"{parts[0].path} and {part.path} are not of one run: they differ in {found[0]}{mend}"
            )


def _traits(part: _Part) -> dict[str, object]:
    """What must agree besides the premises."""
    run, folder = part.run, RunFolder(part.path)
    return {
        "the number of shards": part.shard.count,
        "the filter": run.selection,
        "the scenarios": ([each.id for each in run.scenarios], folder.sources()),
        "the dialects": folder.dialects(),
        "the waivers": [(each.scenario, each.reason, each.expires, each.approver) for each in run.waivers],
    }
