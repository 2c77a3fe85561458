"""How many mechanical mutants of the reference client a default run fails. Nobody chooses them.

Every scenario is taped with the clean client. A mutant is played the tapes that run its line, the most varied
first. Where it sends or reports anything differently, it meets the real scenario, and it then counts.
If the default edition does not catch it, the same is done with the current edition's own scenarios.
"""

import argparse
import gc
import json
import shlex
import signal
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from hashlib import sha256
from itertools import groupby, islice, zip_longest
from multiprocessing import get_context
from operator import itemgetter
from os.path import commonprefix
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from types import FrameType
from typing import Any, NamedTuple
from zlib import crc32

from mutant_client import FOLDER, mutate
from mutant_sites import Mutant, sample
from mutant_tapes import CRASH, Act, Player
from mutation import SEED, USUAL, complaint, own_scenarios, under

from mxcert.evidence.premises import Timeouts
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.config.file import Config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.errors import AdapterFault
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import EDITIONS

CLIENT = [sys.executable, str(Path(__file__).with_name("mutant_client.py"))]
CONFIG = USUAL.model_copy(update={"timeouts": Timeouts(command=5, wire=3, settle=0.05)})
CAUGHT, WARNED, SURVIVED = COUNTED = "caught", "only warned", "survived"
SAME, CAPPED = "no change on any tape", "no change on the tapes played"
UNREACHED, STILLBORN = "line never run", "does not start"
MILDEST_FIRST = (UNREACHED, SAME, CAPPED, SURVIVED, WARNED)
ENDLESS = 5  # seconds of CPU on one tape

FORK = get_context("fork")


class Clean(NamedTuple):
    tape: Path
    digest: str  # of what the clean client does with it
    paths: dict[str, int]  # by file: a hash of the lines that it runs there


CLEAN: dict[str, Clean] = {}  # these are filled before the workers fork
RUN_BY: dict[str, list[ScenarioResult]] = {}  # by "file:line", and by file
EDITION_OF: dict[str, str] = {}


class Outcome(NamedTuple):
    fate: str
    why: str = ""


@contextmanager
def bench_for(config: Config, *arguments: str) -> Iterator[Bench]:
    loop = Loop()
    adapter = AdapterDriver(shlex.join([*CLIENT, *arguments]), None, config.timeouts, loop)
    try:
        premises = premises_of(config, client_info(adapter.start(), ""), SEED, False)
        yield Bench(premises, config.site(), loop, adapter)
    finally:
        adapter.stop()
        loop.close()


def digest(acts: list[Act]) -> str:
    return sha256(repr(acts).encode()).hexdigest()


def survey(folder: Path, edition: str, chosen: list[ScenarioResult]) -> None:
    """Tapes each scenario, and notes beside the tape what the clean client does and which lines it runs."""
    with bench_for(under(edition, USUAL), str(folder)) as bench:
        for blank in (each for each in chosen if not (folder / each.id).exists()):
            tries = (Trial(bench, blank).run().status for _ in range(3))
            if all(each in (Status.FAILED, Status.ERROR) for each in tries):
                print(f"left out, since the clean client does not pass it: {blank.id}", flush=True)
                (folder / blank.id).unlink(missing_ok=True)
    player = Player()
    lines: set[tuple[str, int]] = set()

    def trace(frame: FrameType, event: str, argument: object) -> Any:
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace

    for tape in filter(Path.exists, (folder / blank.id for blank in chosen)):
        lines.clear()
        sys.settrace(lambda frame, *_: trace if FOLDER in frame.f_code.co_filename else None)
        acts = player.play(tape)
        sys.settrace(None)
        if acts[-1].what == CRASH:
            print(f"left out, since its tape does not play back: {tape.name}: {acts[-1].data}", flush=True)
            continue
        places = [f"{path.partition(FOLDER)[2]}:{line}" for path, line in lines]
        Path(f"{tape}.acts").write_text(json.dumps(acts), "utf-8")
        Path(f"{tape}.lines").write_text(" ".join([digest(acts), *places]), "utf-8")


