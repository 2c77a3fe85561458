"""Order entry over FIX, as far as MX and TSX agree."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from decimal import Decimal
from functools import lru_cache
from time import time
from typing import Literal, TypeVar

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.fix.reports import Reporter
from mxcert.mock_exchange.gateways.fix.session import FixReport, FixSessionGateway
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Refusal, Request
from mxcert.protocols.fix.parser import Fields, Message
from mxcert.protocols.order_ids import used_twice
from mxcert.protocols.vocabulary import Cause, Duration, OrderType, Side
from mxcert.wording.text import Text, Value

# Orders at one price then share one object, whose hash is worked out once.
_price = lru_cache(maxsize=4096)(Decimal)

Word = TypeVar("Word", bound=str)


class FixGateway(FixSessionGateway):
    """A venue's subclass says how it names an instrument and which terms it adds."""

    reporter_class: type[Reporter]

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.reporter = self.reporter_class(self)
        self.handlers: dict[str, Callable[[Message], None]] = {
            "NewOrderSingle": self._enter,
            "OrderCancelReplaceRequest": self._modify,
            "OrderCancelRequest": self._cancel,
            "OrderStatusRequest": self._tell_status,
            "BusinessMessageReject": lambda message: None,  # answering a reject would never end
        }
        # How the next refusal is reported, when not in the usual way.
        self.reject_as: Literal["session", "business"] | None = None
        self._side = self.decoder("Side", Side)
        self._short = self.dialect.codes["Side"].get("sell_short")
        self._type = self.decoder("OrdType", OrderType)
        self._duration = self.decoder("TimeInForce", Duration)
        self._used_ids: set[str] = set()
        self._changes: dict[str, str] = {}  # the OrigClOrdID of each, accepted or not

    @abstractmethod
    def instrument(self, fields: Fields) -> str:
        """The symbol that a message names, or a description of what it named if there is none such."""

    @abstractmethod
    def terms(self, fields: Fields) -> Terms:
        """Start from `standard_terms`."""

    def new_terms(self, fields: Fields, order: Order | None) -> Terms:
        """Those of a modification."""
        return self.terms(fields)

    def decoder(self, field: str, words: Iterable[Word]) -> dict[str | None, Word]:
        """Wire codes to the words of our vocabulary that the dialect has codes for."""
        codes = self.dialect.codes[field]
        return {codes[word]: word for word in words if word in codes}

    def standard_terms(self, fields: Fields) -> Terms:
        price = fields.get("Price")
        terms = Terms(
            self.instrument(fields),
            self._side.get(fields["Side"]) or Side.SELL,  # any other code is a kind of sale
            quantity(fields["OrderQty"]),
            _price(price) if price else None,
            self._type.get(fields["OrdType"]) or OrderType.LIMIT,
            self._duration.get(fields.get("TimeInForce")) or Duration.DAY,
            account=fields.get("Account", ""),
            short=fields["Side"] == self._short,
        )
        if "StopPx" in fields:
            terms = terms._replace(stop_price=Decimal(fields["StopPx"]))
        if "MinQty" in fields:
            terms = terms._replace(minimum=quantity(fields["MinQty"]) or None)
        if "ExpireDate" in fields:
            terms = terms._replace(expires=_date(fields["ExpireDate"]))
        return terms

    def deliver(self, message: Message) -> None:
        handler = self.handlers.get(message.name)
        if handler is None:
            self.send(self.reporter.business_reject(message, "unsupported", "Unsupported message type"))
        else:
            handler(message)

    def reports(self, event: events.Event) -> Iterable[FixReport]:
        if self.reject_as and isinstance(event, events.Refused):
            style, self.reject_as = self.reject_as, None
            message = event.request.token
            if style == "business":
                return [self.reporter.business_reject(message, "unavailable", event.text)]
            return [self.reporter.session_reject(message, event.text)]
        return self.reporter.reports(event)

    def begin_day(self, announced: bool) -> None:
        """FIX 4.2: an id must be unique for the day, and for the life of an order that outlasts it."""
        super().begin_day(announced)
        self._used_ids = {
            each for order, each in self.reporter.client_ids.items() if order in self.venue.live
        }

    def behave(self) -> None:
        self.reject_as = None
        super().behave()

    def restart_ids(self) -> None:
        self.reporter.restart_ids()

    def answer_pending(self) -> None:
        """Tell the client that its held requests have arrived and are pending."""
        for request in self.faults.held_requests or ():
            self.session.send(*self.reporter.pending(request), time())

    def submit_once(self, request: Request, client_id: str) -> None:
        fields = request.token.fields
        if client_id not in self._used_ids:
            self._used_ids.add(client_id)
            self.submit(request, self._unsupported(fields))
        elif "Y" not in (fields.get("PossResend"), fields.get("PossDupFlag")):
            # Only the exchange knows when a day ends, and which orders outlast it.
            self.host.judge(used_twice(Text("fix.new_id"), client_id))
            self.submit(request, Refusal(Cause.DUPLICATE, f"ClOrdID {client_id} has been used already"))
        elif order := self.reporter.orders.get(client_id):
            self.send(self.reporter.status(order))

    def _unsupported(self, fields: Fields) -> Refusal | None:
        """A code that an overlay added is valid, but the mock cannot act on it."""
        if "OrdType" in fields and fields["OrdType"] not in self._type:
            return Refusal(Cause.UNSUPPORTED, "The mock exchange does not have this order type")
        if "TimeInForce" in fields and fields["TimeInForce"] not in self._duration:
            return Refusal(Cause.UNSUPPORTED, "The mock exchange does not have this duration")
        return None

    def _enter(self, message: Message) -> None:
        fields = message.fields
        self.submit_once(Enter(self.origin, self.terms(fields), token=message), fields["ClOrdID"])

    def _modify(self, message: Message) -> None:
        fields = message.fields
        order = self._named(fields)
        request = Modify(self.origin, order.id if order else "", self.new_terms(fields, order), token=message)
        request.naming = fields
        self.submit_once(request, fields["ClOrdID"])

    def _cancel(self, message: Message) -> None:
        fields = message.fields
        order = self._named(fields)
        named = (self.instrument(fields), self._side.get(fields["Side"], Side.SELL))
        order_id = order.id if order and named == (order.terms.instrument, order.terms.side) else ""
        request = Cancel(self.origin, order_id, fields["Side"] == self._short, token=message)
        request.naming = {**fields, "instrument": named[0], "side": named[1]}
        self.submit_once(request, fields["ClOrdID"])

    def _tell_status(self, message: Message) -> None:
        """It changes nothing, so a client may ask whenever it likes."""
        client_id = message.fields["ClOrdID"]
        held = [
            each for each in self.faults.held_requests or () if each.token.fields.get("ClOrdID") == client_id
        ]
        if order := self.reporter.orders.get(client_id):
            self.send(self.reporter.status(order))
        elif held:
            self.send(self.reporter.pending(held[0]))
        elif order := self.reporter.orders.get(self._changes.get(client_id, "")):
            self.send(self.reporter.status(order))
        else:
            self.send(self.reporter.unknown_status(message.fields))

    def naming(self, order: Order) -> Mapping[str, Value]:
        ids = {
            "OrigClOrdID": self.reporter.client_ids.get(order.id),
            "OrderID": self.reporter.order_id(order),
        }
        return {**ids, "instrument": order.terms.instrument, "side": order.terms.side}

    def _named(self, fields: Fields) -> Order | None:
        self._changes[fields["ClOrdID"]] = fields["OrigClOrdID"]
        order = self.reporter.orders.get(fields["OrigClOrdID"])
        if order is None or fields.get("OrderID") not in (None, self.reporter.order_id(order)):
            return None
        # FIX: a live order goes by the ClOrdID of its last accepted change, and no earlier one.
        if order.remaining and self.reporter.client_ids[order.id] != fields["OrigClOrdID"]:
            return None
        return order


def quantity(text: str) -> int:
    return int(text if text.isdecimal() else text.partition(".")[0])


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:  # 30 February: the venue refuses it as a date in the past
        return date.min
