"""Takes an order with awkward values through its life, for as long as the client and the exchange will have it."""

import re
from decimal import Decimal
from typing import Any

from mxcert.harness.trial.describe import describe_terms
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.world import World
from mxcert.mock_exchange import events
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Request
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.fields import holds
from mxcert.protocols.stamp.dialect import StampDialect
from mxcert.protocols.wire import Dialect
from mxcert.steps.orders import sent_or_given_up
from mxcert.steps.terms import Given
from mxcert.wording.text import Text

# Each term's field over SAIL, and over FIX and STAMP.
_FIELDS = {
    "instrument": ("", "Symbol"),
    "quantity": ("quantity", "OrderQty", "Volume"),
    "price": ("price", "Price"),
    "account": ("account", "Account", "AccountId"),
    "self_trade_key": ("anti_wash_id", "NoTradeKey"),
}


def has_room(dialect: Dialect, terms: Terms) -> bool:
    """An overlay may have narrowed a field."""
    for term, (sail_name, *names) in _FIELDS.items():
        if not (value := getattr(terms, term)):
            continue
        if isinstance(dialect, SailDialect):
            slot = dialect.codec.types["OE"].layout.named.get(sail_name)
            if slot and not holds(slot, value):
                return False
        elif isinstance(dialect, FixDialect | StampDialect):
            specs = dialect.dictionary.fields
            text = f"{value:f}" if isinstance(value, Decimal) else str(value)
            if not all(re.fullmatch(specs[name].pattern, text) for name in names if name in specs):
                return False
    return True


class Probe:
    """On Drop Copy a trader of the firm acts, and elsewhere the client. A move on a dead order does nothing."""

    def __init__(self, world: World, given: Given, may_refuse: bool) -> None:
        self._world = world
        self._may_refuse = may_refuse
        self._copied = world.market.gateway.copies_firm
        self.instrument = world.market.venue.instrument(world.orders.complete(given).instrument)
        terms = world.orders.complete({"price": self.instrument.reference_price} | given)
        self.named = self._enter(f"N{len(world.orders.named) + 1}", terms)

    @property
    def order(self) -> Order | None:
        return self.named.order if self.named else None

    @property
    def remaining(self) -> int:
        return self.order.remaining if self.order else 0

    def check(self) -> None:
        if named := self.named:
            ledger, description = self._world.ledger, Text("values.shown", order=named.label)
            self._world.books.shows(
                description, lambda state: ledger.compare_order(named, named.reported(state), False)
            )

    def change(self, **changes: Any) -> None:
        if not (self.named and self.order and self.remaining):
            return
        terms = self.order.terms._replace(**changes)
        if self._copied:
            self._play(Modify(self.order.origin, self.order.id, terms), terms)
        elif not self._fits(terms):  # a change by the difference could lead to what no report can hold
            self._note("values.no_room", terms)
        else:
            self._world.orders.modify(self.named, changes, self._may_refuse)
            if self.named.change is None:
                self._note("values.change_refused", terms)

    def reprice(self) -> None:
        """A tick further from trading."""
        if self.order and self.order.price is not None:
            self.change(price=self.order.price - self.order.terms.side.sign * self.instrument.tick)

    def trade(self, quantity: int) -> None:
        order, venue = self.order, self._world.market.venue
        if not (self.named and order and order.remaining) or order.waiting or order.terms.dark:
            return
        if isinstance(venue, MxVenue) and order.price is not None:
            low, high = venue.breaker_band(self.instrument.symbol)
            if not low <= order.price <= high:
                return
        self._world.orders.trade_with(self.named, min(quantity, order.remaining))

    def correct(self, quantity: int, price: Decimal | None = None) -> None:
        """Its last trade."""
        if self.order and self.order.fills:
            trade = self.order.fills[-1].trade
            price = trade.price if price is None else price
            if self._fits(self.order.terms._replace(quantity=quantity, price=price)):
                self._world.market.venue.correct(trade, quantity, price)

    def cancel(self) -> None:
        if self.named and self.order and self.remaining:
            if self._copied:
                self._world.orders.play(Cancel(self.order.origin, self.order.id))
            else:
                self._world.orders.cancel(self.named)

    def _enter(self, label: str, terms: Terms) -> Named | None:
        world = self._world
        if self._copied:
            origin = world.market.participant(0, 1)
            for event in self._play(Enter(origin, terms), terms):
                if isinstance(event, events.Accepted):
                    return world.orders.name(Named(label, terms, origin.session, booked=event.order))
            return None
        if not self._may_refuse and self._fits(terms):
            return world.orders.enter(label, terms)
        named = world.orders.tell_to_enter(label, terms, may_refuse=True)
        sent_or_given_up(world, label)  # its own limits may stop an order after it has taken the instruction
        if named.entry is None:
            self._note("values.refused", terms)
        return named

    def _play(self, request: Request, terms: Terms) -> list[events.Event]:
        seen = self._world.market.venue.submit_and_listen(request) if self._fits(terms) else []
        if not seen or isinstance(seen[0], events.Refused):
            self._note("values.no_room", terms)
        return seen

    def _fits(self, terms: Terms) -> bool:
        return has_room(self._world.market.gateway.dialect, terms)

    def _note(self, kind: str, terms: Terms) -> None:
        self._world.judge.note(Text(kind, terms=describe_terms(terms)))
