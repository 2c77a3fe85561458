"""Parses YAML that a user wrote into text, lists and mappings, and remembers the line of each."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from mxcert.inputs.datafile import TextLoader
from mxcert.inputs.textfile import InputError

MAX_DEPTH = 32
MAX_ALIASES = 200
MAX_VALUES = 100_000  # counted with every alias written out

Place = tuple[str | int, ...]

_NOT_PRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_SPACING = re.compile(r"^[ \xa0]+|(?<=[:-])\xa0|\xa0$", re.MULTILINE)
_NOTHING = ("", "~", "null")
_QUOTE_IT = "put the value in single quotes"
# By a fragment of the parser's complaint. Lines are never quoted back, since one may hold a password.
_MENDS = (
    (
        "mapping values are not allowed",
        f"line it up with its neighbours or, if a value holds ': ', {_QUOTE_IT}",
    ),
    ("nesting depth", f"the limit is {MAX_DEPTH} levels"),
    ("escape", "a backslash is special inside double quotes: use single quotes"),
    ("hexdecimal", "a backslash is special inside double quotes: use single quotes"),
    ("quoted scalar", "close the quotation mark"),
    ("expected ':'", "write it as 'key: value', with a space after the colon"),
    ("flow mapping", "close the { and put commas between entries; inside braces, quote any ${NAME}"),
    ("flow sequence", "close the [ and put commas between entries"),
    ("cannot start any token", _QUOTE_IT),
    ("block", "line it up with its neighbours, and quote a value whole or not at all"),
)


@dataclass(slots=True)
class _Reader:
    name: str
    parser: Any
    rows: list[str]
    tails: dict[Place, str] = field(default_factory=dict)  # what follows an unquoted value on its line
    lines: dict[Place, int] = field(default_factory=dict)
    anchors: dict[str, tuple[Any, int]] = field(default_factory=dict)
    aliases: int = 0
    values: int = 0

    def refusal(self, event: Any, cause: str) -> InputError:
        return InputError(f"{self.name}, line {event.start_mark.line + 1}: {cause}")

    def document(self) -> Any:
        self.parser.get_event()
        found = None
        while isinstance(event := self.parser.get_event(), yaml.DocumentStartEvent):
            value = self.value(())
            if value is not None and found is not None:
                raise self.refusal(event, "a second document starts here; remove the ---")
            found = found if value is None else value
            self.parser.get_event()
        return found

    def value(self, place: Place) -> Any:
        event = self.parser.get_event()
        self.lines.setdefault(place, event.start_mark.line + 1)
        before = self.values
        self.values += 1
        value: Any
        if len(place) > MAX_DEPTH:
            raise self.refusal(event, f"nested deeper than the limit of {MAX_DEPTH} levels")
        if isinstance(event, yaml.AliasEvent):
            value = self.alias(event)
        elif event.tag is not None:
            raise self.refusal(event, f"YAML reads a leading ! as a type; {_QUOTE_IT}")
        elif isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NOTHING else event.value
            if value and not event.style and event.end_mark:
                self.tails[place] = self.rows[event.end_mark.line][
                    event.end_mark.column : event.end_mark.column + 1000
                ]
            if value is None and event.anchor:
                raise self.refusal(event, f"YAML reads a leading & as a label; {_QUOTE_IT}")
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not self.parser.check_event(yaml.SequenceEndEvent):
                value.append(self.value((*place, len(value))))
            self.parser.get_event()
        else:
            value = self.mapping(place)
        if self.values > MAX_VALUES:
            raise self.refusal(
                event, f"more than the limit of {MAX_VALUES:,} values, with aliases written out"
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.values - before
        return value

    def alias(self, event: yaml.AliasEvent) -> Any:
        self.aliases += 1
        if self.aliases > MAX_ALIASES:
            raise self.refusal(event, f"more than the limit of {MAX_ALIASES} aliases")
        if event.anchor not in self.anchors:
            raise self.refusal(
                event, f"YAML reads a leading * as an alias, and none has this name; {_QUOTE_IT}"
            )
        value, size = self.anchors[event.anchor]
        self.values += size
        return value

    def mapping(self, place: Place) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(event := self.parser.get_event(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refusal(event, "a key must be plain text")
            key = event.value
            if key in entries:
                first = self.lines[(*place, key)]
                raise self.refusal(
                    event, f"{key!r} is already set on line {first}; keep one, or merge the two"
                )
            self.lines[(*place, key)] = event.start_mark.line + 1 if event.start_mark else 1
            entries[key] = self.value((*place, key))
        merged = entries.pop("<<", [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise InputError(
                    f"{self.name}, line {self.lines[(*place, '<<')]}: << takes a mapping's alias"
                )
            entries = defaults | entries
        return entries


def _syntax_error(name: str, text: str, error: yaml.MarkedYAMLError) -> InputError:
    complaint = f"{error.problem} {error.context or ''}".strip()
    opened_earlier = any(word in complaint for word in ("quoted scalar", "flow", "simple key"))
    mark = (error.context_mark if opened_earlier else None) or error.problem_mark
    rows = text.split("\n")
    line = min(mark.line if mark else 0, len(rows) - 1)
    if re.match(r" *\t", rows[line]):
        return InputError(f"{name}, line {line + 1}: indented with a tab; use spaces")
    if rows[line].startswith("```"):
        return InputError(
            f"{name}, line {line + 1}: a Markdown fence came along with the text; remove the line"
        )
    if line and "mapping values" in complaint and re.match(r"\s*[\w-]+[:=]\S[^:]*$", rows[line - 1]):
        return InputError(f"{name}, line {line}: write it as 'key: value', with a space after the colon")
    mend = next((mend for fragment, mend in _MENDS if fragment in complaint), _QUOTE_IT)
    return InputError(f"{name}, line {line + 1}: not valid YAML ({complaint}); {mend}")


def parse(text: str, name: str) -> tuple[Any, dict[Place, int], dict[Place, str]]:
    """Works from the parser's events, so that each limit stops a file before the rest is read."""
    # Text copied from a web page is often laid out with no-break spaces.
    text = _SPACING.sub(lambda spaces: " " * len(spaces[0]), text)
    text = re.sub(r"(?m)^[ \t]+$", "", text)
    if stray := _NOT_PRINTABLE.search(text):
        line = text.count("\n", 0, stray.start()) + 1
        raise InputError(f"{name}, line {line}: holds the control character U+{ord(stray[0]):04X}; remove it")
    reader = _Reader(name, TextLoader(text), text.split("\n"))
    try:
        return reader.document(), reader.lines, reader.tails
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(name, text, error) from None
