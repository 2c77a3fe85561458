"""Which requirements a session's traffic has touched."""

from functools import cache
from pathlib import Path

from mxcert.inputs.datafile import Data, load_bundled
from mxcert.logs.readings import Reading
from mxcert.protocols.conduct import Message
from mxcert.protocols.wire import Dialect

# A requirement, and each field with the value wanted of it, if any.
_Sign = tuple[str, list[tuple[str, str]]]


@cache
def signs() -> Data:
    data: Data = load_bundled(Path(__file__).with_name("exercised.yaml"))
    return data


class Exercised:
    def __init__(self, reading: Reading, dialect: Dialect) -> None:
        self.first: dict[str, int] = {}  # the place, by requirement
        self._awaited: dict[str, list[_Sign]] = {}  # by message
        for requirement, texts in (signs().get(dialect.protocol, {}) | signs()[dialect.kind]).items():
            for name, *conditions in map(str.split, texts):
                pairs = (condition.partition("=")[::2] for condition in conditions)
                wanted = [(field, reading.code(field, word)) for field, word in pairs]
                self._awaited.setdefault(name, []).append((requirement, wanted))

    def see(self, message: Message, place: int) -> None:
        get = message.fields.get
        for requirement, wanted in self._awaited.get(message.name, ()):
            for field, value in wanted:
                if (get(field) != value) if value else not get(field):
                    break
            else:
                self._met(requirement, place)

    def _met(self, requirement: str, place: int) -> None:
        self.first.setdefault(requirement, place)
        self._awaited = {
            name: [sign for sign in awaited if sign[0] != requirement]
            for name, awaited in self._awaited.items()
        }
