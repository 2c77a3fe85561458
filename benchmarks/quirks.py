"""Runs the reference client with each quirk, which must fail nothing. No run is strict.

python benchmarks/quirks.py 'sail-*'       only these quirks
python benchmarks/quirks.py --shard 1/6    a sixth of the families' cases. The first shard also has every other scenario

A quirk can change a scenario only if the client calls a function that the quirk replaces. So the plain client goes
first, to show which those are, and each quirk meets all of them.
"""

import argparse
import gc
import shlex
import sys
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from functools import partial
from inspect import isfunction
from pathlib import Path
from zlib import crc32

from mutation import USUAL, reach, scenarios, trials_of, try_correct, under

from mxcert.clients.variants import Variant, quirks
from mxcert.evidence.record import ScenarioResult
from mxcert.protocols.vocabulary import EDITIONS

SHARE = 150  # scenarios for one process: a quirk that draws warnings waits out many time-outs
TRACED = shlex.join([sys.executable, str(Path(__file__).with_name("calls_client.py"))])


def calls(edition: str, chosen: Sequence[ScenarioResult]) -> dict[str, set[str]]:
    return {each.id: {*each.stderr.split()} for each in trials_of(TRACED, chosen, under(edition, USUAL))}


def in_shard(scenario: ScenarioResult, shard: str) -> bool:
    index, count = map(int, shard.split("/"))
    return index - 1 == (crc32(scenario.id.encode()) % count if scenario.in_family else 0)


def survey(
    pool: ProcessPoolExecutor, jobs: int, edition: str, chosen: Sequence[Variant], shard: str
) -> dict[str, set[str]]:
    kinds = {each.session for quirk in chosen if quirk.edition == edition for each in reach(quirk)}
    surveyed = [each for each in scenarios(edition) if each.session in kinds and in_shard(each, shard)]
    shares = pool.map(
        partial(calls, edition), [surveyed[start::jobs] for start in range(jobs)] if kinds else []
    )
    return {scenario: names for share in shares for scenario, names in share.items()}


def replaced(quirk: Variant) -> set[str] | None:
    """None if it may act anywhere, since it changes a value or adds a command."""
    own = [each for each in quirk.override.__mro__ if each.__module__.startswith("mxcert.clients.quirks")]
    part = next(each for each in quirk.override.__mro__ if each not in own)
    names = {name for each in own for name, member in vars(each).items() if isfunction(member)}
    values = {name for each in own for name in vars(each) if not name.startswith("__")} - names
    inherited = {name for name in names if isfunction(getattr(part, name, None))}
    added = any(name.startswith("do_") for name in names - inherited)
    return None if added or not inherited or any(hasattr(part, name) for name in values) else inherited


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("patterns", nargs="*")
    parser.add_argument("--shard", default="1/1", metavar="I/N")
    parser.add_argument("--jobs", type=int, default=12, help="much of the time is spent waiting")
    given = parser.parse_args()
    gc.set_threshold(50_000)  # as the `mxcert` command does
    chosen = [
        each for each in quirks().values() if any(fnmatch(each.name, name) for name in given.patterns or "*")
    ]
    if not chosen:
        sys.exit("nothing matches")
    scenarios()  # read once, before the workers fork
    met, problems = Counter[str](), dict[str, list[str]]()
    with ProcessPoolExecutor(given.jobs) as pool:
        surveys = {edition: survey(pool, given.jobs, edition, chosen, given.shard) for edition in EDITIONS}
        runs = {}
        for quirk in chosen:
            names, called = replaced(quirk), surveys[quirk.edition]
            # An empty list means that the log was lost, and so proves nothing.
            due = [each for each in reach(quirk) if in_shard(each, given.shard)]
            cases = [s for s in due if not (names and called[s.id]) or names & called[s.id]]
            met[quirk.name], parts = len(cases), 1 + len(cases) // SHARE
            runs[quirk.name] = [
                pool.submit(
                    try_correct,
                    f"--quirk {quirk.name}",
                    cases[start::parts],
                    under(quirk.edition, USUAL),
                    False,
                )
                for start in range(parts)
            ]
        for name, parts_of in runs.items():
            problems[name] = [problem for part in parts_of for problem in part.result()]
            print(
                f"{name}: fails {len(problems[name])} of {met[name]}", *problems[name], sep="\n  ", flush=True
            )
    clean = sum(not each for each in problems.values())
    print(f"{clean} of {len(chosen)} quirks fail nothing, in {met.total():,} scenarios")
    sys.exit(clean < len(chosen))


if __name__ == "__main__":
    main()
