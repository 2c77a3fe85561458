"""A run of slots, compiled once into the slices that read it and the template that writes it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from typing import Any

from mxcert.protocols.sail.fields import Slot, default_value, holds, reader, writer
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import bare
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

# Field values by name. A whole message also has "type", and "remarks" if it was read with warnings.
Message = dict[str, Any]
SailReport = tuple[str, Message]  # a type, and the values to write under it

# Only speed depends on this list.
_VOLATILE = {
    *("time", "user_seq", "exchange_msg_id", "gap_seq", "quantity", "price", "memo", "order_id"),
    *("original_order_id", "reference_id", "original_reference_id", "trade_number", "remaining_quantity"),
}
_MOST_KNOWN = 1024


class Malformed(Exception):
    """A body that breaks its layout. `error` is a key of the dialect's error codes."""

    def __init__(self, error: str, position: int, expected: Text, actual: Value) -> None:
        super().__init__(error, position, expected, actual)
        self.error = error
        self.position = position  # in the body, from 0
        self.expected = expected
        self.actual = actual

    def __str__(self) -> str:
        return english(Text("wire.found", expected=self.expected, actual=self.actual))


class Unwritable(ValueError):
    """A value that its field cannot hold."""

    def __init__(self, why: Text) -> None:
        super().__init__(why)
        self.why = why

    def __str__(self) -> str:
        return english(self.why)


def _compiled(source: str, **scope: object) -> Callable[[Any], Any]:
    """As dataclasses do, since one expression runs about twice as fast as a loop over the fields.

    Only positions go into the source. Names and values from a dialect file stay in its scope.
    """
    function: Callable[[Any], Any] = eval(source, scope)
    return function


class _Fixed:
    """Neighbouring fields with no list among them."""

    def __init__(self, slots: Sequence[Slot]) -> None:
        self.slots = slots
        *self.starts, self.size = accumulate((slot.width for slot in slots), initial=0)
        self.template = "".join(f"%0{s.width}d" if s.kind == "number" else f"%-{s.width}s" for s in slots)
        self.numbers = [place for place, slot in enumerate(slots) if slot.kind == "number"]
        scope: dict[str, object] = {}
        reads, writes = [], ""
        for n, (slot, start) in enumerate(zip(slots, self.starts, strict=True)):
            scope |= {f"name{n}": slot.name, f"blank{n}": default_value(slot)}
            scope |= {f"read{n}": reader(slot), f"write{n}": (write := writer(slot))}
            reads.append(f"name{n}: read{n}(text[{start}:{start + slot.width}])")
            writes += f"{f'write{n}' if write else ''}(values.get(name{n}, blank{n})), "
        self.write_all = _compiled(f"lambda values: ({writes})", **scope)
        # Most fields repeat from one message to the next, so they are read once for each way they are filled in.
        steady = [n for n, slot in enumerate(slots) if slot.name not in _VOLATILE]
        runs = (list(run) for _, run in groupby(enumerate(steady), key=lambda pair: pair[1] - pair[0]))
        spans = ((self.starts[run[0][1]], self.starts[run[-1][1]] + slots[run[-1][1]].width) for run in runs)
        self._steady_text = _compiled(f"lambda text: ({''.join(f'text[{a}:{b}], ' for a, b in spans)})")
        self._read_steady = _compiled(f"lambda text: {{{', '.join(reads[n] for n in steady)}}}", **scope)
        volatile = (read for n, read in enumerate(reads) if n not in steady)
        self._read_volatile = _compiled(f"lambda text: {{{', '.join(volatile)}}}", **scope)
        self._known: dict[tuple[str, ...], Message] = {}

    def _steady(self, text: str) -> Message:
        key = self._steady_text(text)
        known = self._known.get(key)
        if known is None:
            if len(self._known) >= _MOST_KNOWN:
                self._known.clear()
            known = self._known[key] = self._read_steady(text)
        return known

    def read(self, body: str, start: int, into: Message, lenient: bool) -> int:
        end = start + self.size
        text = body[start:end]
        if len(text) < self.size:
            raise Malformed("too_short", len(body), Text("sail.at_least_bytes", size=end), bare(len(body)))
        try:
            if text.isascii() and text.isprintable():
                into |= self._steady(text)
                into |= self._read_volatile(text)
                return end
        except (ValueError, KeyError):
            pass
        for slot, offset in zip(self.slots, self.starts, strict=True):
            part = text[offset : offset + slot.width]
            into[slot.name] = _read_with_care(slot, part, start + offset, into, lenient)
        return end

    def write(self, values: Mapping[str, Any]) -> str:
        try:
            parts = self.write_all(values)
            text: str = self.template % parts
            if len(text) == self.size and ("-" not in text or all(parts[n] >= 0 for n in self.numbers)):
                return text
        except (ValueError, KeyError):
            pass
        slot = next(slot for slot in self.slots if slot.name in values and not holds(slot, values[slot.name]))
        raise Unwritable(
            Text("sail.cannot_hold", field=slot.name, value=str(values[slot.name]), width=slot.width)
        )


