"""Orders, states and requests as values that a finding can hold."""

import re
from collections.abc import Iterable
from decimal import Decimal

from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Enter, Modify, Request
from mxcert.protocols.vocabulary import OrderStatus, Reason
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

REMOVALS = {reason: english(reason) for reason in Reason}  # as scenarios write them
_PLAIN = Terms._field_defaults


def plain(value: object) -> str:
    """For a scenario's own words, and for the harness's errors."""
    if isinstance(value, Decimal):
        return f"{value:f}"
    return "none" if value is None or value == "" else str(value).replace("_", " ")


def term(name: str, value: Value) -> Text:
    return Text("term", name=Text(f"term.{name}"), value=None if value == "" else value)


def commas(*items: Value) -> Value:
    return items[0] if len(items) == 1 else Text("list.commas", items=items)


def chosen_terms(source: object, names: Iterable[str]) -> Value:
    """Of an order, a request or a record."""
    return commas(*(term(name, getattr(source, name)) for name in names))


def describe_terms(terms: Terms) -> Value:
    side, quantity, instrument = terms.side, terms.quantity, terms.instrument
    head = Text("terms.unpriced", side=side, quantity=quantity, instrument=instrument)
    if terms.price is not None:
        head = Text("terms.priced", side=side, quantity=quantity, instrument=instrument, price=terms.price)
    unusual = [
        term(name, value)
        for name, value in terms._asdict().items()
        if name in _PLAIN and name not in ("price", "memo") and value != _PLAIN[name]
    ]
    return commas(head, *unusual)


def describe_request(request: Request) -> Text:
    if isinstance(request, Enter):
        return Text("request.enter", terms=describe_terms(request.terms))
    if isinstance(request, Modify):
        return Text("request.modify", terms=describe_terms(request.terms))
    return Text("request." + re.sub(r"(?<!^)(?=[A-Z])", "_", type(request).__name__).lower())


def describe_status(status: OrderStatus, reason: Reason | None) -> OrderStatus | Reason:
    return reason if status is OrderStatus.CANCELLED and reason else status
