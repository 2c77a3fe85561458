"""Resend requests of every shape, and replays that are unusual or cut."""

from collections.abc import Callable
from itertools import product
from time import time
from typing import Annotated

from mxcert.harness.contract.sessions import Disconnect
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.gateways.fix.tampering import changed, value
from mxcert.mock_exchange.gateways.line import Outgoing
from mxcert.protocols.fix.resends import Resend, covers
from mxcert.steps.fix_traffic import fix, from_client, tamper_by
from mxcert.wording.text import Text, Value, listing

# BeginSeqNo and EndSeqNo of each request, given the numbers of the client's orders, and of its first and last
# messages in the scenario.
Ranges = Callable[[list[int], int, int], list[tuple[int, int]]]

_SPANS: dict[str, Ranges] = {
    "everything": lambda orders, first, last: [(first, 0)],
    "a range that runs past its last message": lambda orders, first, last: [(first + 1, last + 5)],
    "its second and third messages": lambda orders, first, last: [(first + 1, first + 2)],
    "its logon alone": lambda orders, first, last: [(first, first)],
    "its first order alone": lambda orders, first, last: [(orders[0], orders[0])],
    "its last message alone": lambda orders, first, last: [(last, last)],
    "everything from its last order": lambda orders, first, last: [(orders[-1], 0)],
    "everything from its first order to its last": lambda orders, first, last: [(orders[0], orders[-1])],
    "everything up to 999,999": lambda orders, first, last: [(first, max(999_999, last + 999))],
    "its last order and then its first, in two requests at once": lambda orders, first, last: [
        (orders[-1], orders[-1]),
        (orders[0], orders[0]),
    ],
}


def _skipped(gap_fill: bytes) -> range:
    return range(int(value(gap_fill, 34)), int(value(gap_fill, 36)))


_FILLINGS: dict[str, Callable[[bytes], list[bytes]]] = {
    "one number at a time": lambda frame: [
        changed(frame, {34: each, 36: each + 1}) for each in _skipped(frame)
    ],
    "by repeating them": lambda frame: [
        changed(frame, {35: "0", 34: each, 123: None, 36: None}) for each in _skipped(frame)
    ],
    "with a gap fill that has no time of first sending": lambda frame: [changed(frame, {122: None})],
    "with a sequence reset": lambda frame: [changed(frame, {123: None})],
}


@check("the client logs off, and serves a resend request if it waits for the exchange's answer")
def replays_while_leaving(world: World) -> None:
    """FIX 4.2, "Logout": that wait lets the other side fill a gap. The request is for its last message."""
    world.sync()
    gateway, mark, logoff = fix(world), len(world.watch.log), Text("session.logoff")
    session, line = gateway.session, gateway.line
    number, session.holds_next_logout = session.next_in - 1, True
    world.market.exchange.admit(gateway.name, False)
    world.client.ask(Disconnect(session=gateway.name))
    world.waits.until(
        lambda: from_client(world, mark, "Logout"), Text("session.logs_off"), logoff, "CORE-LOGOFF"
    )
    if gateway.line:
        session.send_fields("ResendRequest", [("BeginSeqNo", number), ("EndSeqNo", 0)], time())

    def outcome() -> Text | None:
        if any(number in covers(each) for each in from_client(world, mark)):
            return Text("fix_recovery.replayed")
        return None if line and line.open else Text("session.closed")

    description, expected = Text("fix_recovery.serves_or_leaves"), Text("fix_recovery.replay_or_close")
    world.judge.check(True, description, expected, world.waits.until(outcome, description, expected))
    if gateway.line:
        session.confirm_logout(time())
    world.sessions.shows_session(gateway, False)


@check("the client covers each number exactly once when asked to resend {span}")
def replays(world: World, span: Annotated[Ranges, one_of(_SPANS)]) -> None:
    """The always-on replay check judges the order, the content and where it stops."""
    world.sync()
    session, mark = fix(world).session, len(world.watch.log)
    latest = session.next_in - 1
    orders = [each.fields for each in from_client(world, 0, "NewOrderSingle")]
    numbers = [int(each["MsgSeqNum"]) for each in orders if each.get("PossDupFlag") != "Y"]
    own = (each.fields for each in from_client(world) if each.fields.get("PossDupFlag") != "Y")
    ranges = span(numbers, min(int(each["MsgSeqNum"]) for each in own), latest)
    for first, last in ranges:
        session.send_fields("ResendRequest", [("BeginSeqNo", first), ("EndSeqNo", last)], time())

    def resends() -> list[Resend]:
        asked = [Resend.asked(first, last, latest) for first, last in ranges]
        for numbers, resend in product(map(covers, from_client(world, mark)), asked):
            resend.take(numbers)
        return asked

    def served() -> bool:
        return all(each.served for each in resends())

    def covered() -> Value:
        return listing(filter(None, (each.covered for each in resends())))

    description, expected = Text("fix_recovery.serves_resend"), listing(each.due for each in resends())
    world.waits.until(served, description, expected, instead=covered)
    world.sync()
    world.judge.check(served(), description, expected, covered())


@step("the exchange will make up for the lost heartbeats {filling}")
def fills_gap(world: World, filling: Annotated[Callable[[bytes], list[bytes]], one_of(_FILLINGS)]) -> None:
    tamper_by(world, "4", filling, "")


def _await_request(world: World, mark: int) -> None:
    description, expected = Text("fix_numbers.asks"), Text("fix_numbers.resend_request")
    world.waits.until(lambda: from_client(world, mark, "ResendRequest"), description, expected)
    world.judge.check(True, description, expected, expected)


@check("the client asks for a resend when a heartbeat shows the gap")
def heartbeat_shows_gap(world: World) -> None:
    """While a report is missing."""
    mark = len(world.watch.log)
    fix(world).session.send("Heartbeat", "", time())
    _await_request(world, mark)


@check("the client asks for a resend, but the line drops after {count} of the replay's messages")
def replay_is_cut(world: World, count: int) -> None:
    """While a report is missing. The outage lasts until the client is told to log on again."""
    gateway, mark = fix(world), len(world.watch.log)
    gateway.session.send("Heartbeat", "", time())
    held: list[Outgoing] = []
    gateway.faults.held_frames = held
    _await_request(world, mark)
    for _ in held[:count]:
        if gateway.line:
            gateway.line.write(*held.pop(0))
    world.sessions.drop_line()


@step("one more report is lost before the client can recover")
def another_loss(world: World) -> None:
    fix(world).faults.next_reports.append(Fault.WITHHOLD)


@step("the exchange corrects the last trade of order {label} by one tick")
def corrects_price(world: World, label: Label) -> None:
    """In the client's favour."""
    order, venue = world.orders[label].accepted, world.market.venue
    trade = order.fills[-1].trade
    venue.correct(
        trade, trade.quantity, trade.price - order.terms.side.sign * venue.instrument(trade.instrument).tick
    )
