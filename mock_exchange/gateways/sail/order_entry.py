"""SAIL order entry."""

from collections.abc import Callable, Iterable, Mapping

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.sail.business import SailBusinessGateway
from mxcert.mock_exchange.gateways.sail.requests import unsupported_term
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.orders import Order, Origin
from mxcert.mock_exchange.requests import Cancel, Cross, Modify, Refusal, Request
from mxcert.protocols.sail.layout import Message, SailReport
from mxcert.protocols.vocabulary import Cause, Phase, Reason
from mxcert.protocols.wire import Breach, Rule
from mxcert.wording.text import Text, Value

_CROSS_SIDES = "sail.cross_acknowledges_sides"
_CLEARING = ("account_type", "open_close")
_NEEDED_CLEARING = {
    "OE": _CLEARING,
    "BD": ("account_type",),
    "OX": tuple(f"{side}_{name}" for side in ("buy", "sell") for name in _CLEARING),
}


class SailGateway(SailBusinessGateway):
    venue: MxVenue

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        firm = self.origin.firm
        traders = host.setup.participants.firms[firm].traders
        self._origins = {trader: Origin(name, firm, trader) for trader in traders}
        self.quotes_leave_with_line: set[str] = set()  # traders, by TA
        self.order_list_requests = 0
        self._announced: dict[str, events.Event] = {}  # the latest state of each group or instrument
        self._gathered: list[SailReport] | None = None
        reader = self.reader
        self._readers: dict[str, Callable[[Origin, Message], Request]] = {
            "OE": reader.enter,
            "OM": self._modify,
            "XE": self._cancel,
            "BD": reader.quote_data,
            "GC": reader.cancel_quotes,
            "ON": reader.strategy,
            "OX": reader.cross,
            "RQ": reader.request_quote,
            "QS": reader.request_quote,
        } | dict.fromkeys(self.dialect.bulk_quotes, reader.bulk_quote)

    def deliver(self, message: Message) -> None:
        code = message["type"]
        origin = self._origins.get(message["trader_id"])
        if read := self._readers.get(code):
            request = read(origin or self.origin._replace(trader=message["trader_id"]), message)
            self.submit(request, self._refusal(message) if origin else _stranger(message))
        elif code == "GZ":
            self.global_cancel(message)
        elif origin is None:
            self.refuse(message, Cause.UNKNOWN_TRADER, _stranger(message).text)
        elif code == "AF":
            self._list_orders(origin, message)
        else:
            title = self.codec.types[code].title
            self.refuse(
                message, Cause.UNSUPPORTED, f"The mock exchange reads {code} ({title}) but does not act on it"
            )

    def reports(self, event: events.Event) -> Iterable[SailReport]:
        reports = self.reporter.reports(event)
        if isinstance(event, events.Accepted) and isinstance(event.request, Cross):
            self.relied_on.add(_CROSS_SIDES)
            if not self.assumptions.flag(_CROSS_SIDES):
                return ()
        elif isinstance(event, events.PhaseChanged):
            self._announced[event.group] = event
        elif isinstance(event, events.InstrumentStateChanged):
            self._announced[event.instrument.symbol] = event
        return reports

    def send(self, report: SailReport) -> None:
        if self._gathered is None:
            super().send(report)
        else:
            self._gathered.append(report)

    def answer_pending(self) -> None:
        """Tell the client that its held cancels are pending. SAIL has no such word for other requests."""
        for request in self.faults.held_requests or ():
            if isinstance(request, Cancel) and (order := self.venue.live.get(request.order_id)):
                self.send(
                    ("KZ", self.reporter.order_report(order, "pending", order.remaining, request.token))
                )

    def count_from_here(self) -> None:
        super().count_from_here()
        self.order_list_requests = 0

    def logged_on(self) -> None:
        # Assumption sail.states_at_logon: everything is open until the session is told otherwise.
        news = dict(self._announced)
        for event in self.venue.snapshot():
            if isinstance(event, events.PhaseChanged):
                if event.phase is not Phase.OPEN:
                    news[event.group] = event
            elif isinstance(event, events.InstrumentStateChanged):
                news[event.instrument.symbol] = event
        for event in news.values():
            self.on_event(event)

    def instruct(self, instructions: list[Message]) -> str:
        for entry in instructions:
            if entry["trader_id"] not in self._origins:
                return _stranger(entry).text
            if entry["cancel_type"] != "quotes":
                return (
                    "Only quotes can be cancelled on disconnection; orders use the duration While Connected"
                )
        for entry in instructions:
            if entry["active"] == "yes":
                self.quotes_leave_with_line.add(entry["trader_id"])
            else:
                self.quotes_leave_with_line.discard(entry["trader_id"])
        return ""

    def disconnected(self, why: Value) -> None:
        super().disconnected(why)
        for trader in sorted(self.quotes_leave_with_line):
            self.venue.remove_quotes(trader, Reason.DISCONNECTION)

    def _forward(self, request: Request, refusal: Refusal | None) -> None:
        """An acknowledgement gives the order's fate on entry, which is known only once matching ends."""
        reports: list[SailReport] = []
        self._gathered = reports
        try:
            super()._forward(request, refusal)
        finally:
            self._gathered = None
        if len(reports) > 1:
            self._settle(reports)
        for report in reports:
            super().send(report)

    def _settle(self, reports: list[SailReport]) -> None:
        for code, answer in reports[:]:
            if code not in ("KE", "KM") or answer["status"] != "booked":
                continue
            order = self.venue.orders[answer["original_order_id"]]
            if order.remaining or order.reason not in (None, Reason.SYSTEM):
                continue
            own = [each for each in reports if each[1].get("original_order_id") == order.id]
            answer["status"] = "filled" if any(each[0] == "NT" for each in own) else "system"
            if own[-1][0] == "NZ":
                reports.remove(own[-1])

    def _refusal(self, message: Message) -> Refusal | None:
        code = message["type"]
        if code in ("OE", "OM"):
            if term := unsupported_term(message):
                return Refusal(Cause.UNSUPPORTED, f"The mock exchange does not have {term.replace('_', '-')}")
            if message["duration"] == "while_connected" and not self.has_risk_tools:
                return self.needs_risk_tools("While Connected")
            if bool(message["anti_wash_id"]) != bool(message["anti_wash_instruction"]):
                return Refusal(Cause.TERMS, "Give both an anti-wash id and an instruction, or neither")
            if message["special_price_term"] and message["price_type"] != "limit":
                return Refusal(Cause.UNSUPPORTED, "The mock exchange has stop limit orders only")
        elif code == "GC" and message["cancel_type"] != "quotes":
            return Refusal(Cause.TERMS, "GC cancels quotes only")
        for name in _NEEDED_CLEARING.get(code, ()):
            if message[name] is None:
                return Refusal(Cause.TERMS, f"The clearing data lack {name}")
        return None

    def naming(self, order: Order) -> Mapping[str, Value]:
        return {
            "order_id": self.reporter.current_ids.get(order.id, order.id),
            "instrument": order.terms.instrument,
        }

    def _naming(self, message: Message) -> Mapping[str, Value]:
        instrument = self.reader.symbol(message["group"], message["instrument"])
        return {"order_id": message["order_id"], "instrument": instrument}

    def _named(self, message: Message) -> Order | None:
        """An order's key is its group, instrument and id together."""
        order = self.reporter.orders.get(message["order_id"])
        if order is None or order.terms.instrument != self.reader.symbol(
            message["group"], message["instrument"]
        ):
            return None
        current = self.reporter.current_ids.get(order.id, order.id)
        if message["order_id"] != current:
            expected = Text("sail.latest_order_id", id=current)
            self.host.judge(
                Breach(Rule.DIALECT, expected, message["order_id"], "sail.modification_issues_id")
            )
        return order

    def _modify(self, origin: Origin, message: Message) -> Modify:
        of_total = self.dialect.file.modified_quantity == "total"
        request = self.reader.modify(origin, message, self._named(message), of_total)
        request.naming = self._naming(message)
        return request

    def _cancel(self, origin: Origin, message: Message) -> Cancel:
        order = self._named(message)
        return Cancel(
            origin, order.id if order else "", token=self.reader.token(message), naming=self._naming(message)
        )

    def _list_orders(self, origin: Origin, message: Message) -> None:
        token = self.reader.token(message)
        self.order_list_requests += 1
        self.send(self.reporter.acknowledgement(token))
        for order in self.venue.live.values():
            if order.origin == origin and not order.quote:
                report = self.reporter.order_report(order, self.reporter.standing(order), 0, token)
                self.send(("AE", report | {"quantity": order.remaining}))


def _stranger(message: Message) -> Refusal:
    return Refusal(Cause.UNKNOWN_TRADER, f"Trader {message['trader_id']} is not one of this firm's")
