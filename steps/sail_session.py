"""SAIL logon, numbering and heartbeats, on order entry and Drop Copy."""

from typing import Annotated

from mxcert.harness.contract.sail import CancelQuotesOnDisconnection
from mxcert.harness.contract.sessions import Connect
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.steps.sail_traffic import from_client, order_entry, sail

_LONGEST_REPLAY = 30.0
_NEWS = {
    "orders and trades": ("KE", "KM", "KZ", "NZ", "NT", "NX"),
    "the legs of strategy trades": ("NL", "NY"),
    "quotes": ("JP", "KG", "NP", "NE"),
}
Active = Annotated[bool, one_of({"cancel": True, "keep": False})]
News = Annotated[tuple[str, ...], one_of(_NEWS)]


@check("the client has logged on with the protocol version of the risk tools")
def version(world: World) -> None:
    """A4, unless an overlay names another."""
    gateway = sail(world)
    expected, actual = gateway.dialect.file.version, gateway.logon["protocol"]
    world.judge.check(actual == expected, "The client logs on with the right version", expected, actual)


@check("the client has asked to be told of {codes}")
def wanted(world: World, codes: News) -> None:
    """The exchange sends only the message types that a logon lists."""
    gateway = sail(world)
    missing = [f"{code} ({gateway.codec.types[code].title})" for code in codes if code not in gateway.wanted]
    expected = f"a logon that lists {', '.join(codes)}"
    actual = f"a logon without {', '.join(missing)}" if missing else expected
    world.judge.check(not missing, "The client asks for the messages that it needs", expected, actual)


@check("the client has numbered its requests {numbers}")
def numbered(world: World, numbers: str) -> None:
    """As in "1, 2, 3". Logons and heartbeats have no number."""
    types = sail(world).codec.types
    sent = ", ".join(
        str(each["user_seq"]) for each in from_client(world) if not types[each["type"]].technical
    )
    world.judge.check(sent == numbers, "The client numbers its requests in order", numbers, sent)


@step("the exchange sends a heartbeat")
def heartbeat(world: World) -> None:
    sail(world).heartbeat()
    world.sync()


@check("the client shows that it is alive as often as it promised at logon")
def answers_heartbeats(world: World) -> None:
    """The exchange sends heartbeats until it would cut the client off. A client may promise nothing."""
    gateway = sail(world)
    description, expected = "The client answers heartbeats", "any message, or no promise at logon"
    if not (allowed := gateway.logon["inactivity_interval"]):
        world.judge.check(True, description, expected, "no promise at logon")
        return
    mark = len(world.watch.log)
    for _ in range(allowed):
        gateway.heartbeat()
    answer = world.waits.until(lambda: from_client(world, mark), description, expected)[0]
    world.judge.check(True, description, expected, gateway.codec.types[answer["type"]].title)


@check("the client goes offline when the exchange ends the session")
def session_ends(world: World) -> None:
    gateway = sail(world)
    world.sync()
    world.market.exchange.admit(gateway.name, False)
    gateway.log_off("End of session")
    world.sessions.shows_session(gateway, False)


@step("part of order {label} trades until the gap counter stands at 98")
def trades_until_wrap(world: World, label: Label) -> None:
    """The next report will carry 99, and the one after it 00."""
    gateway = sail(world)
    for _ in range((99 - gateway.outbox.next_gap) % 100):
        world.orders.trade_with(world.orders[label], 1)


@step("the exchange will start its gap counter afresh")
def gap_restarts(world: World) -> None:
    """On each new connection, from a number that the seed chooses."""
    sail(world).restarts_gap_at = world.random.randrange(20, 90)


@check("the client has logged on {times} times")
def logons(world: World, times: int) -> None:
    world.sync()
    count = sail(world).logons
    world.judge.check(
        count == times, "The client logs on when it must, and no more", f"{times} logons", f"{count} logons"
    )


@step("the exchange is to send a heartbeat every second")
def fast_heartbeats(world: World) -> None:
    """Before the client logs on."""
    world.market.heartbeat = 1
    sail(world).heartbeat_seconds = 1


@check("the client logs on again and sits through a replay at ten messages a second")
def slow_replay(world: World) -> None:
    gateway = sail(world)
    gateway.faults.pause = 0.1
    world.market.exchange.admit(gateway.name, True)
    world.client.ask(Connect(session=gateway.name))
    line = world.waits.until(lambda: gateway.line, "The client logs on", "a logon", "CORE-LOGON")
    description, expected = "The client stays connected through a long replay", "the connection to stay up"
    world.waits.until(
        lambda: line.open and line.flushed, description, expected, extra_seconds=_LONGEST_REPLAY
    )
    gateway.faults.pause = 0
    world.judge.check(True, description, expected, "it stayed up")


@step("the exchange cannot read order {label} when the client enters it")
def misread(world: World, label: Label) -> None:
    """It answers with a technical error, and the order's number is not used up."""
    gateway = sail(world)
    world.sync()
    gateway.misreads_next = True
    world.orders.tell_to_enter(label, world.orders.complete({}))
    what = f"order {label}"
    world.waits.until(lambda: not gateway.misreads_next, f"The client sends {what}", what, "CORE-ORDERS")
    # Hanging up, to start afresh from the exchange's count, is a fair answer too.
    line, passed = gateway.line, gateway.probe()
    world.waits.within(world.waits.timeouts.wire, lambda: gateway.line is not line or passed())
    world.sessions.log_on()


@step("the exchange disconnects the client for a number out of sequence")
def out_of_sequence(world: World) -> None:
    gateway = sail(world)
    what = "its next request"
    world.waits.until(
        lambda: not gateway.line or gateway.logons > 1, f"The client sends {what}", what, "CORE-ORDERS"
    )
    world.sessions.await_line_down(gateway)


@check("the client does not hammer the exchange when its logon is refused")
def does_not_hammer(world: World) -> None:
    sail(world).refuses_logons = True
    world.sessions.judge_retries(lambda: len(from_client(world, code="TC")), "sail.logon_retries")


@check("the client tells the exchange to {active} its quotes on disconnection")
def disconnection_instruction(world: World, active: Active) -> None:
    gateway, mark = order_entry(world), len(world.watch.log)
    world.client.ask(CancelQuotesOnDisconnection(session=gateway.name, active=active))
    description = "The client gives its disconnection instruction"
    world.waits.until(lambda: from_client(world, mark, "TA"), description, "a disconnection instruction")
    expected, actual = (
        f"{gateway.origin.trader}'s quotes to be {'cancelled' if each else 'kept'}"
        for each in (active, gateway.origin.trader in gateway.quotes_leave_with_line)
    )
    world.judge.check(actual == expected, description, expected, actual)
