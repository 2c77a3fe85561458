"""Order entry over STAMP. One reader serves MX and TSX: a term exists where the dialect has its field."""

from collections.abc import Iterable

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.stamp.reports import Reporter, Token
from mxcert.mock_exchange.gateways.stamp.session import StampSessionGateway
from mxcert.mock_exchange.gateways.stamp.terms import SHORT, SIDES, read_terms, unsupported
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Refusal, Request
from mxcert.protocols.stamp.codec import Fields, Message
from mxcert.protocols.vocabulary import Cause
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text


class OrderEntryGateway(StampSessionGateway):
    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.reporter = Reporter(self)
        self.misreads_next = False  # answer the next request as if it were invalid
        self._used_ids: set[str] = set()

    def reports(self, event: events.Event) -> Iterable[str]:
        return self.reporter.reports(event)

    def deliver(self, number: int, message: Message) -> None:
        fields = message.fields
        if problem := self._problem(message):
            self.send(self.reporter.reject(Token(number, fields.get("UserOrderId")), "invalid", problem))
            return
        token = Token(number, fields["UserOrderId"])
        request: Request
        if message.name == "NewOrder":
            request = Enter(self.origin, read_terms(self.codec, fields), token=token)
        elif message.name == "CFO":
            order_id = self._named(fields, "CFOdOrderNumber")
            request = Modify(self.origin, order_id, read_terms(self.codec, fields), token=token)
        else:
            short = self._action(fields) == SHORT
            request = Cancel(self.origin, self._named(fields, "OrderNumber"), short, token=token)
        self.submit(request, self._refusal(fields))

    def _action(self, fields: Fields) -> str:
        return self.codec.words["BusinessAction"][fields["BusinessAction"]]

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
