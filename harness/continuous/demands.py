"""What a scenario asks of a client that stays up, worked out from its steps."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from mxcert.harness.catalogue.cases import Case
from mxcert.harness.lives import events
from mxcert.harness.trial.phrases import find
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.mishaps import Mishap, Role
from mxcert.wording.text import Text

ORDERS_CHANNEL, QUOTES_CHANNEL = "mx-dropcopy", "mx-dropcopy-quotes"


class Demand(NamedTuple):
    """One step's."""

    fresh_start: Text | None = None  # why only a client that has just been started can meet it
    logons: int = 0  # how often the client must come back
    opens_gap: bool = False  # which may leave the client's session in a state that hides another fault
    finds_logged_on: bool = False  # a session that is up will do
    sets_scene: bool = False  # it makes no difference whether the client is logged on yet
    precedes_market: bool = False  # it says how the market is to open
    moves_clock: bool = False
    ends_day: bool = False  # the rest of the day is of no use to other scenarios
    flat_in: str = ""  # an instrument in which the position must truly come to zero
    unusual: bool = False  # instruments
    sessions: tuple[str, ...] = ()  # `{}` stands for the kind


def _fresh(why: str) -> Demand:
    return Demand(fresh_start=Text(f"fresh.{why}"))


_UP, _SCENE = Demand(finds_logged_on=True), Demand(sets_scene=True)
_BACK, _CLOCK = Demand(logons=1), Demand(moves_clock=True)
_GAP = Demand(opens_gap=True)
_BOTH_CHANNELS = (ORDERS_CHANNEL, QUOTES_CHANNEL)


def _form(style: Form) -> Demand:
    return _fresh("leap") if style is Form.MESSAGE_IDS else _SCENE


def _trap(message: Role, mishap: Mishap, **_: object) -> Demand:
    keeps_line = mishap in (Mishap.LOSE, Mishap.REPEAT)
    return Demand(logons=int(not keeps_line), opens_gap=True, sets_scene=message is not Role.LOGON)


def _event(event: events.Event, times: int = 1, **_: object) -> Demand:
    interrupts = event in (events.OUTAGE, events.RESTART)
    return Demand(logons=times * interrupts, moves_clock=event in (events.DAY_END, events.CLOSING_FILL))


# By phrase. A function is given the step's arguments. Any other step asks for nothing.
STEPS: dict[str, Demand | Callable[..., Demand]] = {
    "heartbeats are {seconds} second[s] apart": _fresh("heartbeat"),
    "the exchange is to send a heartbeat every second": _fresh("heartbeat"),
    "the exchange lists {count} more series like {symbol}": _fresh("listing"),
    "today is a Saturday": _fresh("date"),
    "today is a Sunday": _fresh("date"),
    "it is {moment} on the evening before[ {day}]": _fresh("date"),
    "the first trading day is {day}": _fresh("date"),
    "the next trading day begins[, on {day}]": _fresh("overnight"),
    "the client logs on again and asks to reset the numbering": _fresh("reset"),
    "the client starts its numbering again when the exchange asks it to": _fresh("reset"),
    "the client follows when the exchange answers its next logon with a reset that it did not ask for": (
        _fresh("reset")
    ),
    "the client does not hammer the exchange when its logon is refused as numbered too low": _fresh("reset"),
    "the exchange's numbering has reached {number}": _fresh("leap"),
    "the exchange's message numbers are about to reach {number}": _fresh("leap"),
    "the client logs on late in a busy day, and enters order {label} just short of request number {number}": (
        _fresh("leap")
    ),
    "the client joins the feed late in a busy day, just short of packet number {number}": _fresh("leap"),
    "the feed has begun without the client": _fresh("first_connection"),
    "the exchange writes each message with {style}": _form,
    "the client shows a position of {quantity} {symbol}": (
        lambda quantity, symbol: Demand(flat_in="" if quantity else symbol)
    ),
    # Logging on
    "the client is logged on[ over {kind}]": _UP,
    "the client is reading the feed": _UP,
    "the client logs on, whatever happens to the line": _UP,
    "the client is logged on over two connections": _UP._replace(sessions=("{}", "{}-2")),
    "the client is logged on to the orders and quotes channel": _UP._replace(sessions=(QUOTES_CHANNEL,)),
    "the client is logged on to both Drop Copy channels": _UP._replace(sessions=_BOTH_CHANNELS),
    "the client is logged on to the {channel} channel, and not yet to the other": Demand(
        sessions=_BOTH_CHANNELS
    ),
    "the client's profile does not have the risk tools enabled": _SCENE,
    "the client's profile has the risk tools enabled": _SCENE,
    "the exchange {removes} While Connected orders when a STAMP line drops": _SCENE,
    "the exchange also lists its unusual instruments": Demand(precedes_market=True, unusual=True),
    # Losing messages
    "the next report is {fault}": _GAP,
    "the next {count} reports are {fault}": _GAP,
    "the next report arrives {garble}": _GAP,
    "a heartbeat arrives {garble}": _GAP,
    "the client's next message is lost": _GAP,
    "{count} of the exchange's heartbeats are lost": _GAP,
    "the exchange resets its numbering {how}": _GAP,
    # Losing the line
    "the {sender}'s {ordinal} {message} will be {mishap}": _trap,
    "the line drops": _BACK,
    "the line goes dead": _BACK,
    "the session has cancel on disconnect": _SCENE,
    "the {channel} channel drops": _BACK,
    "the feed's connection is cut": _BACK,
    "the client restarts": _BACK,
    "the client logs off": _BACK,
    "the client logs off at once": _BACK,
    "the client logs off, and hangs up although the exchange leaves the line open": _BACK,
    "the client logs off, and serves a resend request if it waits for the exchange's answer": _BACK,
    "the client logs off just as part of order {label} trades[ {times} times]": _BACK,
    "the client confirms when the exchange logs it off": _BACK,
    "the client confirms when the exchange logs it off at once": _BACK,
    "the client ends the session": _BACK,
    "the client does not believe that message, and ends the session": _BACK,
    "the client does not take it for a logon when the exchange answers {flaw}": _BACK,
    "the client goes offline when the exchange ends the session": _BACK,
    "the client asks for a resend, but the line drops after {count} of the replay's messages": _BACK,
    "the client is asked to enter {count} orders in {symbol}, and the line fails under them": _BACK,
    "the exchange disconnects the client for a number out of sequence": _BACK,
    "the line drops {times} times, and part of order {label} trades during each outage": (
        lambda times, **_: Demand(logons=times)
    ),
    "order {label} {event}[ {times} times]": _event,
    "each order {event}": _event,
    # The clock
    "the market time is {moment}": _CLOCK._replace(precedes_market=True),
    "the market time reaches {moment}": _CLOCK._replace(precedes_market=True),
    "today is an early closing day": Demand(sets_scene=True, moves_clock=True, ends_day=True),
    "the client is told that today is an early closing day": Demand(moves_clock=True, ends_day=True),
    "the client can do what {symbol} allows at each of these times:": _CLOCK,
    "the client shows each group in its own phase at each of these times:": _CLOCK,
    "the regular session of {symbol} closes": _CLOCK,
    "the trading day ends": _CLOCK,
    "{symbol} is about to open": _CLOCK,
    "{symbol} opens, at random within {seconds} seconds of {nominal}": _CLOCK,
    "the exchange publishes an imbalance of {quantity}[ to {side}] in {symbol}": _CLOCK,
    "{symbol} closes at {price}": _CLOCK,
    "the close of {symbol} is extended because its price would move to {price}": _CLOCK,
}
_IN_TURN = "in turn, {lines}"
_ITS_LOGON = "asked to resend its logon alone"
_TIMED = {"crosses", "blocks"}  # capabilities whose scenarios let seconds or minutes pass


