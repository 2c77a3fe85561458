"""Each command of the contract, in the words in which a trader would be told it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from mxcert.harness.contract import blocks, crosses, global_cancel, quotes, sail, sessions, strategies
from mxcert.harness.contract.base import Command
from mxcert.harness.contract.orders import CancelOrder, EnterOrder, ModifyOrder
from mxcert.harness.contract.records import ReceiveOrder, Ticket
from mxcert.harness.guided.console import Fact, Prompt
from mxcert.mock_exchange.instruments import Instrument
from mxcert.protocols.vocabulary import OpenClose
from mxcert.wording.text import Text, Value

STRATEGY_TYPES = ("calendar spread", "inter-commodity spread", "vertical spread")
_HEAD = ("session", "ref", "instrument", "side", "quantity", "price")
_LOGON = (
    "host",
    "port",
    "sender_comp_id",
    "target_comp_id",
    "user_id",
    "password",
    "firm",
    "trader",
    "broker",
)


@dataclass
class Desk:
    """What the person has been told so far, for later prompts to refer to."""

    instruments: Mapping[str, Instrument] = field(default_factory=dict)
    stays_up: bool = False  # the client is not reset between scenarios
    keeps_records: bool = False  # the scenario will ask for them, and finds each order by its ref
    strategies: bool = False  # an order has been in one
    sessions: Sequence[str] = ()
    copies_firm: bool = False  # the client reads Drop Copy
    running_imbalance: bool = False  # the feed has market states, and ten fields in an imbalance
    given: list[Command[Any]] = field(default_factory=list)
    taken: list[Command[Any]] = field(default_factory=list)  # those that the client did not decline
    orders: dict[str, Text] = field(default_factory=dict)  # by ref
    sent: set[str] = field(default_factory=set)  # the refs of those that went to the exchange


Given = TypeVar("Given", bound=Command[Any])
PROMPTS: dict[type, Callable[[Any, Desk], Prompt]] = {}


def instruction(command: Command[Any], desk: Desk) -> Prompt:
    """A command of the user's own has only the words that they gave it."""
    if type(command) in PROMPTS:
        return PROMPTS[type(command)](command, desk)
    given = command.model_dump(mode="json", exclude_none=True)
    return Prompt(
        command.cmd, text=type(command).__doc__ or "", facts=[(k, str(v)) for k, v in given.items()]
    )


def _for(kind: type[Given]) -> Callable[[Callable[[Given, Desk], Prompt]], Callable[[Given, Desk], Prompt]]:
    def register(word: Callable[[Given, Desk], Prompt]) -> Callable[[Given, Desk], Prompt]:
        PROMPTS[kind] = word
        return word

    return register


def _prompt(name: str, lines: Sequence[Value] = (), facts: Iterable[Fact] = (), **values: Value) -> Prompt:
    given: list[Fact] = [
        (label, value) for label, value in facts if value not in (None, "", ()) and value is not False
    ]
    return Prompt(Text(f"guide.{name}", **values), Text(f"guide.{name}.how", **values), [*lines], given)


def _fact(name: str, value: Value) -> Fact:
    return Text(f"guide.fact.{name}"), value


def label_of(ref: str) -> str:
    """The scenario's own name for an order, without the digits that keep it apart from other scenarios'."""
    return ref.rpartition("-")[0] or ref


def _deal(order: EnterOrder | Ticket, desk: Desk) -> Text:
    side, quantity, instrument = Text(f"guide.{order.side}"), order.quantity, order.instrument
    what = Text("terms.unpriced", side=order.side, quantity=quantity, instrument=instrument)
    desk.orders[order.ref] = Text("guide.order", order=label_of(order.ref), what=what)
    desk.strategies |= instrument not in desk.instruments or bool(desk.instruments[instrument].legs)
    if order.price is None:
        return Text("guide.deal", side=side, quantity=quantity, instrument=instrument)
    return Text("guide.deal_at", side=side, quantity=quantity, instrument=instrument, price=order.price)


def _legs(legs: Iterable[Any]) -> Value:
    return (*(Text("terms.unpriced", side=x.side, quantity=x.ratio, instrument=x.instrument) for x in legs),)


def _contract(symbol: str, desk: Desk) -> Iterator[Fact]:
    """A product has its own names for MX's contracts, so the person is told which one is meant."""
    listed = desk.instruments.get(symbol)
    if listed is None or listed.venue != "mx":
        return
    about: list[Value] = [_legs(listed.legs)] if listed.legs else []
    if listed.expiry and not listed.legs:
        kind = Text(f"contract_kind.{listed.put_call or 'future'}")
        about.append(Text("guide.contract", root=listed.root, kind=kind, month=f"{listed.expiry:%Y-%m}"))
    about += [Text("guide.strike", strike=listed.strike)] * (listed.strike is not None)
    yield symbol, (*about, Text("guide.codes", group=listed.group, code=listed.code))


