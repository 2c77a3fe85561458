"""What a verdict claims and what it does not. Every output gives this beside the verdict."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from mxcert.evidence.essential import script_result
from mxcert.evidence.record import Run, Standing, Status, TopicResult
from mxcert.evidence.topics import spoken, topic_results, undeclared
from mxcert.evidence.trace import traces
from mxcert.evidence.words import Words, sentence, topic_order
from mxcert.protocols.vocabulary import SESSION_KINDS, Reason
from mxcert.wording.phrasebook import phrasebook
from mxcert.wording.text import Text

_TESTED = (Status.PASSED, Status.WARNED, Status.FAILED, Status.WAIVED)
_REASONS = [each for each in Reason if each not in (Reason.REQUESTED, Reason.SYSTEM)]
_A4_RETIRED = date(2024, 5, 31)
_STAYING_UP = ("cause.fresh_start", "cause.no_logoff")


class Part(NamedTuple):
    key: str  # claim.KEY is its heading
    title: str
    lines: list[str]


def claim(run: Run, say: Words, brief: bool = False) -> list[Part]:
    """Ready for, not tested and the limits are always there, even with nothing to list.

    `brief` is for a page with the table of topics. What was not tested is then not told session by session.
    """
    cells = run.topics or topic_results(run)

    def by_kind(*results: Standing) -> list[str]:
        return _by_kind([cell for cell in cells if cell.result in results], say)

    def untested(*results: Standing) -> list[str]:
        lines = by_kind(*results)
        return [*_by_result(cells, results, say)] if brief and len(lines) > len(results) else lines

    not_run = untested(Standing.NOT_RUN)
    fell_short = (cell for cell in cells if cell.result in (Standing.NOT_READY, Standing.UNPROVEN))
    if hidden := sum(cell.scenarios.get(Status.NOT_RUN, 0) for cell in fell_short):
        not_run.append(say("claim.also_not_run", count=hidden))
    script = script_result(run)
    beyond = [*_beyond_script(cells, say)] if script and script.whole else []
    parts = {
        "essential": [say.value(line) for line in script.lines] if script else [],
        "ready": by_kind(Standing.READY) or [say("claim.nothing")],
        "not-ready": by_kind(Standing.NOT_READY),
        "unproven": by_kind(Standing.UNPROVEN),
        "not-tested": [
            *untested(Standing.PARTLY_SUPPORTED, Standing.NOT_SUPPORTED),
            *(["; ".join(beyond)] if brief and beyond else beyond or not_run),
            *_absent(run, say),
        ]
        or [say("claim.all_tested")],
        "limits": [*_limits(run, say)],
    }
    return [Part(key, say(f"claim.{key}"), lines) for key, lines in parts.items() if lines]


def claim_text(run: Run) -> str:
    parts = claim(run, Words("en"))
    return "\n".join(f"{part.title}:" + "".join(f"\n  {line}" for line in part.lines) for part in parts)


def grid(run: Run) -> dict[str, dict[str, TopicResult]]:
    """By topic, and then by session kind."""
    rows: dict[str, dict[str, TopicResult]] = {}
    for cell in sorted(run.topics or topic_results(run), key=lambda each: topic_order(each.topic)):
        rows.setdefault(cell.topic, {})[cell.session] = cell
    return rows


def cell_text(cell: TopicResult, say: Words) -> str:
    return f"{say.standing(cell)} ({cell.scenarios.get(Status.PASSED, 0)}/{cell.total})"


def _tested(cell: TopicResult) -> int:
    return sum(cell.scenarios.get(status, 0) for status in _TESTED)


def _by_kind(cells: Sequence[TopicResult], say: Words) -> list[str]:
    """A line for each session kind, and for each reason for which its topics are here."""
    groups: dict[tuple[str, Standing], list[str]] = {}
    for cell in cells:
        topic, done, total = say.topic(cell.topic), _tested(cell), cell.total
        if done and cell.result in (Standing.PARTLY_SUPPORTED, Standing.NOT_RUN):
            topic = say("claim.share", topic=topic, count=total - done, total=total)
        groups.setdefault((cell.session, cell.result), []).append(topic)
    plain = (Standing.READY, Standing.NOT_READY, Standing.UNPROVEN)
    return [
        say("claim.on" if result in plain else "claim.on_because", kind=kind, result=result, topics=names)
        for (kind, result), names in groups.items()
    ]


def _by_result(cells: Sequence[TopicResult], results: Sequence[Standing], say: Words) -> Iterator[str]:
    every = sorted(dict.fromkeys(cell.topic for cell in cells), key=topic_order)
    for result in results:
        found = {cell.topic for cell in cells if cell.result is result}
        names = [say.topic(each) for each in every if each in found]
        if names:
            yield say(
                f"claim.somewhere.{result}",
                topics=say("claim.every_topic") if len(names) == len(every) > 2 else names,
            )


def _beyond_script(cells: Sequence[TopicResult], say: Words) -> Iterator[str]:
    """The script takes a little from every topic, so a list of the topics would tell nothing."""
    for kind in dict.fromkeys(cell.session for cell in cells):
        own = [cell for cell in cells if cell.session == kind]
        total = sum(cell.total for cell in own)
        yield say("script.beyond", kind=kind, count=total - sum(map(_tested, own)), total=total)


def _absent(run: Run, say: Words) -> Iterator[str]:
    causes = Counter(
        each.cause
        for each in run.scenarios
        if isinstance(each.cause, Text) and each.cause.kind in _STAYING_UP
    )
    yield from (say("claim.for_staying_up", count=count, cause=cause) for cause, count in causes.items())
    untested, topics = run.edition.untested, {each.topic for each in spoken(run)}
    concerning = (name for name in untested if name in topics or name in run.client.sessions)
    yield from dict.fromkeys(sentence(say(f"untested.{name}")) for name in concerning)
    if lacking := sorted({need for each in spoken(run) for need in undeclared(run, each)}):
        yield say("claim.capabilities", names=[say.capability(each) for each in lacking])
    if others := [kind for kind in SESSION_KINDS if kind not in (*run.client.sessions, *untested)]:
        yield say("claim.kinds", kinds=others)
        elsewhere = {each.topic for each in run.scenarios} - topics
        if elsewhere:
            yield say("claim.their_topics", topics=sorted(map(say.topic, elsewhere)))


def _of_edition(run: Run, say: Words) -> Iterator[str]:
    edition = run.edition
    yield say(f"limit.edition.{edition.name}", day=edition.newest_source)
    if edition.trade_date > _A4_RETIRED and any(kind.startswith("mx-") for kind in run.kinds):
        names = [each.removeprefix("dialects.") for each in run.altered if each.startswith("dialects.mx-")]
        yield say("limit.wire", overlaid=Text("limit.wire.overlaid", names=names) if names else "")
    carried = {each.id for each in run.requirements if each.assumption == "duties.carried_over"}
    if carried and any(
        each.status in _TESTED and carried.intersection(each.requirements) for each in run.scenarios
    ):
        yield say("limit.carried_over")
    if any(each.status in _TESTED and "tables" in each.tags for each in run.scenarios):
        yield say("limit.tables")


def _limits(run: Run, say: Words) -> Iterator[str]:
    if run.client.reference:
        yield say("demonstration.text")
    if run.client.guided:
        yield say("limit.guided")
    if run.premises and run.premises.continuous:
        yield say("limit.continuous")
    if bridge := run.client.bridge:
        yield say("limit.bridge", protocol=bridge.protocol)
        yield say("limit.bridge_unseen")
        if unread := [each for each in _REASONS if each not in bridge.reasons]:
            yield say("limit.bridge_reasons", reasons=unread)
    if run.altered:
        yield say("limit.altered", names=run.altered)
    yield from (sentence(say.remark(each)) for each in run.remarks)
    if warned := sum(each.status is Status.WARNED for each in run.scenarios):
        yield say("limit.warnings", count=warned)
    guessed = (f"limit.{kind}" for kind in run.kinds)
    yield from dict.fromkeys(say(key) for key in guessed if key in phrasebook())
    yield from _of_edition(run, say)
    rules = [each.requirement for each in traces(run, counted=False)]
    if untestable := sum(bool(each.untestable) for each in rules):
        yield say("limit.untestable", count=untestable)
    if attestations := sum(each.attestation for each in rules):
        yield say("limit.attestations", count=attestations)
