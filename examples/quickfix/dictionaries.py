"""Writes mx-fix.xml and tsx-fix.xml, in QuickFIX's format, from the dialect files. Run it with mxcert's Python."""

from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

from mxcert.protocols.dialects import dialect_data
from mxcert.protocols.fix.data_fields import DATA_TAGS
from mxcert.protocols.fix.dictionary import Dictionary, FieldSpec, Layout, MessageSpec

TYPES = {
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
NUMBERED = {98, 102, 103, 201, 297, 340, 373, 378, 380, 549, 550}


def field_type(field: FieldSpec) -> str:
    if field.tag in NUMBERED:
        return "INT"
    if field.tag in DATA_TAGS:
        return "LENGTH"
    return "CHAR" if {len(code) for code in field.values.values()} == {1} else TYPES[field.type]


def add_fields(parent: Element, dialect: Dictionary, names: Iterable[str], required: bool) -> None:
    for name in names:
        members = dialect.fields[name].members
        child = SubElement(parent, "group" if members else "field", name=name, required="NY"[required])
        add_fields(child, dialect, members, required=False)


def add_layout(parent: Element, dialect: Dictionary, layout: Layout) -> None:
    add_fields(parent, dialect, layout.required, required=True)
    expected = layout.expected if isinstance(layout, MessageSpec) else ()
    add_fields(parent, dialect, dict.fromkeys((*expected, *layout.optional)), required=False)


def data_dictionary(kind: str) -> str:
    dialect = Dictionary.model_validate(dialect_data(kind))
    root = Element("fix", type="FIX", major="4", minor="2", servicepack="0")
    root.append(Comment(f" {dialect.title}. Written by dictionaries.py from {kind}.yaml. "))
    root.append(Comment(f" {dialect.caveat['en']} "))
    add_layout(SubElement(root, "header"), dialect, dialect.header)
    messages = SubElement(root, "messages")
    for name, message in dialect.messages.items():
        category = "admin" if message.administrative else "app"
        element = SubElement(messages, "message", name=name, msgtype=message.type, msgcat=category)
        add_layout(element, dialect, message)
    add_layout(SubElement(root, "trailer"), dialect, Layout(required=("CheckSum",)))
    SubElement(root, "components")
    fields = SubElement(root, "fields")
    for name, field in sorted(dialect.fields.items(), key=lambda item: item[1].tag):
        element = SubElement(fields, "field", number=str(field.tag), name=name, type=field_type(field))
        # One code may have two meanings, as OrdStatus 5 has at MX.
        for code in dict.fromkeys(field.values.values()):
            words = [word.upper() for word, each in field.values.items() if each == code]
            SubElement(element, "value", enum=code, description="_OR_".join(words))
    indent(root, " ")
    return tostring(root, encoding="unicode") + "\n"


if __name__ == "__main__":
    for kind in ("mx-fix", "tsx-fix"):
        Path(__file__).with_name(f"{kind}.xml").write_text(data_dictionary(kind), encoding="utf-8")
