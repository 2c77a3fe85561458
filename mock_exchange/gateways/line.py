"""One TCP connection to a gateway."""

import socket
from collections import deque
from collections.abc import Callable
from contextlib import suppress

from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.traffic import CLIENT_LEFT
from mxcert.protocols.wire import Framer, Garbled
from mxcert.wording.text import Text, Value

MAX_UNSENT = 32 << 20
READ_SIZE = 1 << 16
# Closing with input unread would reset the connection and could destroy our last message in transit.
LINGER_SECONDS = 2.0


class Line:
    def __init__(
        self,
        sock: socket.socket,
        number: int,
        loop: Loop,
        framer: Framer,
        on_frame: "Callable[[Line, bytes | Garbled], None]",
        on_close: "Callable[[Line, Value], None]",
    ) -> None:
        sock.setblocking(False)
        with suppress(OSError):  # some systems refuse once the peer has gone
            sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.number = number
        self.open = True
        self._sock = sock
        self._loop = loop
        self.framer = framer
        self._on_frame = on_frame
        self._on_close = on_close
        self._unsent = bytearray()
        self._paced: deque[tuple[bytes, float]] = deque()
        self._blocked = False
        loop.watch(sock.fileno(), self.read)

    @property
    def flushed(self) -> bool:
        return not self._unsent and not self._paced

    @property
    def pacing(self) -> bool:
        return bool(self._paced)

    @property
    def released(self) -> bool:
        return self._sock.fileno() < 0

    def write(self, data: bytes, pause: float = 0) -> None:
        """With a pause, the data waits that long after whatever is ahead of it."""
        if not self.open or len(self._unsent) > MAX_UNSENT:
            return
        if pause or self._paced:
            self._paced.append((data, pause))
            if len(self._paced) == 1:
                self._loop.later(pause, self._next_piece)
            return
        idle = not self._unsent
        self._unsent += data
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
        elif self.open:
            for frame in self.framer.feed(data):
                # Past the limit the line is about to close, and more answers would only hold others up.
                if self.open and len(self._unsent) <= MAX_UNSENT:
                    self._on_frame(self, frame)
        return bool(data)

    def close(self, why: Value) -> None:
        """Send what is already written, then hang up. Anything that arrives later is lost."""
        if not self.open:
            return
        self.open = False
        self._paced.clear()
        self._on_close(self, why)
        self._flush()
        self._loop.later(LINGER_SECONDS, self.release)

    def release(self) -> None:
        if not self.released:
            self._loop.watch(self._sock.fileno(), None)
            self._sock.close()

    def _next_piece(self) -> None:
        if self._paced:
            self._unsent += self._paced.popleft()[0]
            self._flush()
        if self._paced:
            self._loop.later(self._paced[0][1], self._next_piece)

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
            self._unsent.clear()  # the next read reports the loss, after any frames still to be read
        if overflowed:
            self._unsent.clear()
            self.close(Text("line.unread", size=MAX_UNSENT >> 20))
            self.release()
        elif self._blocked != bool(self._unsent):
            self._blocked = not self._blocked
            self._loop.watch(self._sock.fileno(), self.read, self._flush if self._blocked else None)
