"""YAML in which every scalar stays text, so `NO`, `0101` and `15:40` mean what was typed.

Pydantic models then convert each value to the type that its key calls for.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

Data = Mapping[str, Any]
REMOVE = "~remove"
WHOLE = "~whole"  # as a key: its mapping replaces, and is not merged

TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_bundled(path: Path) -> Any:
    """Read a YAML file that ships with mxcert."""
    return yaml.load(path.read_text("utf-8"), TextLoader)


def overlaid(base: Data, overlay: Data) -> dict[str, Any]:
    """Mappings merge key by key, `~remove` deletes a key, and anything else replaces."""
    if WHOLE in overlay:
        return {key: value for key, value in overlay.items() if key != WHOLE}
    merged = dict(base)
    for key, value in overlay.items():
        if value == REMOVE:
            merged.pop(key, None)
        elif isinstance(value, Mapping) and isinstance(merged.get(key), Mapping):
            merged[key] = overlaid(merged[key], value)
        else:
            merged[key] = value
    return merged


def combined(first: Data, second: Data) -> dict[str, Any]:
    """Two overlays as one. Unlike `overlaid`, this keeps `~remove` for the file that it is meant for."""
    both = {} if WHOLE in second else dict(first)
    for key, value in second.items():
        nested = isinstance(value, Mapping) and isinstance(both.get(key), Mapping)
        both[key] = combined(both[key], value) if nested else value
    return both
