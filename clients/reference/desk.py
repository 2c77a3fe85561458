"""A role beyond order entry, such as quoting or crossing."""

from typing import TYPE_CHECKING, ClassVar

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json

if TYPE_CHECKING:
    from mxcert.clients.reference.client import ReferenceClient


class Desk:
    """Made afresh at each `begin`. A method `do_NAME(command)` serves the contract's command NAME."""

    capability: ClassVar[str | None] = None

    def __init__(self, client: "ReferenceClient") -> None:
        self.client = client
        self.blotter = client.blotter

    def entered(self, order: Order, command: Json) -> None:
        """An order has been sent."""

    def tick(self) -> None:
        """Called after every read and command, and many times a second in any case."""
