"""How far a guided run has come, and how long the rest is likely to take."""

from collections.abc import Sequence
from time import monotonic

from mxcert.evidence.essential import PARTS, in_script, place_in_script
from mxcert.evidence.record import ScenarioResult
from mxcert.evidence.words import Words
from mxcert.harness.guided.server import Json
from mxcert.wording.text import Text

# A guess: a screen takes about 27 s, and there are a little over half as many screens as steps.
SECONDS_A_STEP = 15
TRUSTED_STEPS = 40  # the guess counts for this many steps beside the person's own pace
SLOWEST = 4 * SECONDS_A_STEP  # anything longer was a pause


class Progress:
    def __init__(self, scenarios: Sequence[ScenarioResult], done_before: int = 0) -> None:
        self._left = [*scenarios]
        self._done, self._total = done_before, done_before + len(scenarios)
        self._steps, self._seconds = TRUSTED_STEPS, float(TRUSTED_STEPS * SECONDS_A_STEP)
        self._began = monotonic()

    def advance(self) -> None:
        steps, now = len(self._left.pop(0).steps), monotonic()
        self._seconds += min(now - self._began, steps * SLOWEST)
        self._steps += steps
        self._done, self._began = self._done + 1, now

    @property
    def minutes_left(self) -> int:
        return max(1, round(sum(len(each.steps) for each in self._left) * self._seconds / self._steps / 60))

    def shown(self, say: Words) -> Json | None:
        if not self._left:
            return None
        now = self._left[0]
        part = say(f"script.{PARTS[place_in_script(now)[0]]}") if in_script(now) else say.topic(now.topic)
        return {
            "done": self._done,
            "total": self._total,
            "place": say("guide.place", number=self._done + 1, total=self._total, part=part),
            "left": say("guide.time_left", span=span(self.minutes_left)),
            "id": now.id,
        }


def span(minutes: int) -> Text:
    if minutes < 120:
        return Text("guide.minutes", count=minutes)
    return Text("guide.hours", count=round(minutes / 60))
