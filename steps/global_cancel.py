"""User Global Cancel: the client sends one, or is on the receiving end of one."""

import re
from dataclasses import dataclass, field
from typing import Annotated

from mxcert.harness.contract.global_cancel import GlobalCancels, ListGlobalCancels, SendGlobalCancel
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import commas, plain
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.phrases import Label, Placeholder, check, one_of, placeholder_for, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.events import Refused
from mxcert.mock_exchange.requests import GlobalCancel
from mxcert.protocols.sail.framing import body_of
from mxcert.protocols.vocabulary import AccountType, CancelType, OrderStatus, Reason
from mxcert.steps.instructing import as_instructed, instruct_in_parts, requests_of
from mxcert.steps.mx_orders import mx
from mxcert.steps.outcomes import client_shows
from mxcert.steps.sail_traffic import from_client, sail
from mxcert.wording.text import Text, Value

_TYPES = {
    "everything": CancelType.ALL,
    **{plain(each): each for each in CancelType if each is not CancelType.ALL},
}
# As arguments of World.participant.
_TRADERS = {
    "the client's trader": (0, 0),
    "another trader of the firm": (0, 1),
    "another participant": (1, 0),
}
_UNKNOWN_GROUP = "Q9"
_ANSWERS = {
    "pending": Text("global_cancel.pending"),
    "accepted": Text("global_cancel.accepted"),
    "rejected": Text("global_cancel.rejected"),
    None: Text("value.not_listed"),
}

Sends = Annotated[bool, one_of({"sends": False, "tries to send": True})]
Answer = Annotated[str, one_of({"accepted": "accepted", "rejected": "rejected"})]
Labels = Annotated[
    list[str],
    Placeholder(r"none|[A-Z]\w*(?:(?:, | and )[A-Z]\w*)*", lambda text: re.findall(r"[A-Z]\w*", text)),
]


@dataclass
class Latest:
    ref: str = ""
    parts: list[Instruction[GlobalCancel]] = field(default_factory=list)  # empty if the client refused


def _read(world: World, text: str) -> SendGlobalCancel:
    kind, *clauses = text.split(", ")
    if kind not in _TYPES:
        raise HarnessError(f'a global cancel is of {" or ".join(_TYPES)}, not "{kind}"')
    command = SendGlobalCancel(
        session=world.market.session, ref=world.orders.new_ref("G"), cancel_type=_TYPES[kind]
    )
    accounts = placeholder_for(AccountType)
    for clause in clauses:
        if (who := clause.removeprefix("for ")) in _TRADERS:
            command.trader = world.market.participant(*_TRADERS[who]).trader
        elif re.fullmatch(rf"for (?:(?:{accounts.pattern})(?: and )?)+ accounts", clause):
            command.account_types = [accounts.read(each) for each in re.findall(accounts.pattern, clause)]
        elif match := re.fullmatch(r"for ([1-9]) of the account types", clause):
            command.account_types = world.choices.sample(list(AccountType), int(match[1]))
        elif clause == "in a group that does not exist":
            command.group = _UNKNOWN_GROUP
        elif match := re.fullmatch(r"in the group of (\S+)", clause):
            command.group = world.market.venue.instrument(match[1]).group
        elif match := re.fullmatch(r"in (\S+)", clause):
            command.instrument = match[1]
        else:
            raise HarnessError(f'"{clause}" is not a filter of a global cancel')
    return command


def _request(world: World, command: SendGlobalCancel) -> GlobalCancel:
    supervisor, group, code = world.market.participant(0), command.group or "", ""
    if command.instrument:
        instrument = world.market.venue.instrument(command.instrument)
        group, code = instrument.group, instrument.code
    scope = command.trader or supervisor.firm
    return GlobalCancel(supervisor, command.cancel_type, scope, group, code, frozenset(command.account_types))


def _filters(request: GlobalCancel) -> tuple[Text, ...]:
    scope, group, code = request.scope, request.group, request.code
    whole_firm = scope == request.origin.firm
    return (
        Text("global_cancel.type", type=request.cancel_type),
        Text("global_cancel.firm", firm=scope) if whole_firm else Text("global_cancel.trader", trader=scope),
        Text("global_cancel.group", group=group) if group else Text("global_cancel.every_group"),
        Text("global_cancel.instrument", code=code) if code else Text("global_cancel.every_instrument"),
    )


def _covered(requests: list[GlobalCancel]) -> set[AccountType]:
    return {kind for request in requests for kind in request.account_types or AccountType}


def _accounts(kinds: set[AccountType]) -> Text:
    if len(kinds) == len(AccountType):
        return Text("global_cancel.all_accounts")
    return Text("global_cancel.accounts", types=[each for each in AccountType if each in kinds])


def _judge_filters(world: World, meant: GlobalCancel, sent: list[GlobalCancel]) -> None:
    pairs = [pair for each in sent for pair in zip(_filters(meant), _filters(each), strict=True)]
    wrong = [(due, given) for due, given in pairs if due != given]
    expected, actual = (commas(*dict.fromkeys(side)) for side in zip(*(wrong or pairs), strict=True))
    as_instructed(world, Text("global_cancel.named"), expected, actual)


def _judge_accounts(world: World, due: set[AccountType], covered: set[AccountType]) -> None:
    actual: Value = _accounts(covered)
    if missed := due - covered:
        actual = actual, Text("global_cancel.leaves_out", accounts=_accounts(missed))
    if extra := covered - due:
        actual = actual, Text("global_cancel.also_cancels", accounts=_accounts(extra))
    as_instructed(world, Text("global_cancel.account_filter"), _accounts(due), actual)


