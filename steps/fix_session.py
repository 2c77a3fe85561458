"""FIX logon, heartbeats and test requests."""

from time import time

from mxcert.harness.contract.sessions import Disconnect
from mxcert.harness.trial.phrases import check, step
from mxcert.harness.trial.world import World
from mxcert.protocols.fix.parser import Message
from mxcert.protocols.wording import ABSENT, NONE, bare
from mxcert.steps.fix_traffic import fix, from_client, since_connecting
from mxcert.wording.text import Text, Value, listing

# Two checksums in five are under 100, so this many tries all missing is beyond belief.
_CHECKSUM_TRIES = 200
_LINGER_SECONDS = 10  # an engine may wait out a time-out of its own before it closes


@step("the client logs on again and asks to reset the numbering")
def logs_on_with_reset(world: World) -> None:
    world.sessions.log_on(reset=True)


@check("the client's messages are numbered 1, 2 and so on")
def numbered_afresh(world: World) -> None:
    world.sync()
    sent = since_connecting(world)
    flag = sent[0].fields.get("ResetSeqNumFlag", "N")
    numbers = [bare(int(message.fields["MsgSeqNum"])) for message in sent[:2]]
    expected = Text("fix_session.reset_numbers", flag="Y", numbers=[bare(1), bare(2)])
    actual = Text("fix_session.reset_numbers", flag=flag, numbers=numbers)
    world.judge.check(actual == expected, Text("fix_session.resets_once"), expected, actual)


@check("the client's numbering carries on from where it stopped")
def numbering_continues(world: World) -> None:
    logon = since_connecting(world)[0].fields
    reset = logon.get("ResetSeqNumFlag") == "Y"
    numbered = Text("fix_session.logon_numbered", number=logon["MsgSeqNum"])
    description, expected = Text("fix_session.continues"), Text("fix_session.no_reset")
    actual = Text("fix_session.unasked_reset") if reset else numbered
    world.judge.check(not reset, description, expected, actual, assumption="fix.numbers_continue")


@check("the client sends a heartbeat when it has nothing else to say")
def heartbeats(world: World) -> None:
    """A test request serves as well."""
    interval, mark = fix(world).session.heartbeat, len(world.watch.log)
    description, expected = Text("connection.keeps_alive"), Text("connection.own_heartbeat")
    world.waits.until(
        lambda: any(_keeps_alive(world, each) for each in from_client(world, mark)),
        description,
        expected,
        extra_seconds=interval,
    )
    world.judge.check(True, description, expected, expected)


def _keeps_alive(world: World, message: Message) -> bool:
    """Any message does, but for the answer to a test of ours. A heartbeat of its own may have an identifier."""
    field = f"\x01112={message.fields.get('TestReqID')}\x01".encode("latin-1")
    return message.name != "Heartbeat" or not any(
        each.what == "to-client" and field in each.raw for each in world.watch.log
    )


def _heartbeat_with(test_id: Value) -> Text:
    return Text("fix_session.heartbeat_with", id=test_id)


def _test(world: World, test_id: str) -> int:
    """Send a test request, and return the checksum of its answer."""
    mark = len(world.watch.log)
    fix(world).session.send_fields("TestRequest", [("TestReqID", test_id)], time())

    def answer() -> Message | None:
        heartbeats = from_client(world, mark, "Heartbeat")
        return next((each for each in heartbeats if each.fields.get("TestReqID") == test_id), None)

    def others() -> Value:
        given = (each.fields.get("TestReqID", ABSENT) for each in from_client(world, mark, "Heartbeat"))
        return listing(map(_heartbeat_with, given))

    description = Text("fix_session.answers_test")
    found = world.waits.until(answer, description, _heartbeat_with(test_id), instead=others)
    return int(found.fields["CheckSum"])


@check("the client answers a test request with the same identifier")
def answers_test(world: World) -> None:
    test_id = f"Probe {world.choices.randrange(10**6):07d}=end"
    _test(world, test_id)
    answer = _heartbeat_with(test_id)
    world.judge.check(True, Text("fix_session.answers_test"), answer, answer)


