"""Tags the cases that features/essential.yaml names."""

from functools import cache

from mxcert.evidence.essential import script_tags
from mxcert.harness.catalogue.requirements import FEATURES
from mxcert.inputs.datafile import load_bundled

SCRIPT = FEATURES / "essential.yaml"


@cache
def script_entries() -> dict[str, tuple[str, list[str]]]:
    """Its part, and its session kinds if it lists any, by an id that has no session kind in it."""
    parts = load_bundled(SCRIPT).items()
    return {name: (part, kinds or []) for part, entries in parts for name, kinds in entries.items()}


def essential_tags(name: str, kind: str) -> list[str]:
    part, kinds = script_entries().get(name, ("", []))
    return script_tags(part) if part and (kind in kinds or not kinds) else []
