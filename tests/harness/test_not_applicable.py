"""What a client or its profile lacks is not applicable, and nothing else is."""

import pytest
from trials import reference

from mxcert.evidence.record import Status


def test_a_client_that_trades_only_futures_is_excused_the_options():
    with reference("--quirk futures-only") as run:
        assert run("MX-ORD-001.mx-sail.future").status is Status.PASSED
        for name in ("MX-PH-007.mx-fix", "MX-PH-002.mx-sail.obx", "MX-QT-003.mx-sail"):
            result = run(name)
            assert (result.status, result.cause.kind) == (Status.NOT_APPLICABLE, "cause.contract")


def test_a_client_that_trades_only_options_gets_one_where_the_scenario_names_no_contract():
    with reference("--quirk options-only") as run:
        result = run("REC-006.mx-sail")
        assert result.status is Status.PASSED
        assert any("OBXH15C98.750" in check.expected for check in result.checks)
        assert run("MX-ORD-002.mx-sail").reason == "the client does not trade BAXH15"


@pytest.mark.parametrize(
    ("defect", "name"),
    [("supports-no-order", "REC-001.mx-fix"), ("supports-no-firm-account", "MX-ORD-001.mx-fix.firm")],
)
def test_unsupported_is_no_way_out(defect, name):
    with reference(f"--defect {defect}") as run:
        assert run(name).status is Status.FAILED


def test_a_basic_profile_is_never_given_the_risk_tools():
    kinds = ("mx-fix", "mx-sail", "mx-stamp", "mx-dropcopy")
    needing = "MX-GZ-013.mx-fix MX-WC-003.mx-fix MX-A4-006.mx-fix MX-GZ-001.mx-sail MX-QT-013.mx-sail"
    needing += " MX-WC-006.mx-stamp MX-STAMP-001.mx-stamp DC-002.mx-dropcopy"
    with reference(sessions={kind: {"profile": "basic"} for kind in kinds}) as run:
        for result in map(run, needing.split()):
            assert (result.status, result.cause.kind) == (Status.NOT_APPLICABLE, "cause.risk_tools")
        for name in ("MX-WC-011.mx-fix", "MX-GZ-019.mx-stamp", "MX-QT-014.mx-sail.operations"):
            assert run(name).status is Status.PASSED
