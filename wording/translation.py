"""Puts into French the English that evidence holds as plain text, such as a scenario's steps.

It works from the text alone, so it serves evidence of any release. The files in french/ define parts. A part
maps English templates to French ones, and the first template that fits is used:

    the client enters {count} orders[: {given}]: le logiciel saisit {count} <ordre|ordres>[ : {given}]

    {blank}      The part of that name. If there is none: a label, symbol, number, date or time.
    [optional]   The French keeps its first brackets if the English has its first, and so on. [s] is not counted.
    <one|many>   Agrees with the number before it.
    ~            In English, a space or a hyphen.

To give a blank other words, write {fr: TEMPLATE, BLANK: PART}, where PART is a part's name or its templates.
A part may also be {list of: PART, separators: {ENGLISH: FRENCH}}. With `others: kept`, an item of the list that
is not ours stays as it is. The parts `text`, `word`, `symbol` and `reference` are never changed.
"""

import re
from collections.abc import Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Protocol

from mxcert.inputs.datafile import load_bundled
from mxcert.wording.figures import FIGURE, NUMBER, french_figure, unbroken
from mxcert.wording.phrasebook import Wording, phrasebook

FRENCH = Path(__file__).with_name("french")
_SYMBOL = r"[A-Z][A-Za-z0-9.+\-_]*"
_TOKENS = re.compile(r"(\{\w+\}|\[s\]|<[^<>]*>|[\[\]~])")


class Part(Protocol):
    @property
    def pattern(self) -> str:
        """What it may match. It can be wider than what it can translate."""

    def french(self, english: str) -> str | None: ...


class _Plain:
    def __init__(self, pattern: str, figures: bool = False) -> None:
        self.pattern, self._figures = pattern, figures

    def french(self, english: str) -> str | None:
        if not re.fullmatch(self.pattern, english):
            return None
        return french_figure(english) if self._figures else english


class _Phrase:
    """An entry of phrases/ that has no blank, by its English."""

    pattern = ".+?"

    @cached_property
    def _kinds(self) -> dict[str, str]:
        entries = reversed([*phrasebook().items()])
        return {
            each["en"]: kind
            for kind, each in entries
            if isinstance(each["en"], str) and "{" not in each["en"]
        }

    def french(self, english: str) -> str | None:
        return Wording("fr")(self._kinds[english]) if english in self._kinds else None


class _List:
    pattern = ".+?"

    def __init__(self, entry: Mapping[str, Any]) -> None:
        self._item, self._separators, self._lenient = entry["list of"], entry["separators"], "others" in entry

    def french(self, english: str) -> str | None:
        text = ""
        for index, piece in enumerate(re.split(f"({'|'.join(map(re.escape, self._separators))})", english)):
            said = self._separators[piece] if index % 2 else piece and french(self._item, piece)
            if said is None and not self._lenient:
                return None
            text += piece if said is None else said
        return text


class _Template:
    def __init__(self, english: str, entry: str | Mapping[str, Any]) -> None:
        self.english = english
        self._entry = {"fr": entry} if isinstance(entry, str) else entry
        # Words that every match holds: most templates are ruled out before their pattern is compiled.
        self._literal = max(re.split(r"\{\w+\}|\[.*\]|~", english), key=len)

    @cached_property
    def blanks(self) -> dict[str, Part]:
        found: dict[str, Part] = {}
        for name in re.findall(r"\{(\w+)\}", self.english):
            bound = self._entry.get(name, name if name in parts() else "value")
            found[name] = parts()[bound] if isinstance(bound, str) else _Choice(bound)
        return found

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        pattern, brackets = "", 0
        for token in _TOKENS.split(self.english):
            if token == "[":
                pattern += f"(?P<_{(brackets := brackets + 1)}>"
            elif token[1:-1] in self.blanks and token[0] == "{":
                pattern += f"(?P<{token[1:-1]}>{self.blanks[token[1:-1]].pattern})"
            else:
                pattern += {"]": ")?", "[s]": "s?", "~": "[ -]"}.get(token) or re.escape(token)
        return re.compile(pattern)

    def french(self, english: str) -> str | None:
        match = self._pattern.fullmatch(english) if self._literal in english else None
        if match is None:
            return None
        said = {name: part.french(match[name]) for name, part in self.blanks.items() if match[name]}
        if None in said.values():
            return None
        text, brackets, kept, plural = "", 0, True, False
        for token in _TOKENS.split(unbroken(self._entry["fr"])):
            if token in ("[", "]"):
                brackets += token == "["
                kept = token == "]" or match[f"_{brackets}"] is not None
            elif kept and token[1:-1] in said and token[0] == "{":
                text += said[token[1:-1]] or ""
                if re.fullmatch(NUMBER, figure := match[token[1:-1]]):
                    plural = abs(float(figure.replace(",", ""))) >= 2
            elif kept:
                text += token[1:-1].split("|")[plural] if token.startswith("<") else token
        return text


class _Choice:
    def __init__(self, entries: Mapping[str, Any]) -> None:
        self.templates = {english: _Template(english, entry) for english, entry in entries.items()}

    @cached_property
    def pattern(self) -> str:
        if any("{" in each or "[" in each for each in self.templates):
            return ".+?"
        longest_first = sorted(self.templates, key=len, reverse=True)
        return "|".join("[ -]".join(map(re.escape, each.split("~"))) for each in longest_first)

    def french(self, english: str) -> str | None:
        said = (template.french(english) for template in self.templates.values())
        return next((each for each in said if each is not None), None)


@cache
def parts() -> Mapping[str, Part]:
    found: dict[str, Part] = {
        "value": _Plain(f"{FIGURE}|{_SYMBOL}", figures=True),
        "number": _Plain(NUMBER, figures=True),
        "symbol": _Plain(_SYMBOL),
        "word": _Plain(r"[^\s,]+"),
        "phrase": _Phrase(),
        "text": _Plain(".+?"),
        "reference": _Plain(r"\(?(?:[\d.]+|(?:[a-z]|[ivx]+)(?=\)))\)?"),
    }
    for path in sorted(FRENCH.glob("*.yaml")):
        for name, entries in load_bundled(path).items():
            if name in found:
                raise ValueError(f"{path.name}: the part {name} is defined twice")
            found[name] = _List(entries) if "list of" in entries else _Choice(entries)
    return found


@cache
def french(part: str, english: str) -> str | None:
    """None if the text is not ours."""
    return parts()[part].french(english)
