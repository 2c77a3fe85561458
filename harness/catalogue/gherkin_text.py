"""Reads a user's feature file in any of Gherkin's languages, and refuses what the parser would drop unseen."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from gherkin.dialect import DIALECTS
from pytest_bdd.gherkin_parser import Background, Child, Scenario, get_gherkin_document

from mxcert.inputs.textfile import InputError, did_you_mean

_HEADINGS = ("feature", "rule", "background", "scenario", "scenarioOutline", "examples")
_STEPS = ("given", "when", "then", "and", "but")
_LANGUAGE = re.compile(r"\s*#\s*lang\w*\s*:\s*([\w-]+)\s*", re.IGNORECASE)
_SPACING = str.maketrans("\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}", "  ")


def _keywords(language: str, kinds: tuple[str, ...]) -> list[str]:
    words: dict[str, list[str]] = DIALECTS[language]  # type: ignore[assignment]
    return [word for kind in kinds for word in words[kind]]


def tidied(text: str, name: str) -> str:
    """The same lines, without the typography that an editor or a French hand gives to keywords."""
    lines, language = text.translate(_SPACING).split("\n"), "en"
    for index, line in enumerate(lines):
        if stated := _LANGUAGE.fullmatch(line):
            language = _language(stated[1], f"{name}, line {index + 1}")
            lines[index] = f"# language: {language}"
        elif line.strip() and not line.lstrip().startswith(("#", "@")):
            _check_language(line, language, f"{name}, line {index + 1}")
            break
    keywords = [f"{word}:" for word in _keywords(language, _HEADINGS)] + _keywords(language, _STEPS)
    typed = [(_as_typed(word), word) for word in sorted(keywords, key=len, reverse=True)]
    for index, line in enumerate(lines):
        if not line.lstrip().startswith(tuple(keywords)) or "’" in line:
            for pattern, word in typed:
                if found := pattern.match(unicodedata.normalize("NFC", line)):
                    lines[index] = found[1] + word + found.string[found.end() :]
                    break
    return "\n".join(lines)


def _as_typed(keyword: str) -> re.Pattern[str]:
    pattern = re.escape(unicodedata.normalize("NFC", keyword)).replace("'", "['’]").replace(":", " ?[:：]")
    return re.compile(rf"(\s*){pattern}")


def _language(stated: str, place: str) -> str:
    known = {name.lower(): name for name in DIALECTS}
    code = stated.lower().replace("_", "-")
    if language := known.get(code) or known.get(code.partition("-")[0]):  # fr-CA is fr
        return language
    raise InputError(f"{place}: Gherkin has no language {stated!r}{did_you_mean(code, DIALECTS)}")


def _check_language(first: str, language: str, place: str) -> None:
    word = unicodedata.normalize("NFC", first).partition(":")[0].strip()
    if word not in _keywords(language, ("feature",)):
        for other in (each for each in ("en", "fr", *DIALECTS) if word in _keywords(each, ("feature",))):
            raise InputError(
                f"{place}: {word!r} is in another language; begin the file with `# language: {other}`"
            )


def _parts(children: list[Child]) -> Iterator[Background | Scenario]:
    for child in children:
        yield from (
            _parts(child.rule.children) if child.rule else filter(None, [child.background, child.scenario])
        )


def check_parts(path: Path, name: str) -> None:
    """For a file that parses."""
    names: dict[str, int] = {}
    for part in _parts(get_gherkin_document(str(path)).feature.children):
        line = part.location.line
        if isinstance(part, Scenario) and (first := names.setdefault(part.name, line)) != line:
            raise InputError(
                f"{name}, line {line}: the scenario on line {first} has the same name; change one"
            )
        for step in part.steps:
            if step.docstring:
                raise InputError(f"{name}, line {step.docstring.location.line}: no step takes a quoted block")
        for table in part.examples if isinstance(part, Scenario) else ():
            if not table.table_body:
                raise InputError(f"{name}, line {table.location.line}: the examples have no rows")


def descriptions(path: Path) -> Iterator[tuple[int, str]]:
    """The lines that Gherkin takes for prose. A step with a misspelt keyword may be among them."""
    feature = get_gherkin_document(str(path)).feature
    lines = path.read_text("utf-8").split("\n")
    rules = (child.rule for child in feature.children if child.rule)
    for part in (feature, *rules, *_parts(feature.children)):
        at = part.location.line
        for text in filter(None, map(str.strip, part.description.split("\n"))):
            at = next((n for n in range(at, len(lines)) if lines[n].strip() == text), at) + 1
            yield at, text
