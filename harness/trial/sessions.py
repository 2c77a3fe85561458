"""Logging on, logging off and losing the line, in the same way for every protocol."""

from collections.abc import Callable
from typing import Any

from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.contract.sessions import Connect, Disconnect, Restart
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.base import Gateway

RETRY_SECONDS = 1.0
_STATES = {True: "logged on", False: "logged off", None: "no such session in its state"}


def log_on(world: World, session: str | None = None, reset: bool = False) -> None:
    gateway = world.open(session or world.session)
    if gateway.logons and gateway.line is None:
        world.client.await_line_down(gateway)
    world.exchange.admit(gateway.name, True)
    world.client.ask(Connect(session=gateway.name, reset=reset))
    world.wait(lambda: gateway.line, "The client logs on", "a logon", "CORE-LOGON", gateway=gateway)
    shows_session(world, gateway, True)
    world.sync()


def log_off(world: World) -> None:
    gateway = world.gateway
    world.sync()
    before = gateway.logoffs
    world.exchange.admit(gateway.name, False)
    world.client.ask(Disconnect(session=gateway.name))
    confirm_log_off(world, before, "The client logs off in good order", "CORE-LOGOFF")


def confirm_log_off(world: World, before: int, description: str, requirement: str | None = None) -> None:
    gateway = world.gateway
    world.wait(lambda: gateway.logoffs > before, description, "a logoff message", requirement)
    world.judge.check(True, description, "a logoff message", "a logoff message", "wire", requirement)
    shows_session(world, gateway, False)


def drop_line(world: World, session: str | None = None) -> None:
    """The outage lasts until the next `log_on`, even for a client that reconnects by itself."""
    gateway = world.open(session or world.session)
    world.exchange.admit(gateway.name, False)
    if gateway.faults.held_frames:
        world.rest_on(gateway.assumed.get("withhold"))
    gateway.faults.held_frames = None
    gateway.drop()
    shows_session(world, gateway, False)


def restart(world: World) -> None:
    gateway = world.gateway
    world.sync()
    world.exchange.admit(gateway.name, False)
    world.client.ask(Restart())
    description = "The client drops its line when it restarts"
    world.wait(lambda: gateway.line is None, description, "a closed connection", "CORE-CONTRACT")


def judge_retries(world: World, logons: Callable[[], int], assumption: str) -> None:
    """For a gateway that has been set to refuse every logon. `logons` counts the client's attempts."""
    gateway, limit = world.gateway, world.setup.assumptions.integer(assumption)
    world.exchange.admit(gateway.name, True)
    world.client.ask(Connect(session=gateway.name))
    world.wait(logons, "The client logs on", "a logon", "CORE-LOGON")
    # With the session down there is no barrier to be had, so this watches the clock.
    world.within(RETRY_SECONDS, lambda: logons() - 1 > limit)
    world.exchange.admit(gateway.name, False)
    retries, expected = logons() - 1, f"at most {limit} more logons in the next second"
    world.judge.check(retries <= limit, "The client spaces its retries", expected, f"{retries} logons")
    shows_session(world, gateway, gateway.line is not None)  # a FIX client gets past "too low" by resetting


def shows_session(world: World, gateway: Gateway[Any], logged_on: bool) -> None:
    if world.client.attended:  # the wait is for a program's sake
        return

    def compare(state: ClientState) -> Comparison:
        shown = next((each.logged_on for each in state.sessions if each.name == gateway.name), None)
        return Comparison(shown is logged_on, _STATES[logged_on], _STATES[shown])

    holds, expected, actual = world.client.poll(State(), compare, world.config.timeouts.wire)
    description = f"The client knows that session {gateway.name} is {expected}"
    if not holds:
        world.judge.stalled = True
        world.judge.stop(description, expected, actual, "reported", "CORE-LOGON")
    world.judge.check(holds, description, expected, actual, "reported", "CORE-LOGON")
