"""Takes a new adapter through the basics of one session, and explains the first thing that goes wrong."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import ceil
from time import monotonic
from typing import Any, NamedTuple, NoReturn

from mxcert.evidence.record import ScenarioResult, Status, Step
from mxcert.harness.config.file import DEFAULT_NAME, USUAL_RECONNECT
from mxcert.harness.continuous import recovery
from mxcert.harness.continuous.baseline import Baseline
from mxcert.harness.continuous.driver import ContinuousDriver
from mxcert.harness.continuous.feed import take_up_feed
from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.feed import ReadFeed
from mxcert.harness.contract.orders import State
from mxcert.harness.contract.sessions import Connect, Disconnect
from mxcert.harness.errors import Stopped
from mxcert.harness.starter import logons
from mxcert.harness.starter.files import LISTENERS
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.numbers import by_the_clock
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.protocols.traffic import CLIENT_LEFT, WireEntry
from mxcert.protocols.wire import Breach
from mxcert.wording.text import Text, Value

_ORDER = "A"
PATIENCE = 6  # times the usual wait, which by default allows for a timer of a minute
MOST_LEAPS = 2
_CANNOT_LOG_OFF = (
    f"have `disconnect` log off or, if the client stays up all day, set `continuous: yes` in {DEFAULT_NAME}"
)
# By the kind of the finding.
MENDS = {
    "always.framing": logons.FRAMING,
    "always.checksum": "sum every byte before the CheckSum field, modulo 256, and write three digits",
    "always.numbering": "number each message one higher than the last",
    "always.dialect": "correct the field or, if your specification is newer than ours, overlay the dialect",
    "always.unasked": "have the client send only what it is told to",
    "session.knows": "have `state` list the session under its name in `begin`, with the client's logon state",
    "session.logs_off": "have `disconnect` send the protocol's logoff message before closing the socket",
    **dict.fromkeys(
        ("adapter.keeps_contract", "client.carries_out"),
        "change how the adapter answers; its stderr may say more",
    ),
    **dict.fromkeys(
        ("session.keeps_up", "session.stays"),
        "keep the client reading its socket between commands, on a thread of its own",
    ),
    **dict.fromkeys(
        ("client.sends", "client.as_instructed", "order.identified"),
        "pass each term of the command to the client, and have it send the request at once",
    ),
    **dict.fromkeys(
        ("books.fills", "books.positions", "books.orders"),
        "have `state` give what the client's own records hold, naming orders by their `ref`",
    ),
}
# Behind the bridge there is no adapter to mend.
BRIDGE_MENDS = {
    "client.carries_out": "start the product, and check its port, names and tags in the bridge's mapping",
    **dict.fromkeys(
        ("client.sends", "client.as_instructed"),
        "have the bridge's mapping state each term as the product expects; stderr shows what was sent",
    ),
    **dict.fromkeys(
        ("books.fills", "books.positions", "books.orders"),
        "compare the product's reports, on stderr, with what the exchange sent; then check the mapping's symbols",
    ),
}


class Problem(NamedTuple):
    expected: str
    actual: str
    mend: str


class Outcome(NamedTuple):
    step: str
    status: Status
    problem: Problem | None = None
    messages: tuple[str, ...] = ()  # the last few, in words
    stderr: str = ""


class Examination:
    """With `continuous`, the client is taken as it is found. Without, any sign of a past is the fault."""

    def __init__(self, bench: Bench, kind: str, again: bool = False) -> None:
        """`again`: only as far as is needed to see that a second `begin` has made a clean client."""
        self._continuous = bench.premises.continuous
        self._driver = ContinuousDriver(bench.driver)
        self._steps: dict[str, Callable[[], None]] = {"the client connects": self._connect}
        self._steps["the exchange accepts its logon"] = self._log_on
        self._mends = MENDS | (BRIDGE_MENDS if bench.premises.client.bridge else {})
        if not bench.premises.client.bridge:  # which cannot ask
            self._steps["it knows that it is logged on"] = self._shows_logon
        self._steps["it keeps up with the session"] = self._keep_up
        if kind not in LISTENERS and not again:
            self._steps["it enters an order and shows it"] = self._enter
            self._steps["it books a fill"] = self._fill
            self._steps["it cancels the rest"] = self._cancel
        if self._continuous:
            self._steps["it comes back after the line drops"] = self._come_back
        if not again:
            self._steps["it logs off"] = self._log_off
        result = ScenarioResult(
            id=f"DOCTOR.{kind}",
            name="Doctor",
            session=kind,
            topic="session",
            tags=[kind],
            requirements=["CORE-CONTRACT"],
            steps=[Step(keyword="Then", text=text) for text in self._steps],
        )
        self._trial = Trial(replace(bench, driver=self._driver) if self._continuous else bench, result)
        self._world = self._trial.world
        # A client that remembers an earlier examination must not meet the same ids and refs.
        self._world.market.numbers, self._world.market.unique_refs = by_the_clock(), True
        self._mend = self._remark = ""
        self._mark = self._logons = self._leaps = 0
        self._early: list[tuple[Breach, int]] = []

    @property
    def _gateway(self) -> Gateway[Any]:
        return self._world.market.gateway

    def outcomes(self) -> Iterator[Outcome]:
        """One for each step, as it ends, up to the first that stops the client."""
        step, result = "the scenario ends cleanly", self._world.judge.result
        stopped = False
        for index, (text, action) in enumerate(self._steps.items()):
            try:
                self._trial.next_step(action)
            except Exception as error:
                self._trial.interrupted_by(error)
                step, stopped = text, True
                break
            remark, self._remark = self._remark, ""
            yield Outcome(text + remark, result.steps[index].status, self._problem(index))
        messages = tuple(self._in_words(entry) for entry in self._world.watch.log if entry.raw)[-4:]
        self._trial.finish()
        if result.status is Status.ERROR:
            problem = Problem("the mock exchange to play its part", result.reason, f"check {DEFAULT_NAME}")
            yield Outcome(step, Status.ERROR, problem)
        elif result.status is Status.FAILED or stopped:
            yield Outcome(step, Status.FAILED, self._problem(None), messages, result.stderr)
        else:
            yield Outcome(step, Status.PASSED)

    def _problem(self, step: int | None) -> Problem | None:
        wrong = [check for check in self._world.judge.result.checks if check.status != "passed"]
        wrong = [check for check in wrong if step in (None, check.step)]
        if not wrong:
            return None
        check = wrong[-1]
        if check.status == "warned" and not self._mend:
            mend = f"this rests on the assumption {check.assumption}, so a run only warns of it"
        else:
            mend = self._mend or self._mends.get(check.finding.kind if check.finding else "", "")
        return Problem(check.expected, check.actual, mend)

    def _in_words(self, entry: WireEntry) -> str:
        described = self._world.market.gateway.dialect.describe(entry.raw)
        sender = "client" if entry.what == "from-client" else "exchange"
        return f"{sender}: {described.name} {described.summary}".rstrip()

    def _stop(self, expected: Value, actual: Value, mend: str) -> NoReturn:
        self._mend = mend
        self._world.judge.stop(Text("session.logs_on"), expected, actual, "wire", "CORE-LOGON")

    def _happened(self, what: str) -> list[WireEntry]:
        return [entry for entry in self._world.watch.log[self._mark :] if entry.what == what]

    def _connect(self) -> None:
        world, gateway = self._world, self._world.market.gateway
        gateway.takes_as_found = self._continuous
        world.market.exchange.admit(gateway.name, False)
        if self._continuous:
            take_up_feed(world)
        else:
            self._check_clean()
        self._await_connection()
        # What it has sent so far is for the next step to judge.
        self._early, world.watch.breaches = world.watch.breaches, []

    def _check_clean(self) -> None:
        """An adapter that cannot answer yet is told so by a later step."""
        client, errors = self._world.client, ("refused", "unsupported", "failed")
        state = client.attempt(State(), errors)
        if not isinstance(state, Declined) and (state.orders or state.fills):
            held = Text("doctor.records", orders=len(state.orders), fills=len(state.fills))
            self._stop(Text("doctor.no_records"), held, logons.STAYS_UP)
        if self._world.kind == "tsx-feed":
            feed = client.attempt(ReadFeed(session=self._gateway.name), errors)
            if not isinstance(feed, Declined) and feed.last_packet:
                read = Text("feed.read_up_to", packet=feed.last_packet)
                self._stop(Text("doctor.fresh_numbers"), read, logons.STAYS_UP)

    def _await_connection(self) -> None:
        """A client with a port of its own may have a timer of its own, so it is given longer than a run would."""
        world, gateway, timeouts = self._world, self._world.market.gateway, self._world.waits.timeouts
        self._mark, name, began = len(world.watch.log), gateway.name, monotonic()
        allowed = timeouts.wire + (timeouts.reconnect or 0)
        seconds = allowed + PATIENCE * timeouts.wire * bool(gateway.details.port or gateway.logons)
        world.market.exchange.admit(name, True)
        world.client.ask(Connect(session=name))
        expected = Text(
            "doctor.connection",
            host=world.market.site.advertise,
            port=world.market.exchange.session_details(name, "", 0)["port"],
        )
        if world.market.loop.run_until(lambda: self._happened("connected"), seconds):
            taken = monotonic() - began
            if taken > allowed:
                enough = max(ceil(taken / 5) * 5 + timeouts.wire, USUAL_RECONNECT)  # it may have been mid-way
                setting = f"`timeouts: {{reconnect: {enough:g}}}`"
                setting += "" if self._continuous else ", and `continuous: yes` if it stays up between runs,"
                mend = f"it connects on a timer of its own: set {setting} in {DEFAULT_NAME}"
                self._stop(
                    Text("doctor.in_time", seconds=allowed), Text("doctor.late", seconds=ceil(taken)), mend
                )
            self._remark = f", after {taken:.0f} s" * (taken >= 1)
            return
        if gateway.logons:
            mend = "have the client connect again when its line drops, by itself or on `connect`"
        elif gateway.details.port:
            mend = f"point the client at that port, or change sessions.{name}.port in {DEFAULT_NAME}"
        else:
            mend = (
                f"use the host and port in `begin`, or fix your own as sessions.{name}.port in {DEFAULT_NAME}"
            )
        if not gateway.logons:
            mend += "; from a container or another machine, set `bind` and `advertise` too"
        mend += "; if it connects on a slower timer of its own, set `timeouts.reconnect` to those seconds"
        self._stop(expected, Text("wait.nothing", seconds=seconds), mend)

    def _log_on(self) -> None:
        world, gateway = self._world, self._world.market.gateway
        breaches = world.watch.breaches
        breaches[:0], self._early = self._early, []

        def settled() -> object:
            return gateway.line or self._happened("closed") or any(not f.assumption for f, _ in breaches)

        world.market.loop.run_until(settled, world.waits.timeouts.wire)
        closes, accepted = self._happened("closed"), gateway.line or gateway.logons > self._logons
        for line in () if accepted else gateway.lines:  # which brings out any frame that it never finished
            line.close(Text("line.no_logon"))
        sent = self._happened("from-client")
        if not (sent or accepted):
            actual = closes[0].note if closes else Text("wait.nothing", seconds=world.waits.timeouts.wire)
            self._stop(Text("session.logon"), actual, "have `connect` log on, not only open the socket")
        if sent and (cause := logons.wrong_name(sent[0], gateway)):
            self._stop(*cause)
        if accepted:
            if sent and not self._continuous and (cause := logons.shows_past(sent[0], gateway)):
                self._stop(*cause)
            return
        why = sent[0].note or self._happened("closed")[0].note
        self._mend = logons.wrong_protocol(sent[0], gateway) or logons.mend_for(why, gateway)
        if not logons.mend_for(why, gateway):  # or a breach would speak in place of the true cause
            world.watch.judge()
        unnamed = logons.FRAMING if sent[0].note else MENDS["always.dialect"]
        self._stop(Text("doctor.accepted_logon"), why, self._mend or unnamed)

    def _shows_logon(self) -> None:
        self._unless_it_leaves(lambda left: self._world.sessions.shows_session(self._gateway, True, left))

    def _keep_up(self) -> None:
        world = self._world
        self._unless_it_leaves(lambda left: world.sync())
        if self._continuous:
            recovery.level(world)
            self._driver.baseline = self._driver.baseline or Baseline(world.client.ask(State()))

    def _unless_it_leaves(self, action: Callable[[Callable[[], bool]], None]) -> None:
        """A client that hangs up on the answer to its logon has no fault in `state`, or in its reading."""
        world, gateway = self._world, self._gateway
        checks = world.judge.result.checks
        line, before = gateway.line, len(checks)

        def left() -> bool:
            return not (line and line.open)

        try:
            action(left)
        except Stopped:
            if not left() or world.watch.has_breached:
                raise
        if not left():
            return
        del checks[before:]
        if gateway.takes_as_found and self._leaps < MOST_LEAPS and gateway.dialect.protocol == "fix":
            self._leaps += 1
            gateway.skip_ahead()
            self._log_on_again()
            self._unless_it_leaves(action)
            return
        why = world.watch.last_hang_up(gateway.name)
        if gateway.logoffs or why == CLIENT_LEFT:
            expected, actual, mend = logons.walked_out(world.watch.log[self._mark :], gateway)
            self._stop(expected, actual, mend)
        world.watch.judge()
        self._stop(Text("connection.lasting"), why, logons.mend_for(why, gateway) or MENDS["always.dialect"])

    def _log_on_again(self) -> None:
        self._logons = self._gateway.logons
        self._world.sessions.await_line_down(self._gateway)
        self._await_connection()
        self._log_on()

    def _come_back(self) -> None:
        recovery.shut_out(self._world)
        self._log_on_again()
        self._keep_up()

    def _log_off(self) -> None:
        world, gateway = self._world, self._gateway
        world.sessions.shut_out()
        before, gateway.objection = gateway.logoffs, None
        answer = self._driver.whole.call(Disconnect(session=gateway.name))
        if isinstance(answer, Declined) and answer.error == "unsupported":
            if not self._continuous:
                self._stop(Text("session.logoff"), Text("cause.no_logoff"), _CANNOT_LOG_OFF)
            self._remark = ": it cannot, so a run lists the scenarios that need it as not tested"
        elif isinstance(answer, Declined):
            self._stop(Text("session.logoff"), answer.message or answer.error, MENDS["client.carries_out"])
        elif world.kind == "tsx-feed":  # a broadcast has no logoff message
            world.sessions.shows_session(gateway, False)
        else:
            world.waits.within(world.waits.timeouts.wire, lambda: gateway.objection or not gateway.line)
            if gateway.objection and gateway.logoffs == before:
                mend = logons.mend_for(gateway.objection, gateway) or MENDS["always.dialect"]
                self._stop(Text("doctor.accepted_logoff"), gateway.objection, mend)
            if gateway.logoffs == before:
                silence = Text("wait.nothing", seconds=world.waits.timeouts.wire)
                ended = Text("wait.ended", why=world.watch.last_hang_up(gateway.name))
                self._stop(
                    Text("session.logoff"), silence if gateway.line else ended, MENDS["session.logs_off"]
                )
            world.sessions.confirm_log_off(before, Text("session.logs_off"), "CORE-LOGOFF")

    def _enter(self) -> None:
        self._world.orders.enter(_ORDER, self._world.orders.complete({}))
        self._world.books.reconcile()

    def _fill(self) -> None:
        world, order = self._world, self._world.orders[_ORDER]
        world.orders.trade_with(order, world.market.venue.instrument(order.terms.instrument).lot)
        world.books.reconcile()

    def _cancel(self) -> None:
        self._world.orders.cancel(self._world.orders[_ORDER])
        self._world.books.reconcile()
