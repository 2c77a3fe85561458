"""Requests whose fate is left open: each is refused, or arrives once, or is seen to be given up."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NoReturn

from mxcert.harness.contract.orders import CancelOrder, ClientState, ModifyOrder, State
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.ledger import describe_reported
from mxcert.harness.trial.named import Named, amended
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.events import Refused
from mxcert.mock_exchange.gateways.mishaps import Role
from mxcert.mock_exchange.gateways.sail.requests import Token
from mxcert.mock_exchange.orders import Order, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Request
from mxcert.protocols.vocabulary import OrderStatus, SelfTrade
from mxcert.steps.comeback import MOST_ROUNDS, bring_back, disturbance, doubt
from mxcert.wording.text import Text, Value

MOST_TRIES = 3
_PENDING = (OrderStatus.PENDING_NEW, OrderStatus.PENDING_MODIFY, OrderStatus.PENDING_CANCEL)
# How to name an order whose last change is unanswered is not public.
_CHAINING = {"fix": "fix.chained_requests", "stamp": "stamp.layouts"}


@dataclass(eq=False)
class Errand:
    named: Named
    instruction: Instruction[Any]
    changes: dict[str, Any] = field(default_factory=dict)
    ahead: list["Errand"] = field(
        default_factory=list
    )  # the order's errands that were open when it was given
    losses: int = 0  # requests that had been lost until then
    shown_pending: bool = False
    unheard: bool = False  # reports were being held back when it was given

    @property
    def what(self) -> Text:
        kind = {Enter: "order.named", Modify: "order.modification", Cancel: "order.cancel"}
        return Text(kind[self.instruction.kind], order=self.named.label)

    @property
    def accepted(self) -> bool:
        return self.instruction.request is not None and not isinstance(self.instruction.answer, Refused)


class _Errands:
    def __init__(self) -> None:
        self.given: list[Errand] = []
        self.open: list[Errand] = []
        self.before: dict[Request, Order] = {}  # the order as each modification found it
        self.known_filled: dict[str, int] = {}  # by order id, when the client was last level
        self.troubles = 0  # likewise
        self.read = self.sent = 0  # entries of the wire log, and the client's requests among them


def enter(world: World, label: str, terms: Terms) -> Errand | None:
    sent, losses = _requests_sent(world), _losses(world)
    named = world.orders.tell_to_enter(label, terms, may_refuse=world.market.gateway.line is None)
    return _begin(world, Errand(named, named.entry, losses=losses), sent) if named.entry else None


def change(world: World, named: Named, changes: dict[str, Any]) -> Errand | None:
    """With no changes, it is a cancel. The client may refuse while offline, or behind another request."""
    errands, sent, losses = world.kept(_Errands), _requests_sent(world), _losses(world)
    ahead = [each for each in errands.open if each.named is named]
    may_refuse = bool(ahead) or world.market.gateway.line is None

    def remember(request: Request) -> None:
        if isinstance(request, Modify) and named.order and request.order_id == named.order.id:
            errands.before[request] = named.order.as_it_stands()

    def fits(request: Any) -> bool:
        ours = named.order is not None and request.order_id == named.order.id
        return ours and all(getattr(request.terms, name) == value for name, value in changes.items())

    world.market.exchange.observers.append(remember)
    if changes and named.order:
        world.market.gateway.foresee(latest_terms(world, named)._replace(**changes), named.order.id)
    command = (ModifyOrder if changes else CancelOrder).model_validate({"ref": named.ref, **changes})
    taken = world.client.instruct(command, Modify if changes else Cancel, named.session, may_refuse, fits)
    return _begin(world, Errand(named, taken, changes, ahead, losses), sent) if taken else None


def latest_terms(world: World, named: Named) -> Terms:
    """As they will be if every open request is accepted."""
    terms = named.order.terms if named.order else named.terms
    for errand in world.kept(_Errands).open:
        terms = terms._replace(**errand.changes) if errand.named is named else terms
    return terms


def last_changes(world: World) -> dict[str, Any]:
    return next((each.changes for each in reversed(world.kept(_Errands).given) if each.changes), {})


def settle(world: World) -> None:
    """Bring the client back, judge what became of each open request, and compare its orders with the ledger."""
    errands = world.kept(_Errands)
    bring_back(world)
    if errands.troubles == _troubles(world) and not errands.open:
        return  # plain trading is judged by the closing checks
    for _ in range(MOST_ROUNDS):
        disturbed = disturbance(world)
        if all(account_for(world, each, disturbed) for each in [*errands.open]):
            bring_back(world)  # a request may have come late
            if _shows_orders(world, disturbance(world)):
                errands.troubles = _troubles(world)
                errands.known_filled = {each.id: each.filled for each in world.ledger.client_orders()}
                return
        bring_back(world)
    actual = Text("session.logons", count=world.market.gateway.logons)
    world.judge.stop(Text("mishap.settles"), Text("connection.lasting"), actual, "wire", "REC-LOSS")


def persist(world: World, give: Callable[[], Errand | None]) -> None:
    """Give a command on a sound line, and give it again if the client gives it up."""
    for _ in range(MOST_TRIES):
        settle(world)
        if (errand := give()) is None:
            continue  # the line failed just then
        settle(world)
        if errand.accepted:
            return
        if isinstance(answer := errand.instruction.answer, Refused):
            _fail(world, errand, answer.why)
        if errand.instruction.kind is Enter:  # the label passes to the next attempt
            named = world.orders.named
            named[errand.named.ref or ""] = named.pop(errand.named.label)
    if errand is None:
        raise HarnessError("the line never stayed up for long enough to give a command")
    _fail(world, errand, Text("errand.lost", count=MOST_TRIES))


def _fail(world: World, errand: Errand, actual: Value) -> NoReturn:
    description = Text("errand.goes_through", what=errand.what)
    world.judge.stop(description, Text("errand.accepted"), actual, "wire", "CORE-ORDERS", doubt(world))


def account_for(world: World, errand: Errand, disturbed: Callable[[], bool] = lambda: False) -> bool:
    """False if the line failed before the request's fate was known."""
    instruction, named = errand.instruction, errand.named
    entry = instruction.kind is Enter
    expected = Text("outcome.sent_or_rejected") if entry else Text("errand.sent_or_given_up")

    def compare(state: ClientState) -> Comparison:
        shown = named.reported(state)
        if instruction.request or disturbed():
            return Comparison(True, expected, Text("outcome.sent"))
        if entry:
            closed = [each.status in (OrderStatus.REJECTED, OrderStatus.CANCELLED) for each in shown]
            holds = all(closed) and (bool(shown) or named.entry is None)
            return Comparison(holds, expected, Text("outcome.never_sent", state=describe_reported(shown)))
        # A request that never left, and never showed as pending, was dropped and not given up.
        visible = errand.shown_pending or _losses(world) > errand.losses
        holds = _moot(errand) or (visible and all(each.status not in _PENDING for each in shown))
        return Comparison(holds, expected, Text("errand.never_arrived", state=describe_reported(shown)))

    found = Comparison(True, expected, Text("outcome.sent"))
    if instruction.request is None:
        found = world.client.poll(State(), compare, world.waits.timeouts.wire)
        if disturbed():
            return False
    description = (
        Text("outcome.does_not_vanish", order=named.label) if entry else Text("errand.kept", what=errand.what)
    )
    world.judge.require(found.holds, description, expected, found.actual, "reported", None, doubt(world))
    if instruction.request and entry:
        world.orders.judge_entry(named)
    elif instruction.request:
        _judge_change(world, errand, instruction.request)
    elif entry or not _moot(errand):  # one that is moot may still be sent, and do no harm
        world.client.instructions.withdraw(instruction)
        named.entry = None if entry else named.entry
    errands = world.kept(_Errands)
    errands.open = [each for each in errands.open if each.instruction is not instruction]
    return True


