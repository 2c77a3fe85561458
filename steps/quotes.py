"""The client makes markets. Tag the scenario @needs:quotes."""

from decimal import Decimal
from typing import Annotated

from mxcert.harness.contract.quotes import QuoteSide, SendQuoteData, SendQuotes, WithdrawQuotes
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.describe import REMOVALS, chosen_terms, term
from mxcert.harness.trial.phrases import PLACEHOLDERS, Symbol, Table, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.mx.quotes import Key
from mxcert.mock_exchange.prices import at_price
from mxcert.mock_exchange.requests import BulkQuote, CancelQuotes, QuoteEntry, SetQuoteData
from mxcert.protocols.sail.conduct import carries_quote_id
from mxcert.protocols.vocabulary import AccountType, OpenClose, Phase, Reason
from mxcert.steps.instructing import as_instructed, carry_out, instruct_in_parts, requests_of
from mxcert.steps.mx_orders import mx
from mxcert.steps.outcomes import RISK_TOOL_STATES
from mxcert.steps.quote_ledger import (
    SIDE_NAMES,
    Doubts,
    Standing,
    describe_side,
    judge_sides,
    own_sides,
    standing,
)
from mxcert.steps.sail_traffic import order_entry
from mxcert.steps.tables import QuoteTable
from mxcert.steps.terms import OrderText
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value, listing

_REASONS = {words: reason for reason, words in REMOVALS.items()}
_FATES: dict[str, Value] = {
    "open": Text("quote.open"),
    "pending cancellation": Text("quote.pending_cancel"),
    "removed": Text("quote.removed"),
    **_REASONS,
}
_LIMITS = {
    "number of trades": "max_trades",
    "traded volume": "max_volume",
    "traded value": "max_value",
    "net volume": "max_delta_volume",
    "net value": "max_delta_value",
}

Quoting = Annotated[bool, one_of({"quotes": False, "tries to quote": True})]
Why = Annotated[Reason, one_of(_REASONS)]
Limit = Annotated[str, one_of(_LIMITS)]
WholeGroup = Annotated[bool, one_of({"in": False, "in the group of": True})]
Fate = Annotated[str, one_of({each: each for each in _FATES})]


def _read(table: Table) -> dict[Key, Standing]:
    sides = {}
    for row in table:
        for side, name in SIDE_NAMES.items():
            if size := row.get(f"{name} size"):
                quantity = PLACEHOLDERS[int].read(size)
                sides[row["instrument"], side] = Standing(quantity, Decimal(row[name]) if quantity else None)
    return sides


def _outcome(entry: QuoteEntry, before: Standing) -> Standing:
    """What an entry asks to have standing, whether it replaces, adds or subtracts."""
    size, old = entry.quantity, before.quantity
    quantity = {"=": size, "+": old + size, "-": max(old - size, 0)}[entry.sign]
    price = before.price if entry.price is None and entry.sign != "=" else entry.price
    return Standing(quantity, price if quantity else None)


def _named(requests: list[BulkQuote]) -> set[Key]:
    return {(entry.instrument, entry.side) for request in requests for entry in request.entries}


def _by_difference(requests: list[BulkQuote]) -> set[Key]:
    return {
        (entry.instrument, entry.side) for each in requests for entry in each.entries if entry.sign != "="
    }


def _between_ticks(world: World, symbol: str, price: Decimal | None) -> bool:
    return bool(price and price % at_price(mx(world).listings[symbol].ticks, price))


def send_quotes(world: World, group: str, sides: dict[Key, Standing], may_refuse: bool) -> bool:
    """False if the client refused."""
    world.kept(Doubts).watch(world)
    world.sync()
    before = {key: standing(order)._replace(pending_cancel=False) for key, order in own_sides(world).items()}
    held = world.market.gateway.faults.held_frames
    unheard = {key for key, order in own_sides(world).items() if held and order.reason}
    off_tick = {
        key for key, side in sides.items() if may_refuse and _between_ticks(world, key[0], side.price)
    }

    def asked(requests: list[BulkQuote]) -> dict[Key, Standing]:
        state = dict(before)
        for entry in (entry for request in requests for entry in request.entries):
            key = entry.instrument, entry.side
            state[key] = _outcome(entry, state.get(key, Standing()))
        return state

    def due(requests: list[BulkQuote]) -> dict[Key, Standing]:
        """A client that may refuse can also leave out just the sides that are priced between ticks."""
        left_out = off_tick - _named(requests)
        return {key: side for key, side in sides.items() if key not in left_out}

    def settled(requests: list[BulkQuote]) -> bool:
        whole = _named(requests) >= due(requests).keys() or asked(requests) == before | due(requests)
        return whole or len(requests) == len(sides)

    entries = [
        QuoteSide(instrument=symbol, side=side, quantity=each.quantity, price=each.price)
        for (symbol, side), each in sides.items()
    ]
    command = SendQuotes(session=world.market.session, group=group, sides=entries)
    what = Text("quote.its_quotes")
    parts = instruct_in_parts(world, command, BulkQuote, len(sides), what, settled, may_refuse)
    if not parts:
        refused = listing(describe_side(key, each.text) for key, each in sides.items())
        world.judge.note(Text("values.quote_refused", sides=refused))
    if requests := requests_of(parts):
        meant, sent = before | due(requests), asked(requests)
        none = Standing()
        # A difference rests on what the client last heard, and it has yet to hear that these sides have gone.
        meant |= {key: sent[key] for key in _by_difference(requests) & unheard}
        keys = [key for key in sorted(meant | sent) if meant.get(key, none) != sent.get(key, none)] or [
            *sides
        ]
        expected, actual = (
            listing(describe_side(key, state.get(key, none).text) for key in keys) for state in (meant, sent)
        )
        # It has tried to withdraw these sides, in some other way than ours.
        withdrawn = all(key in _named(requests) and not meant.get(key, none).quantity for key in keys)
        as_instructed(world, what, expected, actual, "quotes.zero_withdraws" if withdrawn else None)
        _judge_quote_id(world, group, requests)
    return bool(parts)


