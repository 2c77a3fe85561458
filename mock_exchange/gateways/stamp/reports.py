"""Events as STAMP confirmations, trade reports and rejects. Assumption stamp.layouts."""

from collections.abc import Iterator
from typing import NamedTuple

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.stamp.session import StampSessionGateway
from mxcert.mock_exchange.gateways.stamp.terms import write_terms
from mxcert.mock_exchange.orders import Fill, LegFill, Order
from mxcert.mock_exchange.requests import Request
from mxcert.protocols.stamp.codec import Body, Fields, sided, timestamp
from mxcert.protocols.vocabulary import Duration, Reason

ANONYMOUS_BROKER = "001"
MAX_TEXT = 500
_CORRECTIONS = "stamp.corrections"


class Token(NamedTuple):
    """The message that a request came in."""

    number: int
    fields: Fields

    @property
    def client_id(self) -> str | None:
        return self.fields.get("UserOrderId")


class Reporter:
    def __init__(self, gateway: StampSessionGateway) -> None:
        self.gateway = gateway
        self.codec = gateway.codec
        self.by_number: dict[str, Order] = {}
        self.by_client_id: dict[str, Order] = {}
        self.numbers: dict[str, str] = {}  # the latest, by order id
        self._client_ids: dict[str, str] = {}  # likewise
        self._firms = gateway.host.setup.participants.firms

    def broker(self, firm: str) -> str:
        return self._firms[firm].broker

    def reports(self, event: events.Event) -> Iterator[str]:
        match event:
            case events.Accepted(order, request):
                self._name(order, request, order.id)
                yield self.confirmation(order, _state(order))
            case events.Filled(_, fill):
                yield from self._trade(fill, "trade")
            case events.Removed(order, _, request):
                self._name(order, request, self.numbers[order.id])
                yield self.confirmation(order, _state(order))
            case events.Modified(order, request):
                yield self._modified(order, request)
            case events.Restated(order, "repriced"):
                yield self.confirmation(order, "repriced")
            case events.Restated(order, why):
                private = self.codec.codes["PrivateConfirmationType"].get(why)
                yield self.confirmation(order, "booked", PrivateConfirmationType=private)
            case events.Busted(_, fill):
                yield from self._trade(fill, "busted")
            case events.Corrected(_, old, new):
                self.gateway.relied_on.add(_CORRECTIONS)
                replaces = self.gateway.host.setup.assumptions.text(_CORRECTIONS) == "replace"
                if not replaces:
                    yield from self._trade(old, "busted")
                yield from self._trade(new, "trade", old if replaces else None)
            case events.Refused(request, cause, text):
                yield self.reject(request.token, cause, text)

    def confirmation(self, order: Order, state: str, **more: object) -> str:
        body = self._order(order, state) | {"OrderNumber": self.numbers[order.id]} | more
        return self.codec.business("Confirmation", body)

    def reject(self, token: Token, reason: str, text: str) -> str:
        body = {"RefSequenceNumber": token.number, "UserOrderId": token.client_id, "RejectReason": reason}
        return self.codec.business("Reject", body | {"MessageText": text[:MAX_TEXT]})

    def _name(self, order: Order, request: Request | None, number: str) -> None:
        self.numbers[order.id] = number
        self.by_number[number] = order
        if request and request.origin.session == self.gateway.name:
            self._client_ids[order.id] = request.token.client_id
            self.by_client_id[request.token.client_id] = order

    def _modified(self, order: Order, request: Request) -> str:
        old = self.numbers[order.id]
        new = self.gateway.venue.ids.successor(old)
        self._name(order, request, new)
        body = self._order(order, _state(order) if order.reason else "accepted")
        return self.codec.business("CFOResp", body | {"CFOdOrderNumber": old, "NewOrderNumber": new})

    def _order(self, order: Order, state: str) -> Body:
        terms = order.terms
        if terms.duration is Duration.WHILE_CONNECTED and not self.gateway.risk_tools:
            terms = terms._replace(
                duration=Duration.DAY
            )  # A4 notice, 4: the profile enables the confirmations
        return {
            "ConfirmationType": self.codec.codes["ConfirmationType"][state],
            **write_terms(self.codec, terms, order.price),
            "UserOrderId": self._client_ids[order.id],
            "UserId": order.origin.trader,
            "BrokerNumber": self.broker(order.origin.firm),
            "RemainingVolume": order.remaining,
            **self._closing_fields(),
        }

    def _closing_fields(self) -> Body:
        text = self.gateway.faults.text[:MAX_TEXT]
        return {"TradingSysTimeStamp": timestamp(self.gateway.venue.now), "MessageText": text or None}

    def _trade(self, fill: Fill, action: str, replaced: Fill | None = None) -> Iterator[str]:
        order, contra = fill.order, fill.contra
        earlier = _parts(replaced) if replaced else []
        for position, part in enumerate(_parts(fill)):
            own: Body = {
                "OrderNumber": self.numbers[order.id],
                "BrokerNumber": self.broker(order.origin.firm),
                "UserId": order.origin.trader,
                "UserOrderId": self._client_ids[order.id],
                "RemainingVolume": order.remaining,
            }
            other = ANONYMOUS_BROKER if contra.terms.anonymous else self.broker(contra.origin.firm)
            body: Body = {
                "BusinessAction": self.codec.codes["BusinessAction"][action],
                "Symbol": part.instrument,
                "Volume": part.quantity,
                "Price": part.price,
                "TradeNumber": self.gateway.trade_name(part.trade_number),
                **{sided(name, part.side): value for name, value in own.items()},
                sided("BrokerNumber", part.side.opposite): other,
                "StrategyLeg": "Y" if position else None,
                "SelfTrade": "Y" if fill.trade.private else None,
            }
            if earlier:
                original = self.gateway.trade_name(earlier[position].trade_number)
                body |= {"TradeCorrection": "Y", "OrigTradeID": original}
            yield self.codec.business("TradeReport", body | self._closing_fields())


def _parts(fill: Fill) -> list[LegFill]:
    """A fill, then its legs: each gets a report of its own."""
    trade = fill.trade
    return [
        LegFill(trade.number, trade.instrument, fill.order.terms.side, trade.quantity, trade.price),
        *fill.legs,
    ]


def _state(order: Order) -> str:
    if order.reason:
        return "killed" if order.reason is Reason.SYSTEM else "cancelled"
    return "accepted" if order.waiting else "booked"
