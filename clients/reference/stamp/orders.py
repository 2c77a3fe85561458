"""Orders and their reports over STAMP, at MX and TSX."""

from collections.abc import Hashable
from decimal import Decimal
from itertools import count
from typing import NamedTuple

from mxcert.clients.reference.blotter import Fill, Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import SessionHost
from mxcert.clients.reference.stamp.session import StampSession
from mxcert.protocols.stamp.codec import Body, Fields, Message, sided
from mxcert.protocols.vocabulary import Side


class Request(NamedTuple):
    """One that awaits its answer."""

    name: str
    order: Order
    changes: Json


class StampOrders(StampSession):
    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.id_numbers = count(1)
        self.orders: dict[str, Order] = {}  # by every UserOrderId sent
        self.client_ids: dict[int, str] = {}  # by message number
        self.waiting: dict[str, Request] = {}
        self.first_ids: dict[Order, str] = {}
        self.numbers: dict[Order, str] = {}  # the exchange's latest

    def code(self, field: str, word: str) -> str:
        if word not in self.codec.codes.get(field, {}):
            raise Decline("unsupported", f"this session has no code for {word}")
        return self.codec.codes[field][word]

    def venue_fields(self, terms: Json) -> Body:
        raise NotImplementedError

    def naming_fields(self, terms: Json) -> Body:
        return {
            "BusinessAction": self.code(
                "BusinessAction", "sell_short" if terms.get("short") else terms["side"]
            ),
            "Symbol": terms["instrument"],
            "UserId": self.details["trader"],
            "BrokerNumber": self.details["broker"],
        }

    def order_fields(self, terms: Json) -> Body:
        total, account_type = terms["quantity"], terms["account_type"]
        body = self.naming_fields(terms) | {
            "Volume": min(terms.get("shown") or total, total),
            "TotalVolume": total if terms.get("shown") else None,
            "Price": Decimal(terms["price"]) if terms.get("price") else self.code("Price", "market"),
            "OnStopPrice": Decimal(terms["stop_price"]) if terms.get("stop_price") else None,
            "MinQty": terms.get("minimum"),
            "AccountId": terms.get("account") or None,
        }
        if account_type.startswith(("insider_", "shareholder_")):
            regulation, _, account_type = account_type.partition("_")
            body["RegulationId"] = self.code("RegulationId", regulation)
        body["AccountType"] = self.code("AccountType", account_type)
        if terms["duration"] == "good_till_date":
            body["OrderDuration"] = terms["expires"].replace("-", "")
        else:
            body["OrderDuration"] = self.code("OrderDuration", terms["duration"])
        body |= self.venue_fields(terms)
        for name in ("Symbol", "Volume", "TotalVolume", "AccountId", "NoTradeKey"):
            if body.get(name) and not self.dialect.dictionary.fields[name].pattern.fullmatch(str(body[name])):
                raise Decline("refused", f"{name} cannot hold {body[name]}")
        return body

    def reference(self, order: Order, field: str) -> Body:
        """By its number, unless an answer that is still to come will give it another."""
        if any(each.order is order and each.name != "Cancel" for each in self.waiting.values()):
            return {"OrigUserOrderId": self.first_ids[order]}
        return {field: self.numbers[order]}

    def carried(self, order: Order) -> Json:
        """A modification states every term, so it must repeat an unanswered one or undo it."""
        return next((each.changes for each in reversed(self.waiting.values()) if each.order is order), {})

    def request(self, request: Request, body: Body) -> None:
        client_id = f"C{next(self.id_numbers)}"
        self.orders[client_id], self.waiting[client_id] = request.order, request
        self.first_ids.setdefault(request.order, client_id)
        self.client_ids[self.send(request.name, body | {"UserOrderId": client_id})] = client_id

    def enter(self, order: Order) -> None:
        self.request(Request("NewOrder", order, {}), self.order_fields(order.terms))

    def modify(self, order: Order, changes: Json) -> None:
        changes = self.carried(order) | changes
        body = self.order_fields(order.terms | changes) | self.reference(order, "CFOdOrderNumber")
        self.request(Request("CFO", order, changes), body)

    def cancel(self, order: Order) -> None:
        body = self.naming_fields(order.terms) | self.reference(order, "OrderNumber")
        self.request(Request("Cancel", order, {}), body)

    def on_business(self, message: Message) -> None:
        fields = message.fields
        if message.name == "TradeReport":
            for side in Side:
                if order := self.orders.get(fields.get(sided("UserOrderId", side), "")):
                    self.on_trade(order, side, fields)
        elif message.name == "Reject":
            self.on_reject(fields)
        elif order := self.orders.get(fields["UserOrderId"]):
            self.on_confirmation(order, fields)

    def on_confirmation(self, order: Order, fields: Fields) -> None:
        self.renumber(order, fields.get("NewOrderNumber") or fields["OrderNumber"])
        if answered := self.waiting.pop(fields["UserOrderId"], None):
            self.blotter.amend(order, answered.changes)
        state = self.state(fields)
        if state in ("cancelled", "killed"):
            self.blotter.close(order, None)
        elif state == "pending":
            self.blotter.mark_pending(order, "pending_cancel")
        else:
            self.restate(order, fields)

    def state(self, fields: Fields) -> str | None:
        return self.word(fields, "ConfirmationType")

    def renumber(self, order: Order, number: str) -> None:
        self.numbers[order] = number
        order.order_id = order.order_id or number

    def restate(self, order: Order, fields: Fields) -> None:
        # A decrement changes the total that the next modification must repeat.
        self.blotter.amend(order, {"quantity": int(fields.get("TotalVolume", fields["Volume"]))})
        price = None if self.word(fields, "Price") else Decimal(fields["Price"])
        self.blotter.confirm(order, int(fields["RemainingVolume"]), price)

    def trade_key(self, number: str, side: Side) -> Hashable:
        return self.name, number, side

    def on_trade(self, order: Order, side: Side, fields: Fields) -> None:
        key, fill = self.trade_key(fields["TradeNumber"], side), self.fill(order, side, fields)
        if self.word(fields, "BusinessAction") == "busted":
            self.blotter.bust(key)
        elif fields.get("TradeCorrection") == "Y":
            self.blotter.correct(self.trade_key(fields["OrigTradeID"], side), key, fill)
        else:
            self.blotter.book(key, fill)
            return
        self.blotter.amend(order, {"quantity": order.filled + order.remaining})

    def fill(self, order: Order, side: Side, fields: Fields) -> Fill:
        leg, other = fields.get("StrategyLeg") == "Y", fields.get(sided("BrokerNumber", side.opposite), "")
        return Fill(
            order, fields["Symbol"], side, int(fields["Volume"]), Decimal(fields["Price"]), leg, other
        )

    def on_reject(self, fields: Fields) -> None:
        request = self.waiting.pop(self.client_ids.get(int(fields["RefSequenceNumber"]), ""), None)
        if request and request.name == "NewOrder":
            self.blotter.reject(request.order)
        elif request:
            self.blotter.refuse_change(request.order)


class MxStampSession(StampOrders):
    kind = "mx-stamp"

    def venue_fields(self, terms: Json) -> Body:
        return {"OpenClose": self.code("OpenClose", terms["open_close"])}


class TsxStampSession(StampOrders):
    kind = "tsx-stamp"

    def venue_fields(self, terms: Json) -> Body:
        flags = {
            "Anonymous": terms.get("anonymous"),
            "MOC": terms["type"] in ("market_on_close", "limit_on_close"),
            "Undisplayed": terms.get("dark"),
        }
        body: Body = {name: "Y" for name, given in flags.items() if given}
        if terms.get("dark") == "midpoint":
            body["PegType"] = self.code("PegType", "midpoint")
        if terms.get("self_trade"):
            body["NoTradeFeat"] = self.code("NoTradeFeat", terms["self_trade"])
            body["NoTradeKey"] = terms.get("self_trade_key")
        return body
