"""A SAIL dialect, built from its YAML file."""

from pydantic import ValidationError

from mxcert.inputs.datafile import Data
from mxcert.inputs.textfile import InputError
from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.describe import describe
from mxcert.protocols.sail.framing import SailFramer
from mxcert.protocols.sail.masking import masked
from mxcert.protocols.sail.monitor import SailMonitor
from mxcert.protocols.sail.passwords import recipe
from mxcert.protocols.sail.schema import DialectFile
from mxcert.protocols.sail.slots import LayoutError
from mxcert.protocols.wire import Described, Dialect
from mxcert.wording.phrasebook import Language


class SailDialect(Dialect):
    def __init__(self, kind: str, data: Data) -> None:
        super().__init__(kind, data)
        try:
            self.file = DialectFile.model_validate(data)
            self.codec = Codec(self.file)
        except ValidationError as error:
            problem = error.errors()[0]
            place = ".".join(map(str, problem["loc"]))
            raise InputError(f"dialect {kind}: {place}: {problem['msg']}") from None
        except LayoutError as error:
            raise InputError(f"dialect {kind}: {error}") from None
        self.bulk_quotes = [
            code for code, each in self.codec.types.items() if any(s.name == "quotes" for s in each.slots)
        ]
        try:
            self.password_recipes = [recipe(name) for name in self.file.password_recipes]
        except ValueError as error:
            raise InputError(f"dialect {kind}: password_recipes: {error}") from None

    def framer(self) -> SailFramer:
        return SailFramer(self.file.longest_body)

    def monitor(self) -> SailMonitor:
        return SailMonitor(self.file, self.codec)

    def describe(self, frame: bytes, lang: Language = "en") -> Described:
        return describe(self.codec, self.mask(frame), lang)

    def sender(self, frame: bytes) -> str:
        message_type = self.codec.types.get(frame[4:6].decode("latin-1"))
        return message_type.sender if message_type else ""

    def mask(self, frame: bytes) -> bytes:
        return masked(self.codec, frame)


def build(kind: str, data: Data) -> SailDialect:
    return SailDialect(kind, data)
