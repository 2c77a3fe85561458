"""A tireless person, who works the reference client and copies its screen, as carelessly as a real one would."""

from datetime import datetime
from decimal import Decimal
from enum import Enum
from threading import Lock

from mxcert.harness.config.file import Config
from mxcert.harness.continuous.baseline import Baseline, quotes_since
from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.orders import ClientState, State
from mxcert.harness.contract.quotes import ListQuotes, Quotes, SendQuotes
from mxcert.harness.contract.sessions import Begin
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.guided.operator import Operator
from mxcert.harness.guided.questions import Positions
from mxcert.harness.run.preparation import launch


class Person:
    """Learns each command from the operator itself. That the page says all of it is tested by itself."""

    def __init__(self, monkeypatch, loop, flags=""):
        config = Config()
        command = launch(config, f"mxcert reference-client --without simulated-clock {flags}").command
        self.client = AdapterDriver(command, None, config.timeouts, loop)
        self.identity = self.client.start()
        self.command = self.world = self._earlier = self._quotes = None
        self._begun, self._quoted, self._one_hand = False, set(), Lock()
        for name in ("_put", "_answer"):
            monkeypatch.setattr(Operator, name, self._hearing(getattr(Operator, name)))
        monkeypatch.setattr(Operator, "attend", self._glancing(Operator.attend))

    def act(self, told):
        """The button to press, if the client declines. Otherwise what it shows, if it was asked."""
        command = State() if isinstance(told, Positions) else told
        with self._one_hand:
            answer = self.client.call(command)
        self._begun |= isinstance(command, Begin)
        if isinstance(command, SendQuotes):
            self._quoted |= {(each.instrument, each.side) for each in command.sides}
        if isinstance(answer, ClientState) and self._earlier:
            answer = self._earlier.since(answer).model_copy(update={"positions": answer.positions})
        if isinstance(answer, Quotes) and isinstance(self._quotes, Quotes):
            answer = quotes_since(self._quotes, answer, self._quoted)
        return (answer.error, None) if isinstance(answer, Declined) else ("", answer.model_dump())

    def _hearing(self, method):
        def heard(operator, command, *others):
            self.command = command
            return method(operator, command, *others)

        return heard

    def _glancing(self, attend):
        """At where the blotter ends as a scenario begins."""

        def glance(operator, world):
            self.world, self._earlier, self._quotes, self._quoted = world, None, None, set()
            if self._begun and world.market.shared and world.judge.result.steps:
                with self._one_hand:
                    self._earlier, self._quotes = (
                        Baseline(self.client.call(State())),
                        self.client.call(ListQuotes()),
                    )
            attend(operator, world)

        return glance


def copied(box, value):
    """What goes into a box of the page, given as the page gets it."""
    if box["kind"] == "group":
        return {each["name"]: copied(each, (value or {}).get(each["name"])) for each in box["boxes"]}
    if box["kind"] == "rows":
        rows = [row if isinstance(row, dict) else {"": row} for row in value or []]
        if box["name"] in (
            "reports",
            "requests",
            "strategies",
            "sessions",
        ):  # those of earlier scenarios are not offered
            key = box["boxes"][0]
            offered = [name for name, _ in key["options"]]
            rows = [row for row in rows if row[key["name"]] in offered]
        return [copied({**box, "kind": "group"}, row) for row in rows]
    if box["kind"] == "tick":
        return bool(value)
    if value is None or box["kind"] == "long":
        return value or ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Enum) or box["kind"] == "choice":
        return str(value)
    if isinstance(value, int):
        return f"{value:,}".replace(",", " ")
    if isinstance(value, Decimal):
        return f"{value:f}".replace(".", ",")
    if box["name"] in ("order_id", "group"):  # two may differ only in case
        return value
    return f"{value:%Y/%m/%d %H:%M:%S}" if isinstance(value, datetime) else f" {value.lower()} "
