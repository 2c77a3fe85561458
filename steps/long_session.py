"""A session that goes on and on: many fills, many outages, large numbers and old reports."""

from collections.abc import Callable
from functools import partial
from time import time

from mxcert.harness.contract.feed import FeedState, ReadFeed
from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import describe_terms
from mxcert.harness.trial.phrases import Label, check, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.fix.session import FixSessionGateway
from mxcert.mock_exchange.gateways.stamp.session import StampSessionGateway
from mxcert.protocols.stamp.codec import SESSION
from mxcert.steps.fix_recovery import move_numbering
from mxcert.steps.market import part_trades
from mxcert.steps.sail_traffic import sail
from mxcert.steps.terms import OrderText
from mxcert.steps.tsx_feed import feed, reading
from mxcert.wording.text import Text

_SHORT_BY = 3


class _Copies(list[Callable[[], object]]):
    """Each sends one report again."""


@step("the client has the large order {label} in the book: {given}")
def has_large_order(world: World, label: Label, given: OrderText) -> None:
    """If the client refuses it as beyond its own limits, the scenario does not apply."""
    named = world.orders.enter(label, world.orders.complete(given), may_refuse=True)
    if named.entry is None:
        raise NotApplicable(Text("cause.own_size_limit", order=describe_terms(named.terms)))


@step("order {label} is filled {times} times, a lot at a time")
def many_fills(world: World, label: Label, times: int) -> None:
    named = world.orders[label]
    for _ in range(times):
        world.orders.trade_with(named, world.market.venue.instrument(named.terms.instrument).lot)


@step("the exchange keeps a copy of that report")
def keeps_copy(world: World) -> None:
    gateway, copies = world.market.gateway, world.kept(_Copies)
    # A copy under its first number would be dropped by the number alone, and prove nothing of the client's memory.
    if isinstance(gateway, FixSessionGateway):
        name, body, *_ = next(reversed(gateway.session.sent.values()))
        copies.append(lambda: gateway.session.send(name, body, time(), "97=Y\x01"))
    elif isinstance(gateway, StampSessionGateway):
        copies.append(partial(gateway.send, gateway.session.sent[-1]))
    else:
        frame = gateway.last_report
        copies.append(lambda: gateway.transmit(gateway.repeated(frame), business=False))


def _copy_assumed(world: World) -> str | None:
    """No public source says that a STAMP gateway repeats a trade under a new number."""
    gateway = world.market.gateway
    return SESSION if isinstance(gateway, StampSessionGateway) else gateway.assumed.get("duplicate")


@step("the exchange sends its copy of that early report", assumes=_copy_assumed)
def sends_copy(world: World) -> None:
    """Marked as a possible repeat, where the protocol has such a mark."""
    if not world.kept(_Copies):
        raise HarnessError("no earlier step has kept a copy of a report")
    world.kept(_Copies).pop(0)()


@step("the line drops {times} times, and part of order {label} trades during each outage")
def many_outages(world: World, times: int, label: Label) -> None:
    """The client is told to log on again after each."""
    for _ in range(times):
        world.sync()
        world.sessions.drop_line()
        part_trades(world, label)
        world.sessions.log_on()


@step("the exchange's message numbers are about to reach {number}")
def numbers_jump(world: World, number: int) -> None:
    """Before the first report. Over FIX the exchange moves its numbering forward."""
    if isinstance(world.market.gateway, FixSessionGateway):
        move_numbering(world, number - 2 * _SHORT_BY)
    else:
        sail(world).outbox.start_at(number - _SHORT_BY)


@check(
    "the client logs on late in a busy day, and enters order {label} just short of request number {number}"
)
def late_logon(world: World, label: Label, number: int) -> None:
    """The exchange's answer to the logon gives the last number that it has received."""
    sail(world).last_user_seq = number - _SHORT_BY
    world.sessions.log_on()
    named = world.orders.tell_to_enter(label, world.orders.complete({}))
    what = Text("order.named", order=label)
    world.waits.until(
        lambda: named.entry and named.entry.request,
        Text("client.sends", what=what),
        what,
        assumption="sail.numbering_continues",
    )
    world.orders.judge_entry(named)


@check("the client joins the feed late in a busy day, just short of packet number {number}")
def joins_late(world: World, number: int) -> None:
    """The day's earlier packets can no longer be had."""
    gateway = feed(world)
    gateway.earlier = number - len(world.market.venue.instruments) - _SHORT_BY
    reading(world)
    caught_up(world)


@check("the client has caught up with the feed")
def caught_up(world: World) -> None:
    """After joining late. Waiting for the day's earlier packets without asking for them only warns."""
    gateway = feed(world)
    expected = Text("feed.every_packet", packet=gateway.last_number)

    def compare(state: FeedState) -> Comparison:
        actual = Text("feed.read_up_to", packet=state.last_packet)
        return Comparison(state.last_packet == gateway.last_number, expected, actual)

    holds, _, actual, *_ = world.client.poll(ReadFeed(session=gateway.name), compare)
    world.judge.require(
        holds, Text("feed.matches"), expected, actual, "reported", None, "stamp.feed_over_tcp"
    )
