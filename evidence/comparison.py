"""Where the premises of two runs differ. Resume, merge, diff and verify all ask this."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from mxcert.evidence.premises import OwnFile, Premises
from mxcert.evidence.record import Run

_LONGEST = 70


class Difference(NamedTuple):
    place: str  # such as "timeouts.wire"
    first: Any  # None where it is not set
    second: Any

    def __str__(self) -> str:
        return f"{self.place} ({_shown(self.first)}, against {_shown(self.second)})"


def differing_premises(first: Run | Premises, second: Run | Premises) -> list[Difference]:
    """What an older run did not record is not compared."""
    one, other = _aspects(first), _aspects(second)
    if isinstance(first, Run) and isinstance(second, Run):
        one |= _shown_overlays(first)
        other |= _shown_overlays(second)
    return [each for name in one if name in other for each in _walk(name, one[name], other[name])]


def contradictions(run: Run) -> list[Difference]:
    """Where the keys that format 1 began with say something else than the premises, as after an edit."""
    premises = run.premises
    if premises is None:
        return []
    assumed = {
        each.name: each.value for each in run.assumptions if each.name in premises.overlays.assumptions
    }
    return [*differing_premises(run, premises), *_walk("assumptions", assumed, premises.overlays.assumptions)]


def _aspects(source: Run | Premises) -> dict[str, Any]:
    premises = source.premises if isinstance(source, Run) else source
    aspects: dict[str, Any] = {"edition": source.edition.name, "trade_date": str(source.edition.trade_date)}
    # The command is left out: its path may differ between machines.
    aspects["client"] = source.client.model_dump(mode="json", exclude={"command"})
    aspects |= {"seed": source.seed, "strict": source.strict}
    aspects["mxcert"] = source.mxcert if isinstance(source, Run) else source.edition.version
    if premises:
        aspects |= premises.model_dump(mode="json", include={"continuous", "timeouts", "heartbeat"})
        aspects |= premises.overlays.model_dump(mode="json")
        aspects |= {"require": sorted(premises.require), "suite": premises.edition.digest}
        aspects |= {"steps": _by_name(premises.step_files), "features": _by_name(premises.feature_files)}
    return aspects


def _shown_overlays(run: Run) -> dict[str, Any]:
    """All that a run without premises has to show of its overlays."""
    return {"assumptions": {each.name: each.value for each in run.assumptions}, "altered": run.altered}


def _by_name(files: tuple[OwnFile, ...]) -> dict[str, str]:
    digests: dict[str, list[str]] = {}
    for each in files:
        digests.setdefault(each.name, []).append(each.sha256)
    return {name: " ".join(sorted(each)) for name, each in digests.items()}


def _walk(place: str, first: Any, second: Any) -> Iterator[Difference]:
    if isinstance(first, Mapping | None) and isinstance(second, Mapping | None):
        first, second = first or {}, second or {}
        for key in {**first, **second}:
            yield from _walk(f"{place}.{key}", first.get(key), second.get(key))
    elif first != second:
        yield Difference(place, first, second)


def _shown(value: Any) -> str:
    text = "not set" if value is None else value if isinstance(value, str) else json.dumps(value)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}..."
