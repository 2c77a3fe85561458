from collections import Counter
from decimal import Decimal

import pytest
from running import mxcert

from mxcert.harness.trial.diagnosis import Booking, wrong_fills
from mxcert.protocols.vocabulary import Side
from mxcert.wording.phrasebook import english

FOUR = Booking("ABC", Side.BUY, 4, Decimal("10.01"), False)
NINE = Booking("XYZ", Side.SELL, 9, Decimal(7), False)


@pytest.mark.parametrize(
    ("due", "shown", "busted", "words"),
    [
        ([FOUR, NINE], [NINE, FOUR._replace(quantity=5)], [], "wrong quantity: 5 in place of 4"),
        ([FOUR], [FOUR._replace(price=Decimal(10))], [], "wrong price: 10 in place of 10.01"),
        ([FOUR], [FOUR, FOUR], [], "too often: buy 4 ABC"),
        ([FOUR], [FOUR, NINE], [NINE], "busted or corrected: sell 9 XYZ"),
        ([FOUR], [FOUR, NINE], [], "never took place: sell 9 XYZ"),
        ([FOUR, NINE], [FOUR], [], "missing from the client’s books: sell 9 XYZ"),
    ],
)
def test_a_wrong_fill_is_named_with_its_field_and_both_values(due, shown, busted, words):
    (found,) = wrong_fills(Counter(due), Counter(shown), busted, False)
    assert words in english(found)


def test_one_fault_is_one_cause_whichever_check_comes_upon_it(tmp_path):
    client = "mxcert reference-client --sessions mx-fix --defect one-too-many"
    chosen = "MX-ORD-002 or MX-ORD-003 or MX-ORD-021 or REC-004 or REC-006"
    done = mxcert(tmp_path, "run", "--client", client, "--tags", chosen, config="timeouts: {settle: 0.02}")
    assert "FAILED 1 of 1: The client books a fill with the wrong quantity" in done.stdout
    assert "(and 4 more with this cause)" in done.stdout
    assert "Scenario: MX-ORD-003.mx-fix" in done.stdout
