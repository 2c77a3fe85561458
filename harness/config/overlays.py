"""Tries the user's overlays as they load, so that a mistake is named by its line and not met in a run."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from mxcert.inputs.datafile import REMOVE, WHOLE, Data, combined
from mxcert.inputs.userfile import UserFile, suggestion
from mxcert.inputs.useryaml import Place
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.edition import DATA, Edition
from mxcert.mock_exchange.exchange import VENUES, Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.participants import Participants
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols import dialects
from mxcert.protocols.vocabulary import SESSION_KINDS


def _parses(kind: Any, text: str) -> bool:
    try:
        TypeAdapter(kind).validate_python(text)
    except ValidationError:
        return False
    return True


def check_assumptions(file: UserFile, values: Mapping[str, str], edition: Edition) -> None:
    for name, value in values.items():
        place, known = ("assumptions", name), bundled_assumptions()
        if name not in known:
            raise file.error(place, f"unknown assumption; {suggestion(name, known)}")
        entry = known[name]
        if not edition.has(entry.edition):
            cause = f"this assumption belongs to the {entry.edition} edition, and {edition.name} is chosen"
            raise file.error(place, cause)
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
        else:  # a list of codes
            codes, count = value.split(), len(entry.value.split())
            right = len(codes) == len(set(codes)) == count and value.isascii() and "".join(codes).isalnum()
            wrong = (
                ""
                if right
                else f"expected {count} different codes with spaces between, such as {entry.value}"
            )
        if wrong:
            raise file.error(place, f"{value[:60]!r} will not do; {wrong}")


def _check_shape(file: UserFile, place: Place, base: Data, overlay: Data) -> None:
    for key, value in overlay.items():
        here, old = (*place, key), base.get(key)
        if key == WHOLE:
            if value != "yes":
                raise file.error(here, "expected yes; to merge with the bundled data, delete the line")
        elif value is None:
            raise file.error(here, f"has no value; give it one, or {REMOVE} to delete the key")
        elif old is None:
            mend = suggestion(key, base)
            if value == REMOVE:
                raise file.error(here, f"there is no such key to remove; {mend}")
            # Deeper down, a new key is how a field or an instrument is added.
            if len(place) == 2 and mend.startswith("did you mean"):
                raise file.error(here, f"unknown key; {mend}")
        elif isinstance(value, Mapping) and isinstance(old, Mapping):
            _check_shape(file, here, old, value)


def _without(data: Data, place: Place, usual: Any) -> Data:
    """Where `usual` has the entry, it is put back as it is there."""
    key = str(place[0])
    former = usual.get(key) if isinstance(usual, Mapping) else None
    if len(place) > 1:
        return {**data, key: _without(data[key], place[1:], former)}
    return (
        {name: value for name, value in data.items() if name != key}
        if former is None
        else {**data, key: former}
    )


def failure(build: Callable[[Data], object], overlays: Data) -> str:
    """Why the overlays cannot be used, if they cannot."""
    try:
        build(overlays)
    except ValidationError as error:
        problem = min(error.errors(), key=lambda entry: entry["type"] == "missing")
        said = (
            problem["msg"]
            .removeprefix("Value error, ")
            .replace("Extra inputs are not permitted", "unknown key")
        )
        return ": ".join(filter(None, (".".join(map(str, problem["loc"])), said)))
    except KeyError as error:
        return f"{error} is not defined"
    except Exception as error:  # a builder may trip in any way over data that it did not expect
        return str(error) or type(error).__name__
    return ""


def _try(
    file: UserFile, key: str, overlays: Data, build: Callable[[Data], object], usual: Data | None = None
) -> None:
    """Blames the deepest entry without which the failure goes away or, failing that, changes.

    `usual` is what the user started from, for the overlays that are whole copies.
    """
    cause = failure(build, overlays)
    if not cause:
        return
    place: Place = ()
    inside: Any = overlays
    while isinstance(inside, Mapping):
        tries = {name: _without(overlays, (*place, name), usual) for name in inside}
        results = {name: failure(build, each) for name, each in tries.items() if each != overlays}
        suspects = [name for name, result in results.items() if result != cause]
        if not suspects:
            break
        culprit = min(suspects, key=lambda name: (bool(results[name]), name not in cause))
        place, inside = (*place, culprit), inside[culprit]
    raise file.error((key, *place), f"{cause}; compare it with the bundled file")


def _check_files(file: UserFile, key: str, overlays: Data, folder: Path, read: Callable[[str], Data]) -> None:
    names = sorted(path.stem for path in folder.glob("*.yaml"))
    for name, overlay in overlays.items():
        if name not in names:
            raise file.error((key, name), f"no bundled file has this name; {suggestion(name, names)}")
        _check_shape(file, (key, name), read(name), overlay)


def check_dialects(file: UserFile, overlays: Data, edition: Edition) -> None:
    if not overlays:
        return
    folder = Path(dialects.__file__).parent
    own = edition.dialect_overlays()
    _check_files(file, "dialects", overlays, folder, lambda name: dialects.dialect_data(name, own))
    whole = {name: dialects.dialect_data(name, own) for name, each in overlays.items() if WHOLE in each}
    _try(
        file,
        "dialects",
        overlays,
        lambda tried: [dialects.load_dialect(kind, combined(own, tried)) for kind in SESSION_KINDS],
        {name: {WHOLE: "yes", **data} for name, data in whole.items()},
    )


def build_reference_data(edition: Edition, overlays: Data) -> None:
    setup, loop = Setup(reference_data=overlays, edition=edition), Loop()
    try:
        setup.reference_data("participants", Participants)
        circular(setup)
        for venue in VENUES.keys() & overlays.keys():
            Exchange(setup, loop, 0).venue(venue)
            if "unusual" in overlays[venue]:
                Exchange(setup.with_unusual_instruments, loop, 0).venue(venue)
    finally:
        loop.close()


def check_reference_data(file: UserFile, overlays: Data, edition: Edition) -> None:
    if not overlays:
        return
    adapted = {name: edition.adapted(name, each) for name, each in overlays.items()}
    _check_files(file, "reference_data", adapted, DATA, edition.reference_data)
    _try(file, "reference_data", overlays, partial(build_reference_data, edition))
