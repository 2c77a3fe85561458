"""Turns a dialect file's fields, blocks and insertions into each message's flat run of slots."""

from collections.abc import Mapping
from dataclasses import replace

from mxcert.protocols.sail.fields import Slot, default_value, holds
from mxcert.protocols.sail.schema import DialectFile, FieldEntry, Members, Variant

_DEEPEST = 8
_LEAST_WIDTH = {"price": 2, "time": 6, "date": 8}


class LayoutError(Exception):
    """The dialect file describes a message that cannot be."""


def flatten(file: DialectFile, members: Members, depth: int = 0) -> list[Slot]:
    if depth > _DEEPEST:
        raise LayoutError("a block or a list holds itself")
    slots: list[Slot] = []
    for name, entry in members.items():
        block = file.blocks.get(entry.like or name)
        if block is None:
            added = [_slot(file, name, entry, depth)]
        else:
            added = [replace(s, name=entry.prefix + s.name) for s in flatten(file, block, depth + 1)]
        names = [slot.name for slot in slots]
        if twice := [slot.name for slot in added if slot.name in names]:
            raise LayoutError(f"{twice[0]} is there already; change its width under `widths`")
        if entry.after and entry.after not in names:
            raise LayoutError(f"{name} goes after {entry.after}, which is not among {', '.join(names)}")
        place = names.index(entry.after) + 1 if entry.after else len(slots)
        slots[place:place] = added
    return slots


def resized(slots: list[Slot], widths: Mapping[str, int]) -> list[Slot]:
    known = {member.name for slot in slots for member in (slot, *slot.members)}
    if unknown := widths.keys() - known:
        raise LayoutError(f"widths names {min(unknown)}, which is not one of its fields")

    def resize(slot: Slot) -> Slot:
        return replace(
            slot, width=widths.get(slot.name, slot.width), members=tuple(map(resize, slot.members))
        )

    return [resize(slot) for slot in slots] if widths else slots


def varied(slots: list[Slot], variant: Variant) -> list[Slot]:
    return [
        Slot(f"unread_{slot.name}", "filler", slot.width) if slot.name in variant.unread else slot
        for slot in resized(slots, variant.widths)
        if slot.name not in variant.without
    ]


def _slot(file: DialectFile, name: str, own: FieldEntry, depth: int) -> Slot:
    # Nearest first: what the message says, the field's definition, then whatever that is like.
    chain = [own]
    parent = own.like or (name if name in file.fields else "")
    while parent:
        if parent not in file.fields or len(chain) > _DEEPEST:
            raise LayoutError(f"{name} is like {parent}, which has no definition under `fields`")
        chain.append(file.fields[parent])
        parent = chain[-1].like
    said = {key: getattr(entry, key) for entry in reversed(chain) for key in entry.model_fields_set}
    if not said.get("kind") or not said.get("width"):
        raise LayoutError(f"{name} needs a kind and a width")
    slot = Slot(
        name,
        said["kind"],
        said["width"],
        {word: code for entry in reversed(chain) for word, code in entry.values.items()},
        said.get("optional", False),
        said.get("default", ""),
        said.get("least", 0),
        said.get("most") or 10 ** said["width"] - 1,
        tuple(flatten(file, said.get("fields", {}), depth + 1)),
    )
    _check(slot)
    return slot


def _check(slot: Slot) -> None:
    if slot.width < _LEAST_WIDTH.get(slot.kind, 1):
        raise LayoutError(
            f"{slot.name} is a {slot.kind}, which needs {_LEAST_WIDTH[slot.kind]} bytes or more"
        )
    if (slot.kind == "list") != bool(slot.members):
        raise LayoutError(f"{slot.name}: a list needs fields, and nothing else has any")
    if any(len(code) > slot.width for code in slot.values.values()):
        raise LayoutError(f"{slot.name} has a code longer than its {slot.width} bytes")
    try:
        fits = slot.kind == "list" or holds(slot, default_value(slot))
    except (ValueError, KeyError, ArithmeticError):
        fits = False
    if not fits:
        raise LayoutError(f"{slot.name} cannot hold its default, {slot.default}")
