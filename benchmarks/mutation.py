"""Runs the reference client with each named defect or quirk, to measure the suite itself.

python benchmarks/mutation.py              every defect against every scenario that it could show in
python benchmarks/mutation.py --quick      each defect only until it is caught
python benchmarks/mutation.py --quirks     every quirk, which must fail nothing
python benchmarks/mutation.py 'sail-*'     only these, and list what they leave unfailed
"""

import argparse
import csv
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from functools import cache, partial
from pathlib import Path

from mxcert.clients.variants import Variant, defects, quirks
from mxcert.evidence.premises import Timeouts
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.loop import Loop
from mxcert.steps.loader import load_steps

Messages = dict[str, str]  # by scenario id

USUAL = Config(advertise="127.0.0.1")
# The reference client answers at once, so a failure need not wait out the usual time-outs.
HURRIED = USUAL.model_copy(update={"timeouts": Timeouts(wire=1.5, settle=0.02)})
SEED = 1


@cache
def scenarios() -> list[ScenarioResult]:
    load_steps()
    return sorted((case.blank for case in bundled_cases()), key=lambda each: "slow" in each.tags)


def trials(
    flags: str, chosen: Sequence[ScenarioResult], config: Config, strict: bool
) -> Iterator[ScenarioResult]:
    """As `mxcert run` does, less pytest and the evidence, which would cost more than the scenarios."""
    loop = Loop()
    adapter = AdapterDriver(
        launch(config, f"mxcert reference-client {flags}").command, None, config.timeouts, loop
    )
    try:
        premises = premises_of(config, client_info(adapter.start(), ""), SEED, strict)
        bench = Bench(premises, config.site(), loop, adapter)
        for blank in chosen:
            yield Trial(bench, blank).run()
    finally:
        adapter.stop()
        loop.close()


def complaint(result: ScenarioResult) -> str:
    check = next((each for each in result.checks if each.status == "failed"), None)
    return f"{check.description}: expected {check.expected}; got {check.actual}" if check else result.reason


def reach(variant: Variant) -> list[ScenarioResult]:
    """A quirk names no topics, and may name no kinds: it then reaches them all."""
    kinds, topics = variant.kinds, variant.topics
    return [
        s for s in scenarios() if (s.session in kinds or not kinds) and ({*s.tags} & {*topics} or not topics)
    ]


def telling(defect: Variant, failed: Messages) -> list[str]:
    return [name for name, message in failed.items() if defect.words.lower() in message.lower()]


def try_defect(quick: bool, name: str) -> tuple[Messages, Messages]:
    """The scenarios that fail, and those that end in a harness error."""
    defect = defects()[name]
    failed: Messages = {}
    errors: Messages = {}
    for result in trials(f"--defect {name}", reach(defect), HURRIED, strict=True):
        if result.status in (Status.FAILED, Status.ERROR):
            (failed if result.status is Status.FAILED else errors)[result.id] = complaint(result)
        if quick and failed:
            break
    return failed, errors


def try_correct(flags: str, chosen: Sequence[ScenarioResult], config: Config, strict: bool) -> list[str]:
    results = trials(flags, chosen, config, strict)
    bad = [each for each in results if each.status in (Status.FAILED, Status.ERROR)]
    return [f"{flags or 'no defect'}: {each.id}: {complaint(each)}" for each in bad]


def measure_defects(
    pool: ProcessPoolExecutor, chosen: list[Variant], quick: bool, out: Path | None
) -> list[str]:
    reached = list({each.id: each for defect in chosen for each in reach(defect)}.values())
    # Without this control, a scenario that fails from haste alone would seem to catch every defect.
    control = pool.submit(try_correct, "", reached, HURRIED, True)
    problems, matrix = [], {}
    outcomes = pool.map(partial(try_defect, quick), [each.name for each in chosen])
    for defect, (failed, errors) in zip(chosen, outcomes, strict=True):
        matrix[defect.name] = failed
        pointed = telling(defect, failed)
        shown = next(iter(pointed or failed), "")
        print(f"{defect.name}: fails {len(failed)}. {shown} {failed.get(shown, '')[:200]}", flush=True)
        if not (failed if quick else pointed):
            problems.append(
                f"{defect.name}: " + (f"no message says {defect.words!r}" if failed else "not caught")
            )
        problems += [f"{defect.name}: harness error in {name}: {why}" for name, why in errors.items()]
    problems += control.result()
    print(f"{sum(map(bool, matrix.values()))} of {len(chosen)} defects caught")
    if quick:
        return problems
    names = [each.id for each in (scenarios() if out else reached)]
    unfailed = [name for name in names if not any(name in failed for failed in matrix.values())]
    print(f"{len(names) - len(unfailed)} of {len(names)} scenarios failed by at least one defect")
    if out is None:
        print(*unfailed, sep="\n")
        return problems
    write_matrix(out, names, matrix)
    return problems + [f"{name}: no defect fails it" for name in unfailed]


def write_matrix(out: Path, names: list[str], matrix: dict[str, Messages]) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    with out.open("w", newline="") as file:
        rows = (
            [name, *("x" if name in failed else "" for failed in matrix.values())] for name in sorted(names)
        )
        csv.writer(file).writerows([["scenario", *matrix], *rows])
    print(f"Matrix: {out}")


def measure_quirks(pool: ProcessPoolExecutor, chosen: list[Variant]) -> list[str]:
    runs = [pool.submit(try_correct, f"--quirk {each.name}", reach(each), USUAL, False) for each in chosen]
    for quirk, run in zip(chosen, runs, strict=True):
        print(f"{quirk.name}: fails {len(run.result())} of {len(reach(quirk))}", flush=True)
    print(f"{sum(not run.result() for run in runs)} of {len(chosen)} quirks fail nothing")
    return [problem for run in runs for problem in run.result()]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("patterns", nargs="*")
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--quirks", action="store_true")
    parser.add_argument("--jobs", type=int, default=8, help="most of the time is spent waiting")
    parser.add_argument("--out", type=Path, default=Path("reports/mutation-matrix.csv"))
    given = parser.parse_args()
    variants = quirks().values() if given.quirks else [each for each in defects().values() if each.topics]
    chosen = [
        each for each in variants if any(fnmatch(each.name, pattern) for pattern in given.patterns or "*")
    ]
    if not chosen:
        sys.exit("nothing matches")
    scenarios()  # read once, before the workers fork
    with ProcessPoolExecutor(given.jobs) as pool:
        if given.quirks:
            problems = measure_quirks(pool, chosen)
        else:
            problems = measure_defects(pool, chosen, given.quick, None if given.patterns else given.out)
    print(*problems, sep="\n")
    sys.exit(1 if problems else 0)


if __name__ == "__main__":
    main()
