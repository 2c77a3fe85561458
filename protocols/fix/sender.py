"""Numbers the exchange's FIX messages, keeps them, and sends them again."""

import time
from collections.abc import Callable, Iterable
from functools import lru_cache

from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.framer import frame

# Name, body, SendingTime and flags. A plain tuple is quicker to make, and the garbage collector lets it be.
Sent = tuple[str, str, str, str]


@lru_cache(maxsize=4)
def _millisecond(epoch: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(epoch // 1000)) + f".{epoch % 1000:03d}"


def timestamp(now: float) -> str:
    return _millisecond(int(now * 1000))


class Sender:
    def __init__(
        self, dialect: FixDialect, exchange_id: str, client_id: str, write: Callable[[bytes, bool], bool]
    ) -> None:
        """`write` is given a frame and whether it is business, and says whether it went out intact."""
        self._dialect = dialect
        self._messages = dialect.dictionary.messages
        self._begin_string = dialect.dictionary.begin_string
        self._address = f"49={exchange_id}\x0156={client_id}\x01"
        self._write = write
        self._now = self._last_sent = 0.0
        self.next_out = 1
        self.sent: dict[int, Sent] = {}
        self.undelivered: set[int] = set()

    def send(self, name: str, body: str, now: float, flags: str = "") -> None:
        self._now = self._last_sent = now
        number = self.next_out
        self.next_out += 1
        spec = self._messages[name]
        if spec.constants:
            body += self._dialect.encode(spec.constants)
        business, sending_time = not spec.administrative, timestamp(now)
        if business or name == "Reject":
            self.sent[number] = (name, body, sending_time, flags)
        if not self._write(self.framed(name, number, sending_time, flags + body), business) and business:
            self.undelivered.add(number)

    def send_fields(self, name: str, fields: Iterable[tuple[str, object]], now: float) -> None:
        self.send(name, self._dialect.encode(dict(fields)), now)

    def framed(self, name: str, number: int, sending_time: str, rest: str) -> bytes:
        body = f"35={self._messages[name].type}\x01{self._address}34={number}\x0152={sending_time}\x01{rest}"
        return frame(self._begin_string, body)

    def possible_duplicate(self, number: int, now: float) -> bytes:
        name, body, sending_time, flags = self.sent[number]
        return self.framed(name, number, timestamp(now), f"{flags}43=Y\x01122={sending_time}\x01{body}")

    def _start_afresh(self) -> list[Sent]:
        """Returns the reports that never arrived, which can no longer be asked for."""
        orphans = [self.sent[lost] for lost in sorted(self.undelivered)]
        self.sent.clear()
        self.undelivered.clear()
        self.next_out = 1
        return orphans

    def _resend(self, first: int, last: int) -> None:
        first, last = max(first, 1), min(last or self.next_out, self.next_out - 1)
        self._last_sent = self._now
        asked = range(first, last + 1)
        for number in asked if len(asked) <= len(self.sent) else sorted(self.sent):
            if number in self.sent and number in asked:
                self._gap_fill(first, number)
                if self._write(self.possible_duplicate(number, self._now), True):
                    self.undelivered.discard(number)
                first = number + 1
        self._gap_fill(first, last + 1)

    def _gap_fill(self, first: int, following: int) -> None:
        if first < following:
            flags = f"43=Y\x01122={timestamp(self._now)}\x01"
            body = self._dialect.encode({"GapFillFlag": "Y", "NewSeqNo": following})
            self._write(self.framed("SequenceReset", first, timestamp(self._now), flags + body), False)
