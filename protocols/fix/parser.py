"""Frames into messages whose fields go by name, checked against the dialect."""

import calendar
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from mxcert.protocols.fix.data_fields import LENGTH_TAGS, data_spans, next_field
from mxcert.protocols.fix.dictionary import Dictionary, MessageSpec
from mxcert.protocols.masking import quoted
from mxcert.protocols.wording import HIDDEN, NONE, titled
from mxcert.wording.text import Text, Value

Fields = dict[str, str]
_Shape = tuple[str, Callable[[str], re.Match[str] | None], Callable[[tuple[str, ...]], Fields]]
_Needs = dict[str | None, list[str]]  # by code
UNSUPPORTED = "unsupported"  # a type that FIX has and the dialect lacks
MAX_CLOCK_SKEW = 120  # seconds; FIX suggests two minutes

# A sender repeats a few field orders endlessly. Once one is familiar, a single regular expression
# checks and splits it, several times faster than the loop that explains what is wrong.
_FAMILIAR_AFTER = 20
_MAX_SHAPES_A_LENGTH = 12
_MAX_COUNTED_SHAPES = 4096
_EXPIRE_TIME = "126"  # FIX lets it stand for ExpireDate
_OF_FORM = ("empty_value", "bad_format")  # wrong in any message, so a guess at one's layout is no excuse
_MOST_FAULTS = 20  # of one message
_SOH_IN_DATA = "\u2401"  # no byte decodes to it


class Violation(NamedTuple):
    reason: str  # a SessionRejectReason by name, or UNSUPPORTED
    tag: str
    expected: Value
    actual: Value
    assumption: str | None = None

    @property
    def why(self) -> Text:
        return Text("line.mismatch", expected=self.expected, actual=self.actual)


@dataclass(slots=True)
class Message:
    name: str  # empty for a type that the dialect lacks
    fields: Fields
    entries: tuple[Fields, ...] = ()  # of its repeating group
    violation: Violation | None = None
    unlisted: tuple[str, ...] = ()  # tags that the dialect does not list for this type
    others: tuple[Violation, ...] = ()  # after the first, which is all that an exchange answers


def split_fields(frame: bytes) -> list[tuple[str, str]]:
    text = frame.decode("latin-1").removesuffix("\x01")
    for start, end in data_spans(frame):
        if end >= len(text):  # its length is untrue, and would swallow the trailer
            end = next_field(frame, start)
        text = text[:start] + text[start:end].replace("\x01", _SOH_IN_DATA) + text[end:]
    pairs = [part.partition("=")[::2] for part in text.split("\x01")]
    if _SOH_IN_DATA not in text:
        return pairs
    return [(tag, value.replace(_SOH_IN_DATA, "\x01")) for tag, value in pairs]


def whole_number(fields: Fields, name: str) -> int | None:
    value = fields.get(name, "")
    return int(value) if value.isascii() and value.isdigit() and len(value) < 19 else None


def seconds(stamp: str) -> float | None:
    """A UTCTimestamp, since the epoch."""
    whole = _whole_seconds(stamp[:17])
    return whole + int(stamp[18:21]) / 1000 if whole and stamp[18:21].isdecimal() else whole


@lru_cache(maxsize=16)
def _whole_seconds(text: str) -> int | None:
    parts = (text[:4], text[4:6], text[6:8], text[9:11], text[12:14], text[15:17])
    try:
        return calendar.timegm((*map(int, parts),))
    except ValueError:
        return None


def silence_allowed(interval: int) -> float:
    """FIX 4.2, "Heartbeat": the interval, and a reasonable time for transmission."""
    return 1.2 * interval + 1


def _could_count(counter: str, pairs: list[tuple[str, str]]) -> bool:
    """Whether any layout could make a group's count right: the tag that opens each entry must come that often."""
    place = [tag for tag, _ in pairs].index(counter)
    later = Counter(tag for tag, _ in pairs[place + 1 :] if tag != "10")
    return whole_number(dict(pairs[place : place + 1]), counter) in later.values()


def _namer(names: tuple[str, ...]) -> Callable[[tuple[str, ...]], Fields]:
    """A dictionary written out in full is built twice as fast as one from pairs. Names stay out of the source."""
    places = ", ".join(f"name{place}: values[{place}]" for place in range(len(names)))
    scope = {f"name{place}": name for place, name in enumerate(names)}
    namer: Callable[[tuple[str, ...]], Fields] = eval(f"lambda values: {{{places}}}", scope)
    return namer


