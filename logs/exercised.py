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
    def __init__(self, reading: Reading, dialect: Dialect, edition: str) -> None:
        self.first: dict[str, int] = {}  # the place, by requirement
        self._awaited: dict[str, list[_Sign]] = {}  # by message
        scopes = dialect.protocol, dialect.kind, f"{dialect.kind}/{edition}"
        for requirement, texts in (each for scope in scopes for each in signs().get(scope, {}).items()):
            for name, *conditions in map(str.split, texts):
                pairs = (condition.partition("=")[::2] for condition in conditions)
                wanted = [(field, reading.code(field, word)) for field, word in pairs]
                self._awaited.setdefault(name, []).append((requirement, wanted))
        self._watch()

    def see(self, message: Message, place: int) -> None:
        clues = self._clues.get(message.name)
        if clues is None:
            return None
        fields, (present, valued) = message.fields, clues
        for field, values in valued:
            if field in fields and fields[field] in values:
                return self._look(message, place)
        for field in present:
            if not field or field in fields:
                return self._look(message, place)
        return None

    def _look(self, message: Message, place: int) -> None:
        get = message.fields.get
        for requirement, wanted in self._awaited[message.name]:
            if all(get(field) == value if value else get(field) for field, value in wanted):
                self.first.setdefault(requirement, place)
                self._awaited = {
                    name: [sign for sign in awaited if sign[0] != requirement]
                    for name, awaited in self._awaited.items()
                }
                self._watch()

    def _watch(self) -> None:
        """The first thing that each sign asks of a message, which most messages lack."""
        self._clues: dict[str, tuple[list[str], list[tuple[str, set[str]]]]] = {}
        for name, awaited in self._awaited.items():
            firsts = {wanted[0] if wanted else ("", "") for _, wanted in awaited}
            valued: dict[str, set[str]] = {}
            for field, value in firsts:
                if value:
                    valued.setdefault(field, set()).add(value)
            self._clues[name] = [field for field, value in firsts if not value], [*valued.items()]
