"""The reports' own text, in English and French."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Protocol

from mxcert.evidence.record import Language, Waiver
from mxcert.inputs.datafile import load_bundled


class Bilingual(Protocol):
    en: str
    fr: str


@cache
def phrasebook() -> Mapping[str, Mapping[str, Any]]:
    """By key, then by language: a text, or its singular and plural."""
    book: dict[str, dict[str, Any]] = load_bundled(Path(__file__).parents[1] / "wording/phrases/report.yaml")
    return book


@cache
def topic_order(topic: str) -> int:
    topics = [key for key in phrasebook() if key.startswith("topic.")]
    return topics.index(f"topic.{topic}") if f"topic.{topic}" in topics else len(topics)


class Words:
    def __init__(self, lang: Language) -> None:
        self.lang = lang

    def __call__(self, key: str, **values: object) -> str:
        text: str | list[str] = phrasebook()[key][self.lang]
        if isinstance(text, list):
            text = text[values["count"] not in ((0, 1) if self.lang == "fr" else (1,))]
        return text.replace(" :", "\xa0:").format(**values)

    def label(self, key: str) -> str:
        return self(key) + ("\xa0:" if self.lang == "fr" else ":")

    def of(self, text: Bilingual) -> str:
        return text.fr if self.lang == "fr" else text.en

    def topic(self, topic: str) -> str:
        """A run made by a later version may have topics that this one has no words for."""
        return self(f"topic.{topic}") if f"topic.{topic}" in phrasebook() else topic

    def reason(self, text: str) -> str:
        """The record gives its reasons in English. The usual ones are translated, and the rest are quoted."""
        for key, pattern in _reasons():
            if match := pattern.fullmatch(text):
                return self(key, **match.groupdict())
        return text

    def sentence(self, text: str) -> str:
        text = self.reason(text)
        return f"{text[:1].upper()}{text[1:].rstrip('.')}."

    def broken_waiver(self, waiver: Waiver) -> str:
        passed = ", ".join(waiver.scenarios[:3]) + "…" * (len(waiver.scenarios) > 3)
        return self(f"obstacle.{waiver.state}", waiver=waiver.scenario, date=waiver.expires, passed=passed)


@cache
def _reasons() -> list[tuple[str, re.Pattern[str]]]:
    return [
        (key, re.compile(re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.+)", re.escape(texts["en"]))))
        for key, texts in phrasebook().items()
        if key.startswith("cause.")
    ]
