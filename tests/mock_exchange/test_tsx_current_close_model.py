"""The close of 2021 against a naive model, which counts in cents, tries every price and shares no code with it."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from math import ceil, floor, inf
from random import Random

from floor import Floor

from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Side

CURRENT = Setup(edition=Edition("current", date(2015, 1, 12)))
LAST = 1000  # nothing trades before the close
SIDES = {1: Side.BUY, -1: Side.SELL, 0: None}
PERIODS = {"15:49:59": "open", "15:50:00": "imbalance", "15:55:59": "imbalance", "15:56:00": "freeze"}


@dataclass
class Entry:
    name: str
    sign: int
    size: int
    cents: int | None
    firm: str
    on_close: bool
    pegged: bool = False

    def limit(self, peg):
        if self.cents is None:
            return self.sign * inf
        if not self.pegged:
            return self.cents
        return min(self.cents, ceil(peg)) if self.sign > 0 else max(self.cents, floor(peg))


def midpoint(book):
    bids, offers = ([e.cents for e in book if not e.on_close and e.sign == sign] for sign in (1, -1))
    return Fraction(max(bids) + min(offers), 2) if bids and offers else Fraction(LAST)


def willing(book, sign, price, peg):
    return [e for e in book if e.sign == sign and sign * (e.limit(peg) - price) >= 0]


def totals(book, price, peg):
    return [sum(e.size for e in willing(book, sign, price, peg)) for sign in (1, -1)]


def net(buys, sells):
    return SIDES[(buys > sells) - (buys < sells)], abs(buys - sells)


def best_price(book, peg, prices=range(870, 1131)):
    def merit(price):
        buys, sells = totals(book, price, peg)
        return min(buys, sells), -abs(buys - sells), -abs(price - LAST), price

    best = max(map(merit, prices))
    return best[-1] if best[0] else None


def message(book):
    reference, closing = midpoint(book), [e for e in book if e.on_close]
    both = totals(closing, reference, reference)
    market = totals([e for e in closing if e.cents is None], reference, reference)
    near, far = best_price(book, reference), best_price(closing, reference)
    hundredths = near and floor(abs(near - reference) / reference * 10_000 + Fraction(1, 2))
    return reference, *net(*both), min(both), *net(*market), near, far, hundredths


def allocate(book, price, peg):
    """A board lot at a time: the best limits on each side, one broker's orders first, then the earliest."""
    trades = Counter()
    while all(sides := [[e for e in willing(book, sign, price, peg) if e.size] for sign in (1, -1)]):
        buys, sells = (
            [e for e in side if e.sign * e.limit(peg) == max(o.sign * o.limit(peg) for o in side)]
            for side in sides
        )
        pairs = [(buy, sell) for buy in buys for sell in sells]
        buy, sell = next((pair for pair in pairs if pair[0].firm == pair[1].firm), pairs[0])
        buy.size, sell.size = buy.size - 100, sell.size - 100
        trades[buy.name, sell.name, price] += 100
    return trades


def cents(price):
    return None if price is None else Fraction(price) * 100


def dollars(amount):
    return amount and f"{amount / 100:.2f}"


def act(random, mock, book, period, name):
    """One request, which the mock must take or refuse as the model does."""
    closing = [e for e in book if e.on_close]
    kind = random.choice(["shown", "moc", "loc", "loc", *["change", "cancel"] * bool(closing)])
    sign, spread = random.choice([1, -1]), random.choice([4, 4, 120])
    if kind == "cancel":
        old, new, allowed = random.choice(closing), None, period == "open"
        lines = mock.cancel(old.name)
    elif kind == "change":
        old = random.choice(closing)
        price = old.cents and old.cents + random.choice([-1, 1])
        size = old.size + (100 if price is None else random.choice([0, 0, 100]))
        new = Entry(old.name, old.sign, size, price, old.firm, True)
        bolder = price is not None and price - old.cents == old.sign and size == old.size
        allowed = period == "open" or (period == "imbalance" and bolder)
        lines = mock.modify(old.name, price=dollars(price), quantity=size)
    else:
        prices = {
            "shown": LAST - sign * random.randint(1, spread),
            "loc": LAST + random.randint(-spread, spread),
        }
        size, firm = 100 * random.randint(1, 6), random.choice(["0101", "0202", "0303"])
        old, allowed = None, kind != "moc" or period != "freeze"
        new = Entry(
            name, sign, size, prices.get(kind), firm, kind != "shown", kind == "loc" and period == "freeze"
        )
        lines = mock.enter(name, SIDES[sign], size, dollars(new.cents), firm, new.on_close)
    assert ("refused" not in lines[0]) is allowed, (period, kind, lines)
    if allowed:
        book[:] = [e for e in (*book, new) if e and e is not old]


def play(seed):
    random, mock, book = Random(seed), Floor(setup=CURRENT), []
    stock = mock.venue.stocks["ABC"]
    for at, period in PERIODS.items():
        mock.until(at)
        for number in range(random.randint(0, 4)):
            act(random, mock, book, period, f"{at}-{number}")
    mock.until("15:59:50")
    sent, more = stock.imbalance, stock.imbalance.indication
    assert message(book) == (
        *(cents(sent.reference_price), sent.side, sent.quantity, more.paired_quantity),
        *(more.market_order_side, more.market_order_quantity),
        *map(cents, (more.near_price, more.far_price, more.price_variation)),
    )
    peg = midpoint(book)
    act(random, mock, book, "freeze", "last")
    price = best_price(book, peg)
    extended = price is not None and abs(price - LAST) > 30
    lines = mock.until("16:00")
    assert any("delayed" in line for line in lines) is extended
    if extended:
        side, size = net(*totals([e for e in book if e.on_close], LAST, peg))
        assert lines[-1] == f"imbalance {side} {size} at 10.00"
        price = best_price(book, peg, range(900, 1101))
    mock.until("16:10")
    traded = Counter()
    for trade in mock.venue.trades:
        traded[*(mock.names[fill.order] for fill in trade.fills), cents(trade.price)] += trade.quantity
    assert traded == (allocate(book, price, peg) if price else {})
    assert cents(stock.closing_price) == (price or LAST)
    assert not any(mock.orders[e.name].remaining for e in book if e.on_close)
    return "extended" if extended else "traded" if price else "idle"


def test_the_mock_closes_as_the_model_does():
    outcomes = Counter(map(play, range(150)))
    assert min(outcomes[each] for each in ("extended", "traded", "idle")) >= 10
