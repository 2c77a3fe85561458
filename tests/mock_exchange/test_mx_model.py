"""Random activity, compared with a naive book and a naive filter."""

from decimal import Decimal
from itertools import count
from types import SimpleNamespace

from floor import MxFloor
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from mxcert.mock_exchange.requests import GlobalCancel, SetQuoteData
from mxcert.protocols.vocabulary import AccountType, CancelType, Duration, OrderType, Phase, Side

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=40, stateful_step_count=25)
PRICES = [Decimal("98.745"), Decimal("98.750"), Decimal("98.755")]  # few, so that queues form
prices, sizes, picks = st.sampled_from(PRICES), st.integers(3, 9), st.integers(0, 99)


class Book(RuleBasedStateMachine):
    """The model is one list in time order, and trades one contract at a time."""

    def __init__(self):
        super().__init__()
        self.floor, self.names = MxFloor(), map(str, count())
        self.resting, self.contracts = [], []

    def facing(self, order):
        sign = order.side.sign
        able = [
            each
            for each in self.resting
            if each.side != order.side and sign * (order.price - each.price) >= 0
        ]
        return sorted(able, key=lambda each: sign * each.price)

    def arrive(self, order, kind=""):
        if kind == "minimum" and sum(each.left for each in self.facing(order)) < 3:
            return
        while order.left and (able := self.facing(order)):
            other = able[0]
            self.contracts.append(({order.name, other.name}, other.price))
            order.left, other.left, other.slice = order.left - 1, other.left - 1, other.slice - 1
            if not (other.left and other.slice):
                self.resting.remove(other)
                self.rest(other)
        if kind != "kill":
            self.rest(order)

    def rest(self, order):
        order.slice = order.shown or order.left
        self.resting += [order] * bool(order.left)

    @rule(
        side=st.sampled_from(Side),
        size=sizes,
        price=prices,
        kind=st.sampled_from(["", "hidden", "minimum", "kill"]),
    )
    def enter(self, side, size, price, kind):
        terms = {
            "hidden": {"shown": 2},
            "minimum": {"minimum": 3},
            "kill": {"duration": Duration.FILL_AND_KILL},
        }
        order = SimpleNamespace(
            name=next(self.names), side=side, left=size, price=price, shown=2 * (kind == "hidden")
        )
        self.floor.enter(order.name, side, size, price, **terms.get(kind, {}))
        self.arrive(order, kind)

    @initialize()
    def start_with_queues(self):
        for side, price in [(Side.BUY, PRICES[0]), (Side.SELL, PRICES[-1])] * 3:
            self.enter(side, 4, price, "")

    @precondition(lambda self: self.resting)
    @rule(pick=picks, left=sizes, price=st.none() | prices)
    def modify(self, pick, left, price):
        order = self.resting[pick % len(self.resting)]
        price = price or order.price
        self.floor.modify(order.name, quantity=self.floor.orders[order.name].filled + left, price=price)
        keeps_place = price == order.price and left <= order.left
        order.left, order.price, order.slice = left, price, min(order.slice, left)
        if not keeps_place:
            self.resting.remove(order)
            self.arrive(order)

    @precondition(lambda self: len(self.resting) > 3)
    @rule(pick=picks)
    def cancel(self, pick):
        self.floor.cancel(self.resting.pop(pick % len(self.resting)).name)

    @invariant()
    def the_same_contracts_trade_and_rest(self):
        floor = self.floor
        assert self.contracts == [
            ({floor.names[fill.order] for fill in trade.fills}, trade.price)
            for trade in floor.venue.trades
            for _ in range(trade.quantity)
        ]
        live = {floor.names[order]: order.remaining for order in floor.venue.live.values()}
        assert live == {order.name: order.left for order in self.resting}


TestBook = Book.TestCase
TestBook.settings = SEEDED

