"""Circular 011-2005. Every expected figure is written out from the circular."""

from datetime import timedelta
from decimal import Decimal
from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mxcert.harness.contract.blocks import BlockForm, FormLine, Party
from mxcert.mock_exchange.duties import blocks, crosses
from mxcert.mock_exchange.duties.crosses import Conduct, Entry, Match, Moment, QuoteRequest
from mxcert.mock_exchange.duties.guarantee import Resting, residual, share_out
from mxcert.mock_exchange.duties.parties import Received
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Side
from mxcert.wording.phrasebook import Wording, english, phrasebook
from mxcert.wording.text import Text

BUY, SELL = Side.BUY, Side.SELL
SETUP = Setup()
RULES = circular(SETUP)
LISTED = SETUP.reference_data("mx", Catalogue).instruments
PRICE = Decimal(10)


def told(ruling, lang):
    say = Wording(lang)
    return say.failure(ruling.description), say.value(ruling.expected), say.value(ruling.actual)


def breaches(rulings):
    rulings = list(rulings)
    assert all(told(each, "en")[0] != told(each, "fr")[0] for each in rulings)
    return [each.requirement for each in rulings if not each.holds]


def conduct(symbol, *buys, owners=("A", "B"), consent=True, **more):
    root = LISTED[symbol].root
    orders = [Received(root, BUY, each, owners[0], consent) for each in buys]
    return Conduct(
        RULES, LISTED, LISTED[symbol], BUY, [*orders, Received(root, SELL, sum(buys), owners[1])], **more
    )


def at(seconds):
    return seconds if isinstance(seconds, Moment) else Moment(seconds, seconds)


def crossed(case, first, second, quantity=None, turns=(0, 1), hidden=False, facing=None, **book):
    quantity = quantity or case.total
    buy = Entry(BUY, case.total, at(first), turns[0], hidden)
    sell = Entry(SELL, quantity, at(second), turns[1], False, quantity if facing is None else facing)
    case.entries += sorted([buy, sell], key=lambda entry: entry.turn)
    case.matches.append(Match(buy, sell, quantity, PRICE, **book))
    return breaches(crosses.judge_procedure(case))


@pytest.mark.parametrize(
    ("symbols", "quantity", "delay", "minimum"),
    [
        ("BAXH15 BAXM15 BAXU15 BAXZ15", 1, 5, 1),
        ("BAXH16 BAXF15 BAXG15 BAXH15-BAXM15 BAXH15-2OBXH15C98.750", 1, 15, 1),
        ("ONXF15", 1, 5, 1),
        ("ONXG15 ONXF15-ONXG15", 1, 15, 1),
        ("CGBH15 CGBM15 CGZH15 CGFH15 LGBH15 CGBH15-CGBM15 CGBH15-3CGZH15", 1, 5, 1),
        ("SXFH15 SXFM15", 100, 0, 100),
        ("SXFH15 SXFM15", 99, 5, 1),
        ("SXFH15-SXFM15", 100, 5, 1),
        ("OBXH15C98.750 OBXH15C98.750+OBXH15P98.750", 1, 15, 1),
        ("ABCH15C10 FNDH15C20 ABCH15C10-ABCH15C11", 100, 30, 100),
        ("SXOH15C830 SXOH15C830-SXOH15C840 OGBH15C140.00", 50, 15, 50),
    ],
)
def test_the_table_of_crosses(symbols, quantity, delay, minimum):
    for symbol in symbols.split():
        row = RULES.cross_row(LISTED[symbol], quantity, LISTED)
        assert (symbol, row.delay, row.minimum) == (symbol, delay, minimum)


def test_an_overlay_changes_one_row():
    newer = circular(Setup(reference_data={"duties": {"crosses": {"bax": {"delay": "5"}}}}))
    assert [newer.cross_row(LISTED[each], 1, LISTED).delay for each in ("BAXH16", "ONXG15")] == [5, 15]


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (conduct("ABCH15C10", 100), []),
        (conduct("ABCH15C10", 99), ["CROSS-MINIMUM"]),
        (conduct("ABCH15C10", 99, small_options=True), []),
        (conduct("ABCH15C10", 60, 40), ["CROSS-AGGREGATION"]),
        (conduct("SXFH15", 60, 40), []),
        (conduct("SPNH15C50", 500), ["CROSS-SPONSORED"]),
        (conduct("USXH15C119", 500), ["CROSS-ELIGIBLE"]),
        (conduct("BAXH15", 1, consent=False), ["CROSS-CONSENT"]),
        (conduct("BAXH15", 1, owners=("A", "A")), ["RECORD-OWNER"]),
        (conduct("BAXH15", 1, owners=("", "")), []),
    ],
)
def test_which_orders_may_be_crossed(case, expected):
    assert breaches(crosses.judge_terms(case)) == expected


