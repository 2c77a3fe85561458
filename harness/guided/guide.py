"""A guided run: the same scenarios, with a person working the client."""

from collections.abc import Callable, Collection, Sequence
from enum import Enum, auto

from mxcert.evidence.essential import in_script
from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.config.file import Config
from mxcert.harness.config.sessions import SessionChanges
from mxcert.harness.contract.sessions import Identity
from mxcert.harness.guided.console import SUBMIT, Console, Fact, Prompt
from mxcert.harness.guided.forms import Box, Reading
from mxcert.harness.guided.progress import Progress, span
from mxcert.harness.guided.trials import Trials
from mxcert.harness.run.plan import Plan
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import CAPABILITIES, SESSION_KINDS
from mxcert.wording.text import Text, Value

COMMAND = "guided mode"
FIRST_PORT = 29100
WIRE_SECONDS = 60
SKIPPED = Text("cause.skipped")
_NOT_BY_HAND = {"simulated-clock"}  # nobody can set a clock to a thousandth of a second before a deadline


class Ending(Enum):
    FINISHED = auto()
    SCRIPT_ONLY = auto()  # the person chose not to go on from the essential script
    PAUSED = auto()


def for_a_person(config: Config) -> Config:
    """A person cannot reset a client or retype a port for each scenario, and needs longer than a program."""
    sessions = dict(config.sessions)
    for number, (name, session) in enumerate(config.setup().participants.sessions.items()):
        port = session.port or session.serve_port or FIRST_PORT + number
        sessions[name] = sessions.get(name, SessionChanges()).model_copy(update={"port": port})
    timeouts = config.timeouts.model_copy(update={"wire": max(config.timeouts.wire, WIRE_SECONDS)})
    config = config.model_copy(update={"sessions": sessions, "timeouts": timeouts})
    return config.kept_up() if config.continuous or "continuous" not in config.model_fields_set else config


class Guide:
    def __init__(self, console: Console) -> None:
        self._console = console

    def identify(self, capabilities: Collection[str]) -> Identity:
        kinds = {kind: Text(f"guide.kind.{kind}") for kind in SESSION_KINDS}
        can = {
            name: Text(f"capability.{name}") if name in CAPABILITIES else name
            for name in sorted({*capabilities} - _NOT_BY_HAND)
        }
        boxes = [
            Box("name", Text("guide.box.name"), required=True),
            Box("version", Text("guide.box.version"), required=True),
            Box("sessions", Text("guide.box.sessions"), "ticks", True, kinds),
            Box("capabilities", Text("guide.box.capabilities"), "ticks", False, can),
        ]
        form = Box("", "", "group", boxes=boxes)
        prompt = Prompt(Text("guide.identify"), Text("guide.identify.how"), buttons=[SUBMIT], form=form)
        return Identity.model_validate(self._console.ask(prompt, read=Reading(form))[1])

    def conduct(self, plan: Plan, on_saved: Callable[[str], bool]) -> Ending:
        """The essential script comes first. Unless a filter has chosen the rest, the person may stop after it."""
        trials = Trials(plan, self._console)
        try:
            return self._conduct(plan, trials, on_saved)
        finally:
            trials.close()

    def _conduct(self, plan: Plan, trials: Trials, on_saved: Callable[[str], bool]) -> Ending:
        console, folder, stages = self._console, RunFolder(plan.folder), trials.stages
        done = [each for each in plan.record.scenarios if each.started or each.cause == SKIPPED]
        for cases in stages:
            beyond = len(stages) > 1 and cases is stages[-1]
            before = [each for each in done if len(stages) == 1 or in_script(each) != beyond]
            progress = Progress([case.blank for case in cases], len(before))
            if beyond and cases and not before and not self._goes_on(progress, len(cases)):
                return Ending.SCRIPT_ONLY
            console.progress = progress
            for case in cases:
                world, result, action = self._settle(trials, case)
                if result is None:
                    return Ending.PAUSED
                folder.save_scenario(result, world.watch.log)
                progress.advance()
                if not on_saved(case.id):
                    return Ending.FINISHED
                if action == "break" and case is not (stages[-1] or cases)[-1]:
                    return Ending.PAUSED
            console.progress = None
        return Ending.FINISHED

    def _goes_on(self, progress: Progress, count: int) -> bool:
        text = Text("guide.script_done.how", count=count, span=span(progress.minutes_left))
        prompt = Prompt(Text("guide.script_done"), text, buttons=["finish", "go_on"])
        return self._console.ask(prompt)[0] == "go_on"

    def _settle(self, trials: Trials, case: Case) -> tuple[World, ScenarioResult | None, str]:
        """As many attempts as the person wants. There is no result if they took a break in the middle of one."""
        action, attempts = "retry", []
        while action == "retry":
            world, way_out = trials.attempt(case)
            result = world.judge.result
            self._console.passed = result if result.status is Status.PASSED else None
            action = way_out or ("next" if self._console.passed else self._console.ask(_outcome(result))[0])
            attempts.append(result.status)
        if action == "skip":
            result = case.blank.because(SKIPPED)
        elif result.status is Status.NOT_RUN:
            return world, None, action
        _note_attempts(world, result, attempts)
        return world, result, action


def _outcome(result: ScenarioResult) -> Prompt:
    """Only a fault on the wire is explained, since any other explanation would give the answer for a second try."""
    fault = result.fault
    text: Value = result.cause or Text("guide.outcome.typed")
    facts: list[Fact] = []
    if fault and fault.kind == "wire" and fault.finding and (found := fault.finding.read()):
        text = Text("guide.outcome.wire")
        facts = [*zip(map(Text, ("guide.fact.check", "check.expected", "check.actual")), found, strict=True)]
    title = Text("guide.outcome", status=Text(f"status.{result.status}"), id=result.id)
    return Prompt(title, text, [], facts, ["next", "retry", "break"])


def _note_attempts(world: World, result: ScenarioResult, attempts: Sequence[Status]) -> None:
    if result.status is not Status.NOT_RUN:
        world.judge.note(Text("note.guided"))
    if len(attempts) > 1:
        world.judge.note(
            Text("note.attempts", attempt=len(attempts), failed=attempts[:-1].count(Status.FAILED))
        )
