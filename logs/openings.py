"""Tells which end is the client from who logs on first, where no message's type tells."""

import re

_SENT = re.compile(rb"\x0152=([^\x01]*)")


class Openings:
    def __init__(self) -> None:
        self._waiting: int | None = None  # the end whose logon the other has yet to answer
        self._answered = [0, 0]  # each end's logons that a logon followed
        self._refused = [0, 0]
        self._times = [b"", b""]
        self._forward = 0  # below zero, the newest message comes first
        self._last = b""

    def see(self, end: int, frame: bytes, logon: bool) -> None:
        if frame == self._last:
            return
        self._last = frame
        if sent := _SENT.search(frame):
            if before := self._times[end]:
                self._forward += (sent[1] > before) - (sent[1] < before)
            self._times[end] = sent[1]
        if self._waiting == 1 - end:
            self._answered[1 - end] += logon
            self._refused[1 - end] += b"\x0135=5\x01" in frame
            self._waiting = None
        elif logon:
            self._waiting = end

    @property
    def caller(self) -> int | None:
        if lead := self._answered[1] - self._answered[0]:
            return int((lead > 0) == (self._forward >= 0))
        lead = self._refused[1] - self._refused[0]
        return int(lead > 0) if lead and self._forward >= 0 else None
