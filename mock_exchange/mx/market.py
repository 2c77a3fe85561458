"""MX's listings, their books and their phases: what orders and quotes both trade in."""

from datetime import date, datetime
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.mx import strategies
from mxcert.mock_exchange.mx.book import Book
from mxcert.mock_exchange.mx.hours import Hours
from mxcert.mock_exchange.mx.matching import Matching
from mxcert.mock_exchange.mx.reference import Listing
from mxcert.mock_exchange.orders import LegFill, Order, Trade
from mxcert.mock_exchange.requests import Refusal
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.vocabulary import Cause, Phase, Side


class Market(Venue):
    def __init__(self, setup: Setup, now: datetime, seed: int) -> None:
        self.data = setup.reference_data("mx", strategies.Catalogue)
        super().__init__(setup, self.data.instruments, now, seed)
        self.listings = dict(self.data.listings)
        self.hours = Hours(self.data, setup.edition.days, seed)
        self.matching = Matching(self)
        # Both are filled on first use, since a scenario touches few of them.
        self._books: dict[str, Book] = {}
        self._phases: dict[str, Phase] = {}

    def add_listing(self, listing: Listing) -> None:
        symbol = listing.instrument.symbol
        self.listings[symbol], self.instruments[symbol] = listing, listing.instrument

    def book(self, symbol: str) -> Book:
        if symbol not in self._books:
            group = self.instrument(symbol).group
            self._books[symbol] = Book(self.listings[symbol], self.group_phase(group))
        return self._books[symbol]

    def best(self, symbol: str, side: Side) -> Decimal | None:
        return self.book(symbol).sides[side].best

    def depth(self, symbol: str, side: Side) -> dict[Decimal, int]:
        """Shown quantity by price, the best first."""
        return self.book(symbol).sides[side].depth()

    def last_price(self, symbol: str) -> Decimal:
        """The previous settlement, until there is a trade."""
        return self.book(symbol).last_price

    def breaker_band(self, symbol: str) -> tuple[Decimal, Decimal]:
        return self.book(symbol).breaker_band

    def phase(self, symbol: str) -> Phase:
        return self.book(symbol).phase

    def group_phase(self, group: str) -> Phase:
        if group not in self._phases:
            self._phases[group] = self.hours.phase_at(group, self.now)
        return self._phases[group]

    def close_time(self, symbol: str) -> datetime:
        """Today's, or on a weekend the next trading day's."""
        day = self.setup.edition.days.on_or_after(self.business_date(self.now))
        return self.hours.day(self.instrument(symbol).group, day)[-1][0]

    def business_date(self, moment: datetime) -> date:
        return self.data.business_date(moment)

    def check_group(self, group: str) -> None:
        if group not in self.data.groups:
            raise Refusal(Cause.UNKNOWN_GROUP, "No such instrument group")

    def snapshot(self) -> list[events.Event]:
        return [
            *(events.PhaseChanged(group, self.group_phase(group)) for group in self.data.groups),
            *(
                events.InstrumentStateChanged(book.instrument, book.own_phase)
                for book in self._books.values()
                if book.own_phase
            ),
        ]

    def unbook(self, order: Order) -> None:
        self.book(order.terms.instrument).discard(order)

    def legs_of(self, trade: Trade) -> tuple[LegFill, ...]:
        legs = self.instruments[trade.instrument].legs
        prices = strategies.leg_prices(legs, trade.price, self.last_price) if legs else ()
        return tuple(
            LegFill(self.ids.trade(), leg.instrument, leg.side, trade.quantity * leg.ratio, price)
            for leg, price in zip(legs, prices, strict=True)
        )
