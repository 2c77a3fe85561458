"""What `mxcert audit` finds in the traffic of faulty clients, and of correct ones.

Each defect runs the scenario that catches it. It counts if the check that fails there is of kind `wire`, and a
second figure leaves out the checks in NOT_ON_THE_WIRE. It is caught if the audit of its capture fails or warns.

Each capture is read as its known session kind, as with --dialect.

In a seeded sample of scenarios, the reference client and each quirk must draw no finding that their scenario did
not warn of itself. The same goes for their FIX traffic written as logs with each of FLAWS, and as two files.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from random import Random

from mutation import HURRIED, SEED, USUAL, scenarios
from recordings import Recording, of_defects, of_quirks, of_reference, record

from mxcert.evidence.capture import capture
from mxcert.evidence.record import Status
from mxcert.logs.audit import Audit
from mxcert.logs.hearing import Remark
from mxcert.logs.links import Sides, open_log
from mxcert.logs.merging import sources
from mxcert.logs.reader import comp_ids
from mxcert.logs.recognition import Recogniser
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import english

# The start of a check's name, and what it compares the traffic with. No log holds any of these.
NOT_ON_THE_WIRE = {
    "client.": "the instruction that the client was given",
    "always.unasked": "the instructions",
    "always.own_trader": "the instruction",
    "global_cancel.": "the instruction",
    "phases.lets_through": "the instruction",
    "mishap.stays_off": "the instruction to log off",
    "sail_session.gives_instruction": "the instruction",
    "cross.": "the intent to cross, the market's clock and the public book",
    "parties.": "who owns the accounts",
}
QUIRK_SAMPLE, REFERENCE_SAMPLE = 4, 600  # scenarios

Wire = list[WireEntry]


def _without(*types: str) -> Callable[[Wire], Wire]:
    marks = [f"\x0135={each}\x01".encode() for each in types]
    return lambda wire: [each for each in wire if not any(mark in each.raw for mark in marks)]


def _side(wire: Wire, what: str) -> Wire:
    return [each for each in wire if each.what == what]


def _shuffled(wire: Wire) -> Wire:
    """Each side keeps its order, but is written in its own time."""
    sides = {what: iter(_side(wire, what)) for what in ("from-client", "to-client")}
    random = Random(SEED)
    turns = sorted(enumerate(wire), key=lambda pair: pair[0] + random.uniform(0, 4))
    return [next(sides[each.what]) for _, each in turns]


FLAWS: dict[str, Callable[[Wire], Wire]] = {
    "whole": lambda wire: wire,
    "no heartbeats": _without("0"),
    "no session messages": _without(*"012345A"),
    "the client's side": lambda wire: _side(wire, "from-client"),
    "second half": lambda wire: wire[len(wire) // 2 :],
    "first half": lambda wire: wire[: len(wire) // 2 + 1],
    "newest first": lambda wire: wire[::-1],
    "every line twice": lambda wire: [each for each in wire for _ in range(2)],
    "sides out of step": _shuffled,
    "one side after the other": lambda wire: _side(wire, "to-client") + _side(wire, "from-client"),
}
SETUP = USUAL.setup()


def findings(files: list[bytes], kind: str | None, patience: float) -> list[Remark]:
    sides = Sides(Recogniser(SETUP, kind), (), (), timed=False)
    logs = (open_log(iter([data]), f"file {number}", sides) for number, data in enumerate(files) if data)
    audits = (Audit(source, False, SETUP, patience) for source in sources(logs))
    return [each for audit in audits for each in audit.remarks() if each.level in ("failed", "warned")]


def in_capture(recording: Recording, patience: float) -> list[Remark]:
    kinds = {each.kind for each in recording.wire if each.raw}
    parts = (
        (kind, capture([(recording.scenario, [each for each in recording.wire if each.kind == kind])]))
        for kind in sorted(kinds)
    )
    return [each for kind, data in parts for each in findings([data], kind, patience)]


def as_logs(recording: Recording) -> Iterator[tuple[str, str, list[bytes]]]:
    def lines(wire: Wire) -> bytes:
        return b"".join(each.raw + b"\n" for each in wire)

    for kind in {each.kind for each in recording.wire if each.kind.endswith("-fix")}:
        wire = [each for each in recording.wire if each.kind == kind and each.raw]
        # Where the exchange writes under the client's name on purpose, a log cannot tell who sent what.
        names = [{comp_ids(each.raw) for each in _side(wire, what)} for what in ("from-client", "to-client")]
        if len(wire) < 500 and names[0] & names[1] <= {None}:
            yield from ((name, kind, [lines(flaw(wire))]) for name, flaw in FLAWS.items())
            yield "two files", kind, [lines(_side(wire, what)) for what in ("to-client", "from-client")]


def _accuses(remark: Remark, scenario_warned: bool) -> bool:
    """A warning with no requirement is about a participant's duties: the firm was on both sides of a trade."""
    return bool(remark.requirement) and not (scenario_warned and remark.assumption)


