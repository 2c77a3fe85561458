"""The requirement catalogue: what is demanded, by which source, and how we know."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from mxcert import features
from mxcert.evidence.record import Requirement
from mxcert.inputs.datafile import load_bundled
from mxcert.mock_exchange.edition import Edition

FEATURES = Path(features.__file__).parent


@cache
def requirements() -> Mapping[str, Requirement]:
    sources = load_bundled(FEATURES / "sources.yaml")
    found: dict[str, Requirement] = {}
    for path in sorted((FEATURES / "requirements").glob("*.yaml")):
        for name, entry in load_bundled(path).items():
            if name in found:
                raise ValueError(f"{path.name}: requirement {name} is defined twice")
            found[name] = Requirement.model_validate(
                {**entry, "id": name, "source": sources[entry["source"]]}
            )
    return found


def requirements_of(edition: Edition) -> list[Requirement]:
    return [each for each in requirements().values() if edition.has(each.edition)]
