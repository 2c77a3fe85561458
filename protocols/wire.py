"""What every protocol offers to the layers above it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, Protocol

from mxcert.inputs.datafile import Data
from mxcert.wording.phrasebook import Language
from mxcert.wording.text import Text, Value


class Rule(StrEnum):
    """The always-on checks that traffic alone can show."""

    FRAMING = "framing"
    CHECKSUM = "checksum"
    NUMBERING = "numbering"
    DIALECT = "dialect"
    REPLAY = "replay"


@dataclass(frozen=True, slots=True)
class Breach:
    """A breach by the client. With an assumption named, it only warns."""

    rule: Rule
    expected: Value
    actual: Value
    assumption: str | None = None
    rejected: bool = False  # the exchange turns the message away for it
    numbers: tuple[int, int] | None = None  # for a message out of turn: the number that was due, and its own


@dataclass(frozen=True, slots=True)
class Garbled:
    """Bytes that are not a well-formed frame."""

    raw: bytes
    breach: Breach

    @property
    def why(self) -> Text:
        return Text("wire.found", expected=self.breach.expected, actual=self.breach.actual)


class Framer(Protocol):
    def feed(self, data: bytes) -> list[bytes | Garbled]:
        """Whole frames, byte for byte as they arrived. The buffer behind this is bounded."""

    def finish(self) -> Garbled | None:
        """The unfinished frame that is left when the stream ends."""


class Monitor(Protocol):
    """Judges one session's client by watching whole frames, in a live run or in a log."""

    def connected(self) -> None:
        """A new connection begins."""

    def from_exchange(self, frame: bytes) -> None: ...

    def from_client(self, frame: bytes) -> list[Breach]: ...


EXTRA_BYTES = "extra bytes"  # the name of what follows the last field of a layout


class Field(NamedTuple):
    tag: str  # empty where fields are positional
    name: str
    value: str
    meaning: str = ""


@dataclass(frozen=True, slots=True)
class Described:
    type: str
    name: str  # "New order"
    summary: str  # one line of plain words: "buy 10 BAX 201503 at 98.750, day"
    fields: tuple[Field, ...]
    administrative: bool = False
    readable: bool = True  # the dialect has this type, and the message can be read as one


class Dialect(ABC):
    """One session kind's wire format, built from its YAML file."""

    def __init__(self, kind: str, data: Data) -> None:
        self.kind = kind
        self.data = data
        self.protocol: str = data["protocol"]
        self.title: str = data["title"]
        # Shown beside every result over this dialect, by language.
        self.caveat: dict[str, str] = data.get("caveat", {})

    @abstractmethod
    def framer(self) -> Framer: ...

    @abstractmethod
    def monitor(self) -> Monitor: ...

    @abstractmethod
    def describe(self, frame: bytes, lang: Language = "en") -> Described:
        """Decode by field name for people to read. Never raises, whatever the bytes."""

    def mask(self, frame: bytes) -> bytes:
        """The frame, at the same length, with any password hidden."""
        return frame
