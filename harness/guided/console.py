"""What the operator's page shows, and the answers that come back from it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from mxcert.evidence.record import ScenarioResult
from mxcert.evidence.words import Words
from mxcert.harness.guided.forms import Box, capital
from mxcert.harness.guided.progress import Progress
from mxcert.harness.guided.server import Json, PageServer
from mxcert.harness.guided.typed import Mistyped
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.loop import Loop
from mxcert.wording.phrasebook import Language, phrasebook
from mxcert.wording.text import Text, Value

SUBMIT = "submit"
LAST_LOOK_SECONDS = 3  # for the page to fetch its last screen
_PAGE_WORDS = "guide.page."

Fact = tuple[Value, Value]


@dataclass
class Prompt:
    title: Value
    text: Value = ""
    lines: list[Value] = field(default_factory=list)  # the instruction itself, which stands out
    facts: list[Fact] = field(default_factory=list)
    buttons: list[str] = field(default_factory=list)  # each has the phrase guide.button.ACTION
    primary: bool = True  # whether the first button is the usual way on
    form: Box | None = None
    values: Json | None = None
    trouble: Callable[[], Sequence[Value]] = list  # what has gone wrong so far, such as a refused logon

    def shown(self, say: Words) -> Json:
        return {
            "title": capital(say.value(self.title)),
            "text": say.value(self.text),
            "lines": [capital(say.value(each)) for each in self.lines],
            "facts": [[capital(say.value(name)), say.value(value)] for name, value in self.facts],
            "buttons": [[action, say(f"guide.button.{action}")] for action in self.buttons],
            "primary": self.primary,
            "form": self.form and self.form.shown(say),
            "values": self.values,
        }


WATCHING = Prompt(Text("guide.watching"), Text("guide.watching.how"))


class Console:
    """The page shows neither the book nor a scenario's title and steps until it has passed: they hold the answers."""

    def __init__(self, loop: Loop, lang: Language | None = None) -> None:
        self.loop = loop
        self.lang = lang  # with none, the browser's. The person may change it
        self.progress: Progress | None = None
        self.passed: ScenarioResult | None = None  # the scenario before this one
        self._prompt = WATCHING
        self._number = 0
        self._read: Callable[[Any], object] | None = None
        self._answer: tuple[str, Any] | None = None
        self._ended = self._end_seen = False
        self.server = PageServer(loop, self._respond, "guided.html")

    def ask(
        self,
        prompt: Prompt,
        until: Callable[[], object] = lambda: False,
        read: Callable[[Any], object] | None = None,
        then: Prompt = WATCHING,
    ) -> tuple[str, Any]:
        """The button that was pressed and, for SUBMIT, what `read` made of the form. No button if `until` held."""
        if until():
            return "", None
        self._show(prompt)
        self._read = read
        while not self.loop.run_until(lambda: until() or self._answer, 3600):
            pass
        answer = self._answer or ("", None)
        self._show(then)
        return answer

    def close(self, last: Prompt) -> None:
        self._show(last)
        self.progress, self.passed, self._ended = None, None, True
        self.loop.run_until(lambda: self._end_seen, LAST_LOOK_SECONDS)
        self.server.close()

    def _show(self, prompt: Prompt) -> None:
        self._prompt, self._answer = prompt, None
        self._number += 1

    def _respond(self, request: Json) -> Json:
        asked = request.get("lang") or self.lang or request.get("browser")
        lang: Language = "fr" if asked == "fr" else "en"
        self.lang = lang
        say, action = Words(lang), request.get("action")
        # The number keeps a double click, or a second tab, from answering the next prompt.
        if request.get("number") == self._number and action in self._prompt.buttons and not self._answer:
            try:
                typed = self._read(request.get("values")) if self._read and action == SUBMIT else None
            except Mistyped as error:
                raise InputError(capital(say.value(error.why))) from None
            self._answer = str(action), typed
        self._end_seen = self._ended
        words = (kind for kind in phrasebook() if kind.startswith(_PAGE_WORDS))
        return {
            "lang": lang,
            "words": {kind.removeprefix(_PAGE_WORDS): say(kind) for kind in words},
            "ended": self._ended,
            "number": self._number,
            "prompt": self._prompt.shown(say),
            "trouble": [capital(say.value(each)) for each in self._prompt.trouble()],
            "progress": self.progress and self.progress.shown(say),
            "passed": self.passed and _passed(self.passed, say),
        }


def _passed(result: ScenarioResult, say: Words) -> Json:
    title = say("guide.just_passed", title=result.title(say.lang))
    return {"title": title, "steps": [f"{step.keyword} {step.text}" for step in map(say.step, result.steps)]}
