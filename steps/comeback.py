"""Brings a client back from whatever has befallen its line, in one way for every protocol.

The client may reconnect by itself or wait to be told, and the recovery may fail in its turn.
"""

from collections.abc import Callable

from mxcert.harness.contract.sessions import Connect, Restart
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.mishaps import Mishap
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.mock_exchange.gateways.stamp.session import StampSessionGateway
from mxcert.protocols.stamp.codec import SESSION
from mxcert.protocols.stamp.framer import unpack
from mxcert.protocols.traffic import CLIENT_LEFT
from mxcert.wording.text import Text

MOST_ROUNDS = 8
# Neither decides a verdict: the first saves polling, and the second repeats a `connect` that came too soon.
HANG_UP_SECONDS, REMINDER_SECONDS = 0.1, 1.0


class _Progress:
    def __init__(self) -> None:
        self.line: Line | None = None  # the last on which the client showed itself logged on
        self.restarts = 0
        self.overcome = 0  # mishaps from which the client has recovered
        self.level_at = -1  # the length of the wire log when the client was last level


def disturbance(world: World) -> Callable[[], bool]:
    """Tells whether the line of this moment has failed, or has never been sound."""
    gateway = world.market.gateway
    mishaps, line, sprung = gateway.mishaps, gateway.line, len(gateway.mishaps.sprung)
    return lambda: (
        not (line and line.open) or line is mishaps.dead or gateway.gap_open or len(mishaps.sprung) != sprung
    )


def doubt(world: World) -> str | None:
    """A numbering that only drew a warning explains whatever the exchange goes on to ignore."""
    warned = (each for each in world.judge.result.checks if each.status == "warned")
    return next((each.assumption for each in warned if each.requirement == "CORE-NUMBERING"), None)


def bring_back(world: World) -> None:
    """Returns once the client is logged on, and both sides have taken in all that the other has sent."""
    gateway, progress = world.market.gateway, world.kept(_Progress)
    if progress.level_at == len(world.watch.log) and not gateway.backlog and not disturbance(world)():
        return
    for _ in range(MOST_ROUNDS):
        _end_failed_line(world, progress)
        if gateway.line is None:
            _log_on(world)
        disturbed = disturbance(world)
        if not disturbed() and gateway.line is not progress.line:
            progress.line = gateway.line
            gateway.recovering = None  # no doubt about recovery excuses missing the answer to a logon
            world.sessions.shows_session(gateway, True, unless=disturbed)
        if not disturbed():
            _catch_up(world, disturbed)
        _judge_fresh_start(world, progress)
        if not disturbed():
            progress.level_at, progress.overcome = len(world.watch.log), len(gateway.mishaps.sprung)
            return
    actual = (
        Text("session.logons", count=gateway.logons),
        Text("wait.ended", why=world.watch.last_hang_up(gateway.name)),
    )
    world.judge.stop(
        Text("mishap.settles"), Text("connection.lasting"), actual, "wire", "REC-LOSS", doubt(world)
    )


def _end_failed_line(world: World, progress: _Progress) -> None:
    gateway = world.market.gateway
    restarts = [line for mishap, line in gateway.mishaps.sprung if mishap is Mishap.RESTART]
    if len(restarts) > progress.restarts:
        progress.restarts = len(restarts)
        world.client.ask(Restart())
        description, expected = Text("session.restart_drops"), Text("session.closed")
        world.waits.until(lambda: not restarts[-1].open, description, expected, "CORE-CONTRACT")
    if gateway.mishaps.dead:
        gateway.mishaps.dead.close(Text("line.dropped"))
    if gateway.gap_open and (line := gateway.line):
        gateway.expose_gap()
        description, expected = Text("session.notices_loss"), Text("session.logon_after_jump")
        world.waits.until(lambda: not line.open, description, expected, "REC-LOSS")


def _log_on(world: World) -> None:
    market, waits = world.market, world.waits
    gateway = market.gateway
    sprung = len(gateway.mishaps.sprung)

    def tried() -> bool:
        return gateway.line is not None or len(gateway.mishaps.sprung) != sprung

    def tell() -> None:
        if not tried() and not any(line.open for line in gateway.lines):
            world.client.ask(Connect(session=gateway.name))

    if gateway.copies_firm:
        market.needs_risk_tools(gateway.name)
    market.exchange.admit(gateway.name, True)
    if gateway.lines:
        # A client whose logon was cut shows as logged off both before it has noticed and after.
        waits.within(HANG_UP_SECONDS, lambda: tried() or all(line.released for line in gateway.lines))
        world.sessions.await_line_down(gateway)
    tell()
    if not waits.within(min(REMINDER_SECONDS, waits.timeouts.wire), tried):
        tell()
    waits.until(tried, Text("session.logs_on"), Text("session.logon"), "CORE-LOGON", doubt(world))


def _catch_up(world: World, disturbed: Callable[[], bool]) -> None:
    """Where recovery is an assumption, it only warns. Once every report has arrived, the books must be right."""
    gateway = world.market.gateway
    assumption = SESSION if isinstance(gateway, StampSessionGateway) else gateway.assumed.get("withhold")
    description, expected = Text("mishap.gets_reports"), Text("mishap.every_report")

    def missing() -> Text | None:
        count = _undelivered(world)
        return Text("mishap.undelivered", count=count) if count else None

    if isinstance(gateway, FeedGateway):
        if missing():
            gateway.beat()  # it shows a loss at the end
        world.waits.until(lambda: disturbed() or not missing(), description, expected, "REC-LOSS", assumption)
        return
    passed = gateway.probe()
    keeps_up = Text("session.keeps_up"), Text("session.probe_answer")
    world.waits.until(lambda: disturbed() or passed(), *keeps_up, "CORE-LIVENESS", assumption)
    if assumption and not disturbed() and (actual := missing()):
        world.judge.stop(description, expected, actual, "wire", "REC-LOSS", assumption)


def _undelivered(world: World) -> int:
    """The STAMP reports that the wire log does not show arriving whole and, on order entry, in their turn."""
    gateway = world.market.gateway
    whole = (each for each in world.watch.log if each.what == "to-client" and each.note != Fault.HALVE)
    numbers = [packet.number for each in whole if (packet := unpack(each.raw)) and packet.number]
    if isinstance(gateway, FeedGateway):
        return len({*range(gateway.earlier + gateway.before.sent + 1, gateway.last_number + 1)} - {*numbers})
    assert isinstance(gateway, StampSessionGateway)
    reached = gateway.before.sent
    for number in numbers:
        reached += number == reached + 1
    return len(gateway.session.sent) - reached


def _judge_fresh_start(world: World, progress: _Progress) -> None:
    """A client that keeps half a message may get by through hanging up on what it then cannot read."""
    sprung = world.market.gateway.mishaps.sprung[progress.overcome :]
    halved = [line.number for mishap, line in sprung if mishap is Mishap.HALVE]
    following = {number + 1 for number in halved} - {line.number for _, line in sprung}
    answered = {each.connection for each in world.watch.log if each.what == "to-client"} if following else ()
    if any(
        each.note == CLIENT_LEFT and each.connection in following and each.connection in answered
        for each in world.watch.log
    ):
        description, expected = Text("mishap.starts_afresh"), Text("connection.lasting")
        world.judge.stop(description, expected, CLIENT_LEFT, "wire", "REC-STREAM")
