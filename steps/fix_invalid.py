"""FIX messages from the exchange that are misaddressed, invalid or garbled."""

import re
from collections.abc import Callable
from time import time
from typing import Annotated

from mxcert.harness.contract.orders import State
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.gateways.fix.tampering import Changes, changed
from mxcert.protocols.fix.framer import checksum
from mxcert.protocols.fix.parser import split_fields
from mxcert.protocols.fix.sender import timestamp
from mxcert.protocols.wording import NONE, numbered
from mxcert.steps.fix_traffic import (
    USUAL_ANSWERS,
    Forgery,
    carries_on,
    fix,
    forge,
    from_client,
    stays,
    tamper,
    tamper_by,
)
from mxcert.wording.text import Text, listing

_HOUR = 3600
# Each is given the CompIDs of the exchange and of the client. A near miss also finds a careless comparison.
_HEADERS: dict[str, Callable[[str, str], Changes]] = {
    "from another sender": lambda exchange, client: {49: f"{exchange}2"},
    "for another recipient": lambda exchange, client: {56: f"{client}2"},
    "with its sender and recipient swapped": lambda exchange, client: {49: client, 56: exchange},
    "in another version of FIX": lambda exchange, client: {8: "FIX.4.1"},
    "dated an hour ago": lambda exchange, client: {52: timestamp(time() - _HOUR)},
    "dated an hour ahead": lambda exchange, client: {52: timestamp(time() + _HOUR)},
    "dated the day before": lambda exchange, client: {52: timestamp(time() - 24 * _HOUR)},
    "with no number": lambda exchange, client: {34: None},
}
_ANSWERS = _HEADERS | {
    "with a heartbeat": lambda exchange, client: {35: "0", 98: None, 108: None, 141: None},
}
# Each is made from a heartbeat or, with MsgType 8, from a status report of an order.
_INVALID: dict[str, Changes] = {
    "a message of a type that does not exist": {35: "*"},
    "a test request with no identifier": {35: "1"},
    "a resend request with no end": {35: "2", 7: 1},
    "a resend request whose start is not a number": {35: "2", 7: "first", 16: 0},
    "a heartbeat with an empty field": {112: ""},
    "a heartbeat with a field twice": {112: "once\x01112=twice"},
    "a report with no status": {35: "8", 39: None},
    "a report whose quantity is not a number": {35: "8", 151: "ten"},
    "a news bulletin": {35: "B", 148: "Notice to participants", 33: 1, 58: "Nothing has changed."},
    "a message of a private type": {35: "U1", 58: "For those who know it"},
    "a heartbeat with a field that nobody knows": {9876: "X"},
    "a report of an order that is not the client's": {35: "8", 11: "NOT-OURS", 37: "NOT-OURS"},
    "a reject of the client's logon message": {35: "3", 45: 1, 372: "A", 58: "Noted too late"},
    "a reject of a message that the client never sent": {35: "3", 45: 9999},
}


def _resummed(frame: bytes) -> bytes:
    return b"%b10=%b\x01" % (frame[:-7], checksum(frame[:-7]))


def _misstated(frame: bytes, error: int) -> bytes:
    return _resummed(
        re.sub(rb"\x019=(\d+)", lambda found: b"\x019=%d" % (int(found[1]) + error), frame, count=1)
    )


_GARBLES: dict[str, Callable[[bytes], bytes]] = {
    "with a wrong checksum": lambda frame: b"%b%03d\x01" % (frame[:-4], (int(frame[-4:-1]) + 1) % 256),
    "with a length that is too short": lambda frame: _misstated(frame, -10),
    "with a length that is too long": lambda frame: _misstated(frame, 10),
    "with its type out of place": lambda frame: re.sub(rb"(35=\w+\x01)(.*?\x01)", rb"\2\1", frame, count=1),
    "with its number damaged": lambda frame: frame.replace(b"\x0134=", b"\x0134=9", 1),
    "with a tag that is not a number": lambda frame: frame.replace(b"\x0149=", b"\x014?=", 1),
    "without its beginning": lambda frame: frame[12:],
    "without its end": lambda frame: frame[:-20],
    "behind some stray bytes": lambda frame: b"\r\n\0\0" + frame,
}

Header = Annotated[Callable[[str, str], Changes], one_of(_HEADERS)]
Answer = Annotated[Callable[[str, str], Changes], one_of(_ANSWERS)]
Invalid = Annotated[Changes, one_of(_INVALID)]
Garble = Annotated[Callable[[bytes], bytes], one_of(_GARBLES)]


def _addressed(world: World, flaw: Callable[[str, str], Changes]) -> Changes:
    settings = fix(world).details.settings
    return flaw(settings["target_comp_id"], settings["sender_comp_id"])


def _body(text: str) -> dict[int, object]:
    return {int(tag): value for tag, value in split_fields(text.encode("latin-1"))}


