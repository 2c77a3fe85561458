"""What a person types is read as they meant it, or asked for again. It is never guessed."""

from datetime import datetime
from decimal import Decimal

import pytest

from mxcert.harness.contract.orders import ClientState
from mxcert.harness.guided import typed
from mxcert.harness.guided.forms import Reading, form_for
from mxcert.harness.guided.typed import Mistyped, Spellings
from mxcert.wording.phrasebook import Wording

READ = {
    typed.whole_number: {
        5000: ["5000", "5,000", "5 000", "5\xa0000", "5\u202f000", "5'000", "+5000", "5,000.00", "5 000,0"],
        -12: ["-12", "−12", "(12)", "- 12"],
        1234567: ["1,234,567", "1.234.567"],
        5: ["5.0", "5,00", "05"],
    },
    typed.price: {
        Decimal("98.755"): ["98.755", "98,755", "98.7550", "$98.755", "98,755 $"],
        Decimal("1234.5"): ["1,234.50", "1 234,5", "1.234,50", "1234.5"],
        Decimal("-0.05"): ["-0.05", "-,05", "(0.05)", "−0,050"],
        Decimal(140): ["140", "140,00"],
    },
    typed.month: {"2015-03": ["2015-03", "2015/3", "03/2015", "3 2015"]},
    typed.moment: {datetime(2015, 1, 13, 9, 46): ["2015-01-13 09:46:00", "13 janv. 2015 9 h 46 min 00 s"]},
}
UNREAD = {
    typed.whole_number: ["5.000", "5.5", "5,5", "1 2", "12,34,567", "1e3", "ten", "-", "()", "١٢", "9" * 50],
    typed.price: ["98 75", "98.7.5", "1,234,567", "NaN", "1e2", ".", "$", "98.75x", "--1"],
    typed.month: ["2015", "2015-13", "15-03"],
    typed.moment: ["09:46:00", "2015-01-13 09:46", "01/02/2015 09:46:00", "2015-02-30 09:46:00"],
}


def test_each_usual_way_of_writing_a_value_is_read():
    for read, values in READ.items():
        for value, texts in values.items():
            assert {text: read(text) for text in texts} == dict.fromkeys(texts, value)


@pytest.mark.parametrize(("read", "text"), [(read, text) for read, texts in UNREAD.items() for text in texts])
def test_anything_else_is_asked_for_again(read, text):
    with pytest.raises(Mistyped):
        read(text)


def test_a_name_is_matched_only_by_case_spaces_and_decimal_mark():
    names = Spellings(["BAXH15", "BAXM15", "OBXH15C98.750", "ab1", "AB1"])
    typings = ["baxh15", " Bax H15", "obxh15c98,750", "AB1", "Ab1", "BAXH5", "BAX"]
    assert [*map(names.find, typings)] == ["BAXH15", "BAXH15", "OBXH15C98.750", "AB1", None, None, None]


def test_an_unknown_symbol_is_queried_once_and_then_stands():
    reading = Reading(form_for(ClientState).without("orders", "fills", "sessions"), Spellings(["BAXH15"]))
    form = {
        "positions": [{"instrument": "", "quantity": " "}, {"instrument": "baxh51", "quantity": "-1 000"}]
    }
    with pytest.raises(Mistyped) as error:
        reading(form)
    assert (
        Wording("fr")
        .value(error.value.why)
        .startswith("positions nettes, ligne 2, instrument\xa0: ce marché")
    )
    assert reading(form) == {"positions": [{"instrument": "baxh51", "quantity": -1000}]}


@pytest.mark.parametrize("sent", [None, 7, [], {"orders": "x"}, {"orders": [None, 3, [1]]}])
def test_a_form_of_the_wrong_shape_is_an_empty_one(sent):
    assert Reading(form_for(ClientState))(sent) == {
        "orders": [],
        "fills": [],
        "positions": [],
        "sessions": [],
    }
