"""STAMP's syntax, and the order-entry session that mxcert defines for it."""

from collections.abc import Iterable
from typing import Annotated

from mxcert.harness.contract.sessions import Connect
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.stamp.mx import MxStampGateway
from mxcert.mock_exchange.gateways.stamp.orders import OrderEntryGateway
from mxcert.mock_exchange.gateways.stamp.wording import StampGateway, Style
from mxcert.protocols.stamp.codec import SESSION, Message
from mxcert.protocols.stamp.framer import unpack
from mxcert.protocols.stamp.session import last_received

# One for the gap, and one for each heartbeat or probe that crosses the replay.
MAX_REQUESTS = 5

Written = Annotated[Style, one_of({style.value: style for style in Style})]
Removes = Annotated[bool, one_of({"removes": True, "keeps": False})]


def stamp(world: World) -> OrderEntryGateway:
    if not isinstance(world.market.gateway, OrderEntryGateway):
        raise HarnessError("this step is for STAMP order entry")
    return world.market.gateway


def _sent(world: World, since: int = 0, name: str | None = None) -> list[tuple[int | None, Message]]:
    """The client's messages of one name, or else its numbered ones, each with its number."""
    frames = [
        each.raw
        for each in world.watch.log[since:]
        if (each.what, each.session) == ("from-client", world.market.session)
    ]
    packets = filter(None, map(unpack, frames))
    messages = [(packet.number, stamp(world).codec.parse(packet.content)) for packet in packets]
    return [each for each in messages if (each[1].name == name if name else each[0] is not None)]


def _listed(numbers: Iterable[object]) -> str:
    return ", ".join(map(str, numbers)) or "none"


@step("the exchange writes each message with {style}")
def styled(world: World, style: Written) -> None:
    """Over STAMP order entry or on the feed. Every one of these is legal."""
    if not isinstance(world.market.gateway, StampGateway):
        raise HarnessError("this step is for STAMP sessions and the feed")
    world.market.gateway.style = style


@step("the STAMP session follows mxcert's own rules", assumes=SESSION)
def own_rules(world: World) -> None:
    """The real session is not public, so from here on a breach only warns."""


@check("the client's STAMP requests carry the numbers {numbers}")
def numbered(world: World, numbers: str) -> None:
    """As in "1, 2, 3". Messages that are sent again are left out."""
    world.sync()
    sent = _listed([number for number, message in _sent(world) if message.fields.get("Retrans") != "Y"])
    world.judge.check(sent == numbers, "The client numbers its requests in order", numbers, sent)


@check("the client answers a probe with the last numbers that it received and sent")
def answers_probe(world: World) -> None:
    session = stamp(world).session
    world.sync()
    answer = session.last_answer
    expected = f"received {len(session.sent)}, sent {session.received}"
    actual = (
        f"received {last_received(answer)}, sent {answer.fields['LastSequenceSent']}" if answer else "none"
    )
    world.judge.check(actual == expected, "The client's answer gives its true position", expected, actual)


@check("the client sends a STAMP heartbeat of its own accord")
def sends_heartbeat(world: World) -> None:
    gateway = stamp(world)
    before, description, expected = (
        gateway.heartbeats,
        "The idle client shows that it is alive",
        "a heartbeat",
    )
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
    description, expected = "The client gives up a dead line", f"a closed connection after {seconds} s"
    world.waits.until(lambda: gateway.line is None, description, expected, extra_seconds=seconds)
    world.judge.check(True, description, expected, "a closed connection")
    world.sessions.shows_session(gateway, False)


@check("the client sends again, once each, exactly the requests after number {after}")
def retransmits(world: World, after: int) -> None:
    """The exchange asks for them. The always-on checks compare each with its original."""
    gateway = stamp(world)
    world.sync()
    mark, expected = len(world.watch.log), _listed(range(after + 1, gateway.session.received + 1))
    gateway.ask_again(after)
    world.sync()
    actual = _listed(
        [
            number if message.fields.get("Retrans") == "Y" else f"{number} (not marked as sent again)"
            for number, message in _sent(world, mark)
        ]
    )
    world.judge.check(actual == expected, "The client's replay covers each number once", expected, actual)


@check("the client has asked for retransmission only a few times")
def asks_sparingly(world: World) -> None:
    world.sync()
    count = len(_sent(world, name="RetransRequest"))
    description = "The client does not flood the exchange with requests"
    world.judge.check(count <= MAX_REQUESTS, description, f"at most {MAX_REQUESTS}", str(count))


@step("the STAMP gateway sends its last report again under a new number")
def resends(world: World) -> None:
    stamp(world).resend_last_report()


@step("the client signs on again and is sent what it missed, however long that takes")
def slow_recovery(world: World) -> None:
    gateway = stamp(world)
    seconds = len(gateway.backlog) * gateway.faults.pause
    world.market.exchange.admit(gateway.name, True)
    world.client.ask(Connect(session=gateway.name))
    line = world.waits.until(lambda: gateway.line, "The client logs on", "a sign-on", "CORE-LOGON")
    description, expected = "The client stays for the whole recovery", "a connection that stays up"
    world.waits.until(lambda: line.open and line.flushed, description, expected, extra_seconds=seconds)


@check("the client spaces its attempts when its sign-on is refused")
def spaces_attempts(world: World) -> None:
    stamp(world).refuse_sign_on = "This user is suspended"
    world.sessions.judge_retries(lambda: len(_sent(world, name="SignOn")), "stamp.sign_on_retries")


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
    for number in range(1, len(gateway.session.sent) + 1):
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
