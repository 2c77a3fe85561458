"""The shape of a STAMP dialect file."""

import re
from functools import cached_property
from typing import Literal, Self

from pydantic import BaseModel, Field, model_validator

from mxcert.protocols.wording import either
from mxcert.wording.text import Text, Value

_DATE = r"[0-9]{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])"
_PRICE = r"[0-9]{1,6}(?:\.[0-9]{1,6})?"
# As the public readers of TMX's feeds have them, but for the signed price.
FORMATS = {
    "text": (r".*", Text("wire.text")),
    "number": (r"[0-9]{1,9}", Text("stamp.whole_number", digits=9)),
    "volume": (r"[0-9]{1,10}", Text("stamp.whole_number", digits=10)),
    "price": (_PRICE, Text("stamp.price")),
    "signed_price": ("-?" + _PRICE, Text("stamp.signed_price")),
    "flag": (r"[YN]", Text("wire.flag")),
    "broker": (r"[0-9]{1,3}", Text("stamp.broker")),
    "date": (_DATE, Text("stamp.date")),
    "timestamp": (
        _DATE + r"(?:[01][0-9]|2[0-3])[0-5][0-9](?:[0-5][0-9]|60)(?:[0-9]{2}|(?:[0-9]{3}){1,3})",
        Text("stamp.timestamp"),
    ),
}

Presence = Literal["required", "optional"]


class FieldSpec(BaseModel, extra="forbid", frozen=True):
    tag: int = Field(ge=1, le=9999)
    # A value is of this type, or is one of `values`. With neither, it is text.
    type: str = ""
    values: dict[str, str] = {}
    width: int = Field(200, ge=1, le=1000)
    default: str = ""  # what an empty value stands for
    sided: bool = False  # in a trade, written once for the buyer and once for the seller
    secret: bool = False
    assumption: str = ""  # when the format is our guess

    @model_validator(mode="after")
    def _known_type(self) -> Self:
        if self.type and self.type not in FORMATS:
            raise ValueError(f"type must be one of {', '.join(FORMATS)}")
        return self

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        choices = [re.escape(code) for code in self.values.values()]
        if self.type or not choices:
            choices.append(FORMATS[self.type or "text"][0])
        return re.compile(rf"(?=.{{1,{self.width}}}\Z)(?:{'|'.join(choices)})")

    @property
    def wanted(self) -> Value:
        choices: list[Value] = [FORMATS[self.type][1]] if self.type else []
        choices += dict.fromkeys(self.values.values())
        return either(choices) if choices else Text("stamp.text", width=self.width)


class MessageSpec(BaseModel, extra="forbid", frozen=True):
    type: str  # its BusinessClass
    title: str
    sender: Literal["client", "exchange", "both"]
    administrative: bool = False  # such a message has no number, and is never sent again
    layout: str = ""  # fields that it shares with other messages
    fields: dict[str, Presence] = {}
    constants: dict[str, str] = {}  # added to every such message by the mock and the reference client


class Transport(BaseModel, extra="forbid", frozen=True):
    service: str = Field(pattern=r"^[ -~]{3}$")
    exchange: str = Field(pattern=r"^[A-Z]$")
    exchange_address: str
    client_address: str
    broadcast: bool = False
    silent_intervals: int = Field(3, ge=2)


class Dictionary(BaseModel, extra="forbid", frozen=True):
    protocol: Literal["stamp"]
    title: str
    extends: str = ""
    caveat: dict[str, str] = {}
    transport: Transport
    control: dict[str, Presence]
    fields: dict[str, FieldSpec]
    layouts: dict[str, dict[str, Presence]] = {}
    messages: dict[str, MessageSpec]

    def content(self, message: MessageSpec) -> dict[str, Presence]:
        """Every field of a message's business content."""
        content: dict[str, Presence] = dict.fromkeys(message.constants, "optional")
        content["BusinessClass"] = "required"
        return content | self.layouts.get(message.layout, {}) | message.fields

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name, message in self.messages.items():
            if message.layout and message.layout not in self.layouts:
                raise ValueError(f"{name} has layout {message.layout}, which is not under layouts")
            if unknown := sorted((self.content(message) | self.control).keys() - self.fields.keys()):
                raise ValueError(f"{name} names {unknown[0]}, which is not under fields")
        tags = [field.tag for field in self.fields.values()]
        if shared := [name for name, field in self.fields.items() if tags.count(field.tag) > 1]:
            raise ValueError(f"{' and '.join(shared)} cannot share a tag")
        return self
