"""A run with as much as possible to say, made from the real catalogue without running anything."""

from datetime import date
from itertools import cycle

from saved_runs import FAILED, FIXTURE, scenario

from mxcert.evidence.folder import read_run
from mxcert.evidence.record import Status, Waiver
from mxcert.evidence.verdict import settle
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.catalogue.requirements import requirements_of
from mxcert.mock_exchange.edition import NOTICES
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.text import Text

LONG = "Société Générale de Négociation Électronique du Québec "


def crowded_run(lang, words=LONG, **client):
    """Every session kind, every result, and 40 each of causes, waivers and remarks."""
    run = read_run(FIXTURE)
    fault = scenario(run, FAILED).fault
    said = {"name": words * 9, "version": words * 3, "sessions": SESSION_KINDS, "capabilities": ()}
    run.client = run.client.model_copy(update=said | client)
    run.lang, run.requirements = lang, requirements_of(NOTICES)
    run.scenarios = [case.blank.model_copy() for case in bundled_cases()]
    run.scenarios.append(run.scenarios[0].model_copy(update={"id": "OWN-1.mx-fix", "topic": "custom"}))
    statuses = cycle([Status.PASSED, Status.NOT_APPLICABLE, Status.NOT_RUN, Status.WARNED, Status.PASSED])
    cells = {}
    for index, each in enumerate(run.scenarios):
        each.status = cells.setdefault((each.topic, each.session), next(statuses))
        if each.status is Status.PASSED and index % 50 == 0:
            each.status = Status.NOT_APPLICABLE
        if each.id.startswith("DC-001."):  # it brings in the duties that only Drop Copy has
            each.status = Status.PASSED
        if each.status is Status.NOT_RUN and "essential" not in each.tags:
            each.cause, each.left_out = Text("cause.filter"), True
    failed = [each for each in run.scenarios if each.session == "mx-fix"][:80]
    for number, each in enumerate(failed):
        each.status, each.cause, each.left_out = Status.FAILED, None, False
        each.checks = [fault.model_copy(update={"description": f"{number} {words * 6}"})]
    run.waivers = [
        Waiver(scenario=each.id, reason=words * 9, expires=date(2099, 1, 1), approver=words * (number % 2))
        for number, each in enumerate(failed[40:])
    ]
    run.altered = [f"assumptions.{number}-{words[:12]}" for number in range(60)]
    run.remarks = [Text("remark.no_features", folder=f"{number} {words}") for number in range(40)]
    run.remarks.append(Text("remark.unsealed"))
    run.add_problem(Text("cause.interrupted"))
    settle(run)
    return run
