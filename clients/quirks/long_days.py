"""Unusual but correct ways of getting through a busy day, and from one day to the next."""

from collections import deque
from datetime import date
from itertools import count
from time import monotonic

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.reference.stamp.orders import StampOrders
from mxcert.clients.variants import FIX, ORDER_ENTRY, quirk
from mxcert.protocols.stamp.session import Session as Numbering


@quirk("refuses-a-flood", "Refuses an order if it has taken 100 in the last fifth of a second.", ORDER_ENTRY)
class RefusesFlood(ReferenceClient):
    def do_begin(self, command: Json) -> None:
        super().do_begin(command)
        self.taken = deque([0.0], maxlen=100)

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if len(self.taken) == self.taken.maxlen and monotonic() - self.taken[0] < 0.2:
            raise Decline("refused", "too many orders a second")
        self.taken.append(monotonic())
        return super().enter(session, ref, terms)


@quirk("puts-yesterday-away", "Starts each day flat, with no fills and only its live orders.")
class PutsYesterdayAway(Blotter):
    def begin_day(self, ended: date) -> None:
        super().begin_day(ended)
        self.orders, self.fills = [each for each in self.orders if each.live], {}


@quirk("fix-starts-each-day-afresh", "Numbers from 1 each day unasked, and reuses closed orders' ids.", FIX)
class FixAfresh(FixOrders):
    def begin_day(self) -> None:
        super().begin_day()
        self.next_out = self.next_in = 1
        self.sent.clear()
        self.orders = {name: order for name, order in self.orders.items() if order.live}
        self.id_numbers = count(1)

    def next_id(self) -> str:
        return next(name for name in iter(super().next_id, None) if name not in self.orders)


@quirk("stamp-starts-each-day-afresh", "Numbers from 1 each day.", ["mx-stamp", "tsx-stamp"])
class StampAfresh(StampOrders):
    def begin_day(self) -> None:
        self.session = Numbering(self.codec, True, self.session.write)


@quirk("feed-volume-runs-on", "Adds each day's volume to the last.", ["tsx-feed"])
class VolumeRunsOn(FeedSession):
    def begin_day(self) -> None:
        totals = {symbol: {"earlier": sum(each.values())} for symbol, each in self.volumes.items()}
        super().begin_day()
        self.volumes = totals
