"""The scope that the user requires: topics, session kinds and capabilities. The client does not choose it."""

from collections.abc import Iterable
from functools import cache

from mxcert.evidence.essential import ESSENTIAL, in_script
from mxcert.evidence.record import Run, ScenarioResult, Standing, Status
from mxcert.evidence.shards import ELSEWHERE
from mxcert.evidence.topics import needs_fresh_start, own_scenarios, spoken, standing, undeclared
from mxcert.evidence.words import topics
from mxcert.inputs.textfile import did_you_mean
from mxcert.protocols.vocabulary import CAPABILITIES, SESSION_KINDS
from mxcert.wording.text import Text

# It changes how scenarios are timed, and none is about it.
_WITHOUT_SCENARIOS = {"simulated-clock"}


@cache
def requirable() -> tuple[str, ...]:
    return (*dict.fromkeys([*topics(), *SESSION_KINDS, *CAPABILITIES, ESSENTIAL]),)


def read_names(given: Iterable[str]) -> tuple[str, ...]:
    """Each may be a list with commas. Raises ValueError."""
    names = [name.removeprefix("@") for each in given for name in each.lower().replace(",", " ").split()]
    for name in names:
        if name not in requirable():
            hint = did_you_mean(name, requirable()) or f"; choose from {', '.join(requirable())}"
            raise ValueError(f"there is no topic, session kind or capability {name!r}{hint}")
    return (*dict.fromkeys(names),)


def required(run: Run) -> tuple[str, ...]:
    return (*dict.fromkeys([*(run.premises.require if run.premises else ()), *run.demanded]),)


def unmet(run: Run) -> list[Text]:
    """What makes the run not ready although no scenario may have failed."""
    found = ((name, _lack(run, name, _scenarios(run, name), name in run.demanded)) for name in required(run))
    return [Text("required.unmet", name=name, why=why) for name, why in found if why]


def not_shown(run: Run, names: Iterable[str]) -> list[Text]:
    """For a gate: why the run does not show the client to be ready for each of these."""
    found = []
    for name in names:
        results = _scenarios(run, name)
        why = _lack(run, name, results, True)
        if not why and results and (result := standing(results)) is not Standing.READY:
            why = Text("required.standing", result=result)
        found += [Text("required.unmet", name=name, why=why)] if why else []
    return found


def _scenarios(run: Run, name: str) -> list[ScenarioResult]:
    if name in SESSION_KINDS:  # what is optional on a session kind is required by naming its topic
        return [each for each in spoken(run) if each.session == name and each.status != Status.NOT_APPLICABLE]
    if name == ESSENTIAL:
        return [each for each in spoken(run) if in_script(each) and each.status != Status.NOT_APPLICABLE]
    found = [each for each in spoken(run) if name in each.needs and undeclared(run, each) <= {name}]
    for kind in run.client.sessions:
        cell = [each for each in run.scenarios if (each.topic, each.session) == (name, kind)]
        found += own_scenarios(run, cell)
    # To keep the client up is the user's own choice of scope, and no lack of the client's.
    return [*{each.id: each for each in found if not needs_fresh_start(each)}.values()]


def _lack(run: Run, name: str, results: list[ScenarioResult], must_run: bool) -> Text | None:
    if name in run.edition.untested:
        return Text(f"untested.{name}")
    if name in SESSION_KINDS and name not in run.client.sessions:
        return Text("cause.session", kind=name)
    if name in CAPABILITIES and name not in run.client.capabilities:
        return Text("cause.capability", name=name)
    if not results and name not in _WITHOUT_SCENARIOS:
        return Text("required.no_scenario", kinds=run.client.sessions)
    if lacking := [each for each in results if each.status is Status.NOT_APPLICABLE]:
        first = lacking[0]
        cause = first.cause or first.reason
        return Text("required.lacking", count=len(lacking), total=len(results), first=first.id, cause=cause)
    skipped = [each for each in results if each.left_out and each.cause != ELSEWHERE]
    # A filter may pick among the scenarios of a session kind, but not among those of a feature.
    if must_run and skipped and (name not in SESSION_KINDS or len(skipped) == len(results)):
        return Text("required.left_out", count=len(skipped), total=len(results))
    return None
