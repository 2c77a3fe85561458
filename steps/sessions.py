"""Logging on and off, and losing the line."""

from typing import Annotated

from mxcert.harness.trial import sessions
from mxcert.harness.trial.phrases import check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import SESSION_KINDS

Kind = Annotated[str, one_of({kind: kind for kind in SESSION_KINDS})]


@step("the client is logged on[ over {kind}]")
@step("the client logs on[ again]")
def logs_on(world: World, kind: Kind | None = None) -> None:
    """Naming a session kind makes the scenario run over that kind."""
    sessions.log_on(world)


@step("the client is logged on over two connections")
def logs_on_twice(world: World) -> None:
    """The second belongs to another trader of the firm. Tag the scenario @needs:multi-session."""
    second = world.open(f"{world.session}-2")
    sessions.log_on(world)
    sessions.log_on(world, second.name)


@check("the client logs off")
def logs_off(world: World) -> None:
    sessions.log_off(world)


@step("the line drops")
def line_drops(world: World) -> None:
    """The outage lasts until the client is told to log on again."""
    sessions.drop_line(world)


@step("the client restarts")
def restarts(world: World) -> None:
    """Tag the scenario @needs:restart."""
    world.rest_on(world.gateway.assumed.get("restart"))
    sessions.restart(world)


@check("the client confirms when the exchange logs it off")
def confirms_logoff(world: World) -> None:
    gateway = world.gateway
    world.sync()
    before = gateway.logoffs
    world.exchange.admit(gateway.name, False)
    gateway.log_off("End of session")
    sessions.confirm_log_off(world, before, "The client confirms the exchange's logoff")


@check("the client has stayed logged on")
def stayed_on(world: World) -> None:
    """Since its first logon."""
    world.sync()
    gateway = world.gateway
    actual = f"{gateway.logons} logon(s), and {'connected' if gateway.line else 'not connected'} now"
    holds = gateway.line is not None and gateway.logons == 1
    world.judge.check(holds, "The connection stays up", "1 logon(s), and connected now", actual)


@step("heartbeats are {seconds} second[s] apart")
def heartbeats(world: World, seconds: int) -> None:
    """Before the client logs on."""
    world.heartbeat = seconds


@step("the client's profile does not have the risk tools enabled")
def basic_profile(world: World) -> None:
    world.gateway.risk_tools = False


@step("the client's profile has the risk tools enabled")
def full_profile(world: World) -> None:
    world.gateway.risk_tools = True


@step("the gateway loses the trading engine")
def loses_engine(world: World) -> None:
    world.gateway.lose_engine()


@step("the gateway regains the trading engine")
def regains_engine(world: World) -> None:
    world.gateway.regain_engine()
