"""What a long session and a new trading day allow a client, and what they do not."""

import pytest
from trials import reference

from mxcert.evidence.premises import ClientInfo
from mxcert.evidence.record import Status
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.catalogue.selection import why_not_applicable

AFRESH = "--quirk puts-yesterday-away --quirk fix-starts-each-day-afresh --quirk stamp-starts-each-day-afresh"


@pytest.mark.parametrize("flags", [AFRESH, "--without simulated-clock"])
def test_a_client_may_start_each_day_afresh_or_carry_on(flags):
    with reference(flags, strict=True) as run:
        for kind in ("mx-fix", "mx-sail", "tsx-stamp", "mx-dropcopy"):
            assert run(f"DAY-002.{kind}.weekend").status is Status.PASSED


def test_putting_yesterday_away_excuses_nothing_of_today():
    with reference("--quirk puts-yesterday-away --defect ignores-busts") as run:
        assert run("DAY-001.tsx-fix.logoff").status is Status.FAILED


def test_a_client_that_throttles_by_refusing_is_asked_again():
    lines = "the client is logged on", "the client enters 110 orders in BAXM15"
    with reference("--quirk refuses-a-flood", timeouts={}) as run:
        result = run("SCALE-001.mx-sail.futures", *lines)
    assert result.status is Status.PASSED
    assert "110 requests, each asked for" in [check.actual for check in result.checks]


def test_a_size_beyond_the_clients_limits_is_not_applicable():
    lines = "the client is logged on", "the client has the large order A in the book: buy 30,000 BAXH15"
    with reference("--quirk has-limits") as run:
        result = run("SCALE-003.mx-fix.futures", *lines)
    assert (result.status, result.cause.kind) == (Status.NOT_APPLICABLE, "cause.own_size_limit")


def test_a_person_is_spared_the_bulk_scenarios():
    (case,) = (each for each in bundled_cases() if each.id == "SCALE-001.mx-fix.futures")
    client = ClientInfo(name="", version="", command="", sessions=("mx-fix",), capabilities=())
    assert why_not_applicable(case, client) is None
    assert why_not_applicable(case, client.model_copy(update={"guided": True})).kind == "cause.bulk"
