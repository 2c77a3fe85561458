"""The requirement catalogue: what is demanded, by which source, and how we know."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from mxcert import features
from mxcert.evidence.record import Requirement
from mxcert.inputs.datafile import load_bundled
from mxcert.mock_exchange.edition import NOTICES, Edition

FEATURES = Path(features.__file__).parent


@cache
def requirements(edition: str = NOTICES.name) -> Mapping[str, Requirement]:
    """Those of every edition. An edition may restate the ones that it shares."""
    sources = load_bundled(FEATURES / "sources.yaml")
    own = FEATURES / "requirements" / edition / "restated.yaml"
    changes = load_bundled(own) if own.exists() else {"assumed": {}, "restated": {}}
    found: dict[str, Requirement] = {}
    for path in sorted((FEATURES / "requirements").glob("*.yaml")):
        for name, entry in load_bundled(path).items():
            if name in found:
                raise ValueError(f"{path.name}: requirement {name} is defined twice")
            entry |= changes["restated"].get(name, {})
            if assumption := changes["assumed"].get(entry["source"]):
                entry = {"assumption": assumption, **entry, "basis": "assumed"}
            found[name] = Requirement.model_validate(
                {**entry, "id": name, "source": sources[entry["source"]]}
            )
    return found


def requirements_of(edition: Edition) -> list[Requirement]:
    return [each for each in requirements(edition.name).values() if edition.has(each.edition)]
