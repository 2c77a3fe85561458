"""A market maker's book of its own quotes. The session books their fills."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desk import DeskHost
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.reports import SailReports
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.sail_desk import SailDesk
from mxcert.protocols.sail.layout import Message


@dataclass
class Quote:
    instrument: Json
    side: str
    remaining: int
    price: Decimal | None
    pending_cancel: bool = False
    reason: str | None = None


class QuoteDesk(SailDesk):
    capability = "quotes"
    first_entry: ClassVar = 1  # assumption sail.first_quote_number

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.quotes: dict[tuple[str, str, str], Quote] = {}  # by group, instrument code and side
        self.sent: dict[Request, list[Json]] = {}
        self.quote_ids: set[tuple[str, str]] = set()  # each with its group
        self.excluded: set[str] = set()  # from the next KG or NP alone

    def do_quote_data(self, command: Json) -> None:
        self.session(command, SailSession).set_quote_data(command["group"], command)

    def do_quote(self, command: Json) -> None:
        session = self.session(command, SailSession)
        for sides in self.parts(command["sides"], session.codec.types["QP"].layout.named["quotes"].most):
            self.sent[session.bulk_quote(command["group"], sides)] = sides

    def parts(self, sides: list[Json], room: int) -> list[list[Json]]:
        return [sides[first : first + room] for first in range(0, len(sides), room)]

    def do_cancel_quotes(self, command: Json) -> None:
        self.session(command, SailSession).cancel_quotes(command["group"])

    def do_quotes(self, command: Json) -> Json:
        return {"quotes": [self.report(quote) for quote in self.quotes.values()]}

    def report(self, quote: Quote) -> Json:
        price = None if quote.price is None else self.blotter.price_text(quote.price)
        return vars(quote) | {"instrument": quote.instrument["symbol"], "price": price}

    def heard(self, message: Message, request: Request | None) -> None:
        match message["type"]:
            case "KD":
                self.quote_ids.add((message["group"], message["quote_id"]))
            case "LA" if request:
                self.on_answer(self.sent.pop(request), message)
            case "NT" if (message["group"], message["reference_id"]) in self.quote_ids:
                self.on_fill(message)
            case "NE":
                self.on_exclusions(message)
            case "KG":
                self.on_removal(message["group"], "", "requested")
            case "NP":
                self.on_removal(message["group"], message["instrument"], message["cancel_reason"])

    def on_answer(self, sides: list[Json], answer: Message) -> None:
        refused = {error["quote_number"] for error in answer["quote_errors"]}
        for number, side in enumerate(sides, self.first_entry):
            if number not in refused:
                self.stand(side)

    def stand(self, side: Json) -> None:
        instrument = self.client.instruments[side["instrument"]]
        price = None if side.get("price") is None else Decimal(side["price"])
        key = instrument["group"], instrument["code"], side["side"]
        self.quotes[key] = Quote(instrument, side["side"], side["quantity"], price)

    def on_fill(self, fill: Message) -> None:
        quote = self.quotes.get((fill["group"], fill["instrument"], fill["side"]))
        if quote and fill["special_trade"] != "correction":
            quote.remaining = max(quote.remaining - fill["quantity"], 0)
            quote.pending_cancel &= quote.remaining > 0

    def on_exclusions(self, notice: Message) -> None:
        self.excluded |= {each["instrument"] for each in notice["instruments"]}

    def on_removal(self, group: str, code: str, reason: str) -> None:
        """The code is blank for the whole group. In the notice's layout of NP it is only the end of one."""
        for (its_group, its_code, _), quote in self.quotes.items():
            covered = its_group == group and its_code.endswith(code) and its_code not in self.excluded
            if covered and quote.remaining:
                self.remove(quote, reason)
        self.excluded = set()

    def remove(self, quote: Quote, reason: str) -> None:
        quote.pending_cancel = reason == "pending"
        if not quote.pending_cancel:
            quote.remaining, quote.reason = 0, SailReports.reasons.get(reason, "system")
