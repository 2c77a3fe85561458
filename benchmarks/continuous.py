"""Measures continuous runs with the reference client.

python benchmarks/continuous.py                       the share of each kind's scenarios that run, and pass
python benchmarks/continuous.py --client '--stays-up 0.05' --kind mx-fix
python benchmarks/continuous.py --defects 'sail-*'    whether each defect is caught amid other scenarios
"""

import argparse
import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch
from random import Random

from mutation import HINTS, HURRIED, SEED, USUAL, complaint, of_default_edition, scenarios, trials

from mxcert.clients.variants import defects
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.catalogue.cases import Case, bundled_cases
from mxcert.harness.catalogue.selection import case_filter, why_not_applicable
from mxcert.harness.config.file import Config
from mxcert.harness.continuous.demands import demands_of, needs_fresh_start
from mxcert.harness.continuous.order import in_one_sitting, reconnections
from mxcert.harness.continuous.run import ContinuousRun
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.run.runner import in_turn
from mxcert.harness.trial.bench import Bench
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import SESSION_KINDS

BAD = (Status.FAILED, Status.ERROR)
NEIGHBOURS = 2  # scenarios before and after the one that catches a defect


def sitting(
    flags: str, cases: Sequence[Case], config: Config, tally: Counter[str]
) -> Iterator[ScenarioResult]:
    """Those that apply to the client, in the order given."""
    loop = Loop()
    command = launch(config, f"mxcert reference-client {flags}").command
    adapter = AdapterDriver(command, None, config.timeouts, loop)
    premises = premises_of(config.kept_up(), client_info(adapter.start(), ""), SEED, False)
    cases = [each for each in cases if not why_not_applicable(each, premises.client)]
    runnable = [each for each in cases if not demands_of(each).fresh_start]
    tally["foretold"] += reconnections(runnable, premises)
    run = ContinuousRun(Bench(premises, config.site(), loop, adapter), runnable)
    try:
        for case in cases:
            if why := demands_of(case).fresh_start:
                yield case.blank.because(needs_fresh_start(why), status=Status.NOT_APPLICABLE)
                continue
            trial = run.trial(case)
            yield trial.run()
            tally["made"] += sum(each.what == "connected" for each in trial.world.watch.log)
    finally:
        run.close()
        adapter.stop()
        loop.close()


def measure_share(flags: str, cases: Sequence[Case]) -> bool:
    tally = Counter[str]()
    results = [*sitting(flags, in_one_sitting(in_turn(cases, 1)), USUAL, tally)]
    untested = Counter(each.reason for each in results if each.status is Status.NOT_APPLICABLE)
    ran, passed = len(results) - untested.total(), sum(each.status is Status.PASSED for each in results)
    print(
        f"{cases[0].blank.session}: {ran} of {len(results)} run ({ran / len(results):.1%}), {passed} pass; "
        f"{tally['made']} connections, {tally['foretold']} foretold",
        *(f"{count} not tested: {why.rpartition('since ')[2]}" for why, count in untested.items()),
        *(
            f"{each.status} {each.id}: {complaint(each)[:300]}"
            for each in results
            if each.status not in (Status.PASSED, Status.NOT_APPLICABLE)
        ),
        sep="\n  ",
        flush=True,
    )
    return not any(each.status in BAD for each in results)


def try_defect(name: str, catching: Sequence[str]) -> str:
    """The scenario that catches it runs amid others, and any of them that fails only there is named."""
    by_id = {each.id: each for each in bundled_cases() if "slow" not in each.blank.tags}
    targets = [by_id[each] for each in catching if each in by_id and not demands_of(by_id[each]).fresh_start]
    if not targets:
        return "not tried: its scenario is slow, or needs a fresh start"
    target = targets[-1]
    plain = [
        each
        for each in by_id.values()
        if (each.blank.session, each.blank.topic) == (target.blank.session, target.blank.topic)
        and each is not target
        and "bulk" not in each.blank.tags
    ]
    others = Random(name).sample(plain, min(2 * NEIGHBOURS, len(plain)))
    cases = in_one_sitting([*others[:NEIGHBOURS], target, *others[NEIGHBOURS:]])
    quick = HURRIED.model_copy(update={"timeouts": HURRIED.timeouts.model_copy(update={"reconnect": 0.1})})
    results = {each.id: each for each in sitting(f"--defect {name}", cases, quick, Counter())}
    wrong = [each.blank for each in others if each.id in results and results[each.id].status in BAD]
    alone = trials(f"--defect {name}", wrong, HURRIED) if wrong else ()
    spoilt = [f"{each.id}: {complaint(results[each.id])[:200]}" for each in alone if each.status not in BAD]
    status = results[target.id].status
    if status is Status.NOT_APPLICABLE:
        return f"not tried: {results[target.id].reason}"
    outcome = "caught" if status is Status.FAILED else f"MISSED: {target.id} is {status}"
    return outcome + "".join(f"\n  also fails, though not alone: {each}" for each in spoilt)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--kind", action="append", choices=SESSION_KINDS)
    parser.add_argument("--tags")
    parser.add_argument("--client", default="", help="the reference client's options")
    parser.add_argument("--defects", nargs="+", metavar="PATTERN")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth scenario or defect")
    given = parser.parse_args()
    scenarios()  # loads the steps
    if given.defects:
        hints, outcomes = json.loads(HINTS.read_text("utf-8")), Counter[str]()
        names = [
            name
            for name in of_default_edition(defects())
            if name in hints and any(fnmatch(name, each) for each in given.defects)
        ]
        for name in names[:: given.every]:
            outcome = try_defect(name, hints[name])
            outcomes[outcome.partition("\n")[0].partition(":")[0]] += 1
            print(f"{name}: {outcome}", flush=True)
        print(*(f"{count} {outcome}" for outcome, count in outcomes.items()), sep=", ")
        sys.exit(outcomes["MISSED"] > 0)
    cases = bundled_cases()
    kept = [*filter(case_filter(cases, given.tags, ()), cases)]
    by_kind = ([each for each in kept if each.blank.session == kind] for kind in given.kind or SESSION_KINDS)
    passes = [measure_share(given.client, each[:: given.every]) for each in by_kind if each]
    sys.exit(not all(passes))


if __name__ == "__main__":
    main()
