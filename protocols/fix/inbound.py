"""The exchange's numbers as a correct FIX client must see them."""

from typing import Literal

from mxcert.protocols.fix.parser import Message, whole_number

MAX_HELD = 10_000


class Inbound:
    def __init__(self) -> None:
        self.due: int | None = None
        self.highest = 0
        self._held: dict[int, int] = {}  # beyond a gap: each number, and the one that follows it

    @property
    def gap(self) -> bool:
        return bool(self._held)

    def connected(self) -> None:
        self._held.clear()

    def take(self, message: Message, number: int) -> Literal["due", "early", "copy", "low", "reset"]:
        fields, following = message.fields, number + 1
        if message.name == "SequenceReset":
            new = whole_number(fields, "NewSeqNo") or 0
            if fields.get("GapFillFlag") != "Y":
                self._move(max(new, self.due or 0))
                return "reset"
            following = max(new, following)
        if self.due in (None, number):
            self._move(following)
            return "due"
        if self.due is not None and number < self.due:
            return "copy" if fields.get("PossDupFlag") == "Y" else "low"
        if len(self._held) < MAX_HELD:
            self._held[number] = following
        self.highest = max(self.highest, number)
        return "early"

    def _move(self, due: int) -> None:
        if self._held:
            while due in self._held:
                due = self._held.pop(due)
            if due > self.highest:
                self._held.clear()
        self.due = due
