"""Crosses and pre-arranged trades under MX article 6380."""

from typing import Literal

from pydantic import Field, StrictInt

from mxcert.harness.contract.base import Command, Done, Price, Shape
from mxcert.harness.contract.records import Ticket
from mxcert.protocols.vocabulary import Side


class Level(Shape):
    price: Price
    quantity: int


class CrossOrders(Command[Done]):
    """Trade these orders with each other as the rules allow, or refuse. Capability `crosses`.

    Answer at once, and keep to any delay afterwards. If others trade with the originating side meanwhile,
    enter the opposite side only for what is left. In `state`, give each order its `ref` and `order_id`.
    """

    cmd = "cross"
    session: str
    ref: str
    originating: list[Ticket] = Field(
        description="Empty if the other participant has just entered the originating order."
    )
    opposite: list[Ticket] = Field(description="Empty if the other participant will enter this side.")
    counterparty: str | None = Field(None, description="The other participant, in a pre-arranged trade.")
    option_class: Literal["equity", "index", "bond", "sponsored"] | None = None
    guarantee: bool = Field(False, description="Seek the 50% guarantee, instead of requesting a quote.")
    bids: list[Level] = Field(description="The book as a market data feed would show it now, the best first.")
    offers: list[Level]


class GuaranteeRequest(Shape):
    ref: str = Field(description="The cross's.")
    instrument: str
    quantity: StrictInt = Field(description="The total.")
    price: Price
    priority: Side = Field(description="The side to which the firm must give priority: the originating one.")


class GuaranteeRequests(Shape):
    requests: list[GuaranteeRequest]


class ListGuaranteeRequests(Command[GuaranteeRequests]):
    """What the client has told the market official, whom the harness plays. Capability `crosses`."""

    cmd = "guarantee_requests"
    reply = GuaranteeRequests


class GuaranteeDecision(Command[Done]):
    """The market official's answer to a request for the guarantee. Capability `crosses`.

    If granted, the market makers' orders are now in the book: trade with them and with every order at the
    same price or better, then cross the rest. If not, request a quote and wait.
    """

    cmd = "guarantee_decision"
    ref: str
    granted: bool
    residual: int
    market_makers: int = Field(description="How much of the residual quantity they take.")
