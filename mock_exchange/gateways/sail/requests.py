"""Reads SAIL business messages as requests to the venue."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from mxcert.mock_exchange import requests
from mxcert.mock_exchange.instruments import Instrument, Leg
from mxcert.mock_exchange.orders import Order, Origin, Terms
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.vocabulary import (
    AccountType,
    CancelType,
    Duration,
    OpenClose,
    OrderType,
    SelfTrade,
    Side,
)

# Looking a word up here is much quicker than calling its enum.
_SIDES = {side.value: side for side in Side}
_DURATIONS = {duration.value: duration for duration in Duration}
_ACCOUNT_TYPES = {kind.value: kind for kind in AccountType}
_ANTI_WASH = {instruction.value: instruction for instruction in SelfTrade}
_CANCEL_TYPES = {kind.value: kind for kind in CancelType}
_SIGNS: dict[str, Literal["=", "+", "-"]] = {"replace": "=", "add": "+", "subtract": "-"}


class Token(NamedTuple):
    """Rides on a request, so that its answer can quote the message's number."""

    session: str
    message: Message


class RequestReader:
    def __init__(self, session: str, instruments: Mapping[str, Instrument]) -> None:
        self._session = session
        self._instruments = instruments  # the venue's own, which gains strategies during the day
        self._symbols: dict[tuple[str, str], str] = {}
        self._indexed = 0

    def symbol(self, group: str, code: str) -> str:
        """Or, for no instrument, words that say what was asked for."""
        if self._indexed != len(self._instruments):
            self._indexed = len(self._instruments)
            self._symbols = {(each.group, each.code): each.symbol for each in self._instruments.values()}
        return self._symbols.get((group, code)) or f"group {group!r} instrument {code!r}"

    def terms(self, message: Message, quantity: int) -> Terms:
        term, amount = message["quantity_term"], message["term_quantity"]
        if message["special_price_term"]:
            order_type = OrderType.STOP_LIMIT
        else:
            order_type = OrderType.MARKET if message["price_type"] == "market" else OrderType.LIMIT
        return Terms(
            self.symbol(message["group"], message["instrument"]),
            _SIDES.get(message["side"], Side.SELL),
            quantity,
            None if order_type is OrderType.MARKET else message["price"],
            order_type,
            _DURATIONS.get(message["duration"], Duration.DAY),
            _ACCOUNT_TYPES.get(message["account_type"], AccountType.CLIENT),
            _open_close(message["open_close"]),
            message["account"].lstrip(),
            # The monitor warns of a value in a field that the order has no use for.
            message["stop_price"] if message["special_price_term"] else None,
            message["gtd_date"] if message["duration"] == "good_till_date" else None,
            amount if term == "disclosed" else None,
            amount if term == "minimum" else None,
            None,
            _ANTI_WASH.get(message["anti_wash_instruction"]),
            message["anti_wash_id"],
            False,
            message["memo"],
        )

    def enter(self, origin: Origin, message: Message) -> requests.Enter:
        terms = self.terms(message, message["quantity"])
        return requests.Enter(origin, terms, token=Token(self._session, message))

    def modify(
        self, origin: Origin, message: Message, order: Order | None, of_total: bool
    ) -> requests.Modify:
        quantity, sign = message["quantity"], message["quantity_sign"]
        if order and sign != "replace":
            quantity = order.terms.quantity + (quantity if sign == "add" else -quantity)
        elif order and not of_total:
            quantity += order.filled
        terms = self.terms(message, quantity)
        if order and message["account_type"] is None:
            old = order.terms
            terms = terms._replace(
                account_type=old.account_type, open_close=old.open_close, account=old.account
            )
        return requests.Modify(origin, order.id if order else "", terms, token=self.token(message))

    def global_cancel(self, origin: Origin, message: Message) -> requests.GlobalCancel:
        return requests.GlobalCancel(
            origin,
            _CANCEL_TYPES.get(message["cancel_type"], CancelType.ALL),
            message["trader_id"],
            message["group"],
            message["instrument"],
            frozenset(_ACCOUNT_TYPES[word] for word in message["account_types"] if word in _ACCOUNT_TYPES),
            token=self.token(message),
        )

    def quote_data(self, origin: Origin, message: Message) -> requests.SetQuoteData:
        return requests.SetQuoteData(
            origin,
            message["group"],
            _ACCOUNT_TYPES.get(message["account_type"], AccountType.CLIENT),
            _open_close(message["open_close"]),
            message["account"],
            message["memo"],
            message["anti_wash_id"],
            token=self.token(message),
        )

    def bulk_quote(self, origin: Origin, message: Message) -> requests.BulkQuote:
        entries = tuple(
            requests.QuoteEntry(
                self.symbol(entry["quote_group"], entry["instrument"]),
                _SIDES.get(entry["side"], Side.SELL),
                entry["quantity"],
                entry["price"],
                _SIGNS.get(entry["quantity_sign"], "="),
            )
            for entry in message["quotes"]
        )
        token = self.token(message)
        return requests.BulkQuote(origin, message["group"], message["quote_id"], entries, token=token)

    def cancel_quotes(self, origin: Origin, message: Message) -> requests.CancelQuotes:
        return requests.CancelQuotes(origin, message["group"], token=self.token(message))

    def strategy(self, origin: Origin, message: Message) -> requests.CreateStrategy:
        legs = tuple(
            Leg(
                self.symbol(leg["leg_group"], leg["leg_instrument"]),
                _SIDES.get(leg["leg_side"], Side.SELL),
                leg["leg_ratio"],
            )
            for leg in message["legs"]
        )
        return requests.CreateStrategy(origin, legs, token=self.token(message))

    def cross(self, origin: Origin, message: Message) -> requests.Cross:
        buy, sell = (
            Terms(
                self.symbol(message["group"], message["instrument"]),
                side,
                message["quantity"],
                message["price"],
                account_type=_ACCOUNT_TYPES.get(message[f"{side}_account_type"], AccountType.CLIENT),
                open_close=_open_close(message[f"{side}_open_close"]),
                account=message[f"{side}_account"],
                memo=message[f"{side}_memo"],
            )
            for side in (Side.BUY, Side.SELL)
        )
        return requests.Cross(origin, buy, sell, token=self.token(message))

    def request_quote(self, origin: Origin, message: Message) -> requests.RequestQuote:
        symbol = self.symbol(message["group"], message["instrument"])
        side = _SIDES.get(message.get("market_side", ""))
        return requests.RequestQuote(origin, symbol, message["quantity"], side, token=self.token(message))

    def token(self, message: Message) -> Token:
        return Token(self._session, message)


def _open_close(word: str | None) -> OpenClose:
    """The ledger keeps one flag for an order, so a mixed code counts as its first leg's."""
    return OpenClose.CLOSE if word and word.startswith("c") else OpenClose.OPEN


def unsupported_term(message: Message) -> str:
    """What a valid order asks for that the mock cannot do."""
    if message["price_type"] not in ("limit", "market"):
        return f"price type {message['price_type']}"
    if message["duration"] not in _DURATIONS:
        return f"duration {message['duration']}"
    return ""
