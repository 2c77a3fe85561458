"""A small order manager for one session: the part that a vendor builds on top of the engine."""

from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from engine import Callbacks, Engine, Fields
from venues import VENUES

from mxcert.clients.adapter import Change, Fill, NewOrder, Order, Refused, Scenario, Session, Status

# By OrdStatus. 5 is not among them: it is Replaced, unless nothing remains.
STATUSES: dict[str, Status] = {
    "0": "open",
    "1": "partially_filled",
    "2": "filled",
    "6": "pending_cancel",
    "8": "rejected",
    "A": "pending_new",
    "E": "pending_modify",
}
REMOVALS = {
    "4": None,
    "5": "supervisor",
    "C": "expired",
    "G": "circuit_breaker",
    "I": "disconnection",
    "M": "market_control",
    "Z": "self_trade",
}
PHASES = {"1": "halted", "2": "open", "3": "closed", "4": "pre_opening", "5": "no_cancel", "6": "extended"}


@dataclass
class Ticket:
    """An order, with the terms and the ClOrdID that the exchange last accepted."""

    terms: NewOrder
    client_id: str
    order: Order
    changing: bool = False  # a modification awaits its answer


@dataclass
class Request:
    message_type: str
    ticket: Ticket
    terms: NewOrder


def quantity(text: str) -> int:
    return int(Decimal(text))


class Trader:
    def __init__(self, details: Session, scenario: Scenario, folder: Path) -> None:
        self.details, self.edition, self.folder = details, scenario.edition, folder
        self.venue = VENUES[details.kind](scenario.instruments, details.trader)
        self.tickets: dict[str, Ticket] = {}  # by ref
        self.requests: dict[str, Request] = {}  # by ClOrdID
        self.numbered: dict[int, Request] = {}  # by MsgSeqNum, which is all that a session reject gives
        self.fills: dict[str, Fill] = {}  # by ExecID
        self.seen: set[str] = set()
        self.phases: dict[str, str] = {}  # by instrument group
        self.start()

    def start(self) -> None:
        self.engine = Engine(self.details, self.edition, self.folder, Callbacks(self.received, self.sending))

    def enter(self, terms: NewOrder) -> None:
        fields = self.venue.order(terms)
        order = Order(ref=terms.ref, status="pending_new", filled=0, remaining=terms.quantity)
        ticket = self.tickets[terms.ref] = Ticket(terms, "", order)
        ticket.client_id = self.send(Request("D", ticket, terms), fields)

    def modify(self, change: Change) -> None:
        ticket = self.live(change.ref)
        terms = replace(
            ticket.terms,
            quantity=change.quantity or ticket.terms.quantity,
            price=ticket.terms.price if change.price is None else change.price,
            duration=change.duration or ticket.terms.duration,
        )
        self.send(Request("G", ticket, terms), self.venue.order(terms) | {41: ticket.client_id})
        ticket.changing = True

    def cancel(self, ref: str) -> None:
        ticket = self.live(ref)
        self.send(
            Request("F", ticket, ticket.terms), self.venue.cancel(ticket.terms) | {41: ticket.client_id}
        )

    def live(self, ref: str) -> Ticket:
        if not self.tickets[ref].order.remaining:
            raise Refused(f"order {ref} is closed")
        if self.tickets[ref].changing:  # the answer decides which id and terms come next
            raise Refused(f"a modification of order {ref} awaits its answer")
        return self.tickets[ref]

    def send(self, request: Request, fields: Fields) -> str:
        client_id = f"QF-{len(self.requests) + 1:06}"
        self.requests[client_id] = request
        self.engine.send(request.message_type, fields | {11: client_id})
        return client_id

    def sending(self, message: Fields) -> None:
        self.numbered[int(message[34])] = self.requests[message[11]]

    def received(self, message: Fields) -> None:
        request = self.requests.get(message.get(11, ""))
        if message[35] == "8" and request:
            self.on_report(request, message)
        elif message[35] == "9" and request:
            request.ticket.changing = False
            self.on_cancel_reject(request.ticket.order, message)
        elif message[35] == "h":
            self.phases[message[336]] = PHASES[message[340]]
        elif message[35] in ("3", "j"):
            refused = self.numbered.get(int(message.get(45, "0"))) or self.requests.get(message.get(379, ""))
            if refused and refused.message_type == "D":
                refused.ticket.order.status, refused.ticket.order.remaining = "rejected", 0
            elif refused:
                refused.ticket.changing = False

    def on_report(self, request: Request, report: Fields) -> None:
        # QuickFIX drops a duplicate by its number, but a possible resend (97=Y) has a new one.
        if report[17] in self.seen and report[20] != "3":
            return
        self.seen.add(report[17])
        ticket, order = request.ticket, request.ticket.order
        self.book(ticket.terms, report)
        if report.get(442) == "2":
            return  # a leg's quantities are not the order's
        if report[150] == "5":
            ticket.terms, ticket.client_id, ticket.changing = request.terms, report[11], False
        if 38 in report:  # a bust or a decrement changes the total that a modification repeats
            ticket.terms = replace(ticket.terms, quantity=quantity(report[38]))
        if 44 in report and report[39] not in ("A", "E", "6"):
            order.price = Decimal(report[44])
        order.filled, order.remaining = quantity(report[14]), quantity(report[151])
        self.set_status(order, report[39])

    def book(self, terms: NewOrder, report: Fields) -> None:
        if report[20] in ("1", "2"):  # a bust or a correction
            self.fills.pop(report[19], None)
        if report[20] in ("0", "2") and quantity(report.get(32, "0")):
            leg = report.get(442) == "2"
            self.fills[report[17]] = Fill(
                ref=terms.ref,
                instrument=self.venue.leg(terms.instrument, report) if leg else terms.instrument,
                side="buy" if report[54] == "1" else "sell",
                quantity=quantity(report[32]),
                price=Decimal(report[31]),
                leg=leg,
            )

    def on_cancel_reject(self, order: Order, reject: Fields) -> None:
        """It may be the first news that an order has gone, but it never revives one."""
        if order.remaining:
            if reject[39] in (*REMOVALS, "8") and reject[39] != "5":
                order.remaining = 0
            self.set_status(order, reject[39])

    def set_status(self, order: Order, code: str) -> None:
        if code == "5" and order.remaining:
            code = "1" if order.filled else "0"
        if code in REMOVALS:
            order.status, order.reason = "cancelled", REMOVALS[code]
        else:
            order.status = STATUSES[code]
