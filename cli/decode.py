"""mxcert decode"""

import json
from collections import Counter
from datetime import UTC, datetime, timedelta
from typing import TYPE_CHECKING, Any

import click

from mxcert.cli._logs import Inputs, log_options, show
from mxcert.wording.phrasebook import english

if TYPE_CHECKING:
    from mxcert.logs.links import Log
    from mxcert.logs.pieces import Piece

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_LAST_SECOND = 253_402_300_799  # of the year 9999


def _moment(time: float | None) -> str | None:
    # On Windows, fromtimestamp refuses the far dates that a damaged capture may hold.
    return (_EPOCH + timedelta(seconds=time)).isoformat() if time and 0 < time < _LAST_SECOND else None


def _entry(log: "Log", piece: "Piece") -> dict[str, Any]:
    from mxcert.logs.pieces import Unread
    from mxcert.protocols.wire import Garbled

    place, link, end, content, time = piece
    assert link.dialect
    known = end is not None and link.client is not None
    entry: dict[str, Any] = {
        "file": log.name,
        log.unit: place,
        "time": _moment(time),
        "dialect": link.dialect.kind,
        "sender": ("client" if end == link.client else "exchange") if known else None,
        "from": None if end is None else link.ends[end],
        "to": None if end is None else link.ends[1 - end],
    }
    if isinstance(content, Unread):
        fields = (
            link.dialect.describe(link.dialect.mask(content.part)).fields if b"\x01" in content.part else ()
        )
        unread = {"type": "", "name": "Not read", "summary": content.why, "fault": None}
        return entry | unread | {"fields": [field._asdict() for field in fields]}
    described = link.dialect.describe(link.dialect.mask(piece.raw))
    return entry | {
        "type": described.type,
        "name": described.name,
        "summary": described.summary,
        "fields": [field._asdict() for field in described.fields],
        "fault": english(content.why) if isinstance(content, Garbled) else None,
    }


def _print(entry: dict[str, Any], unit: str, brief: bool) -> None:
    said = ": ".join(filter(None, (entry["name"], entry["summary"])))
    sender = entry["sender"] or entry["from"] or "?"
    show(f"{unit} {entry[unit]}  {entry['dialect']}  {sender:8}  {said}")
    if entry["fault"]:
        show(f"    garbled: {entry['fault']}")
    if brief:
        return
    if entry["time"]:
        show(f"    {entry['time']}  {entry['from']} to {entry['to']}")
    rows = (
        f"    {field['tag']:>5} {field['name'] or '?':26} {field['value']}"
        + (f"  ({field['meaning']})" if field["meaning"] not in ("", field["value"]) else "")
        for field in entry["fields"]
    )
    for row in rows:
        show(row.rstrip(" "))
    show("")


def _check(given: Inputs, as_json: bool) -> int:
    from mxcert.logs.fit import misfits
    from mxcert.logs.pieces import Mark, Unread

    counts, types = Counter[str](), dict[str, set[str]]()
    for log in given.logs():
        for piece in log.pieces:
            dialect, content = piece.link.dialect, piece.content
            if isinstance(content, Mark) or dialect is None:
                continue
            entry = _entry(log, piece)
            if isinstance(content, Unread):
                outcome, faults = "unread", [content.why]
            else:
                faults = misfits(dialect, content) if isinstance(content, bytes) else [entry["fault"]]
                outcome = "misfit" if faults else "decoded"
            counts[outcome] += 1
            if not faults:
                types.setdefault(dialect.kind, set()).add(entry["type"])
            elif as_json:
                click.echo(json.dumps(entry | {"misfits": faults}))
            else:
                what = f"{entry['name']} ({entry['type']})" if entry["type"] else entry["name"]
                show(f"{log.name}, {log.unit} {piece.place}: {dialect.kind} {what}")
                for fault in faults:
                    show(f"    {fault}")
    if as_json:
        click.echo(json.dumps({name: counts[name] for name in ("decoded", "misfit", "unread")}))
    else:
        for kind, seen in types.items():
            show(f"Decoded as {kind}, {given.setup.dialect(kind).title}: {' '.join(sorted(seen))}")
        unread = f"; stretches of the file that could not be read: {counts['unread']:,}" * bool(
            counts["unread"]
        )
        show(f"{counts['decoded']:,} of {counts['decoded'] + counts['misfit']:,} messages decode{unread}")
    return 1 if counts["misfit"] else 3 if counts["unread"] or not counts else 0


@click.command("decode")
@log_options
@click.option("--brief", is_flag=True, help="One line a message, without its fields.")
@click.option(
    "--check", is_flag=True, help="Show only what the dialect cannot read, and say so by the exit code."
)
def command(as_json: bool, brief: bool, check: bool, **inputs: Any) -> None:
    """Show the messages in a log or capture, field by field.

    FILE is a log, a hex dump, a raw stream, a capture, or an archive of them; - is standard input.
    With --check, it exits 1 if a message does not decode, and 3 if part of a file could not be read.
    """
    from mxcert.logs.pieces import Mark

    given = Inputs(**inputs)
    if check:
        click.get_current_context().exit(_check(given, as_json))
    for log in given.logs():
        if (len(given.files) > 1 or log.name not in (*given.files, "standard input")) and not as_json:
            show(f"{log.name}:")
        for piece in log.pieces:
            if isinstance(piece.content, Mark):
                continue
            if as_json:
                click.echo(json.dumps(_entry(log, piece)))
            else:
                _print(_entry(log, piece), log.unit, brief)