def _said(remark: Remark) -> str:
    return f"{remark.level} {remark.requirement}: {english(remark.expected)}; {english(remark.actual)}"[:200]


def measure_defects(recordings: list[Recording]) -> None:
    catches: dict[str, tuple[bool, str]] = {}
    for each in sorted(recordings, key=lambda each: each.status is Status.FAILED):
        if each.fault and each.fault.finding and each.fault.kind == "wire":
            levels = {
                remark.level for remark in in_capture(each, HURRIED.timeouts.wire) if remark.requirement
            }
            grade = "failed" if "failed" in levels else "warned" if levels else "missed"
            catches[each.variant] = not each.fault.finding.kind.startswith((*NOT_ON_THE_WIRE,)), grade
    for name, (on_the_wire, grade) in sorted(catches.items()):
        if on_the_wire and grade != "failed":
            print(f"{name}: {grade}")
    for title, wide in (("that needs only the traffic", False), ("of kind wire", True)):
        grades = Counter(grade for on_the_wire, grade in catches.values() if on_the_wire or wide)
        caught = grades.total() - grades["missed"]
        print(
            f"Defects that fail a check {title}: {grades.total()}. Caught: {caught} "
            f"({caught / grades.total():.1%}), of which {grades['failed']} fail and {grades['warned']} warn."
        )


def measure_correct(recordings: list[Recording]) -> int:
    wrong, logs, self_trades = [], 0, 0
    for each in recordings:
        name, patience = f"{each.variant or 'reference'}, {each.scenario}", USUAL.timeouts.wire
        own = each.status is Status.WARNED
        found = in_capture(each, patience)
        self_trades += any(not remark.requirement for remark in found)
        found = [remark for remark in found if _accuses(remark, own)]
        wrong += [f"{name}, capture: {_said(remark)}" for remark in found[:1]]
        for flaw, kind, files in as_logs(each):
            logs += 1
            found = [remark for remark in findings(files, kind, patience) if _accuses(remark, own)]
            wrong += [f"{name}, {flaw}: {_said(remark)}" for remark in found[:1]]
    print(*wrong, sep="\n")
    clients = len({each.variant for each in recordings})
    print(
        f"Correct clients: {clients}, in {len(recordings)} captures and {logs} logs. With a finding: {len(wrong)}."
    )
    print(f"Captures that warn of the firm's own trade, which the scenario ordered: {self_trades}.")
    return len(wrong)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--jobs", type=int, default=6, help="much of the time is spent waiting")
    jobs = parser.parse_args().jobs
    scenarios()  # read once, before the workers fork
    measure_defects(record(of_defects(), jobs))
    sys.exit(bool(measure_correct(record(of_reference(REFERENCE_SAMPLE) + of_quirks(QUIRK_SAMPLE), jobs))))


if __name__ == "__main__":
    main()
