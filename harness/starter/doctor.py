"""Takes a new adapter through the basics of one session, and explains the first thing that goes wrong."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from mxcert.evidence.record import ScenarioResult, Status, Step
from mxcert.harness.config.file import DEFAULT_NAME
from mxcert.harness.contract.sessions import Connect, Disconnect
from mxcert.harness.starter.files import LISTENERS
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.wire import Breach
from mxcert.wording.text import Text, Value

_ORDER = "A"
# What a logon calls each setting.
_SETTINGS = {
    "SenderCompID": "sender_comp_id",
    "TargetCompID": "target_comp_id",
    "user_id": "user_id",
    "UserId": "user_id",
}
_STRANGERS = {
    b"\x16\x03": "this is a TLS handshake, and the mock exchange speaks plain TCP: turn TLS off",
    b"GET ": "this is HTTP: point the client's trading session at this port",
}
# By the kind of the finding.
MENDS = {
    "always.framing": "correct how the client frames its messages",
    "always.checksum": "sum every byte before the CheckSum field, modulo 256, and write three digits",
    "always.numbering": "have `begin` discard the client's stored sequence numbers",
    "always.dialect": "correct the field or, if your specification is newer than ours, overlay the dialect",
    "always.unasked": "have `begin` make a clean client, which sends only what it is told to",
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
    def __init__(self, bench: Bench, kind: str) -> None:
        self._steps: dict[str, Callable[[], None]] = {"the client connects": self._connect}
        self._steps["the exchange accepts its logon"] = self._log_on
        self._steps["it knows that it is logged on"] = self._shows_logon
        self._steps["it keeps up with the session"] = lambda: self._world.sync()
        if kind not in LISTENERS:
            self._steps["it enters an order and shows it"] = self._enter
            self._steps["it books a fill"] = self._fill
            self._steps["it cancels the rest"] = self._cancel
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
        self._trial = Trial(bench, result)
        self._world = self._trial.world
        self._mend = ""
        self._early: list[tuple[Breach, int]] = []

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
            yield Outcome(text, result.steps[index].status, self._problem(index))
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
            mend = self._mend or MENDS.get(check.finding.kind if check.finding else "", "")
        return Problem(check.expected, check.actual, mend)

    def _in_words(self, entry: WireEntry) -> str:
        described = self._world.market.gateway.dialect.describe(entry.raw)
        sender = "client" if entry.what == "from-client" else "exchange"
        return f"{sender}: {described.name} {described.summary}".rstrip()

    def _stop(self, expected: Text, actual: Value, mend: str) -> None:
        self._mend = mend
        self._world.judge.stop(Text("session.logs_on"), expected, actual, "wire", "CORE-LOGON")

    def _happened(self, what: str) -> list[WireEntry]:
        return [entry for entry in self._world.watch.log if entry.what == what]

    def _connect(self) -> None:
        world, seconds = self._world, self._world.waits.timeouts.wire
        name = world.market.gateway.name
        world.client.ask(Connect(session=name))
        if world.market.loop.run_until(lambda: world.watch.log, seconds):
            # What it has sent so far is for the next step to judge.
            self._early, world.watch.breaches = world.watch.breaches, []
            return
        port = world.market.exchange.session_details(name, "", 0)["port"]
        if world.market.gateway.details.port:
            mend = f"point the client at that port, or change sessions.{name}.port in {DEFAULT_NAME}"
        else:
            mend = (
                f"use the host and port in `begin`, or fix your own as sessions.{name}.port in {DEFAULT_NAME}"
            )
        mend += "; from a container or another machine, set `bind` and `advertise` too"
        expected = Text("doctor.connection", host=world.market.site.advertise, port=port)
        self._stop(expected, Text("wait.nothing", seconds=seconds), mend)

    def _log_on(self) -> None:
        world, gateway = self._world, self._world.market.gateway
        breaches = world.watch.breaches
        breaches[:0] = self._early

        def settled() -> object:
            return gateway.line or self._happened("closed") or any(not f.assumption for f, _ in breaches)

        world.market.loop.run_until(settled, world.waits.timeouts.wire)
        if gateway.line:
            return
        closes = self._happened("closed")
        for line in gateway.lines:  # which brings out any frame that it never finished
            line.close(Text("line.no_logon"))
        sent = self._happened("from-client")
        if not sent:
            actual = closes[0].note if closes else Text("wait.nothing", seconds=world.waits.timeouts.wire)
            self._stop(Text("session.logon"), actual, "have `connect` log on, not only open the socket")
        self._mend = next((mend for start, mend in _STRANGERS.items() if sent[0].raw.startswith(start)), "")
        if not sent[0].note:
            self._check_names(sent[0].raw)
        world.watch.judge()
        mend = (
            f"use the credentials in `begin`, or put your own under sessions.{gateway.name} in {DEFAULT_NAME}"
        )
        if sent[0].note:
            mend = MENDS["always.framing"]
        why = sent[0].note or self._happened("closed")[0].note
        self._stop(Text("doctor.accepted_logon"), why, self._mend or mend)

    def _check_names(self, logon: bytes) -> None:
        gateway = self._world.market.gateway
        settings = gateway.details.settings
        sent = {field.name: field.value for field in gateway.dialect.describe(logon).fields}
        for name, key in _SETTINGS.items():
            if name in sent and key in settings and sent[name] != settings[key]:
                mend = f"use {key} from `begin`, or set sessions.{gateway.name}.{key} in {DEFAULT_NAME}"
                if sent.get("SenderCompID", "") == settings.get("target_comp_id"):
                    mend = "swap the two CompIDs: `begin` gives them from the client's side"
                self._stop(
                    Text("term", name=name, value=settings[key]),
                    Text("term", name=name, value=sent[name]),
                    mend,
                )

    def _shows_logon(self) -> None:
        self._world.sessions.shows_session(self._world.market.gateway, True)

    def _log_off(self) -> None:
        world = self._world
        if world.kind != "tsx-feed":
            world.sessions.log_off()
        else:  # a broadcast has no logoff message
            world.client.ask(Disconnect(session=world.market.session))
            world.sessions.shows_session(world.market.gateway, False)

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
