"""The form for each answer of the contract: its boxes, their labels, and reading them back."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from mxcert.harness.guided import typed
from mxcert.harness.guided.server import Json
from mxcert.harness.guided.typed import Mistyped, Spellings
from mxcert.wording.phrasebook import Wording, phrasebook
from mxcert.wording.text import Text, Value

Options = Mapping[str, Value]
_READERS: dict[Any, Callable[[str], Any]] = {
    int: typed.whole_number,
    Decimal: typed.price,
    datetime: typed.moment,
}
_YES_NO: Options = {"yes": True, "no": False}
# Where the rest of mxcert already has a word for a field, the page uses it.
_LABELS = ("guide.box", "box", "stock", "term")
_CHOICES = ("guide.choice", "side", "stock_state", "contract_kind")


@dataclass
class Box:
    name: str
    label: Value
    kind: Literal["text", "long", "choice", "tick", "ticks", "group", "rows"] = "text"
    required: bool = False
    options: Options = field(default_factory=dict)
    boxes: list["Box"] = field(default_factory=list)  # of a group, or of each row
    reader: Callable[[str], Any] | None = None  # with none, it is a name

    def __getitem__(self, name: str) -> "Box":
        return next(each for each in self.boxes if each.name == name)

    def without(self, *names: str) -> "Box":
        self.boxes = [each for each in self.boxes if each.name not in names]
        return self

    def offer(self, options: Options) -> None:
        self.kind, self.options, self.required = "choice", options, True

    def shown(self, say: Wording) -> Json:
        return {
            "name": self.name,
            "label": capital(say.value(self.label)),
            "kind": self.kind,
            "options": [[value, say.value(label)] for value, label in self.options.items()],
            "boxes": [each.shown(say) for each in self.boxes],
        }


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def form_for(model: type[BaseModel]) -> Box:
    return Box("", "", "group", boxes=[*_boxes(model)])


def _boxes(model: type[BaseModel]) -> Iterator[Box]:
    for name, info in model.model_fields.items():
        label = _phrase((f"guide.box.{model.__name__}", *_LABELS), name)
        box, held = Box(name, label, required=info.is_required()), _bare(info.annotation)
        if get_origin(held) is list:
            box.kind, held = "rows", _bare(get_args(held)[0])
            box.boxes = [*_boxes(held)] if held is not str else [Box("", Text("term.instrument"))]
        elif get_origin(held) is Literal:
            box.kind, box.options = "choice", {each: _phrase(_CHOICES, each) for each in get_args(held)}
        elif issubclass(held, BaseModel):
            box.kind, box.boxes = "group", [*_boxes(held)]
        elif issubclass(held, Enum):
            box.kind, box.options = "choice", {each.value: each for each in held}
        elif held is bool and info.default is False:
            box.kind = "tick"
        elif held is bool:
            box.kind, box.options, box.reader = "choice", _YES_NO, _YES_NO.get
        else:
            box.reader = typed.month if name == "month" else _READERS.get(held)
        yield box


def _phrase(families: Sequence[str], name: str) -> Value:
    """A query of the user's own has only the names that they gave its fields."""
    return next((Text(f"{each}.{name}") for each in families if f"{each}.{name}" in phrasebook()), name)


def _bare(annotation: Any) -> Any:
    """Without its validators, and without None."""
    if get_origin(annotation) in (Annotated, Union, UnionType):
        return _bare(next(each for each in get_args(annotation) if each is not NoneType))
    return annotation


class Reading:
    """Of one form, however many times it is sent. Raises Mistyped."""

    def __init__(self, form: Box, names: Spellings | None = None) -> None:
        self._form = form
        self._names = names or Spellings()
        self._queried: set[str] = set()

    def __call__(self, values: Any) -> Json:
        read: Json = self._group(self._form, values, ())
        return read

    def _read(self, box: Box, value: Any, place: Sequence[Value]) -> Any:
        if box.kind == "tick":
            return value is True
        if box.kind == "rows":
            rows = enumerate(value if isinstance(value, list) else [], 1)
            read = [
                self._group(box, row, (*place, Text("guide.row", row=n))) for n, row in rows if _filled(row)
            ]
            return [row[""] for row in read] if box.boxes[0].name == "" else read
        if box.kind == "ticks":
            ticked = [each for each in box.options if isinstance(value, list) and each in value]
            if box.required and not ticked:
                raise _at(place, Text("guide.typed.tick"))
            return ticked
        if box.kind == "group":
            return self._group(box, value, place) if _filled(value) else None
        text = value.strip() if isinstance(value, str) else ""
        if not text or (box.options and text not in box.options):
            if box.required:
                raise _at(place, Text("guide.typed.missing" if len(place) > 1 else "guide.typed.needed"))
            return None
        try:
            return box.reader(text) if box.reader else text if box.kind != "text" else self._name(box, text)
        except Mistyped as error:
            raise _at(place, error.why) from None

    def _group(self, group: Box, values: Any, place: Sequence[Value]) -> Json:
        given = values if isinstance(values, dict) else {}
        read = {box.name: self._read(box, given.get(box.name), (*place, box.label)) for box in group.boxes}
        return {name: value for name, value in read.items() if value is not None}

    def _name(self, box: Box, text: str) -> str:
        """A symbol that the market lacks is a slip of the hand, unless the person sends it a second time."""
        known = self._names.find(text)
        if known is None and box.name in ("", "instrument") and text not in self._queried:
            self._queried.add(text)
            raise Mistyped(Text("guide.typed.symbol", text=text))
        return known or text


def _filled(value: Any) -> bool:
    if isinstance(value, dict | list):
        return any(map(_filled, value.values() if isinstance(value, dict) else value))
    return bool(value.strip()) if isinstance(value, str) else value is True


def _at(place: Sequence[Value], why: Text) -> Mistyped:
    return Mistyped(Text("guide.typed.at", place=(*place,), why=why))
