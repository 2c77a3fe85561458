"""Reads MX's FIX dialect."""

from collections import defaultdict
from decimal import Decimal

from mxcert.mock_exchange.events import Event, PhaseChanged
from mxcert.mock_exchange.gateways.fix.mx_reports import MxReporter
from mxcert.mock_exchange.gateways.fix.orders import FixGateway, quantity
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Cross, RequestQuote
from mxcert.protocols.fix.parser import Fields, Message
from mxcert.protocols.vocabulary import AccountType, OpenClose, Phase, Reason, Side
from mxcert.protocols.wire import Breach, Rule
from mxcert.wording.text import Text

REPLACE_QUANTITY = "fix.replace_quantity"
_NAME_PARTS = ("SecurityType", "Symbol", "MaturityMonthYear", "MaturityDay", "PutOrCall", "StrikePrice")
_CROSS_SIDE = ("ClOrdID", "OrderQty", "AccountType", "OpenClose")


class MxFixGateway(FixGateway):
    reporter_class = MxReporter
    reporter: MxReporter

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.handlers |= {"NewOrderCross": self._cross, "QuoteRequest": self._request_quote}
        self.handlers["OrderMassStatusRequest"] = self._tell_all_statuses
        self._replace_quantity = host.setup.assumptions.text(REPLACE_QUANTITY)
        self._foreseen: defaultdict[str, list[Terms]] = defaultdict(list)
        self._account_type = self.decoder("AccountType", AccountType)
        self._open_close = self.decoder("OpenClose", OpenClose)
        self._symbols: dict[tuple[str | None, ...], str] = {}

    def conveys(self, reason: Reason) -> bool:
        return self.reporter.removal_status(reason) == reason

    def logon_news(self) -> list[Event]:
        # Assumption fix.crosses_and_states: a group is open until the session is told otherwise.
        news: list[Event] = [
            event
            for event in self.venue.snapshot()
            if isinstance(event, PhaseChanged)
            and (event.phase is not Phase.OPEN or event.group in self.reporter.announced)
        ]
        return news

    def instrument(self, fields: Fields) -> str:
        parts = (*map(fields.get, _NAME_PARTS),)
        symbol = self._symbols.get(parts)
        if symbol is None:
            found = [each.symbol for each in self.venue.instruments.values() if self._names(fields, each)]
            if len(found) != 1:
                return " ".join(filter(None, parts))
            symbol = self._symbols[parts] = found[0]
        return symbol

    def terms(self, fields: Fields) -> Terms:
        terms = self.standard_terms(fields)
        account_type = self._account_type.get(fields.get("AccountType")) or AccountType.CLIENT
        open_close = self._open_close.get(fields.get("OpenClose")) or OpenClose.OPEN
        if "AccountType" not in fields or "OpenClose" not in fields:
            meant = self._meant(fields, terms)
            account_type = account_type if "AccountType" in fields else meant.account_type
            open_close = open_close if "OpenClose" in fields else meant.open_close
        shown = quantity(fields["MaxShow"]) if "MaxShow" in fields else None
        if account_type is terms.account_type and open_close is terms.open_close and shown is None:
            return terms
        return terms._replace(account_type=account_type, open_close=open_close, shown=shown)

    def foresee(self, terms: Terms, order_id: str = "") -> None:
        self._foreseen[order_id].append(terms)

    def new_terms(self, fields: Fields, order: Order | None) -> Terms:
        terms = self.terms(fields)
        if order is None or not order.filled:
            return terms
        stated, traded = terms.quantity, order.filled
        totals = {"total": stated, "remaining": stated + traded}
        total = totals[self._replace_quantity]
        meant = [each.quantity for each in self._foreseen[order.id][-1:]]
        if meant and meant[0] != total and meant[0] in totals.values():
            total = meant[0]
            said = (
                Text("fix.replace_total", quantity=total),
                Text("fix.replace_remaining", quantity=total - traded),
            )
            expected, actual = said if self._replace_quantity == "total" else said[::-1]
            self.host.judge(Breach(Rule.DIALECT, expected, actual, REPLACE_QUANTITY))
        return terms._replace(quantity=total)

    def _meant(self, fields: Fields, sent: Terms) -> Terms:
        """The monitor has warned of the missing tag. Filling it in lets the rest of the scenario be tested."""
        if order := self.reporter.orders.get(fields.get("OrigClOrdID", "")):
            return order.terms
        alike = [
            each
            for each in self._foreseen[""]
            if (each.instrument, each.side) == (sent.instrument, sent.side)
        ]
        # A side of a cross may be sent in parts, so the size need not agree.
        return max(
            reversed(alike),
            key=lambda each: (each.price == sent.price, each.quantity == sent.quantity),
            default=sent,
        )

    def _tell_all_statuses(self, message: Message) -> None:
        for order in dict.fromkeys(self.reporter.orders.values()):
            if order.remaining:
                self.send(self.reporter.status(order, {"MassStatusReqID": message.fields["MassStatusReqID"]}))

    def _names(self, fields: Fields, instrument: Instrument) -> bool:
        name = self.reporter.name_of(instrument)
        if name["Symbol"] != fields["Symbol"]:
            return False
        day = fields.get("MaturityDay")
        if day and instrument.expiry and int(day) != instrument.expiry.day:
            return False
        strike = Decimal(fields["StrikePrice"]) if "StrikePrice" in fields else None
        parts = ("MaturityMonthYear", "PutOrCall", *fields.keys() & {"SecurityType"})
        return strike == instrument.strike and all(name.get(part) == fields.get(part) for part in parts)

    def _cross(self, message: Message) -> None:
        sides = {self._side.get(entry["Side"]): message.fields | entry for entry in message.entries}
        complete = all(name in side for side in sides.values() for name in _CROSS_SIDE)
        if len(message.entries) != 2 or sides.keys() != set(Side) or not complete:
            text = "A cross needs a buy and a sell side, each with " + ", ".join(_CROSS_SIDE)
            self.send(self.reporter.business_reject(message, "conditional_field_missing", text))
            return
        request = Cross(self.origin, self.terms(sides[Side.BUY]), self.terms(sides[Side.SELL]), token=message)
        self.submit_once(request, sides[Side.BUY]["ClOrdID"])

    def _request_quote(self, message: Message) -> None:
        for entry in message.entries:
            size, side = quantity(entry.get("OrderQty", "0")), self._side.get(entry.get("Side"))
            request = RequestQuote(self.origin, self.instrument(entry), size, side, token=message)
            self.submit(request)
