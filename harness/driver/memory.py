"""Spares reading the same records again and again, from a client whose `state` covers a whole day."""

from typing import Any

from mxcert.harness.contract.orders import ClientState

WORTH_KEEPING = 30  # orders


class Memory:
    def __init__(self) -> None:
        self._last: tuple[dict[str, Any], ClientState] | None = None

    def read(self, answer: dict[str, Any]) -> ClientState:
        """An order or a fill that is written as it was the last time is the very object that it was then."""
        known = {}
        for key in ("orders", "fills"):
            if self._last and isinstance(given := answer.get(key), list):
                written, read = self._last[0][key], getattr(self._last[1], key)
                same = [
                    old if new == was else new for new, was, old in zip(given, written, read, strict=False)
                ]
                known[key] = same + given[len(same) :]
        state = ClientState.model_validate(answer | known)
        self._last = (answer, state) if len(state.orders) >= WORTH_KEEPING else None
        return state
