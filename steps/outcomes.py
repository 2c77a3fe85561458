"""What became of an order: first at the exchange, then in the client's own records."""

import re
from decimal import Decimal
from typing import Annotated, Any

from mxcert.harness.contract.orders import ClientState
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import REMOVALS, describe_status
from mxcert.harness.trial.ledger import describe_state
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.phrases import PLACEHOLDERS, Label, Placeholder, Symbol, check, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.events import Refused
from mxcert.protocols.vocabulary import OrderStatus, Reason
from mxcert.steps.tables import FillTable
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

_INT, _PRICE = PLACEHOLDERS[int].pattern, PLACEHOLDERS[Decimal].pattern
_FIXED: dict[str, dict[str, Any]] = {
    "filled": {"status": OrderStatus.FILLED},
    "partly filled": {"status": OrderStatus.PARTIALLY_FILLED},
    "pending cancellation": {"status": OrderStatus.PENDING_CANCEL},
    "cancelled": {"status": OrderStatus.CANCELLED},
    "rejected": {"status": OrderStatus.REJECTED},
    "closed": {"remaining": 0},
    "open": {"status": OrderStatus.OPEN},
    **{words: {"reason": reason} for reason, words in REMOVALS.items()},
}
RISK_TOOL_STATES = {OrderStatus.PENDING_CANCEL, Reason.SUPERVISOR, Reason.DISCONNECTION}
_OUTCOME = f"(?:({'|'.join(_FIXED)})|open for ({_INT})(?: at ({_PRICE}))?)(?:, with ({_INT}) filled)?"
Outcome = Annotated[str, Placeholder(re.sub(r"\((?!\?)", "(?:", _OUTCOME))]


def _stated(outcome: str) -> dict[str, Any]:
    match = re.fullmatch(_OUTCOME, outcome)
    assert match
    words, remaining, price, filled = match.groups()
    stated = dict(_FIXED.get(words, {}))
    for name, text, kind in (
        ("remaining", remaining, int),
        ("price", price, Decimal),
        ("filled", filled, int),
    ):
        if text:
            stated[name] = PLACEHOLDERS[kind].read(text)
    return stated


def _describe(outcome: str) -> Value:
    stated = _stated(outcome)
    state: Value = stated.get("reason") or stated.get("status")
    if "price" in stated:
        state = Text("outcome.open_at", remaining=stated["remaining"], price=stated["price"])
    elif remaining := stated.get("remaining"):
        state = Text("outcome.open_for", remaining=remaining)
    elif state is None:
        state = Text("outcome.closed")
    return Text("outcome.with_filled", state=state, filled=stated["filled"]) if "filled" in stated else state


def hold_exchange_to(named: Named, outcome: str) -> None:
    """The scenario's text is the independent expectation, so the ledger must agree with it first."""
    stated, order = _stated(outcome), named.order
    if stated.get("status") is OrderStatus.REJECTED and order is None:
        if named.entry and not isinstance(named.entry.answer, Refused):
            raise HarnessError(f"the exchange has not answered order {named.label}")
        return
    order = named.accepted
    if any(getattr(order, name) != value for name, value in stated.items()):
        status = describe_status(order.status, order.reason)
        state = english(describe_state(status, order.filled, order.remaining, order.price))
        raise HarnessError(f"the exchange has order {named.label} as {state}, not {outcome}")


@step("the exchange reports order {label} as {outcome}")
def exchange_reports(world: World, label: Label, outcome: Outcome) -> None:
    world.sync()
    hold_exchange_to(world.orders[label], outcome)


@step("the exchange refuses the change to order {label}")
def exchange_refuses(world: World, label: Label) -> None:
    """The latest modification or cancel. It also holds if the client refused to send it."""
    change = world.orders[label].change
    if change and not isinstance(change.answer, Refused):
        raise HarnessError(f"the exchange did not refuse the change to order {label}")


@check("the client shows order {label} as {outcome}")
def client_shows(world: World, label: Label, outcome: Outcome) -> None:
    """Outcomes: open, open for 5 [at 98.750], partly filled, filled, pending cancellation, cancelled,
    rejected, closed, or a removal such as "eliminated by market control"; then ", with 4 filled" if wanted.
    The reason for a removal is checked only where the protocol conveys it."""
    named = world.orders[label]
    if RISK_TOOL_STATES.intersection(_stated(outcome).values()):
        world.market.needs_risk_tools(named.session)
    exchange_reports(world, label, outcome)
    description = Text("outcome.shown", order=label, outcome=_describe(outcome))
    world.books.shows(
        description, lambda state: world.ledger.compare_order(named, named.reported(state), False)
    )


@check("the client has booked each fill exactly once")
def booked_once(world: World) -> None:
    world.books.shows(Text("books.fills"), world.ledger.compare_fills)
    world.books.shows(Text("books.positions"), world.ledger.compare_positions)


@check("the client's records match the ledger")
def records_match(world: World) -> None:
    """Its fills, positions and orders. Every scenario ends with this check in any case."""
    world.books.reconcile(None)


@check("the client has booked these fills:")
def booked_these(world: World, table: FillTable) -> None:
    """Columns: side, quantity, instrument, price. These are all of its fills, legs included."""
    world.sync()
    stated = [
        (row["instrument"], row["side"], PLACEHOLDERS[int].read(row["quantity"]), Decimal(row["price"]))
        for row in table
    ]
    booked = list(world.ledger.bookings())
    if sorted(stated) != sorted(booking[:4] for booking in booked):
        raise HarnessError(f"the exchange's fills differ: {english([each.text for each in booked])}")
    booked_once(world)


@check("the client shows a position of {quantity} {symbol}")
def position(world: World, quantity: int, symbol: Symbol) -> None:
    """Negative when short."""
    world.sync()
    booked = [each for each in world.ledger.bookings() if each.instrument == symbol]
    if (net := sum(each.side.sign * each.quantity for each in booked)) != quantity:
        raise HarnessError(f"the exchange has a position of {net} {symbol}, not {quantity}")

    def compare(state: ClientState) -> Comparison:
        shown = world.ledger.reported_positions(state)[symbol]
        expected, actual = (Text("books.position", instrument=symbol, net=each) for each in (quantity, shown))
        return Comparison(shown == quantity, expected, actual)

    world.books.shows(Text("outcome.position", instrument=symbol), compare)
