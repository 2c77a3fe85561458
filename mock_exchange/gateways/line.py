"""One TCP connection to a gateway."""

import re
import socket
from collections import deque
from contextlib import suppress
from typing import NamedTuple, Protocol

from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.traffic import CLIENT_LEFT
from mxcert.protocols.wire import Breach, Framer, Garbled, Rule
from mxcert.wording.text import Text, Value

MAX_UNSENT = 32 << 20
READ_SIZE = 1 << 16
# Closing with input unread would reset the connection and could destroy our last message in transit.
LINGER_SECONDS = 2.0
# A handshake record that holds a ClientHello. No frame of ours starts so.
_TLS_HELLO = re.compile(rb"(?s)\x16\x03[\x01-\x04]..\x01")
TLS = Breach(Rule.FRAMING, Text("wire.plain_tcp"), Text("wire.tls"))


class Outgoing(NamedTuple):
    frame: bytes
    note: Value = ""  # the fault applied to it
    pause: float = 0  # seconds that it waits after whatever is ahead of it
    bytewise: bool = False  # the pause comes before each of its bytes


class Owner(Protocol):
    """Only the line knows what really crossed it, so the wire log is written from these."""

    def on_frame(self, line: "Line", frame: bytes | Garbled) -> None:
        """It may have come after the line was closed."""

    def on_sent(self, line: "Line", raw: bytes, note: Value) -> None: ...

    def on_close(self, line: "Line", why: Value, unsent: list[Outgoing]) -> None: ...

    def on_discard(self, line: "Line", size: int) -> None:
        """The socket never took the last bytes that were reported as sent."""


class Line:
    def __init__(self, sock: socket.socket, number: int, loop: Loop, framer: Framer, owner: Owner) -> None:
        sock.setblocking(False)
        with suppress(OSError):  # some systems refuse once the peer has gone
            sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.number = number
        self.open = self._fresh = True
        self._sock = sock
        self._loop = loop
        self.framer = framer
        self._owner = owner
        self._unsent = bytearray()
        self._paced: deque[Outgoing] = deque()
        self._begun = 0  # bytes of the first paced frame that have gone
        self._blocked = self._resting = False
        self.rest = 0.0  # seconds between reads, so that messages are taken in and answered in batches
        self._watch()

    @property
    def flushed(self) -> bool:
        return not self._unsent and not self._paced

    @property
    def pacing(self) -> bool:
        return bool(self._paced)

    @property
    def released(self) -> bool:
        return self._sock.fileno() < 0

    def write(self, frame: bytes, note: Value = "", pause: float = 0, bytewise: bool = False) -> None:
        """The arguments are those of `Outgoing`."""
        if not self.open or len(self._unsent) > MAX_UNSENT:
            return
        if pause or self._paced:
            self._paced.append(Outgoing(frame, note, pause, bytewise))
            if len(self._paced) == 1:
                self._loop.later(pause, self._next_piece)
            return
        idle = not self._unsent
        self._unsent += frame
        self._owner.on_sent(self, frame, note)
        if idle or len(self._unsent) > MAX_UNSENT:
            self._loop.soon(self._flush)

    def read(self) -> bool:
        """Take in what has arrived. Returns whether there was anything."""
        try:
            data = self._sock.recv(READ_SIZE)
        except BlockingIOError:
            return False
        except OSError:
            data = b""
        if not data:
            self.close(CLIENT_LEFT)
            self.release()
        elif self._fresh and _TLS_HELLO.match(data):
            self._owner.on_frame(self, Garbled(data, TLS))
            self.close(Text("wire.tls"))
        else:
            self._fresh = False
            for frame in self.framer.feed(data):
                # Past the limit the line is about to close, and more answers would only hold others up.
                if len(self._unsent) <= MAX_UNSENT:
                    self._owner.on_frame(self, frame)
        return bool(data)

    def close(self, why: Value) -> None:
        """Send what is already written, but not what is paced, then hang up."""
        if not self.open:
            return
        self.open = False
        if self._begun:
            frame = self._paced.popleft().frame
            self._owner.on_sent(self, frame[: self._begun], Text("line.cut_short"))
        unsent, self._paced = [*self._paced], deque()
        self._owner.on_close(self, why, unsent)
        self._flush()
        self._loop.later(LINGER_SECONDS, self.release)

    def release(self) -> None:
        if not self.released:
            self._discard()
            self._loop.watch(self._sock.fileno(), None)
            self._sock.close()

    def _watch(self, resting: bool | None = None) -> None:
        self._resting = self._resting if resting is None else resting
        if not self.released:
            readable = None if self._resting else self._on_readable
            self._loop.watch(self._sock.fileno(), readable, self._flush if self._blocked else None)

    def _on_readable(self) -> None:
        if self.read() and self.rest:
            self._watch(resting=True)
            self._loop.later(self.rest, lambda: self._watch(resting=False))

    def _discard(self) -> None:
        if self._unsent:
            self._owner.on_discard(self, len(self._unsent))
            self._unsent.clear()

    def _next_piece(self) -> None:
        if self._paced:
            frame, note, _, bytewise = self._paced[0]
            piece = frame[self._begun : self._begun + 1] if bytewise else frame
            self._unsent += piece
            self._begun += len(piece)
            if self._begun == len(frame):
                self._begun = 0
                self._paced.popleft()
                self._owner.on_sent(self, frame, note)
            self._flush()
        if self._paced:
            self._loop.later(self._paced[0].pause, self._next_piece)

    def _flush(self) -> None:
        if self.released:
            return
        overflowed = len(self._unsent) > MAX_UNSENT
        try:
            if self._unsent:
                del self._unsent[: self._sock.send(self._unsent)]
            if not self.open and not self._unsent:
                self._sock.shutdown(socket.SHUT_WR)
        except BlockingIOError:
            pass
        except OSError:
            self._discard()  # the next read reports the loss, after any frames still to be read
        if overflowed:
            self._discard()
            self.close(Text("line.unread", size=MAX_UNSENT >> 20))
            self.release()
        elif self._blocked != bool(self._unsent):
            self._blocked = not self._blocked
            self._watch()