@step("a fill that order {label} never had arrives {flaw}")
def false_fill(world: World, label: Label, flaw: Header) -> None:
    """It is not in the ledger, so a client that believes it is found out."""
    world.sync()
    order, reporter = world.orders[label].accepted, fix(world).reporter
    lot = world.market.venue.instrument(order.terms.instrument).lot
    trade = {"LastShares": lot, "LastPx": order.price, "AvgPx": order.price}
    trade |= {"CumQty": order.filled + lot, "LeavesQty": order.remaining - lot}
    _, report = reporter.execution_report(order, "partially_filled", "partially_filled", {**trade})
    forge(world, _addressed(world, flaw), {35: "8", **_body(report)})


@check("the client does not believe that message, and ends the session")
def distrusts(world: World) -> None:
    """Staying only warns. A message with no number may also be taken for a garbled one."""
    stayed = stays(world)
    fills = world.client.poll(State(), world.ledger.compare_fills)
    world.judge.check(fills.holds, Text("fix_invalid.disbelieves"), fills.expected, fills.actual, "reported")
    if not world.kept(Forgery).number:
        return
    expected = Text("fix_session.logout_or_close")
    actual = Text("session.open") if stayed else Text("session.closed")
    world.judge.check(not stayed, Text("fix_session.ends"), expected, actual, assumption=USUAL_ANSWERS)


@step("the client logs on again if it has left")
def returns(world: World) -> None:
    if fix(world).line is None:
        world.sessions.log_on()


@check("the client does not take it for a logon when the exchange answers {flaw}")
def refuses_answer(world: World, flaw: Answer) -> None:
    """The client is told to log on. It is shut out afterwards, until it is told again."""
    tamper(world, "A", _addressed(world, flaw))
    is_not_logged_on(world)


def is_not_logged_on(world: World) -> None:
    gateway = fix(world)
    logons, mark = gateway.logons, len(world.watch.log)
    if logons:
        world.sessions.await_line_down(gateway)
    world.sessions.connect(gateway, lambda: gateway.logons > logons)
    world.market.exchange.admit(gateway.name, False)
    line, answered = gateway.line, gateway.probe()
    # A client that ignores the answer, and waits for a better one, gives no sign at all.
    world.waits.within(world.waits.timeouts.wire, lambda: not (line and line.open) or answered())
    fooled = gateway.line is not None and from_client(world, mark, "Heartbeat")
    expected = Text("fix_invalid.no_session")
    actual = Text("fix_invalid.a_session") if fooled else expected
    world.judge.check(not fooled, Text("fix_invalid.checks_logon"), expected, actual)
    world.sessions.shows_session(gateway, False)
    gateway.drop()


@step("the exchange sends {message}")
def sends_invalid(world: World, message: Invalid) -> None:
    """A report is about the scenario's first order."""
    world.sync()
    body = None
    if message.get(35) == "8":
        body = _body(fix(world).reporter.status(next(iter(world.orders.named.values())).accepted)[1])
    forge(world, message, body)


@check("the client counts that message, and carries on")
def counts(world: World) -> None:
    carries_on(world)
    count = len(from_client(world, world.kept(Forgery).mark, "ResendRequest"))
    expected, actual = (Text("fix_recovery.requests", count=each) for each in (0, count))
    world.judge.check(count == 0, Text("fix_invalid.counts"), expected, actual)


@check("the client has rejected that message")
def rejected(world: World) -> None:
    """Sending no reject only warns. One that names another message fails."""
    forgery = world.kept(Forgery)
    sent = [each for each in from_client(world, forgery.mark) if each.name.endswith("Reject")]
    named = [int(each.fields.get("RefSeqNum", forgery.number)) for each in sent]
    expected, actual = (
        listing((Text("fix_invalid.reject_of", number=numbered("MsgSeqNum", each)) for each in numbers), NONE)
        for numbers in ([forgery.number], named)
    )
    assumption = None if named else USUAL_ANSWERS
    world.judge.check(
        expected == actual, Text("fix_invalid.rejects"), expected, actual, assumption=assumption
    )


@step("the next report arrives {garble}")
def garbles_report(world: World, garble: Garble) -> None:
    world.sync()
    tamper_by(world, "8", lambda frame: [garble(frame)], Fault.GARBLE)


@step("a heartbeat arrives {garble}")
def garbles_heartbeat(world: World, garble: Garble) -> None:
    world.sync()
    tamper_by(world, "0", lambda frame: [garble(frame)], Fault.GARBLE)
    fix(world).session.send("Heartbeat", "", time())


@check("the client gets past that, if need be by logging on again")
def gets_past(world: World) -> None:
    """Leaving only warns."""
    carries_on(world, USUAL_ANSWERS)
    returns(world)


_ENCODED = "Refusé\x0110=000\x0135=5\x01".encode().decode("latin-1")
_REJECTS: dict[str, Changes] = {
    "names it by its order identifier alone": {45: None},
    "gives its reason in encoded text that holds separators": {
        347: "UTF-8",
        354: len(_ENCODED),
        355: _ENCODED,
    },
}


@step("that business reject {manner}")
def reject_manner(world: World, manner: Annotated[Changes, one_of(_REJECTS)]) -> None:
    """Follows "the exchange will answer the next order with a business reject"."""
    tamper_by(world, "j", lambda frame: [changed(frame, manner)], "")
