"""What the operator's page shows, and the answers that come back from it."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

from pydantic import BaseModel, ValidationError

from mxcert.evidence.record import Status
from mxcert.harness.guided.server import Json, PageServer
from mxcert.harness.guided.view import market_view
from mxcert.harness.trial.world import World
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.loop import Loop

SUBMIT = "submit"


@dataclass
class Prompt:
    title: str
    text: str = ""
    facts: list[tuple[str, str]] = field(default_factory=list)
    buttons: dict[str, str] = field(default_factory=dict)  # action: label
    primary: bool = True  # whether the first button is the usual way on
    schema: Json | None = None
    values: Json | None = None


WATCHING = Prompt("Watching the wire", "There is nothing for you to do just now.")


class Console:
    def __init__(self, loop: Loop) -> None:
        self.loop = loop
        self.world: World | None = None
        self.status = ""
        self._prompt = WATCHING
        self._number = 0
        self._read: Callable[[Any], BaseModel] | None = None
        self._answer: tuple[str, Any] | None = None
        self._ended = self._end_seen = False
        self.server = PageServer(loop, self._respond)

    def ask(
        self,
        prompt: Prompt,
        until: Callable[[], object] = lambda: False,
        read: Callable[[Any], BaseModel] | None = None,
    ) -> tuple[str, Any]:
        """The button that was pressed and, for SUBMIT, what `read` made of the form. No button if `until` held."""
        self._show(prompt)
        self._read = read
        while not self.loop.run_until(lambda: self._answer or until(), 3600):
            pass
        answer = self._answer or ("", None)
        self._show(WATCHING)
        return answer

    def close(self, last: Prompt) -> None:
        self._show(last)
        self.world, self._ended = None, True
        self.loop.run_until(lambda: self._end_seen, 1.0)
        self.server.close()

    def _show(self, prompt: Prompt) -> None:
        self._prompt, self._answer = prompt, None
        self._number += 1

    def _respond(self, request: Json) -> Json:
        action = request.get("action")
        # The number keeps a double click, or a second tab, from answering the next prompt.
        if (
            request.get("number") == self._number
            and isinstance(action, str)
            and action in self._prompt.buttons
        ):
            self._answer = (action, self._typed(request.get("values")) if action == SUBMIT else None)
        self._end_seen = self._ended
        view: Json = {"mode": "guided run", "status": self.status, "ended": self._ended}
        view["prompt"] = asdict(self._prompt) | {"number": self._number}
        if world := self.world:
            view["scenario"] = {
                "name": f"{world.judge.result.id}: {world.judge.result.name}",
                "steps": _steps(world),
            }
            # While the operator copies from their own screen, ours would give the answers away.
            if world.client.begun and not self._prompt.schema:
                view["market"] = market_view(world.market.exchange, world.watch.log)
        return view

    def _typed(self, values: Any) -> BaseModel | None:
        try:
            return self._read(values) if self._read else None
        except ValidationError as error:
            first = error.errors()[0]
            place = ", ".join(f"row {part + 1}" if isinstance(part, int) else part for part in first["loc"])
            raise InputError(f"{place}: {first['msg']}") from None


def _steps(world: World) -> list[Json]:
    # Later steps stay hidden: they say what the operator's screen ought to show.
    result, current = world.judge.result, world.judge.step
    steps = []
    for index, step in enumerate(result.steps):
        if step.status is not Status.NOT_RUN:
            steps.append({"text": f"{step.keyword} {step.text}", "state": step.status})
        elif result.status is Status.NOT_RUN:
            steps.append(
                {"text": "this step" if index == current else "…", "state": "current" * (index == current)}
            )
    return steps
