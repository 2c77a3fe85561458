"""Measures how many of the reference client's defects the essential script catches. No run is strict.

python benchmarks/essential.py             each defect meets the script's scenarios on its own topics
python benchmarks/essential.py --whole     each defect meets the whole script, which takes several times as long

A scenario that runs over several session kinds is tried on one of the defect's. So the rate is a lower bound.
"""

import argparse
import json
import os
import shlex
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

from mutation import FAILED, GRADES, HINTS, HURRIED, MISSED, SEED, grade, of_default_edition, reach, scenarios

from mxcert.clients.variants import Variant, defects
from mxcert.evidence.essential import in_script
from mxcert.evidence.record import ScenarioResult
from mxcert.harness.contract import VERSION
from mxcert.harness.contract.sessions import Hello
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.loop import Loop


@cache
def changing_client(scratch: Path) -> tuple[Path, Bench]:
    """One for each worker. It ends when the worker does, since its input then closes."""
    choice, loop = scratch / f"defect-{os.getpid()}", Loop()
    choice.write_text("")
    command = shlex.join([sys.executable, str(Path(__file__).with_name("changing_client.py")), str(choice)])
    adapter = AdapterDriver(command, None, HURRIED.timeouts, loop)
    premises = premises_of(HURRIED, client_info(adapter.start(), ""), SEED, False)
    return choice, Bench(premises, HURRIED.site(), loop, adapter)


def grades(scratch: Path, defect: str, chosen: Sequence[ScenarioResult]) -> Iterator[tuple[str, str]]:
    choice, bench = changing_client(scratch)
    choice.write_text(defect and f"defect {defect}")
    bench.driver.start()
    bench.driver.call(Hello(protocol=VERSION))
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


def try_defect(scratch: Path, whole: bool, name: str) -> tuple[str, str]:
    """Its worst grade, and the scenario that gave it."""
    worst = MISSED, ""
    script = [each for each in scenarios() if in_script(each)]
    for scenario, found in grades(scratch, name, meets(defects()[name], script, whole)):
        worst = max(worst, (found, scenario), key=lambda each: GRADES.index(each[0]))
        if found == FAILED:
            break
    return worst


def control(scratch: Path) -> list[str]:
    """Without it, a scenario that fails from haste alone would seem to catch every defect."""
    script = [each for each in scenarios() if in_script(each)]
    return [scenario for scenario, found in grades(scratch, "", script) if found != MISSED]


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
    with TemporaryDirectory() as scratch, ProcessPoolExecutor(given.jobs) as pool:
        wrongly = pool.submit(control, Path(scratch))
        results = pool.map(partial(try_defect, Path(scratch), given.whole), names)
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
