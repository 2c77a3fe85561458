"""Findings on traffic, as `audit` and `serve --record` show them in a terminal."""

from collections.abc import Callable, Iterator
from typing import Any

from mxcert.harness.catalogue.requirements import requirements
from mxcert.logs.grouping import Group, Groups, likeness
from mxcert.logs.hearing import Hearing, Remark
from mxcert.mock_exchange.setup import Setup
from mxcert.wording.phrasebook import Language, english

LEVELS = {"failed": "FAILED", "warned": "warning", "unjudged": "not judged", "note": "note"}
Placer = Callable[[int], str]


class Findings(Groups[Remark]):
    def add(self, remark: Remark) -> Group[Remark]:
        like = remark.kind, remark.assumption, likeness(remark.expected, True), likeness(remark.actual)
        return self.put((remark.level, remark.requirement), like, remark.place, remark)

    def worst_first(self) -> list[Group[Remark]]:
        return sorted(self.all(), key=lambda each: [*LEVELS].index(each.first.level))


def worded(remark: Remark, setup: Setup, lang: Language = "en") -> dict[str, Any]:
    """In English, but for the message's description."""
    dialect = setup.dialect(remark.kind) if remark.raw else None
    described = dialect.describe(dialect.mask(remark.raw), lang) if dialect else None
    return {
        "level": remark.level,
        "session": remark.session or None,
        "dialect": remark.kind or None,
        "requirement": remark.requirement or None,
        "expected": english(remark.expected) if remark.requirement else None,
        "actual": english(remark.actual),
        "assumption": remark.assumption,
        "message": described and ": ".join(filter(None, (described.name, described.summary))),
    }


def remark_lines(remark: Remark, place: str, setup: Setup) -> Iterator[str]:
    entry, heading = worded(remark, setup), f"{place}: {LEVELS[remark.level]}"
    if not remark.requirement:
        yield f"{heading}: {entry['actual']}"
        return
    yield f"{heading} {remark.requirement}"
    for key in ("expected", "actual", "assumption", "message", "session"):
        if entry[key]:
            yield f"    {key:11}{entry[key]}"


def others(group: Group[Any], placer: Placer) -> str:
    places = [*map(placer, group.places[1:])]
    if group.count > len(group.places):
        places += ["..."] * (group.count > len(group.places) + 1) + [placer(group.last)]
    return f"and {group.count - 1:,} more like it: {', '.join(places)}"


def summary_lines(hearing: Hearing, placer: Placer) -> Iterator[str]:
    if refusals := hearing.refusals.all():
        yield "What the exchange rejected (a correct client may be rejected too):"
        for group in refusals:
            more = f" (and {group.count - 1:,} more like it)" if group.count > 1 else ""
            yield f"  {placer(group.places[0])}: {english(group.first)}{more}"
        yield ""
    if exercised := hearing.exercised():
        yield "Requirements that the traffic exercised (traffic cannot show that the client understood):"
        for name, place in exercised.items():
            yield f"  {name:22} {placer(place):13} {requirements()[name].en}"
        yield ""
    for session in hearing.sessions:
        counts = f"{session.from_client:,} from the client, {session.from_exchange:,} from the exchange"
        yield f"{session.name} ({session.dialect.kind}): {counts}; orders left open: {len(session.reading.open):,}"
    yield from filter(None, dict.fromkeys(session.dialect.caveat.get("en") for session in hearing.sessions))


def totals(hearing: Hearing) -> str:
    failed, warned, unjudged = (hearing.counts[level] for level in ("failed", "warned", "unjudged"))
    text = f"{failed:,} failed, {warned:,} warned, {unjudged:,} not judged"
    if rejected := sum(each.count for each in hearing.refusals.all()):
        text += f"; the exchange rejected {rejected:,}"
    if not any(session.from_client for session in hearing.sessions):
        text += "; no message is known to be the client's"
    return text
