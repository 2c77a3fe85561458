"""mxcert audit"""

import json
from typing import TYPE_CHECKING, Any

import click

from mxcert.cli._logs import Inputs, log_options, show

if TYPE_CHECKING:
    from mxcert.logs.audit import Audit
    from mxcert.mock_exchange.setup import Setup

_ONE_SIDED = (
    "Not judged, since the exchange's side is missing or unreadable: "
    "what it rejected, and whether it was answered."
)


def _one_sided(audit: "Audit") -> bool:
    return any(each.from_client and not each.from_exchange for each in audit.hearing.sessions)


def _unchecked(audit: "Audit", setup: "Setup") -> list[str]:
    """What the edition does not know, among the rules that this traffic could have shown."""
    from mxcert.harness.duties.tables import lacking_tables

    if not any(each.dialect.kind.startswith("mx-") for each in audit.hearing.sessions):
        return []
    return [f"{why}: {', '.join(names)}" for why, names in lacking_tables(setup)]


def _summary(audit: "Audit", setup: "Setup") -> dict[str, Any]:
    from mxcert.wording.phrasebook import english

    hearing, source = audit.hearing, audit.source
    sessions = [
        {
            "session": session.name,
            "dialect": session.dialect.kind,
            "from_client": session.from_client,
            "from_exchange": session.from_exchange,
            "open_orders": len(session.reading.open),
        }
        for session in hearing.sessions
    ]
    return {
        "file": source.name,
        "outcome": audit.outcome,
        "edition": setup.edition.name,
        "not_checked": _unchecked(audit, setup),
        **{level: hearing.counts[level] for level in ("failed", "warned", "unjudged")},
        "sessions": sessions,
        "exercised": {name: source.place(at)[2] for name, at in hearing.exercised().items()},
        "rejected": [{"reason": english(each.first), "count": each.count} for each in hearing.refusals.all()],
        "one_sided": _one_sided(audit),
    }


def _print_json(audit: "Audit", setup: "Setup") -> None:
    from mxcert.cli._findings import worded

    for remark in audit.remarks():
        file, unit, place = audit.source.place(remark.place)
        click.echo(json.dumps({"file": file, unit: place, **worded(remark, setup)}))
    click.echo(json.dumps(_summary(audit, setup)))


def _print(audit: "Audit", setup: "Setup", everything: bool) -> None:
    from mxcert.cli._findings import Findings, others, remark_lines, summary_lines, totals

    source, findings = audit.source, Findings()

    def in_full(place: int) -> str:
        return "{}, {} {}".format(*source.place(place))

    def in_short(place: int) -> str:
        return in_full(place) if len(source.files) > 1 else "{1} {2}".format(*source.place(place))

    try:
        for remark in audit.remarks():
            findings.add(remark)
            for line in remark_lines(remark, in_full(remark.place), setup) if everything else ():
                show(line)
    finally:  # a file may be damaged further on
        for group in () if everything else findings.worst_first():
            for line in remark_lines(group.first, in_full(group.first.place), setup):
                show(line)
            if group.count > 1:
                show(f"    {others(group, in_short)} (--all shows them)")
    if findings.all():
        show("")
    for line in summary_lines(audit.hearing, in_short):
        show(line)
    if _one_sided(audit):
        show(_ONE_SIDED)
    for line in _unchecked(audit, setup):
        show(f"Not checked in the {setup.edition.name} edition: {line[0].lower()}{line[1:]}")
    show(f"{source.name}: {audit.outcome} ({totals(audit.hearing)})")


@click.command("audit")
@log_options
@click.option("--strict", is_flag=True, help="Fail on what would only warn.")
@click.option("--all", "everything", is_flag=True, help="Show every finding, and do not group like ones.")
def command(as_json: bool, strict: bool, everything: bool, **inputs: Any) -> None:
    """Check the client's side of a log or capture.

    FILE is a FIX log, a hex dump, a raw stream, a pcap or a pcapng; - is standard input.
    Files that hold the two directions of one session are merged.
    Exits 0 if it passes, 1 on a failure, 2 on bad input, and 3 if some of it could not be judged.
    """
    from mxcert.logs.audit import Audit
    from mxcert.logs.merging import sources

    given, outcomes = Inputs(**inputs), set()
    for source in sources(given.logs(timed=False)):
        audit = Audit(source, strict, given.setup, given.settings.timeouts.wire)
        if as_json:
            _print_json(audit, given.setup)
        else:
            _print(audit, given.setup, everything)
        outcomes.add(audit.outcome)
    click.get_current_context().exit(1 if "failed" in outcomes else 3 if "incomplete" in outcomes else 0)
