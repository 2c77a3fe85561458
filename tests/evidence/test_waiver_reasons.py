import pytest

from mxcert.evidence.waivers import load_waivers


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("Voir le billet #4521, approuvé", "Voir le billet #4521, approuvé"),
        ("Voir\n      le billet # 4521", "Voir le billet # 4521"),
        ("Approuvé  # ask again in March", "Approuvé"),
        ("'Billet #1' #2", "Billet #1"),
    ],
)
def test_a_tickets_number_stays_in_the_reason(tmp_path, typed, reason):
    (tmp_path / "w.yaml").write_text(
        f"waivers:\n  - scenario: A-1\n    reason: {typed}\n    expires: 2027-03-11\n", "utf-8"
    )
    assert load_waivers(tmp_path / "w.yaml")[0].reason == reason
