"""Dialect files, one for each session kind. A file may extend another."""

from functools import cache
from importlib import import_module
from pathlib import Path

from mxcert.inputs.datafile import Data, load_bundled, overlaid
from mxcert.protocols.wire import Dialect


@cache
def _bundled(name: str) -> Data:
    data: Data = load_bundled(Path(__file__).with_name(f"{name}.yaml"))
    return data


def dialect_data(name: str, overlays: Data | None = None) -> Data:
    """Overlays are keyed by file name, so one on `mx-sail` also reaches the files that extend it."""
    data = _bundled(name)
    if "extends" in data:
        data = overlaid(dialect_data(data["extends"], overlays), data)
    return overlaid(data, (overlays or {}).get(name, {}))


def build_dialect(kind: str, data: Data) -> Dialect:
    dialect: Dialect = import_module(f"mxcert.protocols.{data['protocol']}.dialect").build(kind, data)
    return dialect


def load_dialect(kind: str, overlays: Data | None = None) -> Dialect:
    return build_dialect(kind, dialect_data(kind, overlays))
