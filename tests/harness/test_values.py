"""The families of values and forms reach what they set out to reach."""

from decimal import Decimal

import pytest

from mxcert.harness.families import forms, prices, values
from mxcert.protocols.vocabulary import SESSION_KINDS


@pytest.mark.parametrize("kind", ["mx-fix", "mx-dropcopy", "tsx-stamp"])
@pytest.mark.parametrize("decimals", range(2, 10))
def test_some_ordinary_price_is_cut_short_by_a_float_at_each_scale(kind, decimals):
    rows = (row.values for row in prices.near() if kind in row.tags and not row.values["refusal"])
    tried = [Decimal(each).scaleb(decimals) for row in rows for each in row["prices"].split(", ")]
    whole = [each for each in tried if each == int(each)]
    assert any(int(float(each.scaleb(-decimals)) * 10**decimals) != each for each in whole)


@pytest.mark.parametrize("kind", SESSION_KINDS)
def test_each_form_is_tried_on_each_kind_that_has_it(kind):
    families = (
        forms.order_entry,
        forms.drop_copy,
        forms.feed,
        forms.recovery,
        forms.copied_recovery,
        forms.in_turn,
    )
    rows = [row.values for family in families for row in family() if kind in row.tags]
    assert {row[name] for row in rows for name in ("form", "other form") if name in row} == {
        *values.forms(kind)
    }


def test_sizes_run_from_one_lot_to_the_most_and_only_the_small_are_ordinary():
    assert values.sizes(values.listed("mx")["BAXH15"]) == {
        **dict.fromkeys((1, 256, 1_000), True),
        **dict.fromkeys((10_000, 32_768, 65_536, 99_999), False),
    }
    shares = values.sizes(values.listed("tsx")["PNY"])
    assert (shares[100_000], shares[1_000_000], max(shares)) == (True, False, 9_999_999_500)
