"""Events as FIX execution reports and rejects."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from functools import lru_cache
from itertools import count
from typing import Any
from zoneinfo import ZoneInfo

from mxcert.mock_exchange import events
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.fix.session import FixReport, FixSessionGateway
from mxcert.mock_exchange.orders import Fill, Order, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Request
from mxcert.protocols.fix.parser import Fields, Message
from mxcert.protocols.vocabulary import Cause, OrderStatus, Reason

Body = dict[str, object]

_MOST_WRITTEN_TERMS = 4096
# Fields of a refused order that its report repeats.
_ECHOED = (
    *("ClOrdID", "Account", "SecurityType", "Symbol", "MaturityMonthYear", "MaturityDay", "PutOrCall"),
    *("StrikePrice", "Side", "OrderQty", "OrdType", "Price", "TimeInForce"),
)


@lru_cache(maxsize=4)
def _transact_time(market_time: datetime) -> str:
    eastern = market_time.replace(tzinfo=ZoneInfo("America/Toronto"))
    return eastern.astimezone(UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


def _average_price(order: Order) -> str:
    return f"{round(order.value / order.filled, 6).normalize():f}"


class Reporter(ABC):
    def __init__(self, gateway: FixSessionGateway) -> None:
        self.gateway = gateway
        self.codes = gateway.dialect.codes
        self.orders: dict[str, Order] = {}  # by every ClOrdID that was accepted
        self.client_ids: dict[str, str] = {}  # the latest, by order id
        self._refused_changes: dict[str, Order] = {}  # by ClOrdID
        self._written_terms: dict[object, tuple[Body, str]] = {}
        self._order_ids: dict[str, str] = {}  # the latest, of those that have had more than one
        self._ids = gateway.venue.ids
        self._stem = next(self._ids.numbers)
        self.restart_ids()
        self.writers: dict[type[events.Event], Callable[[Any], Iterable[FixReport]]] = {
            events.Accepted: self._accepted,
            events.Modified: self._modified,
            events.Restated: self._restated,
            events.CancelPending: self._cancel_pending,
            events.Removed: self._removed,
            events.Filled: lambda event: self.trade_reports(event.fill, "new"),
            events.Busted: lambda event: self.trade_reports(event.fill, "bust", event.fill),
            events.Corrected: lambda event: self.trade_reports(event.new, "correction", event.old),
            events.Refused: self.refused,
        }

    @abstractmethod
    def venue_terms(self, terms: Terms) -> Body:
        """The instrument's name, and the terms that are the venue's own."""

    def removal_status(self, reason: Reason) -> str:
        """The OrdStatus, by name, of an order removed for this reason."""
        return "expired" if reason is Reason.EXPIRED else "cancelled"

    def fill_details(self, fill: Fill) -> Body:
        return {}

    def restart_ids(self) -> None:
        self._report_ids = map(f"E{self._stem}-{{}}".format, count(1))

    def order_id(self, order: Order) -> str:
        return self._order_ids.get(order.id, order.id)

    def exec_id(self, trade_number: int, side: str) -> str:
        return self._ids.execution(f"T{trade_number}{side[0].upper()}")

    def reports(self, event: events.Event) -> Iterable[FixReport]:
        writer = self.writers.get(type(event))
        return writer(event) if writer else ()

    def report(self, name: str, body: Body) -> FixReport:
        return name, self.gateway.dialect.encode(body)

    def execution_report(
        self, order: Order, exec_type: str, status: str = "", more: Body | None = None
    ) -> FixReport:
        progress = self._progress(order, exec_type, status)
        text = self.gateway.dialect.encode(progress | more if more else progress)
        return "ExecutionReport", text + self._standing_terms(order.terms)[1]

    def _progress(self, order: Order, exec_type: str, status: str = "") -> Body:
        codes, gateway = self.codes, self.gateway
        body: Body = {
            "OrderID": self.order_id(order),
            "ClOrdID": self.client_ids[order.id],
            "ExecID": self._ids.execution(next(self._report_ids)),
            "ExecTransType": codes["ExecTransType"]["new"],
            "ExecType": codes["ExecType"][exec_type],
            "OrdStatus": codes["OrdStatus"][status or order.status],
            "OrderQty": order.terms.quantity,
            "LeavesQty": order.remaining,
            "CumQty": order.filled,
            "AvgPx": _average_price(order) if order.filled else 0,
            "TransactTime": _transact_time(gateway.venue.now),
        }
        if order.price is not None:
            body["Price"] = f"{order.price:f}"
        if gateway.faults.text:
            body["Text"] = gateway.faults.text
        return body

    def _write_standing_terms(self, terms: Terms) -> tuple[Body, str]:
        codes = self.codes
        body = self.venue_terms(terms) | {
            "Side": codes["Side"]["sell_short" if terms.short else terms.side],
            "OrdType": codes["OrdType"][terms.type],
            "TimeInForce": codes["TimeInForce"][terms.duration],
        }
        if terms.account:
            body["Account"] = terms.account
        if terms.stop_price is not None:
            body["StopPx"] = f"{terms.stop_price:f}"
        if terms.minimum:
            body["MinQty"] = terms.minimum
        if terms.expires:
            body["ExpireDate"] = f"{terms.expires:%Y%m%d}"
        return body, self.gateway.dialect.encode(body)

    def _standing_terms(self, terms: Terms) -> tuple[Body, str]:
        """All but quantity and price, as fields and as text. Most orders share them, so they are written once."""
        key = terms[:2] + terms[4:]
        written = self._written_terms.get(key)
        if written is None:
            if len(self._written_terms) > _MOST_WRITTEN_TERMS:
                self._written_terms.clear()
            written = self._written_terms[key] = self._write_standing_terms(terms)
        return written

    def status(self, order: Order, more: Body | None = None) -> FixReport:
        answer: Body = {"ExecID": "0", "ExecTransType": self.codes["ExecTransType"]["status"], **(more or {})}
        if order.reason:
            return self._removal(order, order.reason, answer)
        return self.execution_report(order, order.status, more=answer)

    def unknown_status(self, fields: Fields) -> FixReport:
        answer: Body = {"ExecID": "0", "ExecTransType": self.codes["ExecTransType"]["status"]}
        answer["OrdRejReason"] = self.codes["OrdRejReason"]["unknown_order"]
        return self.report("ExecutionReport", self._unbooked(fields, "rejected", 0) | answer)

    def trade_body(self, fill: Fill, action: str, earlier: Fill | None) -> Body:
        order, trade = fill.order, fill.trade
        # FIX 4.2 has no ExecType for a trade: it repeats the state that the trade leaves behind.
        state = (
            order.status if order.status is not OrderStatus.PENDING_CANCEL else OrderStatus.PARTIALLY_FILLED
        )
        body = self._progress(order, state) | self._standing_terms(order.terms)[0] | self.fill_details(fill)
        body["ExecTransType"] = self.codes["ExecTransType"][action]
        if action != "bust":
            body["ExecID"] = self.exec_id(trade.number, order.terms.side)
        if earlier:
            body["ExecRefID"] = self.exec_id(earlier.trade.number, order.terms.side)
        return body | {"LastShares": trade.quantity, "LastPx": f"{trade.price:f}"}

    def trade_reports(self, fill: Fill, action: str, earlier: Fill | None = None) -> list[FixReport]:
        return [self.report("ExecutionReport", self.trade_body(fill, action, earlier))]

    def refused(self, event: events.Refused) -> list[FixReport]:
        request = event.request
        if isinstance(request, Modify | Cancel):
            return [self._cancel_reject(request, event.cause, event.text)]
        return [self.order_reject(request.token.fields, event)]

    def order_reject(self, fields: Fields, event: events.Refused) -> FixReport:
        reasons = self.codes["OrdRejReason"]
        why = {"OrdRejReason": reasons.get(event.cause, reasons["other"]), "Text": event.text}
        return self.report("ExecutionReport", self._unbooked(fields, "rejected", 0) | why)

    def pending(self, request: Request) -> FixReport:
        fields = request.token.fields
        if isinstance(request, Enter):
            return self.report(
                "ExecutionReport", self._unbooked(fields, "pending_new", request.terms.quantity)
            )
        state = "pending_modify" if isinstance(request, Modify) else "pending_cancel"
        ids = {name: fields[name] for name in ("ClOrdID", "OrigClOrdID")}
        return self.execution_report(self.orders[fields["OrigClOrdID"]], state, state, ids)

    def business_reject(self, message: Message, reason: str, text: str) -> FixReport:
        fields = message.fields
        body: Body = {"RefSeqNum": fields["MsgSeqNum"], "RefMsgType": fields["MsgType"]}
        if "ClOrdID" in fields:
            body["BusinessRejectRefID"] = fields["ClOrdID"]
        body |= {"BusinessRejectReason": self.codes["BusinessRejectReason"][reason], "Text": text}
        return self.report("BusinessMessageReject", body)

    def session_reject(self, message: Message, text: str) -> FixReport:
        fields = message.fields
        body: Body = {"RefSeqNum": fields["MsgSeqNum"], "RefMsgType": fields["MsgType"], "Text": text}
        return self.report("Reject", body)

    def client_id(self, event: events.Accepted) -> str:
        client_id: str = event.request.token.fields["ClOrdID"]
        return client_id

    def _unbooked(self, fields: Fields, state: str, leaves: int) -> Body:
        return {
            "OrderID": "NONE",
            "ExecID": self._ids.execution(next(self._report_ids)),
            "ExecTransType": self.codes["ExecTransType"]["new"],
            "ExecType": self.codes["ExecType"][state],
            "OrdStatus": self.codes["OrdStatus"][state],
            **{name: fields[name] for name in _ECHOED if name in fields},
            "LeavesQty": leaves,
            "CumQty": 0,
            "AvgPx": 0,
        }

    def _rename(self, order: Order, request: Request | None) -> Body:
        """An accepted change gives the order the request's ClOrdID."""
        if request is None or request.origin.session != self.gateway.name:
            return {}
        previous = self.client_ids[order.id]
        self.client_ids[order.id] = client_id = request.token.fields["ClOrdID"]
        self.orders[client_id] = order
        return {"OrigClOrdID": previous}

    def _removal(self, order: Order, reason: Reason, more: Body | None = None) -> FixReport:
        # Assumption fix.exec_type_of_removals.
        status = self.removal_status(reason)
        return self.execution_report(order, "expired" if status == "expired" else "cancelled", status, more)

    def _accepted(self, event: events.Accepted) -> list[FixReport]:
        order = event.order
        self.client_ids[order.id] = client_id = self.client_id(event)
        self.orders[client_id] = order
        return [
            self._removal(order, order.reason)
            if order.reason
            else self.execution_report(order, "open", "open")
        ]

    def _modified(self, event: events.Modified) -> list[FixReport]:
        order = event.order
        previous = self._rename(order, event.request)
        if Form.NEW_IDS in self.gateway.forms:
            self._order_ids[order.id] = self._ids.successor(self.order_id(order))
        if order.reason:
            return [self._removal(order, order.reason, previous)]
        # FIX 4.2 ranks a fill above Replaced when an order is both.
        return [self.execution_report(order, "replaced", "" if order.filled else "replaced", previous)]

    def _restated(self, event: events.Restated) -> list[FixReport]:
        return [self.execution_report(event.order, "restated")]

    def _cancel_pending(self, event: events.CancelPending) -> list[FixReport]:
        if not self.gateway.risk_tools:
            return []
        return [self.execution_report(event.order, "pending_cancel")]

    def _removed(self, event: events.Removed) -> list[FixReport]:
        order = event.order
        previous = self._rename(order, event.request)
        return [self._removal(order, order.reason or Reason.SYSTEM, previous)]

    def _cancel_reject(self, request: Modify | Cancel, cause: Cause, text: str) -> FixReport:
        fields, codes = request.token.fields, self.codes
        order = None if cause is Cause.UNKNOWN_ORDER else self.orders.get(fields["OrigClOrdID"])
        # A request chained on a change that was refused fails with it, but the order is not unknown.
        if chained := self._refused_changes.get(fields["OrigClOrdID"]):
            order, cause, text = chained, Cause.OTHER, "The request follows a change that was refused"
        if order and fields["ClOrdID"] not in self.orders:
            self._refused_changes[fields["ClOrdID"]] = order
        body: Body = {
            "OrderID": self.order_id(order) if order else "NONE",
            "ClOrdID": fields["ClOrdID"],
            "OrigClOrdID": fields["OrigClOrdID"],
            "OrdStatus": codes["OrdStatus"][order.status if order else "rejected"],
            "CxlRejResponseTo": codes["CxlRejResponseTo"][
                "modify" if isinstance(request, Modify) else "cancel"
            ],
            "CxlRejReason": codes["CxlRejReason"].get(cause, codes["CxlRejReason"]["other"]),
            "Text": text,
        }
        return self.report("OrderCancelReject", body)
