"""Orders by the hundred. Tag the scenario @bulk, which leaves it out of guided runs."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import count as counting
from typing import Any

from mxcert.harness.contract.orders import CancelOrder, ClientState, State
from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.phrases import Symbol, check, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.events import Refused
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Cancel
from mxcert.protocols.vocabulary import Cause, Duration, OrderStatus, Side
from mxcert.steps.orders import sent_or_given_up
from mxcert.wording.text import Text

# The client is told to go on while this many of its requests have yet to reach the exchange.
AHEAD = 100
BETWEEN_READS = 0.015
FIRST_PAUSE = 0.01
_LEVELS, _SIZES = 8, 23


class Batch(list[Named]):
    """What a scenario calls "those orders": all that its bulk steps have entered."""


def _terms(world: World, symbol: str) -> Iterator[Terms]:
    """Buys and sells in turn. They repeat only after 368, so each request on its way is known by its terms."""
    instrument = world.market.venue.instrument(symbol)
    for number in counting(len(world.kept(Batch))):
        side = Side.SELL if number % 2 else Side.BUY
        away = (2 + number // 2 % _LEVELS) * instrument.tick
        quantity = (2 + number % _SIZES) * instrument.lot
        yield Terms(symbol, side, quantity, instrument.reference_price - side.sign * away)


def _label(world: World) -> str:
    return f"N{len(world.orders.named) + 1}"


def _attempts(world: World) -> Iterator[None]:
    """A client may throttle itself by refusing, so it is asked again as time passes."""
    yield
    pause = FIRST_PAUSE
    while pause < world.waits.timeouts.settle:
        world.waits.within(pause)
        pause *= 2
        yield


def _tell_to_enter(world: World, terms: Terms) -> Named:
    for _ in _attempts(world):
        named = world.orders.tell_to_enter(_label(world), terms, may_refuse=True)
        if named.entry:
            return named
    world.books.reconcile()
    raise NotApplicable(Text("cause.own_limit", count=len(world.kept(Batch))))


def _follow(world: World, told: Iterable[Named], arrives: Callable[[Named], None]) -> None:
    """Each request has a time-out of its own, so a slow client need only keep going."""
    waiting: deque[Named] = deque()
    line = world.market.gateway.line
    if line is None:
        raise HarnessError("the client is not logged on")
    line.rest = BETWEEN_READS
    for named in told:
        waiting.append(named)
        if len(waiting) > AHEAD:
            arrives(waiting.popleft())
    line.rest = 0
    for named in waiting:
        arrives(named)


def _as_told(instruction: Instruction[Any] | None) -> bool:
    return bool(
        instruction and instruction.request and instruction.fits and instruction.fits(instruction.request)
    )


def _await(world: World, instruction: Instruction[Any], what: Text) -> None:
    if instruction.request is None:
        world.client.sent(instruction, what)
    answer = instruction.answer
    if isinstance(answer, Refused) and answer.cause is Cause.DUPLICATE:
        description, expected = Text("bulk.own_id", what=what), Text("bulk.new_id")
        world.judge.stop(description, expected, answer.why, "wire", "SCALE-ORDERS")


def _all_sent(world: World, what: Text) -> None:
    world.judge.check(True, Text("client.as_instructed", what=what), what, what, "wire", "CORE-ORDERS")


def _live(world: World, count: int | None) -> list[Named]:
    """Spread evenly from the oldest to the newest."""
    live = [each for each in world.kept(Batch) if each.order and each.order.remaining]
    count = count or len(live)
    if not 0 < count <= len(live):
        raise HarnessError(f"{len(live)} of those orders are live")
    return [live[number * len(live) // count] for number in range(count)]


def _settle(world: World) -> None:
    """A client may rightly refuse to change an order whose last answer it has yet to see."""
    waiting = (OrderStatus.PENDING_NEW, OrderStatus.PENDING_MODIFY)

    def settled(state: ClientState) -> Comparison:
        return Comparison(all(each.status not in waiting for each in state.orders))

    world.sync()
    world.client.poll(State(), settled)


def _tell_to_cancel(world: World, named: Named) -> Named:
    command, order = CancelOrder.model_validate({"ref": named.ref}), named.accepted

    def instruct(may_refuse: bool) -> Instruction[Cancel] | None:
        return world.client.instruct(
            command, Cancel, named.session, may_refuse, lambda request: request.order_id == order.id
        )

    named.change = next(filter(None, (instruct(True) for _ in _attempts(world))), None) or instruct(False)
    return named


@check("the client enters {count} orders in {symbol}")
def enters(world: World, count: int, symbol: Symbol) -> None:
    """A client that refuses one is asked again. If it has reached a limit of its own, the scenario does not
    apply to it."""
    batch, terms = world.kept(Batch), _terms(world, symbol)

    def tell(_: int) -> Named:
        batch.append(_tell_to_enter(world, next(terms)))
        return batch[-1]

    def arrives(named: Named) -> None:
        assert named.entry
        _await(world, named.entry, Text("order.named", order=named.label))
        if not _as_told(named.entry):
            world.orders.judge_entry(named)

    _follow(world, map(tell, range(count)), arrives)
    _all_sent(world, Text("bulk.orders", count=count))


@check("the client changes the size of {count} of those orders")
def changes(world: World, count: int) -> None:
    """Old and new alike, one at a time."""
    for named in _live(world, count):
        terms = named.accepted.terms
        lot = world.market.venue.instrument(terms.instrument).lot
        world.orders.modify(named, {"quantity": terms.quantity + lot})


@check("the client cancels the rest of those orders")
@check("the client cancels {count} of those orders")
def cancels(world: World, count: int | None = None) -> None:
    def arrives(named: Named) -> None:
        assert named.change
        _await(world, named.change, Text("order.cancel", order=named.label))
        if not _as_told(named.change):
            world.orders.judge_cancel(named)

    chosen = _live(world, count)
    _settle(world)
    _follow(world, (_tell_to_cancel(world, each) for each in chosen), arrives)
    _all_sent(world, Text("bulk.cancels", count=len(chosen)))


@step("another trader of the firm enters {count} orders in {symbol}")
def trader_enters(world: World, count: int, symbol: Symbol) -> None:
    trader = world.market.participant(0, 1)
    for _, terms in zip(range(count), _terms(world, symbol), strict=False):
        world.orders.place(trader, terms, label := _label(world))
        world.kept(Batch).append(world.orders[label])


@step("its trader cancels {count} of those orders")
def trader_cancels(world: World, count: int) -> None:
    for named in _live(world, count):
        world.orders.play(Cancel(named.accepted.origin, named.accepted.id))


@step("{count} of those orders trade")
def trade(world: World, count: int) -> None:
    """The best-priced on each side, in full."""
    live = [each.accepted for each in _live(world, None)]
    for side in Side:
        queue = [each for each in live if each.terms.side is side]
        queue = sorted(queue, key=lambda each: -side.sign * (each.price or 0))[: count // 2]
        quantity, last = sum(each.remaining for each in queue), queue[-1]
        sweep = Terms(last.terms.instrument, side.opposite, quantity, last.price)
        world.orders.place(world.market.participant(), sweep._replace(duration=Duration.FILL_AND_KILL))
        if len(queue) < count // 2 or any(each.remaining for each in queue):
            raise HarnessError(f"fewer than {count} of those orders traded")


@step("the client is asked to enter {count} orders in {symbol}, and the line fails under them")
def enters_in_vain(world: World, count: int, symbol: Symbol) -> None:
    """None arrives. A client may hold some back, or refuse some, while the first have no answer."""
    faults, batch = world.market.gateway.faults, world.kept(Batch)
    world.sync()
    faults.lose_inbound = count
    for _, terms in zip(range(count), _terms(world, symbol), strict=False):
        batch.append(world.orders.tell_to_enter(_label(world), terms, may_refuse=True))
    left = None
    while faults.lose_inbound not in (0, left):
        left = faults.lose_inbound
        world.waits.within(world.waits.timeouts.settle, lambda: faults.lose_inbound != left)  # noqa: B023
    faults.lose_inbound = 0
    world.sessions.drop_line()


@check("each of those orders reaches the exchange once, or the client shows that it was not sent")
def each_sent_or_given_up(world: World) -> None:
    batch, closed = world.kept(Batch), (OrderStatus.REJECTED, OrderStatus.CANCELLED)
    lost: list[Named] = []

    def compare(state: ClientState) -> Comparison:
        given_up = {each.ref for each in state.orders if each.status in closed}
        lost[:] = [each for each in batch if each.entry and not (each.entry.request or each.ref in given_up)]
        return Comparison(not lost)

    world.sync()
    world.client.poll(State(), compare, world.waits.timeouts.wire)
    for named in lost[:1]:
        sent_or_given_up(world, named.label)
    for named in (each for each in batch if each.entry):
        assert named.entry
        if named.entry.request is None:
            world.client.instructions.withdraw(named.entry)
            named.entry = None
        elif not _as_told(named.entry):
            world.orders.judge_entry(named)
    sent = sum(bool(each.entry) for each in batch)
    actual = Text("bulk.fates", sent=sent, unsent=len(batch) - sent)
    world.judge.check(True, Text("bulk.none_vanishes"), Text("outcome.sent_or_rejected"), actual, "reported")
