"""Ways of reporting an order that only SAIL has."""

from itertools import islice
from typing import Annotated

from mxcert.harness.contract.sail import ForbiddenInstruments, ListForbiddenInstruments, RequestLiveOrders
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.phrases import Label, Symbol, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.requests import Cancel
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.vocabulary import Phase, Reason
from mxcert.steps.sail_traffic import from_client, order_entry, sail
from mxcert.wording.text import Text, Value, listing

_CAUSES = {
    "a trade limit": ("trade_limit", Reason.SYSTEM),
    "a leg that has no price": ("unpriced_leg", Reason.SYSTEM),
    "wash prevention outside trading hours": ("self_trade_outside_trading", Reason.SELF_TRADE),
    "wash prevention against a quote": ("self_trade_with_quote", Reason.SELF_TRADE),
}
Cause = Annotated[tuple[str, Reason], one_of(_CAUSES)]
Forbids = Annotated[Phase | None, one_of({"forbids": Phase.HALTED, "allows": None})]
_ORDER_IDS = ("order_id", "original_order_id", "reference_id", "original_reference_id")


@step("order {label} is eliminated because of {cause}")
def eliminated(world: World, label: Label, cause: Cause) -> None:
    gateway, named = sail(world), world.orders[label]
    status, reason = cause
    # The contract has no word of its own for these, so any reason will do.
    named.reason_told = False
    gateway.rewrite = lambda code, values: values.update(status=status)
    world.market.venue.remove(named.accepted, reason)
    gateway.rewrite = None


@step("the exchange answers that the client's cancel is pending")
def cancel_pending(world: World) -> None:
    """After "the exchange is slow to act on requests"."""
    world.market.venue.live[_held_cancel(world).order_id].pending_cancel = True
    order_entry(world).answer_pending()


@step("the exchange answers the client's cancel by saying that a supervisor cancelled the order")
def cancel_overtaken(world: World) -> None:
    request = _held_cancel(world)
    world.market.gateway.faults.held_requests = None
    world.market.venue.remove(world.market.venue.live[request.order_id], Reason.SUPERVISOR, request)


def _held_cancel(world: World) -> Cancel:
    held = world.market.gateway.faults.held_requests or []
    if len(held) != 1 or not isinstance(held[0], Cancel):
        raise HarnessError("this step needs one cancel to be waiting at the exchange")
    return held[0]


@step("the exchange writes each price with a different number of decimals")
def varies_decimals(world: World) -> None:
    sail(world).take_form(Form.DECIMALS)


@step("the exchange gives the same order ids and trade numbers in every instrument")
def same_ids(world: World) -> None:
    """Each instrument counts its own. From here on the client must not modify or cancel."""
    _count_by_instrument(world, {*_ORDER_IDS, "trade_number"})


@step("the exchange gives the same trade numbers in every instrument")
def same_trade_numbers(world: World) -> None:
    _count_by_instrument(world, {"trade_number"})


def _count_by_instrument(world: World, fields: set[str]) -> None:
    given: dict[tuple[str, str, bool], dict[object, int]] = {}
    numbers = [*islice(world.market.venue.ids.numbers, 100)]

    def rewrite(code: str, values: Message) -> None:
        for name in values.keys() & fields:
            counted = given.setdefault((values["group"], values["instrument"], name in _ORDER_IDS), {})
            number = counted.setdefault(values[name], numbers[len(counted)])
            values[name] = str(number) if name in _ORDER_IDS else number

    sail(world).rewrite = rewrite


@step("the exchange marks each trade in a different way")
def marks_trades(world: World) -> None:
    """Hidden, implied, late and so on: whatever leaves the fill an ordinary one."""
    sail(world).take_form(Form.MARKERS)


@step("the exchange gives an order a new id at each modification")
def new_ids(world: World) -> None:
    sail(world).take_form(Form.NEW_IDS)


@step("the exchange sends notices that change no order")
def bystanders(world: World) -> None:
    """A risk limit's usage and a group's state, if the client asked for them."""
    gateway = order_entry(world)
    group = next(iter(world.market.venue.instruments.values())).group
    usage = {"group": group, "usage_status": "under_warning", "limit_type": "net_position"}
    usage |= {"usage": "0000000004", "limit": "0000009000"}
    gateway.send(("MN", gateway.reporter.header() | {"usages": [usage]}))
    gateway.send(("NG", gateway.reporter.header() | {"group": group, "group_state": "open"}))


@check("the client asks the exchange for its live orders")
def asks_for_orders(world: World) -> None:
    gateway = order_entry(world)
    before, mark = gateway.order_list_requests, len(world.watch.log)
    world.client.ask(RequestLiveOrders(session=gateway.name))

    def sent() -> Value:
        traders = (each["trader_id"] or Text("value.blank") for each in from_client(world, mark, "AF"))
        return listing(Text("sail_orders.request_for", trader=each) for each in traders)

    description, expected = Text("sail_orders.asks_for_orders"), Text("sail_orders.own_request")
    world.waits.until(lambda: gateway.order_list_requests > before, description, expected, instead=sent)
    world.judge.check(True, description, expected, sent())


@step("the exchange {phase} trading in {symbol} alone")
def forbids(world: World, phase: Forbids, symbol: Symbol) -> None:
    order_entry(world).venue.set_instrument_phase(symbol, phase)


@check("the client shows no instrument as forbidden")
@check("the client shows only {symbol} as forbidden")
def shows_forbidden(world: World, symbol: Symbol | None = None) -> None:
    expected, none = [symbol] if symbol else [], Text("sail_orders.no_instrument")

    def compare(reply: ForbiddenInstruments) -> Comparison:
        return Comparison(
            reply.instruments == expected, listing(expected, none), listing(reply.instruments, none)
        )

    query = ListForbiddenInstruments(session=world.market.session)
    world.books.reports(query, Text("sail_orders.knows_forbidden"), compare)
