"""What the client's records held when a scenario began. The scenario sees only what has come since."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import TypeVar

from mxcert.harness.contract.feed import FeedState, ReportedStock
from mxcert.harness.contract.orders import ClientState, ReportedFill, ReportedOrder, ReportedPosition
from mxcert.harness.contract.quotes import Quotes
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.diagnosis import Booking
from mxcert.harness.trial.ledger import describe_reported
from mxcert.mock_exchange.tsx.stock import Stock
from mxcert.protocols.vocabulary import OrderStatus, Side
from mxcert.wording.text import Text, Value, listing

_CLOSED = (OrderStatus.FILLED, OrderStatus.CANCELLED, OrderStatus.REJECTED)
MOST_NAMED = 5

Filed = tuple[str | None, Booking]  # a fill, under the name of its order
Record = TypeVar("Record", ReportedOrder, ReportedFill)


def _name(record: ReportedOrder | ReportedFill) -> str | None:
    return record.ref or record.order_id


def _filed(fill: ReportedFill) -> Filed:
    return _name(fill), Booking(fill.instrument, fill.side, fill.quantity, fill.price, fill.leg)


def _by_name(orders: Iterable[ReportedOrder]) -> dict[str | None, list[ReportedOrder]]:
    named = defaultdict(list)
    for order in orders:
        named[_name(order)].append(order)
    return named


class Baseline:
    def __init__(self, state: ClientState) -> None:
        self.state = state
        self._taken_off = [
            ReportedPosition(instrument=each.instrument, quantity=-each.quantity) for each in state.positions
        ]

    def since(self, state: ClientState) -> ClientState:
        """Whatever has been done to the earlier orders and fills is left for `compare` to find."""
        old = self.state
        if (orders := _appended(old.orders, state.orders)) is None:
            earlier = _by_name(old.orders).keys() - {None}
            orders = [each for each in state.orders if _name(each) not in earlier and not _among(each, old)]
        if (fills := _appended(old.fills, state.fills)) is None:
            fills = [*_beyond(state.fills, Counter(map(_filed, old.fills)))]
        since = {"orders": orders, "fills": fills, "positions": state.positions + self._taken_off}
        return state.model_copy(update=since)

    def compare(self, state: ClientState) -> Comparison:
        """The exchange has closed every earlier order, and has not touched an earlier fill."""
        harm = [*self._harm_to_orders(state), *self._harm_to_fills(state)][:MOST_NAMED]
        if not harm:
            same = Text("earlier.unchanged", orders=len(self.state.orders), fills=len(self.state.fills))
            return Comparison(True, same, same)
        expected, actual = (listing(each[side] for each in harm) for side in (0, 1))
        return Comparison(False, expected, actual, Text("diagnosis.earlier_changed"))

    def _harm_to_orders(self, state: ClientState) -> Iterator[tuple[Value, Value]]:
        if _appended(self.state.orders, state.orders) is not None:
            return
        now = _by_name(state.orders)
        for name, before in _by_name(self.state.orders).items():
            after = now.get(name, [])
            if name and not (len(before) == len(after) and all(map(_may_become, before, after))):
                was, now_is = (describe_reported(each) for each in (before, after))
                yield (
                    Text("order.labelled", order=name, state=was),
                    Text("order.labelled", order=name, state=now_is),
                )

    def _harm_to_fills(self, state: ClientState) -> Iterator[tuple[Value, Value]]:
        if _appended(self.state.fills, state.fills) is None:
            for _, booking in Counter(map(_filed, self.state.fills)) - Counter(map(_filed, state.fills)):
                yield booking.text, Text("books.missing", fills=booking.text)


def _appended(before: list[Record], after: list[Record]) -> list[Record] | None:
    """What has been added at the end, if nothing else has changed. That is the usual case, and quick to see."""
    return after[len(before) :] if after[: len(before)] == before else None


def _among(order: ReportedOrder, state: ClientState) -> bool:
    return _name(order) is None and order in state.orders


def _beyond(fills: Iterable[ReportedFill], earlier: Counter[Filed]) -> Iterator[ReportedFill]:
    for fill in fills:
        earlier[key := _filed(fill)] -= 1
        if earlier[key] < 0:
            yield fill


def _may_become(before: ReportedOrder, after: ReportedOrder) -> bool:
    """Records that lag may still have shown as live an order that the exchange had cleared away."""
    same = (before.status, before.remaining) == (after.status, after.remaining)
    return before.filled == after.filled and (same or before.status not in _CLOSED)


def quotes_since(before: Quotes, now: Quotes, quoted: Collection[tuple[str, Side]]) -> Quotes:
    """Less the sides that stand as they did, unless the scenario has quoted them."""
    kept = [
        each for each in now.quotes if (each.instrument, each.side) in quoted or each not in before.quotes
    ]
    return Quotes(quotes=kept)


def feed_since(before: FeedState, now: FeedState, stocks: Mapping[str, Stock]) -> FeedState:
    """Volumes count from the baseline. No message withdraws an imbalance or a closing price, so an old one
    may stay until a new one is published."""
    earlier = {each.instrument: each for each in before.stocks}

    def since(shown: ReportedStock) -> ReportedStock:
        old, stock = earlier.get(shown.instrument), stocks.get(shown.instrument)
        if old is None or stock is None:
            return shown
        stale = (
            name
            for name in ("imbalance", "closing_price")
            if getattr(stock, name) is None and getattr(shown, name) == getattr(old, name)
        )
        return shown.model_copy(update={"volume": shown.volume - old.volume, **dict.fromkeys(stale)})

    return now.model_copy(update={"stocks": [*map(since, now.stocks)]})
