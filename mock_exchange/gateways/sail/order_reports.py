"""Writes what happens to orders as SAIL messages, for order entry and Drop Copy alike."""

from collections.abc import Callable
from typing import Any

from mxcert.mock_exchange import events
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.sail.requests import Token
from mxcert.mock_exchange.gateways.sail.session import SailSessionGateway
from mxcert.mock_exchange.orders import Fill, Order, TradeKind
from mxcert.mock_exchange.requests import Cross, Request, RequestQuote
from mxcert.protocols.sail.layout import Message, SailReport
from mxcert.protocols.vocabulary import OrderType, Reason

# Values that came with A4, and what an older version is told instead.
_BEFORE_A4 = {
    "stop": "booked",
    "supervisor": "system",
    "disconnection": "system",
    "market_control": "system",
    "circuit_breaker": "system",
}
_RISK_TOOL_VALUES = ("supervisor", "disconnection")  # the rest come with A4 whatever the profile
_SPECIAL_TRADES = {TradeKind.CROSS: "cross", TradeKind.CORRECTION: "correction"}
_TRADE_TYPES = {TradeKind.OPENING: "opening", TradeKind.CORRECTION: "manual"}
_USUAL_CLEARING = ("open", "close", None)


class OrderReporter:
    def __init__(self, gateway: SailSessionGateway) -> None:
        self._gateway = gateway
        self._venue = gateway.venue
        self._file = gateway.dialect.file
        self._memo_width = gateway.codec.width("KE", "memo")
        self._account_width = gateway.codec.width("KE", "account")
        self._statuses = gateway.codec.types["NZ"].layout.named["status"].values
        self._issues_new_ids = gateway.assumptions.flag("sail.modification_issues_id")
        self.orders: dict[str, Order] = {}  # by every id that each has had
        self.current_ids: dict[str, str] = {}  # of those that have had more than one
        self._clearing: dict[str, Message] = {}
        self._quote_ids: dict[tuple[str, str], str] = {}
        self._writers: dict[type[events.Event], Callable[[Any], list[SailReport]]] = {
            events.Accepted: self._accepted,
            events.Modified: self._modified,
            events.CancelPending: self._cancel_pending,
            events.Removed: self._removed,
            events.Filled: lambda event: self._execution("NT", "NL", event.fill),
            events.Busted: lambda event: self._execution("NX", "NY", event.fill),
            events.Corrected: self._corrected,
            events.Refused: lambda event: [self.refusal(event.request.token, event.cause, event.text)],
            events.Acknowledged: self._acknowledged,
        }

    def reports(self, event: events.Event) -> list[SailReport]:
        write = self._writers.get(type(event))
        return write(event) if write else []

    def removal_status(self, reason: Reason) -> str:
        return self._for_version(reason if reason in self._statuses else "system")

    def header(self, token: object = None) -> Message:
        return {"time": self._venue.now, "user_seq": self._number(token)}

    def _number(self, token: object) -> int:
        if isinstance(token, Token) and token.session == self._gateway.name:
            return int(token.message["user_seq"])
        return 0

    def refusal(self, token: object, cause: str, text: str) -> SailReport:
        code = self._file.errors.get(cause, self._file.errors["other"])
        text = _fitted(text, self._gateway.codec.width("ER", "error_text"))
        return "ER", self.header(token) | {"error_code": code, "error_text": text}

    def order_report(self, order: Order, status: str, quantity: int, token: object = None) -> Message:
        values = self._order(order, token)
        values["status"] = status
        if quantity != order.terms.quantity:
            self._gateway.relied_on.add("sail.reported_quantity")
        values["quantity"] = quantity if self._file.reported_quantity == "remaining" else order.terms.quantity
        return values

    def standing(self, order: Order) -> str:
        if order.reason:
            return self.removal_status(order.reason)
        if order.pending_cancel and self._gateway.has_risk_tools:
            return "pending"
        return self._for_version("stop") if order.waiting else "booked"

    def _for_version(self, word: str) -> str:
        gateway = self._gateway
        known = gateway.has_risk_tools if word in _RISK_TOOL_VALUES else not gateway.older_version
        return word if known else _BEFORE_A4.get(word, word)

    def _order(self, order: Order, token: object = None) -> Message:
        terms = order.terms
        instrument = self._venue.instruments[terms.instrument]
        values = {
            "time": self._venue.now,
            "user_seq": self._number(token),
            "group": instrument.group,
            "instrument": instrument.code,
            "trader_id": order.origin.trader,
            "order_id": self.current_ids.get(order.id, order.id),
            "original_order_id": order.id,
            "side": terms.side,
            "price": order.price,
            "account": terms.account and _fitted(terms.account, self._account_width),
            "account_type": terms.account_type,
            "open_close": terms.open_close,
            "hedge_spec": "speculator",
            "memo": terms.memo and _fitted(terms.memo, self._memo_width),
        }
        if order.id in self._clearing:
            values |= self._clearing[order.id]
        if self._gateway.copies_firm:
            values |= _full_terms(order)
        return values

    def _remember(self, order: Order, request: Request) -> None:
        if clearing := adds_clearing(request, order):
            self._clearing[order.id] = clearing
        elif isinstance(request.token, Token):
            self._clearing.pop(order.id, None)

    def _accepted(self, event: events.Accepted) -> list[SailReport]:
        order, request = event.order, event.request
        self.orders[order.id] = order
        self._remember(order, request)
        return [("KE", self.order_report(order, self.standing(order), order.terms.quantity, request.token))]

    def _modified(self, event: events.Modified) -> list[SailReport]:
        order = event.order
        self._remember(order, event.request)
        if self._issues_new_ids or Form.NEW_IDS in self._gateway.forms:
            new_id = self._venue.ids.successor(self.current_ids.get(order.id, order.id))
            self.current_ids[order.id], self.orders[new_id] = new_id, order
        quantity = order.terms.quantity - order.filled
        return [("KM", self.order_report(order, self.standing(order), quantity, event.request.token))]

    def _cancel_pending(self, event: events.CancelPending) -> list[SailReport]:
        if not self._gateway.has_risk_tools:
            return []
        return [("NZ", self.order_report(event.order, "pending", event.order.remaining))]

    def _removed(self, event: events.Removed) -> list[SailReport]:
        token = event.request.token if event.request else None
        report = self.order_report(event.order, self.standing(event.order), event.quantity, token)
        return [("KZ" if event.request else "NZ", report)]

    def _execution(self, code: str, leg_code: str, fill: Fill) -> list[SailReport]:
        order, trade = fill.order, fill.trade
        values = self._order(order)
        quote_id = self._quote_ids.get((order.origin.trader, values["group"])) if order.quote else None
        values |= {
            "reference_id": quote_id or values["order_id"],
            "original_reference_id": quote_id or order.id,
            "quantity": trade.quantity,
            "price": trade.price,
            "trade_time": trade.time,
            "special_trade": _SPECIAL_TRADES.get(trade.kind),
            "price_type": _price_type(order),
            "trade_type": _TRADE_TYPES.get(trade.kind, "continuous"),
            "trade_number": trade.number,
            "trade_memo": _fitted(self._gateway.faults.text, self._memo_width),
            "counterparty_firm": fill.contra.origin.firm if trade.kind is TradeKind.CROSS else "",
        }
        reports = [(code, values)]
        for number, leg in enumerate(fill.legs, 1):
            instrument = self._venue.instruments[leg.instrument]
            own = {
                "group": instrument.group,
                "instrument": instrument.code,
                "side": leg.side,
                "quantity": leg.quantity,
                "price": leg.price,
                "trade_number": leg.trade_number,
                "leg_number": number,
            }
            link = {
                f"strategy_{name}": values[name] for name in ("group", "instrument", "side", "trade_number")
            }
            reports.append((leg_code, values | own | link))
        return reports

    def _corrected(self, event: events.Corrected) -> list[SailReport]:
        return self._execution("NX", "NY", event.old) + self._execution("NT", "NL", event.new)

    def _acknowledged(self, event: events.Acknowledged) -> list[SailReport]:
        token = event.request.token
        if not isinstance(token, Token):
            return []
        if isinstance(event.request, RequestQuote) and token.message["type"] == "QS":
            return [("QW", token.message | self.header(token))]
        return [self.acknowledgement(token)]

    def acknowledgement(self, token: Token) -> SailReport:
        return "KO", token.message | self.header(token) | {"original_type": token.message["type"]}


