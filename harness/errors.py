"""The ways in which a scenario ends early. Whose fault it is decides the status."""

from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value


class Stopped(Exception):
    """A check on the client did not hold, and has been recorded."""


class NotApplicable(Exception):
    """The client lacks an optional feature that the scenario is about."""

    def __init__(self, cause: Text) -> None:
        super().__init__(english(cause))
        self.cause = cause


class HarnessError(Exception):
    """The scenario or the mock is wrong. It says nothing about the client."""


class AdapterFault(Exception):
    """The adapter broke the contract: it is missing, crashed, hung or wrote something else."""

    def __init__(self, expected: Value, actual: Value, stalled: bool = False) -> None:
        super().__init__(f"expected {english(expected)}, but {english(actual)}")
        self.expected = expected
        self.actual = actual
        self.stalled = stalled
