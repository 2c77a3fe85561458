"""Measures how many of the reference client's defects the essential script catches. No run is strict.

python benchmarks/essential.py             each defect meets the script's scenarios on its own topics
python benchmarks/essential.py --whole     each defect meets the whole script, which takes several times as long

A scenario that runs over several session kinds is tried on one of the defect's. So the rate is a lower bound.
"""

import argparse
import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from changing import bench_with
from mutation import FAILED, GRADES, HINTS, HURRIED, MISSED, SEED, grade, of_default_edition, reach, scenarios

from mxcert.clients.variants import Variant, defects
from mxcert.evidence.essential import in_script
from mxcert.evidence.record import ScenarioResult
from mxcert.harness.trial.trial import Trial


def grades(defect: str, chosen: Sequence[ScenarioResult]) -> Iterator[tuple[str, str]]:
    bench = bench_with(defect and f"defect {defect}", HURRIED, SEED)
    for blank in chosen:
        yield blank.id, grade(Trial(bench, blank).run())


def meets(defect: Variant, script: Sequence[ScenarioResult], whole: bool) -> list[ScenarioResult]:
    """The likeliest first, and each over the session kind on which the full suite catches the defect."""
    hints = json.loads(HINTS.read_text("utf-8")).get(defect.name, [])
    kinds = [*(each.split(".")[1] for each in hints), *defect.kinds]
    topics = {each.topic for each in reach(defect)}
    once: dict[str, ScenarioResult] = {}
    for each in sorted((s for s in script if s.session in kinds), key=lambda s: kinds.index(s.session)):
        if whole or each.topic in topics:
            once.setdefault(each.id.replace(each.session, "", 1), each)
    return sorted(once.values(), key=lambda each: (each.id not in hints, -len(each.steps)))


def try_defect(whole: bool, name: str) -> tuple[str, str]:
    """Its worst grade, and the scenario that gave it."""
    worst = MISSED, ""
    script = [each for each in scenarios() if in_script(each)]
    for scenario, found in grades(name, meets(defects()[name], script, whole)):
        worst = max(worst, (found, scenario), key=lambda each: GRADES.index(each[0]))
        if found == FAILED:
            break
    return worst


def control() -> list[str]:
    """Without it, a scenario that fails from haste alone would seem to catch every defect."""
    script = [each for each in scenarios() if in_script(each)]
    return [scenario for scenario, found in grades("", script) if found != MISSED]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--whole", action="store_true")
    parser.add_argument("--jobs", type=int, default=4, help="much of the time is spent waiting")
    given = parser.parse_args()
    names = [name for name, each in of_default_edition(defects()).items() if each.topics]
    seen = Counter[str]()
    scenarios()  # read once, before the workers fork
    with ProcessPoolExecutor(given.jobs) as pool:
        wrongly = pool.submit(control)
        results = pool.map(partial(try_defect, given.whole), names)
        for name, (found, scenario) in zip(names, results, strict=True):
            seen[found] += 1
            print(f"{name}: {found}. {scenario}", flush=True)
    caught = len(names) - seen[MISSED]
    print(f"The essential script notices {caught} of {len(names)} defects ({caught / len(names):.0%}):")
    print(f"  it fails {seen[FAILED]}, and warns of {caught - seen[FAILED]}")
    if wrongly.result():
        sys.exit(f"The client with no defect did not pass: {', '.join(wrongly.result())}")


if __name__ == "__main__":
    main()