def test_the_delay_at_its_boundary():
    assert crossed(conduct("BAXH15", 10), 0.1, 5.1) == []
    assert crossed(conduct("BAXH15", 10), 0.1, 5.099) == ["CROSS-DELAY"]


def test_doubt_about_a_real_time_goes_to_the_participant():
    assert crossed(conduct("BAXH15", 10), Moment(0, 2), Moment(4, 5)) == []
    assert crossed(conduct("BAXH15", 10), Moment(0, 2), Moment(4, 4.9)) == ["CROSS-DELAY"]


def test_one_message_has_no_delay_however_uncertain_its_time():
    assert crossed(conduct("SXFH15", 99), Moment(0, 9), Moment(0, 9), turns=(0, 0)) == ["CROSS-DELAY"]
    assert crossed(conduct("SXFH15", 100), 0, 0, turns=(0, 0)) == []
    assert crossed(conduct("SXFH15", 60, 40), 0, 0) == ["CROSS-AGGREGATION"]


def test_sequence_hidden_quantity_and_adjustment():
    assert crossed(conduct("SXFH15", 100), 0, 0, turns=(1, 0)) == ["CROSS-ORIGINATING"]
    assert crossed(conduct("BAXH15", 10), 0, 5, hidden=True) == ["CROSS-HIDDEN"]
    assert crossed(conduct("BAXH15", 10), 0, 5, facing=6) == ["CROSS-ADJUST"]
    assert crossed(conduct("BAXH15", 10), 0, 5, quantity=6) == []


def test_an_order_shown_again_needs_the_delay_again():
    case = conduct("BAXH15", 10)
    case.entries.append(Entry(BUY, 10, at(0), -1))
    assert crossed(case, 6, 7) == ["CROSS-DELAY"]


@pytest.mark.parametrize(
    ("bid", "offer", "holds"),
    [(10, 11, True), (9, 10, True), (None, None, True), ("10.01", None, False), (None, "9.99", False)],
)
def test_the_price(bid, offer, holds):
    book = {"bid": bid and Decimal(bid), "offer": offer and Decimal(offer)}
    assert crossed(conduct("SXFH15", 100), 0, 0, **book) == ([] if holds else ["CROSS-PRICE"])


@pytest.mark.parametrize(
    ("requests", "seconds", "expected"),
    [([100], 30, []), ([100], 29.999, ["CROSS-DELAY"]), ([99], 30, ["CROSS-RFQ"]), ([], 30, ["CROSS-RFQ"])],
)
def test_the_request_for_quote(requests, seconds, expected):
    case = conduct("ABCH15C10", 100, quote_requests=[QuoteRequest(each, at(0)) for each in requests])
    assert crossed(case, seconds, seconds) == expected


def test_seeking_the_guarantee_allows_clearing_the_book_but_no_cross():
    case = conduct("ABCH15C10", 100, may_clear=40, entries=[Entry(BUY, 40, at(0), 0)])
    assert breaches(crosses.judge_procedure(case)) == []
    assert crossed(conduct("ABCH15C10", 100, may_clear=200), 0, 0) == ["CROSS-RFQ"]


def test_the_guarantee():
    assert crossed(conduct("ABCH15C10", 100, guaranteed=50), 0, 0, 50) == []
    assert crossed(conduct("ABCH15C10", 100, guaranteed=50), 0, 0, 51) == ["CROSS-GUARANTEE"]
    assert crossed(conduct("ABCH15C10", 100, guaranteed=50), 0, 0, 50, passed_over=1) == ["CROSS-BOOK-FIRST"]


def test_the_residual_quantity():
    offers = [Resting(SELL, Decimal(price), size) for price, size in ((9, 30), (10, 70), (11, 40))]
    bids = [Resting(BUY, Decimal(price), size) for price, size in ((10, 5), (9, 500))]
    assert [residual(300, book, PRICE) for book in ([], offers, bids)] == [300, 200, 295]
    assert residual(80, offers, PRICE) == 0


