"""For adapters written in Python: subclass `Adapter`, and pass an instance to `serve`.

This file needs only the standard library of Python 3.10 or later, so it can be copied beside a client
that lives in another environment.
"""

import json
import os
import sys
import traceback
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, asdict, dataclass, field, fields, is_dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from typing import Any, BinaryIO, Literal, TypeVar

Side = Literal["buy", "sell"]
Status = Literal[
    "pending_new",
    "open",
    "partially_filled",
    "pending_modify",
    "pending_cancel",
    "filled",
    "cancelled",
    "rejected",
]
Json = Mapping[str, Any]
Built = TypeVar("Built")
_IDENTITY = ("name", "version", "sessions", "capabilities")


class Refused(Exception):
    """The instruction is against the client's own rules."""


class Unsupported(Exception):
    """The client has no such feature."""


class Failed(Exception):
    """It went wrong, for a reason that needs no traceback."""


@dataclass(frozen=True, kw_only=True)
class Session:
    name: str
    kind: str
    host: str
    port: int
    firm: str
    trader: str
    broker: str
    heartbeat: int
    sender_comp_id: str = ""  # FIX
    target_comp_id: str = ""
    user_id: str = ""  # SAIL and STAMP
    password: str = field(default="", repr=False)
    given: Json = field(repr=False)  # everything in the command, such as your own settings


@dataclass(frozen=True, kw_only=True)
class Instrument:
    symbol: str  # its name in every command and reply
    venue: str
    kind: str  # future, option, strategy or equity
    root: str
    tick: Decimal
    reference_price: Decimal
    lot: int
    group: str = ""  # SAIL
    code: str = ""
    expiry: date | None = None
    put_call: str | None = None
    strike: Decimal | None = None
    legs: Sequence[Json] = ()
    listing: str = ""


@dataclass(frozen=True, kw_only=True)
class Scenario:
    id: str
    sessions: Mapping[str, Session]
    instruments: Mapping[str, Instrument]
    market_time: datetime  # Eastern
    dialect_overlays: Json
    edition: str = "notices"  # or "current"


@dataclass(frozen=True, kw_only=True)
class NewOrder:
    session: str
    ref: str  # its name in later commands and in `State`; ids on the wire are the client's own
    instrument: str
    side: Side
    quantity: int
    type: str
    duration: str
    account_type: str
    open_close: str
    account: str = ""
    price: Decimal | None = None
    stop_price: Decimal | None = None
    expires: date | None = None
    shown: int | None = None
    minimum: int | None = None
    dark: str | None = None
    self_trade: str | None = None
    self_trade_key: str | None = None
    anonymous: bool | None = None
    short: bool | None = None  # a short sale, if the client declares `short-sales`; its side is "sell"
    short_marking_exempt: bool | None = None  # if the client declares `short-marking-exempt`
    customer_account: str | None = None  # this and the next five, if it declares `client-identifiers`
    customer_lei: str | None = None  # already encrypted
    dealer_lei: str | None = None
    algorithm_id: str | None = None
    origination: str | None = None
    routing_arrangement: bool | None = None
    peg_offset: Decimal | None = None  # dollars to add to the pegged price, if the client declares `pegs`
    interaction_size: int | None = None  # if it declares `interaction-size`
    dark_only: str | None = None  # if it declares `dark-only`
    given: Json = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class Change:
    """A term that is None stays as it is."""

    ref: str
    quantity: int | None = None  # the new total, including what has traded
    price: Decimal | None = None
    duration: str | None = None
    given: Json = field(repr=False)


@dataclass(kw_only=True)
class Order:
    ref: str | None = None
    order_id: str | None = None  # the exchange's first id for it; Drop Copy needs it
    status: Status
    reason: str | None = None  # why it is cancelled, where the exchange has said
    filled: int
    remaining: int
    price: Decimal | None = None


@dataclass(kw_only=True)
class Fill:
    ref: str | None = None
    order_id: str | None = None
    instrument: str
    side: Side
    quantity: int
    price: Decimal
    leg: bool = False


@dataclass(kw_only=True)
class State:
    """What the client itself believes. Keep no books in the adapter: it is the client that is on trial."""

    orders: Sequence[Order]
    fills: Sequence[Fill]
    positions: Mapping[str, int]  # by instrument
    logged_on: Mapping[str, bool]  # by session