@dataclass(frozen=True)
class Demands:
    """A whole scenario's."""

    fresh_start: Text | None
    sessions: tuple[str, ...]
    preamble: int  # how many of its steps come before the market opens
    starts_offline: bool
    logons: int
    opens_gap: bool
    moves_clock: bool
    timed: bool
    names_time: bool  # so it must start at the very time that it expects
    dates: frozenset[date]
    ends_day: bool
    unusual: bool
    flat_in: tuple[str, ...]


def needs_fresh_start(why: Text) -> Text:
    return Text("cause.fresh_start", why=why)


def demands_of(case: Case) -> Demands:
    """The steps must have been loaded."""
    steps = case.blank.steps
    asked = [demand for step in steps for demand in _asked_by(step.text)]
    own_logon = any(step.text.endswith(_ITS_LOGON) for step in steps)
    first = next((each for each in asked if not (each.sets_scene or each.precedes_market)), Demand())
    sessions = next((each.sessions for each in asked if each.sessions), ("{}",))
    words = " ".join(
        text for step in steps for text in (step.text, *(cell for row in step.table for cell in row))
    )
    offline = own_logon or not first.finds_logged_on
    return Demands(
        fresh_start=next((each.fresh_start for each in asked if each.fresh_start), None),
        sessions=(*(each.format(case.blank.session) for each in sessions),),
        preamble=next((place for place, each in enumerate(asked) if not each.precedes_market), 0),
        starts_offline=offline,
        logons=sum(each.logons for each in asked) + offline,
        opens_gap=any(each.opens_gap for each in asked),
        moves_clock=any(each.moves_clock for each in asked),
        timed=bool(case.needs & _TIMED),
        names_time=bool(re.search(r"\b\d\d:\d\d\b", words)),
        dates=frozenset(_dates(words)),
        ends_day=any(each.ends_day for each in asked),
        flat_in=(*dict.fromkeys(each.flat_in for each in asked if each.flat_in),),
        unusual=any(each.unusual for each in asked),
    )


def _asked_by(line: str) -> Iterator[Demand]:
    phrase = find(line)
    demand = STEPS.get(phrase.text, Demand())
    if phrase.text == _IN_TURN:
        for part in phrase.arguments(line)["lines"].split("; "):
            yield from _asked_by(part)
    elif isinstance(demand, Demand):
        yield demand
    else:
        arguments: dict[str, Any] = phrase.arguments(line)
        yield demand(**arguments)


def _dates(words: str) -> Iterator[date]:
    for text in re.findall(r"\b\d{4}-\d\d-\d\d\b", words):
        with suppress(ValueError):
            yield date.fromisoformat(text)
