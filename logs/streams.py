"""Bytes into frames, where the protocol is not known and the stream may start or resume anywhere."""

import re
from collections import deque
from collections.abc import Iterator

from mxcert.logs.pieces import Unread
from mxcert.logs.recognition import Recogniser
from mxcert.protocols.wire import Dialect, Framer, Garbled

MAX_SEARCHED = 1 << 16
OVERLAP = 32  # longer than any protocol's opening

Found = tuple[int, bytes | Garbled | Unread, float | None]


class Stream:
    """One direction. Each frame comes with the place and time of its first byte."""

    def __init__(self, recogniser: Recogniser, whole: bool) -> None:
        self._recogniser = recogniser
        self._whole = whole  # so bytes before the first frame are the sender's fault
        self._framer: Framer | None = None
        self._opening: re.Pattern[bytes] | None = None
        self._skipped: int | None = 0  # None where the reason for skipping has been given already
        self._offset = 0
        self._marks: deque[tuple[int, int | None, float | None]] = deque()
        self.dialect: Dialect | None = None
        self.held = b""

    def speaks(self, dialect: Dialect) -> Iterator[Found]:
        self.dialect, self._opening = dialect, self._recogniser.openings[dialect.protocol]
        self._framer = dialect.framer() if self._whole else None
        return self._frames(self.held)

    def feed(self, data: bytes, place: int | None, time: float | None = None) -> Iterator[Found]:
        """With no place given, a frame's place is its offset."""
        self._marks.append((self._offset + len(self.held), place, time))
        self.held += data
        if self.dialect is None and len(self.held) > MAX_SEARCHED:
            self._whole = False
            self._skip(len(self.held) - max(len(data) + OVERLAP, MAX_SEARCHED // 2))
        return self._frames(data) if self.dialect else iter(())

    def lose(self) -> None:
        self._drop(len(self.held))
        self._framer, self._skipped, self._whole = None, None, False

    def finish(self, by_sender: bool) -> Iterator[Found]:
        """What is left is the sender's fault only if the sender ended the stream."""
        if self.dialect and self.held.strip():
            rest = self._framer.finish() if self._framer and by_sender else None
            if rest:
                yield self._found(rest)
            elif self._framer or self._skipped is not None:
                yield self._found(Unread("it ends in the middle of a message", midway=False))

    def _found(self, content: bytes | Garbled | Unread) -> Found:
        _, place, time = self._marks[0]
        return self._offset if place is None else place, content, time

    def _drop(self, size: int) -> None:
        self.held, self._offset = self.held[size:], self._offset + size
        while len(self._marks) > 1 and self._marks[1][0] <= self._offset:
            self._marks.popleft()
        if not self.held:
            self._marks.clear()

    def _skip(self, size: int) -> None:
        if size > 0:
            self._drop(size)
            self._skipped = None if self._skipped is None else self._skipped + size

    def _frames(self, data: bytes) -> Iterator[Found]:
        assert self.dialect and self._opening
        while self.held:
            if self._framer is None:
                start = self._opening.search(self.held)
                self._skip(start.start() if start else len(self.held) - OVERLAP)
                if start is None:
                    return
                if self._skipped:
                    yield self._found(Unread(f"{self._skipped:,} bytes precede the first message", False))
                self._framer, self._skipped, data = self.dialect.framer(), None, self.held
            for frame in self._framer.feed(data):
                raw = frame if isinstance(frame, bytes) else frame.raw
                self._drop(max(self.held.find(raw), 0))
                if isinstance(frame, Garbled) and self.dialect.protocol == "sail":
                    # A live SAIL connection ends here. A reader does better to look for the next frame.
                    start = self._opening.search(self.held, 4)
                    yield self._found(Garbled(raw[: start.start()] if start else raw, frame.breach))
                    self._drop(4)
                    self._framer, self._skipped = None, None
                    break
                yield self._found(frame)
                self._drop(len(raw))
            else:
                return