def prepare(folder: Path, jobs: int, rows: int | None) -> None:
    wanted = {edition: first_rows(own_scenarios(edition), rows) for edition in EDITIONS}
    shares = []
    for edition, chosen in wanted.items():
        due = [each for each in chosen if not (folder / f"{each.id}.lines").exists()]
        shares += [(folder, edition, due[start::jobs]) for start in range(min(jobs, len(due)))]
    with FORK.Pool(jobs, maxtasksperchild=1) as pool:
        pool.starmap(survey, shares, 1)
    for edition, chosen in wanted.items():
        taped = [each for each in chosen if (folder / f"{each.id}.lines").exists()]
        for blank in taped:
            clean, *places = (folder / f"{blank.id}.lines").read_text("utf-8").split()
            by_file = groupby(sorted(places), lambda place: place.partition(":")[0])
            paths = {file: hash((*lines,)) for file, lines in by_file}
            CLEAN[blank.id], EDITION_OF[blank.id] = Clean(folder / blank.id, clean, paths), edition
            for place in (*places, *paths):
                RUN_BY.setdefault(place, []).append(blank)
        print(f"{edition}: {len(taped)} of {len(own_scenarios(edition))} scenarios are on tape", flush=True)
        with bench_for(under(edition, USUAL)) as bench:  # fills the harness's caches for all the workers
            for blank in {each.session: each for each in reversed(taped)}.values():
                Trial(bench, blank).run()
    gc.freeze()


def turns(chosen: list[ScenarioResult], group: Callable[[ScenarioResult], object]) -> dict[str, int]:
    """Each one's place in its group, from 1, in an order that depends only on the ids."""
    sizes, places = Counter[object](), {}
    for each in sorted(chosen, key=lambda each: crc32(each.id.encode())):
        sizes[group(each)] += 1
        places[each.id] = sizes[group(each)]
    return places


def outline(scenario: ScenarioResult) -> tuple[str, str]:
    return scenario.tags[0], scenario.session


def first_rows(chosen: list[ScenarioResult], rows: int | None) -> list[ScenarioResult]:
    """A family's rows are much alike, so a few of each will do for an estimate."""
    if rows is None:
        return chosen
    place = turns(chosen, outline)
    return [
        each for each in chosen if "bulk" not in each.tags and (place[each.id] <= rows or not each.in_family)
    ]


def most_varied_first(chosen: list[ScenarioResult], file: str) -> list[ScenarioResult]:
    """One for each requirement, one for each path through the file, and then one from each outline in turn."""
    row = turns(chosen, outline)
    kin = turns(chosen, lambda each: (each.in_family, *each.requirements))
    path = turns(chosen, lambda each: CLEAN[each.id].paths[file])

    def place(each: ScenarioResult) -> tuple[int, bool, int]:
        own_rule = kin[each.id] == 1 and not each.in_family
        turn = 0 if own_rule else 1 if 1 in (kin[each.id], path[each.id]) else 1 + row[each.id]
        return turn, "slow" in each.tags, crc32(each.id.encode())

    return sorted(chosen, key=place)


def difference(blank: ScenarioResult, acts: list[Act]) -> str:
    clean = [Act(*each) for each in json.loads(Path(f"{CLEAN[blank.id].tape}.acts").read_bytes())]
    old, new = next(
        pair for pair in zip_longest(clean, acts, fillvalue=Act(0, "nothing")) if pair[0] != pair[1]
    )
    if old[1:] == new[1:]:
        return f"{old.what} {old.data[:80]!r} {'later' if new.turn > old.turn else 'sooner'}"
    start = len(commonprefix([old.data, new.data]))  # noqa: RUF071  (these are not paths)
    return " becomes ".join(
        f"{each.what} {each.data[max(start - 50, 0) : start + 40]!r}" for each in (old, new)
    )


def changes(player: Player, chosen: Iterable[ScenarioResult]) -> Iterator[tuple[ScenarioResult, list[Act]]]:
    def give_up(*_: object) -> None:
        raise TimeoutError("an endless loop")

    signal.signal(signal.SIGVTALRM, give_up)
    for blank in chosen:
        signal.setitimer(signal.ITIMER_VIRTUAL, ENDLESS)
        acts = player.play(CLEAN[blank.id].tape)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        if digest(acts) != CLEAN[blank.id].digest:
            yield blank, acts


def try_mutant(most_tapes: int, most_trials: int, mutant: Mutant) -> Outcome:
    """In a process of its own, since it imports the mutant."""
    chosen = next((RUN_BY[place] for place in mutant.places() if place in RUN_BY), [])
    if not chosen:
        return Outcome(UNREACHED)
    mutate(mutant.file, mutant.source)
    try:
        player = Player()
    except Exception:
        return Outcome(STILLBORN)
    outcome = Outcome(UNREACHED)
    for edition in EDITIONS:
        if own := most_varied_first([each for each in chosen if EDITION_OF[each.id] == edition], mutant.file):
            differing = islice(changes(player, own[:most_tapes]), most_trials)
            found = meet(mutant, edition, differing) or Outcome(SAME if len(own) <= most_tapes else CAPPED)
            if found.fate in (CAUGHT, STILLBORN):
                return found
            outcome = max(outcome, found, key=lambda each: MILDEST_FIRST.index(each.fate))
    return outcome


