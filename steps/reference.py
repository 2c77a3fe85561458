"""The step reference, made from the definitions themselves."""

import sys
from collections import defaultdict

from mxcert.harness.trial.phrases import PHRASES, Phrase, Placeholder

_INTRODUCTION = """# Step reference

Made by `mxcert steps`. Given, When, Then and And are interchangeable. Text in [brackets] may be left out,
(one | another) is a choice, and {braces} stand for a value. [Scenarios](scenarios.md) shows how to write
an order. A step marked ✔ judges the client.
"""
_MOST_CHOICES = 4


def step_reference() -> str:
    by_module: defaultdict[str, list[Phrase]] = defaultdict(list)
    for phrase in PHRASES:
        by_module[phrase.function.__module__].append(phrase)
    lines = [_INTRODUCTION]
    for module, phrases in sorted(by_module.items()):
        title = (sys.modules[module].__doc__ or "Your own steps").strip().splitlines()[0].rstrip(".")
        lines += [f"## {title}", ""]
        lines += [_entry(phrase) for phrase in phrases]
        lines.append("")
    return "\n".join(lines)


def _entry(phrase: Phrase) -> str:
    text = phrase.text.format_map({name: _placeholder(name, words) for name, words in phrase.words.items()})
    notes = " ".join((phrase.function.__doc__ or "").split())
    return " ".join(filter(None, (f"- `{text}`", "✔" if phrase.judges else "", notes)))


def _placeholder(name: str, words: Placeholder) -> str:
    return f"({' | '.join(words.choices)})" if 0 < len(words.choices) <= _MOST_CHOICES else f"{{{name}}}"
