"""One session kind's share of a continuous run: one exchange, one `begin`, and a client that stays up."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from time import time
from typing import Any

from mxcert.evidence.record import Check, ScenarioResult
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous import recovery
from mxcert.harness.continuous.baseline import Baseline
from mxcert.harness.continuous.days import start_of
from mxcert.harness.continuous.demands import Demands, needs_fresh_start
from mxcert.harness.continuous.driver import ContinuousDriver
from mxcert.harness.continuous.feed import overwrite_figures, take_up_feed
from mxcert.harness.continuous.flat import flatten
from mxcert.harness.contract.base import Command, Declined
from mxcert.harness.contract.feed import ReadFeed
from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.contract.quotes import ListQuotes
from mxcert.harness.contract.records import Export, ExportRecords
from mxcert.harness.contract.sessions import Clock, End
from mxcert.harness.duties.exports import EarlierRows, read_export
from mxcert.harness.errors import AdapterFault, NotApplicable, Stopped
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.market import Told
from mxcert.harness.trial.watch import RULES
from mxcert.harness.trial.world import World
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.exchange import Exchange
from mxcert.protocols.wire import Monitor, Rule
from mxcert.wording.text import Text

ALWAYS_ON = {*(requirement for requirement, _ in RULES.values()), "CORE-UNASKED"}


class Sitting:
    """Whatever happens between two scenarios is the business of a world of its own, the interlude."""

    def __init__(
        self,
        bench: Bench,
        blank: ScenarioResult,
        asked: Sequence[Demands],
        numbers: Iterator[int],
        now: datetime,
        on_handover: Callable[[World], None],
    ) -> None:
        self._on_handover = on_handover
        self.kind = blank.session
        self.driver = ContinuousDriver(bench.driver, "simulated-clock" in bench.premises.client.capabilities)
        self.bench = replace(bench, driver=self.driver, usual=bench)
        setup = bench.setup.with_unusual_instruments if any(each.unusual for each in asked) else bench.setup
        self.exchange = self.driver.exchange = Exchange(
            setup, bench.loop, bench.premises.seed, now, bench.site.bind
        )
        self.exchange.numbers = numbers
        self.lost = False  # the client could not be brought back, so only another `begin` is left to try
        self._monitors: dict[str, Monitor] = {}
        self._told: Told | None = None
        self._day_over = False
        self._blank = blank
        try:
            for name in dict.fromkeys([self.kind, *(name for each in asked for name in each.sessions)]):
                self.exchange.open(name).takes_as_found = True
                self.exchange.admit(name, False)
        except InputError:
            self.exchange.close()
            raise
        self.interlude = self._new_interlude()

    @property
    def usual_start(self) -> datetime:
        return datetime.combine(self.exchange.now, self.exchange.setup.edition.start.time())

    def prepare(self, world: World, case: Case, asks: Demands) -> None:
        """Bring the market and the client to where the scenario expects them, and hand both to its world."""
        exchange, interlude, edition = self.exchange, self.interlude, self.exchange.setup.edition
        start = start_of(asks, world.market.start, exchange.now, self._day_over, edition.days)
        if passed := [day for day in asks.dates if edition.trade_date <= day < start.date()]:
            raise NotApplicable(needs_fresh_start(Text("fresh.date_passed", day=passed[0])))
        self._play_with(asks.sessions)
        if interlude.market.gateway.copies_firm:
            interlude.market.needs_risk_tools()
        if self._told is None:
            self._begin()
        if any(each.takes_as_found or not each.line for each in exchange.gateways.values()):
            self._meet()
        self._move_to(start)
        self._day_over = asks.ends_day
        self._flatten(asks.flat_in)
        self._take_baselines(world, case)
        if asks.starts_offline:
            recovery.shut_out(interlude)
        interlude.watch.judge()
        for gateway in exchange.gateways.values():
            gateway.count_from_here()
        self.driver.up = {name for name, each in exchange.gateways.items() if each.line}
        self._hand_to(world)

    def tidy(self, world: World, sound: bool) -> None:
        """After a scenario. The always-on checks still apply, unless the scenario has gone wrong already."""
        self.driver.up.clear()
        self.driver.strategies |= self.driver.new_strategies
        if not sound:
            world.watch.overlook()
        for gateway in self.exchange.gateways.values():
            gateway.behave()
        try:
            recovery.clear_and_level(world, as_found=not sound)
        except Stopped:
            sound = False
            world.watch.overlook()
            recovery.shut_out(world)
            recovery.recover(world)
        if not (sound or self.driver.attended):  # or what it books late would count against the next scenario
            world.client.poll(State(), lambda state: Comparison(world.ledger.diagnose(state) is None))

    def judge_earlier(self, world: World, tested: bool) -> None:
        """The same answer is the baseline of the next scenario, so nothing can change unseen between the two.
        Harm counts even in a scenario that was not `tested`, but its absence there proves nothing."""
        before, state = self.driver.baseline, self._rebase()
        if before and state:
            holds, expected, actual, diagnosis = before.compare(state)
            if holds and not tested:
                return
            description = Text("earlier.left_alone")
            world.judge.check(
                holds, description, expected, actual, "reported", "CORE-RECONCILE", diagnosis=diagnosis
            )

    def rest(self) -> None:
        self.interlude = self._new_interlude()

    def close(self) -> None:
        self.exchange.taps.clear()
        if self._told:
            with suppress(AdapterFault):
                self.driver.call(End())
        self.exchange.close()

    def _new_interlude(self) -> World:
        world = World(self.bench, unjudged(self._blank))
        self._hand_to(world)
        return world

    def _hand_to(self, world: World) -> None:
        exchange = self.exchange
        for hooks in (exchange.taps, exchange.observers, exchange.listeners, exchange.judges):
            hooks.clear()
        world.watch.monitors, world.client.begun, world.market.told = self._monitors, True, self._told
        world.market.join(exchange)
        self._on_handover(world)

    def _play_with(self, sessions: Sequence[str]) -> None:
        for name in {*sessions} - self.exchange.gateways.keys():  # it has gone unwatched
            self._monitors.pop(name, None)
        self.exchange.play_with(sessions)
        self.interlude.market.session = sessions[0]

    def _begin(self) -> None:
        world, earliest = self.interlude, time()
        self.driver.start()
        world.client.ask(world.market.announce(self._blank.id))
        self._told = Told(self.exchange.now, earliest, time())
        take_up_feed(world)
        for name in self.exchange.opened:
            self.exchange.admit(name, True)

    def _meet(self) -> None:
        """What it sends on first logging on may belong to its past, but must be well formed."""
        self.interlude.watch.overlook((Rule.NUMBERING, Rule.REPLAY))
        recovery.recover(self.interlude, first=True)
        self.interlude.judge.result.checks[:] = filter(_stands, self.interlude.judge.result.checks)
        self.driver.baseline = None

    def _move_to(self, start: datetime) -> None:
        exchange, world = self.exchange, self.interlude
        moves, new_day = start != exchange.now, start.date() != exchange.now.date()
        has_clock, mark = self.driver.knows_date, len(world.watch.log)
        if new_day and has_clock:  # as the contract has it, it is told the new date while it is away
            recovery.shut_out(world)
        with overwrite_figures(world):
            exchange.start_over(start)
            if moves and has_clock:
                world.client.ask(Clock(market_time=start))
            if new_day and has_clock:
                exchange.begin_day(announced=True)
                world.watch.forget_numbers()
                recovery.level(world)
        if new_day:  # it may have put yesterday's records away
            self.driver.baseline = None
        if len(world.watch.log) > mark:
            recovery.level(world)

    def _flatten(self, symbols: Sequence[str]) -> None:
        world, driver = self.interlude, self.driver
        if not symbols or driver.attended:
            return
        state = driver.baseline.state if driver.baseline else self._rebase()
        assert state
        try:
            closed = [flatten(world, state, world.market.in_own_symbols(each)) for each in symbols]
            if any(closed):
                world.client.poll(State(), lambda shown: Comparison(world.ledger.diagnose(shown) is None))
        finally:
            if world.orders.named:
                world.market.venue.clear()
                world.market.venue.start_over(self.exchange.now)
                driver.baseline = None

    def _take_baselines(self, world: World, case: Case) -> None:
        driver = self.driver
        driver.earlier.clear()
        if driver.attended:
            return
        if driver.baseline is None:
            self._rebase()
        queries: list[Command[Any]] = [ReadFeed(session=self.kind)] if self.kind == "tsx-feed" else []
        queries += [ListQuotes()] * ("quotes" in case.needs and self.kind == "mx-sail")
        queries += [ExportRecords()] * ("records" in case.needs)
        for query in queries:
            if not isinstance(answer := driver.whole.call(query), Declined):
                driver.earlier[type(answer)] = answer
        if export := driver.earlier.get(Export):
            with suppress(InputError):  # the scenario will say what is wrong with it
                world.kept(EarlierRows).note(read_export(export, world.market.site))

    def _rebase(self) -> ClientState | None:
        if self.driver.attended:
            return None
        self.driver.baseline = None
        state = self.interlude.client.ask(State())
        self.driver.baseline = Baseline(state)
        return state


def unjudged(result: ScenarioResult) -> ScenarioResult:
    """A record for checks that are not the scenario's own."""
    return result.model_copy(update={"steps": [], "scopes": [], "checks": [], "notes": []})


def _stands(check: Check) -> bool:
    """A first try at a logon may fail only because the exchange guessed a number wrongly."""
    return check.requirement in ALWAYS_ON
