"""The `records` key of mxcert.yaml: how the firm's own export of order records is laid out."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from mxcert.harness.duties.record_times import zone_named
from mxcert.harness.duties.record_values import OUR_WORDS, value_key
from mxcert.harness.duties.records import COLUMNS, folded
from mxcert.inputs.userfile import UserFile, UserModel, suggestion


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value or []


Texts = Annotated[tuple[str, ...], BeforeValidator(_listed)]


class RecordLayout(UserModel):
    columns: dict[str, Texts] = {}  # ours, and the headings whose cells are joined to make it
    values: dict[str, dict[str, Texts]] = {}  # by column: our word, and the firm's for it
    zone: str | None = None
    dates: Literal["day-first", "month-first"] | None = None
    sheets: Texts = ()


def check_layout(file: UserFile, layout: RecordLayout) -> None:
    for column, headings in layout.columns.items():
        place = "records", "columns", column
        if column not in COLUMNS:
            raise file.error(place, f"our name goes first, and yours after it; {suggestion(column, COLUMNS)}")
        if not all(map(folded, headings)):
            raise file.error(place, "a heading needs a letter or a digit")
    for column, words in layout.values.items():
        if column not in OUR_WORDS:
            cause = f"this column has no fixed values; {suggestion(column, OUR_WORDS)}"
            raise file.error(("records", "values", column), cause)
        _check_words(file, column, words)
    if layout.zone and not zone_named(layout.zone):
        raise file.error(("records", "zone"), "expected a time zone, such as UTC or America/Toronto")


def _check_words(file: UserFile, column: str, words: Mapping[str, tuple[str, ...]]) -> None:
    taken: dict[str, str] = {}
    for ours, theirs in words.items():
        place = "records", "values", column, ours
        if ours not in OUR_WORDS[column]:
            raise file.error(
                place, f"our word goes first, and yours after it; {suggestion(ours, OUR_WORDS[column])}"
            )
        for word in theirs:
            if taken.setdefault(value_key(word), ours) != ours:
                raise file.error(place, f"{word!r} already stands for {taken[value_key(word)]}")