def _read_with_care(slot: Slot, text: str, position: int, into: Message, lenient: bool) -> Any:
    if slot.kind in ("free", "filler"):
        return text.rstrip(" ")
    printable = text.isascii() and text.isprintable()
    try:
        if printable:
            return reader(slot)(text)
    except (ValueError, KeyError):
        pass
    if lenient and slot.kind in ("enum", "text"):
        return text
    expected = Text("sail.form_in", form=slot.expectation, field=slot.name)
    if slot.kind == "number" and printable and text.strip().isdecimal():
        into.setdefault("remarks", []).append(Breach(Rule.DIALECT, expected, repr(text), "sail.padding"))
        return int(text)
    raise Malformed("syntax" if printable else "binary", position, expected, ascii(text))


class _List:
    def __init__(self, slot: Slot) -> None:
        self.slot = slot
        self.entry = Layout(slot.members)
        self.counter = _Fixed([Slot(slot.name, "number", slot.width)])

    def read(self, body: str, start: int, into: Message, lenient: bool) -> int:
        slot = self.slot
        position = self.counter.read(body, start, into, lenient)
        count = into[slot.name]
        if not (lenient or slot.least <= count <= slot.most):
            error = "too_small" if count < slot.least else "too_large"
            raise Malformed(error, start, self._room(), bare(count))
        entries = into[slot.name] = []
        for _ in range(count):
            entry: Message = {}
            position = self.entry.read(body, position, entry, lenient)
            if "remarks" in entry:
                into.setdefault("remarks", []).extend(entry.pop("remarks"))
            entries.append(entry)
        return position

    def write(self, values: Mapping[str, Any]) -> str:
        slot = self.slot
        entries = values.get(slot.name, ())
        if not slot.least <= len(entries) <= slot.most:
            raise Unwritable(Text("sail.holds", room=self._room(), number=len(entries)))
        return f"{len(entries):0{slot.width}}" + "".join(map(self.entry.write, entries))

    def _room(self) -> Text:
        return Text("sail.entries", least=self.slot.least, most=self.slot.most, field=self.slot.name)


class Layout:
    def __init__(self, slots: Sequence[Slot]) -> None:
        self.slots = slots
        self.named = {slot.name: slot for slot in slots}
        self.size = sum(slot.width for slot in slots)  # with every list empty
        self.has_list = any(slot.kind == "list" for slot in slots)
        self._parts: list[_Fixed | _List] = []
        for is_list, group in groupby(slots, key=lambda slot: slot.kind == "list"):
            run = list(group)
            self._parts += map(_List, run) if is_list else [_Fixed(run)]

    def read(self, body: str, position: int, into: Message, lenient: bool) -> int:
        for part in self._parts:
            position = part.read(body, position, into, lenient)
        return position

    def write(self, values: Mapping[str, Any]) -> str:
        text = ""
        for part in self._parts:
            text += part.write(values)
        return text

    def span(self, name: str) -> slice:
        """Where a field that no list precedes lies in the body."""
        start = 2 + sum(slot.width for slot in self.slots[: list(self.named).index(name)])
        return slice(start, start + self.named[name].width)


def walk(
    slots: Sequence[Slot], body: str, position: int = 2, label: str = ""
) -> Iterator[tuple[str, Slot, str]]:
    """Each field's label, slot and text, as far as the body goes, whatever it holds."""
    for slot in slots:
        text = body[position : position + slot.width]
        if not text:
            return
        position += len(text)
        yield label + slot.name, slot, text
        if slot.kind == "list" and text.isdecimal():
            for number in range(1, min(int(text), len(body)) + 1):
                for member in walk(slot.members, body, position, f"{label}{slot.name}.{number}."):
                    position += len(member[2])
                    yield member


def misfits(slots: Sequence[Slot], body: str) -> Iterator[Malformed]:
    position = 2
    for _, slot, text in walk(slots, body):
        try:
            _read_with_care(
                Slot(slot.name, "number", slot.width) if slot.kind == "list" else slot,
                text,
                position,
                {},
                False,
            )
        except Malformed as error:
            yield error
        position += len(text)
