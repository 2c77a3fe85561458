"""A small order router. Customers send it orders over FIX 4.2 or 4.4, and it works them at MX and TSX.

It knows nothing of mxcert. Start it in this folder with `python router.py router.cfg`, and leave it running.
"""

import sys
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import count
from time import time

import house
from engine import Engine, Fields, Line

# FIX 4.4 has an ExecType for what 4.2 says in ExecTransType.
EXEC_TYPES_44 = {"1": "H", "2": "G", "3": "I"}


@dataclass(eq=False)
class Order:
    id: str
    customer: Line
    exchange: Line
    terms: Fields  # the customer's last request that was accepted
    sent_as: str = ""  # the ClOrdID that the exchange knows it by
    status: str = "A"
    progress: Fields = field(default_factory=dict)  # the quantities and prices of the last report
    changing: bool = False  # a modification awaits its answer
    exec_ids: dict[str, str] = field(default_factory=dict)  # ours, by the exchange's

    @property
    def live(self) -> bool:
        return self.status not in "248C"


@dataclass
class Request:
    order: Order
    asked: Fields


class Router:
    def __init__(self, settings: str) -> None:
        self.engine = Engine(settings, self.received)
        self.markets = {line.market: line for line in self.engine.lines.values() if line.market}
        self.ids = map(f"R{int(time()):X}-{{}}".format, count(1))
        self.orders: dict[tuple[Line, str], Order] = {}  # by each ClOrdID of the customer's
        self.requests: dict[str, Request] = {}  # by our ClOrdID
        self.numbered: dict[tuple[Line, int], Request] = {}  # by MsgSeqNum, for a session reject

    def received(self, line: Line, message: Fields) -> None:
        if line.market:
            self.from_exchange(line, message)
        elif message[35] in ("D", "F", "G"):
            self.from_customer(line, message)

    def from_customer(self, customer: Line, asked: Fields) -> None:
        if (customer, asked[11]) in self.orders:
            return self.turn_down(customer, asked, "duplicate ClOrdID")
        if asked[35] == "D":
            if asked.get(100) not in self.markets:
                return self.turn_down(customer, asked, "unknown ExDestination")
            order = Order(next(self.ids), customer, self.markets[asked[100]], asked)
        elif known := self.orders.get((customer, asked[41])):
            order = known
        else:
            return self.turn_down(customer, asked, "unknown order")
        try:
            self.route(Request(order, asked))
        except house.Unfit as why:
            self.refuse(Request(order, asked), str(why))
        return None

    def route(self, request: Request) -> None:
        order, asked, exchange = request.order, request.asked, request.order.exchange
        if not exchange.up:
            raise house.Unfit("the exchange is not connected")
        if not order.live:
            raise house.Unfit("the order is closed")
        if order.changing:  # the answer decides which id and terms come next
            raise house.Unfit("a modification awaits its answer")
        if asked[35] == "F":
            fields = house.cancel(
                exchange.market, exchange.trader, order.terms | house.picked(order.progress, 38)
            )
        else:
            fields = house.order(exchange.market, exchange.trader, asked)
        fields[11] = next(self.ids)
        if asked[35] == "D":
            order.sent_as = fields[11]
        else:
            fields[41], order.changing = order.sent_as, asked[35] == "G"
        self.orders[order.customer, asked[11]] = order
        self.requests[fields[11]] = self.numbered[exchange, exchange.send(asked[35], fields)] = request

    def from_exchange(self, exchange: Line, message: Fields) -> None:
        request = self.requests.get(message.get(11) or message.get(379, ""))
        if message[35] in ("3", "j") and 45 in message:
            request = self.numbered.get((exchange, int(message[45])))
        if message[35] == "h":
            for line in self.engine.lines.values():
                if not line.market and line.up:
                    line.send("h", house.picked(message, 336, 340))
        elif request and message[35] == "8":
            self.on_report(request, message)
        elif request and message[35] in ("3", "9", "j"):
            order = request.order
            order.changing &= request.asked[35] != "G"
            if (
                message[35] == "9" and order.live and message[39] != "5"
            ):  # it may be the first news of its end
                order.status = "4" if message[39] in house.REASONS else message[39]
            self.refuse(
                request, message.get(58, "the exchange refused it"), house.REASONS.get(message.get(39, ""))
            )

    def on_report(self, request: Request, report: Fields) -> None:
        order = request.order
        # QuickFIX drops a duplicate by its number, but a possible resend (97=Y) has a new one.
        if report[17] in order.exec_ids and report[20] != "3":
            return None
        order.exec_ids[report[17]] = next(self.ids)
        told = house.picked(report, 20, 150, 31, 32, 442) | {17: order.exec_ids[report[17]]}
        if 19 in report:
            told[19] = order.exec_ids.get(report[19], "NONE")
        if report.get(442) == "2":  # a leg's quantities are not the order's
            return self.tell(order, told | {55: house.symbol(report), 54: report[54]})
        if request.asked[35] != "D" and report[11] != order.sent_as:  # it answers a modification or a cancel
            told |= house.picked(request.asked, 11, 41)
        if report[150] == "5" and request.asked[35] == "G":
            order.terms, order.sent_as, order.changing = request.asked, report[11], False
        order.progress = house.picked(report, 6, 14, 38, 44, 151)
        order.status = report[39]
        if report[39] == "5" and Decimal(report[151]):
            order.status = "1" if Decimal(report[14]) else "0"
        elif report[39] in house.REASONS:
            order.status, told[house.REASON] = "4", house.REASONS[report[39]]
            told[150] = "4" if told[150] == "C" else told[150]
        return self.tell(order, told)

    def tell(self, order: Order, more: Fields) -> None:
        fields = house.picked(order.terms, 11, 55, 54) | {37: order.id, 39: order.status, 20: "0"}
        fields |= order.progress | more
        if order.customer.version == "FIX.4.4":
            fields[150] = EXEC_TYPES_44.get(fields.pop(20)) or ("F" if fields[150] in "12" else fields[150])
        order.customer.send("8", fields)

    def refuse(self, request: Request, why: str, reason: str | None = None) -> None:
        order, asked = request.order, request.asked
        if asked[35] == "D":
            order.status, order.progress = "8", {6: "0", 14: "0", 151: "0"}
            self.tell(order, {17: next(self.ids), 150: "8", 58: why})
            return
        fields = house.picked(asked, 11, 41) | {37: order.id, 39: order.status, 58: why}
        fields |= {434: "1" if asked[35] == "F" else "2", 102: "1" if order.status == "8" else "2"}
        order.customer.send("9", fields | ({house.REASON: reason} if reason else {}))

    def turn_down(self, customer: Line, asked: Fields, why: str) -> None:
        """For a request that belongs to no order."""
        customer.send("j", {45: asked[34], 372: asked[35], 379: asked[11], 380: "0", 58: why})


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        Router(sys.argv[1]).engine.run()
