"""A Hypothesis state machine whose every move is a line of Gherkin."""

from dataclasses import dataclass, field
from random import Random
from time import monotonic

from hypothesis import HealthCheck, Phase, Verbosity, seed, settings
from hypothesis import strategies as st
from hypothesis.errors import FlakyStrategyDefinition
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.explore.moves import Moves
from mxcert.harness.explore.script import CHECK, OUTAGES, Exploration, Move, Script
from mxcert.harness.families import values
from mxcert.harness.lives import events as ev
from mxcert.harness.lives.terms import Mix, Term

MOVES_A_SCRIPT = 40
MOST_LIVE = 4

draws = st.integers(0, 2**32)


class _Stop(BaseException):
    """Leaves Hypothesis at once, where an ordinary exception would have it replay and shrink."""


@dataclass
class Hunt:
    exploration: Exploration
    deadline: float
    most_steps: int | None
    scripts: int = 0
    steps: int = 0
    restarts: int = 0
    moves: list[Move] = field(default_factory=list)
    outcome: ScenarioResult | None = None  # of the script that did not pass
    unsupported: set[str] = field(default_factory=set)
    lacking: set[Term] = field(default_factory=set)
    offered: set[Term] = field(default_factory=set)

    def learn(self, terms: Mix, outcome: Status | None) -> None:
        """An order that the client declines ends its script, so later scripts do without its doubtful terms."""
        if outcome is Status.NOT_APPLICABLE:
            self.lacking |= {*terms} - self.offered or {*terms}
        else:
            self.offered |= {*terms}

    @property
    def over(self) -> bool:
        return monotonic() >= self.deadline or (self.most_steps is not None and self.steps >= self.most_steps)

    def run(self) -> None:
        options = settings(
            max_examples=10**9,
            stateful_step_count=MOVES_A_SCRIPT,
            phases=[Phase.generate],
            database=None,
            deadline=None,
            verbosity=Verbosity.quiet,
            suppress_health_check=list(HealthCheck),
        )

        @seed(self.exploration.seed + self.restarts)
        def machine() -> Machine:
            return Machine(self)

        try:
            run_state_machine_as_test(machine, settings=options)  # type: ignore[arg-type]  # any factory works
        except _Stop:
            pass
        except FlakyStrategyDefinition:
            # A path that Hypothesis has been down before has ended sooner: we stopped, or the client differed.
            if not (self.outcome or self.over):
                self.restarts += 1
                self.run()


