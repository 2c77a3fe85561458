"""Puts like findings together, so that a flood of one cannot bury another."""

import re
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from mxcert.wording.text import Text, Value

Item = TypeVar("Item")

MOST_GROUPS = 200  # of one heading; the rest share the last
PLACES_KEPT = 5
# The values that say which fault it is. The others say only which message had it.
_TELLING = (
    "field",
    "other",
    "name",
    "tags",
    "place",
    "message",
    "code",
    "codes",
    "form",
    "expected",
    "why",
    "what",
)
_PARTICULAR = re.compile(r"\S*\d\S*")


def likeness(value: Value, telling: bool = False) -> Hashable:
    if isinstance(value, Text):
        return value.kind, *(likeness(each, name in _TELLING) for name, each in value.values.items())
    if isinstance(value, list | tuple):
        return (*(likeness(each, telling) for each in value),)
    if not (telling and isinstance(value, str)):
        return None
    return value if len(value.split()) < 3 else _PARTICULAR.sub("", value)


@dataclass(slots=True)
class Group(Generic[Item]):
    first: Item
    count: int = 0
    places: list[int] = field(default_factory=list)  # the first few
    last: int = 0


class Groups(Generic[Item]):
    def __init__(self) -> None:
        self._groups: dict[Hashable, dict[Hashable, Group[Item]]] = {}

    def put(self, heading: Hashable, like: Hashable, place: int, item: Item) -> Group[Item]:
        groups = self._groups.setdefault(heading, {})
        if like not in groups and len(groups) >= MOST_GROUPS:
            like = None
        group = groups.get(like) or groups.setdefault(like, Group(item))
        group.count, group.last = group.count + 1, place
        if len(group.places) < PLACES_KEPT:
            group.places.append(place)
        return group

    def all(self) -> list[Group[Item]]:
        groups = (each for under in self._groups.values() for each in under.values())
        return sorted(groups, key=lambda each: each.places[0])


class Refusals(Groups[Value]):
    """What the exchange turned down, by its reason."""

    def add(self, place: int, why: Value) -> None:
        self.put(None, likeness(why, True), place, why)
