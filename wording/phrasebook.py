"""Words a Text in English or French, from the files in phrases/.

An entry has `en` and `fr`. Each is a template, or a list of its singular and plural, chosen by `count`.
The entry for a check also has `en_failed` and `fr_failed`, which say that it did not hold.

    {size}     5,000 or 5 000; 98.750 or 98,750     {items}     a, b
    {id:d}     5000, for a number that is a name    {items:;}   a; b
    {net:+}    +5,000                               {gap:.3f}   as in Python
"""

from collections.abc import Mapping
from datetime import date, datetime, time
from decimal import Decimal
from enum import Enum
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, Literal, Protocol

from mxcert.inputs.datafile import load_bundled
from mxcert.wording.figures import french_moment, french_number, unbroken
from mxcert.wording.text import Text, Value, word

Language = Literal["en", "fr"]
PHRASES = Path(__file__).with_name("phrases")


class Bilingual(Protocol):
    @property
    def en(self) -> str: ...

    @property
    def fr(self) -> str: ...


@cache
def phrasebook() -> Mapping[str, Mapping[str, Any]]:
    book: dict[str, dict[str, Any]] = {}
    for path in sorted(PHRASES.glob("*.yaml")):
        entries = load_bundled(path)
        if twice := book.keys() & entries.keys():
            raise ValueError(f"{path.name}: the phrase {min(twice)} is defined twice")
        book |= entries
    return book


@cache
def _template(kind: str, form: str, plural: bool) -> tuple[tuple[str, str | None, str], ...]:
    text: str | list[str] = phrasebook()[kind][form]
    text = text[plural] if isinstance(text, list) else text
    parts = Formatter().parse(unbroken(text) if form.startswith("fr") else text)
    return tuple((before, name, spec or "") for before, name, spec, _ in parts)


class Wording:
    def __init__(self, lang: Language) -> None:
        self.lang = lang

    def __call__(self, kind: str, /, **values: Value) -> str:
        return self._fill(kind, self.lang, values)

    def label(self, kind: str) -> str:
        return self(kind) + ("\xa0:" if self.lang == "fr" else ":")

    def of(self, text: Bilingual) -> str:
        return unbroken(text.fr) if self.lang == "fr" else text.en

    def failure(self, check: Text) -> str:
        return self._fill(check.kind, f"{self.lang}_failed", check.values)

    def value(self, value: Value, spec: str = ";") -> str:
        """Raises KeyError for a kind that this release has no words for."""
        if isinstance(value, Text):
            return self._fill(value.kind, self.lang, value.values)
        if isinstance(value, Enum):
            return self._fill(word(value).kind, self.lang, {})
        if isinstance(value, str):
            return value
        if value is None or isinstance(value, bool):
            return self({None: "value.none", True: "value.yes", False: "value.no"}[value])
        if isinstance(value, int | float | Decimal):
            return self._number(value, spec.strip(";"))
        if self.lang == "fr" and isinstance(value, date | time):
            return french_moment(value)
        if isinstance(value, datetime):
            return value.isoformat(" ", "milliseconds" if value.microsecond else "seconds")
        if isinstance(value, time):
            return value.isoformat("milliseconds" if value.microsecond else "seconds")
        if isinstance(value, date):
            return value.isoformat()
        return f"{spec or ','} ".join([self.value(each, ";" if spec else "") for each in value])

    def _number(self, number: int | float | Decimal, spec: str) -> str:
        if spec in ("", "+"):
            spec += "," if isinstance(number, int) else "g" if isinstance(number, float) else "f"
        text = format(number, spec)
        return french_number(text) if self.lang == "fr" else text

    def _fill(self, kind: str, form: str, values: Mapping[str, Value]) -> str:
        plural = values.get("count") not in ((0, 1) if self.lang == "fr" else (1,))
        text = ""
        for before, name, spec in _template(kind, form, plural):
            text += before if name is None else before + self.value(values[name], spec)
        return text


# For the terminal, for the keys of results.json that hold English, and for text that the mock sends.
english = Wording("en").value


def can_word(value: Value) -> bool:
    """Saved evidence may hold a kind, or values, of another release."""
    try:
        english(value)
    except (KeyError, ValueError):
        return False
    return True
