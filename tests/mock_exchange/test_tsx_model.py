"""Random trading, compared with a naive model and with the rules themselves."""

from collections import Counter
from decimal import Decimal
from itertools import count

from floor import DARK, MIDPOINT, Floor
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from tsx_model import NaiveMarket, Plain

from mxcert.mock_exchange.orders import TradeKind
from mxcert.protocols.vocabulary import Duration, SelfTrade, Side

SEEDED = settings(derandomize=True, database=None, deadline=None)
KINDS = {"lit": {}, "iceberg": {"shown": 100}, "dark": DARK, "midpoint": MIDPOINT}

mills = st.sampled_from(range(9_970, 10_040, 10))
lots = st.sampled_from([100, 200, 300, 500])
sides = st.sampled_from(Side)
firms = st.sampled_from(["0101", "0202"])


def dollars(price):
    return None if price is None else f"{price / 1000:.2f}"


class Continuous(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.floor, self.model = Floor(), NaiveMarket()
        self.names = map(str, count())
        self.checked = 0

    @initialize(bid=st.sampled_from([9_950, 9_990]), offer=st.sampled_from([10_020, 10_050]))
    def start_with_a_quote(self, bid, offer):
        self.move_the_other_markets(bid, offer)

    @rule(
        orders=st.lists(
            st.tuples(
                sides,
                lots,
                mills,
                firms,
                st.sampled_from(list(KINDS)),
                st.sampled_from(["", "", "", "anonymous", "immediate"]),
                st.sampled_from([None, None, "cancel_newest", "cancel_oldest", "decrement", "manage"]),
                st.sampled_from("KKL"),
            ),
            min_size=3,
            max_size=3,
        )
    )
    def enter(self, orders):
        for side, quantity, price, firm, kind, marker, instruction, key in orders:
            name, anonymous = next(self.names), marker == "anonymous"
            terms = KINDS[kind] | {"firm": firm, "anonymous": anonymous}
            if instruction:
                terms |= {"self_trade": SelfTrade(instruction), "self_trade_key": key}
            if marker == "immediate":
                terms["duration"] = Duration.FILL_AND_KILL
            self.floor.enter(name, side, quantity, dollars(price), **terms)
            order = Plain(name, side.sign, quantity, price, firm, kind, anonymous, instruction, key)
            self.model.enter(order, rests=marker != "immediate")

    @rule(bid=st.none() | mills, offer=st.none() | mills)
    def move_the_other_markets(self, bid, offer):
        self.floor.away(dollars(bid), dollars(offer))
        self.model.away = {1: bid, -1: offer}
        self.model.wake()

    @precondition(lambda self: self.model.book)
    @rule(pick=st.integers(0, 99))
    def cancel(self, pick):
        order = self.model.book[pick % len(self.model.book)]
        self.floor.cancel(order.name)
        self.model.cancel(order)

    @precondition(lambda self: self.model.book)
    @rule(pick=st.integers(0, 99), remaining=lots, price=st.none() | mills)
    def modify(self, pick, remaining, price):
        order = self.model.book[pick % len(self.model.book)]
        price = price or order.limit
        total = self.floor.orders[order.name].filled + remaining
        self.floor.modify(order.name, quantity=total, price=dollars(price))
        keeps_place = price == order.limit and (remaining <= order.remaining or order.kind == "iceberg")
        order.remaining, order.limit = remaining, price
        if keeps_place:
            order.shown = min(order.shown, remaining)
        else:
            self.model.book.remove(order)
            self.model.enter(order)

    @invariant()
    def priority_is_respected(self):
        names = self.floor.names
        trades = [
            (*(names[fill.order] for fill in trade.fills), trade.quantity, trade.price * 1000, trade.private)
            for trade in self.floor.venue.trades
        ]
        assert trades == self.model.trades

    @invariant()
    def volume_is_conserved(self):
        live = {self.floor.names[order]: order.remaining for order in self.floor.venue.live.values()}
        assert live == {order.name: order.remaining for order in self.model.book}
        for order in self.floor.orders.values():
            assert order.filled == sum(fill.trade.quantity for fill in order.fills)
            assert order.reason or order.filled + order.remaining == order.terms.quantity

    @invariant()
    def no_dark_trade_goes_through_the_other_markets(self):
        trades = self.floor.venue.trades
        for trade in trades[self.checked :]:
            if any(fill.order.terms.dark for fill in trade.fills):
                assert (self.model.away[1] or 0) <= trade.price * 1000 <= (self.model.away[-1] or 10**9)
        self.checked = len(trades)

    @invariant()
    def nothing_dark_or_managed_leaks(self):
        for side in Side:
            shown = Counter()
            for order in self.model.book:
                if order.sign == side.sign and not order.dark:
                    shown[dollars(order.limit)] += order.shown
            assert self.floor.depth(side) == shown
        public = [trade for trade in self.floor.venue.trades if not trade.private]
        assert [each.trade for each in self.floor.prints] == public


TestContinuous = Continuous.TestCase
TestContinuous.settings = settings(SEEDED, max_examples=60, stateful_step_count=30)

call_orders = st.lists(
    st.tuples(sides, lots, mills, firms, st.sampled_from(["lit", "iceberg", "dark", "moc", "loc"])),
    min_size=4,
    max_size=14,
)


def volume_at(price, interests):
    return min(
        sum(
            size
            for sign, size, limit in interests
            if sign == side and (not limit or side * (limit - price) >= 0)
        )
        for side in (1, -1)
    )


def check_call(floor, at, kind, takes_part):
    interests = [
        (order.terms.side.sign, order.remaining, order.terms.price)
        for order in floor.venue.live.values()
        if takes_part(order)
    ]
    floor.until(at)
    trades = [trade for trade in floor.venue.trades if trade.kind is kind]
    most = max(volume_at(Decimal(cents) / 100, interests) for cents in range(990, 1011))
    assert sum(trade.quantity for trade in trades) == most
    assert len({trade.price for trade in trades}) <= 1
    for fill in (fill for trade in trades for fill in trade.fills):
        terms = fill.order.terms
        assert terms.price is None or terms.side.sign * (terms.price - fill.trade.price) >= 0


@settings(SEEDED, max_examples=100)
@given(before_open=call_orders, after_open=call_orders)
def test_each_call_trades_the_most_volume_at_one_price(before_open, after_open):
    floor, names = Floor(at="08:00"), map(str, count())

    def enter(orders):
        for side, quantity, price, firm, kind in orders:
            terms = KINDS.get(kind, {"close": True})
            floor.enter(next(names), side, quantity, None if kind == "moc" else dollars(price), firm, **terms)

    enter(before_open)
    check_call(
        floor,
        "09:30",
        TradeKind.OPENING,
        lambda order: not order.terms.dark and "close" not in order.terms.type,
    )
    bid, offer = (floor.venue.best("ABC", side) for side in Side)
    assert bid is None or offer is None or bid < offer
    enter(after_open)
    check_call(floor, "16:00", TradeKind.CLOSING, lambda order: True)
    assert not [order for order in floor.venue.live.values() if "close" in order.terms.type]