def adds_clearing(request: Request, order: Order) -> Message | None:
    """What a SAIL request says of an order's clearing that the ledger has no place for."""
    if not isinstance(request.token, Token):
        return None
    prefix = f"{order.terms.side}_" if type(request) is Cross else ""
    message = request.token.message
    open_close, hedge = message[prefix + "open_close"], message[prefix + "hedge_spec"]
    if hedge == "speculator" and open_close in _USUAL_CLEARING:
        return None
    return {"open_close": open_close or order.terms.open_close, "hedge_spec": hedge}


def _price_type(order: Order) -> str:
    return "market" if order.terms.type is OrderType.MARKET else "limit"


def _full_terms(order: Order) -> Message:
    terms = order.terms
    return {
        "order_price_type": _price_type(order),
        "special_price_term": "stop" if terms.type is OrderType.STOP_LIMIT else None,
        "stop_price": terms.stop_price,
        "quantity_term": "disclosed" if terms.shown else "minimum" if terms.minimum else None,
        "term_quantity": terms.shown or terms.minimum or 0,
        "duration": terms.duration,
        "gtd_date": terms.expires,
        "order_quantity": terms.quantity,
        "remaining_quantity": order.remaining,
    }


def _fitted(text: str, width: int) -> str:
    """Text from another protocol, or from a scenario, may be too long or beyond Latin-1."""
    return (text if text.isascii() else text.encode("latin-1", "replace").decode("latin-1"))[:width]
