"""A Hypothesis state machine whose every move is a line of Gherkin."""

from dataclasses import dataclass, field
from time import monotonic
from typing import TypeVar

from hypothesis import HealthCheck, Phase, Verbosity, seed, settings
from hypothesis import strategies as st
from hypothesis.errors import FlakyStrategyDefinition
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.explore.script import CHECK, OUTAGES, Exploration, Script
from mxcert.harness.families import values
from mxcert.harness.trial.orders import DEFAULT_INSTRUMENTS, Named
from mxcert.protocols.vocabulary import Side

MOVES_A_SCRIPT = 40
MOST_LIVE = 4

Choice = TypeVar("Choice")

picks = st.integers(0, 11)
edges = st.none() | st.integers(0, 59)  # which of the boundary values to use, if any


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
    lines: list[str] = field(default_factory=list)
    outcome: ScenarioResult | None = None  # of the script that did not pass
    unsupported: set[str] = field(default_factory=set)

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
        self.instrument = self.world.market.venue.instrument(
            DEFAULT_INSTRUMENTS[self.world.market.gateway.details.venue]
        )
        self.online = True
        self.unsettled = False  # a fault is armed, and a barrier now would heal it before the next move
        self.say("the client is logged on")

    def say(self, *lines: str) -> None:
        self.hunt.steps += len(lines)
        self.script.say(*lines)

    def live(self) -> list[Named]:
        named = self.world.orders.named.values()
        return [] if self.script.ended else [each for each in named if each.order and each.order.remaining]

    def traded(self) -> list[Named]:
        named = self.world.orders.named.values()
        return [
            each for each in named if each.order and any(not fill.trade.busted for fill in each.order.fills)
        ]

    def price(self, side: Side, pick: int) -> str:
        """Buys below the reference price and sells above, so that the firm never trades with itself."""
        reference = self.instrument.reference_price
        prices = [each for each in values.prices(self.instrument) if (each < reference) is (side is Side.BUY)]
        return f"{_choose(prices, pick):f}"

    def trade(self, pick: int, lots: int) -> None:
        order = _choose(self.live(), pick).accepted
        size = min(lots * self.instrument.lot, order.remaining)
        self.say(
            f"another participant {order.terms.side.opposite}s {size} {self.instrument.symbol} at {order.price:f}"
        )

    def acting(self) -> bool:
        return self.online and not self.copy and bool(self.live())

    @initialize(form=edges)
    def choose_form(self, form: int | None) -> None:
        if form is not None:
            self.say(f"the exchange writes each message with {_choose(values.forms(self.world.kind), form)}")

    @precondition(lambda self: (self.online or self.copy) and len(self.live()) < MOST_LIVE)
    @rule(
        side=st.sampled_from(Side),
        lots=st.integers(2, 30),
        pick=picks,
        while_connected=st.booleans(),
        size=edges,
        account=edges,
    )
    def enter(
        self, side: Side, lots: int, pick: int, while_connected: bool, size: int | None, account: int | None
    ) -> None:
        instrument, label = self.instrument, f"N{len(self.world.orders.named) + 1}"
        usual = lots * instrument.lot, True
        quantity, ordinary = usual if size is None else _choose([*values.sizes(instrument).items()], size)
        terms = f"{side} {quantity} {instrument.symbol} at {self.price(side, pick)}"
        if account is not None:
            accounts = [name for some in values.accounts().values() for name in some if some[name]]
            terms += f", account {_choose(accounts, account)}"
        if self.copy:
            self.say(f"another trader of the firm enters order {label}: {terms}")
            return
        if while_connected and instrument.venue == "mx" and not self.hunt.unsupported:
            terms += ", while connected"
        self.say(f"the client {'enters' if ordinary else 'tries to enter'} order {label}: {terms}")

    @precondition(acting)
    @rule(pick=picks, lots=st.integers(1, 30), reprice=st.booleans(), refused=st.booleans())
    def modify(self, pick: int, lots: int, reprice: bool, refused: bool) -> None:
        named = _choose(self.live(), pick)
        if refused:
            self.say("the exchange will refuse the next request")
        if reprice:
            self.say(
                f"the client changes the price of order {named.label} to {self.price(named.terms.side, lots)}"
            )
        else:
            total = named.accepted.filled + lots * self.instrument.lot
            self.say(f"the client changes the quantity of order {named.label} to {total}")

    @precondition(acting)
    @rule(pick=picks, lots=st.integers(0, 30))
    def cancel(self, pick: int, lots: int) -> None:
        """With lots, a fill crosses it."""
        cancel = f"the client cancels order {_choose(self.live(), pick).label}"
        if not lots:
            self.say(cancel)
            return
        self.say("the exchange is slow to act on requests", cancel)
        if self.live():
            self.trade(pick, lots)
        self.say("the exchange acts on the waiting request")

    @precondition(lambda self: self.live())
    @rule(pick=picks, lots=st.integers(1, 8))
    def fill(self, pick: int, lots: int) -> None:
        self.trade(pick, lots)

    @precondition(lambda self: self.online and self.live())
    @rule(
        pick=picks, lots=st.integers(1, 8), fate=st.sampled_from(["lost", "sent twice"]), wait=st.booleans()
    )
    def fill_with_fault(self, pick: int, lots: int, fate: str, wait: bool) -> None:
        if (
            self.world.market.gateway.gap_open
        ):  # recovery may close the last order, and leave the fault unused
            self.say(CHECK)
        if self.live():
            self.say(f"the next report is {fate}")
        if self.live():
            self.trade(pick, lots)
        self.unsettled = wait

    @precondition(lambda self: self.traded())
    @rule(pick=picks, which=st.sampled_from(["first", "last"]), correct=st.booleans())
    def amend(self, pick: int, which: str, correct: bool) -> None:
        named = _choose(self.traded(), pick)
        trade = f"the {which} trade of order {named.label}"
        if correct:
            self.say(
                f"the exchange corrects {trade} to {self.instrument.lot} at {self.price(named.terms.side, pick)}"
            )
        else:
            self.say(f"the exchange busts {trade}")

    @precondition(lambda self: self.live() and self.instrument.venue == "mx")
    @rule(pick=picks, everything=st.booleans())
    def remove(self, pick: int, everything: bool) -> None:
        if everything:
            self.say("a supervisor cancels all of the firm's orders")
        else:
            self.say(f"market control eliminates order {_choose(self.live(), pick).label}")

    @precondition(lambda self: self.online and self.world.market.gateway.last_report and not self.unsettled)
    @rule()
    def repeat(self) -> None:
        self.say("the exchange repeats its last report")

    @precondition(lambda self: self.online and self.world.market.gateway.dialect.protocol == "fix")
    @rule()
    def ask_for_replay(self) -> None:
        self.say("the client covers each number exactly once when asked to resend everything")

    @precondition(lambda self: self.online)
    @rule(how=st.sampled_from(OUTAGES))
    def go_offline(self, how: str) -> None:
        self.say("the line drops" if "restart" in how and not self.world.client.can("restart") else how)
        self.online = False

    @precondition(lambda self: not self.online)
    @rule()
    def come_back(self) -> None:
        self.say("the client logs on again")
        self.online = True

    @invariant()
    def records_match(self) -> None:
        if self.online and not self.unsettled and self.script.lines[-1] != CHECK:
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
            self.say(*([CHECK] if self.script.lines[-1] != CHECK else []))
            result = self.script.finish()
            hunt.scripts += 1
            if result.status is Status.NOT_APPLICABLE:
                hunt.unsupported.add(result.reason)
            elif result.status in (Status.FAILED, Status.ERROR):
                hunt.lines, hunt.outcome = self.script.lines, result
        if hunt.outcome or hunt.over:
            raise _Stop


def _choose(choices: list[Choice], pick: int) -> Choice:
    return choices[pick % len(choices)]