def _send(world: World, command: SendGlobalCancel, may_refuse: bool = False) -> None:
    world.market.needs_risk_tools()
    meant = _request(world, command)
    mark, most = len(world.watch.log), len(command.account_types) or 1

    def settled(sent: list[GlobalCancel]) -> bool:
        return not _covered(sent) < _covered([meant]) or len(sent) == most

    latest = world.kept(Latest)
    latest.ref = command.ref
    latest.parts = instruct_in_parts(
        world, command, GlobalCancel, most, Text("request.global_cancel"), settled, may_refuse
    )
    if latest.parts:
        _judge_scope(world, meant.scope, mark)
        sent = requests_of(latest.parts)
        _judge_filters(world, meant, sent)
        _judge_accounts(world, _covered([meant]), _covered(sent))


def _judge_scope(world: World, scope: str, mark: int) -> None:
    """By the bytes, since the notice spells them out."""
    codec = sail(world).codec
    span, expected = codec.types["GZ"].layout.span("trader_id"), scope.ljust(codec.width("GZ", "trader_id"))
    for number, entry in enumerate(world.watch.log[mark:], mark):
        if entry.what == "from-client" and not entry.note and (body := body_of(entry.raw)).startswith(b"GZ"):
            actual = body[span].decode("latin-1")
            description = Text("global_cancel.names_scope")
            ids = Text("global_cancel.trader_id", id=expected), Text("global_cancel.trader_id", id=actual)
            world.judge.check(actual == expected, description, *ids, "wire", "GZ-SCOPE", message=number)


@step("the client {may_refuse} a global cancel of {what}")
def sends(world: World, may_refuse: Sends, what: str) -> None:
    """Checks every field. First comes everything, orders, quotes, stop orders or market orders. Then, after
    commas, any of: "for the client's trader", "for another trader of the firm", "in the group of BAXH15",
    "in BAXH15", "for firm and pro accounts". Tag the scenario @needs:global-cancel."""
    _send(world, _read(world, what), may_refuse)


@step("a supervisor of the firm sends a global cancel of {what}")
def supervisor_sends(world: World, what: str) -> None:
    world.orders.play(_request(world, _read(world, what)))


@check("the client can cancel the orders of each of the twelve account types, and leave the rest")
def each_account_type(world: World) -> None:
    trader = world.market.participant(0, 1)
    orders = {
        kind: world.orders.place(trader, world.orders.complete({"account_type": kind}))
        for kind in AccountType
    }
    while orders:
        kind, order = orders.popitem()
        _send(world, _read(world, f"orders, for {plain(kind)} accounts"))
        if order.remaining or not all(each.remaining for each in orders.values()):
            raise HarnessError(f"the exchange did not cancel the {plain(kind)} order alone")


@check("the client shows the global cancel as {answer}")
def shows_answer(world: World, answer: Answer) -> None:
    """A request that the client refused to send counts as rejected."""
    latest = world.kept(Latest)
    refused = not latest.parts or any(isinstance(part.answer, Refused) for part in latest.parts)
    if refused != (answer == "rejected"):
        raise HarnessError(f"the global cancel was not {answer}")
    on_copy = world.market.gateway.copies_firm
    right = {answer} if latest.parts else {answer, None}
    if on_copy and not refused and not world.market.setup.assumptions.flag("dropcopy.acknowledges_gz"):
        right.add("pending")

    def compare(reply: GlobalCancels) -> Comparison:
        shown = next((each.status for each in reply.requests if each.ref == latest.ref), None)
        return Comparison(shown in right, _ANSWERS[answer], _ANSWERS[shown])

    assumption = ("dropcopy.session" if refused else "dropcopy.acknowledges_gz") if on_copy else None
    description = Text("global_cancel.knows_answer")
    world.books.reports(ListGlobalCancels(), description, compare, "GZ-ANSWER", assumption)


@check("the client has sent every other request in the name of its own trader")
def own_trader(world: World) -> None:
    named = {each["trader_id"] for each in from_client(world) if "trader_id" in each and each["type"] != "GZ"}
    own = world.market.gateway.origin.trader
    expected, actual = (
        commas(*(Text("global_cancel.trader", trader=each) for each in sorted(traders)))
        for traders in ({own}, named - {own} or {own})
    )
    world.judge.check(named <= {own}, Text("global_cancel.own_trader"), expected, actual, "wire")


@check("the client has either refused the global cancel or sent all of it")
def all_or_nothing(world: World) -> None:
    shows_answer(world, "accepted" if world.kept(Latest).parts else "rejected")


@check("the client shows order {label} as still live, though it may mark it as pending")
def still_live(world: World, label: Label) -> None:
    named = world.orders[label]
    named.also_right.add(OrderStatus.PENDING_CANCEL)
    client_shows(world, label, f"open for {named.accepted.remaining}")
    named.also_right.remove(OrderStatus.PENDING_CANCEL)


@step("the orders that the global cancel has removed are {labels}")
def removed(world: World, labels: Labels) -> None:
    """As in "A, B and D", or "none"."""
    world.sync()
    gone = [label for label, each in world.orders.named.items() if each.accepted.reason is Reason.SUPERVISOR]
    if sorted(gone) != sorted(labels):
        raise HarnessError(f"the exchange removed {', '.join(gone) or 'none'}")


@step("the exchange reports each global cancel as pending at first")
def holds(world: World) -> None:
    mx(world).global_cancels.hold = True


@step("the global cancel becomes final")
def finishes(world: World) -> None:
    mx(world).global_cancels.finish()
