"""What we take from IDEM only warns, can be set, and lets the scenario go on."""

import pytest
from trials import reference

STEPS = [
    "the client is logged on",
    "the client has order A in the book: buy 1,000, firm account",
    "300 of order A trade",
    "the client changes the quantity of order A to 800",
    "the client shows order A as open for 500, with 300 filled",
]
REMAINING = {"fix.replace_quantity": "remaining"}


@pytest.mark.parametrize(
    ("flags", "assumptions", "warned"),
    [
        ("--quirk fix-replaces-what-remains", {}, ["fix.replace_quantity"]),
        ("--quirk fix-replaces-what-remains", REMAINING, []),
        ("", REMAINING, ["fix.replace_quantity"]),
        ("--quirk fix-standard-tags-only", {}, ["fix.mx_required_tags"]),
    ],
)
def test_the_other_reading_draws_one_warning_and_the_rest_is_tested(flags, assumptions, warned):
    with reference(flags, assumptions=assumptions) as run:
        result = run("FIX-SES-001.mx-fix", *STEPS)
    assert [(each.status, each.assumption) for each in result.checks if each.status != "passed"] == [
        ("warned", name) for name in warned
    ]
    assert result.steps[-1].status == "passed"


def test_tsx_follows_the_standard():
    with reference("--quirk fix-replaces-what-remains") as run:
        assert run("FIX-SES-001.tsx-fix", *STEPS).status == "failed"


def test_a_user_who_knows_can_have_the_order_rejected():
    keys = {"assumptions": {"fix.mx_required_tags": "reject"}, "timeouts": {"wire": 1}}
    with reference("--quirk fix-standard-tags-only", **keys) as run:
        assert run("FIX-SES-001.mx-fix").status == "failed"
