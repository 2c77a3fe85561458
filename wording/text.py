"""Something to be said, as a kind and typed values. `phrasebook` words it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from enum import Enum
from functools import cache
from typing import Any, TypeAlias

# A plain `str` is somebody else's text, such as a symbol or what a client sent. It is never translated.
Value: TypeAlias = "Text | Enum | str | int | float | Decimal | date | time | Sequence[Value] | None"

_LISTED = 6
_PLAIN = {str, int, float, bool, type(None)}
# In order, since a datetime is also a date.
_TAGGED: dict[str, tuple[type, Callable[[str], Decimal | date | time]]] = {
    "decimal": (Decimal, Decimal),
    "datetime": (datetime, datetime.fromisoformat),
    "date": (date, date.fromisoformat),
    "time": (time, time.fromisoformat),
}


class Text:
    """As in Text("order.sent", order="A"). The kind is a key in wording/phrases/."""

    __slots__ = ("kind", "values")

    def __init__(self, kind: str, /, **values: Value) -> None:
        self.kind = kind
        self.values = values
        for name, each in values.items():
            if type(each) is list:
                values[name] = (*each,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.kind, self.values) == (other.kind, other.values)

    def __hash__(self) -> int:
        return hash((self.kind, frozenset(self.values.items())))

    def __repr__(self) -> str:
        return f"Text({self.kind!r}{''.join(f', {name}={each!r}' for name, each in self.values.items())})"


def word(member: Enum) -> Text:
    """OrderStatus.OPEN is the phrase order_status.open."""
    return _word(type(member), member)


@cache
def _word(enum: type, member: Enum) -> Text:
    """By its class too, since members of two string enumerations may be equal."""
    family = re.sub(r"(?<!^)(?=[A-Z])", "_", enum.__name__).lower()
    return Text(f"{family}.{member.value}")


def listing(items: Iterable[Value], empty: Value = None) -> Value:
    """A list that stays readable however long it is."""
    counted = [
        item if times == 1 else Text("list.repeated", item=item, times=times)
        for item, times in Counter(items).items()
    ]
    if len(counted) > _LISTED:
        return Text("list.cut", items=counted[:_LISTED], count=len(counted) - _LISTED)
    return (*counted,) if counted else empty


def rewritten(value: Value, change: Callable[[str], str]) -> Value:
    """With a change made to each piece of somebody else's text in it."""
    if isinstance(value, Text):
        return Text(value.kind, **{name: rewritten(each, change) for name, each in value.values.items()})
    if isinstance(value, list | tuple):
        return (*(rewritten(each, change) for each in value),)
    return change(value) if type(value) is str else value


def to_json(value: Value) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, Text):
        if not value.values:
            return {"kind": value.kind}
        return {"kind": value.kind, "values": values_to_json(value)}
    if isinstance(value, Enum):
        return {"kind": word(value).kind}
    if isinstance(value, Decimal):
        return {"decimal": f"{value:f}"}
    if isinstance(value, list | tuple):
        return [to_json(each) for each in value]
    tag = next(tag for tag, (kind, _) in _TAGGED.items() if isinstance(value, kind))
    return {tag: str(value)}


def values_to_json(text: Text) -> dict[str, Any]:
    return {name: each if type(each) in _PLAIN else to_json(each) for name, each in text.values.items()}


def from_json(data: Any) -> Value:
    """Anything that is a value already is let through. Raises ValueError."""
    if isinstance(data, list):
        return (*map(from_json, data),)
    if not isinstance(data, dict):
        value: Value = data
        return value
    try:
        if "kind" in data:
            values = {name: from_json(each) for name, each in data.get("values", {}).items()}
            return Text(str(data["kind"]), **values)
        ((tag, text),) = data.items()
        return _TAGGED[tag][1](text)
    except (KeyError, TypeError, AttributeError, ArithmeticError):
        raise ValueError("expected a kind with values, a decimal, a date or a time") from None
