"""Step phrases: how they are declared, and how a line of Gherkin finds its one definition.

    @step("the client cancels order {label}")
    def cancels(world: World, label: Label) -> None: ...

A placeholder's annotation says what it matches. Text in [brackets] is optional.

A step that leads into what no public source settles says so in its declaration, with `assumes` for itself and
the rest of the scenario, or `then_assumes` for the rest alone. Checks in that scope only warn.
"""

import inspect
import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from difflib import get_close_matches
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, TypeVar, Union, get_args, get_origin, get_type_hints

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.world import World

Function = TypeVar("Function", bound=Callable[..., None])
Table = list[dict[str, str]]
# An assumption's name, or a function that finds it from the world and the step's arguments by name.
Assumes = str | Callable[..., str | None] | None


@dataclass(frozen=True)
class Placeholder:
    """In `Annotated`: the pattern that a placeholder matches, and how to read the match."""

    pattern: str
    read: Callable[[str], Any] = str
    choices: tuple[str, ...] = ()  # for the step reference


def one_of(meanings: Mapping[str, Any]) -> Placeholder:
    longest_first = sorted(meanings, key=len, reverse=True)
    return Placeholder("|".join(map(re.escape, longest_first)), meanings.__getitem__, tuple(meanings))


Label = Annotated[str, Placeholder(r"[A-Z][A-Z0-9]{0,7}")]
Symbol = Annotated[str, Placeholder(r"[A-Z][A-Z0-9.+\-]*")]

PLACEHOLDERS: dict[Any, Placeholder] = {
    str: Placeholder(r".+?"),
    int: Placeholder(r"-?\d{1,3}(?:,\d{3})+|-?\d+", lambda text: int(text.replace(",", ""))),
    Decimal: Placeholder(r"-?\d+(?:\.\d+)?", Decimal),
}


@dataclass(frozen=True)
class Columns:
    """In `Annotated`: the type of each column of a table, so that a user's can be checked before the run."""

    required: Mapping[str, Any]
    optional: Mapping[str, Any] = field(default_factory=dict)  # these may be blank or left out
    rest: Callable[[dict[str, str]], Any] | None = None  # reads the whole row, which may have other columns

    def misfit(self, header: list[str]) -> str | None:
        known = [*self.required, *self.optional]
        if twice := [name for name in header if header.count(name) > 1]:
            return f'the table has two columns called "{twice[0]}"'
        if unknown := [name for name in header if name not in known and not self.rest]:
            return f'the table takes no column "{unknown[0]}"; its columns are {", ".join(known)}'
        return next(
            (f'the table needs a column "{name}"' for name in self.required if name not in header), None
        )

    def read(self, row: dict[str, str]) -> list[Any]:
        hints = {**self.required, **{name: hint for name, hint in self.optional.items() if row.get(name)}}
        cells = {name: read_cell(name, row[name], hint) for name, hint in hints.items()}
        return [cells, self.rest(row) if self.rest else None]


def read_cell(column: str, text: str, hint: Any) -> Any:
    words = placeholder_for(hint)
    if not re.fullmatch(words.pattern, text):
        mend = f"; choose from {', '.join(words.choices)}" if words.choices else ""
        mend += "; a price takes a decimal point" if hint is Decimal and "," in text else ""
        raise HarnessError(f'"{text}" will not do under "{column}"{mend}')
    return words.read(text)


@dataclass(frozen=True)
class Phrase:
    text: str
    function: Callable[..., None]
    judges: bool
    pattern: re.Pattern[str]
    literal: str  # words that every match holds, which are quicker to look for
    words: Mapping[str, Placeholder]
    takes_table: bool
    assumes: Assumes
    then_assumes: Assumes
    columns: Columns | None

    def arguments(self, line: str) -> dict[str, Any]:
        match = self.pattern.fullmatch(line)
        found = match.groupdict() if match else {}
        return {name: self.words[name].read(text) for name, text in found.items() if text is not None}


PHRASES: list[Phrase] = []


def step(
    text: str, *, assumes: Assumes = None, then_assumes: Assumes = None
) -> Callable[[Function], Function]:
    """Declare a step that acts, or that states what the exchange does. Given, When and Then are alike."""
    return lambda function: _declare(text, function, False, assumes, then_assumes)


