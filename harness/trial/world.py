"""Everything that one scenario works with: a fresh exchange, the client, and the judge."""

from collections.abc import Callable, Collection
from dataclasses import asdict
from datetime import datetime
from functools import cached_property, lru_cache
from random import Random
from typing import Any, TypeVar

from mxcert.evidence.record import Note, ScenarioResult
from mxcert.harness.config.file import Config
from mxcert.harness.contract.sessions import Clock, Connect, InstrumentDetails
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Client
from mxcert.harness.trial.describe import listing
from mxcert.harness.trial.instructions import Instructions
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.orders import Orders
from mxcert.harness.trial.watch import Watch
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.mock_exchange.gateways.line import CLIENT_LEFT
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.orders import Origin
from mxcert.mock_exchange.setup import DEFAULT_START, Setup
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.vocabulary import Cause

MAX_DELIVERY_SECONDS = 60

Found = TypeVar("Found")
Kind = TypeVar("Kind")


@lru_cache(maxsize=1024)
def _details(instrument: Instrument) -> InstrumentDetails:
    return InstrumentDetails.model_validate(asdict(instrument))


class World:
    def __init__(
        self,
        result: ScenarioResult,
        config: Config,
        setup: Setup,
        loop: Loop,
        driver: Driver,
        capabilities: Collection[str],
        seed: int,
        strict: bool,
    ) -> None:
        self.result = result
        self.config = config
        self.setup = setup
        self.loop = loop
        self.capabilities = capabilities
        # Seeded by id, so a scenario gets the same values alone as in any run.
        self.random = Random(f"{seed} {result.id}")
        self.wire: list[WireEntry] = []
        self.judge = Judge(result, self.wire, strict, driver.attended)
        self.watch = Watch(setup, self.wire, self.judge)
        self.instructions = Instructions(self._refuse_again)
        self.client = Client(self, driver)
        self.orders = Orders(self)
        self.kind = result.session
        # Steps may change these until the client's first command.
        self.session = result.session
        self.heartbeat = config.heartbeat
        self.start = DEFAULT_START
        self.closing_checks: list[Callable[[], None]] = []
        self._kept: dict[object, Any] = {}
        self._synced: dict[str, int] = {}

    @cached_property
    def exchange(self) -> Exchange:
        exchange = Exchange(self.setup, self.loop, self.random.getrandbits(32), self.start, self.config.bind)
        exchange.taps.append(self.watch.tap)
        exchange.judges.append(self.watch.found)
        exchange.doubts.append(self.rest_on)
        exchange.observers.append(self.instructions.observe)
        exchange.listeners.append(self.instructions.listen)
        return exchange

    @property
    def venue(self) -> Venue:
        return self.exchange.venue(self.kind.partition("-")[0])

    @property
    def gateway(self) -> Gateway[Any]:
        """The gateway of the session under test."""
        return self.open(self.session)

    def open(self, session: str) -> Gateway[Any]:
        """Every session that is opened is the client's, and is listed in `begin`."""
        if session not in self.exchange.gateways:
            if self.client.begun and self.exchange.gateways:
                raise HarnessError(f"session {session} must be opened before the client's first command")
            self.exchange.open(session)
        return self.exchange.gateways[session]

    def opening(self) -> dict[str, Any]:
        """The arguments of `begin`."""
        names = dict.fromkeys([self.gateway.name, *self.exchange.gateways])
        host = self.config.advertise
        return {
            "scenario": self.result.id,
            "sessions": [self.exchange.session_details(name, host, self.heartbeat) for name in names],
            "instruments": [_details(each) for each in self.venue.instruments.values()],
            "market_time": self.exchange.now,
            "dialect_overlays": self.setup.dialect_overlays,
        }

    def kept(self, kind: Callable[[], Kind]) -> Kind:
        """A topic's own state for this scenario: one instance of its class, made on first use."""
        if kind not in self._kept:
            self._kept[kind] = kind()
        state: Kind = self._kept[kind]
        return state

    def participant(self, firm: int = 1, trader: int = 0) -> Origin:
        """Someone whom the harness plays. Firm 0 is the client's own, and the rest follow the reference data."""
        people = self.setup.participants
        own = people.sessions[self.session]
        firm_id = [own.firm, *(each for each in people.firms if each != own.firm)][firm]
        traders = sorted(people.firms[firm_id].traders, key=lambda each: each != own.trader)
        return Origin(f"played-{traders[trader]}", firm_id, traders[trader])

    def move_clock(self, to: datetime) -> None:
        """Before anything else has happened, this sets the time at which the scenario starts."""
        if "exchange" not in vars(self):
            self.start = to
            return
        self.exchange.advance(to)
        if self.client.begun and self.client.can("simulated-clock"):
            self.sync()
            self.client.ask(Clock(market_time=to))

    def note(self, en: str, fr: str) -> None:
        self.result.notes.append(Note(en=en, fr=fr))

    def rest_on(self, assumption: str | None) -> None:
        """From here on, what the client reports or is waited for can only warn."""
        self.judge.resting_on = self.judge.resting_on or assumption

    def breached(self) -> bool:
        return bool(self.watch.breaches or self.instructions.unasked)

    def judge_traffic(self) -> None:
        self.watch.judge_breaches()
        if unasked := self.instructions.unasked:
            sent, unasked[:] = listing(unasked), []
            self.judge.stop("The client sends nothing unasked", "nothing", sent, "wire", "CORE-UNASKED")

    def judge_walk_out(self) -> None:
        for gateway in self.exchange.gateways.values():
            why = self._last_hang_up(gateway.name, 0)
            if gateway.line is None and gateway.name not in self.exchange.outages and why == CLIENT_LEFT:
                self.judge.stop(
                    "The client stays connected", "an open connection", why, "wire", "CORE-LIVENESS"
                )

    def within(self, seconds: float, condition: Callable[[], object]) -> bool:
        """Serve the exchange until the condition holds. A breach on the way is judged at once."""
        while True:
            self.loop.run_until(lambda: self.breached() or condition(), seconds)
            if not self.breached():
                return bool(condition())
            self.judge_traffic()

    def wait(
        self,
        found: Callable[[], Found | None],
        description: str,
        expected: str,
        requirement: str | None = None,
        assumption: str | None = None,
        gateway: Gateway[Any] | None = None,
        extra_seconds: float = 0,
    ) -> Found:
        """Wait for something from the client. If it never comes, that is a check which does not hold."""
        gateway = gateway or self.gateway
        line, mark = gateway.line, len(self.wire)
        seconds = self.config.timeouts.wire + extra_seconds

        def over() -> object:
            return found() or (line and not line.open)

        # The time that the exchange itself takes over a slow delivery is not the client's.
        if not self.within(seconds, over) and line and line.pacing:
            self.within(MAX_DELIVERY_SECONDS, lambda: over() or not line.pacing)
            self.within(seconds, over)
        if outcome := found():
            return outcome
        if line and not line.open:
            actual = f"the connection ended: {self._last_hang_up(gateway.name, 0)}"
        else:
            self.judge.stalled = True
            why = self._last_hang_up(gateway.name, mark)
            actual = f"nothing within {seconds:g} s" + (f"; the connection ended: {why}" if why else "")
        if faults := [each.note for each in self.wire if each.what == "to-client" and each.note]:
            actual += f" (earlier, a report was {faults[-1]})"
        return self.judge.stop(description, expected, actual, "wire", requirement, assumption)

    def sync(self) -> None:
        """A barrier on every session that can pass one, so that what follows is not judged too soon."""
        for gateway in list(self.exchange.gateways.values()):
            if gateway.faults.held_frames is not None:
                continue
            if gateway.gap_open:
                self._recover_by_logon(gateway)
            if gateway.line and self._synced.get(gateway.name) != len(self.wire):
                description = "The client keeps up with the session"
                expected = "an answer to a heartbeat probe, after any gap is recovered"
                self.wait(gateway.probe(), description, expected, "CORE-LIVENESS", gateway=gateway)
                self._synced[gateway.name] = len(self.wire)

    def close(self) -> None:
        if "exchange" in vars(self):
            self.exchange.close()

    def _refuse_again(self, session: str, cause: Cause) -> None:
        self.exchange.gateways[session].faults.refuse_next = cause

    def _recover_by_logon(self, gateway: Gateway[Any]) -> None:
        gateway.expose_gap()
        description, expected = (
            "The client notices a lost report",
            "a new logon, since the numbers have jumped",
        )
        self.wait(
            lambda: not (gateway.line and gateway.gap_open),
            description,
            expected,
            "REC-LOSS",
            gateway=gateway,
        )
        if gateway.gap_open:
            self.client.await_line_down(gateway)
            self.client.ask(Connect(session=gateway.name))
            self.wait(lambda: gateway.line, description, expected, "REC-LOSS", gateway=gateway)

    def _last_hang_up(self, session: str, since: int) -> str:
        closes = [
            each.note for each in self.wire[since:] if each.what == "closed" and each.session == session
        ]
        return closes[-1] if closes else ""
