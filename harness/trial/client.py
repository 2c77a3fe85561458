"""The client on trial, as a scenario deals with it: told what to do, then asked what it believes."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import partial
from time import monotonic
from typing import NamedTuple, NoReturn, cast

from mxcert.harness.contract.base import Command, Declined, Done, Reply
from mxcert.harness.contract.orders import CancelOrder, ClientState, EnterOrder, ModifyOrder
from mxcert.harness.contract.sessions import End
from mxcert.harness.errors import NotApplicable
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.contracts import contracts_named, plain_order
from mxcert.harness.trial.instructions import Asked, Instruction, Instructions
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.refusals import own_refusal
from mxcert.harness.trial.waits import Waits
from mxcert.harness.trial.watch import Watch
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.requests import Enter
from mxcert.wording.text import Text, Value

FIRST_POLL, SLOWEST_POLL = 0.002, 0.1
SECONDS_A_MESSAGE = 0.1
# A client that asks for replays without end must not keep a person typing.
MOST_TIMES_ASKED = 5
_ALWAYS_NEEDED = ("begin", "connect", "state", "end")


class Comparison(NamedTuple):
    """How something that the client reports compares with what it should."""

    holds: bool
    expected: Value = ""
    actual: Value = ""
    diagnosis: Text | None = None  # the first field that is wrong, with both its values


class Client:
    def __init__(
        self,
        bench: Bench,
        market: Market,
        judge: Judge,
        watch: Watch,
        waits: Waits,
        instructions: Instructions,
    ) -> None:
        self.instructions = instructions
        self.attended = bench.driver.attended
        self.bridge = bench.premises.client.bridge
        self.optional = "optional" in judge.result.tags  # it may lack what the scenario is about
        self.begun = False
        # Puts back in its records what it may rightly leave out.
        self.completed: Callable[[ClientState], ClientState] = lambda state: state
        self._driver = bench.driver
        self._capabilities = bench.premises.client.capabilities
        self._market = market
        self._judge = judge
        self._watch = watch
        self._waits = waits
        self._lacking: tuple[str, ...] = ()

    def can(self, capability: str) -> bool:
        return capability in self._capabilities

    @contextmanager
    def may_lack(self) -> Iterator[None]:
        """Within this, the scenario goes on without an instruction that is answered `unsupported`."""
        self._lacking = ("unsupported",)
        try:
            yield
        finally:
            self._lacking = ()

    def attempt(self, command: Command[Reply], excuses: Collection[str] = ("refused",)) -> Reply | Declined:
        """Give a command that the client may refuse. Any other error ends the scenario."""
        if not self.begun:
            self._begin()
        answer = self._call(command)
        if isinstance(answer, Declined) and answer.error not in excuses:
            self._declined(command, answer)
        return cast(Reply, self.completed(answer)) if isinstance(answer, ClientState) else answer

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
        instruction = self.instructions.expect(kind, session or self._market.session, fits)
        taken = False
        try:
            taken = not isinstance(self.attempt(command, ("refused",) * may_refuse + self._lacking), Declined)
        finally:
            if not taken:
                self.instructions.withdraw(instruction)
        return instruction if taken else None

    def sent(self, instruction: Instruction[Asked], what: Value) -> Asked:
        """Wait for the request to reach the exchange."""
        description = Text("client.sends", what=what)
        return self._waits.until(lambda: instruction.request, description, what, "CORE-ORDERS")

    def poll(
        self, query: Command[Reply], compare: Callable[[Reply], Comparison], seconds: float | None = None
    ) -> Comparison:
        """Ask until the answer is right, since a client's records may lag behind its session."""
        settle = self._waits.timeouts.settle
        seconds = settle if seconds is None else seconds
        if self.attended:
            return self._ask_a_person(query, compare, min(seconds, settle))
        began, pause, moved, before = monotonic(), FIRST_POLL, 0.0, None
        while True:
            waited, reply = monotonic() - began, self.ask(query)
            if before not in (None, reply):  # records that are still catching up get more time, within reason
                moved = min(waited, SECONDS_A_MESSAGE * len(self._watch.log))
            comparison, late, before = compare(reply), waited - moved >= seconds, reply
            if comparison.holds and pause > FIRST_POLL:
                self._waits.lags.append(waited)
            if comparison.holds or late:
                self._waits.ran_out |= not comparison.holds
                return comparison
            self._waits.within(pause)
            pause = min(pause * 2, SLOWEST_POLL)

    def end(self) -> None:
        if self.begun:
            self.ask(End())

    def _call(self, command: Command[Reply]) -> Reply | Declined:
        mark, answer = len(self._watch.log), self._driver.call(command)
        if (
            self.bridge
            and isinstance(answer, Done)
            and isinstance(command, EnterOrder | ModifyOrder | CancelOrder)
        ):
            seconds = self._waits.timeouts.settle
            return own_refusal(self._driver, self._market, self._watch, command.ref, mark, seconds) or answer
        return answer

    def _ask_a_person(
        self, query: Command[Reply], compare: Callable[[Reply], Comparison], seconds: float
    ) -> Comparison:
        """A wrong answer stands unless the exchange has overtaken it, as with a replay that was on its way."""
        for _ in range(MOST_TIMES_ASKED):
            mark = len(self._watch.log)
            comparison = compare(self.ask(query))
            overtaken = partial(self._watch.business, "to-client", mark)
            if comparison.holds or not self._waits.within(seconds, overtaken):
                break
        return comparison

    def _begin(self) -> None:
        self.begun = True
        self._driver.start()
        self.ask(self._market.announce(self._judge.result.id))

    def _trades(self, contract: Instrument) -> bool:
        """Only the plainest order tells a contract that it lacks from a term that it must support."""
        probe = self.instructions.expect(Enter, self._market.session)
        answer = self._driver.call(plain_order(self._market, contract))
        if isinstance(answer, Declined) and answer.error == "unsupported":
            self.instructions.withdraw(probe)
            return False
        self._judge.note(Text("note.trades_contract", instrument=contract.symbol))
        return True

    def _declined(self, command: Command[Reply], answer: Declined) -> NoReturn:
        said = f"{answer.error}: {answer.message}" if answer.message else answer.error
        if answer.error == "unsupported" and command.cmd not in _ALWAYS_NEEDED:
            if self.optional:
                raise NotApplicable(Text("cause.unsupported", answer=said))
            for contract in contracts_named(self._market, command):
                if not self._trades(contract):
                    raise NotApplicable(Text("cause.contract", instrument=contract.symbol))
        # Only the second may be excused by an assumption that the scenario rests on.
        rule = "CORE-CONTRACT" if command.cmd in _ALWAYS_NEEDED or answer.error == "failed" else "CORE-ORDERS"
        self._judge.stop(Text("client.carries_out", command=command.cmd), "ok", said, "reported", rule)
