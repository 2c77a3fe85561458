"""What the families of terms and of lives share in writing their rows."""

from collections.abc import Callable, Iterable
from functools import wraps

from mxcert.harness.families.rows import Row
from mxcert.harness.lives.terms import Term
from mxcert.wording.phrasebook import Language, Wording
from mxcert.wording.text import Text, Value

_COLUMNS: dict[str, Language] = {"name": "en", "name_fr": "fr"}


def merged(rows: Callable[[], Iterable[Row]]) -> Callable[[], list[Row]]:
    """Each row's last tag is its session kind. Rows that differ in nothing else become one."""

    @wraps(rows)
    def once() -> list[Row]:
        found: dict[object, Row] = {}
        for row in rows():
            key = row.case, *row.values.values(), row.tags[:-1]
            found[key] = row._replace(tags=(*found[key].tags, row.tags[-1])) if key in found else row
        return [*found.values()]

    return once


def titled(term: Term, *more: Value) -> dict[str, str]:
    """In both languages, as in "duration while connected, 2"."""
    name = Text(f"term.{term.field}")
    sayings = {column: Wording(language).value for column, language in _COLUMNS.items()}
    return {
        column: ", ".join([f"{say(name)} {say(term.value)}", *map(say, more)])
        for column, say in sayings.items()
    }
