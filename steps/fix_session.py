"""FIX logon, heartbeats and test requests."""

from time import time

from mxcert.harness.trial.phrases import check, step
from mxcert.harness.trial.world import World
from mxcert.protocols.fix.parser import Message
from mxcert.steps.fix_traffic import fix, from_client, since_connecting

# Two checksums in five are under 100, so this many tries all missing is beyond belief.
_CHECKSUM_TRIES = 200


@step("the client logs on again and asks to reset the numbering")
def logs_on_with_reset(world: World) -> None:
    world.sessions.log_on(reset=True)


@check("the client's messages are numbered 1, 2 and so on")
def numbered_afresh(world: World) -> None:
    world.sync()
    sent = since_connecting(world)
    actual = f"reset {sent[0].fields.get('ResetSeqNumFlag', 'N')}, numbers "
    actual += ", ".join(str(int(message.fields["MsgSeqNum"])) for message in sent[:2])
    expected = "reset Y, numbers 1, 2"
    world.judge.check(actual == expected, "The client resets once", expected, actual)


@check("the client's numbering carries on from where it stopped")
def numbering_continues(world: World) -> None:
    logon = since_connecting(world)[0].fields
    reset = logon.get("ResetSeqNumFlag") == "Y"
    actual = "a reset that nobody asked for" if reset else f"logon numbered {logon['MsgSeqNum']}"
    description = "The client continues its numbering"
    world.judge.check(
        not reset, description, "a logon with no reset", actual, assumption="fix.numbers_continue"
    )


@check("the client sends a heartbeat when it has nothing else to say")
def heartbeats(world: World) -> None:
    interval, mark = fix(world).session.heartbeat, len(world.watch.log)
    description, expected = "The client keeps an idle line alive", "a heartbeat of its own accord"
    world.waits.until(
        lambda: any(not _answers_us(world, each) for each in from_client(world, mark, "Heartbeat")),
        description,
        expected,
        extra_seconds=interval,
    )
    world.judge.check(True, description, expected, expected)


def _answers_us(world: World, heartbeat: Message) -> bool:
    """FIX does not forbid an identifier on a heartbeat that nobody asked for."""
    field = f"\x01112={heartbeat.fields.get('TestReqID')}\x01".encode("latin-1")
    return any(each.what == "to-client" and field in each.raw for each in world.watch.log)


def _test(world: World, test_id: str) -> int:
    """Send a test request, and return the checksum of its answer."""
    mark = len(world.watch.log)
    fix(world).session.send_fields("TestRequest", [("TestReqID", test_id)], time())

    def answer() -> Message | None:
        heartbeats = from_client(world, mark, "Heartbeat")
        return next((each for each in heartbeats if each.fields.get("TestReqID") == test_id), None)

    found = world.waits.until(
        answer, "The client answers a test request", f"a heartbeat that repeats {test_id}"
    )
    return int(found.fields["CheckSum"])


@check("the client answers a test request with the same identifier")
def answers_test(world: World) -> None:
    test_id = f"Probe {world.random.randrange(10**6):07d}=end"
    _test(world, test_id)
    world.judge.check(True, "The client answers a test request", test_id, test_id)


@check("the client writes a checksum under 100 with three digits")
def pads_checksum(world: World) -> None:
    """The exchange varies a test request until the answer has such a checksum."""
    for _ in range(_CHECKSUM_TRIES):
        test_id = "".join(world.random.choices("ABCDEFGHIJKLMNOPQRSTUVWXYZ", k=world.random.randint(4, 12)))
        if (checksum := _test(world, test_id)) < 100:
            break
    # The framer has refused any other way of writing it by now.
    world.judge.check(checksum < 100, "A small checksum keeps its leading zero", "0nn", f"{checksum:03}")


@step("the exchange falls silent")
def falls_silent(world: World) -> None:
    world.sync()
    fix(world).faults.silent = True
    fix(world).faults.held_frames = []


@check("the client sends a test request")
def sends_test_request(world: World) -> None:
    mark, interval = len(world.watch.log), fix(world).session.heartbeat
    description, expected = "The client tests a silent line", "a test request"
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
    description, expected = "The client ends the session", "a logout, or a closed connection"
    extra = 3 * gateway.session.heartbeat if gateway.faults.silent else 0
    world.waits.until(lambda: line is None or not line.open, description, expected, extra_seconds=extra)
    gateway.faults.held_frames = None
    world.judge.check(True, description, expected, "the connection closed")
    world.sessions.shows_session(gateway, False)


@check("the client does not hammer the exchange when its logon is refused as numbered too low")
def does_not_hammer(world: World) -> None:
    gateway, mark = fix(world), len(world.watch.log)
    gateway.session.next_in += 1_000_000
    world.sessions.judge_retries(lambda: len(from_client(world, mark, "Logon")), "fix.logon_retries")
