"""Orders, states and requests in the words that reports use."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Enter, Modify, Request
from mxcert.protocols.vocabulary import OrderStatus, Reason

REMOVALS = {
    Reason.REQUESTED: "cancelled on request",
    Reason.SUPERVISOR: "cancelled by a supervisor",
    Reason.DISCONNECTION: "eliminated on disconnection",
    Reason.CIRCUIT_BREAKER: "eliminated by the circuit breaker",
    Reason.MARKET_CONTROL: "eliminated by market control",
    Reason.SYSTEM: "eliminated by the system",
    Reason.EXPIRED: "expired",
    Reason.SELF_TRADE: "cancelled to prevent a self-trade",
}
TERM_NAMES = {
    "type": "order type",
    "account_type": "account type",
    "open_close": "open or close",
    "stop_price": "trigger price",
    "expires": "expiry date",
    "shown": "shown quantity",
    "minimum": "minimum quantity",
    "dark": "dark instruction",
    "self_trade": "self-trade instruction",
    "self_trade_key": "self-trade key",
}
_PLAIN = Terms._field_defaults
_LISTED = 6


def plain(value: object) -> str:
    if isinstance(value, Decimal):
        return f"{value:f}"
    return "none" if value is None or value == "" else str(value).replace("_", " ")


def term(name: str, value: object) -> str:
    return f"{TERM_NAMES.get(name, name)} {plain(value)}"


def describe_terms(terms: Terms) -> str:
    text = f"{terms.side} {terms.quantity} {terms.instrument}"
    if terms.price is not None:
        text += f" at {plain(terms.price)}"
    unusual = [
        term(name, value)
        for name, value in terms._asdict().items()
        if name in _PLAIN and name not in ("price", "memo") and value != _PLAIN[name]
    ]
    return ", ".join([text, *unusual])


def describe_request(request: Request) -> str:
    if isinstance(request, Enter):
        return f"a new order: {describe_terms(request.terms)}"
    if isinstance(request, Modify):
        return f"a modification: {describe_terms(request.terms)}"
    return "a request: " + re.sub(r"(?<!^)(?=[A-Z])", " ", type(request).__name__).lower()


def describe_status(status: OrderStatus, reason: Reason | None) -> str:
    return REMOVALS[reason] if status is OrderStatus.CANCELLED and reason else plain(status)


def listing(items: Iterable[str], empty: str = "none") -> str:
    """A list that stays readable however long it is."""
    counted = [item if times == 1 else f"{item} ({times} times)" for item, times in Counter(items).items()]
    more = f"; and {len(counted) - _LISTED:,} more" if len(counted) > _LISTED else ""
    return "; ".join(counted[:_LISTED]) + more if counted else empty
