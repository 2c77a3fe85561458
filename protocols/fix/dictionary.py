"""The shape of a FIX dialect file."""

import re
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from mxcert.wording.text import Text

_DATE = r"[0-9]{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])"
# FIX 4.2, "Data Types": leading zeros are legal, and so are trailing zeros after a point.
# Possessive repeats, and empty alternatives in place of optional groups, make these nearly twice as quick.
FORMATS = {
    "text": (r"[^\x01]++", Text("wire.text")),
    "data": (r"[\s\S]+", Text("wire.text")),
    "int": (r"[0-9]{1,18}+", Text("fix.whole_number")),
    "quantity": (r"[0-9]{1,18}+(?:\.0*+|)", Text("fix.whole_quantity")),
    "price": (r"-?(?:[0-9]{1,15}+(?:\.[0-9]{0,24}+|)|\.[0-9]{1,24}+)", Text("fix.decimal")),
    "flag": (r"[YN]", Text("wire.flag")),
    "date": (_DATE, Text("fix.date")),
    "month": (r"[0-9]{4}(?:0[1-9]|1[0-2])", Text("fix.month")),
    "timestamp": (
        _DATE + r"-(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:[0-5][0-9]|60)(?:\.[0-9]{3}|)",
        Text("fix.timestamp"),
    ),
}


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class FieldSpec(_Entry):
    tag: int = Field(gt=0)
    type: Literal["text", "data", "int", "quantity", "price", "flag", "date", "month", "timestamp"] = "text"
    values: dict[str, str] = {}
    needs: dict[str, tuple[str, ...]] = {}  # by value: the fields that a request must then hold too
    members: tuple[str, ...] = ()
    assumption: str = ""  # set where the field is a guess of ours: a breach then only warns
    format: str = ""  # a regular expression, in place of the type's or of the list of values
    optional_in: tuple[
        str, ...
    ] = ()  # messages that may hold it, so that an overlay need not repeat their lists

    @model_validator(mode="after")
    def _format_compiles(self) -> Self:
        try:
            re.compile(self.format)
        except re.error as error:
            raise ValueError(f"format is not a regular expression: {error}") from None
        return self

    @property
    def pattern(self) -> str:
        if self.values and not self.format:
            return "|".join(re.escape(code) for code in self.values.values())
        return self.format or FORMATS[self.type][0]

    @property
    def wanted(self) -> Text:
        if self.values:
            return Text("wire.one_of", codes=[*dict.fromkeys(self.values.values())])
        return Text("fix.matching", pattern=self.format) if self.format else FORMATS[self.type][1]


class Layout(_Entry):
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()


class MessageSpec(Layout):
    type: str
    title: str
    administrative: bool = False
    sender: Literal["client", "exchange", "both"] = "both"
    assumption: str = ""  # likewise
    expected: dict[str, str] = {}  # optional fields that we believe to be required, and by which assumption
    constants: dict[str, str] = {}  # fields that the exchange adds to every such message


class Dictionary(_Entry):
    protocol: Literal["fix"]
    title: str
    extends: str = ""
    caveat: dict[str, str] = {}
    begin_string: str
    valid_types: re.Pattern[str] = re.compile("(?!)")  # every MsgType of the version, listed here or not
    cra_maturity: Literal["expiry", "name"] = "expiry"  # assumption mx.cra_maturity
    header: Layout
    fields: dict[str, FieldSpec]
    messages: dict[str, MessageSpec]

    @model_validator(mode="after")
    def _extend_messages(self) -> Self:
        for name, field in self.fields.items():
            for place in field.optional_in:
                if (message := self.messages.get(place)) is None:
                    raise ValueError(f"{name} is optional in {place}, which is not under messages")
                if name not in (*message.required, *message.optional):
                    self.messages[place] = message.model_copy(update={"optional": (*message.optional, name)})
        return self

    @model_validator(mode="after")
    def _cross_references(self) -> Self:
        named = {"header": (*self.header.required, *self.header.optional)}
        named |= {name: (*m.required, *m.optional, *m.constants) for name, m in self.messages.items()}
        named |= {name: field.members for name, field in self.fields.items()}
        for place, names in named.items():
            for name in names:
                if name not in self.fields:
                    raise ValueError(f"{place} names {name}, which is not under fields")
        owners: dict[int, str] = {}
        for name, field in self.fields.items():
            if not name.isidentifier():
                raise ValueError(f"the field name {name!r} must be one word")
            if owners.setdefault(field.tag, name) != name:
                raise ValueError(f"{name} and {owners[field.tag]} both have tag {field.tag}")
        return self
