"""A scenario that is written as it runs, one line of Gherkin at a time."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from mxcert.evidence.record import Check, ScenarioResult, Status, Step
from mxcert.harness.catalogue.cases import OWN_REQUIREMENT, OWN_TOPIC
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.markers import EXEMPT, IDENTIFIERS
from mxcert.harness.trial.orders import SHORT_SALES
from mxcert.harness.trial.phrases import find
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.edition import NOTICES

CHECK = "the client's records match the ledger"
OUTAGES = ("the line drops", "the client logs off", "the client restarts")
_NEEDS = {
    "restart": "restart",
    ", short(?!-)": SHORT_SALES,
    ", short-marking": EXEMPT,
    ", customer ": IDENTIFIERS,
    ", dark (primary|market|minimum)": "pegs",
    ", interaction size": "interaction-size",
    ", (seek|provide) dark": "dark-only",
}

Move = tuple[str, ...]  # lines that make sense only together


@dataclass(frozen=True)
class Exploration:
    """What every script over one session kind shares."""

    bench: Bench
    kind: str

    @property
    def seed(self) -> int:
        return self.bench.premises.seed

    @property
    def tag(self) -> str:
        return f"EXPLORE-{abs(self.seed)}"


class Script:
    def __init__(self, exploration: Exploration) -> None:
        result = ScenarioResult(
            id=f"{exploration.tag}.{exploration.kind}",
            name="Exploration",
            session=exploration.kind,
            topic=OWN_TOPIC,
            tags=["optional"],
            requirements=[OWN_REQUIREMENT],
        )
        self._trial = Trial(exploration.bench, result)
        self.world = self._trial.world
        self.moves: list[Move] = []
        self.ended = False

    def say(self, *lines: str) -> None:
        if self.ended:
            return
        lines = (*map(self.world.market.setup.edition.words, lines),)
        self.moves.append(lines)
        for line in lines:
            if self.ended:
                return
            self.world.judge.result.steps.append(Step(keyword="*", text=line))
            try:
                self._trial.next_step()
            except Exception as error:
                self._trial.interrupted_by(error)
                self.ended = True

    def finish(self) -> ScenarioResult:
        return self._trial.finish()


def failure(result: ScenarioResult) -> Check | None:
    failed = (check for check in result.checks if check.status == "failed")
    return next(failed) if result.status is Status.FAILED else None


def replay(exploration: Exploration, moves: Sequence[Move]) -> ScenarioResult:
    script = Script(exploration)
    for move in moves:
        script.say(*move)
    return script.finish()


def lines_of(moves: Sequence[Move]) -> list[str]:
    return [line for move in moves for line in move]


def feature_text(exploration: Exploration, moves: Sequence[Move]) -> str:
    lines = lines_of(moves)
    needs = "".join(
        f" @needs:{name}" for word, name in _NEEDS.items() if any(re.search(word, line) for line in lines)
    )
    edition = exploration.bench.setup.edition
    dated = [f"  Its contracts are those of --edition {edition.name} --trade-date {edition.trade_date}."]
    needs += f" @edition:{edition.name}" * (edition != NOTICES)
    text = [
        "Feature: A fault that mxcert explore found",
        *dated * (edition != NOTICES),
        "",
        f"  @{exploration.tag} @{exploration.kind}{needs}",
        "  Scenario: The client's records follow this sequence of events",
    ]
    previous = ""
    # The closing checks may be what failed, and the reader should see a check.
    for line in lines if lines[-1] == CHECK else [*lines, CHECK]:
        keyword = "Given" if not previous else "Then" if find(line).judges else "When"
        text.append(f"    {'And' if keyword == previous else keyword} {line}")
        previous = keyword
    return "\n".join(text) + "\n"
