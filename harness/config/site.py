"""The part of a configuration that belongs to one machine, and changes no rule."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from mxcert.evidence.premises import Overlays
from mxcert.harness.config.records import RecordLayout
from mxcert.inputs.datafile import Data, combined
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.setup import Setup


@dataclass(frozen=True)
class Site:
    """It holds passwords, so it never goes into the evidence."""

    bind: str
    advertise: str
    client_directory: Path
    connections: Data = field(repr=False)  # an overlay of ports, names and passwords
    step_paths: tuple[Path, ...]
    records: RecordLayout  # like the adapter, it only translates what the client says

    def setup(self, overlays: Overlays, edition: Edition) -> Setup:
        data = combined(overlays.reference_data, self.connections)
        return Setup(overlays.dialects, data, overlays.assumptions, edition)


def split_connections(reference_data: Data) -> tuple[dict[str, Any], dict[str, Any]]:
    """Overlays on the reference data as two: the rules, and the sessions' ports and settings."""
    participants = dict(reference_data.get("participants", {}))
    rules: dict[str, Any] = {}
    connections: dict[str, Any] = {}
    for name, session in participants.pop("sessions", {}).items():
        if not isinstance(session, dict):  # it is being removed
            rules[name] = session
            continue
        local = connections[name] = {
            key: session[key] for key in ("port", "serve_port", "settings") if key in session
        }
        shared = {key: value for key, value in session.items() if key not in local}
        if "channel" in session.get("settings", ()):  # it decides what Drop Copy is sent
            shared["settings"] = {"channel": session["settings"]["channel"]}
        if shared:
            rules[name] = shared
    data = {**reference_data, "participants": participants | ({"sessions": rules} if rules else {})}
    local_data = {"participants": {"sessions": connections}} if connections else {}
    return {name: each for name, each in data.items() if each}, local_data
