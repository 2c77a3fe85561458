"""Market makers' quotes. Each side of a quote is an order in the ledger."""

from dataclasses import dataclass, field

from mxcert.mock_exchange import events
from mxcert.mock_exchange.ladder import reaches
from mxcert.mock_exchange.mx import rules
from mxcert.mock_exchange.mx.hours import MAY_CHANGE
from mxcert.mock_exchange.mx.market import Market
from mxcert.mock_exchange.orders import Order, Origin, Terms
from mxcert.mock_exchange.requests import BulkQuote, CancelQuotes, QuoteEntry, Refusal, SetQuoteData
from mxcert.protocols.vocabulary import Cause, Reason, Side

Key = tuple[str, Side]  # an instrument, and a side of its quote


@dataclass(slots=True)
class Quoter:
    """One trader in one group."""

    origin: Origin  # of its latest request, which is where notices go
    data: SetQuoteData
    quote_id: str
    sides: dict[Key, Order] = field(default_factory=dict)

    def live(self, key: Key) -> Order | None:
        order = self.sides.get(key)
        return order if order and order.remaining else None


class Quotes:
    def __init__(self, venue: Market) -> None:
        self._venue = venue
        self.quoters: dict[tuple[str, str], Quoter] = {}  # by trader and group
        self.barred: set[Key] = set()  # sides that a scenario wants refused

    def set_data(self, request: SetQuoteData) -> None:
        self._venue.check_group(request.group)
        key = request.origin.trader, request.group
        if key not in self.quoters:
            self.quoters[key] = Quoter(request.origin, request, self._venue.ids.order())
        quoter = self.quoters[key]
        quoter.origin, quoter.data = request.origin, request
        self._venue.emit(events.QuoteDataSet(request, quoter.quote_id))

    def bulk_quote(self, request: BulkQuote) -> None:
        venue = self._venue
        venue.check_group(request.group)
        quoter = self.quoters.get((request.origin.trader, request.group))
        if quoter is None:
            raise Refusal(Cause.NO_QUOTE_DATA, "The trader has sent no quote data for this group")
        if request.quote_id.strip("0 ") and request.quote_id != quoter.quote_id:
            raise Refusal(Cause.QUOTE, "That is not the trader's quote id for this group")
        quoter.origin = request.origin
        wanted, refused = self._sort_out(quoter, request.entries)
        venue.emit(events.Quoted(request, refused))
        # Every old side leaves before a new one arrives, or a quote on the move would meet itself.
        eliminated = set()
        for terms in [terms for key, terms in wanted.items() if self._make_way(quoter.live(key), terms)]:
            if terms.instrument in eliminated:  # the trader has just been told that both sides are gone
                continue
            order = venue.open_order(request.origin, terms, terms.price)
            order.quote, quoter.sides[terms.instrument, terms.side] = True, order
            venue.matching.arrive(venue.book(terms.instrument), order)
            if order.reason:
                eliminated.add(terms.instrument)

    def cancel(self, request: CancelQuotes) -> None:
        venue = self._venue
        venue.check_group(request.group)
        rules.check_phase(venue.group_phase(request.group), changing=True)
        quoter = self.quoters.get((request.origin.trader, request.group))
        excluded = self._withdraw(quoter, "", Reason.REQUESTED, False) if quoter else ()
        venue.emit(
            events.QuotesRemoved(
                request.origin, request.group, "", Reason.REQUESTED, False, excluded, request
            )
        )

    def remove(self, quoter: Quoter, reason: Reason, code: str = "", pending: bool = False) -> None:
        """The whole group's, or one instrument's. A trader with no such quotes hears nothing."""
        if self._live(quoter, code):
            excluded = self._withdraw(quoter, code, reason, pending)
            self._venue.emit(
                events.QuotesRemoved(quoter.origin, quoter.data.group, code, reason, pending, excluded)
            )

    def _live(self, quoter: Quoter, code: str) -> list[Order]:
        instruments = self._venue.instruments
        return [
            order
            for (symbol, _), order in quoter.sides.items()
            if order.remaining and code in ("", instruments[symbol].code)
        ]

    def _withdraw(self, quoter: Quoter, code: str, reason: Reason, pending: bool) -> tuple[str, ...]:
        """Returns the codes of the instruments that are left out (assumption mx.quote_exclusions)."""
        excluded = set()
        for order in self._live(quoter, code):
            book = self._venue.book(order.terms.instrument)
            if reason in (Reason.REQUESTED, Reason.SUPERVISOR) and book.own_phase not in (None, *MAY_CHANGE):
                excluded.add(book.instrument.code)
            elif pending:
                order.pending_cancel = True
            else:
                self._venue.close_order(order, reason)
        return tuple(sorted(excluded))

    def _sort_out(
        self, quoter: Quoter, entries: tuple[QuoteEntry, ...]
    ) -> tuple[dict[Key, Terms], tuple[tuple[int, Cause], ...]]:
        wanted: dict[Key, Terms] = {}
        places: dict[Key, int] = {}
        refused: dict[int, Cause] = {}
        for index, entry in enumerate(entries):
            key = entry.instrument, entry.side
            try:
                if places.setdefault(key, index) != index:
                    raise Refusal(Cause.QUOTE, "The same side of an instrument comes twice")
                if key in self.barred:
                    raise Refusal(Cause.QUOTE, "Refused by the exchange")
                wanted[key] = self._terms(quoter, entry)
            except Refusal as refusal:
                refused[index] = refusal.cause
        for key in [key for key in wanted if _crosses_itself(quoter, wanted, key)]:
            refused[places[key]] = Cause.QUOTE
            del wanted[key]
        return wanted, tuple(sorted(refused.items()))

    def _terms(self, quoter: Quoter, entry: QuoteEntry) -> Terms:
        """The side as it is to stand. A quantity of zero withdraws it."""
        venue, data = self._venue, quoter.data
        book, old = venue.book(entry.instrument), quoter.live((entry.instrument, entry.side))
        if book.instrument.group != data.group:
            raise Refusal(Cause.QUOTE, "The instrument is in another group")
        rules.check_phase(book.phase, changing=old is not None)
        quantity, price = entry.quantity, entry.price
        if entry.sign != "=":
            if old is None:
                raise Refusal(Cause.QUOTE, "There is no quote to add to or subtract from")
            quantity = max(old.remaining + (quantity if entry.sign == "+" else -quantity), 0)
            price = old.price if price is None else price
        terms = Terms(
            entry.instrument,
            entry.side,
            quantity,
            price,
            account_type=data.account_type,
            open_close=data.open_close,
            account=data.account,
            self_trade_key=data.self_trade_key,
            memo=data.memo,
        )
        if quantity:
            rules.check_terms(terms, book, venue.data, venue.now)
        return terms

    def _make_way(self, old: Order | None, terms: Terms) -> bool:
        """True if a new side is to be entered. A smaller one at the same price keeps its place."""
        if old and terms.price == old.price and 0 < terms.quantity <= old.remaining:
            old.terms, old.remaining = terms._replace(quantity=old.filled + terms.quantity), terms.quantity
            self._venue.book(terms.instrument).shrink(old)
            return False
        if old:
            self._venue.close_order(old, Reason.REQUESTED)
        return terms.quantity > 0


def _crosses_itself(quoter: Quoter, wanted: dict[Key, Terms], key: Key) -> bool:
    mine, facing = wanted[key], (key[0], key[1].opposite)
    standing = quoter.live(facing)
    other = wanted.get(facing) or (standing.terms if standing else None)
    if not (other and other.quantity and mine.quantity) or mine.price is None or other.price is None:
        return False
    return reaches(mine.side, mine.price, other.price)
