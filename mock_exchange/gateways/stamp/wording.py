"""What order entry and the feed share: other legal ways to write a message, and one illegal way."""

import re
from collections.abc import Callable
from enum import StrEnum

from mxcert.mock_exchange.gateways.base import Gateway, Report
from mxcert.protocols.stamp.dialect import StampDialect
from mxcert.protocols.stamp.framer import HEADER, Packet
from mxcert.protocols.stamp.syntax import FS, GS, RS, SOH


class Style(StrEnum):
    """The values are the words that scenarios use."""

    REVERSED = "its fields in reverse order"
    TRAILER = "a closing trailer byte"
    IMPLICIT_INDEX = "index 0 left out"
    EXPLICIT_INDEX = "index 0 written everywhere"
    UNKNOWN_TAGS = "tags that the client does not know"
    PADDED = "padded prices and nanosecond times"


class StampGateway(Gateway[Report]):
    dialect: StampDialect
    style: Style | None = None

    def styled(self, packet: Packet) -> Packet:
        if self.style is None:
            return packet
        control, _, business = packet.content.decode("latin-1")[1:].partition(FS)
        rewrites: dict[Style, Callable[[list[str]], list[str]]] = {
            Style.REVERSED: lambda fields: fields[::-1],
            Style.TRAILER: self._closed,
            Style.IMPLICIT_INDEX: lambda fields: [re.sub(r"^(\d+)\.0=", r"\1=", each) for each in fields],
            Style.EXPLICIT_INDEX: lambda fields: [re.sub(r"^(\d+)=", r"\1.0=", each) for each in fields],
            # The first ends like the tag of a volume, and the value of the second looks like a price field.
            Style.UNKNOWN_TAGS: lambda fields: ["8864=1", *fields, "8999=41=1", "8998="],
            Style.PADDED: lambda fields: [self._padded(each) for each in fields],
        }
        fields = rewrites[self.style](business.split(RS)[1:])
        return packet._replace(content=f"{SOH}{control}{FS}{RS}{RS.join(fields)}".encode("latin-1"))

    def garbled(self, frame: bytes) -> bytes:
        # With no checksum, only a broken structure can be noticed. This breaks the frame's header.
        return frame[:5] + b"?" + frame[6:] if len(frame) > HEADER else frame

    def _closed(self, fields: list[str]) -> list[str]:
        """The symbol goes last, where a reader that glues the trailer to a value will miss it."""
        symbol = f"{self.dialect.dictionary.fields['Symbol'].tag}="
        *others, last = sorted(fields, key=lambda field: field.startswith(symbol))
        return [*others, last + GS]

    def _padded(self, field: str) -> str:
        tag, _, value = field.partition("=")
        spec = self.dialect.dictionary.fields[self.dialect.codec.field_names[int(tag.partition(".")[0])]]
        if spec.type == "timestamp":
            return field + "0" * 7
        if spec.type.endswith("price") and value not in spec.values.values():
            whole, _, decimals = value.partition(".")
            return f"{tag}={whole}.{decimals:0<5}"
        return field
