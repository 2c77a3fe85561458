"""mxcert audit"""

import json
from collections import Counter
from typing import TYPE_CHECKING, Any

import click

from mxcert.cli._logs import Inputs, log_options, show

if TYPE_CHECKING:
    from mxcert.logs.audit import Audit, Remark

_SHOWN = 20  # of each kind, so that a flood of one fault cannot bury another
_LEVELS = {"failed": "FAILED", "warned": "warning", "unjudged": "not judged", "note": "note"}


def _remark(audit: "Audit", remark: "Remark") -> dict[str, Any]:
    dialect, raw = remark.session.dialect, remark.piece.raw
    described = dialect.describe(dialect.mask(raw)) if raw else None
    return {
        "file": audit.log.name,
        audit.log.unit: remark.piece.place,
        "level": remark.level,
        "session": remark.session.name,
        "dialect": dialect.kind,
        "requirement": remark.requirement or None,
        "expected": remark.expected or None,
        "actual": remark.actual,
        "assumption": remark.assumption,
        "message": described and ": ".join(filter(None, (described.name, described.summary))),
    }


def _print_remark(entry: dict[str, Any], unit: str) -> None:
    heading = f"{entry['file']}, {unit} {entry[unit]}: {_LEVELS[entry['level']]}"
    show(f"{heading} {entry['requirement']}" if entry["requirement"] else f"{heading}: {entry['actual']}")
    if entry["requirement"]:
        for key in ("expected", "actual", "assumption", "message", "session"):
            if entry[key]:
                show(f"    {key:11}{entry[key]}")


def _summary(audit: "Audit") -> dict[str, Any]:
    sessions = [
        {
            "session": session.name,
            "dialect": session.dialect.kind,
            "from_client": session.from_client,
            "from_exchange": session.from_exchange,
            "open_orders": len(session.reading.open),
        }
        for session in audit.sessions
    ]
    counts = {level: audit.counts[level] for level in ("failed", "warned", "unjudged")}
    return {
        "file": audit.log.name,
        "outcome": audit.outcome,
        **counts,
        "sessions": sessions,
        "exercised": audit.exercised(),
    }


def _print_summary(audit: "Audit") -> None:
    from mxcert.harness.catalogue.requirements import requirements

    if exercised := audit.exercised():
        show("Requirements that the traffic exercised (a log cannot show that the client understood):")
        for name, place in exercised.items():
            show(f"  {name:22} {f'{audit.log.unit} {place}':13} {requirements()[name].en}")
        show("")
    for session in audit.sessions:
        counts = f"{session.from_client:,} from the client, {session.from_exchange:,} from the exchange"
        show(
            f"{session.name} ({session.dialect.kind}): {counts}; orders left open: {len(session.reading.open):,}"
        )
    for caveat in dict.fromkeys(session.dialect.caveat.get("en") for session in audit.sessions):
        if caveat:
            show(caveat)
    failed, warned, unjudged = (audit.counts["failed"], audit.counts["warned"], audit.counts["unjudged"])
    totals = f"{failed:,} failed, {warned:,} warned, {unjudged:,} not judged"
    if not any(session.from_client for session in audit.sessions):
        totals += "; no message is known to be the client's"
    show(f"{audit.log.name}: {audit.outcome} ({totals})")


def _report(audit: "Audit", as_json: bool, everything: bool) -> None:
    seen: Counter[tuple[str, str]] = Counter()
    for remark in audit.remarks():
        kind = remark.level, remark.requirement
        seen[kind] += 1
        if as_json:
            click.echo(json.dumps(_remark(audit, remark)))
        elif everything or seen[kind] <= _SHOWN:
            _print_remark(_remark(audit, remark), audit.log.unit)
    if as_json:
        click.echo(json.dumps(_summary(audit)))
        return
    for (level, requirement), count in seen.items():
        if count > _SHOWN and not everything:
            show(
                f"and {count - _SHOWN:,} more: {_LEVELS[level]} {requirement}".strip() + " (--all shows them)"
            )
    if seen:
        show("")
    _print_summary(audit)


@click.command("audit")
@log_options
@click.option("--strict", is_flag=True, help="Fail on what would only warn.")
@click.option("--all", "everything", is_flag=True, help=f"Show more than {_SHOWN} findings of a kind.")
def command(as_json: bool, strict: bool, everything: bool, **inputs: Any) -> None:
    """Check the client's side of a log or capture.

    FILE is a FIX log, a hex dump, a raw stream, a pcap or a pcapng; - is standard input.
    Exits 0 if it passes, 1 on a failure, 2 on bad input, and 3 if some of it could not be judged.
    """
    from mxcert.logs.audit import Audit

    given, outcomes = Inputs(**inputs), set()
    for log in given.logs():
        audit = Audit(log, strict, given.setup)
        _report(audit, as_json, everything)
        outcomes.add(audit.outcome)
    click.get_current_context().exit(1 if "failed" in outcomes else 3 if "incomplete" in outcomes else 0)