def _ticket(ticket: Ticket) -> Iterator[Fact]:
    """On few rows, since a cross or a block has several."""
    account = Text(
        "guide.account", account=ticket.account, type=ticket.account_type, effect=ticket.open_close
    )
    taken = Text(
        "guide.taken_at" if ticket.received_at else "guide.taken",
        by=ticket.received_by,
        at=ticket.received_at,
    )
    about = [
        Text("guide.reference", ref=ticket.ref),
        account,
        Text("guide.owner", owner=ticket.beneficial_owner),
        taken,
        Text("guide.consents" if ticket.consent else "guide.no_consent"),
    ]
    about += [Text("guide.shows", shown=ticket.shown)] * (ticket.shown is not None)
    about += [Text("guide.special", text=ticket.instructions)] * bool(ticket.instructions)
    yield Text("guide.fact.order", order=label_of(ticket.ref)), (*about,)


def _tickets(tickets: Sequence[Ticket], desk: Desk) -> list[Fact]:
    facts = [fact for each in tickets for fact in _ticket(each)]
    return facts + [f for name in dict.fromkeys(t.instrument for t in tickets) for f in _contract(name, desk)]


def _lines(role: str, tickets: Sequence[Ticket], desk: Desk) -> list[Value]:
    return [Text(f"guide.{role}", order=label_of(each.ref), deal=_deal(each, desk)) for each in tickets]


@_for(sessions.Begin)
def _begin(command: sessions.Begin, desk: Desk) -> Prompt:
    facts: list[Fact] = []
    for session in command.sessions:
        details: dict[str, Any] = session.model_dump() | {"port": str(session.port)}
        if "password" in details:
            details["password"] = Text("guide.own_password")
        facts.append(_fact("session", session.name))
        facts += (_fact(name, details[name]) for name in _LOGON if name in details)
        facts.append(_fact("heartbeat", Text("guide.seconds", count=session.heartbeat)))
    return _prompt(
        "set_up" if desk.stays_up else "begin", (), [*facts, _fact("market_time", command.market_time)]
    )


@_for(sessions.Connect)
def _connect(command: sessions.Connect, desk: Desk) -> Prompt:
    return _prompt("connect", [Text("guide.connect.reset")] * command.reset, session=command.session)


@_for(sessions.Disconnect)
def _disconnect(command: sessions.Disconnect, desk: Desk) -> Prompt:
    return _prompt("disconnect", session=command.session)


@_for(sessions.Restart)
def _restart(command: sessions.Restart, desk: Desk) -> Prompt:
    return _prompt("restart")


@_for(sessions.Clock)
def _clock(command: sessions.Clock, desk: Desk) -> Prompt:
    return _prompt("clock", [command.market_time])


@_for(EnterOrder)
def _enter(order: EnterOrder, desk: Desk) -> Prompt:
    terms = {name: value for name, value in order if name not in _HEAD}
    listed = desk.instruments.get(order.instrument)
    if listed and listed.venue == "tsx" and order.open_close is OpenClose.OPEN:  # shares have no such term
        del terms["open_close"]
    facts = [
        *((Text(f"term.{name}"), value) for name, value in terms.items()),
        *_contract(order.instrument, desk),
    ]
    facts += [(Text("guide.box.ref"), order.ref)] * desk.keeps_records
    return _prompt("enter", [_deal(order, desk)], facts, order=label_of(order.ref))


@_for(ModifyOrder)
def _modify(change: ModifyOrder, desk: Desk) -> Prompt:
    asked = ((name, getattr(change, name)) for name in ("quantity", "price", "duration"))
    lines = [Text(f"guide.modify.{name}", value=value) for name, value in asked if value is not None]
    return _prompt("modify", lines, order=desk.orders.get(change.ref, change.ref))


@_for(CancelOrder)
def _cancel(cancel: CancelOrder, desk: Desk) -> Prompt:
    return _prompt("cancel", order=desk.orders.get(cancel.ref, cancel.ref))


@_for(ReceiveOrder)
def _receive(command: ReceiveOrder, desk: Desk) -> Prompt:
    ticket = command.order
    return _prompt("receive", [_deal(ticket, desk)], _tickets([ticket], desk), order=label_of(ticket.ref))


@_for(global_cancel.SendGlobalCancel)
def _global_cancel(command: global_cancel.SendGlobalCancel, desk: Desk) -> Prompt:
    where = (
        Text("global_cancel.group", group=command.group)
        if command.group
        else Text("global_cancel.every_group")
    )
    facts = [
        _fact("trader", command.trader or Text("guide.whole_firm")),
        _fact("where", command.instrument or where),
        _fact("accounts", (*command.account_types,) or Text("global_cancel.all_accounts")),
        *_contract(command.instrument or "", desk),
    ]
    return _prompt("global_cancel", [Text(f"guide.cancels.{command.cancel_type}")], facts, ref=command.ref)