class Parser:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._specs = dictionary.fields
        self._header = {*dictionary.header.required, *dictionary.header.optional}
        self._formats = {name: re.compile(spec.pattern) for name, spec in self._specs.items()}
        self.field_names = {str(spec.tag): name for name, spec in self._specs.items()}
        self.message_names = {spec.type: name for name, spec in dictionary.messages.items()}
        self._allowed = {
            name: {*self._header, *spec.required, *spec.optional, *spec.expected, *spec.constants, "CheckSum"}
            for name, spec in dictionary.messages.items()
        }
        self._needs = {
            name: self._needs_of(spec, self._allowed[name]) for name, spec in dictionary.messages.items()
        }
        self._shapes: dict[int, list[_Shape]] = {}  # by their number of fields
        self._sightings: Counter[tuple[str, ...]] = Counter()

    def parse(self, frame: bytes) -> Message:
        text = frame.decode("latin-1")
        for name, shape, named in self._shapes.get(text.count("\x01"), ()):
            if match := shape(text):
                return Message(name, named(match.groups()))
        start = text.find("\x0135=") + 4
        name = self.message_names.get(text[start : text.find("\x01", start)], "")
        message = self._examine(name, split_fields(frame))
        if not (message.violation or message.entries or message.unlisted):
            self._learn(message)
        return message

    def expected_but_missing(self, message: Message) -> list[Violation]:
        """For a message of a type that the dialect has."""
        spec = self._dictionary.messages[message.name]
        return [
            self._absence(name, spec.title, assumption)
            for name, assumption in spec.expected.items()
            if name not in message.fields and name in self._specs  # an overlay may have removed it
        ]

    def needed_but_missing(self, message: Message) -> list[Violation]:
        """Likewise, the fields that the value of another calls for."""
        fields, found = message.fields, []
        for other, by_code in self._needs[message.name]:
            for name in by_code.get(fields.get(other), ()):
                if name not in fields and not (name == "ExpireDate" and _EXPIRE_TIME in message.unlisted):
                    labels = {"field": self._label(name), "other": self._label(other)}
                    expected = Text("wire.needed_with", code=fields[other], **labels)
                    violation = Violation("required_tag_missing", self._tag(name), expected, NONE)
                    found.append(self._with_basis(violation, self._dictionary.messages[message.name]))
        return found

    def _needs_of(self, spec: MessageSpec, allowed: set[str]) -> list[tuple[str, _Needs]]:
        return [
            (
                other,
                {
                    field.values[word]: [name for name in names if name in allowed and name in self._specs]
                    for word, names in field.needs.items()
                    if word in field.values
                },
            )
            for other, field in self._specs.items()
            if field.needs and other in allowed and spec.sender == "client"
        ]

    def _learn(self, message: Message) -> None:
        order = tuple(message.fields)
        if len(self._sightings) > _MAX_COUNTED_SHAPES:
            self._sightings.clear()
        self._sightings[message.name, *order] += 1
        shapes = self._shapes.get(len(order), [])
        specs = [(name, self._specs[name]) for name in order]
        if (
            self._sightings[message.name, *order] == _FAMILIAR_AFTER
            and len(shapes) < _MAX_SHAPES_A_LENGTH
            # A count or a length needs arithmetic, and a user's own format could match across a separator.
            and not any(spec.members or spec.format or spec.type == "data" for _, spec in specs)
        ):
            forms = {name: spec.pattern for name, spec in specs} | {
                "MsgType": re.escape(message.fields["MsgType"])
            }
            pattern = re.compile("".join(f"{spec.tag}=({forms[name]})\x01" for name, spec in specs))
            self._shapes[len(order)] = [*shapes, (message.name, pattern.fullmatch, _namer(order))]

    def _examine(self, message_name: str, pairs: list[tuple[str, str]]) -> Message:
        spec = self._dictionary.messages.get(message_name)
        allowed = self._allowed.get(message_name, self._header)
        fields: Fields = {}
        entries: list[Fields] = []
        unlisted: list[str] = []
        faults: list[Violation] = []
        counter = ""
        members: tuple[str, ...] = ()
        first_in_body = ""
        for (tag, value), before in zip(pairs, [("", ""), *pairs], strict=False):
            name = self.field_names.get(tag, "")
            if name and self._specs[name].type == "data" and (fault := self._bad_length(name, value, before)):
                faults.append(fault)
            if fault := self._bad_field(tag, name, value, message_name):
                faults.append(fault)
            if name in members:
                if name == members[0] or not entries:
                    entries.append({})
                if members[0] not in entries[-1] and name != members[0]:
                    first = self._label(members[0])
                    expected = Text("fix.after_in_group", field=self._label(name), first=first)
                    faults.append(self._misplaced(name, expected, Text("fix.found_before", field=first)))
                if name in entries[-1]:
                    expected = Text("fix.once_in_entry", field=self._label(name))
                    faults.append(
                        self._misplaced(name, expected, Text("fix.twice_in_entry", entry=len(entries)))
                    )
                entries[-1][name] = value
            elif name in allowed:
                if name in fields:
                    expected = Text("fix.only_once", field=self._label(name))
                    faults.append(self._misplaced(name, expected, Text("fix.twice")))
                elif name in self._header and first_in_body:
                    expected = Text("fix.in_header", field=self._label(name))
                    actual = Text("fix.found_after", field=self._label(first_in_body))
                    faults.append(self._misplaced(name, expected, actual))
                if not first_in_body and name not in self._header:
                    first_in_body = name
                fields[name] = value
                members = self._specs[name].members
                counter = name if members else counter
            else:
                unlisted.append(tag)
        faults = [self._with_basis(each, None if each.reason in _OF_FORM else spec) for each in faults]
        if counter and fields[counter].lstrip("0") != str(len(entries)).lstrip("0"):
            expected = Text("fix.counts_entries", field=self._label(counter), count=len(entries))
            fault = Violation("value_out_of_range", self._tag(counter), expected, fields[counter])
            faults.append(self._with_basis(fault, spec if _could_count(fault.tag, pairs) else None))
        faults += [self._with_basis(each, spec) for each in self._missing(spec, fields)]
        del faults[_MOST_FAULTS:]
        violation = faults[0] if faults else None
        return Message(message_name, fields, tuple(entries), violation, tuple(unlisted), (*faults[1:],))

    def _with_basis(self, violation: Violation, spec: MessageSpec | None) -> Violation:
        name = self.field_names.get(violation.tag, "")
        if not name or name in self._header:
            return violation
        return violation._replace(
            assumption=self._specs[name].assumption or (spec and spec.assumption) or None
        )

    def _bad_field(self, tag: str, name: str, value: str, message_name: str) -> Violation | None:
        if not re.fullmatch("[1-9][0-9]{0,8}", tag):
            shown = HIDDEN if message_name == "Logon" else repr(quoted(tag, 30))
            return Violation("invalid_tag", "", Text("fix.tag_number"), shown)
        if not value:
            expected = Text("fix.value_in", name=name or Text("fix.unnamed_tag"), tag=tag)
            return Violation("empty_value", tag, expected, Text("value.nothing"))
        if name and not self._formats[name].fullmatch(value):
            spec = self._specs[name]
            reason = "value_out_of_range" if spec.values else "bad_format"
            expected = Text("wire.field_as", field=self._label(name), form=spec.wanted)
            return Violation(reason, tag, expected, quoted(value, 60))
        return None

    def _bad_length(self, name: str, value: str, before: tuple[str, str]) -> Violation | None:
        tag = str(LENGTH_TAGS.get(self._specs[name].tag, before[0]))
        expected = Text("fix.length_before", tag=tag, field=self._label(name))
        if before[0] != tag:
            return Violation("required_tag_missing", tag, expected, NONE)
        # A logger that hides a password may not keep its length.
        if before[1].lstrip("0") != str(len(value)) and value.strip("*"):
            return Violation("value_out_of_range", tag, expected, quoted(before[1], 60))
        return None

    def _missing(self, spec: MessageSpec | None, fields: Fields) -> list[Violation]:
        kind = fields.get("MsgType", "")
        if spec is None and not re.fullmatch(self._dictionary.valid_types, kind):
            return [Violation("invalid_type", "35", Text("fix.known_type"), quoted(kind, 60))]
        required = (*self._dictionary.header.required, *(spec.required if spec else ()))
        if fields.get("PossDupFlag") == "Y" and kind != "4":
            required += ("OrigSendingTime",)
        faults = [
            self._absence(name, spec.title if spec else kind) for name in required if name not in fields
        ]
        if spec is None:
            faults.append(Violation(UNSUPPORTED, "35", Text("fix.known_type"), kind, "fix.message_types"))
        return faults

    def _absence(self, name: str, title: str, assumption: str | None = None) -> Violation:
        expected = Text("wire.field_in", field=self._label(name), place=titled(title))
        return Violation("required_tag_missing", self._tag(name), expected, NONE, assumption)

    def _misplaced(self, name: str, expected: Text, actual: Text) -> Violation:
        return Violation("tag_not_for_this_type", self._tag(name), expected, actual)

    def _tag(self, name: str) -> str:
        return str(self._specs[name].tag)

    def _label(self, name: str) -> str:
        return f"{name} ({self._tag(name)})"
