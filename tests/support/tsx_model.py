"""A deliberately naive TSX: one list of orders, searched afresh for every trade. Prices are in mills."""

from dataclasses import dataclass
from itertools import count


@dataclass(eq=False)
class Plain:
    name: str
    sign: int  # 1 to buy, -1 to sell
    remaining: int
    limit: int
    firm: str
    kind: str  # "lit", "iceberg", "dark" or "midpoint"
    anonymous: bool
    instruction: str | None
    key: str
    shown: int = 0
    time: int = 0

    @property
    def dark(self):
        return self.kind in ("dark", "midpoint")


class NaiveMarket:
    def __init__(self):
        self.book, self.trades = [], []
        self.away = {1: None, -1: None}
        self.clock = count()

    def national(self, sign):
        prices = [order.limit for order in self.book if order.sign == sign and not order.dark]
        prices += [self.away[sign]] if self.away[sign] else []
        return max(prices, key=lambda price: sign * price, default=sign * -(10**9))

    def enter(self, order, rests=True):
        self.match(order)
        if order.remaining and rests:
            self.queue(order)
        self.wake()

    def queue(self, order):
        order.time = next(self.clock)
        order.shown = {"lit": order.remaining, "iceberg": 100}.get(order.kind, 0)
        if order not in self.book:
            self.book.append(order)

    def cancel(self, order):
        self.book.remove(order)
        self.wake()

    def wake(self):
        while True:
            firsts = []
            for sign in (1, -1):
                able = [each for each in self.book if each.sign == sign and each.dark and self.choices(each)]
                able.sort(key=lambda each: (-sign * self.price(each), each.time))
                firsts += able[:1]
            if not firsts:
                return
            self.match(max(firsts, key=lambda each: each.time))

    def price(self, order):
        """Where a resting order works."""
        bid, offer = self.national(1), self.national(-1)
        if order.kind == "midpoint":
            middle = (bid + offer) // 2
            return middle if 0 < bid < offer < 10**9 and order.sign * (order.limit - middle) >= 0 else None
        if order.kind == "dark":
            return min(order.limit, offer) if order.sign == 1 else max(order.limit, bid)
        return order.limit

    def choices(self, incoming):
        """Every piece of volume that the order may meet, as (rank, order, piece, price)."""
        sign, found = incoming.sign, []
        if incoming.dark and self.national(1) > self.national(-1):
            return []
        reach = self.price(incoming) if incoming.kind == "midpoint" else incoming.limit
        for other in self.book:
            price = self.price(other)
            if other.sign == sign or price is None or reach is None or sign * (reach - price) < 0:
                continue
            paid = reach if incoming.kind == "midpoint" else price
            if (incoming.dark or other.dark) and self.away[-sign] and sign * (paid - self.away[-sign]) > 0:
                continue
            stranger = other.firm != incoming.firm or other.anonymous or incoming.anonymous
            steps = {"hidden": 4 + stranger} if other.dark else {"shown": 1 + stranger, "hidden": 3}
            found += [((sign * price, step, other.time), other, piece, paid) for piece, step in steps.items()]
        return sorted(found, key=lambda choice: choice[0])

    def match(self, incoming):
        for _, other, piece, price in self.choices(incoming):
            size = min(
                other.shown if piece == "shown" else other.remaining, other.remaining, incoming.remaining
            )
            if not size:
                continue
            pair = (incoming.instruction, other.instruction)
            related = all(pair) and (incoming.firm, incoming.key) == (other.firm, other.key)
            if related and "manage" not in pair:
                self.prevent(incoming, other)
                continue
            incoming.remaining -= size
            other.remaining -= size
            other.shown -= size if piece == "shown" else 0
            buyer, seller = (incoming, other) if incoming.sign == 1 else (other, incoming)
            private = related and pair == ("manage", "manage")
            self.trades.append((buyer.name, seller.name, size, price, private))
            if other.kind == "iceberg" and piece == "shown":
                self.queue(other)
                other.shown = 0
        self.book = [order for order in self.book if order.remaining]
        for order in self.book:
            if not order.dark:
                order.shown = order.remaining if order.kind == "lit" else 100

    @staticmethod
    def prevent(incoming, resting):
        smaller = min(incoming.remaining, resting.remaining)
        if incoming.instruction == "cancel_newest":
            incoming.remaining = 0
        elif incoming.instruction == "cancel_oldest":
            resting.remaining = 0
        else:
            incoming.remaining -= smaller
            resting.remaining -= smaller