def _begin(world: World, errand: Errand, sent: int) -> Errand:
    errands, instruction = world.kept(_Errands), errand.instruction
    errand.unheard = bool(world.market.gateway.faults.held_frames)
    errands.given.append(errand)
    errands.open.append(errand)
    if world.market.gateway.line and not errand.ahead:
        description = Text("client.sends", what=errand.what)
        world.waits.until(
            lambda: instruction.request or _requests_sent(world) > sent,
            *(description, errand.what, "CORE-ORDERS", doubt(world)),
        )
    elif instruction.kind is not Enter and not instruction.request:
        due = OrderStatus.PENDING_MODIFY if errand.changes else OrderStatus.PENDING_CANCEL
        explained = any(each.instruction.kind is instruction.kind for each in errand.ahead)
        shown = errand.named.reported(world.client.ask(State()))
        errand.shown_pending = not explained and [each.status for each in shown] == [due]
    return errand


def _troubles(world: World) -> int:
    gateway = world.market.gateway
    return gateway.logons + len(gateway.mishaps.sprung)


def _requests_sent(world: World) -> int:
    errands, role, log = world.kept(_Errands), world.market.gateway.role, world.watch.log
    fresh, errands.read = log[errands.read :], len(log)
    errands.sent += sum(each.what == "from-client" and role(each.raw) is Role.BUSINESS for each in fresh)
    return errands.sent


