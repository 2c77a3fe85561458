"""The messages of every scenario, packed for the report's script, which draws a ladder when it is opened."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Container, Iterable
from itertools import count

from pydantic_core import to_json

from mxcert.evidence.plain import visible
from mxcert.evidence.record import ScenarioResult
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.words import Words
from mxcert.protocols.wire import Field
from mxcert.wording.phrasebook import phrasebook

_BEFORE_A_FAULT = 10


def ladders(results: Iterable[ScenarioResult], worked: Container[str], traffic: Traffic, say: Words) -> str:
    """JSON that is safe inside a script element. Most fields recur, so each is given once and then by number."""
    fields: dict[Field, int] = defaultdict(count().__next__)
    logs = {}
    for result in results:
        wire = traffic.wire(result.id)
        if not wire:
            continue
        rows = []
        for index, entry in traffic.shown(result):
            row: list[object] = [
                index,
                round((entry.time - wire[0].time) * 1000, 1),
                entry.what,
                entry.session,
                _line(say.note(entry.note)) if entry.note else "",
            ]
            if entry.raw:
                message = traffic.describe(entry, say.lang)
                numbers = [*map(fields.__getitem__, message.fields)]
                raw = b64encode(entry.raw).decode()
                row += [message.name, _line(message.summary), int(message.administrative), numbers, raw]
            rows.append(row)
        faults = [check.message for check in result.checks if check.status != "passed"]
        telling = traffic.telling(result, _BEFORE_A_FAULT) if result.id in worked else []
        logs[result.id] = {"rows": rows, "faults": faults, "telling": telling}
    words = {
        key.removeprefix("ladder."): say(key, number="#") for key in phrasebook() if key.startswith("ladder.")
    }
    packed = {"words": words, "fields": [list(map(_line, field)) for field in fields], "logs": logs}
    return to_json(packed).decode().replace("<", "\\u003c")


def _line(text: str) -> str:
    return text if text.isprintable() else visible(text).replace("\n", "\\n")
