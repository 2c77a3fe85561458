"""What order entry and the feed share: other legal ways to write a message, and one illegal way."""

import re
from collections.abc import Callable

from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.base import Gateway, Report
from mxcert.mock_exchange.gateways.spelling import trimmed, with_decimals, zero_filled
from mxcert.protocols.stamp.dialect import StampDialect
from mxcert.protocols.stamp.framer import HEADER, Packet
from mxcert.protocols.stamp.syntax import FS, GS, RS, SOH

# By the type of the field.
_SPELLINGS: dict[Form, dict[str, Callable[[str], str]]] = {
    Form.TRIMMED: {"price": trimmed},
    Form.PADDED_PRICES: {"price": lambda price: zero_filled(price, 6)},
    Form.PADDED: {"price": lambda price: with_decimals(price, 5), "timestamp": lambda time: time + "0" * 7},
    Form.PADDED_NUMBERS: {"volume": lambda size: size.zfill(10), "number": lambda number: number.zfill(9)},
    Form.MILLISECONDS: {"timestamp": lambda time: time + "9"},
    Form.MICROSECONDS: {"timestamp": lambda time: time + "9999"},
}
# Of the optional fields, those that tell a client nothing that it needs.
_DISPENSABLE = ("TradingSysTimeStamp", "ExchangeId", "BrokerNumber", "UserId", "OpenClose")
_NAMES_OF_TRADES = (
    "TradeNumber",
    "OrigTradeID",
)  # alike in every message, even if an overlay makes one a number


class StampGateway(Gateway[Report]):
    dialect: StampDialect

    @property
    def id_width(self) -> int:
        fields = self.dialect.dictionary.fields
        return min(super().id_width, fields["OrderNumber"].width, fields["TradeNumber"].width)

    def trade_name(self, number: int) -> str:
        name = self.venue.ids.execution(str(number))
        # An overlay may say that it is a number.
        return name if self.dialect.dictionary.fields["TradeNumber"].pattern.fullmatch(name) else str(number)

    def styled(self, packet: Packet) -> Packet:
        if not self.forms:
            return packet
        sections = packet.content.decode("latin-1")[1:].split(FS)
        control, business = ([self._spelt(field) for field in each.split(RS)[1:]] for each in sections)
        rewrites: dict[Form, Callable[[list[str]], list[str]]] = {
            Form.SPARSE: self._sparse,
            Form.FULL: lambda fields: self._with_defaults(fields, written=True),
            Form.EMPTY: lambda fields: self._with_defaults(fields, written=False),
            Form.REVERSED: lambda fields: fields[::-1],
            Form.FIELD_TEXT: lambda fields: sorted(
                fields, key=lambda each: self._name(each) != "MessageText"
            ),
            Form.IMPLICIT_INDEX: lambda fields: [re.sub(r"^(\d+)\.0=", r"\1=", each) for each in fields],
            Form.EXPLICIT_INDEX: lambda fields: [re.sub(r"^(\d+)=", r"\1.0=", each) for each in fields],
            # The first ends like the tag of a volume, and the value of the second looks like a price field.
            Form.UNKNOWN_TAGS: lambda fields: ["8864=1", *fields, "8999=41=1", "8998="],
            Form.TRAILER: self._closed,
        }
        for form, rewrite in rewrites.items():
            business = rewrite(business) if form in self.forms else business
        control = control[::-1] if Form.REVERSED in self.forms else control
        content = f"{SOH}{RS}{RS.join(control)}{FS}{RS}{RS.join(business)}"
        return packet._replace(content=content.encode("latin-1"))

    def garbled(self, frame: bytes) -> bytes:
        # With no checksum, only a broken structure can be noticed. This breaks the frame's header.
        return frame[:5] + b"?" + frame[6:] if len(frame) > HEADER else frame

    def _name(self, field: str) -> str:
        return self.dialect.codec.field_names[int(field.partition("=")[0].partition(".")[0])]

    def _spelt(self, field: str) -> str:
        tag, _, value = field.partition("=")
        name = self._name(field)
        spec = self.dialect.dictionary.fields[name]
        if value in spec.values.values() or name in _NAMES_OF_TRADES:
            return field
        for form in self.forms:
            spell = _SPELLINGS.get(form, {}).get(spec.type.removeprefix("signed_"))
            if spell and spec.pattern.fullmatch(spell(value)):
                value = spell(value)
        return f"{tag}={value}"

    def _optional(self, fields: list[str]) -> list[str]:
        """Those that this kind of message may have."""
        dictionary = self.dialect.dictionary
        stated = next(each.partition("=")[2] for each in fields if self._name(each) == "BusinessClass")
        content = dictionary.content(dictionary.messages[self.dialect.codec.message_names[stated]])
        return [name for name, presence in content.items() if presence == "optional"]

    def _sparse(self, fields: list[str]) -> list[str]:
        spare = set(_DISPENSABLE).intersection(self._optional(fields))
        return [each for each in fields if self._name(each) not in spare]

    def _with_defaults(self, fields: list[str], written: bool) -> list[str]:
        specs, present = self.dialect.dictionary.fields, set(map(self._name, fields))
        absent = (specs[name] for name in self._optional(fields) if name not in present)
        return [*fields, *(f"{spec.tag}={spec.default * written}" for spec in absent if spec.default)]

    def _closed(self, fields: list[str]) -> list[str]:
        """The symbol goes last, where a reader that glues the trailer to a value will miss it."""
        symbol = f"{self.dialect.dictionary.fields['Symbol'].tag}="
        *others, last = sorted(fields, key=lambda field: field.startswith(symbol))
        return [*others, last + GS]
