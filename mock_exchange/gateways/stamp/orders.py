"""Order entry over STAMP. One reader serves MX and TSX: a term exists where the dialect has its field."""

from collections.abc import Iterable, Mapping

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.stamp.reports import Reporter, Token
from mxcert.mock_exchange.gateways.stamp.session import StampSessionGateway
from mxcert.mock_exchange.gateways.stamp.terms import SHORT, SIDES, read_terms, unsupported
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Refusal, Request
from mxcert.protocols.stamp.codec import LAYOUTS, Fields, Message
from mxcert.protocols.vocabulary import Cause, Dark, Duration
from mxcert.protocols.wire import Breach, Rule
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

_CFO_VOLUME = "stamp.cfo_volume"


class OrderEntryGateway(StampSessionGateway):
    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.reporter = Reporter(self)
        self.misreads_next = False  # answer the next request as if it were invalid
        self._used_ids: set[str] = set()

    def reports(self, event: events.Event) -> Iterable[str]:
        return self.reporter.reports(event)

    def begin_day(self, announced: bool) -> None:
        super().begin_day(announced)
        self._used_ids.clear()

    def behave(self) -> None:
        self.misreads_next = False
        super().behave()

    def deliver(self, number: int, message: Message) -> None:
        fields = message.fields
        if message.violation:
            self._judge_notice_values(message)
        if problem := self._problem(message):
            self.send(self.reporter.reject(Token(number, fields), "invalid", problem))
            return
        token = Token(number, fields)
        request: Request
        if message.name == "NewOrder":
            request = Enter(self.origin, read_terms(self.codec, fields), token=token)
        elif message.name == "CFO":
            order_id = self._named(fields, "CFOdOrderNumber")
            request = Modify(
                self.origin, order_id, self._new_terms(order_id, fields), token=token, naming=fields
            )
        else:
            short = self._action(fields) == SHORT
            request = Cancel(self.origin, self._named(fields, "OrderNumber"), short, token=token)
            request.naming = {
                **fields,
                "instrument": fields["Symbol"],
                "side": SIDES.get(self._action(fields)),
            }
        self.submit(request, self._refusal(fields))

    def _action(self, fields: Fields) -> str:
        return self.codec.words["BusinessAction"][fields["BusinessAction"]]

    def doubt(self, intended: Terms, request: Enter | Modify, differing: set[str]) -> str | None:
        sent = request.terms
        if differing == {"quantity", "shown"} and (sent.quantity, sent.shown) == (
            intended.shown,
            intended.quantity,
        ):
            return LAYOUTS  # which of an iceberg's two volumes is which is only inferred
        return super().doubt(intended, request, differing)

    def _judge_notice_values(self, message: Message) -> None:
        """Most lists of values are guesses, but a notice spells these two."""
        told = self.foreseen
        if told is None or message.name not in ("NewOrder", "CFO"):
            return
        for name, word in (("OrderDuration", told.duration), ("PegType", told.dark)):
            if word in (Duration.WHILE_CONNECTED, Dark.MIDPOINT) and name in message.invalid:
                spec = self.codec.dictionary.fields[name]
                expected = Text("wire.field_as", field=f"{name} ({spec.tag})", form=spec.values[word])
                self.host.judge(Breach(Rule.DIALECT, expected, message.invalid[name]))

    def _new_terms(self, order_id: str, fields: Fields) -> Terms:
        terms, order = read_terms(self.codec, fields), self.venue.orders.get(order_id)
        if order and order.filled:
            self.relied_on.add(_CFO_VOLUME)
            if self.host.setup.assumptions.text(_CFO_VOLUME) == "remaining":
                return terms._replace(quantity=terms.quantity + order.filled)
        return terms

    def _problem(self, message: Message) -> str:
        if self.misreads_next:
            self.misreads_next = False
            return "The message could not be read"
        if fault := message.violation:
            return english(Text("line.objection", expected=fault.expected, actual=fault.actual))
        if message.name not in ("NewOrder", "CFO", "Cancel"):
            return f"The exchange does not take {message.name} as a numbered message"
        if self._action(message.fields) in ("trade", "busted"):
            return "BusinessAction must be a side"
        return ""

    def _refusal(self, fields: Fields) -> Refusal | None:
        client_id = fields["UserOrderId"]
        if client_id in self._used_ids:
            return Refusal(Cause.DUPLICATE, f"UserOrderId {client_id} has been used already")
        self._used_ids.add(client_id)
        if int(fields["BrokerNumber"]) != int(self.reporter.broker(self.origin.firm)):
            return Refusal(Cause.UNKNOWN_TRADER, "The broker number is not this session's")
        if fields["UserId"] not in (self.origin.trader, self.details.settings["user_id"]):
            return Refusal(Cause.UNKNOWN_TRADER, "UserId must be this session's trader or user")
        return unsupported(self.codec, fields)

    def naming(self, order: Order) -> Mapping[str, Value]:
        reporter = self.reporter
        numbers = dict.fromkeys(("OrderNumber", "CFOdOrderNumber"), reporter.numbers.get(order.id))
        ids = [name for name, each in reporter.by_client_id.items() if each.id == order.id]
        terms = order.terms
        return {
            **numbers,
            "instrument": terms.instrument,
            "side": terms.side,
            "OrigUserOrderId": ids[-1] if ids else None,
        }

    def _named(self, fields: Fields, number_field: str) -> str:
        """The id of the order that a request names, or nothing if the session has none such."""
        reporter = self.reporter
        if number_field in fields:
            order = reporter.by_number.get(fields[number_field])
            # A live order answers only to its latest number.
            if order and order.remaining and reporter.numbers[order.id] != fields[number_field]:
                return ""
        else:
            order = reporter.by_client_id.get(fields.get("OrigUserOrderId", ""))
        side = SIDES.get(self._action(fields))
        # A change of side or symbol by a CFO is the venue's to refuse.
        if order is None or (
            number_field == "OrderNumber"
            and (fields["Symbol"], side) != (order.terms.instrument, order.terms.side)
        ):
            return ""
        return order.id
