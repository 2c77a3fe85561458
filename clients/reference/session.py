"""What every session of the client has: a socket, and the contract's view of logging on."""

import socket
from contextlib import suppress
from datetime import datetime
from time import monotonic
from typing import ClassVar, Protocol

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Decline, Json

SOCKET_SECONDS = 10


class SessionHost(Protocol):
    """What a session needs of the client that it belongs to."""

    blotter: Blotter
    instruments: dict[str, Json]
    dialect_overlays: Json
    sessions: dict[str, "Session"]

    @property
    def now(self) -> datetime:
        """Market time."""


class Session:
    kind: ClassVar[str]

    def __init__(self, client: SessionHost, details: Json) -> None:
        self.client = client
        self.blotter = client.blotter
        self.details = details
        self.name: str = details["name"]
        self.socket: socket.socket | None = None
        self.logged_on = False
        self.wanted = False  # between `connect` and `disconnect`
        self.last_sent = self.last_heard = monotonic()

    def log_on(self, reset: bool) -> None:
        """The socket has just opened. Set `logged_on` when the exchange agrees."""
        raise NotImplementedError

    def log_off(self) -> None:
        raise NotImplementedError

    def received(self, data: bytes) -> None:
        """Any number of bytes, cut anywhere."""
        raise NotImplementedError

    def tick(self) -> None:
        """Called many times a second, connected or not."""

    def begin_day(self) -> None:
        """Market time has passed midnight, so the exchange's ids may start again."""

    def enter(self, order: Order) -> None:
        raise Decline("unsupported", f"{self.kind} takes no orders")

    def modify(self, order: Order, changes: Json) -> None:
        raise Decline("unsupported", f"{self.kind} takes no orders")

    def cancel(self, order: Order) -> None:
        raise Decline("unsupported", f"{self.kind} takes no orders")

    def require_logon(self) -> None:
        if not self.logged_on:
            raise Decline("refused", f"session {self.name} is not logged on")

    def connect(self, reset: bool = False) -> None:
        self.wanted = True
        if self.socket:
            return
        try:
            self.socket = socket.create_connection(
                (self.details["host"], self.details["port"]), SOCKET_SECONDS
            )
        except OSError as error:
            raise Decline("failed", f"cannot connect: {error}") from None
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.last_heard = monotonic()
        self.log_on(reset)

    def disconnect(self) -> None:
        self.wanted = False
        if self.logged_on:
            self.log_off()
        else:
            self.hang_up()

    def write(self, data: bytes) -> None:
        self.last_sent = monotonic()
        if self.socket:
            with suppress(OSError):  # the next read reports the loss, after whatever is still to be read
                self.socket.sendall(data)

    def read(self) -> None:
        if self.socket is None:
            return
        try:
            data = self.socket.recv(1 << 16)
        except OSError:
            data = b""
        if data:
            self.last_heard = monotonic()
            self.received(data)
        else:
            self.hang_up()

    def hang_up(self) -> None:
        """Close the socket, whoever ended the connection."""
        if self.socket:
            self.socket.close()
            self.socket, self.logged_on = None, False
            self.blotter.line_lost(self.name)

    def restart(self) -> None:
        """The process has died and come back with what it had saved."""
        self.wanted = False
        self.hang_up()
