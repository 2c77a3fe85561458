"""No id comes twice in a run, whichever worker runs a scenario and whatever form its ids take."""

from itertools import islice

import pytest

from mxcert.harness.trial.numbers import Numbers
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.ids import ID_FORMS, LONGEST, Ids

CATALOGUE = [f"S-{n}" for n in range(5000)]


def some(numbers, scenario, count=20):
    return [*islice(numbers.take(scenario), count)]


def test_workers_share_no_number():
    workers = [Numbers(CATALOGUE, 7) for _ in range(3)]
    taken = [n for place, name in enumerate(CATALOGUE) for n in some(workers[place % 3], name)]
    assert len(set(taken)) == 20 * len(CATALOGUE)
    assert {len(str(each)) for each in taken} == {8}


def test_a_scenario_gets_the_same_numbers_alone_and_others_under_another_seed():
    whole = Numbers(CATALOGUE, 7)
    some(whole, "S-1")
    assert some(whole, "S-2") == some(Numbers(CATALOGUE, 7), "S-2") != some(Numbers(CATALOGUE, 8), "S-2")


def test_a_long_scenario_a_second_attempt_and_a_stranger_take_nobody_elses():
    numbers = Numbers(CATALOGUE, 7)
    taken = [*some(numbers, "S-1", 30_000), *some(numbers, "S-1"), *some(numbers, "X"), *some(numbers, "X")]
    taken += some(numbers, "S-2")
    assert len(set(taken)) == len(taken) == 30_080


@pytest.mark.parametrize(("protocol", "width"), [("sail", 8), ("stamp", 18), ("fix", LONGEST)])
def test_ids_of_every_form_fit_and_never_repeat(protocol, width):
    numbers, names, trades = Numbers(CATALOGUE, 7), [], []
    forms = [form for form in Form if form in ID_FORMS and protocol in form.protocols]
    for place, form in enumerate(forms * 2):
        ids = Ids(numbers.take(CATALOGUE[place]))
        ids.take_form(form, width)
        names += [each for n in range(60) for each in (ids.order(), ids.execution(str(n)))]
        trades += [ids.trade() for _ in range(60)]
        assert ids.execution("59") == names[-1]
    assert len(set(names)) == len(names) > 1000
    assert max(map(len, names)) == width
    assert len(set(trades)) == len(trades)
    assert max(trades) < 10**8
