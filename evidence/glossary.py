"""The glossary, and links to it from a page's sentences."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup, escape

from mxcert.inputs.datafile import load_bundled
from mxcert.wording.phrasebook import Language


class Term(NamedTuple):
    anchor: str
    name: str
    meaning: str
    forms: tuple[str, ...]  # as sentences have it, in the singular


@cache
def glossary(lang: Language) -> tuple[Term, ...]:
    terms = []
    for entry in load_bundled(Path(__file__).with_name("glossary.yaml")):
        ((english, _),), ((name, meaning),) = entry["en"].items(), entry[lang].items()
        forms = entry.get("written", {}).get(lang) or re.sub(r" \(.*?\)", "", name).split(", ")
        anchor = "term-" + "-".join(re.findall(r"\w+", english.lower()))
        terms.append(Term(anchor, name, meaning, (*forms,)))
    return (*sorted(terms, key=lambda term: unicodedata.normalize("NFD", term.name).casefold()),)


def _stem(words: str) -> str:
    return re.sub(r"s\b", "", words.lower())


class Linker:
    """Links each term where it first comes up. A page would be hard to read with every use underlined."""

    def __init__(self, lang: Language) -> None:
        self._terms = {_stem(form): term for term in glossary(lang) for form in term.forms}
        longest_first = sorted(self._terms, key=len, reverse=True)
        plurals = (re.sub(r"(?<=\w)\b", "s?", re.escape(stem)) for stem in longest_first)
        self._pattern = re.compile(rf"(?<![\w-])({'|'.join(plurals)})(?![\w-])", re.IGNORECASE)
        self._linked: set[Term] = set()

    def afresh(self) -> str:
        """For the start of a chapter, which may be the first thing that its reader sees."""
        self._linked.clear()
        return ""

    def __call__(self, text: str) -> Markup:
        pieces = self._pattern.split(text)
        return Markup().join(self._link(each) if index % 2 else each for index, each in enumerate(pieces))

    def _link(self, words: str) -> Markup:
        term = self._terms.get(_stem(words))
        if term is None or term in self._linked:
            return escape(words)
        self._linked.add(term)
        return Markup('<a class="term" href="#{}" title="{}">{}</a>').format(term.anchor, term.meaning, words)
