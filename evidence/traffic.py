"""A run's wire logs, decoded with the dialects that were saved beside them."""

from collections.abc import Iterator

from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import ScenarioResult
from mxcert.protocols.dialects import build_dialect, dialect_data
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.wire import Described, Dialect
from mxcert.wording.phrasebook import Language

# A longer log is shown by its two ends, and around each check that did not hold.
SHOWN_WHOLE = 400
AT_EACH_END = 100
AROUND_A_FAULT = 25
_TELLING_AFTER = 2


class Traffic:
    """Several outputs show the same messages, so each is read and decoded once."""

    def __init__(self, folder: RunFolder, abridged: bool = True) -> None:
        self.folder = folder
        self.abridged = abridged
        self._saved = folder.dialects()
        self._dialects: dict[str, Dialect] = {}
        self._wires: dict[str, list[WireEntry]] = {}
        self._described: dict[tuple[str, bytes, Language], Described] = {}

    def wire(self, scenario: str) -> list[WireEntry]:
        if scenario not in self._wires:
            self._wires[scenario] = self.folder.load_wire(scenario)
        return self._wires[scenario]

    def describe(self, entry: WireEntry, lang: Language = "en") -> Described:
        kind, key = entry.kind, (entry.kind, entry.raw, lang)
        if key not in self._described:
            if kind not in self._dialects:
                self._dialects[kind] = build_dialect(kind, self._saved.get(kind) or dialect_data(kind))
            self._described[key] = self._dialects[kind].describe(entry.raw, lang)
        return self._described[key]

    def shown(self, result: ScenarioResult) -> Iterator[tuple[int, WireEntry]]:
        """Each entry with its place in the log, so that a reader can tell where some were left out."""
        wire = self.wire(result.id)
        if len(wire) <= SHOWN_WHOLE or not self.abridged:
            return enumerate(wire)
        kept = {*range(AT_EACH_END), *range(len(wire) - AT_EACH_END, len(wire))}
        for check in result.checks:
            if check.status != "passed" and check.message is not None:
                kept.update(range(check.message - AROUND_A_FAULT, check.message + AROUND_A_FAULT + 1))
        return ((index, wire[index]) for index in sorted(kept) if 0 <= index < len(wire))

    def telling(self, result: ScenarioResult, before: int) -> list[int]:
        """The places in the log of the few entries that led to the fault, and of those just after it."""
        wire, fault = self.wire(result.id), result.fault
        at = len(wire) - 1 if fault is None or fault.message is None else fault.message
        # Barriers would crowd out the rest, unless the fault is on the wire and may be in the latest of them.
        latest = at - 1 if fault and fault.kind == "wire" else len(wire)
        nearby = range(max(at - 10 * before, 0), min(at + _TELLING_AFTER + 1, len(wire)))
        kept = [index for index in nearby if index >= latest or not self._is_heartbeat(wire[index])]
        return kept[-before - _TELLING_AFTER - 1 :]

    def _is_heartbeat(self, entry: WireEntry) -> bool:
        return bool(entry.raw) and self.describe(entry).name.startswith(
            ("Heartbeat", "Test request", "Probe")
        )
