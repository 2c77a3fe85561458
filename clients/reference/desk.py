"""A role beyond order entry, such as quoting or crossing."""

from datetime import date
from typing import ClassVar, Protocol

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.session import Session, SessionHost


class DeskHost(SessionHost, Protocol):
    """What a desk needs of the client that it belongs to."""

    desks: list["Desk"]
    tables: Json | None  # of crosses and blocks, in place of the circular's

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        """Book an order and send it."""


class Desk:
    """Made afresh at each `begin`. A method `do_NAME(command)` serves the contract's command NAME."""

    capability: ClassVar[str | None] = None

    def __init__(self, client: DeskHost) -> None:
        self.client = client
        self.blotter = client.blotter

    def entered(self, order: Order, command: Json) -> None:
        """An order has been sent."""

    def begin_day(self, ended: date) -> None:
        """Market time has passed midnight."""

    def tick(self) -> None:
        """Called after every read and command, and many times a second in any case."""