TRADERS = ["0101TRD1", "0101TRD2", "0202TRD1"]
INSTRUMENTS = {
    "BAXH15": ("BA", "0001", "98.750"),
    "BAXM15": ("BA", "0002", "98.730"),
    "CGBH15": ("GB", "0001", "140"),
}
ACCOUNTS = [AccountType.CLIENT, AccountType.PRO, AccountType.INSIDER_CLIENT]
REACHES = {
    CancelType.ALL: {"limit", "stop", "market", "quote"},
    CancelType.QUOTES: {"quote"},
    CancelType.ORDERS: {"limit", "stop", "market"},
    CancelType.STOP_ORDERS: {"stop"},
    CancelType.MARKET_ORDERS: {"market"},
}
holdings = st.tuples(
    st.sampled_from(TRADERS),
    st.sampled_from(list(INSTRUMENTS)),
    st.sampled_from(ACCOUNTS),
    st.sampled_from(["limit", "stop", "market", "quote"]),
)


class GlobalCancels(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.floor, self.names = MxFloor(), map(str, count())
        self.live = {}  # each order's trader, instrument, account type and kind

    @initialize(phase=st.sampled_from([Phase.OPEN, Phase.EXTENDED]), hold=st.booleans())
    def start(self, phase, hold):
        self.floor.venue.set_phase("BA", phase)
        self.floor.venue.global_cancels.hold = hold

    @rule(batch=st.lists(holdings, min_size=4, max_size=4))
    def enter(self, batch):
        floor = self.floor
        for trader, symbol, account, kind in batch:
            group, _, settlement = INSTRUMENTS[symbol]
            low, high = Decimal(settlement) - Decimal("0.5"), Decimal(settlement) + Decimal("0.5")
            if kind == "quote":
                account = ACCOUNTS[TRADERS.index(trader)]
                floor.send(SetQuoteData, group, account, trader=trader)
                floor.quote(f"sell 5 {high} {symbol}", trader=trader, group=group)
                order = floor.venue.quotes.quoters[trader, group].sides[symbol, Side.SELL]
            else:
                name, terms = (
                    next(self.names),
                    {"firm": trader[:4], "trader": trader[4:], "account_type": account},
                )
                if kind == "stop":
                    terms |= {"type": OrderType.STOP_LIMIT, "stop_price": high}
                if kind == "market":  # it takes this one contract, and rests above every other bid
                    price = max(floor.venue.best(symbol, Side.BUY) or low, low) + Decimal("0.01")
                    floor.sell("contra", 1, price, symbol=symbol, firm="0303")
                floor.buy(name, 5, None if kind == "market" else low, symbol=symbol, **terms)
                order = floor.orders[name]
            self.live[order] = trader, symbol, account, kind

    @rule(
        cancel_type=st.sampled_from(CancelType),
        scope=st.sampled_from(["0101", "0101TRD1", "0101TRD2"]),
        where=st.sampled_from([("", ""), ("BA", ""), ("GB", ""), ("BA", "0001"), ("BA", "0002")]),
        accounts=st.frozensets(st.sampled_from(ACCOUNTS), max_size=2),
    )
    def global_cancel(self, cancel_type, scope, where, accounts):
        self.floor.send(GlobalCancel, cancel_type, scope, *where, accounts, trader="0101TRD1")
        self.floor.venue.global_cancels.finish()
        for order, (trader, symbol, account, kind) in list(self.live.items()):
            there = "".join(INSTRUMENTS[symbol][:2]).startswith("".join(where))
            if (
                trader.startswith(scope)
                and there
                and kind in REACHES[cancel_type]
                and account in (accounts or ACCOUNTS)
            ):
                assert order.reason == "supervisor"
                del self.live[order]

    @invariant()
    def nothing_else_has_gone(self):
        assert set(self.floor.venue.live.values()) == set(self.live)


TestGlobalCancels = GlobalCancels.TestCase
TestGlobalCancels.settings = settings(SEEDED, stateful_step_count=12)
