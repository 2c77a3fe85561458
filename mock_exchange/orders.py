"""Orders, trades and fills: the entries of the exchange's ledger."""

from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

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


class Origin(NamedTuple):
    """Who sent a request. The gateway vouches for it."""

    session: str
    firm: str  # the broker, on TSX
    trader: str  # eight characters, beginning with the firm's four


class Terms(NamedTuple):
    """What an order asks for, in no protocol's words."""

    instrument: str
    side: Side
    quantity: int  # the total, including what has traded
    price: Decimal | None = None
    type: OrderType = OrderType.LIMIT
    duration: Duration = Duration.DAY
    account_type: AccountType = AccountType.CLIENT
    open_close: OpenClose = OpenClose.OPEN
    account: str = ""
    stop_price: Decimal | None = None
    expires: date | None = None
    shown: int | None = None  # the visible slice of a hidden-quantity order or an iceberg
    minimum: int | None = None
    dark: Dark | None = None
    self_trade: SelfTrade | None = None
    self_trade_key: str = ""
    anonymous: bool = False
    memo: str = ""
    short: bool = False  # a sale of shares that the seller does not own
    short_marking_exempt: bool = False
    customer_account: str = ""
    customer_lei: str = ""  # encrypted, and opaque to the exchange
    dealer_lei: str = ""
    algorithm_id: str = ""
    origination: Origination | None = None
    routing_arrangement: bool = False
    peg_offset: Decimal | None = None  # added to the price that a primary or market peg follows
    interaction_size: int | None = None  # the smallest order that it will meet
    dark_only: DarkOnly | None = None


class TradeKind(StrEnum):
    CONTINUOUS = "continuous"
    OPENING = "opening"
    CLOSING = "closing"
    CROSS = "cross"
    CORRECTION = "correction"


@dataclass(slots=True, eq=False)
class Order:
    id: str  # kept for life
    origin: Origin
    terms: Terms
    entered: datetime
    remaining: int  # zero once the order is no longer live
    price: Decimal | None  # the limit in force, which the venue assigns to a market order
    filled: int = 0  # net of busts and corrections
    reason: Reason | None = None  # why it was removed
    pending_cancel: bool = False
    waiting: bool = False  # a stop that has not been triggered
    quote: bool = False  # one side of a market maker's quote
    fills: "list[Fill]" = field(default_factory=list)
    value: Decimal = Decimal(0)  # price times quantity, over the fills that stand

    def as_it_stands(self) -> "Order":
        """A copy that later events leave alone. Spelt out, since `replace` is several times slower."""
        return Order(
            self.id, self.origin, self.terms, self.entered, self.remaining, self.price, self.filled,
            self.reason, self.pending_cancel, self.waiting, self.quote, self.fills, self.value,
        )  # fmt: skip

    @property
    def status(self) -> OrderStatus:
        if not self.remaining:
            return OrderStatus.CANCELLED if self.reason else OrderStatus.FILLED
        if self.pending_cancel:
            return OrderStatus.PENDING_CANCEL
        return OrderStatus.PARTIALLY_FILLED if self.filled else OrderStatus.OPEN


@dataclass(slots=True, eq=False)
class Trade:
    number: int  # unique on the venue
    instrument: str
    quantity: int
    price: Decimal
    time: datetime
    kind: TradeKind = TradeKind.CONTINUOUS
    private: bool = False  # a managed self-trade, kept off the public feed
    busted: bool = False  # also true of a trade that a correction has replaced
    fills: "list[Fill]" = field(default_factory=list)  # buyer, then seller


@dataclass(frozen=True, slots=True)
class LegFill:
    trade_number: int
    instrument: str
    side: Side
    quantity: int
    price: Decimal


@dataclass(slots=True, eq=False)
class Fill:
    """One order's side of a trade."""

    order: Order
    trade: Trade
    legs: tuple[LegFill, ...] = ()

    @property
    def contra(self) -> Order:
        return next(fill.order for fill in self.trade.fills if fill.order.id != self.order.id)