def _losses(world: World) -> int:
    """Requests that left the client, and that the exchange did not act on."""
    return _requests_sent(world) - world.client.instructions.count


def _moot(errand: Errand) -> bool:
    """The order has gone, or another request has brought it these terms."""
    order, changes = errand.named.order, errand.changes
    if order is None or not order.remaining:
        return True
    return bool(changes) and order.terms._replace(**changes) == order.terms


def _judge_change(world: World, errand: Errand, request: Modify | Cancel) -> None:
    order, protocol = errand.named.order, world.market.gateway.dialect.protocol
    if order is None or (not request.order_id and not all(each.accepted for each in errand.ahead)):
        return  # it was chained on a request that failed
    if not request.order_id and protocol in _CHAINING and any(each.changes for each in errand.ahead):
        description = Text("order.identified", what=errand.what)
        expected, actual = Text("errand.chained"), Text("errand.not_chained")
        world.judge.stop(description, expected, actual, "wire", "CORE-ORDERS", _CHAINING[protocol])
    intended = _intended(world, errand, request) if isinstance(request, Modify) else order.terms
    world.orders.judge_request(errand.what, order, request, intended)


def _intended(world: World, errand: Errand, request: Modify) -> Terms:
    """Of the terms that a correct client might send, those nearest to what this one has sent."""
    errands, sent = world.kept(_Errands), request.terms
    before = errands.before.get(request, errand.named.accepted)
    terms = before.terms._replace(**errand.changes)
    # It may carry a change that was refused unknown to the client, or one that came after it.
    for other in errands.open + errand.ahead:
        for name, value in other.changes.items() if other.named is errand.named else ():
            if getattr(sent, name) == value and (name not in errand.changes or errand in other.ahead):
                terms = terms._replace(**{name: value})
    # It cannot know of a decrement whose report is on its way.
    if errand.unheard and terms.self_trade is SelfTrade.DECREMENT and "quantity" not in errand.changes:
        terms = (
            terms._replace(quantity=sent.quantity) if sent.quantity == errand.named.terms.quantity else terms
        )
    # SAIL can replace what is open rather than the total, and a fill on its way then adds to the total.
    replaces = isinstance(request.token, Token) and request.token.message["quantity_sign"] == "replace"
    if world.market.gateway.dialect.protocol == "stamp":  # so can STAMP, on one reading
        replaces = world.market.setup.assumptions.text("stamp.cfo_volume") == "remaining"
    unseen = before.filled - errands.known_filled.get(before.id, 0)
    # A difference cannot be read against a closed order, which has refused any change ahead of it.
    if amended(before) or not before.remaining or (replaces and sent.quantity == terms.quantity + unseen):
        return terms._replace(quantity=sent.quantity)  # after a bust, the total is an assumption
    return terms


def _shows_orders(world: World, disturbed: Callable[[], bool]) -> bool:
    known = world.ledger.client_orders()
    due = [each for each in world.orders.named.values() if each.ref or each.order in known]
    found: list[tuple[Named, Comparison]] = []

    def compare_order(named: Named, state: ClientState) -> Comparison:
        shown = named.reported(state)
        # What a bust leaves open is an assumption, but not that a request comes to an end.
        whole = any(each.status in _PENDING for each in shown)
        comparison = world.ledger.compare_order(named, shown, whole)
        if comparison.holds:
            return comparison
        return comparison._replace(
            diagnosis=world.ledger.compare_fills(state).diagnosis or comparison.diagnosis
        )

    def compare(state: ClientState) -> Comparison:
        found[:] = [(named, compare_order(named, state)) for named in due]
        return Comparison(disturbed() or all(each.holds for _, each in found))

    if due:
        world.client.poll(State(), compare)
    if disturbed():
        return False
    for named, (holds, expected, actual, diagnosis) in found:
        description = Text("errand.order_right", order=named.label)
        world.judge.check(
            holds, description, expected, actual, "reported", None, doubt(world), diagnosis=diagnosis
        )
    return True
