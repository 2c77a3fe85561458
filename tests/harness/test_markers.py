"""Who is given markers and identifiers, and how a wrong one is judged."""

import pytest
from trials import reference

from mxcert.evidence.record import Status

CURRENT = {"edition": "current", "trade_date": "2026-12-21"}
ANY = "TSX-EQ-001.tsx-fix.venture"
LOGON, ORDER = "the client is logged on", "the client enters order A: buy 100 ABC at 9.98"


def warnings(result):
    return [(each.requirement, each.assumption) for each in result.checks if each.status == "warned"]


def identified(result):
    assert result.status is Status.PASSED
    return any("CUST0001" in each.actual for each in result.checks)


def test_only_a_customers_order_is_given_the_usual_account():
    with reference(**CURRENT) as run:
        results = [
            run(ANY, LOGON, ORDER + each) for each in ("", ", insider client account", ", non-client account")
        ]
    assert [*map(identified, results)] == [True, True, False]


def test_a_term_goes_only_to_a_client_and_an_edition_that_have_it():
    with reference("--without short-marking-exempt --without client-identifiers", **CURRENT) as run:
        assert not identified(run(ANY, LOGON, ORDER))
        for term in ("short-marking exempt", "direct access"):
            assert run(ANY, LOGON, f"{ORDER}, {term}").status is Status.NOT_APPLICABLE
    with reference() as run:
        assert not identified(run(ANY, LOGON, ORDER))
        too_early = run(ANY, LOGON, f"{ORDER}, customer account 7")
    assert too_early.status is Status.ERROR and "current edition" in too_early.reason


def test_a_missing_identifier_warns_and_excuses_nothing_else():
    sale = "the client enters order B: sell 100 ABC at 10.02, short"
    with reference("--defect identifiers-never-sent --defect short-lost-on-change", **CURRENT) as run:
        alone = run(ANY, LOGON, ORDER)
        with_a_fault = run(ANY, LOGON, sale, "the client changes the price of order B to 10.03")
    assert (alone.status, warnings(alone)) == (Status.WARNED, [("MARKER-IDENTIFIED", "tsx.marker_tags")])
    assert with_a_fault.status is Status.FAILED


def test_losing_a_spared_order_fails_but_missing_a_cancellation_only_warns():
    spared = "TSX-COD-003.tsx-fix.until-cancel"
    with reference("--defect cod-spares-nothing", **CURRENT) as run:
        assert run(spared).status is Status.FAILED
    with reference("--defect cod-report-ignored", **CURRENT) as run:
        result = run(spared)
    assert result.status is Status.WARNED
    assert {assumption for _, assumption in warnings(result)} == {"tsx.disconnect_report"}


@pytest.mark.parametrize(("counts", "outcome"), [("no", "open"), ("yes", "cancelled")])
def test_whether_a_logoff_counts_is_an_assumption(counts, outcome):
    steps = LOGON, "the session has cancel on disconnect", ORDER, "the client logs off", "the client logs on"
    with reference(assumptions={"tsx.logoff_cancels": counts}, **CURRENT) as run:
        assert run(ANY, *steps, f"the client shows order A as {outcome}").status is Status.PASSED


def test_other_sessions_keep_their_orders_and_a_pegged_order_does_not_trade_on_its_way_out():
    """Without the client's bid, the midpoint would fall from 10.04 to the other participant's limit."""
    steps = (
        LOGON,
        "the session has cancel on disconnect",
        "the national best bid and offer for ABC are 10.00 and 10.06",
        "the client enters order A: buy 100 ABC at 10.02",
        "the client enters order B: sell 100 ABC at market, dark midpoint",
        "another participant buys 100 ABC at 10.03, dark midpoint",
        "the line drops",
        "the client logs on",
        "the client shows order B as cancelled, with 0 filled",
        "the client enters order C: sell 100 ABC at market, dark midpoint",
        "the client shows order C as filled",
    )
    with reference(**CURRENT) as run:
        result = run(ANY, *steps)
    assert (result.status, result.reason) == (Status.PASSED, "")
