"""Giving the client a command other than an order, and judging what it sends."""

from collections.abc import Callable
from functools import partial

from mxcert.harness.contract.base import Command, Declined, Done
from mxcert.harness.trial.instructions import Asked, Instruction
from mxcert.harness.trial.world import World
from mxcert.wording.text import Text, Value


def carry_out(world: World, command: Command[Done], kind: type[Asked], what: Text) -> Asked:
    """For a command that takes exactly one request, and that the client may not refuse."""
    instruction = world.client.instructions.expect(kind, world.market.session)
    world.client.ask(command)
    return world.client.sent(instruction, what)


def instruct_in_parts(
    world: World,
    command: Command[Done],
    kind: type[Asked],
    most: int,
    what: Text,
    settled: Callable[[list[Asked]], bool],
    may_refuse: bool,
) -> list[Instruction[Asked]]:
    """For a command that may rightly take several requests. Empty if the client refused it."""
    client = world.client
    parts = [world.client.instructions.expect(kind, world.market.session) for _ in range(most)]
    refused = isinstance(client.attempt(command) if may_refuse else client.ask(command), Declined)
    if not refused:
        client.sent(parts[0], what)
        # Each part has a time-out of its own, so a client that throttles itself need only keep going.
        while not settled(sent := requests_of(parts)) and len(sent) < most:
            following = next(part for part in parts if part.request is None)
            if not world.waits.within(world.waits.timeouts.wire, partial(getattr, following, "request")):
                break
        world.sync()
    for part in parts:
        if refused or part.request is None:
            world.client.instructions.withdraw(part)
    return [] if refused else [part for part in parts if part.request]


def requests_of(parts: list[Instruction[Asked]]) -> list[Asked]:
    return [part.request for part in parts if part.request]


def as_instructed(
    world: World, what: Text, expected: Value, actual: Value, assumption: str | None = None
) -> None:
    """A wrong request ends the scenario even if it only warns: the market is no longer as the text says."""
    world.judge.require(
        expected == actual, Text("client.as_instructed", what=what), expected, actual, assumption=assumption
    )