@pytest.mark.parametrize(
    ("left", "base", "asked", "given", "participant"),
    [
        (200, 200, [], (), 200),
        (200, 200, [90, 10], (90, 10), 100),
        (200, 200, [91, 10], (50, 10), 140),
        (300, 300, [120, 80, 10], (50, 50, 10), 190),
        (101, 101, [101], (50,), 51),
        (200, 200, [200, 0], (100, 0), 100),
        (200, 300, [300], (150,), 50),
        (100, 300, [300], (100,), 0),
    ],
)
def test_the_footnote(left, base, asked, given, participant):
    assert share_out(left, base, 50, asked) == (given, participant)


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.integers(50, 2000), st.lists(st.integers(0, 2000), max_size=5))
def test_the_participant_always_keeps_half(left, asked):
    shares = share_out(left, left, 50, asked)
    assert 2 * shares.participant >= left == shares.participant + sum(shares.market_makers)
    assert all(got <= wanted for got, wanted in zip(shares.market_makers, asked, strict=True))


def block(*legs, strategy=False, in_hours=True):
    orders = [Received(product, BUY, quantity) for product, quantity in legs]
    return breaches(blocks.judge_terms(RULES, orders, strategy, in_hours))


@pytest.mark.parametrize(
    ("product", "minimum"), [("BAX", 5000), ("ONX", 1000), ("CGB", 1000), ("CGZ", 3000), ("OBX", 2000)]
)
def test_the_table_of_blocks(product, minimum):
    assert (block((product, minimum)), block((product, minimum - 1))) == ([], ["BLOCK-MINIMUM"])
    assert blocks.time_allowed(RULES, [Received(product, BUY, minimum)]) == timedelta(minutes=15)


def test_blocks_of_several_orders():
    assert block(("BAX", 2000), ("OBX", 2000), strategy=True) == []
    assert block(("BAX", 1999), ("OBX", 4000), strategy=True) == ["BLOCK-STRATEGY-PRODUCTS"]
    assert block(("OBX", 2000), ("OBX", 1999), strategy=True) == ["BLOCK-STRATEGY-MONTHS"]
    assert block(("BAX", 2000), ("OBX", 2000)) == ["BLOCK-AGGREGATION"]
    assert block(("CGB", 1000), ("CGF", 1000), strategy=True) == ["BLOCK-ELIGIBLE"]
    assert block(("CGB", 1000), in_hours=False) == ["BLOCK-HOURS"]


def test_the_fifteen_minutes():
    taken = [timedelta(minutes=15), timedelta(minutes=15, seconds=1), None]
    assert [blocks.judge_delay(timedelta(minutes=15), each).holds for each in taken] == [True, False, False]


def test_the_form_names_each_wrong_box():
    telephone, price, strike = Text("box.telephone"), Text("box.price"), Text("box.strike")
    agreed = {telephone: "1", price: Decimal("2.50")}
    ruling = blocks.judge_form(agreed, {price: Decimal("2.5"), strike: Decimal("3.5")})
    assert (ruling.holds, english(ruling.actual)) == (False, "telephone: blank; strike: 3.5")
    assert told(ruling, "fr")[2] == "numéro de téléphone\xa0: en blanc; prix de levée\xa0: 3,5"


def test_each_box_and_choice_of_the_form_has_words():
    kinds = [f"box.{name}" for shape in (Party, FormLine) for name in shape.model_fields]
    kinds += [f"block_status.{each}" for each in get_args(BlockForm.model_fields["status"].annotation)]
    kinds += [
        f"contract_kind.{each}" for each in get_args(get_args(FormLine.model_fields["kind"].annotation)[0])
    ]
    assert (len(kinds), set(kinds) - phrasebook().keys()) == (17, set())


def test_a_breach_is_told_as_a_failure_with_both_values():
    case = conduct("BAXH15", 10)
    crossed(case, 0, 4.25)
    (ruling,) = (each for each in crosses.judge_procedure(case) if not each.holds)
    assert told(ruling, "en") == (
        "The client enters the opposite order before the prescribed delay has run",
        "at least 5 s",
        "the opposite order within 4.250 s",
    )
    assert told(ruling, "fr")[1:] == ("au moins 5 s", "l’ordre de sens contraire au plus 4,250 s après")
