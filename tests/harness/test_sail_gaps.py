"""A lost SAIL report takes a new logon to recover. What that logon sets off is not the client's fault."""

import pytest
from trials import reference

from mxcert.evidence.record import Status

LOSS = (
    "the client is logged on",
    "the client enters order A: buy 9 BAXH15 at 98.745, while connected",
    "the next report is lost",
    "another participant sells 1 BAXH15 at 98.745",
)


@pytest.fixture(scope="module")
def run():
    with reference(strict=True) as running:
        yield running


@pytest.mark.parametrize("move", ["cancels order A", "changes the price of order A to 98.740"])
def test_a_client_may_refuse_to_change_an_order_that_its_recovery_removed(run, move):
    check = "the client shows order A as eliminated on disconnection, with 1 filled"
    assert run("REC-004.mx-sail", *LOSS, f"the client {move}", check).status is Status.PASSED


def test_a_lost_first_report_is_recovered_without_knowing_the_first_gap_number(run):
    lines = (
        "the client is logged on",
        "another participant sells 4 BAXH15 at 98.745",
        "the next report is lost",
        "the client enters order A: buy 9 BAXH15 at 98.745",
        "the client shows order A as open for 5, with 4 filled",
    )
    assert run("REC-004.mx-sail", *lines).status is Status.PASSED