class Machine(RuleBasedStateMachine):
    def __init__(self, hunt: Hunt) -> None:
        super().__init__()
        self.hunt = hunt
        self.script = Script(hunt.exploration)
        self.world = self.script.world
        self.copy = self.world.market.gateway.copies_firm
        self.moves = Moves(self.world, hunt.lacking)
        self.random = self.moves.random
        self.online = True
        self.unsettled = False  # a fault is armed, and a barrier now would heal it before the next move
        self.say("the client is logged on")

    def say(self, *lines: str) -> None:
        if lines:
            self.hunt.steps += len(lines)
            self.script.say(*lines)

    def say_one(self, lines: list[str]) -> None:
        self.say(*[self.random.choice(lines)] if lines else ())

    def reseed(self, draw: int) -> Random:
        """Hypothesis likes to repeat its draws, and each repeat here would cost a real conversation."""
        self.moves.random.seed(f"{self.hunt.exploration.seed} {self.hunt.steps} {draw}")
        return self.moves.random

    @initialize(draw=draws)
    def choose_form(self, draw: int) -> None:
        random = self.reseed(draw)
        if random.random() < 0.5:
            self.say(f"the exchange writes each message with {random.choice(values.forms(self.world.kind))}")

    @rule(draw=draws)
    def move(self, draw: int) -> None:
        """One rule with weights, since among many rules most turns would go to those that are always possible."""
        random, gateway = self.reseed(draw), self.world.market.gateway
        # Recovery from a gap can close an order, so it must be over before a request is chosen for one.
        calm = self.online and not gateway.gap_open
        live, acting = len(self.moves.live()), (calm or self.copy) and not self.moves.day_over
        weights = {
            self.enter: acting * max(MOST_LIVE - live, 0) * 2,
            self.request: acting * bool(live) * 8,
            self.fill: bool(live) * 4,
            self.amend: 3,
            self.happen: 1,
            self.reach_every_order: calm * (len(self.script.moves) > MOVES_A_SCRIPT) * 0.5,
            self.leave_in_flight: (calm and not self.copy) * 3,
            self.cross_a_cancel: (calm and not self.copy) * 0.5,
            self.spoil_a_report: calm * 3,
            self.repeat: calm * bool(gateway.last_report) * 0.5,
            self.ask_for_replay: self.online * (gateway.dialect.protocol == "fix") * 0.5,
            self.go_offline: self.online * bool(self.world.orders.named) * 2,
            self.come_back: (not self.online) * 8,
        }
        if not self.script.ended:
            random.choices([*weights], [*weights.values()])[0]()

    def enter(self) -> None:
        if line := self.moves.entry():
            self.say(line)
            self.hunt.learn(self.moves.tried, self.world.judge.result.steps[-1].status)

    def request(self) -> None:
        self.say_one(self.moves.events(ev.ASKED))

    def fill(self) -> None:
        self.say_one(self.moves.events([ev.PART, ev.TRIGGER]) or self.moves.events([ev.FILL]))

    def amend(self) -> None:
        self.say_one(self.moves.events(ev.AMENDMENTS))

    def happen(self) -> None:
        self.say_one(self.moves.events(each for each in ev.UNASKED if each not in ev.SHARED))

    def reach_every_order(self) -> None:
        """Late in a script, since little can follow."""
        everything = ["a supervisor cancels all of the firm's orders"] * self.world.kind.startswith("mx")
        self.say_one(self.moves.events([ev.DAY_END, ev.CLOSING_FILL, ev.DISCONNECTION]) + everything)

    def leave_in_flight(self) -> None:
        if lines := self.moves.in_flight():
            self.say(CHECK, *lines)

    def cross_a_cancel(self) -> None:
        if able := [each for each in self.moves.live() if self.moves.events([ev.CANCEL], [each])]:
            named = self.random.choice(able)
            across = self.random.choice(self.moves.events([ev.PART, ev.FILL, ev.CONTROL], [named]))
            slow, acts = "the exchange is slow to act on requests", "the exchange acts on the waiting request"
            self.say(slow, f"the client cancels order {named.label}", across, acts)

    def spoil_a_report(self) -> None:
        lines = self.moves.events([ev.PART] * 6 + [ev.FILL, ev.CONTROL, *ev.AMENDMENTS])
        fate = self.random.choice(["lost", "sent twice", None])
        if lines and fate:
            self.say(f"the next report is {fate}", self.random.choice(lines))
            self.unsettled = self.random.random() < 0.5
        elif lines:
            self.say(CHECK, *self.moves.mishap(self.random.choice(lines)))

    def repeat(self) -> None:
        self.say("the exchange repeats its last report")

    def ask_for_replay(self) -> None:
        self.say("the client covers each number exactly once when asked to resend everything")

    def go_offline(self) -> None:
        self.say_one([each for each in OUTAGES if "restart" not in each or self.world.client.can("restart")])
        self.online = False

    def come_back(self) -> None:
        self.say("the client logs on again")
        self.online = True

    @invariant()
    def records_match(self) -> None:
        if self.online and not self.unsettled and self.script.moves[-1] != (CHECK,):
            self.say(CHECK)
        self.unsettled = False
        if self.hunt.over or (
            self.script.ended and self.world.judge.result.steps[-1].status is not Status.WARNED
        ):
            self.conclude()

    def teardown(self) -> None:
        self.conclude()

    def conclude(self) -> None:
        hunt = self.hunt
        if not self.world.judge.result.seconds:
            if not self.online:
                self.come_back()
            self.say(*([CHECK] if self.script.moves[-1] != (CHECK,) else []))
            result = self.script.finish()
            hunt.scripts += 1
            if result.status is Status.NOT_APPLICABLE:
                hunt.unsupported.add(result.reason)
            elif result.status in (Status.FAILED, Status.ERROR):
                hunt.moves, hunt.outcome = self.script.moves, result
        if hunt.outcome or hunt.over:
            raise _Stop
