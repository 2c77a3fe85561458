"""FIX gaps, resends and rejects."""

from time import time
from typing import Annotated, Literal

from mxcert.harness.contract.orders import ClientState
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.ledger import describe_reported
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.forms import Form
from mxcert.protocols.fix.resends import MAX_RESEND_REQUESTS
from mxcert.protocols.vocabulary import Cause, OrderStatus
from mxcert.steps.fix_traffic import fix, from_client
from mxcert.wording.text import Text

Level = Annotated[Literal["session", "business"], one_of({"session": "session", "business": "business"})]
Pending = Annotated[
    OrderStatus,
    one_of(
        {
            "awaiting acceptance": OrderStatus.PENDING_NEW,
            "awaiting its modification": OrderStatus.PENDING_MODIFY,
            "awaiting its cancellation": OrderStatus.PENDING_CANCEL,
        }
    ),
]


@step("the client sends a heartbeat")
def sends_heartbeat(world: World) -> None:
    """In answer to a test request."""
    description, expected = Text("fix_session.answers_test"), Text("connection.heartbeat")
    world.waits.until(fix(world).probe(), description, expected, "CORE-LIVENESS")


@check("the client asks for the missing messages, and does not keep asking")
def asks_for_resend(world: World) -> None:
    world.sync()
    count = len(from_client(world, 0, "ResendRequest"))
    expected = Text("fix_recovery.few_requests", most=MAX_RESEND_REQUESTS)
    actual = Text("fix_recovery.requests", count=count)
    floods = count > MAX_RESEND_REQUESTS
    description = Text("fix_recovery.asks_sparingly") if floods else Text("fix_recovery.recovers_gap")
    world.judge.check(count and not floods, description, expected, actual)


@step("{count} of the exchange's heartbeats are lost")
def heartbeats_lost(world: World, count: int) -> None:
    world.sync()
    fix(world).session.next_out += count


@step("the exchange numbers the waiting reports as if it had sent them")
def numbers_backlog(world: World) -> None:
    """While the client is away, so that it finds a gap when it logs on."""
    fix(world).catch_up()


@step("the notice of that is never delivered")
def discards_backlog(world: World) -> None:
    """While reports are waiting for the client."""
    fix(world).backlog.clear()
    for named in world.orders.named.values():
        named.reason_told = False


@step("the exchange moves its numbering forward")
def hard_reset(world: World) -> None:
    """A sequence reset that is not a gap fill."""
    move_numbering(world, fix(world).session.next_out + world.choices.randrange(50, 500))


def move_numbering(world: World, following: int) -> None:
    world.sync()
    session = fix(world).session
    session.send_fields("SequenceReset", [("NewSeqNo", following)], time())
    session.next_out = following


@check("the client has asked for no resend")
def no_resend(world: World) -> None:
    world.sync()
    count = len(from_client(world, 0, "ResendRequest"))
    expected, actual = (Text("fix_recovery.requests", count=each) for each in (0, count))
    world.judge.check(count == 0, Text("fix_recovery.sees_no_gap"), expected, actual)


@step("the exchange sends its last report again under a new number, marked as a possible resend")
def possible_resend(world: World) -> None:
    fix(world).resend_last_report()


@step("the exchange reuses a message number without marking it as a duplicate")
def reuses_number(world: World) -> None:
    world.sync()
    gateway = fix(world)
    gateway.transmit(gateway.last_report)


@step("the exchange will answer the next request with a {level} reject")
@step("the exchange will answer the next order with a {level} reject")
def rejects_next(world: World, level: Level) -> None:
    fix(world).reject_as = level
    fix(world).faults.refuse_next = Cause.UNAVAILABLE


@step("the exchange no longer knows order {label}")
def forgets(world: World, label: Label) -> None:
    """Its cancel reject then gives the order's status as rejected, which the client may adopt."""
    fix(world).faults.refuse_next = Cause.UNKNOWN_ORDER
    world.orders[label].also_right.add(OrderStatus.REJECTED)


@step("the exchange adds every optional field to its fills")
def optional_fields(world: World) -> None:
    fix(world).take_form(Form.FULL)


@check("the client shows order {label} as {status} once the exchange says that it is")
def shows_pending(world: World, label: Label, status: Pending) -> None:
    """Follows "the exchange is slow to act on requests"."""
    named = world.orders[label]
    fix(world).answer_pending()

    def compare(state: ClientState) -> Comparison:
        shown = named.reported(state)
        holds = [each.status for each in shown] == [status]
        return Comparison(holds, status, describe_reported(shown))

    world.books.shows(Text("fix_recovery.shows_pending", order=label), compare)
