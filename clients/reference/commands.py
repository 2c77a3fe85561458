"""The contract's commands, as the client sees them."""

from typing import Any

Json = dict[str, Any]


class Decline(Exception):
    """Answers a command with an error: "refused", "unsupported" or "failed"."""

    def __init__(self, error: str, message: str) -> None:
        super().__init__(message)
        self.error = error
