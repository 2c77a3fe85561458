"""One symbol's state for the day."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from mxcert.mock_exchange import events
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.orders import Order
from mxcert.mock_exchange.tsx.book import Book
from mxcert.mock_exchange.tsx.reference import Listing
from mxcert.protocols.vocabulary import Side


class Stage(Enum):
    CLOSED = auto()
    PRE_OPEN = auto()
    OPEN = auto()
    EXTENSION = auto()  # the price movement extension
    AFTER_CLOSE = auto()  # no continuous trading


class Quote(NamedTuple):
    bid: Decimal | None = None
    offer: Decimal | None = None

    def facing(self, side: Side) -> Decimal | None:
        """The price that an order on this side would trade against."""
        return self.offer if side is Side.BUY else self.bid

    @property
    def crossed(self) -> bool:
        return self.bid is not None and self.offer is not None and self.bid > self.offer

    @property
    def midpoint(self) -> Decimal | None:
        """None while the quote is one-sided, locked or crossed."""
        if self.bid is None or self.offer is None or self.bid >= self.offer:
            return None
        return (self.bid + self.offer) / 2


def capped(side: Side, limit: Decimal, cap: Decimal | None) -> Decimal:
    """The less aggressive of two prices."""
    return cap if cap is not None and reaches(side, limit, cap) else limit


@dataclass(slots=True, eq=False)
class Stock:
    instrument: Instrument
    listing: Listing
    book: Book
    stage: Stage
    last_sale: Decimal
    accepts_dark: bool
    halted: bool = False
    away: Quote = field(default_factory=Quote)  # the best of the other Canadian markets
    on_close: dict[Order, int] = field(default_factory=dict)  # the MOC book, with each order's sequence
    imbalance: events.Imbalance | None = None
    committed: set[Order] = field(default_factory=set)  # on-close orders that can no longer be cancelled
    pegged: set[Order] = field(default_factory=set)  # limit-on-close orders entered in the freeze
    peg_price: Decimal | None = None  # the latest reference price before the close
    closing_price: Decimal | None = None  # only indicative during an extension

    @property
    def trading(self) -> bool:
        return self.stage is Stage.OPEN and not self.halted

    @property
    def quote(self) -> Quote:
        return Quote(self.book.lit[Side.BUY].best, self.book.lit[Side.SELL].best)

    @property
    def national(self) -> Quote:
        bids, offers = (
            [price for price in pair if price is not None] for pair in zip(self.quote, self.away, strict=True)
        )
        return Quote(max(bids, default=None), min(offers, default=None))

    def status(self) -> events.StockStatus:
        delayed = self.stage is Stage.EXTENSION
        state = "halted" if self.halted else "price_movement_delayed" if delayed else "authorized"
        return events.StockStatus(
            self.instrument, state, self.accepts_dark, self.listing.moc, self.closing_price
        )
