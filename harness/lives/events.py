"""What can happen to an order: each event's words, when it can happen, and how it leaves the order."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import Dark, Duration, OrderType, SelfTrade

Stage = Literal["new", "waiting", "live", "filled", "removed"]
MOST_RAISED = 3  # lots by which corrections may take an order past the total that was asked for


class Life(NamedTuple):
    """As much of an order as decides what can happen to it next."""

    mx: bool
    copy: bool  # the client only watches it
    type: OrderType
    duration: Duration
    minimum: bool
    pegged: bool
    self_trade: SelfTrade | None
    stage: Stage = "new"
    trades: int = 0  # that stand
    spare: int = 0  # lots that busts and corrections have taken off the total that was asked for
    amended: bool = False  # by a bust or a correction
    pending: bool = False  # a supervisor's cancellation
    day_over: bool = False
    first: bool = True  # in the queue
    roomy: bool = True  # enough remains to take a part of it
    divisible: bool = True  # its last trade is of several lots

    @classmethod
    def of(cls, kind: str, terms: Terms) -> "Life":
        """Before it is entered."""
        mx, copy = kind.startswith("mx"), kind == "mx-dropcopy"
        pegged = terms.dark not in (None, Dark.LIMIT)
        return cls(mx, copy, terms.type, terms.duration, bool(terms.minimum), pegged, terms.self_trade)

    @property
    def open(self) -> bool:
        return self.stage in ("waiting", "live") and not self.day_over

    @property
    def changeable(self) -> bool:
        return self.open and not self.pending

    @property
    def priced(self) -> bool:
        return self.type not in (OrderType.MARKET, OrderType.MARKET_ON_CLOSE)

    @property
    def on_close(self) -> bool:
        return self.type in (OrderType.MARKET_ON_CLOSE, OrderType.LIMIT_ON_CLOSE)

    @property
    def in_book(self) -> bool:
        return self.open and self.stage == "live" and not self.on_close

    @property
    def immediate(self) -> bool:
        return self.duration in (Duration.FILL_AND_KILL, Duration.FILL_OR_KILL)


@dataclass(frozen=True, eq=False)
class Event:
    name: str
    words: str  # they follow "order A"
    can: Callable[[Life], bool]
    after: Callable[[Life], Life] = lambda life: life


def next_duration(duration: Duration) -> Duration:
    return Duration.GOOD_TILL_CANCEL if duration is Duration.DAY else Duration.DAY


def _entered(life: Life) -> Life:
    stage: Stage = "waiting" if life.type is OrderType.STOP_LIMIT else "live"
    traded = life.mx and (life.minimum or not life.priced)  # or it could not stay in the book
    return life._replace(stage="removed" if life.immediate else stage, trades=int(traded))


def _trades_on_entry(life: Life) -> bool:
    return life.stage == "new" and life.type in (OrderType.LIMIT, OrderType.MARKET) and not life.pegged


def _crosses(life: Life) -> bool:
    return life.in_book and life.changeable and life.priced and not life.pegged


def _traded(life: Life) -> Life:
    return life._replace(trades=life.trades + 1)


def _filled(life: Life) -> Life:
    return _traded(life)._replace(stage="filled", pending=False)


def _removed(life: Life) -> Life:
    return life._replace(stage="removed", pending=False)


def _resized(life: Life) -> Life:
    return life._replace(spare=0)


def _amended(trades: int, spare: int) -> Callable[[Life], Life]:
    return lambda life: life._replace(trades=life.trades + trades, spare=life.spare + spare, amended=True)


def _raisable(life: Life) -> bool:
    """No correction may leave more traded than was asked for."""
    return life.trades > 0 and life.spare > (0 if life.stage == "filled" else -MOST_RAISED)


def _day_ended(life: Life) -> Life:
    lasts = life.duration in (Duration.GOOD_TILL_CANCEL, Duration.GOOD_TILL_DATE)
    return (life if lasts else _removed(life))._replace(day_over=True)


def _cut_off(life: Life) -> Life:
    lost = life.open and life.duration is Duration.WHILE_CONNECTED and not life.copy
    return _removed(life) if lost else life


def _guarded(*instructions: SelfTrade) -> Callable[[Life], bool]:
    return lambda life: life.in_book and life.first and not life.pegged and life.self_trade in instructions


def _at_mx(life: Life) -> bool:
    return life.open and life.mx


ENTER = Event("entry", "is entered", lambda life: life.stage == "new", _entered)
ENTER_PART = Event(
    "part-on-entry",
    "trades in part on entry",
    lambda life: _trades_on_entry(life) and life.duration is not Duration.FILL_OR_KILL,
    lambda life: _entered(life)._replace(trades=2),
)
ENTER_FILL = Event(
    "fill-on-entry", "trades in full on entry", _trades_on_entry, lambda life: _filled(_traded(life))
)
ARRIVALS = (ENTER, ENTER_PART, ENTER_FILL)

PART = Event(
    "part-fill", "is partly filled", lambda life: life.in_book and life.first and life.roomy, _traded
)
FILL = Event("fill", "is filled", lambda life: life.in_book and life.first and life.spare >= 0, _filled)
# Several events in one, so it is not among those that are combined.
TOP_UP = Event(
    "top-up",
    "is nearly filled, topped up and filled",
    lambda life: FILL.can(life) and life.changeable,
    _filled,
)
BETTER = Event(
    "better-price",
    "is repriced and partly filled at a better price",
    lambda life: _crosses(life) and life.roomy,
    _traded,
)
BETTER_FILL = Event(
    "better-fill",
    "is repriced and filled at a better price",
    lambda life: _crosses(life) and life.spare >= 0,
    _filled,
)
CLOSING_FILL = Event(
    "closing-fill",
    "is filled at the close",
    lambda life: life.open and life.on_close,
    lambda life: _filled(life)._replace(day_over=True),
)

REPRICE = Event("price-change", "is repriced", lambda life: life.changeable and life.priced)
INCREASE = Event("size-up", "is increased", lambda life: life.changeable, _resized)
REDUCE = Event("size-down", "is reduced", lambda life: life.changeable and life.roomy, _resized)
MODIFY = Event("modification", "is modified", lambda life: life.changeable, _resized)
NEW_DURATION = Event(
    "duration-change",
    "has its duration changed",
    lambda life: life.changeable and not life.on_close,
    lambda life: life._replace(duration=next_duration(life.duration)),
)
CANCEL = Event("cancel", "is cancelled", lambda life: life.changeable, _removed)

REDUCE_TO_FILLED = Event(
    "size-down-to-filled",
    "cannot be reduced to what has traded",
    lambda life: life.changeable and life.trades > 0 and not life.copy,
)
REFUSED_CHANGE = Event(
    "refused-change", "has a change refused", lambda life: life.changeable and not life.copy
)
REFUSED_CANCEL = Event(
    "refused-cancel", "has a cancel refused", lambda life: not (life.pending or life.day_over or life.copy)
)
REFUSED_COPY = Event(
    "refused-order", "has a copy of it refused", lambda life: not (life.day_over or life.copy)
)

PENDING = Event(
    "pending",
    "awaits a supervisor's cancellation",
    lambda life: life.changeable and life.mx,
    lambda life: life._replace(pending=True),
)
SUPERVISOR = Event("supervisor", "is cancelled by a supervisor", _at_mx, _removed)
CONTROL = Event("market-control", "is eliminated by market control", lambda life: life.open, _removed)
BREAKER = Event("circuit-breaker", "is eliminated by the circuit breaker", _at_mx, _removed)
SYSTEM = Event("system", "is eliminated by the system", _at_mx, _removed)
DISCONNECTION = Event(
    "disconnection",
    "is eliminated on disconnection",
    lambda life: life.open and life.duration is Duration.WHILE_CONNECTED,
    _removed,
)
SELF_TRADE = Event(
    "self-trade",
    "is cancelled to prevent a self-trade",
    _guarded(SelfTrade.CANCEL_OLDEST, SelfTrade.CANCEL_BOTH, SelfTrade.DECREMENT),
    _removed,
)
DECREMENT = Event(
    "decrement", "is decremented", lambda life: _guarded(SelfTrade.DECREMENT)(life) and life.roomy
)
DAY_END = Event(
    "day-end", "reaches the end of the day", lambda life: life.open and not life.on_close, _day_ended
)
TRIGGER = Event(
    "trigger",
    "is triggered",
    lambda life: life.changeable and life.stage == "waiting",
    lambda life: life._replace(stage="live"),
)

BUST_FIRST = Event("bust-first", "has its first trade busted", lambda life: life.trades > 1, _amended(-1, 1))
BUST_LAST = Event("bust-last", "has its last trade busted", lambda life: life.trades > 0, _amended(-1, 1))
CORRECT_UP = Event("correction-up", "has a trade corrected upward", _raisable, _amended(0, -1))
CORRECT_DOWN = Event(
    "correction-down",
    "has a trade corrected downward",
    lambda life: life.trades > 0 and life.divisible,
    _amended(0, 1),
)
CORRECT_PRICE = Event(
    "price-correction", "has a trade's price corrected", lambda life: life.trades > 0, _amended(0, 0)
)
AMENDMENTS = (BUST_FIRST, BUST_LAST, CORRECT_UP, CORRECT_DOWN, CORRECT_PRICE)

OUTAGE = Event("outage", "goes through an outage", lambda life: True, _cut_off)
RESTART = Event("restart", "goes through a restart", lambda life: True, _cut_off)

CHANGES = (REPRICE, INCREASE, REDUCE, MODIFY, NEW_DURATION)
REFUSALS = (REDUCE_TO_FILLED, REFUSED_CHANGE, REFUSED_CANCEL, REFUSED_COPY)
REMOVALS = (SUPERVISOR, CONTROL, BREAKER, SYSTEM, DISCONNECTION, SELF_TRADE)
SHARED = (OUTAGE, RESTART, DAY_END, DISCONNECTION, CLOSING_FILL)  # they reach every order at once
ASKED = (BETTER, BETTER_FILL, *CHANGES, CANCEL, *REFUSALS)  # each begins with a request
# After an order's arrival.
EVENTS = (
    *(PART, FILL, BETTER, BETTER_FILL, CLOSING_FILL, *CHANGES, CANCEL, *REFUSALS),
    *(PENDING, *REMOVALS, DECREMENT, DAY_END, TRIGGER, *AMENDMENTS, OUTAGE, RESTART),
)
UNASKED = tuple(each for each in EVENTS if each not in ASKED)