def _judge_quote_id(world: World, group: str, requests: list[BulkQuote]) -> None:
    quoter = mx(world).quotes.quoters.get((world.market.gateway.origin.trader, group))
    if quoter is None:
        raise HarnessError(f"no earlier step has set the client's quote data for group {group}")
    expected = Text("quote.id", group=group, id=quoter.quote_id)
    for named, quote_id in dict.fromkeys((each.group, each.quote_id) for each in requests):
        holds = named == group and carries_quote_id(quote_id, quoter.quote_id)
        actual = Text("quote.id", group=named, id=quote_id or Text("value.blank"))
        world.judge.check(holds, Text("quote.carries_id"), expected, actual, "wire", "QUOTE-ID")


@step("the client sets its quote data for the group of {symbol}[: {given}]")
def sets_data(world: World, symbol: Symbol, given: OrderText | None = None) -> None:
    """As in "firm account, account MM7, to close". The default is a pro account, to open."""
    data = {"group": world.market.venue.instrument(symbol).group, "account_type": AccountType.PRO}
    data |= {"open_close": OpenClose.OPEN, **(given or {})}
    command = SendQuoteData.model_validate(data | {"session": world.market.session})
    what = Text("quote.its_data")
    request = carry_out(world, command, SetQuoteData, what)
    names = [name for name, value in data.items() if getattr(request, name) != value] or [*data]
    as_instructed(world, what, chosen_terms(command, names), chosen_terms(request, names))


@step("the client {may_refuse}:")
def quotes(world: World, may_refuse: Quoting, table: QuoteTable) -> None:
    """Columns: instrument, bid size, bid, ask, ask size. A side with no size is left alone; 0 withdraws it."""
    groups: dict[str, dict[Key, Standing]] = {}
    for key, side in _read(table).items():
        groups.setdefault(world.market.venue.instrument(key[0]).group, {})[key] = side
    for group, sides in groups.items():
        send_quotes(world, group, sides, may_refuse)


@step("the client has these quotes in the book:")
def has_quotes(world: World, table: QuoteTable) -> None:
    """Sets its quote data first."""
    for symbol in {
        world.market.venue.instrument(row["instrument"]).group: row["instrument"] for row in table
    }.values():
        sets_data(world, symbol)
    quotes(world, False, table)
    shows_quotes(world, table)


@step("the client cancels its quotes in the group of {symbol}")
def cancels(world: World, symbol: Symbol) -> None:
    group = world.market.venue.instrument(symbol).group
    world.sync()
    command, what = WithdrawQuotes(session=world.market.session, group=group), Text("quote.cancellation")
    request = carry_out(world, command, CancelQuotes, what)
    as_instructed(world, what, term("group", group), term("group", request.group))


@step("the client's quotes {whole_group} {symbol} are {reason}")
def removed(world: World, whole_group: WholeGroup, symbol: Symbol, reason: Why) -> None:
    """As in "are eliminated by market control"."""
    instrument = world.market.venue.instrument(symbol)
    code = "" if whole_group else instrument.code
    mx(world).remove_quotes(world.market.gateway.origin.trader, reason, instrument.group, code)


@step("quote protection removes the client's quotes in {symbol} for their {limit}")
def protection(world: World, symbol: Symbol, limit: Limit) -> None:
    gateway = order_entry(world)
    gateway.rewrite = lambda code, values: values.update(cancel_reason=limit)
    removed(world, False, symbol, Reason.SYSTEM)
    gateway.rewrite = None


@step("the exchange excludes {symbol} from cancellations of quotes")
def excludes(world: World, symbol: Symbol) -> None:
    """By halting that one instrument."""
    world.market.needs_risk_tools()
    mx(world).set_instrument_phase(symbol, Phase.HALTED)


@step("the exchange no longer excludes {symbol}")
def includes(world: World, symbol: Symbol) -> None:
    mx(world).set_instrument_phase(symbol, None)


@check("the client shows these quotes, and no others:")
def shows_quotes(world: World, table: QuoteTable) -> None:
    world.sync()
    live = {key: standing(order) for key, order in own_sides(world).items() if order.remaining}
    if live != _read(table):
        sides = listing(describe_side(key, each.text) for key, each in live.items())
        raise HarnessError(f"the exchange has {english(sides)}")
    shows_all(world)


@check("the client shows its quotes in {symbol} as {fate}")
def shows_fate(world: World, symbol: Symbol, fate: Fate) -> None:
    """Open, pending cancellation, removed (for whatever reason), or a removal such as "cancelled on request"."""
    world.sync()
    reason = _REASONS.get(fate)
    if reason in RISK_TOOL_STATES or fate == "pending cancellation":
        world.market.needs_risk_tools()
    sides = [order for key, order in own_sides(world).items() if key[0] == symbol]
    stated = fate in ("open", "pending cancellation"), fate == "pending cancellation", reason
    if {(bool(each.remaining), each.pending_cancel, reason and each.reason) for each in sides} != {stated}:
        states = english(listing(standing(each, True).text for each in sides))
        raise HarnessError(f"the exchange has the quotes in {symbol} as {states}, not {fate}")
    description = Text("quote.fate_shown", instrument=symbol, fate=_FATES[fate])
    judge_sides(world, description, lambda key: key[0] == symbol, reason is not None)


@check("the client shows its quotes as the exchange has them")
def shows_all(world: World) -> None:
    judge_sides(world, Text("quote.match_ledger"))
