"""Orders and their reports over FIX, as far as MX and TSX agree."""

from decimal import Decimal
from itertools import count
from typing import ClassVar

from mxcert.clients.reference.blotter import Fill, Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.session import REJECT, FixSession, Sent
from mxcert.clients.reference.fix.wire import Message, Pairs, utc_now
from mxcert.clients.reference.session import SessionHost

SIDES = {"buy": "1", "sell": "2"}
SELL_SHORT = "5"
_PENDING = {"A": "pending_new", "E": "pending_modify", "6": "pending_cancel"}


def code(codes: dict[str, str], word: str) -> str:
    if word not in codes:
        raise Decline("unsupported", f"this session has no code for {word}")
    return codes[word]


def quantity(text: str) -> int:
    return int(Decimal(text))


class FixOrders(FixSession):
    types: ClassVar = {"market": "1", "limit": "2", "stop_limit": "4"}
    durations: ClassVar = {"day": "0", "good_till_cancel": "1", "fill_and_kill": "3", "good_till_date": "6"}
    # The values of OrdStatus that close an order, and the reason that each gives.
    removals: ClassVar[dict[str, str | None]] = {"4": None, "C": "expired"}

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.id_numbers = count(1)
        self.orders: dict[str, Order] = {}  # by every ClOrdID sent
        self.current_ids: dict[Order, str] = {}
        self.changes: dict[str, Json] = {}  # modifications that await an answer
        self.seen: set[str] = set()

    def instrument_fields(self, symbol: str) -> Pairs:
        raise NotImplementedError

    def venue_fields(self, terms: Json) -> Pairs:
        """What the venue adds to a new order or a modification."""
        raise NotImplementedError

    def traded_instrument(self, order: Order, report: Message) -> str:
        return str(order.terms["instrument"])

    def begin_day(self) -> None:
        self.seen.clear()

    def next_id(self) -> str:
        return f"C{next(self.id_numbers)}"

    def new_id(self, order: Order) -> str:
        client_id = self.next_id()
        self.orders[client_id] = order
        self.current_ids.setdefault(order, client_id)
        return client_id

    def previous_id(self, order: Order) -> str:
        """The last that has not been refused, answered or not."""
        unanswered = (each for each in reversed(self.changes) if self.orders[each] is order)
        return next(unanswered, self.current_ids[order])

    def carried(self, previous: str) -> Json:
        """A replacement states every term, so it must repeat an unanswered change or undo it."""
        return self.changes.get(previous, {})

    def price_text(self, price: str) -> str:
        return price

    def side(self, terms: Json) -> str:
        return SELL_SHORT if terms.get("short") else SIDES[terms["side"]]

    def order_fields(self, terms: Json) -> Pairs:
        fields = self.instrument_fields(terms["instrument"])
        fields += [(54, self.side(terms)), (38, terms["quantity"]), (40, code(self.types, terms["type"]))]
        fields += [(59, code(self.durations, terms["duration"])), (60, utc_now())]
        fields += [
            (tag, self.price_text(terms[key]))
            for tag, key in ((44, "price"), (99, "stop_price"))
            if terms.get(key)
        ]
        fields += [(tag, terms[key]) for tag, key in ((1, "account"), (110, "minimum")) if terms.get(key)]
        if terms["duration"] == "good_till_date":
            fields.append((432, terms["expires"].replace("-", "")))
        return fields + self.venue_fields(terms)

    def cancel_fields(self, order: Order) -> Pairs:
        terms = order.terms
        return [*self.instrument_fields(terms["instrument"]), (54, self.side(terms)), (60, utc_now())]

    def enter(self, order: Order) -> None:
        self.send("D", [(11, self.new_id(order)), *self.order_fields(order.terms)])

    def modify(self, order: Order, changes: Json) -> None:
        previous = self.previous_id(order)
        client_id = self.new_id(order)
        self.changes[client_id] = changes = self.carried(previous) | changes
        self.send("G", [(11, client_id), (41, previous), *self.order_fields(order.terms | changes)])

    def cancel(self, order: Order) -> None:
        self.send("F", [(11, self.new_id(order)), (41, self.previous_id(order)), *self.cancel_fields(order)])

    def on_business(self, message: Message) -> None:
        kind = message[35]
        order = self.orders.get(message.get(11, ""))
        if kind == "8" and order and not self.is_repeat(message):
            self.on_report(order, message)
        elif kind == "9" and order:
            self.on_cancel_reject(order, message)
        elif kind in (REJECT, "j"):
            self.on_reject(message)

    def is_repeat(self, report: Message) -> bool:
        """A possible resend has a new number, so only its ExecID gives it away."""
        repeat = report[17] in self.seen and report[20] != "3"
        self.seen.add(report[17])
        return repeat

    def on_report(self, order: Order, report: Message) -> None:
        status = report[39]
        if report[37] != "NONE":
            order.order_id = report[37]
        if report[20] in "12" or quantity(report.get(32, "0")):
            self.on_trade(order, report)
        elif status == "8":
            self.blotter.reject(order)
        elif status in _PENDING:
            self.blotter.mark_pending(order, _PENDING[status])
        elif self.is_removal(report):
            self.blotter.close(order, self.removals[status])
        else:
            self.on_confirmation(order, report)

    def is_removal(self, report: Message) -> bool:
        return report[39] in self.removals

    def on_confirmation(self, order: Order, report: Message) -> None:
        if report[150] == "5":
            self.current_ids[order] = report[11]
            self.blotter.amend(order, self.changes.pop(report[11], {}))
        self.restate(order, report)
        self.blotter.confirm(order, quantity(report[151]), Decimal(report[44]) if 44 in report else None)

    def restate(self, order: Order, report: Message) -> None:
        """A decrement or a bust changes the total that the next modification must repeat."""
        if 38 in report:
            self.blotter.amend(order, {"quantity": quantity(report[38])})

    def on_trade(self, order: Order, report: Message) -> None:
        key, earlier = (self.name, report[17]), (self.name, report.get(19))
        if report[20] == "1":
            self.blotter.bust(earlier)
        elif report[20] == "2":
            self.blotter.correct(earlier, key, self.fill(order, report))
        else:
            self.blotter.book(key, self.fill(order, report))
        self.restate(order, report)

    def fill(self, order: Order, report: Message) -> Fill:
        side = "buy" if report[54] == "1" else "sell"
        instrument, leg = self.traded_instrument(order, report), report.get(442) == "2"
        return Fill(
            order, instrument, side, quantity(report[32]), Decimal(report[31]), leg, report.get(375, "")
        )

    def on_cancel_reject(self, order: Order, reject: Message) -> None:
        self.changes.pop(reject[11], None)
        self.blotter.refuse_change(order)
        # The reject may be the first news that the order has gone.
        if order.live and (reject[39] in self.removals or reject[39] == "8") and reject[39] != "5":
            self.blotter.close(order, self.removals.get(reject[39]))

    def on_reject(self, reject: Message) -> None:
        sent = self.rejected(reject)
        for tag, client_id in sent.body if sent else ():
            if sent and tag == 11:
                order = self.orders[str(client_id)]
                self.changes.pop(str(client_id), None)
                (self.blotter.refuse_change if sent.type in "FG" else self.blotter.reject)(order)

    def rejected(self, reject: Message) -> Sent | None:
        """A business reject may name the message by its ClOrdID alone."""
        if 45 in reject:
            return self.sent.get(int(reject[45]))
        return next((each for each in self.sent.values() if (11, reject.get(379)) in each.body), None)