def check(
    text: str, *, assumes: Assumes = None, then_assumes: Assumes = None
) -> Callable[[Function], Function]:
    """Declare a step that judges the client. It is an error for it to record no check."""
    return lambda function: _declare(text, function, True, assumes, then_assumes)


@cache
def _by_word() -> dict[str, list[Phrase]]:
    """Each phrase under the rarest whole word that all its matches hold, or under "" if there is none."""
    whole = [phrase.literal.split(" ")[1:-1] for phrase in PHRASES]
    uses = Counter(word for words in whole for word in words)
    filed: dict[str, list[Phrase]] = {}
    for phrase, words in zip(PHRASES, whole, strict=True):
        filed.setdefault(min(words, key=uses.__getitem__, default=""), []).append(phrase)
    return filed


@cache
def find(line: str) -> Phrase:
    likely = (phrase for word in {"", *line.split(" ")} for phrase in _by_word().get(word, ()))
    found = [phrase for phrase in likely if phrase.literal in line and phrase.pattern.fullmatch(line)]
    found.sort(key=lambda phrase: phrase.text)
    if len(found) > 1:
        raise HarnessError(f'"{line}" matches both "{found[0].text}" and "{found[1].text}"')
    if not found:
        near = get_close_matches(line, [phrase.text for phrase in PHRASES], 1)
        raise HarnessError(f'no step reads "{line}"' + "".join(f'; the nearest is "{each}"' for each in near))
    return found[0]


def placeholder_for(hint: Any) -> Placeholder:
    if get_origin(hint) in (Union, UnionType):
        (hint,) = (each for each in get_args(hint) if each is not NoneType)
    if get_origin(hint) is Annotated:
        words: Placeholder = get_args(hint)[1]
        return words
    if isinstance(hint, type) and issubclass(hint, Enum):
        return one_of({member.value.replace("_", gap): member for member in hint for gap in " -"})
    return PLACEHOLDERS[hint]


def _declare(
    text: str, function: Function, judges: bool, assumes: Assumes, then_assumes: Assumes
) -> Function:
    # Calling either would pass without running it.
    if inspect.iscoroutinefunction(function) or inspect.isgeneratorfunction(function):
        raise HarnessError(f'the step "{text}" must be a plain function, not async or a generator')
    hints = get_type_hints(function, include_extras=True)
    words = {name: placeholder_for(hints.get(name, str)) for name in re.findall(r"\{(\w+)\}", text)}

    def translate(token: str) -> str:
        if token.startswith("{"):
            return f"(?P<{token[1:-1]}>{words[token[1:-1]].pattern})"
        return {"[": "(?:", "]": ")?"}.get(token) or re.escape(token)

    pattern = re.compile("".join(map(translate, re.split(r"(\{\w+\}|[\[\]])", text))))
    literal = max(re.split(r"\{\w+\}|\[.*\]", text), key=len)
    takes_table = "table" in inspect.signature(function).parameters
    columns = next((each for each in get_args(hints.get("table")) if isinstance(each, Columns)), None)
    PHRASES.append(
        Phrase(text, function, judges, pattern, literal, words, takes_table, assumes, then_assumes, columns)
    )
    find.cache_clear()
    _by_word.cache_clear()
    return function


class Call(NamedTuple):
    """A line of Gherkin, read and ready to perform."""

    line: str
    phrase: Phrase
    arguments: dict[str, Any]

    def assumption(self, declared: Assumes, world: World) -> str | None:
        return declared(world, **self.arguments) if callable(declared) else declared

    def perform(self, world: World) -> None:
        checks = world.judge.result.checks
        before = len(checks)
        self.phrase.function(world, **self.arguments)
        if self.phrase.judges and len(checks) == before:
            raise HarnessError(f'the step "{self.line}" checked nothing')


def read_step(line: str, rows: list[list[str]]) -> Call:
    phrase = find(line)
    arguments = phrase.arguments(line)
    if phrase.takes_table != bool(rows):
        raise HarnessError(f'the step "{line}" takes {"a" if phrase.takes_table else "no"} table')
    if rows:
        arguments["table"] = [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
    return Call(line, phrase, arguments)
