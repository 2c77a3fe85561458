"""One rule, applied to one thing that a participant did."""

from typing import NamedTuple

from mxcert.wording.text import Text, Value


class Ruling(NamedTuple):
    requirement: str
    holds: bool
    description: Text
    expected: Value
    actual: Value
    assumption: str | None = None
