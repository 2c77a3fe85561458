"""What the client checks in a FIX message before it believes it."""

import re
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from mxcert.clients.reference.fix.wire import REPEATED, FixWire, Message

# SessionRejectReason
MISSING, MISPLACED, EMPTY, OUT_OF_RANGE, BAD_FORMAT, COMP_ID, BAD_TIME, BAD_TYPE = 1, 2, 4, 5, 6, 9, 10, 11
MAX_SKEW = timedelta(minutes=2)

_VALID_TYPE = re.compile(r"[0-9A-HJ-NP-TV-Za-m]|U\w+")
_REQUIRED = {
    "1": (112,),
    "2": (7, 16),
    "3": (45,),
    "4": (36,),
    "8": (17, 20, 37, 39, 54, 150, 151),
    "9": (11, 39),
}
_WHOLE, _DECIMAL = re.compile(r"\d+"), re.compile(r"-?(\d+\.?\d*|\.\d+)")
_FORMATS = dict.fromkeys((7, 16, 36, 45), _WHOLE) | dict.fromkeys((14, 31, 32, 38, 44, 151), _DECIMAL)
_WITHOUT_GROUPS = set("012345")


class Objection(NamedTuple):
    reason: int | None  # None where FIX wants no reject
    tag: int
    text: str


def _moment(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text).replace(tzinfo=UTC)
    except ValueError:
        return None


class FixChecks(FixWire):
    def distrust(self, message: Message) -> Objection | None:
        """A reason to end the session: the message may not be the exchange's, or not for us."""
        if not self.right_version(message):
            return Objection(None, 8, f"BeginString {message[8]} is not FIX.4.2")
        if not self.numbered(message):
            return Objection(None, 34, "MsgSeqNum is missing")
        if not (self.right_sender(message) and self.right_target(message)):
            return Objection(COMP_ID, 0, "The CompIDs are not this session's")
        sent = _moment(message.get(52, ""))
        if sent is None or not self.timely(sent):
            return Objection(BAD_TIME, 52, "SendingTime is far from the present")
        return None

    def right_version(self, message: Message) -> bool:
        return message[8] == "FIX.4.2"

    def numbered(self, message: Message) -> bool:
        return message.get(34, "").isdecimal()

    def right_sender(self, message: Message) -> bool:
        return bool(message.get(49) == self.details["target_comp_id"])

    def right_target(self, message: Message) -> bool:
        return bool(message.get(56) == self.details["sender_comp_id"])

    def timely(self, sent: datetime) -> bool:
        return abs(datetime.now(UTC) - sent) <= MAX_SKEW

    def fault(self, message: Message) -> Objection | None:
        """A reason to reject this message alone."""
        kind = message[35]
        if not _VALID_TYPE.fullmatch(kind):
            return Objection(BAD_TYPE, 0, "There is no such MsgType")
        if REPEATED in message and kind in _WITHOUT_GROUPS:
            return Objection(MISPLACED, int(message[REPEATED]), "A tag appears more than once")
        for tag in _REQUIRED.get(kind, ()):
            if tag not in message:
                return Objection(MISSING, tag, "A required tag is missing")
        for tag, value in message.items():
            if not value:
                return Objection(EMPTY, tag, "A tag has no value")
            if tag in _FORMATS and not _FORMATS[tag].fullmatch(value):
                return Objection(BAD_FORMAT, tag, "A value is not a number")
        return None

    def duplicate_fault(self, message: Message) -> Objection | None:
        if 122 not in message:
            return None if message[35] == "4" else Objection(MISSING, 122, "OrigSendingTime is missing")
        if message[122][:17] > message[52][:17]:
            return Objection(BAD_TIME, 122, "OrigSendingTime is later than SendingTime")
        return None
