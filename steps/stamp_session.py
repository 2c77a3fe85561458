"""STAMP's syntax, and the order-entry session that mxcert defines for it."""

from typing import Annotated

from mxcert.harness.contract.sessions import Connect
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.stamp.mx import MxStampGateway
from mxcert.mock_exchange.gateways.stamp.orders import OrderEntryGateway
from mxcert.protocols.stamp.codec import SESSION, Message
from mxcert.protocols.stamp.framer import unpack
from mxcert.protocols.stamp.session import last_received
from mxcert.protocols.wording import NONE, bare
from mxcert.steps.numbering import Numbers, judge_numbers, requests_numbered
from mxcert.wording.text import Text

# One for the gap, and one for each heartbeat or probe that crosses the replay.
MAX_REQUESTS = 5

Removes = Annotated[bool, one_of({"removes": True, "keeps": False})]


def stamp(world: World) -> OrderEntryGateway:
    if not isinstance(world.market.gateway, OrderEntryGateway):
        raise HarnessError("this step is for STAMP order entry")
    return world.market.gateway


def _frames(world: World, since: int = 0) -> list[tuple[int | None, Message]]:
    """The client's messages, each with its number."""
    frames = [
        each.raw
        for each in world.watch.log[since:]
        if (each.what, each.session) == ("from-client", world.market.session) and not each.note
    ]
    packets = filter(None, map(unpack, frames))
    return [(packet.number, stamp(world).codec.parse(packet.content)) for packet in packets]


def _requests(world: World, since: int = 0) -> list[tuple[int, bool]]:
    """The number of each, and whether it is marked as sent again."""
    sent = _frames(world, since)
    return [(number, each.fields.get("Retrans") == "Y") for number, each in sent if number is not None]


def _count(world: World, name: str) -> int:
    return sum(message.name == name for _, message in _frames(world))


@step("the STAMP session follows mxcert's own rules", assumes=SESSION)
def own_rules(world: World) -> None:
    """The real session is not public, so from here on a breach only warns."""


@check("the client's STAMP requests carry the numbers {numbers}")
def numbered(world: World, numbers: Numbers) -> None:
    """As in "1, 2, 3". Messages that are sent again are left out."""
    world.sync()
    judge_numbers(world, numbers, [number for number, again in _requests(world) if not again])


@check("the client answers a probe with the last numbers that it received and sent")
def answers_probe(world: World) -> None:
    session = stamp(world).session
    world.sync()
    answer = session.last_answer
    expected, actual = Text("stamp_session.position", received=len(session.sent), sent=session.received), NONE
    if answer:
        sent = int(answer.fields["LastSequenceSent"])
        actual = Text("stamp_session.position", received=last_received(answer), sent=sent)
    world.judge.check(actual == expected, Text("stamp_session.true_position"), expected, actual)


@check("the client sends a STAMP heartbeat of its own accord")
def sends_heartbeat(world: World) -> None:
    gateway = stamp(world)
    before = gateway.heartbeats
    description, expected = Text("connection.keeps_alive"), Text("connection.own_heartbeat")
    world.waits.until(
        lambda: gateway.heartbeats > before, description, expected, extra_seconds=world.market.heartbeat
    )
    world.judge.check(True, description, expected, expected)


@check("the client hangs up when the STAMP gateway falls silent")
def hangs_up(world: World) -> None:
    gateway = stamp(world)
    world.sync()
    world.market.exchange.admit(gateway.name, False)
    gateway.faults.silent = True
    seconds = world.market.heartbeat * gateway.dialect.dictionary.transport.silent_intervals
    description, expected = (
        Text("stamp_session.gives_up"),
        Text("stamp_session.closed_after", seconds=seconds),
    )
    world.waits.until(lambda: gateway.line is None, description, expected, extra_seconds=seconds)
    world.judge.check(True, description, expected, Text("session.closed"))
    world.sessions.shows_session(gateway, False)


@check("the client sends again, once each, exactly the requests after number {after}")
def retransmits(world: World, after: int) -> None:
    """The exchange asks for them. The always-on checks compare each with its original."""
    gateway = stamp(world)
    world.sync()
    mark, after = len(world.watch.log), gateway.before.received + after
    expected = requests_numbered([*map(bare, range(after + 1, gateway.session.received + 1))])
    gateway.ask_again(after)
    world.sync()
    actual = requests_numbered(
        [
            bare(number) if again else Text("stamp_session.unmarked", number=number)
            for number, again in _requests(world, mark)
        ]
    )
    world.judge.check(actual == expected, Text("stamp_session.replays_once"), expected, actual)


@check("the client has asked for retransmission only a few times")
def asks_sparingly(world: World) -> None:
    world.sync()
    count = _count(world, "RetransRequest")
    expected = Text("stamp_session.few_requests", most=MAX_REQUESTS)
    actual = Text("stamp_session.requests", count=count)
    world.judge.check(count <= MAX_REQUESTS, Text("stamp_session.asks_sparingly"), expected, actual)


@step("the STAMP gateway sends its last report again under a new number")
def resends(world: World) -> None:
    stamp(world).resend_last_report()


@step("the client signs on again and is sent what it missed, however long that takes")
def slow_recovery(world: World) -> None:
    gateway = stamp(world)
    seconds = len(gateway.backlog) * gateway.faults.pause
    world.market.exchange.admit(gateway.name, True)
    world.client.ask(Connect(session=gateway.name))
    line = world.waits.until(
        lambda: gateway.line, Text("session.logs_on"), Text("stamp_session.sign_on"), "CORE-LOGON"
    )
    description, expected = Text("connection.sits_through"), Text("connection.lasting")
    world.waits.until(lambda: line.open and line.flushed, description, expected, extra_seconds=seconds)


@check("the client spaces its attempts when its sign-on is refused")
def spaces_attempts(world: World) -> None:
    stamp(world).refuse_sign_on = "This user is suspended"
    world.sessions.judge_retries(lambda: _count(world, "SignOn"), "stamp.sign_on_retries")


@step("the exchange {removes} While Connected orders when a STAMP line drops")
def drop_policy(world: World, removes: Removes) -> None:
    """The A4 notice does not say which, so a client must be ready for both."""
    if not isinstance(world.market.gateway, MxStampGateway):
        raise HarnessError("this step is for mx-stamp")
    world.market.gateway.drop_removes_orders = removes


@step("the exchange has confirmed order {label} with: {confirmations}")
def confirmed(world: World, label: Label, confirmations: str) -> None:
    """Every STAMP confirmation of the order, as in "booked while connected, pending while connected"."""
    gateway, order = stamp(world), world.orders[label].accepted
    words, said = gateway.codec.words, []
    for number in range(gateway.before.sent + 1, len(gateway.session.sent) + 1):
        fields = gateway.codec.parse(gateway.session.copy(number, 0).content).fields
        if (
            gateway.reporter.by_number.get(fields.get("NewOrderNumber") or fields.get("OrderNumber", ""))
            is order
        ):
            coded = [name for name in ("ConfirmationType", "OrderDuration") if name in fields]
            said.append(" ".join(words[name].get(fields[name], fields[name]) for name in coded))
    actual = ", ".join(filter(None, said)).replace("_", " ")
    if actual != confirmations:
        raise HarnessError(f"the exchange confirmed order {label} with: {actual}")
