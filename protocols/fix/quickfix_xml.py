"""A FIX dialect as a data dictionary in QuickFIX's format, which many other engines read too."""

import re
from collections.abc import Iterable
from typing import cast
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

from mxcert.inputs.textfile import printable
from mxcert.protocols.fix.data_fields import DATA_TAGS
from mxcert.protocols.fix.dictionary import Dictionary, FieldSpec, Layout, MessageSpec

_TYPES = {
    "text": "STRING",
    "data": "DATA",
    "int": "INT",
    "quantity": "QTY",
    "price": "PRICE",
    "flag": "BOOLEAN",
    "date": "LOCALMKTDATE",
    "month": "MONTHYEAR",
    "timestamp": "UTCTIMESTAMP",
}
# The dialect files treat every code as text. FIX makes these whole numbers, and engines write them as such.
_NUMBERED = {98, 102, 103, 201, 297, 340, 373, 378, 380, 549, 550}


def _field_type(field: FieldSpec) -> str:
    if field.tag in _NUMBERED and all(code.isdigit() for code in field.values.values()):
        return "INT"
    if field.tag in DATA_TAGS:
        return "LENGTH"
    return "CHAR" if {len(code) for code in field.values.values()} == {1} else _TYPES[field.type]


def _add_fields(parent: Element, dialect: Dictionary, names: Iterable[str], required: bool) -> None:
    for name in names:
        members = dialect.fields[name].members
        child = SubElement(parent, "group" if members else "field", name=name, required="NY"[required])
        _add_fields(child, dialect, members, required=False)


def _add_layout(parent: Element, dialect: Dictionary, layout: Layout) -> None:
    _add_fields(parent, dialect, layout.required, required=True)
    expected = layout.expected if isinstance(layout, MessageSpec) else ()
    _add_fields(parent, dialect, dict.fromkeys((*expected, *layout.optional)), required=False)


def _comment(text: str) -> Element:
    """An overlay's text may hold what would end a comment."""
    return cast(Element, Comment(f" {re.sub('-{2,}', '-', printable(text))} "))


def data_dictionary(dialect: Dictionary) -> str:
    major, minor, *_ = *re.findall("[0-9]+", dialect.begin_string), "4", "2"
    root = Element("fix", type="FIX", major=major, minor=minor, servicepack="0")
    root.append(_comment(f"{dialect.title}. Written by `mxcert dictionaries`."))
    if "en" in dialect.caveat:
        root.append(_comment(dialect.caveat["en"]))
    _add_layout(SubElement(root, "header"), dialect, dialect.header)
    messages = SubElement(root, "messages")
    for name, message in dialect.messages.items():
        category = "admin" if message.administrative else "app"
        element = SubElement(messages, "message", name=name, msgtype=message.type, msgcat=category)
        _add_layout(element, dialect, message)
    _add_layout(SubElement(root, "trailer"), dialect, Layout(required=("CheckSum",)))
    SubElement(root, "components")
    fields = SubElement(root, "fields")
    for name, field in sorted(dialect.fields.items(), key=lambda item: item[1].tag):
        element = SubElement(fields, "field", number=str(field.tag), name=name, type=_field_type(field))
        # One code may have two meanings, as OrdStatus 5 has at MX.
        for code in dict.fromkeys(field.values.values()):
            words = [word.upper() for word, each in field.values.items() if each == code]
            SubElement(element, "value", enum=code, description="_OR_".join(words))
    indent(root, " ")
    return tostring(root, encoding="unicode") + "\n"
