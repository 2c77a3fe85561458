"""Logging on, logging off, losing the line and keeping level, in the same way for every protocol."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.contract.sessions import Clock, Connect, Disconnect, Restart
from mxcert.harness.trial.client import Client, Comparison
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.waits import Waits
from mxcert.harness.trial.watch import Watch
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.protocols.traffic import CLIENT_LEFT
from mxcert.wording.text import Text, Value

RETRY_SECONDS = 1.0
MESSAGES_A_ROUND = 25
_STATES = {True: Text("session.on"), False: Text("session.off"), None: Text("session.unlisted")}


class SessionsOnly(State):
    """To an adapter this is `state`. A person is asked only whether the client shows itself as logged on."""


class Sessions:
    def __init__(self, market: Market, judge: Judge, watch: Watch, waits: Waits, client: Client) -> None:
        self._market = market
        self._judge = judge
        self._watch = watch
        self._waits = waits
        self._client = client
        self._synced: dict[str, int] = {}
        self.logon_sign: Callable[[], object] = lambda: False  # what a `connect` in hand waits for

    def sync(self) -> None:
        """A barrier on every session that can pass one, so that what follows is not judged too soon."""
        log = self._watch.log
        for gateway in list(self._market.exchange.gateways.values()):
            if gateway.faults.held_frames is not None:
                continue
            if gateway.gap_open:
                self._recover_by_logon(gateway)
            if gateway.line and (gateway.line.pacing or self._synced.get(gateway.name) != len(log)):
                self.probe(gateway)
                self._synced[gateway.name] = len(log)

    def probe(self, gateway: Gateway[Any]) -> None:
        description, expected = Text("session.keeps_up"), Text("session.probe_answer")
        answered = gateway.probe()
        self._sit_out_burst(gateway, answered)
        self._waits.until(answered, description, expected, "CORE-LIVENESS", gateway=gateway)

    def log_on(self, session: str | None = None, reset: bool = False) -> None:
        gateway = self._market.open(session or self._market.session)
        if gateway.copies_firm:  # Drop Copy is one of the risk tools
            self._market.needs_risk_tools(gateway.name)
        if gateway.logons and gateway.line is None:
            self.await_line_down(gateway)
        self.connect(gateway, lambda: gateway.line, reset)
        self.shows_session(gateway, True)
        self.sync()

    def connect(self, gateway: Gateway[Any], found: Callable[[], object], reset: bool = False) -> None:
        """End any outage, tell the client to log on, and wait for a sign that it has."""
        self._market.exchange.admit(gateway.name, True)
        self.logon_sign = found
        try:
            self._client.ask(Connect(session=gateway.name, reset=reset))
        finally:
            self.logon_sign = lambda: False
        self._waits.until(
            found, Text("session.logs_on"), Text("session.logon"), "CORE-LOGON", gateway=gateway
        )

    def log_off(self) -> None:
        gateway = self.shut_out()
        before = gateway.logoffs
        self._client.ask(Disconnect(session=gateway.name))
        self.confirm_log_off(before, Text("session.logs_off"), "CORE-LOGOFF")

    def shut_out(self) -> Gateway[Any]:
        """Once the client is level, leave its new connections unanswered until the next `connect`."""
        gateway = self._market.gateway
        self.sync()
        self._market.exchange.admit(gateway.name, False)
        return gateway

    def confirm_log_off(self, before: int, description: Text | str, requirement: str | None = None) -> None:
        gateway, logoff = self._market.gateway, Text("session.logoff")
        earlier = gateway.objection

        def refusal() -> Value:
            return None if gateway.objection is earlier else gateway.objection

        self._waits.until(lambda: gateway.logoffs > before, description, logoff, requirement, instead=refusal)
        self._judge.check(True, description, logoff, logoff, "wire", requirement)
        self.shows_session(gateway, False)

    def drop_line(self, session: str | None = None) -> None:
        """The outage lasts until the next `log_on`, even for a client that reconnects by itself."""
        gateway = self._market.open(session or self._market.session)
        self._market.exchange.admit(gateway.name, False)
        gateway.drop()
        gateway.faults.held_frames = None
        self.shows_session(gateway, False)

    def restart(self) -> None:
        gateway = self.shut_out()
        self._client.ask(Restart())
        description, expected = Text("session.restart_drops"), Text("session.closed")
        self._waits.until(lambda: gateway.line is None, description, expected, "CORE-CONTRACT")

    def move_clock(self, to: datetime) -> None:
        """Before anything else has happened, this sets the time at which the scenario starts."""
        if not self._market.started:
            self._market.start = to
            return
        self._market.exchange.advance(to)
        if self._client.begun and self._client.can("simulated-clock"):
            self.sync()
            self._client.ask(Clock(market_time=to))

    def await_line_down(self, gateway: Gateway[Any]) -> None:
        """A client that has yet to notice would take `connect` for something that it has done already."""

        def noticed(state: ClientState) -> Comparison:
            on = any(each.logged_on for each in state.sessions if each.name == gateway.name)
            return Comparison(gateway.line is not None or not on)

        if not (self._client.attended or self._client.bridge):
            self._client.poll(State(), noticed, self._waits.timeouts.wire)

    def judge_retries(self, logons: Callable[[], int], assumption: str) -> None:
        """For a gateway that has been set to refuse every logon. `logons` counts the client's attempts."""
        gateway, limit = self._market.gateway, self._market.setup.assumptions.integer(assumption)
        self.connect(gateway, logons)
        # With the session down there is no barrier to be had, so this watches the clock.
        self._waits.within(RETRY_SECONDS, lambda: logons() - 1 > limit)
        self._market.exchange.admit(gateway.name, False)
        retries, expected = logons() - 1, Text("session.most_retries", count=limit)
        self._judge.check(
            retries <= limit, Text("session.spaces_retries"), expected, Text("session.logons", count=retries)
        )
        self.shows_session(gateway, gateway.line is not None)  # a FIX client gets past "too low" by resetting

    def shows_session(
        self,
        gateway: Gateway[Any],
        logged_on: bool,
        unless: Callable[[], bool] = lambda: False,
        the_point: bool = False,
    ) -> None:
        """`unless` tells that the line has changed meanwhile, so that there is nothing to judge."""
        if self._client.attended and not the_point:  # the wait is for a program's sake
            return
        if self._client.bridge:  # a customer cannot see this line, and the report says so
            return

        def compare(state: ClientState) -> Comparison:
            shown = next((each.logged_on for each in state.sessions if each.name == gateway.name), None)
            return Comparison(shown is logged_on or unless(), _STATES[logged_on], _STATES[shown])

        holds, expected, actual, _ = self._client.poll(SessionsOnly(), compare, self._waits.timeouts.wire)
        if unless():
            return
        self._judge.stalled |= not holds
        description = Text("session.knows", session=gateway.name, state=expected)
        self._judge.require(holds, description, expected, actual, "reported", "CORE-LOGON")

    def judge_walk_out(self) -> None:
        exchange = self._market.exchange
        for gateway in exchange.gateways.values():
            why = self._watch.last_hang_up(gateway.name)
            if gateway.line is None and gateway.name not in exchange.outages and why == CLIENT_LEFT:
                self._judge.stop(Text("session.stays"), Text("session.open"), why, "wire", "CORE-LIVENESS")

    def _sit_out_burst(self, gateway: Gateway[Any], answered: Callable[[], bool]) -> None:
        """A slow client has time in proportion to what it was sent, so long as its records keep moving."""
        line, before = gateway.line, None
        rounds = (len(self._watch.log) - self._synced.get(gateway.name, 0)) // MESSAGES_A_ROUND
        for _ in range(0 if self._client.attended else rounds):
            if not line or self._waits.within(
                self._waits.timeouts.wire / 4, lambda: answered() or not line.open
            ):
                return
            if before == (before := self._client.ask(State())):
                return

    def _recover_by_logon(self, gateway: Gateway[Any]) -> None:
        def wait(found: Callable[[], object]) -> None:
            description, expected = Text("session.notices_loss"), Text("session.logon_after_jump")
            self._waits.until(found, description, expected, "REC-LOSS", gateway=gateway)

        gateway.expose_gap()
        wait(lambda: not (gateway.line and gateway.gap_open))
        if gateway.gap_open:
            self.await_line_down(gateway)
            self._client.ask(Connect(session=gateway.name))
            wait(lambda: gateway.line)
