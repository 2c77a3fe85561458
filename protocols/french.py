"""A message's explanation in French."""

import re
from collections.abc import Callable, Iterable

from mxcert.protocols.wire import Field
from mxcert.protocols.wording import titled
from mxcert.wording.figures import french_figure
from mxcert.wording.phrasebook import Language, Wording
from mxcert.wording.translation import french

say = Wording("fr").value
_AMOUNT = re.compile("(Px|Price|Qty|Shares|Volume|MaxShow|MaxFloor|LastSale|price|quantity)$")


def title(english: str) -> str:
    return say(titled(english))


def form(english: str) -> str:
    """A piece of a summary, in which {} stands for a field."""
    return french("summary", english) or english


def forms_in(lang: Language) -> Callable[[str], str]:
    return form if lang == "fr" else str


def meaning(name: str, english: str) -> str:
    """A word that only an overlay has stays in the overlay's own words."""
    if not english[:1].isalpha():
        return english if english.isdecimal() and not _AMOUNT.search(name) else french_figure(english)
    whole = french("meaning", f"{name}: {english}") or french("meaning", english)
    return whole or french("meanings", english) or english


def fields(english: Iterable[Field]) -> tuple[Field, ...]:
    return (*(each._replace(meaning=meaning(each.name, each.meaning)) for each in english),)


def pieces(forms: Iterable[tuple[str, str]], found: Iterable[Field]) -> list[str]:
    """For each field's name and form, that piece of a summary. `found` has its meanings in French already."""
    said: dict[str, str] = {}
    for each in found:
        said.setdefault(
            each.name,
            each.meaning or (french_figure(each.value) if _AMOUNT.search(each.name) else each.value),
        )
    return [form(english).format(said[name]).replace("à au ", "au ") for name, english in forms]
