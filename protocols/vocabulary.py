"""Business words shared by scenarios, the client contract and the dialect files."""

from enum import StrEnum
from functools import cached_property
from typing import Literal

EditionName = Literal["notices", "current"]
EDITIONS: tuple[EditionName, ...] = ("notices", "current")

SESSION_KINDS = ("mx-fix", "mx-sail", "mx-dropcopy", "mx-stamp", "tsx-fix", "tsx-stamp", "tsx-feed")
CAPABILITIES = (
    *("restart", "multi-session", "simulated-clock", "global-cancel", "quotes", "strategies"),
    *("crosses", "blocks", "records", "short-sales"),
    *("short-marking-exempt", "client-identifiers"),
    *("pegs", "interaction-size", "dark-only"),
)


class Side(StrEnum):
    BUY = "buy"
    SELL = "sell"

    @cached_property
    def opposite(self) -> "Side":
        return Side.SELL if self is Side.BUY else Side.BUY

    @property
    def sign(self) -> int:
        return 1 if self is Side.BUY else -1


class MarketState(StrEnum):
    """The periods of TSX's day, as its feed announces them."""

    PRE_OPEN = "pre_open"
    OPEN = "open"
    IMBALANCE = "imbalance"
    FREEZE = "freeze"
    CALCULATING = "calculating"
    CLOSING = "closing"
    EXTENSION = "extension"
    CANCELS_ONLY = "cancels_only"
    LAST_SALE_TRADING = "last_sale_trading"
    CLOSED = "closed"


class OrderType(StrEnum):
    LIMIT = "limit"
    MARKET = "market"  # at MX: the best opposite price only
    STOP_LIMIT = "stop_limit"
    MARKET_ON_CLOSE = "market_on_close"
    LIMIT_ON_CLOSE = "limit_on_close"


class Duration(StrEnum):
    DAY = "day"
    GOOD_TILL_CANCEL = "good_till_cancel"
    GOOD_TILL_DATE = "good_till_date"
    FILL_AND_KILL = "fill_and_kill"
    FILL_OR_KILL = "fill_or_kill"
    WHILE_CONNECTED = "while_connected"


class AccountType(StrEnum):
    CLIENT = "client"
    FIRM = "firm"
    PRO = "pro"
    NON_CLIENT = "non_client"
    INSIDER_CLIENT = "insider_client"
    INSIDER_FIRM = "insider_firm"
    INSIDER_PRO = "insider_pro"
    INSIDER_NON_CLIENT = "insider_non_client"
    SHAREHOLDER_CLIENT = "shareholder_client"
    SHAREHOLDER_FIRM = "shareholder_firm"
    SHAREHOLDER_PRO = "shareholder_pro"
    SHAREHOLDER_NON_CLIENT = "shareholder_non_client"


class OpenClose(StrEnum):
    OPEN = "open"
    CLOSE = "close"


class Dark(StrEnum):
    LIMIT = "limit"
    MIDPOINT = "midpoint"
    PRIMARY_PEG = "primary_peg"
    MARKET_PEG = "market_peg"
    MINIMUM_IMPROVEMENT = "minimum_improvement"


class DarkOnly(StrEnum):
    """An order that keeps away from shown volume: TSX's seek dark and provide dark."""

    SEEK_INSIDE = "seek_inside"
    SEEK_AT_QUOTE = "seek_at_quote"
    PROVIDE = "provide"


class SelfTrade(StrEnum):
    """TSX self-trade instructions. MX's anti-wash instructions are the first three."""

    CANCEL_NEWEST = "cancel_newest"
    CANCEL_OLDEST = "cancel_oldest"
    CANCEL_BOTH = "cancel_both"
    DECREMENT = "decrement"
    MANAGE = "manage"
    NO_TRADE = "no_trade"  # between dark-only orders


class Origination(StrEnum):
    """How a customer's order reached the dealer, where the regulator wants it marked."""

    DIRECT_ACCESS = "direct_access"
    FOREIGN_DEALER = "foreign_dealer"
    EXECUTION_ONLY = "execution_only"


class OrderStatus(StrEnum):
    PENDING_NEW = "pending_new"
    OPEN = "open"
    PARTIALLY_FILLED = "partially_filled"
    PENDING_MODIFY = "pending_modify"
    PENDING_CANCEL = "pending_cancel"
    FILLED = "filled"
    CANCELLED = "cancelled"
    REJECTED = "rejected"


class Reason(StrEnum):
    """Why an order or a quote left the book without trading."""

    REQUESTED = "requested"
    SUPERVISOR = "supervisor"  # a User Global Cancel
    DISCONNECTION = "disconnection"
    CIRCUIT_BREAKER = "circuit_breaker"
    MARKET_CONTROL = "market_control"
    SYSTEM = "system"  # the rest of a fill-and-kill, a minimum not met
    EXPIRED = "expired"
    SELF_TRADE = "self_trade"


class CancelType(StrEnum):
    ALL = "all"
    QUOTES = "quotes"
    ORDERS = "orders"
    STOP_ORDERS = "stop_orders"
    MARKET_ORDERS = "market_orders"


class Phase(StrEnum):
    PRE_OPENING = "pre_opening"
    NO_CANCEL = "no_cancel"
    OPEN = "open"
    EXTENDED = "extended"
    HALTED = "halted"
    CLOSED = "closed"


class Cause(StrEnum):
    """Why a request was refused. Each dialect maps these to its own codes."""

    UNKNOWN_INSTRUMENT = "unknown_instrument"
    UNKNOWN_GROUP = "unknown_group"
    UNKNOWN_TRADER = "unknown_trader"
    UNKNOWN_ORDER = "unknown_order"
    TOO_LATE = "too_late"
    DUPLICATE = "duplicate"
    QUANTITY = "quantity"
    PRICE_MISSING = "price_missing"
    PRICE_NOT_ALLOWED = "price_not_allowed"
    OFF_TICK = "off_tick"
    PRICE_RANGE = "price_range"
    NO_OPPOSITE = "no_opposite"
    EXPIRY_DATE = "expiry_date"
    TERMS = "terms"
    UNCHANGEABLE = "unchangeable"
    PHASE = "phase"
    NOT_ENABLED = "not_enabled"
    NO_QUOTE_DATA = "no_quote_data"
    QUOTE = "quote"
    STRATEGY = "strategy"
    CROSS = "cross"
    UNAVAILABLE = "unavailable"
    UNSUPPORTED = "unsupported"
    OTHER = "other"