class Adapter(ABC):
    """Each method returns without waiting for the exchange, and may raise `Refused` or `Unsupported`.

    Any other command, such as `restart`, goes to a method `on_restart(self, arguments)` if there is one.
    """

    name: str
    version: str
    sessions: Sequence[str]
    capabilities: Sequence[str] = ()

    @abstractmethod
    def begin(self, scenario: Scenario) -> None:
        """Make a clean client: no orders, no positions, sequence numbers at 1. Do not connect yet."""

    @abstractmethod
    def connect(self, session: Session, reset: bool) -> None:
        """Connect and log on, unless the client already has. `reset` asks FIX to number from 1 again."""

    @abstractmethod
    def disconnect(self, session: Session) -> None:
        """Log off in good order, and stay off until the next `connect`."""

    @abstractmethod
    def state(self) -> State:
        """Read the client's own orders, fills, positions and sessions."""

    @abstractmethod
    def end(self) -> None:
        """Close every connection and stop reconnecting."""

    def enter(self, order: NewOrder) -> None:
        """Send a new order. While offline, either refuse it or send it once after the next logon."""
        raise Unsupported("enter")

    def modify(self, change: Change) -> None:
        """Change what is named, and keep every other term."""
        raise Unsupported("modify")

    def cancel(self, ref: str) -> None:
        """Ask the exchange to cancel an order."""
        raise Unsupported("cancel")


def _built(kind: type[Built], given: Json) -> Built:
    """Keys that this file does not know are ignored, so that the contract can grow."""
    assert is_dataclass(kind)
    values = {}
    for each in fields(kind):
        value = given if each.name == "given" else given.get(each.name, MISSING)
        if isinstance(value, str) and each.type in (Decimal, Decimal | None):
            value = Decimal(value)
        elif isinstance(value, str) and each.type == date | None:
            value = date.fromisoformat(value)
        if value is not MISSING:
            values[each.name] = value
    return kind(**values)


def _plain(value: Any) -> Any:
    if isinstance(value, Decimal):
        return format(value, "f")
    if type(value) in (Order, Fill):  # there may be thousands, and asdict is slow
        return vars(value)
    return value.isoformat() if isinstance(value, date) else asdict(value)


def _carry_out(adapter: Adapter, sessions: dict[str, Session], request: Json) -> Json | None:
    match request["cmd"]:
        case "hello":
            more: Json = getattr(adapter, "on_hello", lambda arguments: {})(request)
            return {key: getattr(adapter, key) for key in _IDENTITY} | {**more}
        case "begin":
            sessions.clear()
            sessions.update({each["name"]: _built(Session, each) for each in request["sessions"]})
            scenario = Scenario(
                id=request["scenario"],
                sessions=dict(sessions),
                instruments={each["symbol"]: _built(Instrument, each) for each in request["instruments"]},
                market_time=datetime.fromisoformat(request["market_time"]),
                dialect_overlays=request.get("dialect_overlays", {}),
                edition=request.get("edition", "notices"),
            )
            adapter.begin(scenario)
        case "connect":
            adapter.connect(sessions[request["session"]], request.get("reset", False))
        case "disconnect":
            adapter.disconnect(sessions[request["session"]])
        case "enter":
            adapter.enter(_built(NewOrder, request))
        case "modify":
            adapter.modify(_built(Change, request))
        case "cancel":
            adapter.cancel(request["ref"])
        case "end":
            adapter.end()
        case "state":
            state = adapter.state()
            return {
                "orders": list(state.orders),
                "fills": list(state.fills),
                "positions": [{"instrument": name, "quantity": net} for name, net in state.positions.items()],
                "sessions": [{"name": name, "logged_on": on} for name, on in state.logged_on.items()],
            }
        case other:
            method = getattr(adapter, f"on_{other.replace('-', '_')}", None)
            if method is None:
                raise Unsupported(other)
            reply: Json | None = method(request)
            return reply
    return None


@cache
def reserve_stdout() -> BinaryIO:
    """From now on, whatever anything prints goes to stderr, even from C or a child process.

    `serve` calls this. Call it first yourself if importing your client prints.
    """
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return answers


def serve(adapter: Adapter) -> None:
    """Answer mxcert's commands until it closes stdin."""
    answers = reserve_stdout()
    sessions: dict[str, Session] = {}
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            reply = _carry_out(adapter, sessions, request) or {}
            answer = json.dumps({**reply, "id": request["id"], "ok": True}, default=_plain)
        except Exception as problem:
            error, message = "refused" if isinstance(problem, Refused) else "unsupported", str(problem)
            if isinstance(problem, Failed):
                error = "failed"
            elif not isinstance(problem, Refused | Unsupported):
                traceback.print_exc()
                error, message = "failed", f"{type(problem).__name__}: {problem}"
            answer = json.dumps({"id": request["id"], "ok": False, "error": error, "message": message})
        answers.write(f"{answer}\n".encode())
        answers.flush()
