"""Compares the client's account of its quotes with the exchange's."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from mxcert.harness.contract.quotes import ListQuotes, Quotes, ReportedQuote
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.orders import BUST_ASSUMPTION
from mxcert.harness.trial.world import World
from mxcert.mock_exchange import events
from mxcert.mock_exchange.mx.quotes import Key
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import Reason, Side
from mxcert.steps.mx_orders import mx
from mxcert.wording.text import Text, Value, listing

SIDE_NAMES = {Side.BUY: "bid", Side.SELL: "ask"}


class Standing(NamedTuple):
    """One side of a quote. Only a side that has gone has a reason."""

    quantity: int = 0
    price: Decimal | None = None
    pending_cancel: bool = False
    reason: Reason | None = None

    @property
    def text(self) -> Value:
        if not self.quantity:
            return self.reason
        side = Text("quote.standing", quantity=self.quantity, price=self.price)
        return Text("quote.pending", side=side) if self.pending_cancel else side


def standing(side: Order | ReportedQuote | None, with_reason: bool = False) -> Standing:
    if side and side.remaining:
        return Standing(side.remaining, side.price, side.pending_cancel)
    return Standing(reason=side.reason if side and with_reason else None)


def describe_side(key: Key, state: Value) -> Text:
    return Text("quote.side", instrument=key[0], side=Text(f"quote.{SIDE_NAMES[key[1]]}"), state=state)


def own_sides(world: World) -> dict[Key, Order]:
    quoters = [
        each for each in mx(world).quotes.quoters.values() if each.origin.session == world.market.session
    ]
    return {key: order for quoter in quoters for key, order in quoter.sides.items()}


class Doubts:
    """The sides whose state the client can know only by an assumption of ours, and which one."""

    def __init__(self) -> None:
        self.by_side: dict[Key, str] = {}
        self._watching = False

    def watch(self, world: World) -> None:
        """From the client's first quote. The scenario then ends by comparing every side."""
        if not self._watching:
            self._watching = True
            world.market.exchange.listeners.append(lambda event: self._listen(world, event))
            description = Text("quote.match_ledger")
            world.books.closing_checks.append(
                lambda: judge_sides(world, description, requirement="CORE-RECONCILE")
            )

    def _listen(self, world: World, event: events.Event) -> None:
        if event.owner is None or event.owner.session != world.market.session:
            return
        if isinstance(event, events.Quoted):
            for entry in event.request.entries:
                self.by_side.pop((entry.instrument, entry.side), None)
        elif isinstance(event, events.Busted | events.Corrected) and event.order.quote:
            self.by_side[event.order.terms.instrument, event.order.terms.side] = BUST_ASSUMPTION
        elif isinstance(event, events.QuotesRemoved) and not (event.request or event.code):
            for key in own_sides(world):
                instrument = world.market.venue.instruments[key[0]]
                if instrument.group == event.group and instrument.code not in event.excluded:
                    self.by_side[key] = "quotes.whole_group_notice"


def judge_sides(
    world: World,
    description: Text,
    wanted: Callable[[Key], bool] = lambda key: True,
    with_reason: bool = False,
    requirement: str | None = None,
) -> None:
    """What is certain is judged first and apart, so that a warning cannot hide a failure."""
    doubts = world.kept(Doubts).by_side

    def judge(assumption: str | None) -> None:
        def chosen(key: Key) -> bool:
            return wanted(key) and doubts.get(key) == assumption

        world.books.reports(
            ListQuotes(),
            description,
            lambda reply: _compare(world, reply, chosen, with_reason),
            requirement,
            assumption,
        )

    assumptions = sorted({name for key, name in doubts.items() if wanted(key)})
    if not assumptions or any(wanted(key) and key not in doubts for key in own_sides(world)):
        judge(None)
    for assumption in assumptions:
        judge(assumption)


def _compare(world: World, reply: Quotes, chosen: Callable[[Key], bool], with_reason: bool) -> Comparison:
    ledger, shown = own_sides(world), dict[Key, list[ReportedQuote]]()
    for quote in reply.quotes:
        shown.setdefault((quote.instrument, quote.side), []).append(quote)
    rows = []
    for key in filter(chosen, sorted(ledger.keys() | shown.keys())):
        found = shown.get(key, [])
        state = standing(next(iter(found), None), with_reason)
        actual = Text("value.listed_often", count=len(found)) if len(found) > 1 else state.text
        expected = standing(ledger.get(key), with_reason).text
        rows.append((describe_side(key, expected), describe_side(key, actual)))
    wrong = [row for row in rows if row[0] != row[1]]
    due, said = (listing((row[side] for row in wrong or rows), Text("quote.none")) for side in (0, 1))
    return Comparison(not wrong, due, said)
