"""Logging on and off, and losing the line."""

from typing import Annotated

from mxcert.harness.trial.phrases import check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.steps.scopes import unpublished
from mxcert.wording.text import Text, Value

Kind = Annotated[str, one_of({kind: kind for kind in SESSION_KINDS})]


@step("the client is logged on[ over {kind}]")
@step("the client logs on[ again]")
def logs_on(world: World, kind: Kind | None = None) -> None:
    """Naming a session kind makes the scenario run over that kind."""
    world.sessions.log_on()


@step("the client is logged on over two connections")
def logs_on_twice(world: World) -> None:
    """The second belongs to another trader of the firm. Tag the scenario @needs:multi-session."""
    second = world.market.open(f"{world.market.session}-2")
    world.sessions.log_on()
    world.sessions.log_on(second.name)


@check("the client logs off")
def logs_off(world: World) -> None:
    world.sessions.log_off()


def _loses_reports(world: World) -> str | None:
    return world.market.gateway.assumed.get("withhold") if world.market.gateway.faults.held_frames else None


@step("the line drops", assumes=_loses_reports)
def line_drops(world: World) -> None:
    """The outage lasts until the client is told to log on again."""
    world.sessions.drop_line()


@step("the client restarts", assumes=unpublished("restart"))
def restarts(world: World) -> None:
    """Tag the scenario @needs:restart."""
    world.sessions.restart()


@check("the client confirms when the exchange logs it off")
def confirms_logoff(world: World) -> None:
    gateway = world.market.gateway
    world.sync()
    before = gateway.logoffs
    world.market.exchange.admit(gateway.name, False)
    gateway.log_off(Text("line.end_of_session"))
    world.sessions.confirm_log_off(before, Text("connection.confirms_logoff"))


@check("the client has stayed logged on")
def stayed_on(world: World) -> None:
    """Since its first logon."""
    world.sync()
    gateway = world.market.gateway
    count, expected = gateway.logons, Text("connection.up", count=1)
    actual: Value = (
        Text("connection.up", count=count) if gateway.line else Text("connection.down", count=count)
    )
    holds = actual == expected
    if not holds and (why := world.watch.last_hang_up(gateway.name)):
        actual = actual, Text("wait.ended", why=why)
    world.judge.check(holds, Text("connection.stays_up"), expected, actual)


@step("heartbeats are {seconds} second[s] apart")
def heartbeats(world: World, seconds: int) -> None:
    """Before the client logs on."""
    world.market.heartbeat = seconds


@step("the client's profile does not have the risk tools enabled")
def basic_profile(world: World) -> None:
    world.market.gateway.risk_tools, world.market.tests_basic_profile = False, True


@step("the client's profile has the risk tools enabled")
def full_profile(world: World) -> None:
    """With `profile: basic` in the configuration, the scenario is not applicable."""
    market, gateway = world.market, world.market.gateway
    gateway.risk_tools = market.setup.participants.profiles[gateway.details.profile].risk_tools
    market.tests_basic_profile = False
    market.needs_risk_tools()


@step("the gateway loses the trading engine")
def loses_engine(world: World) -> None:
    world.market.gateway.lose_engine()


@step("the gateway regains the trading engine")
def regains_engine(world: World) -> None:
    world.market.gateway.regain_engine()
