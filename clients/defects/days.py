"""Faults that show only on the next trading day."""

from datetime import date
from itertools import count

from mxcert.clients.reference.blotter import Blotter
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.quotes import QuoteDesk
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.sail.session import SailLink
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import FIX, ORDER_ENTRY, defect
from mxcert.protocols.stamp.codec import Fields

_FEED = ["tsx-feed"]


@defect(
    "sail-numbers-run-overnight",
    "Never lets its request number go back.",
    ["mx-sail"],
    ["DAY-001"],
    "sequence",
)
class NumbersRunOvernight(SailLink):
    def resume_after(self, number: int) -> None:
        super().resume_after(number or self.last_number)


@defect(
    "purges-orders-overnight",
    "Closes every order overnight, good-till orders too.",
    (*ORDER_ENTRY, "mx-dropcopy"),
    ["DAY-002"],
    "order A",
)
class PurgesOvernight(Blotter):
    def begin_day(self, ended: date) -> None:
        super().begin_day(ended)
        for order in (each for each in self.orders if each.live):
            self.close(order, "expired")


@defect(
    "expiry-without-the-year",
    "Compares the month and day of an expiry date, but not its year.",
    ORDER_ENTRY,
    ["DAY-002"],
    "order B",
)
class ExpiryWithoutYear(Blotter):
    def begin_day(self, ended: date) -> None:
        super().begin_day(ended)
        for order in (each for each in self.orders if each.live and each.terms.get("expires")):
            if order.terms["expires"][5:] <= f"{ended:%m-%d}":
                self.close(order, "expired")


@defect("fix-ids-restart-each-day", "Gives a new order the id of a good-till order.", FIX, ["DAY-002"], "C1")
class IdsRestart(FixOrders):
    def begin_day(self) -> None:
        super().begin_day()
        self.id_numbers = count(1)


@defect("fix-remembers-yesterday", "Takes a report for a repeat of yesterday's.", FIX, ["DAY-003"], "order B")
class RemembersYesterday(FixOrders):
    def begin_day(self) -> None:
        pass


@defect("quote-data-sent-once", "Never repeats the same quote data.", ["mx-sail"], ["DAY-004"], "quote data")
class QuoteDataOnce(QuoteDesk):
    last: Json | None = None

    def do_quote_data(self, command: Json) -> None:
        if self.last != (data := command | {"id": 0}):
            self.last = data
            super().do_quote_data(command)


@defect("feed-first-imbalance-only", "Keeps a stock's first imbalance.", _FEED, ["DAY-006"], "imbalance")
class FirstImbalanceOnly(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        if "imbalance" not in stock:
            super().on_imbalance(stock, fields)


@defect("feed-numbers-run-overnight", "Drops a new day's packets as repeats.", _FEED, ["DAY-007"], "packet")
class FeedNumbersRunOvernight(FeedSession):
    def begin_day(self) -> None:
        self.volumes = {}
