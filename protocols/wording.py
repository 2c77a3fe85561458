"""The pieces that every protocol builds its breaches from."""

from collections.abc import Iterable
from functools import cache, reduce

from mxcert.wording.phrasebook import phrasebook
from mxcert.wording.text import Text, Value

NONE = Text("value.none")
ABSENT = Text("wire.absent")
HIDDEN = Text("wire.hidden")


def bare(number: int) -> Text:
    """A number as the wire shows it, with no separator of thousands."""
    return Text("wire.number", number=number)


def numbered(name: str, number: int) -> Text:
    """A field and the number in it."""
    return Text("wire.numbered", name=name, number=number)


def either(choices: Iterable[Value]) -> Value:
    return reduce(lambda one, other: Text("wire.either", one=one, other=other), choices)


def titled(title: str) -> Value:
    """A message's title. One that only an overlay has stays in the overlay's own words."""
    return _titles().get(title, title)


@cache
def _titles() -> dict[str, Text]:
    entries = phrasebook().items()
    return {entry["en"]: Text(kind) for kind, entry in entries if kind.startswith("message_title.")}
