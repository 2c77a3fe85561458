"""A person in place of an adapter: commands become instructions, and queries become forms."""

from collections.abc import Callable
from inspect import getdoc
from typing import Any, cast

from mxcert.harness.contract.base import Command, Declined, Done, Reply, Shape
from mxcert.harness.contract.orders import CancelOrder, EnterOrder, ModifyOrder, State
from mxcert.harness.contract.sessions import Begin, Connect, Disconnect, End, Identity, Restart
from mxcert.harness.guided.console import SUBMIT, Console, Prompt
from mxcert.harness.guided.server import Json
from mxcert.harness.trial.describe import plain
from mxcert.harness.trial.world import World
from mxcert.wording.phrasebook import phrasebook

WAYS_OUT = {"retry": "Start this scenario again", "skip": "Skip it", "break": "Take a break"}
_DECLINES = {
    "refused": "My client refuses",
    "unsupported": "My client has no such feature",
    "failed": "It failed",
}
_TITLES: dict[type, tuple[str, str]] = {
    Connect: ("Log on", "This page moves on when the exchange sees the logon."),
    Disconnect: ("Log off", "Use your client's usual way of ending the session."),
    EnterOrder: ("Enter an order", "This page moves on when the order reaches the exchange."),
    ModifyOrder: (
        "Modify an order",
        "Change only what is listed. A quantity is the new total, with what has traded.",
    ),
    CancelOrder: ("Cancel an order", "This page moves on when the cancel reaches the exchange."),
    Restart: ("Restart your client", "Stop it without logging off, and start it again. Do not log on yet."),
}


class WayOut(BaseException):
    """Not an Exception, so that no scenario takes it for a result."""


class Operator:
    attended = True

    def __init__(self, console: Console, identity: Identity) -> None:
        self._console = console
        self._identity = identity
        self._instructions = 0
        self._typed: dict[str, tuple[int, Shape]] = {}

    def start(self) -> Identity:
        return self._identity

    def take_stderr(self) -> str:
        return ""

    def stop(self) -> None:
        """There is no process."""

    def call(self, command: Command[Reply]) -> Reply | Declined:
        answer: Shape = Done()
        if isinstance(command, Begin):
            self._typed.clear()
            self._ask(_fresh_start(command))
        elif command.reply is not Done:
            answer = self._query(command)
        elif not isinstance(command, End):
            self._instructions += 1
            answer = self._instruct(command)
        return cast(Reply | Declined, answer)

    @property
    def _world(self) -> World:
        assert self._console.world
        return self._console.world

    def _ask(self, prompt: Prompt, **how: Any) -> tuple[str, Any]:
        prompt.buttons |= WAYS_OUT
        action, values = self._console.ask(prompt, **how)
        if action in WAYS_OUT:
            raise WayOut(action)
        return action, values

    def _instruct(self, command: Command[Any]) -> Shape:
        title, text = _TITLES.get(
            type(command), (plain(command.cmd).capitalize(), getdoc(type(command)) or "")
        )
        # The wire cannot show an order that is given while offline, nor every command of another kind.
        by_wire = type(command) in _TITLES and not isinstance(command, Restart)
        by_wire = by_wire and (isinstance(command, Connect) or self._world.market.gateway.line is not None)
        buttons = _DECLINES if by_wire else {"done": "I have done it", **_DECLINES}
        prompt = Prompt(
            title,
            text,
            _facts(command.model_dump(mode="json", exclude_none=True)),
            dict(buttons),
            not by_wire,
        )
        action, _ = self._ask(prompt, until=self._seen(command))
        if action in _DECLINES:
            return Declined.model_validate({"error": action, "message": "the operator said so"})
        return Done()

    def _seen(self, command: Command[Any]) -> Callable[[], object]:
        world = self._world
        if isinstance(command, Connect | Disconnect):
            gateway = world.market.exchange.gateways[command.session]
            return lambda: (gateway.line is not None) == isinstance(command, Connect)
        if isinstance(command, Restart):
            return lambda: False
        mark = len(world.watch.log)
        return lambda: world.watch.business("from-client", mark) or world.watch.breached()

    def _query(self, command: Command[Any]) -> Shape:
        # One answer serves until the exchange or the page has said something new.
        moment = self._world.watch.business("to-client") + self._instructions
        asked = command.model_dump_json()
        when, earlier = self._typed.get(command.cmd + asked, (-1, None))
        if earlier and when == moment:
            return earlier
        schema, values = command.reply.model_json_schema(), earlier.model_dump(mode="json") if earlier else {}
        title, text = command.cmd.capitalize(), getdoc(type(command)) or ""
        extra: Json = {}
        if isinstance(command, State):
            title, text = (
                "Type what your client shows",
                "Copy it from the screen, even if you think it is wrong.",
            )
            extra = {"sessions": []}
            self._state_form(schema, values)
        facts = _facts(command.model_dump(mode="json", exclude_none=True))
        buttons = {SUBMIT: "Send my answer"} | ({} if isinstance(command, State) else _DECLINES)
        prompt = Prompt(title, text, facts, buttons, schema=schema, values=values)
        action, typed = self._ask(
            prompt, read=lambda form: command.reply.model_validate({**(form or {}), **extra})
        )
        if action in _DECLINES:
            return Declined.model_validate({"error": action, "message": "the operator said so"})
        self._typed[command.cmd + asked] = (moment, typed)
        return cast(Shape, typed)

    def _state_form(self, schema: Json, values: Json) -> None:
        """Ask only for what a screen shows, with a row ready for each order."""
        del schema["properties"]["sessions"]
        refs = [named.ref for named in self._world.orders.named.values() if named.ref]
        del schema["$defs"]["ReportedOrder"]["properties"]["order_id" if refs else "ref"]
        for column in ("ref", "order_id"):
            del schema["$defs"]["ReportedFill"]["properties"][column]
        rows = values.setdefault("orders", [])
        rows += [{"ref": ref} for ref in refs if all(row["ref"] != ref for row in rows)]


def _fresh_start(begin: Begin) -> Prompt:
    facts = [("market time", f"{begin.market_time:%Y-%m-%d %H:%M:%S}")]
    for session in begin.sessions:
        details = session.model_dump(exclude={"name", "kind", "firm"})
        if "password" in details:
            details["password"] = "as in your configuration"
        facts += _facts(details, f"{session.name}: ")
    text = "Disconnect, clear its orders and positions, and set its sequence numbers back to 1. Do not log on yet."
    return Prompt("Start with a clean client", text, facts, {"done": "My client is ready"})


def _facts(values: Any, prefix: str = "") -> list[tuple[str, str]]:
    facts = []
    for key, value in values.items() if isinstance(values, dict) else enumerate(values, 1):
        term = phrasebook().get(f"term.{key}")
        name = prefix + (term["en"] if term else "order" if key == "ref" else plain(key))
        if isinstance(value, dict | list):
            facts += _facts(value, f"{name} ")
        elif value != "" and value is not False:
            facts.append((name, "yes" if value is True else str(value) if key == "ref" else plain(value)))
    return facts