def meet(
    mutant: Mutant, edition: str, differing: Iterable[tuple[ScenarioResult, list[Act]]]
) -> Outcome | None:
    """Runs the real scenarios whose tapes showed a difference, if there are any."""
    outcome = None
    with ExitStack() as stack:
        bench = None
        for blank, acts in differing:
            if bench is None:
                source = stack.enter_context(NamedTemporaryFile("w", encoding="utf-8", suffix=".py"))
                print(mutant.source, file=source, flush=True)
                try:
                    bench = stack.enter_context(bench_for(under(edition, CONFIG), mutant.file, source.name))
                except AdapterFault:
                    return Outcome(STILLBORN)
                outcome = Outcome(SURVIVED, f"{blank.id}: {difference(blank, acts)}")
            result = Trial(bench, blank).run()
            said = f"{blank.id}: {complaint(result)[:200]}"
            if result.status is Status.WARNED:
                guess = next((each.assumption for each in result.checks if each.status == "warned"), None)
                outcome = Outcome(WARNED, f"{blank.id}: {guess}: {complaint(result)[:200]}")
            # Unless it crashed on the tape too, it is tried again, lest a busy machine be taken for a fault.
            elif result.status is Status.FAILED and (
                acts[-1].what == CRASH or Trial(bench, blank).run().status is Status.FAILED
            ):
                return Outcome(CAUGHT, said)
    return outcome


def table(rows: list[dict[str, str]]) -> str:
    """The survivors, as docs/mutants.md lists them. One that drew a warning names its assumption."""

    def code(text: str) -> str:
        return "`" + text.replace("|", r"\|").replace("`", "'") + "`"

    lines = ["| Place | Change | Where it shows | Why it passes |", "| --- | --- | --- | --- |"]
    for row in sorted(
        (each for each in rows if each["fate"] in (WARNED, SURVIVED)), key=itemgetter("fate", "mutant")
    ):
        change = " becomes ".join(map(code, row["change"].split("  ->  ")))
        scenario, _, why = row["why"].partition(": ")
        why = (
            f"It only warns, by the assumption {code(why.partition(': ')[0])}"
            if row["fate"] == WARNED
            else ""
        )
        lines.append(f"| {code(row['mutant'].split()[0])} | {change} | {code(scenario)} | {why} |")
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "names", nargs="*", help="draw only from these: a folder, FILE, FILE:LINE, or a mutant's whole name"
    )
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--tapes", type=int, default=400, help="the most that one mutant is played, in each edition"
    )
    parser.add_argument(
        "--trials", type=int, default=120, help="the most scenarios that one mutant meets, in each edition"
    )
    parser.add_argument(
        "--keep", type=Path, help="a folder for tapes, good until the client or a scenario changes"
    )
    parser.add_argument("--rows", type=int, help="for an estimate: tape only so many rows of each family")
    parser.add_argument("--jobs", type=int, default=5)
    parser.add_argument("--out", type=Path, default=Path("reports/mutants.json"))
    given = parser.parse_args()
    mutants = sample(given.count, given.seed, given.names)
    if not mutants:
        sys.exit("nothing matches")
    rows = []
    with TemporaryDirectory(prefix="mxcert-mutants-") as scratch:
        folder = given.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        prepare(folder, given.jobs, given.rows)
        with FORK.Pool(given.jobs, maxtasksperchild=1) as pool:
            outcomes = pool.imap(partial(try_mutant, given.tapes, given.trials), mutants)
            for mutant, (fate, why) in zip(mutants, outcomes, strict=True):
                rows.append({"mutant": mutant.name, "change": mutant.change(), "fate": fate, "why": why})
                given.out.write_text(json.dumps(rows, indent=1), "utf-8")  # so a run may be cut short
                if fate != CAUGHT:
                    print(
                        f"{fate}: {mutant.name}\n    {mutant.change()}" + f"\n    {why}" * bool(why),
                        flush=True,
                    )
    given.out.with_suffix(".md").write_text(table(rows), "utf-8")
    fates = Counter(row["fate"] for row in rows)
    changing = sum(fates[each] for each in COUNTED)
    print(", ".join(f"{fate}: {count}" for fate, count in fates.most_common()))
    print(f"{fates[CAUGHT]} of the {changing} that change what the client sends or reports are caught")
    sys.exit(fates[CAUGHT] < 0.9 * changing)


if __name__ == "__main__":
    main()
