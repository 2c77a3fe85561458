"""Article 6380 and its procedures, applied to one cross or pre-arranged trade."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from mxcert.mock_exchange.duties.parties import Received, judge_consent, judge_owners
from mxcert.mock_exchange.duties.reference import Circular, CrossRow, Listed
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.mock_exchange.instruments import Instrument
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text

SMALL_OPTIONS = "duties.small_option_crosses"
ADJUSTS = "duties.cross_adjusts"


class Moment(NamedTuple):
    """Seconds from any origin. On a real clock, all that is known is that it lies between the two."""

    earliest: float
    latest: float

    def at_most_after(self, earlier: "Moment") -> float:
        return round(self.latest - earlier.earliest, 6)


class Entry(NamedTuple):
    """An order, as the exchange took it."""

    side: Side
    quantity: int
    at: Moment
    turn: int  # its place in the order of arrival, shared by the two sides of one message
    hidden: bool = False
    facing: int = 0  # what was then open on the other side of the cross


class Match(NamedTuple):
    """A trade between the two sides, and the book at that moment."""

    originating: Entry
    opposite: Entry
    quantity: int
    price: Decimal
    bid: Decimal | None = None
    offer: Decimal | None = None
    passed_over: int = 0  # other orders left at that price or better


class QuoteRequest(NamedTuple):
    quantity: int
    at: Moment


@dataclass
class Conduct:
    """What the participant was given, and what it has done so far."""

    circular: Circular
    listed: Listed
    instrument: Instrument
    side: Side  # the originating order's
    orders: list[Received]  # the other participant's too, in a pre-arranged trade
    small_options: bool = False  # the value of the assumption
    adjusts: bool = True  # likewise
    entries: list[Entry] = field(default_factory=list)
    matches: list[Match] = field(default_factory=list)
    quote_requests: list[QuoteRequest] = field(default_factory=list)
    seeks_guarantee: bool = False
    may_clear: int = 0  # what it may take from the book at once, in seeking the guarantee
    guaranteed: int | None = None  # what the market official has let it cross

    @property
    def total(self) -> int:
        return sum(order.quantity for order in self.orders if order.side is self.side)

    @property
    def smallest(self) -> int:
        """Orders may not be added up, so the smallest decides."""
        return min(order.quantity for order in self.orders)

    @property
    def crossed(self) -> int:
        return sum(match.quantity for match in self.matches)

    def row(self, quantity: int | None = None) -> CrossRow | None:
        return self.circular.cross_row(self.instrument, quantity or self.smallest, self.listed)

    def first(self, side: Side) -> Entry | None:
        return next((entry for entry in self.entries if entry.side is side), None)


def judge_terms(conduct: Conduct) -> Iterator[Ruling]:
    """Whether these orders may be crossed at all."""
    product, row = conduct.instrument.root, conduct.row()
    description, eligible = Text("cross.eligible"), Text("cross.in_table")
    if product in conduct.circular.sponsored:
        yield Ruling(
            "CROSS-SPONSORED", False, description, eligible, Text("cross.sponsored", product=product)
        )
    elif row is None:
        yield Ruling(
            "CROSS-ELIGIBLE", False, description, eligible, Text("duty.not_eligible", products=product)
        )
    else:
        yield Ruling("CROSS-ELIGIBLE", True, description, eligible, product, row.assumption)
        # The circular leaves room for a small cross of options only by way of a request for quote.
        in_doubt = row.option_class and (conduct.quote_requests or not conduct.seeks_guarantee)
        if not (in_doubt and conduct.small_options):
            holds = conduct.smallest >= row.minimum
            yield Ruling(
                "CROSS-AGGREGATION" if not holds and conduct.total >= row.minimum else "CROSS-MINIMUM",
                holds,
                Text("cross.order_minimum"),
                Text("duty.at_least", quantity=row.minimum),
                Text("cross.order_for", quantity=conduct.smallest),
                SMALL_OPTIONS if in_doubt and not holds else row.assumption,
            )
    yield from judge_consent(conduct.orders, "CROSS-CONSENT")
    buyers, sellers = ([each.owner for each in conduct.orders if each.side is side] for side in Side)
    yield from judge_owners((buyer, seller) for buyer in buyers for seller in sellers)


def judge_procedure(conduct: Conduct) -> Iterator[Ruling]:
    """Whether it went about it in the right way. Safe to ask at any point: it judges only what is done."""
    row = conduct.row()
    if row is None or not conduct.entries:
        return
    hidden = any(entry.hidden for entry in conduct.entries)
    whole = Text("cross.all_shown")
    yield Ruling(
        "CROSS-HIDDEN", not hidden, Text("cross.not_hidden"), whole, Text("cross.hidden") if hidden else whole
    )
    yield from _sequence(conduct)
    if not row.option_class:
        yield from _exposure(conduct)
    elif conduct.guaranteed is None:
        yield from _request_for_quote(conduct, row)
    else:
        yield from _guarantee(conduct, conduct.guaranteed, row)
    for match in conduct.matches:
        yield _price(match)


def _pairs(conduct: Conduct) -> list[tuple[Entry, Entry]]:
    """The first of each side count even if somebody else got between them."""
    pairs = [(match.originating, match.opposite) for match in conduct.matches]
    originating, opposite = conduct.first(conduct.side), conduct.first(conduct.side.opposite)
    return list(dict.fromkeys([(originating, opposite), *pairs] if originating and opposite else pairs))


def _sequence(conduct: Conduct) -> Iterator[Ruling]:
    if conduct.first(conduct.side.opposite):
        pairs = _pairs(conduct)
        holds = bool(pairs) and all(first.turn <= second.turn for first, second in pairs)
        right, wrong = (Text("cross.side_first", side=side) for side in (conduct.side, conduct.side.opposite))
        description = Text("cross.originating_first")
        yield Ruling("CROSS-ORIGINATING", holds, description, right, right if holds else wrong)


def _exposure(conduct: Conduct) -> Iterator[Ruling]:
    for first, second in _pairs(conduct):
        row, if_added = conduct.row(min(conduct.smallest, first.quantity)), conduct.row(conduct.total)
        assert row and if_added
        gap = 0 if first.turn == second.turn else second.at.at_most_after(first.at)
        added_up = if_added.delay <= gap < row.delay and conduct.smallest < conduct.total
        least = Text("cross.least_delay", seconds=row.delay)
        yield Ruling(
            "CROSS-AGGREGATION" if added_up else "CROSS-DELAY",
            gap >= row.delay,
            Text("cross.exposed"),
            Text("cross.not_added_up", delay=least) if added_up else least,
            Text("cross.at_once")
            if first.turn == second.turn
            else Text("cross.opposite_within", seconds=gap),
            row.assumption,
        )
        if row.delay and conduct.adjusts:  # with no delay, it has had no time to hear of a trade
            description = Text("cross.adjusted")
            expected = Text("cross.order_for_at_most", quantity=second.facing)
            actual = Text("cross.order_for", quantity=second.quantity)
            yield Ruling(
                "CROSS-ADJUST", second.quantity <= second.facing, description, expected, actual, ADJUSTS
            )


def _request_for_quote(conduct: Conduct, row: CrossRow) -> Iterator[Ruling]:
    crossing = {entry for match in conduct.matches for entry in (match.originating, match.opposite)}
    entered, first = 0, None
    for entry in conduct.entries:
        entered += entry.quantity
        if first is None and (entered > conduct.may_clear or entry in crossing):
            first = entry
    if first is None:
        return
    whole = next((each for each in conduct.quote_requests if each.quantity == conduct.total), None)
    sizes = tuple(Text("cross.request_for", quantity=each.quantity) for each in conduct.quote_requests)
    yield Ruling(
        "CROSS-RFQ",
        whole is not None,
        Text("cross.request_first"),
        Text("cross.request_for", quantity=conduct.total),
        sizes or Text("cross.no_request"),
        row.assumption,
    )
    if whole:
        gap = first.at.at_most_after(whole.at)
        description = Text("cross.delay_after_request")
        expected = Text("cross.least_delay", seconds=row.delay)
        actual = Text("cross.order_within", seconds=gap)
        yield Ruling("CROSS-DELAY", gap >= row.delay, description, expected, actual, row.assumption)


def _guarantee(conduct: Conduct, guaranteed: int, row: CrossRow) -> Iterator[Ruling]:
    if conduct.matches:
        yield Ruling(
            "CROSS-GUARANTEE",
            conduct.crossed <= guaranteed,
            Text("cross.shared"),
            Text("cross.crossed_at_most", quantity=guaranteed),
            Text("cross.crossed", quantity=conduct.crossed),
            row.assumption,
        )
        left = max(match.passed_over for match in conduct.matches)
        description = Text("cross.book_first")
        expected, actual = (Text("cross.passed_over", quantity=each) for each in (0, left))
        yield Ruling("CROSS-BOOK-FIRST", not left, description, expected, actual, row.assumption)


def _price(match: Match) -> Ruling:
    bid, offer, price = match.bid, match.offer, match.price
    holds = (bid is None or price >= bid) and (offer is None or price <= offer)
    expected = Text("cross.spread", bid=bid, offer=offer)
    return Ruling("CROSS-PRICE", holds, Text("cross.priced_inside"), expected, Text("cross.at", price=price))
