"""SAIL logon, numbering and heartbeats, on order entry and Drop Copy."""

from typing import Annotated

from mxcert.harness.contract.sail import CancelQuotesOnDisconnection
from mxcert.harness.contract.sessions import Connect
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.sail.session import SailSessionGateway
from mxcert.protocols.sail.conduct import ORDER_NEWS, versions, wanted_types
from mxcert.protocols.wording import titled
from mxcert.steps.numbering import Numbers, judge_numbers
from mxcert.steps.sail_traffic import from_client, order_entry, sail
from mxcert.wording.text import Text

_LONGEST_REPLAY = 30.0
_OF_ITS_OWN_ACCORD = ("AF", "BD", "GC", "RP", "CR", "MK", "ML")
_NEWS = {
    "orders and trades": ORDER_NEWS,
    "the legs of strategy trades": ("NL", "NY"),
    "quotes": ("JP", "KG", "NP", "NE"),
}
Active = Annotated[bool, one_of({"cancel": True, "keep": False})]
News = Annotated[tuple[str, ...], one_of(_NEWS)]


@check("the client has logged on with the protocol version of the risk tools")
def version(world: World) -> None:
    """A4, unless an overlay names another."""
    world.market.needs_risk_tools()
    gateway = sail(world)
    expected, actual = versions(gateway.dialect.file, gateway.logon)
    world.judge.check(actual == expected, Text("sail_session.right_version"), expected, actual)


@check("the client has asked to be told of {codes}")
def wanted(world: World, codes: News) -> None:
    """The exchange sends only the message types that a logon lists."""
    gateway = sail(world)
    expected, actual = wanted_types(gateway.codec, gateway.wanted, codes)
    world.judge.check(actual == expected, Text("sail_session.asks_for_messages"), expected, actual)


@check("the client has numbered its requests {numbers}")
def numbered(world: World, numbers: Numbers) -> None:
    """As in "1, 2, 3". Logons and heartbeats have no number. A request that the client makes of its own
    accord, such as for its live orders, takes one more."""
    types = sail(world).codec.types
    sent = [each for each in from_client(world) if not types[each["type"]].technical]
    own = min(len(sent) - len(numbers), sum(each["type"] in _OF_ITS_OWN_ACCORD for each in sent))
    following = max(numbers, default=0) + 1
    judge_numbers(world, [*numbers, *range(following, following + own)], [each["user_seq"] for each in sent])


@step("the exchange sends a heartbeat")
def heartbeat(world: World) -> None:
    sail(world).heartbeat()
    world.sync()


@check("the client shows that it is alive as often as it promised at logon")
def answers_heartbeats(world: World) -> None:
    """The exchange sends heartbeats until it would cut the client off. A client may promise nothing."""
    gateway = sail(world)
    description, expected = Text("sail_session.answers_heartbeats"), Text("sail_session.sign_of_life")
    if not (allowed := gateway.logon["inactivity_interval"]):
        world.judge.check(True, description, expected, Text("sail_session.no_promise"))
        return
    mark = len(world.watch.log)
    for _ in range(allowed):
        gateway.heartbeat()
    answer = world.waits.until(lambda: from_client(world, mark), description, expected)[0]
    world.judge.check(True, description, expected, titled(gateway.codec.types[answer["type"]].title))


@check("the client goes offline when the exchange ends the session")
def session_ends(world: World) -> None:
    gateway = sail(world)
    world.sync()
    world.market.exchange.admit(gateway.name, False)
    gateway.log_off(Text("line.end_of_session"))
    world.sessions.shows_session(gateway, False, the_point=True)


@step("part of order {label} trades until the gap counter stands at 98")
def trades_until_wrap(world: World, label: Label) -> None:
    """The next report will carry 99, and the one after it 00."""
    gateway = sail(world)
    for _ in range((99 - gateway.outbox.next_gap) % 100):
        world.orders.trade_with(world.orders[label], 1)


@step("the exchange will start its gap counter afresh", then_assumes="sail.gap_sequence")
def gap_restarts(world: World) -> None:
    """On each new connection, from a number that the seed chooses."""
    sail(world).resumption.restarts_gap_at = world.choices.randrange(20, 90)


@check("the client has logged on {times} times")
def logons(world: World, times: int) -> None:
    world.sync()
    count = sail(world).logons
    expected, actual = (Text("session.logons", count=each) for each in (times, count))
    world.judge.check(count == times, Text("sail_session.logs_on_as_needed"), expected, actual)


@step("the exchange is to send a heartbeat every second")
def fast_heartbeats(world: World) -> None:
    """Before the client logs on."""
    world.market.heartbeat = 1
    if isinstance(gateway := world.market.gateway, SailSessionGateway):
        gateway.heartbeat_seconds = 1


@check("the client logs on again and sits through a replay at ten messages a second")
def slow_replay(world: World) -> None:
    gateway = sail(world)
    gateway.faults.pause = 0.1
    world.market.exchange.admit(gateway.name, True)
    world.client.ask(Connect(session=gateway.name))
    line = world.waits.until(
        lambda: gateway.line, Text("session.logs_on"), Text("session.logon"), "CORE-LOGON"
    )
    description, expected = Text("connection.sits_through"), Text("connection.lasting")
    world.waits.until(
        lambda: line.open and line.flushed, description, expected, extra_seconds=_LONGEST_REPLAY
    )
    gateway.faults.pause = 0
    world.judge.check(True, description, expected, expected)


@step(
    "the exchange cannot read order {label} when the client enters it", then_assumes="sail.technical_errors"
)
def misread(world: World, label: Label) -> None:
    """It answers with a technical error, and the order's number is not used up."""
    gateway = sail(world)
    world.sync()
    gateway.misreads_next = True
    world.orders.tell_to_enter(label, world.orders.complete({}))
    what = Text("order.named", order=label)
    world.waits.until(lambda: not gateway.misreads_next, Text("client.sends", what=what), what, "CORE-ORDERS")
    # Hanging up, to start afresh from the exchange's count, is a fair answer too.
    line, passed = gateway.line, gateway.probe()
    world.waits.within(world.waits.timeouts.wire, lambda: gateway.line is not line or passed())
    world.sessions.log_on()


@step("the exchange disconnects the client for a number out of sequence", assumes="sail.out_of_sequence")
def out_of_sequence(world: World) -> None:
    gateway = sail(world)
    what = Text("sail_session.next_request")
    world.waits.until(
        lambda: not gateway.line or gateway.logons > 1, Text("client.sends", what=what), what, "CORE-ORDERS"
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
    description, trader = Text("sail_session.gives_instruction"), gateway.origin.trader
    world.waits.until(lambda: from_client(world, mark, "TA"), description, Text("sail_session.instruction"))
    fates = {
        True: Text("sail_session.quotes_cancelled", trader=trader),
        False: Text("sail_session.quotes_kept", trader=trader),
    }
    cancels = trader in gateway.quotes_leave_with_line
    world.judge.check(cancels == active, description, fates[active], fates[cancels])
