"""The bridge's connection to the product, kept up by a thread of its own."""

import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from threading import Condition, Thread
from time import time

from mxcert.clients.bridge.mapping import Mapping
from mxcert.inputs.textfile import printable
from mxcert.protocols.fix.framer import FixFramer
from mxcert.protocols.fix.initiator import Initiator
from mxcert.protocols.fix.parser import Fields
from mxcert.protocols.masking import masked_fix
from mxcert.protocols.wire import Garbled

TICK_SECONDS = 1.0  # for a connection, a read or a write
FIRST_RETRY, SLOWEST_RETRY = 0.05, 1.0
ANSWER_SECONDS = 2.0  # for a test request or a logout


class Line:
    """Hold `changed` to call any method, or to read what `deliver` writes."""

    def __init__(self, mapping: Mapping, deliver: Callable[[Fields], None]) -> None:
        self._mapping, self._settings = mapping, mapping.settings
        self._deliver = deliver
        self._socket: socket.socket | None = None
        self._wanted = False
        self._tests = count(1)
        self.changed = Condition()
        self.session = Initiator(self._settings.fix, *mapping.comp_ids, mapping.header, self)
        self.session.resets, self.session.next_out = self._settings.reset, self._settings.next_number
        self.ever_up = False
        self.trouble = "it has not answered the logon"  # why the line is down
        Thread(target=self._keep_up, daemon=True).start()

    def open(self) -> None:
        self._wanted, self.session.refused = True, False
        self.changed.notify_all()

    def close(self) -> None:
        self._wanted = False
        if self.session.logged_on:
            self.session.log_out(time())
            self.changed.wait_for(lambda: self._socket is None, ANSWER_SECONDS)
        self.hang_up("the bridge closed it")

    def comes_up(self) -> bool:
        session = self.session
        self.changed.wait_for(lambda: session.logged_on or session.refused, self._settings.wait)
        return session.logged_on

    def catch_up(self) -> None:
        """Take in all that the product has sent, so that a wrong report on its way is not missed."""
        session = self.session
        if session.logged_on:
            name = f"sync-{next(self._tests)}"
            session.test(name, time())
            self.changed.wait_for(lambda: session.answered == name or not session.logged_on, ANSWER_SECONDS)

    def say(self, text: str) -> None:
        """On stderr, which is kept with the scenario."""
        print(printable(self._mapping.passwords.hide(text)), file=sys.stderr, flush=True)

    def write(self, frame: bytes, business: bool) -> bool:
        if self._socket is None:
            return False
        if business:
            self.say("to the product:   " + masked_fix(frame).decode("latin-1").replace("\x01", "|"))
        try:
            self._socket.sendall(frame)
        except OSError as error:
            self.hang_up(error.strerror or "it has stopped reading")
            return False
        return True

    def deliver(self, message: Fields) -> None:
        fields = "".join(f"{tag}={value}\x01" for tag, value in reversed(message.items()))
        shown = masked_fix(fields.encode("latin-1")).decode("latin-1")
        self.say("from the product: " + shown.replace("\x01", "|"))
        self._deliver(message)

    def hang_up(self, why: str) -> None:
        if self._socket:
            with suppress(OSError):
                self._socket.shutdown(socket.SHUT_RDWR)  # the thread that reads it closes it
            self._socket, self.session.logged_on = None, False
            self._note(why)
            self.changed.notify_all()

    def _note(self, trouble: str) -> None:
        if self._wanted and trouble != self.trouble:
            self.say(f"no session with the product: {trouble}")
        self.trouble = trouble

    def _keep_up(self) -> None:
        pause = FIRST_RETRY
        while True:
            with self.changed:
                # A refused logon is not tried again unasked: that could lock the account.
                self.changed.wait_for(lambda: self._wanted and not self.session.refused)
            try:
                address = self._settings.host, self._settings.port
                with socket.create_connection(address, TICK_SECONDS) as connection:
                    pause = FIRST_RETRY if self._converse(connection) else pause
            except OSError as error:
                with self.changed:
                    self._note(error.strerror or "the connection timed out")
            with self.changed:
                self.changed.wait_for(lambda: not self._wanted, pause)
            pause = min(pause * 2, SLOWEST_RETRY)

    def _converse(self, connection: socket.socket) -> bool:
        """Until the line closes. True if it was logged on."""
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        framer, session, was_up = FixFramer(), self.session, False
        with self.changed:
            if not self._wanted:
                return False
            self._socket = connection
            session.log_on(self._settings.heartbeat, self._mapping.logon, time())
        while self._socket:
            data: bytes | None
            try:
                data = connection.recv(1 << 16)
            except TimeoutError:
                data = None
            except OSError:
                data = b""
            with self.changed:
                for frame in framer.feed(data or b""):
                    if isinstance(frame, Garbled):
                        self.say(f"from the product: {len(frame.raw)} bytes that are no FIX message")
                    elif self._socket:
                        session.receive(frame, time())
                        if session.logged_on and not was_up:
                            was_up = self.ever_up = True
                            self.trouble = "it has not answered the logon"
                if data == b"":
                    self.hang_up(
                        "it hung up" if was_up else "it hung up at the logon; check `fix` and the CompIDs"
                    )
                session.tick(time())
                self.changed.notify_all()
        return was_up
