"""Commands for orders, and the client's account of them."""

from datetime import date
from typing import Annotated, Any

from pydantic import AfterValidator, Field, StrictBool, StrictInt

from mxcert.harness.contract.base import Command, Done, Price, Shape
from mxcert.protocols.vocabulary import (
    AccountType,
    Dark,
    DarkOnly,
    Duration,
    OpenClose,
    OrderStatus,
    OrderType,
    Origination,
    Reason,
    SelfTrade,
    Side,
)

Unpadded = Annotated[str, AfterValidator(lambda text: text.rstrip())]  # SAIL pads a short id with spaces


def _identifier(description: str) -> Any:
    return Field(None, description=f"{description} Capability `client-identifiers`.")


class EnterOrder(Command[Done]):
    """Send a new order. While offline, either refuse it or send it once after the next logon."""

    cmd = "enter"
    session: str
    ref: str = Field(description="The order's name in this contract. Ids on the wire are the client's own.")
    instrument: str
    side: Side
    quantity: int
    type: OrderType
    duration: Duration
    account_type: AccountType
    open_close: OpenClose
    account: str = ""
    price: Price | None = None
    stop_price: Price | None = None
    expires: date | None = None
    shown: int | None = Field(None, description="The visible slice of a hidden-quantity order or iceberg.")
    minimum: int | None = None
    dark: Dark | None = Field(None, description="Any but `limit` and `midpoint` needs the capability `pegs`.")
    self_trade: SelfTrade | None = Field(None, description="`no_trade` needs the capability `dark-only`.")
    self_trade_key: str | None = None
    anonymous: bool | None = None
    short: bool | None = Field(None, description="Mark the sale as short, at TSX. Capability `short-sales`.")
    short_marking_exempt: bool | None = Field(
        None, description="Mark it short-marking exempt, and never short. Capability `short-marking-exempt`."
    )
    customer_account: str | None = _identifier("The account number of a customer who has no LEI.")
    customer_lei: str | None = _identifier("The customer's LEI, already encrypted. Send it as it is.")
    dealer_lei: str | None = _identifier("The LEI of a dealer that is no participant.")
    algorithm_id: str | None = _identifier("The end customer whose orders are generated automatically.")
    origination: Origination | None = _identifier("How the customer's order reached the dealer.")
    routing_arrangement: bool | None = _identifier("The order came under a routing arrangement.")
    peg_offset: Price | None = Field(
        None, description="Dollars to add to the pegged price, on either side. Capability `pegs`."
    )
    interaction_size: int | None = Field(
        None, description="The smallest order that it may meet. Capability `interaction-size`."
    )
    dark_only: DarkOnly | None = Field(None, description="Seek or provide dark. Capability `dark-only`.")


class ModifyOrder(Command[Done]):
    """Change what is named, and keep every other term."""

    cmd = "modify"
    ref: str
    quantity: int | None = Field(None, description="The new total, including what has traded.")
    price: Price | None = None
    duration: Duration | None = None


class CancelOrder(Command[Done]):
    """Ask the exchange to cancel an order."""

    cmd = "cancel"
    ref: str


class ReportedOrder(Shape):
    ref: str | None = Field(None, description="For an order that the client was asked to enter.")
    order_id: Unpadded | None = Field(None, description="The exchange's first id for it. Drop Copy needs it.")
    status: OrderStatus
    reason: Reason | None = Field(None, description="Why it is cancelled, where the exchange has said.")
    filled: StrictInt = Field(description="Net of busts and corrections.")
    remaining: StrictInt = Field(description="Still open in the book; 0 once the order is closed.")
    price: Price | None = Field(None, description="The limit that the exchange last confirmed.")


class ReportedFill(Shape):
    """A fill that stands: a bust takes it off the list, and a correction replaces it."""

    ref: str | None = None
    order_id: str | None = None
    instrument: str
    side: Side
    quantity: StrictInt
    price: Price
    leg: StrictBool = Field(False, description="One leg of a strategy fill, listed beside that fill.")


class ReportedPosition(Shape):
    """Net contracts or shares. A strategy counts through its legs."""

    instrument: str
    quantity: StrictInt


class ReportedSession(Shape):
    name: str
    logged_on: StrictBool


class ClientState(Shape):
    orders: list[ReportedOrder]
    fills: list[ReportedFill]
    positions: list[ReportedPosition]
    sessions: list[ReportedSession]


class State(Command[ClientState]):
    """What the client believes now, from the messages that it has received."""

    cmd = "state"
    reply = ClientState
