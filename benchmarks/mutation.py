"""Runs the reference client with each named defect, to measure the suite itself. No run is strict.

python benchmarks/mutation.py              each defect until it is caught, then a defect for each scenario
python benchmarks/mutation.py --quick      only the first of those
python benchmarks/mutation.py 'sail-*'     only these defects
"""

import argparse
import csv
import gc
import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import date
from fnmatch import fnmatch
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from changing import bench_with

from mxcert.clients.variants import Variant, defects
from mxcert.evidence.plain import check_line
from mxcert.evidence.premises import Timeouts
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.evidence.topics import unproven
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.inputs.datafile import load_bundled
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import EDITIONS
from mxcert.steps.loader import load_steps

USUAL = Config(advertise="127.0.0.1")
# The reference client answers at once, so a failure need not wait out the usual time-outs.
HURRIED = USUAL.model_copy(update={"timeouts": Timeouts(wire=2, settle=0.02)})
SEED = 1
TRADE_DATE = date(2026, 12, 21)  # of the current edition
# What a default run makes of a defect, from the mildest.
MISSED, WARNED, UNPROVEN, FAILED = GRADES = ("missed", "ready, with a warning", "partial", "not-ready")
SAMPLE, SHARE = 6, 20  # scenarios: tried on each defect first, and worth a process of their own
# The scenarios that last caught each defect are tried first. That saves time, and changes no result.
HINTS = Path(__file__).with_name("catches.json")


class Catch(NamedTuple):
    grade: str
    tripped: dict[str, str]  # what each scenario said, by its id
    errors: dict[str, str]


def under(edition: str, config: Config) -> Config:
    """The current edition gets the example's tables, without which its crosses and blocks would not run."""
    if edition == "notices":
        return config
    tables = load_bundled(Path(__file__).parents[1] / "examples" / "current" / "tables.yaml")
    return config.model_copy(update={**tables, "edition": edition, "trade_date": TRADE_DATE})


@cache
def scenarios(edition: str = "notices") -> list[ScenarioResult]:
    load_steps()
    cases = bundled_cases(under(edition, USUAL).rules)
    return sorted((case.blank for case in cases), key=lambda each: ("slow" in each.tags, each.in_family))


def own_scenarios(edition: str) -> list[ScenarioResult]:
    """Those that two editions share are counted with the notices."""
    shared = {each.id for each in scenarios()} if edition != "notices" else set()
    return [each for each in scenarios(edition) if each.id not in shared]


def of_default_edition(variants: dict[str, Variant]) -> dict[str, Variant]:
    return {name: each for name, each in variants.items() if each.edition == "notices"}


def trials(
    flags: str, chosen: Iterable[ScenarioResult], config: Config, strict: bool = False
) -> Iterator[ScenarioResult]:
    return trials_of(launch(config, f"mxcert reference-client {flags}").command, chosen, config, strict)


def trials_of(
    command: str, chosen: Iterable[ScenarioResult], config: Config, strict: bool = False
) -> Iterator[ScenarioResult]:
    """As `mxcert run` does, less pytest and the evidence, which would cost more than the scenarios."""
    loop = Loop()
    adapter = AdapterDriver(command, None, config.timeouts, loop)
    try:
        premises = premises_of(config, client_info(adapter.start(), ""), SEED, strict)
        yield from _on(Bench(premises, config.site(), loop, adapter), chosen)
    finally:
        adapter.stop()
        loop.close()


def with_defect(name: str, edition: str, chosen: Iterable[ScenarioResult]) -> Iterator[ScenarioResult]:
    return _on(bench_with(f"defect {name}", under(edition, HURRIED), SEED), chosen)


def _on(bench: Bench, chosen: Iterable[ScenarioResult]) -> Iterator[ScenarioResult]:
    client = bench.premises.client
    for blank in chosen:
        if blank.needs <= {*client.capabilities} and blank.session in client.sessions:
            yield Trial(bench, blank).run()


def complaint(result: ScenarioResult) -> str:
    checks = [each for each in result.checks if each.status != "passed"]
    return " / ".join(f"{check.description}: {check_line(check)}" for check in checks) or result.reason


def grade(result: ScenarioResult) -> str:
    if result.status is Status.WARNED:
        return UNPROVEN if unproven(result) else WARNED
    return FAILED if result.status is Status.FAILED else MISSED


def reach(variant: Variant, edition: str = "") -> list[ScenarioResult]:
    """A quirk names no topics, and may name no kinds: it then reaches them all."""
    kinds, topics = variant.kinds, {*variant.topics}
    return [
        s
        for s in scenarios(edition or variant.edition)
        if (s.session in kinds or not kinds) and (topics & {*s.tags} or not topics)
    ]


def telling(defect: Variant, tripped: dict[str, str]) -> list[str]:
    return [name for name, message in tripped.items() if defect.words.lower() in message.lower()]


def try_defect(name: str) -> Catch:
    """Until it has failed a scenario, and some message has held its words."""
    defect, worst = defects()[name], MISSED
    tripped: dict[str, str] = {}
    errors: dict[str, str] = {}
    hints = json.loads(HINTS.read_text("utf-8")).get(name, [])
    for result in with_defect(
        name, defect.edition, sorted(reach(defect), key=lambda each: each.id not in hints)
    ):
        if result.status is Status.ERROR:
            errors[result.id] = result.reason
        elif grade(result) != MISSED:
            tripped[result.id] = complaint(result)
            worst = max(worst, grade(result), key=GRADES.index)
        if worst == FAILED and telling(defect, tripped):
            break
    return Catch(worst, tripped, errors)


