"""Writes the Examples tables of a family. `make generated` runs this.

The outline is written by hand, and ends with a line that names a function in this package:

    # Examples from values.sizes

Everything from there to the next scenario is replaced with the function's rows.
"""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from pkgutil import resolve_name
from typing import NamedTuple

from mxcert.harness.catalogue.requirements import FEATURES

# The marker, and then any blank lines, tags, headings and rows of Examples.
_TABLES = re.compile(
    r"^ +# Examples from (\S+)\n(?:\n*(?: +@.*\n)? +Examples:.*\n(?: +\|.*\n)*)*", re.MULTILINE
)


class Row(NamedTuple):
    case: str  # it ends the scenario's id, so it never changes once released
    values: Mapping[str, object]  # a column whose name ends in _fr is for the French title alone
    tags: tuple[str, ...] = ()  # such as a session kind, "optional" or "needs:restart"


def tables(rows: Iterable[Row]) -> str:
    """Gherkin tags a table and not a row, so there is a table for each set of tags."""
    groups: dict[tuple[str, ...], list[dict[str, object]]] = {}
    for row in rows:
        groups.setdefault(row.tags, []).append({"case": row.case, **row.values})
    text = ""
    for tags, members in groups.items():
        cells = [[*members[0]], *([_cell(each[column]) for column in members[0]] for each in members)]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        text += "\n" + f"    @{' @'.join(tags)}\n" * bool(tags) + "    Examples:\n"
        text += "".join(f"      | {' | '.join(map(str.ljust, line, widths))} |\n" for line in cells)
    return text


def _cell(value: object) -> str:
    return str(value).replace("\\", "\\\\").replace("|", "\\|")


def with_examples(feature: str) -> str:
    def written(match: re.Match[str]) -> str:
        rows = resolve_name(f"{__package__}.{match[1]}")()
        return f"    # Examples from {match[1]}\n{tables(rows)}"

    return _TABLES.sub(written, feature)


def stale() -> dict[Path, str]:
    """The files whose tables are out of date, and what they should hold."""
    texts = {path: path.read_text("utf-8") for path in sorted(FEATURES.glob("*/*.feature"))}
    return {path: fresh for path, text in texts.items() if (fresh := with_examples(text)) != text}


if __name__ == "__main__":
    for path, text in stale().items():
        path.write_text(text, "utf-8", newline="\n")
