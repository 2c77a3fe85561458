"""The traffic of the reference client, with a defect, with a quirk or as it is."""

import json
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from random import Random
from time import time
from typing import NamedTuple

from changing import bench_with
from mutation import HINTS, HURRIED, SEED, USUAL, of_default_edition, reach, scenarios

from mxcert.clients.variants import defects, quirks
from mxcert.evidence.record import Check, ScenarioResult, Status
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.protocols.traffic import WireEntry

Job = tuple[str, list[ScenarioResult]]  # "defect NAME", "quirk NAME" or "", and what it is to run


class Recording(NamedTuple):
    variant: str
    scenario: str
    status: Status
    fault: Check | None
    wire: list[WireEntry]


def of_defects() -> list[Job]:
    """Each with the scenarios that are known to catch it."""
    hints, by_id = json.loads(HINTS.read_text("utf-8")), {each.id: each for each in scenarios()}
    return [
        (f"defect {name}", [by_id[each] for each in hints[name] if each in by_id])
        for name in of_default_edition(defects())
        if name in hints
    ]


def of_quirks(sample: int) -> list[Job]:
    """Half of each sample is about the session, where a log is hardest to judge."""
    jobs = []
    for name, quirk in of_default_edition(quirks()).items():
        random, within = Random(f"{SEED} {name}"), [each for each in reach(quirk) if "slow" not in each.tags]
        halves = ([each for each in within if (each.topic == "session") == side] for side in (True, False))
        chosen = [each for half in halves for each in random.sample(half, min(sample // 2, len(half)))]
        jobs.append((f"quirk {name}", chosen))
    return jobs


def of_reference(sample: int) -> list[Job]:
    chosen = Random(SEED).sample(scenarios(), min(sample, len(scenarios())))
    return [("", chosen[start::24]) for start in range(24)]


def record(jobs: Sequence[Job], workers: int) -> list[Recording]:
    with ProcessPoolExecutor(workers) as pool:
        parts = pool.map(_record_all, [jobs[start::workers] for start in range(workers)])
        return sorted((each for part in parts for each in part), key=lambda each: each[:2])


def _record_all(jobs: Sequence[Job]) -> list[Recording]:
    made: list[Recording] = []
    for variant, chosen in jobs:
        config = HURRIED if variant.startswith("defect") else USUAL
        made += _record(variant, chosen, bench_with(variant, config, SEED))
    return made


def _record(variant: str, chosen: list[ScenarioResult], bench: Bench) -> Iterator[Recording]:
    client = bench.premises.client
    for blank in chosen:
        if blank.needs <= {*client.capabilities} and blank.session in client.sessions:
            trial = Trial(bench, blank)
            result = trial.run()
            yield Recording(variant, result.id, result.status, result.fault, _ended(trial.world.watch.log))


def _ended(wire: list[WireEntry]) -> list[WireEntry]:
    """A scenario's log stops at its verdict. The exchange then closes what is still open, as a capture would show."""
    latest = {entry.connection: entry for entry in wire if entry.what == "connected"}
    closed = {entry.connection for entry in wire if entry.what == "closed"}
    still_open = (entry for number, entry in latest.items() if number not in closed)
    return wire + [entry._replace(time=time(), what="closed") for entry in still_open]