@check("the client answers each of {count} test requests that arrive together")
def answers_each_test(world: World, count: int) -> None:
    world.sync()
    mark, asked = len(world.watch.log), [f"T{each}" for each in range(count)]
    for test_id in asked:
        fix(world).session.send_fields("TestRequest", [("TestReqID", test_id)], time())
    world.sync()
    given = [each.fields.get("TestReqID") for each in from_client(world, mark, "Heartbeat")]
    expected, actual = (listing(map(_heartbeat_with, ids)) for ids in (asked, filter(given.count, asked)))
    world.judge.check(expected == actual, Text("fix_session.answers_test"), expected, actual or NONE)


@check("the client writes a checksum under 100 with three digits")
def pads_checksum(world: World) -> None:
    """The exchange varies a test request until the answer has such a checksum."""
    for _ in range(_CHECKSUM_TRIES):
        test_id = "".join(world.choices.choices("ABCDEFGHIJKLMNOPQRSTUVWXYZ", k=world.choices.randint(4, 12)))
        if (checksum := _test(world, test_id)) < 100:
            break
    # The framer has refused any other way of writing it by now.
    expected, actual = (
        Text("fix_session.small_checksum"),
        Text("fix.stated_checksum", digits=f"{checksum:03}"),
    )
    world.judge.check(checksum < 100, Text("fix_session.pads_checksum"), expected, actual)


@step("the exchange falls silent")
def falls_silent(world: World) -> None:
    world.sync()
    fix(world).faults.silent = True
    fix(world).faults.held_frames = []


@check("the client sends a test request")
def sends_test_request(world: World) -> None:
    mark, interval = len(world.watch.log), fix(world).session.heartbeat
    description, expected = Text("fix_session.tests_silence"), Text("fix_session.test_request")
    world.waits.until(
        lambda: from_client(world, mark, "TestRequest"), description, expected, extra_seconds=2 * interval
    )
    world.judge.check(True, description, expected, expected)


@check("the client ends the session")
def ends_session(world: World) -> None:
    """With a logout, or by closing the connection."""
    gateway = fix(world)
    line = gateway.line
    world.market.exchange.admit(gateway.name, False)
    description, expected = Text("fix_session.ends"), Text("fix_session.logout_or_close")
    extra = 3 * gateway.session.heartbeat if gateway.faults.silent else 0
    world.waits.until(lambda: line is None or not line.open, description, expected, extra_seconds=extra)
    gateway.faults.held_frames = None
    world.judge.check(True, description, expected, Text("session.closed"))
    world.sessions.shows_session(gateway, False)


@check("the client logs off, and hangs up although the exchange leaves the line open")
def hangs_up_itself(world: World) -> None:
    """In FIX, the side that asked for the logout closes the connection. It need not wait for the confirmation."""
    gateway, logoff = fix(world), Text("session.logoff")
    world.sessions.shut_out()
    line, mark, gateway.session.holds_next_logout = gateway.line, len(world.watch.log), True
    world.client.ask(Disconnect(session=gateway.name))
    world.waits.until(
        lambda: from_client(world, mark, "Logout"), Text("session.logs_off"), logoff, "CORE-LOGOFF"
    )
    if gateway.line:
        gateway.session.send("Logout", "", time())
    description, closed = Text("fix_manners.hangs_up"), Text("session.closed")
    world.waits.until(lambda: not (line and line.open), description, closed, extra_seconds=_LINGER_SECONDS)
    world.judge.check(True, description, closed, closed)
    world.sessions.shows_session(gateway, False)


@check("the client does not hammer the exchange when its logon is refused as numbered too low")
def does_not_hammer(world: World) -> None:
    gateway, mark = fix(world), len(world.watch.log)
    gateway.session.next_in += 1_000_000
    world.sessions.judge_retries(lambda: len(from_client(world, mark, "Logon")), "fix.logon_retries")
