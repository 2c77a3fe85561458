"""The client on trial, as a scenario deals with it: told what to do, then asked what it believes."""

from collections.abc import Callable
from time import monotonic
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn

from mxcert.harness.contract.base import Command, Declined, Reply
from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.contract.sessions import Begin, End
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.errors import NotApplicable
from mxcert.harness.trial.instructions import Asked, Instruction
from mxcert.mock_exchange.gateways.base import Gateway

if TYPE_CHECKING:
    from mxcert.harness.trial.world import World

FIRST_POLL, SLOWEST_POLL = 0.002, 0.1
_ALWAYS_NEEDED = ("begin", "connect", "state", "end")


class Comparison(NamedTuple):
    """How something that the client reports compares with what it should."""

    holds: bool
    expected: str
    actual: str


class Client:
    def __init__(self, world: "World", driver: Driver) -> None:
        self._world = world
        self._driver = driver
        self.attended = driver.attended
        self.begun = False

    def can(self, capability: str) -> bool:
        return capability in self._world.capabilities

    def attempt(self, command: Command[Reply]) -> Reply | Declined:
        """Give a command that the client may refuse. Any other error ends the scenario."""
        if not self.begun:
            self._begin()
        answer = self._driver.call(command)
        if isinstance(answer, Declined) and answer.error != "refused":
            self._declined(command, answer)
        return answer

    def ask(self, command: Command[Reply]) -> Reply:
        """Give a command that the client must carry out."""
        answer = self.attempt(command)
        if isinstance(answer, Declined):
            self._declined(command, answer)
        return answer

    def instruct(
        self,
        command: Command[Reply],
        kind: type[Asked],
        session: str | None = None,
        may_refuse: bool = False,
        fits: Callable[[Asked], bool] | None = None,
    ) -> Instruction[Asked] | None:
        """Give a command that should bring one request to the exchange. None if it was refused."""
        instructions = self._world.instructions
        instruction = instructions.expect(kind, session or self._world.session, fits)
        if isinstance(self.attempt(command) if may_refuse else self.ask(command), Declined):
            instructions.withdraw(instruction)
            return None
        return instruction

    def sent(self, instruction: Instruction[Asked], what: str) -> Asked:
        """Wait for the request to reach the exchange."""
        return self._world.wait(lambda: instruction.request, f"The client sends {what}", what, "CORE-ORDERS")

    def poll(
        self, query: Command[Reply], compare: Callable[[Reply], Comparison], seconds: float | None = None
    ) -> Comparison:
        """Ask until the answer is right, since a client's records may lag behind its session."""
        world = self._world
        deadline = monotonic() + (world.config.timeouts.settle if seconds is None else seconds)
        pause = FIRST_POLL
        while True:
            late = monotonic() >= deadline
            comparison = compare(self.ask(query))
            if comparison.holds or late or self.attended:
                return comparison
            world.loop.run_until(world.breached, pause)
            world.judge_traffic()
            pause = min(pause * 2, SLOWEST_POLL)

    def reports(
        self,
        query: Command[Reply],
        description: str,
        compare: Callable[[Reply], Comparison],
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> bool:
        """A `reported` check: behind a barrier, the answer to a query must come right."""
        self._world.sync()
        holds, expected, actual = self.poll(query, compare)
        return self._world.judge.check(
            holds, description, expected, actual, "reported", requirement, assumption
        )

    def shows(
        self,
        description: str,
        compare: Callable[[ClientState], Comparison],
        requirement: str | None = None,
        assumption: str | None = None,
    ) -> bool:
        return self.reports(State(), description, compare, requirement, assumption)

    def await_line_down(self, gateway: Gateway[Any]) -> None:
        """A client that has yet to notice would take `connect` for something that it has done already."""

        def noticed(state: ClientState) -> Comparison:
            on = any(each.logged_on for each in state.sessions if each.name == gateway.name)
            return Comparison(gateway.line is not None or not on, "", "")

        if not self.attended:
            self.poll(State(), noticed, self._world.config.timeouts.wire)

    def end(self) -> None:
        if self.begun:
            self.ask(End())

    def _begin(self) -> None:
        self.begun = True
        self._driver.start()
        self.ask(Begin.model_validate(self._world.opening()))

    def _declined(self, command: Command[Reply], answer: Declined) -> NoReturn:
        said = f"{answer.error}: {answer.message}" if answer.message else answer.error
        optional = "optional" in self._world.result.tags and command.cmd not in _ALWAYS_NEEDED
        if answer.error == "unsupported" and optional:
            raise NotApplicable(f"the client answered {said}")
        description = f"The client carries out `{command.cmd}`"
        # Only the second may be excused by an assumption that the scenario rests on.
        rule = "CORE-CONTRACT" if command.cmd in _ALWAYS_NEEDED or answer.error == "failed" else "CORE-ORDERS"
        self._world.judge.stop(description, "ok", said, "reported", rule)
