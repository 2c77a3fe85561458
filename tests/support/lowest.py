"""Prints each dependency pinned to its lower bound, for `make lowest`."""

import re
import tomllib
from pathlib import Path

PYPROJECT = Path(__file__).parents[2] / "pyproject.toml"


def lower_bounds():
    bounds = {}
    for dependency in tomllib.loads(PYPROJECT.read_text("utf-8"))["project"]["dependencies"]:
        match = re.match(r"([\w-]+)>=([\d.]+)", dependency)
        assert match, f"{dependency} has no lower bound"
        bounds[match[1]] = match[2]
    return bounds


if __name__ == "__main__":
    print("\n".join(f"{name}=={version}" for name, version in lower_bounds().items()))
