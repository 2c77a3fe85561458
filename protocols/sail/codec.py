"""Frames to field values and back, for every message that a dialect file lays out."""

from collections.abc import Mapping
from functools import cached_property
from itertools import islice
from typing import Any

from mxcert.protocols.sail.fields import default_value
from mxcert.protocols.sail.framing import body_of, framed
from mxcert.protocols.sail.layout import Layout, Malformed, Message, Unwritable, misfits
from mxcert.protocols.sail.schema import DialectFile
from mxcert.protocols.sail.slots import LayoutError, flatten, resized, varied
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import bare
from mxcert.wording.text import Text

_MOST_FAULTS = 20  # of one message


class MessageType:
    def __init__(self, file: DialectFile, code: str) -> None:
        own = file.messages[code]
        model = file.messages.get(own.like or code)
        if len(code) != 2:
            raise LayoutError("a message type has two characters")
        if model is None or not model.sender or not model.fields:
            raise LayoutError("it needs a sender and fields, or to be like a message that has them")
        self.code = code
        self.title = own.title or model.title
        self.sender = own.sender or model.sender
        self.technical = code.startswith("T")
        self.slots = resized(flatten(file, model.fields | own.fields), own.widths)
        self._variants = {name: (entry, varied(self.slots, entry)) for name, entry in own.variants.items()}

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.slots)

    @cached_property
    def variants(self) -> dict[str, Layout]:
        return {name: Layout(slots) for name, (_, slots) in self._variants.items()}

    def variant_of(self, length: int) -> str | None:
        if length != 2 + self.layout.size:
            for name, layout in self.variants.items():
                if length == 2 + layout.size:
                    return name
        return None

    def read(self, body: str, lenient: bool) -> Message:
        message: Message = {"type": self.code}
        layout = self.layout
        if variant := self.variant_of(len(body)):
            message |= {slot.name: default_value(slot) for slot in self.slots}
            if assumption := self._variants[variant][0].assumption:
                expected = Text("sail.bytes_in", size=2 + layout.size, code=self.code)
                message["remarks"] = [Breach(Rule.DIALECT, expected, bare(len(body)), assumption)]
            layout = self.variants[variant]
        elif len(body) > 2 + layout.size and not (lenient or layout.has_list):
            # Say so first: a stray byte would otherwise show up as nonsense in some later field.
            raise Malformed(
                "too_long", 2 + layout.size, Text("sail.bytes", size=2 + layout.size), bare(len(body))
            )
        end = layout.read(body, 2, message, lenient)
        if end < len(body) and not lenient:
            raise Malformed("too_long", end, Text("sail.bytes", size=end), bare(len(body)))
        return message


class Codec:
    def __init__(self, file: DialectFile) -> None:
        self.types: dict[str, MessageType] = {}
        for code in file.messages:
            try:
                self.types[code] = MessageType(file, code)
            except LayoutError as error:
                raise LayoutError(f"messages.{code}: {error}") from None
        self._last: tuple[bytes, Message] = (b"", {})

    def decode(self, frame: bytes, lenient: bool = False) -> Message:
        """Raises Malformed. A lenient reader ignores extra bytes and keeps an unlisted code as it is."""
        # The monitor and the gateway read each frame in turn, and neither changes the result.
        last_frame, last_message = self._last
        if frame is last_frame and frame:
            return last_message
        body = body_of(frame).decode("latin-1")
        message_type = self.types.get(body[:2])
        if message_type is None:
            raise Malformed("unknown_type", 0, Text("sail.known_type"), ascii(body[:2]))
        message = message_type.read(body, lenient)
        if not lenient:
            self._last = frame, message
        return message

    def faults(self, frame: bytes, first: Malformed) -> list[Malformed]:
        """Every field that is at fault, unless the message's length leaves their places in doubt."""
        body = body_of(frame).decode("latin-1")
        if first.error not in ("syntax", "binary"):
            return [first]
        message_type = self.types[body[:2]]
        variant = message_type.variant_of(len(body))
        layout = message_type.variants[variant] if variant else message_type.layout
        return [*islice(misfits(layout.slots, body), _MOST_FAULTS)] or [first]

    def encode(self, code: str, values: Mapping[str, Any], variant: str | None = None) -> bytes:
        """Raises Unwritable. A field that is not given is blank, and a value with no field is ignored."""
        message_type = self.types[code]
        layout = message_type.variants[variant] if variant else message_type.layout
        try:
            return framed((code + layout.write(values)).encode("latin-1"))
        except UnicodeEncodeError as error:
            raise Unwritable(Text("sail.no_byte", character=repr(error.object[error.start]))) from None

    def width(self, code: str, name: str) -> int:
        return self.types[code].layout.named[name].width