@_for(quotes.SendQuoteData)
def _quote_data(command: quotes.SendQuoteData, desk: Desk) -> Prompt:
    facts = (
        (Text(f"term.{name}"), getattr(command, name)) for name in ("account_type", "open_close", "account")
    )
    return _prompt("quote_data", (), facts, group=command.group)


@_for(quotes.SendQuotes)
def _quote(command: quotes.SendQuotes, desk: Desk) -> Prompt:
    lines = [
        Text(
            f"guide.quote.{each.side}" if each.quantity else f"guide.quote.no_{each.side}",
            quantity=each.quantity,
            instrument=each.instrument,
            price=each.price,
        )
        for each in command.sides
    ]
    return _prompt("quote", lines, group=command.group)


@_for(quotes.WithdrawQuotes)
def _cancel_quotes(command: quotes.WithdrawQuotes, desk: Desk) -> Prompt:
    return _prompt("cancel_quotes", group=command.group)


@_for(sail.RequestLiveOrders)
def _live_orders(command: sail.RequestLiveOrders, desk: Desk) -> Prompt:
    return _prompt("live_orders")


@_for(sail.CancelQuotesOnDisconnection)
def _on_disconnection(command: sail.CancelQuotesOnDisconnection, desk: Desk) -> Prompt:
    return _prompt("on_disconnection", [Text("guide.quotes_go" if command.active else "guide.quotes_stay")])


@_for(strategies.DefineStrategy)
def _strategy(command: strategies.DefineStrategy, desk: Desk) -> Prompt:
    legs = [
        Text("guide.deal", side=Text(f"guide.{leg.side}"), quantity=leg.ratio, instrument=leg.instrument)
        for leg in command.legs
    ]
    return _prompt("strategy", legs, symbol=command.symbol)


@_for(crosses.CrossOrders)
def _cross(cross: crosses.CrossOrders, desk: Desk) -> Prompt:
    lines = [*_lines("originating", cross.originating, desk), *_lines("opposite", cross.opposite, desk)]
    if cross.counterparty:
        lines.append(
            Text("guide.they_follow" if cross.originating else "guide.they_led", firm=cross.counterparty)
        )
    lines += [Text("guide.seek_guarantee")] * cross.guarantee
    facts = _tickets([*cross.originating, *cross.opposite], desk)
    facts.append(_fact("option_class", cross.option_class and Text(f"guide.choice.{cross.option_class}")))
    for name, levels in (("bids", cross.bids), ("offers", cross.offers)):
        book = (*(Text("quote.standing", quantity=each.quantity, price=each.price) for each in levels),)
        facts.append(_fact(name, book or Text("value.none")))
    return _prompt("prearranged" if cross.counterparty else "cross", lines, facts, ref=cross.ref)


@_for(crosses.GuaranteeDecision)
def _guarantee(answer: crosses.GuaranteeDecision, desk: Desk) -> Prompt:
    values: dict[str, Value] = {"ref": answer.ref, "residual": answer.residual, "taken": answer.market_makers}
    return _prompt("granted" if answer.granted else "not_granted", (), (), **values)


def strategy_type(name: str) -> Value:
    """A user's own scenario may name a type that we have no words for."""
    return Text(f"guide.type.{name.replace(' ', '_')}") if name in STRATEGY_TYPES else name


def _party(party: blocks.Party) -> Text:
    return Text("guide.party", **dict(party))


@_for(blocks.ReportBlock)
def _block(block: blocks.ReportBlock, desk: Desk) -> Prompt:
    facts = [
        _fact("agreed_at", block.agreed_at),
        _fact("market_time", block.market_time),
        (Text("box.strategy"), block.strategy and strategy_type(block.strategy)),
        _fact("own_firm", _party(block.firm)),
        _fact("other_firm", _party(block.counterparty)),
        _fact("contact", (block.telephone, block.fax_or_email)),
        *_tickets(block.orders, desk),
    ]
    return _prompt("block", _lines("labelled", block.orders, desk), facts, ref=block.ref)


@_for(blocks.EarlyClose)
def _early_close(command: blocks.EarlyClose, desk: Desk) -> Prompt:
    return _prompt("early_close", at=command.closes_at.time())


@_for(blocks.BlockDecision)
def _block_decision(answer: blocks.BlockDecision, desk: Desk) -> Prompt:
    return _prompt("validated" if answer.validated else "declined", ref=answer.ref)
