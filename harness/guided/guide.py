"""A guided run: the same scenarios, with a person working the client."""

from collections.abc import Callable, Collection
from typing import Any

from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import ScenarioResult, Status
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.config.file import Config
from mxcert.harness.config.sessions import SessionChanges
from mxcert.harness.contract.sessions import Identity
from mxcert.harness.guided.console import SUBMIT, Console, Prompt
from mxcert.harness.guided.operator import WAYS_OUT, Operator, WayOut
from mxcert.harness.run.plan import Plan
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.harness.trial.world import World
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.text import Text

COMMAND = "guided mode"
FIRST_PORT = 29100
WIRE_SECONDS = 60
SKIPPED = Text("cause.skipped")


def for_a_person(config: Config) -> Config:
    """A person cannot retype a port for each scenario, and needs longer than a program."""
    sessions = dict(config.sessions)
    for number, (name, session) in enumerate(config.setup().participants.sessions.items()):
        port = session.port or session.serve_port or FIRST_PORT + number
        sessions[name] = sessions.get(name, SessionChanges()).model_copy(update={"port": port})
    timeouts = config.timeouts.model_copy(update={"wire": max(config.timeouts.wire, WIRE_SECONDS)})
    return config.model_copy(update={"sessions": sessions, "timeouts": timeouts})


class Guide:
    def __init__(self) -> None:
        self._loop = Loop()
        self._console = Console(self._loop)
        self.url = self._console.server.url

    def identify(self, capabilities: Collection[str]) -> Identity:
        schema = Identity.model_json_schema()
        schema["properties"]["sessions"]["items"]["enum"] = list(SESSION_KINDS)
        schema["properties"]["capabilities"]["items"]["enum"] = sorted(capabilities)
        text = "Name your client, and tick what it speaks and what it can do. The report will say so."
        prompt = Prompt("Which client is this?", text, buttons={SUBMIT: "Start"}, schema=schema)
        identity: Identity = self._console.ask(prompt, read=_read_identity)[1]
        return identity

    def conduct(self, plan: Plan, on_saved: Callable[[str], bool]) -> bool:
        """False if the operator took a break before the end."""
        operator = Operator(self._console, Identity.model_validate(plan.premises.client.model_dump()))
        folder = RunFolder(plan.folder)
        bench = Bench(plan.premises, plan.site, self._loop, operator, plan.catalogue)
        for number, case in enumerate(plan.cases, 1):
            self._console.status = f"Scenario {number} of {len(plan.cases)}"
            action, attempts = "retry", []
            while action == "retry":
                world, action = self._attempt(bench, case)
                attempts.append(world.judge.result.status)
            result = world.judge.result
            if action == "skip":
                result = case.blank.because(SKIPPED)
            elif result.status is Status.NOT_RUN:
                return False
            _note_attempts(world, result, attempts)
            folder.save_scenario(result, world.watch.log)
            if not on_saved(case.id) or (action == "break" and number < len(plan.cases)):
                return action != "break"
        return True

    def close(self, title: str, text: str) -> None:
        self._console.status = ""
        self._console.close(Prompt(title, text))

    def _attempt(self, bench: Bench, case: Case) -> tuple[World, str]:
        trial = Trial(bench, case.blank)
        world = self._console.world = trial.world
        try:
            trial.run()
        except WayOut as way_out:
            world.market.close()
            return world, str(way_out)
        self._console.world = None  # its exchange has closed
        return world, self._console.ask(_outcome(trial.result))[0]


def _read_identity(values: Any) -> Identity:
    identity = Identity.model_validate(values)
    if not identity.sessions or not set(identity.sessions) <= set(SESSION_KINDS):
        raise InputError("sessions: tick at least one")
    return identity


def _outcome(result: ScenarioResult) -> Prompt:
    fault = next((check for check in reversed(result.checks) if check.status != "passed"), None)
    facts = (
        [("check", fault.description), ("expected", fault.expected), ("actual", fault.actual)]
        if fault
        else []
    )
    buttons = {"next": "Next", "retry": WAYS_OUT["retry"], "break": WAYS_OUT["break"]}
    title = f"{result.status.replace('-', ' ').capitalize()}: {result.name}"
    return Prompt(title, result.reason, facts, buttons)


def _note_attempts(world: World, result: ScenarioResult, attempts: list[Status]) -> None:
    if result.status is not Status.NOT_RUN:
        world.judge.note(Text("note.guided"))
    if len(attempts) > 1:
        world.judge.note(
            Text("note.attempts", attempt=len(attempts), failed=attempts[:-1].count(Status.FAILED))
        )
