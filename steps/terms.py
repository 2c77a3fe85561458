"""How a scenario writes an order: "buy 10 BAXH15 at 98.750, while connected, showing 2"."""

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import PLACEHOLDERS, Placeholder, placeholder_for
from mxcert.inputs.textfile import did_you_mean
from mxcert.protocols.vocabulary import (
    AccountType,
    Dark,
    DarkOnly,
    Duration,
    OpenClose,
    OrderType,
    Origination,
    SelfTrade,
    Side,
)

Given = dict[str, Any]

_INT, _PRICE = PLACEHOLDERS[int], PLACEHOLDERS[Decimal]
_DURATION, _ACCOUNT, _SELF_TRADE = (placeholder_for(each) for each in (Duration, AccountType, SelfTrade))
_HEAD = re.compile(
    rf"(?P<side>buy|sell)s?(?: (?P<quantity>{_INT.pattern}))?(?: (?P<instrument>[A-Z]\S*))?"
    rf"(?: at (?P<price>{_PRICE.pattern}|market|the close))?"
)
_EXAMPLES = ("showing 2", "minimum 5", "stop at 831.00", "firm account", "good till 2015-02-03", "to close")
CLAUSES: dict[str, Callable[..., Given]] = {
    r"good till (\d{4}-\d\d-\d\d)": lambda day: {
        "duration": Duration.GOOD_TILL_DATE,
        "expires": date.fromisoformat(day),
    },
    f"({_DURATION.pattern})": lambda words: {"duration": _DURATION.read(words)},
    f"showing ({_INT.pattern})": lambda size: {"shown": _INT.read(size)},
    f"minimum ({_INT.pattern})": lambda size: {"minimum": _INT.read(size)},
    f"stop at ({_PRICE.pattern})": lambda price: {"type": OrderType.STOP_LIMIT, "stop_price": Decimal(price)},
    f"({_ACCOUNT.pattern}) account": lambda words: {"account_type": _ACCOUNT.read(words)},
    r"account (\w+)": lambda account: {"account": account},
    r'account "(.+)"': lambda account: {"account": account},
    "to (open|close)": lambda word: {"open_close": OpenClose(word)},
    "on close": lambda: {"type": OrderType.LIMIT_ON_CLOSE},
    "dark": lambda: {"dark": Dark.LIMIT},
    "dark midpoint": lambda: {"dark": Dark.MIDPOINT},
    "dark primary peg": lambda: {"dark": Dark.PRIMARY_PEG},
    "dark market peg": lambda: {"dark": Dark.MARKET_PEG},
    "dark minimum improvement": lambda: {"dark": Dark.MINIMUM_IMPROVEMENT},
    f"offset ({_PRICE.pattern})": lambda amount: {"peg_offset": Decimal(amount) or None},
    f"interaction size ({_INT.pattern})": lambda size: {"interaction_size": _INT.read(size)},
    "seek dark inside the quote": lambda: {"dark_only": DarkOnly.SEEK_INSIDE},
    "seek dark up to the quote": lambda: {"dark_only": DarkOnly.SEEK_AT_QUOTE},
    "provide dark": lambda: {"dark_only": DarkOnly.PROVIDE},
    "short": lambda: {"short": True},
    "short-marking exempt": lambda: {"short_marking_exempt": True},
    r"customer account ([!-~]{1,20})": lambda number: {"customer_account": number},
    r"customer LEI ([A-Za-z0-9+/=]{1,52})": lambda lei: {"customer_lei": lei},
    r"dealer LEI ([A-Z0-9]{1,20})": lambda lei: {"dealer_lei": lei},
    r"algorithm ([!-~]{1,20})": lambda name: {"algorithm_id": name},
    "direct access": lambda: {"origination": Origination.DIRECT_ACCESS},
    "foreign dealer": lambda: {"origination": Origination.FOREIGN_DEALER},
    "execution only": lambda: {"origination": Origination.EXECUTION_ONLY},
    "routing arrangement": lambda: {"routing_arrangement": True},
    "anonymous": lambda: {"anonymous": True},
    rf"({_SELF_TRADE.pattern}) with key (\w+)": lambda words, key: {
        "self_trade": _SELF_TRADE.read(words),
        "self_trade_key": key,
    },
}


def read_order(text: str) -> Given:
    """The terms that the text gives. Any part may be left out, for `Orders.complete` to choose."""
    given: Given = {}
    for clause in filter(None, text.split(", ")):
        given |= _read_clause(clause)
    if given.get("short") and given.setdefault("side", Side.SELL) is Side.BUY:
        raise HarnessError(f'"{text}": only a sale can be short')
    return given


def read_row(row: dict[str, str]) -> Given:
    """Columns: order, side, quantity, instrument, price, and any others that hold clauses."""
    head = " ".join(filter(None, map(row.get, ("side", "quantity", "instrument"))))
    if row.get("price"):
        head += f" at {row['price']}"
    rest = [cell for column, cell in row.items() if column not in ("order", *_HEAD.groupindex)]
    return read_order(", ".join([head, *rest]))


def _read_clause(clause: str) -> Given:
    if head := _HEAD.fullmatch(clause):
        given: Given = {"side": Side(head["side"])}
        if head["quantity"]:
            given["quantity"] = _INT.read(head["quantity"])
        if head["instrument"]:
            given["instrument"] = head["instrument"]
        unpriced = {"market": OrderType.MARKET, "the close": OrderType.MARKET_ON_CLOSE}
        if head["price"] in unpriced:
            given |= {"type": unpriced[head["price"]], "price": None}
        elif head["price"]:
            given["price"] = Decimal(head["price"])
        return given
    for pattern, read in CLAUSES.items():
        if match := re.fullmatch(pattern, clause):
            return read(*match.groups())
    if clause.startswith(("customer account ", "customer LEI ", "dealer LEI ", "algorithm ")):
        raise HarnessError(
            f'"{clause}": an encrypted LEI is up to 52 characters of Base64, a dealer\'s LEI up to 20 capitals '
            "and digits, and any other identifier up to 20 characters with no space"
        )
    if re.search(r"\bat -?\d+,\d", clause):
        raise HarnessError(f'"{clause}": a price takes a decimal point, not a comma')
    near = did_you_mean(
        clause, [*_DURATION.choices, *(each for each in CLAUSES if "(" not in each), *_EXAMPLES]
    )
    raise HarnessError(f'"{clause}" is not a term of an order{near}')


OrderText = Annotated[Given, Placeholder(r".+", read_order)]
# Begins with its verb, after a subject: "another participant sells 4 BAXH15 at 98.750".
OrderVerb = Annotated[Given, Placeholder(r"(?:buys|sells)\b.*", read_order)]
