"""Tries the user's overlays as they load, so that a mistake is named by its line and not met in a run."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.mock_exchange.setup import DATA, Setup
from mxcert.protocols import dialects
from mxcert.protocols.datafile import REMOVE, Data, load_bundled
from mxcert.protocols.userfile import UserFile, suggestion
from mxcert.protocols.useryaml import Place
from mxcert.protocols.vocabulary import SESSION_KINDS


def _parses(kind: Any, text: str) -> bool:
    try:
        TypeAdapter(kind).validate_python(text)
    except ValidationError:
        return False
    return True


def check_assumptions(file: UserFile, values: Mapping[str, str]) -> None:
    for name, value in values.items():
        place, known = ("assumptions", name), bundled_assumptions()
        if name not in known:
            raise file.error(place, f"unknown assumption; {suggestion(name, known)}")
        entry = known[name]
        if not entry.value:
            mend = f"change it with an overlay on {entry.set_in}" if entry.set_in else "remove the line"
            raise file.error(place, f"this assumption has no value to set; {mend}")
        if entry.value in ("yes", "no") and set(entry.choices) <= {"yes", "no"}:
            wrong = "" if _parses(bool, value) else "expected yes or no"
        elif entry.choices:
            wrong = "" if value in entry.choices else suggestion(value, entry.choices)
        elif entry.value.isdigit():
            wrong = "" if value.isascii() and value.isdigit() else "expected a whole number"
        elif _parses(Decimal, entry.value):
            wrong = "" if _parses(Decimal, value) else f"expected a number, such as {entry.value}"
        else:
            wrong = ""
        if wrong:
            raise file.error(place, f"{value[:60]!r} will not do; {wrong}")


def _check_shape(file: UserFile, place: Place, base: Data, overlay: Data) -> None:
    for key, value in overlay.items():
        here, old = (*place, key), base.get(key)
        if value is None:
            raise file.error(here, f"has no value; give it one, or {REMOVE} to delete the key")
        if old is None:
            mend = suggestion(key, base)
            if value == REMOVE:
                raise file.error(here, f"there is no such key to remove; {mend}")
            # Deeper down, a new key is how a field or an instrument is added.
            if len(place) == 2 and mend.startswith("did you mean"):
                raise file.error(here, f"unknown key; {mend}")
        elif isinstance(value, Mapping) and isinstance(old, Mapping):
            _check_shape(file, here, old, value)


def _without(data: Data, place: Place) -> Data:
    key = str(place[0])
    if len(place) == 1:
        return {name: value for name, value in data.items() if name != key}
    return {**data, key: _without(data[key], place[1:])}


def _failure(build: Callable[[Data], object], overlays: Data) -> Exception | None:
    try:
        build(overlays)
    except Exception as error:  # a builder may trip in any way over data that it did not expect
        return error
    return None


def _try(file: UserFile, key: str, overlays: Data, build: Callable[[Data], object]) -> None:
    """Blames the deepest entry without which the failure goes away."""
    error = _failure(build, overlays)
    if error is None:
        return
    if isinstance(error, ValidationError):
        problem = min(error.errors(), key=lambda entry: entry["type"] == "missing")
        cause = f"{'.'.join(map(str, problem['loc']))}: {problem['msg'].removeprefix('Value error, ')}"
    else:
        cause = f"{error} is not defined" if isinstance(error, KeyError) else str(error)
    place: Place = ()
    inside: Any = overlays
    while isinstance(inside, Mapping):
        results = ((name, _failure(build, _without(overlays, (*place, name)))) for name in inside)
        culprit = next((name for name, result in results if repr(result) != repr(error)), None)
        if culprit is None:
            break
        place, inside = (*place, culprit), inside[culprit]
    raise file.error((key, *place), f"{cause.removeprefix(': ')}; compare it with the bundled file")


def _check_files(file: UserFile, key: str, overlays: Data, folder: Path, read: Callable[[str], Data]) -> None:
    names = sorted(path.stem for path in folder.glob("*.yaml"))
    for name, overlay in overlays.items():
        if name not in names:
            raise file.error((key, name), f"no bundled file has this name; {suggestion(name, names)}")
        _check_shape(file, (key, name), read(name), overlay)


def check_dialects(file: UserFile, overlays: Data) -> None:
    if not overlays:
        return
    folder = Path(dialects.__file__).parent
    kinds = [kind for kind in SESSION_KINDS if (folder / f"{kind}.yaml").exists()]
    _check_files(file, "dialects", overlays, folder, dialects.dialect_data)
    _try(file, "dialects", overlays, lambda tried: [dialects.load_dialect(kind, tried) for kind in kinds])


def check_reference_data(file: UserFile, overlays: Data) -> None:
    if not overlays:
        return
    _check_files(file, "reference_data", overlays, DATA, lambda name: load_bundled(DATA / f"{name}.yaml"))
    _try(file, "reference_data", overlays, lambda tried: Setup(reference_data=tried).participants)
