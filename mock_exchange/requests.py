"""What a participant can ask of a venue, whichever protocol carried it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from mxcert.mock_exchange.instruments import Leg
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.protocols.vocabulary import AccountType, CancelType, Cause, OpenClose, Side
from mxcert.wording.text import Value


class Refusal(Exception):
    """Raised by a rule to refuse the request in hand, before anything has changed."""

    def __init__(self, cause: Cause, text: str) -> None:
        super().__init__(text)
        self.cause = cause
        self.text = text


@dataclass(slots=True, eq=False)
class Request:
    origin: Origin
    # The gateway's own note, such as the message to answer. Venues never look at it.
    token: Any = field(default=None, kw_only=True)
    # The fields by which a change or a cancel named its order, as they were sent.
    naming: Mapping[str, Value] | None = field(default=None, kw_only=True)


@dataclass(slots=True, eq=False)
class Enter(Request):
    terms: Terms


@dataclass(slots=True, eq=False)
class Modify(Request):
    order_id: str  # empty when the gateway knows of no such order
    terms: Terms


@dataclass(slots=True, eq=False)
class Cancel(Request):
    order_id: str
    short: bool = False  # it gives the order's side as a short sale


@dataclass(slots=True, eq=False)
class GlobalCancel(Request):
    """User Global Cancel. An empty filter matches everything."""

    cancel_type: CancelType
    scope: str  # a firm's four characters, or a trader's eight
    group: str = ""
    code: str = ""
    account_types: frozenset[AccountType] = frozenset()


@dataclass(slots=True, eq=False)
class SetQuoteData(Request):
    group: str
    account_type: AccountType
    open_close: OpenClose = OpenClose.OPEN
    account: str = ""
    memo: str = ""
    self_trade_key: str = ""


@dataclass(frozen=True, slots=True)
class QuoteEntry:
    instrument: str
    side: Side
    quantity: int
    price: Decimal | None
    sign: Literal["=", "+", "-"] = "="


@dataclass(slots=True, eq=False)
class BulkQuote(Request):
    group: str
    quote_id: str
    entries: tuple[QuoteEntry, ...]


@dataclass(slots=True, eq=False)
class CancelQuotes(Request):
    group: str


@dataclass(slots=True, eq=False)
class CreateStrategy(Request):
    legs: tuple[Leg, ...]


@dataclass(slots=True, eq=False)
class Cross(Request):
    """Both sides at once. Each becomes an order, accepted and then filled by the other."""

    buy: Terms
    sell: Terms


@dataclass(slots=True, eq=False)
class RequestQuote(Request):
    instrument: str
    quantity: int
    side: Side | None = None
