"""What is allowed in a set-up, but is probably a slip that leaves something untested."""

from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from mxcert.evidence.premises import ClientInfo
from mxcert.harness.catalogue.cases import Case, feature_files
from mxcert.protocols.vocabulary import CAPABILITIES
from mxcert.wording.text import Text, Value


def remarks(cases: Sequence[Case], client: ClientInfo, features: Sequence[Path]) -> list[Text]:
    """A capability of the user's own is known if the client declares it and a scenario needs it."""
    needed = {need: case for case in reversed(cases) for need in case.needs}
    found = [
        Text("remark.unknown_capability", name=name, hint=_hint(name))
        for name in client.capabilities
        if name not in CAPABILITIES and name not in needed
    ]
    found += [
        Text(
            "remark.unknown_need",
            file=Path(case.origin).name,
            line=case.line,
            name=name,
            hint=_hint(name),
        )
        for name, case in sorted(needed.items(), key=lambda pair: pair[0])
        if name not in CAPABILITIES and name not in client.capabilities
    ]
    return found + [
        Text("remark.no_features", folder=each.name) for each in features if not feature_files([each])
    ]


def _hint(name: str) -> Value:
    near = get_close_matches(name.lower(), CAPABILITIES, 1)
    return Text("remark.near", name=near[0]) if near else ""
