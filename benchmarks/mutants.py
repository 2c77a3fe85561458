"""How many mechanical mutants of the reference client a default run fails. Nobody chooses them.

A mutant meets the scenarios that run its line, one from each outline first. It counts if it is failed, or
if it sends or reports something else than the clean client does in some scenario.
"""

import argparse
import json
import re
import shlex
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any, NamedTuple
from zlib import crc32

from mutant_sites import Mutant, sample
from mutation import SEED, USUAL, complaint, scenarios

from mxcert.evidence.premises import Timeouts
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.errors import AdapterFault
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.loop import Loop

CLIENT = [sys.executable, str(Path(__file__).with_name("mutant_client.py"))]
CONFIG = USUAL.model_copy(update={"timeouts": Timeouts(command=5, wire=3, settle=0.05)})
CAUGHT, WARNED, SURVIVED, SAME, UNREACHED, STILLBORN = (
    *("caught", "only warned", "survived", "no change seen", "line never run", "does not start"),
)
# What differs from one run of the clean client to the next.
_CLOCKS = re.compile(r"\b(10|9|52|60|122)=[^\x01\x1e]*|\d{8}-?\d\d:?\d\d:?\d\d[.\d]*|\d{4}-\d\d-\d\dT[\d:.]+")


class Seen(NamedTuple):
    result: ScenarioResult
    conduct: list[str]  # what the client sent, and then its last answer to each command


class Outcome(NamedTuple):
    fate: str
    why: str = ""


class Recorder(AdapterDriver):
    answers: dict[str, str]

    def call(self, command: Any) -> Any:
        answer = super().call(command)
        self.answers[f"{command.cmd} {getattr(command, 'ref', '')}"] = answer.model_dump_json()
        return answer


CLEAN: dict[str, list[str]] = {}  # these are filled before the workers fork
BLANKS: dict[str, ScenarioResult] = {}
RUN_BY: dict[str, list[ScenarioResult]] = {}  # by "file:line", and by file


def watch(arguments: list[str], chosen: Iterable[ScenarioResult]) -> Iterator[Seen]:
    loop = Loop()
    adapter = Recorder(shlex.join([*CLIENT, *arguments]), None, CONFIG.timeouts, loop)
    adapter.answers = {}
    try:
        bench = Bench(
            premises_of(CONFIG, client_info(adapter.start(), ""), SEED, False), CONFIG.site(), loop, adapter
        )
        for blank in chosen:
            adapter.answers = {}
            trial = Trial(bench, blank)
            result = trial.run()
            sent = [
                each.raw.decode("latin-1") for each in trial.world.watch.log if each.what == "from-client"
            ]
            answers = [f"{name}: {answer}" for name, answer in adapter.answers.items()]
            yield Seen(result, [_CLOCKS.sub("", each) for each in (*sent, *answers)])
    finally:
        adapter.stop()
        loop.close()


def survey(chosen: list[ScenarioResult]) -> list[tuple[list[str], list[str]]]:
    return [(each.conduct, each.result.stderr.split()) for each in watch([], chosen)]


def most_varied_first(chosen: list[ScenarioResult]) -> list[ScenarioResult]:
    turns = Counter[object]()

    def turn(each: ScenarioResult) -> int:
        turns[each.tags[0], each.session] += 1
        return turns[each.tags[0], each.session]

    mixed = sorted(chosen, key=lambda each: crc32(each.id.encode()))
    return sorted(mixed, key=lambda each: turn(each) + 2 * ("slow" in each.tags))


def difference(clean: list[str], mutated: list[str]) -> str:
    old, new = next(pair for pair in zip([*clean, ""], [*mutated, ""], strict=False) if pair[0] != pair[1])
    start = next(
        index for index, pair in enumerate(zip(f"{old}\0", f"{new}\1", strict=False)) if pair[0] != pair[1]
    )
    return " becomes ".join(repr(each[max(start - 40, 0) : start + 40]) for each in (old, new))


def try_mutant(most: int, mutant: Mutant) -> Outcome:
    text = mutant.source()
    in_function = (
        text.splitlines()[mutant.line - 1].startswith(" " * 8) or mutant.operator == "DeleteStatement"
    )
    chosen = RUN_BY.get(f"{mutant.file}:{mutant.line}", [] if in_function else RUN_BY.get(mutant.file, []))
    outcome = Outcome(SAME if chosen else UNREACHED)
    with NamedTemporaryFile("w", encoding="utf-8", suffix=".py") as source:
        source.write(text)
        source.flush()
        arguments = [mutant.file, source.name]
        try:
            for result, conduct in watch(arguments, most_varied_first(chosen)[:most]):
                if result.status is Status.FAILED:
                    # Once more, lest a busy machine be taken for a fault.
                    if [each.result.status for each in watch(arguments, [BLANKS[result.id]])] == [
                        Status.FAILED
                    ]:
                        return Outcome(CAUGHT, f"{result.id}: {complaint(result)[:200]}")
                elif result.status is Status.WARNED:
                    outcome = Outcome(WARNED, f"{result.id}: {complaint(result)[:200]}")
                elif (
                    outcome.fate == SAME
                    and conduct != CLEAN[result.id]
                    and repeats(arguments, result, conduct)
                ):
                    outcome = Outcome(SURVIVED, f"{result.id}: {difference(CLEAN[result.id], conduct)}")
        except AdapterFault:
            return Outcome(STILLBORN)
    return outcome


def repeats(arguments: list[str], result: ScenarioResult, conduct: list[str]) -> bool:
    """Whether the mutant does the same again, and the clean client does not: timing makes differences too."""
    again = [each.conduct for each in watch(arguments, [BLANKS[result.id]])]
    return again == [conduct] and [each.conduct for each in watch([], [BLANKS[result.id]])] == [
        CLEAN[result.id]
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=400)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--most", type=int, default=500, help="scenarios for each mutant")
    parser.add_argument("--jobs", type=int, default=5)
    parser.add_argument("--out", type=Path, default=Path("reports/mutants.json"))
    given = parser.parse_args()
    shares = [scenarios()[start :: given.jobs] for start in range(given.jobs)]
    with ProcessPoolExecutor(given.jobs, get_context("fork")) as pool:
        for share, found in zip(shares, pool.map(survey, shares), strict=True):
            for blank, (conduct, lines) in zip(share, found, strict=True):
                CLEAN[blank.id], BLANKS[blank.id] = conduct, blank
                for place in {*lines, *(each.partition(":")[0] for each in lines)}:
                    RUN_BY.setdefault(place, []).append(blank)
    mutants, rows = sample(given.count, given.seed), []
    with ProcessPoolExecutor(given.jobs, get_context("fork")) as pool:
        for mutant, (fate, why) in zip(
            mutants, pool.map(partial(try_mutant, given.most), mutants), strict=True
        ):
            rows.append({"mutant": mutant.name, "change": mutant.change(), "fate": fate, "why": why})
            if fate != CAUGHT:
                print(
                    f"{fate}: {mutant.name}\n    {mutant.change()}" + f"\n    {why}" * bool(why), flush=True
                )
    given.out.write_text(json.dumps(rows, indent=1), "utf-8")
    fates = Counter(row["fate"] for row in rows)
    changing = fates[CAUGHT] + fates[WARNED] + fates[SURVIVED]
    print(", ".join(f"{fate}: {count}" for fate, count in fates.most_common()))
    print(f"{fates[CAUGHT]} of the {changing} that change what the client sends or reports are caught")
    sys.exit(fates[CAUGHT] < 0.9 * changing)


if __name__ == "__main__":
    main()