def trip(name: str, edition: str, ids: Sequence[str]) -> list[str]:
    wanted = {*ids}
    chosen = [each for each in scenarios(edition) if each.id in wanted]
    return [each.id for each in with_defect(name, edition, chosen) if grade(each) != MISSED]


def try_correct(flags: str, chosen: Sequence[ScenarioResult], config: Config, strict: bool) -> list[str]:
    results = trials(flags, chosen, config, strict)
    bad = [each for each in results if each.status in (Status.FAILED, Status.ERROR)]
    return [f"{flags or 'no defect'}: {each.id}: {complaint(each)}" for each in bad]


def measure_defects(pool: ProcessPoolExecutor, chosen: list[Variant], out: Path | None) -> list[str]:
    problems, grades, trippers = [], Counter[str](), dict[str, str]()
    hints: dict[str, list[str]] = {}
    for defect, catch in zip(chosen, pool.map(try_defect, [each.name for each in chosen]), strict=True):
        grades[catch.grade] += 1
        trippers |= dict.fromkeys(catch.tripped, defect.name)
        pointed = telling(defect, catch.tripped)
        shown = next(iter(pointed or catch.tripped), "")
        if catch.grade == FAILED:
            hints[defect.name] = sorted({shown, [*catch.tripped][-1]})
        print(f"{defect.name}: {catch.grade}. {shown} {catch.tripped.get(shown, '')[:240]}", flush=True)
        if not pointed:
            problems.append(
                f"{defect.name}: " + (f"no message says {defect.words!r}" if shown else "not caught")
            )
        problems += [f"{defect.name}: harness error in {name}: {why}" for name, why in catch.errors.items()]
    print(f"{len(chosen) - grades[MISSED]} of {len(chosen)} defects are noticed. A default run ends:")
    print(*(f"  {each}: {grades[each]}" for each in reversed(GRADES[1:])), *problems, sep="\n", flush=True)
    if out:
        lines = (f" {json.dumps(name)}: {json.dumps(ids)}" for name, ids in hints.items())
        HINTS.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
        for edition in EDITIONS:
            trip_the_rest(pool, chosen, edition, trippers)
        problems += untripped(trippers, out)
    # Without this control, a scenario that fails from haste alone would seem to catch every defect.
    for edition in EDITIONS:
        tripped = [each for each in own_scenarios(edition) if each.id in trippers]
        control = partial(try_correct, "", config=under(edition, HURRIED), strict=True)
        problems += [each for found in pool.map(control, [tripped[::2], tripped[1::2]]) for each in found]
    return problems


def trip_the_rest(
    pool: ProcessPoolExecutor, chosen: list[Variant], edition: str, trippers: dict[str, str]
) -> None:
    """Shows that every scenario can fail. A sample tells which defects trip the most, and they go first."""
    own = {each.id for each in own_scenarios(edition)}
    # A defect of the default edition is still one wherever the rule has not changed.
    fitting = [each for each in chosen if each.edition in ("notices", edition)]
    reached = {each.name: own & {s.id for s in reach(each, edition)} for each in fitting}

    def attempt(names: Sequence[str], most: int | None, shares: int) -> Counter[str]:
        left = {
            name: sorted(reached[name] - trippers.keys(), key=lambda id: crc32(id.encode())) for name in names
        }
        parts = [(name, ids[:most][start::shares]) for name, ids in left.items() for start in range(shares)]
        hits = Counter[str]()
        for name, ids, tripped in [
            (name, ids, pool.submit(trip, name, edition, ids)) for name, ids in parts if ids
        ]:
            trippers.update(dict.fromkeys(tripped.result(), name))
            reached[name] -= {*ids}
            hits[name] += len(tripped.result())
        return hits

    for name, _ in attempt([*reached], SAMPLE, 1).most_common():
        attempt([name], None, 1 + min(len(reached[name] - trippers.keys()) // SHARE, 5))


def untripped(trippers: dict[str, str], out: Path) -> list[str]:
    every = [each for edition in EDITIONS for each in own_scenarios(edition)]
    print(f"{len(trippers)} of {len(every)} scenarios are tripped by at least one defect")
    out.parent.mkdir(parents=True, exist_ok=True)
    with out.open("w", newline="") as file:
        csv.writer(file).writerows([("scenario", "defect"), *sorted(trippers.items())])
    return [f"{each.id}: no defect trips it" for each in every if each.id not in trippers]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("patterns", nargs="*")
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--jobs", type=int, default=6, help="much of the time is spent waiting")
    parser.add_argument("--out", type=Path, default=Path("reports/mutation.csv"))
    given = parser.parse_args()
    gc.set_threshold(50_000)  # as the `mxcert` command does
    variants = [each for each in defects().values() if each.topics]
    chosen = [
        each for each in variants if any(fnmatch(each.name, pattern) for pattern in given.patterns or "*")
    ]
    if not chosen:
        sys.exit("nothing matches")
    scenarios()  # read once, before the workers fork
    with ProcessPoolExecutor(given.jobs) as pool:
        problems = measure_defects(pool, chosen, None if given.patterns or given.quick else given.out)
    print(*problems, sep="\n")
    sys.exit(1 if problems else 0)


if __name__ == "__main__":
    main()
