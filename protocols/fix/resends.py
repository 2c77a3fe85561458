"""Whether a client's replay covers what was asked for. The monitor judges its order and its content."""

from dataclasses import dataclass

from mxcert.protocols.fix.parser import Message, whole_number
from mxcert.wording.text import Text

# A chunked recovery needs a few; an engine that answers a request with a request needs no end of them.
MAX_RESEND_REQUESTS = 4


def covers(message: Message) -> range:
    fields = message.fields
    number = whole_number(fields, "MsgSeqNum") or 0
    if message.name == "SequenceReset":
        return range(number if fields.get("GapFillFlag") == "Y" else 0, whole_number(fields, "NewSeqNo") or 0)
    return range(number, number + (fields.get("PossDupFlag") == "Y"))


@dataclass(eq=False)
class Resend:
    first: int
    last: int
    reached: int

    @classmethod
    def asked(cls, first: int, last: int, latest: int) -> "Resend":
        """BeginSeqNo and EndSeqNo, and the number of the client's latest message."""
        return cls(first, min(last or latest, latest), first - 1)

    @property
    def served(self) -> bool:
        return self.reached >= self.last

    @property
    def due(self) -> Text:
        return Text("fix_recovery.due", first=self.first, last=self.last)

    @property
    def covered(self) -> Text | None:
        begun = self.reached >= self.first
        return Text("fix_recovery.covered", first=self.first, last=self.reached) if begun else None

    def take(self, numbers: range) -> bool:
        if self.reached + 1 not in numbers:
            return False
        self.reached = min(numbers.stop - 1, self.last)
        return True
