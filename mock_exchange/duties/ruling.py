"""One rule, applied to one thing that a participant did."""

from typing import NamedTuple


class Ruling(NamedTuple):
    requirement: str
    holds: bool
    description: str
    expected: str
    actual: str
    assumption: str | None = None
