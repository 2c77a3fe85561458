"""What a venue announces. Listeners run at once, so an order is seen as it stands at that moment."""

from dataclasses import dataclass
from decimal import Decimal

from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.orders import Fill, Order, Origin, Trade
from mxcert.mock_exchange.requests import BulkQuote, CancelQuotes, CreateStrategy, Request, SetQuoteData
from mxcert.protocols.vocabulary import Cause, MarketState, Phase, Reason, Side
from mxcert.wording.text import Text


@dataclass(slots=True, eq=False)
class Event:
    """With no owner, it is news for everyone."""

    @property
    def owner(self) -> Origin | None:
        return None


@dataclass(slots=True, eq=False)
class Answer(Event):
    request: Request

    @property
    def owner(self) -> Origin:
        return self.request.origin


@dataclass(slots=True, eq=False)
class Refused(Answer):
    cause: Cause
    text: str

    @property
    def why(self) -> Text:
        return Text(f"refusal.{self.cause}", text=self.text)


@dataclass(slots=True, eq=False)
class Acknowledged(Answer):
    """The answer to a global cancel, a cross or a request for quote."""


@dataclass(slots=True, eq=False)
class OrderEvent(Event):
    order: Order

    @property
    def owner(self) -> Origin:
        return self.order.origin


@dataclass(slots=True, eq=False)
class Accepted(OrderEvent):
    """Comes before any fill. The order is already dead if a circuit breaker stopped it on entry."""

    request: Request


@dataclass(slots=True, eq=False)
class Modified(OrderEvent):
    request: Request


@dataclass(slots=True, eq=False)
class Restated(OrderEvent):
    """The venue changed a live order by itself: a triggered stop, a new price, a decrement."""

    why: str  # "triggered", "repriced" or "decremented"


@dataclass(slots=True, eq=False)
class CancelPending(OrderEvent):
    reason: Reason


@dataclass(slots=True, eq=False)
class Removed(OrderEvent):
    quantity: int  # what was still open
    request: Request | None = None  # the owner's own cancel


@dataclass(slots=True, eq=False)
class Filled(OrderEvent):
    fill: Fill


@dataclass(slots=True, eq=False)
class Busted(OrderEvent):
    fill: Fill


@dataclass(slots=True, eq=False)
class Corrected(OrderEvent):
    old: Fill
    new: Fill


@dataclass(slots=True, eq=False)
class QuoteDataSet(Answer):
    request: SetQuoteData
    quote_id: str


@dataclass(slots=True, eq=False)
class Quoted(Answer):
    """Comes before any fill. Quotes get no Accepted, Modified or Removed of their own."""

    request: BulkQuote
    refused: tuple[tuple[int, Cause], ...]  # entries counted from 0


@dataclass(slots=True, eq=False)
class QuotesRemoved(Event):
    quoter: Origin
    group: str
    code: str  # empty for the whole group
    reason: Reason
    pending: bool = False
    excluded: tuple[str, ...] = ()  # codes of instruments whose quotes stay
    request: CancelQuotes | None = None

    @property
    def owner(self) -> Origin:
        return self.quoter


@dataclass(slots=True, eq=False)
class StrategyCreated(Answer):
    request: CreateStrategy
    instrument: Instrument
    changed: bool  # the venue reordered the legs or reduced the ratios


@dataclass(slots=True, eq=False)
class PhaseChanged(Event):
    group: str
    phase: Phase


@dataclass(slots=True, eq=False)
class InstrumentStateChanged(Event):
    instrument: Instrument
    phase: Phase | None  # None: it follows its group again


@dataclass(slots=True, eq=False)
class StockStatus(Event):
    instrument: Instrument
    state: str  # "authorized", "halted" or "price_movement_delayed"
    accepts_dark: bool
    moc_eligible: bool
    closing_price: Decimal | None = None


@dataclass(slots=True, eq=False)
class Printed(Event):
    """A trade on the public feed. Publish no more of its orders than the broker and public number."""

    trade: Trade
    last_sale: Decimal
    brokers: tuple[str, str]  # buyer, seller
    public_numbers: tuple[str, str]


@dataclass(frozen=True, slots=True)
class Indication:
    """What a running imbalance adds to the four fields of any other."""

    paired_quantity: int
    market_order_side: Side | None
    market_order_quantity: int
    near_price: Decimal | None
    far_price: Decimal | None
    price_variation: Decimal | None  # in percent


@dataclass(slots=True, eq=False)
class Imbalance(Event):
    instrument: Instrument
    side: Side | None
    quantity: int
    reference_price: Decimal
    indication: Indication | None = None


@dataclass(slots=True, eq=False)
class MarketStateChanged(Event):
    state: MarketState
