"""SAIL order entry.

The methods for quotes, strategies, crosses and requests for quote only put them on the wire. Each returns
its Request, which comes back to `listeners` with the first answer: the type named here, or ER.
"""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.session import SessionHost
from mxcert.protocols.sail.layout import Message

_PRICE_TYPES = {"limit": "limit", "stop_limit": "limit", "market": "market"}
_SIGNS = {"=": "replace", "+": "add", "-": "subtract"}
_PHASES = {
    **{word: word for word in ("pre_opening", "no_cancel", "open")},
    "opening": "open",
    **dict.fromkeys(("halted", "prohibited", "intervention"), "halted"),
}


class SailSession(SailReports):
    kind = "mx-sail"

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        # SAIL has no client order id, but every report repeats the memo.
        self.by_memo: dict[str, Order] = {}
        self.memos: dict[Order, str] = {}
        self.current_ids: dict[Order, str] = {}
        self.quote_ids: dict[str, str] = {}  # by group
        self.instrument_states: dict[str, str] = {}

    def named(self, symbol: str, prefix: str = "") -> Message:
        instrument = self.client.instruments.get(symbol)
        if instrument is None:
            raise Decline("refused", f"unknown instrument {symbol}")
        return {f"{prefix}group": instrument["group"], f"{prefix}instrument": instrument["code"]}

    def memo(self, order: Order) -> str:
        memo = self.memos.setdefault(order, f"order {len(self.memos) + 1}")
        self.by_memo[memo] = order
        return memo

    def clearing(self, terms: Json, memo: str, prefix: str = "") -> Message:
        values = {name: terms.get(name) for name in ("account_type", "open_close")}
        values |= {"account": terms.get("account") or "", "hedge_spec": "speculator", "memo": memo}
        return {prefix + name: value for name, value in values.items()}

    def order_values(self, order: Order, terms: Json) -> Message:
        if terms["type"] not in _PRICE_TYPES or terms["duration"] == "fill_or_kill":
            raise Decline("unsupported", "SAIL has no such order type or duration")
        if terms.get("shown") and terms.get("minimum"):
            raise Decline("refused", "SAIL takes a shown quantity or a minimum, not both")
        return {
            **self.named(terms["instrument"]),
            **self.clearing(terms, self.memo(order)),
            "price_type": _PRICE_TYPES[terms["type"]],
            "side": terms["side"],
            "quantity": terms["quantity"],
            "price": _price(terms.get("price")),
            "special_price_term": "stop" if terms["type"] == "stop_limit" else None,
            "stop_price": _price(terms.get("stop_price")),
            "quantity_term": "disclosed"
            if terms.get("shown")
            else "minimum"
            if terms.get("minimum")
            else None,
            "term_quantity": terms.get("shown") or terms.get("minimum") or 0,
            "duration": terms["duration"],
            "gtd_date": date.fromisoformat(terms["expires"])
            if terms["duration"] == "good_till_date"
            else None,
            "anti_wash_id": terms.get("self_trade_key") or "",
            "anti_wash_instruction": terms.get("self_trade"),
        }

    def current_id(self, order: Order) -> str:
        if order not in self.current_ids:
            raise Decline("refused", f"order {order.ref} has no id from the exchange yet")
        return self.current_ids[order]

    def carried(self, order: Order) -> Json:
        """A modification states every term, so it must repeat an unanswered one or undo it."""
        return next((each.changes for each in reversed(self.unanswered.values()) if order in each.orders), {})

    def quantity_change(self, order: Order, changes: Json) -> Message:
        """As a difference, which a fill on its way cannot turn into more than was meant."""
        total = self.carried(order).get("quantity", order.filled + order.remaining)
        difference = changes.get("quantity", total) - total
        return {"quantity_sign": "subtract" if difference < 0 else "add", "quantity": abs(difference)}

    def enter(self, order: Order) -> None:
        self.send(Request("OE", self.order_values(order, order.terms), [order]))

    def modify(self, order: Order, changes: Json) -> None:
        changes = self.carried(order) | changes
        values = self.order_values(order, order.terms | changes) | self.quantity_change(order, changes)
        self.send(Request("OM", values | {"order_id": self.current_id(order)}, [order], changes))

    def cancel(self, order: Order) -> None:
        values = self.named(order.terms["instrument"]) | {"order_id": self.current_id(order)}
        self.send(Request("XE", values, [order]))

    def cross(self, buy: Order, sell: Order) -> Request:
        """KO. Both orders are on the blotter already."""
        terms = buy.terms
        values = self.named(terms["instrument"]) | {
            "quantity": terms["quantity"],
            "price": _price(terms["price"]),
        }
        values |= self.clearing(buy.terms, self.memo(buy), "buy_") | self.clearing(
            sell.terms, self.memo(sell), "sell_"
        )
        return self.send(Request("OX", values, [buy, sell]))

    def request_quote(self, symbol: str, quantity: int, side: str | None = None) -> Request:
        """KO, or with a side QW."""
        values = self.named(symbol) | {"quantity": quantity, "market_side": side}
        return self.send(Request("QS" if side else "RQ", values))

    def set_quote_data(self, group: str, terms: Json) -> Request:
        """KD. The terms are account_type and open_close, and perhaps account, memo and self_trade_key."""
        values = {"group": group, "anti_wash_id": terms.get("self_trade_key") or ""}
        return self.send(Request("BD", values | self.clearing(terms, terms.get("memo", ""))))

    def bulk_quote(self, group: str, entries: Sequence[Json], code: str = "QP") -> Request:
        """LA. Each entry has instrument, side, quantity and price, and perhaps a sign: =, + or -."""
        quotes = [
            {
                "quote_group": self.named(entry["instrument"])["group"],
                "instrument": self.named(entry["instrument"])["instrument"],
                "side": entry["side"],
                "quantity_sign": _SIGNS[entry.get("sign", "=")],
                "quantity": entry["quantity"],
                "price": _price(entry.get("price")),
            }
            for entry in entries
        ]
        return self.send(
            Request(code, {"group": group, "quote_id": self.quote_ids.get(group, ""), "quotes": quotes})
        )

    def cancel_quotes(self, group: str) -> Request:
        """KG, after any NE."""
        return self.send(Request("GC", {"group": group, "cancel_type": "quotes"}))

    def create_strategy(self, legs: Sequence[Json]) -> Request:
        """KN. Add the strategy to `client.instruments`, with its group and code, to trade it."""
        entries = [
            self.named(leg["instrument"], "leg_") | {"leg_side": leg["side"], "leg_ratio": leg["ratio"]}
            for leg in legs
        ]
        return self.send(Request("ON", {"legs": entries}))

    def do_request_live_orders(self, command: Json) -> None:
        self.send(Request("AF", {}))

    def do_cancel_quotes_on_disconnection(self, command: Json) -> None:
        self.require_logon()
        active = "yes" if command["active"] else "no"
        instruction = {"trader_id": self.details["trader"], "cancel_type": "quotes", "active": active}
        self.say("TA", {"instructions": [instruction]})

    def do_forbidden_instruments(self, command: Json) -> Json:
        return {"instruments": [name for name, state in self.instrument_states.items() if state == "halted"]}

    def first_sight(self, message: Message) -> Order | None:
        return self.by_memo.get(message["memo"])

    def on_refused(self, request: Request) -> None:
        super().on_refused(request)
        for order in request.orders:
            if request.code in ("OE", "OX"):
                self.blotter.reject(order)
            else:
                self.blotter.refuse_change(order)

    def on_status(self, message: Message, order: Order) -> None:
        self.current_ids[order] = message["order_id"]
        super().on_status(message, order)

    def on_live_order(self, message: Message) -> None:
        if order := self.by_memo.get(message["memo"]):
            self.blotter.confirm(order, message["quantity"], message["price"])
            if message["status"] == "pending":
                self.blotter.mark_pending(order, "pending_cancel")

    def on_business(self, message: Message, request: Request | None) -> None:
        match message["type"]:
            case "AE":
                self.on_live_order(message)
            case "KD":
                self.quote_ids[message["group"]] = message["quote_id"]
            case "NG":
                self.blotter.set_phase(message["group"], _PHASES.get(message["group_state"], "closed"))
            case "NI":
                self.instrument_states[self.symbol(message)] = message["instrument_state"]
            case _:
                super().on_business(message, request)


def _price(text: str | Decimal | None) -> Decimal | None:
    return None if text is None else Decimal(text)
