"""A guess of ours only warns, and excuses nothing that it does not explain."""

import pytest
from trials import reference

from mxcert.evidence.record import ScenarioResult, Status
from mxcert.evidence.topics import unproven
from mxcert.harness.config.file import load_config
from mxcert.harness.trial.readings import other_reading
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.assumptions import Assumptions

NOTICE = "MX-QT-014.mx-sail.system"


@pytest.mark.parametrize(
    ("quirk", "name", "assumption", "value"),
    [
        ("sail-np-of-2011", NOTICE, "sail.np_instrument_width", "2"),
        ("sail-gap-starts-at-one", "REC-002.mx-sail", "sail.first_gap_number", "1"),
        ("copy-awaits-its-replay", "DC-015.mx-dropcopy", "dropcopy.replay", "automatic"),
        ("stamp-modifies-what-remains", "MX-ORD-012.mx-stamp", "stamp.cfo_volume", "remaining"),
    ],
)
def test_another_reading_warns_and_names_the_setting_under_which_it_passes(quirk, name, assumption, value):
    with reference(f"--quirk {quirk}") as run:
        result = run(name)
    assert (result.status, result.fault.assumption) == (Status.WARNED, assumption)
    assert result.fault.diagnosis.values["settings"] == (f"{assumption}: {value}",)
    assert unproven(result)


def test_one_setting_makes_the_exchange_speak_the_notices_np():
    with reference("--quirk sail-np-of-2011", True, assumptions={"sail.np_instrument_width": "2"}) as run:
        assert run(NOTICE).status is Status.PASSED


@pytest.mark.parametrize(
    ("flags", "strict", "name"),
    [
        ("--quirk sail-np-of-2011", True, NOTICE),
        ("--defect quotes-ignore-notices", False, NOTICE),
        ("--defect sail-replaces-with-the-total", False, "MX-ORD-012.mx-sail"),
        ("--defect stamp-skips-gaps", False, "REC-004.mx-stamp"),
        ("--defect stamp-sends-fix-duration", False, "MX-WC-001.mx-stamp"),
        ("--defect always-cancel-newest", False, "TSX-ST-020.tsx-stamp"),
    ],
)
def test_what_no_reading_explains_fails(flags, strict, name):
    with reference(flags, strict) as run:
        assert run(name).status is Status.FAILED


@pytest.mark.parametrize(
    ("quirk", "name", "status"),
    [
        ("other-self-trade-codes", "TSX-ST-011.tsx-fix", Status.WARNED),
        ("cross-enters-the-whole-opposite", "MX-CR-004.mx-sail.part", Status.WARNED),
        ("sail-lists-orders-at-logon", "SAIL-SES-005.mx-sail", Status.PASSED),
    ],
)
def test_the_scenario_goes_on_to_its_end(quirk, name, status):
    with reference(f"--quirk {quirk}") as run:
        result = run(name)
    assert result.status is status
    assert not unproven(result)


def test_a_fault_that_does_not_come_again_is_not_put_down_to_a_reading():
    passed = ScenarioResult.model_construct(status=Status.PASSED)
    assert other_reading(Assumptions(), {"sail.np_instrument_width"}, lambda _: (passed, ())) is None


@pytest.mark.parametrize("codes", ["NM OM DM", "NM NM DM EM", "NM, OM, DM, EM"])
def test_self_trade_codes_must_be_four_different_ones(tmp_path, codes):
    (tmp_path / "mxcert.yaml").write_text(f"assumptions:\n  tsx.self_trade_codes: {codes}\n")
    with pytest.raises(InputError, match=r"line 2.*4 different codes"):
        load_config(tmp_path / "mxcert.yaml")


def test_self_trade_codes_reach_both_dialects_and_the_released_dialect_keys_still_load(tmp_path):
    text = "assumptions: {tsx.self_trade_codes: A B C D}\ndialects: {mx-sail: {modified_quantity: total}}\n"
    (tmp_path / "mxcert.yaml").write_text(text)
    setup = load_config(tmp_path / "mxcert.yaml").setup()
    assert setup.dialect("mx-sail").file.modified_quantity == "total"
    for kind in ("tsx-fix", "tsx-stamp"):
        assert setup.dialect(kind).dictionary.fields["NoTradeFeat"].values["decrement"] == "C"
